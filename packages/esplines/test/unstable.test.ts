// Discretising filters whose poles are on the imaginary axis or to its right.
import * as filters from "@splinewire/core-filters";
import { complex, sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, peakError, scipy } from "#testing";
import * as splines from "../src/index.ts";

const rate = 100;
const pair = (re, im) => [
  [re, im],
  [re, -im],
];
const PLANTS = Object.entries({
  integrator: { poles: [0] },
  "double integrator": { poles: [0, 0], gain: 3 },
  "quintuple integrator": { poles: [0, 0, 0, 0, 0], gain: 1e-20 },
  "PI controller": { zeros: [-4], poles: [0] },
  resonator: { zeros: [0], poles: pair(0, 31) },
  "double resonator": { poles: [...pair(0, 17), ...pair(0, 17)] },
  "unstable pole": { poles: [3] },
  "fast unstable pole": { poles: [25, -40] },
  "unstable pair": { zeros: [7, -2], poles: [...pair(4, 60), 0] },
}).map(([name, roots]) => [name, filters.customFilter(roots)]);
const [[, integrator]] = PLANTS;
const input = noise(120);
const signal = sampledSignal(input, { rate });

/** SciPy's interpolating spline, integrated piece by piece with a matrix exponential. */
const SPLINE_THROUGH_PLANT = `
import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.linalg import expm
def respond(plant, order):
    zeros, poles = ([complex(*root) / given["rate"] for root in plant[key]] for key in ("zeros", "poles"))
    a, b, c, d = signal.zpk2ss(zeros, poles, 1)
    pad, size = 150, len(a)
    samples = np.pad(given["input"], pad)
    knots = np.r_[[0] * order, np.arange(len(samples) - order) + order / 2, [len(samples) - 1] * order]
    spline = make_interp_spline(np.arange(len(samples)), samples, order - 1, t=knots)
    whole = np.zeros((size + order, size + order))
    whole[:size, :size], whole[:size, size:size + 1], whole[size:, size:] = a, b, np.eye(order, k=1)
    step = expm(whole / 2)[:size]
    times = np.arange(2 * order, 2 * (pad + len(given["input"]))) / 2
    state, output = np.zeros(size), []
    for jet in np.array([spline(times, k) for k in range(order)]).T:
        output.append((c @ state)[0] + d[0, 0] * jet[0])
        state = step @ np.concatenate([state, jet])
    gain = plant["gain"] * float(given["rate"]) ** (len(zeros) - len(poles))
    return (gain * np.array(output[2 * (pad - order)::2])).tolist()
result = [[respond(plant, order) for order in given["orders"]] for plant in given["plants"]]`;

test("whole records and streams agree with a matrix exponential, at every order", (context) => {
  const orders = [2, 3, 4, 5, 6, 8];
  const expected = scipy(context, SPLINE_THROUGH_PLANT, {
    rate,
    input,
    orders,
    plants: PLANTS.map(([, plant]) => plant),
  });
  PLANTS.forEach(([name, plant], p) => {
    orders.forEach((basis, k) => {
      const [whole] = splines.filterSamples(signal, plant, { basis }).channels;
      const stream = filters.filterStream(splines.discretize(plant, { rate, basis }));
      const streamed = [
        ...stream.process(input.slice(0, 77)),
        ...stream.process(input.slice(77)),
        ...stream.flush(),
      ];
      for (const output of [whole, streamed])
        expect(peakError(output, expected[p][k]), `${name}, order ${basis}`).toBeLessThan(1e-11);
    });
  });
});

test("an input that is switched on gives what lsim does, held or joined by lines", (context) => {
  const expected = scipy(
    context,
    `import numpy as np
times = np.arange(len(given["input"])) / given["rate"]
def respond(plant, interp):
    roots = ([complex(*root) for root in plant[key]] for key in ("zeros", "poles"))
    return (plant["gain"] * signal.lsim((*roots, 1), given["input"], times, interp=interp)[1]).tolist()
result = [[respond(plant, interp) for interp in (False, True)] for plant in given["plants"]]`,
    { rate, input, plants: PLANTS.map(([, plant]) => plant) },
  );
  PLANTS.forEach(([name, plant], p) => {
    for (const basis of [1, 2]) {
      const [output] = splines.filterSamples(signal, plant, { basis, switchOn: true }).channels;
      expect(peakError(output, expected[p][basis - 1]), name).toBeLessThan(1e-11);
    }
  });
});

