import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { frequencyResponse } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { corpusPath, noise, peakError, readJson, spawnCommand, steps } from "#testing";
import { commandLine } from "#testing/command";

const fixture = (name) =>
  readJson(new URL(`../../../packages/esplines/test/fixtures/${name}.json`, import.meta.url)).cases;
const tone = sampledSignal(
  steps(4410).map((n) => 0.5 * Math.sin((2 * Math.PI * 1000 * n) / 44100)),
  { rate: 44100 },
);

function withFiles(files) {
  const cli = commandLine();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cli.folder, name), contents);
  return { ...cli, read: (name, options) => readSignal(readFileSync(join(cli.folder, name)), options) };
}

test("run hifi on a recording writes the output, the plots and the figures", (context) => {
  const cli = withFiles({});
  copyFileSync(corpusPath(context, "wav/voice.wav"), join(cli.folder, "voice.wav"));
  expect(cli.ok("run hifi --set input=voice.wav --out out")).toMatch(
    /Correction Q3\n {2}Peak gain +12.75 dB/,
  );
  expect(readdirSync(join(cli.folder, "out"))).toEqual([
    "errorScope-waveform.svg",
    "figures.json",
    "output.wav",
    "responses-magnitude.svg",
    "scope-waveform.svg",
  ]);
  expect(peakError(cli.read("out/output.wav").channels[0], cli.read("voice.wav").channels[0])).toBeLessThan(
    0.02,
  );
  const { nodes } = readJson(join(cli.folder, "out/figures.json"));
  expect(
    nodes.correctedError.figures.signalToError.value - nodes.uncorrectedError.figures.signalToError.value,
  ).toBeGreaterThan(30);
});

test("npm start takes paths from the folder where it was typed, and a recording at any rate", () => {
  const cli = withFiles({ "tone é.WAV": writeSignal(tone, "wav").bytes });
  const root = fileURLToPath(new URL("../../..", import.meta.url));
  const args = [
    "--silent",
    "--prefix",
    root,
    "start",
    "--",
    "run",
    "hifi",
    "--set",
    "input=tone é.WAV",
    "--set",
    "output.name=y.npy",
    "--out",
    "o",
    "--json",
  ];
  const { stdout, stderr } = spawnCommand("npm", args, { cwd: cli.folder });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).files).toContain(join("o", "y.npy"));
  const output = cli.read("o/y.npy", { rate: 48000 }).channels[0];
  expect(output).toHaveLength(4800);
  expect(
    peakError(
      output.subarray(100, 4700),
      steps(4600, 100).map((n) => 0.5 * Math.sin((2 * Math.PI * n) / 48)),
    ),
  ).toBeLessThan(2e-3);
});

test("a graph's own paths start at the graph", () => {
  const cli = withFiles({ "tone.wav": writeSignal(tone, "wav").bytes });
  mkdirSync(join(cli.folder, "graphs"));
  const nodes = [{ id: "source", type: "instruments.recording", parameters: { file: "../tone.wav" } }];
  writeFileSync(
    join(cli.folder, "graphs/g.json"),
    JSON.stringify({ format: "splinewire", version: 1, nodes }),
  );
  expect(JSON.parse(cli.ok("run graphs/g.json --json")).nodes.source.figures.rate.value).toBe(44100);
});

test("design prints the reference filters", () => {
  const [design] = fixture("analog-designs").filter(({ name }) => name === "elliptic 7 at 200 Hz");
  const hifi = fixture("hifi-designs")[1];
  const cli = withFiles({ "f.json": JSON.stringify(design.filter) });
  for (const [words, expected] of [
    ["discretize --filter f.json --order 0", design.discretize[0]],
    ["discretize --filter ellip:7:200Hz:0.1dB:80dB", design.discretize[4]],
    ["adc --filter f.json --order 4", design.adc4],
    ["dac --filter f.json", design.dac],
    ["hifi --filter butter:4:20kHz --post cheby1:5:18kHz:0.5", hifi.hifi],
  ]) {
    const filter = JSON.parse(cli.ok(`design ${words} --rate 48k --json`));
    expect(
      peakError(
        frequencyResponse(
          filter,
          design.omega.map((w) => (w * 24000) / Math.PI),
        ),
        expected,
      ),
      words,
    ).toBeLessThan(1e-9);
  }
  expect(cli.run("design dac --filter butter:12:100 --rate 48000").stderr).toMatch(
    /^warning: The gain is too high/,
  );
});

