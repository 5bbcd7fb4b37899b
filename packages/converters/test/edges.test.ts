import {
  clip,
  comparator,
  limitSamples,
  pwm,
  quantize,
  sampleWithClock,
  shapedHold,
} from "@splinewire/converters";
import { butterworth, customFilter, elliptic } from "@splinewire/core-filters";
import {
  add,
  analogFilter,
  analogStepResponse,
  evaluate,
  interpolate,
  sample,
  scale,
  shift,
  stepSignal,
  toneSignal,
} from "@splinewire/esplines";
import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { fc, noise, peakError, steps } from "#testing";

const span = { start: 0, duration: 1 };
const sine = (frequency, amplitude = 1) => toneSignal([{ frequency, amplitude }], span);
const record = sampledSignal(noise(40), { rate: 50, start: 0.1 });
const TIMES = steps(300, 0.0013, 0.00331);
const FILTERS = [
  elliptic({ order: 6, cutoff: 20, ripple: 0.1, attenuation: 60 }),
  customFilter({ poles: [-30, -5e6], gain: 1.5e8 }),
  customFilter({ zeros: [-2], poles: [0, 0, 1.5] }),
];

/** Levels that change at any times, through a filter, as a sum of the filter's own step responses. */
function sumOfSteps(edges, filter, times) {
  const response = analogStepResponse(filter);
  const parts = edges.map(([time, jump]) =>
    evaluate(
      response,
      times.map((t) => t - time),
    ).map((value) => jump * value),
  );
  return times.map((_, n) => parts.reduce((sum, part) => sum + part[n], 0));
}

test.for([
  ["left", 0],
  ["center", 0.5],
  ["right", 1],
])("%s PWM is exact through any filter", ([alignment, lead]) => {
  const edges = [...record.channels[0]].flatMap((value, n) => {
    const width = (1 + value) / 2;
    const rise = 0.1 + (n + lead * (1 - width)) / 50;
    return [
      [rise, 2],
      [rise + width / 50, -2],
    ];
  });
  const { signal, warnings } = pwm(record, { alignment });
  expect(warnings).toEqual([]);
  for (const filter of FILTERS)
    expect(
      peakError(
        evaluate(analogFilter(signal, filter), TIMES),
        sumOfSteps([[0.1, -1], ...edges, [0.9, 1]], filter, TIMES),
      ),
    ).toBeLessThan(1e-11);
});

test("each period of PWM has its sample's mean, to the counter's step, in every channel", () => {
  const long = sampledSignal([noise(5000), noise(5000, 2).map((value) => 1.1 * value)], { rate: 384e3 });
  const { signal, warnings } = pwm(long, { steps: 256 });
  expect(warnings[0]).toMatch(/^\d+ samples were beyond the range/);
  const means = sampleWithClock(signal, { rate: 384e3, skew: 0.5 / 384e3, aperture: 1 / 384e3 });
  for (const [k, values] of limitSamples(long).channels.entries())
    expect(
      peakError(
        means.channels[k],
        values.map((value) => Math.round(128 * value) / 128),
      ),
    ).toBeLessThan(1e-10);
});

test("a jittered hold has the clock of a sampler with its seed, and is exact through any filter", () => {
  const ramp = analogFilter(stepSignal(-1, 1, { start: 0.1, duration: 0.82 }), customFilter({ poles: [0] }));
  const [instants] = sampleWithClock(ramp, { rate: 50, jitter: 1e-3, seed: 4 }).channels;
  const [values] = record.channels;
  const edges = steps(41).map((n) => [instants[n] - 1, (values[n] ?? 0) - (values[n - 1] ?? 0)]);
  const held = shapedHold(record, { jitter: 1e-3, seed: 4 });
  for (const filter of FILTERS)
    expect(
      peakError(evaluate(analogFilter(held, filter), TIMES), sumOfSteps(edges, filter, TIMES)),
    ).toBeLessThan(1e-11);
  expect(() => shapedHold(record, { jitter: 0.003 })).toThrow(/a tenth of the period \(2 ms\)/);
  expect(() => shapedHold(record, { shape: "first-order", jitter: 1e-4 })).toThrow(/cannot have jitter/);
});

test("edges may be read in any order, scaled, shifted and long after their end", () => {
  const filtered = analogFilter(pwm(record).signal, butterworth({ order: 2, cutoff: 5 }));
  const wanted = evaluate(filtered, TIMES);
  const moved = shift(scale(filtered, -2), 7);
  expect(
    peakError(
      evaluate(moved, TIMES.map((time) => time + 7).reverse()).reverse(),
      wanted.map((value) => -2 * value),
    ),
  ).toBeLessThan(1e-12);
  expect([...evaluate(filtered, [-1e9, 1e9])]).toEqual([0, 0]);
});

const edgesOf = ({ terms: [{ breaks, rate, start }] }) =>
  [...breaks[0]].slice(1, -1).map((at) => start + at / rate);

