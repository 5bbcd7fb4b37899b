import { butterworth, customFilter, digitalFilter } from "@splinewire/core-filters";
import { designDac, evaluate, scale } from "@splinewire/esplines";
import { analyzeLoop, runLoop } from "@splinewire/loops";
import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { fc, steps } from "#testing";
import { control, modulator, PLANTS, secondOrder, sine, unitStep } from "./circuits.ts";

const impulse = (count) => sampledSignal(new Float64Array(count).fill(1, 0, 1), { rate: 1000 });
const echo = (block, count = 100) => ({
  input: { kind: "input", signal: impulse(count) },
  total: { kind: "sum", in: ["input", "back"] },
  back: { in: "total", ...block },
});
const taps = (gain, delay) => ({ kind: "digitalFilter", filter: { taps: [gain], delay } });
const motor = control(unitStep(1), PLANTS[0]);
const changed = (name, change) => ({ ...motor, [name]: { ...motor[name], ...change } });
const correction = designDac({ smoothing: butterworth({ order: 4, cutoff: 80 }), rate: 200 });

test.for([
  [echo({ kind: "gain", gain: 0.5 }), /total → back → total has no delay.*Put a Digital delay/],
  [echo(taps(0.5, 0)), /Give the design of back a delay of 1/],
  [echo(taps(0.5, -2)), /back looks 2 samples ahead/],
  [changed("controller", { filter: correction }), /controller is two-sided.*causal form/],
  [
    changed("controller", { filter: { taps: [1], delay: 0, rate: 100 } }),
    /controller runs at 200 Hz but its design is for 100 Hz/,
  ],
  [changed("dead", { in: "error" }), /has a delay and no sampler.*Put a Sampler/],
  [changed("dead", { delay: -1 }), /dead: Inside a loop, a delay cannot be negative/],
  [changed("sampler", { skew: 0.02 }), /sampler would read after dac has changed.*6.3 ms more/],
  [changed("dac", { jitter: 0.002 }), /dac: The jitter must be from 0 to a tenth of the period/],
  [changed("dac", { in: "error" }), /dac takes a digital signal, and error gives an analog one/],
  [changed("dac", { in: "nothing" }), /dac takes "nothing", but no block has that name/],
  [changed("dac", { kind: "valve" }), /"valve" is not a kind of block/],
  [changed("plant", { filter: customFilter({ poles: [1e6] }) }), /plant is so unstable that it overflows/],
  [
    { ...motor, other: { kind: "sampler", in: "plant", rate: 200 / Math.PI } },
    /make one rate a whole multiple/,
  ],
  [{ a: { kind: "sum", in: ["b"] }, b: { ...taps(1, 1), in: "a" } }, /Nothing drives the loop/],
  [echo({ kind: "upsample", factor: 2 }), /they meet at total/],
])("a loop that cannot run is refused, with the block and the cure: %#", ([loop, message]) => {
  expect(() => runLoop(loop)).toThrow(message);
});

test("a causal correction and an unstable controller are accepted", () => {
  const causal = designDac({ smoothing: butterworth({ order: 4, cutoff: 80 }), rate: 200, latency: 8 });
  expect(runLoop(changed("controller", { filter: causal })).signals.plant.kind).toBe("analog");
  const unstable = digitalFilter({ poles: [2], gain: -1.5, delay: 1, causalRadius: 3, rate: 1000 });
  const { signals, warnings } = runLoop(echo({ kind: "digitalFilter", filter: unstable }, 5));
  // (1 − 2/z) / (1 − 0.5/z)
  expect([[...signals.total.channels[0]], warnings]).toEqual([[1, -1.5, -0.75, -0.375, -0.1875], []]);
});

test("a loop that diverges says when and where, and keeps what came before", () => {
  const { signals, warnings, divergedAt } = runLoop(echo(taps(10, 5000), 2e5));
  expect(divergedAt).toBe(65);
  expect(warnings).toEqual([
    expect.stringMatching(/^The loop diverged at 65 s, where back grew without bound/),
  ]);
  expect([signals.total.channels[0].length, signals.total.channels[0][60000]]).toEqual([65000, 1e12]);
});

test("however unstable a loop is, it warns, and every value is finite", () => {
  const gain = fc.double({ min: 0.01, max: 8, noNaN: true }).map((power) => 10 ** power);
  fc.assert(
    fc.property(gain, fc.boolean(), (size, isAnalog) => {
      const loop = {
        ...changed("feedback", { gain: size }),
        ...(isAnalog && { dead: { kind: "gain", in: "error", gain: 1 } }),
      };
      const { signals, warnings } = runLoop(
        isAnalog
          ? Object.fromEntries(
              ["input", "error", "dead", "plant", "feedback"].map((name) => [name, loop[name]]),
            )
          : loop,
      );
      expect(warnings.join()).toMatch(/diverged at|is unstable/);
      for (const signal of Object.values(signals)) {
        const values =
          signal.kind === "analog"
            ? evaluate(signal, steps(300, 0, signal.span.duration / 250))
            : signal.channels[0];
        expect(values.every(Number.isFinite)).toBe(true);
      }
    }),
    { numRuns: 25 },
  );
});

