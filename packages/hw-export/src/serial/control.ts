// A program as the fields of a ROM.
import {
  BIT,
  bitOf,
  counterTo,
  type Signal,
  signed,
  type Type,
  unsigned,
  type Value,
  window,
} from "../rtl/expressions.ts";
import { type Logic, widthOf } from "../rtl/logic.ts";
import type { Multiplication, Piece } from "./columns.ts";
import type { Program, Row } from "./schedule.ts";

/** The values of a multiplier's `source`. Those above are the pieces of the input port. */
export const SOURCE = { one: 0, memory: 1, port: 2 };

export interface Lane {
  readonly read: Signal;
  readonly source: Signal;
  readonly coefficient: Signal;
  /** 0 for always. 2k + 1 and 2k + 2 count the product only if sign k is negative, or is not. */
  readonly gate?: Signal;
  /** For a product of two signals: where the second is, and whether it stands in for the coefficient. */
  readonly factorRead?: Signal;
  readonly usesFactor?: Signal;
}

export interface Control {
  readonly lanes: readonly Lane[];
  readonly waits: Signal;
  readonly releases: Signal;
  readonly shifts: Signal;
  readonly clears: Signal;
  readonly stores: Signal;
  readonly write: Signal;
  readonly isTop: Signal;
  /** 0 for none, or one more than the number of the output's piece, or of the sign, that the accumulator holds. */
  readonly gives: Signal;
  readonly keepsSign?: Signal;
  readonly ends: Signal;
  /** The register that holds the present row, and the row at an address. */
  readonly word: Signal;
  rowAt(address: Value): Value;
}

export function controlOf(logic: Logic, program: Program): Control {
  const { rows, multipliers, signs, offsetOf, frame } = program;
  const address = counterTo(program.words - 1);
  const fields: { signal: Signal; values: number[] }[] = [];
  function field(
    name: string,
    type: Type | undefined,
    valueIn: (row: Row, clock: number) => number | boolean | undefined,
  ): Signal {
    const values = rows.map((row, clock) => Number(valueIn(row, clock) ?? 0));
    const signal = logic.declare(name, type ?? counterTo(values.reduce((a, b) => Math.max(a, b))));
    fields.push({ signal, values });
    return signal;
  }
  const offsetIn = (piece: Piece | number | undefined): number | undefined =>
    typeof piece === "object" ? offsetOf(piece) : 0;
  const sourceOf = (operand: Multiplication["operand"]): number =>
    operand === undefined ? SOURCE.one : typeof operand === "object" ? SOURCE.memory : SOURCE.port + operand;
  const lanes = Array.from({ length: multipliers }, (_, k): Lane => {
    const suffix = multipliers > 1 ? String(k) : "";
    const has = (test: (own: Multiplication) => unknown): boolean =>
      rows.some(({ loads }) => loads[k] && test(loads[k]));
    const isFactor = (own?: Multiplication): boolean => typeof own?.coefficient === "object";
    const gateOf = ({ loads: { [k]: own } }: Row): number | undefined =>
      own?.when && 2 * signs.indexOf(own.when.signal) + (own.when.negative ? 1 : 2);
    return {
      read: field(`read${suffix}`, address, ({ reads }) => offsetIn(reads[k]?.operand)),
      source: field(`source${suffix}`, undefined, ({ loads }) => sourceOf(loads[k]?.operand)),
      coefficient: field(`coefficient${suffix}`, signed(program.pieceBits + 1), ({ loads }) =>
        isFactor(loads[k]) ? 0 : (loads[k]?.coefficient as number),
      ),
      ...(has(({ when }) => when) && { gate: field(`gate${suffix}`, undefined, gateOf) }),
      ...(has(isFactor) && {
        factorRead: field(`factor_read${suffix}`, address, ({ reads }) => offsetIn(reads[k]?.coefficient)),
        usesFactor: field(`uses_factor${suffix}`, BIT, ({ loads }) => isFactor(loads[k])),
      }),
    };
  });
  const placeOf = ({ result }: Row): number | undefined => result && offsetOf({ ...result, lag: 0 });
  const shared = {
    waits: field("waits", BIT, ({ loads }) => typeof loads[0]?.operand === "number"),
    releases: field("releases", BIT, ({ releases }) => releases),
    shifts: field("shifts", BIT, ({ accumulator }) => accumulator === "shift"),
    clears: field("clears", BIT, ({ accumulator }) => accumulator === "clear"),
    stores: field("stores", BIT, (row) => placeOf(row) !== undefined),
    write: field("write", address, placeOf),
    isTop: field("is_top", BIT, ({ result }) => result?.isTop),
    gives: field(
      "gives",
      undefined,
      ({ result }) => result && frame.outputs.includes(result.signal) && result.piece + 1,
    ),
    ...(signs.length > 0 && {
      keepsSign: field(
        "keeps_sign",
        undefined,
        ({ result }) => result?.isTop && signs.indexOf(result.signal) + 1,
      ),
    }),
    ends: field("ends", BIT, (_, clock) => clock === rows.length - 1),
  };
  const signals = fields.map(({ signal }) => signal);
  const rowAt = logic.rom(
    "microcode",
    signals,
    rows.map(({ comment }, clock) => ({ comment, values: fields.map(({ values }) => values[clock]) })),
  );
  const word = logic.register("word", unsigned(widthOf(signals)));
  for (const [k, signal] of signals.entries()) {
    const from = widthOf(signals.slice(k + 1));
    logic.assign(signal, signal.kind === "bit" ? bitOf(word, from) : window(word, from, signal));
  }
  return { lanes, ...shared, word, rowAt };
}
