const { S3Client, PutObjectCommand } = require("@aws-sdk/client-s3");
const AWS = require("aws-sdk");

const put = (table) => (item) => new AWS.DynamoDB.DocumentClient().put({ TableName: table, Item: item }).promise();

exports.save = async (event) => {
  const target = { Bucket: process.env.BUCKET };
  await new S3Client().send(new PutObjectCommand({ ...target, Key: `notes/${event.id}` }));
};

exports.index = (event) => Promise.all(event.Records.map(put(process.env.TABLE)));
