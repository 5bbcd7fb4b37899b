import { bilinear, firFilter, parseFilter } from "@splinewire/core-filters";
import { parseQuantity } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { fc, findProgram, needTool, noise, placeAndRoute } from "#testing";
import { exportDesign } from "../src/index.ts";
import { BANKS, FILTERS, farrow, randomFilter, randomOptions, rate } from "./designs.ts";
import { BENCHES, verdictOf, workbench } from "./tools.ts";

const clock = 24.576e6;
const exported = (design, target, options) =>
  exportDesign(design, target, { name: "dut", clock, ...options });
const benchOf = (context, files, target) => verdictOf(workbench(context, files).runAll(...BENCHES[target]));

const NAMED = [
  ["Q2", FILTERS.q2, {}],
  ["Q2 on several multipliers", FILTERS.q2, { clock: 2.4e6 }],
  ["state space, in three channels", FILTERS.highPass, { sections: "state-space", channels: 3, bits: 24 }],
  ["a gain", FILTERS.gain, { multiplierBits: 27 }],
  ["Farrow 3", farrow(3), { bits: 12, multiplierBits: 18 }],
  ["a recursive bank", BANKS.recursive, { rate, side: "synthesis", channels: 2 }],
];
const widths = fc.record({ multiplierBits: fc.constantFrom(8, 9, 16, 18, 25), clock: fc.constant(1e9) });
const RANDOM = fc
  .sample(fc.tuple(randomFilter, randomOptions, widths), 8)
  .map(([design, options, more], k) => [
    `random design ${k}`,
    design,
    { ...options, bits: Math.min(32, options.bits), ...more },
  ]);

describe.for([...NAMED, ...RANDOM])("%s", ([, design, options]) => {
  test("passes in Verilog, with no lint", (context) => {
    const { runAll } = workbench(context, exported(design, "verilog", options).files);
    expect(verdictOf(runAll("verilator --lint-only -Wall dut.v", ...BENCHES.verilog))).toBe("PASS");
  });

  test("passes in VHDL, and GHDL synthesises it", (context) => {
    const { run, runAll } = workbench(context, exported(design, "vhdl", options).files);
    expect(verdictOf(runAll(...BENCHES.vhdl))).toBe("PASS");
    expect(run("ghdl --synth --std=08 dut").status).toBe(0);
  });
});

test("it gives the parallel form's bits on noise that overflows, at the speed that the report states", (context) => {
  const options = { scaling: "none", bits: 12 };
  const { files, report } = exported(FILTERS.q3, "verilog", options);
  const parallel = exportDesign(FILTERS.q3, "verilog", { name: "wide", ...options }).files;
  const main = `module main;
    reg clk = 0, rst = 1; reg signed [11:0] x = 0; integer clocks = 0, given = 0;
    wire ready, valid, wide_valid; wire signed [11:0] y, wide_y;
    dut a (.clk(clk), .rst(rst), .in_valid(!rst), .in_ready(ready), .in_data(x), .out_valid(valid), .out_ready(1'b1), .out_data(y));
    wide b (.clk(clk), .rst(rst), .in_valid(ready), .in_data(x), .out_valid(wide_valid), .out_data(wide_y));
    always #1 clk = !clk;
    always @(posedge clk) begin
      rst <= 0; clocks <= clocks + 1;
      if (!rst && ready) x <= $random;
      if (!rst && wide_valid) $display("wide %0d", wide_y);
      if (!rst && valid) begin $display("shared %0d %0d", y, clocks); given = given + 1; end
      if (given == 300) $finish;
    end
  endmodule`;
  const { text } = workbench(context, { ...files, ...parallel, "main.v": main }).runAll(
    "iverilog -o test main.v dut.v wide.v",
    "vvp -n test",
  );
  const column = (label, k) =>
    text.split("\n").flatMap((line) => (line.startsWith(label) ? Number(line.split(" ")[k]) : []));
  expect(column("shared", 1)).toEqual(column("wide", 1).slice(0, 300));
  expect(column("shared", 1)).toEqual(expect.arrayContaining([2047, -2048]));
  const times = column("shared", 2);
  expect(new Set(times.slice(1).map((time, n) => time - times[n]))).toEqual(
    new Set([report.clocksPerSample]),
  );
});

test.for([
  ["verilog", "ignores out_ready", "assign result_ready = out_ready;", "assign result_ready = 1'b1;"],
  ["vhdl", "ignores out_ready", "result_ready <= out_ready;", "result_ready <= '1';"],
  ["verilog", "ignores in_valid", /if \(in_valid && in_ready\)/, "if (in_ready)"],
  [
    "verilog",
    "keeps its state through a reset",
    /wire writes = clearing/,
    "wire writes = (clearing && $time < 1000)",
  ],
])("the %s test bench fails a design that %s", ([target, , right, wrong], context) => {
  const { files } = exported(FILTERS.gammaCascade, target);
  const [name] = Object.keys(files);
  const broken = files[name].replace(right, wrong);
  expect(broken).not.toBe(files[name]);
  expect(benchOf(context, { ...files, [name]: broken }, target)).toContain("FAIL");
});

