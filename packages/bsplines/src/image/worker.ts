import { serveTasks } from "@splinewire/compute";
import { type DoneTile, type TileTask, warpTiles } from "./tiles.ts";

serveTasks<TileTask, DoneTile[]>((task) => {
  const result = warpTiles(task);
  const buffers = result.flatMap(({ channels }) => channels.map(({ buffer }) => buffer as ArrayBuffer));
  return { result, transfer: task.into ? [] : buffers };
});
