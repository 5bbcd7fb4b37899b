import { comparator, pwm, shapedHold } from "@splinewire/converters";
import { butterworth, customFilter, frequencyResponse } from "@splinewire/core-filters";
import { analogFilter, evaluate, sample, subtract, switchOn } from "@splinewire/esplines";
import {
  dc,
  measureError,
  sawtooth,
  scopePlot,
  sine,
  spectrumPlot,
  square,
  step,
  triangle,
} from "@splinewire/instruments";
import { complex } from "@splinewire/signal";
import { expect, test } from "vitest";
import { peakError, scipy, steps } from "#testing";

const options = { frequency: 70, amplitude: 2, duration: 0.1 };
const TIMES = steps(200, -0.0501, 0.00173);
const WAVES = [
  {
    name: "sawtooth",
    wave: sawtooth(options),
    python: "signal.sawtooth(phase)",
    series: (k) => [0, 2 / (Math.PI * k)],
    mean: 0,
  },
  {
    name: "triangle",
    wave: triangle(options),
    python: "signal.sawtooth(phase, 0.5)",
    series: (k) => [(-8 * (k % 2)) / (Math.PI * k) ** 2, 0],
    mean: 0,
  },
  {
    name: "square with a duty",
    wave: square({ ...options, duty: 0.3 }),
    python: "signal.square(phase, 0.3)",
    series: (k) => complex.polar((4 * Math.sin(0.3 * Math.PI * k)) / (Math.PI * k), -0.3 * Math.PI * k),
    mean: -0.4,
  },
];

test.for(WAVES)(
  "a $name is SciPy's, and through a filter is its Fourier series",
  ({ wave, python, series, mean }, context) => {
    const wanted = scipy(
      context,
      `import numpy\nphase = 2 * numpy.pi * 70 * numpy.array(given)\nresult = 2 * ${python}`,
      TIMES,
    );
    expect(peakError(evaluate(wave, TIMES), wanted)).toBeLessThan(1e-12);

    const filter = butterworth({ order: 8, cutoff: 150 });
    const harmonics = steps(120, 1);
    const gains = frequencyResponse(
      filter,
      harmonics.map((k) => 70 * k),
    );
    const summed = TIMES.map((time) =>
      harmonics.reduce(
        (sum, k) =>
          sum +
          2 * complex.product([series(k), gains[k - 1], complex.polar(1, 2 * Math.PI * 70 * k * time)])[0],
        2 * mean,
      ),
    );
    const filtered = analogFilter(wave, filter);
    expect(peakError(evaluate(filtered, TIMES), summed)).toBeLessThan(1e-11);
    const late = summed.map((value, n) => (TIMES[n] < 0.0333 ? 0 : value));
    expect(peakError(evaluate(switchOn(filtered, 0.0333), TIMES), late)).toBeLessThan(1e-11);
  },
);

test("integrators and unstable filters run from rest, once the signal has a beginning", () => {
  const times = steps(50, 0, 0.002);
  const through = (signal, poles) => evaluate(analogFilter(signal, customFilter({ poles })), times);
  expect(
    peakError(
      through(switchOn(dc(options)), [0, 0]),
      times.map((t) => t * t),
    ),
  ).toBeLessThan(1e-14);
  expect(
    peakError(
      through(step(options), [30]),
      times.map((t) => Math.expm1(30 * t) / 15),
    ),
  ).toBeLessThan(1e-13);
  const w = 2 * Math.PI * 70;
  const resonance = times.map((t) => (Math.sin(w * t) - w * t * Math.cos(w * t)) / (w * w));
  expect(
    peakError(
      through(switchOn(sine(options)), [
        [0, w],
        [0, -w],
      ]),
      resonance,
    ),
  ).toBeLessThan(1e-13);
  for (const endless of [sine, square, sawtooth, dc])
    expect(() => through(endless(options), [0])).toThrow(/Switch the signal on first/);
  expect(() => through(step(options), [2e4])).toThrow(/beyond double precision by 3\d ms/);
});

test("natural PWM has no harmonics of its signal", () => {
  const carrier = triangle({ frequency: 4000, duration: 0.2 });
  const tone = sine({ frequency: 50, amplitude: 0.8, duration: 0.2 });
  const filter = butterworth({ order: 10, cutoff: 200 });
  const times = steps(40, 0.15, 0.001);
  const [pulses, direct] = [comparator(subtract(tone, carrier)), tone].map((signal) =>
    evaluate(analogFilter(signal, filter), times),
  );
  expect(peakError(pulses, direct)).toBeLessThan(1e-10);
});

test("a scope draws an edge that is off the grid upright", () => {
  const [{ x, y }] = scopePlot([{ label: "", value: square({ ...options, duty: 0.3 }) }], {
    columns: 100,
  }).series;
  const fall = y.indexOf(-2);
  expect(x[fall]).toBeCloseTo(0.3 / 70, 15);
  expect(x[fall] - x[fall - 1]).toBeLessThan(1e-7);
});

test("the error meter sees pulses and slivers of any width", () => {
  const low = dc({ amplitude: -1, duration: 0.02 });
  for (const width of [0.001, 0.1, 0.3]) {
    const { signal } = pwm(sample(dc({ amplitude: 2 * width - 1, duration: 0.02 }), { rate: 1e5 }));
    const { rms, peak, thinned } = measureError(low, signal);
    expect([rms / Math.sqrt(width), peak, thinned]).toEqual([expect.closeTo(2, 8), 2, false]);
  }
  // Each edge's error leaves a sliver as high as its step, and a Gaussian's mean size is √(2/π) of its RMS.
  const samples = sample(sine({ frequency: 1e4, duration: 0.2 }), { rate: 1e5 });
  const { rms } = measureError(shapedHold(samples), shapedHold(samples, { jitter: 1e-8 }));
  expect(rms / Math.sqrt(2 * Math.sin(0.1 * Math.PI) ** 2 * 1e-3 * Math.sqrt(2 / Math.PI))).toBeCloseTo(1, 1);
});

test("a fast filter on a switched-on sine leaves the spectrum's band to the sine, and the scope still shows its spike", () => {
  const tone = sine({ frequency: 1000, phase: Math.PI / 2, duration: 0.1 });
  const signal = analogFilter(switchOn(tone), customFilter({ zeros: [0], poles: [-1e8] }));
  const traces = [{ label: "", value: signal }];
  expect(spectrumPlot(traces, { columns: 100 }).series[0].x.at(-1)).toBeCloseTo(4000, 9);
  for (const columns of [50, 2000])
    expect(Math.max(...scopePlot(traces, { columns }).series[0].y)).toBeCloseTo(1, 9);
});
