import type { ByteSource } from "@splinewire/bytes";
import { SplinewireError } from "@splinewire/signal";
import type { Companions, ReadOptions } from "../options.ts";
import { isPlainName, looksLikeHeader, readWfdbHeader, type WfdbHeader } from "./header.ts";

export interface WfdbRecord {
  readonly header: WfdbHeader;
  /** The header's name without its ending, which the annotation file shares. */
  readonly stem: string;
}

const MEMBER = /\.(dat|mat|atr)$/i;
const stemOf = (name: string): string => name.replace(/\.\w+$/, "");

/** Records from old disks have their file names in capitals. */
const spellings = (name: string): string[] => [
  ...new Set([name, name.replace(/\.\w+$/, (ending) => ending.toUpperCase()), name.toUpperCase()]),
];

/** A companion's bytes, or the reason why there are none. */
function lookUp(name: string, companions: Companions | undefined): Uint8Array | SplinewireError {
  let refusal: SplinewireError | undefined;
  for (const spelling of isPlainName(name) ? spellings(name) : []) {
    try {
      const bytes = companions?.(spelling);
      if (bytes) return bytes;
    } catch (error) {
      if (!(error instanceof SplinewireError)) throw error;
      refusal ??= error;
    }
  }
  return new SplinewireError(
    "file-access",
    `The WFDB record also needs ${name}. ${refusal?.message ?? "Supply it as a companion."}`,
  );
}

export function optionalCompanion(name: string, companions: Companions | undefined): Uint8Array | undefined {
  const found = lookUp(name, companions);
  return found instanceof SplinewireError ? undefined : found;
}

export function requireCompanion(name: string, companions: Companions | undefined): Uint8Array {
  const found = lookUp(name, companions);
  if (found instanceof SplinewireError) throw found;
  return found;
}

/** Explains a file that is named like part of a record, and has no header beside it. */
export function requireHeader({ name = "", companions }: ReadOptions): void {
  if (MEMBER.test(name)) requireCompanion(`${stemOf(name)}.hea`, companions);
}

/** The record that a file is the header of, or belongs to. */
export function findRecord(
  source: ByteSource,
  { name = "", companions }: ReadOptions,
): WfdbRecord | undefined {
  const isHeader = /\.hea$/i.test(name);
  if (isHeader || looksLikeHeader(source)) {
    const header = readWfdbHeader(source.subarray(0, source.length));
    return { header, stem: isHeader ? stemOf(name) : header.record };
  }
  const beside = MEMBER.test(name) ? optionalCompanion(`${stemOf(name)}.hea`, companions) : undefined;
  return beside && { header: readWfdbHeader(beside), stem: stemOf(name) };
}

/**
 * Makes the option `companions` from an asynchronous reader, by fetching a WFDB record's header and signal files
 * beforehand. It does not fetch the `.atr` file. A missing file is reported later, when the record is read.
 *
 * @param file The file that is to be read.
 * @param read Gives a file beside it by name, and rejects if there is none.
 */
export async function gatherCompanions(
  file: {
    /** With no folder. */
    readonly name: string;
    /** Its contents. */
    readonly bytes: Uint8Array;
  },
  read: (name: string) => Promise<Uint8Array>,
): Promise<Companions> {
  const { name, bytes } = file;
  const found = new Map([[name, bytes]]);
  const failures = new Map<string, unknown>();
  const companions: Companions = (wanted) => {
    if (failures.has(wanted)) throw failures.get(wanted);
    return found.get(wanted);
  };
  async function gather(wanted: string): Promise<void> {
    for (const spelling of isPlainName(wanted) ? spellings(wanted) : []) {
      try {
        if (!found.has(spelling)) found.set(spelling, await read(spelling));
        return;
      } catch (error) {
        failures.set(spelling, error);
      }
    }
  }

  if (MEMBER.test(name)) await gather(`${stemOf(name)}.hea`);
  try {
    const signals = findRecord(bytes, { name, companions })?.header.signals ?? [];
    for (const each of new Set(signals.map((signal) => signal.file))) await gather(each);
  } catch (error) {
    if (!(error instanceof SplinewireError)) throw error;
  }
  return companions;
}

/**
 * Whether a file's name suggests that it is part of a WFDB record.
 * @internal
 */
export const mayHaveCompanions = (name: string): boolean => MEMBER.test(name) || /\.hea$/i.test(name);
