import { applyFilter, bilinear, parseFilter } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { expect, test } from "vitest";
import { noise, peakError } from "#testing";
import { exportDesign } from "../src/index.ts";
import { FILTERS, rate } from "./designs.ts";
import { BENCHES, GCC, runC, verdictOf, workbench } from "./tools.ts";

const digital = (text) => bilinear(parseFilter(text), { rate });
const exported = (design, options) => exportDesign(design, "c", { name: "dut", ...options });
const outputOf = (design, input) => applyFilter(sampledSignal(input, { rate }), design).channels[0];
const input = Array.from(noise(30000), (value, n) => Math.fround(0.2 * value + 0.5 * Math.sin(n / 900)));

test.for(["butter:4:1kHz", "ellip:6:1kHz:0.1dB:80dB", "butter:3:200Hz:highpass"])(
  "%s stays in float, with its digits",
  (text, context) => {
    const { files, report } = exported(digital(text));
    expect([report.arithmetic, files["dut.c"].includes("double")]).toEqual(["float", false]);
    expect(peakError(runC(context, files, input), outputOf(digital(text), input))).toBeLessThan(3e-6);
  },
);

test("double can be declined, and the cost is the one that was stated", (context) => {
  const design = digital("butter:2:3Hz:highpass");
  const [usual, narrow] = [{}, { narrow: true }].map((options) => exported(design, options));
  expect([usual.report.arithmetic, narrow.report.arithmetic]).toEqual(["double", "float"]);
  expect(narrow.report.snr).toBe(usual.report.narrowSnr);
  expect(narrow.files["dut.c"]).not.toContain("double");
  const expected = outputOf(design, input);
  const errors = runC(context, narrow.files, input).map((value, n) => value - expected[n]);
  expect(
    -10 * Math.log10((2 * errors.reduce((sum, error) => sum + error ** 2, 0)) / errors.length),
  ).toBeGreaterThan(narrow.report.snr);
});

test("a 16-bit high-pass at 3 Hz keeps its bits with 32-bit words", (context) => {
  const design = digital("butter:2:3Hz:highpass");
  const [usual, narrow] = [{}, { narrow: true }].map((options) => exported(design, { bits: 16, ...options }));
  expect([usual.report.arithmetic, narrow.report.arithmetic]).toEqual(["64-bit products", "32-bit products"]);
  expect(narrow.report.snr).toBe(usual.report.narrowSnr);
  expect(usual.report.stateBits).toBeGreaterThan(40);
  expect(Math.max(narrow.report.stateBits, narrow.report.coefficientBits)).toBeLessThanOrEqual(32);
  expect(narrow.report.errorBound).toBeLessThan(2);
  const words = input.map((value) => Math.round(value * 2 ** 15));
  const expected = outputOf(design, words);
  const errors = runC(context, narrow.files, words).map((word, n) => Math.abs(word - expected[n]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(narrow.report.errorBound);
});

test.for(["c", "verilog", "vhdl"])("state-space sections pass their %s test bench", (target, context) => {
  const design = digital("ellip:5:300Hz:0.5dB:60dB");
  const { files } = exportDesign(design, target, { name: "dut", bits: 16, sections: "state-space" });
  expect(verdictOf(workbench(context, files).runAll(...BENCHES[target]))).toBe("PASS");
});

test("what narrow words cannot give is refused", () => {
  expect(() => exported(FILTERS.narrow, { narrow: true, snr: 200 })).toThrow("Products of 32-bit words");
  expect(() => exported(FILTERS.narrow, { narrow: true, stateBits: 40 })).toThrow(
    "cannot hold these word lengths",
  );
});

test("headroom and delay are macros, in both headers", (context) => {
  const { files, report } = exported(FILTERS.q2, { bits: 16 });
  const main = `#include <stdio.h>\n#include "dut.h"\n#include "dut_cmsis.h"
    int main(void) { printf("%d %d %f %f %d %f", DUT_HEADROOM_BITS, DUT_LATENCY, DUT_GROUP_DELAY, DUT_TOTAL_DELAY, DUT_CMSIS_HEADROOM_BITS, DUT_CMSIS_TOTAL_DELAY); return 0; }\n`;
  const { text } = workbench(context, { ...files, "main.c": main }).runAll(`${GCC} main.c -o main`, "./main");
  const { headroomBits, latency, groupDelay, totalDelay } = report;
  const printed = text.split(" ").map(Number);
  expect(peakError(printed.slice(0, 5), [headroomBits, latency, groupDelay, totalDelay, 2])).toBeLessThan(
    1e-6,
  );
  expect(files["dut_cmsis.h"]).toContain(`Total delay: ${Number(printed[5].toFixed(2))}`);
});

test("the stated cost of float is within 10 dB for a tone at Nyquist", (context) => {
  const lowpass = digital("cheby1:4:20Hz:1dB");
  const mirrored = (roots) => roots.map(([re, im]) => [-re, im]);
  const design = { ...lowpass, zeros: mirrored(lowpass.zeros), poles: mirrored(lowpass.poles) };
  const { files, report } = exported(design, { narrow: true });
  const tone = input.map((_, n) => (n % 2 ? 0.7 : -0.7)).map(Math.fround);
  const expected = outputOf(design, tone);
  const power =
    runC(context, files, tone).reduce((sum, value, n) => sum + (value - expected[n]) ** 2, 0) / tone.length;
  expect(-10 * Math.log10(2 * power)).toBeGreaterThan(report.snr - 10);
});
