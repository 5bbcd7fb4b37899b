// A loop as linear equations, with one wire singled out so that the loop can be cut there. A sampled loop is written
// over one frame of its clocks, in powers of 1/z, and a loop that is all analog in powers of 1/s.
import { type Complex, complex } from "@splinewire/signal";
import { toneContribution } from "../analog/inputs.ts";
import { networkOf, type Weights } from "../analog/network.ts";
import type { Tap } from "../analog/step.ts";
import { type Block, refuseAt } from "../blocks.ts";
import type { Equations, Term } from "../determinant.ts";
import type { Program } from "../program.ts";
import { sampleAt, type Timing } from "../structure.ts";

const MAX_FRAME = 1024;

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

/** A sum of named quantities. */
type Form = Map<string, number>;

function addTo(sum: Form, form: Form, gain: number): void {
  if (gain !== 0) for (const [key, weight] of form) sum.set(key, (sum.get(key) ?? 0) + gain * weight);
}

const EVERY_TICK: Timing = { period: 1, phase: 0 };

/** For a program with no jitter. `cut` must have one sample in each frame. */
export function sampledModel(program: Program, quantizerGain: number, cut?: Block): LinearModel {
  const { structure, operations, matrices, step, taps, owners } = program;
  const { frame, timings, rate } = structure;
  const table = program.table as Float64Array;
  if (frame > MAX_FRAME)
    refuseAt(
      cut ?? operations[0].block,
      `The loop's rates are in a ratio of ${frame}, and analysis allows ${MAX_FRAME}.`,
      "limit-exceeded",
    );
  const bySlot = new Map(operations.map((operation) => [operation.output, operation]));
  const timingOf = (slot: number): Timing =>
    slot < matrices.height
      ? EVERY_TICK
      : (bySlot.get(slot)?.timing ?? (timings.get(owners[slot] as Block) as Timing));
  const cutTap = cut && (taps.get(cut) as Tap);
  const cutKey = cutTap && `${cutTap.slot} ${timingOf(cutTap.slot).phase}`;

  // Keys are `slot tick` for a value, whose tick is negative in an earlier frame, and `+slot tick` for an input.
  const values = new Map<string, Form>();
  function read({ slot, delay }: Tap, now: number): Form {
    const timing = timingOf(slot);
    const tick = timing.phase + timing.period * sampleAt(timing, now - delay);
    if (tick !== now - delay && bySlot.get(slot)?.holds === false) return new Map();
    const key = `${slot} ${tick}`;
    if (tick < 0 || key === cutKey) return new Map([[key, 1]]);
    return values.get(key) ?? new Map([[`+${key}`, 1]]);
  }
  for (let tick = 0; tick < frame; tick++) {
    for (const { block, output, inputs, gains, timing } of operations) {
      if (tick % timing.period !== timing.phase) continue;
      if (!gains)
        refuseAt(
          block,
          `${block.title} has no small-signal gain, so its loop cannot be analysed. Replace it by a gain.`,
        );
      const sum: Form = new Map();
      for (const [k, tap] of inputs.entries())
        addTo(sum, read(tap, tick), block.kind === "quantizer" ? quantizerGain : gains[k]);
      values.set(`${output} ${tick}`, sum);
    }
    const columns = matrices.columns.map((tap) => read(tap, tick));
    const matrix = table.subarray(tick * matrices.height * columns.length);
    for (const output of step.outputs.keys()) {
      const sum: Form = new Map([[`+${output} ${tick}`, 1]]);
      for (const [column, form] of columns.entries())
        addTo(sum, form, matrix[matrices.placeOf(output, column)]);
      values.set(`${output} ${tick}`, sum);
    }
  }

  const places = new Map<string, number>();
  function termOf(key: string, gain: number): Term {
    const [slot, tick] = key.split(" ").map(Number);
    const power = Math.max(0, Math.ceil(-tick / frame));
    const own = `${slot} ${tick + power * frame}`;
    if (!places.has(own)) places.set(own, places.size);
    return { unknown: places.get(own) as number, power, gain };
  }
  const isInput = (key: string): boolean => key.startsWith("+");
  if (cutKey) termOf(cutKey, 1);
  for (const form of values.values()) for (const key of form.keys()) if (!isInput(key)) termOf(key, 1);
  const forms = [...places.keys()].map((key) => [...(values.get(key) ?? new Map([[`+${key}`, 1]]))]);

  return {
    equations: forms.map((form) =>
      form.flatMap(([key, gain]) => (isInput(key) || gain === 0 ? [] : termOf(key, gain))),
    ),
    owners: [...places.keys()].map((key) => owners[Number.parseInt(key, 10)] as Block),
    cut: cutKey ? 0 : undefined,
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
      const origin = cutTap ? timingOf(cutTap.slot).phase + cutTap.delay : 0;
      return forms.map((form) =>
        complex.sum(
          form.flatMap(([key, gain]) => {
            const [slot, tick] = key.split(" ").map(Number);
            const value = isInput(key) && added.get(slot);
            return value ? [complex.scale(complex.mul(value, phasorAt(tick - origin)), gain)] : [];
          }),
        ),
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
