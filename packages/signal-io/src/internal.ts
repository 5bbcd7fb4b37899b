// For the other Splinewire packages only. It may change in any release.

export { chooseChannels } from "./choose.ts";
export { FORMAT_NAMES, WRITTEN_ENDINGS } from "./formats.ts";
export { isPcmFile } from "./open.ts";
export { READ_OPTIONS, WRITE_OPTIONS } from "./option-table.ts";
export { readSource } from "./read.ts";
export { isSpiceRaw, readPlots } from "./spice/plots.ts";
export { linesOf, RUN_MARK } from "./table/lines.ts";
export { type PlainTable, readPlainTable } from "./table/plain.ts";
export { capitalized, decodeLoosely, printable, quoted } from "./text.ts";
export { chooseRun, findRuns } from "./timing/runs.ts";
export { findFormat, signalInParts } from "./write.ts";
