import type { Band } from "./decompose.ts";

export const magnitudeAt = (real: Float64Array, imaginary: Float64Array | undefined, n: number): number =>
  imaginary ? Math.sqrt(real[n] * real[n] + imaginary[n] * imaginary[n]) : Math.abs(real[n]);

/** Thresholds a band in place. */
export function shrink({ values, imaginary }: Band, cut: number, soft: boolean): void {
  for (let n = 0; n < values.length; n++) {
    const magnitude = magnitudeAt(values, imaginary, n);
    const gain = soft ? (magnitude <= cut ? 0 : 1 - cut / magnitude) : +(magnitude > cut);
    values[n] *= gain;
    if (imaginary) imaginary[n] *= gain;
  }
}
