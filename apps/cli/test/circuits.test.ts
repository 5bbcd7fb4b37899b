import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { frequencyResponse, gaussianSource, parseFilter } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { steps } from "#testing";
import { commandLine } from "#testing/command";

function withFiles(files) {
  const cli = commandLine();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cli.folder, name), contents);
  return cli;
}

const RC = {
  "rc.cir": "RC\n.include c.inc\nV1 in 0 ac 1\nR1 in mid 1k\nX1 mid top top absent\n",
  "c.inc": "C1 mid 0 10n",
};

test("circuit prints roots that --filter reads, and a netlist serves as --filter itself", () => {
  const cli = withFiles(RC);
  const json = cli.ok("circuit rc.cir --output top --input V1 --set R1=2k --gain-bandwidth 1M --json");
  expect(JSON.parse(json)).toMatchObject({
    zeros: [],
    poles: [
      [-5e4, 0],
      [expect.closeTo(-2e6 * Math.PI, 2), 0],
    ],
    input: "V1",
    warnings: [],
  });
  expect(cli.ok("circuit rc.cir --output top --gain-bandwidth 1M")).toMatch(
    /replaced +X1: absent is not defined[\s\S]*R1 +0.8\d% at/,
  );
  const designOf = (filter) => JSON.parse(cli.ok("design dac --rate 48k --json --filter", filter));
  expect(designOf("rc.cir:mid").poles).toEqual(designOf("1/(1+s/1e5)").poles);
  writeFileSync(
    join(cli.folder, "lag.txt"),
    Buffer.from("RC\r\nV1 in 0 ac 1\r\nR1 in out 1k\r\nC1 out 0 10n\r\n", "utf16le"),
  );
  expect(designOf("lag.txt")).toEqual(designOf("rc.cir:mid"));
  expect(cli.refusal("circuit rc.cir")).toBe(
    "error: rc.cir: Name the output node. The nodes are mid, in, top.\n",
  );
  expect(cli.refusal("design dac --rate 48k --filter rc.cir")).toMatch(
    /The nodes are mid, in, top. Give one as rc.cir:NODE/,
  );
});

function sweepTo(from, to, form = "butter:2:20k") {
  const frequencies = steps(60).map((k) => from * (to / from) ** (k / 59));
  return [
    "f (Hz),re,im",
    ...frequencyResponse(parseFilter(form), frequencies).map((value, k) => [frequencies[k], ...value]),
  ].join("\n");
}

test.each([
  [10, 1e6, []],
  [10, 15e3, [/from 15 kHz to Nyquist at 24 kHz and beyond, where the response was not measured/]],
  [
    10,
    26e3,
    [/above 26 kHz, where the response was not measured: \d+% of the sampled response at 2\d.\d kHz aliases/],
  ],
  [2e3, 1e6, [/below 2 kHz, where the response was not measured/]],
])("a correction of a fit from %f to %f Hz says what it relies on", (from, to, warnings) => {
  const cli = withFiles({ "sweep.csv": sweepTo(from, to) });
  writeFileSync(join(cli.folder, "fit.json"), cli.ok("fit sweep.csv --json"));
  expect(JSON.parse(cli.ok("design dac --rate 48k --filter fit.json --json")).warnings).toEqual(
    warnings.map((each) => expect.stringMatching(each)),
  );
});

test("fit takes an order and a band, and draws its plots", () => {
  const cli = withFiles({ "sweep.csv": sweepTo(10, 1e6) });
  const { stdout, stderr } = cli.run("fit sweep.csv --order 1 --from 100 --to 100k --plot plots");
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/measured +104 Hz to 9\d/),
    expect.stringMatching(/^warning: sweep.csv: The fit is poor/),
  ]);
  expect(readdirSync(join(cli.folder, "plots"))).toEqual(["gain.svg", "phase.svg", "residual.svg"]);
  expect(cli.refusal("fit sweep.csv --input-rate 48k")).toMatch(/--input-rate is for recordings/);
});

test("fit takes two recordings, or two channels of one", () => {
  const stimulus = Float64Array.from({ length: 20000 }, gaussianSource(1));
  const wav = (channels) => writeSignal(sampledSignal(channels, { rate: 48000 }), "wav").bytes;
  const response = stimulus.map((_, n) => -0.5 * (stimulus[n - 48] ?? 0));
  const cli = withFiles({
    "in.wav": wav(stimulus),
    "out.wav": wav(response),
    "both.wav": wav([response, stimulus]),
  });
  for (const words of ["out.wav --stimulus in.wav", "both.wav --stimulus-channel 1"])
    expect(JSON.parse(cli.ok(`fit ${words} --json`))).toMatchObject({
      poles: [],
      gain: expect.closeTo(-0.5, 6),
      deadTime: expect.closeTo(1e-3, 9),
    });
  expect(cli.refusal("fit out.wav")).toMatch(/together with its stimulus/);
});

test("a sweep that is given as a filter is sent to fit", () => {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "sweep.csv"), "Frequency (Hz),Gain (dB),Phase (deg)\n1,0,0\n10,-3,-45\n");
  expect(cli.refusal("design dac --filter sweep.csv --rate 48k")).toContain("splinewire fit sweep.csv");
});
