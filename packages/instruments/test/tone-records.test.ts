import { sampledSignal, toDecibels } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, steps } from "#testing";
import { amplitudeSpectrum, measureTone } from "../src/index.ts";

const RATE = 8000;
const sine = (frequency, t, phase = 0) => Math.sin(2 * Math.PI * frequency * t + phase);
/** With uniform noise whose RMS is `rms`. */
const record = (wave, rms = 1e-5, length = RATE) =>
  sampledSignal(
    noise(length).map((value, n) => wave(n / RATE) + Math.sqrt(3) * rms * value),
    { rate: RATE },
  );

test("naming a tone that has no rival changes no figure", () => {
  const early = record((t) => 0.5 * sine(500, t) + (t < 0.2 ? 0.01 * sine(1500, t) : 0));
  const { thd, sinad } = measureTone(early, { frequency: 500 });
  expect(thd).toBeCloseTo(toDecibels((0.2 * 0.01) / 0.5), 1);
  expect(sinad).toBeCloseTo(measureTone(early).sinad, 6);
});

test("a weak tone at the named frequency wins over a strong one within 2% of it", () => {
  const { frequency, amplitude } = measureTone(
    record((t) => 5e-4 * sine(1000, t) + sine(1015, t), 1e-6),
    { frequency: 1000 },
  );
  expect([frequency, amplitude / 5e-4]).toEqual([expect.closeTo(1000, 1), expect.closeTo(1, 2)]);
});

test.each([3, 4, 12])("harmonics do not lower the SNR of a record of %i cycles", (cycles) => {
  const short = record((t) => sine(8 * cycles, t) + 0.01 * sine(16 * cycles, t, 1), 1e-4, 1000);
  expect(Math.abs(measureTone(short).snr - toDecibels(Math.SQRT1_2 / 1e-4))).toBeLessThan(0.3);
});

test("a square wave's harmonics are no rivals, and a tone that stops is called unsteady", () => {
  const square = record((t) => steps(19, 1, 2).reduce((sum, k) => sum + sine(100 * k, t) / k, 0));
  expect(measureTone(square).warnings).toEqual([]);
  const padded = record((t) => (t > 0.15 && t < 0.85 ? sine(500, t) : 0));
  for (const frequency of [undefined, 500])
    expect(measureTone(padded, { frequency }).warnings).toEqual([expect.stringMatching(/not steady/)]);
});

test("an offset does not hide that a spectrum's window misses the record's start", () => {
  const ring = record((t) => 1.65 + Math.exp(-500 * t) * sine(1000, t), 0);
  expect(amplitudeSpectrum(ring).warnings).toEqual([expect.stringMatching(/record's ends/)]);
  expect(amplitudeSpectrum(record(() => 1.65, 0)).warnings).toEqual([]);
});
