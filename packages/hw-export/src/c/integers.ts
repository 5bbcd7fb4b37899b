// The C that fixed-point code is made of.

export const typeFor = (bits: number): string => `int${[8, 16, 32, 64].find((width) => width >= bits)}_t`;

const SATURATE = `static inline int64_t saturate(int64_t value, int bits) {
  const int64_t limit = INT64_C(1) << (bits - 1);
  return value >= limit ? limit - 1 : value < -limit ? -limit : value;
}
`;

const WRAP = `static inline int64_t wrap(int64_t value, int bits) {
  const uint64_t limit = UINT64_C(1) << (bits - 1);
  return (int64_t)(((uint64_t)value + limit) & (2 * limit - 1)) - (int64_t)limit;
}
`;

const FLOOR_SHIFT = `// C leaves the right shift of a negative number to the compiler.
static inline int64_t floor_shift(int64_t value, int shift) {
  return value < 0 ? ~(~value >> shift) : value >> shift;
}
`;

const WIDE = `// A 128-bit sum in two's complement.
typedef struct {
  uint64_t high, low;
} wide;

static inline void accumulate(wide *sum, int64_t a, int64_t b) {
  const uint64_t u = (uint64_t)a, v = (uint64_t)b, half = 0xffffffffu;
  const uint64_t inner = (u >> 32) * (v & half) + ((u & half) * (v & half) >> 32);
  const uint64_t middle = (u & half) * (v >> 32) + (inner & half);
  sum->high += (u >> 32) * (v >> 32) + (inner >> 32) + (middle >> 32) - (a < 0 ? v : 0) - (b < 0 ? u : 0);
  sum->low += u * v;
  sum->high += sum->low < u * v;
}

static inline int64_t to_signed(uint64_t value) {
  return value >> 63 ? -(int64_t)~value - 1 : (int64_t)value;
}

// The sum over 2^shift, rounded down. If that passes 63 bits, its sign and its low 62 bits are kept.
static inline int64_t floor_wide(wide sum, int shift) {
  const int64_t high = to_signed(sum.high);
  if (shift >= 64) return floor_shift(high, shift - 64);
  const int64_t low = to_signed(shift ? sum.low >> shift | sum.high << (64 - shift) : sum.low);
  if (floor_shift(high, shift) == (low < 0 ? -1 : 0)) return low;
  const int64_t top = INT64_C(1) << 62, kept = low & (top - 1);
  return high < 0 ? kept - top - top : kept + top;
}
`;

export const constant = (value: bigint): string => (value < 0n ? `-INT64_C(${-value})` : `INT64_C(${value})`);

/** The helpers that some code calls. */
export const integerHelpers = (code: string): string[] =>
  Object.entries({ "saturate(": SATURATE, "wrap(": WRAP, floor_: FLOOR_SHIFT, "accumulate(": WIDE }).flatMap(
    ([call, text]) => (code.includes(call) ? text : []),
  );
