import {
  type Complex,
  checkOneOf,
  formatQuantity,
  parseComplex,
  parseQuantity,
  SplinewireError,
} from "@splinewire/signal";
import { evaluateExpression, isExpression } from "./expression/evaluate.ts";
import { type Literal, own, type Variables } from "./values.ts";

interface Described {
  readonly title: string;
  readonly help?: string;
  /** Shown only while the named choices have one of these values. Otherwise `run` gets its default. */
  readonly when?: Readonly<Record<string, readonly string[]>>;
  /**
   * A few words after the title, for each value of the choice that changes what it means.
   * @internal
   */
  readonly meanings?: { readonly choice: string; readonly words: Readonly<Record<string, string>> };
}

/** A number, which users may type with a prefix and unit, or as an expression. */
export interface NumberParameter extends Described {
  readonly type: "number";
  /** `null` lets it be left empty, and `run` then gets `undefined`. */
  readonly default: number | null;
  /** Lets it be left empty although it has a default. */
  readonly optional?: boolean;
  /** Such as `Hz` or `s`, with no prefix. */
  readonly unit?: string;
  /** Lower values are refused. */
  readonly min?: number;
  /** Higher values are refused. */
  readonly max?: number;
  /** Refuses fractions. */
  readonly integer?: boolean;
  /** The usual values, for a slider. Others can be typed. */
  readonly slider?: readonly [low: number, high: number];
  /** The slider's. `linear` by default. */
  readonly scale?: "linear" | "log";
  /** The editor gives a new node's sample rate that of what it is wired to, or else the graph's. */
  readonly role?: "sampleRate";
}

/** One of a fixed set. `run` gets its key. */
export interface ChoiceParameter extends Described {
  readonly type: "choice";
  /** Titles by key. Documents store the key. */
  readonly choices: Readonly<Record<string, string>>;
  readonly default: string;
}

/** A checkbox. */
export interface BooleanParameter extends Described {
  readonly type: "boolean";
  readonly default: boolean;
}

/** Free text. */
export interface TextParameter extends Described {
  readonly type: "text";
  readonly default: string;
  readonly multiline?: boolean;
  /**
   * Makes it a formula in these symbols. `run` gets it with the value of each variable that it names, in parentheses.
   * With no symbols it is a list of assignments, whose right sides are formulas.
   * @internal
   */
  readonly symbols?: readonly string[];
}

/** A path. The engine reads the file, and `run` gets its `FileContents`, or `undefined` if none is chosen. */
export interface FileParameter extends Described {
  readonly type: "file";
  readonly default: "";
  /** The endings that the editor offers, such as `.wav`. */
  readonly extensions: readonly string[];
  /**
   * The endings of files that go with it, when they are dropped together.
   * @internal
   */
  readonly companions?: readonly string[];
  /**
   * A regular expression. A dropped file whose first lines match it comes here, though another node takes its ending too.
   * @internal
   */
  readonly mark?: string;
}

/** A list of real numbers. */
export interface NumbersParameter extends Described {
  readonly type: "numbers";
  readonly default: readonly number[];
  readonly unit?: string;
}

/** A list of complex numbers, each `[re, im]`. */
export interface RootsParameter extends Described {
  readonly type: "roots";
  readonly default: readonly Complex[];
  readonly unit?: string;
}

/** The declaration of a node's parameter. */
export type Parameter =
  | NumberParameter
  | ChoiceParameter
  | BooleanParameter
  | TextParameter
  | FileParameter
  | NumbersParameter
  | RootsParameter;

/** A file that the engine has read for a node. */
export interface FileContents {
  /** Without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Reads a file beside this one, by its plain name. The node runs again when that changes, comes or goes. */
  companion(name: string): Promise<Uint8Array>;
  /**
   * The same for any path from this file's folder, as far as the engine's files reach.
   * @internal
   */
  readonly related?: (path: string) => Promise<Uint8Array>;
}

/** @internal */
export type ParameterValue<P extends Parameter> = P extends NumberParameter
  ? P extends { optional: true }
    ? number | undefined
    : P["default"] extends number
      ? number
      : number | undefined
  : P extends ChoiceParameter
    ? keyof P["choices"] & string
    : P extends { type: "boolean" }
      ? boolean
      : P extends FileParameter
        ? FileContents | undefined
        : P extends { type: "numbers" }
          ? readonly number[]
          : P extends { type: "roots" }
            ? readonly Complex[]
            : string;

function refuse(expected: string, value: Literal): never {
  throw new SplinewireError("invalid-argument", `Expected ${expected}, not ${JSON.stringify(value)}.`);
}

