import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { syntheticEcg } from "@splinewire/instruments";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { percentError } from "@splinewire/wavelets";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";

const [clean, noisy] = [0, 0.08].map((noise) => syntheticEcg({ duration: 10, noise }));

function withEcg() {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "in.npy"), writeSignal(noisy, "npy").bytes);
  return {
    ...cli,
    output: () => readSignal(readFileSync(join(cli.folder, "out.npy")), { rate: 360 }).channels[0],
  };
}

test("compress adapts by default, and writes the reconstruction whose error it prints", () => {
  const cli = withEcg();
  const run = (flags) => JSON.parse(cli.ok(`wavelet compress in.npy out.npy --json${flags}`)).channels[0];
  const adaptive = run("");
  expect([adaptive.wavelet, adaptive.kept]).toEqual(["adaptive", 360]);
  expect(percentError(noisy.channels[0], cli.output())).toBeCloseTo(adaptive.percentError, 10);
  expect(run(" --wavelet CDF9/7").percentError).toBeGreaterThan(adaptive.percentError);
  expect(run(" --wavelet db8 --levels 3 --keep 1").percentError).toBeLessThan(1e-10);
});

test("denoise removes most of the noise, from signals and from images", () => {
  const cli = withEcg();
  expect(cli.ok("wavelet denoise in.npy out.npy")).toMatch(/noise RMS 0\.0[78]/);
  expect(percentError(clean.channels[0], cli.output())).toBeLessThan(
    percentError(clean.channels[0], noisy.channels[0]) / 2,
  );
  writeFileSync(join(cli.folder, "in.pgm"), "P2 3 2 255 1 2 3 4 5 6");
  cli.ok("wavelet denoise in.pgm out.png");
  expect(JSON.parse(cli.ok("info out.png --json"))).toMatchObject({ width: 3, height: 2 });
});

test("bad options are refused by name", () => {
  const cli = withEcg();
  expect(cli.refusal("wavelet compress in.npy out.npy --wavelet db99")).toContain('no wavelet "db99"');
  expect(cli.refusal("wavelet compress in.npy out.npy --keep 10")).toContain("at most 1");
  expect(cli.refusal("wavelet denoise in.npy out.npy --keep 0.5")).toContain("is for compress");
  expect(cli.refusal("wavelet denoise in.npy out.npy --wavelet gamma:3:1.316958")).toContain("Use b = 1.5");
});
