// The page's only bridge. A sandboxed preload script must be CommonJS.
import electron = require("electron");

electron.contextBridge.exposeInMainWorld("splinewirePathOf", (file: File): string =>
  electron.webUtils.getPathForFile(file),
);
