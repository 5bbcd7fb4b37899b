import { toDecibels } from "@splinewire/signal";
import type { ModulatorCoefficients } from "./coefficients.ts";
import type { Loop } from "./loop.ts";
import { meanSquareInBand } from "./noise-transfer.ts";

/** About what rounding leaves of a signal that has been through a loop and an FFT. */
const DOUBLE_PRECISION_DB = 280;
const LOW_STABLE_LIMIT = 0.1;
const STEADYING = "Lower the out-of-band gain or the order, or add levels.";

/** The SNR of a full-scale sine, if the quantiser's error were white and spread evenly over a step. */
export function linearSnrDb({ specification: { levels, osr }, meanSquare }: Loop): number {
  const step = 2 / (levels - 1);
  return toDecibels(Math.sqrt((6 * osr) / meanSquare) / step);
}

export function stabilityWarnings(stableLimit: number): string[] {
  if (stableLimit === 0) return [`The modulator is unstable at every input level. ${STEADYING}`];
  if (stableLimit >= LOW_STABLE_LIMIT) return [];
  return [
    `The modulator ran away above ${toDecibels(stableLimit).toFixed(1)} dBFS, and may do so at any level in time. ${STEADYING}`,
  ];
}

export function noiseWarnings(loop: Loop): string[] {
  if (linearSnrDb(loop) > DOUBLE_PRECISION_DB) {
    return [
      `The SNR is limited by double precision: the design's passes ${DOUBLE_PRECISION_DB} dB, and rounding will hide ` +
        "its noise in a simulation of the wired loop. A lower order or ratio would do as well there.",
    ];
  }
  if (loop.meanSquare < 0.5) return [];
  return [
    "The loop takes less than 3 dB of noise out of the band. Raise the out-of-band gain or the oversampling ratio.",
  ];
}

export function structureWarnings(
  loop: Loop,
  { structure, ntf, inputLimit }: ModulatorCoefficients,
  stableLimit: number,
): string[] {
  const warnings: string[] = [];
  const lossDb = toDecibels(Math.sqrt(meanSquareInBand(ntf, loop.specification.band) / loop.meanSquare));
  if (lossDb > 1) {
    warnings.push(
      `The structure ${structure} cannot put zeros on the unit circle, which adds ${lossDb.toFixed(1)} dB of noise ` +
        `in the band. Use ${structure.replace("ci", "cr")}.`,
    );
  }
  if (inputLimit === 0 && stableLimit > 0)
    warnings.push(
      `The structure ${structure} ran away in simulation, so its coefficients are not scaled. ${STEADYING}`,
    );
  return warnings;
}
