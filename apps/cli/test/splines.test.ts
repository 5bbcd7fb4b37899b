import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readImage } from "@splinewire/image-io";
import { encodeChannels } from "@splinewire/npy";
import { readSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { noise, peakError, scipy, steps } from "#testing";
import { commandLine } from "#testing/command";

function withInput(values, shape) {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "in.npy"), encodeChannels([Float64Array.from(values)], shape, "float64"));
  const bytes = (name) => readFileSync(join(cli.folder, name));
  return {
    ...cli,
    image: (name) => readImage(bytes(name)),
    signal: (name, rate) => readSignal(bytes(name), { rate }),
  };
}

test("warp agrees with SciPy, on one thread or three, and in single precision", async (context) => {
  const values = noise(60 * 50);
  const cli = withInput(values, [50, 60]);
  const matrix = [0.9, 0.1, -2.03, -0.07, 1.1, 3.01, 0.001, -0.002, 1];
  const theirs = scipy(
    context,
    `from scipy import ndimage
y, x = np.mgrid[:50, :60].reshape(2, -1)
u, v, w = np.linalg.solve(np.reshape(given[1], (3, 3)), [x, y, np.ones(3000)])
inside = (u / w >= 0) & (u / w <= 59) & (v / w >= 0) & (v / w <= 49)
result = inside * ndimage.map_coordinates(np.reshape(given[0], (50, 60)), [v / w, u / w], order=5, mode="mirror")`,
    [values, matrix],
  );
  for (const [flags, tolerance] of [
    ["--threads 1", 1e-12],
    ["--threads 3", 1e-12],
    ["--float32", 1e-5],
  ]) {
    cli.ok(
      `warp in.npy out.npy --degree 5 --boundary whole-symmetric ${flags} --homography`,
      matrix.join(" "),
    );
    expect(peakError((await cli.image("out.npy")).channels[0], theirs)).toBeLessThan(tolerance);
  }
});

test("warp shifts, turns, scales and takes corners", async () => {
  const cli = withInput([1, 2, 3, 4, 5, 6], [2, 3]);
  const result = async (...words) => {
    cli.ok(...words);
    return (await cli.image("out.npy")).channels[0];
  };
  expect(peakError(await result("warp in.npy out.npy --shift -1,1"), [0, 0, 0, 2, 3, 0])).toBeLessThan(1e-13);
  expect(peakError(await result("warp in.npy out.npy --rotate -180"), [6, 5, 4, 3, 2, 1])).toBeLessThan(
    1e-13,
  );
  expect(
    peakError(await result("warp in.npy out.npy --corners", "2,0 0,0 0,1 2,1"), [3, 2, 1, 6, 5, 4]),
  ).toBeLessThan(1e-13);
  expect(await result("warp in.npy out.npy --scale 200%")).toEqual(
    await result("warp in.npy out.npy --scale 2"),
  );
  expect([...(await result("warp in.npy out.npy --scale 2 --degree 0")).subarray(0, 7)]).toEqual([
    1, 1, 2, 2, 3, 3, 1,
  ]);
});

test("an expanded quarter turn keeps every pixel of an oblong", async () => {
  const cli = withInput([1, 2, 3, 4, 5, 6], [2, 3]);
  cli.ok("warp in.npy out.npy --rotate 90 --expand");
  expect(peakError((await cli.image("out.npy")).channels[0], [3, 6, 2, 5, 1, 4])).toBeLessThan(1e-13);
});

test("warp refuses what it cannot do, and masks on request", async () => {
  const cli = withInput([1, 2, 3, 4, 5, Number.NaN], [2, 3]);
  expect(cli.refusal("warp in.npy out.npy")).toContain("exactly one of");
  expect(cli.refusal("warp in.npy out.npy --rotate 1 --scale 2")).toContain("exactly one of");
  expect(cli.refusal("warp in.npy out.npy --shift 0,0")).toContain("x = 2, y = 1");
  expect(cli.refusal("warp in.npy out.npy --mask --homography 1,0,0")).toContain("9 numbers");
  expect(cli.refusal("warp in.npy out.npy --mask --scale 1e6")).toContain("limit");
  cli.ok("warp in.npy out.npy --shift 0,0 --mask");
  expect([...(await cli.image("out.npy")).channels[0]].map(Math.round)).toEqual([1, 2, 3, 4, 5, Number.NaN]);
});

test("delay and resample move a tone exactly", () => {
  const tone = (t) => Math.sin(0.3 * t);
  const cli = withInput(steps(1000).map(tone), [1000]);
  const middle = (values) => Array.from(values).slice(300, 700);
  cli.ok("delay in.npy late.npy --samples -2.25");
  expect(
    peakError(middle(cli.signal("late.npy", 1).channels[0]), middle(steps(1000, 2.25).map(tone))),
  ).toBeLessThan(1e-7);
  cli.ok("resample in.npy out.wav --input-rate 44.1k --rate 48kHz");
  const { rate, channels } = cli.signal("out.wav");
  expect([rate, channels[0].length]).toEqual([48000, 1089]);
  expect(peakError(middle(channels[0]), middle(steps(1089, 0, 441 / 480).map(tone)))).toBeLessThan(1e-6);
  expect(cli.refusal("resample in.npy out.wav --rate 8k")).toContain("--input-rate");
  expect(cli.refusal("delay in.npy out.npy --samples 1.5 --order 4 --shift 0.5")).toContain("Use 0.24");
});

test("run writes pictures, and takes a file's rate", async () => {
  const cli = withInput(noise(3000), [3000]);
  cli.ok("run homography --set picture.width=90 --out out");
  expect((await cli.image("out/warp-result.png")).width).toBe(90);
  cli.ok("run resampling --set input=in.npy --input-rate 48k --out out");
  expect(cli.signal("out/output.wav").channels[0]).toHaveLength(2757);
});
