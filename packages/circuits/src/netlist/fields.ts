// Parts a statement into its words, and its `name=value` pairs.

export interface Fields {
  readonly words: readonly string[];
  /** By name, in lower case. */
  readonly named: ReadonlyMap<string, string>;
}

const CLOSERS: Readonly<Record<string, string | undefined>> = { "{": "}", "(": ")", "'": "'", '"': '"' };

/** The places of the characters that are outside every bracket and quote, and that match. */
function outside(text: string, wanted: RegExp): number[] {
  const open: string[] = [];
  const places: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const closer = CLOSERS[text[at]];
    if (text[at] === open.at(-1)) open.pop();
    else if (closer && open.at(-1) !== '"') open.push(closer);
    else if (open.length === 0 && wanted.test(text[at])) places.push(at);
  }
  return places;
}

/** Splits at the separators that are outside every bracket and quote. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const cuts = [-1, ...outside(text, separator), text.length];
  return cuts
    .slice(1)
    .map((end, k) => text.slice(cuts[k] + 1, end).trim())
    .filter(Boolean);
}

/** A value runs from its equals sign to the next name, so that `a = b + 1 c = 2` is two pairs. */
export function fieldsOf(statement: string): Fields {
  const text = statement.replace(/\s(?:params|optional|text):/gi, " ");
  const pairs = outside(text, /=/)
    .filter((at) => !/[<>!=]/.test(text[at - 1] ?? "") && text[at + 1] !== "=")
    .map((at) => {
      const before = text.slice(Math.max(0, at - 200), at);
      const name = before.trimEnd().split(/[\s,]/).at(-1) as string;
      return { name, start: at - (before.length - before.trimEnd().length) - name.length, at };
    });
  const named = pairs.map(({ name, at }, k): [string, string] => [
    name.toLowerCase(),
    text
      .slice(at + 1, pairs[k + 1]?.start)
      .trim()
      .replace(/,$/, ""),
  ]);
  return { words: splitOutside(text.slice(0, pairs[0]?.start), /[\s,]/), named: new Map(named) };
}
