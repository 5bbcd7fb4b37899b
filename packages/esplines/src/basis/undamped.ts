import { type Complex, complex } from "@splinewire/signal";

/** Whether an analog pole is on the imaginary axis, but for the rounding that a root finder leaves. */
export const isUndamped = (pole: Complex): boolean => Math.abs(pole[0]) <= 1e-12 * complex.abs(pole);
