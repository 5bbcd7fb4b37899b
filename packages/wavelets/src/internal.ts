// For the other Splinewire packages only. It may change in any release.
export { COMPRESS_OPTIONS, DEFAULT_WAVELETS, DENOISE_OPTIONS } from "./option-table.ts";
export { lineDenoiser } from "./processing/denoise.ts";