test("a cubic that is switched on holds its last sample", () => {
  // t is its own cubic spline, but for the corners at the record's ends.
  const ramp = sampledSignal(
    Array.from({ length: 200 }, (_, n) => 1 + Math.min(n, 100) / rate),
    { rate },
  );
  const [output] = splines.filterSamples(ramp, integrator, { switchOn: true }).channels;
  expect(output[199]).toBeCloseTo(1.5 + 2 * 0.99, 12);
});

test("impulse invariance and a phase sample the closed form", () => {
  const digital = splines.discretize(filters.customFilter({ poles: [3] }), { rate, basis: 0, phase: 0.25 });
  const [response] = filters.impulseResponse(digital, { length: 300 }).channels;
  expect(
    peakError(
      response,
      response.map((_, n) => Math.exp((3 * (n + 0.25)) / rate) / rate),
    ),
  ).toBeLessThan(1e-13);
});

test.each(PLANTS)("the %s with a latency is causal, and near the exact filter", (_, plant) => {
  for (const basis of [3, 4, 6]) {
    const latency = 30;
    const causal = splines.discretize(plant, { rate, basis, latency });
    expect(filters.isCausal(causal)).toBe(true);
    const [late] = filters.applyFilter(
      sampledSignal([...input, ...Array(latency).fill(0)], { rate }),
      causal,
    ).channels;
    const [exact] = splines.filterSamples(signal, plant, { basis }).channels;
    expect(peakError(late.subarray(latency), exact)).toBeLessThan(1e-5);
  }
  // The figure is the true error at its frequency, and no pole's peak hides a larger one.
  const prompt = splines.discretize(plant, { rate, latency: 0 });
  const errorAt = (frequency) => {
    const [found, wanted] = [prompt, plant].map((each) =>
      complex.abs(filters.frequencyResponse(each, [frequency])[0]),
    );
    return 20 * Math.log10(found / wanted);
  };
  expect(filters.isCausal(prompt)).toBe(true);
  expect(prompt.gainErrorDb).toBeCloseTo(errorAt(prompt.gainErrorFrequency), 6);
  expect(Math.abs(prompt.gainErrorDb)).toBeGreaterThan(Math.abs(errorAt(0.44 * rate)));
  expect(prompt.phaseErrorDegrees).toBeLessThan(30);
});

test("a resonator's peak does not upset the order of many sections", () => {
  const resonator = filters.customFilter({ poles: pair(0, 13) });
  const padded = sampledSignal([...input, ...Array(400).fill(0)], { rate });
  const [late] = filters.applyFilter(
    padded,
    splines.discretize(resonator, { rate, basis: 16, latency: 200 }),
  ).channels;
  const [exact] = splines.filterSamples(padded, resonator, { basis: 16 }).channels;
  expect(peakError(late.subarray(200), exact.subarray(0, -200))).toBeLessThan(1e-11);
});

test("an undamped pole that rounds to outside the unit circle still runs forwards", () => {
  const designs = Array.from({ length: 300 }, (_, k) =>
    splines.discretize(filters.customFilter({ poles: pair(0, k + 1) }), { rate, basis: 1 }),
  );
  expect(designs.some(({ causalRadius }) => causalRadius > 1)).toBe(true);
  designs.forEach((design, k) => {
    const [step] = filters.stepResponse(design, { length: 100 }).channels;
    const omega = k + 1;
    expect(
      peakError(
        step,
        step.map((_, n) => (1 - Math.cos((omega * n) / rate)) / omega ** 2),
      ),
    ).toBeLessThan(1e-11);
  });
  expect(splines.discretize(integrator, { rate })).not.toHaveProperty("causalRadius");
});

test("what has no meaning is refused, with the cure", () => {
  const growing = (speed) => filters.customFilter({ poles: [speed * rate] });
  expect(() => splines.discretize(growing(1.4), { rate })).toThrow(/fades only by 3.732.*order 2 or less/);
  expect(splines.discretize(growing(1.4), { rate, basis: 2 }).poles[0][0]).toBeCloseTo(Math.exp(1.4), 14);
  expect(() => splines.discretize(growing(1e6), { rate, basis: 1 })).toThrow(/Raise the sample rate above/);
  expect(() => splines.filterSamples(signal, integrator, { boundary: "constant" })).toThrow(
    /no beginning. Use the zero boundary/,
  );
  expect(() => splines.designDac({ smoothing: integrator, rate })).toThrow(/A correction cannot undo it/);
  const converter = { filters: [integrator], rate, band: 10 };
  expect(() => splines.converterFigures(converter)).toThrow(/steady state/);
  const correction = filters.digitalFilter({ poles: [1], rate });
  expect(() => splines.converterFigures({ ...converter, filters: [], correction })).toThrow(/steady state/);
});
