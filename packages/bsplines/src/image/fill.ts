import type { Values } from "../grid/grid.ts";

/** A copy in which each missing pixel is the mean of its known neighbours, from the rim of each hole inwards. */
export function fillHoles(plane: Values, missing: Values, width: number): Values {
  const filled = plane.map((value, n) => (missing[n] ? 0 : value));
  const known = Uint8Array.from(missing, (value) => 1 - value);
  const queued = known.slice();
  const neighbours = (n: number): number[] =>
    [n % width > 0 ? n - 1 : -1, n % width < width - 1 ? n + 1 : -1, n - width, n + width].filter(
      (other) => other >= 0 && other < plane.length,
    );

  let rim: number[] = [];
  for (let n = 0; n < known.length; n++) {
    if (known[n] || !neighbours(n).some((other) => known[other])) continue;
    queued[n] = 1;
    rim.push(n);
  }
  while (rim.length > 0) {
    const next: number[] = [];
    for (const n of rim) {
      const sources = neighbours(n).filter((other) => known[other]);
      filled[n] = sources.reduce((sum, other) => sum + filled[other], 0) / sources.length;
      for (const other of neighbours(n)) {
        if (!queued[other]) next.push(other);
        queued[other] = 1;
      }
    }
    for (const n of rim) known[n] = 1;
    rim = next;
  }
  return filled;
}
