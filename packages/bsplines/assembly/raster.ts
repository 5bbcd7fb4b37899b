// Splines of 8-bit pictures. A pixel is one vector of four singles: up to three colours, and opacity last.
// Whole tiles are done here, since JavaScript would spend longer in compiling such loops than they take to run.
export { filterBlock, findSpans, unpackAndFilter } from "./raster/prefilter";
export { projectRow, sampleRows, shrinkGroup } from "./raster/shrink";
export { warpTile } from "./raster/warp";
