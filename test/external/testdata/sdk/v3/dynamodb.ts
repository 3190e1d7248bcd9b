import * as low from '@aws-sdk/client-dynamodb';
import { BatchGetCommand, BatchWriteCommand, DynamoDBDocument, DynamoDBDocumentClient, PutCommand, TransactWriteCommand, paginateQuery } from '@aws-sdk/lib-dynamodb';

const base = new low.DynamoDBClient({});
const Key = { id: { S: '1' } };

export const client = async (): Promise<void> => {
  await base.send(new low.UpdateItemCommand({ TableName: 'update', Key }));
  await new low.DynamoDB({}).getItem({ TableName: 'aggregated', Key });
  await low.paginateScan({ client: base }, { TableName: 'paged' }).next();
  await base.send(new low.BatchExecuteStatementCommand({ Statements: [{ Statement: 'DELETE FROM "old" WHERE id = ?' }] }));
  await base.send(new low.ExecuteTransactionCommand({
    TransactStatements: [{ Statement: `INSERT INTO "new" VALUE {'id': ?}` }, { Statement: 'UPDATE "totals" SET n = 1 WHERE id = ?' }],
  }));
};

export const documents = async (): Promise<void> => {
  const db = DynamoDBDocumentClient.from(base);
  await db.send(new PutCommand({ TableName: 'put', Item: Key }));
  await db.send(new BatchGetCommand({ RequestItems: { [process.env.ORDERS!]: { Keys: [Key] } } }));
  await db.send(new BatchWriteCommand({ RequestItems: { [process.env.ORDERS as string]: ['1', '2'].map((id) => ({ DeleteRequest: { Key: { id } } })) } }));
  await db.send(new TransactWriteCommand({
    TransactItems: [
      { ConditionCheck: { TableName: 'checked', Key, ConditionExpression: 'attribute_exists(id)' } },
      { Update: { TableName: 'stock', Key, UpdateExpression: 'REMOVE held' } },
      { Delete: { TableName: 'carts', Key } },
    ],
  }));
  for await (const page of paginateQuery({ client: db }, { TableName: 'paged' })) console.log(page.Items);
  await DynamoDBDocument.from(base).delete({ TableName: 'aggregated', Key });
};
