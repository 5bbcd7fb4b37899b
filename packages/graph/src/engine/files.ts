import { SplinewireError } from "@splinewire/signal";
import type { NodeDescription } from "../node.ts";
import type { FileContents } from "../parameters.ts";
import type { Literal } from "../values.ts";

/** How the engine reads the files that a document names. */
export interface FileSource {
  /** Any text that changes when the file does. */
  stamp(path: string): Promise<string>;
  /** The whole file. */
  read(path: string): Promise<Uint8Array>;
}

/** The stamps of the companions that a node asked for, by path. One that was not there has none. */
export type CompanionStamps = Map<string, string | undefined>;

export const NO_FILES: FileSource = {
  stamp: (path) =>
    Promise.reject(
      new SplinewireError("file-access", `This engine has no files, so it cannot read ${path}.`),
    ),
  read: () => Promise.resolve(new Uint8Array()),
};

async function openFile(files: FileSource, path: string, stamps: CompanionStamps): Promise<FileContents> {
  const nameStart = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  async function related(other: string): Promise<Uint8Array> {
    const found = /^([/\\]|[a-z]:)/i.test(other) ? other : path.slice(0, nameStart) + other;
    // Recorded before `stamp` can throw, so that the node runs again if a missing companion appears.
    stamps.set(found, undefined);
    stamps.set(found, await files.stamp(found));
    return files.read(found);
  }
  return {
    name: path.slice(nameStart),
    bytes: await files.read(path),
    related,
    async companion(name) {
      if (/^\.*$|[/\\:]/.test(name))
        throw new SplinewireError("file-access", `"${name}" must be a plain file name, with no folder.`);
      return related(name);
    },
  };
}

export const pathsIn = (
  type: NodeDescription,
  settings: Record<string, Literal>,
): [name: string, path: string][] =>
  Object.keys(settings).flatMap((name) =>
    type.parameters[name].type === "file" && settings[name] ? [[name, String(settings[name])]] : [],
  );

/** Settings as a node's `run` sees them: with files read, and nothing for what is left empty. */
export async function openParameters(
  files: FileSource,
  type: NodeDescription,
  settings: Record<string, Literal>,
  companions: CompanionStamps,
): Promise<Record<string, unknown>> {
  const parameters: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(settings))
    parameters[name] = type.parameters[name].type === "file" ? undefined : (value ?? undefined);
  for (const [name, path] of pathsIn(type, settings))
    parameters[name] = await openFile(files, path, companions);
  return parameters;
}

export async function unchanged(files: FileSource, stamps: CompanionStamps): Promise<boolean> {
  const same = await Promise.all(
    [...stamps].map(async ([path, stamp]) => stamp === (await files.stamp(path).catch(() => undefined))),
  );
  return same.every(Boolean);
}
