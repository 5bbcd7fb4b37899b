import { serveTasks } from "@splinewire/compute";
import { type TileTask, warpTiles } from "./tiles.ts";

serveTasks((task: TileTask) => {
  const result = warpTiles(task);
  return { result, transfer: result.flat().map(({ buffer }) => buffer as ArrayBuffer) };
});
