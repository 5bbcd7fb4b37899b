// Each structure is rebuilt here from its equations in the manual.
import { frequencyResponse } from "@splinewire/core-filters";
import { expect, test } from "vitest";
import { corpusPath, peakError, readJson, scipy, steps } from "#testing";
import { designModulator } from "../src/index.ts";
import { chainOf } from "../src/modulator/chain.ts";
import { scaledCoefficients } from "../src/modulator/coefficients.ts";
import { designLoop } from "../src/modulator/loop.ts";
import { meanSquareInBand } from "../src/modulator/noise-transfer.ts";
import { specify } from "../src/modulator/options.ts";

const rate = 1;

/** What integrator i, counted from 0, integrates. */
function drive({ structure, a, g, b, c }, x, i, u, v) {
  const fromEnd = a.length - i;
  const resonance = fromEnd % 2 === 0 ? g[g.length - fromEnd / 2] * x[i + 1] : 0;
  const chained = structure.endsWith("fb")
    ? (i > 0 ? c[i - 1] * x[i - 1] : 0) - a[i] * v
    : c[i] * (i > 0 ? x[i - 1] : -v);
  return chained - resonance + b[i] * u;
}

function quantizerInput({ structure, a, b, c }, x, u) {
  const chained = structure.endsWith("fb")
    ? c.at(-1) * x.at(-1)
    : a.reduce((sum, gain, i) => sum + gain * x[i], 0);
  return chained + b.at(-1) * u;
}

/** One clock in discrete time. It gives the next states and the quantiser's input. */
function clock(coefficients, x, u, quantize) {
  const { structure, a } = coefficients;
  const isPrompt = (i) =>
    structure === "crff" ? i % 2 === 1 : structure === "crfb" && (a.length - i) % 2 === 0;
  const outputs = (v) => x.map((state, i) => (isPrompt(i) ? state + drive(coefficients, x, i, u, v) : state));
  const y = quantizerInput(coefficients, outputs(0), u);
  const v = quantize(y);
  const seen = outputs(v);
  return [seen.map((state, i) => (isPrompt(i) ? state : state + drive(coefficients, seen, i, u, v))), y];
}

const quantizer = (levels) => (y) =>
  Math.max(-1, Math.min(1, (2 * Math.round(((y + 1) * (levels - 1)) / 2)) / (levels - 1) - 1));
const scaled = (options) => scaledCoefficients(designLoop(specify({ rate, ...options })), 0.3);
const BANDS = [
  ...steps(8, 1).map((order) => ({ order, osr: 2 ** (order + 2) })),
  { order: 4, optimalZeros: false },
  { order: 6, center: 0.03, osr: 128 },
  { order: 8, center: 0.3, osr: 1024 },
];

test.each(["cifb", "crfb", "ciff", "crff"])("%s has its NTF, and passes the input unchanged", (structure) => {
  for (const band of BANDS) {
    const coefficients = scaled({ ...band, structure });
    const { ntf } = designLoop(specify({ rate, ...band })).filters;
    const moved = structure.startsWith("ci") ? ntf.zeros.map(([, im]) => [1, im]) : ntf.zeros;
    expect(coefficients.ntf).toEqual({ ...ntf, zeros: moved });
    const respond = (input, error) => {
      let x = coefficients.a.map(() => 0);
      return steps(1500).map((n) => {
        const added = n === 0 ? error : 0;
        const [next, y] = clock(coefficients, x, n === 0 ? input : 0, (value) => value + added);
        x = next;
        return y + added;
      });
    };
    const frequencies = steps(51, 0, 0.01);
    const [noise, signal] = [respond(0, 1), respond(1, 0)].map((taps) =>
      frequencyResponse({ taps, delay: 0, rate }, frequencies),
    );
    expect(
      peakError(noise, frequencyResponse(coefficients.ntf, frequencies)),
      JSON.stringify(band),
    ).toBeLessThan(1e-9);
    expect(
      peakError(
        signal,
        frequencies.map(() => 1),
      ),
    ).toBeLessThan(1e-12);
  }
});

test.for(["fb", "ff"])(
  "%s is the analog loop filter, from the input and from the DAC",
  (structure, context) => {
    const cases = BANDS.map((band, k) => {
      const options = {
        ...band,
        structure,
        pulse: [
          [0, 1],
          [0.4, 1.4],
          [1.5, 2],
        ][k % 3],
      };
      const coefficients = scaled(options);
      const rest = coefficients.a.map(() => 0);
      const units = rest.map((_, i) => rest.with(i, 1));
      return {
        filter: designLoop(specify({ rate, ...options })).filters.analogLoopFilter,
        A: rest.map((_, i) => units.map((x) => drive(coefficients, x, i, 0, 0))),
        B: rest.map((_, i) => [drive(coefficients, rest, i, 1, 0), drive(coefficients, rest, i, 0, -1)]),
        C: units.map((x) => quantizerInput(coefficients, x, 0)),
        D: [quantizerInput(coefficients, rest, 1), coefficients.k0],
      };
    });
    const frequencies = [1e-4, 0.011, 0.2, 3];
    const program = `
import numpy as np
response = lambda A, B, C, D, s: np.array(C) @ np.linalg.solve(s * np.eye(len(A)) - A, B) + D
result = [[response(*map(case.get, "ABCD"), 2j * np.pi * f) for f in given["frequencies"]] for case in given["cases"]]`;
    for (const [k, responses] of scipy(context, program, { cases, frequencies }).entries()) {
      for (const [f, wanted] of frequencyResponse(cases[k].filter, frequencies).entries())
        expect(peakError(responses[f], [wanted, wanted])).toBeLessThan(1e-11);
    }
  },
);

