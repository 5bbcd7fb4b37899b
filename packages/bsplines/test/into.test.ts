import { expect, onTestFinished, test, vi } from "vitest";
import { noise, peakError } from "#testing";
// Workers load the built files.
import { fitSpline, translation, warpImage, warpImageInParallel } from "../dist/index.js";
import { picture } from "./oracle.ts";

const [width, height] = [75, 41];
const planes = [1, 2].map((seed) => Float64Array.from(noise(width * height, seed)));
const image = picture(width, height, planes);
const stale = () => planes.map((plane) => plane.map(() => Number.NaN));

test.each([
  [3, 2],
  [500, 0],
])("a shift by %i, %i overwrites all of the arrays that it is given", async (across, down) => {
  const expected = planes.map((plane) =>
    plane.map((_, n) => (n % width >= across && n >= down * width ? plane[n - down * width - across] : 0)),
  );
  for (const threads of [0, 1, 3]) {
    const into = stale();
    const warp = threads ? warpImageInParallel : warpImage;
    const { channels } = await warp(image, translation(across, down), { into, threads });
    channels.forEach((values, k) => {
      expect(values).toBe(into[k]);
      expect(values.every((value, n) => Math.abs(value - expected[k][n]) < 1e-12)).toBe(true);
    });
  }
});

test("threads share out many tiles, with shared memory or without", async () => {
  const large = { ...image, width: 901, height: 777, channels: [new Float32Array(noise(901 * 777))] };
  const turn = [0.9, 0.4, -60, -0.4, 0.9, 250, 1e-4, 0, 1];
  const [expected] = warpImage(large, turn).channels;
  const errorOnThree = async () =>
    peakError((await warpImageInParallel(large, turn, { threads: 3 })).channels[0], expected);
  expect(await errorOnThree()).toBeLessThan(2e-6);
  // Node needs shared memory to start a worker, and by now they have started.
  vi.stubGlobal("SharedArrayBuffer", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await errorOnThree()).toBeLessThan(2e-6);
});

test("a spline's coefficients go into given arrays", () => {
  const [grid, into] = [{ shape: [height, width], channels: planes }, stale()];
  expect(fitSpline(grid, { into }).coefficients[1]).toBe(into[1]);
  expect(peakError(into[1], fitSpline(grid).coefficients[1])).toBe(0);
});

test("arrays that do not fit, or that overlap, are refused", () => {
  const [spare] = stale();
  const warpInto =
    (...into) =>
    () =>
      warpImage(image, translation(1, 1), { into });
  expect(warpInto(spare)).toThrow(/needs 2 float64 arrays of 41 × 75/);
  expect(warpInto(spare, new Float32Array(spare))).toThrow(/needs 2 float64/);
  expect(warpInto(spare, planes[0])).toThrow(/overlap/);
  expect(warpInto(spare, spare)).toThrow(/overlap/);
});
