import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { delay, resample } from "@splinewire/bsplines";
import { parseFilter } from "@splinewire/core-filters";
import { filterSamples } from "@splinewire/esplines";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, signalEncoder, writeSignal } from "@splinewire/signal-io";
import { expect, test, vi } from "vitest";
import { findProgram, needPosix, needTool, noise, peakError } from "#testing";
import { BIN, commandLine } from "#testing/command";

const stereo = sampledSignal([noise(100_001), noise(100_001, 2)], { rate: 44100 });

function withInput() {
  const cli = commandLine();
  writeFileSync(join(cli.folder, "in.wav"), writeSignal(stereo, "wav", { encoding: "float64" }).bytes);
  writeFileSync(join(cli.folder, "out.wav"), "old");
  return cli;
}

const leftBehind = ({ folder }) => [
  readdirSync(folder).sort(),
  readFileSync(join(folder, "out.wav"), "utf8"),
];

test.each([
  [
    "filter --filter ellip:6:3kHz:0.5dB:70dB",
    () => filterSamples(stereo, parseFilter("ellip:6:3kHz:0.5dB:70dB")),
  ],
  ["resample --rate 48k", () => resample(stereo, { rate: 48000 })],
  ["resample --rate 7001", () => resample(stereo, { rate: 7001 })],
  ["delay --samples 40000.25", () => delay(stereo, 40000.25)],
  ["delay --samples 70000.25 --order 12", () => delay(stereo, 70000.25, { order: 12 })],
  ["delay --samples -70000.25 --order 12", () => delay(stereo, -70000.25, { order: 12 })],
  ["delay --samples -70000", () => delay(stereo, -70000)],
])("%s gives, block by block, what the library gives at once", (command, whole) => {
  const cli = withInput();
  cli.ok(`${command} in.wav out.npy`);
  const { channels } = readSignal(readFileSync(join(cli.folder, "out.npy")), { rate: 1 });
  for (const [k, expected] of whole().channels.entries())
    expect(peakError(channels[k], expected)).toBeLessThan(1e-11);
});

test.each(["1e6", "-1e300"])("a delay of %s leaves silence of the same length", (samples) => {
  const cli = withInput();
  cli.ok(`delay --samples ${samples} in.wav out.wav`);
  const { channels } = readSignal(readFileSync(join(cli.folder, "out.wav")));
  expect(channels.map((each) => [each.length, each.some(Boolean)])).toEqual([
    [100_001, false],
    [100_001, false],
  ]);
});

test.skipIf(process.platform === "win32")("a replaced file keeps its permissions", () => {
  const cli = withInput();
  chmodSync(join(cli.folder, "out.wav"), 0o666);
  cli.ok("delay --samples 1 in.wav out.wav");
  expect(statSync(join(cli.folder, "out.wav")).mode & 0o777).toBe(0o666);
});

test("a transposed array, and values never scaled for audio, draw warnings", () => {
  const cli = commandLine();
  const rows = Array.from({ length: 20 }, () => Float64Array.of(300, -400));
  writeFileSync(join(cli.folder, "in.npy"), writeSignal(sampledSignal(rows, { rate: 1 }), "npy").bytes);
  const { stderr } = cli.run("delay --samples 0 --input-rate 8k in.npy out.wav");
  expect(stderr).toMatch(/read as 20 channels.*transpose/);
  expect(stderr).toMatch(/peak is 400/);
});

test("a NaN late in the file is refused by its place, and the old output stays", () => {
  const cli = withInput();
  writeFileSync(
    join(cli.folder, "in.wav"),
    writeSignal(sampledSignal(noise(90_000).with(80_000, Number.NaN), { rate: 1 }), "npy").bytes,
  );
  expect(cli.refusal("delay in.wav out.wav --samples 1 --input-rate 8k")).toMatch(/Sample 80000 .* 10 s/);
  expect(leftBehind(cli)).toEqual([["in.wav", "out.wav"], "old"]);
});

test("a write that runs out of room leaves the old output whole", (context) => {
  needPosix(context, "ulimit");
  const [shell, cli] = [needTool(context, "A POSIX shell", findProgram("sh")), withInput()];
  const script = 'ulimit -f 100; exec "$0" "$1" resample in.wav out.wav --rate 48k';
  const { status, stderr } = spawnSync(shell, ["-c", script, process.execPath, BIN], {
    cwd: cli.folder,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: Cannot write out.wav: .*\n$/)]);
  expect(leftBehind(cli)).toEqual([["in.wav", "out.wav"], "old"]);
});

test.skipIf(process.platform === "win32")(
  "Ctrl-C leaves the old output whole, and nothing else",
  async () => {
    const cli = withInput();
    const length = 2 ** 28;
    writeFileSync(
      join(cli.folder, "in.wav"),
      signalEncoder({ rate: 44100, channelNames: ["a"], length }, "wav", { encoding: "pcm16" }).header,
    );
    truncateSync(join(cli.folder, "in.wav"), 44 + 2 * length);
    const child = spawn(process.execPath, [BIN, "resample", "in.wav", "out.wav", "--rate", "8000"], {
      cwd: cli.folder,
    });
    await vi.waitUntil(() => readdirSync(cli.folder).length === 3, { timeout: 20_000, interval: 5 });
    child.kill("SIGINT");
    expect([await once(child, "exit"), ...leftBehind(cli)]).toEqual([
      [null, "SIGINT"],
      ["in.wav", "out.wav"],
      "old",
    ]);
  },
);

/** Makes renaming fail as on Windows: over a file that this process has open, and at first while a scanner has it. */
const likeWindows = (scans) => `
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
const { openSync, closeSync, promises: { rename } } = fs;
const opened = new Map();
let scans = ${scans};
fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  if (String(path).endsWith(".wav")) opened.set(descriptor, fs.realpathSync.native(path));
  return descriptor;
};
fs.closeSync = (descriptor) => (opened.delete(descriptor), closeSync(descriptor));
fs.promises.rename = async (from, to) => {
  if ([...opened.values()].includes(to) || scans-- > 0) throw Object.assign(new Error("held"), { code: "EPERM" });
  return rename(from, to);
};
syncBuiltinESMExports();`;

test("a file is replaced by its own result where open files cannot be, and one held for long stays whole", () => {
  const cli = withInput();
  const delayInPlace = (scans) => {
    const preload = `--import=data:text/javascript,${encodeURIComponent(likeWindows(scans))}`;
    return spawnSync(process.execPath, [preload, BIN, ..."delay in.wav in.wav --samples 1".split(" ")], {
      cwd: cli.folder,
      encoding: "utf8",
    });
  };
  const opening = () => [...readSignal(readFileSync(join(cli.folder, "in.wav"))).channels[0].subarray(0, 2)];
  const before = opening();
  expect(delayInPlace(Infinity).stderr).toMatch(/^error: Cannot write in.wav: .*another program/);
  expect([opening(), readdirSync(cli.folder)]).toEqual([before, ["in.wav", "out.wav"]]);
  expect([delayInPlace(3).stderr, opening()]).toEqual(["", [0, Math.fround(before[0])]]);
});
