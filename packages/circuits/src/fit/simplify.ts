// Vector fitting gives as many zeros as poles. Those that the data do not call for lie far out, or around the origin, or on
// a pole, and would spoil the fit beyond the band.
import { type Complex, complex } from "@splinewire/signal";
import { type Model, modelOf, reflected, rootsOf } from "./model.ts";
import type { Problem } from "./points.ts";
import { type Fitted, refine } from "./refine.ts";
import { bestOf } from "./score.ts";

interface Roots {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly atOrigin: number;
}

type Change = (roots: Roots) => Roots[];

/** Every way to part the zeros by size. Spare zeros come in rings, and so must go in groups. */
function splitsOf(zeros: readonly Complex[]): [small: Complex[], large: Complex[]][] {
  const sorted = zeros.toSorted((a, b) => complex.abs(a) - complex.abs(b));
  return [...sorted.keys(), sorted.length]
    .map((k): [Complex[], Complex[]] => [sorted.slice(0, k), sorted.slice(k)])
    .filter(([small]) => small.reduce((sum, [, im]) => sum + Math.sign(im), 0) === 0);
}

const toInfinity: Change = (roots) =>
  splitsOf(roots.zeros)
    .slice(0, -1)
    .map(([zeros]) => ({ ...roots, zeros }));

const toOrigin: Change = (roots) =>
  splitsOf(roots.zeros)
    .slice(1)
    .map(([small, zeros]) => ({ ...roots, zeros, atOrigin: roots.atOrigin + small.length }));

/** Far zeros may be standing in for poles that lie under the noise floor. */
const toPoles: Change = (roots) =>
  splitsOf(roots.zeros)
    .slice(0, -1)
    .flatMap(([zeros, large]) => {
      const fastest = Math.max(...roots.poles.map(complex.abs));
      const added = [
        [[-fastest, 0]],
        [
          [-0.7 * fastest, 0.7 * fastest],
          [-0.7 * fastest, -0.7 * fastest],
        ],
      ] as const;
      return fastest > 0
        ? added.slice(0, large.length).map((more) => ({ ...roots, zeros, poles: [...roots.poles, ...more] }))
        : [];
    });

const cancelled: Change = (roots) => {
  const isNear = (pole: Complex, zero: Complex): boolean =>
    Math.sign(pole[1]) === Math.sign(zero[1]) && complex.distance(pole, zero) < -0.1 * pole[0];
  const [zeros, poles] = [[...roots.zeros], [...roots.poles]];
  return roots.poles.flatMap((pole) => {
    const zero = pole[1] >= 0 && zeros.find((each) => isNear(pole, each));
    if (!zero) return [];
    for (const [list, root] of [
      [zeros, zero],
      [poles, pole],
    ] as const)
      for (const gone of root[1] ? [root, complex.conj(root)] : [root])
        list.splice(
          list.findIndex((each) => complex.equal(each, gone)),
          1,
        );
    return { ...roots, zeros: [...zeros], poles: [...poles] };
  });
};

/** Keeps each change that the data allow. With `keepsOrder`, the number of poles stays. */
export function simplify(start: Fitted, problem: Problem, keepsOrder: boolean): Fitted {
  const changes = keepsOrder
    ? [toInfinity, toOrigin, toInfinity]
    : [cancelled, toInfinity, toOrigin, toInfinity, toPoles, cancelled];
  return changes.reduce((best, change) => {
    const model: Model = problem.hasPhase ? best.model : reflected(best.model, problem);
    const trials = change({
      zeros: rootsOf(model.zeros),
      poles: rootsOf(model.poles),
      atOrigin: model.atOrigin,
    }).flatMap(({ zeros, poles, atOrigin }) => {
      const trial = refine(modelOf(zeros, poles, { ...model, atOrigin }, problem), problem, 4);
      return trial.error < Math.max(30 * best.error, 1e-3) && trial.error < best.error + 0.2
        ? refine(trial.model, problem, 30)
        : [];
    });
    return bestOf([best, ...trials], problem);
  }, start);
}
