import { type ByteSource, isNpy, refuseFile } from "@splinewire/npy";
import { otherFormatOf } from "@splinewire/npy/internal";
import { checkInteger, checkOneOf } from "@splinewire/signal";
import { isAiff, openAiff } from "./audio/aiff.ts";
import { isFlac, openFlac } from "./audio/flac.ts";
import { isMp3, openMp3 } from "./audio/mp3.ts";
import { type DecoderName, importDecoder } from "./decoders.ts";
import { isEdf } from "./edf/header.ts";
import { openEdf } from "./edf/read.ts";
import { openMatlab } from "./matlab/read.ts";
import { isMatlab } from "./matlab/variables.ts";
import { openNpy } from "./npy.ts";
import type { ReadOptions } from "./options.ts";
import type { Recording } from "./recording.ts";
import { isSpiceRaw } from "./spice/plots.ts";
import { openSpiceRaw } from "./spice/read.ts";
import { openTable } from "./table/read.ts";
import { chooseRun } from "./timing/runs.ts";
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
  ".log",
  ".lvm",
  ".raw",
  ".mat",
  ".aif",
  ".aiff",
  ".aifc",
  ".flac",
  ".mp3",
] as const;

interface Format {
  /** Looks only at the file's first bytes. */
  matches(source: ByteSource): boolean;
  open(source: ByteSource, options: ReadOptions): Recording;
  readonly decoder?: DecoderName;
}

const allOf = (source: ByteSource): Uint8Array => source.subarray(0, source.length);
const readWhole =
  (open: (bytes: Uint8Array, options: ReadOptions) => Recording): Format["open"] =>
  (source, options) =>
    open(allOf(source), options);

/** The formats that mark their files. Tables and WFDB files have no mark. */
const FORMATS: readonly Format[] = [
  { matches: isWav, open: openWav },
  { matches: isNpy, open: openNpy },
  { matches: isEdf, open: readWhole(openEdf) },
  { matches: isAiff, open: openAiff },
  { matches: isFlac, open: readWhole(openFlac), decoder: "flac" },
  { matches: isMp3, open: readWhole(openMp3), decoder: "mp3" },
  { matches: isMatlab, open: readWhole(openMatlab), decoder: "zlib" },
  { matches: isSpiceRaw, open: readWhole(openSpiceRaw) },
];

const formatOf = (source: ByteSource): Format | undefined => FORMATS.find(({ matches }) => matches(source));

/** Whether the first bytes mark a file as a signal. Tables and WFDB files have no such mark, and `.npy` may be an image. */
export const isSignalFormat = (bytes: Uint8Array): boolean => !isNpy(bytes) && formatOf(bytes) !== undefined;

/** Loads the decoder that reading this file needs, if any. FLAC, MP3 and compressed MATLAB files need one. */
export async function loadDecoder(source: ByteSource): Promise<void> {
  const decoder = formatOf(source)?.decoder;
  if (decoder) await importDecoder(decoder);
}

/** Opens a file if its format can carry annotations. */
export function openAnnotated(bytes: Uint8Array, options: ReadOptions): Recording | undefined {
  if (isEdf(bytes)) return openEdf(bytes, options);
  const record = formatOf(bytes) ? undefined : findRecord(bytes, options);
  return record && openWfdb(record, options);
}

function openUnmarked(bytes: Uint8Array, options: ReadOptions): Recording {
  const record = findRecord(bytes, options);
  if (record) return openWfdb(record, options);
  const other = otherFormatOf(bytes);
  if (other) refuseFile(other);
  const table = openTable(bytes, options);
  if (table) return table;
  // A WFDB record may keep its samples in a file of version 4, which has no mark.
  if (/\.mat$/i.test(options.name ?? "") && bytes.subarray(0, 4).includes(0))
    refuseFile(
      "The file is MATLAB version 4, and that format is not read. Save it with save -v7. If it is part of a WFDB record, put its .hea file beside it.",
    );
  requireHeader(options);
  return refuseFile(
    "The file is neither WAV, AIFF, FLAC, MP3, EDF, WFDB, SPICE .raw, MATLAB, .npy nor a table of numbers.",
  );
}

/** The format is told from the contents. Only a WFDB signal file, which is bare numbers, needs its name. */
export function openRecording(source: ByteSource, options: ReadOptions): Recording {
  if (source.length === 0) refuseFile("The file is empty.");
  const { run, between } = options;
  if (run !== undefined) checkInteger("The run", run, 0, 2 ** 31 - 1);
  if (between !== undefined) checkOneOf("The rule between rows", between, ["linear", "hold"]);
  const recording = formatOf(source)?.open(source, options) ?? openUnmarked(allOf(source), options);
  if (!recording.runs) chooseRun([""], options);
  return recording;
}
