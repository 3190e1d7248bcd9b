const { JobQueue, audit } = require("@acme/platform");

const payouts = new JobQueue({ url: process.env.PAYOUTS });

exports.refund = async ({ order }) => {
  await payouts.add({ order });
};

exports.pay = async ({ Records }) => {
  for (const record of Records) await audit({ paid: record.body });
};
