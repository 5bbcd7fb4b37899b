import { refuseFile, textAt } from "@splinewire/npy";
import { MAX_CHANNELS } from "../recording.ts";
import { decodeLoosely, printable } from "../text.ts";

const BLOCK = 256;

export interface EdfSignal {
  readonly label: string;
  readonly unit: string;
  /** NaN where a field is not a number, which matters only if the signal is read. */
  readonly physical: readonly [min: number, max: number];
  readonly digital: readonly [min: number, max: number];
  /** Samples in each record, and the byte offset of the first within it. */
  readonly count: number;
  readonly offset: number;
}

/** The patient, recording and date fields are left unread, so that they can reach no output. */
export interface EdfHeader {
  readonly sampleSize: 2 | 3;
  readonly discontinuous: boolean;
  readonly dataStart: number;
  readonly records: number;
  readonly recordSize: number;
  /** Of one record, in seconds. */
  readonly duration: number;
  readonly signals: readonly EdfSignal[];
}

const isBdf = (bytes: Uint8Array): boolean => bytes[0] === 0xff && textAt(bytes, 1, 7) === "BIOSEMI";

/** A table may also begin with a zero and spaces, but it soon breaks its line. */
export const isEdf = (bytes: Uint8Array): boolean =>
  isBdf(bytes) ||
  (textAt(bytes, 0, 8) === "0       " && !/[\r\n]|^[-+.\deE\s]*$/.test(textAt(bytes, 0, BLOCK)));

const damaged = (cause: string): never => refuseFile(`The EDF header is damaged: ${cause}.`);

export function readEdfHeader(bytes: Uint8Array): EdfHeader {
  const text = (at: number, width: number): string =>
    printable(decodeLoosely(bytes.subarray(at, at + width).map((byte) => byte || 32)));
  // Some writers follow their locale, against the standard.
  const number = (at: number, width = 8): number => Number(text(at, width).replace(",", ".") || Number.NaN);
  if (bytes.length < BLOCK) refuseFile("The EDF file is cut short within its header.");
  const total = number(252, 4);
  if (!(Number.isInteger(total) && total >= 1 && total <= MAX_CHANNELS))
    damaged(`the number of signals must be from 1 to ${MAX_CHANNELS}`);
  const dataStart = BLOCK * (total + 1);
  if (bytes.length < dataStart) refuseFile("The EDF file is cut short within its header.");

  const sampleSize = isBdf(bytes) ? 3 : 2;
  let recordSize = 0;
  const signals = Array.from({ length: total }, (_, index): EdfSignal => {
    // Each field is stored for all the signals before the next field begins.
    const field = (before: number, width = 8): number => BLOCK + before * total + index * width;
    const count = number(field(216));
    if (!(Number.isInteger(count) && count >= 0)) damaged(`signal ${index} has no count of samples`);
    const offset = recordSize;
    recordSize += count * sampleSize;
    return {
      label: text(field(0, 16), 16),
      unit: text(field(96), 8),
      physical: [number(field(104)), number(field(112))],
      digital: [number(field(120)), number(field(128))],
      count,
      offset,
    };
  });

  const [stated, duration] = [number(236), number(244)];
  if (!(Number.isInteger(stated) && stated >= -1)) damaged("it has no count of records");
  if (!(Number.isFinite(duration) && duration >= 0)) damaged("it has no duration for a record");
  if (recordSize === 0) damaged("its records are empty");
  const present = Math.floor((bytes.length - dataStart) / recordSize);
  if (stated > present)
    refuseFile(`The EDF file is cut short: its header promises ${stated} records, and ${present} follow.`);
  return {
    sampleSize,
    discontinuous: /^[EB]DF\+D/.test(text(192, 44)),
    dataStart,
    // A recorder that was not stopped leaves the count unset.
    records: stated > 0 ? stated : present,
    recordSize,
    duration,
    signals,
  };
}