test("slow growth is told by its doubling time, and a steady oscillation is not", () => {
  expect(runLoop(echo(taps(2 ** 0.001, 1))).warnings).toEqual([expect.stringMatching(/double every 1 s/)]);
  expect(runLoop(echo(taps(-1, 7))).warnings).toEqual([]);
});

test("a stepper's fault is laid at its door", () => {
  const stepper = (step) => echo({ kind: "stepper", feedthrough: false, start: () => step });
  const { warnings, signals } = runLoop(stepper(([value]) => Math.sqrt(value - 0.5)));
  expect(warnings[0]).toMatch(/diverged at 2 ms, where back gave a value that is not a number/);
  expect(signals.total.channels[0]).toHaveLength(2);
  const broken = stepper(() => {
    throw new Error("out of order");
  });
  expect(() => runLoop(broken)).toThrow(expect.objectContaining({ message: "out of order", block: "back" }));
  expect(() => analyzeLoop(broken)).toThrow(/back has no small-signal gain/);
});

test.for([1e-9, 1, 1e6])(
  "a 1-bit loop scaled by %d overloads only when its input passes full scale",
  (size) => {
    const filter = secondOrder(size, 1.5 * size);
    const warningsAt = (amplitude) => runLoop(modulator(sine(0.001, amplitude, 5000), filter)).warnings;
    expect(warningsAt(0.85)).toEqual([]);
    // The sine passes 1 at 157 s.
    expect(warningsAt(1.2)[0]).toMatch(/bits overloaded at 1[5-9]\d s/);
  },
);

test("a converter that clips, and a limiter, say when", () => {
  const adc = {
    ...changed("controller", { in: "adc" }),
    adc: { kind: "quantizer", in: "sampler", bits: 12, range: 0.9 },
  };
  expect(runLoop(adc).warnings).toEqual([expect.stringMatching(/^adc overloaded at 0 s/)]);
  const { warnings, signals } = runLoop({
    ...changed("dac", { in: "limit" }),
    limit: { kind: "limiter", in: "controller", high: 1.05 },
  });
  const count = signals.controller.channels[0].filter((value) => value > 1.05).length;
  expect(warnings).toEqual([`limit was at a limit in ${count} samples, first at 10 ms.`]);
});

test("a long run reports its progress, and can be cancelled from there", () => {
  const seen = [];
  const onProgress = (fraction) => {
    if (seen.push(fraction) === 2) throw new Error("enough");
  };
  expect(() => runLoop(modulator(sine(0.001, 0.5, 2e7), secondOrder(1, 1.5)), { onProgress })).toThrow(
    "enough",
  );
  expect(seen[0] < seen[1] && seen[1] < 1).toBe(true);
});

test("slow growth is found behind a limiter, a fine quantiser, a high ratio of rates and a long delay", () => {
  const given = { plant: { poles: [0] }, rate: 1, ki: 1e-9 };
  const through = (block) => (loop) => ({
    ...loop,
    extra: { ...block, in: "controller" },
    dac: { kind: "hold", in: "extra" },
  });
  const variants = [
    { kind: "limiter", low: -1e9, high: 1e9 },
    { kind: "quantizer", bits: 30, range: 1e4 },
    { kind: "upsample", factor: 64, fill: "repeat" },
  ];
  // With d whole clocks of dead time, it oscillates at a gain of 2 sin(π / (4d + 2)).
  for (const [deadTime, change] of [...variants.map((block) => [1, through(block)]), [700, (loop) => loop]]) {
    const limit = 2 * Math.sin(Math.PI / (4 * deadTime + 2));
    const warningsAt = (share) =>
      runLoop(change(control(unitStep(200 * deadTime), { ...given, deadTime, kp: share * limit }))).warnings;
    expect([warningsAt(0.99), warningsAt(1.01)]).toEqual([
      [],
      [expect.stringMatching(/is unstable: small signals/)],
    ]);
  }
});

test("an overload says when it ended", () => {
  const relay = modulator(unitStep(3000), customFilter({ poles: [0], gain: 1 }));
  const { warnings } = runLoop({
    ...relay,
    filter: { ...relay.filter, in: "feedback" },
    error: { kind: "sum", in: ["input", "filter"] },
    sampler: { ...relay.sampler, in: "error" },
    input: { kind: "input", signal: scale(unitStep(3000), 100.5) },
  });
  // It slews by 1 in each clock, and its answer to a step is 1.
  expect(warnings).toEqual([
    expect.stringMatching(/at 0 s, when its input passed ±16, and last did so at 84 s/),
  ]);
});
