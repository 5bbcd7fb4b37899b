import { formatQuantity, SplinewireError, sameRate } from "@splinewire/signal";
import { type GraphNode, splitEnd } from "../document/document.ts";
import type { NodeDescription } from "../node.ts";
import { refuse } from "./run.ts";
import type { Wiring } from "./wiring.ts";

interface Arrival {
  readonly source: string;
  readonly value: object;
}

function checkRates(arrivals: readonly Arrival[]): void {
  const clocked = arrivals.flatMap(({ source, value }) =>
    "rate" in value && typeof value.rate === "number"
      ? [{ source, rate: value.rate, isSignal: "channels" in value }]
      : [],
  );
  const odd = clocked.find(({ rate }) => !sameRate(rate, clocked[0].rate));
  if (!odd) return;
  const [first, second] = [clocked[0], odd].map(
    ({ source, rate, isSignal }) =>
      `${source} ${isSignal ? "runs at" : "was designed for"} ${formatQuantity(rate, "Hz", 12)}`,
  );
  throw new SplinewireError("rate-mismatch", `${first} but ${second}. Give them the same rate.`);
}

/** Collects what the wires bring to a node, and refuses what does not fit its ports. */
export function gatherInputs(
  node: GraphNode,
  type: NodeDescription,
  wiring: Wiring,
  outputAt: (end: string) => object | undefined,
): { inputs: Record<string, unknown>; sources: Record<string, string[]> } {
  const wires = wiring.into(node.id);
  for (const wire of wires) {
    const mismatch = wiring.mismatch(wire);
    if (mismatch) refuse(mismatch);
  }

  const inputs: Record<string, unknown> = {};
  const sources: Record<string, string[]> = {};
  const all = Object.entries(type.inputs).flatMap(([name, port]) => {
    const arrivals = wires
      .filter(({ to }) => splitEnd(to)[1] === name)
      .map(({ from }): Arrival => {
        const [, output] = splitEnd(from);
        const source = wiring.endTitle(from);
        return {
          source,
          value:
            outputAt(from) ??
            refuse(`${source} has nothing at "${output}". Wire a signal into it, or stop bypassing it.`),
        };
      });
    if (arrivals.length === 0 && !port.optional) refuse(`Nothing is wired to "${port.title}".`);
    if (arrivals.length > 1 && !port.multiple)
      refuse(`"${port.title}" takes one wire, and has ${arrivals.length}.`);
    inputs[name] = port.multiple ? arrivals.map(({ value }) => value) : arrivals[0]?.value;
    sources[name] = arrivals.map(({ source }) => source);
    return arrivals;
  });
  if (!type.mixedRates) checkRates(all);
  return { inputs, sources };
}
