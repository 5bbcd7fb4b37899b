import { BOARD_OPTIONS, FIT_OPTIONS, OP_AMP_OPTIONS, RESPONSE_OPTIONS } from "@splinewire/circuits/internal";
import type { Command } from "commander";
import { addFlags } from "./from-table.ts";
import { addReadingFlags } from "./signal-files.ts";
import { repeated } from "./values.ts";

const JSON_HELP = "print the filter as JSON, in the form that --filter reads";

export function circuit(command: Command): void {
  command
    .argument("<file>", "a netlist from ngspice, LTspice or KiCad")
    .option("--output <node>", "what is measured: a node, V(a,b) or I(part)")
    .option("--input <source>", "a source, or a node to drive (default: port 1, or the source of the signal)")
    .option(
      "--set <name=value>",
      "a part's or a parameter's value, such as R1=4.7k, C2=10n±1% or D1=open; may be repeated",
      repeated,
    );
  addFlags(command, OP_AMP_OPTIONS, {
    gainBandwidth: "of the op-amps that replace absent or nonlinear models",
    openLoopGain: { value: "ratio", help: "their gain at 0 Hz" },
    outputResistance: { value: "ohms", help: "their output resistance" },
    pins: {
      value: "order",
      help: 'their pin order, such as "in- in+ out", or "TL071: in+ in- v+ v- out" for one model',
    },
  });
  const tolerance = (parts: string): { value: string; help: string } => ({
    value: "percent",
    help: `report on one board, with its ${parts} off by up to this`,
  });
  addFlags(command, BOARD_OPTIONS, {
    resistorTolerance: tolerance("resistors"),
    capacitorTolerance: tolerance("capacitors"),
    inductorTolerance: tolerance("inductors"),
    seed: "which board",
  })
    .option("--json", JSON_HELP)
    .action(async (file, options) => (await import("../commands/circuit.ts")).circuit(file, options));
}

export function fit(command: Command): void {
  command
    .argument(
      "<file>",
      "Touchstone, LTspice's AC export, SPICE .raw, or a table of frequency, gain and phase; with a stimulus, a recording",
    )
    .option("--stimulus <file>", "the recording that went in, of which <file> is the response")
    .option("--stimulus-channel <channel>", "its channel; without --stimulus, a channel of <file>");
  addFlags(
    command,
    { ...FIT_OPTIONS, ...RESPONSE_OPTIONS },
    {
      order: "the number of poles",
      from: "leave out lower frequencies",
      to: "leave out higher frequencies",
      deadTime: { value: "seconds", help: "a pure delay to take out first" },
      form: "what a table's columns are",
      frequencyUnit: { value: "unit", help: "of a table's frequencies" },
    },
  );
  addReadingFlags(
    command,
    "the channel to fit: an index from 0, a name such as S11, or a ratio such as V(out)/V(in)",
  )
    .option("--plot <dir>", "write the data, the fit and the residual there, as SVG")
    .option("--json", JSON_HELP)
    .action(async (file, options) => (await import("../commands/fit.ts")).fit(file, options));
}
