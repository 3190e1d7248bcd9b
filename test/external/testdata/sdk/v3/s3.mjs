import * as s3 from '@aws-sdk/client-s3';
import { S3, S3Client, GetObjectCommand, PutObjectCommand as Put, paginateListObjectsV2, waitUntilObjectExists } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { createPresignedPost } from '@aws-sdk/s3-presigned-post';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';

const client = new S3Client({ forcePathStyle: true });
const Key = 'key';
const Body = 'body';

export async function commands() {
  await client.send(new Put({ Bucket: 'put', Key, Body }));
  await client.send(new GetObjectCommand({ Bucket: 'get', Key }));
  await client.send(new s3.DeleteObjectCommand({ Bucket: 'delete', Key }));
  await client.send(new s3.CopyObjectCommand({ Bucket: 'copy-to', Key, CopySource: `/copy-from/${Key}` }));
  await client.send(new s3.ListObjectVersionsCommand({ Bucket: 'versions' }));
  await client.send(new s3.GetObjectTaggingCommand({ Bucket: 'only-tagged', Key }));

  const object = { Bucket: 'multipart', Key };
  const { UploadId } = await client.send(new s3.CreateMultipartUploadCommand(object));
  await client.send(new s3.UploadPartCopyCommand({ ...object, UploadId, PartNumber: 1, CopySource: 'parts/first' }));
  await client.send(new s3.CompleteMultipartUploadCommand({ ...object, UploadId }));
}

export async function conveniences() {
  await new S3({ forcePathStyle: true }).headObject({ Bucket: 'aggregated', Key });
  for await (const page of paginateListObjectsV2({ client }, { Bucket: 'paged' })) console.log(page.Contents);
  await waitUntilObjectExists({ client, maxWaitTime: 30 }, { Bucket: 'waited', Key });
  await new Upload({ client, params: { Bucket: 'upload', Key, Body } }).done();
}

export async function presigned() {
  await fetch(await getSignedUrl(client, new GetObjectCommand({ Bucket: 'signed-get', Key })));
  await fetch(await getSignedUrl(client, new Put({ Bucket: 'signed-put', Key })), { method: 'PUT' });
  const { url } = await createPresignedPost(client, { Bucket: 'signed-post', Key });
  await fetch(url, { method: 'POST' });
}
