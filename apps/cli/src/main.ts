import { createRequire } from "node:module";
import { messageOf, SplinewireError } from "@splinewire/signal";
import { Argument, Command, Option } from "commander";
import {
  boundaryOption,
  quantity,
  readingAnyFile,
  readingSignal,
  withDepthOption,
  withSignalOptions,
  writingSignal,
} from "./arguments.ts";
import { addExportCommand } from "./export-command.ts";
import { releaseWarnings } from "./output.ts";
import { addSplineCommands } from "./spline-commands.ts";

const FILTER_HELP = 'a JSON file {"zeros", "poles", "gain"} in rad/s, or a short form such as butter:4:20kHz';
const SHORT_FORMS = `
Short forms are FAMILY:ORDER:CUTOFF[:RIPPLE][:ATTENUATION][:BAND]. ORDER counts poles.
  butter:4:20kHz          bessel:6:15kHz             rc:1:8kHz
  cheby1:5:18kHz:0.5dB    cheby2:5:22kHz:60dB        ellip:7:20kHz:0.1dB:80dB
  butter:2:0.5Hz:highpass butter:6:9kHz-11kHz:bandpass (or bandstop)`;

const pluginOption = (): Option =>
  new Option(
    "--plugin <path>",
    "load a plugin from a folder, a file or an installed package; may be repeated",
  ).argParser((one, all: string[] = []) => [...all, one]);

/** Each command's code is loaded only when it runs, which keeps start-up quick. */
function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("splinewire")
    .description("Design hybrid A/D–D/A systems and see the exact result.")
    .version(version);

  program
    .command("edit")
    .description("serve the editor to a browser, and print its URL")
    .argument("[graph]", "a graph file or an example's name")
    .option("--port <n>", "the port on 127.0.0.1 (default: any free one)", quantity(""))
    .option("--no-open", "do not open a browser")
    .addOption(pluginOption())
    .action(async (graph, options) => (await import("./commands/edit.ts")).edit(graph, options));

  withSignalOptions(program.command("run"))
    .description("run a graph with no window, and print its figures")
    .argument("<graph>", "a graph file or an example's name")
    .option(
      "--set <name=value>",
      "set a variable or a node.parameter; may be repeated",
      (one, all: string[] = []) => [...all, one],
    )
    .option(
      "--sweep <name=values>",
      "vary it: FROM:TO:COUNT[:log], a list, a tolerance such as 5%, or seed; may be repeated",
      (one, all: string[] = []) => [...(all || []), one],
    )
    .option("--no-sweep", "run once, although the graph stores a sweep")
    .option("--runs <n>", "random draws at each point of a sweep (default: 100)", quantity(""))
    .option("--seed <n>", "for those draws (default: 1)", quantity(""))
    .option("--threads <n>", "for a sweep (default: one for each core)", quantity(""))
    .option(
      "--out <dir>",
      "write its files, SVG plots and figures.json here; for a sweep, sweep.csv and its plots",
    )
    .option("--report <file>", "write one HTML page with the diagram, parameters, plots and figures")
    .addOption(pluginOption())
    .option("--json", "print JSON")
    .action(async (graph, options) => (await import("./commands/run.ts")).run(graph, options));

  program
    .command("examples")
    .description("list the examples")
    .option("--json", "print JSON")
    .action(async (options) => (await import("./commands/lists.ts")).examples(options));

  program
    .command("nodes")
    .description("list the nodes, with their ports and parameters")
    .addOption(pluginOption())
    .option("--json", "print JSON")
    .action(async (options) => (await import("./commands/lists.ts")).nodes(options));

  program
    .command("design")
    .description(
      "design a digital filter: R12 (discretize), Q1 (adc), Q2 (dac) or Q3 (hifi), or a whole D/A converter (optimize)",
    )
    .addArgument(new Argument("<kind>").choices(["discretize", "adc", "dac", "hifi", "optimize"]))
    .option("--filter <filter>", FILTER_HELP)
    .option("--post <filter>", "for hifi, the smoothing filter (default: the same as --filter)")
    .requiredOption("--rate <hz>", "the sample rate", quantity("Hz"))
    .option(
      "--order <n>",
      "the order of the input spline for discretize, the output spline for adc, or the analog filter for optimize (default: 4)",
      quantity(""),
    )
    .option(
      "--phase <p>",
      'where in the period to sample, from 0 to below 1; "causal" or "best" searches',
      (text) => (text === "causal" || text === "best" ? text : quantity("")(text)),
    )
    .option(
      "--max-gain <db>",
      "a ceiling on the correction's gain (default for optimize: 12)",
      quantity("dB"),
    )
    .option("--snr <db>", "allow for noise this far below the signal", quantity("dB"))
    .option(
      "--latency <n>",
      "make it causal, and N samples late; for optimize, the group delay limit (default: 8)",
      quantity(""),
    )
    .option("--band <hz>", "for optimize, the top of the pass band", quantity("Hz"))
    .option("--ripple <db>", "for optimize (default: 0.1)", quantity("dB"))
    .option("--taps <n>", "for optimize, the correction's length (default: 32)", quantity(""))
    .option("--seed <n>", "for optimize (default: 1)", quantity(""))
    .option("--json", "print JSON")
    .addHelpText("after", SHORT_FORMS)
    .action(async (kind, options) => (await import("./commands/design.ts")).design(kind, options));

  writingSignal(readingSignal(program.command("filter")))
    .description("pass a signal through an analog filter exactly, from rest")
    .requiredOption("--filter <filter>", FILTER_HELP)
    .option(
      "--order <n>",
      "the input spline: 0 impulses, 1 hold, 2 linear, 4 cubic (default: 4)",
      quantity(""),
    )
    .addOption(boundaryOption())
    .addOption(
      new Option("--switch-on", "the input jumps from 0 to its first sample, as in SciPy's lsim").conflicts(
        "boundary",
      ),
    )
    .addHelpText("after", SHORT_FORMS)
    .action(async (input, output, options) =>
      (await import("./commands/filter.ts")).filter(input, output, options),
    );

  addSplineCommands(program);
  addExportCommand(program);

  writingSignal(
    withDepthOption(readingAnyFile(program.command("convert"))),
    "a file ending in .wav, .csv, .png, .jpg, .tif, .pgm, .ppm, .pfm or .npy",
  )
    .description("convert a signal or an image, by default without changing any sample")
    .action(async (input, output, options) =>
      (await import("./commands/convert.ts")).convert(input, output, options),
    );

  readingAnyFile(program.command("info"))
    .description("say what a signal or image file holds")
    .option("--annotations", "list every annotation of an EDF+ file or a WFDB record")
    .option("--json", "print JSON")
    .action(async (input, options) => (await import("./commands/info.ts")).info(input, options));

  return program;
}

export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  try {
    await createProgram().parseAsync(args.length > 0 ? args : ["edit"], { from: "user" });
    releaseWarnings();
  } catch (error) {
    console.error(`${error instanceof SplinewireError ? "error" : "unexpected error"}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
