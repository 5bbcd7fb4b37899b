import { integerPolynomialRoots } from "@splinewire/core-filters";
import { aberthIteration, bitsOf, tidied, toDouble } from "@splinewire/core-filters/internal";
import { type Complex, complex } from "@splinewire/signal";
import type { Cell, Elimination } from "./elimination.ts";

/** Up to this degree the exact steps alone are quick. */
const FEW_ROOTS = 8;

/**
 * d/ds ln det(G + sC) in double precision. The polynomial's own coefficients would lose most of their digits, and the
 * elimination loses few. Each slot holds a complex value and its derivative.
 */
function logDerivative(cells: readonly Cell[], { slots, steps }: Elimination): (s: Complex) => Complex {
  const bits: number[] = [];
  for (const { row, constant, slope } of cells)
    bits[row] = Math.max(bits[row] ?? 0, bitsOf(constant), bitsOf(slope));
  const entries = cells.map(({ row, constant, slope }) =>
    [constant, slope].map((value) => toDouble([value, 1n << BigInt(bits[row])])),
  );
  const [re, im, slopeRe, slopeIm] = [0, 1, 2, 3].map(() => new Float64Array(slots));
  return ([x, y]) => {
    for (const table of [re, im, slopeRe, slopeIm]) table.fill(0);
    for (let slot = 0; slot < entries.length; slot++) {
      slopeRe[slot] = entries[slot][1];
      re[slot] = entries[slot][0] + x * slopeRe[slot];
      im[slot] = y * slopeRe[slot];
    }
    let sumRe = 0;
    let sumIm = 0;
    for (const { pivot, rows } of steps) {
      const size = re[pivot] ** 2 + im[pivot] ** 2;
      const a = re[pivot] / size;
      const b = -im[pivot] / size;
      const ratioRe = slopeRe[pivot] * a - slopeIm[pivot] * b;
      const ratioIm = slopeRe[pivot] * b + slopeIm[pivot] * a;
      sumRe += ratioRe;
      sumIm += ratioIm;
      for (const row of rows) {
        const lead = row[0];
        const c = re[lead] * a - im[lead] * b;
        const d = re[lead] * b + im[lead] * a;
        const slopeC = slopeRe[lead] * a - slopeIm[lead] * b - (c * ratioRe - d * ratioIm);
        const slopeD = slopeRe[lead] * b + slopeIm[lead] * a - (c * ratioIm + d * ratioRe);
        for (let j = 1; j < row.length; j += 2) {
          const own = row[j];
          const top = row[j + 1];
          re[own] -= c * re[top] - d * im[top];
          im[own] -= c * im[top] + d * re[top];
          slopeRe[own] -= slopeC * re[top] - slopeD * im[top] + c * slopeRe[top] - d * slopeIm[top];
          slopeIm[own] -= slopeC * im[top] + slopeD * re[top] + c * slopeIm[top] + d * slopeRe[top];
        }
      }
    }
    return [sumRe, sumIm];
  };
}

/** The roots of a determinant, whose coefficients are lowest power first. Only the last steps need exact arithmetic. */
export function naturalFrequencies(
  polynomial: readonly bigint[],
  cells: readonly Cell[],
  plan: Elimination,
): Complex[] {
  const atOrigin = polynomial.findIndex(Boolean);
  function approach(roots: Complex[]): void {
    const slopeAt = logDerivative(cells, plan);
    const sizes = roots.map(complex.abs);
    const [low, high] = [Math.min(...sizes) / 100, Math.max(...sizes) * 100];
    const starts = [...roots];
    function stepAt(s: Complex): Complex {
      const step = complex.inverse(complex.sub(slopeAt(s), complex.div([atOrigin, 0], s)));
      return Number.isFinite(complex.abs(step)) && complex.abs(s) < high * 1e3 ? step : complex.ZERO;
    }
    aberthIteration(roots, stepAt, 1e-7, 60);
    // Rounding can invent a root, where none can be.
    for (const [k, root] of roots.entries())
      if (!(complex.abs(root) > low && complex.abs(root) < high)) roots[k] = starts[k];
  }
  return integerPolynomialRoots(
    polynomial.map((value) => [value, 0n] as const).reverse(),
    polynomial.length - 1 - atOrigin > FEW_ROOTS ? approach : undefined,
  ).map(tidied);
}
