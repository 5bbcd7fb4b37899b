import { formatQuantity } from "@splinewire/signal";

/** What a quantiser counts as it runs. */
export interface OverloadCounts {
  clipped: number;
  overloaded: number;
  /** Samples whose error was limited before it was fed back. */
  unshaped: number;
  /** The sum of the squared errors. */
  errorEnergy: number;
  /** The same sum for a quantiser that never saturates. */
  roundingEnergy: number;
}

/** How far overload may raise the error with no warning. A stable one-bit loop of second order reaches 5 dB. */
const TOLERATED_RISE_DB = { plain: 1, shaped: 6 };

export const clippingWarnings = (clipped: number): string[] =>
  clipped > 0 ? [`${clipped} samples were beyond the range, and were clipped.`] : [];

export function overloadWarnings(counts: OverloadCounts, shaping: number, topLevel: string): string[] {
  const { clipped, overloaded, unshaped } = counts;
  const warnings = clippingWarnings(clipped);
  const rise = 10 * Math.log10(counts.errorEnergy / counts.roundingEnergy);
  const effect =
    unshaped > 0
      ? `the noise shaping broke down in ${unshaped} of them`
      : `that raised its error by ${formatQuantity(rise, "dB", 2)}`;
  const cure = shaping > 0 ? "Add bits, lower the shaping order, or keep the input well" : "Keep the input";
  if (unshaped > 0 || (overloaded > clipped && rise > TOLERATED_RISE_DB[shaping > 0 ? "shaped" : "plain"]))
    warnings.push(
      `The quantiser overloaded in ${overloaded} samples, and ${effect}. ${cure} below the top level, ${topLevel}.`,
    );
  return warnings;
}
