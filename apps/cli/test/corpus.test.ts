import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openArray } from "@splinewire/npy";
import { expect, onTestFinished, test, vi } from "vitest";
import { corpusPath, readJson, scratchFolder } from "#testing";
import { runProgram } from "../src/program.ts";

/** Runs the command line in this process, since starting one for each of 260 commands would take minutes. */
async function run(...words) {
  const output = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const messages = vi.spyOn(console, "error").mockReturnValue();
  await runProgram(words);
  const [printed, said] = [output, messages].map((spy) => spy.mock.calls.map(([text]) => text).join(""));
  vi.restoreAllMocks();
  // A damaged checksum or a doubtful guess would show here.
  expect(said.replace(/^warning: .* different units .*$/, ""), words.join(" ")).toBe("");
  return printed;
}

test.for(["signal", "image"])(
  "every %s in the corpus reads as stated, by info and convert",
  async (wanted, context) => {
    const listeners = process.stdout.getMaxListeners();
    process.stdout.setMaxListeners(0);
    onTestFinished(() => void process.stdout.setMaxListeners(listeners));
    const { files } = readJson(corpusPath(context, "expected.json"));
    const entries = Object.entries(files).filter(([, { kind }]) => kind === wanted);
    expect(entries.length).toBeGreaterThan(0);
    const output = join(scratchFolder(), "out.npy");

    for (const [name, { options = [], tolerance, samples = [], pixels = [], ...stated }] of entries) {
      const path = corpusPath(context, name);
      expect.soft(JSON.parse(await run("info", path, "--json", ...options)), name).toMatchObject(stated);
      await run("convert", path, output, ...options, ...(/multi.*\.tif/.test(name) ? ["--page", "0"] : []));
      const { shape, start, strides, read } = openArray(readFileSync(output));
      const size = wanted === "signal" ? [stated.length] : [stated.height, stated.width];
      expect.soft(shape.slice(0, size.length), name).toEqual(size);
      for (const point of [...samples, ...pixels]) {
        for (const [channel, value] of point.at(-1).entries()) {
          const at = [...point.slice(0, -1), channel].reduce(
            (sum, index, axis) => sum + index * (strides[axis] ?? 0),
            start,
          );
          expect.soft(Math.abs(read(at) - value), name).toBeLessThanOrEqual(tolerance);
        }
      }
    }
  },
);
