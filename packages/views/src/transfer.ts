import { type Filter, isCausal, isDiscrete, sectionNumerator, toSections } from "@splinewire/core-filters";
import { type Complex, formatComplex, formatQuantity } from "@splinewire/signal";

/** A filter, written out. */
export interface FilterText {
  /** The transfer function in TeX, to five digits: the gain and delay, then each section. A long one is cut short. */
  readonly factors: readonly string[];
  /** Text with every digit, under the keys `JSON`, `SciPy` and `MATLAB`. */
  readonly copies: Readonly<Record<string, string>>;
}

const MAX_TERMS = 12;
const MAX_FACTORS = 17;

const texNumber = (value: number): string =>
  (Math.abs(value) >= 1e5 ? value.toExponential(4) : formatQuantity(value, "", 5)).replace(
    /\.?0*e\+?(-?\d+)$/,
    "{\\cdot}10^{$1}",
  );

function texSum(coefficients: readonly number[], power: (k: number) => string): string {
  const terms = coefficients.map((coefficient, k) => {
    const size = texNumber(Math.abs(coefficient));
    return coefficient === 0
      ? ""
      : `${coefficient < 0 ? "-" : "+"}${size === "1" && power(k) ? "" : size}${power(k) && `\\,${power(k)}`}`;
  });
  return terms.join("").replace(/^\+/, "") || "0";
}

const delayBy = (samples: number): string => (samples === 0 ? "" : `z^{${-samples}}`);

/** The real polynomial of up to two roots, from its highest power down. */
const polynomialOf = (roots: readonly Complex[]): number[] =>
  sectionNumerator(roots, 0).slice(2 - roots.length);

function firText({ taps, delay, rate }: Extract<Filter, { taps: unknown }>): FilterText {
  const terms = taps
    .slice(0, MAX_TERMS)
    .map((tap, k) => texSum([tap], () => delayBy(k + delay)).replace(/^(?!-)/, k ? "+" : ""));
  const note = `${rate} Hz, delayed by ${delay} samples`;
  return {
    factors: ["H(z) =", ...terms, ...(taps.length > MAX_TERMS ? ["+\\dots"] : [])],
    copies: {
      JSON: JSON.stringify({ taps, delay, rate }),
      SciPy: `b = [${taps.join(", ")}]  # ${note}\n`,
      MATLAB: `b = [${taps.join(", ")}];  % ${note}\n`,
    },
  };
}

/**
 * Writes an analog or IIR filter as zeros, poles, gain and second-order sections, and an FIR filter as its
 * taps.
 * @example
 * ```js
 * import { firFilter } from "@splinewire/core-filters";
 * import { filterText } from "@splinewire/views";
 *
 * console.log(filterText(firFilter([0.5, 0.5], { rate: 48e3 })).copies.JSON); // {"taps":[0.5,0.5],"delay":0,"rate":48000}
 * ```
 */
export function filterText(filter: Filter): FilterText {
  if ("taps" in filter) return firText(filter);
  const { zeros, poles, gain } = filter;
  const timing = isDiscrete(filter)
    ? { delay: filter.delay, rate: filter.rate, causalRadius: filter.causalRadius }
    : undefined;
  const sections = toSections(filter, timing ? "z" : "s").map((section) =>
    [section.zeros, section.poles].map(polynomialOf),
  );
  const tex = (coefficients: readonly number[]): string =>
    texSum(coefficients, timing ? delayBy : (k) => ["", "s", "s^2"][coefficients.length - 1 - k]);
  const factors = [
    `H(${timing ? "z" : "s"}) = ${texNumber(gain)}\\,${delayBy(timing?.delay ?? 0)}`,
    ...sections.map(
      ([numerator, denominator]) =>
        `\\cdot ${denominator.length > 1 ? `\\dfrac{${tex(numerator)}}{${tex(denominator)}}` : `(${tex(numerator)})`}`,
    ),
  ];

  // Digital rows are in rising powers of 1/z, and analog ones in falling powers of s. The first has the gain.
  const padded = (coefficients: readonly number[]): number[] =>
    timing ? [...coefficients, 0, 0].slice(0, 3) : [0, 0, ...coefficients].slice(-3);
  const rows = (sections.length > 0 ? sections : [[[1], [1]]]).map(([numerator, denominator], k) =>
    [
      ...padded(numerator).map((coefficient) => (k === 0 ? gain * coefficient : coefficient)),
      ...padded(denominator),
    ].join(", "),
  );
  const [z, p] = [zeros, poles].map((roots) => roots.map((root) => formatComplex(root)));
  const border = timing?.causalRadius ? `a radius of ${timing.causalRadius}` : "the unit circle";
  const anticausalNote =
    isDiscrete(filter) && !isCausal(filter) ? `. Poles outside ${border} run backwards in time` : "";
  const note = timing
    ? `${timing.rate} Hz, delayed by ${timing.delay} samples${anticausalNote}`
    : "Analog, in rad/s";
  return {
    factors: factors.length > MAX_FACTORS ? [...factors.slice(0, MAX_FACTORS - 1), "\\cdots"] : factors,
    copies: {
      JSON: JSON.stringify({ zeros, poles, gain, ...timing }),
      SciPy: `# ${note}\nz = [${z.join(", ")}]\np = [${p.join(", ")}]\nk = ${gain}\nsos = [\n${rows.map((row) => `    [${row}],\n`).join("")}]\n`,
      MATLAB: `% ${note}\nz = [${z.join("; ")}];\np = [${p.join("; ")}];\nk = ${gain};\nsos = [\n${rows.map((row) => `    ${row}\n`).join("")}];\n`,
    },
  };
}
