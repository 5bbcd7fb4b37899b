import type { Plot } from "@splinewire/signal";

/** An average for the notes' 10-pixel sans-serif. */
const LETTER_WIDTH = 5.4;

/** A plot's notes, broken between words into lines that fit a width. */
export function noteLines({ notes = [] }: Plot, width: number): string[] {
  const letters = Math.max(20, Math.floor(width / LETTER_WIDTH));
  return notes.flatMap((note) => {
    const lines: string[] = [];
    for (const word of note.split(" ")) {
      const last = lines.length - 1;
      if (last >= 0 && lines[last].length + word.length < letters) lines[last] += ` ${word}`;
      else lines.push(word);
    }
    return lines;
  });
}
