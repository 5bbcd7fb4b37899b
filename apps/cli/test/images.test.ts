import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readImage, writeImage } from "@splinewire/image-io";
import { encodeChannels, openArray } from "@splinewire/npy";
import { expect, test } from "vitest";
import { corpusPath, noise, steps } from "#testing";
import { commandLine } from "#testing/command";

const DEEP_GREY = "P2 3 2 65535 0 1 2 300 40000 65535";

function withFiles(files: Record<string, string | Uint8Array>) {
  const cli = commandLine();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cli.folder, name), contents);
  return { ...cli, bytes: (name: string) => readFileSync(join(cli.folder, name)) };
}

const array = (...shape: number[]) => encodeChannels([steps(shape.reduce((a, b) => a * b))], shape);

test("an image keeps its samples through every lossless format", async () => {
  const cli = withFiles({ "a.pgm": DEEP_GREY });
  for (const step of ["a.pgm b.png", "b.png c.tif", "c.tif d.pfm", "d.pfm e.npy --float32", "e.npy f.png"])
    expect(cli.run(`convert ${step}`)).toMatchObject({ status: 0, stderr: "" });
  expect(openArray(cli.bytes("e.npy"))).toMatchObject({ shape: [2, 3], size: 4 });
  expect((await readImage(cli.bytes("f.png"))).channels).toEqual([
    Float64Array.of(0, 1, 2, 300, 40000, 65535),
  ]);
  expect(JSON.parse(cli.ok("info f.png --json"))).toEqual({
    kind: "image",
    width: 3,
    height: 2,
    channels: 1,
  });
  expect(cli.run("convert f.png g.jpg").stderr).toMatch(/^warning: Samples were rounded to 8 bits/);
});

test("--page picks a page", async (context) => {
  const [cli, path] = [withFiles({}), corpusPath(context, "tiff/multipage_rgb.tif")];
  cli.ok("convert --page 1", path, "page.npy");
  const [first, second] = await Promise.all([0, 1].map((page) => readImage(readFileSync(path), { page })));
  expect(second.channels).not.toEqual(first.channels);
  expect((await readImage(cli.bytes("page.npy"))).channels).toEqual(second.channels);
  expect(cli.refusal("info --page 2", path)).toMatch(/has pages 0 to 1/);
});

test.each([
  [[100], "", "signal"],
  [[100, 2], "", "signal"],
  [[2048, 64], "", "signal"],
  [[100, 64], "", "image"],
  [[4, 5, 3], "", "image"],
  [[100, 2], " --page 0", "image"],
  [[100, 64], " --input-rate 1k", "signal"],
])("an array shaped %j%s is taken as %s", (shape, options, kind) => {
  const cli = withFiles({ "a.npy": array(...shape) });
  expect(JSON.parse(cli.ok(`info a.npy --json${options}`)).kind).toBe(kind);
});

test.each([
  ["convert a.pgm b.wav", /read as an image/],
  ["convert a.pgm b.png --encoding pcm16", /is for WAV/],
  ["convert a.pgm b.png --channel 0", /are for signals/],
  ["convert line.npy b.png", /An image is shaped/],
  ["convert text.png b.npy", /text.png: The file is not PNG/],
])("%s is refused, and writes nothing", (words, message) => {
  const files = { "a.pgm": DEEP_GREY, "line.npy": array(9), "text.png": "words" };
  const cli = withFiles(files);
  expect(cli.refusal(words)).toMatch(message);
  expect(readdirSync(cli.folder)).toEqual(Object.keys(files));
});

test("converting a signal loads no image codec", () => {
  const cli = withFiles({ "a.npy": array(9), "a.pgm": DEEP_GREY });
  const bin = fileURLToPath(new URL("../bin/splinewire.js", import.meta.url));
  const loadsCodec = (words: string): boolean => {
    const env = { ...process.env, NODE_DEBUG: "module" };
    const options = { cwd: cli.folder, env, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
    const { status, stderr } = spawnSync(process.execPath, [bin, ...words.split(" ")], options);
    expect(status).toBe(0);
    return /codec-|sharp/.test(stderr);
  };
  expect(loadsCodec("convert a.pgm b.jpg")).toBe(true);
  expect(loadsCodec("convert a.npy b.wav --input-rate 8k")).toBe(false);
});

test.for([
  ["--rotate 24 --expand", 3],
  ["--scale 0.3", 4],
  ["--scale 0.3 --align origin", 1],
  ["--shift 0.25,3 --degree 7 --threads 2", 2],
])(
  "warp %s from PNG to PNG gives what it gives by way of doubles, with %i channels",
  async ([flags, count]) => {
    const planes = [...steps(count)].map((seed) =>
      noise(300 * 200, seed + 1).map((value) => Math.round(150 + 105 * value)),
    );
    const image = {
      kind: "image",
      width: 300,
      height: 200,
      channels: planes,
      alpha: count % 2 === 0,
      fullScale: 255,
      integer: true,
    };
    const cli = withFiles({
      "a.png": (await writeImage(image, "png")).bytes,
      "a.tif": (await writeImage(image, "tiff")).bytes,
    });
    const [quick, exact] = ["png", "tif"].map((ending) => cli.run(`warp a.${ending} ${ending}.png ${flags}`));
    expect(quick).toMatchObject({ status: 0, stderr: exact.stderr });
    const [found, expected] = await Promise.all(
      ["png.png", "tif.png"].map((name) => readImage(cli.bytes(name))),
    );
    const gaps = found.channels.flatMap((plane, k) =>
      [...plane.map((value, at) => Math.abs(value - expected.channels[k][at]))].filter(Boolean),
    );
    expect(gaps.every((gap) => gap === 1)).toBe(true);
    expect(gaps.length).toBeLessThan(1e-3 * count * found.width * found.height);
    expect(cli.run(`warp a.png b.jpg ${flags}`).stderr.includes("no alpha channel")).toBe(count % 2 === 0);
  },
);
