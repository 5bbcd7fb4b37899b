import { complex, sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, peakError, scipy } from "#testing";
import * as filters from "../src/index.ts";
import { apply, digital } from "../src/nodes/digital.ts";

const rate = 1000;
const run = (samples, filter, options?) =>
  filters.applyFilter(sampledSignal(samples, { rate }), filter, options).channels[0];
const powers = (base, length) => Array.from({ length }, (_, n) => base ** n);
const doubling = filters.digitalFilter({ poles: [2], rate, causalRadius: 2 });

function streamed(samples, filter, block) {
  const stream = filters.filterStream(filter);
  const output = [];
  for (let n = 0; n < samples.length; n += block) output.push(...stream.process(samples.slice(n, n + block)));
  return [...output, ...stream.flush()];
}

test("a pole outside the unit circle runs forwards only within the causal radius", () => {
  expect([...run([1, 0, 0, 0], doubling)]).toEqual([1, 2, 4, 8]);
  const backwards = filters.digitalFilter({ poles: [2], rate });
  expect([...run([0, 0, 0, 1], backwards)]).toEqual([-1 / 8, -1 / 4, -1 / 2, 0]);
  expect([doubling, backwards].map(filters.isCausal)).toEqual([true, false]);
  expect(backwards).not.toHaveProperty("causalRadius");
});

test.each([
  [1, 1],
  [1, 1e-30],
  [1.5, 1],
  [-2.5, 1e-9],
])("a pole at %d with gain %d runs forwards beside an anticausal one", (pole, gain) => {
  const filter = filters.digitalFilter({ poles: [pole, -4], gain, rate, causalRadius: 3 });
  // By partial fractions. The impulse comes at sample 10.
  const expected = Array.from(
    { length: 60 },
    (_, k) => (gain * (k < 10 ? -4 : pole) ** (k - 9)) / (pole + 4),
  );
  const impulse = expected.map((_, k) => Number(k === 10));
  for (const output of [run(impulse, filter), streamed(impulse, filter, 1), streamed(impulse, filter, 7)])
    expect(Math.max(...expected.map((value, k) => Math.abs(output[k] / value - 1)))).toBeLessThan(1e-12);
});

test("the radius survives JSON and the algebra", () => {
  const length = 8;
  const responseOf = (filter) => filters.impulseResponse(filter, { length }).channels[0];
  expect([...responseOf(filters.toDiscreteFilter(JSON.parse(JSON.stringify(doubling))))]).toEqual(
    powers(2, length),
  );
  expect([...responseOf(filters.alternateFilter(doubling))]).toEqual(powers(-2, length));
  const summed = filters.cascadeFilters(filters.digitalFilter({ poles: [1], rate }), doubling);
  expect([...responseOf(summed)]).toEqual(powers(2, length).map((value) => 2 * value - 1));
  const withZero = { ...doubling, zeros: [complex.from(1.5)] };
  expect([...run(run([1, 2, 3], withZero), filters.invertFilter(withZero))]).toEqual([1, 2, 3]);
});

test("what has no meaning for a growing filter is refused, with the cure", () => {
  const twoSided = filters.digitalFilter({ poles: [1.5], rate });
  expect(() => filters.cascadeFilters(doubling, twoSided)).toThrow(/grow by a factor of 2.000 .* latency/);
  for (const options of [{ boundary: "constant" }, { boundary: "periodic" }, { tails: true }])
    expect(() => run([1], doubling, options)).toThrow(/doubles the response every 1 ms.*zero boundary/);
  expect(() => filters.toFir(doubling)).toThrow(/unstable/);
  expect(() => filters.filterStream({ ...doubling, poles: [complex.from(2), complex.from(-2.01)] })).toThrow(
    /too fast for its look-ahead/,
  );
  for (const causalRadius of [0.5, null, "2"])
    expect(() => filters.toDiscreteFilter({ ...doubling, causalRadius })).toThrow(/at least 1/);
});

