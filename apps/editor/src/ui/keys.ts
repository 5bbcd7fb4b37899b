import type { Position } from "@splinewire/graph";

const IS_MAC = /Mac/.test(navigator.platform);

export const ARROWS: Readonly<Record<string, Position | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const shortcutText = (shortcut = ""): string =>
  IS_MAC
    ? shortcut.replace("Mod+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧")
    : shortcut.replace("Mod+", "Ctrl+");

const SYNONYMS: Readonly<Record<string, string>> = { Backspace: "Delete", "=": "+", "Mod+Y": "Mod+Shift+Z" };

/** In the form that the commands' table has. */
export function shortcutOf({ key = "", code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Some layouts type brackets with AltGr, which Windows reports as Control and Alt.
  if (altKey && /^[[\]}]$/.test(key)) return key;
  // Alt, and other alphabets, change the letter that a key gives.
  const letter = /^[a-z]$/i.test(key)
    ? key.toUpperCase()
    : /^[ -~]/.test(key)
      ? undefined
      : /^Key(.)$/.exec(code)?.[1];
  const parts = [
    (ctrlKey || metaKey) && "Mod",
    altKey && "Alt",
    shiftKey && (letter || key.length > 1) && "Shift",
    letter ?? key,
  ];
  const text = parts.filter(Boolean).join("+");
  return SYNONYMS[text] ?? text;
}

export const isWithin = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

export const isTyping = (target: EventTarget | null): boolean =>
  isWithin(target, 'textarea, input:not([type="range"], [type="checkbox"])');

/** A field commits what was typed when it loses focus. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && isTyping(field)) field.blur();
}
