import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "#testing";
import { createPool, nodeWorker } from "../src/index.ts";

function poolOf(handler) {
  const path = join(scratchFolder(), "worker.mjs");
  const library = new URL("../dist/index.js", import.meta.url);
  writeFileSync(
    path,
    `import { threadId } from "node:worker_threads"; import { serveTasks } from "${library}"; serveTasks(${handler});`,
  );
  const pool = createPool(() => nodeWorker("./worker.mjs", pathToFileURL(path).href));
  onTestFinished(pool.close);
  return pool;
}

test("tasks at the same time get a worker each, and later ones use those again", async () => {
  const pool = poolOf("() => ({ result: threadId })");
  const threads = await Promise.all([pool.run(), pool.run()]);
  expect(new Set(threads).size).toBe(2);
  expect(threads).toContain(await pool.run());
});

test("a failure, a crash and a cancellation each reject, and the pool goes on", async () => {
  const pool = poolOf(`(task) => {
    if (task === "fail") throw new Error("no");
    if (task === "crash") setTimeout(() => { throw new Error("down"); });
    return task === "work" ? { result: 1 } : new Promise(() => {});
  }`);
  await expect(pool.run("fail")).rejects.toThrow("no");
  await expect(pool.run("crash")).rejects.toThrow("down");
  const endless = pool.run("wait");
  pool.close();
  await expect(endless).rejects.toThrow("cancelled");
  expect(await pool.run("work")).toBe(1);
});
