// Two-channel filter banks. Equation and lemma numbers are those of Olkkonen and Olkkonen, "Gamma Splines and
// Wavelets" (2013).
import {
  alternateFilter,
  cascadeFilters,
  factorFilter,
  frequencyResponse,
  invertFilter,
  tailLengths,
  toFir,
} from "@splinewire/core-filters";
import { type GammaOptions, gammaFilter, hilbertFilter, scaleFilter } from "@splinewire/gamma";
import {
  type Complex,
  complex,
  type DiscreteFilter,
  type FilterBank,
  type FirFilter,
  SplinewireError,
} from "@splinewire/signal";

type Pair<T> = readonly [T, T];

const MOST_TAPS = 100_000;
const firCache = new WeakMap<FilterBank, Record<"analysis" | "synthesis", FirFilter[]>>();

/** Transforms run IIR filters as FIR ones, with the impulse response truncated below rounding. */
export function truncatedFir(filter: DiscreteFilter): FirFilter {
  const { before, after } = tailLengths(filter);
  if (!(before + after <= MOST_TAPS))
    throw new SplinewireError(
      "singular",
      "A filter of this bank has a pole on or too near the unit circle, or one that grows. Move it well inside.",
    );
  return toFir(filter);
}

export function tapsOfBank(bank: FilterBank): Record<"analysis" | "synthesis", FirFilter[]> {
  const taps = firCache.get(bank) ?? {
    analysis: bank.analysis.map(truncatedFir),
    synthesis: bank.synthesis.map(truncatedFir),
  };
  firCache.set(bank, taps);
  return taps;
}

const responsesAt = (filters: Pair<DiscreteFilter>, omega: number): Complex[] =>
  filters.map((filter) => frequencyResponse(filter, [(omega * filter.rate) / (2 * Math.PI)])[0]);

/** The bank's overall response and its aliasing term: half of each row of (45). */
function transferAt(
  { analysis, synthesis }: Pick<FilterBank, "analysis" | "synthesis">,
  omega: number,
): Complex[] {
  const synthesisResponses = responsesAt(synthesis, omega);
  return [omega, omega + Math.PI].map((each) =>
    complex.scale(
      complex.sum(
        responsesAt(analysis, each).map((value, band) => complex.mul(value, synthesisResponses[band])),
      ),
      0.5,
    ),
  );
}

/** How near a bank comes to perfect reconstruction. Errors are amplitudes, for an input of 1. */
export interface Reconstruction {
  /** Whether both errors are within the tolerance. */
  readonly perfect: boolean;
  /** The largest difference between the overall response and a pure delay. */
  readonly distortion: number;
  /** The largest gain of the aliasing term. */
  readonly alias: number;
}

/** Checks the perfect-reconstruction condition (45) from DC to Nyquist. The tolerance is 1e-9 by default. */
export function checkReconstruction(bank: FilterBank, tolerance = 1e-9): Reconstruction {
  const sizes = [...bank.analysis, ...bank.synthesis].map(
    (filter) => ("taps" in filter ? filter.taps : [...filter.zeros, ...filter.poles]).length,
  );
  const count = Math.min(2048, 64 + 4 * Math.max(...sizes));
  let distortion = 0;
  let alias = 0;
  for (let k = 0; k < count; k++) {
    const omega = (Math.PI * (k + 0.5)) / count;
    const [response, aliased] = transferAt(bank, omega);
    distortion = Math.max(distortion, complex.distance(response, complex.polar(1, -omega * bank.delay)));
    alias = Math.max(alias, complex.abs(aliased));
  }
  return { perfect: Math.max(distortion, alias) <= tolerance, distortion, alias };
}

export interface BankOptions {
  /** `custom` by default. */
  readonly name?: string;
  /** The low-pass H₀ and the high-pass H₁. Their rates are ignored. */
  readonly analysis: readonly [DiscreteFilter, DiscreteFilter];
  /**
   * The low-pass and the high-pass. By default `H₁(-z)` and `-H₀(-z)`, which cancel aliasing, signed for a positive
   * gain.
   */
  readonly synthesis?: readonly [DiscreteFilter, DiscreteFilter];
}

