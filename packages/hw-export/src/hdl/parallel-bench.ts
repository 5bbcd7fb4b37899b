// Test benches for a design that takes a sample on any clock.

import type { Realization } from "../fixed/realize.ts";
import { constant, signed } from "../rtl/expressions.ts";
import { verilogType } from "../rtl/verilog.ts";
import { VHDL_LIBRARIES, vhdlType } from "../rtl/vhdl.ts";
import { indent, joinLines, type Naming, wrapList } from "../text/comments.ts";
import type { Vectors } from "../text/vectors.ts";
import { verilogBenchEnding } from "./common.ts";

export function verilogBench(
  { name }: Naming,
  { input, delays, output }: Vectors,
  { bits, clocks }: Realization["report"],
): string {
  const data = verilogType(signed(bits)).trim();
  const tables = ["inputs", ...(delays ? ["delays"] : []), "expected"];
  const rows = input.map((value, n) =>
    [value, ...(delays ? [delays[n]] : []), output[n]]
      .map((word, k) => `${tables[k]}[${n}] = ${constant(word, signed(bits + 1)).verilog};`)
      .join(" "),
  );
  return joinLines(
    `// Checks ${name} against Splinewire's bit-true model, and prints PASS or FAIL.
module ${name}_tb;
  localparam COUNT = ${input.length};
  reg clk = 0, rst = 1, in_valid = 0;
  reg ${data} in_data = 0${delays ? ", in_delay = 0" : ""};
  wire out_valid;
  wire ${data} out_data;
${indent(tables.map((table) => `reg ${data} ${table} [0:COUNT-1];`)).join("\n")}
  reg [15:0] dice = 16'hace1;
  integer pass, sent, received = 0, errors = 0;

  ${name} under_test (
    .clk(clk), .rst(rst), .in_valid(in_valid), .in_data(in_data),${delays ? " .in_delay(in_delay)," : ""}
    .out_valid(out_valid), .out_data(out_data)
  );

  always #5 clk = !clk;

  always @(posedge clk) begin
    if (!rst && out_valid !== 1'b0) begin
      if (received >= COUNT || out_data !== expected[received]) errors = errors + 1;
      received = received + 1;
    end
  end

  initial begin
    load_vectors;
    // Once back to back, then again after a reset, with gaps that carry junk.
    for (pass = 0; pass < 2; pass = pass + 1) begin
      rst = 1;
      repeat (2) @(negedge clk);
      rst = 0;
      received = 0;
      sent = 0;
      while (sent < COUNT) begin
        dice = {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
        in_valid = pass == 0 || dice[0];
        in_data = in_valid ? inputs[sent] : ~inputs[sent];${delays ? "\n        in_delay = in_valid ? delays[sent] : ~delays[sent];" : ""}
        if (in_valid) sent = sent + 1;
        @(negedge clk);
      end
      in_valid = 0;
      repeat (${clocks + 4}) @(negedge clk);
      if (received != COUNT) errors = errors + 1;
    end`,
    verilogBenchEnding(rows),
  );
}

export function vhdlBench(
  { name }: Naming,
  { input, delays, output }: Vectors,
  { bits, clocks }: Realization["report"],
): string {
  const table = (label: string, words: readonly bigint[]): string[] =>
    indent([
      `constant ${label} : words := (`,
      ...indent(wrapList(words.map((word) => `${bits}x"${BigInt.asUintN(bits, word).toString(16)}"`))),
      ");",
    ]);
  return joinLines(
    `-- Checks ${name} against Splinewire's bit-true model, and prints PASS or FAIL.`,
    VHDL_LIBRARIES,
    `entity ${name}_tb is
end entity;

architecture bench of ${name}_tb is
  constant count : natural := ${input.length};
  type words is array (0 to count - 1) of ${vhdlType(signed(bits))};`,
    table("inputs", input),
    delays ? table("delays", delays) : [],
    table("expected", output),
    `  signal clk, rst, in_valid, out_valid : std_logic := '0';
  signal in_data, ${delays ? "in_delay, " : ""}out_data : ${vhdlType(signed(bits))} := (others => '0');
begin
  under_test : entity work.${name} port map (
    clk => clk, rst => rst, in_valid => in_valid, in_data => in_data,${delays ? " in_delay => in_delay," : ""}
    out_valid => out_valid, out_data => out_data
  );

  process
    variable dice : std_logic_vector(15 downto 0) := x"ace1";
    variable sent, received, errors : natural := 0;

    procedure tick is
    begin
      wait for 5 ns;
      clk <= '1';
      wait for 5 ns;
      clk <= '0';
      if out_valid /= '0' then
        if received >= count or std_logic_vector(out_data) /= std_logic_vector(expected(received)) then
          errors := errors + 1;
        end if;
        received := received + 1;
      end if;
    end procedure;
  begin
    -- Once back to back, then again after a reset, with gaps that carry junk.
    for pass in 0 to 1 loop
      rst <= '1';
      tick;
      rst <= '0';
      sent := 0;
      received := 0;
      while sent < count loop
        dice := dice(14 downto 0) & (dice(15) xor dice(13) xor dice(12) xor dice(10));
        if pass = 0 or dice(0) = '1' then
          in_valid <= '1';
          in_data <= inputs(sent);${delays ? "\n          in_delay <= delays(sent);" : ""}
          sent := sent + 1;
        else
          in_valid <= '0';
          in_data <= not inputs(sent);
        end if;
        tick;
      end loop;
      in_valid <= '0';
      for idle in 1 to ${clocks + 4} loop
        tick;
      end loop;
      if received /= count then
        errors := errors + 1;
      end if;
    end loop;
    assert errors = 0 report "FAIL: " & integer'image(errors) & " wrong" severity failure;
    report "PASS";
    wait;
  end process;
end architecture;`,
  );
}
