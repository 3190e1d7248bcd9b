const { DynamoDBClient, UpdateItemCommand } = require("@aws-sdk/client-dynamodb");

const dynamodb = new DynamoDBClient();

exports.handler = async () => {
  await dynamodb.send(new UpdateItemCommand({
    TableName: process.env.TABLE,
    Key: { id: { S: "hours" } },
    UpdateExpression: "ADD tally :one",
    ExpressionAttributeValues: { ":one": { N: "1" } },
  }));
  return "counted";
};
