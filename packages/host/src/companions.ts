import { basename, dirname, join, resolve } from "node:path";
import { gatherIncludes, LIBRARY_EXTENSIONS, NETLIST_EXTENSIONS } from "@splinewire/circuits/internal";
import { gatherCompanions, mayHaveCompanions } from "@splinewire/signal-io";
import { Access } from "./access.ts";
import { readBytes } from "./files.ts";

const endsIn = (path: string, endings: readonly string[]): boolean =>
  endings.some((ending) => path.toLowerCase().endsWith(ending));

/** A netlist may name any file at all, so only netlists and libraries under its own folder are allowed. */
async function grantIncludes(access: Access, file: string, bytes: Uint8Array): Promise<void> {
  const home = new Access(dirname(file));
  await gatherIncludes(bytes, async (name) => {
    const included = await home.check(name, "read");
    if (!endsIn(included, [...NETLIST_EXTENSIONS, ...LIBRARY_EXTENSIONS])) return new Uint8Array();
    await access.grant(included, "read");
    return readBytes(included);
  });
}

/**
 * Allows reading a file and those that go with it, such as the data of a WFDB header or a netlist's libraries, but nothing
 * else in its folder.
 */
export async function grantWithCompanions(access: Access, path: string): Promise<void> {
  await access.grant(path, "read");
  const isNetlist = endsIn(path, NETLIST_EXTENSIONS);
  if (!isNetlist && !mayHaveCompanions(path)) return;
  const file = resolve(access.folder, path);
  const bytes = await readBytes(file).catch(() => undefined);
  if (!bytes) return;
  // The node reports a netlist that cannot be read.
  if (isNetlist) return grantIncludes(access, file, bytes).catch(() => undefined);
  await gatherCompanions({ name: basename(file), bytes }, async (name) => {
    const beside = join(dirname(file), name);
    await access.grant(beside, "read");
    return readBytes(beside);
  });
}
