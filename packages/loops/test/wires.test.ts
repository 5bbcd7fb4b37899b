// Once a loop has run, each block's output must be what that block makes of its input wires outside any loop.
import { downsample, limitSamples, pwm, sampleWithClock, shapedHold, upsample } from "@splinewire/converters";
import { applyFilter, butterworth, customFilter, digitalFilter } from "@splinewire/core-filters";
import {
  add,
  analogFilter,
  differentiate,
  evaluate,
  hold,
  impulseSignal,
  interpolate,
  modulate,
  realPart,
  reconstruct,
  sample,
  scale,
  shift,
  subtract,
  switchOn,
  toneSignal,
  trigonometricBasis,
} from "@splinewire/esplines";
import { analyzeLoop, runLoop } from "@splinewire/loops";
import { complex, sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { fc, noise, peakError, steps } from "#testing";
import { modulator, secondOrder, sine, span, unitStep } from "./circuits.ts";

const RATE = 1000;
const DURATION = 0.12;
const TIMES = steps(150, 0.000317, 0.0007931);
const record = (rate, count, start = 0) => sampledSignal(noise(count, 3), { rate, start });
const within = (signal) => ({ ...signal, span: span(DURATION) });
const lowPass = butterworth({ order: 2, cutoff: 90 });
const lead = customFilter({ zeros: [-300], poles: [-900], gain: 0.7 });

const INPUTS = {
  sine: sine(37, 1, DURATION),
  "twenty tones": toneSignal(
    steps(20, 11, 53).map((frequency) => ({ frequency, phase: frequency })),
    span(DURATION),
  ),
  step: unitStep(DURATION, 0.0103),
  "spline at another rate": within(interpolate(record(1741.3, 220), { basis: 6 })),
  "filtered square": within(
    analogFilter(hold(sampledSignal([1, -1], { rate: 61.7 }), { boundary: "periodic" }), lowPass),
  ),
  "filtered record that began earlier": within(analogFilter(hold(record(313, 90, -0.1)), lowPass)),
  "modulated spline": within(realPart(modulate(interpolate(record(200, 30)), [0, 900]))),
  pwm: within(pwm(record(730.1, 90)).signal),
  "wire of another loop": runLoop(
    modulator(sine(9, 0.5, DURATION), customFilter({ poles: [0], gain: 777 }), { rate: 777.7 }),
  ).signals.filter,
};
const HOLDS = [
  {},
  { shape: "return-to-zero", duty: 0.3 },
  { shape: "first-order" },
  { shape: "predictive" },
  { basis: 4 },
  { basis: trigonometricBasis(3, 0.4) },
  { jitter: 2e-5, seed: 7 },
  { shape: "return-to-zero", duty: 0.6, jitter: 3e-5 },
];

function outside(block, inputs, output) {
  const [input] = inputs;
  switch (block.kind) {
    case "sum":
      return add(...inputs);
    case "gain":
      return scale(input, block.gain);
    case "analogDelay":
      return shift(input, block.delay);
    case "analogFilter":
      return analogFilter(input, block.filter);
    case "hold":
      return block.basis === undefined ? shapedHold(input, block) : reconstruct(input, block);
    case "sampler":
      return sampleWithClock({ ...input, span: span(DURATION) }, block);
    case "digitalFilter":
      return applyFilter(input, { ...block.filter, rate: output.rate });
    case "limiter":
      return limitSamples(input, block);
    case "upsample":
      return upsample(input, block.factor, block.fill);
    default:
      return downsample(input, block.factor, block.offset);
  }
}

function expectConsistent(loop, tolerance = 1e-10) {
  const { signals } = runLoop(loop);
  const given = (name) =>
    loop[name].kind === "input" && signals[name].kind === "analog"
      ? switchOn(signals[name], 0)
      : signals[name];
  for (const [name, block] of Object.entries(loop).filter(
    ([, { kind }]) => kind !== "input" && kind !== "quantizer",
  )) {
    const actual = signals[name];
    const wanted = outside(block, [block.in].flat().map(given), actual);
    // Outside a loop, a record may start later and end later.
    const valuesOf = (signal) =>
      signal.kind === "analog"
        ? evaluate(signal, TIMES)
        : actual.channels[0].map(
            (_, n) => signal.channels[0][n + Math.round((actual.start - signal.start) * signal.rate)] ?? 0,
          );
    expect(peakError(valuesOf(actual), valuesOf(wanted)), name).toBeLessThan(tolerance);
  }
  return signals;
}

/** Two delays on parallel paths, a direct path to the sampler, and an inner analog loop. */
const tangle = (signal, dac, first, second, sampler = {}) => ({
  input: { kind: "input", signal },
  error: { kind: "sum", in: ["input", "feedback", "inner"] },
  plant: { kind: "analogFilter", in: "error", filter: lowPass },
  inner: { kind: "gain", in: "plant", gain: -0.3 },
  echo: { kind: "analogDelay", in: "plant", delay: first / RATE },
  mixed: { kind: "sum", in: ["plant", "echo", "error"] },
  shaped: { kind: "analogFilter", in: "mixed", filter: lead },
  sampler: { kind: "sampler", in: "shaped", rate: RATE, ...sampler },
  limited: { kind: "limiter", in: "sampler", low: -0.6, high: 2 },
  smoothed: {
    kind: "digitalFilter",
    in: "limited",
    filter: digitalFilter({
      zeros: [0.2, -1, [0, 1], [0, -1]],
      poles: [[0.5, 0.3], [0.5, -0.3], 0.1],
      gain: 0.03,
      rate: RATE,
    }),
  },
  dac: { kind: "hold", in: "smoothed", ...dac },
  late: { kind: "analogDelay", in: "dac", delay: second / RATE },
  feedback: { kind: "gain", in: "late", gain: -1 },
});

test.for(Object.keys(INPUTS))("every wire is right when the input is a %s", (name) => {
  expectConsistent(tangle(INPUTS[name], {}, 1.37, 0.45));
});

test("every wire is right with any hold, delay, skew and jitter", () => {
  const delay = fc.integer({ min: 0, max: 400 }).map((hundredths) => hundredths / 100 + 0.003);
  const sampler = fc.constantFrom({}, { skew: -1.41e-3 }, { skew: 2.1e-4 }, { jitter: 2e-5, seed: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...HOLDS), delay, delay, sampler, (dac, first, second, clock) => {
      // Enough delay that no reading can come after the edge that it causes.
      expectConsistent(tangle(INPUTS.sine, dac, first, second + 0.5, clock));
    }),
    { numRuns: 20 },
  );
});

