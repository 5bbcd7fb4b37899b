// Reads lines that hold only plain numbers, such as `-1.5e-3`, each to the nearest double.

/** Powers of ten from -MOST_POWER up, each as two doubles whose sum has 106 bits. */
const MOST_POWER = 280;
const TWO_TO_53: u64 = 9007199254740992;
/** Nineteen digits always fit in 64 bits. */
const MOST_DIGITS = 19;

/** The upper half of a double's bits, so that products of halves are exact: Dekker, "A floating-point technique for extending the available precision" (1971). */
function upperHalf(x: f64): f64 {
  const scaled = 134217729.0 * x;
  return scaled - (scaled - x);
}

/** `digits` times a power of ten, rounded correctly, or NaN if it is too near a tie to tell. */
function scaled(digits: u64, exponent: i32, truncated: bool, powers: usize): f64 {
  if (abs(exponent) > MOST_POWER) return digits === 0 ? 0 : NaN;
  const power = powers + 16 * (MOST_POWER + exponent);
  const high = <f64>(digits & ~2047);
  const sum = high + <f64>(digits & 2047);
  const rest = <f64>(digits & 2047) - (sum - high);
  const factor = load<f64>(power);
  const product = sum * factor;
  const a = upperHalf(sum);
  const b = upperHalf(factor);
  const error = a * b - product + a * (factor - b) + (sum - a) * b + (sum - a) * (factor - b);
  const low = error + (sum * load<f64>(power, 8) + rest * factor);
  const doubt = product * (truncated ? 2e-18 : 1e-29);
  return product + (low + doubt) === product + (low - doubt) ? product + low : NaN;
}

/** What `readRows` found: where it stopped, and how many cells it left as NaN. */
const STOP = 0;
const UNDECIDED = 4;
/** Then a byte for each column, with these bits for its decimal marks. */
const MARKS = 16;
const SURE_MARK: u8 = 1;
/** As in `1,234`. */
const DOUBTFUL_MARK: u8 = 2;

const SPACE = 32;
const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LOWER_E = 101;

function digitAt(at: usize): u32 {
  return <u32>load<u8>(at) - ZERO;
}

/**
 * Reads lines until `end`, which follows a line feed, or until one is anything but `columns` numbers. It gives their
 * count. Column k goes to `values + k * stride`, and each line's offset from `from` to `starts`. A `separator` of a
 * space stands for any spaces and tabs. A line may end in the separator.
 */
export function readRows(
  from: usize,
  end: usize,
  columns: i32,
  separator: u32,
  mark: u32,
  values: usize,
  stride: usize,
  starts: usize,
  powers: usize,
  found: usize,
): i32 {
  let rows = 0;
  let line = from;
  let undecided = 0;
  for (; line < end; rows++) {
    let at = line;
    let column = 0;
    for (; column < columns; column++) {
      while (load<u8>(at) === SPACE || (separator === SPACE && load<u8>(at) === TAB)) at++;
      const sign = load<u8>(at);
      if (sign === MINUS || sign === PLUS) at++;
      const first = at;
      let digits: u64 = 0;
      let exponent = 0;
      for (; digitAt(at) < 10; at++) digits = 10 * digits + digitAt(at);
      const whole = <i32>(at - first);
      const hasMark = load<u8>(at) === mark;
      if (hasMark) {
        for (at++; digitAt(at) < 10; at++) digits = 10 * digits + digitAt(at);
        exponent = whole + 1 - <i32>(at - first);
      }
      const decimals = -exponent;
      // A comma needs digits on both sides.
      if (whole + decimals === 0 || (hasMark && mark !== 46 && (whole === 0 || decimals === 0))) break;
      let truncated = false;
      if (whole + decimals > MOST_DIGITS) {
        if (whole + decimals > 300) break;
        digits = 0;
        for (let k = first, kept = 0; k < at; k++) {
          if (digitAt(k) > 9) continue;
          if (kept < MOST_DIGITS) {
            digits = 10 * digits + digitAt(k);
            if (digits > 0) kept++;
          } else {
            exponent++;
            truncated = truncated || digitAt(k) > 0;
          }
        }
      }
      const hasExponent = (load<u8>(at) | 32) === LOWER_E;
      if (hasExponent) {
        const powerSign = load<u8>(++at);
        if (powerSign === MINUS || powerSign === PLUS) at++;
        if (digitAt(at) > 9) break;
        let power = 0;
        for (; digitAt(at) < 10; at++) power = min(99999, 10 * power + <i32>digitAt(at));
        exponent += powerSign === MINUS ? -power : power;
      }
      // Such an integer may be rounded, which calls for a warning.
      if (!hasMark && !hasExponent && digits >= TWO_TO_53) break;
      if (hasMark) {
        const isDoubtful = decimals === 3 && whole > 0 && whole < 4 && digitAt(first) > 0 && !hasExponent;
        store<u8>(
          found + column,
          load<u8>(found + column, MARKS) | (isDoubtful ? DOUBTFUL_MARK : SURE_MARK),
          MARKS,
        );
      }
      let value: f64;
      if (digits < TWO_TO_53 && <u32>(exponent + 22) <= 44) {
        // Both are exact, so one operation rounds correctly: Clinger, "How to read floating point numbers accurately" (1990).
        const power = load<f64>(powers + 16 * (MOST_POWER + abs(exponent)));
        value = exponent < 0 ? <f64>(<i64>digits) / power : <f64>(<i64>digits) * power;
      } else {
        value = scaled(digits, exponent, truncated, powers);
        undecided += <i32>!(value >= 0);
      }
      store<u64>(
        values + column * stride + 8 * rows,
        reinterpret<u64>(value) | ((<u64>(sign === MINUS)) << 63),
      );

      const after = at;
      while (load<u8>(at) === SPACE || (separator === SPACE && load<u8>(at) === TAB)) at++;
      if (load<u8>(at) === separator) at++;
      else if (column + 1 < columns && (separator !== SPACE || at === after)) break;
    }
    if (load<u8>(at) === RETURN) at++;
    if (column < columns || load<u8>(at) !== LINE_FEED) break;
    store<i32>(starts + 4 * rows, line - from);
    line = at + 1;
  }
  store<i32>(found, line - from, STOP);
  store<i32>(found, undecided, UNDECIDED);
  return rows;
}
