// Long files go through the commands in blocks, with arrays that are used again.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resample } from "@splinewire/bsplines";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { denoise } from "@splinewire/wavelets";
import { expect, test } from "vitest";
import { noise, peakError } from "#testing";
import { commandLine } from "#testing/command";

function withSong(encoding) {
  const cli = commandLine();
  const channels = [1, 2].map((seed) =>
    noise(200_001, seed).map((value, n) => 0.05 * value + 0.5 * Math.sin((seed * n) / 9)),
  );
  const format = encoding === "float64" ? "csv" : "wav";
  const { bytes } = writeSignal(sampledSignal(channels, { rate: 44100 }), format, { encoding });
  writeFileSync(join(cli.folder, `a.${format}`), bytes);
  return {
    cli,
    song: readSignal(bytes),
    read: (name, rate) => readSignal(readFileSync(join(cli.folder, name)), { rate }),
  };
}

function expectNear({ channels }, expected, tolerance) {
  expect(channels.map(({ length }) => length)).toEqual(expected.map(({ length }) => length));
  for (const [k, samples] of channels.entries())
    expect(peakError(samples, expected[k])).toBeLessThan(tolerance);
}

test.each([48000, 44107, 8001])(
  "16 bits to %i Hz: exact as .npy, and within single precision as WAV",
  (rate) => {
    const { cli, song, read } = withSong("pcm16");
    const { channels } = resample(song, { rate });
    for (const name of ["b.npy", "b.wav"]) cli.ok(`resample a.wav ${name} --rate ${rate}`);
    expectNear(read("b.npy", rate), channels, 1e-9);
    expectNear(read("b.wav"), channels, 1e-6);
  },
);

test.each(["undecimated", "decimated"])(
  "a %s denoising in blocks is the library's, even over its input",
  (transform) => {
    const { cli, song, read } = withSong("pcm24");
    const expected = song.channels.map((samples) => denoise(samples, { transform }));
    const { channels } = JSON.parse(
      cli.ok(`wavelet denoise a.wav a.wav --encoding float64 --json --transform ${transform}`),
    );
    expect(channels.map(({ noise: level }) => level)).toEqual(expected.map(({ noise: level }) => level));
    expectNear(
      read("a.wav"),
      expected.map(({ values }) => values),
      1e-14,
    );
  },
);

test("a NaN deep in a file is refused by its place, and nothing is written", () => {
  const { cli, read } = withSong("float32");
  const bytes = readFileSync(join(cli.folder, "a.wav"));
  bytes.writeFloatLE(Number.NaN, bytes.length - 4 - 8 * 50_000);
  writeFileSync(join(cli.folder, "a.wav"), bytes);
  expect(cli.refusal("wavelet denoise a.wav b.wav")).toMatch(/Sample 150000 of channel 1 .* is NaN/);
  expect(() => read("b.wav")).toThrow(/ENOENT/);
});

test("a long table becomes an array with every digit", () => {
  const { cli, song, read } = withSong("float64");
  cli.ok("convert a.csv b.npy");
  expect(song.rate).toBe(44100);
  expectNear(read("b.npy", 1), song.channels, Number.MIN_VALUE);
});
