const AWS = require('aws-sdk');
const S3 = require('aws-sdk/clients/s3');

const options = { s3ForcePathStyle: true, signatureVersion: 'v4' };
const s3 = new AWS.S3(options);
const Key = 'key';
const Body = 'body';

exports.methods = async () => {
  await s3.putObject({ Bucket: 'put', Key, Body }).promise();
  await s3.getObject({ Bucket: 'get', Key }).promise();
  await s3.headObject({ Bucket: 'head', Key }).promise();
  await s3.listObjectsV2({ Bucket: 'list' }).promise();
  await s3.deleteObject({ Bucket: 'delete', Key }).promise();
  await s3.deleteObjects({ Bucket: 'delete-many', Delete: { Objects: [{ Key }] } }).promise();
  await s3.copyObject({ Bucket: 'copy-to', Key, CopySource: encodeURIComponent(`copy-from/${Key}`) }).promise();
  await s3.putObjectTagging({ Bucket: 'only-tagged', Key, Tagging: { TagSet: [] } }).promise();
  await new S3(options).listObjects({ Bucket: 'deep-import' }).promise();
};

exports.conveniences = async () => {
  await s3.upload({ Bucket: 'upload', Key, Body }).promise();
  await new AWS.S3.ManagedUpload({ service: s3, params: { Bucket: 'managed', Key, Body } }).promise();
  await s3.waitFor('objectExists', { Bucket: 'waited', Key }).promise();
  await s3.makeRequest('getObject', { Bucket: 'by-name', Key }).promise();
  await new AWS.S3({ ...options, params: { Bucket: 'bound' } }).getObject({ Key }).promise();
  await new Promise((resolve) => s3.getObject({ Bucket: 'streamed', Key }).createReadStream().on('end', resolve).resume());
  await new Promise((resolve) => s3.listObjects({ Bucket: 'paged' }).eachPage(() => resolve()));
};

exports.presigned = async () => {
  await fetch(s3.getSignedUrl('getObject', { Bucket: 'signed-get', Key }));
  await fetch(await s3.getSignedUrlPromise('putObject', { Bucket: 'signed-put', Key }), { method: 'PUT' });
  await fetch(s3.createPresignedPost({ Bucket: 'signed-post', Fields: { key: Key } }).url, { method: 'POST' });
};
