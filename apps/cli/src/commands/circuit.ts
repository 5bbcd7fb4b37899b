import type { NetlistOptions } from "@splinewire/circuits";
import { describeReplaced, parseAssignments } from "@splinewire/circuits/internal";
import { readBytes } from "@splinewire/host/files";
import { concerning, formatQuantity } from "@splinewire/signal";
import { printFilter, type Row } from "../filter-output.ts";
import { analyzeFile } from "../netlist-file.ts";
import { printJson, printRows, warn } from "../output.ts";

interface Options extends NetlistOptions {
  readonly set?: readonly string[];
  readonly json?: boolean;
}

const MOST_SHOWN = 10;

export async function circuit(path: string, { set = [], json, ...options }: Options): Promise<void> {
  const { resistorTolerance = 0, capacitorTolerance = 0, inductorTolerance = 0 } = options;
  const result = await analyzeFile(path, await readBytes(path), {
    ...options,
    values: concerning("--set", () => parseAssignments(set.join("\n"))),
    resistorTolerance: resistorTolerance / 100,
    capacitorTolerance: capacitorTolerance / 100,
    inductorTolerance: inductorTolerance / 100,
  });
  warn(result.warnings.map((warning) => `${path}: ${warning}`));
  if (json) return printJson(result);
  const replaced = describeReplaced(result.replaced).filter(
    (sentence) => !result.warnings.includes(sentence),
  );
  printFilter(result, [["input", result.input], ...replaced.map((sentence): Row => ["replaced", sentence])]);
  const { sensitivities } = result;
  if (sensitivities.length === 0) return;
  console.log(
    `\nThe most that the passband moves for 1% in a part${sensitivities.length > MOST_SHOWN ? `, for ${MOST_SHOWN} of ${sensitivities.length}` : ""}:`,
  );
  printRows(
    sensitivities
      .slice(0, MOST_SHOWN)
      .map(({ part, sensitivity, frequency }) => [
        part,
        `${sensitivity.toFixed(2)}% at ${formatQuantity(frequency, "Hz", 3)}`,
      ]),
  );
}