test("impulses pass into a loop, and round it", () => {
  const loop = {
    input: { kind: "input", signal: impulseSignal(0.0042, 0.01, span(DURATION)) },
    error: { kind: "sum", in: ["input", "feedback"] },
    plant: { kind: "analogFilter", in: "error", filter: lowPass },
    sampler: { kind: "sampler", in: "plant", rate: RATE },
    dac: { kind: "hold", in: "sampler", basis: 0 },
    feedback: { kind: "gain", in: "dac", gain: -0.5 },
  };
  const { signals } = runLoop(loop);
  const wanted = analogFilter(
    subtract(loop.input.signal, scale(reconstruct(signals.sampler, { basis: 0 }), 0.5)),
    lowPass,
  );
  expect(peakError(evaluate(signals.plant, TIMES), evaluate(wanted, TIMES))).toBeLessThan(1e-12);
  expect(peakError(signals.sampler.channels[0], sample(wanted, { rate: RATE }).channels[0])).toBeLessThan(
    1e-12,
  );
  expect(() => evaluate(signals.error, [0])).toThrow(/Dirac/);
  expect(() => runLoop({ ...loop, sampler: { ...loop.sampler, in: "error" } })).toThrow(
    /sampler would read the Dirac impulses/,
  );
});

const multirate = (fill, dac) => ({
  input: { kind: "input", signal: INPUTS.sine },
  error: { kind: "sum", in: ["input", "feedback", "damping"] },
  plant: { kind: "analogFilter", in: "error", filter: lowPass },
  fast: { kind: "sampler", in: "plant", rate: 6 * RATE },
  averaged: { kind: "digitalFilter", in: "fast", filter: { taps: [0.2, 0.5, 0.3], delay: 1 } },
  slow: { kind: "downsample", in: "averaged", factor: 6, offset: 4 },
  controller: {
    kind: "digitalFilter",
    in: "slow",
    filter: { zeros: [[0.8, 0]], poles: [[1, 0]], gain: 0.4, delay: 0 },
  },
  raised: { kind: "upsample", in: "controller", factor: 2, fill },
  dac: { kind: "hold", in: "raised", ...dac },
  late: { kind: "analogDelay", in: "dac", delay: 4.1e-4 },
  feedback: { kind: "gain", in: "late", gain: -1 },
  other: { kind: "sampler", in: "plant", rate: 3 * RATE },
  otherDac: { kind: "hold", in: "other" },
  damping: { kind: "gain", in: "otherDac", gain: -0.2 },
});

test.for(HOLDS.map((dac, k) => [k % 2 ? "zeros" : "repeat", dac]))(
  "every wire is right with rates in whole ratios: %s, %j",
  ([fill, dac]) => {
    expectConsistent(multirate(fill, dac));
  },
);

test("a slow sampler's jitter may span many periods of the fastest clock", () => {
  const { input, plant, controller, raised, dac, late, feedback } = multirate("repeat", {});
  expectConsistent({
    ...{ input, plant, controller, dac, feedback },
    error: { kind: "sum", in: ["input", "feedback"] },
    slow: { kind: "sampler", in: "plant", rate: RATE / 4, jitter: 1e-4 },
    raised: { ...raised, factor: 32 },
    late: { ...late, delay: 2.1e-3 },
  });
});

