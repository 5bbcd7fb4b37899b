import { COMMAND_EVENT, type ShellMessage } from "@splinewire/host/protocol";
import { BrowserWindow, dialog } from "electron";
import { lastPlacement, rememberPlacement } from "./placement.ts";

export const SCHEME = "splinewire";

export const isOwnUrl = (url: string): boolean => url.startsWith(`${SCHEME}://editor/`);

/** The page has no bridge to Node, so it is told things by an event. */
export function tell(window: BrowserWindow, message: ShellMessage): void {
  const event = `new CustomEvent(${JSON.stringify(COMMAND_EVENT)}, { detail: ${JSON.stringify(message)} })`;
  void window.webContents.executeJavaScript(`window.dispatchEvent(${event})`, true);
}

/** A window whose page has no Node, no preload script and nowhere else to go. */
export function createWindow(): BrowserWindow {
  const { maximized, bounds } = lastPlacement();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 900,
    minHeight: 600,
    title: "Splinewire",
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  rememberPlacement(window);
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: "deny" }));
  page.on("will-navigate", (event) => {
    if (!isOwnUrl(event.url)) event.preventDefault();
  });
  // The new page offers the work that the old one had not saved.
  page.on("render-process-gone", (_event, { reason }) => {
    if (reason !== "clean-exit" && reason !== "launch-failed") page.reload();
  });
  // Electron shows no prompt of its own for a page with unsaved work: the window would just stay open.
  page.on("will-prevent-unload", (event) => {
    const choice = dialog.showMessageBoxSync(window, {
      type: "question",
      message: "This graph has changes that are not saved.",
      detail: "They will be offered again at the next start.",
      buttons: ["Keep editing", "Close anyway"],
      defaultId: 0,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  return window;
}