/**
 * Makes a bank of your own FIR or IIR filters. Its delay is measured, and it has a `warning` if it does not
 * reconstruct.
 *
 * @example
 * ```js
 * import { checkReconstruction, filterBank } from "@splinewire/wavelets";
 *
 * const fir = (...taps) => ({ taps, delay: 0, rate: 1 });
 * const leGall = filterBank({ analysis: [fir(-1 / 8, 1 / 4, 3 / 4, 1 / 4, -1 / 8), fir(0.5, -1, 0.5)] });
 * console.log(leGall.delay, checkReconstruction(leGall).perfect); // 3 true
 * ```
 */
export function filterBank({ name = "custom", ...filters }: BankOptions): FilterBank {
  const perSample = ([low, high]: Pair<DiscreteFilter>): Pair<DiscreteFilter> => [
    { ...low, rate: 1 },
    { ...high, rate: 1 },
  ];
  const analysis = perSample(filters.analysis);
  const withSign = (sign: number): Pair<DiscreteFilter> => [
    cascadeFilters(alternateFilter(analysis[1]), { taps: [sign], delay: 0, rate: 1 }),
    cascadeFilters(alternateFilter(analysis[0]), { taps: [-sign], delay: 0, rate: 1 }),
  ];
  // The synthesis filters of (46) cancel aliasing, but may invert the output.
  const sign = Math.sign(transferAt({ analysis, synthesis: withSign(1) }, 0)[0][0]) || 1;
  const synthesis = filters.synthesis ? perSample(filters.synthesis) : withSign(sign);
  const probe = 1e-4;
  const delay = Math.round(-complex.arg(transferAt({ analysis, synthesis }, probe)[0]) / probe) || 0;
  const bank = { name, analysis, synthesis, delay };
  const { perfect, distortion, alias } = checkReconstruction(bank);
  const warning = `The bank "${name}" does not reconstruct perfectly: it is off by ${Math.max(distortion, alias).toPrecision(2)}.`;
  return perfect ? bank : { ...bank, warning };
}

/**
 * Multiplies the analysis low-pass by `F(z)` and the high-pass by `1 / F(-z)`, and undoes both in the synthesis, so
 * the bank still reconstructs (Lemma 1). Refuses a filter F with a zero on or too near the unit circle.
 */
export function modifyBank(
  { name, analysis, synthesis, delay, warning }: FilterBank,
  filter: DiscreteFilter,
): FilterBank {
  const forward = { ...filter, rate: 1 };
  const inverse = invertFilter(factorFilter(forward));
  // Refuses an inverse that never dies away.
  truncatedFir(inverse);
  return {
    name: `${name}, modified`,
    analysis: [cascadeFilters(analysis[0], forward), cascadeFilters(analysis[1], alternateFilter(inverse))],
    synthesis: [
      cascadeFilters(synthesis[0], inverse),
      cascadeFilters(synthesis[1], alternateFilter(forward)),
    ],
    delay,
    ...(warning && { warning }),
  };
}

/**
 * The gamma bank as published, `H₀ = 1 / G(z)` and `H₁ = G(-z) / z` (48), by default with m = b = 3. It
 * reconstructs, but compresses and denoises poorly: prefer `gammaLiftingBank`.
 */
export function gammaPaperBank({ m = 3, b = 3 }: Partial<GammaOptions> = {}): FilterBank {
  const inverse = scaleFilter({ m, b });
  const kernel = gammaFilter({ m, b });
  const delayed = (filter: DiscreteFilter): DiscreteFilter => ({ ...filter, delay: filter.delay + 1 });
  return {
    name: `gamma-paper:${m}:${b}`,
    analysis: [inverse, delayed(alternateFilter(kernel))],
    synthesis: [delayed(kernel), alternateFilter(inverse)],
    delay: 1,
    warning:
      "In the published gamma bank the “low-pass” filter is a high-pass, and the wavelet has no vanishing moment. " +
      "It reconstructs, but compresses and denoises poorly. The lifting gamma wavelet does better.",
  };
}

/**
 * A bank with the gamma Hilbert filter before both analysis filters: the imaginary tree (57) of the shift-invariant
 * transform. By default that filter has m = 7 and b = 0.1.
 */
export function hilbertBank(bank: FilterBank, hilbert?: Partial<GammaOptions>): FilterBank {
  return modifyBank(bank, hilbertFilter(hilbert));
}
