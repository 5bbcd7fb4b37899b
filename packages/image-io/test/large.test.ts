// Large pictures take other paths under Node: sharp, native zlib, and strips.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pythonWith, scratchFolder } from "#testing";
import { readImage, writeImage } from "../src/index.ts";
import { openRaster } from "../src/internal.ts";
import { sharpFor } from "../src/native.ts";

const [WIDTH, HEIGHT] = [1203, 1301];
const PICTURE = `
import numpy as np
from PIL import Image
y, x = np.mgrid[:${HEIGHT}, :${WIDTH}]
noise = np.random.default_rng(1).normal(0, 3, (${HEIGHT}, ${WIDTH}, 4))
pixels = (np.stack([128 + 100 * np.sin(x / (9 + k) + y * y / 4e4) for k in range(4)], -1) + noise).astype(np.uint8)
`;

/** Runs Python in a new folder, and gives a reader of the files there. */
function inPython(context, script, files = {}) {
  const cwd = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
  execFileSync(pythonWith(context, "PIL"), ["-c", script], { cwd });
  return (name) => readFileSync(join(cwd, name));
}

const decodedByPillow = (context, bytes) =>
  inPython(context, `from PIL import Image; open("out", "wb").write(Image.open("in").tobytes())`, {
    in: bytes,
  })("out");

/** Runs code on `bytes` with the built package, where it finds neither sharp nor zlib, as in a browser. */
function withoutNode(code, bytes) {
  const script = `
    import { readFileSync } from "node:fs";
    delete process.getBuiltinModule;
    const { readImage, writeImage } = await import("${new URL("../dist/index.js", import.meta.url)}");
    const { openRaster } = await import("${new URL("../dist/internal.js", import.meta.url)}");
    const bytes = readFileSync(0);
    process.stdout.write(${code});`;
  return execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    input: bytes,
    maxBuffer: 2 ** 26,
  });
}

const samplesOf = async (bytes) => Buffer.from(await (await openRaster(bytes, {})).decode(1));
const SAMPLES = "await (await openRaster(bytes, {})).decode(1)";

test("sharp is there for the pictures of these tests, and not loaded for small ones", () => {
  expect(sharpFor({ width: WIDTH, height: HEIGHT })).toBeTypeOf("function");
  expect(sharpFor({ width: 512, height: 512 })).toBeUndefined();
});

test("sharp and the WebAssembly decoder give the same pixels, whatever the profile or orientation", async (context) => {
  const read = inPython(
    context,
    `${PICTURE}
from PIL import ImageCms
colour = Image.fromarray(pixels[..., :3].copy())
exif = Image.Exif(); exif[274] = 6
colour.save("0.jpg", subsampling=2, exif=exif)
colour.save("1.jpg", subsampling=1, progressive=True, icc_profile=ImageCms.ImageCmsProfile(ImageCms.createProfile("XYZ")).tobytes())
colour.save("2.jpg", subsampling=0)
colour.convert("L").save("3.jpg")
open("turned", "wb").write(Image.open("0.jpg").transpose(Image.ROTATE_270).tobytes())`,
  );
  for (const name of ["0.jpg", "1.jpg", "2.jpg", "3.jpg"])
    expect((await samplesOf(read(name))).equals(withoutNode(SAMPLES, read(name))), name).toBe(true);
  expect((await samplesOf(read("0.jpg"))).equals(read("turned"))).toBe(true);
});

test.for([1, 3])(
  "a JPEG of %i channels in strips is the picture that Pillow would write whole",
  async (count, context) => {
    const read = inPython(
      context,
      `${PICTURE}
image = Image.fromarray(np.tile(pixels[..., :${count}], (2, 6, 1)).squeeze())
image.save("a.ppm"); image.save("a.jpg", quality=95, subsampling=0)`,
    );
    const { bytes } = await writeImage(await readImage(read("a.ppm"), { precision: "single" }), "jpeg");
    const ours = decodedByPillow(context, bytes);
    expect(ours.equals(decodedByPillow(context, read("a.jpg")))).toBe(true);
    expect(ours.equals(await samplesOf(bytes))).toBe(true);
  },
);

test("a PNG goes both ways with and without native zlib", async (context) => {
  const read = inPython(context, `${PICTURE}\nImage.fromarray(pixels).save("a.png"); pixels.tofile("raw")`);
  expect((await samplesOf(read("a.png"))).equals(read("raw"))).toBe(true);
  const native = (await writeImage(await readImage(read("a.png")), "png")).bytes;
  const portable = withoutNode(`(await writeImage(await readImage(bytes), "png")).bytes`, read("a.png"));
  for (const bytes of [native, portable]) {
    expect(decodedByPillow(context, bytes).equals(read("raw"))).toBe(true);
    // Pillow stops before the stream's checksum, which our reader tests.
    expect((await samplesOf(bytes)).equals(read("raw"))).toBe(true);
  }
});

test("a damaged large file is refused in the usual words", async (context) => {
  const read = inPython(
    context,
    `${PICTURE}
import struct, zlib
Image.fromarray(pixels[..., :3].copy()).save("a.jpg")
def png(name, stream):
    chunk = lambda kind, data: struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
    header = struct.pack(">IIBBBBB", ${WIDTH}, ${HEIGHT}, 8, 6, 0, 0, 0)
    open(name, "wb").write(b"\\x89PNG\\r\\n\\x1a\\n" + chunk(b"IHDR", header) + chunk(b"IDAT", stream) + chunk(b"IEND", b""))
rows = np.insert(pixels.reshape(${HEIGHT}, -1), 0, 0, 1).tobytes()
stream = zlib.compress(rows, 1)
png("short.png", zlib.compress(rows[:-1], 1)); png("cut.png", stream[:-9000]); png("sum.png", stream[:-4] + bytes(4))
png("long.png", zlib.compress(rows + bytes(10 ** 7), 1)); png("filter.png", zlib.compress(rows[:-${4 * WIDTH + 1}] + b"\\x05" + bytes(${4 * WIDTH}), 1))
pixels.tofile("raw")`,
  );
  const jpeg = read("a.jpg");
  await expect(readImage(jpeg.subarray(0, jpeg.length - 5000))).rejects.toThrow(/cut short/);
  await expect(readImage(Buffer.concat([jpeg.subarray(0, 9000), jpeg.subarray(-9000)]))).rejects.toThrow(
    /damaged/,
  );
  await expect(readImage(read("short.png"))).rejects.toThrow(/cut short/);
  await expect(readImage(read("cut.png"))).rejects.toThrow(/cut short|ends early|buffer error/);
  await expect(readImage(read("sum.png"))).rejects.toThrow(/compressed data is invalid/);
  await expect(readImage(read("filter.png"))).rejects.toThrow(/unknown filter/);
  expect((await samplesOf(read("long.png"))).equals(read("raw"))).toBe(true);
});
