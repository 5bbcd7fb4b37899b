// Puts a one-bit converter's output on a pin, at an even pace.
import type { Hdl } from "../hdl/common.ts";
import { counterTo, type Signal } from "../rtl/expressions.ts";
import { verilogType } from "../rtl/verilog.ts";
import { VHDL_LIBRARIES, vhdlType } from "../rtl/vhdl.ts";
import { type Files, joinLines } from "../text/comments.ts";

const about = (name: string, period: number): string[] => [
  `${name}_pin, made by Splinewire. It puts the next bit of ${name} on the pin every ${period} clocks.`,
  "While there is none, as when the samples stop, the pin alternates, which is silence.",
];

function verilogPin(name: string, data: Signal, period: number): string {
  const { bits } = counterTo(period - 1);
  return joinLines(
    about(name, period).map((line) => `// ${line}`),
    `module ${name}_pin (
  input wire clk,
  input wire rst,
  input wire in_valid,
  output wire in_ready,
  input wire ${verilogType(data)}in_data,
  output reg pin
);
  reg [${bits - 1}:0] count;
  wire due = count == ${bits}'d0;
  wire out_valid, out_data;

  ${name} converter (
    .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_data(in_data),
    .out_valid(out_valid), .out_ready(due), .out_data(out_data)
  );

  always @(posedge clk) begin
    count <= rst || due ? ${bits}'d${period - 1} : count - ${bits}'d1;
    if (rst) pin <= 1'b0;
    else if (due) pin <= out_valid ? out_data : !pin;
  end
endmodule`,
  );
}

const vhdlPin = (name: string, data: Signal, period: number): string =>
  joinLines(
    about(name, period).map((line) => `-- ${line}`),
    VHDL_LIBRARIES,
    `entity ${name}_pin is
  port (
    clk, rst, in_valid : in std_logic;
    in_ready : out std_logic;
    in_data : in ${vhdlType(data)};
    pin : out std_logic
  );
end entity;

architecture rtl of ${name}_pin is
  signal count : natural range 0 to ${period - 1} := 0;
  signal due, out_valid, out_data : std_logic := '0';
begin
  due <= '1' when count = 0 else '0';

  converter : entity work.${name} port map (
    clk => clk, rst => rst, in_valid => in_valid, in_ready => in_ready, in_data => in_data,
    out_valid => out_valid, out_ready => due, out_data => out_data
  );

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or due = '1' then count <= ${period - 1}; else count <= count - 1; end if;
      if rst = '1' then pin <= '0';
      elsif due = '1' and out_valid = '1' then pin <= out_data;
      elsif due = '1' then pin <= not pin;
      end if;
    end if;
  end process;
end architecture;`,
  );

/** `period` is the clocks to each bit. */
export const pinFiles = (language: Hdl, name: string, data: Signal, period: number): Files =>
  language === "verilog"
    ? { [`${name}_pin.v`]: verilogPin(name, data, period) }
    : { [`${name}_pin.vhd`]: vhdlPin(name, data, period) };
