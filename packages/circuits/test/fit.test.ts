import { readFileSync } from "node:fs";
import { frequencyResponse, parseFilterJson } from "@splinewire/core-filters";
import { designDac } from "@splinewire/esplines";
import { describe, expect, test } from "vitest";
import { corpusPath, noise, steps } from "#testing";
import { fitResponse, readResponse } from "../src/index.ts";
import { BENCH_NOISE, errorAgainst, relativeError, sweepOf, valuesOf } from "./sweeps.ts";

describe("the corpus", () => {
  /** The error is of the roots alone, over every point. */
  function fitOf(context, name, options = {}) {
    const response = readResponse(readFileSync(corpusPath(context, `responses/${name}`)));
    const fit = fitResponse(response, options);
    const count = response.frequencies.filter((frequency) => frequency <= (options.to ?? Infinity)).length;
    expect(fit.poles.every(([re]) => re < 0)).toBe(true);
    const [fitted, data] = [frequencyResponse(fit, response.frequencies), valuesOf(response).slice(0, count)];
    return {
      ...fit,
      plainError: relativeError(fitted, data),
      reversedError: relativeError(
        fitted,
        data.map(([re, im]) => [re, -im]),
      ),
    };
  }

  test.for([
    "ltspice-ac-cm.txt",
    "ltspice-ac-dm.txt",
    "ngspice-137mhz-bandpass.s2p",
    "skrf-bandpass-450-550mhz.s2p",
    "skrf-ring-slot.s2p",
  ])("%s is met to 1e-6 with six poles, and with no more if the order is chosen", (name, context) => {
    for (const order of [6, undefined]) {
      const { plainError, poles, warnings } = fitOf(context, name, { order });
      expect([plainError < 1e-6, poles.length <= 6, warnings]).toEqual([true, true, []]);
    }
  });

  // The least possible errors, by SciPy's least_squares from several starts, are 0.368% and 8.23%.
  test.for([
    ["siglent-bode-dm.csv", { order: 3, to: 1e6 }, 0.0037],
    ["owon-rc-bandpass-b.csv", { order: 2 }, 0.083],
    ["owon-rc-bandpass-b.csv", {}, 0.03],
  ])("%s with %j is within %f", ([name, options, limit], context) => {
    const { plainError, error } = fitOf(context, name, options);
    expect([plainError < limit, error]).toEqual([true, expect.closeTo(plainError, 9)]);
  });

  test("the Rigol sweep counts a lag as positive, and fits once that is undone", (context) => {
    const { warnings, reversedError, deadTime } = fitOf(context, "rigol-ds1054z-script.csv");
    expect(warnings.join()).toMatch(/phase has the wrong sign/);
    expect([reversedError < 0.05, deadTime]).toEqual([true, 0]);
  });
});

const FORMS = [
  "rc:1:1k",
  "cheby1:5:3k:0.5dB",
  "ellip:7:5k:0.1dB:60dB",
  "butter:10:1k",
  "butter:3:300:highpass",
  "butter:4:900Hz-1.1kHz:bandstop",
  "a-weighting",
  "(s-3000)/(s+3000)/(1+s/20000)",
];

test.each(FORMS)("%s is found again from exact data, with its own numbers of roots", (form) => {
  const sweep = sweepOf(form);
  const fit = fitResponse(sweep);
  expect([fit.poles.length, fit.zeros.length, fit.warnings]).toEqual([
    sweep.filter.poles.length,
    sweep.filter.zeros.length,
    [],
  ]);
  expect(errorAgainst(fit, sweep.filter, [1, 777, 1e6])).toBeLessThan(1e-6);
});

test.each(
  FORMS.flatMap((form) => [
    [form, 1],
    [form, 2],
  ]),
)("with a bench's noise, the fit to %s is nearer the truth than the data (seed %i)", (form, seed) => {
  const sweep = sweepOf(form, { seed });
  const fit = fitResponse(sweep);
  expect(errorAgainst(fit, sweep.filter, sweep.frequencies)).toBeLessThan(BENCH_NOISE / 2);
  expect(fit.poles.length).toBeLessThanOrEqual(sweep.filter.poles.length + 2);
  expect([fit.deadTime, fit.warnings]).toEqual([0, []]);
  expect(fit.error / BENCH_NOISE).toBeCloseTo(1, 0.5);
});

test.each([
  ["butter:4:5k", 5e-6],
  ["butter:4:5k", 1e-3],
  ["ellip:5:5k:0.1dB:60dB", 1e-4],
  ["(s-3000)/(s+3000)/(1+s/20000)", 1e-4],
])("%s with a dead time of %f s is parted from it", (form, delay) => {
  const sweep = sweepOf(form, { seed: 3, delay });
  const fit = fitResponse(sweep);
  expect(Math.abs(fit.deadTime - delay)).toBeLessThan(1e-8);
  expect(errorAgainst(fit, sweep.filter, sweep.frequencies)).toBeLessThan(BENCH_NOISE / 2);
  expect(fit.warnings).toEqual([expect.stringMatching(/dead time of .*leaves out/)]);
  expect(fitResponse(sweep, { deadTime: delay })).toMatchObject({ deadTime: delay, warnings: [] });
});

