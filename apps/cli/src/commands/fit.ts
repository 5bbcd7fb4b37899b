import { basename } from "node:path";
import {
  estimateResponse,
  type FitOptions,
  type MeasuredResponse,
  type ResponseOptions,
  readResponse,
} from "@splinewire/circuits";
import { fitAndCompare, fitPlots } from "@splinewire/circuits/internal";
import { readBytes } from "@splinewire/host/files";
import { concerning, formatQuantity, type SampledSignal, SplinewireError } from "@splinewire/signal";
import { readSignal } from "@splinewire/signal-io";
import { printFilter, seconds } from "../filter-output.ts";
import { flagOf } from "../flags/from-table.ts";
import { printJson, warn } from "../output.ts";
import { INPUT_OPTIONS, type InputOptions, readInput, readOptions } from "../signal-files.ts";

interface Options extends FitOptions, InputOptions, Pick<ResponseOptions, "form" | "frequencyUnit"> {
  readonly stimulus?: string;
  readonly stimulusChannel?: string;
  readonly plot?: string;
  readonly json?: boolean;
}

const FOR_BOTH: readonly string[] = ["channel", "run", "decimal", "firstLine", "skipText"];

function refuseStray(options: Options, names: readonly (keyof Options)[], use: string): void {
  const stray = names.find((name) => options[name] !== undefined);
  if (stray) throw new SplinewireError("invalid-argument", `${flagOf(stray)} is for ${use}. Leave it out.`);
}

async function readRecordings(path: string, options: Options): Promise<MeasuredResponse> {
  refuseStray(options, ["form", "frequencyUnit"], "a table of frequencies, and these are recordings");
  async function read(file: string, channel: string | undefined): Promise<SampledSignal> {
    const bytes = await readInput(file);
    return concerning(file, () => readSignal(bytes, readOptions(file, { ...options, channel })));
  }
  const { stimulus = path, stimulusChannel, channel } = options;
  const [given, taken] = [await read(stimulus, stimulusChannel), await read(path, channel)];
  // Of a stereo recording that holds its own stimulus, the response is the other channel.
  const others = taken.channels.filter(
    (samples) => stimulus !== path || samples.some((value, n) => value !== given.channels[0][n]),
  );
  const response =
    channel === undefined && others.length === 1 ? { ...taken, channels: others, channelNames: [""] } : taken;
  return estimateResponse(given, response);
}

async function readSweep(path: string, options: Options): Promise<MeasuredResponse> {
  refuseStray(
    options,
    INPUT_OPTIONS.filter((name) => !FOR_BOTH.includes(name)),
    "recordings, which need --stimulus",
  );
  const bytes = await readBytes(path);
  return concerning(path, () => readResponse(bytes, { ...options, name: basename(path) }));
}

export async function fit(path: string, options: Options): Promise<void> {
  const response = await ((options.stimulus ?? options.stimulusChannel) === undefined
    ? readSweep
    : readRecordings)(path, options);
  const { filter, compared } = concerning(path, () => fitAndCompare(response, options));
  if (options.plot) {
    const { plotFile, writeFolder } = await import("../report-files.ts");
    const plots = Object.entries(fitPlots(filter, compared, response.phases !== undefined));
    await writeFolder(
      options.plot,
      plots.map(([name, source]) => plotFile(name, source.title, source)),
    );
  }
  warn(filter.warnings.map((warning) => `${path}: ${warning}`));
  if (options.json) return printJson(filter);
  printFilter(filter, [
    ["error", `${formatQuantity(100 * filter.error, "", 3)}% RMS`],
    ["dead time", filter.deadTime ? seconds(filter.deadTime) : "none"],
    ["measured", filter.measuredBand.map((edge) => formatQuantity(edge, "Hz", 4)).join(" to ")],
  ]);
}
