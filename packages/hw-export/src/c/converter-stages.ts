// Each stage of a converter as a C function, which takes one sample and hands each of its own to the next.
import { type CicBlock, type FirBlock, type ModulatorBlock, QUANTIZER_BITS } from "../converter/blocks.ts";
import { phasesOf } from "../converter/stages.ts";
import { bitLength } from "../fixed/circuit.ts";
import { indent, wrapList } from "../text/comments.ts";
import { constant, typeFor } from "./integers.ts";

export interface StageCode {
  readonly title: string;
  /** Of its argument `x`. */
  readonly inputType: string;
  readonly fields: readonly string[];
  readonly tables?: readonly string[];
  /** `give` makes the statement that passes a value on. */
  body(give: (value: string) => string): string[];
}

interface Fir extends Pick<FirBlock, "factor" | "interpolates"> {
  /** As C literals. */
  readonly taps: readonly string[];
  readonly types: { readonly sample: string; readonly tap: string; readonly sum: string };
  finish(sum: string): string;
}

/** Lines that return unless this is one of the samples that a decimator keeps. */
const keptOnly = (id: string, factor: number): string[] => [
  `const size_t phase = state->phase${id};`,
  `state->phase${id} = phase == ${factor - 1} ? 0 : phase + 1;`,
  "if (phase != 0) return out;",
];

export function firCode(id: string, fir: Fir): StageCode {
  const { factor, interpolates, types, finish } = fir;
  const phases = phasesOf(fir);
  const { length } = phases[0];
  const decimates = !interpolates && factor > 1;
  const rows = phases.map((taps) => wrapList(Array.from({ length }, (_, k) => taps[k] ?? "0")));
  return {
    title: `${fir.taps.length} taps${factor > 1 ? `, ${interpolates ? "interpolating" : "decimating"} by ${factor} in polyphase form` : ""}`,
    inputType: types.sample,
    fields: [
      `${types.sample} line${id}[2 * ${length}]; // A ring, written twice so that it reads straight through.`,
      `size_t at${id}${decimates ? `, phase${id}` : ""};`,
    ],
    tables: [
      `static const ${types.tap} taps${id}[${phases.length}][${length}] = {`,
      ...indent(rows.flatMap((lines) => ["{", ...indent(lines), "},"])),
      "};",
    ],
    body: (give) => [
      `state->at${id} = (state->at${id} ? state->at${id} : ${length}) - 1;`,
      `${types.sample} *const line = state->line${id} + state->at${id};`,
      `line[0] = line[${length}] = x;`,
      ...(decimates ? keptOnly(id, factor) : []),
      `for (size_t branch = 0; branch < ${phases.length}; branch++) {`,
      ...indent([
        `${types.sum} sum = 0;`,
        `for (size_t k = 0; k < ${length}; k++) sum += ${types.sum === types.tap ? "" : `(${types.sum})`}taps${id}[branch][k] * line[k];`,
        give(finish("sum")),
      ]),
      "}",
    ],
  };
}

/** `value · 2^shift`, rounded down. */
const shifted = (value: string, shift: number): string =>
  shift === 0
    ? value
    : shift > 0
      ? `${value} * ${constant(1n << BigInt(shift))}`
      : `floor_shift(${value}, ${Math.min(63, -shift)})`;

function finished(value: string, { shift, saturates, output }: FirBlock | CicBlock): string {
  const rounded = shifted(shift > 0 ? `${value} + ${constant(1n << BigInt(shift - 1))}` : value, -shift);
  return saturates ? `saturate(${rounded}, ${output.bits})` : rounded;
}

export const tapBitsOf = ({ taps }: FirBlock): number =>
  taps.reduce((most, tap) => Math.max(most, bitLength(tap) + 1), 32);

export const fixedFirCode = (id: string, block: FirBlock): StageCode =>
  firCode(id, {
    ...block,
    taps: block.taps.map(String),
    types: { sample: typeFor(block.input.bits), tap: typeFor(tapBitsOf(block)), sum: "int64_t" },
    finish: (sum) => finished(sum, block),
  });

export function cicCode(id: string, block: CicBlock): StageCode {
  const { order, factor, interpolates, registers } = block;
  const steps = registers.map(({ bits, drops }, k) => {
    const [kept, taken] = [`state->cic${id}[${k}]`, shifted("value", -drops)];
    return k < order === interpolates
      ? `{ const int64_t last = ${kept}; ${kept} = ${taken}; value = wrap(${kept} - last, ${bits}); }`
      : `value = ${kept} = wrap(${kept} + ${taken}, ${bits});`;
  });
  const [first, second] = [steps.slice(0, order), steps.slice(order)];
  return {
    title: `a CIC ${interpolates ? "interpolator" : "decimator"} of order ${order}, by ${factor}`,
    inputType: typeFor(block.input.bits),
    fields: [
      `int64_t cic${id}[${2 * order}]; // Each integrator's sum, and each comb's last input.`,
      ...(interpolates ? [] : [`size_t phase${id};`]),
    ],
    body: (give) => [
      "int64_t value = x;",
      ...first,
      ...(interpolates
        ? [
            `for (size_t phase = 0; phase < ${factor}; phase++, value = 0) {`,
            ...indent([...second, give(finished("value", block))]),
            "}",
          ]
        : [...keptOnly(id, factor), ...second, give(finished("value", block))]),
    ],
  };
}

export function modulatorCode({ levels, error, integrators, input }: ModulatorBlock): StageCode {
  const last = integrators.length - 1;
  const updates = integrators.map(({ terms, bits, isSecond }, k) => {
    const sourceOf = (source: number | "error"): string =>
      source === "error" ? "difference" : isSecond ? `next${source}` : `held[${source}]`;
    const sum = terms
      .map(({ source, shift, sign }) => `\n    ${sign < 0 ? "-" : "+"} ${shifted(sourceOf(source), shift)}`)
      .join("");
    return `const int64_t next${k} = saturate(held[${k}]${sum}, ${bits});`;
  });
  return {
    title: "a delta-sigma modulator, whose levels are 2 apart",
    inputType: typeFor(input.bits),
    fields: [`int64_t integrators[${integrators.length}];`],
    body: (give) => [
      "int64_t *const held = state->integrators;",
      `const int64_t scaled = x * ${constant(BigInt(levels - 1))};`,
      `const int64_t seen = ${shifted("scaled", error.exponent + QUANTIZER_BITS)} + ${shifted(`held[${last}]`, integrators[last].exponent + QUANTIZER_BITS)};`,
      `const int64_t nearest = floor_shift(seen + ${levels * 2 ** QUANTIZER_BITS}, ${QUANTIZER_BITS + 1});`,
      `const int64_t code = nearest < 0 ? 0 : nearest > ${levels - 1} ? ${levels - 1} : nearest;`,
      `const int64_t difference = scaled - ${shifted(`(2 * code - ${levels - 1})`, -error.exponent)};`,
      ...updates,
      ...integrators.map((_, k) => `held[${k}] = next${k};`),
      give("code"),
    ],
  };
}