test("a noise floor and wild points are named, and leave the fit true even below the floor", () => {
  const sweep = sweepOf("cheby1:5:3k:0.5dB", { seed: 4, floor: 1e-4 });
  for (const [k, factor] of [
    [20, 3],
    [21, 0.5],
    [90, 1e-3],
    [119, 1.2],
  ])
    sweep.gains[k] *= factor;
  sweep.phases[50] += Math.PI;
  const fit = fitResponse(sweep);
  expect([fit.poles.length, fit.zeros.length]).toEqual([5, 0]);
  expect(errorAgainst(fit, sweep.filter, sweep.frequencies)).toBeLessThan(BENCH_NOISE / 2);
  expect(fit.warnings).toEqual([
    expect.stringMatching(/^5 wild points .* 25.1 Hz, 26.3 Hz, 100 Hz/),
    expect.stringMatching(/noise floor at -7\d dB from .* to 100 kHz/),
  ]);
  expect(fit.measuredBand[1]).toBeLessThan(15e3);
});

test.each(["cheby1:5:3k:0.5dB", "a-weighting", "(s+3000)/(s+300)/(1+s/20000)"])(
  "from its gain alone, %s gets its minimum phase",
  (form) => {
    const { phases: _, ...sweep } = sweepOf(form, { seed: 5 });
    const fit = fitResponse(sweep);
    expect(errorAgainst(fit, sweep.filter, sweep.frequencies)).toBeLessThan(BENCH_NOISE);
    expect(fit.warnings).toEqual([expect.stringMatching(/assumed to be minimum-phase/)]);
  },
);

test("a narrow resonance in a dense sweep is not passed over", () => {
  const sweep = sweepOf("(s^2+30s+1.6e9)/(s^2+10s+1.6e9)/(1+s/20000)", {
    seed: 6,
    frequencies: steps(19000, 10, 0.5),
  });
  expect(errorAgainst(fitResponse(sweep), sweep.filter, steps(9, 6364, 0.5))).toBeLessThan(0.01);
});

test("a poor fit says where, and so does one to data that are only noise", () => {
  const sweep = sweepOf("ellip:7:5k:0.1dB:60dB", { seed: 7 });
  expect(fitResponse(sweep, { order: 3 }).warnings.join()).toMatch(
    /The fit is poor. It misses the data from [\d.]+ k?Hz to [\d.]+ kHz, by up to \d+%/,
  );
  expect(fitResponse(sweep, { order: 3, to: 1000 })).toMatchObject({
    warnings: [],
    measuredBand: [10, expect.closeTo(1000, 6)],
  });
  const random = {
    frequencies: steps(60, 1),
    gains: noise(60).map((value) => 1.1 + value),
    phases: noise(60, 2).map((value) => 3 * value),
  };
  expect(fitResponse(random).warnings.join()).toMatch(/The fit is (poor|doubtful)/);
});

test("an unstable system still gets a stable filter, and a warning", () => {
  const fit = fitResponse(sweepOf("1e6/(s-1000)/(s+30000)", { seed: 8 }));
  expect([fit.poles.every(([re]) => re < 0), fit.warnings.length > 0]).toEqual([true, true]);
});

test.each([
  [{ order: 41 }, /order must be a whole number from 0 to 40/],
  [{ from: 1e6 }, /needs 4 frequencies, and there are 0. The data go from 10 Hz to 100 kHz/],
  [{ from: 100, to: 10 }, /band must rise/],
  [{ order: 20, to: 20 }, /order 20 needs 21 frequencies/],
])("%j is refused", (options, message) => {
  expect(() => fitResponse(sweepOf("rc:1:1k"), options)).toThrow(message);
});

test("decibels in place of ratios are refused", () => {
  expect(() => fitResponse({ frequencies: [1, 2, 3, 4], gains: [0, -1, -2, -3] })).toThrow(/not decibels/);
});

test.each([2e-9, 12e-9, 30e-9])(
  "a narrow RF band-pass behind %f s of cable has its own six poles",
  (delay) => {
    const frequencies = steps(201, 400e6, 0.35e6);
    const fit = fitResponse(
      sweepOf("cheby1:6:425MHz-445MHz:0.5dB:bandpass", { seed: 3, delay, frequencies }),
    );
    expect([fit.poles.length, fit.deadTime / delay]).toEqual([6, expect.closeTo(1, 2)]);
  },
);

test.each([
  [41, 5],
  [41, 25],
  [201, 25],
])("among %i points, a notch with a Q of %i is known by its skirts", (count, q) => {
  const sweep = sweepOf(`(s^2+${200 / q}*s+4e7)/(s^2+${6300 / q}*s+4e7)`, { seed: 2, count });
  const fit = fitResponse(sweep);
  expect([fit.poles.length, fit.warnings]).toEqual([2, []]);
  expect(errorAgainst(fit, sweep.filter, sweep.frequencies)).toBeLessThan(BENCH_NOISE);
});

test("a correction warns where the fit that it rests on is poor, also by way of JSON", () => {
  const sweep = sweepOf("cheby1:5:10k:1dB", { frequencies: steps(200).map((k) => 10 * 1.06 ** k) });
  const warningsAt = (order) => {
    const smoothing = parseFilterJson(JSON.stringify(fitResponse(sweep, { order })));
    return designDac({ smoothing, rate: 48e3 }).warnings?.join() ?? "";
  };
  expect(warningsAt(3)).toMatch(/relies on the fit from .* where it misses the data/);
  expect(warningsAt(5)).not.toContain("relies");
});
