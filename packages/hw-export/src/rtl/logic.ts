// One module's registers, wires, memories and clocked blocks, in the order in which they are to be read.
import { type Signal, signalOf, type Type, type Value } from "./expressions.ts";

export type Statement =
  | { readonly target: Value; readonly value: Value }
  /** The first branch whose test holds. One with no test is the rest. */
  | { readonly branches: readonly (readonly [test: Value | undefined, body: readonly Statement[]])[] }
  | { readonly comment: string };

export interface RomRow {
  readonly values: readonly number[];
  readonly comment?: string;
}

export type Item =
  | { readonly item: "comment"; readonly text: string }
  | { readonly item: "register" | "wire"; readonly signal: Signal; readonly value?: Value }
  | { readonly item: "assign"; readonly signal: Signal; readonly value: Value }
  | { readonly item: "ram"; readonly name: string; readonly type: Type; readonly depth: number }
  | {
      readonly item: "rom";
      readonly name: string;
      readonly fields: readonly Signal[];
      readonly rows: readonly RomRow[];
    }
  | { readonly item: "clocked"; readonly body: readonly Statement[] };

export interface Module {
  readonly inputs: readonly Signal[];
  readonly outputs: readonly Signal[];
  /** The ports' names, in the order in which they are declared. */
  readonly order: readonly string[];
  readonly items: readonly Item[];
}

export const set = (target: Value, value: Value): Statement => ({ target, value });

export const when = (
  test: Value,
  body: readonly Statement[],
  otherwise: readonly Statement[] = [],
): Statement => {
  const [only] = otherwise;
  const rest =
    otherwise.length === 1 && "branches" in only
      ? only.branches
      : otherwise.length > 0
        ? [[undefined, otherwise] as const]
        : [];
  return { branches: [[test, body], ...rest] };
};

export const widthOf = (fields: readonly Type[]): number => fields.reduce((sum, { bits }) => sum + bits, 0);

/** A memory's word at an address. */
export type Memory = (address: Value) => Value;

export interface Logic {
  /** The same module, with this before every name. */
  within(prefix: string): Logic;
  comment(text: string): void;
  register(name: string, type: Type): Signal;
  wire(name: string, value: Value): Signal;
  /** A wire that `assign` drives later. */
  declare(name: string, type: Type): Signal;
  assign(signal: Signal, value: Value): void;
  /** No word is read in the clock in which it is written, or if it is, the result is not used. */
  ram(name: string, type: Type, depth: number): Memory;
  /** Each word is its fields side by side, with the first highest. */
  rom(name: string, fields: readonly Signal[], rows: readonly RomRow[]): Memory;
  clocked(body: readonly Statement[]): void;
}

/** It adds to `items`. */
export function logicIn(items: Item[], prefix = ""): Logic {
  function add(item: "register" | "wire", name: string, type: Type, value?: Value): Signal {
    const signal = signalOf(prefix + name, type.kind === "test" ? { ...type, kind: "bit" } : type);
    items.push({ item, signal, value });
    return signal;
  }
  const memory =
    (name: string, type: Type): Memory =>
    (address) => ({
      kind: type.kind,
      bits: type.bits,
      verilog: `${prefix}${name}[${address.verilog}]`,
      vhdl: `${prefix}${name}(to_integer(${address.vhdl}))`,
    });
  return {
    within: (more) => logicIn(items, prefix + more),
    comment: (text) => void items.push({ item: "comment", text }),
    register: (name, type) => add("register", name, type),
    wire: (name, value) => add("wire", name, value, value),
    declare: (name, type) => add("wire", name, type),
    assign: (signal, value) => void items.push({ item: "assign", signal, value }),
    ram(name, type, depth) {
      items.push({ item: "ram", name: prefix + name, type, depth });
      return memory(name, type);
    },
    rom(name, fields, rows) {
      items.push({ item: "rom", name: prefix + name, fields, rows });
      return memory(name, { kind: "unsigned", bits: widthOf(fields) });
    },
    clocked: (body) => void items.push({ item: "clocked", body }),
  };
}
