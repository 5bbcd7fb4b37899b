import { isOrdinaryFile } from "@splinewire/host/files";
import { checkSamples, concerning, formatQuantity, SplinewireError } from "@splinewire/signal";
import {
  type CompressOptions,
  compress,
  type Denoised,
  type DenoiseOptions,
  denoise,
} from "@splinewire/wavelets";
import { COMPRESS_OPTIONS, DENOISE_OPTIONS } from "@splinewire/wavelets/internal";
import { denoiseInBlocks } from "../denoise-stream.ts";
import { kindOfFile, kindOfName, type ReadingOptions } from "../file-kind.ts";
import { loadImage, saveImage } from "../image-files.ts";
import { printJson, printRows, warn } from "../output.ts";
import { type OutputOptions, readInput, saveSignal, signalForOutput } from "../signal-files.ts";

type Action = "denoise" | "compress";
type Options = ReadingOptions &
  OutputOptions &
  CompressOptions &
  DenoiseOptions & { readonly json?: boolean };

interface Findings {
  readonly warnings: readonly string[];
  readonly figures: object;
  readonly text: string;
}

const TABLES = { denoise: DENOISE_OPTIONS, compress: COMPRESS_OPTIONS };

const noiseFindings = ({ noise, warnings }: Omit<Denoised, "values">): Findings => ({
  warnings,
  figures: { noise },
  text: `noise RMS ${formatQuantity(noise, "", 4)}`,
});

function report(names: readonly string[], results: readonly Findings[], { json }: Options): void {
  warn([...new Set(results.flatMap(({ warnings }) => warnings))]);
  if (json)
    printJson({ channels: results.map(({ figures }, index) => ({ name: names[index], ...figures })) });
  else printRows(results.map(({ text }, index) => [names[index], text]));
}

function processChannel(
  action: Action,
  samples: ArrayLike<number>,
  options: Options,
): Findings & { values: Float64Array } {
  if (action === "denoise") {
    const result = denoise(samples, options);
    return { values: result.values, ...noiseFindings(result) };
  }
  const { percentError, kept, wavelet, ...result } = compress(samples, options);
  const banks = wavelet.banks.map(({ name }) => name);
  return {
    ...result,
    figures: { percentError, kept, wavelet: wavelet.name, banks },
    text: `RMS error ${formatQuantity(percentError, "", 4)}% with ${kept} coefficients of ${wavelet.name === "adaptive" ? banks.join(" ") : wavelet.name}`,
  };
}

export async function wavelet(
  action: Action,
  input: string,
  output: string,
  options: Options,
): Promise<void> {
  const other = action === "denoise" ? "compress" : "denoise";
  const misplaced = Object.keys(TABLES[other]).find(
    (name) => !(name in TABLES[action]) && options[name as keyof Options] !== undefined,
  );
  if (misplaced)
    throw new SplinewireError("invalid-argument", `--${misplaced} is for ${other}, not ${action}.`);

  // A pipe can be read only once, so it is not tried in blocks first.
  const isSignal =
    options.page === undefined && kindOfName(output) !== "image" && (await isOrdinaryFile(input));
  const inBlocks = action === "denoise" && isSignal && (await denoiseInBlocks(input, output, options));
  if (inBlocks)
    return report(
      inBlocks.map(({ name }) => name),
      inBlocks.map(noiseFindings),
      options,
    );

  const bytes = await readInput(input);
  const isImage = kindOfFile(input, bytes, options, kindOfName(output)) === "image";
  const data = isImage
    ? await loadImage(input, { page: options.page })
    : signalForOutput(input, bytes, output, options);
  if (data.kind === "sampled") concerning(input, () => checkSamples(data));
  const shape = data.kind === "image" ? [data.height, data.width] : undefined;
  const results = concerning(input, () =>
    data.channels.map((samples) => processChannel(action, samples, { ...options, shape })),
  );
  const channels = results.map(({ values }) => values);
  if (data.kind === "image")
    await saveImage(output, { ...data, channels }, { float32: options.encoding === "float32" });
  else await saveSignal(output, { ...data, channels }, options);

  report(
    data.kind === "image" ? channels.map((_, index) => `channel ${index}`) : data.channelNames,
    results,
    options,
  );
}
