import { type Box, lengthOf, partsOf } from "../grid/box.ts";
import { fieldOfSamples } from "../grid/field.ts";
import { type Grid, type Values, volumeOf } from "../grid/grid.ts";
import type { Settings } from "../grid/settings.ts";
import { type WarpJob, warpField } from "./warp-field.ts";

/** Tiles of a warp that threads take as they come free, since cores and tiles both differ in speed. */
export interface TileTask {
  readonly grid: Grid;
  readonly settings: Settings;
  readonly job: WarpJob;
  readonly tiles: readonly Box[];
  /** How many tiles have been taken. */
  readonly taken: Int32Array;
  /** For each tile, arrays to fill, and a 1 while they wait to be collected. */
  readonly shared?: { readonly into: readonly (readonly Values[])[]; readonly ready: Int32Array };
}

const TILES_PER_THREAD = 8;
/** A smaller tile's time would go to the margins that its prefilter needs. */
const LEAST_TILE = 2 ** 16;

export function tilesOf(output: Box, threads: number): Box[] {
  const share = volumeOf(output.map(lengthOf)) / threads;
  const most = threads === 1 ? share : Math.min(share, Math.max(LEAST_TILE, share / TILES_PER_THREAD));
  return [...partsOf(output, (part) => volumeOf(part.map(lengthOf)) <= Math.ceil(most))];
}

/** The indices of the tiles that fall to this thread. */
export function* takeTiles({ tiles, taken }: Pick<TileTask, "tiles" | "taken">): Generator<number> {
  for (let k = Atomics.add(taken, 0, 1); k < tiles.length; k = Atomics.add(taken, 0, 1)) yield k;
}

/** A worker's part. It gives the arrays of the tiles that had no shared ones. */
export function warpTiles(task: TileTask): (readonly Values[])[] {
  const { grid, settings, job, tiles, shared } = task;
  const field = fieldOfSamples(grid, settings);
  const unshared: (readonly Values[])[] = [];
  for (const k of takeTiles(task)) {
    const channels = warpField(field, { ...job, output: tiles[k] }, shared?.into[k]);
    if (shared) Atomics.store(shared.ready, k, 1);
    else unshared.push(channels);
  }
  return unshared;
}
