import { checkOneOf } from "@splinewire/signal";
import { someOf } from "@splinewire/signal/internal";
import type { ReadOptions, TableOptions } from "@splinewire/signal-io";
import {
  chooseChannels,
  chooseRun,
  findRuns,
  isSpiceRaw,
  linesOf,
  readPlainTable,
} from "@splinewire/signal-io/internal";
import { RESPONSE_OPTIONS } from "../option-table.ts";
import { withPlainCells } from "./cells.ts";
import { type FrequencyUnit, frequencyColumn, inHertz } from "./columns.ts";
import { checkResponse, type MeasuredResponse, refuse, type Trace } from "./response.ts";
import {
  isLtspiceExport,
  readLtspiceExport,
  readRawSweeps,
  type Sweep,
  withPlainColumns,
} from "./simulators.ts";
import { type ColumnForm, channelsOf, readChannel, withRatio } from "./table.ts";
import { isTouchstone, readTouchstone } from "./touchstone.ts";

/** Each settles something that a file leaves open. Most files need none. */
export interface ResponseOptions extends Pick<TableOptions, "decimal" | "firstLine" | "skipText" | "run"> {
  /** The file's name, whose ending may mark it as Touchstone. */
  readonly name?: string;
  /**
   * An index from 0, a name such as `S11` or `V(out)`, or a ratio such as `V(out)/V(in)`. By default S21, or else the one
   * named `out`, or else the first, with a warning.
   */
  readonly channel?: number | string;
  /** What a table's columns are. By default its headings say, or else its values, with a warning. */
  readonly form?: ColumnForm;
  /** Of a table's frequencies. By default its heading says, or else they are in hertz. */
  readonly frequencyUnit?: FrequencyUnit;
}

type Options = ResponseOptions & Required<Pick<ReadOptions, "onWarning">>;

const isConstant = ({ gains }: Trace): boolean => gains.every((gain) => gain === gains[0]);

function ratioOf(above: Trace, below: Trace): Trace {
  return {
    name: `${above.name}/${below.name}`,
    gains: above.gains.map((gain, k) => gain / below.gains[k]),
    // An analyser gives no phase for its reference channel.
    phases: above.phases?.map((phase, k) => phase - (below.phases?.[k] ?? 0)),
  };
}

function chooseTrace(
  names: readonly string[],
  traceAt: (index: number) => Trace,
  { channel, onWarning }: Options,
): Trace {
  const indexOf = (wanted: number | string): number => {
    const bare = names.findIndex((name) => name.toLowerCase() === `v(${String(wanted).toLowerCase()})`);
    const found =
      bare >= 0 && !/^\d+$/.test(String(wanted))
        ? [bare]
        : chooseChannels(
            names.map((name) => ({ name, unit: "" })),
            wanted,
          );
    return found.length === 1
      ? found[0]
      : refuse("Choose one channel, or the ratio of two, as in V(out)/V(in).");
  };
  if (channel !== undefined) {
    const isWhole = names.some((name) => name.toLowerCase() === String(channel).toLowerCase());
    const [above, below] = isWhole ? [channel] : String(channel).split(/\/(?![^(]*\))/, 2);
    return below === undefined
      ? traceAt(indexOf(above))
      : ratioOf(traceAt(indexOf(above)), traceAt(indexOf(below)));
  }
  if (names.length === 0) refuse("The file has frequencies, and nothing beside them.");
  const named = names.findIndex((name) => /^(s21|(v\()?\/?v?out(put)?\)?)$/i.test(name));
  let index = Math.max(0, named);
  let trace = traceAt(index);
  // A simulation lists its source too.
  while (named < 0 && index + 1 < names.length && isConstant(trace)) trace = traceAt(++index);
  const known = someOf(
    names.map((name, k) => (name ? `${k} (${name})` : k)),
    8,
  );
  if (names.length > 1)
    onWarning(
      `The file has ${names.length} channels, and ${names[index] || index} is read. Choose with --channel from ${known}.`,
    );
  return trace;
}

/** The rows of one run, in rising order, without those that cannot be fitted. */
function responseOf(
  frequencies: Float64Array,
  trace: Trace,
  [first, end]: readonly [number, number],
  { onWarning }: Options,
): MeasuredResponse {
  const rows = Array.from({ length: end - first }, (_, k) => first + k);
  if (rows.some((row) => frequencies[row] < 0))
    refuse("Some frequencies are negative. Keep only the positive half of the response.");
  if (rows.some((row) => trace.gains[row] < 0))
    refuse("Some gains are negative, so they are not magnitudes. If they are decibels, set --form.");
  const kept = rows
    .filter(
      (row) =>
        frequencies[row] > 0 &&
        trace.gains[row] > 0 &&
        Number.isFinite(
          frequencies[row] + trace.gains[row] + (trace.phases?.[row] ?? 0) + (trace.coherence?.[row] ?? 0),
        ),
    )
    .sort((a, b) => frequencies[a] - frequencies[b]);
  if (kept.length === 0) refuse("No row has a positive frequency and a gain.");
  const lost = rows.length - kept.length;
  if (lost > 0)
    onWarning(
      `${lost} of ${rows.length} points ${lost > 1 ? "are" : "is"} left out, for a missing value, no gain at all, or a frequency of 0 Hz.`,
    );
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (row) => values[row]);
  return {
    frequencies: pick(frequencies),
    gains: pick(trace.gains),
    ...(trace.phases && { phases: pick(trace.phases) }),
    ...(trace.coherence && { coherence: pick(trace.coherence) }),
  };
}

