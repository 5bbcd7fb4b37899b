import { uncleared } from "@splinewire/compute";
import { forwardPass, isCausal } from "@splinewire/core-filters";
import {
  type AnalogSignal,
  type AnalogTerm,
  checkFinite,
  checkInteger,
  checkPositive,
  checkSampleCount,
  type DigitalFilter,
  MAX_SAMPLES,
  type SampledSignal,
} from "@splinewire/signal";
import { deferredSignal } from "@splinewire/signal/internal";
import { isRealBasis } from "../basis/basis.ts";
import { coefficientsToSamples } from "../design/discretize.ts";
import { checkReal } from "./evaluate.ts";
import { clockedInstants, knotPosition } from "./instants.ts";
import { memoryOf } from "./model.ts";
import { addByPolyphase } from "./polyphase.ts";
import { addTerm, checkOverflow, termsToEvaluate } from "./terms.ts";

export interface SampleOptions {
  /** The sample rate, in hertz. */
  readonly rate: number;
  /** The first sample's time in seconds. By default, the start of the signal's span. */
  readonly start?: number;
  /** The number of samples, at most 2²⁸. By default, enough to cover the rest of the span. */
  readonly length?: number;
  /**
   * Further samples to take on each side of the record, for a two-sided correction. The result's `span` marks
   * the record. 0 by default.
   */
  readonly margin?: number;
  /**
   * Memory to reuse for the result, which can be faster than allocating it. It is ignored unless it has room
   * for every channel.
   */
  readonly buffer?: Float64Array;
}

/** Below this many samples, designing a digital filter costs more than it saves. */
const MIN_CASCADE_LENGTH = 2 ** 15;

const BLOCK = 2 ** 12;
const block = /* @__PURE__ */ new Float64Array(BLOCK);
const MAX_CACHED_DESIGNS = 64;
/** A cache, since meters and plots sample the same few systems repeatedly. */
const designs = /* @__PURE__ */ new Map<string, DigitalFilter>();

function addShifted(sum: Float64Array, values: Float64Array, shift: number): void {
  const first = Math.max(0, shift) | 0;
  const end = Math.max(0, Math.min(sum.length, shift + values.length)) | 0;
  for (let n = first, k = (first - shift) | 0; n < end; n++, k++) sum[n] += values[k];
}

/**
 * At a term's own knot rate its samples are an IIR filter of its coefficients, which is many times faster.
 * Returns false, having added nothing, where that does not apply.
 */
function addByCascade(sums: readonly Float64Array[], term: AnalogTerm, rate: number, start: number): boolean {
  if (term.kind !== "spline" || term.rate !== rate || term.boundary !== "zero" || term.imaginary)
    return false;
  const position = knotPosition(start, term.start, rate);
  const { length } = sums[0];
  const first = Math.floor(position);
  const worthwhile = length >= MIN_CASCADE_LENGTH && Math.abs(first) < length && position - first < 1;
  if (!worthwhile || ![term.basis, ...term.filters].every(isRealBasis)) return false;

  const phase = position - first;
  const key = JSON.stringify([term.basis, term.filters, rate, phase]);
  if (designs.size >= MAX_CACHED_DESIGNS) designs.clear();
  const filter = designs.get(key) ?? coefficientsToSamples(term, phase);
  designs.set(key, filter);
  if (!isCausal(filter)) return false;
  const lead = first - filter.delay;
  term.coefficients.forEach((coefficients, channel) => {
    const pass = forwardPass(filter);
    const sum = sums[channel];
    for (let from = Math.min(0, lead); from < lead + length; from += BLOCK) {
      const inside = coefficients.subarray(Math.max(0, from), Math.max(0, from + BLOCK));
      if (inside.length < BLOCK) block.fill(0).set(inside, Math.min(BLOCK, Math.max(0, -from)));
      pass(inside.length < BLOCK ? block : inside, block);
      addShifted(sum, block, from - lead);
    }
  });
  return true;
}

type Head = Omit<SampledSignal, "channels">;

function clockFor(signal: AnalogSignal, options: SampleOptions): { head: Head; length: number } {
  checkReal(signal);
  const { rate, start = signal.span.start, margin } = options;
  checkPositive("The sample rate", rate);
  checkFinite("The start time", start);
  const {
    length = Math.max(0, Math.ceil(knotPosition(signal.span.start + signal.span.duration, start, rate))),
  } = options;
  checkSampleCount(length);
  checkInteger("The number of samples", length, 0, MAX_SAMPLES);
  const head = {
    kind: "sampled",
    rate,
    start,
    unit: signal.unit,
    channelNames: signal.channelNames,
  } as const;
  if (!margin) return { head, length };
  checkInteger("The margin", margin, 0, MAX_SAMPLES);
  checkSampleCount(length + 2 * margin);
  return {
    head: { ...head, start: start - margin / rate, span: { start, duration: length / rate } },
    length: length + 2 * margin,
  };
}

/** `count` samples from index `first` on. */
function sampleStretch(
  signal: AnalogSignal,
  { start, rate }: Head,
  first: number,
  count: number,
  buffer?: Float64Array,
): Float64Array[] {
  const instants = clockedInstants(start, rate, first, first + count);
  const channels = signal.channelNames.map((_, k, names) =>
    // Fresh pages that are read before they are written fault twice.
    (buffer && buffer.length >= names.length * count
      ? buffer.subarray(k * count, (k + 1) * count)
      : uncleared(Float64Array, count)
    ).fill(0),
  );
  for (const term of termsToEvaluate(signal)) {
    if (first === 0 && addByCascade(channels, term, rate, start)) continue;
    if (count >= MIN_CASCADE_LENGTH && addByPolyphase(channels, term, rate, instants)) continue;
    for (const [channel, sum] of channels.entries()) addTerm(sum, term, channel, 0, instants);
  }
  for (const values of channels) checkOverflow(signal, values, (n) => start + (first + n) / rate);
  return channels;
}

/**
 * An ideal sampler: every channel's exact values at any rate, with no anti-alias filter. Refuses what
 * `evaluate` does.
 */
export function sample(signal: AnalogSignal, options: SampleOptions): SampledSignal {
  const { head, length } = clockFor(signal, options);
  return { ...head, channels: sampleStretch(signal, head, 0, length, options.buffer) };
}

/** From this many values on, a record is worth not holding. */
const DEFERRED_VALUES = 2 ** 22;

/** As `sample`, but a long record is computed only as it is read. */
export function sampleOnDemand(signal: AnalogSignal, options: SampleOptions): SampledSignal {
  const { head, length } = clockFor(signal, options);
  const isPlain = signal.terms.every((term) => term.kind === "spline" && Number.isFinite(memoryOf(term)));
  if (!isPlain || length * signal.channelNames.length < DEFERRED_VALUES) return sample(signal, options);
  // Whatever is refused must be refused now.
  sampleStretch(signal, head, 0, 1);
  return deferredSignal(head, { length, read: (first, count) => sampleStretch(signal, head, first, count) });
}
