import { extname, join } from "node:path";
import { readBytes } from "./files.ts";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".woff2": "font/woff2",
  ".svg": "image/svg+xml",
};

/** One of the editor's built files. Only plain names are served, so no request can leave the folder. */
export async function editorAsset(editorFolder: string, pathname: string): Promise<Response> {
  const name = pathname === "/" ? "index.html" : /^\/(assets\/\w[\w.-]*)$/.exec(pathname)?.[1];
  const bytes = name && (await readBytes(join(editorFolder, name)).catch(() => undefined));
  if (!name || !bytes) return new Response("Not found.", { status: 404 });
  return new Response(bytes, {
    headers: { "Content-Type": MEDIA_TYPES[extname(name)] ?? "application/octet-stream" },
  });
}