test("filter gives an RC stage's exact step response", () => {
  const cli = withFiles({
    "step.npy": writeSignal(sampledSignal([noise(50), new Array(50).fill(1)], { rate: 1 }), "npy").bytes,
  });
  cli.ok("filter step.npy out.npy --filter rc:1:100Hz --order 1 --input-rate 8kHz --channel 1");
  const expected = steps(50).map((n) => 1 - Math.exp((-2 * Math.PI * n) / 80));
  expect(peakError(cli.read("out.npy", { rate: 1 }).channels[0], expected)).toBeLessThan(1e-14);
});

test("convert changes no sample, and info describes the result", () => {
  const cli = withFiles({ "a.npy": writeSignal(tone, "npy").bytes });
  cli.ok("convert a.npy b.wav --input-rate 44100");
  cli.ok("convert b.wav c.npy");
  cli.ok("convert c.npy d.npy --float32");
  expect(cli.read("c.npy", { rate: 1 }).channels).toEqual(tone.channels);
  expect(cli.read("d.npy", { rate: 1 }).channels[0]).toEqual(tone.channels[0].map(Math.fround));
  expect(JSON.parse(cli.ok("info b.wav --json"))).toEqual({
    kind: "signal",
    rate: 44100,
    length: 4410,
    channels: 1,
  });
  expect(cli.ok("info c.npy")).toMatch(/rate +not stated/);
});

test("examples and nodes are listed", () => {
  const cli = commandLine();
  expect(JSON.parse(cli.ok("examples --json"))).toContainEqual({
    name: "hifi",
    title: expect.stringMatching(/Fig. 8/),
  });
  expect(
    JSON.parse(cli.ok("nodes --json")).find(({ id }) => id === "esplines.sampler").parameters.rate.unit,
  ).toBe("Hz");
  expect(cli.ok("nodes")).toMatch(/set {2}cutoff +number in Hz, default 20 kHz/);
});

test.each([
  ["design dac --filter unstable.json --rate 1", /unstable.json: The filter is unstable/],
  ["design dac --filter butter:2:1k:highpass --rate 48k", /singular/],
  ["design dac --filter missing.json --rate 1", /Cannot read missing.json: there is no such file/],
  ["design dac --filter rc:1:1 --rate fast", /not a value in Hz/],
  ["design dac --filter rc:1:1 --rate 0", /rate must be a positive/],
  ["filter nan.npy old.wav --filter rc:1:1 --input-rate 10", /nan.npy: Sample 1 .* is NaN.*--gaps/],
  ["convert nan.npy old.wav", /states no sample rate/],
  ["convert nan.npy out.mp3", /must end in .wav, .npy or .csv/],
  ["run damaged.json --out out", /damaged.json: The file is not valid JSON/],
  ["run nothing", /neither a graph file nor an example/],
  ["run hifi --set cutof=1", /no variable "cutof"/],
  ["run hifi --set input=old.wav --out out", /Source: old.wav: The file is neither WAV/],
  [
    "run hifi --set correction.rate=44100 --out out",
    /Sampler runs at 48 kHz but Correction Q3 was designed for 44.1 kHz/,
  ],
  ["edit damaged.json --no-open", /not valid JSON/],
])("%s is refused in one line, and changes no file", (words, message) => {
  const files = {
    "damaged.json": '{"format": "splinewire", ',
    "nan.npy": writeSignal(sampledSignal([0, Number.NaN], { rate: 1 }), "npy").bytes,
    "old.wav": "precious",
    "unstable.json": '{"zeros": [], "poles": [[1, 0]], "gain": 1}',
  };
  const cli = withFiles(files);
  expect(cli.refusal(words)).toMatch(message);
  expect(readdirSync(cli.folder)).toEqual(Object.keys(files));
  expect(readFileSync(join(cli.folder, "old.wav"), "utf8")).toBe("precious");
});

test("edit serves on loopback with a fresh token, and refuses a port in use", async () => {
  const cli = commandLine();
  const [first, second] = [new URL(await cli.serve()), new URL(await cli.serve())];
  expect(first.hostname).toBe("127.0.0.1");
  expect((await fetch(first)).status).toBe(200);
  expect((await fetch(`${first.origin}/${second.search}`)).status).toBe(401);
  expect(cli.refusal(`edit --no-open --port ${first.port}`)).toMatch(/it is in use/);
});
