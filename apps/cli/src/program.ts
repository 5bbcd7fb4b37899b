import { createRequire } from "node:module";
import { messageOf, SplinewireError } from "@splinewire/signal";
import { Command } from "commander";
import { releaseWarnings } from "./output.ts";

interface Entry {
  readonly summary: string;
  /** Loads the function that gives the command its arguments, flags and action. */
  load(): Promise<(command: Command) => void>;
}

const COMMANDS: Readonly<Record<string, Entry>> = {
  edit: {
    summary: "serve the editor to a browser, and print its URL",
    load: async () => (await import("./flags/graphs.ts")).edit,
  },
  run: {
    summary: "run a graph with no window, and print its figures",
    load: async () => (await import("./flags/graphs.ts")).run,
  },
  examples: {
    summary: "list the examples",
    load: async () => (await import("./flags/graphs.ts")).examples,
  },
  nodes: {
    summary: "list the nodes, with their ports and parameters",
    load: async () => (await import("./flags/graphs.ts")).nodes,
  },
  design: {
    summary:
      "design a filter from a mask, a decimator or interpolator, a correction, a D/A converter or a delta-sigma modulator",
    load: async () => (await import("./flags/design.ts")).design,
  },
  circuit: {
    summary: "find the zeros, poles and gain of a SPICE netlist",
    load: async () => (await import("./flags/circuits.ts")).circuit,
  },
  fit: {
    summary: "fit a stable analog filter to a measured response, or to two recordings",
    load: async () => (await import("./flags/circuits.ts")).fit,
  },
  filter: {
    summary: "pass a signal through an analog filter exactly, or a digital filter or chain, from rest",
    load: async () => (await import("./flags/signals.ts")).filter,
  },
  resample: {
    summary: "change a signal's sample rate, keeping it aligned in time",
    load: async () => (await import("./flags/signals.ts")).resample,
  },
  delay: {
    summary: "make a signal later by any number of samples, keeping its length",
    load: async () => (await import("./flags/signals.ts")).delay,
  },
  wavelet: {
    summary: "denoise or compress a signal or an image, and write the reconstruction",
    load: async () => (await import("./flags/any-file.ts")).wavelet,
  },
  warp: {
    summary: "transform an image with a spline of any degree",
    load: async () => (await import("./flags/warp.ts")).warp,
  },
  export: {
    summary: "write a design as C, HDL, SPICE or coefficients, with a test bench",
    load: async () => (await import("./flags/export.ts")).exportFiles,
  },
  convert: {
    summary: "convert a signal or an image, by default without changing any sample",
    load: async () => (await import("./flags/any-file.ts")).convert,
  },
  info: {
    summary: "say what a signal or image file holds",
    load: async () => (await import("./flags/any-file.ts")).info,
  },
};

/** Only a command that `args` names gets its flags, so that start-up loads no library that it does not need. */
async function createProgram(args: readonly string[]): Promise<Command> {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("splinewire")
    .description("Design hybrid A/D–D/A systems and see the exact result.")
    .version(version)
    .configureHelp({ subcommandTerm: (command) => command.name() });
  const named = args.find((word) => Object.hasOwn(COMMANDS, word));
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === named) (await load())(command);
  }
  return program;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  try {
    const words = args.length > 0 ? args : ["edit"];
    await (await createProgram(words)).parseAsync(words, { from: "user" });
    releaseWarnings();
  } catch (error) {
    console.error(`${error instanceof SplinewireError ? "error" : "unexpected error"}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
