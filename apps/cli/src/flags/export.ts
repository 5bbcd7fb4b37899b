import {
  ARITHMETIC_OPTIONS,
  BOARD_OPTIONS,
  CLOCK_OPTIONS,
  CONVERTER_OPTIONS,
  DIGITAL_TARGETS,
  NARROW_OPTIONS,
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
    {
      ...ARITHMETIC_OPTIONS,
      ...STRUCTURE_OPTIONS,
      ...NARROW_OPTIONS,
      ...CLOCK_OPTIONS,
      ...CONVERTER_OPTIONS,
    },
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
      sections: { value: "form", help: "for poles near z = 1, where state space needs far fewer bits" },
      narrow: "for C: keep to float, or to products of 32-bit words, whatever that costs",
      clock: "for HDL: share the fewest multipliers that keep up at this clock",
      multiplierBits: "with --clock: the width of a multiplier",
      channels: "with --clock: how many take turns on the stream",
      rate: "with --clock: the sample rate of a design that has none",
      inputBits: "of a chain or a modulator; 1 takes a PDM stream",
    },
  )
    .option("--modulator <file>", "follow an interpolator with what design modulator --json prints")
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
