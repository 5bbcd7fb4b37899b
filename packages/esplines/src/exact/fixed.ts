// Complex fixed point on BigInt. Design needs hundreds of bits but only sums and products, and
// decimal libraries are too slow at those to follow a slider.
import { type BigComplex, bigFromNumber, bigToComplex } from "@splinewire/core-filters";
import type { Complex } from "@splinewire/signal";

export const BIG_ZERO: BigComplex = [0n, 0n];

export const bigAdd = (a: BigComplex, b: BigComplex): BigComplex => [a[0] + b[0], a[1] + b[1]];
export const bigSub = (a: BigComplex, b: BigComplex): BigComplex => [a[0] - b[0], a[1] - b[1]];
export const bigConj = (z: BigComplex): BigComplex => [z[0], -z[1]];
export const bigDivide = (z: BigComplex, whole: bigint): BigComplex => [z[0] / whole, z[1] / whole];

export class Fixed {
  readonly bits: number;
  readonly one: BigComplex;
  readonly #shift: bigint;

  constructor(bits: number) {
    this.bits = Math.ceil(bits);
    this.#shift = BigInt(this.bits);
    this.one = [1n << this.#shift, 0n];
  }

  from([re, im]: Complex): BigComplex {
    return [bigFromNumber(re, this.bits), bigFromNumber(im, this.bits)];
  }

  toComplex(z: BigComplex): Complex {
    return bigToComplex(z, this.bits);
  }

  mul(a: BigComplex, b: BigComplex): BigComplex {
    return [(a[0] * b[0] - a[1] * b[1]) >> this.#shift, (a[0] * b[1] + a[1] * b[0]) >> this.#shift];
  }

  /** The sum of `a[k] * b(k)` from k = `first` to the end of `a`, rounded once. */
  dot(a: readonly BigComplex[], b: (index: number) => BigComplex, first = 0): BigComplex {
    let re = 0n;
    let im = 0n;
    for (let k = first; k < a.length; k++) {
      const [x, y] = b(k);
      re += a[k][0] * x - a[k][1] * y;
      im += a[k][0] * y + a[k][1] * x;
    }
    return [re >> this.#shift, im >> this.#shift];
  }
}