function readSweeps(sweeps: readonly Sweep[], options: Options): MeasuredResponse {
  const runs = sweeps.flatMap((sweep) => findRuns(sweep.frequencies).map((run) => ({ sweep, run })));
  const { sweep, run } =
    runs[
      chooseRun(
        runs.map((each) => each.sweep.labels?.get(each.run[0]) ?? ""),
        options,
      )
    ];
  const trace = chooseTrace(
    sweep.traces.map(({ name }) => name),
    (index) => sweep.traces[index],
    options,
  );
  return responseOf(sweep.frequencies, trace, run, options);
}

function readTable(bytes: Uint8Array, options: Options): MeasuredResponse {
  const { decimal, firstLine, skipText, onWarning, form, frequencyUnit } = options;
  const table = readPlainTable(bytes, { decimal, firstLine, skipText, onWarning });
  if (!table || table.columns.length < 2)
    refuse(
      "The file is not a frequency response. Touchstone, LTspice's AC export, SPICE .raw and tables of frequency, gain and phase are read.",
    );
  // SCPI instruments write 9.9e37 or 9.91e37 for a value that they could not measure.
  const columns = withRatio(
    table.columns.map((column) => ({
      ...column,
      values: column.values.map((value) =>
        Math.abs(Math.abs(value) / 9.9e37 - 1) < 0.002 ? Number.NaN : value,
      ),
    })),
  );
  const axis = frequencyColumn(columns);
  const frequencies = inHertz(axis, frequencyUnit, onWarning);
  const runs = findRuns(frequencies);
  const [first, end] =
    runs[
      chooseRun(
        runs.map(() => ""),
        options,
      )
    ];
  // Only the run that is read should settle what its columns are.
  const own = frequencies.map((value, row) => (row >= first && row < end ? value : Number.NaN));
  const channels = channelsOf(columns, axis);
  const trace = chooseTrace(
    channels.map(({ name }) => name),
    (index) => readChannel(channels[index], own, form, onWarning),
    options,
  );
  return responseOf(frequencies, trace, [first, end], options);
}

function readAny(bytes: Uint8Array, options: Options): MeasuredResponse {
  const isRaw = isSpiceRaw(bytes);
  const lines = isRaw
    ? []
    : (linesOf(bytes) ??
      refuse(
        "The file is not text, and so not a frequency response. Fit a recording together with its stimulus.",
      ));
  const isNetwork = !isRaw && isTouchstone(lines, options.name);
  if (!isRaw && !isNetwork && !isLtspiceExport(lines)) {
    const plain = withPlainColumns(lines) ?? withPlainCells(lines);
    return readTable(plain ? new TextEncoder().encode(plain.join("\n")) : bytes, options);
  }
  if (options.form || options.frequencyUnit)
    refuse("--form and --frequency-unit are for a table, and this file states its own units.");
  if (!isNetwork)
    return readSweeps(isRaw ? readRawSweeps(bytes, options) : [readLtspiceExport(lines)], options);
  const { usual, ...sweep } = readTouchstone(lines, options.onWarning);
  return readSweeps([sweep], { ...options, channel: options.channel ?? usual });
}

/**
 * Reads a frequency response: Touchstone, LTspice's AC export, the AC analysis in a SPICE `.raw` file, or a table of frequency
 * with gain and phase or with real and imaginary parts. The format is told from the contents. Refuses over a million points.
 *
 * @example
 * ```js
 * import { readResponse } from "@splinewire/circuits";
 *
 * const table = "f (kHz);Gain (dB);Phase (deg)\n1;0;0\n10;-20;-90\n";
 * const { frequencies, gains } = readResponse(new TextEncoder().encode(table));
 * console.log(frequencies.join(), gains.join()); // 1000,10000 1,0.1
 * ```
 */
export function readResponse(
  bytes: Uint8Array,
  options: ResponseOptions = {},
): MeasuredResponse & { readonly warnings: readonly string[] } {
  for (const name of ["form", "frequencyUnit"] as const)
    if (options[name] !== undefined)
      checkOneOf(`The option ${name}`, options[name], Object.keys(RESPONSE_OPTIONS[name].choices).slice(1));
  const warnings: string[] = [];
  const response = readAny(bytes, { ...options, onWarning: (message) => void warnings.push(message) });
  checkResponse(response);
  return { ...response, warnings };
}
