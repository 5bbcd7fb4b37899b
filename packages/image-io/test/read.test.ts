import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { corpusPath } from "#testing";
import { describeImage, readImage } from "../src/index.ts";
import { imagesBy, PEERS } from "./peers.ts";

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

test.for(PEERS)("reads every sample that %s wrote", async (peer, context) => {
  const images = imagesBy(context, peer);
  expect(images.length).toBeGreaterThan(10);
  for (const { name, bytes, page, values, channels, tolerance = 0, ...stated } of images) {
    const { width, height } = stated;
    const image = await readImage(bytes, { page }).catch((error) => expect.fail(`${name}: ${error}`));
    expect.soft(image, name).toMatchObject(stated);
    expect
      .soft(await describeImage(bytes, { page }), name)
      .toEqual({ kind: "image", width, height, channels, pages: name === "pages.tif" ? 2 : undefined });
    const samples = image.channels.flatMap((plane) => [...plane]);
    const error = values.reduce((worst, value, at) => Math.max(worst, Math.abs(value - samples[at])), 0);
    expect.soft(error, name).toBeLessThanOrEqual(tolerance);
  }
});

test("each interlaced file of PngSuite equals its plain twin", async (context) => {
  const read = (name: string) => readImage(readFileSync(corpusPath(context, `png/${name}`)));
  const names = readdirSync(corpusPath(context, "png")).filter((name) => name[3] === "i");
  expect(names.length).toBeGreaterThan(0);
  for (const name of names)
    expect(await read(name), name).toEqual(await read(`${name.slice(0, 3)}n${name.slice(4)}`));
});

test.each([
  ["comments", "P2 # grey\n2 1 # size\n# next\n9\n3\n#\n7"],
  ["Windows line ends", "P5\r\n2 1\r\n9\r\n\x03\x07"],
  ["bytes after the samples", "P5 2 1 9\n\x03\x07\n"],
])("a PGM file may have %s", async (_, text) => {
  expect(await readImage(ascii(text))).toMatchObject({ channels: [Float64Array.of(3, 7)], fullScale: 9 });
});

test("single precision is a choice, and a missing page is refused", async () => {
  const bytes = ascii("P2 1 1 255 200");
  expect((await readImage(bytes, { precision: "single" })).channels).toEqual([Float32Array.of(200)]);
  await expect(readImage(bytes, { page: 1 })).rejects.toThrow(
    "There is no page 1: the file has only page 0.",
  );
});
