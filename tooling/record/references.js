import { kindsOf, settingText } from "@splinewire/graph";

/** @param {string[][]} rows */
const table = ([head, ...rows]) =>
  [head, head.map(() => "-"), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

const code = (/** @type {string} */ text) => (text ? `\`${text}\`` : "");

/** @param {import("@splinewire/graph").Parameter} parameter */
function valuesOf(parameter) {
  if (parameter.type === "choice") return Object.keys(parameter.choices).map(code).join(", ");
  if (parameter.type === "file") return `file: ${parameter.extensions.join(" ")}`;
  const { unit, min, max, integer } = /** @type {Partial<import("@splinewire/graph").NumberParameter>} */ (
    parameter
  );
  const limit = (/** @type {string} */ word, /** @type {number | undefined} */ value) =>
    value !== undefined && `${word} ${Math.abs(value) >= 1e10 ? value.toExponential() : value}`;
  return [integer ? "integer" : parameter.type, unit && `in ${unit}`, limit("from", min), limit("to", max)]
    .filter(Boolean)
    .join(" ");
}

/** @param {import("@splinewire/graph").NodeDescription} node */
function nodeSection({ id, title, help, equation, inputs, outputs, parameters }) {
  /** @type {(heading: string, ports: Record<string, import("@splinewire/graph").InputPort>) => string[]} */
  const portLine = (heading, ports) => {
    const list = Object.entries(ports).map(
      ([name, port]) =>
        `${code(name)} (${[kindsOf(port).join(" or "), port.optional && "optional", port.multiple && "any number"].filter(Boolean).join(", ")})`,
    );
    return list.length > 0 ? [`${heading}: ${list.join(", ")}.`] : [];
  };
  const rows = Object.entries(parameters).map(([name, parameter]) => [
    code(name),
    valuesOf(parameter),
    code(settingText(parameter, parameter.default)),
    parameter.help ?? "",
  ]);
  return [
    `### ${title}: ${code(id)}`,
    `${help} $\`${equation}\`$`,
    [...portLine("In", inputs), ...portLine("Out", outputs)].join(" "),
    ...(rows.length > 0 ? [table([["Parameter", "Values", "Default", "Note"], ...rows])] : []),
  ].join("\n\n");
}

/** @param {import("@splinewire/graph").NodeDescription[]} nodes */
export function nodeReference(nodes) {
  const sections = [...new Set(nodes.map(({ category }) => category))].flatMap((category) => [
    `## ${category}`,
    ...nodes.filter((node) => node.category === category).map(nodeSection),
  ]);
  return `${["# Nodes", "Generated from the nodes' declarations.", ...sections].join("\n\n")}\n`;
}

/** @param {(words: string) => string} run Runs the command line, and gives what it prints. */
export function commandReference(run) {
  const names =
    run("--help")
      .split("Commands:")[1]
      .match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const sections = names.map(
    (name) => `## ${name}\n\n\`\`\`text\n${run(`${name} --help`).trimEnd()}\n\`\`\``,
  );
  return `${["# Commands", "Generated from each command's `--help`.", ...sections].join("\n\n")}\n`;
}
