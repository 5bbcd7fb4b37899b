// A CIC stage as a pipeline, with one adder to a clock. A sample's valid bit moves along with it, so the pipeline adds no samples of delay.
import { RESET } from "../hdl/common.ts";
import { type Stream, streamFrom } from "../hdl/stream.ts";
import {
  and,
  BIT,
  compare,
  constant,
  countedTo,
  counterTo,
  minus,
  not,
  or,
  plus,
  type Signal,
  saturated,
  signed,
  type Value,
  window,
} from "../rtl/expressions.ts";
import { type Logic, type Statement, set, when } from "../rtl/logic.ts";
import type { CicBlock } from "./blocks.ts";

export function cicAfter(logic: Logic, input: Stream, block: CicBlock): Stream {
  const { order, factor, interpolates, registers, shift } = block;
  logic.comment(
    `A CIC ${interpolates ? "interpolator" : "decimator"} of order ${order}, by ${factor}. ` +
      (interpolates
        ? "Each register is as wide as its signal can grow."
        : "Its registers wrap, and drop the low bits that Hogenauer's method allows."),
  );
  const cleared: Signal[] = [];
  function register(name: string, type: Parameters<Logic["register"]>[1]): Signal {
    cleared.push(logic.register(name, type));
    return cleared[cleared.length - 1];
  }
  const phase = register("phase", counterTo(factor - 1));
  const stages: { readonly valid: Signal; readonly body: Statement[] }[] = [];
  let [valid, value]: [Value, Signal] = [input.valid, input.data[0]];
  let between = valid;
  for (const [k, { bits, drops }] of registers.entries()) {
    const isComb = k < order === interpolates;
    const name = `${isComb ? "comb" : "integrator"}${(k % order) + 1}`;
    const [own, ownValid] = [register(name, signed(bits)), register(`${name}_valid`, BIT)];
    const taken = window(value, drops, own);
    const last = isComb && register(`${name}_last`, own);
    const updates = last ? [set(own, minus(taken, last)), set(last, taken)] : [set(own, plus(own, taken))];
    // Between the halves, a decimator passes one sample in every few, and an interpolator follows each with zeros.
    const counts = k === order ? and(valid, compare(phase, "==", 0)) : valid;
    if (k === order) between = valid;
    stages.push({
      valid: ownValid,
      body: [set(ownValid, interpolates ? valid : counts), when(counts, updates)],
    });
    [valid, value] = [ownValid, own];
  }
  const type = signed(Math.max(value.bits, shift + 1) + 1);
  const rounded =
    shift > 0
      ? logic.wire("rounded", plus(window(value, 0, type), constant(1n << BigInt(shift - 1), type)))
      : value;
  const output = streamFrom(
    logic,
    register("result_valid", BIT),
    logic.register("result", signed(block.output.bits)),
  );
  const [result] = output.data;
  const advance = logic.wire("advance", or(not(output.valid), output.ready));
  // An interpolator's combs close up behind the sample that waits, or each gap among them would cost a clock.
  const takes: Signal[] = [];
  for (let k = interpolates ? order - 1 : -1; k >= 0; k--)
    takes[k] = logic.wire(
      `comb${k + 1}_takes`,
      or(not(stages[k].valid), takes[k + 1] ?? and(advance, compare(phase, "==", factor - 1))),
    );
  logic.assign(input.ready, takes[0] ?? advance);
  logic.clocked([
    ...takes.map((each, k) => when(each, stages[k].body)),
    when(advance, [
      when(between, [set(phase, countedTo(phase, factor - 1))]),
      ...stages.slice(takes.length).flatMap(({ body }) => body),
      set(output.valid, valid),
      set(result, block.saturates ? saturated(rounded, shift, result.bits) : window(rounded, shift, result)),
    ]),
    when(
      RESET,
      cleared.map((each) => set(each, constant(0, each))),
    ),
  ]);
  return output;
}
