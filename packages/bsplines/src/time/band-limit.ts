import { applyFilter, boundaryIndex, createConvolver } from "@splinewire/core-filters";
import { besselI0 } from "@splinewire/core-filters/internal";
import { sampledSignal } from "@splinewire/signal";
import { kernelOf, splinePrefilter } from "../kernels/kernel.ts";
import { DEGREE, evaluateEvenly } from "./even-spline.ts";
import { evaluateLine, type Interpolator } from "./interpolator.ts";

/** Where the passband ends and the stopband begins, as fractions of the lower rate. */
const PASSBAND_EDGE = 0.43;
const STOPBAND_EDGE = 0.5;
/** The stopband attenuation. It leaves room under the promised 120 dB for the spline's own error. */
const ATTENUATION_DB = 134;
/** In samples. The low-pass removes what the prefilter rings on, so their cascade's tail can be cut this short. */
const PREFILTER_TAIL = 16;

/**
 * A Kaiser-windowed sinc low-pass, with its edges as fractions of the rate, and `tail` zeros at each end. The
 * length and β follow Kaiser, "Nonrecursive digital filter design using the I0-sinh window function" (1974).
 */
function kaiserTaps(passbandEdge: number, stopbandEdge: number, tail = 0): Float64Array {
  const half = Math.ceil((ATTENUATION_DB - 4) / (2.285 * 4 * Math.PI * (stopbandEdge - passbandEdge)));
  const beta = 0.1102 * (ATTENUATION_DB - 8.7);
  const taps = Float64Array.from({ length: 2 * (half + tail) + 1 }, (_, index) => {
    const n = index - half - tail;
    if (Math.abs(n) > half) return 0;
    const ideal =
      n === 0
        ? passbandEdge + stopbandEdge
        : Math.sin(Math.PI * (passbandEdge + stopbandEdge) * n) / (Math.PI * n);
    return ideal * besselI0(beta * Math.sqrt(1 - (n / half) ** 2));
  });
  const gain = taps.reduce((a, b) => a + b);
  return taps.map((tap) => tap / gain);
}

/** A low-pass for `band` times the Nyquist frequency. */
export const bandLimitingTaps = (band: number, tail = 0): Float64Array =>
  kaiserTaps(PASSBAND_EDGE * band, STOPBAND_EDGE * band, tail);

/**
 * A spline through samples that are first limited to `band` times their Nyquist frequency, and upsampled by 2 if
 * that is over a half. One polyphase FIR filter does the limiting, the upsampling and the spline's prefilter.
 */
function singleStage(band: number, single = false): Interpolator {
  const phases = band > 0.5 ? 2 : 1;
  const low = sampledSignal(bandLimitingTaps(band / phases, PREFILTER_TAIL), {
    rate: 1,
  });
  const [taps] = applyFilter(low, splinePrefilter({ degree: DEGREE, rate: 1 })).channels;
  const branches = Array.from({ length: phases }, (_, phase) =>
    taps.filter((__, index) => index % phases === phase).map((tap) => phases * tap),
  );
  const convolve = createConvolver(branches, { single, reuses: true });
  const middle = (taps.length - 1) / 2;
  const line = {
    kernel: kernelOf("bspline", DEGREE),
    scale: phases,
    offset: middle - phases * (branches[0].length - 1),
  };
  const halfSupport = Math.ceil((middle + DEGREE / 2 + 1) / phases) + 1;
  return {
    before: halfSupport,
    after: halfSupport,
    read: (window, positions, output) => evaluateLine(convolve(window), line, positions, output),
    readEvenly: (window, start, step, output) =>
      evaluateEvenly(convolve(window), phases * start + line.offset, phases * step, output, single),
  };
}

/** From this decimation ratio on, one long filter would take more memory and time than two stages. */
const TWO_STAGE_RATIO = 64;
/** The least ratio that is left to the second stage. */
const SECOND_STAGE_RATIO = 8;

/** A symmetric FIR decimator. It gives every `factor`-th output for which all the taps fall on the input. */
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

/**
 * The first stage only has to stop what would alias into the final band, so it costs about ten taps per input
 * sample.
 */
function twoStages(band: number): Interpolator {
  const factor = Math.floor(1 / band / SECOND_STAGE_RATIO);
  const taps = kaiserTaps(STOPBAND_EDGE * band, 1 / factor - STOPBAND_EDGE * band);
  const last = singleStage(band * factor);
  const half = taps.length >> 1;
  const halfSupport = half + (last.before + 2) * factor;
  return {
    before: halfSupport,
    after: halfSupport,
    read(window, positions, output, origin) {
      // The samples that are kept are the same ones in every window, so blocks agree with the whole record.
      const skipped = boundaryIndex(-origin - half, factor, "periodic");
      for (let n = 0; n < positions.length; n++) positions[n] = (positions[n] - skipped - half) / factor;
      last.read(decimate(window.subarray(skipped), taps, factor), positions, output, 0);
    },
  };
}

/** Keeps `band` times the samples' own Nyquist frequency. */
export const bandLimitedInterpolator = (band: number, single = false): Interpolator =>
  band * TWO_STAGE_RATIO <= 1 ? twoStages(band) : singleStage(band, single);
