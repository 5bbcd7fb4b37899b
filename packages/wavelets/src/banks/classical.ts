import { integerPolynomialRoots } from "@splinewire/core-filters";
import { type Complex, complex, type FilterBank, type FirFilter } from "@splinewire/signal";

/**
 * The zeros inside the unit circle of Daubechies' half-band filter with 2N zeros at z = -1, each with its conjugate.
 * They come in the order of the real parts of the roots in y = sin²(ω/2).
 */
function zeroGroups(moments: number): Complex[][] {
  const coefficients = [1n];
  for (let k = 1; k < moments; k++)
    coefficients.unshift((coefficients[0] * BigInt(moments - 1 + k)) / BigInt(k));
  return integerPolynomialRoots(coefficients.map((value) => [value, 0n]))
    .filter(([, im]) => im >= 0)
    .sort((a, b) => a[0] - b[0])
    .map((y) => {
      const middle = complex.sub(complex.ONE, complex.scale(y, 2));
      const half = complex.scale(complex.sqrt(complex.mul(y, complex.sub(y, complex.ONE))), 2);
      const [outer] = [complex.add(middle, half), complex.sub(middle, half)].sort(
        (a, b) => complex.abs(b) - complex.abs(a),
      );
      const zero = complex.inverse(outer);
      return y[1] === 0 ? [zero] : [zero, complex.conj(zero)];
    });
}

/** Low-pass taps that add up to √2. Multiplying the factors out would cancel, so this inverts their response. */
function lowPass(atNyquist: number, others: readonly Complex[]): number[] {
  const zeros = [...Array<Complex>(atNyquist).fill([-1, 0]), ...others];
  const length = zeros.length + 1;
  const turn = (k: number): Complex => complex.polar(1, (2 * Math.PI * (k % length)) / length);
  const responses = Array.from({ length }, (_, k) =>
    complex.product(
      zeros.map((zero) =>
        complex.div(complex.sub(complex.ONE, complex.div(zero, turn(k))), complex.sub(complex.ONE, zero)),
      ),
    ),
  );
  return responses.map(
    (_, n) =>
      (Math.SQRT2 * complex.sum(responses.map((value, k) => complex.mul(value, turn(k * n))))[0]) / length,
  );
}

/** From two low-pass filters of one even length, with PyWavelets' signs. */
function bankOf(name: string, analysis: readonly number[], synthesis: readonly number[]): FilterBank {
  const fir = (taps: readonly number[]): FirFilter => ({ taps, delay: 0, rate: 1 });
  const mirrored = (taps: readonly number[], flipped: number): FirFilter =>
    fir(taps.map((tap, k) => (k % 2 === flipped ? 0 - tap : tap)));
  return {
    name,
    analysis: [fir(analysis), mirrored(synthesis, 0)],
    synthesis: [fir(synthesis), mirrored(analysis, 1)],
    delay: analysis.length - 1,
  };
}

/** Which zero groups the customary symlets, from sym2 on, keep inside the unit circle and which they move outside. */
const SYMLET_SIDES =
  "i i io oi oio oii ioio iooi oioio iooii oioioi iioooi iiooioi iioooii oiiooioi ioooiiio oiooiioio iioioooii oioiiooioi".split(
    " ",
  );

export const MAX_DAUBECHIES = 38;
export const MAX_SYMLET = SYMLET_SIDES.length + 1;

export function orthogonalBank(name: string, moments: number, symlet = false): FilterBank {
  const zeros = zeroGroups(moments).flatMap((group, k) =>
    symlet && SYMLET_SIDES[moments - 2][k] === "o" ? group.map(complex.inverse) : group,
  );
  const taps = lowPass(moments, zeros);
  return bankOf(name, taps.toReversed(), taps);
}

/** Those that are not splines: each side's zeros at z = -1, and the zero group that goes to the synthesis side. */
const SHARED_ZEROS: Record<string, readonly number[] | undefined> = {
  "4.4": [4, 4, 0],
  "5.5": [6, 4, 0],
  "6.8": [6, 8, 1],
};
export const BIORTHOGONAL_ORDERS = [
  "1.1",
  "1.3",
  "1.5",
  "2.2",
  "2.4",
  "2.6",
  "2.8",
  "3.1",
  "3.3",
  "3.5",
  "3.7",
  "3.9",
  ...Object.keys(SHARED_ZEROS),
];

/** Cohen, Daubechies and Feauveau's banks. Up to order 3, the synthesis scaling function is a B-spline. */
export function biorthogonalBank(orders: string, reversed: boolean): FilterBank {
  const [back, forth, shared] = SHARED_ZEROS[orders] ?? orders.split(".").map(Number);
  const groups = zeroGroups((back + forth) / 2).map((group) => [...group, ...group.map(complex.inverse)]);
  const sides = [
    lowPass(forth, groups.filter((_, k) => k !== shared).flat()),
    lowPass(back, groups[shared] ?? []),
  ];
  const length = 2 * Math.ceil(Math.max(...sides.map((taps) => taps.length)) / 2);
  const [analysis, synthesis] = sides.map((taps, side) => {
    const lead = (side === 0 ? Math.ceil : Math.floor)((length - taps.length) / 2);
    return Array.from({ length }, (_, k) => taps[k - lead] ?? 0);
  });
  return reversed
    ? bankOf(`rbio${orders}`, synthesis.toReversed(), analysis.toReversed())
    : bankOf(`bior${orders}`, analysis, synthesis);
}
