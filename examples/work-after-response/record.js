const { DynamoDB } = require("@aws-sdk/client-dynamodb");

const dynamodb = new DynamoDB();

exports.handler = (event, context, callback) => {
  const id = context.awsRequestId;
  callback(null, { statusCode: 202, body: id });
  dynamodb.putItem({ TableName: process.env.TABLE, Item: { id: { S: id } } });
};
