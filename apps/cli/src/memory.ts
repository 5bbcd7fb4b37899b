const LARGE_BYTES = 2 ** 27;

/**
 * Left to itself, V8 frees one stage's arrays only after the next has made its own, which adds a whole signal or image
 * to the peak. This collects between stages, once there is much to gain.
 */
export function freeIfLarge(): void {
  const { arrayBuffers } = process.memoryUsage();
  if (arrayBuffers < LARGE_BYTES) return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  // The second collection waits until the first has freed what it found.
  process.getBuiltinModule("node:vm").runInNewContext("gc(); gc({ type: 'minor' })");
}
