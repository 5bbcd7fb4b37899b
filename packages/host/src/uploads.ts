import { randomBytes } from "node:crypto";
import { join, parse, win32 } from "node:path";
import { SplinewireError } from "@splinewire/signal";
import { exists, readBytes, writeAtomically } from "./files.ts";

const PREFIX = "picked:";

export const isUpload = (path: string): boolean => path.startsWith(PREFIX);

/** A browser gives a picked file's contents but not its path. They wait here until the document is saved. */
export class Uploads {
  readonly #contents = new Map<string, Uint8Array<ArrayBuffer>>();

  add(name: string, bytes: Uint8Array<ArrayBuffer>): string {
    // The Windows rules split at both kinds of slash.
    const path = `${PREFIX}${randomBytes(6).toString("hex")}/${win32.basename(name).replace(/^\.+/, "") || "file"}`;
    this.#contents.set(path, bytes);
    return path;
  }

  has(path: string): boolean {
    return this.#contents.has(path);
  }

  read(path: string): Uint8Array<ArrayBuffer> {
    const bytes = this.#contents.get(path);
    if (bytes) return bytes;
    const picked = [...this.#contents.keys()].find((other) => win32.dirname(other) === win32.dirname(path));
    throw new SplinewireError(
      "file-access",
      picked
        ? `The browser gave ${win32.basename(picked)} without the files beside it. Put them all in the working folder, and choose it there.`
        : `${win32.basename(path)} is no longer available. Choose it again.`,
    );
  }

  /** Puts a copy in `folder`, under a name that replaces nothing, and returns its path. */
  async keep(path: string, folder: string): Promise<string> {
    const bytes = this.read(path);
    const { name, ext } = parse(win32.basename(path));
    for (let copy = 1; ; copy++) {
      const target = join(folder, copy === 1 ? name + ext : `${name}-${copy}${ext}`);
      if (!(await exists(target))) await writeAtomically([[target, bytes]]);
      const found = await readBytes(target).catch(() => undefined);
      if (found && Buffer.compare(found, bytes) === 0) return target;
    }
  }
}
