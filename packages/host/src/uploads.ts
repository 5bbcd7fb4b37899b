import { randomBytes } from "node:crypto";
import { dirname, join, parse, win32 } from "node:path";
import { SplinewireError } from "@splinewire/signal";
import { exists, makeFolder, readBytes, writeAtomically } from "./files.ts";

const PREFIX = "picked:";

export const isUpload = (path: string): boolean => path.startsWith(PREFIX);

async function stateOf(target: string, bytes: Uint8Array): Promise<"free" | "same" | "taken"> {
  if (!(await exists(target))) return "free";
  const found = await readBytes(target).catch(() => undefined);
  return found && Buffer.compare(found, bytes) === 0 ? "same" : "taken";
}

/** A browser gives a picked file's contents but not its path. They wait here until the document is saved. */
export class Uploads {
  readonly #contents = new Map<string, Uint8Array<ArrayBuffer>>();

  /** The files of one record are each added `beside` the first. */
  add(name: string, bytes: Uint8Array<ArrayBuffer>, beside = ""): string {
    // The Windows rules split at both kinds of slash.
    const folder = this.has(beside) ? win32.dirname(beside) : PREFIX + randomBytes(6).toString("hex");
    const path = `${folder}/${win32.basename(name).replace(/^\.+/, "") || "file"}`;
    this.#contents.set(path, bytes);
    return path;
  }

  has(path: string): boolean {
    return this.#contents.has(path);
  }

  /** The other files that lie beside a path. */
  siblings(path: string): string[] {
    return [...this.#contents.keys()].filter(
      (other) => other !== path && win32.dirname(other) === win32.dirname(path),
    );
  }

  read(path: string): Uint8Array<ArrayBuffer> {
    const bytes = this.#contents.get(path);
    if (bytes) return bytes;
    const [picked] = this.siblings(path);
    throw new SplinewireError(
      "file-access",
      picked
        ? `The browser gave ${win32.basename(picked)} without the files beside it. Drop them all together, or put them in the working folder and choose it there.`
        : `${win32.basename(path)} is no longer available. Choose it again.`,
    );
  }

  /**
   * Puts a copy in `folder`, under a name that replaces nothing, and returns its path. The files of a record name
   * one another, so if any of their names is taken, they get a folder of their own instead of new names.
   */
  async keep(path: string, folder: string): Promise<string> {
    const files = [path, ...this.siblings(path)].map(
      (each) => [win32.basename(each), this.read(each)] as const,
    );
    const { name, ext } = parse(files[0][0]);
    for (let copy = 1; ; copy++) {
      const numbered = (own: string): string =>
        files.length > 1 ? join(`${name}-${copy}`, own) : `${name}-${copy}${ext}`;
      const targets = files.map(
        ([own, bytes]) => [join(folder, copy === 1 ? own : numbered(own)), bytes] as const,
      );
      const states = await Promise.all(targets.map(([target, bytes]) => stateOf(target, bytes)));
      if (states.includes("taken")) continue;
      await makeFolder(dirname(targets[0][0]));
      await writeAtomically(targets.filter((_, k) => states[k] === "free"));
      return targets[0][0];
    }
  }
}
