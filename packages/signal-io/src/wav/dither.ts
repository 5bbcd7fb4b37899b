/** Triangular noise of ±1 step, which frees the rounding error's mean and power from the signal. It is repeatable. */
export function triangularDither(): () => number {
  let state = 0x2545f491;
  // Marsaglia's 32-bit xorshift.
  const uniform = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return () => uniform() - uniform();
}
