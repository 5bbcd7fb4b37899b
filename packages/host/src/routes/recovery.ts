import { readdir, rm } from "node:fs/promises";
import { join, win32 } from "node:path";
import { fileReferences, mapFilePaths } from "@splinewire/graph";
import { SplinewireError } from "@splinewire/signal";
import { Hono } from "hono";
import { grantWithCompanions } from "../companions.ts";
import { exists, makeFolder, readBytes, writeAtomically } from "../files.ts";
import type { Draft, OpenDocument, Recovery } from "../protocol.ts";
import { readJson, writeJson } from "../state.ts";
import { isUpload } from "../uploads.ts";
import { bodyOf, readDraft, type Services } from "./context.ts";

interface Kept extends Draft {
  readonly time: number;
  /** The files that the page could read, and may again. */
  readonly readable: readonly string[];
}

const DRAFT = "draft.json";

/** The newest first. */
export async function listRecoveries(folder: string): Promise<Recovery[]> {
  const found = await Promise.all(
    (await readdir(folder).catch(() => [])).map(async (id) => {
      const { document, path, time } = await readJson<Kept>(join(folder, id, DRAFT));
      return document && time ? { id, time, title: path ? win32.basename(path) : document.title } : [];
    }),
  );
  return found.flat().sort((a, b) => b.time - a.time);
}

/** Each piece of unsaved work has a folder, with its graph and copies of the files that exist only in memory. */
export function recoveryRoutes(services: Services, folder: string): Hono {
  const { access, uploads } = services;
  const homeOf = (id: string): string => join(folder, id);
  const copyOf = (id: string, upload: string): string => join(homeOf(id), upload.replace(/\/.*|\W/gs, ""));
  const route = "/recovery/:id{[0-9a-f-]+}";

  return new Hono()
    .put(route, async (context) => {
      const [id, draft] = [context.req.param("id"), await bodyOf<Draft>(context)];
      const { document, types } = readDraft(services, draft, draft.path);
      const path = draft.path ? await access.check(draft.path, "write") : null;
      const readable: string[] = [];
      await makeFolder(homeOf(id));
      for (const { path: file } of fileReferences(document, types)) {
        if (!isUpload(file) && (await access.check(file, "read").catch(() => false))) readable.push(file);
        if (uploads.has(file) && !(await exists(copyOf(id, file))))
          await writeAtomically([[copyOf(id, file), uploads.read(file)]]);
      }
      const kept: Kept = {
        path,
        document,
        stamp: draft.stamp,
        types: draft.types,
        time: Date.now(),
        readable,
      };
      await writeJson(join(homeOf(id), DRAFT), kept);
      return context.json(null);
    })
    .get(route, async (context) => {
      const id = context.req.param("id");
      const kept = await readJson<Kept>(join(homeOf(id), DRAFT));
      if (!kept.document)
        throw new SplinewireError("file-access", "That work has been restored or discarded already.");
      const { path = null, stamp, readable = [] } = kept;
      const { document, types } = readDraft(services, kept, path);
      if (path) await access.grant(path, "write");
      for (const file of readable) await grantWithCompanions(access, file);
      const again = new Map<string, string>();
      for (const { path: file } of fileReferences(document, types)) {
        const bytes = isUpload(file) && (await readBytes(copyOf(id, file)).catch(() => undefined));
        if (bytes) again.set(file, uploads.add(file, bytes));
      }
      const restored = mapFilePaths(document, types, (file) => again.get(file) ?? file);
      return Response.json({ path, stamp, document: restored } satisfies OpenDocument);
    })
    .delete(route, async (context) => {
      await rm(homeOf(context.req.param("id")), { recursive: true, force: true });
      return context.json(null);
    });
}
