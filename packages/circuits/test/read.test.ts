import { readFileSync } from "node:fs";
import { join } from "node:path";
import { frequencyResponse, parseFilter } from "@splinewire/core-filters";
import { complex } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { peakError, steps, survivesDamage } from "#testing";
import { readResponse } from "../src/index.ts";
import { simulate } from "./ngspice.ts";
import { relativeError, sweepOf, valuesOf } from "./sweeps.ts";

const read = (text, options) => readResponse(Buffer.from(text), options);
const sweep = sweepOf("cheby1:4:3k:1dB", { count: 61 });
const points = valuesOf(sweep).map(([re, im], k) => {
  const [f, ratio, rad] = [sweep.frequencies[k], sweep.gains[k], sweep.phases[k]];
  const deg = (rad * 180) / Math.PI;
  return { k, f, re, im, ratio, rad, deg, db: 20 * Math.log10(ratio), unwrapped: deg > 0 ? deg - 360 : deg };
});
const tableOf = (heading, cells, separator = ",") =>
  [heading, ...points.map((point) => cells(point).join(separator))].filter(Boolean).join("\n");

function expectTheSweep(response) {
  expect(peakError(response.frequencies, sweep.frequencies)).toBeLessThan(1e-12);
  expect(relativeError(valuesOf(response), valuesOf(sweep))).toBeLessThan(1e-12);
}

