import { DynamoDB } from "@aws-sdk/client-dynamodb";

export async function handler({ pathParameters, requestContext }) {
  await new DynamoDB().putItem({ TableName: process.env.VISITS, Item: { id: { S: requestContext.requestId } } });
  return { statusCode: 302, headers: { location: `https://example.com/${pathParameters.code}` } };
}
