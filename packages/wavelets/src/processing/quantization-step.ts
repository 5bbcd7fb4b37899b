/** Text files round each level, so steps may differ by this fraction. */
const SLACK = 0.15;
/** In steps. In larger changes that rounding adds up, and hides whether they are whole steps. */
const LARGEST_JUDGED = 3.5;
const FEWEST_STEPS = 16;
/** With fewer levels it is a logic signal or a drawing, unless it flickers between them. */
const FEWEST_LEVELS = 8;
/** The share of samples that must repeat the one before. */
export const LEAST_REPEATS = 1 / 20;

export function repeatsIn(values: Float64Array, tolerance: number): number {
  let repeats = 0;
  for (let n = 1; n < values.length; n++) repeats += +(Math.abs(values[n] - values[n - 1]) <= tolerance);
  return repeats;
}

/** The step of a quantiser so coarse that neighbouring samples often repeat, or else 0. `range` is that of the values. */
export function quantisationStep(values: Float64Array, range: number, tolerance: number): number {
  const repeats = repeatsIn(values, tolerance);
  if (repeats < LEAST_REPEATS * values.length) return 0;
  let least = Infinity;
  for (let n = 1; n < values.length; n++) {
    const change = Math.abs(values[n] - values[n - 1]);
    if (change > tolerance && change < least) least = change;
  }

  let singles = 0;
  let total = 0;
  let strays = 0;
  let flickers = 0;
  for (let n = 1; n < values.length; n++) {
    const steps = Math.abs(values[n] - values[n - 1]) / least;
    if (steps < 0.5 || steps > LARGEST_JUDGED) continue;
    if (Math.abs(steps - Math.round(steps)) > SLACK * Math.round(steps)) strays++;
    else if (steps < 1.5) {
      singles++;
      total += steps;
      if (Math.abs(values[n + 1] - values[n - 1]) <= tolerance) flickers++;
    }
  }
  const changes = values.length - 1 - repeats;
  if (singles < Math.max(FEWEST_STEPS, changes / 4) || strays > singles / 20) return 0;
  const step = (least * total) / singles;
  const levels = Math.round(range / step) + 1;
  return levels >= FEWEST_LEVELS || (levels > 2 && flickers > singles / 4) ? step : 0;
}