describe("tables", () => {
  test.each([
    ["Frequency (Hz),Gain (dB),Phase (deg)", (p) => [p.f, p.db, p.deg]],
    ["freq_khz,phase_rad,mag_linear", (p) => [p.f / 1e3, p.rad, p.ratio]],
    ["f [MHz],Re(H),Im(H)", (p) => [p.f / 1e6, p.re, p.im]],
    ["omega (rad/s),gain_dB,phaseDeg", (p) => [2 * Math.PI * p.f, p.db, p.unwrapped]],
    ["log10(f),Gain (dB),Phase (°)", (p) => [Math.log10(p.f), p.db, p.deg]],
    [
      "#,Frequency (Hz),Amplitude (Vpp),Gain (dB),Phase (°)",
      (p) => [p.k + 1, p.f, 0.2, p.db, p.deg],
      { channel: 0 },
    ],
    ["Frequency (Hz),Vin (V),Vout (V),Phase (deg)", (p) => [p.f, 2, 2 * p.ratio, p.deg]],
    [
      "Frequency (Hz),CH2 Amplitude(dB),CH3 Amplitude(dB),CH2 Phase(Deg),CH3 Phase(Deg)",
      (p) => [p.f, 1, p.db, 2, p.deg],
      { channel: "CH3" },
    ],
    [
      "Frequency (Hz),Channel 1 Magnitude (dB),Channel 2 Magnitude (dB),Channel 2 Phase (deg)",
      (p) => [p.f, 6, p.db + 6, p.deg],
      { channel: "channel 2/channel 1" },
    ],
    ["freq_rad_s,Gain (%),Phase (mrad)", (p) => [2 * Math.PI * p.f, 100 * p.ratio, 1e3 * p.rad]],
    ["Angular frequency (1/s),Attenuation (dB),Phase (deg)", (p) => [2 * Math.PI * p.f, -p.db, p.deg]],
    ["freqkHz,Insertion loss (dB),phaseDeg", (p) => [p.f / 1e3, p.db, p.deg]],
    ["f (Hz),Input amplitude (V),Output amplitude (mV),Phase (deg)", (p) => [p.f, 2, 2e3 * p.ratio, p.deg]],
    ["Frequency,Gain,Phase", (p) => [p.k % 2 ? `${p.f / 1e3} kHz` : `${p.f} Hz`, `${p.db} dB`, `${p.deg}°`]],
    ["A title\nFrequency,Gain,Note,Phase,", (p) => [`${p.f} Hz`, `${p.db} dB`, "ok", `${p.deg} deg`, ""]],
    ["f,H", (p) => [p.f, `${p.re}${p.im < 0 ? "" : "+"}${p.im}i`]],
    ["Hz,dB,deg", (p) => [p.f, p.db, p.deg]],
    ["", (p) => [Math.log10(p.f), p.ratio, p.rad], { frequencyUnit: "log10", form: "ratio-radians" }],
  ])("%j is read with no warning", (heading, cells, options) => {
    const response = read(tableOf(heading, cells), options);
    expectTheSweep(response);
    expect(response.warnings).toEqual([]);
  });

  test.each([
    ["dB and degrees", (p) => [p.f, p.db, p.deg]],
    ["dB and degrees", (p) => [p.f, p.db, p.unwrapped]],
    ["dB and radians", (p) => [p.f, p.db, p.rad]],
    ["ratio and degrees", (p) => [p.f, p.ratio, p.deg]],
    ["ratio and radians", (p) => [p.f, p.ratio, p.rad]],
    ["real and imaginary", (p) => [p.f, p.re, p.im]],
  ])("with no header, %s are told from the values", (form, cells) => {
    const response = read(tableOf("", cells, " "));
    expectTheSweep(response);
    expect(response.warnings).toEqual([expect.stringContaining(`is read as ${form}`)]);
  });

  test("S21 is the usual channel, and an instrument's mark for no value is left out", () => {
    const table = tableOf("Freq(Hz),S11(dB),S11(deg),S21(dB),S21(deg)", (p) => [p.f, -p.k, 2, p.db, p.deg]);
    const response = read(`${table}\n2e5,1,2,9.91e37,9.91e37`);
    expectTheSweep(response);
    expect(response.warnings).toEqual([
      expect.stringContaining("s21 is read"),
      expect.stringContaining("1 of 62 points"),
    ]);
  });

  test("a rawfile of vdb and vp is one channel", () => {
    const head = `Title: t\nPlotname: AC Analysis\nFlags: complex\nNo. Variables: 3\nNo. Points: 61\nVariables:\n\t0\tfrequency\tfrequency\n\t1\tvdb(out)\tdecibel\n\t2\tvp(out)\tphase\nValues:\n`;
    expectTheSweep(
      read(head + points.map((p) => ` ${p.k}\t${p.f},0\n\t${p.db},0\n\t${p.rad},0\n`).join("\n")),
    );
  });

  test("falling frequencies, decimal commas and a preamble are read", () => {
    const rows = points.toReversed().map(({ f, db, deg }) => [f, db, deg].join(";").replaceAll(".", ","));
    expectTheSweep(
      read(["Messung vom Dienstag", "Frequenz [Hz];Betrag [dB];Phase [Grad]", ...rows].join("\r\n")),
    );
  });

  test("a gain alone has no phase, and what is left out is said", () => {
    const response = read("f (Hz),gain (dB)\n0,0\n10,0\n20,\n100,-20\n");
    expect([response.phases, [...response.gains]]).toEqual([undefined, [1, 0.1]]);
    expect(response.warnings.join()).toMatch(/2 of 4 points are left out/);
  });

  test("of several channels, the one that is read is named", () => {
    const response = read(
      tableOf("Freq (Hz),A gain (dB),A phase (deg),B gain (dB),B phase (deg)", (p) => [
        p.f,
        p.db,
        p.deg,
        0,
        0,
      ]),
    );
    expectTheSweep(response);
    expect(response.warnings).toEqual([
      "The file has 2 channels, and a is read. Choose with --channel from 0 (a), 1 (b).",
    ]);
  });

  test.each([
    ["time (s),v\n0,1\n1,2\n2,3", /step through time/],
    ["no numbers here", /not a frequency response/],
    ["f (Hz),gain (dB)\n-500,0\n0,0\n500,0", /negative/],
  ])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));
});

const S2P = tableOf("! remark\n# kHz S DB R 50", (p) => [p.f / 1e3, -1, 0, p.db, p.deg, -2, 0, -3, 0], " ");
const LTSPICE = tableOf("Freq.\tV(in)\tV(out)", (p) => [p.f, "(0dB,0°)", `(${p.db}dB,${p.deg}°)`], "\t");

