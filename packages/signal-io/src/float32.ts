import { formatQuantity, SplinewireError } from "@splinewire/signal";

/**
 * Refuses a finite sample that became an infinity when the channels were interleaved into `stored`. `first` is the
 * index of their first sample.
 */
export function checkFitsFloat32(
  stored: Float32Array | Float64Array,
  channels: readonly Float64Array[],
  first: number,
): void {
  if (stored instanceof Float64Array) return;
  for (let n = 0; n < stored.length; n++) {
    if (Math.abs(stored[n]) !== Infinity) continue;
    const index = Math.floor(n / channels.length);
    const value = channels[n % channels.length][index];
    if (Number.isFinite(value))
      throw new SplinewireError(
        "invalid-sample",
        `Sample ${first + index} is ${formatQuantity(value)}, which overflows a 32-bit float. ` +
          "Choose the encoding float64, or scale the signal down.",
      );
  }
}
