import {
  checkOneOf,
  type DiscreteFilter,
  type Farrow,
  type FilterBank,
  type Wavelet,
} from "@splinewire/signal";
import { STRUCTURE_OPTIONS } from "../option-table.ts";
import { type Causal, type LookAheadOptions, makeCausal } from "./causal.ts";
import { passbandDelay } from "./delay.ts";
import { isNearOne, stateSpaceSteps } from "./state-space.ts";
import { DELAY, INPUT, OUTPUT, type Step, type Structure, type Term, tapOf } from "./structure.ts";

/**
 * A digital filter, a Farrow variable delay, a two-band filter bank, or a wavelet, which stands for its first DWT level.
 * A bank's low and high bands take turns on one stream, low first.
 */
export type Design = DiscreteFilter | Farrow | FilterBank | Wavelet;

export interface StructureOptions extends LookAheadOptions {
  /** Which half of a filter bank to build. By default `analysis`. */
  readonly side?: "analysis" | "synthesis";
  /** The form of sections whose poles are near z = 1. `state-space` needs far fewer bits there. By default `direct`, unless C needs state space to stay narrow. */
  readonly sections?: "direct" | "state-space";
}

export const isFilter = (design: Design): design is DiscreteFilter => "rate" in design;

const termsOn = (signal: string, gains: readonly number[], firstLag = 0): Term[] =>
  gains.flatMap((gain, k) => (gain === 0 ? [] : { gain, source: tapOf(signal, firstLag + k) }));

/** A filter's FIR stage and biquads, and the terms that make its output. */
function cascadeOf(
  { taps, sections, gain, delay }: Causal,
  { sections: form = "direct" }: StructureOptions,
  source: string,
  prefix = "",
  lag = 0,
): { steps: Step[]; result: Term[] } {
  checkOneOf("The sections' form", form, ["direct", "state-space"]);
  const first = delay + lag;
  if (sections.length === 0)
    return {
      steps: [],
      result: termsOn(
        source,
        taps.map((tap) => tap * gain),
        first,
      ),
    };
  const steps: Step[] =
    taps.length > 1
      ? [{ name: `${prefix}ahead`, purpose: "Look-ahead taps", terms: termsOn(source, taps, first) }]
      : [];
  for (const [index, section] of sections.entries()) {
    const { b, a } = section;
    const [name, purpose] = [`${prefix}s${index + 1}`, `Section ${index + 1}`];
    const input = steps.length > 0 ? tapOf(steps[steps.length - 1].name) : tapOf(source, first);
    if (form === "state-space" && isNearOne(section))
      steps.push(...stateSpaceSteps(section, input, name, purpose));
    else
      steps.push({
        name,
        purpose,
        terms: [...termsOn(input.signal, b, input.lag), ...termsOn(name, [-a[1], -a[2]], 1)],
      });
  }
  return { steps, result: termsOn(steps[steps.length - 1].name, [gain]) };
}

const outputStep = (terms: readonly Term[]): Step => ({ name: OUTPUT, purpose: "Output", terms });
const gatedBySign = (terms: readonly Term[], signal: string, negative: boolean): Term[] =>
  terms.map((term) => ({ ...term, when: { signal, negative } }));

function filterStructure(filter: DiscreteFilter, options: StructureOptions): Structure {
  const causal = makeCausal(filter, options);
  const { steps, result } = cascadeOf(causal, options, INPUT);
  const { latency, lookAheadError, settling } = causal;
  return {
    summary: `A digital filter, designed for ${filter.rate} samples a second.`,
    steps: [...steps, outputStep(result)],
    hasDelayInput: false,
    period: 1,
    latency,
    groupDelay: passbandDelay(filter),
    lookAheadError,
    settling,
  };
}

