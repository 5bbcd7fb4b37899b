// Long multiplication by columns, as in Comba, "Exponentiation Cryptosystems on the IBM PC", 1990. The accumulator adds up one
// column of products, gives a piece of the result, and keeps the carry, so it stays narrow however wide the words are.
//
// A word's top piece is signed, and as wide as the multiplier. Its others are unsigned, and one bit narrower.
import type { Term } from "../structure/structure.ts";
import type { Sum } from "./sums.ts";

/** One piece of a signal, `lag` samples ago. */
export interface Piece {
  readonly signal: string;
  readonly piece: number;
  readonly lag: number;
}

/** What one multiplier does in one clock. */
export interface Multiplication {
  /** A stored piece, the number of a piece of the input port, or nothing for the number 1. */
  readonly operand?: Piece | number;
  readonly coefficient: number | Piece;
  readonly when?: Term["when"];
}

export const pieceCount = (bits: number, pieceBits: number): number =>
  Math.max(1, Math.ceil((bits - 1) / pieceBits));

/** From the lowest column to that of the result's top piece. */
export function columnsOf(
  { terms, shift, bits }: Sum,
  bitsOf: (signal: string) => number,
  pieceBits: number,
): Multiplication[][] {
  const top = shift / pieceBits + pieceCount(bits, pieceBits) - 1;
  const columns = Array.from({ length: top + 1 }, (): Multiplication[] => []);
  const piecesOf = (signal: string, lag = 0): Piece[] =>
    Array.from({ length: pieceCount(bitsOf(signal), pieceBits) }, (_, piece) => ({ signal, piece, lag }));
  const radix = BigInt(pieceBits);
  for (const { gain, source, factor, when } of terms)
    for (const operand of source ? piecesOf(source.signal, source.lag) : [undefined]) {
      const place = operand?.piece ?? 0;
      if (factor) {
        for (const coefficient of piecesOf(factor))
          columns[place + coefficient.piece].push({ operand, coefficient, when });
        continue;
      }
      let rest = gain << (BigInt(place) * radix);
      for (let column = 0; column <= top && rest !== 0n; column++) {
        // The result fits, so whatever lies above the top piece cancels, and is left out.
        const whole = BigInt.asIntN(pieceBits + 1, rest);
        const digit = column === top || whole === rest ? whole : BigInt.asIntN(pieceBits, rest);
        if (digit !== 0n) columns[column].push({ operand, coefficient: Number(digit), when });
        rest = (rest - digit) >> radix;
      }
    }
  return columns;
}

/** The accumulator's width: what the fullest column can reach, with its carry. */
export function accumulatorBitsFor(columns: readonly Multiplication[][], pieceBits: number): number {
  const unit = 2 ** pieceBits;
  let [carry, most] = [0, 0];
  for (const column of columns) {
    const sum = column.reduce(
      (total, { operand, coefficient }) =>
        total +
        (operand === undefined ? 1 : unit) * (typeof coefficient === "number" ? Math.abs(coefficient) : unit),
      carry,
    );
    most = Math.max(most, sum);
    carry = sum / unit + 1;
  }
  return Math.max(2 * (pieceBits + 1), Math.ceil(Math.log2(1.001 * most + 1)) + 1);
}
