import { createPool, nodeWorker, type WorkerLike } from "@splinewire/compute";
import { checkInteger, type Image, SplinewireError } from "@splinewire/signal";
import type { Box } from "../grid/box.ts";
import { fieldOfSamples } from "../grid/field.ts";
import { type Grid, type IntoOption, resultArrays, type Values } from "../grid/grid.ts";
import { type Settings, settingsFor } from "../grid/settings.ts";
import type { Homography } from "./homography.ts";
import { holeOptions, imageOf, layersOf } from "./layers.ts";
import { jobFor, type WarpOptions } from "./warp.ts";
import { type WarpJob, warpField } from "./warp-field.ts";

export interface BandTask {
  readonly grid: Grid;
  readonly settings: Settings;
  readonly job: WarpJob;
  readonly into?: readonly Values[];
}

const MAX_THREADS = 256;

const pool = /* @__PURE__ */ createPool<BandTask, readonly Values[]>(
  () =>
    nodeWorker("./worker.js", import.meta.url) ??
    // Bundlers look for exactly this form.
    (new Worker(new URL("./worker.js", import.meta.url), { type: "module" }) as WorkerLike),
);

/** Fresh pages cost more than the copying, so the shared memory of a call is kept for the next, up to this size. */
const MOST_KEPT_BYTES = 2 ** 27;
let spare: SharedArrayBuffer | undefined;

/** Arrays that all the workers can reach, if the page or process allows shared memory. */
function borrow(likes: readonly Values[]): Values[] | undefined {
  if (typeof SharedArrayBuffer === "undefined") return undefined;
  const sizes = likes.map(({ byteLength }) => 64 * Math.ceil(byteLength / 64));
  const total = sizes.reduce((a, b) => a + b);
  const buffer = spare && spare.byteLength >= total ? spare : new SharedArrayBuffer(total);
  spare = undefined;
  let end = 0;
  return likes.map((like, k) => {
    end += sizes[k];
    return new (like instanceof Float32Array ? Float32Array : Float64Array)(
      buffer as unknown as ArrayBuffer,
      end - sizes[k],
      like.length,
    );
  });
}

/** `warpImage` on several threads (two by default), of which this is one. Each takes a band of the output. */
export async function warpImageInParallel(
  image: Image,
  homography: Homography,
  { threads = 2, ...options }: WarpOptions & IntoOption & { readonly threads?: number } = {},
): Promise<Image> {
  checkInteger("The number of threads", threads, 1, MAX_THREADS);
  if (!("channels" in image))
    throw new SplinewireError(
      "invalid-argument",
      "Each thread prefilters its own band, so give the image itself, unprepared.",
    );
  const { colours, holes } = layersOf(image, options);
  const settings = settingsFor(colours, options);
  const field = fieldOfSamples(colours, settings);
  const { job, size } = jobFor(field, homography, options);
  const count = Math.min(threads, size.height);
  const rowOf = (band: number): number => Math.round((band * size.height) / count);
  const [first, ...others] = Array.from({ length: count }, (_, band): WarpJob => {
    const output: Box = [[rowOf(band), rowOf(band + 1)], job.output[1]];
    return { ...job, output };
  });

  const planes = resultArrays(settings.resultType, [size.height, size.width], image.channels, options.into);
  const bands = others.map((_, k) =>
    planes.map((plane) => plane.subarray(rowOf(k + 1) * size.width, rowOf(k + 2) * size.width)),
  );
  const shared = count > 1 ? borrow([...colours.channels, ...bands.flat()]) : undefined;
  const partOf = (k: number): Values[] | undefined =>
    shared?.slice(k * planes.length, (k + 1) * planes.length);
  for (const [channel, copy] of partOf(0)?.entries() ?? []) copy.set(colours.channels[channel]);
  const grid = { ...colours, channels: partOf(0) ?? colours.channels };
  const pending = others.map(async (band, k) => {
    const done = await pool.run({ grid, settings, job: band, into: partOf(k + 1) });
    for (const [channel, rows] of bands[k].entries()) rows.set(done[channel]);
  });
  warpField(field, first, planes);
  const mask = holes && warpField(fieldOfSamples(holes, settingsFor(holes, holeOptions(options))), job)[0];
  await Promise.all(pending);
  if (shared && shared[0].buffer.byteLength <= MOST_KEPT_BYTES) spare = shared[0].buffer as SharedArrayBuffer;
  return imageOf(image, size, planes, mask);
}
