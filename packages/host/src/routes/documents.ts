import { dirname } from "node:path";
import { DOCUMENT_EXTENSION, fileReferences, type GraphDocument, mapFilePaths } from "@splinewire/graph";
import { SplinewireError } from "@splinewire/signal";
import { Hono } from "hono";
import { grantWithCompanions } from "../companions.ts";
import { readDocument, writeDocument } from "../documents.ts";
import { loadExample, loadExamples } from "../examples.ts";
import { diskFiles, readBytes, stampOrNull } from "../files.ts";
import type { OpenDocument, SaveRequest } from "../protocol.ts";
import { isUpload } from "../uploads.ts";
import { bodyOf, isGraphName, pathOf, readDraft, type Services, textOf } from "./context.ts";

const MAX_RECENT = 12;

export function documentRoutes(services: Services): Hono {
  const { access, uploads, store, dialogs } = services;

  async function answer(path: string, document: GraphDocument, stamp: string): Promise<Response> {
    await store.change(({ recent }) => ({ recent: [...new Set([path, ...recent])].slice(0, MAX_RECENT) }));
    return Response.json({ path, document, stamp } satisfies OpenDocument);
  }

  return new Hono()
    .get("/examples", async () => Response.json(await loadExamples()))
    .get("/examples/:name", async (context) => {
      const example = await loadExample(context.req.param("name"));
      if (!example) return context.text("There is no such example.", 404);
      // Its files count as picked ones, so that saving it puts copies beside it.
      const copies = new Map<string, string>();
      for (const { path } of fileReferences(example, services.types))
        copies.set(path, copies.get(path) ?? uploads.add(path, await readBytes(path)));
      const document = mapFilePaths(example, services.types, (path) => copies.get(path) ?? path);
      return Response.json({ path: null, document } satisfies OpenDocument);
    })
    .get("/document", async (context) => {
      // A recent file is one that the user chose before.
      if ((await store.read()).recent.includes(pathOf(context))) await access.grant(pathOf(context), "write");
      const path = await access.check(pathOf(context), "read");
      const stamp = await diskFiles.stamp(path);
      const document = await readDocument(path, services.types);
      // The desktop has no port that others could use, so opening a graph also allows the files that it names.
      if (dialogs)
        for (const file of fileReferences(document, services.types))
          await grantWithCompanions(access, file.path);
      return answer(path, document, stamp);
    })
    .put("/document", async (context) => {
      const request = await bodyOf<SaveRequest>(context);
      const path = await access.check(textOf(request.path, "path"), "write");
      if (!isGraphName(path))
        throw new SplinewireError(
          "invalid-argument",
          `A graph's file name must end in ${DOCUMENT_EXTENSION} or .json.`,
        );
      const found = await stampOrNull(path);
      if (request.overwrite !== true && found !== null && found !== request.stamp)
        return context.text(`${request.path} exists.`, 409);

      const { document, types } = readDraft(services, request, request.origin);
      const home = access.contains(path) || dialogs ? dirname(path) : access.folder;
      const kept = new Map<string, string>();
      for (const file of fileReferences(document, types)) {
        if (isUpload(file.path)) kept.set(file.path, await uploads.keep(file.path, home));
      }
      for (const copy of kept.values()) await grantWithCompanions(access, copy);
      const saved = mapFilePaths(document, types, (file) => kept.get(file) ?? file);
      await writeDocument(path, saved, types);
      return answer(path, saved, await diskFiles.stamp(path));
    });
}
