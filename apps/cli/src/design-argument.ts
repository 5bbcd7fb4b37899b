// What `export` reads: a filter, a Farrow design, a wavelet, a chain or a modulator.
import type { Converter, Design, Modulator } from "@splinewire/hw-export";
import { concerning, concerningAsync, parseJson, SplinewireError } from "@splinewire/signal";
import { chainIn, type FilterText, filterIn, textOf } from "./filter-argument.ts";

const FARROW_KEYS = ["order", "shift"];

function refuse(message: string): never {
  throw new SplinewireError("invalid-argument", message);
}

/** The JSON, if it has one of the keys that a filter's has not. */
function fieldsOf({ name, text }: FilterText): Record<string, unknown> {
  const isOther = /^\s*\{/.test(text) && /"(wavelet|farrow|ntf)"\s*:/.test(text);
  return isOther ? (concerning(name, () => parseJson(text)) as Record<string, unknown>) : {};
}

async function structureOf({ farrow, wavelet }: Record<string, unknown>): Promise<Design> {
  if (typeof wavelet === "string") return (await import("@splinewire/wavelets")).namedWavelet(wavelet);
  if (wavelet !== undefined) refuse('"wavelet" must be a name, as in {"wavelet": "db4"}.');
  if (typeof farrow !== "object" || !farrow || Object.keys(farrow).some((key) => !FARROW_KEYS.includes(key)))
    refuse('"farrow" takes an "order" and a "shift", as in {"farrow": {"order": 4}}.');
  return (await import("@splinewire/bsplines")).farrowStructure({ order: 4, ...farrow, rate: 1 });
}

/** `exportDesign` checks a modulator's fields. */
export async function loadDesign(file: string, modulatorFile?: string): Promise<Design | Converter> {
  const source = await textOf(file);
  if (modulatorFile !== undefined) {
    const [interpolator, modulator] = [await chainIn(source), fieldsOf(await textOf(modulatorFile))];
    if (!interpolator)
      refuse(`--modulator follows what design interpolator --json prints, and ${source.name} is not that.`);
    if (!("ntf" in modulator)) refuse(`${modulatorFile} is not what design modulator --json prints.`);
    return { ...(modulator as unknown as Modulator), interpolator };
  }
  const fields = fieldsOf(source);
  if ("ntf" in fields) return fields as unknown as Modulator;
  if ("wavelet" in fields || "farrow" in fields) return concerningAsync(source.name, structureOf(fields));
  return (await chainIn(source)) ?? filterIn(source, "digital");
}
