// What plots, meters and checks need to know of a term, whatever its kind.
import {
  type AnalogTerm,
  type Complex,
  complex,
  type Range,
  type StateSpaceTerm,
  type ToneTerm,
} from "@splinewire/signal";
import { firstWhere, sequence } from "../evaluation/events/track.ts";
import { rowTimes } from "../evaluation/matrix.ts";
import { refuseImpulses } from "../exact/knots.ts";

/** A term that carries its filters, as all but a tone do. */
export type FilteredTerm = Exclude<AnalogTerm, ToneTerm>;

export const exponentOf = ({ growth, frequency }: ToneTerm): Complex => [growth, 2 * Math.PI * frequency];

/** The exponents of all the exponentials that make up a term between its breaks, in rad/s. */
export function polesOf(term: AnalogTerm): Complex[] {
  if (term.kind === "tone") return [exponentOf(term)];
  const own = term.kind === "spline" ? term.basis.poles : term.kind === "state-space" ? term.poles : [];
  return [
    ...own.map((pole) => complex.scale(pole, term.rate)),
    ...term.filters.flatMap(({ poles }) => poles),
    ...(term.kind === "state-space" ? term.inputs.flatMap((input) => polesOf(input.term)) : []),
  ];
}

/** About how many times a second a term passes from one piece to the next. */
export function breakRate(term: AnalogTerm): number {
  if (term.kind !== "state-space") return term.kind === "tone" ? 0 : term.rate;
  return term.inputs.reduce((top, input) => Math.max(top, breakRate(input.term)), 0);
}

/** The times within a range at which a term may jump or turn sharply, in no order. */
export function breakTimes(term: AnalogTerm, channel: number, [low, high]: Range): number[] {
  if (term.kind === "tone") return [];
  const [from, to] = [low, high].map((time) => (time - term.start) * term.rate);
  const timesOf = (positions: Iterable<number>): number[] =>
    [...positions].filter((at) => at >= from && at <= to).map((at) => term.start + at / term.rate);
  if (term.kind === "state-space") {
    const inner = term.inputs.flatMap((input) => breakTimes(input.term, channel, [low, high]));
    return [...timesOf([0, term.periods]), ...inner];
  }
  const knots = (): number[] => [...sequence(Math.floor(from), Math.floor(to) - Math.floor(from) + 1)];
  if (term.kind === "spline") return timesOf(knots());
  const breaks = term.breaks[channel];
  if (term.periodic) return timesOf(knots().flatMap((knot) => Array.from(breaks, (at) => knot + at)));
  const [first, end] = [from, to].map((bound) => firstWhere(breaks.length, (n) => breaks[n] >= bound));
  return timesOf(breaks.subarray(first, end + 1));
}

/** How many integrations lie between an input and the output. */
function relativeDegree({ a, c }: StateSpaceTerm, { b, d }: StateSpaceTerm["inputs"][number]): number {
  if (d !== 0) return 0;
  let row = c;
  for (let degree = 1; degree <= a.length; degree++) {
    if (row.some((weight, k) => weight !== 0 && b[k] !== 0)) return degree;
    row = rowTimes(row, a);
  }
  return Infinity;
}

/** Poles less zeros: 0 for Dirac impulses, 1 for jumps, 2 for corners and so on. */
export function poleExcess(term: AnalogTerm): number {
  if (term.kind === "tone") return Infinity;
  const factors = term.kind === "spline" ? [term.basis, ...term.filters] : term.filters;
  const excess = factors.reduce((sum, { poles, zeros }) => sum + poles.length - zeros.length, 0);
  if (term.kind !== "state-space") return excess + (term.kind === "piecewise" ? 1 : 0);
  // Switching an input on makes it jump.
  const through = term.inputs.map(
    (input) => Math.min(1, poleExcess(input.term)) + relativeDegree(term, input),
  );
  return excess + through.reduce((least, each) => Math.min(least, each), Infinity);
}

export function checkTermHasValues(term: AnalogTerm): void {
  if (poleExcess(term) < 1) refuseImpulses();
}

/** Whether a term is zero before some time. */
export function hasBeginning(term: AnalogTerm): boolean {
  if (term.kind === "tone") return false;
  if (term.kind !== "spline") return term.kind === "state-space" || !term.periodic;
  const { boundary, coefficients, imaginary = [] } = term;
  return (
    boundary === "zero" ||
    (boundary === "constant" && [...coefficients, ...imaginary].every((values) => !values[0]))
  );
}
