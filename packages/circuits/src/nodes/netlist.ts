import { defineNode, type Figure } from "@splinewire/graph";
import {
  type AnalogFilter,
  concerning,
  concerningAsync,
  type Plot,
  SplinewireError,
} from "@splinewire/signal";
import { once, someOf } from "@splinewire/signal/internal";
import { type Analysis, analyzeDeck } from "../netlist/analyze.ts";
import { readDeck } from "../netlist/deck.ts";
import { gatherIncludes } from "../netlist/includes.ts";
import { parseAssignments } from "../netlist/overrides.ts";
import type { PartSensitivity } from "../nodal/sensitivity.ts";
import { BOARD_OPTIONS, LIBRARY_EXTENSIONS, NETLIST_EXTENSIONS, OP_AMP_OPTIONS } from "../option-table.ts";

const MOST_SHOWN = 12;

const rootsOf = ({ zeros, poles, gain }: AnalogFilter): AnalogFilter => ({ zeros, poles, gain });

function sensitivityPlot(ranked: readonly PartSensitivity[]): Plot {
  const shown = ranked.slice(0, MOST_SHOWN);
  return {
    x: {
      label: "Part",
      labels: shown.map(({ part }) => part),
      range: [-0.5, Math.max(1, shown.length) - 0.5],
    },
    y: { label: "Change for 1%", unit: "%", range: [0, 1.1 * (shown[0]?.sensitivity || 1)] },
    series: [
      {
        label: "",
        style: "stems",
        x: Float64Array.from(shown.keys()),
        y: Float64Array.from(shown, ({ sensitivity }) => sensitivity),
      },
    ],
    notes: [
      `The most that the passband moves, in gain or phase${ranked.length > MOST_SHOWN ? `, for ${MOST_SHOWN} of ${ranked.length} parts` : ""}`,
    ],
  };
}

function figuresOf({ input, zeros, poles, replaced }: Analysis): Record<string, Figure> {
  return {
    poles: { title: "Poles", value: poles.length },
    zeros: { title: "Zeros", value: zeros.length },
    input: { title: "Input", value: input },
    ...(replaced.length > 0 && {
      replaced: {
        title: "Op-amps replaced",
        value: someOf(replaced.map(({ part, model }) => `${part} (${model})`)),
      },
    }),
  };
}

export const netlist = defineNode({
  id: "circuits.netlist",
  title: "SPICE netlist",
  category: "Filter design",
  help: "The exact zeros, poles and gain of a netlist from ngspice, LTspice or KiCad. The second output is one board's, with its parts' tolerances: sweep the seed for a Monte Carlo.",
  equation: String.raw`H(s)=c^{\mathsf T}(G+sC)^{-1}b`,
  inputs: {},
  outputs: {
    filter: { title: "design", kind: "analogFilter" },
    board: { title: "one board", kind: "analogFilter" },
  },
  parameters: {
    file: {
      type: "file",
      title: "File",
      default: "",
      extensions: NETLIST_EXTENSIONS,
      companions: LIBRARY_EXTENSIONS,
    },
    output: { type: "text", title: "Output", default: "out", help: "A node, V(a,b) or I(part)." },
    input: {
      type: "text",
      title: "Input",
      default: "",
      help: "A source, or a node to drive. Empty to find it.",
    },
    values: {
      type: "text",
      title: "Values",
      default: "",
      multiline: true,
      symbols: [],
      help: "One to a line, for parts or parameters, such as R1 = 4.7k, C2 = 2 * c ± 1% or D1 = open. They may use the graph's variables.",
    },
    ...OP_AMP_OPTIONS,
    ...BOARD_OPTIONS,
  },
  async run({
    parameters: { file, values, seed, resistorTolerance, capacitorTolerance, inductorTolerance, ...rest },
  }) {
    if (!file) throw new SplinewireError("invalid-argument", "Choose a netlist.");
    const options = {
      ...rest,
      values: concerning("Values", () => parseAssignments(values)),
      resistorTolerance: resistorTolerance / 100,
      capacitorTolerance: capacitorTolerance / 100,
      inductorTolerance: inductorTolerance / 100,
    };
    const include = await concerningAsync(
      file.name,
      gatherIncludes(file.bytes, file.related ?? file.companion),
    );
    return concerning(file.name, () => {
      const deck = readDeck(file.bytes, include);
      const marked = analyzeDeck(deck, options);
      const board = marked.hasSpread ? analyzeDeck(deck, options, seed) : marked;
      const ranked = once(marked.rank);
      const warnings = board.warnings.filter((warning) => !marked.warnings.includes(warning));
      return {
        outputs: { filter: rootsOf(marked), board: rootsOf(board) },
        figures: figuresOf(marked),
        plots: { sensitivity: { title: "Sensitivity", draw: () => sensitivityPlot(ranked()) } },
        warnings: [...marked.warnings, ...warnings.map((warning) => `This board: ${warning}`)],
      };
    });
  },
});
