import { literal } from "../c/floating.ts";
import {
  type Files,
  headerComment,
  indent,
  joinLines,
  type Naming,
  timingLines,
  wrapList,
} from "../text/comments.ts";
import type { Tables } from "./sections.ts";

const table = (type: string, label: string, rows: readonly string[]): string[] => [
  `static const ${type} ${label}[] = {`,
  ...indent(rows),
  "};",
  "",
];

const FORMATS = [
  { suffix: "q31", bits: 32 },
  { suffix: "q15", bits: 16 },
] as const;

/** CMSIS-DSP adds its feedback terms, so they have the opposite sign to SciPy's. */
const rowsOf = (sections: Tables["sections"], lastGain: number): number[][] =>
  sections.map(({ b, a }, k) => [
    ...b.map((value) => (k === sections.length - 1 ? value * lastGain : value)),
    0 - a[1],
    0 - a[2],
  ]);

function integerTables(
  name: string,
  { taps, sections }: Tables,
  gain: number,
  { suffix, bits }: (typeof FORMATS)[number],
): string[] {
  const toWords = (values: readonly number[], shift: number): number[] =>
    values.map((value) =>
      Math.max(
        1 - 2 ** (bits - 1),
        Math.min(2 ** (bits - 1) - 1, Math.round(value * 2 ** (bits - 1 - shift)) + 0),
      ),
    );
  const lines: string[] = [];
  if (taps.length > 1 || sections.length === 0) {
    // arm_fir_init_q15 wants an even number of taps, and at least 4.
    const padding = Array<number>(suffix === "q15" ? Math.max(4 - taps.length, taps.length % 2) : 0).fill(0);
    const words = toWords(
      [...taps.map((tap) => (sections.length > 0 ? tap : tap * gain)), ...padding].reverse(),
      0,
    );
    lines.push(
      `#define ${name.toUpperCase()}_${suffix.toUpperCase()}_NUM_TAPS ${words.length}`,
      ...table(`int${bits}_t`, `${name}_fir_${suffix}`, wrapList(words.map(String))),
    );
  }
  if (sections.length === 0) return lines;
  const rows = rowsOf(sections, gain);
  const shift = Math.max(0, Math.floor(Math.log2(Math.max(...rows.flat().map(Math.abs)))) + 1);
  const [words, one] = [rows.map((row) => toWords(row, shift)), 2 ** (bits - 1 - shift)];
  const usable = words.every(
    ([b0, b1, b2, a1, a2]) =>
      Math.abs(a2) < one && Math.abs(a1) < one - a2 && Math.max(...[b0, b1, b2].map(Math.abs)) >= 16,
  );
  if (!usable)
    return [
      `// There is no ${suffix} table: at ${bits} bits the sections would be unstable, or lose their gain.`,
      "",
    ];
  const text = words.map((row) => `${(suffix === "q15" ? row.toSpliced(1, 0, 0) : row).join(", ")},`);
  return [
    ...lines,
    `#define ${name.toUpperCase()}_${suffix.toUpperCase()}_POST_SHIFT ${shift}`,
    ...table(`int${bits}_t`, `${name}_biquad_${suffix}`, text),
  ];
}

export function cmsisFiles(naming: Naming, tables: Tables): Files {
  const { name } = naming;
  const { taps, sections, peak } = tables;
  const prefix = name.toUpperCase();
  const headroomBits = Math.max(0, Math.ceil(Math.log2(peak / 1.01)));
  const hasTaps = taps.length > 1 || sections.length === 0;
  const floats = (values: readonly number[]): string[] => values.map((value) => literal(value, "float"));
  const comments = [
    "Tables for CMSIS-DSP's arm_biquad_cascade_df1 functions. The f32 one also suits df2T.",
    ...(hasTaps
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
      `#define ${prefix}_NUM_STAGES ${sections.length}`,
      hasTaps
        ? [
            `#define ${prefix}_NUM_TAPS ${taps.length}`,
            ...table("float", `${name}_fir_f32`, wrapList(floats(taps.toReversed()))),
          ]
        : [],
      sections.length > 0
        ? table(
            "float",
            `${name}_biquad_f32`,
            rowsOf(sections, 1).map((row) => `${floats(row).join(", ")},`),
          )
        : [],
      FORMATS.flatMap((format) => integerTables(name, tables, 2 ** -headroomBits, format)),
      "#endif",
    ),
  };
}