/** A variable fractional delay, after C. W. Farrow, "A Continuously Variable Digital Delay Element", 1988. */
function farrowStructure(
  { order, shift, prefilter, branches }: Farrow,
  options: StructureOptions,
): Structure {
  const causal = makeCausal(prefilter, options);
  const { steps, result } = cascadeOf(causal, options, INPUT);
  // A shift above 0.5 is traded for a sample of latency, which keeps the offset within ±1.
  const borrowed = Number(shift > 0.5);
  steps.push(
    { name: "c", purpose: "Spline coefficients", terms: result },
    {
      name: "offset",
      purpose: "The shift less the delay",
      control: true,
      terms: [{ gain: shift - borrowed }, { gain: -1, source: tapOf(DELAY) }],
    },
    {
      name: "mu",
      purpose: "The offset, brought between 0 and 1",
      control: true,
      terms: [{ gain: 1, source: tapOf("offset") }, ...gatedBySign([{ gain: 1 }], "offset", true)],
    },
  );
  for (let lag = 0; lag < order; lag++) {
    const terms = [false, true].flatMap((negative) =>
      gatedBySign(termsOn("c", [1], lag + Number(negative)), "offset", negative),
    );
    steps.push({ name: `w${lag}`, purpose: `Coefficient ${lag} of the interval`, terms });
  }
  for (let power = order - 1; power >= 0; power--) {
    const own = branches[power].taps.flatMap((gain, lag) => termsOn(`w${lag}`, [gain]));
    const terms =
      power < order - 1 ? [{ gain: 1, source: tapOf(`h${power + 1}`), factor: "mu" }, ...own] : own;
    steps.push(
      power > 0
        ? { name: `h${power}`, purpose: `Branch ${power}, by Horner's rule`, terms }
        : outputStep(terms),
    );
  }
  return {
    summary: `A Farrow interpolator of order ${order}. The delay input adds from -0.5 to just under 0.5 samples to the total delay.`,
    steps,
    hasDelayInput: true,
    period: 1,
    latency: causal.latency + borrowed,
    groupDelay: 0,
    lookAheadError: causal.lookAheadError,
    settling: causal.settling + order + 2,
  };
}

/**
 * Drops end taps whose sizes sum to at most `truncation`. Lifting banks have taps down to 1e-17, which no
 * word can hold.
 */
function trimTaps(filter: DiscreteFilter, truncation: number): { filter: DiscreteFilter; error: number } {
  if (!("taps" in filter)) return { filter, error: 0 };
  const { taps } = filter;
  let first = 0;
  let end = taps.length;
  let error = 0;
  const next = (): number => Math.min(Math.abs(taps[first]), Math.abs(taps[end - 1]));
  while (end - first > 1 && error + next() <= truncation) {
    error += next();
    if (Math.abs(taps[first]) === next()) first++;
    else end--;
  }
  return { filter: { ...filter, taps: taps.slice(first, end), delay: filter.delay + first }, error };
}

/**
 * One DWT level, with its two bands interleaved on one stream: the low band on even samples, and the high
 * band on odd ones.
 */
function bankStructure(
  bank: FilterBank,
  { side = STRUCTURE_OPTIONS.side.default, ...options }: StructureOptions,
): Structure {
  checkOneOf("The side", side, ["analysis", "synthesis"]);
  const analyses = side === "analysis";
  const cut = bank[side].map((filter) =>
    bank.predictor ? trimTaps(filter, options.truncation ?? 1e-7) : { filter, error: 0 },
  );
  const causals = cut.map(({ filter }) => makeCausal(filter, options));
  const longest = Math.max(...causals.map(({ latency }) => latency));
  // An even latency keeps the analysis step decimating at even samples.
  const latency = analyses ? longest + (longest % 2) : longest + 1;
  const steps: Step[] = [
    {
      name: "turn",
      purpose: "Negative on even samples",
      control: true,
      terms: [{ gain: -1 }, { gain: -1, source: tapOf("turn", 1) }],
    },
  ];
  const terms = causals.flatMap((causal, band) => {
    const name = band ? "high" : "low";
    const even = band === 0;
    if (!analyses)
      steps.push({
        name,
        purpose: `The ${name} band, with zeros between`,
        terms: gatedBySign(termsOn(INPUT, [1]), "turn", even),
      });
    const chain = cascadeOf(
      causal,
      options,
      analyses ? INPUT : name,
      `${name}_`,
      latency - causal.latency + (analyses ? band : -band),
    );
    steps.push(...chain.steps);
    return analyses ? gatedBySign(chain.result, "turn", even) : chain.result;
  });
  return {
    summary:
      `One ${side} level of a wavelet bank. The low and high bands take turns at its ${analyses ? "output" : "input"}, low first. ` +
      `Both are their filters' outputs at even samples. Analysis then synthesis delays by ${bank.delay} more than their two look-aheads.`,
    steps: [...steps, outputStep(terms)],
    hasDelayInput: false,
    period: 2,
    latency,
    groupDelay: passbandDelay(bank[side][0]),
    lookAheadError: Math.max(...causals.map(({ lookAheadError }, band) => lookAheadError + cut[band].error)),
    settling: latency + 2 + Math.max(...causals.map(({ settling }) => settling)),
  };
}

export function structureOf(design: Design, options: StructureOptions = {}): Structure {
  if (isFilter(design)) return filterStructure(design, options);
  if ("branches" in design) return farrowStructure(design, options);
  return bankStructure("banks" in design ? design.banks[0] : design, options);
}
