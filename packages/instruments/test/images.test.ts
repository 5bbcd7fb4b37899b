import { measureImageError } from "@splinewire/bsplines";
import { expect, test } from "vitest";
import { imageSpectrum, PATTERNS, testPicture } from "../src/index.ts";

test.each(PATTERNS)("%s is a repeatable 8-bit picture with contrast", (pattern) => {
  const picture = testPicture({ pattern, width: 70, height: 50 });
  expect(picture).toEqual(testPicture({ pattern, width: 70, height: 50 }));
  for (const plane of picture.channels) {
    expect(plane).toHaveLength(3500);
    expect(plane.every((value) => Number.isInteger(value) && value >= 0 && value <= 255)).toBe(true);
    expect(Math.max(...plane) - Math.min(...plane)).toBeGreaterThan(100);
  }
});

test("a wave shows at its two frequencies, at half its amplitude", () => {
  const flat = testPicture({ pattern: "star", width: 64, height: 32 });
  const wave = flat.channels[0].map(
    (_, n) => 255 * Math.cos(2 * Math.PI * ((5 * (n % 64)) / 64 - (3 * (n >> 6)) / 32)),
  );
  const [levels] = imageSpectrum({ ...flat, channels: [wave] }).channels;
  const at = (u, v) => levels[(16 + v) * 64 + 32 + u];
  for (const level of [at(5, -3), at(-5, 3)]) expect(level).toBeCloseTo(-6.0206, 3);
  expect(at(5, 3)).toBeLessThan(-150);
});

test("RMSE and PSNR follow their definitions, across depths and inside a margin", () => {
  const reference = testPicture({ pattern: "star", width: 8, height: 8 });
  const deeper = {
    ...reference,
    fullScale: 65535,
    channels: [reference.channels[0].map((value, n) => 257 * (value + (n ? 2 : 50)))],
  };
  const { rmse, psnr } = measureImageError(reference, deeper, { margin: 1 });
  expect([rmse, psnr]).toEqual([expect.closeTo(2, 10), expect.closeTo(20 * Math.log10(127.5), 10)]);
  expect(measureImageError(reference, deeper).peak).toBeCloseTo(50, 10);
  expect(() => measureImageError(reference, testPicture())).toThrow("8 × 8 × 1 and 256 × 256 × 3");
});
