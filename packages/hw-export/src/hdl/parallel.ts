// The fully parallel form: a multiplier for every product, and a pipeline stage for every step.
import { bitLength, type IntegerStep, isPowerOfTwo, magnitude, type Rounding } from "../fixed/circuit.ts";
import { dspBlocksOf, type Product, productsOf } from "../fixed/folding.ts";
import { stepsThatFit } from "../fixed/overflow.ts";
import { type DelayLine, isCopy, pipelineOf, registerOf } from "../fixed/pipeline.ts";
import type { Realization } from "../fixed/realize.ts";
import type { Report } from "../report.ts";
import {
  type Addend,
  BIT,
  bitOf,
  constant,
  isNegative,
  joined,
  not,
  pick,
  plus,
  productOf,
  type Signal,
  saturated,
  signalOf,
  signed,
  sliceOf,
  sumOf,
  unsigned,
  type Value,
  window,
} from "../rtl/expressions.ts";
import { type Item, type Logic, logicIn, type Module, set, when } from "../rtl/logic.ts";
import { INPUT, OUTPUT, type Tap, tapOf } from "../structure/structure.ts";
import { countOf, type Files, type Naming, reportLines } from "../text/comments.ts";
import { vectorsFor } from "../text/vectors.ts";
import { CLOCK, type Hdl, hdlFiles, RESET, RESET_COMMENT } from "./common.ts";
import { verilogBench, vhdlBench } from "./parallel-bench.ts";

/** GHDL 2's synthesis fails on a wider constant in a product, and not on a signal that holds it. */
const WIDEST_LITERAL = 32;

function addendOf(
  logic: Logic,
  step: IntegerStep,
  product: Product,
  label: string,
  read: (tap: Tap) => Signal,
): Addend {
  const { gain, taps, factor, when: gate } = product;
  const type = signed(step.accumulatorBits);
  const size = magnitude(gain);
  const operands = [...taps.map(({ tap }) => read(tap)), ...(factor ? [read(tapOf(factor))] : [])];
  if (taps.length > 1) {
    const folded = signed(Math.max(...operands.map(({ bits }) => bits)) + bitLength(BigInt(taps.length - 1)));
    operands.splice(
      0,
      taps.length,
      logic.wire(
        `${label}_taps`,
        sumOf(
          taps.map(({ sign }, k) => [sign, window(operands[k], 0, folded)]),
          folded,
        ),
      ),
    );
  }
  function ungated(): Value {
    if (operands.length === 0) return constant(size, type);
    if (isPowerOfTwo(size)) {
      const whole = factor
        ? logic.wire(`${label}_product`, productOf(operands, operands[0].bits + operands[1].bits))
        : operands[0];
      return window(whole, 1 - bitLength(size), type);
    }
    const literal = constant(size, signed(bitLength(size) + 1));
    return productOf(
      [literal.bits > WIDEST_LITERAL ? logic.wire(`${label}_gain`, literal) : literal, ...operands],
      type.bits,
    );
  }
  const sign = gate && isNegative(read(tapOf(gate.signal)));
  return [
    gain < 0n ? -1 : 1,
    sign ? pick(gate.negative ? sign : not(sign), ungated(), constant(0, type)) : ungated(),
  ];
}

/** What is added before the low bits are dropped. */
function roundingOffset(sum: Signal, shift: number, rounding: Rounding): Value | undefined {
  if (shift === 0 || rounding === "floor") return undefined;
  const unit = 1n << BigInt(shift);
  const of = (value: bigint): Value => constant(value, sum);
  if (rounding === "zero") return pick(isNegative(sum), of(unit - 1n), of(0n));
  return rounding === "even" ? pick(bitOf(sum, shift), of(unit / 2n), of(unit / 2n - 1n)) : of(unit / 2n);
}

