import { current, select } from "../state/store.ts";
import { reveal } from "./viewport.ts";

export function focusNode(id: string, beside: readonly string[] = []): void {
  select(...new Set([...beside, id]));
  reveal([id]);
  document.querySelector<HTMLElement>(`[data-node="${id}"]`)?.focus({ preventScroll: true });
}

/** Goes through the nodes column by column. */
export function stepSelection(step: 1 | -1, beside: readonly string[] = []): void {
  const { graph, selected } = current();
  const nodes = graph.nodes.toSorted(({ position: a }, { position: b }) => a[0] - b[0] || a[1] - b[1]);
  const index = nodes.findIndex(({ id }) => id === selected.at(-1));
  const next = nodes.at(index < 0 ? Math.min(0, step) : (index + step) % nodes.length);
  if (next) focusNode(next.id, beside);
}

/** Its first field is a title, or a note's text. */
export const focusInspector = (): void =>
  document.querySelector<HTMLElement>(".inspector :is(textarea, button)")?.focus();
