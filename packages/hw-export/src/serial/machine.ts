// The logic that runs a program: a ROM, a ring of samples in RAM, a multiplier or a few, and one accumulator.
import { RESET } from "../hdl/common.ts";
import { moves, type Stream, streamFrom } from "../hdl/stream.ts";
import {
  and,
  BIT,
  bitOf,
  compare,
  constant,
  countedTo,
  counterTo,
  HIGH,
  incremented,
  joined,
  LOW,
  not,
  or,
  pick,
  plus,
  productOf,
  type Signal,
  signed,
  sliceOf,
  sumOf,
  unsigned,
  type Value,
  window,
} from "../rtl/expressions.ts";
import { type Logic, type Statement, set, when } from "../rtl/logic.ts";
import { pieceCount } from "./columns.ts";
import { type Control, controlOf, type Lane, SOURCE } from "./control.ts";
import type { Program } from "./schedule.ts";

/** After a reset, every word of the memory is written with zero twice, since the first address may be a stale one. */
export const clearingClocks = ({ words }: Program, channels: number): number => 2 * words * channels + 2;

interface Sequencer {
  readonly clearing: Signal;
  readonly advance: Signal;
  readonly channel?: Signal;
  addressOf(offset: Signal): Value;
}

function sequencerOf(
  logic: Logic,
  program: Program,
  control: Control,
  channels: number,
  stalls: Value,
): Sequencer {
  logic.comment(
    "The sequencer. Everything stops while a port is not ready. The ring's pointer moves on after each frame, which ages every sample by one. After a reset it goes round to clear the memory.",
  );
  const { word, ends, write } = control;
  const clearing = logic.register("clearing", BIT);
  const row = logic.register("row", counterTo(program.rows.length - 1));
  const pointer = logic.register("pointer", unsigned(write.bits + 1));
  const channel = channels > 1 ? logic.register("channel", counterTo(channels - 1)) : undefined;
  const advance = logic.wire("advance", or(clearing, not(stalls)));
  const following = pick(ends, constant(0, row), incremented(row));
  const next = logic.wire("next_row", pick(clearing, constant(program.start, row), following));
  const turn = [
    set(pointer, incremented(pointer)),
    when(compare(pointer, "==", 2 ** pointer.bits - 1), [set(clearing, LOW)]),
  ];
  const frameEnds = channel
    ? [set(channel, countedTo(channel, channels - 1)), when(compare(channel, "==", channels - 1), turn)]
    : turn;
  logic.clocked([
    when(advance, [set(row, next), set(word, control.rowAt(next)), when(or(clearing, ends), frameEnds)]),
    when(RESET, [
      set(clearing, HIGH),
      ...[pointer, ...(channel ? [channel] : [])].map((each) => set(each, constant(0, each))),
    ]),
  ]);
  const inRing = (offset: Signal): Value => plus(sliceOf(pointer, 0, offset.bits), offset);
  return {
    clearing,
    advance,
    channel,
    addressOf: (offset) => (channel ? joined(channel, inRing(offset)) : inRing(offset)),
  };
}

/** The first that holds, or else the last. */
const firstOf = (
  choices: readonly (readonly [Value, Value])[],
  target: Signal,
  otherwise: Value,
): Statement =>
  choices.length === 0
    ? set(target, otherwise)
    : {
        branches: [
          ...choices.map(([test, value]) => [test, [set(target, value)]] as const),
          [undefined, [set(target, otherwise)]],
        ],
      };

