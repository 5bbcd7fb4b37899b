// Puts what the worker has found into the page's state, and says which plots it should draw first.
import { create } from "zustand";
import { current, useEditor } from "../state/store.ts";
import type { DrawnPlot, NodeStatus, ShownPlot, Update } from "./messages.ts";

/** Each plot on the screen keeps its entry here up to date. */
export const shownPlots = new Map<object, ShownPlot>();

/** The plots that the worker has drawn unasked, by `keyOfPlot`. */
export const useDrawnPlots = create<{ byKey: ReadonlyMap<string, DrawnPlot> }>(() => ({ byKey: new Map() }));

/** Unchanged nodes keep their old objects, so that their views are not drawn again. */
const keepingOld = (old: NodeStatus | undefined, fresh: NodeStatus): NodeStatus =>
  old?.revision === fresh.revision && !old.stale ? old : fresh;

/** With `isFinal`, the last update has every node. */
export function applyUpdates(updates: readonly Update[], isFinal = false): void {
  const statuses = new Map(current().statuses);
  let plots = new Map(useDrawnPlots.getState().byKey);
  for (const update of updates) {
    const isCurrent = update.current && new Set(update.current);
    for (const [path, status] of isCurrent ? statuses : []) {
      const stale = !isCurrent?.has(path);
      if (stale !== Boolean(status.stale)) statuses.set(path, { ...status, stale });
    }
    for (const [path, status] of update.statuses) statuses.set(path, keepingOld(statuses.get(path), status));
    plots = new Map([...plots, ...update.plots]);
  }
  const last = updates[updates.length - 1];
  for (const path of statuses.keys()) if (isFinal && !last.statuses.has(path)) statuses.delete(path);
  useDrawnPlots.setState({ byKey: isFinal ? last.plots : plots });
  const old = current().statuses;
  if (statuses.size !== old.size || [...statuses].some(([path, status]) => status !== old.get(path)))
    useEditor.setState({ statuses });
}

/** A draft's plots replace those of the last, so that none of an earlier edit passes for this one's. */
export function applyDraft(draft: Update): void {
  useDrawnPlots.setState({ byKey: new Map() });
  applyUpdates([draft]);
}
