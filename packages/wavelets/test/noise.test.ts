import { readFileSync } from "node:fs";
import { gaussianSource } from "@splinewire/core-filters";
import { readSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { corpusPath, peakError, steps } from "#testing";
import { decompose, denoise, estimateNoise } from "../src/index.ts";

const rmsError = (a, b) => Math.sqrt(a.reduce((sum, value, n) => sum + (value - b[n]) ** 2, 0) / a.length);
const shape = [96, 96];
const picture = (valueAt) => steps(96 * 96).map((n) => valueAt(n % 96, Math.floor(n / 96)));
const inDisc = (x, y) => Math.hypot(x - 40, y - 50) < 22;

test.each([
  { background: 0 },
  { background: 255 },
  { background: 0, transform: "decimated" },
  { background: 0, wavelet: "haar", boundary: "zero" },
  { background: 7, wavelet: "gamma", boundary: "periodic" },
])("noise on a flat background is found: %j", ({ background, ...options }) => {
  const gaussian = gaussianSource(1);
  const clean = picture((x, y) => (inDisc(x, y) ? 100 : background));
  const noisy = clean.map((value) => (value === 100 ? value + 10 * gaussian() : value));
  const { noise, values, warnings } = denoise(noisy, { ...options, shape });
  expect(Math.abs(noise - 10)).toBeLessThan(1.5);
  expect(rmsError(values, clean)).toBeLessThan(rmsError(noisy, clean));
  expect(warnings).toEqual([expect.stringContaining("Much of the input is flat")]);
});

test.each(["undecimated", "decimated", "shift-invariant"])(
  "silence and clipping do not lower the %s estimate",
  (transform) => {
    const gaussian = gaussianSource(2);
    const signal = steps(8000).map((n) =>
      n < 3000 ? 0 : Math.min(0.5, Math.sin(n / 200) + 0.02 * gaussian()),
    );
    expect(Math.abs(denoise(signal, { transform }).noise / 0.02 - 1)).toBeLessThan(0.1);
    expect(Math.abs(estimateNoise(decompose(signal, { transform })) / 0.02 - 1)).toBeLessThan(0.1);
  },
);

test.each([0, 0.15, 0.3, 0.5, 0.8, 1.2, 3])(
  "noise of %f quantisation steps is found, with theirs",
  (level) => {
    const [gaussian, step] = [gaussianSource(3), 0.04];
    const clean = steps(8000).map((n) => 0.6 * Math.sin(n / 300));
    const capture = clean.map(
      (value) => 0.013 + step * Math.round((value - 0.013) / step + level * gaussian()),
    );
    const actual = rmsError(capture, clean);
    for (const wavelet of ["sym4", "db2", "haar"]) {
      const { noise, values } = denoise(capture, { wavelet });
      expect(Math.abs(noise / actual - 1)).toBeLessThan(0.08);
      // Haar's own steps fit the quantiser's, so it smooths little.
      if (wavelet !== "haar") expect(rmsError(values, clean)).toBeLessThan(0.7 * actual);
    }
  },
);

test("a scope's capture has at least the noise of its steps, and says so", (context) => {
  const step = 201.005e-6;
  const [samples] = readSignal(readFileSync(corpusPath(context, "scope/keysight_2ch.csv"))).channels;
  const { noise, warnings } = denoise(samples);
  // The first 500 samples are before the pulse, and hold only noise.
  const quiet = samples.subarray(0, 500);
  const mean = quiet.reduce((a, b) => a + b) / quiet.length;
  expect(noise).toBeGreaterThan(step / Math.sqrt(12));
  expect(noise).toBeLessThan(rmsError(quiet, Array(500).fill(mean)));
  expect(warnings).toEqual([expect.stringContaining("steps of 0.000201")]);
});

test.each([
  ["a square wave", steps(4000).map((n) => Math.floor(n / 50) % 2)],
  ["steps of several heights", steps(4000).map((n) => [0, 10, 11, 50, 3][Math.floor(n / 800)])],
  ["a drawing", picture((x, y) => (inDisc(x, y) ? 200 : x > 80 ? 90 : 0)), shape],
])("%s with no noise is left as it is, with a warning", (_, clean, shape) => {
  const { values, warnings } = denoise(clean, { shape });
  expect(peakError(values, clean)).toBeLessThan(1e-9);
  expect(warnings).toEqual([expect.stringMatching(/No noise was found.*--noise/)]);
  expect(denoise(clean, { shape, noise: 0 }).warnings).toEqual([]);
});

test("a clean burst of a high tone in silence is not taken for noise", () => {
  const burst = steps(8000).map((n) => (n >= 2000 && n < 4800 ? Math.sin((2 * Math.PI * n) / 4.8) : 0));
  expect(peakError(denoise(burst).values, burst)).toBeLessThan(1e-9);
});
