import { expect, test } from "vitest";
import { loadKernel } from "../src/index.ts";

// The smallest module: the magic number and the version.
const EMPTY = Buffer.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]).toString("base64");

test("scratch memory is aligned, grows without loss, and is zeroed for the next user even after a throw", () => {
  const kernel = loadKernel(EMPTY);
  let first;
  const failing = (_, scratch) => {
    first = scratch.store([1, 2, 3]);
    expect(scratch.allocate(1e6) % 16).toBe(0);
    expect([...scratch.view(first, 3)]).toEqual([1, 2, 3]);
    throw new Error("stop");
  };
  expect(() => kernel.use(failing)).toThrow("stop");
  kernel.use((_, scratch) => {
    expect(scratch.allocate(3)).toBe(first);
    expect([...scratch.view(first, 3)]).toEqual([0, 0, 0]);
  });
});
