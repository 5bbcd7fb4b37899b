// Vectors have an even length, and matrices are stored by rows.

export function dot(a: usize, b: usize, bytes: usize): v128 {
  let sum = f64x2.splat(0);
  for (let k: usize = 0; k < bytes; k += 16)
    sum = f64x2.add(sum, f64x2.mul(v128.load(a + k), v128.load(b + k)));
  return sum;
}

/** The sums of the lanes of `a` and of `b`. */
function sums(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

/** result = matrix * vector + drive * window, two rows at a time. */
export function multiply(
  result: usize,
  matrix: usize,
  vector: usize,
  bytes: usize,
  drive: usize,
  window: usize,
  windowBytes: usize,
): void {
  for (let row: usize = 0; row < bytes; row += 16) {
    const upper = f64x2.add(dot(matrix, vector, bytes), dot(drive, window, windowBytes));
    const lower = f64x2.add(
      dot(matrix + bytes, vector, bytes),
      dot(drive + windowBytes, window, windowBytes),
    );
    v128.store(result + row, sums(upper, lower));
    matrix += 2 * bytes;
    drive += 2 * windowBytes;
  }
}

export function copy(to: usize, from: usize, bytes: usize): void {
  for (let k: usize = 0; k < bytes; k += 16) v128.store(to + k, v128.load(from + k));
}
