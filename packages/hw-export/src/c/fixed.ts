import { bitLength, type Circuit, type IntegerStep, limitsOf } from "../fixed/circuit.ts";
import { stepsThatFit } from "../fixed/overflow.ts";
import type { Realization } from "../fixed/realize.ts";
import { INPUT, type Term } from "../structure/structure.ts";
import { reportLines } from "../text/comments.ts";
import { vectorsFor } from "../text/vectors.ts";
import { constant, integerHelpers, typeFor } from "./integers.ts";
import { type Arithmetic, conditionOf, type Places } from "./layout.ts";

const isWide = ({ accumulatorBits }: IntegerStep): boolean => accumulatorBits > 64;

/** Two numbers whose product is the term. */
function factorsOf({ gain, source, factor }: Term<bigint>, { tapText }: Places): [string, string] {
  return [factor ? `${constant(gain)} * ${factor}` : constant(gain), source ? tapText(source) : "1"];
}

function stepLines(
  step: IntegerStep,
  { formats, rounding, overflow }: Circuit,
  places: Places,
  fits: boolean,
): string[] {
  const { name, purpose, terms, shift } = step;
  const { bits, exponent } = formats[name];
  const sum = `${name}_sum`;
  const wide = isWide(step);
  const add = (a: string, b: string): string =>
    wide ? `accumulate(&${sum}, ${a}, ${b});` : `${sum} += ${b === "1" ? a : `${a} * ${b}`};`;
  const floor = `${wide ? "floor_wide" : "floor_shift"}(${sum}, ${shift})`;
  // A power of two that may be beyond 64 bits, as a product.
  const addPower = (power: number): string =>
    add(constant(1n << BigInt(Math.min(power, 62))), power > 62 ? constant(1n << BigInt(power - 62)) : "1");
  const roundingLines = {
    nearest: () => [addPower(shift - 1)],
    even: () => [add(`(${floor} & 1) - 1`, "1"), addPower(shift - 1)],
    floor: () => [],
    zero: () => [
      `if (${wide ? `${sum}.high >> 63` : `${sum} < 0`}) {`,
      `  ${addPower(shift)}`,
      `  ${add("-1", "1")}`,
      "}",
    ],
  };
  return [
    `// ${purpose}, in units of 2^${exponent}`,
    wide ? `wide ${sum} = {0, 0};` : `int64_t ${sum} = ${places.sum ?? 0};`,
    ...(places.sum ? [] : terms).map(
      (term) => `${term.when ? `if (${conditionOf(term.when)}) ` : ""}${add(...factorsOf(term, places))}`,
    ),
    ...(shift > 0 ? roundingLines[rounding]() : []),
    `const ${typeFor(bits)} ${name} = (${typeFor(bits)})${fits ? floor : `${overflow}(${floor}, ${bits})`};`,
  ];
}

export function fixedArithmetic(realization: Realization): Arithmetic<IntegerStep> {
  const { circuit, report, structure } = realization;
  const { steps, formats } = circuit;
  const fitting = stepsThatFit(realization);
  const { input, delays, output } = vectorsFor(realization);
  const portType = typeFor(report.bits);
  const [least, greatest] = limitsOf(report.bits);
  const asText = (values: readonly bigint[]): string[] => values.map(String);
  return {
    steps,
    comments: [
      ...reportLines(report),
      `Samples run from ${least} to ${greatest}.${structure.hasDelayInput ? ` One sample of delay is ${-2n * least}.` : ""}`,
    ],
    portType,
    typeOf: (signal) => typeFor(formats[signal].bits),
    headroomBits: report.headroomBits,
    helpersFor: integerHelpers,
    admit: (expression) =>
      portType === `int${report.bits}_t`
        ? expression
        : `(${portType})saturate(${expression}, ${formats[INPUT].bits})`,
    linesOf: (step, places) => stepLines(step, circuit, places, fitting.has(step.name)),
    tapLoopOf(step, gains) {
      const tap = typeFor(Math.max(32, ...gains.map((gain = 0n) => bitLength(gain) + 1)));
      return isWide(step)
        ? undefined
        : {
            taps: gains.map((gain = 0n) => String(gain)),
            types: { sample: portType, tap, sum: "int64_t" },
            lanes: 2,
            stride: 4,
          };
    },
    vectors: { input: asText(input), delays: delays && asText(delays), output: asText(output) },
    agreement: "actual[n] == expected[n]",
  };
}
