// A stand-in for Electron's API. It records what the shell asks for, and does not show what Electron then does.
import { EventEmitter } from "node:events";

/** What the shell has done, and what the user will answer. */
export const fake = {};

export function reset(more) {
  for (const key of Object.keys(fake)) delete fake[key];
  Object.assign(fake, { scripts: [], loads: [], dialogs: [], messages: [], ...more });
  app.removeAllListeners();
}

const record = (list, answer) => (_window, options) => {
  fake[list].push(options);
  return answer();
};

export const app = Object.assign(new EventEmitter(), {
  isPackaged: true,
  whenReady: async () => {},
  requestSingleInstanceLock: () => !fake.isSecond,
  quit: () => Object.assign(fake, { quit: true }),
  exit: (status) => Object.assign(fake, { status }),
  getPath: () => fake.folder,
});
export const screen = { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] };
export const protocol = {
  registerSchemesAsPrivileged() {},
  handle: (_, handler) => Object.assign(fake, { handler }),
};
export const session = {
  defaultSession: { setPermissionRequestHandler: (permit) => Object.assign(fake, { permit }) },
};
export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => Object.assign(fake, { menu }),
};
export const dialog = {
  showOpenDialog: record("dialogs", async () => ({ canceled: false, filePaths: [fake.picked] })),
  showSaveDialog: record("dialogs", async () => ({
    canceled: fake.typed.length === 0,
    filePath: fake.typed.shift(),
  })),
  showMessageBoxSync: record("messages", () => fake.choice),
  showErrorBox: (message, detail) => fake.messages.push({ message, detail }),
};

export class BrowserWindow extends EventEmitter {
  constructor(options) {
    super();
    Object.assign(fake, { options, window: this });
  }
  focus() {}
  isMinimized = () => false;
  isMaximized = () => false;
  isDestroyed = () => false;
  getNormalBounds = () => fake.bounds;
  loadURL = async (url) => void fake.loads.push(url);
  close() {
    let prevented = false;
    const preventDefault = () => {
      prevented = true;
    };
    this.emit("close", { preventDefault });
    fake.closed = !prevented;
  }
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (opener) => Object.assign(fake, { opener }),
    reload: () => fake.loads.push("reload"),
    async executeJavaScript(script) {
      fake.scripts.push(script);
      await fake.page?.(script);
    },
  });
}
