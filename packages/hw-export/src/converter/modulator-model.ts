import { type ModulatorBlock, QUANTIZER_BITS } from "./blocks.ts";

export interface ModulatorRun {
  /** Each counts the levels from 0. */
  readonly codes: Float64Array;
  /** Each integrator's largest size, in its own last bits. */
  readonly peaks: readonly number[];
  readonly overflows: number;
}

/** The bit-true model. Its words have under 53 bits, so doubles hold them exactly. */
export function runModulator(
  { levels, error, integrators }: ModulatorBlock,
  input: ArrayLike<number>,
): ModulatorRun {
  const count = integrators.length;
  // The error follows the integrators.
  const [state, old] = [0, 1].map(() => new Float64Array(count + 1));
  const peaks = integrators.map(() => 0);
  const plans = integrators.map(({ terms, bits, isSecond }) => ({
    limit: 2 ** (bits - 1),
    from: isSecond ? state : old,
    terms: terms.map(({ source, shift, sign }) => ({
      place: source === "error" ? count : source,
      scale: 2 ** shift,
      sign,
    })),
  }));
  const [fromInput, fromLast] = [error, integrators[count - 1]].map(
    ({ exponent }) => 2 ** (exponent + QUANTIZER_BITS),
  );
  const [half, unit] = [2 ** QUANTIZER_BITS, 2 ** -error.exponent];
  const codes = new Float64Array(input.length);
  let overflows = 0;
  for (let n = 0; n < input.length; n++) {
    const scaled = input[n] * (levels - 1);
    const seen = Math.floor(scaled * fromInput) + Math.floor(state[count - 1] * fromLast);
    codes[n] = Math.max(0, Math.min(levels - 1, Math.floor((seen + levels * half) / (2 * half))));
    state[count] = scaled - (2 * codes[n] - (levels - 1)) * unit;
    old.set(state);
    for (let k = 0; k < count; k++) {
      const { limit, from, terms } = plans[k];
      let sum = state[k];
      for (const { place, scale, sign } of terms) sum += sign * Math.floor(from[place] * scale);
      state[k] = Math.max(-limit, Math.min(limit - 1, sum));
      if (state[k] !== sum) overflows++;
      peaks[k] = Math.max(peaks[k], Math.abs(sum));
    }
  }
  return { codes, peaks, overflows };
}
