// Which equation settles which unknown, from their pattern alone: Duff, "On Algorithms for Obtaining a Maximum
// Transversal", 1981.
import type { Equations } from "./equations.ts";
import type { Unknown } from "./parts.ts";

/** An equation for as many of the unknowns as can have one, and none for two. */
export function matchEquations(equations: Equations): Map<Unknown, Unknown> {
  const equationFor = new Map<Unknown, Unknown>();
  const unknownOf = new Map<Unknown, Unknown>();
  for (const start of equations.keys()) {
    // Breadth first, through unknowns that are taken to the equations that could give them up.
    const reachedFrom = new Map<Unknown, Unknown>();
    const waiting = [start];
    let free: Unknown | undefined;
    for (let k = 0; k < waiting.length && !free; k++)
      for (const unknown of equations.get(waiting[k])?.keys() ?? []) {
        if (reachedFrom.has(unknown)) continue;
        reachedFrom.set(unknown, waiting[k]);
        const owner = equationFor.get(unknown);
        if (owner) waiting.push(owner);
        else free ??= unknown;
      }
    while (free) {
      const equation = reachedFrom.get(free) as Unknown;
      const released = unknownOf.get(equation);
      equationFor.set(free, equation);
      unknownOf.set(equation, free);
      free = released;
    }
  }
  return equationFor;
}

/** Everything that can be reached from these starts, with the starts. */
export function reachable<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** The sign of the permutation that sends each key to its value. */
export function signOf<T>(permutation: ReadonlyMap<T, T>): 1n | -1n {
  const seen = new Set<T>();
  let exchanges = permutation.size;
  for (const start of permutation.keys()) {
    if (!seen.has(start)) exchanges--;
    for (let item = start; !seen.has(item); item = permutation.get(item) as T) seen.add(item);
  }
  return exchanges % 2 === 0 ? 1n : -1n;
}
