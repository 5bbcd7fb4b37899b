// The quick way through a long table: a run of lines that hold only plain numbers is read straight from its bytes.
import type { ByteSource } from "@splinewire/bytes";
import { loadKernel } from "@splinewire/compute";
import { once } from "@splinewire/signal/internal";
import { wasm } from "../generated/rows.ts";
import type { DecimalMark } from "../options.ts";
import { MAX_CHANNELS } from "../recording.ts";
import { cellsOf, SEPARATORS, type Separator } from "./lines.ts";
import { readNumber } from "./numbers.ts";

/** assembly/rows.ts describes the arguments. */
const kernel = /* @__PURE__ */ loadKernel<{ readRows(...addressesAndSizes: number[]): number }>(wasm);

/** A longer line ends the run. */
const CHUNK_BYTES = 2 ** 16;
/** The run must begin and end this near the ends of the file. */
const MOST_AROUND = 2 ** 16;
/** The place of every so many lines is kept. */
const BLOCK_LINES = 16;
const MOST_POWER = 280;
const LINE_FEED = 10;

export interface PlainFormat {
  readonly separator: Separator;
  readonly mark: DecimalMark;
  readonly width: number;
}

export interface PlainRows extends PlainFormat {
  readonly count: number;
  /** The bytes that they fill. */
  readonly start: number;
  readonly end: number;
  /** `sure` says whether a cell has the decimal mark in a way that could not part thousands. */
  readonly columns: readonly {
    readonly values: Float64Array;
    readonly sure: boolean;
    readonly doubtful: boolean;
  }[];
  textOf(row: number): string;
}

/** Each power of ten as a double, and then what that lacks. */
const powersOfTen = /* @__PURE__ */ once((): Float64Array => {
  const table = new Float64Array(2 * (2 * MOST_POWER + 1));
  for (let exponent = 0, power = 1n; exponent <= MOST_POWER; exponent++, power *= 10n) {
    const rounded = Number(power);
    table.set([rounded, Number(power - BigInt(rounded))], 2 * (MOST_POWER + exponent));
    const shift = 120 + Math.ceil(exponent * Math.log2(10));
    const inverse = (1n << BigInt(shift)) / power;
    const parts = [Number(inverse), Number(inverse - BigInt(Number(inverse)))];
    table.set(
      parts.map((part) => part * 2 ** -120 * 2 ** (120 - shift)),
      2 * (MOST_POWER - exponent),
    );
  }
  return table;
});

const decoder = /* @__PURE__ */ once(() => new TextDecoder());
const textOfBytes = (bytes: Uint8Array): string => decoder().decode(bytes);

/** A guess from one line in the middle of the file. The usual rules must agree with it later. */
function guessFormat(source: ByteSource): PlainFormat | undefined {
  const middle = Math.floor(source.length / 2);
  const line = textOfBytes(source.subarray(middle, middle + CHUNK_BYTES / 2)).split("\n", 2)[1] ?? "";
  const separator = SEPARATORS.find((each) => line.trim().includes(each)) ?? "\t";
  const cells = cellsOf(line, separator);
  const width = cells.length - Number(cells.at(-1) === "");
  const mark = separator !== "," && line.includes(",") ? "comma" : "point";
  return width > 0 && width <= MAX_CHANNELS + 1 ? { separator, mark, width } : undefined;
}

interface Run {
  count: number;
  start: number;
  end: number;
  columns: Float64Array[];
  /** Where each block of lines starts. */
  blocks: number[];
  marks: Uint8Array;
  undecided: number;
}

