import { expect, test } from "vitest";
import { steps, survivesDamage } from "#testing";
import * as io from "../src/index.ts";
import { clock, reading } from "./reading.ts";

const lines = (count, line) => steps(count).map(line).join("\n");
const LEFT = [500, 538, 571, 493, 600];
const RIGHT = [584, 598, 497, 580, 551];
const log = (line) => lines(5, (n) => line(LEFT[n], RIGHT[n], clock(100 * n)));

test.each([
  ["an arrow", log((a, b, t) => `${t} -> ${a},${b}`)],
  ["an arrow and spaces", log((a, b, t) => `${t} -> ${a} ${b}`)],
  ["an arrow and tabs", log((a, b, t) => `${t} -> ${a}\t${b}`)],
  ["brackets and a date", log((a, b, t) => `[2024-03-01 ${t}] ${a},${b}`)],
  ["only a space", log((a, b, t) => `${t} ${a},${b}`)],
  ["a tuple", log((a, b, t) => `${t} -> (${a},${b})`)],
  ["a greeting first", `${clock(0)} -> Ready\n${log((a, b, t) => `${t} -> ${a};${b}`)}`],
])("a serial log with stamps and %s", (_, text) => {
  expect(reading(text)).toMatchObject({ rate: 10, values: [LEFT, RIGHT], warnings: [] });
});

test.each([
  ["commas", log((a, b) => `left:${a},right:${b}`), ""],
  ["spaces and units", log((a, b) => `left = ${a} mV right = ${b} mV`), "mV"],
  ["a line for each", log((a, b) => `>left:${a}\n>right:${b}`), ""],
  ["stamps", log((a, b, t) => `${t} -> left: ${a}V | right: ${b}V`), "V"],
  ["ESP-IDF's prefix", lines(5, (n) => `I (${300 + 100 * n}) ADC: left=${LEFT[n]} right=${RIGHT[n]}`), ""],
  ["Zephyr's prefix", log((a, b, t) => `[${t},000] <inf> main: left=${a} right=${b}`), ""],
  [
    "a meter that changes its range",
    log((a, b) => `left: ${a} mV, right: ${b > 500 ? `${b} mV` : `0.${b} V`}`),
    "mV",
  ],
  ["a stamped heading", `${clock(0)} -> left,right\n${log((a, b, t) => `${t} -> ${a},${b}`)}`, ""],
  ["a setting above", `Sample rate: 10 Hz\n${log((a, b) => `left:${a}\tright:${b}`)}`, ""],
])("a serial log with labels and %s", (_, text, unit) => {
  const expected = { rate: 10, unit, channelNames: ["left", "right"], values: [LEFT, RIGHT], warnings: [] };
  expect(reading(text, { fallbackRate: /rate/.test(text) ? 1 : 10 })).toMatchObject(expected);
});

test("two kinds of line may share a label", () => {
  expect(
    reading(
      log((a, b) => `Accel X: 1, Y: ${a}\nGyro X: 2, Y: ${b}`),
      { rate: 1 },
    ),
  ).toMatchObject({
    channelNames: ["Accel X", "Accel X: Y", "Gyro X", "Gyro X: Y"],
    values: [Array(5).fill(1), LEFT, Array(5).fill(2), RIGHT],
  });
});

test("a list that passes for grouped thousands draws a warning", () => {
  expect(reading("0.0 500,584,590\n0.1 538,598,567").warnings).toEqual([
    expect.stringMatching(/read as one number/),
  ]);
});

test("a label that is absent from a line is a gap", () => {
  const text = "a:1,b:2\na:3\na:5,b:6";
  expect(() => reading(text, { rate: 1 })).toThrow(/Line 2 has no value.*\(b\)/);
  expect(reading(text, { rate: 1, gaps: "linear" }).values[1]).toEqual([2, 4, 6]);
});

test.each([
  ["an index", `%Sample Rate = 250.0 Hz\n${lines(600, (n) => `${n % 256}, ${n}.5`)}`, 256],
  ["a named index", `Sample rate,250\nindex,v\n${lines(600, (n) => `${(n + 90) % 201},${n}.5`)}`, 201],
  ["a 16-bit clock", `time (ms),v\n${lines(600, (n) => `${(65000 + 4 * n) % 65536},${n}.5`)}`, 65536],
  [
    "a signed 32-bit clock",
    `micros,v\n${lines(600, (n) => `${(2 ** 31 - 9000 + 4000 * n) | 0},${n}.5`)}`,
    2 ** 32,
  ],
])("%s that wraps is counted on", (_, text, modulus) => {
  const { rate, values, warnings } = reading(text);
  expect([rate, values]).toEqual([250, [steps(600, 0.5)]]);
  expect(warnings.at(-1)).toMatch(`wraps at ${modulus},`);
});

