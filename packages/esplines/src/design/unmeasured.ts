// A fitted filter is known only where it was measured. A correction inverts its response from 0 Hz to Nyquist, together with
// all that aliases there.
import { frequencyResponse } from "@splinewire/core-filters";
import { type AnalogFilter, complex, formatQuantity, type SplineBasis, toDecibels } from "@splinewire/signal";

/** Of the sampled response. Less than this from unmeasured frequencies draws no warning. */
const SHARE = 0.01;
/** Of the rate. A response that is flat below its lowest point is trusted that far down. */
const LOW_EDGE = 0.01;
const FLAT_DB = 0.5;
const IMAGES = 64;

const hertz = (frequency: number): string => formatQuantity(frequency, "Hz", 3);

/** The largest share of the sampled response that comes from above `top`, and where it falls. */
function aliasedShare(
  basis: SplineBasis,
  filters: readonly AnalogFilter[],
  rate: number,
  top: number,
): { share: number; frequency: number } {
  const shares = Array.from({ length: 32 }, (_, k) => {
    const frequency = ((k + 0.5) / 32) * (rate / 2);
    const images = Array.from({ length: 2 * IMAGES + 1 }, (_, n) =>
      Math.abs(frequency + (n - IMAGES) * rate),
    );
    // A B-spline's spectrum is this, times a factor that every image shares.
    const green = { zeros: basis.zeros, poles: basis.poles, gain: 1 };
    const gains = [
      frequencyResponse(
        green,
        images.map((each) => each / rate),
      ),
      ...filters.map((filter) => frequencyResponse(filter, images)),
    ];
    const sizes = images.map((_, n) => gains.reduce((product, each) => product * complex.abs(each[n]), 1));
    return {
      frequency,
      share: Math.hypot(...sizes.filter((_, n) => images[n] > top)) / Math.hypot(...sizes),
    };
  });
  return shares.reduce((a, b) => (b.share > a.share ? b : a));
}

export function unmeasuredWarnings(
  basis: SplineBasis,
  filters: readonly AnalogFilter[],
  rate: number,
): string[] {
  const warnings = filters.flatMap((filter) => {
    if (!filter.measuredBand) return [];
    const [low, high] = filter.measuredBand;
    const [atRest, atLow] = frequencyResponse(filter, [0, low]).map(complex.abs);
    const found: string[] = [];
    if (low > LOW_EDGE * rate || !(Math.abs(toDecibels(atRest / atLow)) < FLAT_DB))
      found.push(
        `The correction relies on the fit below ${hertz(low)}, where the response was not measured. Start the sweep lower.`,
      );
    const { share, frequency } = aliasedShare(basis, filters, rate, high);
    const cure = `Measure up to ${hertz(Math.max(2 * rate, 3 * high))} or more.`;
    if (high < rate / 2)
      found.push(
        `The correction relies on the fit from ${hertz(high)} to Nyquist at ${hertz(rate / 2)} and beyond, where the response was not measured. ${cure}`,
      );
    else if (share > SHARE)
      found.push(
        `The correction relies on the fit above ${hertz(high)}, where the response was not measured: ${(100 * share).toPrecision(2)}% of the sampled response at ${hertz(frequency)} aliases from there. ${cure}`,
      );
    const poor = filter.poorBands?.find(
      ([from]) => from < rate / 2 || aliasedShare(basis, filters, rate, from).share > SHARE,
    );
    if (poor)
      found.push(
        `The correction relies on the fit from ${hertz(poor[0])} to ${hertz(poor[1])}, where it misses the data. Improve the fit first.`,
      );
    return found;
  });
  return [...new Set(warnings)];
}
