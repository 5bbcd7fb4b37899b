import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DOCUMENT_EXTENSION, type GraphDocument, mapFilePaths, parseDocument } from "@splinewire/graph";
import { readBytes } from "./files.ts";
import type { ExampleEntry } from "./protocol.ts";

/** A graph that comes with the package. */
export interface Example {
  /** What `loadExample` takes. */
  readonly name: string;
  readonly title: string;
}

const folder = (): string => fileURLToPath(new URL("../examples", import.meta.url));

async function exampleNames(): Promise<string[]> {
  const files = (await readdir(folder())).filter((file) => file.endsWith(DOCUMENT_EXTENSION));
  return files.map((file) => file.slice(0, -DOCUMENT_EXTENSION.length));
}

const read = async (name: string): Promise<GraphDocument> =>
  parseDocument(await readBytes(join(folder(), name + DOCUMENT_EXTENSION)));

/**
 * The example of this name, or `undefined` if there is none. The paths of any files that it reads are absolute.
 * @example
 * ```js
 * import { loadExample } from "@splinewire/host/documents";
 *
 * const { nodes } = await loadExample("jitter");
 * console.log(nodes.find(({ id }) => id === "meter").type); // instruments.tone
 * ```
 */
export async function loadExample(name: string): Promise<GraphDocument | undefined> {
  if (!(await exampleNames()).includes(name)) return undefined;
  const { builtinRegistry } = await import("@splinewire/views/catalog");
  return mapFilePaths(await read(name), builtinRegistry(), (file) => join(folder(), file));
}

/** In the order of their titles. */
export async function loadExamples(): Promise<ExampleEntry[]> {
  const examples = await Promise.all(
    (await exampleNames()).map(async (name) => ({ name, document: await read(name) })),
  );
  return examples.sort((a, b) => a.document.title.localeCompare(b.document.title, "en"));
}

/**
 * The examples, in the order of their titles.
 * @function
 */
export const listExamples = async (): Promise<Example[]> =>
  (await loadExamples()).map(({ name, document: { title } }) => ({ name, title }));
