import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { app, type BrowserWindow, type Rectangle, screen } from "electron";

interface Placement {
  readonly bounds: Partial<Rectangle>;
  readonly maximized?: boolean;
}

const USUAL: Placement = { bounds: { width: 1440, height: 900 } };
/** Enough of the title bar to take hold of. */
const GRIP = 60;

const file = (): string => join(app.getPath("userData"), "window.json");

/** Where the window last was, unless that screen is gone. */
export function lastPlacement(): Placement {
  try {
    const { bounds, maximized } = JSON.parse(readFileSync(file(), "utf8")) as Placement & {
      bounds: Rectangle;
    };
    const { x, y, width, height } = bounds;
    const isReachable = screen
      .getAllDisplays()
      .some(
        ({ workArea: area }) =>
          x + width > area.x + GRIP &&
          x < area.x + area.width - GRIP &&
          y >= area.y - GRIP &&
          y < area.y + area.height - GRIP,
      );
    return isReachable && height > 0 ? { bounds: { x, y, width, height }, maximized } : USUAL;
  } catch {
    return USUAL;
  }
}

export function rememberPlacement(window: BrowserWindow): void {
  window.on("close", () => {
    try {
      mkdirSync(app.getPath("userData"), { recursive: true });
      writeFileSync(
        file(),
        JSON.stringify({
          bounds: window.getNormalBounds(),
          maximized: window.isMaximized(),
        } satisfies Placement),
      );
    } catch {
      // The window must still close.
    }
  });
}
