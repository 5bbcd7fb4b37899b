import {
  ARITHMETIC_OPTIONS,
  BOARD_OPTIONS,
  DIGITAL_TARGETS,
  SERIES,
  STRUCTURE_OPTIONS,
} from "@splinewire/hw-export/internal";
import { Argument, type Command, Option } from "commander";
import { addFlags } from "./from-table.ts";

const seriesOption = (flags: string, help: string): Option =>
  new Option(flags, help).choices(SERIES).argParser((text) => text.toUpperCase());

export function exportFiles(command: Command): void {
  command
    .addArgument(new Argument("<target>").choices([...DIGITAL_TARGETS, "spice"]))
    .argument(
      "<file>",
      'what design --json prints, {"farrow": {"order": 4}} or {"wavelet": "db4"}; for spice, an analog filter',
    )
    .requiredOption("--name <name>", "of the files, and of what they define")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--notes <text>", "a comment for the top of the files");
  addFlags(
    command,
    { ...ARITHMETIC_OPTIONS, ...STRUCTURE_OPTIONS },
    {
      bits: "makes C fixed-point; the bits of the data ports",
      stateBits: "the bits of the signals inside",
      coefficientBits: "the bits of each coefficient",
      snr: "choose the shortest word lengths that reach this SNR",
      rounding: { value: "rule" },
      overflow: { value: "rule" },
      scaling: { value: "rule", help: "what must not overflow the output" },
      lookAhead: "taps for a two-sided filter",
      side: "of a wavelet bank",
    },
  )
    .addOption(
      seriesOption("--series <series>", "for spice: op-amp stages with these values (default: ideal)"),
    )
    .addOption(seriesOption("--capacitors <series>", "for spice: another series for the capacitors"));
  addFlags(command, BOARD_OPTIONS, {
    tolerance: { value: "percent", help: "for spice: report on one board, with each part off by up to this" },
    seed: "for spice: which board",
    gainBandwidth: "for spice: of the op-amps",
  })
    .option("--json", "print the report as JSON; for spice, the filter as built")
    .action(async (target, file, options) =>
      (await import("../commands/export.ts")).exportFiles(target, file, options),
    );
}