test("Q2 at 24 bits takes one DSP block and under 300 LUTs of a UP5K, and routes at 30 MHz", (context) => {
  for (const program of ["yosys", "nextpnr-ice40"]) needTool(context, program, findProgram(program));
  const { files, report } = exported(FILTERS.q2, "verilog", { bits: 24 });
  const { folder, run, runAll } = workbench(context, files);
  const { dspBlocks, luts, ramBlocks, megahertz } = placeAndRoute(folder, files["dut.v"]);
  expect([dspBlocks, report.dspBlocks]).toEqual([1, 1]);
  expect(luts).toBeLessThanOrEqual(300);
  expect(ramBlocks).toBeGreaterThan(1);
  expect(megahertz).toBeGreaterThanOrEqual(30);
  // The chip's own cells, with their block RAM and their DSP, must behave as the source does.
  const script =
    "read_json dut.json; hierarchy -top dut; write_verilog -noattr gates.v; write_file cells.v +/ice40/cells_sim.v";
  expect(run("yosys -q -p", script).status).toBe(0);
  expect(
    verdictOf(
      runAll(
        "iverilog -DNO_ICE40_DEFAULT_ASSIGNMENTS -s dut_tb -o test gates.v cells.v dut_tb.v",
        "vvp -n test",
      ),
    ),
  ).toBe("PASS");
});

test("a faster clock never takes more multipliers, and each count is needed", () => {
  const design = firFilter(noise(200), { rate });
  const reports = [30, 60, 120, 240, 480].map(
    (clocks) => exported(design, "verilog", { bits: 10, clock: clocks * rate * 1.5 }).report,
  );
  const counts = reports.map(({ dspBlocks }) => dspBlocks);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  expect([counts[0] > 4, counts.at(-1)]).toEqual([true, 1]);
  for (const { dspBlocks, leastClock } of reports.slice(1)) {
    expect(exported(design, "verilog", { bits: 10, clock: leastClock }).report.dspBlocks).toBe(dspBlocks);
    expect(exported(design, "verilog", { bits: 10, clock: leastClock - 1 }).report.dspBlocks).toBeGreaterThan(
      dspBlocks,
    );
  }
});

test("a clock that is too slow is refused with the least that will do", () => {
  const refusalAt = (slow) => {
    try {
      exported(FILTERS.q2, "verilog", { clock: slow, channels: 2 });
    } catch ({ message }) {
      return /least that will do is (.*?), with (\d+) multipliers. The fewest need (.*?Hz)/
        .exec(message)
        .slice(1);
    }
  };
  const [least, count, leisurely] = refusalAt(1e5);
  const at = (text) =>
    exported(FILTERS.q2, "verilog", { clock: parseQuantity(text, "Hz"), channels: 2 }).report.dspBlocks;
  expect([at(least), at(leisurely)]).toEqual([Number(count), 1]);
  expect(refusalAt(parseQuantity(least, "Hz") - 1)).toEqual([least, count, leisurely]);
});

test.each([
  [FILTERS.q2, "c", {}, "for Verilog and VHDL"],
  [FILTERS.q2, "verilog", { clock: undefined, channels: 2 }, "Give the clock too"],
  [FILTERS.q2, "verilog", { channels: 0 }, "number of channels"],
  [FILTERS.q2, "verilog", { multiplierBits: 4 }, "multiplier's width"],
  [FILTERS.q2, "verilog", { clock: Number.NaN }, "The clock"],
  [FILTERS.q2, "verilog", { rate: 96e3 }, "48 kHz"],
  [FILTERS.q2, "vhdl", { name: "accumulator" }, "accumulator_filter"],
  [BANKS.legall, "verilog", {}, "Give the rate too"],
])("what cannot be built is refused: %#", (design, target, options, message) => {
  expect(() => exported(design, target, options)).toThrow(message);
});

describe("the parallel form", () => {
  const cellsOf = (context, design, options, script) => {
    const { files, report } = exportDesign(design, "verilog", { name: "dut", ...options });
    const { text } = workbench(context, files).run("yosys -p", `read_verilog dut.v; ${script}; stat`);
    const last = text.slice(text.lastIndexOf("Number of cells"));
    return { report, count: (cell) => Number(new RegExp(`${cell} +(\\d+)`).exec(last)?.[1] ?? 0) };
  };

  test("folds symmetric taps, and shifts for powers of two", (context) => {
    const design = firFilter([0.031, -0.25, 0.173, 0.5, 0.173, -0.25, -0.031], { rate });
    const { report, count } = cellsOf(context, design, {}, "proc");
    expect([report.multipliers, count("\\$mul")]).toEqual([2, 2]);
  });

  test.for(["gammaCascade", "taps"])("predicts the DSP blocks of %s to within a quarter", (name, context) => {
    const { report, count } = cellsOf(context, FILTERS[name], {}, "synth_ice40 -dsp -run :map_ram");
    expect(Math.abs(report.dspBlocks / count("SB_MAC16") - 1)).toBeLessThanOrEqual(0.25);
  });

  test("saturates only at the output, unless short states leave no room for their rounding", () => {
    const design = bilinear(parseFilter("ellip:6:5kHz:0.1dB:80dB"), { rate });
    const saturators = (options) =>
      exportDesign(design, "c", { name: "dut", bits: 16, ...options }).files["dut.c"].match(/\)saturate\(/g)
        .length;
    expect(saturators({})).toBe(1);
    expect(saturators({ stateBits: 4 })).toBeGreaterThan(2);
  });

  test("passes GHDL's synthesis with factors of over 32 bits", (context) => {
    const { files, report } = exportDesign(FILTERS.narrow, "vhdl", { name: "dut", bits: 24 });
    expect(report.coefficientBits).toBeGreaterThan(33);
    const { run } = workbench(context, files);
    expect([run("ghdl -a --std=08 dut.vhd").status, run("ghdl --synth --std=08 dut").status]).toEqual([0, 0]);
  });
});