test.for(["zeros", "repeat"])(
  "a loop with several rates settles to its signal transfer function: %s",
  (fill) => {
    const loop = {
      ...multirate(fill, { shape: "first-order" }),
      input: { kind: "input", signal: sine(1037, 1, 2) },
    };
    const { at, signalTransfer, stable, gainMargin } = analyzeLoop(loop, { at: "fast" });
    expect([at, stable]).toEqual(["slow", true]);
    const { start, channels } = runLoop(loop).signals.slow;
    const [gain] = signalTransfer([1037]);
    const wanted = steps(20, 1980).map(
      (n) => complex.mul(gain, complex.polar(1, 2 * Math.PI * 1037 * (start + n / RATE)))[1],
    );
    expect(peakError(channels[0].slice(-20), wanted)).toBeLessThan(1e-9);
    const scaled = (decibels) =>
      runLoop({ ...loop, feedback: { ...loop.feedback, gain: -(10 ** (decibels / 20)) } }).warnings.length;
    expect([scaled(gainMargin - 0.01), scaled(gainMargin + 0.01)]).toEqual([0, 1]);
  },
);

test("a sampler reads before its own edge, even when jitter makes it late", () => {
  const loop = (sampler, dac) => ({
    input: { kind: "input", signal: unitStep(6) },
    error: { kind: "sum", in: ["input", "feedback"] },
    sampler: { kind: "sampler", in: "error", rate: 1, ...sampler },
    dac: { kind: "hold", in: "sampler", ...dac },
    feedback: { kind: "gain", in: "dac", gain: -0.5 },
  });
  const wanted = [1, 0.5, 0.75, 0.625, 0.6875, 0.65625];
  expect([...runLoop(loop()).signals.sampler.channels[0]]).toEqual(wanted);
  expect(peakError(runLoop(loop({}, { jitter: 0.05 })).signals.sampler.channels[0], wanted)).toBeLessThan(
    1e-14,
  );
  const [read] = runLoop(loop({ jitter: 0.05, seed: 2 })).signals.sampler.channels;
  for (let n = 1; n < 6; n++) expect(read[n]).toBeCloseTo(1 - read[n - 1] / 2, 14);
});

test("a jittered DAC moves an integrator by exactly each edge's error", () => {
  const dac = { shape: "return-to-zero", duty: 0.5, jitter: 0.01 };
  const { signals } = runLoop(
    modulator(sine(0.01, 0.2, 3000), secondOrder(2, 2.5), { hold: dac, delay: 0.25 }),
  );
  const wanted = analogFilter(
    subtract(switchOn(sine(0.01, 0.2, 3000)), shift(shapedHold(signals.bits, dac), 0.25)),
    secondOrder(2, 2.5),
  );
  // The sum of two open-loop terms is itself only this good, by then.
  expect(peakError(signals.sampler.channels[0], evaluate(wanted, steps(3000)))).toBeLessThan(1e-7);
  expect(peakError(signals.sampler.channels[0], evaluate(signals.filter, steps(3000)))).toBeLessThan(1e-11);
});

test("a loop's wire can be differentiated, and is zero outside its run", () => {
  const { signals } = runLoop(modulator(sine(0.01, 0.2, 50), customFilter({ poles: [0] })));
  const times = steps(50, 0.3);
  expect(
    peakError(evaluate(differentiate(signals.filter), times), evaluate(signals.error, times)),
  ).toBeLessThan(1e-13);
  expect([...evaluate(signals.filter, [-3, -0.5, 52, 1e12])]).toEqual([0, 0, 0, 0]);
  expect(() => evaluate(differentiate(signals.error), times)).toThrow(/Dirac/);
  expect(() => modulate(signals.filter, 1)).toThrow(/comes from a loop.*Sample it/);
});

test("a digital input may start late, and at a lower rate than the loop", () => {
  const late = record(250, 20, 0.008);
  const { signals } = runLoop({
    tone: { kind: "input", signal: INPUTS.sine },
    late: { kind: "input", signal: late },
    raised: { kind: "upsample", in: "late", factor: 4, fill: "repeat" },
    sampler: { kind: "sampler", in: "tone", rate: RATE },
    total: { kind: "sum", in: ["raised", "sampler", "last"] },
    last: {
      kind: "stepper",
      in: "total",
      feedthrough: false,
      start:
        () =>
        ([value]) =>
          value / 2,
    },
  });
  let total = 0;
  const wanted = steps(120).map((n) => {
    total =
      total / 2 + (late.channels[0][Math.floor(n / 4) - 2] ?? 0) + Math.sin((2 * Math.PI * 37 * n) / RATE);
    return total;
  });
  expect(peakError(signals.total.channels[0], wanted)).toBeLessThan(1e-13);
});
