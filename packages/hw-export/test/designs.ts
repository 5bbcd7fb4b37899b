import { farrowStructure, splinePrefilter } from "@splinewire/bsplines";
import { bilinear, digitalFilter, firFilter, parseFilter } from "@splinewire/core-filters";
import { designAdc, designDac, designHiFi, discretize } from "@splinewire/esplines";
import { complex } from "@splinewire/signal";
import { fc, noise } from "#testing";

export const rate = 48000;
const lowpass = parseFilter("butter:4:20kHz");
const fir = (taps, delay = 0) => firFilter(taps, { rate: 1, delay });

export const FILTERS = {
  discretised: discretize(parseFilter("ellip:7:5kHz:0.1dB:80dB"), { rate }),
  q1: designAdc({ antiAlias: lowpass, rate }),
  q2: designDac({ smoothing: lowpass, rate }),
  q3: designHiFi({ antiAlias: lowpass, smoothing: lowpass, rate }),
  narrow: bilinear(parseFilter("butter:4:20Hz"), { rate }),
  highPass: bilinear(parseFilter("butter:3:50Hz:highpass"), { rate }),
  prefilter: splinePrefilter({ degree: 5, rate }),
  gammaCascade: digitalFilter({
    zeros: [-0.16, -2.26],
    poles: Array(4).fill(0.6065),
    gain: 0.6,
    delay: 1,
    rate,
  }),
  taps: firFilter(noise(9), { rate, delay: 3 }),
  gain: digitalFilter({ gain: -0.3, rate }),
};

/** LeGall's 5/3 bank, and the same with a recursive, two-sided factor moved into it. */
export const BANKS = {
  legall: {
    name: "",
    delay: 0,
    analysis: [fir([-1 / 8, 1 / 4, 3 / 4, 1 / 4, -1 / 8], -2), fir([-0.5, 1, -0.5], -2)],
    synthesis: [fir([0.5, 1, 0.5], -1), fir([-1 / 8, -1 / 4, 3 / 4, -1 / 4, -1 / 8], -1)],
  },
  recursive: {
    name: "",
    delay: 1,
    analysis: [
      digitalFilter({ zeros: [0.4], poles: [-3], gain: 3, rate: 1 }),
      digitalFilter({ zeros: [3], poles: [-0.4], gain: 1 / 3, delay: 1, rate: 1 }),
    ],
    synthesis: [
      digitalFilter({ zeros: [-3], poles: [0.4], gain: 1 / 3, delay: 1, rate: 1 }),
      digitalFilter({ zeros: [-0.4], poles: [3], gain: 3, rate: 1 }),
    ],
  },
};

export const farrow = (order, shift) => farrowStructure({ order, shift, rate });

const roots = (radius) =>
  fc.array(fc.tuple(radius, fc.integer({ min: 0, max: 16 })), { maxLength: 3 }).map((list) =>
    list.flatMap(([size, turn]) => {
      const root = complex.polar(size / 100, (Math.PI * turn) / 16);
      return turn % 16 === 0 ? [root[0]] : [root, complex.conj(root)];
    }),
  );

export const randomFilter = fc
  .record({
    zeros: roots(fc.integer({ min: 10, max: 200 })),
    poles: roots(
      fc.oneof(
        fc.integer({ min: 10, max: 97 }),
        fc.integer({ min: 60, max: 95 }),
        fc.integer({ min: 180, max: 400 }),
      ),
    ),
    gain: fc.constantFrom(1, -0.01, 37),
    delay: fc.integer({ min: -3, max: 3 }),
  })
  .map((fields) => digitalFilter({ ...fields, rate }));

export const randomOptions = fc.record({
  bits: fc.constantFrom(5, 8, 12, 16, 24, 32, 48),
  stateBits: fc.constantFrom(undefined, undefined, 10, 62),
  rounding: fc.constantFrom("nearest", "even", "floor", "zero"),
  overflow: fc.constantFrom("saturate", "wrap"),
  scaling: fc.constantFrom("tone", "worst-case", "none"),
});
