// The rates whose grids pass within some slack of every time.

/** How far a time may move: by `fixed`, and by half its `resolution` if that is given. */
export interface Slack {
  readonly fixed: number;
  resolution?(time: number): number;
}

/** A rate is sought for this many of the times, and then tried on them all. */
const FIRST_TRIED = 256;

const slackAt = ({ fixed, resolution }: Slack, time: number): number =>
  resolution ? fixed + resolution(time) / 2 : fixed;

/**
 * How far the times, or those in `rows`, are from a grid of this step: at most 0 if they fit. It is convex in the step.
 * `highAt` and `lowAt` are the two rows that decide it.
 */
function misfit(
  values: Float64Array,
  slack: Slack,
  step: number,
  rows?: readonly number[],
): { excess: number; highAt: number; lowAt: number } {
  let high = -Infinity;
  let low = Infinity;
  let highAt = 0;
  let lowAt = 0;
  for (let k = 0; k < (rows ?? values).length; k++) {
    const n = rows ? rows[k] : k;
    const offset = values[n] - values[0] - n * step;
    const room = slackAt(slack, values[n]);
    if (offset - room > high) {
      high = offset - room;
      highAt = n;
    }
    if (offset + room < low) {
      low = offset + room;
      lowAt = n;
    }
  }
  return { excess: high - low, highAt, lowAt };
}

export const fitsRate = (values: Float64Array, slack: Slack, rate: number): boolean =>
  misfit(values, slack, 1 / rate).excess <= 0;

function simplestFor(
  values: Float64Array,
  slack: Slack,
  rows: readonly number[],
): { rate: number; step: number } | undefined {
  const last = values.length - 1;
  const mean = (values[last] - values[0]) / last;
  const stepUncertainty = (slackAt(slack, values[0]) + slackAt(slack, values[last])) / last;
  let [low, high] = [Math.max(0, mean - stepUncertainty), mean + stepUncertainty];
  for (let round = 0; round < 40 && high - low > mean * Number.EPSILON; round++) {
    const middle = (low + high) / 2;
    const { highAt, lowAt } = misfit(values, slack, middle, rows);
    if (lowAt > highAt) high = middle;
    else low = middle;
  }
  const step = (low + high) / 2;
  if (misfit(values, slack, step, rows).excess > 0) return undefined;
  for (let digits = 1; digits <= 15; digits++) {
    const round = (value: number, count = digits): number => Number(value.toPrecision(count));
    const [best] = [round(1 / step), round(1 / round(step), 15)]
      .map((rate) => ({ rate, excess: misfit(values, slack, 1 / rate, rows).excess }))
      .sort((a, b) => a.excess - b.excess);
    if (best.excess <= 0) return { rate: best.rate, step: 1 / best.rate };
  }
  return { rate: 1 / step, step };
}

/**
 * Among the rates that fit, the one that takes the fewest digits to write, as a rate or as a step. The rows that spoil
 * one answer are among those from which the next is found, so a long table needs only a few passes.
 */
export function simplestRate(
  values: Float64Array,
  slack: Slack,
  preferred: readonly number[],
): number | undefined {
  const count = Math.min(FIRST_TRIED, values.length);
  const rows = Array.from({ length: count }, (_, k) => Math.round((k * (values.length - 1)) / (count - 1)));
  const known = preferred.find(
    (rate) => misfit(values, slack, 1 / rate, rows).excess <= 0 && fitsRate(values, slack, rate),
  );
  if (known) return known;
  for (let found = simplestFor(values, slack, rows); found; found = simplestFor(values, slack, rows)) {
    const { excess, highAt, lowAt } = misfit(values, slack, found.step);
    if (!(excess > 0)) return found.rate;
    rows.push(highAt, lowAt);
  }
  return undefined;
}