function moduleOf(realization: Realization): Module {
  const { lines, clocks, rounding, overflow } = pipelineOf(realization.circuit);
  const fitting = stepsThatFit(realization);
  const items: Item[] = [];
  const logic = logicIn(items);
  const data = signed(realization.report.bits);
  const [inValid, outValid] = ["in_valid", "out_valid"].map((name) => signalOf(name, BIT));
  const [inData, inDelay, outData] = ["in_data", "in_delay", "out_data"].map((name) => signalOf(name, data));
  logic.comment(
    "Bit k of valid says that stage k has a new sample. Register name_k holds that signal k samples ago.",
  );
  const valid = logic.register("valid", unsigned(clocks));
  const registersOf = ({ name, depth, bits }: DelayLine): Signal[] =>
    Array.from({ length: depth }, (_, k) => signalOf(`${name}_${k}`, signed(bits)));
  const registers = new Map(
    lines.flatMap(registersOf).map((each) => [each.name, logic.register(each.name, each)]),
  );

  function nextOf({ name, bits, exponent, step }: DelayLine): Value {
    if (!step) return name === INPUT ? inData : inDelay;
    const read = (tap: Tap): Signal => registers.get(registerOf(tap, step)) as Signal;
    if (isCopy(step)) return read(step.terms[0].source as Tap);
    logic.comment(
      `${step.purpose}, in units of 2^${exponent}${fitting.has(name) ? ". Its scaling leaves no overflow" : ""}`,
    );
    const addends = productsOf(step).map((product, k) =>
      addendOf(logic, step, product, `${name}_term${k}`, read),
    );
    const sum = logic.wire(`${name}_sum`, sumOf(addends, signed(step.accumulatorBits)));
    const offset = roundingOffset(sum, step.shift, rounding);
    const whole = offset ? logic.wire(`${name}_whole`, plus(sum, offset)) : sum;
    const saturates = overflow === "saturate" && !fitting.has(name);
    return logic.wire(
      `${name}_next`,
      saturates ? saturated(whole, step.shift, bits) : window(whole, step.shift, signed(bits)),
    );
  }

  const updates = lines.map((line) => {
    const next = nextOf(line);
    const loads = registersOf(line).map((register, k, all) => set(register, all[k - 1] ?? next));
    return when(line.stage === 0 ? inValid : bitOf(valid, line.stage - 1), loads);
  });
  logic.comment("A signal's registers load when its stage has a sample.");
  logic.clocked([
    when(
      RESET,
      [valid, ...registers.values()].map((register) => set(register, constant(0, register))),
      [set(valid, joined(sliceOf(valid, 0, clocks - 1), inValid)), ...updates],
    ),
  ]);
  logic.assign(outValid, bitOf(valid, clocks - 1));
  logic.assign(outData, registers.get(`${OUTPUT}_0`) as Signal);
  const inputs = [CLOCK, RESET, inValid, inData, ...(realization.structure.hasDelayInput ? [inDelay] : [])];
  const outputs = [outValid, outData];
  return { inputs, outputs, order: [...inputs, ...outputs].map(({ name }) => name), items };
}

export function parallelFiles(
  language: Hdl,
  naming: Naming,
  realization: Realization,
): { files: Files; report: Report } {
  const { structure, report } = realization;
  const totalClocks = (report.totalDelay ?? 0) + report.clocks;
  const comments = [
    structure.summary,
    ...reportLines(report),
    `Pipeline: it takes a sample on any clock at which in_valid is high, and gives its output ${report.clocks} clocks later.`,
    `Total with pipeline: ${countOf(totalClocks, "clock")}, at one sample to a clock.`,
    RESET_COMMENT,
    ...(structure.hasDelayInput ? [`On in_delay, one sample is 2^${report.bits}.`] : []),
    `Cost: ${report.multipliers} multipliers, ${report.adders} adders, ${report.registers} registers.`,
  ];
  const bench = (language === "verilog" ? verilogBench : vhdlBench)(naming, vectorsFor(realization), report);
  return {
    files: hdlFiles(language, naming, comments, moduleOf(realization), bench),
    report: { ...report, totalClocks, dspBlocks: dspBlocksOf(realization.circuit) },
  };
}