function readNumber(value: Literal, unit = "", variables: Variables = {}): number {
  if (typeof value === "string")
    return isExpression(value, unit)
      ? evaluateExpression(value, unit, variables)
      : parseQuantity(value, unit);
  return typeof value === "number" && Number.isFinite(value) ? value : refuse("a number", value);
}

function readBounded(
  { unit, min = -Infinity, max = Infinity, integer }: NumberParameter,
  value: Literal,
  variables: Variables,
): number {
  const exact = readNumber(value, unit, variables);
  // `10 ms * fs` may miss a whole number by rounding.
  const number = integer && typeof value === "string" ? Number(exact.toPrecision(15)) : exact;
  if (integer && !Number.isInteger(number)) refuse("a whole number", value);
  if (number < min) refuse(`at least ${formatQuantity(min, unit)}`, value);
  if (number > max) refuse(`at most ${formatQuantity(max, unit)}`, value);
  return number;
}

/** Typed lists are split at semicolons if there are any, which leaves commas free to be decimal marks. */
function itemsOf(value: Literal): readonly Literal[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== "string") return [value];
  const items = value.replace(/^\s*\[(.*)\]\s*$/s, "$1").split(value.includes(";") ? ";" : /\n|,(?![^(]*\))/);
  return items.filter((item) => item.trim() !== "");
}

function readRoot(value: Literal, unit: string | undefined, variables: Variables): Complex {
  const isFormula = (text: string): boolean =>
    /[*/^]/.test(text) || Object.hasOwn(variables, text.trim().replace(/^-/, ""));
  if (typeof value === "string")
    return isFormula(value) && !/(?<![a-z])[ij]\b/i.test(value)
      ? [evaluateExpression(value, unit, variables), 0]
      : parseComplex(value);
  if (!Array.isArray(value)) return [readNumber(value), 0];
  return value.length === 2
    ? [readNumber(value[0], unit, variables), readNumber(value[1], unit, variables)]
    : refuse("[re, im]", value);
}

/**
 * Checks a stored or typed value against its declaration, and returns it in its plain form.
 * @internal
 */
export function readParameter(parameter: Parameter, value: Literal, variables: Variables = {}): Literal {
  switch (parameter.type) {
    case "number":
      return (parameter.default === null || parameter.optional) && (value === null || value === "")
        ? null
        : readBounded(parameter, value, variables);
    case "choice":
      checkOneOf("It", value, Object.keys(parameter.choices));
      return value;
    case "boolean":
      return /^(true|false)$/i.test(String(value))
        ? /^t/i.test(String(value))
        : refuse("true or false", value);
    case "numbers":
      return itemsOf(value).map((item) => readNumber(item, parameter.unit, variables));
    case "roots":
      return itemsOf(value).map((item) => readRoot(item, parameter.unit, variables));
    case "text":
    case "file":
      return typeof value === "string" || typeof value === "number" ? String(value) : refuse("text", value);
    default:
      return refuse(
        "a type of number, choice, boolean, text, file, numbers or roots",
        (parameter as Parameter).type,
      );
  }
}

/**
 * The same, but with nothing in place of a refusal.
 * @internal
 */
export function readOrSkip(parameter: Parameter, value: Literal, variables?: Variables): Literal | undefined {
  try {
    return readParameter(parameter, value, variables);
  } catch {
    return undefined;
  }
}

/**
 * Whether text in it may be an expression.
 * @internal
 */
export const isNumeric = ({ type }: Parameter): boolean =>
  type === "number" || type === "numbers" || type === "roots";

/**
 * Whether a parameter has any effect, given the values of the node's choices.
 * @internal
 */
export function applies(parameter: Parameter, valueOfChoice: (name: string) => Literal | undefined): boolean {
  return Object.entries(parameter.when ?? {}).every(([name, values]) =>
    values.includes(String(valueOfChoice(name))),
  );
}

/**
 * What a parameter means, given the values of the node's choices, if that depends on them.
 * @internal
 */
export const meaningOf = (
  { meanings }: Parameter,
  valueOfChoice: (name: string) => Literal | undefined,
): string | undefined => meanings && own(meanings.words, String(valueOfChoice(meanings.choice)));

/**
 * Declares a frequency from 1e-9 to 1e13 Hz, with a logarithmic slider from 10 Hz to 100 kHz. `fallback` is
 * its default, and `more` overrides any other field.
 */
export function frequencyParameter<const Default extends number | null>(
  title: string,
  fallback: Default,
  more: Partial<Omit<NumberParameter, "default">> = {},
): NumberParameter & { readonly default: Default } {
  return {
    type: "number",
    title,
    unit: "Hz",
    min: 1e-9,
    max: 1e13,
    slider: [10, 1e5],
    scale: "log",
    ...more,
    default: fallback,
  };
}
