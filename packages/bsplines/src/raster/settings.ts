import { type Settings, type SplineOptions, settingsOf } from "../grid/settings.ts";

/** Single precision keeps a result within a hundredth of a level up to this degree. */
const HIGHEST_DEGREE = 5;

/** The truncation of the prefilter then costs under a hundredth of a level too. */
const PRECISION = 1e-5;

/** The settings for an 8-bit result, or nothing if the options call for more care than single precision gives. */
export function rasterSettings(options: SplineOptions): Settings | undefined {
  const settings = settingsOf(2, "float32", { ...options, precision: PRECISION });
  return settings.kernel.degree <= HIGHEST_DEGREE && options.precision === undefined ? settings : undefined;
}
