// Keeps the results in step with the document, through a worker that is replaced whenever it dies.
import type { PluginSource } from "@splinewire/host/protocol";
import { notify, reporting } from "../state/notices.ts";
import { current, type EditorState, runAgain, useEditor, viewOf } from "../state/store.ts";
import { collectSomeGarbage } from "./garbage.ts";
import { type Link, openLink } from "./link.ts";
import type { Update } from "./messages.ts";
import { applyDraft, applyUpdates, shownPlots } from "./updates.ts";

/** A run this short is left to finish, or a dragged slider would never show a result. */
const CANCEL_AFTER_MS = 700;
/** How long a node may ignore a cancellation before its worker is replaced, after an edit. */
const LONG_GRACE_MS = 4000;
/** The same, when the user cancels. */
const SHORT_GRACE_MS = 250;
const START_LIMIT_MS = 15_000;
const SHOW_PROGRESS_AFTER_MS = 200;
/** News of a run is shown this often, so a quicker run changes the page only once. */
const UPDATE_EVERY_MS = 100;
const MAX_CRASHES = 2;

let link: Link;
let sources: readonly PluginSource[] = [];
let crashes = 0;
let last: Pick<EditorState, "document" | "opened"> | undefined;
let serial = 0;
let run:
  | {
      readonly since: number;
      readonly timers: number[];
      /** Whether it follows a draft, which another edit should then bring at once. */
      readonly followsDraft: boolean;
      readonly news: Update[];
      node?: string;
    }
  | undefined;
/** Ends the wait between a draft and its whole run. */
let wake: (() => void) | undefined;

export const ask: Link["ask"] = (question) => link.ask(question);

function onProgress(path: string, fraction: number): void {
  if (!run) return;
  run.node = path;
  if (performance.now() - run.since > SHOW_PROGRESS_AFTER_MS)
    useEditor.setState({ progress: { path, fraction } });
}

function showNews(): void {
  if (run?.news.length && last?.opened === current().opened) applyUpdates(run.news.splice(0));
}

function onUpdate(from: number, update: Update): void {
  if (update.needsRoom) collectSomeGarbage();
  if (from === serial && run?.news.push(update) === 1)
    setTimeout(() => from === serial && showNews(), UPDATE_EVERY_MS);
}

function onCrash(): void {
  const again = ++crashes < MAX_CRASHES;
  const place = run?.node ? ` in the node "${run.node}"` : "";
  notify({
    id: "engine",
    tone: "error",
    text: `The engine stopped${place}${again ? ", and has been restarted" : " again. It will run at your next edit"}. Your work is safe.`,
  });
  if (!again) useEditor.setState({ activity: "stopped" });
  void reporting(() => replaceWorker(again));
}

async function replaceWorker(resume: boolean): Promise<void> {
  link?.close();
  const fresh = openLink(
    { pageAddress: location.href, plugins: crashes > MAX_CRASHES ? [] : sources },
    { onProgress, onUpdate, onCrash },
  );
  link = fresh;
  // A plugin that never finishes loading must not keep the editor from opening.
  const limit = setTimeout(() => sources.length > 0 && fresh.close(), START_LIMIT_MS);
  const started = await fresh.ask(() => fresh.ready);
  clearTimeout(limit);
  if (link !== fresh) return;
  if (!started) {
    crashes = MAX_CRASHES + 1;
    return replaceWorker(resume);
  }
  const known = new Map(started.types.map((type) => [type.id, type]));
  const plugins = sources.map(
    (source, k) =>
      started.plugins[k] ?? { ...source, error: "It was left out, because the engine would not start." },
  );
  useEditor.setState((state) => ({ ...viewOf(state, known), plugins }));
  if (resume && current().opened > 0) runAgain();
}

function interrupt(delay: number, grace: number): void {
  run?.timers.push(
    setTimeout(() => ask((engine) => engine.cancel()), delay),
    setTimeout(() => reporting(() => replaceWorker(false)), Math.max(0, delay) + grace),
  );
}

/** One draft or whole run. After a draft, it gives the rest that should come before the whole run. */
async function runOnce(followsDraft: boolean): Promise<number | undefined> {
  const { document, path, opened } = current();
  const isEdit = last?.opened === opened && (followsDraft || last.document !== document);
  const mayDraft = isEdit && !followsDraft;
  last = { document, opened };
  const own = { since: performance.now(), timers: [], followsDraft, news: [] };
  run = own;
  const slow = setTimeout(
    () => useEditor.setState({ progress: current().progress ?? { path: run?.node ?? "", fraction: 0 } }),
    SHOW_PROGRESS_AFTER_MS,
  );
  const request = { document, path, isEdit, mayDraft, serial: ++serial, shown: [...shownPlots.values()] };
  let rest: number | undefined;
  await reporting(async () => {
    const reply = await ask((engine) => engine.run(request));
    serial++;
    if (reply) crashes = 0;
    if (opened !== current().opened) return;
    rest = reply?.rest;
    if (!reply) showNews();
    else if (rest === undefined) applyUpdates([reply], true);
    else applyDraft(reply);
  });
  for (const timer of [slow, ...own.timers.splice(0)]) clearTimeout(timer);
  if (rest !== undefined && current().progress) useEditor.setState({ progress: undefined });
  return rest;
}

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => {
    wake = resolve;
    setTimeout(resolve, milliseconds);
  });

async function catchUp(): Promise<void> {
  let [done, rest] = [undefined, undefined] as (number | undefined)[];
  while ((done !== current().demand || rest !== undefined) && current().activity === "running") {
    const followsDraft = done === current().demand;
    done = current().demand;
    rest = await runOnce(followsDraft);
    // Plots ask for their new curves before the next run takes the worker.
    if (done !== current().demand && rest === undefined) await pause(0);
    else if (done === current().demand && rest !== undefined) await pause(rest);
    wake = undefined;
    for (const timer of run?.timers ?? []) clearTimeout(timer);
  }
  run = undefined;
  useEditor.setState(({ activity }) => ({
    activity: activity === "running" ? "idle" : activity,
    progress: undefined,
  }));
}

/** Settles once the engine has caught up with the document. It refuses if the run is cancelled. */
export async function upToDate(): Promise<void> {
  while (current().activity === "running")
    await new Promise((resolve) => setTimeout(resolve, UPDATE_EVERY_MS / 4));
  if (current().activity === "stopped")
    throw new Error("The results are not up to date. Let the graph run first.");
}

export function cancelWork(): void {
  if (!run) return;
  useEditor.setState({ activity: "stopped" });
  interrupt(0, SHORT_GRACE_MS);
}

/** Starts the engine, or starts it again with other plugins. */
export function startEngine(plugins: readonly PluginSource[]): Promise<void> {
  sources = plugins;
  crashes = 0;
  return replaceWorker(true);
}

useEditor.subscribe((state, previous) => {
  if (state.demand === previous.demand) return;
  if (state.activity !== "running") useEditor.setState({ activity: "running" });
  if (!run) void catchUp();
  else if (wake) wake();
  else if (run.timers.length === 0) {
    const mayFinish = state.opened === previous.opened && !run.followsDraft;
    interrupt(mayFinish ? run.since + CANCEL_AFTER_MS - performance.now() : 0, LONG_GRACE_MS);
  }
});
