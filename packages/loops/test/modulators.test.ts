import { designModulator, quantize } from "@splinewire/converters";
import { customFilter, frequencyResponse } from "@splinewire/core-filters";
import { evaluate, stepSignal, toneSignal } from "@splinewire/esplines";
import { analyzeLoop, runLoop } from "@splinewire/loops";
import { complex, sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { corpusPath, noise, peakError, readJson, runPython, steps } from "#testing";
import { modulator, secondOrder, sine, span, unitStep } from "./circuits.ts";

test("a drawn fifth-order modulator gives all of MATLAB's bits", (context) => {
  const { ABCD, u, bits } = readJson(corpusPath(context, "modulators/fifth-order.json"));
  const columns = ["x0", "x1", "x2", "x3", "x4", "u", "v"];
  const loop = {
    u: { kind: "input", signal: sampledSignal(u, { rate: 1 }) },
    v: { kind: "quantizer", in: "sum5", bits: 1, range: 2 },
  };
  for (const [i, row] of ABCD.entries()) {
    const used = columns.filter((_, j) => row[j] !== 0);
    for (const name of used)
      loop[`${name}to${i}`] = { kind: "gain", in: name, gain: row[columns.indexOf(name)] };
    loop[`sum${i}`] = { kind: "sum", in: used.map((name) => `${name}to${i}`) };
    if (i < 5) loop[`x${i}`] = { kind: "digitalFilter", in: `sum${i}`, filter: { taps: [1], delay: 1 } };
  }
  const { signals, warnings } = runLoop(loop);
  expect(warnings).toEqual([]);
  expect(signals.v.channels[0]).toHaveLength(8192);
  expect([...signals.v.channels[0]]).toEqual([...bits].map((bit) => 2 * Number(bit) - 1));
  expect(complex.abs(frequencyResponse(analyzeLoop(loop).noiseTransfer, [0.5])[0])).toBeCloseTo(1.5, 3);
});

const ODE = `
import numpy as np
from scipy.integrate import solve_ivp
k1, k2, k0, on, off = given
v, x, between = [], np.zeros(2), []
u = lambda t: 0.3 * np.sin(2 * np.pi * 0.0131 * t + 0.4) * (off - on)
level = lambda t: sum(v[k] for k in range(max(0, int(t) - 1), min(len(v), int(t) + 1)) if k + on < t < k + off)
out = lambda t, x, side: k1 * x[1] + k2 * x[0] + k0 * (u(t) - level(t + side))
for n in range(300):
    v.append(1.0 if out(n, x, -1e-6) >= 0 else -1.0)
    cuts = sorted({0, 0.37, 1, on % 1, off % 1})
    for a, b in zip(cuts, cuts[1:]):
        held = level(n + (a + b) / 2)
        x = solve_ivp(lambda t, x: [u(t) - held, x[0]], (n + a, n + b), x, method="DOP853", rtol=1e-13, atol=1e-13).y[:, -1]
        if b == 0.37: between.append(out(n + b, x, 0))
result = [v, between]
`;

const PULSES = [
  { name: "a full pulse", k: [1, 1.5, 0], pulse: [0, 1] },
  { name: "its first half", k: [2, 2.5, 0], pulse: [0, 0.5] },
  { name: "a late pulse", k: [1, 2, 0.875], pulse: [0.5, 1.5] },
];
const withPulse = ([on, off]) => ({
  delay: on,
  hold: off - on < 1 ? { shape: "return-to-zero", duty: off - on } : {},
});

test.for(PULSES)(
  "a second-order modulator with $name agrees with an ODE solver, and shapes by (1 − 1/z)²",
  ({ k, pulse }, context) => {
    const [bits, between] = runPython(context, "scipy", ODE, [...k, ...pulse]);
    const input = toneSignal(
      [{ frequency: 0.0131, amplitude: 0.3 * (pulse[1] - pulse[0]), phase: 0.4 }],
      span(300),
    );
    const loop = modulator(input, secondOrder(...k), withPulse(pulse));
    const { signals, warnings } = runLoop(loop);
    expect(warnings).toEqual([]);
    expect([...signals.bits.channels[0]]).toEqual(bits);
    expect(peakError(evaluate(signals.filter, steps(300, 0.37)), between)).toBeLessThan(1e-9);

    const { noiseTransfer, signalTransfer } = analyzeLoop(loop);
    const frequencies = [0.001, 0.1, 0.45, 0.999, 1.3];
    const wanted = frequencyResponse({ taps: [1, -2, 1], delay: 0, rate: 1 }, frequencies);
    expect(peakError(frequencyResponse(noiseTransfer, frequencies), wanted)).toBeLessThan(1e-12);
    // The input passes through the loop filter, and its samples are then shaped as the noise is.
    const through = frequencyResponse(secondOrder(...k), frequencies).map((gain, n) =>
      complex.mul(gain, wanted[n]),
    );
    for (const [n, gain] of signalTransfer(frequencies).entries())
      expect(peakError([gain], [through[n]])).toBeLessThan(1e-8);
  },
);

test("uncompensated, it turns unstable at a delay of 0.30438", () => {
  const at = (delay) => analyzeLoop(modulator(unitStep(1), secondOrder(1, 1.5), { delay }));
  expect(at(0).delayMargin).toBeCloseTo(0.30438, 5);
  expect(at(0.2).delayMargin).toBeCloseTo(0.10438, 5);
  expect([at(0.30437).stable, at(0.30439).stable, at(0.30439).delayMargin]).toEqual([true, false, 0]);
  expect(at(0).poles).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test("integrators in parallel leave a pole that no feedback can move, and the loop still counts as stable", () => {
  const { filter: _, ...rest } = modulator(unitStep(1), undefined);
  const found = analyzeLoop({
    ...rest,
    first: { kind: "analogFilter", in: "error", filter: customFilter({ poles: [0], gain: 1.5 }) },
    second: { kind: "analogFilter", in: "error", filter: customFilter({ poles: [0, 0] }) },
    filter: { kind: "sum", in: ["first", "second"] },
  });
  expect([found.stable, found.poles[0], found.noiseTransfer.zeros.length]).toEqual([true, [1, 0], 2]);
  expect(found.delayMargin).toBeCloseTo(0.30438, 5);
  expect(found.warnings).toEqual([expect.stringMatching(/this feedback cannot move it/)]);
});

test.for([
  { order: 5, osr: 32, pulse: [0, 1] },
  { order: 8, osr: 256, pulse: [0.25, 0.75] },
  { order: 3, osr: 64, pulse: [1.2, 2.2] },
  { order: 4, osr: 64, pulse: [0.4, 1.4], center: 2.5e5 },
])("a designed modulator, wired, has the design's NTF: %j", (options) => {
  const rate = 1e6;
  const design = designModulator({ ...options, rate, continuous: true });
  const input = sine((options.center ?? 0) + 1e3, 0.2 * design.analogFullScale, 0.01);
  const loop = {
    ...modulator(input, design.analogLoopFilter, {
      rate,
      ...withPulse(options.pulse),
      quantizer: { in: "corrected" },
    }),
    early: { kind: "digitalFilter", in: "bits", filter: design.compensation },
    less: { kind: "gain", in: "early", gain: -1 },
    corrected: { kind: "sum", in: ["sampler", "less"] },
  };
  const frequencies = [300, 1700, 4e4, 2.49e5, 4.5e5];
  const wanted = frequencyResponse(design.ntf, frequencies);
  for (const [n, gain] of frequencyResponse(analyzeLoop(loop).noiseTransfer, frequencies).entries())
    expect(peakError([gain], [wanted[n]])).toBeLessThan(1e-7);
  expect(runLoop(loop).warnings).toEqual([]);
  const overdriven = {
    kind: "input",
    signal: sine((options.center ?? 0) + 1e3, 1.5 * design.analogFullScale, 0.01),
  };
  expect(runLoop({ ...loop, input: overdriven }).warnings[0]).toMatch(/bits overloaded at [\d.]+ [µm]s/);
});

test("nothing drifts in ten million clocks", () => {
  const clocks = 1e7;
  const level = 0.3125;
  const { signals, warnings } = runLoop(modulator(stepSignal(0, level, span(clocks)), secondOrder(1, 1.5)));
  // The same loop in whole numbers of 1/64, with no rounding at all.
  const [bits] = signals.bits.channels;
  let first = 0;
  let second = 0;
  let wrong = 0;
  let last;
  for (let n = 0; n < clocks; n++) {
    const bit = 2 * second + 3 * first >= 0 ? 1 : -1;
    const slope = 64 * (level - bit);
    if (bit !== bits[n]) wrong++;
    if (n === clocks - 1) last = (second + first / 2 + slope / 8 + 1.5 * (first + slope / 2)) / 64;
    second += first + slope / 2;
    first += slope;
  }
  expect([wrong, warnings]).toEqual([0, []]);
  expect(evaluate(signals.filter, [clocks - 0.5])[0]).toBeCloseTo(last, 12);
});

test("after millions of clocks of a sine, the wire still passes through its samples, which still have their mean", () => {
  const rate = 3.072e6;
  const { analogLoopFilter } = designModulator({ order: 5, osr: 64, rate, continuous: true });
  const { signals } = runLoop(modulator(sine(1000, 0.4, 1), analogLoopFilter, { rate }));
  // So long a run keeps only its bits, and makes the samples again.
  const [samples] = signals.sampler.channels;
  const ends = steps(40, samples.length - 40);
  const times = ends.map((n) => n / rate);
  expect(peakError(evaluate(signals.filter, times), samples.slice(-40))).toBeLessThan(1e-10);
  const amplitudeIn = (first) =>
    complex.sum(
      steps(30720, first).map((n) =>
        complex.polar(
          (signals.bits.channels[0][n] * (1 - Math.cos((2 * Math.PI * (n - first)) / 30720)) ** 2) / 23040,
          (2 * Math.PI * (n % 3072)) / 3072,
        ),
      ),
    );
  expect(complex.distance(amplitudeIn(30720), amplitudeIn(99 * 30720))).toBeLessThan(1e-7);
  expect(complex.abs(amplitudeIn(30720))).toBeCloseTo(0.4, 3);
});

test("error feedback, drawn, is the quantiser's own noise shaping, in each channel", () => {
  const signal = sampledSignal(
    [1, 2].map((seed) => noise(500, seed).map((value) => value / 2)),
    { rate: 48e3 },
  );
  const { signals } = runLoop({
    input: { kind: "input", signal },
    shaped: { kind: "sum", in: ["input", "filtered"] },
    out: { kind: "quantizer", in: "shaped", levels: 33 },
    less: { kind: "gain", in: "shaped", gain: -1 },
    error: { kind: "sum", in: ["out", "less"] },
    filtered: { kind: "digitalFilter", in: "error", filter: { taps: [-2, 1], delay: 1 } },
  });
  expect(signals.out.channels).toEqual(quantize(signal, { levels: 33, shaping: 2 }).signal.channels);
});
