// What the signals from outside add to the analog step's outputs, exactly.
import {
  forcedResponse,
  mapChannels,
  poleExcess,
  shiftTerm,
  switchOnTerm,
} from "@splinewire/esplines/internal";
import { type AnalogSignal, type AnalogTerm, type Complex, complex, type ToneTerm } from "@splinewire/signal";
import type { Structure } from "../structure.ts";
import { type AnalogStep, checkNoImpulses, drivenBy, offsetsOf, projector } from "./step.ts";

/** One term of an input, as one of the network's sources takes it. */
export interface InputTerm {
  readonly source: number;
  /** With the source's lag, and switched on. */
  readonly term: AnalogTerm;
  /** The same before it was switched on, if it is a tone. */
  readonly tone?: ToneTerm;
}

export function inputTerms({ rate, span, channelNames }: Structure, step: AnalogStep): InputTerm[] {
  return step.network.sources.flatMap(({ block, lag }, source) => {
    if (block.kind !== "input") return [];
    const signal = block.signal as AnalogSignal;
    const channels = channelNames.map((_, channel) => (signal.channelNames.length > 1 ? channel : 0));
    return signal.terms.map((own) => {
      if (poleExcess(own) < 1) checkNoImpulses(step, source);
      const late = shiftTerm(mapChannels(own, channels), lag / rate);
      const term = switchOnTerm(late, span.start + lag / rate, rate, channels.length);
      return { source, term, ...(late.kind === "tone" && { tone: late }) };
    });
  });
}

/** Gives what a term adds to each output, tick by tick, in rows that are `width` apart. Its ticks must not go back. */
export function termContribution(
  step: AnalogStep,
  { source, term }: InputTerm,
  channel: number,
): (first: number, count: number, rows: Float64Array, width: number) => void {
  const response = forcedResponse(drivenBy(step.network, source), term, channel, step.clock, "after");
  const project = projector(step, source);
  return (first, count, rows, width) => {
    const looks = response(first + 1, count, offsetsOf(step, first, count));
    for (let n = 0; n < count; n++)
      for (let output = 0; output < step.outputs.length; output++)
        rows[n * width + output] += project(looks, n, output);
  };
}

/** What a source adds to each output when it is exp((growth + 2πj frequency) t), in a window that opens at t = 0. */
export function toneContribution(
  step: AnalogStep,
  source: number,
  { frequency, growth }: Pick<ToneTerm, "frequency" | "growth">,
): Complex[] {
  const project = projector(step, source);
  const clock = { start: 0, rate: step.clock.rate };
  const [cosine, sine] = [complex.ONE, [0, -1] as const].map((amplitude) => {
    const tone: ToneTerm = { kind: "tone", frequency, growth, amplitudes: [amplitude] };
    return forcedResponse(
      drivenBy(step.network, source),
      tone,
      0,
      clock,
      "after",
    )(0, 1, offsetsOf(step, 0, 1));
  });
  return step.outputs.map((_, output) => [project(cosine, 0, output), project(sine, 0, output)]);
}
