import { uncleared } from "@splinewire/compute";
import { SplinewireError } from "@splinewire/signal";
import type { Band, Decomposition, TransformPlan } from "../transform/decompose.ts";
import { reconstruct } from "../transform/decompose.ts";
import { hilbertTransform } from "../transform/hilbert.ts";
import { padPlane } from "../transform/padding.ts";
import { magnitudeAt } from "../transform/shrink.ts";

export function magnitudesOf({ values, imaginary }: Band): Float64Array {
  const magnitudes = uncleared(Float64Array, values.length);
  for (let n = 0; n < values.length; n++) magnitudes[n] = magnitudeAt(values, imaginary, n);
  return magnitudes;
}

/** Makes a test of whether a coefficient lies over the input, and not over the padding that a transform added. */
export function insideTest({ margins, shape }: TransformPlan, band: Band): (index: number) => boolean {
  if (margins.flat().every((margin) => margin === 0)) return () => true;
  const width = band.shape[band.shape.length - 1];
  const isInside = (axis: number, k: number): boolean => {
    const period = shape[axis] + margins[axis][0] + margins[axis][1];
    const position = band.origin[axis] + k * band.spacing + 0.5;
    return position - period * Math.floor(position / period) < shape[axis];
  };
  return (n) =>
    isInside(shape.length - 1, n % width) && (shape.length === 1 || isInside(0, Math.floor(n / width)));
}

/** Leaves out zero or constant padding, which holds no noise and would bias an estimate low. */
export function noisyPart(decomposition: TransformPlan, band: Band, values: Float64Array): Float64Array {
  if (decomposition.boundary !== "zero" && decomposition.boundary !== "constant") return values;
  const isInside = insideTest(decomposition, band);
  const inside = values.filter((_, n) => isInside(n));
  return inside.length > 0 ? inside : values;
}

/** The sum of the squared magnitudes of each band's coefficients, in the order of `bands`. Padding is left out. */
export function bandEnergies(decomposition: Decomposition): number[] {
  return decomposition.bands.map((band) => {
    const counts = insideTest(decomposition, band);
    return magnitudesOf(band).reduce((sum, size, n) => (counts(n) ? sum + size * size : sum), 0);
  });
}

/**
 * The multiresolution analysis: each band reconstructed alone, at the input's size and timing. They add up to the
 * whole.
 */
export function bandComponents(decomposition: Decomposition): Float64Array[] {
  const silent = decomposition.bands.map((band): Band => {
    const values = new Float64Array(band.values.length);
    return { ...band, values, imaginary: band.imaginary && values };
  });
  return decomposition.bands.map((band, index) =>
    reconstruct({ ...decomposition, bands: silent.with(index, band) }),
  );
}

/** The Hilbert envelope of each of `bandComponents`, in the input's unit. Refuses an image. */
export function bandEnvelopes(decomposition: Decomposition): Float64Array[] {
  const { shape, boundary } = decomposition;
  if (shape.length > 1)
    throw new SplinewireError("invalid-argument", "Envelopes are for signals, not images.");
  return bandComponents(decomposition).map((values) => {
    const mirrored = padPlane(
      { shape, values },
      [[0, boundary === "periodic" ? 0 : values.length]],
      "half-symmetric",
    );
    const quadrature = hilbertTransform(mirrored.values);
    return values.map((value, n) => Math.hypot(value, quadrature[n]));
  });
}
