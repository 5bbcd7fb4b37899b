import { customFilter, frequencyResponse } from "@splinewire/core-filters";
import { analogFilter, evaluate, switchOn } from "@splinewire/esplines";
import { analyzeLoop, runLoop } from "@splinewire/loops";
import { complex } from "@splinewire/signal";
import { expect, test } from "vitest";
import { peakError, runPython, scipy, steps } from "#testing";
import { control, modulator, PLANTS, sine, unitStep } from "./circuits.ts";

const PLANT = `
import numpy as np
from scipy.linalg import expm, matrix_balance
from scipy.signal import zpk2ss
roots = lambda key: [complex(*r) if isinstance(r, list) else r for r in given["plant"].get(key, [])]
A, B, C, _ = zpk2ss(roots("zeros"), roots("poles"), given["plant"]["gain"])
A, T = matrix_balance(A.real, permute=False)
B, C = np.linalg.solve(T, B.real)[:, 0], (C.real @ T)[0]
n, h, kp, ki = len(B), 1 / given["rate"], given["kp"], given["ki"]
def flow(t):
    E = expm(np.block([[A, B[:, None]], [np.zeros((1, n + 1))]]) * t)
    return E[:n, :n], E[:n, n]
whole, part = divmod(given["deadTime"] / h + 1e-13, 1)
whole, part = int(whole), (part - 1e-13) * h
`;

const SIMULATION = `${PLANT}
def advance(x, k, t):
    v = lambda j: u[j] if j >= 0 else 0
    for length, level in [(min(t, part), v(k - whole - 1)), (max(0, t - part), v(k - whole))]:
        P, G = flow(length)
        x = P @ x + G * level
    return x
x, integral, u, between = np.zeros(n), 0, [], []
for k in range(given["clocks"]):
    e = 1 - C @ x
    integral += ki * e
    u.append(kp * e + integral)
    between += [C @ advance(x, k, f * h) for f in given["fractions"]]
    x = advance(x, k, h)
result = [u, between]
`;

test.for(PLANTS)("PI control of $name agrees with SciPy's matrix exponential", (given, context) => {
  const clocks = 400;
  const fractions = [0, 0.21, 0.83];
  const [drive, between] = runPython(context, "scipy", SIMULATION, { ...given, clocks, fractions });
  const times = steps(clocks).flatMap((k) => fractions.map((fraction) => (k + fraction) / given.rate));
  for (const isAfter of [false, true]) {
    const { signals, warnings } = runLoop(control(unitStep(clocks / given.rate), { ...given, isAfter }));
    expect(warnings).toEqual([]);
    expect(peakError(signals.controller.channels[0], drive)).toBeLessThan(1e-10);
    expect(peakError(evaluate(signals[isAfter ? "dead" : "plant"], times), between)).toBeLessThan(1e-10);
    const errors = between.map((value) => 1 - value);
    expect(peakError(evaluate(signals.error, times), errors)).toBeLessThan(1e-10);
  }
});

test("an unstable plant stays on its set point for a million clocks, with its dead time on either side", () => {
  const given = PLANTS[2];
  for (const isAfter of [false, true]) {
    const { signals } = runLoop(control(unitStep(1e4), { ...given, isAfter }));
    for (const value of evaluate(signals.plant, [12.3456, 999.9999, 9999.9973]))
      expect(value).toBeCloseTo(1, 12);
  }
});

