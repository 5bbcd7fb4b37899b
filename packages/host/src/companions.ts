import { basename, dirname, join, resolve } from "node:path";
import { gatherCompanions, mayHaveCompanions } from "@splinewire/signal-io";
import type { Access } from "./access.ts";
import { readBytes } from "./files.ts";

/** Picking one file of a record picks the rest of it, and nothing else in its folder. */
export async function grantWithCompanions(access: Access, path: string): Promise<void> {
  await access.grant(path, "read");
  if (!mayHaveCompanions(path)) return;
  const file = resolve(access.folder, path);
  const bytes = await readBytes(file).catch(() => undefined);
  if (!bytes) return;
  await gatherCompanions({ name: basename(file), bytes }, async (name) => {
    const beside = join(dirname(file), name);
    await access.grant(beside, "read");
    return readBytes(beside);
  });
}
