import { basename, dirname, join } from "node:path";
import {
  exists,
  isOrdinaryFile,
  readBytes,
  readBytesSync,
  withByteSource,
  writeAtomically,
} from "@splinewire/host/files";
import { isImageFormat } from "@splinewire/image-io";
import { concerning, type SampledSignal } from "@splinewire/signal";
import {
  type ByteSource,
  formatOfName,
  loadDecoder,
  type ReadOptions,
  type TableOptions,
  type WriteOptions,
} from "@splinewire/signal-io";
import { READ_OPTIONS, readSource, signalInParts } from "@splinewire/signal-io/internal";
import { warn, warningsAbout } from "./output.ts";

export interface InputOptions extends TableOptions, Pick<ReadOptions, "gaps" | "partial"> {
  readonly channel?: string;
  readonly inputRate?: number;
}

export type OutputOptions = WriteOptions;

/** The flags for reading a signal, which a node that reads one has as parameters. */
export const INPUT_OPTIONS = Object.keys(READ_OPTIONS) as (keyof typeof READ_OPTIONS)[];

/** A WFDB record's bare name stands for its header. */
export async function locateInput(path: string): Promise<string> {
  for (const candidate of [path, `${path}.hea`, `${path}.HEA`]) if (await exists(candidate)) return candidate;
  return path;
}

export async function readInput(path: string): Promise<Uint8Array> {
  const bytes = await readBytes(await locateInput(path));
  await loadDecoder(bytes);
  return bytes;
}

export function readOptions(path: string, options: InputOptions): ReadOptions {
  const { inputRate, ...given }: InputOptions = Object.fromEntries(
    INPUT_OPTIONS.map((name) => [name, options[name]]),
  );
  return {
    ...given,
    rate: inputRate,
    name: basename(path),
    companions: (name) => readBytesSync(join(dirname(path), name)),
    onWarning: warningsAbout(path),
  };
}

/** For work that does not depend on the rate: none need be known unless the output stores one. */
export const fallbackRateFor = (output: string): number | undefined =>
  formatOfName(output) === "npy" ? 1 : undefined;

export function signalForOutput(
  path: string,
  bytes: ByteSource,
  output: string,
  options: InputOptions,
): SampledSignal {
  const fallbackRate = fallbackRateFor(output);
  return concerning(path, () => readSource(bytes, { ...readOptions(path, options), fallbackRate }));
}

/** Reads a file that is named as a table and opens as text, without holding its bytes. For any other it gives nothing. */
export async function readTable(
  path: string,
  output: string,
  options: InputOptions,
): Promise<SampledSignal | undefined> {
  if (!/\.(csv|tsv|txt|log|lvm)$/i.test(path) || !(await isOrdinaryFile(path))) return undefined;
  return withByteSource(path, async (source) => {
    const head = source.subarray(0, 1024);
    if (head.includes(0) || isImageFormat(head)) return undefined;
    await loadDecoder(source);
    return signalForOutput(path, source, output, options);
  });
}

export async function saveSignal(path: string, signal: SampledSignal, options: OutputOptions): Promise<void> {
  const { parts, warnings } = signalInParts(signal, formatOfName(path), { ...options, reuses: true });
  await writeAtomically([[path, parts]]);
  warn(warnings());
}
