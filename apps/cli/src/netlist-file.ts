import { stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { analyzeNetlist, type CircuitFilter, type NetlistOptions } from "@splinewire/circuits";
import { gatherIncludes } from "@splinewire/circuits/internal";
import { readBytes } from "@splinewire/host/files";
import { concerning, concerningAsync, SplinewireError } from "@splinewire/signal";

export async function analyzeFile(
  path: string,
  bytes: Uint8Array,
  options: NetlistOptions,
): Promise<CircuitFilter> {
  async function read(name: string): Promise<Uint8Array> {
    const included = resolve(dirname(path), name);
    // A device or a pipe might never end.
    const status = await stat(included).catch(() => undefined);
    if (status && !status.isFile()) throw new SplinewireError("file-access", `${name} is not a plain file.`);
    return readBytes(included);
  }
  const include = await concerningAsync(path, gatherIncludes(bytes, read));
  return concerning(path, () => analyzeNetlist(bytes, { ...options, include }));
}
