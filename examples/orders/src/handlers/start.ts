import { SFNClient, StartExecutionCommand } from "@aws-sdk/client-sfn";
import type { DynamoDBStreamHandler } from "aws-lambda";

const machines = new SFNClient({});

export const handler: DynamoDBStreamHandler = async ({ Records }) => {
  for (const record of Records) {
    const id = record.dynamodb?.Keys?.id.S;
    const execution = { stateMachineArn: process.env.FULFILMENT, name: id, input: JSON.stringify({ id }) };
    await machines.send(new StartExecutionCommand(execution));
  }
};
