import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readImage } from "@splinewire/image-io";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { noise, peakError, scipy, steps } from "#testing";
import { commandLine } from "#testing/command";

function withFiles(files) {
  const cli = commandLine();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cli.folder, name), contents);
  const bytesOf = (name) => readFileSync(join(cli.folder, name));
  return { ...cli, bytesOf, samplesOf: (name) => readSignal(bytesOf(name), { fallbackRate: 1 }).channels[0] };
}

const npy = (samples) => writeSignal(sampledSignal(samples, { rate: 1 }), "npy").bytes;

test("with a boundary, a constant stays a constant", () => {
  const cli = withFiles({ "level.npy": npy(Array(400).fill(2048)) });
  const worst = (command, level) => {
    cli.ok(`${command} --input-rate 1000 --boundary constant`);
    return Math.max(...cli.samplesOf("o.npy").map((value) => Math.abs(value - level))) / 2048;
  };
  // The resampler's images are 120 dB down.
  expect(worst("resample level.npy o.npy --rate 250", 2048)).toBeLessThan(1e-6);
  expect(cli.samplesOf("o.npy")).toHaveLength(100);
  expect(worst("delay level.npy o.npy --samples 2.5", 2048)).toBeLessThan(1e-13);
  expect(worst("filter level.npy o.npy --filter butter:2:0.5Hz:highpass", 0)).toBeLessThan(1e-11);
  expect(worst("filter level.npy o.npy --filter butter:2:1e-5Hz", 2048)).toBeLessThan(1e-8);
  expect(cli.run("resample level.npy o.npy --input-rate 1000 --rate 250").stderr).toMatch(
    /--boundary constant/,
  );
});

test.for([
  [1, "False"],
  [2, "True"],
])("an input of order %i that is switched on gives what lsim gives", ([order, interp], context) => {
  const input = noise(50).map((value) => 3 + value);
  const lead = { zeros: [[-3, 0]], poles: [[-1, 0]], gain: 2 };
  const cli = withFiles({ "in.npy": npy(input), "lead.json": JSON.stringify(lead) });
  cli.ok(`filter in.npy o.npy --input-rate 10 --filter lead.json --order ${order} --switch-on`);
  const program = `result = signal.lsim(([-3], [-1], 2), given, np.arange(50) / 10, interp=${interp})[1]`;
  expect(peakError(cli.samplesOf("o.npy"), scipy(context, program, input))).toBeLessThan(1e-12);
});

test("info says how it read a table, and the options reach the reader", () => {
  const cli = withFiles({
    "runs.txt": "time\tV\tnote\n0\t1\tok\n0.5\t2\tok\nMARK\n1\t3\tok\n0\t7\tok\n0.5\t8\tok",
  });
  const shown = cli.ok("info runs.txt");
  for (const row of [
    /runs +0\n +1/,
    /lines +2 to 5: 3 rows, parted by tabs/,
    /3 \(note\): not read/,
    /left out .*\n.*"MARK"/,
  ])
    expect(shown).toMatch(row);
  cli.ok("convert runs.txt o.npy --run 1 --even-rate 4 --between hold");
  expect([...cli.samplesOf("o.npy")]).toEqual([7, 7, 8]);
});

test("a compressed file is read by a streaming command, a whole-file command and a node", (context) => {
  const program =
    "import io, scipy.io; f = io.BytesIO(); scipy.io.savemat(f, dict(y=[1, 2, 4], fs=8), do_compression=True); result = list(f.getvalue())";
  const nodes = [{ id: "source", type: "io.read", position: [0, 0], parameters: { file: "y.mat" } }];
  const cli = withFiles({
    "y.mat": Buffer.from(scipy(context, program)),
    "g.splinewire": JSON.stringify({ format: "splinewire", version: 1, title: "g", nodes, wires: [] }),
  });
  cli.ok("delay y.mat o.npy --samples 1");
  expect([...cli.samplesOf("o.npy")]).toEqual([0, 1, 2]);
  expect(JSON.parse(cli.ok("info y.mat --json"))).toMatchObject({ rate: 8, length: 3 });
  expect(cli.ok("run g.splinewire --partial")).toMatch(/8 Hz/);
});

test("a speaker layout passes through a stream", () => {
  const speakers = ["FL", "FR", "FC", "BC"];
  const signal = {
    ...sampledSignal(
      steps(4).map((k) => noise(64, k + 1)),
      { rate: 8000 },
    ),
    speakers,
  };
  const cli = withFiles({ "in.wav": writeSignal(signal, "wav").bytes });
  for (const command of ["convert in.wav o.wav", "resample in.wav o.wav --rate 16k"]) {
    cli.ok(command);
    expect(readSignal(cli.bytesOf("o.wav")).speakers).toEqual(speakers);
  }
});

test("labels keep their values with --nearest, and degree 0 says so", async () => {
  const cli = withFiles({ "labels.pgm": "P2 4 2 255 0 5 7 0 0 5 0 7" });
  cli.ok("warp labels.pgm o.tif --scale 0.5 --nearest");
  expect(await readImage(cli.bytesOf("o.tif"))).toMatchObject({
    integer: true,
    channels: [Float64Array.of(5, 7)],
  });
  expect(cli.run("warp labels.pgm o.tif --scale 0.5 --degree 0 --depth 8").stderr).toMatch(/--nearest/);
  expect((await readImage(cli.bytesOf("o.tif"))).integer).toBe(true);
});
