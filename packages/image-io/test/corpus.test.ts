import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { corpusPath, readJson } from "#testing";
import { describeImage, readImage } from "../src/index.ts";

interface Stated {
  kind: string;
  width: number;
  height: number;
  tolerance: number;
  pixels?: [row: number, column: number, colour: number[]][];
}

test("every image in the corpus reads as stated", async (context) => {
  const files: Record<string, Stated> = readJson(corpusPath(context, "expected.json")).files;
  const images = Object.entries(files).filter(([, { kind }]) => kind === "image");
  expect(images.length).toBeGreaterThan(0);
  for (const [name, { width, height, tolerance, pixels = [] }] of images) {
    const bytes = readFileSync(corpusPath(context, name));
    const image = await readImage(bytes);
    expect.soft(image, name).toMatchObject({ width, height });
    expect.soft(await describeImage(bytes), name).toEqual({
      kind: "image",
      width,
      height,
      channels: image.channels.length,
      pages: /multi.*\.tif/.test(name) ? 2 : undefined,
    });
    const colours = image.alpha ? image.channels.slice(0, -1) : image.channels;
    for (const [row, column, colour] of pixels) {
      const errors = colours.map((plane, k) => Math.abs(plane[row * width + column] - colour[k]));
      expect.soft(colours.length, name).toBe(colour.length);
      expect.soft(Math.max(...errors), name).toBeLessThanOrEqual(tolerance);
    }
  }
});
