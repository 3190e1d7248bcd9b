const { DynamoDB, DynamoDBStreams } = require('aws-sdk');

const Key = { id: { S: '1' } };

exports.client = async () => {
  const db = new DynamoDB();
  await db.putItem({ TableName: 'put', Item: DynamoDB.Converter.marshall({ id: '1' }) }).promise();
  await db.getItem({ TableName: 'get', Key }).promise();
  await db.updateItem({ TableName: 'update', Key }).promise();
  await db.deleteItem({ TableName: 'delete', Key }).promise();
  await db.describeTable({ TableName: 'only-described' }).promise();
  await db.executeStatement({ Statement: 'SELECT * FROM "statement" WHERE id = ?' }).promise();
  const StreamArn = 'arn:aws:dynamodb:us-east-1:123456789012:table/streamed/stream/2024-01-01T00:00:00.000';
  await new DynamoDBStreams().getShardIterator({ StreamArn, ShardId: 's'.repeat(28), ShardIteratorType: 'LATEST' }).promise();
};

exports.documents = async () => {
  const db = new DynamoDB.DocumentClient();
  await db.put({ TableName: 'put', Item: Key }).promise();
  await db.get({ TableName: 'get', Key }).promise();
  await db.update({ TableName: 'update', Key }).promise();
  await db.delete({ TableName: 'delete', Key }).promise();
  await db.query({ TableName: 'query' }).promise();
  await db.scan({ TableName: 'scan' }).promise();
  await db.batchGet({ RequestItems: { first: { Keys: [Key] }, second: { Keys: [Key] } } }).promise();
  await db.batchWrite({ RequestItems: { filled: [{ PutRequest: { Item: Key } }], emptied: [{ DeleteRequest: { Key } }] } }).promise();
  await db.transactGet({ TransactItems: [{ Get: { TableName: 'transact-get', Key } }] }).promise();
  await db.transactWrite({ TransactItems: [{ Put: { TableName: 'transact-put', Item: Key } }] }).promise();
  await new DynamoDB.DocumentClient({ params: { TableName: 'bound' } }).scan({}).promise();
};