test("a row lost at the wrap is still noticed", () => {
  const rows = steps(400).filter((n) => n !== 255);
  expect(() => reading(`fs=100\nn,v\n${rows.map((n) => `${n % 256},7`).join("\n")}`)).toThrow(
    /gap: line 258/,
  );
});

test.each([
  ["a sawtooth", (n) => 300 + Math.floor(7.3 * (n % 60))],
  ["an even ramp", (n) => 3 * n],
  ["a ramp of volts", (n) => n / 8],
])("with a rate given, %s in the first column is a channel", (_, first) => {
  const { values, warnings } = reading(
    lines(150, (n) => `${first(n)}  590`),
    { rate: 100 },
  );
  expect(values).toEqual([steps(150).map(first), Array(150).fill(590)]);
  expect(warnings).toEqual([expect.stringMatching(/read as a channel/)]);
  expect(
    reading(
      lines(150, (n) => `${10 * n}  590`),
      { rate: 100 },
    ).values,
  ).toHaveLength(1);
});

test.each([
  [
    "Audacity's alternate lines",
    `x.txt   2 channels (stereo)\nLeft channel then Right channel on alternate lines.\nSample Rate: 10 Hz. Sample values on linear scale.\n\n${log((a, b) => `${a}\n${b}`)}`,
    {},
    0,
  ],
  [
    "a column of names",
    `t,name,v\n${lines(10, (k) => `${(k >> 1) / 10},${"xy"[k % 2]},${[LEFT, RIGHT][k % 2][k >> 1]}`)}`,
    {},
    1,
  ],
  [
    "a column of numbers",
    `t,ch,v\n${lines(10, (k) => `${(k >> 1) / 10},${k % 2},${[LEFT, RIGHT][k % 2][k >> 1]}`)}`,
    {},
    1,
  ],
  [
    "Audacity's two blocks",
    `Sample Rate: 10 Hz.\n\nLeft Channel.\n\n${LEFT.join("\n")}\n\nRight Channel.\n\n${RIGHT.join("\n")}`,
    {},
    0,
  ],
  [
    "the option, beside times",
    lines(10, (k) => `${(k >> 1) / 10}\t${[LEFT, RIGHT][k % 2][k >> 1]}`),
    { rate: 10, interleaved: 2 },
    0,
  ],
  ["names and no time", log((a, b) => `x,${a}\ny,${b}`), { rate: 10 }, 1],
  ["the option", log((a, b) => `${a}\n${b}`), { rate: 10, interleaved: 2 }, 0],
])("interleaved channels are told by %s", (_, text, options, warningCount) => {
  const { rate, values, warnings } = reading(text, options);
  expect([rate, values, warnings.length]).toEqual([10, [LEFT, RIGHT], warningCount]);
});

test("a peak-detect capture keeps both its envelopes, and other pairs draw a warning", () => {
  const level = (n) => Math.round(100 * Math.sin(0.4 * n));
  const pairs = (spread) =>
    `in s,C1 in V\n${lines(24, (k) => `${((k >> 1) * 1e-6).toExponential(4)},${level(k >> 1) + spread(k)}`)}`;
  expect(
    reading(
      pairs((k) => (k % 2 ? 10 : -10)),
      { evenRate: 1e6 },
    ),
  ).toMatchObject({
    channelNames: ["C1 min", "C1 max"],
    values: [-10, 10].map((spread) => steps(12).map((n) => level(n) + spread)),
  });
  expect(reading(pairs((k) => k % 3)).warnings[0]).toMatch(/--interleaved 2/);
});

test("rows stamped by a coarse clock, or in batches, are even samples", () => {
  const ticks = lines(60, (n) => `${clock(Math.round(15.625 * Math.floor(n / 1.5625)))},${n}`);
  const packets = lines(200, (n) => `${clock(40 * (n >> 2) + ((n >> 2) % 5) + (n % 4 > 1))},${n}`);
  for (const [text, options] of [
    [ticks, {}],
    [ticks, { evenRate: 100 }],
    [packets, {}],
  ]) {
    const { rate, values, warnings } = reading(text, options);
    expect([rate, values[0]]).toEqual([100, steps(values[0].length)]);
    expect([values[0].length, warnings.at(-1)]).toEqual([
      text.split("\n").length,
      expect.stringMatching(/batches/),
    ]);
  }
});

