import { scaleMacros } from "../c/files.ts";
import { asFloats } from "../c/floating.ts";
import {
  type Files,
  headerComment,
  indent,
  joinLines,
  type Naming,
  timingLines,
  wrapList,
} from "../text/comments.ts";
import type { JudgedTable } from "./cmsis-report.ts";
import {
  type Coefficients,
  headroomOf,
  idealCoefficients,
  type RoundedTable,
  WORD_BITS,
} from "./cmsis-words.ts";
import type { Tables } from "./sections.ts";

const arrayLines = (type: string, label: string, rows: readonly string[]): string[] => [
  `static const ${type} ${label}[] = {`,
  ...indent(rows),
  "};",
  "",
];

const floatLines = (name: string, { taps, rows }: Coefficients): string[] => [
  ...(taps.length > 0 ? arrayLines("float", `${name}_fir_f32`, wrapList(asFloats(taps.toReversed()))) : []),
  ...(rows.length > 0
    ? arrayLines(
        "float",
        `${name}_biquad_f32`,
        rows.map((row) => `${asFloats(row).join(", ")},`),
      )
    : []),
];

function integerLines(
  name: string,
  { taps, rows, postShift }: RoundedTable,
  format: "q31" | "q15",
): string[] {
  const bits = WORD_BITS[format];
  const type = `int${bits}_t`;
  const prefix = `${name}_${format}`.toUpperCase();
  const toWords = (values: readonly number[], shift: number): number[] =>
    values.map((value) => value * 2 ** (bits - 1 - shift));
  const lines: string[] = [];
  if (taps.length > 0) {
    // arm_fir_init_q15 wants an even number of taps, and at least 4.
    const padding = Array<number>(format === "q15" ? Math.max(4 - taps.length, taps.length % 2) : 0).fill(0);
    const words = toWords([...taps, ...padding].reverse(), 0);
    lines.push(
      `#define ${prefix}_NUM_TAPS ${words.length}`,
      ...arrayLines(type, `${name}_fir_${format}`, wrapList(words.map(String))),
    );
  }
  if (rows.length === 0) return lines;
  const text = rows.map(
    (row) => `${toWords(format === "q15" ? row.toSpliced(1, 0, 0) : row, postShift).join(", ")},`,
  );
  return [
    ...lines,
    `#define ${prefix}_POST_SHIFT ${postShift}`,
    ...arrayLines(type, `${name}_biquad_${format}`, text),
  ];
}

function tableLines(name: string, { report: { format, snr, omitted }, table }: JudgedTable): string[] {
  if (!table) return [`// There is no ${format} table: ${omitted}.`, ""];
  return [
    `// In ${format} the signal-to-noise ratio is ${snr?.toFixed(1)} dB, for a half-scale tone.`,
    ...(format === "f32" ? floatLines(name, table) : integerLines(name, table, format)),
  ];
}

export function cmsisFiles(naming: Naming, tables: Tables, judged: readonly JudgedTable[]): Files {
  const { name } = naming;
  const { taps, rows } = idealCoefficients(tables, "f32");
  const prefix = name.toUpperCase();
  const headroomBits = headroomOf(tables);
  const comments = [
    "Tables for CMSIS-DSP's arm_biquad_cascade_df1 functions. The f32 one also suits df2T.",
    ...(taps.length > 0
      ? ["Run the samples through arm_fir first. Its taps are in reverse order, as it wants them."]
      : []),
    ...timingLines(tables),
    ...(headroomBits > 0
      ? [`The q31 and q15 outputs are the design's divided by ${2 ** headroomBits}.`]
      : []),
  ];
  return {
    [`${name}_cmsis.h`]: joinLines(
      headerComment("//", naming, comments),
      [
        `#ifndef SPLINEWIRE_${name}_CMSIS_H`,
        `#define SPLINEWIRE_${name}_CMSIS_H`,
        "",
        "#include <stdint.h>",
        "",
      ],
      `#define ${prefix}_NUM_STAGES ${rows.length}`,
      taps.length > 0 ? [`#define ${prefix}_NUM_TAPS ${taps.length}`] : [],
      "",
      scaleMacros(`${name}_cmsis`, tables, headroomBits, "The q31 and q15 outputs are"),
      "",
      judged.flatMap((each) => tableLines(name, each)),
      "#endif",
    ),
  };
}
