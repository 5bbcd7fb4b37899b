// Ways to look at results. They run in Node and in the editor's worker, so they use no built-ins.
export { audioOf } from "./audio.ts";
export { type Preview, previewOf } from "./preview.ts";
export { paneToPng, reportHtml } from "./report.ts";
export { type FilterText, filterText } from "./transfer.ts";
export { captionOf, inspectValue, type WireValue } from "./wires.ts";
