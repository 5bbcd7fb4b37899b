import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/**
 * A function of peers.py, on one thread.
 * @param {string} python
 * @param {string} name
 * @param {Float64Array} input
 * @param {object} settings
 * @returns {import("./measure.js").Runner}
 */
export function inPython(python, name, input, settings) {
  const script = fileURLToPath(new URL("peers.py", import.meta.url));
  const child = spawn(python, [script, name, String(input.byteLength), JSON.stringify(settings)], {
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    stdio: ["pipe", "pipe", "inherit", "pipe"],
  });
  const requests = /** @type {import("node:stream").Writable} */ (child.stdin);
  const [replies, results] = /** @type {import("node:stream").Readable[]} */ ([child.stdout, child.stdio[3]]);
  const lines = createInterface(replies)[Symbol.asyncIterator]();
  requests.write(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  return {
    async run() {
      requests.write("\n");
      const { done, value } = await lines.next();
      if (done) throw new Error(`The peer ${name} stopped.`);
      return Number(value);
    },
    async finish() {
      requests.end();
      return [new Float64Array(new Uint8Array(await buffer(results)).buffer)];
    },
  };
}
