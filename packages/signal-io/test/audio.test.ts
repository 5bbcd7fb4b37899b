import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, peakError, steps, survivesDamage } from "#testing";
import * as io from "../src/index.ts";
import { reading, writtenBy } from "./reading.ts";

const wav = (channels, encoding, more = {}) =>
  io.writeSignal({ ...sampledSignal(channels, { rate: 44100 }), ...more }, "wav", { encoding }).bytes;
const hiss = (count, length = 5000) =>
  steps(count).map((k) => noise(length, k + 1).map((value) => 0.9 * value));
const tones = (count, length) =>
  steps(count).map((k) => steps(length).map((n) => 0.5 * Math.sin(0.05 * (k + 1) * n)));

async function decoded(bytes, options = {}) {
  await io.loadDecoder(bytes);
  return reading(bytes, options);
}

const flacOf = (context, source, flags = "") =>
  writtenBy(
    context,
    `flac --no-padding ${flags} -o o.flac i.wav`.replace("  ", " "),
    { "i.wav": source },
    "o.flac",
  );

test("a compressed file says that its decoder must be loaded first", (context) => {
  expect(() => reading(flacOf(context, wav(hiss(1), "pcm16")))).toThrow(/await loadDecoder/);
});

test.for([
  ["-b 8", "aiff"],
  ["-b 16", "aiff"],
  ["-b 24", "aiff"],
  ["-b 32", "aifc"],
  ["-e float -b 32", "aifc"],
  ["-e float -b 64", "aifc"],
  ["-b 8", "flac"],
  ["-b 16", "flac"],
  ["-b 24", "flac"],
])("SoX's %s %s reads as SoX reads it", async ([flags, ending], context) => {
  const file = writtenBy(
    context,
    `sox i.wav ${flags} o.${ending}`,
    { "i.wav": wav(hiss(3), "pcm32") },
    `o.${ending}`,
  );
  const back = writtenBy(context, `sox i.${ending} -e float -b 64 o.wav`, { [`i.${ending}`]: file }, "o.wav");
  expect(await decoded(file)).toMatchObject({ rate: 44100, values: reading(back).values, warnings: [] });
});

test("FLAC is lossless, with tags around it, and damage is refused", async (context) => {
  const source = wav(hiss(2, 20000), "pcm24");
  const file = flacOf(context, source, "-8");
  const tagged = Buffer.concat([
    Buffer.from("ID3\x03\0\0\0\0\0\x04...."),
    file,
    Buffer.from("TAG".padEnd(128)),
  ]);
  const { values } = reading(source);
  for (const bytes of [file, tagged]) expect(await decoded(bytes)).toMatchObject({ values, warnings: [] });

  const cut = file.subarray(0, file.length >> 1);
  expect(() => reading(cut)).toThrow(/cut short.*--partial/);
  const [part] = reading(cut, { partial: true }).values;
  expect(part).toEqual(values[0].slice(0, 8192));
  const flipped = Buffer.from(file);
  flipped[30000] ^= 1;
  expect(() => reading(flipped)).toThrow(/damaged/);
});

test.for([
  [1, "-b 128"],
  [2, "-V 2"],
  [2, "-p --resample 22.05 --add-id3v2 --tt title"],
  [1, "--resample 8"],
])(
  "MP3 of %i channels from LAME %s has the length and the samples that LAME decodes",
  async ([count, flags], context) => {
    const file = writtenBy(
      context,
      `lame -b 64 ${flags} i.wav o.mp3`,
      { "i.wav": wav(tones(count, 30000), "pcm16") },
      "o.mp3",
    );
    const back = reading(writtenBy(context, "lame --decode i.mp3 o.wav", { "i.mp3": file }, "o.wav"));
    const { rate, values, warnings } = await decoded(file);
    expect([rate, warnings]).toEqual([back.rate, []]);
    // Each decoder rounds to 16 bits, and the peak is a half.
    expect(peakError(values.flat(), back.values.flat())).toBeLessThan(3 / 2 ** 14);
    expect(reading(file.subarray(0, -1500)).warnings).toEqual([expect.stringMatching(/cut short/)]);
  },
);

test.for(["pcm16", "float32"])(
  "a speaker layout survives in %s, as FLAC's encoder sees it too",
  async (encoding, context) => {
    const speakers = ["FL", "FR", "FC", "BC"];
    const file = wav(hiss(4), encoding, { speakers });
    expect(Buffer.from(file).readUInt32LE(40)).toBe(0x107);
    const read = reading(file);
    expect(read.speakers).toEqual(speakers);
    const bySox = reading(writtenBy(context, "sox i.wav -e float -b 64 o.wav", { "i.wav": file }, "o.wav"));
    expect(peakError(bySox.values.flat(), read.values.flat())).toBeLessThan(1e-7);
    const flac = flacOf(context, wav(hiss(4), "pcm16", { speakers }), "--channel-map=none");
    expect((await decoded(flac)).speakers).toEqual(speakers);

    const written = (channel) => io.writeSignal(reading(file, { channel }), "wav");
    expect(reading(written("0,3").bytes).speakers).toEqual(["FL", "BC"]);
    expect(written("3,0").warnings).toEqual([expect.stringMatching(/layout \(BC, FL\)/)]);
  },
);

test("what there is of a cut WAV or AIFF file is read on request", (context) => {
  const source = wav(hiss(2, 100), "pcm16");
  for (const file of [source, writtenBy(context, "sox i.wav o.aiff", { "i.wav": source }, "o.aiff")]) {
    const cut = file.subarray(0, -41);
    expect(() => reading(cut)).toThrow(/cut short.*--partial/);
    expect(reading(cut, { partial: true })).toMatchObject({
      values: reading(source).values.map((samples) => samples.slice(0, 89)),
      warnings: [expect.stringMatching(/cut short/)],
    });
  }
});

test.for([
  ["sox i.wav o.aifc", "o.aifc"],
  ["flac --no-padding -o o.flac i.wav", "o.flac"],
  ["lame -b 64 i.wav o.mp3", "o.mp3"],
])("damage to the file from %s gives data or a clear refusal", async ([command, result], context) => {
  const file = writtenBy(context, command, { "i.wav": wav(tones(2, 300), "pcm16") }, result);
  await io.loadDecoder(file);
  survivesDamage(file, (bytes) => io.readSignal(bytes, { partial: true }), { numRuns: 400 });
});

test.each([
  ["OggS\0\x02", /Ogg audio/],
  ["\0\0\0\x20ftypM4A ", /MP4 or M4A/],
  [`${"MATLAB 7.3 MAT-file".padEnd(124)}\0\x02IM`, /MATLAB 7\.3.*save -v7/],
  ["\x89HDF\r\n\x1a\n", /HDF5/],
  ["$date today $end\n1 2\n3 4", /VCD/],
])("a file that begins %j is refused by its format's name", (head, name) => {
  expect(() => reading(Buffer.from(head, "latin1"))).toThrow(name);
});