const MARGINS = `${PLANT}
from scipy.optimize import brentq
def L(z, extra=0):
    k, f = divmod(given["deadTime"] / h + extra, 1)
    P, late = flow((1 - f) * h)
    early = P @ flow(f * h)[1]
    return (kp + ki * z / (z - 1)) * z ** -k * (C @ np.linalg.solve(z * np.eye(n) - flow(h)[0], late + early / z))
def poles(gain=1, extra=0):
    k, f = divmod(given["deadTime"] / h + extra, 1)
    k = int(k)
    P, late = flow((1 - f) * h)
    M = np.zeros((n + k + 2, n + k + 2))
    past = np.eye(n + k + 2)[n + 1:]
    u = np.vstack([gain * np.r_[-(kp + ki) * C, 1, np.zeros(k + 1)], past])
    M[:n, :n] = flow(h)[0]
    M[:n] += np.outer(late, u[k]) + np.outer(P @ flow(f * h)[1], u[k + 1])
    M[n, :n + 1] = np.r_[-ki * C, 1]
    M[n + 1:] = u[:-1]
    return np.linalg.eigvals(M)
radius = lambda *change: max(abs(poles(*change))) - 1
def first(excess, grid):
    return next((brentq(excess, a, b, xtol=1e-12) for a, b in zip(grid, grid[1:]) if excess(b) > 0), None)
w = brentq(lambda w: abs(L(np.exp(1j * w))) - 1, *given["bracket"], xtol=1e-14)
result = {
    "gains": [L(np.exp(2j * np.pi * f * h)) for f in given["frequencies"]],
    "poles": sorted(poles(), key=abs)[::-1],
    "up": first(lambda db: radius(10 ** (db / 20)), np.arange(0, 60, 1.0)),
    "down": first(lambda db: radius(10 ** (db / 20)), -np.arange(0, 30, 1.0)),
    "delay": first(lambda extra: radius(1, extra), np.arange(0, 200, 0.5)) * h,
    "phase": np.degrees(np.angle(-L(np.exp(1j * w)))),
}
`;

test.for(PLANTS.slice(0, 3))(
  "the margins round $name are where its poles reach the circle",
  (given, context) => {
    const frequencies = [0.01, 0.13, 0.49].map((share) => share * given.rate);
    const wanted = runPython(context, "scipy", MARGINS, { ...given, frequencies, bracket: [1e-3, 1] });
    for (const isAfter of [false, true]) {
      const found = analyzeLoop(control(unitStep(1), { ...given, isAfter }), { at: "plant" });
      expect([found.at, found.stable]).toEqual(["sampler", true]);
      expect(peakError(frequencyResponse(found.loopGain, frequencies), wanted.gains)).toBeLessThan(1e-10);
      const sizes = (poles) => poles.slice(0, 3).map(complex.from).map(complex.abs);
      expect(peakError(sizes(found.poles), sizes(wanted.poles))).toBeLessThan(1e-9);
      expect(found.gainMargin).toBeCloseTo(wanted.up, 6);
      expect(found.lowerGainMargin).toBeCloseTo(wanted.down ?? -Infinity, 6);
      expect(found.phaseMargin).toBeCloseTo(wanted.phase, 6);
      expect(found.delayMargin / wanted.delay).toBeCloseTo(1, 6);
    }
  },
);

test("a slow loop with a long dead time has the exact delay margin too", (context) => {
  const given = { plant: { poles: [-10], gain: 10 }, rate: 1000, kp: 0.9, ki: 0.009, deadTime: 0.0604 };
  const wanted = runPython(context, "scipy", MARGINS.replace("np.arange(0, 200, 0.5)", "[100, 130]"), {
    ...given,
    frequencies: [1],
    bracket: [1e-3, 1],
  });
  const found = analyzeLoop(control(unitStep(1), given));
  expect(found.delayMargin / wanted.delay).toBeCloseTo(1, 7);
  expect(found.poles).toHaveLength(63);
});

const amplifier = (signal, forward, feedback) => ({
  input: { kind: "input", signal },
  error: { kind: "sum", in: ["input", "feedback"] },
  out: { ...forward, in: "error" },
  feedback: { kind: "gain", in: "out", gain: feedback },
});

test("a loop that is all analog is its closed-loop filter", (context) => {
  const filter = customFilter({ poles: [0, -2e3, -1e4], gain: 4e10 });
  const input = sine(300, 1, 0.02);
  const loop = amplifier(input, { kind: "analogFilter", filter }, -1);
  const poles = scipy(context, "import numpy\nresult = numpy.roots([1, 12e3, 2e7, 4e10])");
  const closed = analogFilter(switchOn(input), customFilter({ poles, gain: 4e10 }));
  const times = steps(200, 0, 0.0000997);
  expect(peakError(evaluate(runLoop(loop).signals.out, times), evaluate(closed, times))).toBeLessThan(1e-11);

  const found = analyzeLoop(loop);
  expect(
    peakError(found.poles.map(complex.abs).sort(), poles.map(complex.from).map(complex.abs).sort()),
  ).toBeLessThan(1e-12);
  // Routh: it oscillates at a gain of 12e3 × 2e7.
  expect(found.gainMargin).toBeCloseTo(20 * Math.log10(6), 9);
  const [atCrossover] = frequencyResponse(filter, [found.crossover]);
  expect(complex.abs(atCrossover)).toBeCloseTo(1, 12);
  expect(found.delayMargin * 2 * Math.PI * found.crossover).toBeCloseTo(
    Math.PI + complex.arg(atCrossover),
    12,
  );
  const wanted = frequencyResponse(customFilter({ poles, gain: 4e10 }), [0, 300, 5e3]);
  expect(peakError(analyzeLoop(loop, { at: "out" }).signalTransfer([0, 300, 5e3]), wanted)).toBeLessThan(
    1e-11,
  );
});

