import { listPhotos } from "./catalog.js";
import { linkTo } from "./storage.js";

export async function handler() {
  const photos = await listPhotos();
  const links = photos.map(async (photo) => ({ ...photo, url: await linkTo(process.env.THUMBNAILS, photo.id) }));
  return { statusCode: 200, body: JSON.stringify(await Promise.all(links)) };
}
