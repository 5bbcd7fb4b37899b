/**
 * Runs embedded WebAssembly kernels and pools of workers, alike in Node and in browsers. Start with `loadKernel` or
 * `createPool`.
 *
 * Addresses are byte offsets in a kernel's memory. Arguments are not checked, and failures are plain errors.
 *
 * @packageDocumentation
 */

export { arraySource, uncleared } from "./allocate.ts";
export { compileModule, type Kernel, loadKernel, type Scratch } from "./kernel.ts";
export { createPool, nodeWorker, type Pool, type Reply, serveTasks, type WorkerLike } from "./pool.ts";
export { firstBeyond } from "./scan.ts";
