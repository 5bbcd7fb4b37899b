// Follows header(5) in G. B. Moody's "WFDB Applications Guide".
import type { ByteSource } from "@splinewire/bytes";
import { refuseFile } from "@splinewire/bytes";
import { MAX_CHANNELS } from "../recording.ts";
import { decodeLoosely, printable, quoted } from "../text.ts";

// The defaults that header(5) gives.
const DEFAULT = { rate: 250, gain: 200, unit: "mV" } as const;
const MAX_HEADER_BYTES = 2 ** 20;

export interface WfdbSignal {
  readonly file: string;
  readonly format: number;
  readonly perFrame: number;
  /** How many frames late the signal is stored. header(5) says samples, but the WFDB library itself counts frames. */
  readonly skew: number;
  readonly byteOffset: number;
  readonly calibrated: boolean;
  readonly gain: number;
  readonly baseline: number;
  readonly unit: string;
  readonly checksum?: number;
  readonly description: string;
}

/** Comments and the base date, which tell of the patient, are left unread. */
export interface WfdbHeader {
  readonly record: string;
  /** Frames per second. */
  readonly rate: number;
  /** Absent if the signal files' sizes decide. */
  readonly frames?: number;
  readonly signals: readonly WfdbSignal[];
}

interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

function linesOf(bytes: ByteSource): Line[] {
  if (bytes.length > MAX_HEADER_BYTES) return [];
  return decodeLoosely(bytes.subarray(0, bytes.length))
    .split(/\r\n?|\n/)
    .map((line, index) => ({ number: index + 1, fields: line.trim().split(/\s+/) }))
    .filter(({ fields: [first] }) => first !== "" && !first.startsWith("#"));
}

/** A record's name and count of signals, and then a file's name and format. */
export function looksLikeHeader(bytes: ByteSource): boolean {
  const [record, signal] = linesOf(bytes).map(({ fields }) => `${fields[0]} ${fields[1]}`);
  return /^[\w-]+ \d+$/.test(record ?? "") && /^[^,;]+\.[a-df-z]\w* \d+([x:+]\d+)*$/i.test(signal ?? "");
}

/** Whether a name can only mean a file in the same folder, on any system. */
export const isPlainName = (name: string): boolean => /^[^./\\:\p{Cc}][^/\\:\p{Cc}]*$/u.test(name);

const damaged = ({ number }: Line, what: string): never =>
  refuseFile(`Line ${number} of the WFDB header has no valid ${what}.`);

function readSignalLine(line: Line): WfdbSignal {
  const [file, layout = "", scale = "0", , zero = "0", , checksum, , ...description] = line.fields;
  const [, format, perFrame = 1, skew = 0, byteOffset = 0] =
    /^(\d+)(?:x([1-9]\d{0,5}))?(?::(\d+))?(?:\+(\d+))?$/.exec(layout) ?? damaged(line, "format");
  const [, gain, baseline = zero, unit] =
    /^([^(/]+)(?:\(([^)]+)\))?(?:\/(.*))?$/.exec(scale) ?? damaged(line, "gain");
  if (!Number.isFinite(Number(gain))) damaged(line, "gain");
  if (!Number.isFinite(Number(baseline))) damaged(line, "baseline");
  if (!isPlainName(file))
    refuseFile(
      `The WFDB header names ${quoted(file)}. A signal file must lie beside it, under a plain name.`,
    );
  return {
    file,
    format: Number(format),
    perFrame: Number(perFrame),
    skew: Number(skew),
    byteOffset: Number(byteOffset),
    calibrated: Number(gain) !== 0,
    gain: Number(gain) || DEFAULT.gain,
    baseline: Number(baseline),
    unit: printable(unit ?? DEFAULT.unit),
    checksum: checksum === undefined ? undefined : Number(checksum),
    description: printable(description.join(" ")),
  };
}

export function readWfdbHeader(bytes: Uint8Array): WfdbHeader {
  const [first, ...rest] = linesOf(bytes);
  if (!first) refuseFile("The WFDB header has no record line.");
  const [record, countText, rateText = String(DEFAULT.rate), framesText = "0"] = first.fields;
  if (/\/\d+$/.test(record))
    refuseFile("This WFDB record is a list of segments. Read each segment by its own header.");
  const count = Number(countText);
  const rate = Number(rateText.split("/")[0]);
  const frames = Number(framesText);
  if (!(Number.isInteger(count) && count >= 0 && count <= MAX_CHANNELS)) damaged(first, "number of signals");
  if (!(Number.isFinite(rate) && rate > 0)) damaged(first, "sampling frequency");
  if (!(Number.isInteger(frames) && frames >= 0)) damaged(first, "number of samples");
  if (rest.length < count)
    refuseFile(`The WFDB header is cut short: it promises ${count} signals, and describes ${rest.length}.`);
  return { record, rate, frames: frames || undefined, signals: rest.slice(0, count).map(readSignalLine) };
}
