import { Argument, type Command } from "commander";
import { choice, quantity } from "./arguments.ts";

const SERIES = ["E12", "E24", "E96"];
const series = (flags: string, help: string) =>
  choice(flags, help, SERIES).argParser((text) => text.toUpperCase());

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write a design as C, HDL, SPICE or coefficients, with a test bench")
    .addArgument(
      new Argument("<target>").choices(["c", "verilog", "vhdl", "spice", "cmsis", "scipy", "matlab"]),
    )
    .argument(
      "<file>",
      'what design --json prints, {"farrow": {"order": 4}} or {"wavelet": "db4"}; for spice, an analog filter',
    )
    .requiredOption("--name <name>", "of the files, and of what they define")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--notes <text>", "a comment for the top of the files")
    .option("--bits <n>", "of the data ports (default: float for C, 16 for HDL)", quantity(""))
    .option("--state-bits <n>", "of the signals inside (default: the fewest that will do)", quantity(""))
    .option("--coefficient-bits <n>", "(default: the fewest that will do)", quantity(""))
    .option("--snr <db>", "choose the fewest bits that meet this", quantity("dB"))
    .addOption(choice("--rounding <rule>", "(default: nearest)", ["nearest", "even", "floor", "zero"]))
    .addOption(choice("--overflow <rule>", "(default: saturate)", ["saturate", "wrap"]))
    .addOption(
      choice("--scaling <rule>", "what must not overflow the output (default: tone)", [
        "tone",
        "worst-case",
        "none",
      ]),
    )
    .option(
      "--look-ahead <n>",
      "taps for a two-sided filter (default: as the word length needs)",
      quantity(""),
    )
    .addOption(choice("--side <side>", "of a wavelet bank (default: analysis)", ["analysis", "synthesis"]))
    .addOption(series("--series <series>", "for spice: op-amp stages with these values (default: ideal)"))
    .addOption(series("--capacitors <series>", "for spice: another series for the capacitors"))
    .option("--json", "print the report as JSON; for spice, the filter as built")
    .action(async (target, file, options) =>
      (await import("./commands/export.ts")).exportFiles(target, file, options),
    );
}
