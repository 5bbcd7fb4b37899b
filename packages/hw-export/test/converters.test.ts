import { designModulator } from "@splinewire/converters";
import { applyChain, designCic, designDecimator, designInterpolator } from "@splinewire/multirate";
import { sampledSignal } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { noise, peakError, steps } from "#testing";
import { exportDesign } from "../src/index.ts";
import { BENCHES, runC, verdictOf, workbench } from "./tools.ts";

const [rate, fast, clock] = [48e3, 3.072e6, 24.576e6];
const audio = { pass: 20e3, stop: 28e3, ripple: 0.01, attenuation: 100 };
const voice = { pass: 3e3, stop: 5e3, ripple: 0.1, attenuation: 60 };
const microphone = designDecimator({ ...audio, rate: fast, to: rate });
const raiser = designInterpolator({ ...audio, rate, to: fast });
const oneBit = designModulator({ order: 5, osr: 64, rate: fast });
const dac = { ...oneBit, interpolator: raiser };
const exported = (design, target, options) => exportDesign(design, target, { name: "dut", ...options });

const CONVERTERS = [
  ["a PDM decimator", microphone, { inputBits: 1, bits: 18 }],
  ["a 1-bit DAC", dac, { bits: 18 }],
  [
    "a decimator by 6 with no CIC",
    designDecimator({ ...voice, rate, to: 8e3, maxCicOrder: 0 }),
    { bits: 24, scaling: "none" },
  ],
  [
    "an interpolator by 15",
    designInterpolator({ ...voice, rate: 8e3, to: 120e3 }),
    { bits: 12, inputBits: 8 },
  ],
  ["a lone CIC decimator", designCic({ rate: 25e3, to: 1e3, order: 4 }), { bits: 16 }],
  [
    "a lone CIC interpolator",
    designCic({ rate: 1e3, to: 8e3, order: 3 }),
    { bits: 9, scaling: "worst-case" },
  ],
  [
    "a nine-level modulator",
    designModulator({ order: 3, osr: 16, levels: 9, outOfBandGain: 3, rate }),
    { bits: 16 },
  ],
  ["a band-pass modulator", designModulator({ order: 4, osr: 32, center: rate / 4, rate }), { bits: 12 }],
];

describe.for(CONVERTERS)("%s", ([, design, options]) => {
  test.for(["c", "verilog", "vhdl"])("passes its %s test bench, bit for bit", (target, context) => {
    const { run, runAll } = workbench(context, exported(design, target, options).files);
    const lint = target === "verilog" ? ["verilator --lint-only -Wall dut.v"] : [];
    expect(verdictOf(runAll(...lint, ...BENCHES[target]))).toBe("PASS");
    if (target === "vhdl") expect(run("ghdl --synth --std=08 dut").status).toBe(0);
  });
});

test.for(CONVERTERS.filter(([, design]) => "stages" in design))(
  "%s gives the library's own output, in float C, and within its error bound in fixed point",
  ([, chain, options], context) => {
    const { bits, inputBits = bits } = options;
    const scale = 2 ** (inputBits - 1);
    const count = chain.rate > chain.to ? (150 * chain.rate) / chain.to : 150;
    const words = Array.from(noise(count), (value) =>
      inputBits === 1 ? Number(value > 0) : Math.round((value * scale) / 2),
    );
    const input = words.map((word) => (inputBits === 1 ? 2 * word - 1 : word / scale));
    const [expected] = applyChain(sampledSignal(input, { rate: chain.rate }), chain).channels;
    expect(peakError(runC(context, exported(chain, "c").files, input), expected)).toBeLessThan(2e-6);
    const { files, report, warnings } = exported(chain, "c", options);
    const unit = 2 ** (bits - 1 - report.headroomBits);
    const errors = runC(context, files, words).map((word, n) => Math.abs(word - expected[n] * unit));
    expect(errors).toHaveLength(expected.length);
    expect(Math.max(...errors)).toBeLessThanOrEqual(report.errorBound);
    expect(warnings).toEqual([]);
  },
);

/** The amplitude in each of the lowest bins, under a window whose skirts fall fast. */
function spectrum(values, bins) {
  const { length } = values;
  const windowed = values.map((value, n) => value * Math.sin((Math.PI * n) / length) ** 4);
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    values.map((_, n) => part((2 * Math.PI * n) / length)),
  );
  const sum = (table, bin) =>
    windowed.reduce((total, value, n) => total + value * table[(bin * n) % length], 0);
  return Array.from(
    { length: bins },
    (_, bin) => Math.hypot(sum(cos, bin), sum(sin, bin)) / ((3 / 16) * length),
  );
}

const decibels = (ratio) => 20 * Math.log10(ratio);
function snrOf(amplitudes, bin) {
  const size = (isTone) =>
    Math.hypot(...amplitudes.filter((_, k) => k > 2 && Math.abs(k - bin) <= 2 === isTone));
  return decibels(size(true) / size(false));
}

