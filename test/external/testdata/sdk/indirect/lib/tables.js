const AWS = require('aws-sdk');

let client;
const connect = () => (client = client || new AWS.DynamoDB.DocumentClient());

exports.call = (action, params) => connect()[action](params).promise();

exports.tableFor = (name) => {
  const TableName = `${process.env.PREFIX}-${name}`;
  return {
    find: (id) => exports.call('get', { TableName, Key: { id } }),
    save: (Item) => exports.call('put', Object.assign({ TableName }, { Item })),
    remove: (id) => exports.call('delete', { TableName, Key: { id } }),
  };
};
