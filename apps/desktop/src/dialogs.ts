import { existsSync } from "node:fs";
import type { Dialogs } from "@splinewire/host";
import { type BrowserWindow, dialog } from "electron";

export function nativeDialogs(window: BrowserWindow): Dialogs {
  return async ({ purpose, extensions, suggestion }) => {
    if (purpose === "plugin")
      return (await dialog.showOpenDialog(window, { properties: ["openDirectory"] })).filePaths[0];
    const filters = [
      {
        name: purpose === "attach" ? "Files that this node reads" : "Splinewire graphs",
        extensions: extensions.map((each) => each.replace(/^\./, "")),
      },
    ];
    if (purpose === "save") {
      for (let defaultPath = suggestion; ; ) {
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
      filters: [...filters, { name: "All files", extensions: ["*"] }],
      properties: ["openFile"],
    });
    return canceled ? undefined : filePaths[0];
  };
}
