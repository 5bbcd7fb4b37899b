export { uncleared } from "./allocate.ts";
export { type Kernel, loadKernel, type Scratch } from "./kernel.ts";
export { createPool, nodeWorker, type Pool, type Reply, serveTasks, type WorkerLike } from "./pool.ts";
export { firstBeyond } from "./scan.ts";
