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
  /** For each tile, shared arrays to fill. */
  readonly into?: readonly (readonly Values[])[];
}

export interface DoneTile {
  readonly box: Box;
  readonly channels: readonly Values[];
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

export function warpTiles(task: TileTask): DoneTile[] {
  const field = fieldOfSamples(task.grid, task.settings);
  return Array.from(takeTiles(task), (k) => ({
    box: task.tiles[k],
    channels: warpField(field, { ...task.job, output: task.tiles[k] }, task.into?.[k]),
  }));
}
