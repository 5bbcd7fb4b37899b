import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyzeNetlist } from "@splinewire/circuits";
import { applyFilter, customFilter, frequencyResponse, parseFilter } from "@splinewire/core-filters";
import { analogFilter, designDac, evaluate, hold } from "@splinewire/esplines";
import { complex, parseQuantity, sampledSignal } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { noise, peakError, steps } from "#testing";
import { exportSpice, transientDeck } from "../src/index.ts";
import { rate } from "./designs.ts";
import { workbench } from "./tools.ts";

const ANALOG = {
  ...Object.fromEntries(
    [
      "butter:5:20kHz",
      "ellip:7:20kHz:0.1dB:80dB",
      "cheby1:8:1kHz:1dB",
      "cheby2:4:3MHz:60dB",
      "butter:3:0.5Hz:highpass",
      "butter:6:9kHz-11kHz:bandpass",
      "bessel:4:45Hz-55Hz:bandstop",
      "rc:3:8kHz",
    ].map((form) => [form, parseFilter(form)]),
  ),
  "all-pass": customFilter({
    zeros: [1e4, [2e3, 9e3], [2e3, -9e3]],
    poles: [-1e4, [-2e3, 9e3], [-2e3, -9e3]],
    gain: -7,
  }),
  "real zeros": customFilter({ zeros: [300, -5e4], poles: [-10, -1e5], gain: 0.02 }),
  "a gain": customFilter({ gain: 3 }),
};
const rowsOf = (folder, name) =>
  readFileSync(join(folder, name), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
const MANTISSAS = {
  E24: "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91"
    .split(" ")
    .map((digits) => digits * 10),
  E96: steps(96).map((k) => Math.round(100 * 10 ** (k / 96))),
};

describe.for(Object.keys(ANALOG))("%s", (name) => {
  test.for([undefined, "E24", "E96"])(
    "with %s values, ngspice finds the stated filter to 0.01 dB, in phase too",
    (series, context) => {
      const { files, filter, deviation } = exportSpice(ANALOG[name], { name: "dut", series });
      const corner = complex.abs(filter.poles[0] ?? [1, 0]) / (2 * Math.PI);
      const sweep = `sweep\n.include dut.cir\nX1 a b dut\nV1 a 0 ac 1\n.control\nset numdgt=12\nac dec 23 ${corner / 20} ${corner * 20}\nwrdata ac.txt v(b)\nquit\n.endc\n.end\n`;
      const { run, folder } = workbench(context, { ...files, "sweep.cir": sweep });
      const deck = run("ngspice -b dut_test.cir");
      expect([deck.status, /^PASS$/m.test(deck.text), /warning|error/i.test(deck.text)], deck.text).toEqual([
        0,
        true,
        false,
      ]);
      run("ngspice -b sweep.cir");
      const rows = rowsOf(folder, "ac.txt");
      const exact = frequencyResponse(
        filter,
        rows.map(([frequency]) => frequency),
      );
      const errors = rows.map(
        ([, re, im], k) => complex.distance([re, im], exact[k]) / (complex.abs(exact[k]) + 1e-7),
      );
      expect(Math.max(...errors)).toBeLessThan(1.15e-3);

      expect(deviation).toBeLessThanOrEqual({ undefined: 0, E24: 1, E96: 0.15 }[series]);
      expect(
        peakError(
          exact,
          frequencyResponse(
            ANALOG[name],
            rows.map(([frequency]) => frequency),
          ),
        ),
      ).toBeLessThanOrEqual({ undefined: 0, E24: 0.15, E96: 0.03 }[series]);
      for (const [, value] of series ? files["dut.cir"].matchAll(/^[RC].* (\S+)$/gm) : [])
        expect(MANTISSAS[series]).toContain(
          Number((100 * Number(value).toExponential().split("e")[0]).toPrecision(9)),
        );
    },
  );
});

describe("op-amps with a gain-bandwidth", () => {
  const design = ANALOG["ellip:7:20kHz:0.1dB:80dB"];
  const passband = steps(400, 50, 50);
  const exported = (gainBandwidth, more) =>
    exportSpice(design, { name: "dut", series: "E96", gainBandwidth, ...more });
  const changeOf = (filter, other) => {
    const [a, b] = [filter, other].map((each) => frequencyResponse(each, passband).map(complex.abs));
    return Math.max(...a.map((gain, k) => Math.abs(20 * Math.log10(gain / b[k]))));
  };

  test.for(
    Object.keys(ANALOG).flatMap((name) => [
      [name, undefined, undefined],
      [name, "E24", undefined],
      [name, "E96", 100],
    ]),
  )(
    "for %s with %s values and %s times the corner, ngspice and the netlist's own analysis agree to 1e-6",
    ([name, series, times], context) => {
      const corner = complex.abs(ANALOG[name].poles.at(-1) ?? [1, 0]) / (2 * Math.PI);
      const { files, filter } = exportSpice(ANALOG[name], {
        name: "dut",
        series,
        gainBandwidth: times && times * corner,
      });
      const circuit = files["dut.cir"];
      const sweep = `sweep\n.include dut.cir\nX1 a b dut\nV1 a 0 ac 1\n.control\nset numdgt=15\nac dec 7 ${corner / 20} ${corner * 200}\nwrdata ac.txt v(b)\nquit\n.endc\n.end\n`;
      const { run, folder } = workbench(context, { "dut.cir": circuit, "sweep.cir": sweep });
      run("ngspice -b sweep.cir");
      const rows = rowsOf(folder, "ac.txt");
      for (const ours of [analyzeNetlist(circuit, { output: "out" }), ...(times ? [filter] : [])])
        expect(
          peakError(
            frequencyResponse(
              ours,
              rows.map(([frequency]) => frequency),
            ),
            rows.map(([, ...value]) => value),
          ),
        ).toBeLessThan(1e-6);
    },
  );

  test("1 MHz moves the elliptic filter by 9.5 dB, and the least that will do is the least", () => {
    const [ideal, slow] = [exported(), exported(1e6)];
    expect([ideal.deviation < 0.1, slow.deviation]).toEqual([true, expect.closeTo(9.55, 1)]);
    expect(slow.warnings).toEqual([expect.stringMatching(/^Op-amps of 1 MHz move the passband by 9.5 dB/)]);
    const least = ideal.leastGainBandwidth;
    expect(changeOf(exported(least).filter, ideal.filter)).toBeLessThan(0.1);
    expect([exported(least).warnings, exported(0.9 * least).deviation > 0.1]).toEqual([[], true]);
  });

  test("a board is the same board with fast op-amps as with ideal ones", () => {
    const board = { tolerance: 0.01, seed: 5 };
    expect(changeOf(exported(1e12, board).filter, exported(undefined, board).filter)).toBeLessThan(1e-4);
  });

  test("the bill of materials has every part of the netlist once, with its value", () => {
    const { files } = exported(5e6);
    const [heading, ...rows] = files["dut_bom.csv"]
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const listed = rows.flatMap(([quantity, kind, value, , names]) => {
      expect(names.split(" ")).toHaveLength(Number(quantity));
      return names.split(" ").map((name) => [name, kind === "Op-amp" ? "dut_opamp" : parseQuantity(value)]);
    });
    const parts = [...files["dut.cir"].split(".ends")[0].matchAll(/^([RCX]\S+) .* (\S+)$/gm)].map(
      ([, name, value]) => [name, Number(value) || value],
    );
    expect([heading[0], listed.sort()]).toEqual(["Quantity", parts.sort()]);
    expect(rows.at(-1).slice(0, 3)).toEqual(["11", "Op-amp", "5M"]);
  });
});

test("the test deck fails when a value is changed", (context) => {
  const { files } = exportSpice(ANALOG["butter:5:20kHz"], { name: "dut", series: "E96" });
  const changed = files["dut.cir"].replace(/^(R.* )(\S+)$/m, (_, start, value) => start + value * 1.02);
  const { status, text } = workbench(context, { ...files, "dut.cir": changed }).run(
    "ngspice -b dut_test.cir",
  );
  expect([status, /^FAIL$/m.test(text)]).toEqual([1, true]);
});

test.for([undefined, "E24"])(
  "the compensated D/A chain with %s values is within 1e-4 of ngspice, and meets its samples",
  (series, context) => {
    const { files, filter } = exportSpice(parseFilter("butter:4:20kHz"), { name: "dut", series });
    const samples = sampledSignal([...Array(40).fill(0), ...noise(60)], { rate, start: 1 / rate });
    const corrected = applyFilter(samples, designDac({ smoothing: filter, rate }));
    const { run, folder } = workbench(context, {
      ...files,
      "run.cir": transientDeck("dut", corrected.channels[0], { rate, stepsPerSample: 256 }),
    });
    run("ngspice -b run.cir");
    const rows = rowsOf(folder, "dut_transient.txt");
    expect(
      peakError(
        rows.map(([, value]) => value),
        evaluate(
          analogFilter(hold(corrected), filter),
          rows.map(([time]) => time),
        ),
      ),
    ).toBeLessThan(1e-4);
    const atSamples = steps(99, 1).map((n) => rows.find(([time]) => time >= (n - 1e-4) / rate)[1]);
    expect(peakError(atSamples, samples.channels[0].subarray(0, 99))).toBeLessThan(2e-3);
  },
);

test("a stage is Sallen–Key up to a Q of 6, and Tow–Thomas above that or with zeros", () => {
  const topologyOf = (q, zeros = []) => {
    const pole = complex.polar(1e4, Math.acos(-0.5 / q));
    const filter = customFilter({ zeros, poles: [pole, complex.conj(pole)] });
    return /Stage 1: (\S+)/.exec(exportSpice(filter, { name: "dut", series: "E24" }).files["dut.cir"])[1];
  };
  expect([topologyOf(5.99), topologyOf(6.01), topologyOf(1, [-3e4])]).toEqual([
    "Sallen-Key",
    "Tow-Thomas",
    "Tow-Thomas",
  ]);
});
