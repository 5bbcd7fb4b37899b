// The analog step's matrices: outputs = Φ x + Σ Γ_k v[n − k], where v is what the holds are given. With several rates
// they repeat over a frame of ticks, and with jitter each tick has its own.
import { forcedResponse, freeResponse, poleExcess } from "@splinewire/esplines/internal";
import { type AnalogSignal, SplinewireError, sampledSignal } from "@splinewire/signal";
import { type Block, onBehalfOf, sourcesOf } from "../blocks.ts";
import { holdOutput, pulseOf } from "../holds.ts";
import { type Structure, sampleAt, samplesIn, type Timing } from "../structure.ts";
import { type AnalogStep, checkNoImpulses, drivenBy, offsetsOf, projector, type Tap } from "./step.ts";

/** The kernel works on this many outputs at a time. */
export const OUTPUT_GROUP = 6;
const MAX_TABLE = 2 ** 24;

export interface Matrices {
  /** What each column multiplies. */
  readonly columns: readonly Tap[];
  /** The number of outputs, padded to whole groups. */
  readonly height: number;
  /** Where an entry is in one matrix, which is stored by group of outputs, by column, by output. */
  placeOf(output: number, column: number): number;
  /** The matrices of `count` ticks from `first`. */
  at(first: number, count: number): Float64Array;
}

/** One hold at one lag. Its pulses from `newest` to `oldest` samples back may reach into a window. */
interface Drive {
  readonly source: number;
  readonly newest: number;
  readonly oldest: number;
  readonly timing: Timing;
  readonly persists: boolean;
  /** Unit pulses at every `spacing`-th sample from `residue`, between two samples, with the window of `tick` at time 0. */
  comb(first: number, end: number, residue: number, spacing: number, tick: number): AnalogSignal;
}

const LOCAL_CLOCK = { start: 0, rate: 1 };

/** The edges of each jittered hold, for the whole run and the few pulses past its end that a window may see. */
export function holdEdges({ blocks, timings, ticks }: Structure): Map<Block, Float64Array> {
  const found = new Map<Block, Float64Array>();
  for (const block of blocks.values()) {
    const edges = block.kind === "hold" && pulseOf(block).edges;
    const timing = edges && timings.get(sourcesOf(blocks, block)[0]);
    if (edges && timing)
      found.set(
        block,
        onBehalfOf(block, () => edges(samplesIn(timing, ticks) + 1, timing.rate)),
      );
  }
  return found;
}

function driveOf(
  structure: Structure,
  step: AnalogStep,
  source: number,
  edges: Float64Array | undefined,
): Drive {
  const { margin, instants, network } = step;
  const { block, lag } = network.sources[source] as { block: Block<"hold">; lag: number };
  const timing = structure.timings.get(sourcesOf(structure.blocks, block)[0]) as Timing;
  const { period, phase } = timing;
  const { support, persists, edgesPerPulse } = pulseOf(block);
  if (holdOutput(block, sampledSignal([1], { rate: 1 })).terms.some((term) => poleExcess(term) < 1))
    checkNoImpulses(step, source);
  const longest = Math.max(1, ...instants.map(({ offset }) => offset)) + margin;
  return {
    source,
    timing,
    persists,
    newest: Math.floor((lag - longest + 1) / period),
    oldest: Math.max(
      0,
      Math.ceil((lag + 2 * margin) / period) + support - 1,
      Math.floor((lag + margin) / period),
    ),
    comb(from, to, residue, spacing, tick) {
      const first = edges ? Math.max(0, from) : from;
      const end = edges
        ? Math.min(to, Math.floor((edges.length - 1) / edgesPerPulse) + edgesPerPulse - 1)
        : to;
      const pulses = new Float64Array(Math.max(0, end - first)).map((_, k) =>
        Number((first + k - residue) % spacing === 0),
      );
      const samples = sampledSignal(pulses, {
        rate: 1 / period,
        start: phase + first * period - tick + (lag + margin),
      });
      const own = edges?.subarray(edgesPerPulse * first, edgesPerPulse * Math.max(first, end) + 1);
      return holdOutput(
        block,
        samples,
        own?.map((edge) => edge - first),
      );
    },
  };
}

