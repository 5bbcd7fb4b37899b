import { type SampledSignal, SplinewireError, sampleCount, trimToSpan } from "@splinewire/signal";
import { npyEncoder } from "./npy.ts";
import type { Encoder, SignalHead } from "./recording.ts";
import { csvEncoder } from "./table/write.ts";
import { refuseDither, type WavEncoding, wavEncoder } from "./wav/write.ts";

export type SignalFormat = "wav" | "npy" | "csv";

export interface Encoded {
  readonly bytes: Uint8Array;
  /** What the format could not keep. */
  readonly warnings: readonly string[];
}

export interface WriteOptions {
  /** By default float32 for WAV, which cannot clip, and float64 for `.npy`, which takes only those two. */
  readonly encoding?: WavEncoding;
  /** Adds triangular noise of ±1 step before rounding to PCM. */
  readonly dither?: boolean;
}

/** CSV for many more frames than this would not fit in one string. */
const BLOCK = 8192;

export function formatOfName(name: string): SignalFormat {
  const extension = /\.(wav|npy|csv)$/i.exec(name)?.[1];
  if (!extension)
    throw new SplinewireError(
      "invalid-argument",
      `"${name}" must end in .wav, .npy or .csv, which sets its format.`,
    );
  return extension.toLowerCase() as SignalFormat;
}

/** Writes a file block by block. Its length must be known beforehand. */
export function signalEncoder(
  head: SignalHead,
  format: SignalFormat,
  { encoding, dither }: WriteOptions = {},
): Encoder {
  if (format === "wav") return wavEncoder(head, encoding, dither);
  if (dither) refuseDither();
  if (format === "csv") {
    if (encoding === undefined || encoding === "float64") return csvEncoder(head);
    throw new SplinewireError("invalid-argument", `CSV is written at full precision, not as ${encoding}.`);
  }
  if (encoding === undefined || encoding === "float32" || encoding === "float64")
    return npyEncoder(head, encoding);
  throw new SplinewireError("invalid-argument", `.npy is written as float64 or float32, not ${encoding}.`);
}

/** WAV has full scale at ±1. `.npy` is shaped (samples) or (samples, channels), and stores no rate. */
export function writeSignal(source: SampledSignal, format: SignalFormat, options?: WriteOptions): Encoded {
  const signal = trimToSpan(source);
  const length = sampleCount(signal);
  const encoder = signalEncoder({ ...signal, length }, format, options);
  const parts = [encoder.header];
  for (let first = 0; first < length; first += BLOCK)
    parts.push(encoder.encode(signal.channels.map((samples) => samples.subarray(first, first + BLOCK))));
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => {
    bytes.set(part, at);
    return at + part.length;
  }, 0);
  return { bytes, warnings: encoder.warnings() };
}
