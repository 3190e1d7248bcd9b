import { DeleteObjectCommand, GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';

export enum Bucket {
  Drafts = 'drafts',
  Published = 'published',
}

abstract class Store {
  protected static readonly client = new S3Client({ forcePathStyle: true });

  protected abstract get bucket(): string;

  read(Key: string) {
    return Store.client.send(new GetObjectCommand({ Bucket: this.bucket, Key }));
  }

  write = (Key: string) => Store.client.send(new PutObjectCommand({ Bucket: this.bucket, Key, Body: 'x' }));

  remove(Key: string) {
    return Store.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key }));
  }
}

export class NamedStore extends Store {
  constructor(private readonly name: string) {
    super();
  }

  protected get bucket() {
    return this.name.toLowerCase();
  }
}
