// The 8-bit path, against the planes of doubles that the other tests hold to SciPy and to closed forms.
import { expect, test } from "vitest";
import { fc, noise } from "#testing";
import { homographyFromCorners, rotation, translation, warpImage, zoomImage } from "../src/index.ts";
import { rasterWarp, rasterZoom } from "../src/internal.ts";
import { memoryOf, withPixels } from "../src/raster/pixels.ts";

function picture(width, height, channelCount, seed = 1) {
  const samples = Uint8Array.from(noise(width * height * channelCount, seed), (value) => 128 + 127.9 * value);
  const channels = Array.from({ length: channelCount }, (_, channel) =>
    Float64Array.from({ length: width * height }, (__, at) => samples[at * channelCount + channel]),
  );
  const image = {
    kind: "image",
    width,
    height,
    channels,
    alpha: channelCount % 2 === 0,
    fullScale: 255,
    integer: true,
  };
  return { size: { width, height, channelCount }, samples, image };
}

/** Runs a task in strips, on memory that is full of NaN. */
async function run(task, samples, strip = 64) {
  const result = await task(Promise.resolve(samples));
  const rowBytes = result.width * result.channelCount;
  const levels = new Uint8Array(result.height * rowBytes);
  for (let top = 0; top < result.height; top += strip) {
    withPixels((space) => {
      const address = space.scratch.reserve(2 ** 22);
      memoryOf(space).fill(255, address);
    });
    const bottom = Math.min(result.height, top + strip);
    levels.set(result.rows(top, bottom, new Uint8Array((bottom - top) * rowBytes).fill(7)), top * rowBytes);
  }
  return { ...result, levels };
}

/** How much further any level is from the exact value than rounding explains. A colour counts by its opacity. */
function excess({ levels, width, height, channelCount }, exact) {
  expect([width, height]).toEqual([exact.width, exact.height]);
  let most = 0;
  exact.channels.forEach((plane, channel) => {
    plane.forEach((value, at) => {
      const opacity = exact.alpha && channel < channelCount - 1 ? exact.channels.at(-1)[at] : 255;
      const gap = Math.abs(levels[at * channelCount + channel] - Math.max(0, Math.min(255, value))) - 0.5;
      most = Math.max(most, gap * Math.min(1, Math.max(0, opacity) / 255));
    });
  });
  return most;
}

const sizes = (most) =>
  fc.tuple(
    fc.integer({ min: 1, max: most }),
    fc.integer({ min: 1, max: most }),
    fc.integer({ min: 1, max: 4 }),
  );
const boundaries = fc.constantFrom("half-symmetric", "whole-symmetric", "periodic", "zero", "constant");
const kernels = fc.constantFrom(
  ...[0, 1, 2, 3, 4, 5].map((degree) => ({ degree })),
  { family: "keys" },
  { family: "omoms", degree: 3 },
);

test("a warp is within a hundredth of a level of the exact one, for every kernel, boundary and layout", async () => {
  const geometry = fc.record({
    angle: fc.integer({ min: 0, max: 3600 }).map((tenths) => tenths / 10 + 0.013),
    scale: fc.constantFrom(1, 0.11, 0.6, 2.5),
    tilt: fc.constantFrom(0, 0, 1e-3),
    outside: fc.constantFrom("zero", "extend"),
  });
  await fc.assert(
    fc.asyncProperty(
      sizes(150),
      boundaries,
      kernels,
      geometry,
      async (shape, boundary, kernel, { angle, scale, tilt, outside }) => {
        const { size, samples, image } = picture(...shape);
        const homography = rotation(angle, size).map((value, k) =>
          k < 6 ? scale * value : k === 6 ? tilt * scale : value,
        );
        const options = { ...kernel, boundary, outside: tilt ? "zero" : outside };
        const result = await run(rasterWarp(size, homography, options), samples);
        expect(excess(result, warpImage(image, homography, options))).toBeLessThan(0.01);
      },
    ),
    { numRuns: 150 },
  );
});

test.each([
  ["a turn", (size) => rotation(24, size)],
  ["a steep view", (size) => homographyFromCorners([400, 0, 500, 0, 899, 699, 0, 699], size)],
  ["a horizon in the picture", () => [1, 0, 0, 0, 1, 0, 0, 0.004, 1]],
])("tiles join without a seam under %s", async (_, homographyFor) => {
  const { size, samples, image } = picture(900, 700, 3);
  const result = await run(rasterWarp(size, homographyFor(size), {}), samples, 448);
  expect(excess(result, warpImage(image, homographyFor(size)))).toBeLessThan(0.01);
});

test("a zoom is within a hundredth of a level of the exact one, or is declined", async () => {
  let declined = 0;
  const choices = fc.record({
    scale: fc.constantFrom(0.013, 0.1, 0.3, 0.5, 0.77, 0.99, 1, 1.7),
    layout: fc.constantFrom(
      {},
      {},
      { boundary: "periodic" },
      { align: "corners", boundary: "whole-symmetric" },
      { align: "origin", boundary: "zero" },
    ),
    antialias: fc.constantFrom(true, true, false),
  });
  await fc.assert(
    fc.asyncProperty(sizes(200), kernels, choices, async (shape, kernel, { layout, ...rest }) => {
      const { size, samples, image } = picture(...shape);
      const options = { ...kernel, ...layout, ...rest };
      const task = rasterZoom(size, options);
      if (task) expect(excess(await run(task, samples, 40), zoomImage(image, options))).toBeLessThan(0.01);
      else declined++;
    }),
    { numRuns: 200 },
  );
  expect(declined).toBeLessThan(100);
});

test("it counts what is clipped", async () => {
  const { size, samples, image } = picture(101, 67, 3);
  const turned = await run(rasterWarp(size, rotation(24, size), {}), samples);
  const values = warpImage(image, rotation(24, size)).channels.flatMap((plane) => [...plane]);
  expect(turned.clipped()).toBe(values.filter((value) => value < -0.5 || value >= 255.5).length);
  const upsideDown = await run(rasterWarp(size, rotation(180, size), { degree: 5 }), samples);
  expect(upsideDown.clipped()).toBe(0);
  expect([...upsideDown.levels.slice(0, 3)]).toEqual([...samples.slice(-3)]);
});

test("an exact half rounds upwards", async () => {
  const task = rasterWarp({ width: 5, height: 1, channelCount: 1 }, translation(-0.5, 0), { degree: 1 });
  expect([...(await run(task, Uint8Array.of(0, 1, 4, 253, 0))).levels]).toEqual([1, 3, 129, 127, 0]);
});

test.each([{ degree: 7 }, { nearest: true }, { precision: 1e-12 }])("%o is left to the planes", (options) => {
  const size = { width: 9, height: 9, channelCount: 1 };
  expect(rasterWarp(size, rotation(3, size), options)).toBeUndefined();
  expect(rasterZoom(size, { ...options, scale: 2 })).toBeUndefined();
});
