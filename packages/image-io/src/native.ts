// What Node offers and a browser does not. It is asked for at run time, so that a bundler never sees an import.
import { once } from "@splinewire/signal/internal";

interface Process {
  getBuiltinModule?(name: string): unknown;
  readonly versions?: { readonly electron?: string };
}

const { process } = globalThis as { process?: Process };

interface ZlibOptions {
  readonly chunkSize: number;
  readonly level?: number;
  readonly finishFlush?: number;
  readonly maxOutputLength?: number;
}

interface ZlibStream extends AsyncIterable<Uint8Array> {
  write(part: Uint8Array, done: (error?: unknown) => void): void;
  end(part?: Uint8Array): void;
}

export interface Zlib {
  readonly constants: Readonly<Record<"Z_FINISH" | "Z_SYNC_FLUSH", number>>;
  crc32(bytes: Uint8Array, checksum: number): number;
  deflateSync(bytes: Uint8Array): Uint8Array;
  inflateSync(stream: Uint8Array, options: ZlibOptions): Uint8Array;
  createInflate(options: ZlibOptions): ZlibStream;
  createDeflateRaw(options: ZlibOptions): ZlibStream;
}

export const nativeZlib = /* @__PURE__ */ once((): Zlib | undefined => {
  const zlib = process?.getBuiltinModule?.("node:zlib") as Zlib | undefined;
  // Its CRC is ten times as fast once a stream has made it look at the processor's features.
  zlib?.deflateSync(new Uint8Array(1));
  return zlib;
});

interface SharpImage {
  toColourspace(space: "b-w" | "srgb"): SharpImage;
  raw(): SharpImage;
  jpeg(options: object): SharpImage;
  toBuffer(): Promise<Uint8Array>;
}

export interface Sharp {
  (bytes: Uint8Array, options: object): SharpImage;
  concurrency(threads: number): void;
}

const loadSharp = /* @__PURE__ */ once((): Sharp | undefined => {
  const modules = process?.getBuiltinModule?.("node:module") as
    | { createRequire(base: string): (name: string) => Sharp }
    | undefined;
  // On Linux, Electron's own GLib clashes with the one inside sharp.
  if (process?.versions?.electron) return undefined;
  try {
    return modules?.createRequire(import.meta.url)("sharp");
  } catch {
    // It is optional, and has no binary for some systems.
    return undefined;
  }
});

/** For fewer pixels, loading sharp takes longer than it saves. */
const LEAST_PIXELS = 2 ** 19;

/** sharp, if it is installed and the picture is large enough to gain by it. */
export const sharpFor = ({ width, height }: { width: number; height: number }): Sharp | undefined =>
  width * height >= LEAST_PIXELS ? loadSharp() : undefined;
