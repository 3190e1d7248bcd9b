import { type Order, orders, type Payment, payments } from "@lib/tables";

export async function handler({ id }: Pick<Order, "id">): Promise<Partial<Order> & Payment> {
  const order = await orders.find(id);
  const response = await fetch("https://payments.example.com/charges", { method: "POST", body: JSON.stringify(order) });
  const payment = { id, paid: response.ok };
  await payments.add(payment);
  return { ...order, ...payment };
}
