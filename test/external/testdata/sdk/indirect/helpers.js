const { call, tableFor } = require('./lib/tables');
const settings = require('./lib/settings.json');

const users = tableFor('users');
const audit = tableFor('audit');

exports.read = async ({ id }) => {
  await users.find(id);
  await audit.save({ id });
};

exports.purge = async ({ id }) => {
  await users.remove(id);
  await Promise.all(settings.caches.map((TableName) => call('scan', { TableName })));
};

exports.batch = async ({ id }) => {
  const params = { RequestItems: {} };
  params.RequestItems[process.env.TABLE] = [];
  for (const n of [1, 2]) params.RequestItems[process.env.TABLE].push({ PutRequest: { Item: { id, n } } });
  await call('batchWrite', params);
};
