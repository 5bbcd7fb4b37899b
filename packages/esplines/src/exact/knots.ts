import type { BigComplex } from "@splinewire/core-filters";
import { type Complex, complex, type SplineBasis, SplinewireError } from "@splinewire/signal";
import { applyTriangle, exponential, halvingsFor, outputRow, type Triangle } from "./chain.ts";
import { BIG_ZERO, bigAdd, bigSub, Fixed } from "./fixed.ts";

type Roots = Pick<SplineBasis, "poles" | "zeros">;

const total = (roots: readonly Complex[], part: (root: Complex) => number): number =>
  roots.reduce((sum, root) => sum + part(root), 0);

/** The bits by which B(z) can be smaller on the unit circle than its taps, when zeros cluster among slow poles. */
export function cancelledBits({ poles, zeros }: Roots): number {
  const slowness = ([re]: Complex): number => (re === 0 ? 0 : Math.max(0, -Math.log2(Math.abs(re))));
  return poles.length + (zeros.length > 0 ? total(poles, slowness) : 0);
}

/**
 * A fixed-point format with 128 bits to spare after cancellation, squaring, growth and decay have each taken
 * theirs.
 */
export function fixedFor(roots: Roots): Fixed {
  const { poles, zeros } = roots;
  const speed = total([...poles, ...zeros], (root) => Math.log2(1 + complex.abs(root)));
  const fastest = Math.max(...poles.map(([re]) => re));
  const growth = total(poles, ([re]) => Math.max(0, re) + Math.max(0, fastest));
  const decay = Math.min(750, Math.max(0, -fastest));
  return new Fixed(
    128 + poles.length + halvingsFor(poles) + cancelledBits(roots) + speed + Math.LOG2E * (growth + decay),
  );
}

/** The chain's state just after each knot of the B-spline, where the localisation's impulses drive it. */
export function knotStates(fixed: Fixed, step: Triangle): BigComplex[][] {
  const impulses = step.reduce(
    (taps, row, i) =>
      taps.concat([BIG_ZERO]).map((tap, k) => (k > 0 ? bigSub(tap, fixed.mul(row[i], taps[k - 1])) : tap)),
    [fixed.one],
  );
  let state = step.map(() => BIG_ZERO);
  return step.map((_, knot) => {
    state = applyTriangle(fixed, step, state);
    state[0] = bigAdd(state[0], impulses[knot]);
    return state;
  });
}

export function refuseImpulses(): never {
  throw new SplinewireError(
    "improper-filter",
    "The signal contains Dirac impulses, which have no value. " +
      "Pass it through a filter with more poles than zeros, or use a spline of higher order.",
  );
}

export function checkHasValues({ poles, zeros }: Roots): void {
  if (zeros.length >= poles.length) refuseImpulses();
}

/** The B-spline, without its gain, at `phase`, `phase + 1` and so on. */
export function sampleBSpline(roots: Roots, phase: number): { taps: BigComplex[]; fixed: Fixed } {
  checkHasValues(roots);
  if (!(phase >= 0 && phase < 1)) {
    throw new SplinewireError("invalid-argument", `The phase must be from 0 to below 1, not ${phase}.`);
  }
  const fixed = fixedFor(roots);
  const row = outputRow(fixed, roots.poles, roots.zeros);
  const shift = phase === 0 ? undefined : exponential(fixed, roots.poles, phase);
  const taps = knotStates(fixed, exponential(fixed, roots.poles))
    .map((state) => (shift ? applyTriangle(fixed, shift, state) : state))
    .map((state) => fixed.dot(row, (k) => state[k]));
  return { taps, fixed };
}