test("logic levels are held, on request or by an analyser's names", () => {
  const changes = (name) => `Time [s],${name}\n0,0\n0.0003,1\n0.0004,0\n0.0007,1\n0.0008,1`;
  const held = [[0, 0, 0, 1, 0, 0, 0, 1, 1]];
  expect(reading(changes("Channel 0"), { evenRate: 1e4 }).values).toEqual(held);
  expect(reading(changes("SCL"), { evenRate: 1e4, between: "hold" })).toMatchObject({
    values: held,
    warnings: [],
  });
  const joined = reading(changes("SCL"), { evenRate: 1e4 });
  expect([joined.values[0][1], joined.warnings]).toEqual([
    expect.closeTo(1 / 3, 12),
    [expect.stringMatching(/--between hold/)],
  ]);
  expect(reading(changes("SCL"), { evenRate: 2e3, between: "hold" }).warnings[0]).toMatch(
    /3 of the 5 rows fall between/,
  );
});

test("an empty cell in a single column is a missing sample", () => {
  expect(() => reading('1\n""\n""\n4', { rate: 1 })).toThrow(/Line 2 has no value/);
  for (const text of ['1\n""\n""\n4\n5', "1\n\n\n4\n5", "a,b\n1,9\n,\n,\n4,2\n5,7"])
    expect(reading(text, { rate: 1, gaps: "linear" }).values[0]).toEqual([1, 2, 3, 4, 5]);
  expect(reading("a,b\n1,9\n,\n4,2\n5,7", { rate: 1 }).warnings).toEqual([
    expect.stringMatching(/Line 3 is empty/),
  ]);
});

test.each([
  [
    "LabVIEW with no time column",
    "Channels\t2\t\t\nSamples\t3\t3\t\nDate\t2020/01/02\t2020/01/02\t\nY_Unit_Label\tN\tg\t\nX0\t0.0E+0\t0.0E+0\t\nDelta_X\t0.000500\t0.000500\t\n***End_of_Header***\t\t\t\nX_Value\tforce\taccel\tComment\n\t0.1\t4.0\n\t0.2\t5.0\n\t0.3\t7.0",
    2000,
    ["force (N)", "accel (g)"],
  ],
  [
    "a scope's source",
    "Source,CH1,\nVertical Units,V,\nSampling Period,5.0E-05,\nWaveform Data,\n0,1,\n5e-5,2,\n9.999999e-5,4,",
    20000,
    ["CH1"],
  ],
  [
    "names in quotes",
    'DEF="Zeit" t / s\t"Weg" s_1 / m\t"Spannung" U_1 / V\n0\t1\t2\n0,1\t3\t4',
    10,
    ["Weg (m)", "Spannung (V)"],
  ],
  [
    "zero bytes after lines",
    "Zeit\tA\tB\r\n\0Sekunden\t( mV )\t( V )\r\n\x000\t1\t2\r\n2\t3\t4",
    0.5,
    ["A (mV)", "B (V)"],
  ],
])("the header of %s gives the rate, names and units", (_, text, rate, channelNames) => {
  expect(reading(text)).toMatchObject({ rate, channelNames });
});

test("a stated rate wins if the times allow it, and is reported if they do not", () => {
  const table = (step, time) => `Sample interval,${step}\nt,v\n${lines(400, (n) => `${time(n)},1`)}`;
  expect(reading(table("5e-5", (n) => (n * 4.9999999e-5).toExponential(9)))).toMatchObject({
    rate: 20000,
    warnings: [],
  });
  expect(reading(table("2.083333e-5", (n) => n / 48000)).rate).toBe(48000);
  expect(reading(table("5e-5", (n) => n / 1000))).toMatchObject({
    rate: 1000,
    warnings: [expect.stringMatching(/states 20 kHz, but/)],
  });
});

test("stray text is skipped with a warning, and text in one channel does not stop another", () => {
  expect(reading("t,a\n0,1\n0.1,2\nMARK\n0.2,3")).toMatchObject({
    values: [[1, 2, 3]],
    warnings: [expect.stringMatching(/Line 4 has "MARK"/)],
  });
  expect(() => reading("1\n2\nMARK\n3", { rate: 1 })).toThrow(/Line 3.*--skip-text/);
  expect(reading("1\n2\nMARK\n3", { rate: 1, skipText: true }).values).toEqual([[1, 2, 3]]);
  const logic = "t,a,b\n0,0,1\n0.1,1,1\n0.2,0,1\n0.3,1,X";
  expect(() => reading(logic)).toThrow(/Line 5 has "X".*--gaps/);
  expect(reading(logic, { channel: "a" })).toMatchObject({ values: [[0, 1, 0, 1]], warnings: [] });
  expect(reading(logic, { gaps: "zero" })).toMatchObject({
    values: [
      [0, 1, 0, 1],
      [1, 1, 1, 0],
    ],
    warnings: [expect.stringMatching(/"X"/)],
  });
});

