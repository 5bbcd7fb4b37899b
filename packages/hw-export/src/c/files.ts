// What the header and the test of every C export share.
import type { Report } from "../report.ts";
import { headerComment, indent, joinLines, type Naming, wrapList } from "../text/comments.ts";

export interface Header {
  readonly comments: readonly string[];
  readonly timing: Pick<Report, "latency" | "groupDelay">;
  readonly headroomBits: number;
  /** More macros and their comments, without the name's prefix. */
  readonly macros?: readonly (readonly [comment: string, name: string, value: number])[];
  readonly fields: readonly string[];
  /** What the process function does, and its signature. */
  readonly process: readonly [comment: string, signature: string];
}

const macro = (name: string, key: string, value: number | string): string =>
  `#define ${name.toUpperCase()}_${key} ${String(value).startsWith("-") ? `(${value})` : value}`;

export const scaleMacros = (
  name: string,
  { latency, groupDelay = 0 }: Header["timing"],
  headroomBits: number,
  subject = "The output is",
): string[] => [
  "// In samples of the output: the look-ahead, the design's own group delay, and the two together.",
  macro(name, "LATENCY", latency),
  macro(name, "GROUP_DELAY", groupDelay.toFixed(6)),
  macro(name, "TOTAL_DELAY", (latency + groupDelay).toFixed(6)),
  `// ${subject} the design's divided by 2 to this power.`,
  macro(name, "HEADROOM_BITS", headroomBits),
];

export function headerFile(
  naming: Naming,
  { comments, timing, headroomBits, macros = [], fields, process }: Header,
): string {
  const { name } = naming;
  return joinLines(
    headerComment("//", naming, comments),
    [
      `#ifndef SPLINEWIRE_${name}_H`,
      `#define SPLINEWIRE_${name}_H`,
      "",
      "#include <stddef.h>",
      "#include <stdint.h>",
      "",
    ],
    ["#ifdef __cplusplus", 'extern "C" {', "#endif", ""],
    scaleMacros(name, timing, headroomBits),
    macros.flatMap(([comment, key, value]) => [`// ${comment}`, macro(name, key, value)]),
    [
      "",
      "typedef struct {",
      ...indent(fields.length > 0 ? fields : ["char unused;"]),
      `} ${name}_state;`,
      "",
    ],
    ["// Puts the filter at rest.", `void ${name}_init(${name}_state *state);`, ""],
    [`// ${process[0]}`, `${process[1]};`, ""],
    ["#ifdef __cplusplus", "}", "#endif", "", "#endif"],
  );
}

export const sourceOpening = (name: string): string[] => [
  `// ${name}, made by Splinewire. ${name}.h describes it.`,
  `#include "${name}.h"`,
  "",
  "#include <string.h>",
  "",
];

export const initLines = (name: string): string[] => [
  `void ${name}_init(${name}_state *state) {`,
  "  memset(state, 0, sizeof *state);",
  "}",
  "",
];

export interface Trial {
  readonly inputType: string;
  readonly outputType: string;
  readonly vectors: {
    readonly input: readonly string[];
    readonly delays?: readonly string[];
    readonly output: readonly string[];
  };
  /** Whether `actual[n]` is right, given `expected[n]`. */
  readonly agreement: string;
  /** Whether the process function returns how many outputs it gave. */
  readonly changesRate?: boolean;
}

export function testFile(
  { name }: Naming,
  { inputType, outputType, vectors, agreement, changesRate }: Trial,
): string {
  const table = (type: string, label: string, values: readonly string[]): string[] => [
    `static const ${type} ${label}[] = {`,
    ...indent(wrapList(values)),
    "};",
  ];
  const call = `${name}_process(&state, input + done, ${vectors.delays ? "delays + done, " : ""}actual + given, size);`;
  return joinLines(
    [
      `// Checks ${name} against Splinewire's model, and prints PASS or FAIL.`,
      "#include <stdio.h>",
      "",
      `#include "${name}.h"`,
      "",
    ],
    [`#define COUNT ${vectors.input.length}`, `#define OUTPUTS ${vectors.output.length}`, ""],
    table(inputType, "input", vectors.input),
    vectors.delays ? table(inputType, "delays", vectors.delays) : [],
    table(outputType, "expected", vectors.output),
    `static ${outputType} actual[OUTPUTS];

int main(void) {
  static ${name}_state state;
  // Once in one block, then again from rest in blocks of growing size.
  for (int pass = 0; pass < 2; pass++) {
    size_t given = 0;
    ${name}_init(&state);
    for (size_t done = 0, size = pass ? 0 : COUNT; done < COUNT; done += size++) {
      if (size > COUNT - done) size = COUNT - done;
      ${changesRate ? `given += ${call}` : `${call}\n      given += size;`}
    }
    for (size_t n = 0; n < OUTPUTS; n++) {
      if (given == OUTPUTS && ${agreement}) continue;
      printf("FAIL: sample %lu of %lu is %.17g, not %.17g\\n", (unsigned long)n, (unsigned long)given, (double)actual[n], (double)expected[n]);
      return 1;
    }
  }
  printf("PASS\\n");
  return 0;
}`,
  );
}
