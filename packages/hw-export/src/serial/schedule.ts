// Lays a frame's multiplications out in time. A row says what every stage of the pipeline does in one clock, so no control
// signal has to be delayed in logic.
import { historyOf } from "../structure/structure.ts";
import { accumulatorBitsFor, columnsOf, type Multiplication, type Piece, pieceCount } from "./columns.ts";
import { type Frame, type Sum, sumsOf } from "./sums.ts";

export interface Row {
  comment?: string;
  /** For each multiplier, what it reads from memory in this clock. */
  reads: readonly Multiplication[];
  /** And what it is given: that which the row before read. */
  loads: readonly Multiplication[];
  /** The last piece of the input is loaded, so the port is free again. */
  releases?: boolean;
  accumulator: "add" | "shift" | "clear";
  /** The piece that the accumulator holds. */
  result?: { readonly signal: string; readonly piece: number; readonly isTop: boolean };
}

export interface Program {
  readonly frame: Frame;
  readonly rows: readonly Row[];
  /** The row that follows a reset. A decimator's first output needs only one input. */
  readonly start: number;
  readonly multipliers: number;
  readonly pieceBits: number;
  readonly accumulatorBits: number;
  /** The words of one channel's memory: a power of two. */
  readonly words: number;
  /** The signals whose signs gate a product. */
  readonly signs: readonly string[];
  /** From the ring's pointer, which moves up by one each frame. Nothing for a signal that is not read. */
  offsetOf(piece: Piece): number | undefined;
}

interface Job {
  readonly sum: Pick<Sum, "name" | "purpose" | "bits">;
  readonly columns: readonly Multiplication[][];
  /** For an input: whether it opens its transfer, and whether it ends it. */
  readonly transfer?: { readonly opens: boolean; readonly ends: boolean; readonly isLast: boolean };
}

/** An input is multiplied by 1, and so reaches memory as any result does. */
function inputJobs({ inputs, bits }: Frame, pieceBits: number): Job[] {
  return inputs.flatMap((signals, transfer) => {
    let place = 0;
    return signals.map((name, k) => ({
      sum: { name, purpose: `Input ${name}`, bits: bits.get(name) as number },
      columns: Array.from({ length: pieceCount(bits.get(name) as number, pieceBits) }, () => [
        { operand: place++, coefficient: 1 },
      ]),
      transfer: { opens: k === 0, ends: k === signals.length - 1, isLast: transfer === inputs.length - 1 },
    }));
  });
}

function layOut(
  jobs: readonly Job[],
  frame: Frame,
  multipliers: number,
  pieceBits: number,
): Pick<Program, "rows" | "start"> {
  // From a read: the operands, the product, the sum of several products, and then the accumulator.
  const accumulates = multipliers > 1 ? 4 : 3;
  const rows: Row[] = [];
  const rowAt = (clock: number): Row => {
    while (rows.length <= clock) rows.push({ reads: [], loads: [], accumulator: "add" });
    return rows[clock];
  };
  /** The first clock at which each piece, or each sign, may be asked for. */
  const ready = new Map<string, number>();
  const readyOf = (piece: Multiplication["operand"]): number =>
    typeof piece === "object" && piece.lag === 0 ? (ready.get(`${piece.signal} ${piece.piece}`) ?? 0) : 0;
  const earliest = ({ operand, coefficient, when }: Multiplication): number =>
    Math.max(readyOf(operand), readyOf(coefficient), when ? (ready.get(when.signal) ?? 0) : 0);
  let [clock, start, outputFree] = [0, 0, 0];
  for (const { sum, columns, transfer } of jobs) {
    const firstPiece = columns.length - pieceCount(sum.bits, pieceBits);
    const isOutput = frame.outputs.includes(sum.name);
    // A port's register takes a clock to fill or to empty.
    if (transfer?.opens && clock > 0) clock++;
    if (transfer?.opens && transfer.isLast) start = clock;
    if (isOutput) clock = Math.max(clock, outputFree);
    const first = Math.min(firstPiece, columns.findIndex(({ length }) => length > 0) >>> 0);
    for (let column = first; column < columns.length; column++) {
      const waiting = columns[column].toSorted((a, b) => earliest(a) - earliest(b));
      for (let done = 0; done === 0 || done < waiting.length; done += multipliers) {
        const group = waiting.slice(done, done + multipliers);
        clock = Math.max(clock, ...group.map(earliest));
        rowAt(clock).reads = group;
        rowAt(clock + 1).loads = group;
        if (done === 0) rowAt(clock + accumulates).accumulator = column === first ? "clear" : "shift";
        if (done === 0 && column === first) rowAt(clock).comment = sum.purpose;
        clock++;
      }
      if (column < firstPiece) continue;
      const piece = column - firstPiece;
      rowAt(clock + accumulates).result = { signal: sum.name, piece, isTop: column === columns.length - 1 };
      ready.set(`${sum.name} ${piece}`, clock + accumulates + 1);
      ready.set(sum.name, clock + accumulates);
    }
    if (transfer?.ends) rowAt(clock).releases = true;
    if (isOutput) outputFree = clock + 1;
  }
  return { rows, start };
}