test("each run of a stepped simulation can be chosen", () => {
  const run = (k) =>
    `Step Information: R=${k}K  (Step: ${k}/2)\n${lines(3, (n) => `${n}e-3\t${10 * k + n}`)}`;
  const text = `time\tV(out)\n${run(1)}\n${run(2)}`;
  expect(reading(text)).toMatchObject({
    values: [[10, 11, 12]],
    warnings: [expect.stringMatching(/0 \(R=1K\), 1 \(R=2K\)/)],
  });
  expect(reading(text, { run: 1 })).toMatchObject({
    channelNames: ["V(out)"],
    values: [[20, 21, 22]],
    warnings: [],
  });
  expect(() => reading(text, { run: 2 })).toThrow(/no run 2/);
  expect(() => reading("t,a\n0,1\n0.1,2", { run: 1 })).toThrow(/only run 0/);
});

test.each([
  "Freq.\tV(out)\n1\t(-1dB,-5°)\n10\t(-3dB,-45°)\n100\t(-20dB,-84°)",
  "Frequency (Hz),Gain (dB)\n100,0\n200,-1\n300,-3",
  "Frequency (Hz),Gain (dB)\n300,0\n200,-1\n100,-3",
  "* Freq(Hz) SPL(dB) Phase(degrees)\n0.5 70 1\n1.0 71 2\n1.5 70 3",
  "# MHz S DB R 50\n1.0 -3 10\n1.5 -4 20\n2.0 -5 30",
])("the frequency response %j draws a warning", (text) => {
  expect(reading(text, { rate: 1 }).warnings[0]).toMatch(/frequency response/);
});

test.each(["t,F", "time,speed (rad/s)", "Time (s),Frequency (Hz)"])(
  "a rising quantity under %s is a signal",
  (heading) => {
    expect(reading(`${heading}\n0,1\n0.01,2\n0.02,4`)).toMatchObject({
      rate: 100,
      values: [[1, 2, 4]],
      warnings: [],
    });
  },
);

test("tuples are rows, a value may be restated, and a unit that changes is refused", () => {
  expect(reading("(1.5, 2)\n(-3, 4)\n(0, 5)", { rate: 1 }).values).toEqual([
    [1.5, -3, 0],
    [2, 4, 5],
  ]);
  expect(reading("RH: 40%  Temp: 20.0°C 68.0°F\nRH: 41%  Temp: 25.0°C 77.0°F", { rate: 1 }).values).toEqual([
    [40, 41],
    [20, 25],
    [68, 77],
  ]);
  expect(() => reading("a: 1 V\na: 2 V\na: 3 A\na: 4 V", { rate: 1 })).toThrow(/Line 3 has "3 \(A\)"/);
});

test("a stated rate may have commas between its thousands", () => {
  expect(reading("# Sample rate: 44,100 Hz\nleft,right\n0.1,0.2\n0.7,0.4\n0.3,0.1").rate).toBe(44100);
  expect(reading("# fs = 1,000,000 Hz\n0.1\n0.7\n0.3").rate).toBe(1e6);
});

test("a second table under another heading is not joined to the first, nor are Octave's variables", () => {
  const block = (name, value) => `Index   ${name}\n------\n${lines(20, (n) => `${n}\t${value}`)}`;
  const text = `${block("v(out)", 1.5)}\n\n${block("i(v2)", 2.5)}`;
  expect(reading(text, { rate: 1 })).toMatchObject({
    channelNames: ["v(out)"],
    values: [Array(20).fill(1.5)],
    warnings: [expect.stringMatching(/Lines 24.*footer/)],
  });
  expect(reading(text, { rate: 1, firstLine: 24 })).toMatchObject({
    channelNames: ["i(v2)"],
    values: [Array(20).fill(2.5)],
  });
  expect(() => reading("# Created by Octave 8\n# name: fs\n1000\n# name: x\n1\n2")).toThrow(
    /several variables/,
  );
});

test.each([
  log((a, b, t) => `${t} -> ${a},${b}`),
  log((a, b, t) => `[${t}] left: ${a} mV, right=${b}`),
  `t,name,v\n${lines(10, (k) => `${(k >> 1) / 10},${"xy"[k % 2]},${k}`)}`,
  "time\tV\nStep Information: R=1\n0\t1\n1e-3\t2\nStep Information: R=2\n0\t3\n1e-3\t4",
])("damage to %j gives data or a clear refusal", (text) => {
  survivesDamage(Buffer.from(text), (bytes) => io.readSignal(bytes, { gaps: "zero" }));
});
