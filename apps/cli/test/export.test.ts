import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "#testing/command";

function withDesign() {
  const cli = commandLine();
  const save = (name, text) => writeFileSync(join(cli.folder, name), text);
  save("q2.json", cli.ok("design dac --filter butter:4:20kHz --rate 48k --json"));
  return {
    ...cli,
    save,
    list: (folder) => readdirSync(join(cli.folder, folder)).sort(),
    read: (name) => readFileSync(join(cli.folder, name), "utf8"),
  };
}

test("each target writes its files, with the promised interface", () => {
  const cli = withDesign();
  for (const target of ["c", "verilog", "vhdl", "scipy", "matlab"])
    cli.ok(`export ${target} q2.json --name fix --out out`);
  expect(cli.list("out")).toEqual([
    "fix.c",
    "fix.h",
    "fix.m",
    "fix.py",
    "fix.v",
    "fix.vhd",
    "fix_cmsis.h",
    "fix_tb.v",
    "fix_tb.vhd",
    "fix_test.c",
  ]);
  expect(cli.read("out/fix.h")).toContain(
    "void fix_process(fix_state *state, const float *in, float *out, size_t n);",
  );
  expect(cli.read("out/fix.v")).toContain("input wire signed [15:0] in_data,");
  const report = JSON.parse(cli.ok("export c q2.json --name fix --out out --bits 24 --json"));
  expect(cli.read("out/fix.h")).toContain("const int32_t *in");
  expect(report).toMatchObject({ bits: 24, headroomBits: 2, multipliers: expect.any(Number) });
});

test("a Farrow design and a wavelet are named in the file", () => {
  const cli = withDesign();
  cli.save("farrow.json", '{"farrow": {"order": 4}}');
  cli.save("bank.json", '{"wavelet": "gamma"}');
  cli.ok("export vhdl farrow.json --name lag --out out");
  expect(cli.read("out/lag.vhd")).toContain("in_delay : in signed(15 downto 0);");
  expect(
    JSON.parse(cli.ok("export verilog bank.json --name bands --out out --json")).errorBound,
  ).toBeLessThan(2);
});

test("the circuit as built goes back into a design", () => {
  const cli = withDesign();
  cli.save("built.json", cli.ok("export spice butter:4:20kHz --name smooth --out out --series e24 --json"));
  expect(cli.read("out/smooth.cir")).toContain(".subckt smooth in out");
  const [ideal, built] = [
    cli.read("q2.json"),
    cli.ok("design dac --filter built.json --rate 48k --json"),
  ].map((text) => JSON.parse(text).gain);
  expect([built === ideal, Math.abs(built / ideal - 1) < 0.05]).toEqual([false, true]);
});

test("a refusal names its cause, and writes nothing", () => {
  const cli = withDesign();
  cli.save("analog.json", '{"zeros": [], "poles": [-1], "gain": 1}');
  cli.save("slow.json", cli.ok("design discretize --filter butter:2:5Hz --rate 48k --order 1 --json"));
  expect(cli.refusal("export verilog q2.json --name module --out out")).toContain('Try "module_filter"');
  expect(cli.refusal("export c analog.json --name a --out out")).toContain("digital filter is needed");
  expect(cli.refusal("export spice q2.json --name a --out out")).toContain("analog one is needed");
  expect(cli.refusal("export c slow.json --name a --out out --coefficient-bits 12")).toMatch(
    /needs at least \d+ bits/,
  );
  expect(cli.refusal("export spice analog.json --name a --out out --state-bits 9")).toContain(
    "--state-bits does not apply",
  );
  expect(cli.list(".")).not.toContain("out");
});

test("what would be ignored is refused, and the published bank keeps its warning", () => {
  const cli = withDesign();
  cli.save("typo.json", '{"farrow": {"oder": 6}}');
  cli.save("number.json", '{"wavelet": 4}');
  cli.save("paper.json", '{"wavelet": "gamma-paper"}');
  expect(cli.refusal("export c typo.json --name a --out out")).toContain('takes an "order"');
  expect(cli.refusal("export c number.json --name a --out out")).toContain("must be a name");
  expect(cli.refusal("export c q2.json --name a --out out --side synthesis")).toContain("is for a wavelet");
  expect(cli.run("export c paper.json --name a --out out").stderr).toContain("published gamma bank");
});

test("--clock shares a multiplier, and wide arithmetic is named with the cost of declining it", () => {
  const cli = withDesign();
  expect(cli.ok("export verilog q2.json --name a --out out --clock 24.576MHz --channels 2")).toMatch(
    /DSP blocks +1\n/,
  );
  expect(cli.read("out/a.v")).toContain("input wire out_ready");
  expect(cli.refusal("export c q2.json --name a --out out --clock 1M")).toContain(
    "--clock does not apply to c",
  );
  expect(cli.refusal("export vhdl q2.json --name a --out out --narrow")).toContain("--narrow does not apply");
  cli.save("slow.json", cli.ok("design discretize --filter butter:2:5Hz:highpass --rate 48k --json"));
  expect(cli.ok("export c slow.json --name a --out out")).toMatch(
    /double.*--narrow keeps to float, .* [\d.]+ dB/,
  );
  expect(cli.ok("export c slow.json --name a --out out --narrow")).toMatch(/Arithmetic +float\n/);
  expect(cli.ok("export c slow.json --name a --out out --bits 16")).toMatch(
    /64-bit products.*--narrow keeps to 32-bit/,
  );
});

test("a chain, a modulator, and the two together are exported", () => {
  const cli = withDesign();
  cli.save(
    "up.json",
    cli.ok(
      "design interpolator --rate 8k --to 256k --pass 3k --stop 5k --ripple 0.1 --attenuation 70 --json",
    ),
  );
  cli.save("bits.json", cli.ok("design modulator --order 3 --osr 32 --rate 256k --json"));
  cli.ok("export c up.json --name up --out out");
  expect(cli.read("out/up.h")).toContain("#define UP_FACTOR 32");
  cli.ok("export vhdl bits.json --name shaper --out out");
  cli.ok("export verilog up.json --modulator bits.json --name dac --out out --clock 4.096MHz");
  expect(cli.read("out/dac_pin.v")).toContain("every 16 clocks");
  expect(cli.refusal("export c q2.json --modulator bits.json --name a --out out")).toContain(
    "q2.json is not that",
  );
  expect(cli.refusal("export c up.json --modulator q2.json --name a --out out")).toContain(
    "q2.json is not what design modulator",
  );
});