/** With several channels, the samples take turns, and each result comes with its channel's number. */
export function machineAfter(logic: Logic, input: Stream, program: Program, channels = 1): Stream {
  const { pieceBits, multipliers, frame, words } = program;
  const piece = signed(pieceBits + 1);
  const piecesOf = (bits: number): number[] =>
    Array.from({ length: pieceCount(bits, pieceBits) }, (_, k) => k * pieceBits);
  logic.comment(
    `The program, of ${program.rows.length} rows. A word is kept in pieces: the top one is signed and has ${piece.bits} bits, and the others have ${pieceBits}. ` +
      "A product is read from memory in one row, and gets its coefficient in the next. " +
      `It is accumulated ${multipliers > 1 ? "three" : "two"} rows after that, and can be stored in the following one.`,
  );
  const control = controlOf(logic, program);
  const full = logic.register("held_valid", BIT);
  const held = input.data.map((signal, k) => logic.register(k > 0 ? `held${k}` : "held", signal));
  const resultValid = logic.register("result_valid", BIT);
  const result = logic.register("result", signed(frame.bits.get(frame.outputs[0]) as number));
  const stalls = or(and(control.waits, not(full)), and(compare(control.gives, "!=", 0), resultValid));
  const { clearing, advance, channel, addressOf } = sequencerOf(logic, program, control, channels, stalls);

  logic.comment(
    "The accumulator adds up one column of a long multiplication. Its low bits are then a piece of the result, and the rest is the carry.",
  );
  const sum = logic.register("accumulator", signed(program.accumulatorBits));
  const signs = program.signs.map((name) => logic.register(`negative_${name}`, BIT));
  const low = logic.wire(
    "low_piece",
    pick(
      control.isTop,
      window(sum, 0, unsigned(piece.bits)),
      joined(LOW, window(sum, 0, unsigned(pieceBits))),
    ),
  );
  const address = logic.wire("write_address", addressOf(control.write));
  const writes = logic.wire("writes", or(clearing, and(advance, control.stores)));
  const portPieces = held.flatMap((signal) =>
    piecesOf(signal.bits).map((from, k, { length }): Value => {
      if (k === length - 1) return window(signal, from, piece);
      return window(
        logic.wire(
          `${signal.name.replace(/.*(?=held)/, "")}_piece${k}`,
          window(signal, from, unsigned(pieceBits)),
        ),
        0,
        piece,
      );
    }),
  );

  /** Each reader has a copy of the ring, since a block of RAM has one port to read. */
  function readerOf(name: string, offset: Signal): Signal {
    const ring = logic.ram(`${name}_ring`, piece, words * channels);
    const [from, data] = [logic.wire(`${name}_address`, addressOf(offset)), logic.register(name, piece)];
    logic.clocked([
      when(writes, [set(ring(address), window(low, 0, piece))]),
      when(advance, [set(data, ring(from))]),
    ]);
    return data;
  }

  function productIn({ read, source, coefficient, gate, factorRead, usesFactor }: Lane, k: number): Signal {
    const suffix = multipliers > 1 ? String(k) : "";
    logic.comment(multipliers > 1 ? `Multiplier ${k}.` : "The memory, and the multiplier.");
    const sources = [constant(1, piece), readerOf(`sample${suffix}`, read), ...(k === 0 ? portPieces : [])];
    const factor =
      factorRead && usesFactor ? [[usesFactor, readerOf(`factor${suffix}`, factorRead)] as const] : [];
    const [left, right] = ["left", "right"].map((name) => logic.register(name + suffix, piece));
    const product = logic.register(`product${suffix}`, signed(2 * piece.bits));
    const closures = gate
      ? signs.flatMap((sign, n) =>
          [not(sign), sign].flatMap((test, side) =>
            2 * n + side + 1 < 2 ** gate.bits ? and(compare(gate, "==", 2 * n + side + 1), test) : [],
          ),
        )
      : [];
    logic.clocked([
      when(advance, [
        firstOf(
          sources.map((value, code) => [compare(source, "==", code), value] as const).slice(SOURCE.one, -1),
          left,
          sources[sources.length - 1],
        ),
        firstOf(
          [...(gate ? [[or(...closures), constant(0, piece)] as const] : []), ...factor],
          right,
          coefficient,
        ),
        set(product, productOf([left, right], product.bits)),
      ]),
    ]);
    return product;
  }

  const products = control.lanes.map(productIn).map((product) => window(product, 0, sum));
  logic.comment("The sum, and the ports.");
  const total = multipliers > 1 ? logic.register("total", sum) : undefined;
  const carried = logic.wire(
    "carried",
    pick(control.clears, constant(0, sum), pick(control.shifts, window(sum, pieceBits, sum), sum)),
  );
  const resultChannel = channel && logic.register("result_channel", channel);
  const output = streamFrom(logic, resultValid, result, ...(resultChannel ? [resultChannel] : []));
  const gives = piecesOf(result.bits).map((from, k, { length }) => {
    const bits = k < length - 1 ? pieceBits : result.bits - from;
    const ends =
      k < length - 1 ? [] : [set(resultValid, HIGH), ...(resultChannel ? [set(resultChannel, channel)] : [])];
    return when(compare(control.gives, "==", k + 1), [
      set(sliceOf(result, from, bits), window(sum, 0, signed(bits))),
      ...ends,
    ]);
  });
  logic.assign(input.ready, and(not(full), not(clearing)));
  logic.clocked([
    when(moves(input), [set(full, HIGH), ...held.map((signal, k) => set(signal, input.data[k]))]),
    when(output.ready, [set(resultValid, LOW)]),
    when(advance, [
      ...(total
        ? [
            set(
              total,
              sumOf(
                products.map((product) => [1, product]),
                sum,
              ),
            ),
          ]
        : []),
      set(sum, plus(carried, total ?? products[0])),
      when(control.releases, [set(full, LOW)]),
      ...signs.map((sign, k) =>
        when(compare(control.keepsSign as Signal, "==", k + 1), [set(sign, bitOf(sum, pieceBits))]),
      ),
      ...gives,
    ]),
    when(or(RESET, clearing), [set(sum, constant(0, sum)), set(full, LOW), set(resultValid, LOW)]),
  ]);
  return output;
}
