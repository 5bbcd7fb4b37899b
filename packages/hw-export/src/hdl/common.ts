import { BIT, type Signal, signalOf } from "../rtl/expressions.ts";
import type { Module } from "../rtl/logic.ts";
import { verilogModule } from "../rtl/verilog.ts";
import { vhdlEntity } from "../rtl/vhdl.ts";
import { type Files, headerComment, indent, joinLines, type Naming } from "../text/comments.ts";

export type Hdl = "verilog" | "vhdl";

export const [CLOCK, RESET] = ["clk", "rst"].map((name): Signal => signalOf(name, BIT));

export const RESET_COMMENT = "The reset is synchronous, and active high.";

/** The design, and its test bench. */
export function hdlFiles(
  language: Hdl,
  naming: Naming,
  comments: readonly string[],
  module: Module,
  bench: string,
): Files {
  const { name } = naming;
  const [ending, marker, write] =
    language === "verilog" ? (["v", "//", verilogModule] as const) : (["vhd", "--", vhdlEntity] as const);
  return {
    [`${name}.${ending}`]: joinLines(headerComment(marker, naming, comments), write(name, module)),
    [`${name}_tb.${ending}`]: bench,
  };
}

/** How a Verilog test bench ends: its verdict, and the task whose lines fill its tables. */
export const verilogBenchEnding = (loads: readonly string[]): string[] => [
  `    if (errors == 0) $display("PASS");
    else $display("FAIL: %0d wrong", errors);
    $finish;
  end

  task load_vectors;
    begin`,
  ...indent(loads, 3),
  "    end",
  "  endtask",
  "endmodule",
];
