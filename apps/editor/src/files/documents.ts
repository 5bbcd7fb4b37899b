import { DOCUMENT_EXTENSION, emptyDocument, parseDocument, serializeDocument } from "@splinewire/graph";
import type { DocumentSource, Draft, OpenDocument, SaveRequest } from "@splinewire/host/protocol";
import { concerning } from "@splinewire/signal";
import { ask } from "../engine/client.ts";
import { baseName, folderOf, HostError } from "../host.ts";
import { arriveAt } from "../state/history.ts";
import { dismiss, notify } from "../state/notices.ts";
import { current, hasUnsavedChanges, host } from "../state/store.ts";
import { finishTyping } from "../ui/keys.ts";
import { choose } from "../ui/modal.tsx";
import { pick } from "../ui/picker.tsx";
import { chooseFile, download, stemOf } from "./choose.tsx";

export const EXTENSIONS = [DOCUMENT_EXTENSION, ".json"];

/** Keeps what is open in the address, so that reloading the page opens it again. */
function remember(source: DocumentSource | undefined): void {
  history.replaceState(null, "", `${location.pathname}${location.search}#${new URLSearchParams(source)}`);
}

export function show({ document, path, stamp }: OpenDocument, isSaved = true): void {
  remember(path ? { path } : undefined);
  for (const id of [undefined, "disk"]) dismiss(id);
  const fresh = {
    past: [],
    future: [],
    selected: [],
    wire: undefined,
    statuses: new Map(),
    tab: "plots",
  } as const;
  arriveAt(
    { document, trail: [] },
    { ...fresh, saved: isSaved ? document : undefined, path, stamp, opened: current().opened + 1 },
  );
}

export function draftOf(): Draft {
  const { document, path, stamp, known, plugins } = current();
  return {
    document,
    path,
    stamp,
    types: [...known.values()].filter((type) => plugins.some(({ id }) => type.id.startsWith(`${id}.`))),
  };
}

export const documentName = ({ path, document } = current()): string =>
  path ? baseName(path) : document.title;

export async function mayDiscard(): Promise<boolean> {
  finishTyping();
  if (!hasUnsavedChanges(current())) return true;
  const choice = await choose("Save the changes?", `${documentName()} has changes that are not saved.`, [
    "Discard",
    "Save",
  ]);
  if (choice === "Save") await saveDocument({ askForName: false });
  return choice === "Discard" || !hasUnsavedChanges(current());
}

export async function open(source: DocumentSource): Promise<void> {
  // Read first, so that a file that is refused costs nothing.
  const opened = await host.open(source);
  const { stamp } = current();
  if (!(await mayDiscard())) return;
  show(stamp === current().stamp ? opened : await host.open(source));
  remember(source);
}

export async function openInitialDocument(initial: DocumentSource): Promise<void> {
  const { path, example } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  // The desktop shell asks for this after a graph has crashed the page.
  if (!path && !example && new URLSearchParams(location.search).has("empty")) return newDocument();
  await open(path ? { path } : example ? { example } : initial).catch((error) => {
    show({ document: emptyDocument(), path: null });
    throw error;
  });
}

export async function newDocument(): Promise<void> {
  if (await mayDiscard()) show({ document: emptyDocument(), path: null });
}

/** A browser gives no path, so it opens as a graph that has no file yet. */
export async function openPicked(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const document = concerning(file.name, () => parseDocument(bytes));
  if (await mayDiscard()) show({ document, path: null });
}

export async function openDocument(): Promise<void> {
  const choice = await chooseFile({ purpose: "open", extensions: EXTENSIONS });
  if (choice) await (typeof choice === "string" ? open({ path: choice }) : openPicked(choice));
}

export async function openRecent(): Promise<void> {
  const { recent } = await host.session();
  const path = await pick(
    "Open a recent graph",
    recent.map((value) => ({ value, label: baseName(value), detail: folderOf(value) })),
    "No graph has been opened yet.",
  );
  if (path) await open({ path });
}

async function saveOrAsk(request: SaveRequest): Promise<OpenDocument | undefined> {
  try {
    return await host.save(request);
  } catch (error) {
    if (!(error instanceof HostError && error.status === 409)) throw error;
    const cause = request.stamp
      ? "has been changed by another program since you opened it"
      : "exists already";
    const choice = await choose("Replace the file?", `${baseName(request.path)} ${cause}.`, ["Replace"]);
    return choice && host.save({ ...request, overwrite: true });
  }
}

const fileName = ({ path, document } = current()): string =>
  path ? baseName(path) : stemOf(document.title.replace(/^.*:/, "")) + DOCUMENT_EXTENSION;

/** The page itself can still hand over the work when the host cannot keep it. */
export function offerDownload(text: string): void {
  const actions = { "Download the graph": () => download(fileName(), serializeDocument(current().document)) };
  notify({ id: "unprotected", tone: "error", text, actions });
}

export const saveDocument = (options: { askForName: boolean }): Promise<void> =>
  saveThroughHost(options).catch((error) => {
    if (!(error instanceof HostError && error.status === 0)) throw error;
    offerDownload(error.message);
  });

async function saveThroughHost({ askForName }: { askForName: boolean }): Promise<void> {
  const { path: origin, opened, session } = current();
  const path =
    origin && !askForName
      ? origin
      : await chooseFile({ purpose: "save", extensions: EXTENSIONS, suggestion: fileName() });
  if (typeof path !== "string") return;
  const draft = draftOf();
  // The system's dialog has already asked about replacing a file.
  const overwrite = (askForName || !origin) && Boolean(session?.nativeDialogs);
  const saving = saveOrAsk({
    ...draft,
    path,
    origin,
    overwrite,
    stamp: path === origin ? draft.stamp : undefined,
  });
  lastSave = saving.catch(() => undefined);
  const result = await saving;
  if (!result?.path || opened !== current().opened) return;
  remember({ path: result.path });
  dismiss("disk");
  // Edits made while saving are kept, and still count as unsaved.
  const { document, trail } = current();
  arriveAt(
    { document: document === draft.document ? result.document : document, trail },
    { path: result.path, stamp: result.stamp, saved: result.document },
  );
}

let lastSave: Promise<unknown> = Promise.resolve();

/** Settles once no save of ours is changing the file. */
export const saveFinished = (): Promise<unknown> => lastSave;

export async function exportReport(): Promise<void> {
  if (current().activity !== "idle")
    throw new Error("The results are not up to date. Let the graph run, then export the report.");
  const html = await ask((engine) => engine.report());
  if (html) download(`${stemOf(current().document.title)}.html`, html);
}
