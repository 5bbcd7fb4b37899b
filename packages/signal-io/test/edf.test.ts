import { expect, test } from "vitest";
import { survivesDamage } from "#testing";
import * as io from "../src/index.ts";

/** Lays out a file by the standard. A signal has one entry for each record: codes, or annotation text. */
function edf(signals, { size = 2, kind = "EDF+C", duration = 1, records = signals[0].records.length } = {}) {
  const pad = (width, ...values) => values.map((value) => String(value).padEnd(width)).join("");
  const each = (width, pick) => pad(width, ...signals.map(pick));
  const countOf = ({ records: [first] }) => (typeof first === "string" ? 30 : first.length);
  const header = [
    size === 2 ? pad(8, 0) : "\xffBIOSEMI",
    pad(80, "MCH-0234567 F 02-MAY-1951 Haagse_Harry", "Startdate 02-MAR-2002 PSG-1234 NN Telemetry03"),
    pad(8, "02.03.02", "10.00.00", 256 * (signals.length + 1)),
    pad(44, kind) + pad(8, records, duration) + pad(4, signals.length),
    each(16, ({ label }) => label) + each(80, () => "") + each(8, ({ unit = "uV" }) => unit),
    ...[0, 1, 2, 3].map((k) => each(8, ({ range = [-100, 100, -100, 100] }) => range[k])),
    each(80, () => "") + each(8, countOf) + each(32, () => ""),
  ];
  const data = signals[0].records.flatMap((_, record) =>
    signals.map((signal) => {
      const [stored, bytes] = [signal.records[record], Buffer.alloc(size * countOf(signal))];
      if (typeof stored === "string") bytes.write(stored);
      else for (const [n, code] of stored.entries()) bytes.writeIntLE(code, n * size, size);
      return bytes;
    }),
  );
  return Buffer.concat([Buffer.from(header.join(""), "latin1"), ...data]);
}

const notes = (...records) => ({ label: "EDF Annotations", records });
const fast = {
  label: "EEG",
  unit: "µV",
  range: [0, 10, -50, 50],
  records: [
    [-50, 0],
    [50, 10],
  ],
};
const slow = { label: "Temp", unit: "degC", records: [[36], [37]] };
const events = notes(
  "+0.5\x14\x14\0+1.25\x152\x14Apnée\x14Snore\x14\0",
  "+1.5\x14\x14\0+0.75\x14Lights off\x14\0",
);
const values = (signal) => signal.channels.map((channel) => [...channel]);

test.each([2, 3])("samples of %i bytes come in physical units, at each channel's own rate", (size) => {
  const bytes = edf([fast, events, slow], { size });
  const signal = io.readSignal(bytes, { channel: "eeg" });
  expect(signal).toMatchObject({ rate: 2, start: 0.5, unit: "µV", channelNames: ["EEG"] });
  expect(values(signal)).toEqual([[0, 5, 10, 6]]);
  expect(values(io.readSignal(bytes, { channel: 1 }))).toEqual([[36, 37]]);
  expect(() => io.readSignal(bytes)).toThrow("--channel 0 for 2 Hz; --channel 1 for 1 Hz");
  expect(io.describeSignal(bytes)).toMatchObject({ rate: null, channelList: [{ rate: 2 }, { rate: 1 }] });
});

test("annotations come in order of time, without the records' own stamps", () => {
  expect(io.readAnnotations(edf([fast, events]))).toEqual([
    { time: 0.75, label: "Lights off" },
    { time: 1.25, duration: 2, label: "Apnée" },
    { time: 1.25, duration: 2, label: "Snore" },
  ]);
  const alone = edf([events], { duration: 0 });
  expect(io.readAnnotations(alone)).toHaveLength(3);
  expect(() => io.readSignal(alone)).toThrow(/no channels/);
});

test("a repeated label must be chosen by index, and different units stay with their channels", () => {
  const bytes = edf([slow, { ...slow, unit: "degF" }, slow]);
  expect(() => io.readSignal(bytes, { channel: "Temp" })).toThrow(/0 and 1 and 2 share the name/);
  const warnings = [];
  const signal = io.readSignal(bytes, { channel: "1,0", onWarning: (text) => warnings.push(text) });
  expect(signal).toMatchObject({ unit: "", channelNames: ["Temp (degF)", "Temp (degC)"] });
  expect(warnings).toEqual([expect.stringMatching(/different units/)]);
});

test("a discontinuous file keeps its timing, once a fill is chosen", () => {
  const resumingAt = (time) => edf([slow, notes("+0\x14\x14\0", `+${time}\x14\x14\0`)], { kind: "EDF+D" });
  expect(() => io.readSignal(resumingAt(4))).toThrow(/stops from 1 s to 4 s.*--gaps/);
  expect(values(io.readSignal(resumingAt(4), { gaps: "linear" }))).toEqual([[36, 36.25, 36.5, 36.75, 37]]);
  expect(values(io.readSignal(resumingAt(2), { gaps: "nan" }))).toEqual([[36, Number.NaN, 37]]);
  expect(values(io.readSignal(resumingAt(1)))).toEqual([[36, 37]]);
  expect(() => io.readSignal(resumingAt(0))).toThrow(/starts before/);
  expect(() => io.readSignal(resumingAt(2e8), { gaps: "zero" })).toThrow(/limit/);
});

test.each([
  ["unset", edf([fast], { records: -1 }), [0, 5, 10, 6], []],
  ["too large", edf([fast], { records: 99999999 }), [0, 5, 10, 6], [/cut short/]],
  ["stale", edf([fast], { records: 1 }), [0, 5, 10, 6], [/not closed/]],
  ["right, in a file cut within a record", edf([fast]).subarray(0, -1), [0, 5], [/cut short/]],
  ["right, with reserved room after", Buffer.concat([edf([fast]), Buffer.alloc(40)]), [0, 5, 10, 6], []],
])("the whole records are read when their count is %s", (_, bytes, samples, expected) => {
  const warnings = [];
  const { channels } = io.readSignal(bytes, { onWarning: (warning) => warnings.push(warning) });
  expect([...channels[0]]).toEqual(samples);
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test("a file with no whole record is refused, and one with blank identities is read", () => {
  expect(() => io.describeSignal(edf([fast]).subarray(0, 514))).toThrow(/cut short/);
  expect(io.describeSignal(edf([fast], { kind: "" }).fill(" ", 8, 168)).length).toBe(4);
});

test("records of no duration hold one sample each, at the record's own time", () => {
  const beats = [
    { label: "RR", records: [[10], [20], [50]] },
    notes("+0\x14\x14", "+1\x14\x14beat\x14", "+4\x14\x14"),
  ];
  const bytes = edf(beats, { kind: "EDF+D", duration: 0 });
  expect(io.readAnnotations(bytes)).toEqual([{ time: 1, label: "beat" }]);
  expect(() => io.readSignal(bytes)).toThrow(/no sample rate/);
  expect([...io.readSignal(bytes, { evenRate: 1 }).channels[0]]).toEqual([10, 20, 30, 40, 50]);
});

test("nothing about the patient comes out", () => {
  const bytes = edf([fast, events]);
  const everything = [io.readSignal(bytes), io.describeSignal(bytes), io.readAnnotations(bytes)];
  expect(JSON.stringify(everything)).not.toMatch(/Harry|0234567|1951|2002|PSG/);
});

test.each(["EDF+C", "EDF+D"])("a damaged %s file gives data or a clear refusal", (kind) => {
  survivesDamage(edf([fast, events], { kind }), (bytes) => {
    io.readSignal(bytes, { channel: 0, gaps: "linear" });
    io.readAnnotations(bytes);
  });
});
