import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { peakError } from "#testing";
import { commandLine } from "#testing/command";

/** A folder with `plant.json`, which is 1 / (s - pole), and a step at 10 Hz. */
function withPlant(pole, length) {
  const cli = commandLine();
  const write = (name, content) => writeFileSync(join(cli.folder, name), content);
  write("plant.json", JSON.stringify({ zeros: [], poles: [[pole, 0]], gain: 1 }));
  write("step.wav", writeSignal(sampledSignal(Array(length).fill(1), { rate: 10 }), "wav").bytes);
  return { ...cli, write, read: (name) => readSignal(readFileSync(join(cli.folder, name))).channels[0] };
}

test("an integrator is designed and run with no warning, and no infinite figure", () => {
  const cli = withPlant(0, 50);
  const { stdout, stderr } = cli.run("design discretize --filter plant.json --rate 10 --latency 4 --json");
  expect(stderr).toBe("");
  expect(stdout).not.toMatch(/Infinity|NaN|null/);
  expect(cli.run("filter step.wav out.csv --filter plant.json --switch-on").stderr).toBe("");
  const ramp = cli.read("out.csv");
  expect(
    peakError(
      ramp,
      ramp.map((_, n) => n / 10),
    ),
  ).toBeLessThan(1e-14);
});

test("an unstable design warns, and its JSON runs forwards but is not exported", () => {
  const cli = withPlant(1, 50);
  const warning = /^warning: .*doubles the response every 693 ms.\n$/;
  const { stdout, stderr } = cli.run("design discretize --filter plant.json --rate 10 --order 1 --json");
  expect(stderr).toMatch(warning);
  cli.write("digital.json", stdout);
  expect(cli.run("filter step.wav out.csv --filter digital.json").stderr).toMatch(warning);
  const output = cli.read("out.csv");
  expect(
    peakError(
      output,
      output.map((_, n) => Math.expm1(n / 10)),
    ),
  ).toBeLessThan(1e-13);
  expect(cli.refusal("export c digital.json --name plant --out c")).toMatch(/unstable.*cannot be scaled/);
  expect(cli.refusal("export spice plant.json --name plant --out c")).toMatch(/unstable.*no bound/);
});

test.each([
  [8000, "out.npy", /overflows double precision 70\d.* s after/],
  [1000, "out.wav", /Sample 888 .* overflows a 32-bit float/],
  [1000, "out.npy --encoding float32", /Sample 888 .* overflows a 32-bit float/],
])("an overflow within %d samples to %s is refused, and nothing is written", (length, output, message) => {
  const cli = withPlant(1, length);
  expect(cli.refusal(`filter step.wav ${output} --filter plant.json --order 1`)).toMatch(message);
  expect(existsSync(join(cli.folder, output.split(" ")[0]))).toBe(false);
});
