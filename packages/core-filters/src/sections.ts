import { type AnalogFilter, type Complex, complex } from "@splinewire/signal";
import { pairConjugates } from "./conjugates.ts";
import { ROUNDING } from "./direction.ts";

/** A biquad: up to two poles and two zeros. Two of a kind are both real, or conjugates. */
export interface Section {
  /** In rad/s for an analog filter, and in the z-plane for a digital one. */
  readonly poles: readonly Complex[];
  /** In the same plane as the poles. */
  readonly zeros: readonly Complex[];
}

/**
 * The real polynomial with these zeros, as `[c2, c1, c0]` in powers of (variable - centre).
 * @internal
 */
export function sectionNumerator(zeros: readonly Complex[], centre: number): [number, number, number] {
  const [first, second] = zeros.map((zero) => complex.sub(zero, [centre, 0]));
  if (!first) return [0, 0, 1];
  if (!second) return [0, 1, -first[0]];
  return [1, -first[0] - second[0], complex.mul(first, second)[0]];
}

function groupInPairs(roots: readonly Complex[]): Complex[][] {
  const { pairs, reals } = pairConjugates(roots);
  const groups = pairs.map((root) => [root, complex.conj(root)]);
  reals.sort((a, b) => b - a);
  for (let k = 0; k < reals.length; k += 2) groups.push(reals.slice(k, k + 2).map(complex.from));
  return groups;
}

/** Gives zeros to their nearest poles, so that each section is as flat as it can be. */
function pairPolesWithZeros(poles: readonly Complex[], zeros: readonly Complex[]): Section[] {
  const sections = groupInPairs(poles).map((group) => ({ poles: group, zeros: [] as Complex[] }));
  const left = groupInPairs(zeros);
  while (left.length > 0) {
    // Pairs go first, since a lone zero fits anywhere.
    const size = Math.max(...left.map((group) => group.length));
    let best: { gap: number; group: number; section?: (typeof sections)[number] } = {
      gap: Infinity,
      group: 0,
    };
    for (const section of sections) {
      if (section.zeros.length > 0 || section.poles.length < size) continue;
      left.forEach((roots, group) => {
        const gap = complex.distance(roots[0], section.poles[0]);
        if (roots.length === size && gap < best.gap) best = { gap, group, section };
      });
    }
    const [group] = left.splice(best.group, 1);
    const host = best.section ?? sections.find((section) => section.zeros.length === 0);
    if (host) host.zeros = group;
    else sections.push({ poles: [], zeros: group });
  }
  return sections;
}

/**
 * Rounding noise between two sections grows with the peak gain before them times the peak gain after them.
 * Each step picks the section that keeps this product least.
 */
function orderForLowNoise(sections: readonly Section[], probes: readonly Complex[]): Section[] {
  const logDistance = (roots: readonly Complex[], probe: Complex): number =>
    roots.reduce((sum, root) => sum + Math.log(complex.distance(probe, root) + Number.MIN_VALUE), 0);
  const left = sections.map((section) => ({
    section,
    gains: probes.map((probe) => logDistance(section.zeros, probe) - logDistance(section.poles, probe)),
  }));
  const total = probes.map((_, k) => left.reduce((sum, { gains }) => sum + gains[k], 0));
  let before = probes.map(() => 0);
  const ordered: Section[] = [];
  while (left.length > 0) {
    const costs = left.map(({ gains }) => {
      const through = before.map((gain, k) => gain + gains[k]);
      return Math.max(...through) + Math.max(...through.map((gain, k) => total[k] - gain));
    });
    const [{ section, gains }] = left.splice(costs.indexOf(Math.min(...costs)), 1);
    before = before.map((gain, k) => gain + gains[k]);
    ordered.push(section);
  }
  return ordered;
}

/** Points on the frequency axis at which the sections' gains are compared. */
function probesOf(roots: readonly Complex[], plane: "s" | "z", zeroCount: number): Complex[] {
  if (plane === "s") {
    return roots.flatMap((root) => [0.1, 1, 10].map((factor): Complex => [0, factor * complex.abs(root)]));
  }
  const intervals = Math.max(16, zeroCount);
  const even = Array.from({ length: intervals + 1 }, (_, k) => (Math.PI * k) / intervals);
  // On a pole that never settles the gain has no bound, and would outweigh every other probe. So it steps outside.
  const unsettled = roots.filter((root) => complex.abs(root) >= 1 - ROUNDING);
  return [...even, ...roots.map(complex.arg)].map((angle) => {
    const probe = complex.polar(1, angle);
    return unsettled.some((pole) => complex.distance(probe, pole) < 1e-9)
      ? complex.scale(probe, 1.01)
      : probe;
  });
}

/**
 * Splits a real filter's roots into second-order sections (biquads), in an order that keeps rounding noise
 * low. The gain and delay are left out. `plane` is `s` for an analog filter and `z` for a digital one.
 */
export function toSections(filter: Pick<AnalogFilter, "poles" | "zeros">, plane: "s" | "z"): Section[] {
  const { poles, zeros } = filter;
  const upper = poles.filter((pole) => pole[1] >= 0);
  return orderForLowNoise(pairPolesWithZeros(poles, zeros), probesOf(upper, plane, zeros.length));
}
