import { indent, wrapText } from "../text/comments.ts";
import { asBoolean, type Signal, type Type, type Value } from "./expressions.ts";
import { type Item, type Module, type Statement, widthOf } from "./logic.ts";

export const VHDL_LIBRARIES = [
  "library ieee;",
  "use ieee.std_logic_1164.all;",
  "use ieee.numeric_std.all;",
  "",
];

export const vhdlType = ({ kind, bits }: Type): string =>
  kind === "bit" ? "std_logic" : `${kind}(${bits - 1} downto 0)`;
export const vhdlZero = ({ kind }: Type): string => (kind === "bit" ? "'0'" : "(others => '0')");

const assignment = (target: Value, value: Value): string[] =>
  `${target.vhdl} <= ${value.kind === "test" ? `pick(${value.vhdl}, '1', '0')` : value.vhdl};`.split("\n");

const PICK = ["std_logic", "signed", "unsigned"].flatMap((type) => [
  `function pick(condition : boolean; value, limit : ${type}) return ${type} is`,
  "begin",
  "  if condition then return value; else return limit; end if;",
  "end function;",
  "",
]);

function statementLines(statement: Statement): string[] {
  if ("comment" in statement) return [`-- ${statement.comment}`];
  if ("target" in statement) return assignment(statement.target, statement.value);
  return [
    ...statement.branches.flatMap(([test, body], k) => [
      test ? `${k > 0 ? "elsif" : "if"} ${asBoolean(test)} then` : "else",
      ...indent(body.flatMap(statementLines)),
    ]),
    "end if;",
  ];
}

function romLines({ name, fields, rows }: Extract<Item, { item: "rom" }>): string[] {
  const parts = fields.map(({ kind, bits, name: own }) =>
    kind === "signed" ? `unsigned(to_signed(${own}_value, ${bits}))` : `to_unsigned(${own}_value, ${bits})`,
  );
  const words = rows.flatMap(({ values, comment }, row) => [
    ...(comment ? [`-- ${comment}`] : []),
    `${row} => ${name}_row(${values.join(", ")})${row < rows.length - 1 ? "," : ""}`,
  ]);
  return [
    `type ${name}_words is array (0 to ${rows.length - 1}) of unsigned(${widthOf(fields) - 1} downto 0);`,
    ...wrapText(
      `function ${name}_row(${fields.map((field) => `${field.name}_value`).join(", ")} : integer) return unsigned is`,
    ),
    "begin",
    ...indent(wrapText(`return ${parts.join(" & ")};`)),
    "end function;",
    `constant ${name} : ${name}_words := (`,
    ...indent(words),
    ");",
  ];
}

function declarationLines(item: Item): string[] {
  if (item.item === "rom") return romLines(item);
  if (item.item === "ram")
    return [
      `type ${item.name}_words is array (0 to ${item.depth - 1}) of ${vhdlType(item.type)};`,
      `signal ${item.name} : ${item.name}_words := (others => ${vhdlZero(item.type)});`,
    ];
  return item.item === "register" || item.item === "wire"
    ? [`signal ${item.signal.name} : ${vhdlType(item.signal)} := ${vhdlZero(item.signal)};`]
    : [];
}

function bodyLines(item: Item): string[] {
  if (item.item === "comment") return ["", ...wrapText(item.text).map((line) => `-- ${line}`)];
  if (item.item === "clocked")
    return [
      "process (clk)",
      "begin",
      "  if rising_edge(clk) then",
      ...indent(item.body.flatMap(statementLines), 2),
      "  end if;",
      "end process;",
    ];
  return "value" in item && item.value ? assignment(item.signal, item.value) : [];
}

export function vhdlEntity(name: string, { inputs, outputs, order, items }: Module): string[] {
  const ports = order.map((own) => [...inputs, ...outputs].find((port) => port.name === own) as Signal);
  const body = items.flatMap(bodyLines);
  return [
    ...VHDL_LIBRARIES,
    `entity ${name} is`,
    "  port (",
    ...indent(
      ports.map(
        (port, k) =>
          `${port.name} : ${inputs.includes(port) ? "in" : "out"} ${vhdlType(port)}${k < ports.length - 1 ? ";" : ""}`,
      ),
      2,
    ),
    "  );",
    "end entity;",
    "",
    `architecture rtl of ${name} is`,
    ...indent([
      ...(body.some((line) => line.includes("pick(")) ? PICK : []),
      ...items.flatMap(declarationLines),
    ]),
    "begin",
    ...indent(body.slice(body[0] ? 0 : 1)),
    "end architecture;",
  ];
}
