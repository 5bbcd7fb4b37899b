import { parseFilter, parseFilterJson } from "@splinewire/core-filters";
import { exists, readBytes } from "@splinewire/host/files";
import { type AnalogFilter, concerning } from "@splinewire/signal";

/** A filter as the command line gives it: a JSON file or a short form. */
export async function loadFilter(argument: string): Promise<AnalogFilter> {
  const looksLikeFile = /[\\/]|\.json$/i.test(argument);
  if (!looksLikeFile && !(await exists(argument))) return parseFilter(argument);
  const bytes = await readBytes(argument);
  return concerning(argument, () => parseFilterJson(bytes));
}
