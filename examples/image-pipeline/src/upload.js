import { randomUUID } from "node:crypto";
import { save } from "./storage.js";

export async function handler(request) {
  const id = `${randomUUID()}.jpg`;
  await save(process.env.ORIGINALS, id, Buffer.from(request.body, "base64"));
  return { statusCode: 202, body: JSON.stringify({ id }) };
}
