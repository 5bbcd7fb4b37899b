import { type GraphNode, nodeOfEnd } from "../document/document.ts";
import type { Run, Scope } from "./run.ts";
import type { Wiring } from "./wiring.ts";

interface Group {
  readonly nodes: GraphNode[];
  readonly isLoop: boolean;
}

/**
 * Groups in an order that gets to each of the nodes `first` as soon as it can. The `rank` of a group that none of
 * them needs is `Infinity`.
 */
export function inOrderOfNeed(
  groups: readonly Group[],
  wiring: Wiring,
  first: readonly string[],
): (Group & { rank: number })[] {
  const asked = new Map(first.map((id, rank) => [id, rank] as const).reverse());
  const needed = new Map<string, number>();
  // A subsystem that a loop passes through has its nodes here, under its own id.
  const rankOf = (id: string): number =>
    Math.min(needed.get(id) ?? Infinity, asked.get(id.split("/")[0]) ?? Infinity);
  const ranked = groups.toReversed().map((group) => {
    const rank = Math.min(...group.nodes.map(({ id }) => rankOf(id)));
    for (const { from } of group.nodes.flatMap(({ id }) => wiring.needs(id)))
      needed.set(nodeOfEnd(from), Math.min(rank, needed.get(nodeOfEnd(from)) ?? Infinity));
    return { ...group, rank };
  });
  return ranked.reverse().sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank));
}

/** Makes a function that releases the nodes which no group after this place needs. */
export function releaser(
  groups: readonly Group[],
  { wiring, outcomes }: Scope,
  release: NonNullable<Run["release"]>,
): (place: number) => Promise<void> {
  const lastUse = new Map<string, number>();
  groups.forEach(({ nodes }, place) => {
    for (const { id } of nodes)
      for (const each of [id, ...wiring.needs(id).map(({ from }) => nodeOfEnd(from))])
        lastUse.set(each, place);
  });
  return async (place) => {
    for (const [id, last] of lastUse) {
      const outcome = last === place && !id.includes("/") && outcomes.get(id);
      if (outcome) outcomes.set(id, await release(id, outcome));
    }
  };
}
