import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { corpusPath, survivesDamage } from "#testing";
import * as io from "../src/index.ts";

const words = (...values) => new Uint8Array(Int16Array.from(values).buffer);
const beside = (files) => ({ companions: (name) => files[name] });
const read = (header, files, options = {}) =>
  io.readSignal(Buffer.from(header), { ...beside(files), ...options });
const values = (signal) => signal.channels.map((channel) => [...channel]);

test.each([
  [16, [1, 0, 0xfe, 0xff, 0, 0x80]],
  [61, [0, 1, 0xff, 0xfe, 0x80, 0]],
  [24, [1, 0, 0, 0xfe, 0xff, 0xff, 0, 0, 0x80]],
  [32, [1, 0, 0, 0, 0xfe, 0xff, 0xff, 0xff, 0, 0, 0, 0x80]],
  [80, [129, 126, 0]],
  [160, [1, 0x80, 0xfe, 0x7f, 0, 0]],
  [212, [1, 0xf0, 0xfe, 0, 0x08]],
])("format %i is read past its byte offset, with NaN for its invalid mark", (format, stored) => {
  const warnings = [];
  const header = `r 1 100\nr.dat ${format}+2 2(-3)/mmHg`;
  const files = { "r.dat": Uint8Array.of(9, 9, ...stored) };
  const signal = read(header, files, { onWarning: (text) => warnings.push(text) });
  expect([signal.rate, signal.unit, values(signal)]).toEqual([100, "mmHg", [[2, 0.5, Number.NaN]]]);
  expect(warnings).toEqual([expect.stringMatching(/NaN for 1 of its 3/)]);
  expect(values(read(header, files, { gaps: "zero" }))).toEqual([[2, 0.5, 0]]);
});

test("signals may lie in several files, with several samples to a frame or a skew", () => {
  const header = "r 3 10 2\na.dat 16x2 1\na.dat 16 1\nb.dat 16:1 1";
  const files = { "a.dat": words(1, 2, 10, 3, 4, 20), "B.DAT": words(0, 7, 8) };
  expect(read(header, files, { channel: 0 })).toMatchObject({
    rate: 20,
    channels: [Float64Array.of(1, 2, 3, 4)],
  });
  expect(values(read(header, files, { channel: "1,2" }))).toEqual([
    [10, 20],
    [7, 8],
  ]);
});

test("a skew counts frames, as in the WFDB library, and a cut record is read on request", () => {
  const files = { "r.dat": words(1, 2, 3, 4, 5, 6) };
  expect(values(read("r 1 10 2\nr.dat 16x2:1 1", files))).toEqual([[3, 4, 5, 6]]);
  expect(() => read("r 1 10 9\nr.dat 16 1", files)).toThrow(/cut short.*--partial/);
  expect(values(read("r 1 10 9\nr.dat 16 1", files, { partial: true }))).toEqual([[1, 2, 3, 4, 5, 6]]);
});

test("a wrong checksum and a missing gain are reported", () => {
  const warnings = [];
  const signal = read(
    "r 1 10 2\nr.dat 16 0 12 0 0 5",
    { "r.dat": words(200, 400) },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(values(signal)).toEqual([[1, 2]]);
  expect(warnings).toEqual([expect.stringMatching(/checksum/), expect.stringMatching(/not calibrated/)]);
});

test.each(["../r.dat", "/data/r.dat", "sub\\r.dat", "C:r.dat", ".r.dat"])(
  "%s is never asked for",
  async (name) => {
    const asked = [];
    const file = { name: "r.hea", bytes: Buffer.from(`r 1\n${name} 16`) };
    await io.gatherCompanions(file, async (wanted) => asked.push(wanted));
    expect(() =>
      io.readSignal(file.bytes, { name: "r.hea", companions: (wanted) => void asked.push(wanted) }),
    ).toThrow(/plain name/);
    expect(asked).toEqual([]);
  },
);

test("refuses by cause", () => {
  expect(() => read("r 1\nr.dat 16", {})).toThrow(/also needs r.dat/);
  expect(() => read("r 1 1 9000000000\nr.dat 16", { "r.dat": words(1) })).toThrow(/r.dat is cut short/);
  expect(() => read("r 1\nr.dat 516", {})).toThrow(/format 516 is not supported/);
  expect(() => read("r/2 1 360 20\na 10\nb 10", {}, { name: "r.hea" })).toThrow(/segments/);
  expect(() => io.readSignal(words(1, 2, 3), { name: "r.dat" })).toThrow(/also needs r.hea/);
});

test("record 100 has the beats that the MIT-BIH directory lists", (context) => {
  const companions = (name) => readFileSync(corpusPath(context, `ecg/${name}`));
  const annotations = io.readAnnotations(companions("100.hea"), { companions });
  const count = (label) => annotations.filter((each) => each.label === label).length;
  expect([annotations.length, ...["N", "A", "V"].map(count)]).toEqual([2274, 2239, 33, 1]);
  expect(annotations.slice(0, 2)).toEqual([
    { time: 18 / 360, label: "+", note: "(N" },
    { time: 77 / 360, label: "N" },
  ]);
});

const clock = Buffer.from("## time resolution: 1000");
const marks = Buffer.concat([
  words(22 << 10, (63 << 10) | clock.length),
  clock,
  words(59 << 10, 1, 2, (5 << 10) | 3, (62 << 10) | 1, 0),
]);
const record = {
  "r.hea": Buffer.from("r 2 360 2\nr.dat 212+1 200(3)/mV 11 0 0 0 0 I\nr.dat 212 200\n"),
  "r.dat": words(1, 2, 3, 4),
  "r.atr": marks,
};

test("annotations follow long skips and their file's own clock", () => {
  expect(io.readAnnotations(record["r.hea"], beside(record))).toEqual([{ time: 65.541, label: "V" }]);
});

test.each(Object.keys(record))("a damaged %s gives data or a clear refusal", (name) => {
  survivesDamage(record[name], (bytes) => {
    const files = { ...record, [name]: bytes };
    io.readSignal(files["r.hea"], { name: "r.hea", ...beside(files) });
    io.readAnnotations(files["r.hea"], beside(files));
  });
});
