import { complex } from "@splinewire/signal";
import { expect, test } from "vitest";
import { fc, peakError, steps } from "#testing";
import { integerPolynomialRoots, polynomialRoots } from "../src/index.ts";

const byPosition = (roots) => roots.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
/** The product of (scale z - root), in whole numbers. */
const expand = (roots, scale = 1n) =>
  roots
    .reduce((all, root) => all.concat(0n).map((value, k) => scale * value - root * (all[k - 1] ?? 0n)), [1n])
    .map((value) => [value, 0n]);

test("Wilkinson's polynomial of degree 40", () => {
  expect(
    peakError(byPosition(integerPolynomialRoots(expand(steps(40, 1).map(BigInt)))), steps(40, 1)),
  ).toBeLessThan(1e-15);
});

test("a twelvefold root", () => {
  const binomial = [1, -12, 66, -220, 495, -792, 924, -792, 495, -220, 66, -12, 1];
  expect(peakError(polynomialRoots(binomial), new Array(12).fill(1))).toBeLessThan(1e-14);
});

test("roots a hundred orders of magnitude apart, and at zero", () => {
  const roots = byPosition(polynomialRoots([0, 1, -1e50, 1e50, -1, 0]));
  expect(roots[0]).toEqual([0, 0]);
  expect(roots.slice(1).map(([re], k) => re / [1e-50, 1, 1e50][k])).toEqual(
    new Array(3).fill(expect.closeTo(1, 15)),
  );
});

test("complex coefficients, and exact conjugates for real ones", () => {
  expect(
    peakError(byPosition(polynomialRoots([1, [-3, -1], [2, 2]])), [
      [1, 1],
      [2, 0],
    ]),
  ).toBeLessThan(1e-15);
  const [upper, lower] = polynomialRoots([1, 0.3, 7]);
  expect(lower).toEqual(complex.conj(upper));
});

test("random clusters are resolved to the last digits", () => {
  const offsets = fc.array(fc.bigInt({ min: -50n, max: 50n }), { minLength: 1, maxLength: 16 });
  fc.assert(
    fc.property(offsets, (each) => {
      const roots = each.map((offset) => 10n ** 9n + offset);
      const expected = roots.map((root) => Number(root) / 1e9).sort((a, b) => a - b);
      expect(peakError(byPosition(integerPolynomialRoots(expand(roots, 10n ** 9n))), expected)).toBeLessThan(
        1e-14,
      );
    }),
    { numRuns: 30 },
  );
});

test("refuses a polynomial that is zero or not finite", () => {
  expect(() => polynomialRoots([0, 0])).toThrow(/not zero/);
  expect(() => polynomialRoots([1, Infinity])).toThrow(/finite/);
});
