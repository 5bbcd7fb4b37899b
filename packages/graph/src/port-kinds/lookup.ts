import type { NodeDescription } from "../node.ts";
import { BUILT_IN_KINDS } from "./built-in.ts";
import type { PortKindDefinition } from "./declaration.ts";

/**
 * The kinds of port that these node types can have, by id: the built-in ones, and those of their plugins.
 * After `describeNodes`, the latter lack their functions.
 */
export function portKindsOf(
  types: ReadonlyMap<string, NodeDescription>,
): ReadonlyMap<string, PortKindDefinition> {
  const added = [...types.values()].flatMap(({ portKinds = [] }) => portKinds);
  const kinds = new Map<string, PortKindDefinition>(BUILT_IN_KINDS);
  // A plugin that only takes a kind may list it without its functions.
  for (const kind of added) kinds.set(kind.id, { ...kinds.get(kind.id), ...kind });
  return kinds;
}
