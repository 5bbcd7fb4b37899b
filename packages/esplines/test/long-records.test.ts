import { parseFilter } from "@splinewire/core-filters";
import { sampleCount, sampledSignal } from "@splinewire/signal";
import { stretchOf } from "@splinewire/signal/internal";
import { expect, test } from "vitest";
import { noise, peakError, steps } from "#testing";
import { sampleOnDemand } from "../src/evaluation/sample.ts";
import * as splines from "../src/index.ts";

// Rates that are exact in binary keep the rounding of the times out of the comparisons.
const RATE = 2 ** 15;
const record = (length, seed) => sampledSignal(noise(length, seed), { rate: RATE });
const through = (name, signal) => splines.analogFilter(signal, parseFilter(name));

test.each([
  ["butter:4:14kHz", 2 * RATE, "zero"],
  ["ellip:5:9kHz:0.5dB:50dB", RATE / 4, "whole-symmetric"],
  ["butter:2:8kHz:highpass", 8 * RATE, "periodic"],
  ["butter:3:20Hz", 2 * RATE, "zero"],
])(
  "samples of a spline through %s at %d Hz are its values there, beyond both ends too",
  (name, rate, boundary) => {
    const signal = through(name, splines.interpolate(record(30_000), { boundary }));
    const { channels, start } = splines.sample(signal, { rate, start: 2 ** -18, margin: 300 });
    const values = splines.evaluate(signal, steps(channels[0].length, start, 1 / rate));
    expect(peakError(channels[0], values)).toBeLessThan(1e-12);
  },
);

test("a held tone, sampled from 44.1 to 48 kHz through an RC filter, follows the recursion of its steps", () => {
  const [tau, input] = [1 / (2 * Math.PI * 9000), steps(44_100).map((n) => Math.sin(0.7 * n))];
  const signal = through("butter:1:9kHz", splines.hold(sampledSignal(input, { rate: 44_100 })));
  const atKnots = [0];
  for (const level of input) atKnots.push(level + (atKnots.at(-1) - level) * Math.exp(-1 / (44_100 * tau)));
  const expected = steps(48_000).map((m) => {
    const [n, rest] = [Math.floor((m * 147) / 160), (m * 147) % 160];
    return input[n] + (atKnots[n] - input[n]) * Math.exp(-rest / (160 * 44_100 * tau));
  });
  expect(peakError(splines.sample(signal, { rate: 48_000 }).channels[0], expected)).toBeLessThan(1e-12);
});

test.each(["butter:4:10kHz", "butter:2:3Hz"])(
  "a value far into a record through %s is the same whether or not those before it were read",
  (name) => {
    const make = () => through(name, splines.hold(record(60_000)));
    const times = steps(60_000, 0.25 / RATE, 1 / RATE);
    const inTurn = splines.evaluate(make(), times).subarray(50_000, 53_000);
    expect(peakError(splines.evaluate(make(), times.slice(50_000, 53_000)), inTurn)).toBeLessThan(1e-13);
  },
);

test("a long record that is sampled on demand gives the same samples, in stretches or whole", () => {
  const signal = through("butter:4:12kHz", splines.hold(record(2 ** 18)));
  const options = { rate: 16 * RATE, margin: 5 };
  const [whole, deferred] = [splines.sample(signal, options), sampleOnDemand(signal, options)];
  expect([sampleCount(deferred), deferred.start, deferred.span]).toEqual([
    2 ** 22 + 10,
    whole.start,
    whole.span,
  ]);
  expect(Object.getOwnPropertyDescriptor(deferred, "channels").get).toBeDefined();
  for (const [first, end] of [
    [0, 7],
    [1_234_567, 1_300_001],
    [2 ** 22 - 30, 2 ** 22 + 10],
  ])
    expect(
      peakError(stretchOf(deferred, first, end)[0], whole.channels[0].subarray(first, end)),
    ).toBeLessThan(1e-12);
  expect(peakError(deferred.channels[0], whole.channels[0])).toBeLessThan(1e-12);
});

test.each([1, 2, 3, 4, 8])(
  "a spline of order %d stays as it is when its samples' array is reused",
  (basis) => {
    const samples = record(500);
    const signal = splines.interpolate(samples, { basis });
    const expected = samples.channels[0].slice(100, 110);
    samples.channels[0].fill(9);
    expect(peakError(splines.evaluate(signal, steps(10, 100 / RATE, 1 / RATE)), expected)).toBeLessThan(
      1e-12,
    );
  },
);

test.each([2, 3, 4, 8])("a prefilter of order %d gives the same spline in place", (basis) => {
  const [samples, room] = [record(5000), 2048];
  const roomy = new Float64Array(5000 + 2 * room).fill(Number.NaN).subarray(room, -room);
  roomy.set(samples.channels[0]);
  const inPlace = splines.interpolate({ ...samples, channels: [roomy] }, { basis, room });
  expect(inPlace.terms).toEqual(splines.interpolate(samples, { basis }).terms);
});
