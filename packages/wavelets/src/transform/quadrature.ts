import { alternateFilter, applyFilter } from "@splinewire/core-filters";
import { exactHilbert } from "@splinewire/gamma";
import { type DigitalFilter, sampledSignal } from "@splinewire/signal";

const filtered = (values: Float64Array, filter: DigitalFilter): Float64Array =>
  applyFilter(sampledSignal(values, { rate: filter.rate }), filter, { boundary: "periodic" }).channels[0];

/** The Hilbert transform of one period: by the filter, as the prefilter of (57), or exactly if there is none. */
export const quadratureOf = (values: Float64Array, filter?: DigitalFilter): Float64Array =>
  filter ? filtered(values, filter) : exactHilbert(values);

/** The mean of what the two trees say. The exact transform has lost DC and Nyquist, so those come from the real one. */
export function joinTrees(real: Float64Array, imaginary: Float64Array, filter?: DigitalFilter): Float64Array {
  if (filter) return filtered(imaginary, alternateFilter(filter)).map((value, n) => (value + real[n]) / 2);
  const { length } = real;
  const mean = real.reduce((sum, value) => sum + value, 0) / length;
  const nyquist = length % 2 ? 0 : real.reduce((sum, value, n) => sum + (n % 2 ? -value : value), 0) / length;
  return exactHilbert(imaginary).map(
    (value, n) => (real[n] - value + mean + (n % 2 ? -nyquist : nyquist)) / 2,
  );
}
