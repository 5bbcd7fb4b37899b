// Runs one channel of a compiled loop, a block of ticks at a time.
import { loadKernel, type Scratch } from "@splinewire/compute";
import type { Complex } from "@splinewire/signal";
import type { Tap } from "../analog/step.ts";
import { onBehalfOf } from "../blocks.ts";
import type { Step } from "../digital/operations.ts";
import { wasm } from "../generated/tick.ts";
import type { Program } from "../program.ts";
import { storeOperations, storeTaps, type TickKernel } from "./layout.ts";

const kernel = /* @__PURE__ */ loadKernel<TickKernel>(wasm);
/** How many values a block's rows hold. They then stay in the cache. */
const BLOCK_VALUES = 2 ** 15;
/** How long the machine works before it reports progress, in milliseconds. */
const TIME_SLICE = 20;

/** The rows of `count` ticks from `first`, and of the ticks before them that the loop still needs. */
export interface Rows {
  readonly first: number;
  readonly count: number;
  readonly width: number;
  readonly values: Float64Array;
  /** Where a tap's value at a tick is in `values`. */
  placeOf(tap: Tap, tick: number): number;
}

/** A sinusoid's contribution to the analog outputs: the real part of `weights` times a phasor that turns at each tick. */
export interface Tone {
  readonly weights: readonly Complex[];
  readonly phasor: Complex;
  readonly turn: Complex;
}

export interface Job {
  readonly channel: number;
  readonly ticks: number;
  /** The largest size that each slot may have without an alarm. */
  readonly limits: Float64Array;
  /** Writes the inputs into rows that are zero, and returns any tones to add. Tick -1 comes first, by itself. */
  load(rows: Rows): readonly Tone[];
  /** Called for tick -1, and for any that passes a limit, which it may raise. It returns whether to go on. */
  alarm(rows: Rows, tick: number): boolean;
  /** Takes rows that are finished, and returns whether to go on. */
  keep(rows: Rows): boolean;
}

export class Machine {
  /** The next tick to run. After an alarm has stopped the machine, it is that alarm's. */
  tick = -1;
  isDone = false;
  /** One for each operation that a program steps. */
  readonly steps: readonly (Step | undefined)[];
  readonly #program: Program;
  readonly #job: Job;
  readonly #width: number;
  readonly #block: number;
  readonly #arguments: readonly Float64Array[];
  #history: Float64Array;

  constructor(program: Program, job: Job) {
    const { owners, operations, history } = program;
    this.#program = program;
    this.#job = job;
    this.#width = owners.length;
    this.#block = Math.max(
      1,
      Math.min(program.table ? 4096 : 1024, Math.floor(BLOCK_VALUES / owners.length)),
    );
    this.#history = new Float64Array(history * owners.length);
    this.#arguments = operations.map(({ inputs }) => new Float64Array(inputs.length));
    this.steps = operations.map((operation) =>
      operation.kind === "call" ? onBehalfOf(operation.block, () => operation.start(job.channel)) : undefined,
    );
  }

  /** Works for a time slice. */
  advance(): void {
    const { operations, matrices, table, history, structure } = this.#program;
    const width = this.#width;
    const deadline = performance.now() + TIME_SLICE;
    kernel.use((exports, scratch) => {
      const room = Math.max(history, this.#block);
      const rowsAt = scratch.reserve(8 * (history + room) * width);
      const limitsAt = scratch.store(this.#job.limits);
      const columnsAt = storeTaps(scratch, matrices.columns, width);
      const tableAt = table && scratch.store(table);
      const operationsAt = storeOperations(scratch, operations, width, Math.max(0, this.tick));
      scratch.view(rowsAt, history * width).set(this.#history);
      let used = 0;
      // A long history is moved only once for as many ticks.
      while (!this.isDone && (performance.now() < deadline || used < history)) {
        const { tick } = this;
        const count = tick < 0 ? 1 : Math.min(this.#block, this.#job.ticks - tick);
        if (used + count > room) {
          scratch
            .view(rowsAt, (history + room) * width)
            .copyWithin(0, used * width, (used + history) * width);
          used = 0;
        }
        kernel.use(() => {
          const next = table ? Math.max(0, tick) % structure.frame : 0;
          const matricesAt = tableAt ?? (tick < 0 ? 0 : scratch.storeTyped(matrices.at(tick, count)));
          exports.setProgram(operationsAt, operations.length, width, limitsAt);
          exports.setAnalog(
            columnsAt,
            matrices.columns.length,
            matrices.height,
            matricesAt,
            table ? structure.frame : count,
            next,
          );
          exports.setRows(rowsAt + 8 * (used + history) * width, count);
          this.#runBlock(exports, scratch, rowsAt + 8 * used * width, count, limitsAt);
        });
        used += count;
      }
      this.#history = scratch.view(rowsAt + 8 * used * width, history * width).slice();
    });
  }

  #runBlock(exports: TickKernel, scratch: Scratch, address: number, count: number, limitsAt: number): void {
    const { operations, history, matrices } = this.#program;
    const job = this.#job;
    const width = this.#width;
    const first = this.tick;
    const toneAt = scratch.allocate(2 * matrices.height);
    const values = scratch.view(address, (history + count) * width).fill(0, history * width);
    const placeOf = ({ slot, delay }: Tap, tick: number): number =>
      (history + tick - first - delay) * width + slot;
    const rows: Rows = { first, count, width, values, placeOf };
    for (const { weights, phasor, turn } of job.load(rows)) {
      const stored = scratch.view(toneAt, 2 * matrices.height);
      for (const [k, [re, im]] of weights.entries()) {
        stored[k] = re;
        stored[matrices.height + k] = im;
      }
      exports.addTone(toneAt, toneAt + 8 * matrices.height, ...phasor, ...turn);
    }
    let finished = first < 0 && !job.alarm(rows, first) ? 0 : count;
    let caller = operations[0];
    try {
      for (let status = first < 0 ? -1 : exports.resume(); status !== -1; status = exports.resume()) {
        if (status < 0) {
          if (!job.alarm(rows, first - 2 - status)) {
            finished = -2 - status;
            break;
          }
          scratch.view(limitsAt, width).set(job.limits);
          continue;
        }
        const index = status % operations.length;
        const row = (history + (status - index) / operations.length) * width;
        const given = this.#arguments[index];
        caller = operations[index];
        for (let k = 0; k < given.length; k++)
          given[k] = values[row + caller.inputs[k].slot - caller.inputs[k].delay * width];
        values[row + caller.output] = (this.steps[index] as Step)(given);
      }
    } catch (error) {
      onBehalfOf(caller.block, () => {
        throw error;
      });
    }
    this.tick += finished;
    const goesOn = first < 0 || job.keep({ ...rows, count: finished });
    this.isDone = !goesOn || finished < count || this.tick >= job.ticks;
  }
}

/** Runs a job to its end. */
export function runJob(program: Program, job: Job): void {
  const machine = new Machine(program, job);
  while (!machine.isDone) machine.advance();
}