/** The numbers that a module's own test bench prints, with `words` in its memory. */
function simulate(context, files, words, bits, body) {
  const main = `module main;
    reg clk = 0, rst = 1; integer clocks = 0, n = 0;
    reg [${bits - 1}:0] words [0:${words.length - 1}];
    initial $readmemh("words.hex", words);
    always #1 clk = !clk;
    always @(posedge clk) begin rst <= 0; clocks <= clocks + 1; if (n == ${words.length - 1}) $finish; end
    ${body}
  endmodule`;
  const hex = words.map((word) => BigInt.asUintN(bits, BigInt(word)).toString(16)).join("\n");
  const sources = Object.keys(files).filter((name) => name !== "dut_tb.v");
  const { runAll } = workbench(context, { ...files, "main.v": main, "words.hex": hex });
  return runAll(`iverilog -s main -o test main.v ${sources.join(" ")}`, "vvp -n test")
    .text.split("\n")
    .map(Number);
}

test("the PDM decimator, given a bit every eight clocks, never stalls it and keeps the microphone's SNR", (context) => {
  // A second-order modulator of the test's own.
  let [first, second] = [0, 0];
  const bits = steps(64 * 330).map((n) => {
    const level = second >= 0 ? 1 : -1;
    first += 0.5 * Math.sin((2 * Math.PI * 11 * n) / (64 * 256)) - level;
    second += first - level;
    return (level + 1) / 2;
  });
  const output = simulate(
    context,
    exported(microphone, "verilog", { inputBits: 1, bits: 18, clock }).files,
    Array.from(bits),
    1,
    `wire due = clocks > 2000 && clocks % 8 == 0; wire ready, valid; wire signed [17:0] y;
    dut under_test (.clk(clk), .rst(rst), .in_valid(due), .in_ready(ready), .in_data(words[n]), .out_valid(valid), .out_ready(1'b1), .out_data(y));
    always @(posedge clk) begin if (due) n <= n + 1; if (due && !ready) $display("lost"); if (valid) $display("%0d", y); end`,
  );
  expect(output.filter(Number.isNaN)).toEqual([]);
  const found = spectrum(
    output.slice(-256).map((word) => word / 2 ** 17),
    107,
  );
  const given = spectrum(
    Array.from(bits.slice(-64 * 256), (bit) => 2 * bit - 1),
    107,
  );
  expect(Math.abs(decibels(found[11] / given[11]))).toBeLessThan(0.01);
  expect(snrOf(given, 11)).toBeGreaterThan(70);
  expect(Math.abs(snrOf(found, 11) - snrOf(given, 11))).toBeLessThan(1);
});

test("the DAC's pin has the SNR that its report states, which is within 3 dB of the design's", (context) => {
  const { files, report } = exported(dac, "verilog", { bits: 20, clock });
  const words = Array.from(steps(330), (n) =>
    Math.round((2 ** 19 - 1) * Math.min(1, n / 8) * Math.sin((2 * Math.PI * 11 * n) / 256)),
  );
  const pin = simulate(
    context,
    files,
    words,
    20,
    `wire ready, pin;
    dut_pin under_test (.clk(clk), .rst(rst), .in_valid(!rst), .in_ready(ready), .in_data(words[n]), .pin(pin));
    always @(posedge clk) begin if (!rst && ready) n <= n + 1; if (clocks % 8 == 7) $display("%0d", pin); end`,
  );
  const amplitudes = spectrum(
    pin.slice(-64 * 256).map((bit) => 2 * bit - 1),
    128,
  );
  expect(Math.abs(decibels(amplitudes[11] * 2 ** report.headroomBits))).toBeLessThan(0.01);
  expect(Math.abs(snrOf(amplitudes, 11) - report.snr)).toBeLessThan(2.5);
  const ideal = oneBit.peakSnrDb + decibels(2 ** -report.headroomBits / oneBit.stableLimit);
  expect(report.snr).toBeGreaterThan(ideal - 3);
});

test.for([
  ["decimator", microphone],
  ["interpolator", raiser],
])("the %s meets its mask in whole numbers", ([kind, chain], context) => {
  // These are the taps of a 16-bit export, with ports wide enough to show a stopband.
  const { coefficientBits } = exported(chain, "c", { bits: 16 }).report;
  const { files, report } = exported(chain, "c", { inputBits: 8, bits: 30, coefficientBits });
  const top = 127;
  const phases = steps(kind === "decimator" ? 64 : 1);
  // A decimator shows one phase of its response for each place of the impulse.
  const stretch = kind === "decimator" ? 64 * 48 : 48;
  const impulses = Array.from(steps(phases.length * stretch), (n) =>
    n % stretch === Math.floor(n / stretch) ? top : 0,
  );
  const output = runC(context, files, impulses);
  const taps = output.map((word, m) => [kind === "decimator" ? 64 * (m % 48) - Math.floor(m / 48) : m, word]);
  const gainAt = (frequency) =>
    decibels(
      Math.hypot(
        ...[Math.cos, Math.sin].map((part) =>
          taps.reduce((sum, [n, word]) => sum + word * part((2 * Math.PI * frequency * n) / fast), 0),
        ),
      ) /
        ((kind === "decimator" ? 1 : 64) * top * 2 ** (22 - report.headroomBits)),
    );
  const passband = Array.from(steps(81, 0, 250), gainAt);
  expect(Math.max(...passband) - Math.min(...passband)).toBeLessThanOrEqual(audio.ripple);
  expect(Math.max(...steps(3000, 28e3, 503).map(gainAt))).toBeLessThanOrEqual(-audio.attenuation);
});

