/** Words as a choice: "a, b or c". */
export const alternatives = (words: readonly string[], conjunction = "or"): string =>
  [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(` ${conjunction} `);

/** The first few of many, for a message. */
export function someOf(items: readonly (string | number)[], most = 5): string {
  const rest = items.length - most;
  return `${items.slice(0, most).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}
