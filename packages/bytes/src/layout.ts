/**
 * How many elements an array of this shape has.
 * @internal
 */
export const elementCount = (shape: readonly number[]): number =>
  shape.reduce((count, length) => count * length, 1);

/** Fills `values` with one sample of each channel in turn, and returns it. It must have room for all of them. */
export function interleave<Values extends Float32Array | Float64Array>(
  channels: readonly ArrayLike<number>[],
  values: Values,
): Values {
  const count = channels.length;
  if (count === 1) values.set(channels[0]);
  else if (count === 2) {
    const [left, right] = channels;
    for (let n = 0; n < left.length; n++) {
      values[2 * n] = left[n];
      values[2 * n + 1] = right[n];
    }
  } else
    for (let channel = 0; channel < count; channel++) {
      const samples = channels[channel];
      for (let n = 0; n < samples.length; n++) values[n * count + channel] = samples[n];
    }
  return values;
}
