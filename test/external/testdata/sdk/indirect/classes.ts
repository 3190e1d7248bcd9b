import { Bucket, NamedStore } from './lib/index.js';

class Publisher {
  constructor(private readonly stores: { from: NamedStore; to: NamedStore }) {}

  async publish({ id }: { id: string }) {
    const { from, to } = this.stores;
    await from.read(id);
    await to.write(id);
    await from.remove(id);
  }
}

const publisher = new Publisher({ from: new NamedStore(Bucket.Drafts), to: new NamedStore(Bucket.Published) });

export const publish = publisher.publish.bind(publisher);
