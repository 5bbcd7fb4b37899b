// Blocks that pass samples on by AXI4-Stream's rules: a word moves at a clock edge at which valid and ready are both high.
import { SplinewireError } from "@splinewire/signal";
import {
  and,
  BIT,
  compare,
  constant,
  incremented,
  LOW,
  not,
  or,
  type Signal,
  signalOf,
  type Type,
  unsigned,
  type Value,
} from "../rtl/expressions.ts";
import { type Item, type Logic, logicIn, type Module, set, when } from "../rtl/logic.ts";
import { CLOCK, RESET } from "./common.ts";

/** The block that takes it drives `ready`. */
export interface Stream {
  readonly valid: Signal;
  readonly ready: Signal;
  /** The sample, and then anything that goes with it. */
  readonly data: readonly Signal[];
}

export const STREAM_COMMENT =
  "Both sides follow AXI4-Stream: a sample moves at a clock edge at which valid and ready are both high.";

export const moves = ({ valid, ready }: Stream): Value => and(valid, ready);

/** A block's own output, from its registers. */
export const streamFrom = (logic: Logic, valid: Signal, ...data: Signal[]): Stream => ({
  valid,
  data,
  ready: logic.declare("result_ready", BIT),
});

/** A queue of at least so many samples. Its `ready` depends only on registers. */
export function queueAfter(logic: Logic, input: Stream, least: number): Stream {
  const bits = Math.max(2, Math.ceil(Math.log2(least + 2)));
  logic.comment(`A queue of up to ${2 ** bits} samples.`);
  const [head, tail] = ["head", "tail"].map((name) => logic.register(name, unsigned(bits)));
  const words = logic.ram("words", input.data[0], 2 ** bits);
  const output = streamFrom(
    logic,
    logic.register("result_valid", BIT),
    logic.register("result", input.data[0]),
  );
  logic.assign(input.ready, compare(incremented(tail), "!=", head));
  const holds = compare(head, "!=", tail);
  const advances = or(not(output.valid), output.ready);
  logic.clocked([
    when(moves(input), [set(words(tail), input.data[0]), set(tail, incremented(tail))]),
    when(advances, [
      set(output.data[0], words(head)),
      set(output.valid, holds),
      when(holds, [set(head, incremented(head))]),
    ]),
    when(RESET, [set(head, constant(0, head)), set(tail, constant(0, tail)), set(output.valid, LOW)]),
  ]);
  return output;
}

/** A module around some blocks. `ports` names what comes in, and `outputs` what the last block gives. */
export function streamModule(
  name: string,
  ports: Readonly<Record<string, Type>>,
  outputs: readonly string[],
  blocks: (logic: Logic, input: Stream) => Stream,
): Module {
  const items: Item[] = [];
  const logic = logicIn(items);
  const [inValid, inReady, outValid, outReady] = ["in_valid", "in_ready", "out_valid", "out_ready"].map(
    (own) => signalOf(own, BIT),
  );
  const given = Object.entries(ports).map(([own, type]) => signalOf(own, type));
  const last = blocks(logic, { valid: inValid, ready: inReady, data: given });
  const taken = last.data.map((signal, k) => signalOf(outputs[k], signal));
  logic.comment("The output.");
  logic.assign(outValid, last.valid);
  logic.assign(last.ready, outReady);
  for (const [k, port] of taken.entries()) logic.assign(port, last.data[k]);
  const order = [CLOCK, RESET, inValid, inReady, ...given, outValid, outReady, ...taken].map(
    (port) => port.name,
  );
  const inside = items.flatMap((item) =>
    "signal" in item ? item.signal.name : "name" in item ? item.name : [],
  );
  if ([...order, ...inside, "shift_left", "to_integer", "to_unsigned"].includes(name.toLowerCase()))
    throw new SplinewireError(
      "invalid-argument",
      `The name "${name}" is that of a signal inside the design. Try "${name}_filter".`,
    );
  return {
    inputs: [CLOCK, RESET, inValid, ...given, outReady],
    outputs: [inReady, outValid, ...taken],
    order,
    items,
  };
}
