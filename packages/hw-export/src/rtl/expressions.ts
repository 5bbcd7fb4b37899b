// Expressions that are written once, and read the same in Verilog-2001 and in VHDL-2008. Every width is explicit, since the
// two languages extend operands by different rules.
import { magnitude } from "../fixed/circuit.ts";

/** A `test` is a comparison, which VHDL keeps apart from a bit. */
export type Kind = "bit" | "test" | "signed" | "unsigned";

export interface Type {
  readonly kind: Kind;
  readonly bits: number;
}

export interface Value extends Type {
  readonly verilog: string;
  readonly vhdl: string;
  /** It needs parentheses inside another expression. */
  readonly isCompound?: boolean;
}

/** A register, a wire or a port. Only these can be sliced. */
export interface Signal extends Value {
  readonly name: string;
}

export const BIT: Type = { kind: "bit", bits: 1 };
export const signed = (bits: number): Type => ({ kind: "signed", bits });
export const unsigned = (bits: number): Type => ({ kind: "unsigned", bits });

/** The type that counts from 0 to `greatest`. */
export const counterTo = (greatest: number): Type => unsigned(Math.max(1, 32 - Math.clz32(greatest)));

export const signalOf = (name: string, { kind, bits }: Type): Signal => ({
  name,
  kind,
  bits,
  verilog: name,
  vhdl: name,
});

type Language = "verilog" | "vhdl";
const enclosed = (value: Value, language: Language): string =>
  value.isCompound ? `(${value[language]})` : value[language];

export function constant(given: bigint | number, { kind, bits }: Type): Value {
  const value = BigInt(given);
  if (kind === "bit") return { kind, bits, verilog: `1'b${value}`, vhdl: `'${value}'` };
  const isSmall = magnitude(value) < 1000n;
  const pattern = value < 0n ? `${bits}x"${BigInt.asUintN(bits, value).toString(16)}"` : `${bits}d"${value}"`;
  return {
    kind,
    bits,
    verilog: `${value < 0n ? "-" : ""}${bits}'${kind === "signed" ? "s" : ""}d${magnitude(value)}`,
    // VHDL's integers stop at 32 bits, and its bit strings do not.
    vhdl: isSmall ? `to_${kind}(${value}, ${bits})` : `${kind}'(${pattern})`,
    isCompound: value < 0n,
  };
}

export const LOW = constant(0, BIT);
export const HIGH = constant(1, BIT);

export const bitOf = ({ name }: Signal, place: number): Value => ({
  ...BIT,
  verilog: `${name}[${place}]`,
  vhdl: `${name}(${place})`,
});
export const isNegative = (signal: Signal): Value => bitOf(signal, signal.bits - 1);

/** Some bits as they stand, which may also be assigned to. */
export function sliceOf({ name, kind }: Signal, from: number, bits: number): Value {
  const top = from + bits - 1;
  return { kind, bits, verilog: `${name}[${top}:${from}]`, vhdl: `${name}(${top} downto ${from})` };
}

/** The signal over 2^from, rounded down and wrapped into this type. It extends, shifts either way, and slices. */
export function window(signal: Signal, from: number, type: Type): Value {
  const { kind, bits } = type;
  const isSigned = signal.kind === "signed";
  if (from + bits <= 0 || (from >= signal.bits && !isSigned)) return constant(0, type);
  const low = Math.min(Math.max(0, from), signal.bits - 1);
  const count = Math.min(signal.bits - low, bits + Math.min(0, from));
  const zeros = Math.max(0, -from);
  const fill = bits - count - zeros;
  const middle = count === signal.bits ? signal : sliceOf(signal, low, count);
  const extension = isSigned ? `{${fill}{${isNegative(signal).verilog}}}` : `${fill}'d0`;
  const parts = [...(fill > 0 ? [extension] : []), middle.verilog, ...(zeros > 0 ? [`${zeros}'d0`] : [])];
  const verilog = parts.length > 1 ? `{${parts.join(", ")}}` : parts[0];
  const resized = count < bits ? `resize(${middle.vhdl}, ${bits})` : middle.vhdl;
  const vhdl = zeros > 0 ? `shift_left(${resized}, ${zeros})` : resized;
  return {
    kind,
    bits,
    verilog: kind === "signed" && !(isSigned && verilog === signal.name) ? `$signed(${verilog})` : verilog,
    vhdl: kind === signal.kind ? vhdl : `${kind}(${vhdl})`,
  };
}

/** The high part first. */
export const joined = (...parts: Value[]): Value => ({
  ...unsigned(parts.reduce((sum, { bits }) => sum + bits, 0)),
  verilog: `{${parts.map(({ verilog }) => verilog).join(", ")}}`,
  vhdl: parts.map((part) => enclosed(part, "vhdl")).join(" & "),
  isCompound: true,
});

