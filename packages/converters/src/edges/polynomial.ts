// Polynomials on [0, 1], as coefficients from the lowest power up.

export function polynomialAt(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

export const derivativeOf = (coefficients: Float64Array): Float64Array =>
  coefficients.subarray(1).map((value, k) => (k + 1) * value);

/** Where a polynomial passes through a level, in ascending order. Between its turning points it can do so only once. */
export function crossings(coefficients: Float64Array, level: number): number[] {
  let swing = 0;
  for (let k = 1; k < coefficients.length; k++) swing += Math.abs(coefficients[k]);
  if (Math.abs(coefficients[0] - level) >= swing) return [];
  const isAbove = (x: number): boolean => polynomialAt(coefficients, x) > level;
  const ends = [0, ...crossings(derivativeOf(coefficients), 0), 1];
  const found: number[] = [];
  for (let k = 1; k < ends.length; k++) {
    let [low, high] = [ends[k - 1], ends[k]];
    const rises = isAbove(high);
    if (rises === isAbove(low)) continue;
    while (high - low > Number.EPSILON) {
      const middle = (low + high) / 2;
      if (isAbove(middle) === rises) high = middle;
      else low = middle;
    }
    found.push(high);
  }
  return found;
}
