import { COMMANDS } from "@splinewire/host/protocol";
import type { ReactNode } from "react";
import { shortcutText } from "../ui/keys.ts";
import { openModal } from "../ui/modal.tsx";

const GESTURES = [
  ["Select in a box", "Drag"],
  ["Add to the selection", "Shift+click"],
  ["Pan", "Space+drag, middle button"],
  ["Add a node", "Double-click"],
  ["Add a node that fits", "Drop a wire on the canvas"],
  ["See a signal", "Click its wire"],
  ["Move the selection", "Arrows"],
  ["Plot: zoom", "Scroll, + and -"],
  ["Plot: zoom the height", "Shift+scroll"],
  ["Plot: pan", "Drag, arrows"],
  ["Plot: set a cursor", "Click, C"],
  ["Plot: reset", "Double-click, 0"],
];

const KEYS = Object.values(COMMANDS).flatMap(([label, shortcut]: readonly [string, string?]) =>
  shortcut ? [[label.replace("…", ""), shortcutText(shortcut)]] : [],
);

export const openHelp = (): Promise<unknown> =>
  openModal(
    "Keys and gestures",
    (): ReactNode => (
      <dl>
        {[...GESTURES, ...KEYS].map(([label, keys]) => (
          <div key={label + keys}>
            <dt>{label}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    ),
    "keys",
  );
