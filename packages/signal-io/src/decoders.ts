// Decoders that are too large to load for every file. Reading is synchronous, so they are loaded beforehand.
import { SplinewireError } from "@splinewire/signal";

const IMPORTS = {
  flac: () => import("./audio/libflac.ts"),
  mp3: () => import("./audio/minimp3.ts"),
  zlib: () => import("./matlab/inflate.ts"),
};
export type DecoderName = keyof typeof IMPORTS;
type Decoders = { [Name in DecoderName]: Awaited<ReturnType<(typeof IMPORTS)[Name]>> };

const loaded: Partial<Decoders> = {};

export async function importDecoder(name: DecoderName): Promise<void> {
  Object.assign(loaded, { [name]: await IMPORTS[name]() });
}

export function loadedDecoder<Name extends DecoderName>(name: Name): Decoders[Name] {
  const decoder = loaded[name];
  if (decoder) return decoder;
  throw new SplinewireError(
    "invalid-argument",
    "The file is compressed, and its decoder is not loaded. Call `await loadDecoder(bytes)` before reading it.",
  );
}
