/** A signal's value `lag` samples ago. */
export interface Tap {
  readonly signal: string;
  readonly lag: number;
}

/** `gain * source * factor`, or just the gain. It counts only while the signal of `when` has the given sign. */
export interface Term<Gain = number> {
  readonly gain: Gain;
  readonly source?: Tap;
  readonly factor?: string;
  /** A power of two, which is kept apart from the coefficients that are rounded. */
  readonly exact?: boolean;
  readonly when?: { readonly signal: string; readonly negative: boolean };
}

/** A signal that is a sum of terms: of earlier signals, and of its own past. */
export interface Step<Gain = number> {
  readonly name: string;
  readonly purpose: string;
  readonly terms: readonly Term<Gain>[];
  /** Steers other steps, lies within ±2, and does not depend on the data. */
  readonly control?: boolean;
  /** The step beside it, if each reads the other's last value. */
  readonly partner?: string;
}

export const INPUT = "x";
/** A second input, from -0.5 to 0.5 samples. */
export const DELAY = "d";
export const OUTPUT = "y";

/**
 * A causal signal-flow graph that makes one output for each input, in real numbers. The last step is the output.
 * @inline
 */
export interface Structure {
  /** What it is, in a sentence or two. */
  readonly summary: string;
  /** One for each signal, in order: its `name`, and the `terms` that it sums. */
  readonly steps: readonly Step[];
  /** Whether it has a second input, as a Farrow design does. */
  readonly hasDelayInput: boolean;
  /** 2 if even and odd samples are treated differently. */
  readonly period: 1 | 2;
  /** The look-ahead: how many samples the output is behind the design's. */
  readonly latency: number;
  /** The design's own delay in samples, which comes on top. */
  readonly groupDelay: number;
  /** What cutting off the look-ahead costs, over the design's peak gain. */
  readonly lookAheadError: number;
  /** The samples after which an impulse has died away. */
  readonly settling: number;
}

export const tapOf = (signal: string, lag = 0): Tap => ({ signal, lag });

/** Every signal value that a term reads. */
export const readsOf = ({ source, factor, when }: Term<unknown>): Tap[] =>
  [source, factor && tapOf(factor), when && tapOf(when.signal)].filter((tap) => typeof tap === "object");

/** How many earlier values of each signal are needed. */
export function historyOf(steps: readonly Step<unknown>[]): Map<string, number> {
  const lags = new Map<string, number>();
  for (const { signal, lag } of steps.flatMap(({ terms }) => terms.flatMap(readsOf)))
    lags.set(signal, Math.max(lag, lags.get(signal) ?? 0));
  return lags;
}

/** Whether a signal is updated together with this step, which can then read only its past. */
export const isOwn = ({ name, partner }: Step<unknown>, signal: string): boolean =>
  signal === name || signal === partner;

/** The steps in runs that must advance together: partners, or one alone. */
export const togetherOf = <S extends Step<unknown>>(steps: readonly S[]): S[][] =>
  steps.flatMap((step, k) =>
    step.partner && step.partner === steps[k - 1]?.name
      ? []
      : [steps.slice(k, k + (step.partner && step.partner === steps[k + 1]?.name ? 2 : 1))],
  );

/** `a1` and `a2` of the recursion `a1 y[n-1] + a2 y[n-2]` that has the poles of a step, or of it and its partner. */
export function feedbackOf(step: Step, steps: readonly Step[]): [a1: number, a2: number] {
  const gainOf = ({ terms }: Step, signal: string, lag = 1): number =>
    terms.reduce(
      (sum, { gain, source }) => sum + (source?.signal === signal && source.lag === lag ? gain : 0),
      0,
    );
  const other = steps.find(({ name }) => name === step.partner);
  const own = gainOf(step, step.name);
  if (!other) return [own, gainOf(step, step.name, 2)];
  return [
    own + gainOf(other, other.name),
    gainOf(step, other.name) * gainOf(other, step.name) - own * gainOf(other, other.name),
  ];
}
