// The analog loop filter whose response to the DAC pulse has the digital loop filter's impulse response as its samples.
//
// Time is in clocks. With poles at the logarithms of the digital ones, both sequences obey one recursion of order n
// once the pulse has ended. So matching n samples there fixes the numerator, and matches all later ones. Samples that
// are taken before the end are put right by a direct term or by the compensation.
import { type Complex, complex, SplinewireError } from "@splinewire/signal";
import {
  BITS,
  fromRoots,
  markovParameters,
  ONE,
  type Polynomial,
  solve,
  times,
  toBig,
} from "./big-polynomial.ts";
import type { Specification } from "./options.ts";

/** `numerator / denominator + direct`, in the Laplace variable per clock. */
export interface ContinuousFilter {
  readonly poles: readonly Complex[];
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
  readonly direct: bigint;
  /** What samples 1, 2, … still lack. */
  readonly shortfall: readonly bigint[];
}

/** The magnitude of the pulse's spectrum, at an angle in radians per clock. */
export function pulseGain([start, end]: readonly number[], angle: number): number {
  return angle === 0 ? end - start : Math.abs((2 * Math.sin((angle * (end - start)) / 2)) / angle);
}

function checkPulseDrives({ pulse, rate }: Specification, angles: readonly number[]): void {
  const nulled = angles.find((angle) => pulseGain(pulse, angle) < 1e-3 * pulseGain(pulse, 0));
  if (nulled === undefined) return;
  throw new SplinewireError(
    "singular",
    `The DAC pulse ${pulse} lasts a whole number of periods of the resonator at ` +
      `${Number(((nulled * rate) / (2 * Math.PI)).toPrecision(6))} Hz, so it cannot drive it. ` +
      "Shorten the pulse, or move the centre frequency.",
  );
}

/** How many terms of the series of exp(j angle) are above the last bit. */
function seriesLength(angle: number): number {
  let terms = 0;
  for (let bits = 0; bits < BITS; bits += Math.log2(terms / angle)) terms++;
  return terms;
}

/** t, t²/2!, t³/3!, …, which are the step responses of 1/s, 1/s², 1/s³, …. They are 0 before the step. */
function integratedSteps(time: bigint, count: number): bigint[] {
  const steps = [time > 0n ? time : 0n];
  for (let k = 1; k < count; k++) steps.push(times(steps[k - 1], time) / BigInt(k + 1));
  return steps;
}

/** `impulseResponse` gives the digital loop filter's samples from 1 on. */
export function continuousFilter(
  specification: Specification,
  angles: readonly number[],
  impulseResponse: (count: number) => bigint[],
): ContinuousFilter {
  checkPulseDrives(specification, angles);
  const { order, pulse } = specification;
  const [start, end] = pulse;
  const poles = angles.flatMap((angle): Complex[] => [
    [0, angle],
    [0, 0 - angle],
  ]);
  if (order % 2 === 1) poles.unshift(complex.ZERO);
  const denominator = fromRoots(poles);

  const early = Math.ceil(end) - 1;
  const targets = impulseResponse(early + order);
  const terms = order + seriesLength(Math.max(0, ...angles) * targets.length);
  const series = markovParameters([ONE], denominator, terms + order);
  // Row n − 1 has the pulse responses of sʲ / denominator at time n.
  const rows = targets.map((_, row) => {
    const [rise, fall] = pulse.map((edge) => integratedSteps(toBig(row + 1) - toBig(edge), terms));
    return poles.map((_, j) => rise.reduce((sum, step, k) => sum + times(series[k + j], step - fall[k]), 0n));
  });
  const numerator = solve(rows.slice(early), targets.slice(early));
  const shortfall = rows
    .slice(0, early)
    .map((row, n) => row.reduce((left, response, j) => left - times(response, numerator[j]), targets[n]));

  // Sample n sees the pulse if start < n ≤ end, so here a direct term changes the first sample and no other.
  return start < 1 && 1 < end && end < 2
    ? { poles, numerator, denominator, direct: shortfall[0], shortfall: [] }
    : { poles, numerator, denominator, direct: 0n, shortfall };
}
