import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { DynamoDBDocumentClient, PutCommand, ScanCommand } from "@aws-sdk/lib-dynamodb";

const documents = DynamoDBDocumentClient.from(new DynamoDBClient({}));
const TableName = process.env.PHOTOS;

export function addPhoto(photo) {
  return documents.send(new PutCommand({ TableName, Item: photo }));
}

export async function listPhotos() {
  const { Items } = await documents.send(new ScanCommand({ TableName, Limit: 50 }));
  return Items;
}
