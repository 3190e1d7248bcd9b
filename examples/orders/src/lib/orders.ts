import { DynamoDB } from "@aws-sdk/client-dynamodb";
import { DynamoDBDocument } from "@aws-sdk/lib-dynamodb";

export interface Order {
  id: string;
  email: string;
  cents: number;
  paid?: boolean;
}

class OrderStore {
  private readonly documents = DynamoDBDocument.from(new DynamoDB({}));

  constructor(private readonly table: string) {}

  async add(order: Order): Promise<void> {
    await this.documents.put({ TableName: this.table, Item: order });
  }

  async find(id: string): Promise<Order | undefined> {
    const { Item } = await this.documents.get({ TableName: this.table, Key: { id } });
    return Item as Order | undefined;
  }

  async markPaid(id: string): Promise<void> {
    await this.documents.update({
      TableName: this.table,
      Key: { id },
      UpdateExpression: "SET paid = :paid",
      ConditionExpression: "attribute_exists(id)",
      ExpressionAttributeValues: { ":paid": true },
    });
  }
}

export const orders = new OrderStore(process.env.ORDERS_TABLE!);
