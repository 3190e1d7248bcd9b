import { SendEmailCommand, SESClient } from "@aws-sdk/client-ses";
import type { SQSHandler } from "aws-lambda";
import type { Order } from "@lib/tables";

const mail = new SESClient({});

export const handler: SQSHandler = async ({ Records }) => {
  for (const { body } of Records) {
    const order: Order = JSON.parse(body);
    await mail.send(
      new SendEmailCommand({
        Source: "shop@example.com",
        Destination: { ToAddresses: [order.email] },
        Message: { Subject: { Data: "Your receipt" }, Body: { Text: { Data: `Order ${order.id} is paid.` } } },
      }),
    );
  }
};
