import { defineNode, definePlugin, type Figure, type FileContents, type Plugin } from "@splinewire/graph";
import { concerning, type SampledSignal, SplinewireError, sampleCount } from "@splinewire/signal";
import { SIGNAL_EXTENSIONS, WRITTEN_ENDINGS } from "../formats.ts";
import { loadDecoder } from "../open.ts";
import { READ_OPTIONS, WRITE_OPTIONS } from "../option-table.ts";
import type { BetweenRows, DecimalMark, GapFill, TimeUnit } from "../options.ts";
import { readSource } from "../read.ts";
import { gatherCompanions } from "../wfdb/files.ts";
import { formatOfName, signalInParts } from "../write.ts";

/** The parameters of any node that reads a signal from a file. */
export const signalFileParameters = {
  file: { type: "file", title: "File", default: "", extensions: SIGNAL_EXTENSIONS },
  ...READ_OPTIONS,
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

/** With `room`, each channel of an audio file has so many samples to spare on both sides, in its own buffer. */
export async function readSignalFile(
  settings: SignalFileSettings,
  room = 0,
): Promise<{ signal: SampledSignal; warnings: string[]; figures: Record<string, Figure> }> {
  const { file } = settings;
  if (!file) throw new SplinewireError("invalid-argument", "Choose a file.");
  const companions = await gatherCompanions(file, file.companion);
  await loadDecoder(file.bytes);
  const warnings: string[] = [];
  return concerning(file.name, () => {
    const signal = readSource(
      file.bytes,
      {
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
      },
      room,
    );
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
    name: { type: "text", title: "File name", default: "output.wav", help: `Ends in ${WRITTEN_ENDINGS}.` },
    ...WRITE_OPTIONS,
  },
  run({ inputs, parameters: { name, encoding, dither } }) {
    if (/[\\/:]/.test(name))
      throw new SplinewireError("invalid-argument", `"${name}" must be a plain file name, with no folder.`);
    const encode = (): ReturnType<typeof signalInParts> =>
      signalInParts(inputs.in, formatOfName(name), { encoding: unlessAuto(encoding), dither, reuses: true });
    const { parts, warnings } = encode();
    let size = 0;
    for (const part of parts) size += part.length;
    return {
      files: {
        // The bytes are made again when they are asked for, so that a long file takes no memory until it is saved.
        get [name](): Uint8Array {
          const bytes = new Uint8Array(size);
          let filled = 0;
          for (const part of encode().parts) {
            bytes.set(part, filled);
            filled += part.length;
          }
          return bytes;
        },
      },
      fileParts: { [name]: () => encode().parts },
      warnings: warnings(),
    };
  },
});

export const plugin: Plugin = definePlugin({ id: "io", title: "Signal files", nodes: [read, write] });
