// For the other Splinewire packages only. It may change in any release.
export {
  DELAY_OPTIONS,
  PREFILTER_ALGORITHMS,
  RESAMPLE_OPTIONS,
  WARP_OPTIONS,
  ZOOM_OPTIONS,
} from "./option-table.ts";
export { rasterWarp } from "./raster/warp.ts";
export { rasterZoom } from "./raster/zoom.ts";
