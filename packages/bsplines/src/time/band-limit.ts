import { applyFilter, createConvolver } from "@splinewire/core-filters";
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

/** Kaiser's design of a low-pass for `band` times the Nyquist frequency, with `tail` zeros at each end. */
export function bandLimitingTaps(band: number, tail = 0): Float64Array {
  const [pass, stop] = [PASS * band, STOP * band];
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

/**
 * A spline through samples that are first limited to `band` times their own Nyquist frequency, and doubled in
 * rate if that is over a half. One convolution does the limiting, the doubling and the spline's prefilter.
 */
function designInterpolator(band: number): Interpolator {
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

let lastDesign: { band: number; held: WeakRef<Interpolator> } | undefined;

/** A narrow band's tables take many megabytes, so streams that are opened for one channel after another share them. */
export function bandLimitedInterpolator(band: number): Interpolator {
  const interpolator = (lastDesign?.band === band && lastDesign.held.deref()) || designInterpolator(band);
  lastDesign = { band, held: new WeakRef(interpolator) };
  return interpolator;
}
