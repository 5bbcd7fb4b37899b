// Finds the files that `.include` and `.lib` name.
import { messageOf, SplinewireError } from "@splinewire/signal";
import { splitOutside } from "./fields.ts";
import { type Statement, statementsOf } from "./lines.ts";

export const MAX_INCLUDES = 200;

export interface Inclusion {
  /** As it was written. */
  readonly name: string;
  /** Where to look, in turn, from the netlist's own folder. */
  readonly paths: readonly string[];
  /** A library's section, in lower case. */
  readonly section?: string;
  readonly isLibrary: boolean;
}

/** `from` is the path of the file that has the statement. A file that has moved is also looked for beside that one. */
export function inclusionIn({ text }: Statement, from: string): Inclusion | undefined {
  const [, command, rest] = /^\.(inc\w*|lib\w*)\s+(.+)/i.exec(text) ?? [];
  if (!command) return undefined;
  const isLibrary = /^l/i.test(command);
  const words = splitOutside(rest, /\s/);
  // LTspice leaves a path with spaces unquoted, so only a last word with no ending is a section.
  const section =
    isLibrary && words.length > 1 && !/[./\\]/.test(words.at(-1) as string) ? words.pop() : undefined;
  const name = words.join(" ").replace(/^["']|["']$/g, "");
  const path = name.replaceAll("\\", "/");
  const folder = from.slice(0, from.lastIndexOf("/") + 1);
  const stated = /^(\/|[a-z]:)/i.test(path) ? path : folder + path;
  // Opening a network path would send the user's credentials to that machine.
  const paths = [...(path.startsWith("//") ? [] : [stated]), folder + path.slice(path.lastIndexOf("/") + 1)];
  return { name, paths: [...new Set(paths)], section: section?.toLowerCase(), isLibrary };
}

/** Reads ahead all that a netlist includes, for a caller whose files come asynchronously. The result is its `include`. */
export async function gatherIncludes(
  netlist: string | Uint8Array,
  read: (path: string) => Promise<Uint8Array>,
): Promise<(path: string) => Uint8Array | undefined> {
  const found = new Map<string, Uint8Array | string>();
  const files: [path: string, source: string | Uint8Array][] = [["", netlist]];
  for (const [from, source] of files)
    for (const statement of statementsOf(source, from || undefined).statements)
      for (const path of inclusionIn(statement, from)?.paths ?? []) {
        if (!found.has(path) && found.size < 2 * MAX_INCLUDES) {
          const result = await read(path).catch(messageOf);
          found.set(path, result);
          if (typeof result !== "string") files.push([path, result]);
        }
        if (typeof found.get(path) === "object") break;
      }
  return (path) => {
    const result = found.get(path);
    if (typeof result === "string") throw new SplinewireError("file-access", result);
    return result;
  };
}
