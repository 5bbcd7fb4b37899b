// A filter whose products share as few multipliers as its clock allows.
import { checkInteger, checkPositive, formatQuantity, SplinewireError } from "@splinewire/signal";
import { runCircuit } from "../fixed/model.ts";
import { stepsThatFit } from "../fixed/overflow.ts";
import type { Realization } from "../fixed/realize.ts";
import { type Hdl, hdlFiles, RESET_COMMENT } from "../hdl/common.ts";
import { STREAM_COMMENT, streamModule } from "../hdl/stream.ts";
import { streamBench } from "../hdl/stream-bench.ts";
import { CLOCK_OPTIONS } from "../option-table.ts";
import { signed } from "../rtl/expressions.ts";
import { DELAY, INPUT, OUTPUT } from "../structure/structure.ts";
import { type Naming, reportLines, type Written } from "../text/comments.ts";
import { shortStimulus } from "../text/vectors.ts";
import { clearingClocks, machineAfter } from "./machine.ts";
import { fewestMultipliers, type Program, programsFor } from "./schedule.ts";

/** For Verilog and VHDL. */
export interface ClockOptions {
  /**
   * How fast the logic runs, in hertz. The products then share the fewest multipliers that keep up, and both sides have valid
   * and ready. By default a filter is fully parallel, and a converter has the slowest clock that needs no more multipliers.
   */
  readonly clock?: number;
  /** The width of a multiplier's signed operands, from 8 to 27. By default 16. Needs `clock`. */
  readonly multiplierBits?: number;
  /** How many channels take turns, sample by sample, from 1, the default, to 256. Needs `clock`. */
  readonly channels?: number;
  /** The sample rate in hertz, for a design that has none of its own, such as a wavelet. Needs `clock`. */
  readonly rate?: number;
}

/** About how many clocks one pass of a test bench takes. */
const BENCH_CLOCKS = 40_000;

export const hertz = (frequency: number): string => formatQuantity(frequency, "Hz");

/** Allows for rates such as 1e6 / 3, which are rounded. */
export const clocksIn = (clock: number, rate: number): number => Math.floor((clock / rate) * (1 + 1e-9));

export function multiplierBitsOf({
  multiplierBits = CLOCK_OPTIONS.multiplierBits.default,
}: ClockOptions): number {
  checkInteger(
    "The multiplier's width",
    multiplierBits,
    CLOCK_OPTIONS.multiplierBits.min,
    CLOCK_OPTIONS.multiplierBits.max,
  );
  return multiplierBits;
}

/** `quickest` is the best that more multipliers can do, and `leisurely` the clock that needs no more than the fewest. */
export function refuseClock(
  clock: number,
  quickest: { leastClock: number; multipliers: number },
  leisurely: number,
  otherwise = "",
): never {
  const exactly = (frequency: number): string => formatQuantity(frequency, "Hz", 11);
  const rest =
    leisurely > quickest.leastClock
      ? `, with ${quickest.multipliers} multipliers. The fewest need ${exactly(leisurely)}`
      : "";
  throw new SplinewireError(
    "invalid-argument",
    `A clock of ${hertz(clock)} is too slow. The least that will do is ${exactly(quickest.leastClock)}${rest}.${otherwise}`,
  );
}

export const memoryBitsOf = ({ words, pieceBits, multipliers }: Program, channels = 1): number =>
  words * channels * multipliers * (pieceBits + 1);

export function serialFiles(
  language: Hdl,
  options: Naming & ClockOptions & { readonly clock: number; readonly rate: number },
  realization: Realization,
): Written {
  const { clock, rate, channels = CLOCK_OPTIONS.channels.default } = options;
  checkPositive("The clock", clock);
  checkPositive("The sample rate", rate);
  checkInteger("The number of channels", channels, 1, CLOCK_OPTIONS.channels.max);
  const { circuit, structure } = realization;
  const {
    multipliers: _,
    adders: _a,
    registers: _r,
    registerBits: _b,
    clocks: _c,
    ...common
  } = realization.report;
  const { hasDelayInput } = structure;
  const frame = {
    ...circuit,
    inputs: [hasDelayInput ? [INPUT, DELAY] : [INPUT]],
    outputs: [OUTPUT],
    bits: new Map(Object.entries(circuit.formats).map(([name, { bits }]) => [name, bits])),
    fitting: stepsThatFit(realization),
  };
  const multiplierBits = multiplierBitsOf(options);
  const programFor = programsFor(frame, multiplierBits);
  const program = fewestMultipliers(programFor, clocksIn(clock, rate * channels));
  const { multipliers, rows, accumulatorBits } = program;
  const leastClock = rows.length * rate * channels;
  if (clocksIn(clock, leastClock) < 1)
    refuseClock(
      clock,
      { leastClock, multipliers },
      programFor(1).rows.length * rate * channels,
      " With no clock given, the parallel form takes a sample on every clock.",
    );
  const type = signed(common.bits);
  const module = streamModule(
    options.name,
    { in_data: type, ...(hasDelayInput && { in_delay: type }) },
    ["out_data", "out_channel"],
    (logic, input) => machineAfter(logic, input, program, channels),
  );

  const length =
    Math.max(48, Math.min(400, Math.floor(BENCH_CLOCKS / (rows.length * channels)))) +
    Math.min(structure.settling, 2 * program.words);
  const runs = Array.from({ length: channels }, (_, channel) => {
    const [input, delays] = [channel, channels + channel].map((seed) =>
      shortStimulus(Math.min(length, 1000 + program.words), common.bits, seed),
    );
    return { input, delays, output: runCircuit(circuit, input, delays).output };
  });
  const inTurn = (wordOf: (run: (typeof runs)[number], n: number, channel: number) => bigint): bigint[] =>
    runs[0].input.flatMap((_, n) => runs.map((run, channel) => wordOf(run, n, channel)));
  const words = {
    in_data: inTurn(({ input }, n) => input[n]),
    ...(hasDelayInput && { in_delay: inTurn(({ delays }, n) => delays[n]) }),
    out_data: inTurn(({ output }, n) => output[n]),
    ...(channels > 1 && { out_channel: inTurn((_, _n, channel) => BigInt(channel)) }),
  };
  const bench = streamBench(language, options.name, module, {
    words,
    clocks: clearingClocks(program, channels) + words.in_data.length * rows.length + 8,
  });
  const comments = [
    structure.summary,
    ...reportLines(realization.report),
    `Cost: ${multipliers} multiplier${multipliers > 1 ? "s" : ""} of ${multiplierBits} by ${multiplierBits} bits, and ${rows.length} clocks for each sample, of the ${clocksIn(clock, rate * channels)} that ${hertz(clock)} allows.`,
    STREAM_COMMENT,
    ...(channels > 1
      ? [
          `The samples of ${channels} channels take turns, from channel 0 after a reset. out_channel says whose an output is.`,
        ]
      : []),
    `${RESET_COMMENT} After it, in_ready stays low for up to ${clearingClocks(program, channels)} clocks, while the state is cleared.`,
    ...(hasDelayInput ? [`On in_delay, one sample is 2^${common.bits}.`] : []),
  ];
  return {
    files: hdlFiles(language, options, comments, module, bench),
    report: {
      ...common,
      accumulatorBits,
      multipliers,
      dspBlocks: multipliers,
      clocksPerSample: rows.length,
      leastClock,
      memoryBits: memoryBitsOf(program, channels),
    },
  };
}
