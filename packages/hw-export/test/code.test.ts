import { applyFilter } from "@splinewire/core-filters";
import { sampledSignal } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { fc, noise, peakError, scipy } from "#testing";
import { exportDesign, exportSpice } from "../src/index.ts";
import { BANKS, FILTERS, farrow, randomFilter, randomOptions, rate } from "./designs.ts";
import { BENCHES, runC, verdictOf, workbench } from "./tools.ts";

const NAMED = [
  ...Object.entries(FILTERS).map(([name, design]) => [name, design, {}]),
  ["Farrow 4", farrow(4), {}],
  ["Farrow 3", farrow(3), { bits: 40, rounding: "even" }],
  ...Object.entries(BANKS).flatMap(([name, bank]) =>
    ["analysis", "synthesis"].map((side) => [`${name} ${side}`, bank, { side }]),
  ),
];
const RANDOM = fc
  .sample(fc.tuple(randomFilter, randomOptions), 14)
  .map(([design, options], k) => [`random design ${k}`, design, options]);
const filesOf = (design, target, options) => exportDesign(design, target, { name: "dut", ...options }).files;
const benchOf = (context, files, target) => verdictOf(workbench(context, files).runAll(...BENCHES[target]));

describe.for([...NAMED, ...RANDOM])("%s", ([, design, options]) => {
  test.for(["c", "verilog", "vhdl"])("passes its %s test bench, bit for bit", (target, context) => {
    expect(benchOf(context, filesOf(design, target, { bits: 16, ...options }), target)).toBe("PASS");
  });

  test("passes in floating-point C", (context) => {
    expect(benchOf(context, filesOf(design, "c", { side: options.side }), "c")).toBe("PASS");
  });

  test("has no lint, and no latch", (context) => {
    const { run } = workbench(context, filesOf(design, "verilog", options));
    expect(run("verilator --lint-only -Wall dut.v")).toEqual({ status: 0, text: "" });
    const script =
      "read_verilog dut.v; synth -top dut -run :fine; check -assert; select -assert-none t:$*latch* t:$sr; select -assert-any t:$*dff*";
    expect(run("yosys -q -p", script)).toEqual({ status: 0, text: "" });
  });
});

test("Yosys takes a design down to gates, and those pass the test bench", (context) => {
  const { run, runAll } = workbench(context, filesOf(FILTERS.gammaCascade, "verilog", { bits: 8 }));
  const script =
    "read_verilog dut.v; synth -top dut; select -assert-none t:*LATCH*; write_verilog -noattr gates.v";
  expect(run("yosys -q -p", script)).toEqual({ status: 0, text: "" });
  expect(verdictOf(runAll("iverilog -o test gates.v dut_tb.v", "vvp -n test"))).toBe("PASS");
});

