// For the other Splinewire packages only. It may change in any release.
export { FORMATS, formatNames } from "./formats.ts";
export { READ_OPTIONS } from "./option-table.ts";
export { openRaster } from "./read.ts";
export { isRasterFormat, writeRaster } from "./write-raster.ts";
