import { dirname, relative, resolve, sep } from "node:path";
import {
  type Descriptions,
  type GraphDocument,
  mapFilePaths,
  parseDocument,
  serializeDocument,
} from "@splinewire/graph";
import { concerning } from "@splinewire/signal";
import { readBytes, writeAtomically } from "./files.ts";

/** Reads a document, and makes the paths in it absolute. */
export async function readDocument(path: string, types: Descriptions): Promise<GraphDocument> {
  const bytes = await readBytes(path);
  const document = concerning(path, () => parseDocument(bytes));
  return mapFilePaths(document, types, (file) => resolve(dirname(path), file));
}

/** Stores paths relative to the document, with forward slashes, so that the folder can move to any system. */
export async function writeDocument(
  path: string,
  document: GraphDocument,
  types: Descriptions,
): Promise<void> {
  const portable = mapFilePaths(document, types, (file) =>
    relative(dirname(path), file).replaceAll(sep, "/"),
  );
  await writeAtomically([[path, serializeDocument(portable)]]);
}

export { type Example, listExamples, loadExample } from "./examples.ts";
