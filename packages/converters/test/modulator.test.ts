import { frequencyResponse } from "@splinewire/core-filters";
import { complex } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { peakError, runPython, scipy, steps } from "#testing";
import { designModulator } from "../src/index.ts";
import { designLoop } from "../src/modulator/loop.ts";
import { specify } from "../src/modulator/options.ts";
import { modulatorNode } from "../src/nodes/modulator.ts";
import { MODULATOR_OPTIONS } from "../src/option-table.ts";

const rate = 1e6;
const filtersOf = (options) => designLoop(specify({ rate, ...options })).filters;
const upper = (roots) => roots.filter(([, im]) => im >= 0).sort((a, b) => a[1] - b[1]);
const SECOND_DIFFERENCE = { order: 2, outOfBandGain: 4, optimalZeros: false };

describe("the noise transfer function", () => {
  test("of order 5 at ratio 32 has the roots that python-deltasigma publishes", () => {
    const { zeros, poles } = filtersOf({ order: 5, osr: 32 }).ntf;
    expect(peakError(upper(zeros), [1, [0.99860302, 0.05283948], [0.99604531, 0.08884669]])).toBeLessThan(
      1e-8,
    );
    expect(
      peakError(upper(poles), [0.77776708, [0.80655696, 0.11982271], [0.89807098, 0.21981939]]),
    ).toBeLessThan(1e-8);
  });

  test.for([
    [7, 256],
    [8, 32768],
    [2, 2],
  ])("of order %i at ratio %i has its zeros at Legendre's roots", ([order, osr], context) => {
    const roots = runPython(context, "numpy", "result = numpy.polynomial.legendre.leggauss(given)[0]", order);
    const { ntf, loopFilter, analogLoopFilter } = filtersOf({ order, osr });
    for (const angles of [
      ntf.zeros.map(complex.arg),
      loopFilter.poles.map(complex.arg),
      analogLoopFilter.poles.map(([, im]) => im / rate),
    ])
      expect(
        peakError(
          angles.map((angle) => (angle * osr) / Math.PI).sort((a, b) => a - b),
          roots,
        ),
      ).toBeLessThan(1e-14);
  });

  const cases = steps(8, 1).flatMap((order) =>
    [
      [2, 1.5],
      [5, 1.1],
      [64, 1.9],
      [4096, 1.5],
    ].flatMap(([osr, outOfBandGain]) =>
      (order % 2 ? [0] : [0, 130e3, 250e3, 370e3])
        .filter((center) => osr > 2 || order > 2 || center === 0)
        .map((center) => ({ order, osr, outOfBandGain, center })),
    ),
  );

  test("peaks at the out-of-band gain, and is 1 / (1 + L), for every order and band", () => {
    const frequencies = steps(501, 0, rate / 1000);
    for (const options of cases) {
      const { ntf, loopFilter } = filtersOf(options);
      const name = JSON.stringify(options);
      const peak = Math.max(...frequencyResponse(ntf, frequencies).map(complex.abs));
      expect(peak, name).toBeCloseTo(options.outOfBandGain, 8);
      expect(Math.max(...ntf.poles.map(complex.abs)), name).toBeLessThan(1);
      expect(Math.max(...loopFilter.poles.map(complex.abs)), name).toBeLessThanOrEqual(1);
      expect(loopFilter.delay, name).toBeGreaterThanOrEqual(1);
      const probes = [options.center + rate / (9 * options.osr), 1234, 77e3, 499e3];
      const gains = frequencyResponse(loopFilter, probes);
      for (const [k, gain] of frequencyResponse(ntf, probes).entries())
        expect(
          complex.distance(complex.mul(gain, complex.add(gains[k], complex.ONE)), complex.ONE),
          name,
        ).toBeLessThan(1e-11);
    }
  });

  test("at a quarter of the clock has a loop filter with two delays, and no zero near infinity", () => {
    const { loopFilter } = filtersOf({ order: 4, center: rate / 4 });
    expect([loopFilter.delay, loopFilter.zeros.length]).toEqual([2, 2]);
  });
});

