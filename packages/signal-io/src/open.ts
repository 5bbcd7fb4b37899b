import { type ByteSource, isNpy, refuseFile } from "@splinewire/npy";
import { isEdf } from "./edf/header.ts";
import { openEdf } from "./edf/read.ts";
import { openNpy } from "./npy.ts";
import type { ReadOptions } from "./options.ts";
import type { Recording } from "./recording.ts";
import { openTable } from "./table/read.ts";
import { isWav, openWav } from "./wav/read.ts";
import { findRecord, requireHeader } from "./wfdb/files.ts";
import { openWfdb } from "./wfdb/read.ts";

export const SIGNAL_EXTENSIONS = [
  ".wav",
  ".npy",
  ".csv",
  ".tsv",
  ".txt",
  ".edf",
  ".bdf",
  ".rec",
  ".hea",
  ".dat",
] as const;

/** Whether the first bytes mark a file as a signal. Tables and WFDB files have no such mark. */
export const isSignalFormat = (bytes: Uint8Array): boolean => isWav(bytes) || isEdf(bytes);

/** Opens a file if its format can carry annotations. */
export function openAnnotated(bytes: Uint8Array, options: ReadOptions): Recording | undefined {
  if (isWav(bytes) || isNpy(bytes)) return undefined;
  if (isEdf(bytes)) return openEdf(bytes);
  const record = findRecord(bytes, options);
  return record && openWfdb(record, options);
}

/** The format is told from the contents. Only a WFDB signal file, which is bare numbers, needs its name. */
export function openRecording(source: ByteSource, options: ReadOptions): Recording {
  if (source.length === 0) refuseFile("The file is empty.");
  if (isWav(source)) return openWav(source, options);
  if (isNpy(source)) return openNpy(source, options);
  const bytes = source.subarray(0, source.length);
  return openAnnotated(bytes, options) ?? openTable(bytes, options) ?? refuseUnknown(options);
}

function refuseUnknown(options: ReadOptions): never {
  requireHeader(options);
  return refuseFile("The file is neither WAV, EDF, WFDB, .npy nor a table of numbers.");
}
