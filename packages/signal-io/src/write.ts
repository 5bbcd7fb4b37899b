import { checkOneOf, type SampledSignal, SplinewireError, sampleCount, trimToSpan } from "@splinewire/signal";
import { stretchOf } from "@splinewire/signal/internal";
import { ENCODERS, type SignalFormat, WRITTEN_ENDINGS, type WriteOptions } from "./formats.ts";
import type { Encoder, SignalHead } from "./recording.ts";

/** What `writeSignal` gives. */
export interface Encoded {
  /** The whole file. */
  readonly bytes: Uint8Array;
  /** A sentence for each loss or doubt, such as clipping or a rounded rate. */
  readonly warnings: readonly string[];
}

/** Over all channels. A block stays in the cache, and as CSV it fits in one string. */
const BLOCK_SAMPLES = 2 ** 17;

/** The format that a file of this name is written in, if there is one. */
export const findFormat = (name: string): SignalFormat | undefined =>
  (Object.keys(ENCODERS) as SignalFormat[]).find((format) => name.toLowerCase().endsWith(`.${format}`));

/** The format for a file name that ends in `.wav`, `.npy` or `.csv`, in either case. Refuses any other. */
export function formatOfName(name: string): SignalFormat {
  const format = findFormat(name);
  if (format) return format;
  throw new SplinewireError(
    "invalid-argument",
    `"${name}" must end in ${WRITTEN_ENDINGS}, which sets its format.`,
  );
}

/**
 * Writes a file block by block, as `writeSignal` would. The blocks must add up to `head.length` samples.
 *
 * @example
 * ```js
 * import { signalEncoder } from "@splinewire/signal-io";
 *
 * const head = { rate: 8000, start: 0, unit: "", channelNames: ["left"], length: 2 };
 * const { header, encode } = signalEncoder(head, "wav", { encoding: "pcm16" });
 * console.log(header.length, encode([Float64Array.of(0.5, -1)]).join()); // 44 0,64,0,128
 * ```
 */
export function signalEncoder(head: SignalHead, format: SignalFormat, options: WriteOptions = {}): Encoder {
  checkOneOf("The format", format, Object.keys(ENCODERS));
  return ENCODERS[format](head, options);
}

/** As `writeSignal`, with each part made when it is asked for. The warnings are complete after the last. */
export function signalInParts(
  source: SampledSignal,
  format: SignalFormat,
  options?: WriteOptions,
): { parts: Iterable<Uint8Array>; warnings(): string[] } {
  const signal = source.span ? trimToSpan(source) : source;
  const length = sampleCount(signal);
  const { rate, start, unit, channelNames, speakers } = signal;
  const { header, encode, warnings } = signalEncoder(
    { rate, start, unit, channelNames, speakers, length },
    format,
    options,
  );
  const block = Math.ceil(BLOCK_SAMPLES / channelNames.length);
  function* parts(): Generator<Uint8Array> {
    yield header;
    for (let first = 0; first < length; first += block)
      yield encode(stretchOf(signal, first, Math.min(length, first + block)));
  }
  return { parts: parts(), warnings };
}

/**
 * Writes a whole file, of only the signal's `span` if it has one.
 *
 * - WAV has full scale at ±1, where PCM clips, and a rate in whole hertz. It refuses NaN, infinity and over 4 GiB.
 * - `.npy` is shaped (samples) or (samples, channels), and stores no rate.
 * - CSV has a column of times in seconds, and every digit of each sample.
 * - A sample that is too large for `float32` is refused in that encoding.
 *
 * @example
 * ```js
 * import { readSignal, writeSignal } from "@splinewire/signal-io";
 *
 * const channels = [Float64Array.of(0.5, -0.25, -2)];
 * const signal = { kind: "sampled", rate: 8000, start: 0, unit: "", channelNames: ["left"], channels };
 * const { bytes, warnings } = writeSignal(signal, "wav", { encoding: "pcm16" });
 * console.log(readSignal(bytes).channels[0].join(), warnings.length); // 0.5,-0.25,-1 1
 * ```
 */
export function writeSignal(source: SampledSignal, format: SignalFormat, options?: WriteOptions): Encoded {
  const encoded = signalInParts(source, format, options);
  const parts = [...encoded.parts];
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => {
    bytes.set(part, at);
    return at + part.length;
  }, 0);
  return { bytes, warnings: encoded.warnings() };
}
