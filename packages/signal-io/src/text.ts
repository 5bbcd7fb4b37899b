import { decodeText } from "@splinewire/signal";

/** Instruments that write no Unicode nearly all write Latin-1, and only labels depend on the guess. */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

/** Text from a file, on one line and without the control codes that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ").trim();

/** Text from a file, short enough for a message. */
export const quoted = (text: string): string =>
  `"${printable(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);
