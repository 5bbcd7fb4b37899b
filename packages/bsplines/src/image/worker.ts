import { serveTasks } from "@splinewire/compute";
import { fieldOfSamples } from "../grid/field.ts";
import type { Values } from "../grid/grid.ts";
import type { BandTask } from "./parallel.ts";
import { warpField } from "./warp-field.ts";

serveTasks<BandTask, readonly Values[]>(({ grid, settings, job, into }) => {
  const result = warpField(fieldOfSamples(grid, settings), job, into);
  return { result, transfer: into ? [] : result.map(({ buffer }) => buffer as ArrayBuffer) };
});
