// A hold's output, which the solver needs for single pulses, and the wires for the whole record.
import { shapedHold } from "@splinewire/converters";
import { checkedHold, jitteredEdges, pulseTrain } from "@splinewire/converters/internal";
import { reconstruct } from "@splinewire/esplines";
import {
  type AnalogSignal,
  type LoopBlock,
  type SampledSignal,
  SplinewireError,
  sampledSignal,
  spanOf,
} from "@splinewire/signal";

type Hold = Extract<LoopBlock, { kind: "hold" }>;

export interface Pulse {
  /** How many periods it lasts. */
  readonly support: number;
  /** Whether the output stays up if the next sample is late. */
  readonly persists: boolean;
  /** With jitter: the edges of so many pulses, in periods. */
  edges?(count: number, rate: number): Float64Array;
  readonly edgesPerPulse: 1 | 2;
}

export function checkHold(hold: Hold): void {
  const { jitter, shape } = checkedHold(hold);
  if (hold.basis === undefined) return;
  if (jitter !== 0 || shape !== "zero-order")
    throw new SplinewireError("invalid-argument", "A hold with a basis can have neither a shape nor jitter.");
  if (reconstruct(sampledSignal([0], { rate: 1 }), { basis: hold.basis }).complex)
    throw new SplinewireError("not-real", "The basis is complex. Give each of its roots a conjugate.");
}

export function pulseOf(hold: Hold): Pulse {
  const checked = checkedHold(hold);
  const { basis = checked.shape === "first-order" || checked.shape === "predictive" ? 2 : 1 } = hold;
  const support = typeof basis === "number" ? basis : basis.poles.length;
  return {
    support,
    persists: support > 0 && checked.duty === undefined,
    edgesPerPulse: checked.duty === undefined ? 1 : 2,
    ...(checked.jitter !== 0 && { edges: (count, rate) => jitteredEdges(count, rate, checked) }),
  };
}

/** With `edges`, the pulses lie between them. */
export function holdOutput(hold: Hold, samples: SampledSignal, edges?: Float64Array): AnalogSignal {
  const { shape, duty } = checkedHold(hold);
  if (edges) return pulseTrain(samples, edges, duty !== undefined);
  if (shape !== "zero-order") return shapedHold(samples, { shape, duty });
  // The samples are the loop's own, so they need neither a copy nor a check.
  const empty = reconstruct({ ...samples, channels: [new Float64Array(0)] }, { basis: hold.basis ?? 1 });
  return { ...empty, terms: [{ ...empty.terms[0], coefficients: samples.channels }], span: spanOf(samples) };
}
