// Every format of signal file. A new one needs only its entry here.

import type { ByteSource } from "@splinewire/bytes";
import { otherFormatOf } from "@splinewire/bytes/internal";
import { isNpy } from "@splinewire/npy";
import { SplinewireError } from "@splinewire/signal";
import { alternatives } from "@splinewire/signal/internal";
import { isAiff, openAiff } from "./audio/aiff.ts";
import { isFlac, openFlac } from "./audio/flac.ts";
import { isMp3, openMp3 } from "./audio/mp3.ts";
import type { DecoderName } from "./decoders.ts";
import { isEdf } from "./edf/header.ts";
import { openEdf } from "./edf/read.ts";
import { openMatlab } from "./matlab/read.ts";
import { isMatlab } from "./matlab/variables.ts";
import { npyEncoder, openNpy } from "./npy.ts";
import type { ReadOptions } from "./options.ts";
import type { Encoder, Recording, SignalHead } from "./recording.ts";
import { isSpiceRaw } from "./spice/plots.ts";
import { openSpiceRaw } from "./spice/read.ts";
import { openTable } from "./table/read.ts";
import { csvEncoder } from "./table/write.ts";
import { isWav, openWav } from "./wav/read.ts";
import { refuseDither, type WavEncoding, wavEncoder } from "./wav/write.ts";
import { findRecord } from "./wfdb/files.ts";
import { openWfdb } from "./wfdb/read.ts";

export interface WriteOptions {
  /**
   * By default `float32` for WAV, which cannot clip, and `float64` for `.npy`. `.npy` refuses PCM, and CSV
   * all but `float64`.
   */
  readonly encoding?: WavEncoding;
  /** Adds repeatable triangular (TPDF) dither of ±1 LSB before rounding. Off by default, and refused except for PCM. */
  readonly dither?: boolean;
  /** Whether an encoder's bytes are valid only until its next, which is quicker. @internal */
  readonly reuses?: boolean;
}

export interface Format {
  readonly name: string;
  /** The first is the one that is written. */
  readonly extensions: readonly `.${string}`[];
  /** Looks only at the file's first bytes. A format with no such mark is tried after all those with one. */
  matches?(source: ByteSource): boolean;
  /** Gives nothing if the format has no mark, and the file turns out not to be in it. */
  open(source: ByteSource, options: ReadOptions): Recording | undefined;
  readonly decoder?: DecoderName;
  readonly hasAnnotations?: boolean;
  encoder?(head: SignalHead, options: WriteOptions): Encoder;
}

const readWhole =
  (open: (bytes: Uint8Array, options: ReadOptions) => Recording | undefined): Format["open"] =>
  (source, options) =>
    open(source.subarray(0, source.length), options);

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

const TABLE = [
  {
    name: "WAV",
    extensions: [".wav"],
    matches: isWav,
    open: openWav,
    encoder: (head, { encoding, dither, reuses }) => wavEncoder(head, encoding, dither, reuses),
  },
  { name: "AIFF", extensions: [".aif", ".aiff", ".aifc"], matches: isAiff, open: openAiff },
  { name: "FLAC", extensions: [".flac"], matches: isFlac, open: readWhole(openFlac), decoder: "flac" },
  { name: "MP3", extensions: [".mp3"], matches: isMp3, open: readWhole(openMp3), decoder: "mp3" },
  {
    name: "EDF",
    extensions: [".edf", ".bdf", ".rec"],
    matches: isEdf,
    open: readWhole(openEdf),
    hasAnnotations: true,
  },
  {
    name: "WFDB",
    extensions: [".hea", ".dat"],
    open(source, options) {
      const record = findRecord(source, options);
      return record && openWfdb(record, options);
    },
    hasAnnotations: true,
  },
  { name: "SPICE .raw", extensions: [".raw"], matches: isSpiceRaw, open: readWhole(openSpiceRaw) },
  { name: "MATLAB", extensions: [".mat"], matches: isMatlab, open: readWhole(openMatlab), decoder: "zlib" },
  {
    name: ".npy",
    extensions: [".npy"],
    matches: isNpy,
    open: openNpy,
    encoder(head, { encoding, dither, reuses }) {
      if (dither) refuseDither();
      if (encoding === undefined || encoding === "float32" || encoding === "float64")
        return npyEncoder(head, encoding, reuses);
      return refuse(`.npy is written as float64 or float32, not ${encoding}.`);
    },
  },
  {
    name: "a table of numbers",
    extensions: [".csv", ".tsv", ".txt", ".log", ".lvm"],
    // Some formats that are not read have enough text in them to pass for a table.
    open: (source, options) => (otherFormatOf(source) ? undefined : openTable(source, options)),
    encoder(head, { encoding, dither }) {
      if (dither) refuseDither();
      if (encoding === undefined || encoding === "float64") return csvEncoder(head);
      return refuse(`CSV is written at full precision, not as ${encoding}.`);
    },
  },
] as const satisfies readonly Format[];

export const FORMATS: readonly Format[] = TABLE;

/**
 * The endings of the files that are read: `.wav`, `.aif`, `.aiff`, `.aifc`, `.flac`, `.mp3`, `.edf`, `.bdf`, `.rec`, `.hea`,
 * `.dat`, `.raw`, `.mat`, `.npy`, `.csv`, `.tsv`, `.txt`, `.log` and `.lvm`. The format itself is told from the contents.
 */
export const SIGNAL_EXTENSIONS: readonly (typeof TABLE)[number]["extensions"][number][] = TABLE.flatMap(
  ({ extensions }) => extensions,
);

/** A format that can be written: `"wav"`, `"npy"` or `"csv"`. */
export type SignalFormat = WithoutDot<Extract<(typeof TABLE)[number], { encoder: unknown }>["extensions"][0]>;
type WithoutDot<Extension> = Extension extends `.${infer Name}` ? Name : never;

export const ENCODERS = Object.fromEntries(
  FORMATS.flatMap(({ extensions, encoder }) => (encoder ? [[extensions[0].slice(1), encoder]] : [])),
) as Record<SignalFormat, NonNullable<Format["encoder"]>>;

/** For messages and help. */
export const WRITTEN_ENDINGS = alternatives(Object.keys(ENCODERS).map((name) => `.${name}`));
export const FORMAT_NAMES = FORMATS.map(({ name }) => name);
