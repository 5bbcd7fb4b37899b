import { DELAY, historyOf, INPUT, isOwn, readsOf, type Tap, tapOf } from "../structure/structure.ts";
import type { Circuit, Format, IntegerStep } from "./circuit.ts";
import { needsMultiplier, productsOf } from "./folding.ts";

/** A signal's registers: its newest value, then `depth - 1` earlier ones. They load when its stage has a sample. */
export interface DelayLine extends Format {
  readonly name: string;
  readonly stage: number;
  readonly depth: number;
  /** Absent for an input. */
  readonly step?: IntegerStep;
}

export interface Pipeline extends Pick<Circuit, "rounding" | "overflow"> {
  /** By stage. Stage 0 holds the inputs, and the last line is the output. */
  readonly lines: readonly DelayLine[];
  /** The clock cycles from a valid input to its output. */
  readonly clocks: number;
}

/**
 * The register that holds a tap. A step that reads its own past has not yet stored this sample, so its lags
 * are one less.
 */
export const registerOf = ({ signal, lag }: Tap, reader: IntegerStep): string =>
  `${signal}_${isOwn(reader, signal) ? lag - 1 : lag}`;

/**
 * Gives each step a clock cycle of its own. Samples may follow each other on every cycle, so a step can read
 * only the stage before it, and anything older is passed along by copies.
 */
export function pipelineOf({ steps, formats, rounding, overflow }: Circuit): Pipeline {
  const read = historyOf(steps);
  const stages = new Map<string, number>(
    [INPUT, DELAY].flatMap((name) => (read.has(name) ? [[name, 0]] : [])),
  );
  const allFormats = { ...formats };
  const placed: IntegerStep[] = [];

  function atStage(signal: string, stage: number): string {
    if (stages.get(signal) === stage) return signal;
    const name = `${signal}_at${stage}`;
    if (!stages.has(name)) {
      const terms = [{ gain: 1n, source: tapOf(atStage(signal, stage - 1)) }];
      placed.push({ name, purpose: "", terms, shift: 0, accumulatorBits: 0 });
      stages.set(name, stage);
      allFormats[name] = formats[signal];
    }
    return name;
  }

  for (const step of steps) {
    const others = step.terms.flatMap(readsOf).filter(({ signal }) => !isOwn(step, signal));
    const stage =
      stages.get(step.partner ?? "") ??
      1 + others.reduce((latest, { signal }) => Math.max(latest, stages.get(signal) ?? 0), 0);
    const moved = (signal: string): string => (isOwn(step, signal) ? signal : atStage(signal, stage - 1));
    const terms = step.terms.map(({ gain, source, factor, when }) => ({
      gain,
      source: source && { ...source, signal: moved(source.signal) },
      factor: factor && moved(factor),
      when: when && { ...when, signal: moved(when.signal) },
    }));
    placed.push({ ...step, terms });
    stages.set(step.name, stage);
  }

  const depths = new Map<string, number>();
  for (const step of placed) {
    for (const { signal, lag } of step.terms.flatMap(readsOf))
      depths.set(signal, Math.max(depths.get(signal) ?? 1, isOwn(step, signal) ? lag : lag + 1));
  }
  const lines = [...stages].map(([name, stage]) => ({
    name,
    stage,
    depth: depths.get(name) ?? 1,
    ...allFormats[name],
    step: placed.find((step) => step.name === name),
  }));
  return {
    lines: lines.toSorted((a, b) => a.stage - b.stage),
    clocks: lines[lines.length - 1].stage + 1,
    rounding,
    overflow,
  };
}

/** Whether a step is only a pipeline register, with no arithmetic. */
export const isCopy = ({ accumulatorBits }: IntegerStep): boolean => accumulatorBits === 0;

export interface Resources {
  /** How many products are by anything but a power of two. Taps of equal size share one. */
  readonly multipliers: number;
  /** How many two-input additions there are, with those for rounding. */
  readonly adders: number;
  /** How many data words the HDL stores, with its pipeline's. */
  readonly registers: number;
  /** The bits in all those words. */
  readonly registerBits: number;
}

export function resourcesOf({ lines, rounding }: Pipeline): Resources {
  const steps = lines.flatMap(({ step }) => step ?? []);
  return {
    multipliers: steps.flatMap(productsOf).filter(needsMultiplier).length,
    adders: steps.reduce(
      (sum, { terms, shift }) =>
        sum + Math.max(0, terms.length - 1) + Number(shift > 0 && rounding !== "floor"),
      0,
    ),
    registers: lines.reduce((sum, { depth }) => sum + depth, 0),
    registerBits: lines.reduce((sum, { depth, bits }) => sum + depth * bits, 0),
  };
}
