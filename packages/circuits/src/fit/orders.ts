// Fits one order after another, until more poles no longer help.
import type { Complex } from "@splinewire/signal";
import { degreeOf, missesOf, modelOf, rootsOf } from "./model.ts";
import { leavesOnlyNoise } from "./noise.ts";
import { advanced, type Problem } from "./points.ts";
import { type Fitted, refine } from "./refine.ts";
import { bestOf, chooseOrder, EXACT } from "./score.ts";
import { simplify } from "./simplify.ts";
import { realPoles, startingPoles, vectorFit } from "./vector-fitting.ts";

const MAX_CHOSEN_ORDER = 24;

/** The poles of a fit with one more, where it misses most. */
function withAnotherPole({ model }: Fitted, problem: Problem): Complex[] {
  const misses = missesOf(model, problem);
  return [
    ...rootsOf(model.poles),
    [-1.01 * problem.points[misses.indexOf(Math.max(...misses))]?.omega || -1, 0],
  ];
}

export interface Search {
  /** The number of poles, if it is given. */
  readonly order?: number;
  /** Otherwise, the most that are worth trying. */
  readonly most?: number;
  readonly delay: number;
  readonly seeksDelay: boolean;
}

export function searchOrders(problem: Problem, search: Search): Fitted {
  const { order, delay, seeksDelay, most = MAX_CHOSEN_ORDER } = search;
  const equations = problem.points.filter(({ weight }) => weight > 0).length * (problem.hasPhase ? 2 : 1);
  const highest = order ?? Math.max(0, Math.min(most, MAX_CHOSEN_ORDER, Math.floor((equations - 3) / 3)));
  const fits: Fitted[] = [];
  for (let count = Math.max(0, (order ?? 0) - 2); count <= highest; count++) {
    const last = fits.at(-1);
    const starts = [
      { poles: startingPoles(problem.points, count), delay },
      ...(count === order ? [{ poles: realPoles(problem.points, count), delay }] : []),
      ...(last ? [{ poles: withAnotherPole(last, problem), delay: last.model.delay }] : []),
    ];
    const trials = starts.map((start) => {
      const { zeros, poles } = vectorFit(advanced(problem.points, start.delay), start.poles);
      return refine(
        modelOf(zeros, poles, { atOrigin: 0, delay: start.delay, seeksDelay }, problem),
        problem,
        count === order ? 60 : 3,
      );
    });
    fits.push(refine(bestOf(trials, problem).model, problem, 12));
    if (order !== undefined) continue;
    const best = chooseOrder(fits, problem);
    const beyond = count - degreeOf(best.model.poles);
    if (
      best.error < EXACT ||
      (beyond >= 2 && leavesOnlyNoise(best.model, problem)) ||
      (beyond >= 5 && best.error < 0.5)
    )
      break;
  }
  // A higher order may win once it has lost its spare zeros.
  const first = order === undefined ? fits.indexOf(chooseOrder(fits, problem)) : fits.length - 1;
  return chooseOrder(
    fits
      .slice(first, first + 3)
      .map((fit) => simplify(refine(fit.model, problem, 40), problem, order !== undefined)),
    problem,
  );
}
