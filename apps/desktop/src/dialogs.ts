import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Dialogs } from "@splinewire/host";
import type { DialogRequest } from "@splinewire/host/protocol";
import { type BrowserWindow, dialog } from "electron";

async function ask(
  window: BrowserWindow,
  request: DialogRequest,
  folder: string,
): Promise<string | undefined> {
  const { purpose, extensions, suggestion = "" } = request;
  if (purpose === "plugin")
    return (await dialog.showOpenDialog(window, { defaultPath: folder, properties: ["openDirectory"] }))
      .filePaths[0];
  const filters = [
    {
      name: purpose === "attach" ? "Files that this node reads" : "Splinewire graphs",
      extensions: extensions.map((each) => each.replace(/^\./, "")),
    },
  ];
  if (purpose === "save") {
    for (let defaultPath = join(folder, suggestion); ; ) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath,
        filters,
        properties: ["showOverwriteConfirmation", "createDirectory"],
      });
      if (canceled) return undefined;
      if (extensions.some((each) => filePath.toLowerCase().endsWith(each))) return filePath;
      // Not every system adds the extension. If the full name is taken, the dialog must ask about that one.
      defaultPath = filePath + (extensions[0] ?? "");
      if (defaultPath === filePath || !existsSync(defaultPath)) return defaultPath;
    }
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: folder,
    filters: [...filters, { name: "All files", extensions: ["*"] }],
    properties: ["openFile"],
  });
  return canceled ? undefined : filePaths[0];
}

/** Electron remembers no folder, and opens every dialog in Downloads unless it is given one. */
export function nativeDialogs(window: BrowserWindow, workingFolder: string): Dialogs {
  let lastFolder: string | undefined;
  return async (request) => {
    const likeliest =
      request.purpose === "save" ? (request.folder ?? lastFolder) : (lastFolder ?? request.folder);
    const path = await ask(window, request, likeliest ?? workingFolder);
    if (path) lastFolder = dirname(path);
    return path;
  };
}