function readRun(source: ByteSource, { separator, mark, width }: PlainFormat): Run | undefined {
  return kernel.use((exports, scratch) => {
    const mostRows = Math.floor(CHUNK_BYTES / (2 * width)) + 1;
    const sizes = [CHUNK_BYTES + 8, 8 * mostRows * width, 4 * mostRows, 16 + width];
    const [text, values, starts, found] = sizes.map(scratch.reserve);
    const powers = scratch.store(powersOfTen());
    const memory = new Uint8Array(scratch.view(0, 0).buffer);
    const words = new Int32Array(memory.buffer);
    const codes = [separator, mark === "point" ? "." : ","].map((letter) => letter.charCodeAt(0));
    const marks = memory.subarray(found + 16, found + 16 + width);
    const startAt = (start: number): Run => ({
      count: 0,
      start,
      end: start,
      columns: [],
      blocks: [],
      marks: marks.fill(0),
      undecided: 0,
    });
    // A byte order mark belongs to no line.
    let run = startAt(source.subarray(0, 3).join() === "239,187,191" ? 3 : 0);

    while (run.end < source.length) {
      const chunk =
        source.borrow?.(run.end, run.end + CHUNK_BYTES) ?? source.subarray(run.end, run.end + CHUNK_BYTES);
      memory.set(chunk, text);
      let length = chunk.lastIndexOf(LINE_FEED) + 1;
      if (length < chunk.length && run.end + chunk.length === source.length) {
        memory[text + chunk.length] = LINE_FEED;
        length = chunk.length + 1;
      }
      const rows = exports.readRows(
        text,
        text + length,
        width,
        ...codes,
        values,
        8 * mostRows,
        starts,
        powers,
        found,
      );
      const used = words[found >> 2];
      if (length === 0 || used < length) {
        const next = chunk.indexOf(LINE_FEED, used) + 1;
        if (run.end + used < MOST_AROUND && next > 0) {
          run = startAt(run.end + next);
          continue;
        }
        if (run.end + used < source.length - MOST_AROUND) return undefined;
      }
      if (run.count + rows > (run.columns[0]?.length ?? 0)) {
        // Pages that are never touched cost nothing.
        const room = Math.ceil(run.count + rows * (1 + (1.5 * (source.length - run.end)) / used));
        run.columns = Array.from({ length: width }, (_, k) => {
          const column = new Float64Array(room);
          column.set(run.columns[k]?.subarray(0, run.count) ?? []);
          return column;
        });
      }
      for (let k = 0; k < width && rows > 0; k++)
        run.columns[k].set(scratch.view(values + 8 * mostRows * k, rows), run.count);
      for (let row = BLOCK_LINES * run.blocks.length - run.count; row < rows; row += BLOCK_LINES)
        run.blocks.push(run.end + words[(starts >> 2) + row]);
      run.count += rows;
      run.undecided += words[(found >> 2) + 1];
      run.end = Math.min(source.length, run.end + used);
      if (length === 0 || used < length) break;
    }
    return { ...run, marks: marks.slice() };
  });
}

/** The run of plain lines that fills a long file, but for a preamble and a footer, if it has one. */
export function findPlainRows(source: ByteSource): PlainRows | undefined {
  const format = source.length > 4 * MOST_AROUND ? guessFormat(source) : undefined;
  const run = format && readRun(source, format);
  if (!format || !run || run.count === 0 || run.undecided > run.count / 10) return undefined;
  const { count, start, end, blocks, marks } = run;
  let held = { block: -1, lines: [""] };
  function textOf(row: number): string {
    const block = Math.floor(row / BLOCK_LINES);
    if (block !== held.block)
      held = {
        block,
        lines: textOfBytes(source.subarray(blocks[block], blocks[block + 1] ?? end)).split(/\r?\n|\r$/),
      };
    return held.lines[row % BLOCK_LINES];
  }
  const columns = run.columns.map((all, position) => {
    const values = all.subarray(0, count);
    for (let row = 0; row < count && run.undecided > 0; row++)
      if (Number.isNaN(values[row]))
        values[row] = readNumber(cellsOf(textOf(row), format.separator)[position])?.value ?? Number.NaN;
    return { values, sure: (marks[position] & 1) > 0, doubtful: (marks[position] & 2) > 0 };
  });
  const allFinite = run.undecided === 0 || columns.every(({ values }) => values.every(Number.isFinite));
  return allFinite ? { ...format, count, start, end, columns, textOf } : undefined;
}
