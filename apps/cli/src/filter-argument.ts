import { type Filter, isDiscrete, type ReadingWarnings, withRollOff } from "@splinewire/core-filters";
import { quoted, readFilter } from "@splinewire/core-filters/internal";
import { exists, readBytes } from "@splinewire/host/files";
import {
  type AnalogFilter,
  concerning,
  type DiscreteFilter,
  decodeText,
  parseJson,
  type RateChain,
  SplinewireError,
} from "@splinewire/signal";
import { warn } from "./output.ts";

/** A filter as the command line gives it, with what to call it in messages. */
export interface FilterText {
  readonly name: string;
  readonly text: string;
}

/** `1/s` looks like a path too, so text that is no file is first tried as a filter. */
function isMissingFile(argument: string): boolean {
  if (/[()[\]{}=+*^\n]/.test(argument) && !/\.(json|txt)$/i.test(argument)) return false;
  if (!/[\\/]|\.[a-z]{1,4}$/i.test(argument) || /^\w{2,}:/.test(argument)) return false;
  try {
    readFilter(argument);
    return false;
  } catch {
    return true;
  }
}

/** By its ending, or by a line that only a netlist has: a dot command, or a part with two nodes and a value. */
const isNetlist = (path: string, bytes: Uint8Array): boolean =>
  /\.(cir|net|sp|spi|spice|ckt)$/i.test(path) ||
  /^[ \t]*(\.(end|subckt|ac)\b|[rlc]\w*[ \t]+[^\s=]+[ \t]+[^\s=]+[ \t]+[\d.{][^\s=]*[ \t]*$)/im.test(
    Buffer.from(bytes.subarray(0, 2 ** 16))
      .toString("latin1")
      .replaceAll("\0", ""),
  );

/** A netlist's roots as JSON. Its output is the node after a colon, or else `out`. */
async function netlistText(path: string, bytes: Uint8Array, output?: string): Promise<FilterText> {
  const { analyzeFile } = await import("./netlist-file.ts");
  const { zeros, poles, gain, warnings } = await analyzeFile(path, bytes, { output: output ?? "out" }).catch(
    (error) => {
      if (output !== undefined || !/There is no node/.test(error.message)) throw error;
      throw new SplinewireError(error.code, `${error.message} Give one as ${path}:NODE.`);
    },
  );
  warnOnce(warnings.map((warning) => `${path}: ${warning}`));
  return { name: path, text: JSON.stringify({ zeros, poles, gain }) };
}

export async function textOf(argument: string): Promise<FilterText> {
  if (!(await exists(argument))) {
    const [, path, output] = /^(.+\.[a-z]\w*):([^:]+)$/i.exec(argument) ?? [];
    if (path) return netlistText(path, await readBytes(path), output);
    if (!isMissingFile(argument)) return { name: `Filter ${quoted(argument)}`, text: argument };
  }
  const bytes = await readBytes(argument);
  if (isNetlist(argument, bytes)) return netlistText(argument, bytes);
  const text = concerning(argument, () => decodeText(bytes));
  if (
    /\.s\d+p$/i.test(argument) ||
    /^[^\n{#%=]*\bfreq[^\n=]*\b(gain|mag|phase|db\b)/i.test(text.slice(0, 500))
  )
    throw new SplinewireError(
      "invalid-file",
      `${argument} is a measured response. Make a filter of it first: splinewire fit ${argument} --json > fitted.json`,
    );
  // What is named as JSON is held to that, so that damage is reported by its line.
  if (/\.json$/i.test(argument)) concerning(argument, () => parseJson(text));
  return { name: argument, text };
}

interface Reading {
  /** For a digital filter that states none. */
  readonly rate?: number;
  readonly rollOff?: number;
}

/** Its warnings are printed at once, since they may explain a later refusal. */
export function filterIn(source: FilterText, domain: "analog", reading?: Reading): AnalogFilter;
export function filterIn(source: FilterText, domain: "digital", reading?: Reading): DiscreteFilter;
export function filterIn(source: FilterText, domain?: undefined, reading?: Reading): Filter & ReadingWarnings;
export function filterIn(
  { name, text }: FilterText,
  domain?: "analog" | "digital",
  { rate, rollOff }: Reading = {},
): Filter {
  const filter = concerning(name, () => readFilter(text, domain, rate));
  warnOnce((filter.warnings ?? []).map((warning) => `${name}: ${warning}`));
  if (rollOff === undefined) return filter;
  if (isDiscrete(filter))
    throw new SplinewireError(
      "invalid-argument",
      `--roll-off is for an analog filter, and ${name} is digital.`,
    );
  return { ...filter, ...withRollOff(filter, rollOff) };
}

const printed = new Set<string>();

function warnOnce(warnings: readonly string[]): void {
  warn(warnings.filter((warning) => !printed.has(warning)));
  for (const warning of warnings) printed.add(warning);
}

export const loadFilter = async (argument: string, reading?: Reading): Promise<AnalogFilter> =>
  filterIn(await textOf(argument), "analog", reading);

/** The chain that `design decimator --json` and its like print, if that is what the text holds. */
export async function chainIn({ name, text }: FilterText): Promise<RateChain | undefined> {
  if (!/^\s*\{/.test(text) || !/"stages"\s*:/.test(text)) return undefined;
  const { checkChain } = await import("@splinewire/multirate/internal");
  return concerning(name, () => {
    const chain = parseJson(text) as RateChain;
    checkChain(chain);
    return chain;
  });
}
