// Equation numbers in this package are those of Olkkonen and Olkkonen, "Gamma Splines and Wavelets".
import {
  alternateFilter,
  cascadeFilters,
  factorFilter,
  filterReach,
  frequencyResponse,
  invertFilter,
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
const known = new WeakMap<FilterBank, Record<"analysis" | "synthesis", FirFilter[]>>();

/** Transforms run recursive filters as taps, cut off below rounding. */
export function asTaps(filter: DiscreteFilter): FirFilter {
  const { before, after } = filterReach(filter);
  if (!(before + after <= MOST_TAPS))
    throw new SplinewireError(
      "singular",
      "A filter of this bank has a pole on or too near the unit circle. Move it away.",
    );
  return toFir(filter);
}

export function tapsOfBank(bank: FilterBank): Record<"analysis" | "synthesis", FirFilter[]> {
  const taps = known.get(bank) ?? {
    analysis: bank.analysis.map(asTaps),
    synthesis: bank.synthesis.map(asTaps),
  };
  known.set(bank, taps);
  return taps;
}

const responsesAt = (filters: Pair<DiscreteFilter>, omega: number): Complex[] =>
  filters.map((filter) => frequencyResponse(filter, [(omega * filter.rate) / (2 * Math.PI)])[0]);

/** Half of each side of (45): the response, and the alias. */
function transferAt(
  { analysis, synthesis }: Pick<FilterBank, "analysis" | "synthesis">,
  omega: number,
): Complex[] {
  const back = responsesAt(synthesis, omega);
  return [omega, omega + Math.PI].map((each) =>
    complex.scale(
      complex.sum(responsesAt(analysis, each).map((value, band) => complex.mul(value, back[band]))),
      0.5,
    ),
  );
}

export interface Reconstruction {
  readonly perfect: boolean;
  /** The largest departure from a pure delay, and the largest alias. */
  readonly distortion: number;
  readonly alias: number;
}

/** Checks the perfect-reconstruction condition (45) across the frequencies. */
export function checkReconstruction(bank: FilterBank, tolerance = 1e-9): Reconstruction {
  const sizes = [...bank.analysis, ...bank.synthesis].map(
    (filter) => ("taps" in filter ? filter.taps : [...filter.zeros, ...filter.poles]).length,
  );
  const count = Math.min(2048, 64 + 4 * Math.max(...sizes));
  let [distortion, alias] = [0, 0];
  for (let k = 0; k < count; k++) {
    const omega = (Math.PI * (k + 0.5)) / count;
    const [direct, folded] = transferAt(bank, omega);
    distortion = Math.max(distortion, complex.distance(direct, complex.polar(1, -omega * bank.delay)));
    alias = Math.max(alias, complex.abs(folded));
  }
  return { perfect: Math.max(distortion, alias) <= tolerance, distortion, alias };
}

export interface BankOptions {
  readonly name?: string;
  readonly analysis: Pair<DiscreteFilter>;
  /** By default those of (46). */
  readonly synthesis?: Pair<DiscreteFilter>;
}

/** A bank of FIR or recursive filters. Its delay is measured, and it warns if it does not reconstruct. */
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
  // (46) leaves the sign open.
  const sign = Math.sign(transferAt({ analysis, synthesis: withSign(1) }, 0)[0][0]) || 1;
  const synthesis = filters.synthesis ? perSample(filters.synthesis) : withSign(sign);
  const probe = 1e-4;
  const delay = Math.round(-complex.arg(transferAt({ analysis, synthesis }, probe)[0]) / probe) || 0;
  const bank = { name, analysis, synthesis, delay };
  const { perfect, distortion, alias } = checkReconstruction(bank);
  const warning = `The bank "${name}" does not reconstruct perfectly: it is off by ${Math.max(distortion, alias).toPrecision(2)}.`;
  return perfect ? bank : { ...bank, warning };
}

/** Lemma 1: moves any filter F that has a stable inverse into the bank, which then still reconstructs. */
export function modifyBank(
  { name, analysis, synthesis, delay, warning }: FilterBank,
  filter: DiscreteFilter,
): FilterBank {
  const forward = { ...filter, rate: 1 };
  const inverse = invertFilter(factorFilter(forward));
  asTaps(inverse);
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

/** The paper's bank (48). */
export function gammaBank({ m = 3, b = 3 }: Partial<GammaOptions> = {}): FilterBank {
  const [inverse, kernel] = [scaleFilter({ m, b }), gammaFilter({ m, b })];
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

/** The second tree's bank (57): Lemma 1 with the gamma Hilbert filter. */
export const hilbertBank = (bank: FilterBank, hilbert?: Partial<GammaOptions>): FilterBank =>
  modifyBank(bank, hilbertFilter(hilbert));
