/** `[re, im]`, in memory as in JSON. */
export type Complex = readonly [re: number, im: number];
export type ComplexLike = Complex | number;

export const ZERO: Complex = [0, 0];
export const ONE: Complex = [1, 0];

export const from = (z: ComplexLike): Complex => (typeof z === "number" ? [z, 0] : z);
export const polar = (radius: number, angle: number): Complex => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
];
export const add = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
export const sub = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
export const mul = (a: Complex, b: Complex): Complex => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0],
];
export const scale = (z: Complex, factor: number): Complex => [z[0] * factor, z[1] * factor];
// Subtracting from 0 keeps negative zeros out of roots, where they would flip a branch cut.
export const neg = (z: Complex): Complex => [0 - z[0], 0 - z[1]];
export const conj = (z: Complex): Complex => [z[0], 0 - z[1]];
export const abs = (z: Complex): number => Math.hypot(z[0], z[1]);
export const arg = (z: Complex): number => Math.atan2(z[1], z[0]);
export const distance = (a: Complex, b: Complex): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const equal = (a: Complex, b: Complex): boolean => a[0] === b[0] && a[1] === b[1];
export const exp = (z: Complex): Complex => polar(Math.exp(z[0]), z[1]);
export const log = (z: Complex): Complex => [Math.log(abs(z)), arg(z)];
export const sum = (terms: readonly Complex[]): Complex => terms.reduce(add, ZERO);
export const product = (factors: readonly Complex[]): Complex => factors.reduce(mul, ONE);

/** Smith's method, which squares nothing and so does not overflow early. */
export function div(a: Complex, b: Complex): Complex {
  if (Math.abs(b[0]) >= Math.abs(b[1])) {
    const ratio = b[1] / b[0];
    const size = b[0] + b[1] * ratio;
    return [(a[0] + a[1] * ratio) / size, (a[1] - a[0] * ratio) / size];
  }
  const ratio = b[0] / b[1];
  const size = b[0] * ratio + b[1];
  return [(a[0] * ratio + a[1]) / size, (a[1] * ratio - a[0]) / size];
}

export const inverse = (z: Complex): Complex => div(ONE, z);

/** The root with a real part of zero or more. */
export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((abs(z) + Math.abs(z[0])) / 2);
  if (larger === 0) return ZERO;
  const smaller = Math.abs(z[1]) / (2 * larger);
  const sign = z[1] < 0 ? -1 : 1;
  return z[0] >= 0 ? [larger, sign * smaller] : [smaller, sign * larger];
}
