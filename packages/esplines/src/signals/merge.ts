// Sums and products multiply a signal's terms, often into copies that differ only in size. This gathers them again.
import {
  type AnalogFilter,
  type AnalogTerm,
  type Complex,
  complex,
  type SplineTerm,
  type ToneTerm,
} from "@splinewire/signal";

/** Adding the same delays in another order can change a start time by this share of the largest one. */
const ROUNDING = 16 * Number.EPSILON;
/** In knots. Far from time 0 a double is coarse, and starts that it can still tell apart must stay apart. */
const MAX_MISMATCH = 1e-10;

const largest = (values: readonly number[]): number =>
  values.reduce((top, value) => Math.max(top, Math.abs(value)), 0);

/** Numbers things in the order in which they are first met. */
function numbering<Key>(): (key: Key) => number {
  const numbers = new Map<Key, number>();
  return (key) => {
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Groups items whose positions are within `tolerance` of the group's first, which is its lowest. */
function cluster<Item>(
  items: readonly Item[],
  positionOf: (item: Item) => number,
  tolerance: number,
): Item[][] {
  const clusters: Item[][] = [];
  for (const item of items.toSorted((a, b) => positionOf(a) - positionOf(b))) {
    const last = clusters.at(-1);
    if (last && positionOf(item) - positionOf(last[0]) <= tolerance) last.push(item);
    else clusters.push([item]);
  }
  return clusters;
}

function addAmplitudes(tones: readonly ToneTerm[]): ToneTerm {
  const sumOf = (channel: number): Complex => complex.sum(tones.map(({ amplitudes }) => amplitudes[channel]));
  return { ...tones[0], amplitudes: tones[0].amplitudes.map((_, channel) => sumOf(channel)) };
}

/** One term for copies of the same coefficients at the same start. */
function addGains(copies: readonly SplineTerm[]): SplineTerm {
  const [first] = copies;
  const gain = copies.reduce((sum, { basis }) => sum + basis.gain, 0);
  return copies.length === 1 ? first : { ...first, basis: { ...first.basis, gain } };
}

const lengthOf = (term: SplineTerm): number => term.coefficients[0].length;

/** One term for several on a common grid of knots. Nothing, if the gaps between them would take more room than they do. */
function addCoefficients(terms: readonly SplineTerm[]): SplineTerm | undefined {
  const first = terms.reduce((a, b) => (b.start < a.start ? b : a));
  const offsets = terms.map(({ start, rate }) => Math.round((start - first.start) * rate));
  const length = largest(terms.map((term, k) => offsets[k] + lengthOf(term)));
  if (length > terms.reduce((sum, term) => sum + lengthOf(term), 0)) return undefined;
  // The largest gain stays in the basis, so the coefficients keep their range.
  const gain = largest(terms.map(({ basis }) => basis.gain)) || 1;
  const sumOf = (part: "coefficients" | "imaginary"): Float64Array[] =>
    first.coefficients.map((_, channel) => {
      const sum = new Float64Array(length);
      terms.forEach((term, k) => {
        const [values = [], weight, offset] = [term[part]?.[channel], term.basis.gain / gain, offsets[k]];
        for (let n = 0; n < values.length; n++) sum[offset + n] += weight * values[n];
      });
      return sum;
    });
  return {
    ...first,
    basis: { ...first.basis, gain },
    coefficients: sumOf("coefficients"),
    ...(terms.some(({ imaginary }) => imaginary) && { imaginary: sumOf("imaginary") }),
  };
}

/** Merges splines that differ only in their gains, starts and coefficients. */
function mergeAlike(terms: readonly SplineTerm[]): SplineTerm[] {
  const [{ rate, boundary, start: origin }] = terms;
  const tolerance = Math.min(ROUNDING * largest(terms.map(({ start }) => start)), MAX_MISMATCH / rate);
  const arrayNumber = numbering<Float64Array>();
  const sharing = groupBy(terms, ({ coefficients, imaginary = [] }) =>
    [...coefficients, ...imaginary].map(arrayNumber).join(),
  );
  // The earliest start is kept, so an instant on a jump stays on its right.
  const scaled = sharing.flatMap((copies) => cluster(copies, ({ start }) => start, tolerance)).map(addGains);

  // Only finite sequences can be added at an offset. A single impulse is kept apart, so that it still fits any knot rate.
  const slides = boundary === "zero" && terms.every((term) => lengthOf(term) > 1);
  const phaseOf = ({ start }: SplineTerm): number => {
    const knots = (start - origin) * rate;
    return (knots - Math.floor(knots + tolerance * rate)) / rate;
  };
  const grids = cluster(scaled, slides ? phaseOf : ({ start }) => start, tolerance);
  // Delayed copies share one array, and giving each grid its own could take far more memory.
  if (grids.length > sharing.length) return scaled;
  return grids.flatMap((grid) => (grid.length > 1 && addCoefficients(grid)) || grid);
}

/**
 * Merges terms wherever that keeps their sum, to rounding. A spline that merges with no other is returned as
 * the same object.
 */
export function mergeTerms(terms: readonly AnalogTerm[]): AnalogTerm[] {
  const textNumber = numbering<string>();
  const filterNumbers = new Map<AnalogFilter, number>();
  const numberOf = (filter: AnalogFilter): number => {
    const number =
      filterNumbers.get(filter) ?? textNumber(JSON.stringify([filter.zeros, filter.poles, filter.gain]));
    filterNumbers.set(filter, number);
    return number;
  };
  // Filters commute, so their order is not in the key. An endless sequence's length is, since it sets the extension.
  const shapeOf = (term: SplineTerm): string =>
    [
      term.rate,
      term.boundary === "zero" ? "" : `${term.boundary} ${lengthOf(term)}`,
      term.basis.poles,
      term.basis.zeros,
      term.filters.map(numberOf).sort(),
    ].join(";");
  const splines = terms.filter((term) => term.kind === "spline");
  const tones = groupBy(
    terms.filter((term) => term.kind === "tone"),
    ({ frequency, growth }) => `${frequency} ${growth}`,
  );
  const others = terms.filter(({ kind }) => kind !== "spline" && kind !== "tone");
  return [...groupBy(splines, shapeOf).flatMap(mergeAlike), ...tones.map(addAmplitudes), ...others];
}
