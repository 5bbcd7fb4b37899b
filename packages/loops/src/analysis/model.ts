// A loop as linear equations, with one wire singled out so that the loop can be cut there. A sampled loop is written
// over one frame of its clocks, in powers of 1/z, and a loop that is all analog in powers of 1/s.
import { type Complex, complex } from "@splinewire/signal";
import { toneContribution } from "../analog/inputs.ts";
import { networkOf, type Weights } from "../analog/network.ts";
import type { Tap } from "../analog/step.ts";
import { type Block, refuseAt } from "../blocks.ts";
import type { Equations } from "../determinant.ts";
import type { Program } from "../program.ts";
import { type FrameEquation, frameEquations, MAX_FRAME } from "./frame.ts";

export interface LinearModel {
  readonly equations: Equations;
  /** The block that each unknown belongs to. */
  readonly owners: readonly Block[];
  /** The unknown at the cut, if there is one. */
  readonly cut?: number;
  /** Unknowns that only repeat others later, and whose poles therefore do not count. */
  readonly copies: ReadonlySet<number>;
  readonly isSampled: boolean;
  /** Frames per second. */
  readonly rate: number;
  /** What an input of exp(2πj f t) adds to each equation, with t = 0 at the sample of the wire that is cut. */
  drive(input: Block, frequency: number): Complex[];
}

/** For a program with no jitter. `cut` must have one sample in each frame. */
export function sampledModel(program: Program, quantizerGain: number, cut?: Block): LinearModel {
  const { structure, step, taps, owners } = program;
  const { frame, timings, rate } = structure;
  const tap = cut && taps.get(cut);
  if (cut && frame > MAX_FRAME)
    refuseAt(
      cut,
      `The loop's rates are in a ratio of ${frame}, and analysis allows ${MAX_FRAME}. Bring them closer.`,
      "limit-exceeded",
    );
  const unknowns = frameEquations(program, quantizerGain, tap, false);
  const places = new Map(unknowns.map(({ slot, tick }, place) => [`${slot} ${tick}`, place]));
  let driven: FrameEquation[] | undefined;
  return {
    equations: unknowns.map(({ terms }) =>
      terms.map(({ slot, tick, gain }) => {
        const power = Math.abs(Math.floor(tick / frame));
        return { unknown: places.get(`${slot} ${tick + power * frame}`) as number, power, gain };
      }),
    ),
    owners: unknowns.map(({ slot }) => owners[slot] as Block),
    cut: tap && 0,
    copies: new Set(),
    isSampled: true,
    rate: rate / frame,
    drive(input, frequency) {
      const phasorAt = (tick: number): Complex => complex.polar(1, (2 * Math.PI * frequency * tick) / rate);
      const added = new Map<number, Complex>(
        timings.has(input) ? [[(taps.get(input) as Tap).slot, complex.ONE]] : [],
      );
      for (const [source, { block, lag }] of step.network.sources.entries()) {
        if (block !== input) continue;
        for (const [slot, value] of toneContribution(step, source, { frequency, growth: 0 }).entries())
          added.set(slot, complex.add(added.get(slot) ?? complex.ZERO, complex.mul(value, phasorAt(-lag))));
      }
      const origin = unknowns[0].tick + (tap?.delay ?? 0);
      driven ??= frameEquations(program, quantizerGain, tap, true);
      return driven.map(({ terms }) =>
        terms.reduce((sum, { slot, tick, isInput, gain }) => {
          const value = isInput && added.get(slot);
          return value
            ? complex.add(sum, complex.scale(complex.mul(value, phasorAt(tick - origin)), gain))
            : sum;
        }, complex.ZERO),
      );
    },
  };
}

export function analogModel({ structure }: Program, cut: Block): LinearModel {
  const network = networkOf(structure, cut);
  const { a, states, sources } = network;
  const rows: Weights[] = [
    ...a.map((c, k) => ({ c, d: Float64Array.from(sources, ({ b }) => b[k]) })),
    network.wire(cut),
  ];
  const powerOf = (row: number): number => (row < a.length ? 1 : 0);
  return {
    equations: rows.map(({ c, d }, row) =>
      [...c, d[sources.length - 1]].flatMap((gain, unknown) =>
        gain === 0 ? [] : [{ unknown, power: powerOf(row), gain }],
      ),
    ),
    owners: [...states.map(({ block }) => block), cut],
    cut: a.length,
    copies: new Set([...states.keys()].filter((k) => states[k].lag > 0)),
    isSampled: false,
    rate: structure.rate,
    drive(input, frequency) {
      const omega = (2 * Math.PI * frequency) / structure.rate;
      return rows.map(({ d }, row) => {
        const sum = complex.sum(
          sources.flatMap(({ block, lag }, k) =>
            block === input ? [complex.polar(d[k], -omega * lag)] : [],
          ),
        );
        return powerOf(row) === 1 ? complex.div(sum, [0, omega]) : sum;
      });
    },
  };
}
