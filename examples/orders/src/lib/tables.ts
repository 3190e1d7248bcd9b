import { DynamoDB } from "@aws-sdk/client-dynamodb";
import { DynamoDBDocument } from "@aws-sdk/lib-dynamodb";

export interface Order {
  id: string;
  email: string;
  cents: number;
}

export interface Payment {
  id: string;
  paid: boolean;
}

const documents = DynamoDBDocument.from(new DynamoDB({}));

class Table<Item extends { id: string }> {
  constructor(private readonly name: string) {}

  async add(item: Item): Promise<void> {
    await documents.put({ TableName: this.name, Item: item });
  }

  async find(id: string): Promise<Item | undefined> {
    const found = await documents.get({ TableName: this.name, Key: { id } });
    return found.Item as Item | undefined;
  }
}

export const orders = new Table<Order>(`${process.env.TABLE_PREFIX}-orders`);
export const payments = new Table<Payment>(`${process.env.TABLE_PREFIX}-payments`);
