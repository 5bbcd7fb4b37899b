// A converter as one module: its blocks in a row, joined by valid and ready.
import { checkPositive, SplinewireError } from "@splinewire/signal";
import { type Hdl, hdlFiles, RESET_COMMENT } from "../hdl/common.ts";
import { queueAfter, STREAM_COMMENT, type Stream, streamModule } from "../hdl/stream.ts";
import { streamBench } from "../hdl/stream-bench.ts";
import { BIT, constant, pick, signed } from "../rtl/expressions.ts";
import type { Logic } from "../rtl/logic.ts";
import {
  type ClockOptions,
  clocksIn,
  hertz,
  memoryBitsOf,
  multiplierBitsOf,
  refuseClock,
} from "../serial/export.ts";
import { clearingClocks, machineAfter } from "../serial/machine.ts";
import { fewestMultipliers, type Program, programsFor } from "../serial/schedule.ts";
import type { Naming, Written } from "../text/comments.ts";
import { cicAfter } from "./cic-logic.ts";
import { runBlocks } from "./model.ts";
import { MODULATOR_STEPS, modulatorAfter } from "./modulator-logic.ts";
import { pinFiles } from "./pin.ts";
import { frameOf, groupsOf, ratioOfStages } from "./polyphase.ts";
import { converterLines, type RealizedConverter } from "./realize.ts";
import { sumOf } from "./stages.ts";
import { admitted, converterStimulus, framesToTest } from "./vectors.ts";

/** A part of the module, built for some clock. */
interface Section {
  /** The slowest clock at which it keeps up, in hertz. */
  readonly leastClock: number;
  readonly program?: Program;
  /** The clocks that a sample spends in it, beyond those of one frame. */
  readonly latency: number;
  add(logic: Logic, input: Stream): Stream;
}

/** For each group of blocks, its section at any clock. */
function sectionsFor({ blocks }: RealizedConverter, multiplierBits: number): ((clock: number) => Section)[] {
  return groupsOf(blocks).map((group) => {
    if (!Array.isArray(group)) {
      const prefix = group.kind === "cic" ? `stage${blocks.indexOf(group) + 1}_` : "modulator_";
      return (clock) => {
        const isStepped = group.kind === "modulator" && clocksIn(clock, group.clock) >= MODULATOR_STEPS;
        return {
          leastClock: group.clock * (isStepped ? MODULATOR_STEPS : 1),
          latency: group.kind === "cic" ? 2 * group.order + 2 : MODULATOR_STEPS,
          add: (logic, input) =>
            group.kind === "cic"
              ? cicAfter(logic.within(prefix), input, group)
              : modulatorAfter(logic.within(prefix), input, group, isStepped),
        };
      };
    }
    const [first, ratio, { interpolates }] = [blocks.indexOf(group[0]) + 1, ratioOfStages(group), group[0]];
    const rate = Math.max(...group.map((stage) => stage.clock)) / ratio;
    const programFor = programsFor(frameOf(group, first), multiplierBits);
    return (clock) => {
      const program = fewestMultipliers(programFor, clocksIn(clock, rate));
      function add(logic: Logic, input: Stream): Stream {
        const own = logic.within(`stage${first}_`);
        // The machine takes or gives a frame's samples in a burst, and the faster side wants them evenly.
        const queued = (stream: Stream, isNeeded: boolean): Stream =>
          isNeeded && ratio > 1 ? queueAfter(own.within("queue_"), stream, ratio) : stream;
        return queued(machineAfter(own, queued(input, !interpolates), program), interpolates);
      }
      return {
        leastClock: program.rows.length * rate,
        program,
        latency: clearingClocks(program, 1) + 2 * program.rows.length + 4,
        add,
      };
    };
  });
}

export function converterHdl(
  language: Hdl,
  options: Naming & ClockOptions,
  converter: RealizedConverter,
): Written {
  const { rate, to, ratio, inputBits, blocks } = converter;
  if ((options.channels ?? 1) !== 1 || options.rate !== undefined)
    throw new SplinewireError(
      "invalid-argument",
      "A chain or a modulator has one channel, and states its own rates. Use a copy for each channel.",
    );
  const multiplierBits = multiplierBitsOf(options);
  const builders = sectionsFor(converter, multiplierBits);
  const leastOf = (all: readonly Section[]): number =>
    Math.max(rate, to, ...all.map(({ leastClock }) => leastClock));
  const leisurely = leastOf(builders.map((build) => build(Infinity)));
  const { clock = Math.ceil(leisurely / Math.max(rate, to) - 1e-9) * Math.max(rate, to) } = options;
  checkPositive("The clock", clock);
  const sections = builders.map((build) => build(clock));
  const programs = sections.flatMap(({ program }) => program ?? []);
  const multipliers = sumOf(programs.map((program) => program.multipliers));
  const leastClock = leastOf(sections);
  if (clocksIn(clock, leastClock) < 1) refuseClock(clock, { leastClock, multipliers }, leisurely);

  const module = streamModule(
    options.name,
    { in_data: inputBits === 1 ? BIT : signed(inputBits) },
    ["out_data"],
    (logic, port) => {
      const [bit] = port.data;
      const input =
        inputBits > 1
          ? port
          : {
              ...port,
              data: [logic.wire("level", pick(bit, constant(1, signed(2)), constant(-1, signed(2))))],
            };
      const last = sections.reduce((stream, { add }) => add(logic, stream), input);
      // With no machine among the blocks, out_ready would reach in_ready through gates alone.
      return programs.length > 0 ? last : queueAfter(logic.within("queue_"), last, 2);
    },
  );
  const clocksPerSample = Math.ceil(leastClock / Math.min(rate, to) - 1e-9);
  const frames = Math.min(framesToTest(converter), Math.max(8, Math.floor(4e5 / clocksPerSample)));
  const input = converterStimulus(converter, frames);
  const words = { in_data: input, out_data: runBlocks(blocks, admitted(converter, input)) };
  const bench = streamBench(language, options.name, module, {
    words,
    clocks: (frames + 1) * clocksPerSample + sumOf(sections.map(({ latency }) => latency)) + 8,
  });
  const comments = [
    ...converterLines(converter),
    `Cost: ${multipliers} multiplier${multipliers === 1 ? "" : "s"} of ${multiplierBits} by ${multiplierBits} bits. It is built for a clock of ${hertz(clock)}, and keeps up from ${hertz(leastClock)}.`,
    STREAM_COMMENT,
    ...(ratio > 1 && rate > to
      ? [`The first output follows the first input, and then there is one for every ${ratio} inputs.`]
      : []),
    `${RESET_COMMENT}${programs.length > 0 ? ` After it, clearing the state takes up to ${Math.max(...programs.map((program) => clearingClocks(program, 1)))} clocks.` : ""}`,
  ];
  const period = clocksIn(clock, to);
  const hasPin = module.outputs.at(-1)?.kind === "bit" && Math.abs((period * to) / clock - 1) < 1e-9;
  return {
    files: {
      ...hdlFiles(language, options, comments, module, bench),
      ...(hasPin && pinFiles(language, options.name, module.inputs[3], period)),
    },
    report: {
      ...converter.report,
      multipliers,
      dspBlocks: multipliers,
      clocksPerSample,
      leastClock,
      memoryBits: sumOf(programs.map((program) => memoryBitsOf(program))),
    },
  };
}
