// For the other Splinewire packages only. It may change in any release.

export { besselI0 } from "./bessel-i0.ts";
export { bisect } from "./bisect.ts";
export { cancelRoots, tidied } from "./cancel.ts";
export { checkFilter } from "./checks.ts";
export { joinConjugates, pairConjugates } from "./conjugates.ts";
export { extremeGain, parabolaPeak } from "./mask/extremes.ts";
export { type GainCurve, gainCurve, mapCurve } from "./mask/gain-curve.ts";
export { bandsOf, type MaskBands } from "./mask/mask.ts";
export { measureCurve } from "./mask/measure.ts";
export { gainPlot, type LabeledMeasurement, verdictOf, withMask } from "./mask/plot.ts";
export { ROLL_OFF_OPTION } from "./option-table.ts";
export { FAMILIES, findFamily } from "./prototypes/families.ts";
export { rollOffOffer } from "./roll-off.ts";
export { aberthIteration } from "./roots.ts";
export { bitsOf, type Fraction, fraction, gcd, ofNumber, times, toDouble } from "./text/fraction.ts";
export { readFilter } from "./text/parse.ts";
export { quoted } from "./text/refuse.ts";
