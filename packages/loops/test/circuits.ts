// Loops that several tests use.
import { customFilter, digitalFilter } from "@splinewire/core-filters";
import { stepSignal, toneSignal } from "@splinewire/esplines";

export const span = (duration) => ({ start: 0, duration });
export const sine = (frequency, amplitude, duration) =>
  toneSignal([{ frequency, amplitude }], span(duration));
export const unitStep = (duration, time = 0) => stepSignal(time, 1, span(duration));

/** Input less feedback, loop filter, sampler, 1-bit quantiser, hold and excess delay. */
export const modulator = (
  signal,
  filter,
  { rate = 1, hold = {}, sampler = {}, delay = 0, quantizer = {} } = {},
) => ({
  input: { kind: "input", signal },
  error: { kind: "sum", in: ["input", "feedback"] },
  filter: { kind: "analogFilter", in: "error", filter },
  sampler: { kind: "sampler", in: "filter", rate, ...sampler },
  bits: { kind: "quantizer", in: "sampler", bits: 1, range: 2, ...quantizer },
  dac: { kind: "hold", in: "bits", ...hold },
  late: { kind: "analogDelay", in: "dac", delay: delay / rate },
  feedback: { kind: "gain", in: "late", gain: -1 },
});

/** k1/s² + k2/s + k0. */
export function secondOrder(k1, k2, k0 = 0) {
  if (k0 === 0) return customFilter({ zeros: [-k1 / k2], poles: [0, 0], gain: k2 });
  const root = Math.sqrt(k2 * k2 - 4 * k0 * k1);
  return customFilter({ zeros: [(root - k2) / (2 * k0), (-root - k2) / (2 * k0)], poles: [0, 0], gain: k0 });
}

/** A plant under sampled PI control, with its dead time before it or after it. */
export function control(signal, { plant, rate, kp, ki, deadTime, isAfter = false }) {
  const controller = digitalFilter({ zeros: [kp / (kp + ki)], poles: [1], gain: kp + ki, rate });
  return {
    input: { kind: "input", signal },
    error: { kind: "sum", in: ["input", "feedback"] },
    sampler: { kind: "sampler", in: "error", rate },
    controller: { kind: "digitalFilter", in: "sampler", filter: controller },
    dac: { kind: "hold", in: "controller" },
    dead: { kind: "analogDelay", in: isAfter ? "plant" : "dac", delay: deadTime },
    plant: { kind: "analogFilter", in: isAfter ? "dac" : "dead", filter: customFilter(plant) },
    feedback: { kind: "gain", in: isAfter ? "dead" : "plant", gain: -1 },
  };
}

export const PLANTS = [
  {
    name: "a lag",
    plant: { poles: [-30, -400], gain: 12000 },
    rate: 200,
    kp: 0.8,
    ki: 0.1,
    deadTime: 0.0137,
  },
  {
    name: "an integrator",
    plant: { poles: [0, -50], gain: 500 },
    rate: 100,
    kp: 0.9,
    ki: 0.02,
    deadTime: 0.0043,
  },
  {
    name: "an unstable pole",
    plant: { poles: [8, -900], gain: 9000 },
    rate: 100,
    kp: 2.5,
    ki: 0.08,
    deadTime: 0.0061,
  },
  {
    name: "a resonance and a stiff pole",
    plant: { zeros: [-40], poles: [[-9, 60], [-9, -60], -6e6], gain: 2e8 },
    rate: 1000,
    kp: 0.5,
    ki: 0.01,
    deadTime: 0.003,
  },
];