test("a comparator switches where a sine crosses its thresholds", () => {
  fc.assert(
    fc.property(
      fc.double({ min: -0.6, max: 0.6, noNaN: true }),
      fc.constantFrom(0, 0.3),
      (level, hysteresis) => {
        const threshold = Math.abs(level) + 0.01;
        const [rise, fall] = [
          Math.asin(threshold + hysteresis / 2),
          Math.PI - Math.asin(threshold - hysteresis / 2),
        ];
        const wanted = steps(7).flatMap((cycle) =>
          [rise, fall].map((angle) => (cycle + angle / (2 * Math.PI)) / 7),
        );
        expect(peakError(edgesOf(comparator(sine(7), { threshold, hysteresis })), wanted)).toBeLessThan(
          1e-11,
        );
      },
    ),
    { numRuns: 20 },
  );
});

test("a comparator misses neither a graze nor a brief spike", () => {
  const [rise, fall] = edgesOf(comparator(sine(1), { threshold: 1 - 1e-7 }));
  expect((fall - rise) / (Math.acos(1 - 1e-7) / Math.PI)).toBeCloseTo(1, 3);
  const spike = analogFilter(stepSignal(0.31, 1, span), customFilter({ zeros: [0], poles: [-1e7] }));
  expect(
    peakError(edgesOf(comparator(spike, { threshold: 0.5 })), [0.31, 0.31 + Math.LN2 / 1e7]),
  ).toBeLessThan(1e-14);
});

test("a spike that rises from zero and falls back is found, and so is a return to the threshold itself", () => {
  const p = 1e7;
  const spike = analogFilter(
    stepSignal(0.31, 1, span),
    customFilter({ zeros: [0], poles: [-p, -2 * p], gain: 4 * p }),
  );
  // 4 (u − u²) = 1/2, for u = exp(−p t).
  const wanted = [1, -1].map((sign) => 0.31 - Math.log((1 + sign * Math.SQRT1_2) / 2) / p);
  expect(peakError(edgesOf(comparator(spike, { threshold: 0.5 })), wanted)).toBeLessThan(1e-14);
  expect(evaluate(clip(spike, { low: -2, high: 2 }), [0.31 + Math.LN2 / p])[0]).toBeCloseTo(1, 7);
  expect(edgesOf(comparator(shapedHold(sampledSignal([0, 1, 0, 1], { rate: 1 }))))).toEqual([1, 2, 3]);
});

test.for([1e-4, 1e-9, 1e-12])("a clipper keeps to a tolerance of %d", (tolerance) => {
  const input = {
    ...add(sine(13, 0.7), interpolate(record), analogFilter(pwm(record).signal, FILTERS[1])),
    span,
  };
  const times = steps(20000, 1e-5, 4.99e-5);
  const values = evaluate(input, times);
  const peak = Math.max(...values.map(Math.abs));
  const errors = evaluate(clip(input, { low: -0.4, high: 0.9, tolerance }), times).map((value, n) =>
    Math.abs(value - Math.max(-0.4, Math.min(0.9, values[n]))),
  );
  expect(Math.max(...errors)).toBeLessThan(tolerance * peak);
});

test("a clipped sine has the harmonics of its Fourier series, with nothing aliased", () => {
  const angle = Math.asin(0.5);
  const harmonic = (k) =>
    (2 / Math.PI) *
    ((k === 1 ? angle : Math.sin((k - 1) * angle) / (k - 1)) -
      Math.sin((k + 1) * angle) / (k + 1) +
      Math.cos(k * angle) / k);
  // A resonator at a harmonic gathers half its amplitude in each second.
  for (const k of [1, 3, 11]) {
    const omega = 2 * Math.PI * 4 * k;
    const resonator = customFilter({
      poles: [
        [0, omega],
        [0, -omega],
      ],
      gain: omega,
    });
    const gathered = sample(analogFilter(clip(sine(4), { low: -0.5, high: 0.5 }), resonator), {
      rate: 1,
      start: 1,
      length: 1,
    });
    expect(gathered.channels[0][0]).toBeCloseTo(-harmonic(k) / 2, 10);
  }
  expect(() => clip(sine(4), { low: 1, high: 0 })).toThrow(/must be below the upper/);
  expect(() => clip(sine(4e9))).toThrow(/Shorten it/);
});

test("a quantiser may have any number of levels", () => {
  const ramp = sampledSignal([-9, -0.6, -0.4, 0.4, 0.6, 9], { rate: 1 });
  expect([...quantize(ramp, { levels: 3, range: 1.5 }).signal.channels[0]]).toEqual([-1, -1, 0, 0, 1, 1]);
  expect(quantize(ramp, { levels: 8 })).toEqual(quantize(ramp, { bits: 3 }));
  expect(() => quantize(ramp, {})).toThrow(/number of bits/);
});
