// Giving nodes their files.
import { type Edit, type FileParameter, fileReferences, type Position } from "@splinewire/graph";
import { freePlace } from "../canvas/viewport.ts";
import { baseName, besideDocument, folderOf } from "../host.ts";
import { edit } from "../state/history.ts";
import { addNode } from "../state/nodes.ts";
import { current, host } from "../state/store.ts";
import { chooseFile } from "./choose.tsx";
import { EXTENSIONS, openPicked } from "./documents.ts";

const endsIn = (name: string, extensions: readonly string[]): boolean =>
  extensions.some((each) => name.toLowerCase().endsWith(each));

/** Makes the first kind of node that reads such a file. A graph is opened. */
export async function dropFile(file: File, place: Position): Promise<void> {
  const readers = [...current().known.values()].flatMap((type) =>
    Object.entries(type.parameters).flatMap(([name, parameter]) =>
      parameter.type === "file" ? { id: type.id, name, extensions: parameter.extensions } : [],
    ),
  );
  const reader = readers.find(({ extensions }) => endsIn(file.name, extensions));
  if (reader) return addNode(reader.id, freePlace(place), { [reader.name]: await host.upload(file) });
  if (endsIn(file.name, EXTENSIONS)) return openPicked(file);
  const known = new Set(readers.flatMap(({ extensions }) => extensions));
  throw new Error(`No node reads ${file.name}. These are read: ${[...known].join(" ")}.`);
}

const isMissing = (path: string): Promise<boolean> =>
  host.stamp(besideDocument(path, current().path)).then(
    () => false,
    () => true,
  );

/** Files that move tend to move together, so once one is found, the others are looked for beside it. */
async function othersMovedWith(old: string, found: string): Promise<Edit[]> {
  const edits: Edit[] = [];
  for (const { path, replace } of fileReferences(current().document, current().known)) {
    const beside = path === old ? found : folderOf(found) + baseName(path);
    if (folderOf(path) === folderOf(old) && (await isMissing(path)) && !(await isMissing(beside)))
      edits.push(replace(beside));
  }
  return edits;
}

/** Asks for a file in place of `old`, which may be empty. */
export async function attachFile(
  { extensions }: FileParameter,
  old: string,
  set: (path: string, gesture: unknown) => void,
): Promise<void> {
  const choice = await chooseFile({ purpose: "attach", extensions });
  if (!choice) return;
  const found = typeof choice === "string" ? choice : await host.upload(choice);
  const others =
    old && typeof choice === "string" && (await isMissing(old)) ? await othersMovedWith(old, found) : [];
  const gesture = {};
  set(found, gesture);
  edit(others, gesture);
}