describe("the analog loop filter", () => {
  test.each([
    [
      [0, 1],
      [1, 1.5, 0],
    ],
    [
      [0, 0.5],
      [2, 2.5, 0],
    ],
    [
      [0.5, 1.5],
      [1, 2, 0.875],
    ],
  ])("for (1 − 1/z)² and the pulse %j has k1, k2, k0 = %j", (pulse, [k1, k2, k0]) => {
    const { analogLoopFilter, compensation } = filtersOf({ ...SECOND_DIFFERENCE, pulse });
    const perClock = [0.01, 1, 30];
    const actual = frequencyResponse(
      analogLoopFilter,
      perClock.map((omega) => (omega * rate) / (2 * Math.PI)),
    );
    for (const [k, omega] of perClock.entries())
      expect(peakError([actual[k]], [[k0 - k1 / omega ** 2, -k2 / omega]])).toBeLessThan(1e-14);
    expect(compensation).toEqual({ taps: [0], delay: 1, rate });
  });

  // Both filters are cascades of first-order complex sections, so no polynomial is expanded.
  const SAMPLED = `
import numpy as np
from scipy.linalg import expm
def cascade(zeros, poles, gain):
    n = len(poles)
    A, B, C, D = np.zeros((n, n), complex), np.zeros(n, complex), np.zeros(n, complex), gain
    for k, pole in enumerate(poles):
        A[k], B[k] = C, D
        A[k, k] = pole
        if k < len(zeros): C[k] = pole - zeros[k]
        else: C, D = np.eye(n, dtype=complex)[k], 0
    return A, B, C, D
result = []
for case in given:
    roots = lambda f, name, unit=1: [complex(*root) / unit for root in f[name]]
    f, (start, end), rate = case["analogLoopFilter"], case["pulse"], case["ntf"]["rate"]
    A, B, C, D = cascade(roots(f, "zeros", rate), roots(f, "poles", rate), f["gain"] * rate ** (len(f["zeros"]) - len(f["poles"])))
    M = np.block([[A, B[:, None]], [np.zeros((1, len(B) + 1))]])
    def sampled(n):
        if n <= start: return 0
        state = expm(M * (min(n, end) - start))[:-1, -1]
        return (C @ state + D if n <= end else C @ expm(A * (n - end)) @ state).real
    taps = case["compensation"]["taps"] + [0] * 30
    A1, x, C1, _ = cascade(roots(case["ntf"], "poles"), roots(case["ntf"], "zeros"), 1)
    wanted = [(C1 @ np.linalg.matrix_power(A1, n) @ x).real for n in range(24)]
    result.append([[sampled(n + 1) + taps[n] for n in range(24)], wanted])`;

  test("with its compensation, answers any pulse with the samples of 1 / NTF − 1", (context) => {
    const pulses = [
      [0, 1],
      [0.2, 0.45],
      [0.5, 1],
      [0.3, 1.3],
      [0, 1.7],
      [1, 1.5],
      [0.5, 2],
      [1, 2],
      [2.25, 3.5],
      [7, 8],
    ];
    const bands = [
      ...steps(8, 1).map((order) => ({ order, osr: 2 ** (order + 2) })),
      { order: 6, optimalZeros: false },
      { order: 5, osr: 3 },
      { order: 2, center: 250e3 },
      { order: 6, center: 440e3, osr: 16 },
      { order: 8, center: 125e3, osr: 2048 },
      { order: 8, center: 250e3, optimalZeros: false },
    ];
    const cases = bands.flatMap((band) =>
      pulses.map((pulse) => ({ band, pulse, ...filtersOf({ ...band, pulse }) })),
    );
    for (const [k, [actual, wanted]] of scipy(context, SAMPLED, cases).entries()) {
      const { band, pulse, analogLoopFilter, compensation } = cases[k];
      const name = JSON.stringify({ band, pulse });
      expect(peakError(actual, wanted), name).toBeLessThan(1e-11);
      expect(
        analogLoopFilter.poles.every(([re]) => re === 0),
        name,
      ).toBe(true);
      if (pulse[1] <= 1 || (pulse[0] < 1 && pulse[1] < 2)) expect(compensation.taps, name).toEqual([0]);
      else expect(analogLoopFilter.zeros.length, name).toBeLessThan(band.order);
    }
  });
});

