import { applyFilter, boundaryIndex, createConvolver } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { kernelOf, splinePrefilter } from "../kernels/kernel.ts";
import { evaluateLine, type Interpolator } from "./interpolator.ts";

/** Where the pass band ends and the stop band begins, as fractions of the lower rate. */
const PASS = 0.43;
const STOP = 0.5;
/** Leaves room under 120 dB for the spline's own error. */
const ATTENUATION_DB = 134;
/** With the band in the lowest quarter of the rate, its images are 135 dB down. */
const DEGREE = 11;
/** The low-pass leaves the prefilter so little to ring on that this much of its tail is enough. */
const PREFILTER_TAIL = 16;

function besselI0(x: number): number {
  let [sum, term] = [1, 1];
  for (let k = 1; term > 1e-17 * sum; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

/** Kaiser's design of a low-pass, with its edges as fractions of the rate, and `tail` zeros at each end. */
function kaiserTaps(pass: number, stop: number, tail = 0): Float64Array {
  const half = Math.ceil((ATTENUATION_DB - 4) / (2.285 * 4 * Math.PI * (stop - pass)));
  const shape = 0.1102 * (ATTENUATION_DB - 8.7);
  const taps = Float64Array.from({ length: 2 * (half + tail) + 1 }, (_, index) => {
    const n = index - half - tail;
    if (Math.abs(n) > half) return 0;
    const ideal = n === 0 ? pass + stop : Math.sin(Math.PI * (pass + stop) * n) / (Math.PI * n);
    return ideal * besselI0(shape * Math.sqrt(1 - (n / half) ** 2));
  });
  const gain = taps.reduce((a, b) => a + b);
  return taps.map((tap) => tap / gain);
}

/** A low-pass for `band` times the Nyquist frequency. */
export const bandLimitingTaps = (band: number, tail = 0): Float64Array =>
  kaiserTaps(PASS * band, STOP * band, tail);

/**
 * A spline through samples that are first limited to `band` times their own Nyquist frequency, and doubled in
 * rate if that is over a half. One convolution does the limiting, the doubling and the spline's prefilter.
 */
function singleStage(band: number): Interpolator {
  const phases = band > 0.5 ? 2 : 1;
  const low = sampledSignal(bandLimitingTaps(band / phases, PREFILTER_TAIL), {
    rate: 1,
  });
  const [taps] = applyFilter(low, splinePrefilter({ degree: DEGREE, rate: 1 })).channels;
  const branches = Array.from({ length: phases }, (_, phase) =>
    taps.filter((__, index) => index % phases === phase).map((tap) => phases * tap),
  );
  const convolve = createConvolver(branches);
  const middle = (taps.length - 1) / 2;
  const line = {
    kernel: kernelOf("bspline", DEGREE),
    scale: phases,
    offset: middle - phases * (branches[0].length - 1),
  };
  const reach = Math.ceil((middle + DEGREE / 2 + 1) / phases) + 1;
  return {
    before: reach,
    after: reach,
    read: (window, positions, output) => evaluateLine(convolve(window), line, positions, output),
  };
}

/** From this reduction on, the filter's transforms would take more memory and time than a first stage does. */
const LEAST_STAGED = 64;
/** What the first stage leaves of the reduction, at least. */
const LAST_REDUCTION = 8;

/** The filter's output at every `factor`-th place where all its taps fall on the input. */
function decimate(input: Float64Array, taps: Float64Array, factor: number): Float64Array {
  const output = new Float64Array(Math.floor((input.length - taps.length) / factor) + 1);
  const half = taps.length >> 1;
  for (let n = 0, middle = half; n < output.length; n++, middle += factor) {
    let sum = taps[half] * input[middle];
    for (let k = 1; k <= half; k++) sum += taps[half + k] * (input[middle - k] + input[middle + k]);
    output[n] = sum;
  }
  return output;
}

/** A first stage only has to stop what would fold onto the narrow band, so it needs about ten taps to each input. */
function stagedInterpolator(band: number): Interpolator {
  const factor = Math.floor(1 / band / LAST_REDUCTION);
  const taps = kaiserTaps(STOP * band, 1 / factor - STOP * band);
  const last = singleStage(band * factor);
  const half = taps.length >> 1;
  const reach = half + (last.before + 2) * factor;
  return {
    before: reach,
    after: reach,
    read(window, positions, output, origin) {
      // The samples that are kept are the same ones in every window, so blocks agree with the whole record.
      const skipped = boundaryIndex(-origin - half, factor, "periodic");
      for (let n = 0; n < positions.length; n++) positions[n] = (positions[n] - skipped - half) / factor;
      last.read(decimate(window.subarray(skipped), taps, factor), positions, output, 0);
    },
  };
}

/** Keeps `band` times the samples' own Nyquist frequency. */
export const bandLimitedInterpolator = (band: number): Interpolator =>
  band * LEAST_STAGED <= 1 ? stagedInterpolator(band) : singleStage(band);