test("an ideal amplifier keeps its digits, and one that cannot work says so", () => {
  const run = (gain, feedback) => runLoop(amplifier(unitStep(1), { kind: "gain", gain }, feedback));
  expect(evaluate(run(1e11, -0.1).signals.out, [0.5])[0]).toBeCloseTo(1e11 / (1 + 1e10), 13);
  expect(run(4, 0.5).warnings).toEqual([expect.stringMatching(/would latch up/)]);
  expect(() => run(2, 0.5)).toThrow(/error → out → feedback → error has a gain of exactly 1/);
});

test.for([
  {
    name: "a fast resonance",
    plant: {
      poles: [
        [-5.81, 6.63],
        [-5.81, -6.63],
      ],
      gain: 77.73,
    },
    delay: 2.84,
  },
  {
    name: "a sharp one above half the rate",
    plant: { poles: [[-0.1117, 7.7606], [-0.1117, -7.7606], -2.287, 0], zeros: [-0.2244], gain: 62.75 },
    delay: 2.18,
  },
  {
    name: "a narrow pulse",
    plant: { poles: [-20], gain: 60 },
    delay: 0,
    hold: { shape: "return-to-zero", duty: 0.1 },
  },
])(
  "the delay margin is the first delay at which a pole leaves the circle, with $name",
  ({ plant, delay, hold }) => {
    const loop = (extra) => ({
      ...modulator(unitStep(1), customFilter(plant), { delay: delay + extra, hold }),
      bits: { kind: "gain", in: "sampler", gain: 1 },
    });
    const radiusAt = (extra) => complex.abs(analyzeLoop(loop(extra)).poles[0]);
    const { delayMargin } = analyzeLoop(loop(0));
    expect(delayMargin).toBeLessThan(3);
    expect(radiusAt(delayMargin + 1e-5)).toBeGreaterThan(1);
    expect(Math.max(...steps(5, 0.99999, -0.2).map((share) => radiusAt(share * delayMargin)))).toBeLessThan(
      1,
    );
  },
);

test("a dead time of two thousand clocks has its margins, without its poles", () => {
  // An integrator of gain k with a dead time of τ crosses over at k rad/s, and has −180° at π / 2τ.
  const loop = {
    ...modulator(unitStep(1), customFilter({ poles: [0], gain: 0.5 }), { rate: 1000, delay: 1999.5 }),
    bits: { kind: "gain", in: "sampler", gain: 1 },
  };
  const { stable, poles, warnings, gainMargin, delayMargin } = analyzeLoop(loop);
  expect([stable, poles, warnings]).toEqual([
    true,
    undefined,
    [expect.stringMatching(/over 512 closed-loop poles/)],
  ]);
  expect(gainMargin).toBeCloseTo(20 * Math.log10(Math.PI / 2), 5);
  expect(delayMargin).toBeCloseTo(Math.PI - 2, 5);
});

test("a long delay at a fast rate is analysed at the slow one", () => {
  const given = { ...PLANTS[1], deadTime: 0.025 };
  const plain = control(unitStep(1), given);
  const raised = {
    ...plain,
    up: { kind: "upsample", in: "controller", factor: 200, fill: "repeat" },
    dac: { kind: "hold", in: "up" },
  };
  const [slow, fast] = [plain, raised].map((loop) => analyzeLoop(loop));
  for (const key of ["gainMargin", "phaseMargin", "delayMargin"])
    expect(fast[key] / slow[key]).toBeCloseTo(1, 7);
  expect(peakError(fast.signalTransfer([3, 170]), slow.signalTransfer([3, 170]))).toBeLessThan(1e-11);
});