test("a CIC decimator's registers are pruned as in Hogenauer's example", () => {
  // N = 4, R = 25, with 16 bits in and out. His registers drop 1, 6, 9, 13, 14, 15, 16 and 17 of 35 bits. Our first drops none.
  const built = 25 ** 4 / 2 ** 19;
  const chain = designCic({ rate: 25e3, to: 1e3, order: 4 });
  const stages = chain.stages.map((stage) => ({ ...stage, taps: stage.taps.map((tap) => tap * built) }));
  const text = exported({ ...chain, stages }, "verilog").files["dut.v"];
  const widths = [...text.matchAll(/reg signed \[(\d+):0\] stage1_(?:integrator|comb)\d;/g)].map(
    ([, top]) => 35 - top - 1,
  );
  expect(widths).toEqual([0, 6, 9, 13, 14, 15, 16, 17]);
});

test("a modulator recovers from an overload", (context) => {
  const { files } = exported(oneBit, "c", { scaling: "none" });
  const codes = runC(context, files, [...Array(2000).fill(32767), ...Array(6000).fill(8192)]);
  const mean = codes.slice(-4000).reduce((sum, code) => sum + 2 * code - 1, 0) / 4000;
  expect(Math.abs(mean - 0.25)).toBeLessThan(2e-3);
  expect(codes.slice(-4000).join("")).not.toMatch(/0{8}|1{8}/);
});

test.each([
  [microphone, "scipy", {}, "Export a chain or a modulator to C, Verilog or VHDL"],
  [microphone, "verilog", { clock: 2e6 }, "too slow"],
  [microphone, "verilog", { clock, channels: 2 }, "one channel"],
  [microphone, "verilog", { rounding: "floor" }, "always rounds to nearest"],
  [{ ...oneBit, interpolator: microphone }, "c", {}, "needs an interpolator to that rate"],
  [{ ...oneBit, osr: 512 }, "c", {}, "outside the band"],
  [{ ntf: oneBit.loopFilter }, "c", {}, "not the noise transfer function"],
  [{ ntf: null }, "c", {}, "modulator"],
  [
    { ...designModulator({ order: 5, osr: 16, levels: 17, outOfBandGain: 6, rate }), levels: 2 },
    "c",
    {},
    "unstable",
  ],
  [dac, "verilog", { snr: 130 }, "out of reach"],
])("what cannot be built is refused: %#", (design, target, options, message) => {
  expect(() => exported(design, target, options)).toThrow(message);
});

test.for([12, 20, 48])(
  "a CIC interpolator by %i gives a sample on every clock, as it states",
  (ratio, context) => {
    const { files, report } = exported(designCic({ rate, to: ratio * rate, order: 4 }), "verilog", {
      clock: ratio * rate,
    });
    const times = simulate(
      context,
      files,
      Array(40).fill(1),
      16,
      `wire ready, valid;
    dut under_test (.clk(clk), .rst(rst), .in_valid(!rst), .in_ready(ready), .in_data(words[n]), .out_valid(valid), .out_ready(1'b1));
    always @(posedge clk) begin if (!rst && ready) n <= n + 1; if (valid) $display("%0d", clocks); end`,
    );
    expect([report.clocksPerSample, times.at(-1) - times.at(-20 * ratio - 1)]).toEqual([ratio, 20 * ratio]);
  },
);

test.for(["tone", "worst-case", "none"])(
  "with %s scaling, a modulator has the gain that it states",
  (scaling, context) => {
    const { files, report } = exported(oneBit, "c", { scaling });
    const mean =
      runC(context, files, Array(8000).fill(8192)).reduce((sum, code) => sum + 2 * code - 1, 0) / 8000;
    expect(mean * 2 ** report.headroomBits).toBeCloseTo(0.25, 2);
  },
);

test("a modulator's SNR is that of a loop that is not overloaded, and counts the input's rounding", () => {
  const second = designModulator({ order: 2, osr: 64, rate: fast });
  expect(exported(second, "c").report.snr).toBeGreaterThan(second.peakSnrDb - 8);
  expect(exported(oneBit, "c", { bits: 8 }).report.snr).toBeCloseTo(6.02 * 8 + 1.76 + 10 * Math.log10(64), 1);
  expect(exported(oneBit, "c", { snr: 90 }).report.bits).toBe(12);
});

test("more state bits prune a CIC decimator less", () => {
  const chain = designCic({ rate: 256e3, to: 1e3, order: 5 });
  const bounds = [undefined, 26].map(
    (stateBits) => exported(chain, "c", { inputBits: 1, stateBits }).report.errorBound,
  );
  expect([bounds[0] > 4, bounds[1] < 0.6]).toEqual([true, true]);
});
