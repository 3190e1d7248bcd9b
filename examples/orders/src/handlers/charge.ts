import { type Order, orders } from "@lib/orders";

export async function handler({ id }: Pick<Order, "id">): Promise<Partial<Order>> {
  const order = await orders.find(id);
  const payment = await fetch("https://payments.example.com/charges", { method: "POST", body: JSON.stringify(order) });
  if (payment.ok) {
    await orders.markPaid(id);
  }
  return { ...order, paid: payment.ok };
}
