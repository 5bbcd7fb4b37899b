// Arithmetic modulo primes below 2^26, where a difference of two products is still exact in a double.

const PRIMES: number[] = [];

/** The primes in falling order from 2^26. */
export function primeAt(index: number): number {
  for (let candidate = (PRIMES.at(-1) ?? 2 ** 26 + 1) - 2; PRIMES.length <= index; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) PRIMES.push(candidate);
  }
  return PRIMES[index];
}

/** Adding and taking away this number rounds a double to a whole number, sooner than `Math.round` does. */
const ROUNDER = 1.5 * 2 ** 52;

/** The remainder from about −prime/2 to prime/2. `reciprocal` is 1/prime. */
export const reduced = (value: number, prime: number, reciprocal: number): number =>
  value - (value * reciprocal + ROUNDER - ROUNDER) * prime;

/** By Euclid's algorithm, for a value that is not a multiple of the prime. */
export function inverseModulo(value: number, prime: number): number {
  let remainder = prime;
  let next = value < 0 ? value + prime : value;
  let factor = 0;
  let nextFactor = 1;
  while (next !== 0) {
    const quotient = Math.floor(remainder / next);
    const rest = remainder - quotient * next;
    const restFactor = factor - quotient * nextFactor;
    remainder = next;
    next = rest;
    factor = nextFactor;
    nextFactor = restFactor;
  }
  return factor;
}

/** Turns a polynomial's values at `first`, `first + 1`… into its coefficients, lowest power first, by Newton's form. */
export function interpolateModulo(values: Float64Array, first: number, prime: number): void {
  const reciprocal = 1 / prime;
  const degree = values.length - 1;
  for (let order = 1; order <= degree; order++) {
    const scale = inverseModulo(order, prime);
    for (let k = degree; k >= order; k--)
      values[k] = reduced((values[k] - values[k - 1]) * scale, prime, reciprocal);
  }
  for (let point = degree - 1; point >= 0; point--)
    for (let k = point; k < degree; k++)
      values[k] = reduced(values[k] - (first + point) * values[k + 1], prime, reciprocal);
}
