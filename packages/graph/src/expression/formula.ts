// A formula is text that its node reads, such as a transfer function in s. The graph only puts its variables into it.
import { SplinewireError } from "@splinewire/signal";
import { isUnitInFormula } from "@splinewire/signal/internal";
import { type Literal, own, type Variables } from "../values.ts";
import { evaluateInOwnUnit, isExpression } from "./evaluate.ts";

/** A number, a word, or a word straight after a number, which multiplies it or is its unit. */
const PART = /(?=[\d.\p{L}])((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[ \t]*)?(\p{L}[\p{L}\d_]*)?/gu;
/** The names before an equals sign or a colon, as in `b, a = …`, `H(s) = …` and `"a": …`. */
const DEFINED = /(?<![\p{L}\d_])(?:\p{L}[\p{L}\d_]*, *){0,2}\p{L}[\p{L}\d_]*(?=(?:\(\p{L}\)|["'])? *[=:])/gu;
/** Such as `a-weighting`, which is no subtraction. */
const HYPHENATED_NAME = /^\s*\p{L}-\p{L}{6,}\s*$/u;

/** Rewrites each name that may be a variable. `number` is any that stands straight before it. */
export function replaceInFormula(
  text: string,
  symbols: readonly string[],
  replacement: (name: string, number: string) => string | undefined,
): string {
  if (HYPHENATED_NAME.test(text)) return text;
  const taken = new Set([...symbols, ...(text.match(DEFINED) ?? []).flatMap((names) => names.split(/, */))]);
  // In a list of assignments, `R1 = R1` gives a part the value of a variable.
  const isOwn = (name: string, end: number): boolean =>
    symbols.length > 0 ? taken.has(name) : /^[^\s=,;()]* *=(?!=)/.test(text.slice(end, end + 200));
  return text.replace(PART, (all, number = "", name, at) => {
    const other = name === undefined || isOwn(name, at + all.length) ? undefined : replacement(name, number);
    return other === undefined ? all : number + other;
  });
}

export function namesInFormula(text: string, symbols: readonly string[]): string[] {
  const names: string[] = [];
  replaceInFormula(text, symbols, (name) => void names.push(name));
  return names;
}

/** A value as it can stand in a formula, where a comma is no decimal mark and `s` is not seconds. */
export const asFormulaPart = (value: Literal): string =>
  `(${String(value)
    .replace(/^([+-]?\d*),(\d+[^,(]*)$/, "$1.$2")
    .replace(/(?<![\p{L}_]\d*)(\d\.?\s*)s(?![\p{L}\d_])/gu, "$1sec")})`;

/** The formula with each variable's value in its place. */
export function withVariables(text: string, symbols: readonly string[], variables: Variables): string {
  return replaceInFormula(text, symbols, (name, number) => {
    const stored = own(variables, name);
    if (stored === undefined) return undefined;
    if (number && isUnitInFormula(name))
      throw new SplinewireError(
        "invalid-argument",
        `In "${number}${name}", "${name}" may be a unit or the variable. Write ${number.trim()} * ${name} for the variable, or rename it.`,
      );
    const value = evaluateInOwnUnit(name, variables);
    // A value that is simply stated keeps its unit, for the node to check.
    return asFormulaPart(typeof stored === "string" && !isExpression(stored) ? stored : value);
  });
}
