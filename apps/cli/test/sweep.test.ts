import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";

test("two swept variables give the closed form at every point, with plots and a CSV", () => {
  const cli = commandLine();
  const { points } = JSON.parse(
    cli.ok("run jitter --sweep jitter=1ns:100ns:3:log --sweep bits=8,12 --out out --json"),
  );
  expect(points.map(({ values }) => `${values.jitter} ${values.bits}`)).toEqual([
    "1e-9 8",
    "1e-9 12",
    "1e-8 8",
    "1e-8 12",
    "1e-7 8",
    "1e-7 12",
  ]);
  for (const { values, figures } of points) {
    const power = (2 * Math.PI * 9973 * values.jitter) ** 2 + 4 ** -values.bits / 1.5;
    expect(Math.abs(figures["meter.sinad"] + 10 * Math.log10(power))).toBeLessThan(0.3);
  }
  expect(readdirSync(join(cli.folder, "out"))).toContain("sweep-meter.sinad.svg");
  expect(readFileSync(join(cli.folder, "out/sweep.csv"), "utf8")).toMatch(
    /^jitter \(s\),bits,.*meter\.sinad \(dB\).*,error\n1e-9,8,/,
  );
});

test("a failed point keeps its row, and loses no other", () => {
  const { status, stdout, stderr } = commandLine().run("run jitter --sweep bits=8,99,10");
  expect([
    status,
    stdout
      .trim()
      .split("\n")
      .map((line) => line.includes("at most 52")),
  ]).toEqual([0, [false, false, true, false]]);
  expect(stderr).toContain("1 of 3 points failed");
});

test("a Monte Carlo is repeatable on any number of threads, and stays within its tolerance", () => {
  const cli = commandLine();
  const run = (flags) => cli.ok(`run tolerance --runs 12 ${flags}`);
  const once = run("--threads 1");
  expect([run("--threads 3") === once, run("--seed 2") === once]).toEqual([true, false]);
  const { points } = JSON.parse(run("--sweep cutoff=5% --json"));
  const cutoffs = points.map(({ values }) => values.cutoff / 20e3);
  expect([new Set(cutoffs).size, Math.min(...cutoffs) >= 0.95, Math.max(...cutoffs) <= 1.05]).toEqual([
    12,
    true,
    true,
  ]);
  expect(JSON.parse(cli.ok("run tolerance --no-sweep --json")).nodes.board.status).toBe("done");
});

test("a sweep that cannot be meant is refused by name", () => {
  const cli = commandLine();
  expect(cli.refusal("run jitter --sweep nothing=1,2")).toContain('no variable "nothing"');
  expect(cli.refusal("run jitter --sweep bits=1:2")).toContain("FROM:TO:COUNT");
  expect(cli.refusal("run jitter --sweep bits=1,2 --sweep jitter=0,1n --sweep tone.phase=0,1")).toContain(
    "at most 2",
  );
  expect(cli.refusal("run jitter --sweep bits=98,99")).toContain("Every point failed");
});

test("design takes a ceiling, a latency and a phase, and optimises", () => {
  const cli = commandLine();
  const design = (flags) => JSON.parse(cli.ok(`design ${flags} --rate 48k --json`));
  const limited = design("dac --filter butter:2:300Hz:highpass --max-gain 20dB --latency 12 --phase 0.25");
  expect(limited).toMatchObject({ causal: true, latency: 12, phase: 0.25 });
  expect(limited.peakGainDb).toBeLessThanOrEqual(20);
  expect(cli.refusal("design dac --filter butter:2:300Hz:highpass --rate 48k")).toContain("gain ceiling");
  expect(cli.refusal("design discretize --filter rc:1:1k --rate 48k --max-gain 3")).toContain(
    "--max-gain is for",
  );
  const best = design("optimize --band 16k --order 2");
  expect([best.analog.poles.length, best.rejection > best.classical.elliptic.rejection]).toEqual([2, true]);
});

test("a warning at some points of a sweep is passed on", () => {
  const { stderr } = commandLine().run("run jitter --sweep tone.amplitude=0.5,2");
  expect(stderr).toMatch(/warned at 1 of 2 points/);
});
