import { applyEdit, type Edit, sameWire } from "@splinewire/graph";
import { dismiss, notify } from "./notices.ts";
import { current, type EditorState, type Place, useEditor, viewOf } from "./store.ts";

const MAX_UNDO_STEPS = 500;
let lastGesture: unknown;

const placeOf = ({ document, trail }: Place): Place => ({ document, trail });

/** Shows a place, and keeps what it can of the selection. */
export function arriveAt(place: Place, more: Partial<EditorState> = {}): void {
  const state = current();
  const view = viewOf(place, state.known, state);
  const { selected, wire } = state;
  const left = selected.filter((id) => view.prefix === state.prefix && view.shapes.has(id));
  useEditor.setState({
    ...view,
    selected: left.length === selected.length ? selected : left,
    wire: wire && view.graph.wires.some((other) => sameWire(other, wire)) ? wire : undefined,
    demand: state.demand + 1,
    ...more,
  });
}

/** Changes the shown graph as one step of undo. Changes in a row that share a `gesture`, as in a drag, are one step. */
export function edit(changes: Edit | readonly Edit[], gesture?: unknown): void {
  const state = current();
  const edits = [changes].flat();
  const document = edits.map((each) => ({ within: state.within, ...each })).reduce(applyEdit, state.document);
  if (document === state.document) return;
  const continues = gesture !== undefined && gesture === lastGesture;
  lastGesture = gesture;
  dismiss();
  const lost = Object.keys(state.document.sweep?.vary ?? {}).filter(
    (name) => !Object.hasOwn(document.sweep?.vary ?? {}, name),
  );
  if (lost.length > 0 && !edits.some(({ type }) => type === "setSweep"))
    notify({ text: `The sweep no longer varies ${lost.join(" or ")}, which is gone from the graph.` });
  arriveAt(
    { document, trail: state.trail },
    {
      past: continues ? state.past : [...state.past, placeOf(state)].slice(-MAX_UNDO_STEPS),
      future: [],
      ...(edits.every(({ type }) => type === "moveNode" || type === "setSweep") && { demand: state.demand }),
    },
  );
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = current();
  const place = state[from].at(-1);
  lastGesture = undefined;
  if (place)
    arriveAt(place, {
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], { document: state.document, trail: place.trail }],
    });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");
