import { randomUUID } from "node:crypto";
import type { APIGatewayProxyHandlerV2 } from "aws-lambda";
import { orders } from "@lib/tables";

export const place: APIGatewayProxyHandlerV2 = async (request) => {
  const { email, cents } = JSON.parse(request.body ?? "{}");
  const id = randomUUID();
  await orders.add({ id, email, cents });
  return { statusCode: 201, body: JSON.stringify({ id }) };
};

export const show: APIGatewayProxyHandlerV2 = async (request) => {
  const order = await orders.find(request.pathParameters!.id!);
  return order ? { statusCode: 200, body: JSON.stringify(order) } : { statusCode: 404 };
};
