import { type Filter, parseFilter, parseFilterJson, toDiscreteFilter } from "@splinewire/core-filters";
import { exists, readBytes } from "@splinewire/host/files";
import { type AnalogFilter, concerning, parseJson } from "@splinewire/signal";

async function load<Kind>(
  argument: string,
  parse: (bytes: Uint8Array) => Kind,
): Promise<Kind | AnalogFilter> {
  const looksLikeFile = /[\\/]|\.json$/i.test(argument);
  if (!looksLikeFile && !(await exists(argument))) return parseFilter(argument);
  const bytes = await readBytes(argument);
  return concerning(argument, () => parse(bytes));
}

/** A filter as the command line gives it: a JSON file or a short form. */
export const loadFilter = (argument: string): Promise<AnalogFilter> => load(argument, parseFilterJson);

/** As `loadFilter`, and a file may hold a digital filter. One that holds both, as the optimiser's does, gives the analog one. */
export const loadAnyFilter = (argument: string): Promise<Filter> =>
  load(argument, (bytes) => {
    const json = parseJson(bytes);
    const { analog, delay, taps } = (json ?? {}) as Record<string, unknown>;
    return !analog && (delay ?? taps) !== undefined ? toDiscreteFilter(json) : parseFilterJson(bytes);
  });