describe("Touchstone", () => {
  const others = (count) => Array(count).fill("1 0").join(" ");
  test.each([
    ["a two-port with noise figures", `${S2P}\n1 0.7 0.6 50 0.4\n2 0.8 0.5 60 0.4`],
    [
      "the default options",
      tableOf("#", (p) => [p.f / 1e9, others(1), p.ratio, p.deg, others(2)], " "),
      { name: "a.S2P" },
    ],
    ["a one-port", tableOf("# hz z ri r 2", (p) => [p.f, p.re / 2, p.im / 2], " ")],
    [
      "a three-port",
      tableOf("# Hz S RI R 50", (p) => [p.f, others(3), "\n", p.re, p.im, others(2), "\n", others(3)], " "),
    ],
    [
      "version 2",
      `${tableOf("[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Reference] 50\n75\n[Number of Frequencies] 61\n[Network Data]", (p) => [p.f, others(2), p.re, "\n", p.im, others(1)], " ")}\n[End]`,
    ],
    [
      "an upper triangle",
      tableOf(
        "[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Upper\n[Network Data]",
        (p) => [p.f, others(1), p.re, p.im, others(4)],
        " ",
      ),
    ],
  ])("%s is read", (_, text, options) => {
    const response = read(text, options);
    expectTheSweep(response);
    expect(response.warnings).toEqual([]);
  });

  test("another parameter can be chosen, and a file that is cut short is refused", () => {
    expect(read(S2P, { channel: "s12" }).gains[0]).toBeCloseTo(10 ** -0.1, 14);
    expect(() => read(S2P.slice(0, -5))).toThrow(/line 63 a frequency has 7 numbers/);
  });
});

test("LTspice's export is read in either form and any encoding, and its steps can be chosen", () => {
  for (const encoding of ["latin1", "utf8", "utf16le"])
    expectTheSweep(readResponse(Buffer.from(LTSPICE, encoding)));
  const run = (name, factor) =>
    tableOf(
      `Step Information: R=${name}  (Run: 1/2)`,
      (p) => [p.f, `${factor * p.re},${factor * p.im}`],
      "\t",
    );
  const stepped = ["Freq.\tV(a)", run("1K", 2), run("2K", 1)].join("\n");
  expectTheSweep(read(stepped, { run: 1 }));
  expect(read(stepped).warnings.join()).toMatch(/2 runs.*0 \(R=1K\), 1 \(R=2K\)/);
});

test("what ngspice writes is read: rawfiles in binary and text, wrdata and print", (context) => {
  const commands =
    "op\nwrite op.raw\nac dec 5 10 100k\nwrite binary.raw\nset filetype=ascii\nwrite text.raw\nwrdata data.txt v(out)\nset wr_vecnames\nwrdata named.txt v(out)\nset width=200\nprint v(out) > print.txt\nprint vdb(out) vp(out) > polar.txt";
  const folder = simulate(context, "t\nV1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u", commands);
  const truth = frequencyResponse(
    parseFilter("1/(1+s/1000)"),
    steps(21).map((k) => 10 ** (1 + k / 5)),
  );
  for (const name of ["binary.raw", "text.raw", "data.txt", "named.txt", "print.txt", "polar.txt"])
    expect(relativeError(valuesOf(readResponse(readFileSync(join(folder, name)))), truth), name).toBeLessThan(
      1e-12,
    );
  const raw = readFileSync(join(folder, "binary.raw"));
  expect(
    relativeError(valuesOf(readResponse(raw, { channel: "in/out" })), truth.map(complex.inverse)),
  ).toBeLessThan(1e-12);
  expect(() => readResponse(readFileSync(join(folder, "op.raw")))).toThrow(/no AC analysis/);
  survivesDamage(raw, readResponse, { numRuns: 300 });
});

test.each([
  ["Touchstone", S2P],
  ["LTspice's export", LTSPICE],
  ["a table", tableOf("f (Hz),gain (dB),phase (deg)", (p) => [p.f, p.db, p.deg])],
  ["a table with no header", tableOf("", (p) => [p.f, p.re, p.im])],
  ["a table with units in its cells", tableOf("f,H", (p) => [`${p.f} kHz`, `${p.k}-${p.ratio}j`])],
])("damaged %s is read, or refused in a sentence", (_, text) => {
  survivesDamage(Buffer.from(text.split("\n").slice(0, 12).join("\n")), readResponse, { numRuns: 500 });
});
