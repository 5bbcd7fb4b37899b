import { describeNodes, type InputPort, kindsOf, type Parameter, settingText } from "@splinewire/graph";
import { listExamples } from "@splinewire/host/documents";
import { printJson, printRows } from "../output.ts";

export async function examples({ json }: { json?: boolean }): Promise<void> {
  const all = await listExamples();
  if (json) printJson(all);
  else printRows(all.map(({ name, title }) => [name, title]));
}

const portText = (port: InputPort): string =>
  [
    kindsOf(port).join(" or "),
    ...(port.optional ? ["optional"] : []),
    ...(port.multiple ? ["any number"] : []),
  ].join(", ");

function parameterText(parameter: Parameter): string {
  const type = parameter.type === "choice" ? Object.keys(parameter.choices).join(" | ") : parameter.type;
  const fallback = settingText(parameter, parameter.default);
  return `${type}${"unit" in parameter ? ` in ${parameter.unit}` : ""}${fallback && `, default ${fallback}`}`;
}

export async function nodes({ json, plugin }: { json?: boolean; plugin?: string[] }): Promise<void> {
  const { loadRegistry } = await import("@splinewire/host/plugins");
  const all = describeNodes(await loadRegistry(plugin));
  if (json) {
    printJson(all);
    return;
  }
  for (const { id, title, help, inputs, outputs, parameters } of all) {
    console.log(`${id}: ${title}\n  ${help}`);
    printRows(
      [
        ...Object.entries(inputs).map(([name, port]) => [`in   ${name}`, portText(port)] as const),
        ...Object.entries(outputs).map(([name, port]) => [`out  ${name}`, portText(port)] as const),
        ...Object.entries(parameters).map(
          ([name, parameter]) => [`set  ${name}`, parameterText(parameter)] as const,
        ),
      ],
      "  ",
    );
    console.log();
  }
}