export type Addend = readonly [sign: number, value: Value];

/** The addends have the sum's own type. Each of many has a line to itself. */
export function sumOf(addends: readonly Addend[], type: Type): Value {
  if (addends.length === 0) return constant(0, type);
  const text = (language: Language): string =>
    addends
      .map(([sign, value], k) =>
        k > 0
          ? `${sign < 0 ? "-" : "+"} ${enclosed(value, language)}`
          : sign < 0
            ? `-(${value[language]})`
            : enclosed(value, language),
      )
      .join(addends.length > 2 ? "\n  " : " ");
  return { kind: type.kind, bits: type.bits, verilog: text("verilog"), vhdl: text("vhdl"), isCompound: true };
}

export const plus = (a: Value, b: Value): Value =>
  sumOf(
    [
      [1, a],
      [1, b],
    ],
    a,
  );
export const minus = (a: Value, b: Value): Value =>
  sumOf(
    [
      [1, a],
      [-1, b],
    ],
    a,
  );
export const incremented = (value: Value): Value => plus(value, constant(1, value));

/** Of signed values, in a width that holds it. */
export function productOf(factors: readonly Value[], bits: number): Value {
  const [verilog, vhdl] = (["verilog", "vhdl"] as const).map((language) =>
    factors.map((factor) => enclosed(factor, language)).join(" * "),
  );
  return {
    ...signed(bits),
    verilog,
    vhdl: factors.reduce((sum, factor) => sum + factor.bits, 0) === bits ? vhdl : `resize(${vhdl}, ${bits})`,
  };
}

/** What VHDL takes after `if`. */
export const asBoolean = (value: Value): string =>
  value.kind === "bit" ? `${value.vhdl} = '1'` : value.vhdl;

const testOf = (verilog: string, vhdl: string, isCompound = true): Value => ({
  kind: "test",
  bits: 1,
  verilog,
  vhdl,
  isCompound,
});

export function compare(a: Value, operator: "==" | "!=" | "<" | ">", b: Value | number): Value {
  const other = typeof b === "number" ? constant(b, a) : b;
  const own = ({ "==": "=", "!=": "/=" } as Record<string, string>)[operator] ?? operator;
  const right = typeof b === "number" ? String(b) : enclosed(other, "vhdl");
  return testOf(
    `${enclosed(a, "verilog")} ${operator} ${enclosed(other, "verilog")}`,
    `${enclosed(a, "vhdl")} ${own} ${right}`,
    false,
  );
}

export const not = (value: Value): Value =>
  value.kind === "bit"
    ? testOf(`!${value.verilog}`, `${value.vhdl} = '0'`, false)
    : testOf(`!(${value.verilog})`, `not (${value.vhdl})`, false);

const connective =
  (verilog: string, vhdl: string) =>
  (...values: Value[]): Value =>
    values.length === 1
      ? values[0]
      : testOf(
          values.map((value) => enclosed(value, "verilog")).join(` ${verilog} `),
          values.map((value) => (value.isCompound ? `(${value.vhdl})` : asBoolean(value))).join(` ${vhdl} `),
        );
export const and = connective("&&", "and");
export const or = connective("||", "or");

export const pick = (condition: Value, yes: Value, no: Value): Value => ({
  kind: yes.kind,
  bits: yes.bits,
  verilog: `(${enclosed(condition, "verilog")} ? ${yes.verilog} : ${no.verilog})`,
  vhdl: `pick(${asBoolean(condition)}, ${yes.vhdl}, ${no.vhdl})`,
});

/** The next count of a counter that goes round after `greatest`. */
export const countedTo = (counter: Signal, greatest: number): Value =>
  greatest === 2 ** counter.bits - 1
    ? incremented(counter)
    : pick(compare(counter, "==", greatest), constant(0, counter), incremented(counter));

/** As `window`, but a value that is too large gives the nearest limit. */
export function saturated(signal: Signal, from: number, bits: number): Value {
  const type = signed(bits);
  const kept = window(signal, from, type);
  const spare = signal.bits - from - bits;
  if (spare <= 0) return kept;
  const top = window(signal, from + bits - 1, signed(spare + 1));
  const limit = 1n << BigInt(bits - 1);
  const fits = or(compare(top, "==", 0), compare(top, "==", -1));
  const { verilog, vhdl } = pick(
    fits,
    kept,
    pick(isNegative(signal), constant(-limit, type), constant(limit - 1n, type)),
  );
  return {
    ...type,
    verilog: verilog.replace(" ? ", "\n  ? "),
    vhdl: vhdl.replace(`, ${kept.vhdl},`, `,\n  ${kept.vhdl},`),
  };
}
