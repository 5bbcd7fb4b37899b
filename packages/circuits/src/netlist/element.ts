// A part's statement, split into fields.
import { numberOf } from "./expression.ts";
import type { Fields } from "./fields.ts";
import type { Statement } from "./lines.ts";
import type { Scope } from "./scope.ts";

/** They set noise, temperature, the starting state and a bill of materials, and leave the response alone. */
export const HARMLESS =
  /^(ic|temp|dtemp|tc|tc1|tc2|tce|noisy|noise|noiseless|tol|pwr|v|irms|ipk|mfg|pn|type|ic\d)$/;

/** A part that is sound, but that no linear model here fits. */
export class Unsupported extends Error {}

export interface Element extends Fields, Statement {
  readonly name: string;
  readonly scope: Scope;
  readonly nodes: readonly string[];
  /** The user's, in place of the netlist's. */
  readonly value?: number;
}

export function numberNamed({ named, scope }: Element, key: string): number | undefined {
  const text = named.get(key);
  return text === undefined ? undefined : numberOf(text.replace(/\s+(noiseless|off)$/i, ""), scope);
}
