import { formatQuantity } from "@splinewire/signal";
import { joinLines } from "../text/comments.ts";
import type { AnalogCircuit } from "./circuit.ts";
import { OP_AMP } from "./op-amp.ts";

const KINDS = { R: ["Resistor", "ohm"], C: ["Capacitor", "F"] } as const;

/** Such as `4.7k` or `100n`, in plain letters that any spreadsheet reads. */
const withPrefix = (value: number): string =>
  formatQuantity(value, "V", 3).replace(/[ V]/g, "").replace("µ", "u");

/** CSV, with a row for each kind and value of part. */
export function billOfMaterials({ stages, gainBandwidth, leastGainBandwidth = 0 }: AnalogCircuit): string {
  const elements = stages.flatMap((stage, index) =>
    stage.elements.map((element) => ({ element, name: element[0].replace("#", String(index + 1)) })),
  );
  const rows = Object.entries(KINDS).flatMap(([letter, [kind, unit]]) => {
    const own = elements.filter(({ name }) => name.startsWith(letter));
    const values = [...new Set(own.map(({ element }) => Number(element[3])))].sort((a, b) => a - b);
    return values.map((value) => ({
      kind,
      value: withPrefix(value),
      unit,
      uses: own.filter(({ element }) => element[3] === value),
    }));
  });
  const opAmps = {
    kind: "Op-amp",
    value: withPrefix(gainBandwidth ?? leastGainBandwidth),
    unit: `Hz of gain-bandwidth${gainBandwidth ? "" : " or more"}`,
    uses: elements.filter(({ element }) => element.includes(OP_AMP)),
  };
  return joinLines(
    "Quantity,Part,Value,Unit,References",
    [...rows, opAmps].flatMap(({ kind, value, unit, uses }) =>
      uses.length > 0
        ? [uses.length, kind, value, unit, uses.map(({ name }) => name).join(" ")].join(",")
        : [],
    ),
  );
}
