/**
 * Turns filters into C, Verilog, VHDL and SPICE with self-checking test benches, and models fixed point bit for bit.
 * Start with `exportDesign` for a digital filter, and `exportSpice` for an analog one. To try fixed point first, use
 * `realize` and `simulateFixedPoint`.
 *
 * - A digital filter is `{ zeros, poles, gain, delay, rate }`, for `gain · z^−delay · ∏(1 − zero/z) / ∏(1 − pole/z)`, or
 *   an FIR filter `{ taps, delay, rate }`. A root is `[re, im]`, `delay` is in samples, and `rate` in hertz.
 * - An analog filter is `{ zeros, poles, gain }`, for `gain · ∏(s − zero) / ∏(s − pole)` in rad/s.
 * - Poles outside the unit circle are anticausal. FIR taps stand in for them, so the output is late by a look-ahead.
 * - In fixed point, full scale is ±1, and an LSB is the output's last bit.
 * - A refusal is a `SplinewireError`, with a `code` and a message fit to show.
 *
 * @packageDocumentation
 */

export type { Converter, Modulator } from "./converter/converter.ts";
export { type Realisation, realise } from "./deprecated.ts";
export {
  type DigitalTarget,
  type Exported,
  type ExportOptions,
  exportDesign,
  exportSpice,
  FIXED_POINT_OPTIONS,
} from "./export.ts";
export { type ReportFigure, reportFigures } from "./figures.ts";
export type { Circuit, Overflow, Rounding } from "./fixed/circuit.ts";
export {
  findLimitCycle,
  type LimitCycle,
  type Run,
  runCircuit,
  type Simulation,
  simulateFixedPoint,
} from "./fixed/model.ts";
export { type FixedPointOptions, type Realization, realize } from "./fixed/realize.ts";
export { DIGITAL_TARGETS } from "./option-table.ts";
export type { Report, TableReport } from "./report.ts";
export type { SpiceOptions } from "./spice/circuit.ts";
export { type TransientOptions, transientDeck } from "./spice/netlist.ts";
export type { Design } from "./structure/build.ts";
export type { Scaling } from "./structure/headroom.ts";
export type { Files, Naming } from "./text/comments.ts";
export { reportWarnings } from "./warnings.ts";
