// A modulator from adders alone. With clocks to spare it takes its steps one at a time, which lets the clock be faster.
import { bitLength } from "../fixed/circuit.ts";
import { RESET } from "../hdl/common.ts";
import { moves, type Stream, streamFrom } from "../hdl/stream.ts";
import {
  type Addend,
  and,
  BIT,
  bitOf,
  compare,
  constant,
  counterTo,
  HIGH,
  isNegative,
  joined,
  LOW,
  minus,
  not,
  or,
  pick,
  plus,
  type Signal,
  saturated,
  signed,
  sliceOf,
  sumOf,
  unsigned,
  type Value,
  window,
} from "../rtl/expressions.ts";
import { type Logic, type Statement, set, when } from "../rtl/logic.ts";
import { type Integrator, type ModulatorBlock, QUANTIZER_BITS } from "./blocks.ts";
import { digitsOf } from "./loop-filter.ts";

/** The input; the quantiser; the error; the first integrators' sums; their limits; the second integrators' sums; and their limits. */
export const MODULATOR_STEPS = 7;

/** The width of an integrator's sum, before it saturates. */
function sumBitsOf({ bits, terms }: Integrator, { error, integrators }: ModulatorBlock): number {
  const widths = terms.map(({ source, shift }) =>
    Math.max(1, (source === "error" ? error : integrators[source]).bits + shift),
  );
  return bitLength([bits, ...widths].reduce((sum, width) => sum + (1n << BigInt(width - 1)), 0n)) + 1;
}

export function modulatorAfter(
  logic: Logic,
  input: Stream,
  block: ModulatorBlock,
  isStepped: boolean,
): Stream {
  const { levels, error, integrators } = block;
  logic.comment(
    `A delta-sigma modulator: a cascade of resonators with distributed feedback, whose gains are sums of shifts. Its levels are 2 apart, and the input is in units of 2^${error.exponent}. ` +
      `The integrators saturate, so that it recovers from an overload. ${isStepped ? `A sample takes ${MODULATOR_STEPS} clocks, and bit k of step marks clock k + 1.` : "A sample takes one clock."}`,
  );
  const steps = Array.from({ length: MODULATOR_STEPS }, (): Statement[] => []);
  /** A register that loads at this step, or with no steps a wire. */
  function staged(step: number, name: string, value: Value): Signal {
    if (!isStepped) return logic.wire(name, value);
    const register = logic.register(name, value);
    steps[step].push(set(register, value));
    return register;
  }
  const states = integrators.map(({ bits }, k) => logic.register(`integrator${k + 1}`, signed(bits)));
  const [last, lastFormat] = [states[states.length - 1], integrators[states.length - 1]];
  const type = signed(error.bits);
  const scaled = staged(
    0,
    "scaled",
    sumOf(
      digitsOf(levels - 1, 0).map(({ sign, power }): Addend => [sign, window(input.data[0], -power, type)]),
      type,
    ),
  );
  const seenType = signed(
    Math.max(
      2,
      error.bits + error.exponent,
      lastFormat.bits + lastFormat.exponent,
      counterTo(levels).bits + 1,
    ) +
      QUANTIZER_BITS +
      2,
  );
  const parts = [
    window(scaled, -error.exponent - QUANTIZER_BITS, seenType),
    window(last, -lastFormat.exponent - QUANTIZER_BITS, seenType),
  ];
  const seen = staged(
    1,
    "seen",
    sumOf(
      [...parts, constant(levels * 2 ** QUANTIZER_BITS, seenType)].map((part) => [1, part]),
      seenType,
    ),
  );
  const codeType = counterTo(levels - 1);
  const whole = window(seen, QUANTIZER_BITS + 1, signed(seenType.bits - QUANTIZER_BITS - 1));
  const limited = pick(
    compare(whole, ">", levels - 1),
    constant(levels - 1, codeType),
    window(seen, QUANTIZER_BITS + 1, codeType),
  );
  const code = logic.wire("code", pick(isNegative(seen), constant(0, codeType), limited));
  const raised = plus(scaled, constant(BigInt(levels - 1) << BigInt(-error.exponent), type));
  const difference = staged(2, "difference", minus(raised, window(code, error.exponent - 1, type)));
  const nexts: Signal[] = [];
  for (const [k, integrator] of integrators.entries()) {
    const { terms, isSecond, bits } = integrator;
    const sumType = signed(sumBitsOf(integrator, block));
    const sourceOf = (source: number | "error"): Signal =>
      source === "error" ? difference : isSecond && !isStepped ? nexts[source] : states[source];
    const addends = terms.map(
      ({ source, shift, sign }): Addend => [sign, window(sourceOf(source), -shift, sumType)],
    );
    const step = isSecond ? 5 : 3;
    const sum = staged(step, `sum${k + 1}`, sumOf([[1, window(states[k], 0, sumType)], ...addends], sumType));
    nexts.push(logic.wire(`next${k + 1}`, saturated(sum, 0, bits)));
    steps[step + 1].push(set(states[k], nexts[k]));
  }
  const output = streamFrom(
    logic,
    logic.register("result_valid", BIT),
    logic.register("result", levels === 2 ? BIT : codeType),
  );
  steps[2].push(set(output.data[0], levels === 2 ? bitOf(code, 0) : code), set(output.valid, HIGH));
  const step = isStepped ? logic.register("step", unsigned(MODULATOR_STEPS - 1)) : undefined;
  logic.assign(
    input.ready,
    step ? and(not(output.valid), compare(step, "==", 0)) : or(not(output.valid), output.ready),
  );
  logic.clocked([
    when(output.ready, [set(output.valid, LOW)]),
    ...(step
      ? [
          set(step, joined(sliceOf(step, 0, step.bits - 1), pick(moves(input), HIGH, LOW))),
          ...steps.flatMap((body, k) =>
            body.length > 0 ? when(k === 0 ? moves(input) : bitOf(step, k - 1), body) : [],
          ),
        ]
      : [when(moves(input), steps.flat())]),
    when(
      RESET,
      [output.valid, ...(step ? [step] : []), ...states].map((each) => set(each, constant(0, each))),
    ),
  ]);
  return output;
}
