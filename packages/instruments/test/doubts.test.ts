import { rc } from "@splinewire/core-filters";
import { analogFilter, hold, interpolate, sample, shift } from "@splinewire/esplines";
import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise } from "#testing";
import { measureError, quantise, scopePlot, sine } from "../src/index.ts";

const rate = 48000;
const tone = (amplitude) => sample(sine({ frequency: 97.3, amplitude, duration: 0.25 }), { rate });

test.each([
  [1, 3, 0.25],
  [2, 3, 0.1],
  [4, 5, 0.5],
  [1, 1, 0.7],
])(
  "%i bits with shaping of order %i collapse at an amplitude of %f, and say so",
  (bits, shaping, amplitude) => {
    const { clipped, overloaded, warnings } = quantise(tone(amplitude), { bits, shaping });
    expect([clipped, overloaded > 6000]).toEqual([0, true]);
    expect(warnings).toEqual([
      expect.stringMatching(`overloaded in ${overloaded} samples.*shaping broke down`),
    ]);
  },
);

test("overload is counted where the error, recovered from the output, is over half a step", () => {
  const input = tone(0.25);
  const { signal, overloaded, warnings } = quantise(input, { bits: 1, shaping: 2 });
  // The output is the input plus the error's second difference.
  let [slope, error, count] = [0, 0, 0];
  signal.channels[0].forEach((value, n) => {
    slope += value - input.channels[0][n];
    error += slope;
    if (Math.abs(error) > 0.5 + 1e-9) count++;
  });
  expect([overloaded, count > 1000, warnings]).toEqual([count, true, []]);
});

test("a sound quantiser has no overload, and a missing top level is noticed", () => {
  for (const options of [{ bits: 8, shaping: 3 }, { bits: 1, shaping: 1 }, { bits: 52 }])
    expect(quantise(tone(0.45), options)).toMatchObject({ overloaded: 0, warnings: [] });
  expect(quantise(tone(0.9), { bits: 1, midTread: true }).warnings).toEqual([
    expect.stringContaining("overloaded"),
  ]);
});

test("the error meter finds a delay although the record's middle is silent", () => {
  const samples = new Float64Array(4 * rate);
  samples.set(noise(4000), 5000);
  const reference = interpolate(sampledSignal(samples, { rate }), { basis: 6 });
  const { delay, alignedOver } = measureError(reference, shift(reference, 3.21e-4), { align: "delay" });
  expect([delay, alignedOver]).toEqual([expect.closeTo(3.21e-4, 8), 2 ** 17 / (4 * rate)]);
});

test("the scope says when it has stepped over knots", () => {
  const value = analogFilter(
    hold(sampledSignal(new Float64Array(1.5e6), { rate })),
    rc({ order: 1, cutoff: 1e5 }),
  );
  const notesOf = (range) => scopePlot([{ label: "", value }], { columns: 100, range }).notes;
  expect([notesOf("all"), notesOf([1, 1.01])]).toEqual([
    [expect.stringContaining("may miss brief peaks")],
    undefined,
  ]);
});
