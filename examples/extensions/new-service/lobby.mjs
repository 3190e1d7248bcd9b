import { DynamoDB } from "@aws-sdk/client-dynamodb";
import { GameLift } from "@aws-sdk/client-gamelift";

export async function join(event) {
  const Players = [{ PlayerId: JSON.parse(event.body).player }];
  await new GameLift().startMatchmaking({ ConfigurationName: process.env.MATCHMAKER, Players });
  return { statusCode: 202 };
}

export async function record({ Records: [{ Sns }] }) {
  const Item = { id: { S: Sns.MessageId }, match: { S: Sns.Message } };
  await new DynamoDB().putItem({ TableName: process.env.MATCHES, Item });
}
