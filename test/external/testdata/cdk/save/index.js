const { DynamoDBClient, PutItemCommand } = require('@aws-sdk/client-dynamodb');

exports.handler = () => new DynamoDBClient().send(new PutItemCommand({ TableName: process.env.TABLE }));