describe("the simulation", () => {
  // Error feedback through the NTF's polynomials, and the spectrum of the output itself.
  const SNR = `
import numpy as np
def snr(case, amplitude, cycles, count=2 ** 15):
    b, a = [np.poly([complex(*root) for root in case["ntf"][name]]).real.tolist() for name in ("zeros", "poles")]
    half, order = (case["levels"] - 1) / 2, len(a) - 1
    state, output = [0.0] * (order + 1), []
    for u in (amplitude * np.sin(2 * np.pi * cycles / count * np.arange(count + 500))).tolist():
        y = u + state[0]
        if abs(y) > 1e3: return None
        v = max(-1, min(1, round((y + 1) * half) / half - 1))
        state = [state[k + 1] + b[k + 1] * (v - y) - a[k + 1] * (v - u) for k in range(order)] + [0.0]
        output.append(v)
    power = abs(np.fft.rfft(output[500:] * signal.get_window("hann", count))) ** 2
    low, high = [round(edge * count) for edge in case["band"]]
    tone = power[cycles - 1:cycles + 2].sum()
    return 10 * np.log10(tone / (power[low:cycles - 1].sum() + power[cycles + 2:high + 1].sum()))
result = [snr(given, *run) for run in given["runs"]]`;

  test.for([
    [{ order: 5, osr: 32, levels: 2 }, [0, 1 / 64], 257],
    [{ order: 3, osr: 16, levels: 9, outOfBandGain: 3 }, [0, 1 / 32], 513],
    [{ order: 6, osr: 32, levels: 3, center: 125e3 }, [15 / 128, 17 / 128], 4225],
  ])("of %j agrees with an independent one", ([options, band, cycles], context) => {
    const { ntf, snr, stableLimit, warnings } = designModulator({ rate, ...options });
    const slow = (2 ** 15 * (options.center ?? 0)) / rate + 3;
    const runs = [
      [0.5, cycles],
      [0.9 * stableLimit, slow],
      [1.2 * stableLimit, slow],
    ];
    const [atHalfScale, below, above] = scipy(context, SNR, { ...options, ntf, band, runs });
    expect(
      Math.abs(snr.find(({ inputDb }) => Math.abs(inputDb + 6.02) < 0.01).snrDb - atHalfScale),
    ).toBeLessThan(1);
    expect(below).toBeGreaterThan(atHalfScale - 6);
    expect([above, warnings]).toEqual([null, []]);
  });

  test("of order 5 at ratio 32 gives the published 82.5 dB at half scale, and about 85 dB at best", () => {
    const { snr, peakSnrDb } = designModulator({ order: 5, osr: 32, rate });
    expect(snr.find(({ inputDb }) => Math.abs(inputDb + 6.02) < 0.01).snrDb).toBeGreaterThan(82);
    expect(Math.abs(peakSnrDb - 85)).toBeLessThan(1);
  });

  test("of order 1 does not take a flipping idle pattern for a tiny tone", () => {
    const { snr, peakSnrDb } = designModulator({ order: 1, osr: 16, rate });
    expect(snr[0].inputDb).toBeGreaterThan(-peakSnrDb - 30);
  });

  test.each([
    [{ order: 5, outOfBandGain: 3 }, "unstable at every input level"],
    [{ order: 8, osr: 512 }, "limited by double precision"],
    [{ order: 8, osr: 2 }, "less than 3 dB"],
    [{ order: 4, center: 50e3, structure: "cifb" }, "Use crfb"],
  ])("of %j warns", (options, words) => {
    expect(designModulator({ rate, ...options }).warnings[0]).toContain(words);
  });
});

test.each([
  [{ order: 9 }, "from 1 to 8"],
  [{ osr: 1 }, "from 1.5 to 32768"],
  [{ levels: 1 }, "number of levels"],
  [{ rate: undefined }, "clock rate"],
  [{ outOfBandGain: 1 }, "from 1.001 up"],
  [{ order: 1, outOfBandGain: 2.5 }, "give only 2. Ask for that or less"],
  [{ order: 3, center: 1e5 }, "must be even"],
  [{ center: 499e3 }, "does not fit"],
  [{ pulse: [1, 0.5] }, "a start and a later end"],
  [{ pulse: [0.5] }, "a start and a later end"],
  [{ pulse: [0, 4], center: 250e3 }, "Shorten the pulse"],
  [{ continuous: true, structure: "cifb" }, "Choose one of fb, ff"],
])("%j is refused", (options, words) => {
  expect(() => designModulator({ rate, ...options })).toThrow(words);
});

test("the node gives the function's filters, curve and warning", () => {
  const defaults = Object.fromEntries(
    Object.entries(MODULATOR_OPTIONS).map(([name, option]) => [name, option.default]),
  );
  const run = (options) => modulatorNode.run({ parameters: { ...defaults, ...options } });
  const options = { order: 3, osr: 16, rate, continuous: true, pulse: [1, 2] };
  const { ntf, loopFilter, analogLoopFilter, compensation, snr, coefficients } = designModulator(options);
  const { outputs, plots, figures } = run(options);
  expect(outputs).toEqual({
    ntf,
    loopFilter,
    analogLoopFilter,
    compensation,
    modulator: { ntf, levels: 2, osr: 16, center: 0 },
  });
  expect(figures.needsCompensation.value).toBe(true);
  expect([...plots.snr.draw({ columns: 100 }).series[0].y]).toEqual(snr.map(({ snrDb }) => snrDb));
  expect([...plots.coefficients.draw({ columns: 100 }).series[0].y]).toEqual(coefficients.a);
  expect(plots.ntf.draw({ columns: 100 }).series[0].y.at(-1)).toBeCloseTo(20 * Math.log10(1.5), 9);
  const unstable = run({ order: 5, outOfBandGain: 3, rate });
  expect(unstable.warnings[0]).toContain("unstable at every input level");
  expect(unstable.plots.snr.draw({ columns: 100 }).notes).toContain(unstable.warnings[0]);
});
