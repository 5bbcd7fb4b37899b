// Writes a loop's inputs into the machine's rows.
import { phasorAt } from "@splinewire/esplines/internal";
import { type Complex, complex, type SampledSignal } from "@splinewire/signal";
import { termContribution, toneContribution } from "../analog/inputs.ts";
import type { Tap } from "../analog/step.ts";
import { blocksOfKind, onBehalfOf } from "../blocks.ts";
import type { Program } from "../program.ts";
import type { Timing } from "../structure.ts";
import type { Job, Rows, Tone } from "./machine.ts";

function digitalLoader({ structure, taps }: Program, channel: number): (rows: Rows) => void {
  const { blocks, timings, span, rate } = structure;
  const inputs = blocksOfKind(blocks, "input").filter((block) => timings.has(block));
  return ({ first, count, width, values, placeOf }) => {
    for (const block of inputs) {
      const { channels, start } = block.signal as SampledSignal;
      const { period, phase } = timings.get(block) as Timing;
      const samples = channels[channel] ?? channels[0];
      const offset = Math.round((start - span.start) * rate);
      const from = Math.max(first, phase, offset);
      const to = Math.min(first + count, offset + period * samples.length);
      for (let tick = from, place = placeOf(taps.get(block) as Tap, from); tick < to; tick++, place += width)
        values[place] = samples[Math.floor((tick - offset) / period)];
    }
  };
}

export function inputLoader(program: Program, channel: number): Job["load"] {
  const { step, inputs } = program;
  const { clock, margin, network } = step;
  const isSteady = step.instants.every(({ offsetAt }) => !offsetAt);
  const loadDigital = digitalLoader(program, channel);
  const loaders = (step.outputs.length > 0 ? inputs : []).map((input) => {
    const { source, tone } = input;
    const { block, lag } = network.sources[source];
    const add = onBehalfOf(block, () => termContribution(step, input, channel));
    let weights: Complex[] | undefined;
    return ({ first, count, width, values, placeOf }: Rows): Tone[] => {
      // Once a tone is on, every window takes the same from it, but for its phase.
      if (tone && isSteady && first - margin >= lag) {
        weights ??= toneContribution(step, source, tone);
        const turn = complex.exp([tone.growth / clock.rate, (2 * Math.PI * tone.frequency) / clock.rate]);
        return [{ weights, phasor: phasorAt(tone, channel, clock, first + 1), turn }];
      }
      add(first, count, values.subarray(placeOf({ slot: 0, delay: 0 }, first)), width);
      return [];
    };
  });
  return (rows) => {
    loadDigital(rows);
    return loaders.flatMap((load) => load(rows));
  };
}
