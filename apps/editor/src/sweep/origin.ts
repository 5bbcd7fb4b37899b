import { type Graph, type GraphDocument, NOTE_TYPE } from "@splinewire/graph";
import type { EditorState } from "../state/store.ts";

/** What a sweep's results were computed from. */
export type Origin = Pick<EditorState, "document" | "plugins" | "fileChanges">;

/** A graph without its layout, titles and notes, which change no figure. */
const substanceOf = ({ variables, nodes, wires }: Graph): unknown => [
  variables,
  wires,
  nodes
    .filter(({ type }) => type !== NOTE_TYPE)
    .map(({ id, type, bypass, parameters }) => [id, type, bypass, parameters]),
];

const texts = new WeakMap<GraphDocument, string>();

function textOf(document: GraphDocument): string {
  const subsystems = Object.entries(document.subsystems ?? {});
  const text =
    texts.get(document) ??
    JSON.stringify([substanceOf(document), subsystems.map(([name, graph]) => [name, substanceOf(graph)])]);
  texts.set(document, text);
  return text;
}

/** What has changed that would give the sweep other results, if anything. An undo makes them current again. */
export function changeSince(origin: Origin, now: Origin): string | undefined {
  if (textOf(origin.document) !== textOf(now.document)) return "the graph has changed";
  if (JSON.stringify(origin.document.sweep) !== JSON.stringify(now.document.sweep))
    return "what is varied has changed";
  if (origin.fileChanges !== now.fileChanges) return "a file that the graph reads has changed";
  const hasPlugins = origin.plugins.length + now.plugins.length > 0;
  return hasPlugins && origin.plugins !== now.plugins ? "the plugins have been loaded again" : undefined;
}
