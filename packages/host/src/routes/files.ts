import { readdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Hono } from "hono";
import type { Access } from "../access.ts";
import { grantWithCompanions } from "../companions.ts";
import { attempt, diskFiles, readBytes } from "../files.ts";
import type { DialogRequest, FolderListing } from "../protocol.ts";
import { isUpload } from "../uploads.ts";
import { bodyOf, pathOf, type Services, textOf } from "./context.ts";

async function listFolder(access: Access, requested: string): Promise<FolderListing> {
  const path = await access.check(requested, "read");
  const names = (await attempt("list", requested, () => readdir(path))).filter(
    (name) => !name.startsWith(".") && name !== "node_modules",
  );
  const entries = await Promise.all(
    names.sort().map(async (name) => ({
      name,
      path: join(path, name),
      isFolder: (await stat(join(path, name)).catch(() => undefined))?.isDirectory() ?? false,
    })),
  );
  return { path, parent: path === access.folder ? null : dirname(path), entries };
}

export function fileRoutes({ access, uploads, dialogs }: Services): Hono {
  const stampOf = async (path: string): Promise<string> =>
    isUpload(path) ? path : diskFiles.stamp(await access.check(path, "read"));

  return new Hono()
    .get("/folder", async (context) => context.json(await listFolder(access, pathOf(context))))
    .get("/file", async (context) => {
      const path = pathOf(context);
      const bytes = isUpload(path) ? uploads.read(path) : await readBytes(await access.check(path, "read"));
      return context.body(bytes, 200, { "Content-Type": "application/octet-stream" });
    })
    .get("/stamp", async (context) =>
      // A missing file is an ordinary answer, since the page asks about it again and again.
      stampOf(pathOf(context)).then(
        (stamp) => context.json({ stamp }),
        (error: Error) => context.json({ problem: error.message }),
      ),
    )
    .post("/uploads", async (context) =>
      context.json(
        uploads.add(
          textOf(context.req.query("name"), "name"),
          new Uint8Array(await context.req.arrayBuffer()),
        ),
      ),
    )
    .post("/dialog", async (context) => {
      if (!dialogs) return context.text("This host has no dialogs.", 404);
      const { purpose = "attach", extensions = [], suggestion } = await bodyOf<DialogRequest>(context);
      const path = await dialogs({ purpose, extensions, suggestion });
      if (path && purpose === "attach") await grantWithCompanions(access, path);
      else if (path) await access.grant(path, purpose === "plugin" ? "read" : "write");
      return context.json(path ?? null);
    });
}
