import { customFilter, toDiscreteFilter } from "@splinewire/core-filters";
import { discretize } from "@splinewire/esplines";
import { expect, test } from "vitest";
import { filterText, inspectValue } from "../src/index.ts";

const view = { columns: 300 };
const integrators = (count) => customFilter({ poles: Array(count).fill(0) });
const unstable = customFilter({ poles: [2] });
const wiresOf = (analog) => [
  { kind: "analogFilter", value: analog },
  { kind: "digitalFilter", value: discretize(analog, { rate: 100 }) },
];

test.each([
  ["an integrator", integrators(1)],
  ["five integrators", integrators(5)],
  // The digital plot's grid has a point at 25 Hz.
  [
    "a resonator",
    customFilter({
      poles: [
        [0, 50 * Math.PI],
        [0, -50 * Math.PI],
      ],
    }),
  ],
  ["an unstable pole", unstable],
])("every plot of %s is finite, and mostly in view", (_, analog) => {
  for (const wire of wiresOf(analog)) {
    for (const { draw } of Object.values(inspectValue(wire).plots)) {
      const { series, y: axis } = draw(view);
      // A zero at Nyquist is at minus infinity in decibels.
      const values = series.flatMap(({ y }) => [...y]).filter((value) => value !== -Infinity);
      expect(values.every(Number.isFinite)).toBe(true);
      const [low, high] = axis.range ?? [-Infinity, Infinity];
      expect(values.filter((value) => value >= low && value <= high).length).toBeGreaterThan(
        0.6 * values.length,
      );
    }
  }
});

test.each([1, 2, 5])("%d integrators lag by a quarter of a turn each, from the first point on", (count) => {
  for (const wire of wiresOf(integrators(count))) {
    const [{ y }] = inspectValue(wire).plots.phase.draw(view).series;
    for (const degrees of [y[0], y[100]]) expect(degrees).toBeCloseTo(-90 * count, 6);
  }
});

test("a growing filter is copied with its radius, and is not said to run backwards", () => {
  const digital = discretize(unstable, { rate: 100, basis: 1 });
  const { copies } = filterText(digital);
  expect(toDiscreteFilter(JSON.parse(copies.JSON)).causalRadius).toBeCloseTo(Math.exp(0.02), 12);
  expect(copies.SciPy).not.toContain("backwards");
});
