import { type ByteSource, refuseFile } from "@splinewire/bytes";
import { otherFormatOf } from "@splinewire/bytes/internal";
import { isNpy } from "@splinewire/npy";
import { checkInteger, checkOneOf } from "@splinewire/signal";
import { alternatives } from "@splinewire/signal/internal";
import { importDecoder } from "./decoders.ts";
import { FORMAT_NAMES, FORMATS, type Format } from "./formats.ts";
import type { ReadOptions } from "./options.ts";
import type { Recording } from "./recording.ts";
import { chooseRun } from "./timing/runs.ts";
import { requireHeader } from "./wfdb/files.ts";

const formatOf = (source: ByteSource): Format | undefined => FORMATS.find(({ matches }) => matches?.(source));

/**
 * Whether the first bytes mark a file as a signal. Tables and WFDB files have no such mark, and `.npy` may be an image.
 * @internal
 */
export const isSignalFormat = (bytes: Uint8Array): boolean => !isNpy(bytes) && formatOf(bytes) !== undefined;

/** Whether it is WAV or AIFF, of which any part can be read quickly. */
export const isPcmFile = (source: ByteSource): boolean =>
  ["WAV", "AIFF"].includes(formatOf(source)?.name ?? "");

/**
 * Loads the decoder that this file needs. Await it before reading FLAC, MP3 or MATLAB; for other formats it
 * does nothing.
 */
export async function loadDecoder(source: ByteSource): Promise<void> {
  const decoder = formatOf(source)?.decoder;
  if (decoder) await importDecoder(decoder);
}

/** Opens a file in whichever of these formats it is in. */
function openAsOneOf(
  formats: readonly Format[],
  source: ByteSource,
  options: ReadOptions,
): Recording | undefined {
  const marked = formatOf(source);
  if (marked) return formats.includes(marked) ? marked.open(source, options) : undefined;
  for (const { open } of formats.filter(({ matches }) => !matches)) {
    const recording = open(source, options);
    if (recording) return recording;
  }
  return undefined;
}

/** Opens a file if its format can carry annotations. */
export const openAnnotated = (bytes: Uint8Array, options: ReadOptions): Recording | undefined =>
  openAsOneOf(
    FORMATS.filter(({ hasAnnotations }) => hasAnnotations),
    bytes,
    options,
  );

function refuseUnknown(bytes: ByteSource, options: ReadOptions): never {
  const other = otherFormatOf(bytes);
  if (other) refuseFile(other);
  // A WFDB record may keep its samples in a file of version 4, which has no mark.
  if (/\.mat$/i.test(options.name ?? "") && bytes.subarray(0, 4).includes(0))
    refuseFile(
      "The file is MATLAB version 4, and that format is not read. Save it with save -v7. If it is part of a WFDB record, put its .hea file beside it.",
    );
  requireHeader(options);
  return refuseFile(`The file is neither ${alternatives(FORMAT_NAMES, "nor")}.`);
}

/** The format is told from the contents. Only a WFDB signal file, which is bare numbers, needs its name. */
export function openRecording(source: ByteSource, options: ReadOptions): Recording {
  if (source.length === 0) refuseFile("The file is empty.");
  const { run, between } = options;
  if (run !== undefined) checkInteger("The run", run, 0, 2 ** 31 - 1);
  if (between !== undefined) checkOneOf("The rule between rows", between, ["linear", "hold"]);
  const recording = openAsOneOf(FORMATS, source, options) ?? refuseUnknown(source, options);
  if (!recording.runs) chooseRun([""], options);
  return recording;
}
