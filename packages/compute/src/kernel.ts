const PAGE_BYTES = 65536;
/** Growing is slow, and pages that are never touched cost nothing. */
const LEAST_GROWTH_PAGES = 16;
// The first page is left to the compiler's own static data.
const SCRATCH_START = PAGE_BYTES;

/** A kernel's memory, lent for one call. */
export interface Scratch {
  /** Reserves `count` zeroed doubles, aligned for SIMD, and returns their address. */
  allocate(count: number): number;
  /** Reserves bytes that may hold anything, aligned to a cache line, and returns their address. */
  reserve(bytes: number): number;
  /** Copies `values` in as doubles, and returns their address. */
  store(values: ArrayLike<number>): number;
  /** Copies an array in as the type that it has, and returns its address. */
  storeTyped(values: Int32Array | Float32Array | Float64Array): number;
  /**
   * The `count` doubles at an address, without a copy. Growing the memory detaches a view, so take it after the
   * last allocation.
   */
  view(address: number, count: number): Float64Array;
  /** As `view`, for single precision. */
  viewSingles(address: number, count: number): Float32Array;
}

/** A WebAssembly module with a memory of its own, which grows as needed and never shrinks. */
export interface Kernel<Exports> {
  /**
   * Runs `task` with the module's exports. What it allocates is released when it returns, so it must be
   * synchronous.
   */
  use<Result>(task: (exports: Exports, scratch: Scratch) => Result): Result;
}

let isThresholdRaised = false;

/**
 * glibc maps fresh pages for each large array, and they are slow to fault in. Freeing a mapped block raises the
 * size from which it does so, up to 32 MiB. This block is never touched, so it takes no memory.
 */
function raiseMmapThreshold(): void {
  // Once the threshold is up, another such block would come from the heap, and be cleared.
  if (isThresholdRaised) return;
  isThresholdRaised = new ArrayBuffer(2 ** 25 - 2 ** 16).byteLength > 0;
}

/** Compiles a WebAssembly module that is given in base64. @internal */
export function compileModule(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/**
 * Wraps a WebAssembly module, given in base64, that imports `env.memory`. It is compiled on first use. Its static
 * data must fit in the first 64 KiB.
 *
 * @example
 * ```js
 * import { loadKernel } from "@splinewire/compute";
 *
 * // An empty module. A real one would export functions that take these addresses.
 * const kernel = loadKernel("AGFzbQEAAAA=");
 * console.log(kernel.use((_, scratch) => scratch.view(scratch.store([1, 2, 3]), 3).join())); // 1,2,3
 * ```
 */
export function loadKernel<Exports>(base64: string): Kernel<Exports> {
  let loaded: { exports: Exports; scratch: Scratch } | undefined;
  let top = SCRATCH_START;

  function instantiate(): { exports: Exports; scratch: Scratch } {
    raiseMmapThreshold();
    const memory = new WebAssembly.Memory({ initial: 2 });
    const module = compileModule(base64);
    const scratch: Scratch = {
      reserve(bytes) {
        const address = top;
        top += 64 * Math.ceil(bytes / 64);
        const missing = top - memory.buffer.byteLength;
        if (missing > 0) memory.grow(Math.max(Math.ceil(missing / PAGE_BYTES), LEAST_GROWTH_PAGES));
        return address;
      },
      allocate(count) {
        const address = scratch.reserve(8 * count);
        new Uint8Array(memory.buffer, address, top - address).fill(0);
        return address;
      },
      store(values) {
        const address = scratch.allocate(values.length);
        scratch.view(address, values.length).set(values);
        return address;
      },
      storeTyped({ buffer, byteOffset, byteLength }) {
        const address = scratch.reserve(byteLength);
        new Uint8Array(memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
        return address;
      },
      viewSingles: (address, count) => new Float32Array(memory.buffer, address, count),
      view: (address, count) => new Float64Array(memory.buffer, address, count),
    };
    return { exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports, scratch };
  }

  return {
    use(task) {
      loaded ??= instantiate();
      const mark = top;
      try {
        return task(loaded.exports, loaded.scratch);
      } finally {
        top = mark;
      }
    },
  };
}
