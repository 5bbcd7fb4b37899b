// Vector fitting settles near the least-squares fit, but not on it. The Levenberg–Marquardt method goes the rest of the
// way, and also moves the dead time.
import { type Complex, complex } from "@splinewire/signal";
import { reduce, solve } from "./least-squares.ts";
import { errorOf, type Factor, type Model, residualAt, valueAt } from "./model.ts";
import type { Problem } from "./points.ts";

/** The most by which one step may change a pole's coefficient, as a logarithm. */
const MAX_STEP = 2;

/** A factor's scale belongs to the gain, so the coefficient that counts for most over the band stays as it is. */
function freePowers(factor: Factor, { points }: Problem): number[] {
  const { omega } = points[points.length >> 1];
  const sizes = factor.map((value, power) => Math.abs(value) * omega ** power);
  return [...factor.keys()].filter((power) => power !== sizes.indexOf(Math.max(...sizes)));
}

/** The weighted derivatives by each unknown, and then the weighted residual. */
function linearized(model: Model, problem: Problem, free: readonly number[][]): Float64Array[] {
  const { points, hasPhase, floor } = problem;
  const fitted = points.map(({ omega }) => valueAt(model, omega));
  /** From the derivative of ln H. */
  function column(re: Float64Array, im: Float64Array): Float64Array {
    const values = new Float64Array(hasPhase ? 2 * points.length : points.length);
    for (let k = 0; k < points.length; k++) {
      const a = fitted[k][0];
      const b = fitted[k][1];
      const { weight } = points[k];
      if (hasPhase) {
        values[2 * k] = weight * (a * re[k] - b * im[k]);
        values[2 * k + 1] = weight * (a * im[k] + b * re[k]);
      } else values[k] = (weight * (a * a + b * b) * re[k]) / Math.sqrt(a * a + b * b + floor * floor);
    }
    return values;
  }
  const [re, im] = [new Float64Array(points.length).fill(1), new Float64Array(points.length)];
  const columns = [column(re, im)];
  for (const [index, factor] of [...model.zeros, ...model.poles].entries())
    for (const power of free[index]) {
      // A pole's coefficients move by their logarithms, and so stay positive.
      const scale = index < model.zeros.length ? 1 : -factor[power];
      for (let k = 0; k < points.length; k++) {
        const { omega } = points[k];
        const a = factor[0] - (factor[2] ?? 0) * omega * omega;
        const b = factor[1] * omega;
        const size = (scale * (power === 0 ? 1 : power === 1 ? omega : -omega * omega)) / (a * a + b * b);
        re[k] = size * (power === 1 ? b : a);
        im[k] = size * (power === 1 ? a : -b);
      }
      columns.push(column(re, im));
    }
  if (model.seeksDelay)
    columns.push(
      column(
        re.fill(0),
        Float64Array.from(points, ({ omega }) => -omega),
      ),
    );
  const residual = new Float64Array(columns[0].length);
  for (const [k, { value, weight }] of points.entries()) {
    const error: Complex = complex.scale(residualAt(problem, value, fitted[k]), weight);
    if (hasPhase) residual.set(error, 2 * k);
    else residual[k] = error[0];
  }
  return [...columns, residual];
}

function moved(model: Model, free: readonly number[][], step: Float64Array): Model {
  let next = 1;
  const limited = (change: number): number => Math.exp(Math.max(-MAX_STEP, Math.min(MAX_STEP, change)));
  const factors = [...model.zeros, ...model.poles].map((factor, index) =>
    factor.map((value, power) => {
      if (!free[index].includes(power)) return value;
      return index < model.zeros.length ? value + step[next++] : value * limited(step[next++]);
    }),
  );
  return {
    ...model,
    gain: model.gain * limited(step[0]),
    zeros: factors.slice(0, model.zeros.length),
    poles: factors.slice(model.zeros.length),
    delay: model.delay + (model.seeksDelay ? step[next] : 0),
  };
}

export interface Fitted {
  readonly model: Model;
  /** The weighted RMS error. */
  readonly error: number;
}

export function refine(start: Model, problem: Problem, rounds: number): Fitted {
  let best: Fitted = { model: start, error: errorOf(start, problem) };
  let damping = 1e-4;
  for (let round = 0; round < rounds && best.error > 1e-14 && best.error < Infinity; round++) {
    const old = best;
    const free = [...old.model.zeros, ...old.model.poles].map((factor) => freePowers(factor, problem));
    const system = reduce(linearized(old.model, problem, free));
    for (; best === old && damping < 100; damping *= best === old ? 8 : 0.2) {
      const model = moved(old.model, free, solve(system, damping));
      const error = errorOf(model, problem);
      if (error < old.error) best = { model, error };
    }
    damping = Math.max(damping, 1e-12);
    if (best === old || (best.error > old.error * (1 - 1e-3) && damping < 1e-3)) break;
  }
  return best;
}