test("an overflow is refused with its time, and a bad sample is not taken for one", () => {
  const impulse = Array.from({ length: 1100 }, (_, n) => Number(n === 0));
  expect(run(impulse.slice(0, 1024), doubling).at(-1)).toBe(2 ** 1023);
  expect(() => run(impulse, doubling)).toThrow(/overflows .* 1.024 s .* sample 1024/);
  expect(() => streamed(impulse, doubling, 100)).toThrow(/sample 1024/);
  const twoSided = filters.cascadeFilters(doubling, filters.digitalFilter({ poles: [-4], rate }));
  expect(() => run(impulse, twoSided)).toThrow(/overflows .* sample 101\d/);
  expect(() => streamed(impulse, twoSided, 100)).toThrow(/overflows .* sample 101\d/);
  expect(() => run([0, Number.NaN], doubling)).toThrow(/Sample 1 .* is NaN/);
});

test("a resonator's poles run forwards however they round", () => {
  for (let omega = 10; omega < 3000; omega += 10) {
    const resonator = filters.customFilter({
      poles: [
        [0, omega],
        [0, -omega],
      ],
    });
    for (const filter of [filters.bilinear(resonator, { rate }), filters.matchedZ(resonator, { rate })]) {
      expect(filters.isCausal(filter)).toBe(true);
      expect(filters.growthWarnings(filter)).toEqual([]);
      // Beside the pole the two gains agree.
      if (filter.zeros.length > 0) continue;
      const beside = [(omega * (1 + 1e-7)) / (2 * Math.PI)];
      const [found, wanted] = [filter, resonator].map((each) =>
        complex.abs(filters.frequencyResponse(each, beside)[0]),
      );
      expect(found / wanted).toBeCloseTo(1, 5);
    }
  }
});

test("the bilinear transform of an unstable plant runs as SciPy's does", (context) => {
  const input = noise(200);
  const expected = scipy(
    context,
    `result = signal.sosfilt(signal.zpk2sos(*signal.bilinear_zpk([-5], [0, 20+300j, 20-300j], 7, 1000)), given).tolist()`,
    input,
  );
  const plant = filters.customFilter({ zeros: [-5], poles: [0, [20, 300], [20, -300]], gain: 7 });
  expect(peakError(run(input, filters.bilinear(plant, { rate })), expected)).toBeLessThan(1e-12);
  expect(() => filters.bilinear(filters.customFilter({ poles: [2 * rate] }), { rate })).toThrow(
    /Raise the sample rate/,
  );
});

test("an integrator's gain is infinite at 0 Hz, and its matched-z form is a running sum", () => {
  const integrator = filters.customFilter({ poles: [0] });
  const sum = filters.matchedZ(integrator, { rate });
  expect(sum).toEqual({ zeros: [], poles: [[1, 0]], gain: 1 / rate, delay: 0, rate });
  for (const filter of [integrator, sum])
    expect(filters.frequencyResponse(filter, [0])).toEqual([[Infinity, 0]]);
  expect(filters.peakGain(sum)).toEqual({ gain: Infinity, frequency: 0 });
  const cancelled = filters.customFilter({ zeros: [0], poles: [0, -4] });
  expect(filters.frequencyResponse(cancelled, [0])[0][0]).toBe(0.25);
});

test("the node runs every pole forwards only when asked, and then warns", () => {
  const parameters = { poles: [[2, 0]], zeros: [], gain: 1, delay: 0, rate };
  expect(digital.run({ parameters: { ...parameters, causal: false } })).toEqual({
    outputs: { filter: parameters },
    warnings: [],
  });
  const { filter } = digital.run({ parameters: { ...parameters, causal: true } }).outputs;
  const { outputs, warnings } = apply.run({
    inputs: { in: sampledSignal([1, 0, 0], { rate }), filter },
    parameters: {},
  });
  expect([...outputs.out.channels[0]]).toEqual([1, 2, 4]);
  expect(warnings).toEqual([expect.stringContaining("doubles the response every 1 ms")]);
});