test.for([
  ["c", {}, "dut.c", /\d\.\d{5,}/],
  ["c", { bits: 16 }, "dut.c", /(?<=INT64_C\()\d{4,}(?=\) \*)/],
  ["verilog", {}, "dut.v", /(?<='sd)\d{4,}(?= \*)/],
  ["vhdl", {}, "dut.vhd", /(?<=d")\d{4,}(?="\) \*)/],
])(
  "the %s test bench fails when any one coefficient is changed",
  ([target, options, file, coefficient], context) => {
    const files = filesOf(FILTERS.gammaCascade, target, options);
    const matches = [...files[file].matchAll(new RegExp(coefficient, "g"))];
    expect(matches.length).toBeGreaterThan(4);
    for (const { index, 0: text } of matches) {
      const changed = text.includes(".") ? text * 0.99 : Math.floor(text * 0.99);
      const broken = files[file].slice(0, index) + changed + files[file].slice(index + text.length);
      expect(benchOf(context, { ...files, [file]: broken }, target)).toContain("FAIL");
    }
  },
);

function designOutput(filter, input, latency) {
  return applyFilter(sampledSignal(input, { rate }), { ...filter, delay: filter.delay + latency })
    .channels[0];
}

test.for(Object.keys(FILTERS))(
  "%s gives the design's output in float C, SciPy and Octave",
  (name, context) => {
    const input = noise(3000).map((value) => Math.fround(value + 0.5));
    const { files, report } = exportDesign(FILTERS[name], "c", { name: "dut" });
    expect(
      peakError(runC(context, files, input), designOutput(FILTERS[name], input, report.latency)),
    ).toBeLessThan(3e-6);

    const python = exportDesign(FILTERS[name], "scipy", { name: "dut" });
    const found = scipy(context, "exec(given[0])\nresult = apply(given[1])", [python.files["dut.py"], input]);
    expect(peakError(found, designOutput(FILTERS[name], input, python.report.latency))).toBeLessThan(1e-9);

    const matlab = exportDesign(FILTERS[name], "matlab", { name: "dut" });
    const script = `pkg load signal; dut; x = load("x.txt"); ${/then: (.*)/.exec(matlab.files["dut.m"])[1]} printf("%.17g ", y);`;
    const { text } = workbench(context, { ...matlab.files, "x.txt": input.join("\n") }).run(
      "octave-cli --no-history --norc --eval",
      script,
    );
    expect(
      peakError(text.split(" ").map(Number), designOutput(FILTERS[name], input, matlab.report.latency)),
    ).toBeLessThan(1e-9);
  },
);

test.each(["q3", "discretised", "taps"])(
  "CMSIS-DSP's documented recursion on the tables of %s gives the design",
  (name) => {
    const { files, report } = exportDesign(FILTERS[name], "cmsis", { name: "dut" });
    const text = files["dut_cmsis.h"];
    const table = (label) =>
      new RegExp(`${label}\\[\\] = \\{([^}]*)`)
        .exec(text)?.[1]
        .match(/-?\d[\d.e+-]*/g)
        .map(Number);
    for (const [suffix, unit, tolerance] of [
      ["f32", 1, 1e-4],
      ["q31", 2 ** 31, 1e-5],
      ["q15", 2 ** 15, 0.03],
    ]) {
      const shift = Number(new RegExp(`${suffix.toUpperCase()}_POST_SHIFT (\\d+)`).exec(text)?.[1] ?? 0);
      const taps = table(`dut_fir_${suffix}`)
        ?.map((tap) => tap / unit)
        .reverse() ?? [1];
      let x = noise(500).map((_, n, all) => taps.reduce((sum, tap, k) => sum + tap * (all[n - k] ?? 0), 0));
      const rows = (table(`dut_biquad_${suffix}`) ?? [])
        .filter((_, k) => suffix !== "q15" || k % 6 !== 1)
        .map((value) => (value * 2 ** shift) / unit);
      while (rows.length > 0) {
        const [[b0, b1, b2, a1, a2], y] = [rows.splice(0, 5), []];
        for (const n of x.keys())
          y[n] =
            b0 * x[n] +
            b1 * (x[n - 1] ?? 0) +
            b2 * (x[n - 2] ?? 0) +
            a1 * (y[n - 1] ?? 0) +
            a2 * (y[n - 2] ?? 0);
        x = y;
      }
      const headroom = unit === 1 ? 1 : 2 ** /HEADROOM_BITS (\d+)/.exec(text)[1];
      expect(
        peakError(
          x.map((value) => value * headroom),
          designOutput(FILTERS[name], noise(500), report.latency),
        ),
        suffix,
      ).toBeLessThan(tolerance);
    }
  },
);

const NOTES =
  'ends in a backslash \\\n*/ int x = 1; /* ??/\r`define A\nsynopsys translate_off\nverilator lint_off\n# quit 3\n.end\u2028µ—Ω 🎧 \u202e\0"""\n{';

test("notes stay text in every language", (context) => {
  for (const target of ["c", "verilog", "vhdl"]) {
    const files = filesOf(FILTERS.gammaCascade, target, { notes: NOTES });
    expect(Object.values(files)[0]).toContain("| synopsys translate_off |");
    expect(benchOf(context, files, target)).toBe("PASS");
  }
  expect(
    workbench(context, filesOf(FILTERS.gain, "verilog", { notes: NOTES })).run(
      "verilator --lint-only -Wall dut.v",
    ).text,
  ).toBe("");
  expect(
    scipy(
      context,
      "exec(given)\nresult = latency",
      filesOf(FILTERS.gain, "scipy", { notes: NOTES })["dut.py"],
    ),
  ).toBe(0);
  const { files } = exportSpice({ zeros: [], poles: [[-1, 0]], gain: 1 }, { name: "dut", notes: NOTES });
  expect(workbench(context, files).run("ngspice -b dut_test.cir").text).toMatch(/^PASS$/m);
});

test.each([
  ["c", "my filter", "my_filter"],
  ["c", "2nd-order", "filter_2nd_order"],
  ["c", "int", "int_filter"],
  ["c", "../é", "e"],
  ["verilog", "module", "module_filter"],
  ["verilog", "logic", "logic_filter"],
  ["verilog", "clk", "clk_filter"],
  ["vhdl", "Signal", "Signal_filter"],
  ["vhdl", "a__b_", "a_b"],
  ["scipy", "lambda", "lambda_filter"],
  ["c", "stdarg", "stdarg_filter"],
  ["c", "math", "math_filter"],
  ["vhdl", "Limit", "Limit_filter"],
  ["scipy", "random", "random_filter"],
  ["vhdl", "", "my_filter"],
])("%s refuses the name %j, and suggests %s", (target, name, suggestion) => {
  expect(() => exportDesign(FILTERS.gain, target, { name })).toThrow(`Try "${suggestion}".`);
});

test("a gain that C's constants cannot hold is refused", () => {
  const design = { zeros: [], poles: [[0.5, 0]], gain: 1e39, delay: 0, rate };
  for (const target of ["c", "cmsis"])
    expect(() => filesOf(design, target, {})).toThrow("too large for a float");
  expect(Object.keys(filesOf(design, "c", { bits: 16 }))).toEqual(["dut.h", "dut.c", "dut_test.c"]);
  expect(() => filesOf({ taps: [1e28, 2], delay: 0, rate }, "c", { bits: 16, scaling: "none" })).toThrow(
    "take out headroom",
  );
});

test("a bank's header states the delay of its round trip", () => {
  expect(filesOf({ ...BANKS.legall, delay: 3 }, "c", {})["dut.h"]).toContain(
    "delays by 3 more than their two look-aheads",
  );
});
