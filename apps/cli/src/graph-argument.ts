import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import type { Descriptions, GraphDocument } from "@splinewire/graph";
import { listExamples, loadExample, readDocument } from "@splinewire/host/documents";
import type { DocumentSource } from "@splinewire/host/protocol";
import { SplinewireError } from "@splinewire/signal";

/** A graph as the command line gives it. A file wins over an example of the same name, and a folder does not. */
export async function loadGraph(
  argument: string,
  types: Descriptions,
): Promise<{ source: DocumentSource; document: GraphDocument }> {
  const found = await stat(argument).catch(() => undefined);
  if (found && !found.isDirectory())
    return { source: { path: resolve(argument) }, document: await readDocument(argument, types) };
  const document = await loadExample(argument);
  if (document) return { source: { example: argument }, document };
  const names = (await listExamples()).map(({ name }) => name).join(", ");
  throw new SplinewireError(
    "file-access",
    `"${argument}" is neither a graph file nor an example. The examples are ${names}.`,
  );
}