/** A sweep from the band's centre to its edge, which the scaling did not see. */
const sweepOf =
  ({ center = 0, osr }, amplitude, length) =>
  (time) =>
    amplitude *
    Math.min(1, time / 500) *
    Math.cos(2 * Math.PI * (center + time / length / (center > 0 ? 8 : 4) / osr) * time + 1);

test.each([
  { order: 5, osr: 32, structure: "crfb" },
  { order: 4, osr: 64, structure: "cifb", stateLimit: 0.5 },
  { order: 7, osr: 256, structure: "ciff", levels: 5, outOfBandGain: 2 },
  { order: 6, osr: 64, structure: "crff", center: 0.125 },
])("the states of %j use their range, and stay within it", (options) => {
  const { levels = 2, stateLimit = 1 } = options;
  const { coefficients } = designModulator({ rate, ...options });
  const tone = sweepOf(options, coefficients.inputLimit, 40000);
  let x = coefficients.a.map(() => 0);
  let peaks = x;
  for (let n = 0; n < 40000; n++) {
    [x] = clock(coefficients, x, tone(n), quantizer(levels));
    peaks = peaks.map((peak, i) => Math.max(peak, Math.abs(x[i])));
  }
  expect(Math.max(...peaks)).toBeLessThan(stateLimit);
  expect(Math.min(...peaks)).toBeGreaterThan(stateLimit / 2);
});

test.each([
  { order: 3, osr: 32, structure: "fb", pulse: [0.5, 1.5] },
  { order: 4, osr: 32, structure: "ff", pulse: [1.25, 1.75], levels: 4 },
  { order: 4, osr: 32, structure: "fb", pulse: [0, 1], center: 0.1 },
])("the states of %j do so between the samples too", (options) => {
  const { levels = 2, pulse } = options;
  const { coefficients, compensation, analogFullScale } = designModulator({ rate, ...options });
  const tone = sweepOf(options, coefficients.inputLimit * analogFullScale, 6000);
  const outputs = [];
  const dac = (time) =>
    outputs[Math.floor(time - pulse[0])] * ((time - pulse[0]) % 1 < pulse[1] - pulse[0]) || 0;
  let x = coefficients.a.map(() => 0);
  let peaks = x;
  const step = 1 / 8;
  for (let n = 0; n < 6000; n++) {
    const early = compensation.taps.reduce((sum, tap, k) => sum + tap * (outputs[n - 1 - k] ?? 0), 0);
    outputs.push(
      quantizer(levels)(
        quantizerInput(coefficients, x, tone(n)) - coefficients.k0 * dac(n - step / 2) - early,
      ),
    );
    // The midpoint rule, whose steps end on the DAC's edges.
    for (let time = n; time < n + 1; time += step) {
      const advance = (from, at, by) =>
        x.map((state, i) => state + by * drive(coefficients, from, i, tone(at), dac(time + step / 2)));
      x = advance(advance(x, time, step / 2), time + step / 2, step);
      peaks = peaks.map((peak, i) => Math.max(peak, Math.abs(x[i])));
    }
  }
  expect(Math.max(...peaks)).toBeLessThan(1);
  expect(Math.min(...peaks)).toBeGreaterThan(0.5);
});

test("MATLAB's fifth-order NTF gives MATLAB's CRFB coefficients, and the same noise as ours", (context) => {
  const { ABCD } = readJson(corpusPath(context, "modulators/fifth-order.json"));
  const program = `
import numpy as np
M = np.array(given)
result = [np.linalg.eigvals(A) for A in (M[:5, :5], M[:5, :5] + np.outer(M[:5, 6], M[5, :5]))]`;
  const [zeros, poles] = scipy(context, program, ABCD);
  const ntf = { zeros, poles, gain: 1, delay: 0, rate };
  // Its zeros lie about 0.5% further out than Legendre's roots.
  const angles = zeros
    .map(([re, im]) => Math.atan2(im, re))
    .filter((angle) => angle > 0)
    .sort((a, b) => a - b);
  const ours = designLoop(specify({ order: 5, osr: 32, rate }));
  const { a, g } = chainOf({ ...ours, angles, filters: { ntf } }, "crfb");
  // In that matrix, the second integrator of a resonator also has the first one's row.
  const theirs = steps(5).map((i) => ABCD[i][5] - (i === 2 || i === 4 ? ABCD[i - 1][5] : 0));
  expect(peakError([...a, ...g], [...theirs, -ABCD[1][2], -ABCD[3][4]])).toBeLessThan(1e-11);
  const excessDb = 10 * Math.log10(ours.meanSquare / meanSquareInBand(ntf, ours.specification.band));
  expect(excessDb).toBeLessThan(0.05);
});
