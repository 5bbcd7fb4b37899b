// The dead time that makes a sampled loop unstable. A delay of part of a clock changes the sampled loop gain's shape
// as well as its phase, so the classical phase margin over the crossover frequency is only a first guess.
import { complex, type DigitalFilter } from "@splinewire/signal";
import { crossingsOf } from "./margins.ts";
import type { CutLoop } from "./transfer.ts";

const STEPS_PER_FRAME = 4;
/** With more poles than this, the guess is refined without finding them. */
const MAX_POLES = 32;

/** Where a function that is below 0 at `low` and not at `high` reaches 0, by the Illinois variant of regula falsi. */
function boundary(
  excess: (delay: number) => number,
  start: readonly [number, number],
  end: readonly [number, number],
): number {
  let [low, atLow] = start;
  let [high, atHigh] = end;
  let last = 0;
  for (let step = 0; step < 60 && high - low > 1e-8 * (1 + high); step++) {
    // Every fourth step halves, since a direct path makes the function jump.
    const next = step % 4 === 3 ? (low + high) / 2 : (low * atHigh - high * atLow) / (atHigh - atLow);
    const value = excess(next);
    if (Math.abs(value) < 1e-10) return next;
    if (value < 0) [low, atLow, atHigh] = [next, value, last < 0 ? atHigh / 2 : atHigh];
    else [high, atHigh, atLow] = [next, value, last > 0 ? atLow / 2 : atLow];
    last = value;
  }
  return low;
}

/** In frames, for a stable loop. `delayed` gives the loop with so many frames of further dead time. */
export function exactDelayMargin(
  delayed: (frames: number) => CutLoop,
  guess: number,
  poleCount: number,
  rate: number,
): number {
  if (guess >= 2 && guess < Infinity && guess + poleCount > MAX_POLES) {
    // Whole frames turn only the phase, so the classical margin is exact once the fraction is in the loop.
    let margin = guess;
    for (let round = 0; round < 4; round++) {
      const fraction = margin % 1;
      margin = fraction + rate * crossingsOf(delayed(fraction).loopGain, rate).deadTime;
    }
    return Number.isFinite(margin) ? margin : guess;
  }
  const excess = (frames: number): number =>
    Math.max(0, ...(delayed(frames).close().noiseTransfer as DigitalFilter).poles.map(complex.abs)) - 1;
  let stable = 0;
  let atStable: number | undefined;
  const end = guess < Infinity ? guess + 2 : 1;
  for (let delay = 1 / STEPS_PER_FRAME; delay <= end; delay += 1 / STEPS_PER_FRAME) {
    // Past the first frame, the boundary is near the guess.
    if (delay > 1 && delay < guess - 1) continue;
    const value = excess(delay);
    if (value >= 0) return boundary(excess, [stable, atStable ?? excess(0)], [delay, value]);
    [stable, atStable] = [delay, value];
  }
  return guess;
}
