// The signals on a loop's wires, once it has run. Each is made when it is first read, since a long run has no room for
// all of them.

import { add, scale, shift } from "@splinewire/esplines";
import { shiftTerm } from "@splinewire/esplines/internal";
import type { AnalogSignal, AnalogTerm, SampledSignal, StateSpaceTerm } from "@splinewire/signal";
import { once } from "@splinewire/signal/internal";
import { sourcesBehind, statesBehind } from "./analog/network.ts";
import { type Block, sourcesOf } from "./blocks.ts";
import { holdOutput } from "./holds.ts";
import type { Program } from "./program.ts";

/** What a run leaves. */
export interface Trace {
  /** How many ticks are good. */
  readonly ticks: number;
  /** By channel and by state, at every `spacing`-th knot of the analog step's clock. */
  readonly states: readonly (readonly Float64Array[])[];
  readonly spacing: number;
  /** A digital wire's channels. */
  samplesOf(block: Block): Float64Array[];
}

export function wiresOf(program: Program, trace: Trace): Map<Block, AnalogSignal | SampledSignal> {
  const { structure, step, inputs, edges } = program;
  const { blocks, timings, rate, unit, channelNames } = structure;
  const { network, clock, margin } = step;
  const isWhole = trace.ticks === structure.ticks;
  const span = isWhole ? structure.span : { ...structure.span, duration: trace.ticks / rate };
  const wires = new Map<Block, AnalogSignal | SampledSignal>();
  const analog = (block: Block): AnalogSignal => wires.get(block) as AnalogSignal;

  function termsOf(block: Block): readonly AnalogTerm[] {
    if (block.kind === "hold")
      return holdOutput(block, wires.get(sourcesOf(blocks, block)[0]) as SampledSignal, edges.get(block))
        .terms;
    const weights = network.wire(block);
    const states = statesBehind(network, weights);
    const sources = sourcesBehind(network, weights).map((k) => ({
      ...network.sources[k],
      d: weights.d[k],
      place: k,
    }));
    if (states.length === 0 && sources.every((source) => source.block.kind === "hold")) {
      const [first, ...others] = sources.map(({ block: hold, lag, d }) =>
        scale(shift(analog(hold), lag / rate), d),
      );
      return first ? add(first, ...others).terms : [];
    }
    const pick = (row: Float64Array): Float64Array => Float64Array.from(states, (state) => row[state]);
    const term: StateSpaceTerm = {
      kind: "state-space",
      ...clock,
      // A whole run goes on for a tick, so that it has a value at the very end of its span.
      periods: 1 + margin + trace.ticks + Number(isWhole),
      a: states.map((state) => pick(network.a[state])),
      poles: states.map((state) => network.poles[state]),
      c: pick(weights.c),
      inputs: sources.flatMap(({ block: source, lag, b, d, place }) => {
        const terms =
          source.kind === "hold"
            ? analog(source).terms.map((own) => shiftTerm(own, lag / rate))
            : inputs.flatMap((input) => (input.source === place ? [input.term] : []));
        return terms.map((input) => ({ term: input, b: pick(b), d }));
      }),
      states: trace.states.map((saved) => states.map((state) => saved[state])),
      spacing: trace.spacing,
      gain: 1,
      filters: [],
    };
    return [term];
  }

  for (const block of blocks.values()) {
    const timing = timings.get(block);
    const samples = once(() => trace.samplesOf(block));
    const terms = once(() => termsOf(block));
    if (block.kind === "input") wires.set(block, block.signal);
    else if (timing)
      wires.set(block, {
        kind: "sampled",
        rate: timing.rate,
        start: span.start + timing.phase / rate,
        unit,
        channelNames,
        get channels() {
          return samples();
        },
      });
    else
      wires.set(block, {
        kind: "analog",
        complex: false,
        span,
        unit,
        channelNames,
        get terms() {
          return terms();
        },
      });
  }
  return wires;
}