export function matricesOf(
  structure: Structure,
  step: AnalogStep,
  edges: ReadonlyMap<Block, Float64Array>,
  tapOf: (block: Block) => Tap,
): Matrices {
  const { network, outputs, stateTaps } = step;
  const order = network.a.length;
  const drives = [...network.sources.entries()].flatMap(([source, { block }]) =>
    block.kind === "hold" ? [driveOf(structure, step, source, edges.get(block))] : [],
  );
  const columns = [...stateTaps];
  function columnOf({ source, timing }: Drive, age: number): number {
    const { slot, delay } = tapOf(sourcesOf(structure.blocks, network.sources[source].block)[0]);
    const tap = { slot, delay: delay + Math.max(0, age) * timing.period };
    const known = columns.findIndex((column) => column.slot === slot && column.delay === tap.delay);
    return known >= 0 ? known : columns.push(tap) - 1;
  }
  // The newest samples come last, so that the kernel can start on the rest while it waits for them.
  const ageColumns = drives.map((drive) =>
    Array.from({ length: drive.oldest - drive.newest + 1 }, (_, k) => columnOf(drive, drive.oldest - k)),
  );
  const height = OUTPUT_GROUP * Math.ceil(outputs.length / OUTPUT_GROUP);
  const size = height * columns.length;
  const placeOf = (output: number, column: number): number =>
    (output - (output % OUTPUT_GROUP)) * columns.length + column * OUTPUT_GROUP + (output % OUTPUT_GROUP);
  const free = freeResponse(network);
  const steadyRows = outputs.map(({ c, instant }) => free(c, Float64Array.of(step.instants[instant].offset)));

  function at(first: number, count: number): Float64Array {
    if (count * size > MAX_TABLE)
      throw new SplinewireError(
        "limit-exceeded",
        "The loop's rates are too far apart for so many analog poles. Bring them closer.",
      );
    const table = new Float64Array(count * size);
    const offsets = offsetsOf(step, first, count);
    for (const [output, { c, instant }] of outputs.entries()) {
      const offset = offsets[instant];
      const rows = typeof offset === "number" ? steadyRows[output] : free(c, offset);
      const pitch = typeof offset === "number" ? 0 : order;
      for (let k = 0; k < order; k++)
        for (let n = 0, place = placeOf(output, k); n < count; n++)
          table[n * size + place] = rows[n * pitch + k];
    }
    for (const [which, { source, timing, newest, oldest, persists, comb }] of drives.entries()) {
      const project = projector(step, source);
      const places = ageColumns[which].map((column) => outputs.map((_, output) => placeOf(output, column)));
      // Pulses this far apart never share a window, so one pass over a comb of them gives each its own response.
      const spacing = oldest - newest + 1;
      const from = sampleAt(timing, first) - oldest;
      const to = sampleAt(timing, first + count - 1) - newest + 1;
      for (let residue = from; residue < from + spacing; residue++) {
        for (const term of comb(from, to, residue, spacing, first).terms) {
          const looks = forcedResponse(
            drivenBy(network, source),
            term,
            0,
            LOCAL_CLOCK,
            "before",
          )(0, count, offsets);
          for (let n = 0; n < count; n++) {
            const index = (((residue + oldest - sampleAt(timing, first + n)) % spacing) + spacing) % spacing;
            // A late read comes before the hold's change all the same. It sees the last sample go on, or nothing.
            if (index > oldest && !persists) continue;
            for (let output = 0; output < outputs.length; output++)
              table[n * size + places[index][output]] += project(looks, n, output);
          }
        }
      }
    }
    return table;
  }
  return { columns, height, placeOf, at };
}
