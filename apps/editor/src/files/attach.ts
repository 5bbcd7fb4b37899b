// Giving nodes their files.
import { type Edit, type FileParameter, fileReferences } from "@splinewire/graph";
import { baseName, besideDocument, folderOf } from "../host.ts";
import { edit } from "../state/history.ts";
import { current, host } from "../state/store.ts";
import { chooseFile } from "./choose.tsx";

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
