import type { DialogRequest } from "@splinewire/host/protocol";
import { folderOf } from "../host.ts";
import { current, host } from "../state/store.ts";
import { openModal } from "../ui/modal.tsx";
import { type Choice, FileDialog } from "./file-dialog.tsx";

const HEADINGS = {
  open: "Open a graph",
  save: "Save the graph",
  attach: "Choose a file",
  plugin: "Choose a plugin",
} as const;

/** Asks for a file: with the system's dialog on the desktop, and with the page's own in a browser. */
export async function chooseFile(request: DialogRequest): Promise<Choice | undefined> {
  const { session, path } = current();
  if (session?.nativeDialogs)
    return (await host.dialog({ ...request, folder: path ? folderOf(path) : undefined })) ?? undefined;
  return openModal<Choice>(HEADINGS[request.purpose], (settle) => (
    <FileDialog {...request} settle={settle} />
  ));
}

/** Hands something to the browser, or to the desktop's own dialog, to be saved. */
export function download(name: string, contents: Blob | Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A title as the stem of a file's name. */
export const stemOf = (title: string): string =>
  title
    .match(/[\p{L}\d]+/gu)
    ?.join("-")
    .toLowerCase()
    .slice(0, 80) ?? "graph";
