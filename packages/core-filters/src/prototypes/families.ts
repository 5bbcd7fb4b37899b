import type { AnalogFilter } from "@splinewire/signal";
import type { BandOptions } from "./bands.ts";
import {
  type AttenuationOption,
  bessel,
  butterworth,
  chebyshev1,
  chebyshev2,
  type RippleOption,
  rc,
} from "./classical.ts";
import { elliptic } from "./elliptic.ts";

export type Level = "ripple" | "attenuation";

export interface Family {
  readonly title: string;
  /** SciPy's name for it. */
  readonly shortName: string;
  /** The levels, in dB, that its design needs. */
  readonly levels: readonly Level[];
  readonly design: (options: BandOptions & RippleOption & AttenuationOption) => AnalogFilter;
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  butterworth: { title: "Butterworth", shortName: "butter", levels: [], design: butterworth },
  chebyshev1: { title: "Chebyshev I", shortName: "cheby1", levels: ["ripple"], design: chebyshev1 },
  chebyshev2: { title: "Chebyshev II", shortName: "cheby2", levels: ["attenuation"], design: chebyshev2 },
  elliptic: { title: "Elliptic", shortName: "ellip", levels: ["ripple", "attenuation"], design: elliptic },
  bessel: { title: "Bessel", shortName: "bessel", levels: [], design: bessel },
  rc: { title: "RC stages", shortName: "rc", levels: [], design: rc },
};
