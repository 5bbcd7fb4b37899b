import { type RateChain, SplinewireError } from "@splinewire/signal";
import type { Block } from "../converter/blocks.ts";
import { polyphase, runBlocks } from "../converter/model.ts";
import { converterLines, delayLine, type Outline, type RealizedConverter } from "../converter/realize.ts";
import { admitted, converterStimulus, framesToTest } from "../converter/vectors.ts";
import { type Files, indent, joinLines, type Naming, type Written } from "../text/comments.ts";
import {
  cicCode,
  firCode,
  fixedFirCode,
  modulatorCode,
  type StageCode,
  tapBitsOf,
} from "./converter-stages.ts";
import type { NarrowOption } from "./export.ts";
import { headerFile, initLines, sourceOpening, type Trial, testFile } from "./files.ts";
import { agreementWithin, asFloats, peakOf } from "./floating.ts";
import { integerHelpers, typeFor } from "./integers.ts";

interface Code extends Trial {
  readonly stages: readonly StageCode[];
  readonly comments: readonly string[];
  readonly headroomBits: number;
  /** The first stage's argument, from `in[i]`. */
  readonly admit: string;
}

function filesOf(naming: Naming, { rate, to, ratio, timing }: Outline, code: Code): Files {
  const { name } = naming;
  const { stages, inputType, outputType } = code;
  const call = (k: number, value: string): string =>
    k < stages.length
      ? `out = stage${k + 1}(state, (${stages[k].inputType})(${value}), out);`
      : `*out++ = (${outputType})(${value});`;
  const functions = stages.map(({ title, tables = [], inputType: type, body }, k) => [
    `// Stage ${k + 1}: ${title}.`,
    ...tables,
    `static ${outputType} *stage${k + 1}(${name}_state *state, ${type} x, ${outputType} *out) {`,
    ...indent([...body((value) => call(k + 1, value)), "return out;"]),
    "}",
    "",
  ]);
  const signature = `size_t ${name}_process(${name}_state *state, const ${inputType} *in, ${outputType} *out, size_t n)`;
  const given = rate > to ? `one for the first and then for every ${ratio}` : `${ratio} for each`;
  const work = [
    `${outputType} *const first = out;`,
    `for (size_t i = 0; i < n; i++) ${call(0, code.admit)}`,
    "return (size_t)(out - first);",
  ];
  const header = {
    ...code,
    timing,
    macros: [["The higher rate over the lower.", "FACTOR", ratio]] as const,
    fields: stages.flatMap(({ fields }) => fields),
    process: [`Takes n samples, gives ${given}, and returns how many it gave.`, signature] as const,
  };
  return {
    [`${name}.h`]: headerFile(naming, header),
    [`${name}.c`]: joinLines(
      sourceOpening(name),
      integerHelpers([...functions.flat(), ...work].join()),
      functions.reverse().flat(),
      initLines(name),
      `${signature} {`,
      indent(work),
      "}",
    ),
    [`${name}_test.c`]: testFile(naming, { ...code, changesRate: true }),
  };
}

/** A CIC stage needs whole numbers, so in floating point it runs as its taps. */
export function floatingChainC(naming: Naming, outline: Outline, chain: RateChain): Written {
  const types = { sample: "float", tap: "float", sum: "float" };
  const stages = chain.stages.map(({ taps, factor }, k) =>
    firCode(String(k + 1), {
      factor,
      interpolates: chain.to > chain.rate,
      taps: asFloats(taps),
      types,
      finish: (sum) => sum,
    }),
  );
  const input = converterStimulus({ ...outline, inputBits: 24 }, framesToTest(outline)).map(
    (word) => Number(word) / 2 ** 23,
  );
  const output = chain.stages.reduce(
    (samples, stage) =>
      polyphase(
        { ...stage, interpolates: chain.to > chain.rate },
        samples,
        0,
        (sum, tap, sample) => sum + tap * sample,
      ),
    input,
  );
  const longest = Math.max(...chain.stages.map(({ taps }) => taps.length));
  const files = filesOf(naming, outline, {
    stages,
    comments: [outline.summary, delayLine(outline)],
    headroomBits: 0,
    admit: "in[i]",
    inputType: "float",
    outputType: "float",
    vectors: { input: asFloats(input), output: asFloats(output) },
    agreement: agreementWithin(1e-6 * Math.sqrt(longest + 25) * peakOf(output)),
  });
  return { files, report: { ...outline.timing, arithmetic: "float" } };
}

const widthOf = (block: Block): number =>
  block.kind === "fir"
    ? block.accumulatorBits
    : block.kind === "cic"
      ? 2 + Math.max(...block.registers.map(({ bits }) => bits))
      : 0;

export function fixedConverterC(options: Naming & NarrowOption, converter: RealizedConverter): Written {
  const { blocks, inputBits, modulator, report } = converter;
  const widest = Math.max(...blocks.map(widthOf));
  if (widest > 64)
    throw new SplinewireError(
      "limit-exceeded",
      `A stage needs sums of ${widest} bits, and C has 64. Give it fewer bits, or export it as Verilog or VHDL.`,
    );
  const isNarrow = blocks.every(
    (block) => block.kind !== "fir" || Math.max(block.input.bits, tapBitsOf(block)) <= 32,
  );
  if (options.narrow && !isNarrow)
    throw new SplinewireError(
      "invalid-argument",
      "Products of 32-bit words cannot hold these word lengths. Give fewer state bits or coefficient bits.",
    );
  const input = converterStimulus(converter, framesToTest(converter));
  const inputType = inputBits === 1 ? "uint8_t" : typeFor(inputBits);
  const files = filesOf(options, converter, {
    stages: blocks.map((block, k) =>
      block.kind === "modulator"
        ? modulatorCode(block)
        : block.kind === "cic"
          ? cicCode(String(k + 1), block)
          : fixedFirCode(String(k + 1), block),
    ),
    comments: converterLines(converter),
    headroomBits: report.headroomBits,
    admit:
      inputBits === 1
        ? "in[i] ? 1 : -1"
        : inputType === `int${inputBits}_t`
          ? "in[i]"
          : `saturate(in[i], ${inputBits})`,
    inputType,
    outputType: modulator ? `uint${(modulator.levels ?? 2) > 256 ? 16 : 8}_t` : typeFor(report.bits),
    vectors: { input: input.map(String), output: runBlocks(blocks, admitted(converter, input)).map(String) },
    agreement: "actual[n] == expected[n]",
  });
  return { files, report: { ...report, arithmetic: isNarrow ? "32-bit products" : "64-bit products" } };
}
