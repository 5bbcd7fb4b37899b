import { indent, wrapText } from "../text/comments.ts";
import { constant, type Signal, type Type } from "./expressions.ts";
import { type Item, type Module, type Statement, widthOf } from "./logic.ts";

/** With its trailing space. */
export const verilogType = ({ kind, bits }: Type): string =>
  kind === "bit" ? "" : `${kind === "signed" ? "signed " : ""}[${bits - 1}:0] `;

function statementLines(statement: Statement): string[] {
  if ("comment" in statement) return [`// ${statement.comment}`];
  if ("target" in statement) return `${statement.target.verilog} <= ${statement.value.verilog};`.split("\n");
  const branches = statement.branches.map(([test, body], k) => ({
    opening: `${k > 0 ? "else " : ""}${test ? `if (${test.verilog}) ` : ""}`,
    lines: body.flatMap(statementLines),
    isSimple: body.length === 1 && "target" in body[0],
  }));
  if (branches.every(({ isSimple, lines }) => isSimple && lines.length === 1))
    return branches.map(({ opening, lines }) => opening + lines[0]);
  return [
    ...branches.flatMap(({ opening, lines }, k) => [
      `${k > 0 ? "end " : ""}${opening}begin`,
      ...indent(lines),
    ]),
    "end",
  ];
}

function itemLines(item: Item): string[] {
  switch (item.item) {
    case "comment":
      return ["", ...wrapText(item.text).map((line) => `// ${line}`)];
    case "register":
      return [`reg ${verilogType(item.signal)}${item.signal.name};`];
    case "wire":
      return `wire ${verilogType(item.signal)}${item.signal.name}${item.value ? ` = ${item.value.verilog}` : ""};`.split(
        "\n",
      );
    case "assign":
      return `assign ${item.signal.name} = ${item.value.verilog};`.split("\n");
    case "ram":
      return [`(* no_rw_check *) reg ${verilogType(item.type)}${item.name} [0:${item.depth - 1}];`];
    case "clocked":
      return ["always @(posedge clk) begin", ...indent(item.body.flatMap(statementLines)), "end"];
    case "rom": {
      const { name, fields, rows } = item;
      const words = rows.flatMap(({ values, comment }, row) => [
        ...(comment ? [`// ${comment}`] : []),
        `${name}[${row}] = {${values.map((value, k) => constant(value, fields[k]).verilog).join(", ")}};`,
      ]);
      return [
        `(* rom_style = "block" *) reg [${widthOf(fields) - 1}:0] ${name} [0:${rows.length - 1}];`,
        "initial begin",
        ...indent([`// ${fields.map((field) => field.name).join(", ")}`, ...words]),
        "end",
      ];
    }
  }
}

export function verilogModule(name: string, { inputs, outputs, order, items }: Module): string[] {
  const ports = order.map((own) => [...inputs, ...outputs].find((port) => port.name === own) as Signal);
  const body = items.flatMap(itemLines);
  const sliced = new Set(body.join().match(/\w+(?=\[\d)/g));
  const partlyRead = [
    ...inputs,
    ...items.flatMap((item) => (item.item === "register" || item.item === "wire" ? item.signal : [])),
  ]
    .map((signal) => signal.name)
    .filter((each) => sliced.has(each));
  return [
    `module ${name} (`,
    ...indent(
      ports.map(
        (port, k) =>
          `${inputs.includes(port) ? "input" : "output"} wire ${verilogType(port)}${port.name}${k < ports.length - 1 ? "," : ""}`,
      ),
    ),
    ");",
    ...indent(body.slice(body[0] ? 0 : 1)),
    ...(partlyRead.length > 0
      ? indent([
          "",
          "// Tells lint that dropped bits are meant.",
          ...wrapText(`wire y_unused = &{1'b0, ${partlyRead.join(", ")}};`),
        ])
      : []),
    "endmodule",
  ];
}
