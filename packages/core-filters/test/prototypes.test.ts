import { complex, toDecibels } from "@splinewire/signal";
import { expect, test } from "vitest";
import { peakError, scipy, steps } from "#testing";
import * as filters from "../src/index.ts";

const decibels = (filter, frequencies) =>
  filters.frequencyResponse(filter, frequencies).map((h) => toDecibels(complex.abs(h)));

test("every family and band has SciPy's response", (context) => {
  const families = { butter: [], cheby1: [0.5], cheby2: [60], ellip: [0.1, 80], bessel: [] };
  const cases = Object.entries(families).flatMap(([family, levels]) =>
    filters.BANDS.flatMap((band) =>
      [1, 2, 5, 8, 12].map((n) => ({
        family,
        levels,
        band,
        n,
        edges: band.startsWith("band") ? [900, 2500] : [1000],
      })),
    ),
  );
  const frequencies = steps(60).map((k) => 50 * 1.1 ** k);
  const expected = scipy(
    context,
    `
result = []
for c in given["cases"]:
    extra = {"norm": "mag"} if c["family"] == "bessel" else {}
    edges = np.squeeze(2 * np.pi * np.array(c["edges"]))
    zpk = getattr(signal, c["family"])(c["n"], *c["levels"], edges, c["band"], analog=True, output="zpk", **extra)
    result.append(signal.freqs_zpk(*zpk, 2 * np.pi * np.array(given["frequencies"]))[1])`,
    { cases, frequencies },
  );
  cases.forEach(({ family, levels, band, n, edges }, k) => {
    const name = [family, n * edges.length, edges.join("-"), ...levels, band].join(":");
    expect(
      peakError(filters.frequencyResponse(filters.parseFilter(name), frequencies), expected[k]),
      name,
    ).toBeLessThan(1e-10);
  });
});

test.each([1, 7, 24, 64])("order %i meets its edges", (order) => {
  const cutoff = 3;
  const half = toDecibels(Math.SQRT1_2);
  expect(decibels(filters.butterworth({ order, cutoff }), [0, 3])).toEqual([
    expect.closeTo(0, 10),
    expect.closeTo(half, 10),
  ]);
  expect(decibels(filters.bessel({ order, cutoff }), [3])[0]).toBeCloseTo(half, 10);
  expect(decibels(filters.chebyshev1({ order, cutoff, ripple: 0.5 }), [3])[0]).toBeCloseTo(-0.5, 9);
  expect(decibels(filters.chebyshev2({ order, cutoff, attenuation: 70 }), [3])[0]).toBeCloseTo(-70, 9);
  expect(decibels(filters.rc({ order, cutoff, band: "highpass" }), [3])[0]).toBeCloseTo(order * half, 10);
});

test("a 24-pole elliptic filter keeps its ripple and its attenuation", () => {
  const filter = filters.elliptic({ order: 24, cutoff: 1, ripple: 0.1, attenuation: 120 });
  const pass = decibels(filter, steps(2001, 0, 1 / 2000));
  expect(Math.min(...pass)).toBeCloseTo(-0.1, 8);
  expect(Math.max(...pass)).toBeCloseTo(0, 5);
  expect(Math.max(...decibels(filter, steps(4000, 1.01, 0.001)))).toBeCloseTo(-120, 4);
});

test("a Bessel filter's group delay is flat, and is the slope of its phase", () => {
  const filter = filters.bessel({ order: 12, cutoff: 1000 });
  const [atDc, atEdge] = filters.groupDelay(filter, [0, 1000]);
  expect(atEdge / atDc).toBeCloseTo(1, 7);
  expect(filters.phaseResponse(filter, steps(101, 0, 10))[100]).toBeCloseTo(-2 * Math.PI * 1000 * atDc, 6);
});

test.each([
  ["butter:4", /Write it as butter:ORDER:CUTOFF/],
  ["cheby1:4:1kHz", /cheby1:ORDER:CUTOFF:RIPPLE/],
  ["gauss:4:1kHz", /no filter family "gauss"/],
  ["butter:0:1kHz", /order must be a whole number from 1 to 64/],
  ["butter:4:-1kHz", /cutoff must be a positive/],
  ["butter:4:1ms", /not a value in Hz/],
  ["butter:3:1k-2k", /even number/],
  ["butter:4:2k-1k", /upper cutoff must be above/],
  ["butter:4:9-11kHz", /its own unit/],
  ["butter:4:1k:bandstop", /a lower and an upper/],
  ["butter:64:1GHz", /beyond double precision/],
  ["ellip:4:1k:3:2", /attenuation must be above/],
  ["ellip:64:1k:3:20", /narrower than double precision/],
])("%s is refused", (name, message) => {
  expect(() => filters.parseFilter(name)).toThrow(message);
});

test("filter JSON takes pairs, numbers and text, and refuses the rest", () => {
  const read = (value) => filters.parseFilterJson(JSON.stringify(value));
  expect(read({ zeros: [-3], poles: ["-1+2j", [-1, -2]], gain: 2 })).toEqual({
    zeros: [[-3, 0]],
    poles: [
      [-1, 2],
      [-1, -2],
    ],
    gain: 2,
  });
  expect(() => read({ zeros: [], gain: 1 })).toThrow(/"poles" must be a list/);
  expect(() => read({ zeros: [], poles: [null], gain: 1 })).toThrow(/finite \[re, im\] pairs/);
  expect(() => read({ zeros: [], poles: [-1] })).toThrow(/"gain"/);
  expect(() => read({ zeros: [], poles: [-1], gain: 1, delay: 0 })).toThrow(/digital filter/);
});
