import {
  applyFilter,
  bilinear,
  frequencyResponse,
  gaussianSource,
  parseFilter,
} from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, steps } from "#testing";
import { estimateResponse, fitResponse } from "../src/index.ts";
import { relativeError } from "./sweeps.ts";

const rate = 48000;
const length = 2 ** 16;
const white = (seed) => Float64Array.from({ length }, gaussianSource(seed));
const system = bilinear(parseFilter("cheby1:3:2k:1dB"), { rate });
const STIMULI = {
  noise: white(1),
  "a sweep": Float64Array.from(steps(length), (n) =>
    Math.sin(((2 * Math.PI * 20 * length) / rate / 7) * Math.expm1((7 * n) / length)),
  ),
  "a step": Float64Array.from(steps(length), (n) => (n < 500 ? 0.2 : 1.2)),
  "an impulse": Float64Array.from(steps(length), (n) => (n === 0 ? 1 : 0)),
};

function record(samples, { lag = 0, hiss = 0 } = {}) {
  const [output] = applyFilter(sampledSignal(samples, { rate }), system, {
    boundary: samples[0] === 0.2 ? "constant" : "zero",
  }).channels;
  const added = white(9);
  return [
    samples,
    output.map(
      (_, n) => (output[Math.max(n - lag, samples[0] === 0.2 ? 0 : -1)] ?? 0) + hiss * added[n] + 0.01,
    ),
  ].map((each) => sampledSignal(each, { rate }));
}

test.each(
  Object.keys(STIMULI).flatMap((name) => [
    [name, 0],
    [name, 2400],
  ]),
)("from %s and a response %i samples late, the fit is the system", (name, lag) => {
  const fit = fitResponse(
    estimateResponse(...record(STIMULI[name], { lag, hiss: name.match(/noise|sweep/) ? 1e-3 : 1e-7 })),
    { to: 8000 },
  );
  const frequencies = steps(50, 100, 100);
  const late = frequencyResponse(fit, frequencies).map(([re, im], k) => {
    const angle = 2 * Math.PI * frequencies[k] * (lag / rate - fit.deadTime);
    return [re * Math.cos(angle) - im * Math.sin(angle), re * Math.sin(angle) + im * Math.cos(angle)];
  });
  expect(relativeError(late, frequencyResponse(system, frequencies))).toBeLessThan(0.003);
  expect(Math.abs(fit.deadTime * rate - lag)).toBeLessThan(2);
});

test("the coherence is the share of the response that the stimulus explains", () => {
  const [x, hiss] = [white(1), white(5)];
  const { coherence } = estimateResponse(
    sampledSignal(x, { rate }),
    sampledSignal(
      x.map((value, n) => 2 * value + hiss[n]),
      { rate },
    ),
  );
  expect(coherence.slice(-100).reduce((a, b) => a + b) / 100).toBeCloseTo(0.8, 1.7);
});

test("points of low coherence count for little", () => {
  const frequencies = steps(100, 100, 100);
  const errors = noise(100, 3).map((value, k) => (k % 2 ? 0.2 * (1 + value) : 1e-3 * value));
  const response = {
    frequencies,
    gains: errors.map((error) => 1 + error),
    phases: errors.map(() => 0),
    coherence: frequencies.map((_, k) => (k % 2 ? 0.6 : 0.9999)),
  };
  expect(fitResponse(response, { order: 0 }).gain).toBeCloseTo(1, 3);
});

test.each([
  [sampledSignal(white(2), { rate }), /coherent at too few frequencies|hardly overlap/],
  [sampledSignal(noise(length), { rate: 44100 }), /48 kHz and the response at 44.1 kHz/],
  [sampledSignal([noise(length), noise(length)], { rate }), /response has 2 channels/],
  [sampledSignal(new Float64Array(length), { rate }), /response never changes/],
])("%#: a response that cannot serve is refused", (response, message) => {
  expect(() => estimateResponse(sampledSignal(STIMULI.noise, { rate }), response)).toThrow(message);
});
