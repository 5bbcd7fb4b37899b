// The sums of an FIR filter for a block of samples. Several outputs are made at once, so that each tap and each sample is loaded
// once for all of them.
import { indent, joinLines, wrapList } from "../text/comments.ts";

export interface TapLoop {
  /** For lags that rise by one from the first, as C literals. */
  readonly taps: readonly string[];
  readonly firstLag: number;
  readonly types: { readonly sample: string; readonly tap: string; readonly sum: string };
  /** How many outputs are made at once, and how many taps each turn of the loop takes. They suit a Cortex-M4's registers. */
  readonly lanes: number;
  readonly stride: number;
}

/** Defines `sum_taps(x, sums, count)`, where `x[-k]` is the input k samples before the block. Each sum adds its terms in the same order. */
export function tapLoopText({ taps, firstLag, types, lanes, stride }: TapLoop): string {
  const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
  const whole = taps.length - (taps.length % stride);
  const widened = types.sum === types.tap ? "" : `(${types.sum})`;
  const products = (count: number): string[] =>
    range(count).map((k) =>
      range(lanes)
        .map((lane) => `s${lane} += ${widened}c[${k}] * p[${lane - k}];`)
        .join(" "),
    );
  const start = `const ${types.sample} *p = x + i${firstLag > 0 ? ` - ${firstLag}` : ""};`;
  return joinLines(
    [`static const ${types.tap} taps[${taps.length}] = {`, ...indent(wrapList(taps)), "};", ""],
    "// Several outputs at once, so that each tap and each sample is loaded once for all of them.",
    `static void sum_taps(const ${types.sample} *x, ${types.sum} *sums, ptrdiff_t count) {`,
    indent([
      "ptrdiff_t i = 0;",
      `for (; i + ${lanes} <= count; i += ${lanes}) {`,
      ...indent([
        start,
        `const ${types.tap} *c = taps;`,
        `${types.sum} ${range(lanes)
          .map((lane) => `s${lane} = 0`)
          .join(", ")};`,
        ...(whole > 0
          ? [
              `for (; c < taps + ${whole}; c += ${stride}, p -= ${stride}) {`,
              ...indent(products(stride)),
              "}",
            ]
          : []),
        ...products(taps.length - whole),
        range(lanes)
          .map((lane) => `sums[i + ${lane}] = s${lane};`)
          .join(" "),
      ]),
      "}",
      "for (; i < count; i++) {",
      ...indent([
        start,
        `${types.sum} s = 0;`,
        `for (ptrdiff_t k = 0; k < ${taps.length}; k++) s += ${widened}taps[k] * p[-k];`,
        "sums[i] = s;",
      ]),
      "}",
    ]),
    "}",
  );
}
