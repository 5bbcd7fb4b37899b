import { frequencyResponse } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { peakError, readJson } from "#testing";
import * as splines from "../src/index.ts";

const cases = (name) => readJson(new URL(`fixtures/${name}.json`, import.meta.url)).cases;
const responseAt = (filter, omega) =>
  frequencyResponse(
    filter,
    omega.map((w) => (w * filter.rate) / (2 * Math.PI)),
  );

describe.each(cases("espline-basis"))("basis: $name", (reference) => {
  const basis = splines.splineBasis(reference);

  test.each([
    ["beta", () => splines.evaluateBSpline(basis, reference.t)],
    ["green", () => splines.evaluateGreen(basis, reference.t)],
    ["localization", () => splines.localization(basis)],
    ["gram", () => splines.gramSequence(basis)],
  ])("%s matches 400-digit values", (name, compute) => {
    expect(peakError(compute(), reference[name])).toBeLessThan(1e-13);
  });

  test("the sampled B-spline matches too", () => {
    const sampled = reference.t.map((t) => splines.sampledBSpline(basis, t % 1)[Math.floor(t)]);
    expect(peakError(sampled, reference.beta)).toBeLessThan(1e-13);
  });
});

describe.each(cases("analog-designs"))(
  "design: $name",
  ({ filter, rate, omega, discretize, held, adc4, dac }) => {
    test.each(Object.keys(discretize))("R12 of order %s", (order) => {
      const digital = splines.discretize(filter, { rate, basis: Number(order) });
      expect(peakError(responseAt(digital, omega), discretize[order])).toBeLessThan(1e-12);
    });

    test("the held output between samples", () => {
      const output = splines.analogFilter(splines.hold(sampledSignal(held.samples, { rate })), filter);
      expect(
        peakError(
          splines.evaluate(
            output,
            held.times.map((t) => t / rate),
          ),
          held.output,
        ),
      ).toBeLessThan(1e-12);
    });

    test("Q1 and Q2, or a refusal where DC is lost", () => {
      const q1 = () => splines.designAdc({ antiAlias: filter, rate });
      const q2 = () => splines.designDac({ smoothing: filter, rate });
      for (const [design, expected] of [
        [q1, adc4],
        [q2, dac],
      ]) {
        if (expected) expect(peakError(responseAt(design(), omega), expected)).toBeLessThan(1e-12);
        else expect(design).toThrow(/singular: the filter blocks DC/);
      }
    });
  },
);

test.each(cases("hifi-designs"))("Q3: $name", ({ filter, post, rate, omega, hifi }) => {
  const correction = splines.designHiFi({ antiAlias: filter, smoothing: post, rate });
  expect(peakError(responseAt(correction, omega), hifi)).toBeLessThan(1e-12);
});
