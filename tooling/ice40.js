// Synthesises a design for an iCE40 UP5K, and routes it.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The package has too few pins for two wide words, so each goes through a shift register.
 * @param {string} verilog
 */
function harnessFor(verilog) {
  const [inputBits, outputBits] = ["in_data", "out_data"].map(
    (port) => 1 + Number(new RegExp(`\\[(\\d+):0\\] ${port}\\b`).exec(verilog)?.[1] ?? 0),
  );
  return `module harness (input clk, rst, in_valid, out_ready, serial_in, output in_ready, out_valid, serial_out);
  reg [${inputBits}:0] given;
  reg [${outputBits}:0] taken;
  reg reset, valid, ready;
  wire [${outputBits - 1}:0] result;
  dut core (.clk(clk), .rst(reset), .in_valid(valid), .in_ready(in_ready), .in_data(given[${inputBits - 1}:0]),
    .out_valid(out_valid), .out_ready(ready), .out_data(result));
  always @(posedge clk) begin
    {reset, valid, ready} <= {rst, in_valid, out_ready};
    given <= {given, serial_in};
    taken <= out_valid ? result : taken >> 1;
  end
  assign serial_out = taken[0];
endmodule
`;
}

/**
 * The cells are the module's own, and the speed is that of the module in its harness. It throws if the design does not fit.
 * @param {string} cwd A scratch folder.
 * @param {string} verilog A module named `dut`, with valid and ready on both sides.
 */
export function placeAndRoute(cwd, verilog) {
  writeFileSync(join(cwd, "dut.v"), verilog);
  writeFileSync(join(cwd, "harness.v"), harnessFor(verilog));
  const run = (/** @type {string} */ program, /** @type {string[]} */ ...words) =>
    execFileSync(program, words, { cwd, stdio: "pipe" });
  const read = (/** @type {string} */ name) => JSON.parse(readFileSync(join(cwd, name), "utf8"));
  run("yosys", "-q", "-p", "synth_ice40 -dsp -top dut -json dut.json", "dut.v");
  run("yosys", "-q", "-p", "synth_ice40 -dsp -top harness -json harness.json", "harness.v", "dut.v");
  const flags =
    "--up5k --package sg48 --freq 30 --timing-allow-fail --json harness.json --report report.json";
  run("nextpnr-ice40", ...flags.split(" "));
  const cells = Object.values(read("dut.json").modules.dut.cells);
  const count = (/** @type {string} */ name) => cells.filter(({ type }) => type.startsWith(name)).length;
  return {
    dspBlocks: count("SB_MAC16"),
    luts: count("SB_LUT4"),
    ramBlocks: count("SB_RAM40"),
    megahertz: Math.min(...Object.values(read("report.json").fmax).map(({ achieved }) => achieved)),
  };
}
