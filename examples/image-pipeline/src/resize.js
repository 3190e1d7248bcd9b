import { DetectLabelsCommand, RekognitionClient } from "@aws-sdk/client-rekognition";
import sharp from "sharp";
import { addPhoto } from "./catalog.js";
import { load, save } from "./storage.js";

const rekognition = new RekognitionClient({});

export async function handler(event) {
  for (const { s3 } of event.Records) {
    const id = s3.object.key;
    const original = await load(s3.bucket.name, id);
    const thumbnail = await sharp(original).resize(320).jpeg().toBuffer();
    await save(process.env.THUMBNAILS, id, thumbnail);

    const { Labels } = await rekognition.send(new DetectLabelsCommand({ Image: { Bytes: thumbnail } }));
    await addPhoto({ id, labels: Labels.map((label) => label.Name) });
  }
}