/** Gives the program for any number of multipliers. */
export function programsFor(frame: Frame, multiplierBits: number): (multipliers: number) => Program {
  const pieceBits = multiplierBits - 1;
  const sums = sumsOf(frame, pieceBits);
  const bits = new Map([...frame.bits, ...sums.map(({ name, bits: own }) => [name, own] as const)]);
  const bitsOf = (signal: string): number => bits.get(signal) as number;
  const jobs = [
    ...inputJobs(frame, pieceBits),
    ...sums.map((sum) => ({ sum, columns: columnsOf(sum, bitsOf, pieceBits) })),
  ];
  const signs = [...new Set(sums.flatMap(({ terms }) => terms.flatMap(({ when }) => when?.signal ?? [])))];
  const stored = historyOf(
    sums.map((sum) => ({ ...sum, terms: sum.terms.map(({ when: _, ...term }) => term) })),
  );
  // Each piece has a run of the ring, as long as its history. What it overwrites is the oldest of the next run.
  const newest = new Map<string, number>();
  let used = 0;
  for (const [signal, depth] of stored)
    for (let piece = 0; piece < pieceCount(bitsOf(signal), pieceBits); piece++) {
      used += depth + 1;
      newest.set(`${signal} ${piece}`, used - 1);
    }
  const common = {
    frame,
    pieceBits,
    signs,
    accumulatorBits: jobs.reduce(
      (most, { columns }) => Math.max(most, accumulatorBitsFor(columns, pieceBits)),
      0,
    ),
    words: Math.max(8, 2 ** Math.ceil(Math.log2(used))),
    offsetOf({ signal, piece, lag }: Piece): number | undefined {
      const offset = newest.get(`${signal} ${piece}`);
      return offset === undefined ? undefined : offset - lag;
    },
  };
  return (multipliers) => ({ ...common, multipliers, ...layOut(jobs, frame, multipliers, pieceBits) });
}

const MAX_MULTIPLIERS = 64;

/** The program with the fewest multipliers that takes no more than so many clocks, or else the quickest. */
export function fewestMultipliers(programFor: (multipliers: number) => Program, clocks: number): Program {
  let best = programFor(1);
  const work = best.rows.reduce((sum, { reads }) => sum + reads.length, 0);
  const least = Math.max(2, Math.min(MAX_MULTIPLIERS, Math.ceil(work / Math.max(1, clocks))));
  for (let count = least; count <= MAX_MULTIPLIERS && best.rows.length > clocks; count++) {
    const program = programFor(count);
    if (program.rows.length < best.rows.length) best = program;
  }
  return best.rows.length > clocks ? fewestMultipliers(programFor, best.rows.length) : best;
}
