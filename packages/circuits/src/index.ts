/**
 * An analog filter from the circuit that was built: from its SPICE netlist, or from its measured response.
 *
 * `analyzeNetlist` gives a netlist's exact zeros, poles and gain. `readResponse` reads a sweep, `estimateResponse` makes one
 * of two recordings, and `fitResponse` fits a stable filter to either. It takes bytes or text, and opens no file.
 *
 * - A filter is `H(s) = gain · ∏(s − zero) / ∏(s − pole)`, with roots in rad/s. A complex number is `[re, im]`.
 * - A result's `warnings` say what was assumed or is doubtful. They name options as the command line spells them.
 * - A refusal is a `SplinewireError`, with a `code` and a message fit to show.
 *
 * @packageDocumentation
 */
export { type FitOptions, type FittedFilter, fitResponse } from "./fit/fit.ts";
export { analyzeNetlist, type CircuitFilter, type NetlistOptions } from "./netlist/analyze.ts";
export type { ReplacedOpAmp } from "./netlist/op-amps.ts";
export type { PartSensitivity } from "./nodal/sensitivity.ts";
export type { FrequencyUnit } from "./response/columns.ts";
export { type ResponseOptions, readResponse } from "./response/read.ts";
export { estimateResponse } from "./response/recordings.ts";
export type { MeasuredResponse } from "./response/response.ts";
export type { ColumnForm } from "./response/table.ts";
