import {
  defineNode,
  definePlugin,
  type Figure,
  type FileContents,
  frequencyParameter,
  type Plugin,
} from "@splinewire/graph";
import { concerning, type SampledSignal, SplinewireError, sampleCount } from "@splinewire/signal";
import { loadDecoder, SIGNAL_EXTENSIONS } from "../open.ts";
import type { BetweenRows, DecimalMark, GapFill, TimeUnit } from "../options.ts";
import { readSignal } from "../read.ts";
import { gatherCompanions } from "../wfdb/files.ts";
import { formatOfName, writeSignal } from "../write.ts";

/** The parameters of any node that reads a signal from a file. */
export const signalFileParameters = {
  file: { type: "file", title: "File", default: "", extensions: SIGNAL_EXTENSIONS },
  channel: {
    type: "text",
    title: "Channel",
    default: "",
    help: "An index from 0, a name, or several with commas between them. Empty for all.",
  },
  inputRate: frequencyParameter("Input rate", null, {
    slider: undefined,
    help: "Only for a file that states none.",
  }),
  gaps: {
    type: "choice",
    title: "Gaps",
    default: "auto",
    help: "What stands in for missing samples.",
    choices: { auto: "Report them", nan: "NaN", zero: "Zero", linear: "A straight line" },
  },
  timeColumn: {
    type: "text",
    title: "Time column",
    default: "",
    help: 'For a table: an index from 0, a name, or "none". Empty to find it.',
  },
  timeUnit: {
    type: "choice",
    title: "Time unit",
    default: "auto",
    choices: { auto: "From the table", s: "s", ms: "ms", us: "µs", ns: "ns", ps: "ps", min: "min", h: "h" },
  },
  evenRate: frequencyParameter("Even rate", null, {
    slider: undefined,
    help: "Resamples a table whose times are uneven.",
  }),
  between: {
    type: "choice",
    title: "Between rows",
    default: "auto",
    help: "For the even rate.",
    choices: { auto: "From the table", linear: "A straight line", hold: "Hold the level" },
  },
  decimal: {
    type: "choice",
    title: "Decimal",
    default: "auto",
    choices: { auto: "From the table", point: "Point", comma: "Comma" },
  },
  firstLine: {
    type: "number",
    title: "First line",
    default: null,
    integer: true,
    min: 1,
    help: "For a table whose preamble looks like data.",
  },
  skipText: {
    type: "boolean",
    title: "Skip text",
    default: false,
    help: "Skips a table's lines that have text where a number belongs.",
  },
  interleaved: {
    type: "number",
    title: "Interleaved",
    default: null,
    integer: true,
    min: 1,
    help: "How many channels take turns, row by row. Empty to find it.",
  },
  run: {
    type: "number",
    title: "Run",
    default: null,
    integer: true,
    min: 0,
    help: "Of a stepped simulation, from 0.",
  },
  partial: {
    type: "boolean",
    title: "Partial",
    default: false,
    help: "Reads what there is of a recording that is cut short.",
  },
} as const;

export interface SignalFileSettings {
  readonly file?: FileContents;
  readonly channel: string;
  readonly inputRate?: number;
  readonly gaps: GapFill | "auto";
  readonly timeColumn: string;
  readonly timeUnit: TimeUnit | "auto";
  readonly evenRate?: number;
  readonly decimal: DecimalMark | "auto";
  readonly firstLine?: number;
  readonly between?: BetweenRows | "auto";
  readonly skipText?: boolean;
  readonly interleaved?: number;
  readonly run?: number;
  readonly partial?: boolean;
}

const unlessAuto = <T extends string>(choice: T | "auto"): T | undefined =>
  choice === "auto" ? undefined : choice;

export async function readSignalFile(
  settings: SignalFileSettings,
): Promise<{ signal: SampledSignal; warnings: string[]; figures: Record<string, Figure> }> {
  const { file } = settings;
  if (!file) throw new SplinewireError("invalid-argument", "Choose a file.");
  const companions = await gatherCompanions(file, file.companion);
  await loadDecoder(file.bytes);
  const warnings: string[] = [];
  return concerning(file.name, () => {
    const signal = readSignal(file.bytes, {
      rate: settings.inputRate,
      channel: settings.channel || undefined,
      gaps: unlessAuto(settings.gaps),
      timeColumn: settings.timeColumn || undefined,
      timeUnit: unlessAuto(settings.timeUnit),
      evenRate: settings.evenRate,
      decimal: unlessAuto(settings.decimal),
      firstLine: settings.firstLine,
      between: unlessAuto(settings.between ?? "auto"),
      skipText: settings.skipText,
      interleaved: settings.interleaved,
      run: settings.run,
      partial: settings.partial,
      name: file.name,
      companions,
      onWarning: (message) => warnings.push(message),
    });
    if (sampleCount(signal) === 0) throw new SplinewireError("invalid-file", "The file holds no samples.");
    const figures = {
      rate: { title: "Rate", value: signal.rate, unit: "Hz" },
      duration: { title: "Duration", value: sampleCount(signal) / signal.rate, unit: "s" },
      channels: { title: "Channels", value: signal.channels.length },
    };
    return { signal, warnings, figures };
  });
}

const read = defineNode({
  id: "io.read",
  title: "Read samples",
  category: "Files",
  help: "The samples of an audio, table, EDF, WFDB, SPICE, MATLAB or .npy file, as a digital signal. With no file it passes on its stand-in.",
  equation: String.raw`y_n=\text{sample }n\text{ of the file}`,
  inputs: { standIn: { title: "stand-in", kind: "sampled", optional: true } },
  outputs: { out: { title: "out", kind: "sampled" } },
  parameters: signalFileParameters,
  async run({ inputs: { standIn }, parameters }) {
    if (standIn && !parameters.file) return { outputs: { out: standIn } };
    const { signal, ...report } = await readSignalFile(parameters);
    return { outputs: { out: signal }, ...report };
  },
});

const write = defineNode({
  id: "io.write",
  title: "Write samples",
  category: "Files",
  help: "Offers a digital signal as a WAV, CSV or .npy file. The command line writes it to its output folder.",
  equation: String.raw`\text{sample }n\text{ of the file}=x_n`,
  inputs: { in: { title: "in", kind: "sampled" } },
  outputs: {},
  parameters: {
    name: { type: "text", title: "File name", default: "output.wav", help: "Ends in .wav, .csv or .npy." },
    encoding: {
      type: "choice",
      title: "Encoding",
      default: "auto",
      choices: {
        auto: "Float (32-bit WAV, 64-bit .npy)",
        pcm16: "16-bit PCM",
        pcm24: "24-bit PCM",
        pcm32: "32-bit PCM",
        float32: "32-bit float",
        float64: "64-bit float",
      },
    },
    dither: {
      type: "boolean",
      title: "Dither",
      default: false,
      help: "Adds triangular noise of ±1 step before rounding.",
      when: { encoding: ["pcm16", "pcm24", "pcm32"] },
    },
  },
  run({ inputs, parameters: { name, encoding, dither } }) {
    if (/[\\/:]/.test(name))
      throw new SplinewireError("invalid-argument", `"${name}" must be a plain file name, with no folder.`);
    const { bytes, warnings } = writeSignal(inputs.in, formatOfName(name), {
      encoding: unlessAuto(encoding),
      dither,
    });
    return { files: { [name]: bytes }, warnings };
  },
});

export const plugin: Plugin = definePlugin({ id: "io", title: "Signal files", nodes: [read, write] });
