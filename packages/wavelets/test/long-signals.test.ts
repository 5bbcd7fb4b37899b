// A long signal is denoised in chunks. The result must be that of thresholding its whole transform.
import { expect, test } from "vitest";
import { noise, peakError } from "#testing";
import { decompose, denoise, estimateNoise, reconstruct } from "../src/index.ts";
import { lineDenoiser } from "../src/internal.ts";
import { lineOf } from "../src/transform/line.ts";

const LENGTH = 2 ** 17 + 4321;
const noisy = noise(LENGTH, 3).map((value, n) => 0.1 * value + Math.sin(n / 50) + Number(n % 9001 < 3));

function whole(values, options) {
  const decomposition = decompose(values, options);
  const level = estimateNoise(decomposition);
  const bands = decomposition.bands.map((band) => {
    const cut = band.part === "approximation" ? 0 : (options.threshold ?? 3) * level * band.noiseGain;
    const shrunk = (value) =>
      Math.abs(value) <= cut ? 0 : options.mode === "soft" ? value - Math.sign(value) * cut : value;
    return { ...band, values: band.values.map(shrunk) };
  });
  return { noise: level, values: reconstruct({ ...decomposition, bands }) };
}

const cases = ["undecimated", "decimated"].flatMap((transform) =>
  [
    { wavelet: "db6" },
    { wavelet: "bior3.9", boundary: "whole-symmetric", mode: "soft", threshold: 1.5 },
    { wavelet: "haar", boundary: "zero", levels: 9 },
    { wavelet: "cdf97", boundary: "constant", levels: 1 },
    {
      wavelet: "gamma:3:0.1",
      levels: 3,
      boundary: transform === "decimated" ? "half-symmetric" : "periodic",
    },
  ].map((options) => ({ transform, ...options })),
);

test.each(cases)("in chunks as whole: %o", (options) => {
  expect(lineDenoiser(lineOf(noisy), options)).toBeDefined();
  const [found, expected] = [denoise(noisy, options), whole(noisy, options)];
  expect(found.noise).toBeCloseTo(expected.noise, 12);
  expect(peakError(found.values, expected.values)).toBeLessThan(1e-11);
});

test.each([
  ["half silent", noisy.map((value, n) => (n < LENGTH / 2 ? 0 : value)), /flat/],
  ["coarsely quantised", noisy.map((value) => Math.round(4 * value)), undefined],
])("a signal that is %s gets the same care", (_, values, warning) => {
  const options = { wavelet: "sym4", transform: "undecimated" };
  const found = denoise(values, options);
  expect(found.noise).toBeCloseTo(whole(values, options).noise, 9);
  if (warning) expect(found.warnings.join()).toMatch(warning);
});
