import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram, needPosix, needTool, scratchFolder } from "#testing";

/** Puts files in a folder, and gives a way to run outside programs there. */
export function workbench(context, files) {
  needPosix(context, "POSIX tool chain");
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const run = (line, ...more) => {
    const [program, ...words] = line.split(" ");
    const path = program.startsWith("./") ? program : needTool(context, program, findProgram(program));
    const { status, stdout, stderr } = spawnSync(path, [...words, ...more], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    });
    return { status, text: (stdout + stderr).trim() };
  };
  /** Runs each in turn. Compilers must be silent, so the first to speak or fail has the last word. */
  const runAll = (...lines) => {
    for (const line of lines) {
      const result = run(line);
      if (result.status !== 0 || result.text || line === lines.at(-1)) return result;
    }
  };
  return { folder, run, runAll };
}

export const GCC =
  "gcc -std=c99 -O1 -Wall -Wextra -Werror -pedantic -Wconversion -Wshadow -fsanitize=undefined -fno-sanitize-recover=all";

export const BENCHES = {
  c: [`${GCC} dut.c dut_test.c -o test`, "./test"],
  verilog: ["iverilog -g2001 -Wall -o test dut.v dut_tb.v", "vvp -n test"],
  vhdl: ["ghdl -a --std=08 dut.vhd dut_tb.vhd", "ghdl --elab-run --std=08 dut_tb"],
};

export const verdictOf = ({ text }) => (/^(.*\(report note\): )?PASS$/.test(text) ? "PASS" : text);

/** What an export named `dut` gives for these samples, in blocks of uneven size. */
export function runC(context, files, samples) {
  const [, result, inputType, outputType] =
    /(\w+) dut_process\(dut_state \*state, const (\w+) \*in, (\w+)/.exec(files["dut.h"]);
  // A filter works in place.
  const out = result === "void" ? "in" : "out";
  const call = `dut_process(&state, in, ${out}, count)`;
  const main = `#include <stdio.h>
    #include "dut.h"
    static dut_state state;
    static ${inputType} in[100];
    ${out === "in" ? "" : `static ${outputType} out[100 * 1024];`}
    int main(void) {
      FILE *file = fopen("samples.txt", "r");
      double value;
      dut_init(&state);
      for (size_t size = 1, count = 1; count > 0; size = size * 7 % 97) {
        for (count = 0; count < size && fscanf(file, "%lf", &value) == 1; count++) in[count] = (${inputType})value;
        const size_t given = ${result === "void" ? `(${call}, count)` : call};
        for (size_t n = 0; n < given; n++) printf("%.10g ", (double)${out}[n]);
      }
      return 0;
    }\n`;
  const { runAll } = workbench(context, { ...files, "main.c": main, "samples.txt": samples.join(" ") });
  return runAll(`${GCC} dut.c main.c -o main`, "./main").text.split(" ").map(Number);
}
