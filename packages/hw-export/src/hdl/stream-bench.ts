// Test benches for a design with valid and ready on both sides. They check each output, the handshake's rules, the speed that
// was promised, and a reset in the middle of the work.
import { constant, type Signal } from "../rtl/expressions.ts";
import type { Module } from "../rtl/logic.ts";
import { verilogType } from "../rtl/verilog.ts";
import { VHDL_LIBRARIES, vhdlType, vhdlZero } from "../rtl/vhdl.ts";
import { indent, joinLines, wrapList } from "../text/comments.ts";
import { type Hdl, verilogBenchEnding } from "./common.ts";

export interface StreamTrial {
  /** By the name of each port of data, its words in order. */
  readonly words: Readonly<Record<string, readonly bigint[]>>;
  /** From a reset to the last output, when neither side stalls. */
  readonly clocks: number;
}

const PLAN =
  "First it stalls both sides and is cut short by a reset. Then it runs at full speed, and then stalls again.";

interface Plan {
  readonly name: string;
  readonly ports: readonly Signal[];
  readonly given: readonly Signal[];
  readonly taken: readonly Signal[];
  readonly words: StreamTrial["words"];
  readonly constants: Readonly<Record<string, number>>;
}

function verilogBench({ name, ports, given, taken, words, constants }: Plan): string {
  const each = (list: readonly Signal[], text: (port: string) => string, glue = " "): string =>
    list.map((port) => text(port.name)).join(glue);
  const data = [...given, ...taken];
  const loads = data.flatMap((port) =>
    words[port.name].map((word, n) => `${port.name}_words[${n}] = ${constant(word, port).verilog};`),
  );
  const lines = Array.from({ length: Math.ceil(loads.length / 3) }, (_, k) =>
    loads.slice(3 * k, 3 * k + 3).join(" "),
  );
  return joinLines(
    `// Checks ${name} against Splinewire's bit-true model, and prints PASS or FAIL.
// ${PLAN}
module ${name}_tb;
  localparam ${Object.entries(constants)
    .map(([key, value]) => `${key.toUpperCase()} = ${value}`)
    .join(", ")};
  reg clk = 0, rst = 1, in_valid = 0, out_ready = 0, stalled = 0;
  wire in_ready, out_valid;`,
    indent([
      ...given.map((port) => `reg ${verilogType(port)}${port.name} = 0;`),
      ...taken.map((port) => `wire ${verilogType(port)}${port.name};`),
      ...data.map(
        (port) =>
          `reg ${verilogType(port)}${port.name}_words [0:${given.includes(port) ? "INPUTS" : "OUTPUTS"}-1];`,
      ),
    ]),
    `  reg [15:0] dice = 16'hace1;
  integer pass, clocks, sent = 0, received = 0, source_wait = 0, sink_wait = 0, errors = 0;

  ${name} under_test (`,
    indent(wrapList(ports.map((port) => `.${port.name}(${port.name})`)), 2),
    `  );

  always #5 clk = !clk;

  always @(posedge clk) begin
    dice = {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
    if (rst) begin
      sent = 0; received = 0; source_wait = 0; sink_wait = 0; stalled = 0;
    end else begin
      // An output must be right from the clock at which it is offered, and stay until it is taken.
      if (out_valid === 1'b0 ? stalled : out_valid !== 1'b1 || received >= OUTPUTS || ${each(taken, (port) => `${port} !== ${port}_words[received]`, " || ")})
        errors = errors + 1;
      stalled = out_valid && !out_ready;
      if (out_valid && out_ready) begin
        received = received + 1;
        if (pass != 1 && dice[0]) sink_wait = dice[15:2] % OUTPUT_PAUSE;
      end else if (out_valid && sink_wait > 0) sink_wait = sink_wait - 1;
      if (in_valid && in_ready) begin
        sent = sent + 1;
        if (pass != 1 && dice[1]) source_wait = dice[15:2] % INPUT_PAUSE;
      end else if (source_wait > 0) source_wait = source_wait - 1;
    end
    out_ready <= sink_wait == 0;
    in_valid <= !rst && source_wait == 0 && sent < INPUTS;
    if (sent < INPUTS) begin ${each(given, (port) => `${port} <= source_wait == 0 ? ${port}_words[sent] : ~${port}_words[sent];`)} end
  end

  initial begin
    load_vectors;
    for (pass = 0; pass < 3; pass = pass + 1) begin
      rst = 1;
      @(negedge clk) rst = 0;
      for (clocks = 0; received < OUTPUTS && clocks < (pass == 0 ? LIMIT / 8 : pass == 1 ? LIMIT : 8 * LIMIT); clocks = clocks + 1)
        @(negedge clk);
      if (pass > 0 && received != OUTPUTS) errors = errors + 1;
      if (pass > 0) repeat (INPUT_PAUSE + OUTPUT_PAUSE) @(negedge clk);
    end`,
    verilogBenchEnding(lines),
  );
}

function vhdlBench({ name, ports, given, taken, words, constants }: Plan): string {
  const tableOf = (port: Signal): string[] => [
    `type ${port.name}_table is array (natural range <>) of ${vhdlType(port)};`,
    `constant ${port.name}_words : ${port.name}_table := (`,
    ...indent(
      wrapList(
        words[port.name].map((word) =>
          port.kind === "bit"
            ? `'${word}'`
            : `${port.bits}x"${BigInt.asUintN(port.bits, word).toString(16)}"`,
        ),
      ),
    ),
    ");",
  ];
  const differs = ({ name: port, kind }: Signal): string =>
    kind === "bit"
      ? `${port} /= ${port}_words(received)`
      : `std_logic_vector(${port}) /= std_logic_vector(${port}_words(received))`;
  return joinLines(
    [`-- Checks ${name} against Splinewire's bit-true model, and prints PASS or FAIL.`, `-- ${PLAN}`],
    VHDL_LIBRARIES,
    [`entity ${name}_tb is`, "end entity;", "", `architecture bench of ${name}_tb is`],
    indent([
      ...Object.entries(constants).map(([key, value]) => `constant ${key} : natural := ${value};`),
      ...[...given, ...taken].flatMap(tableOf),
      ...ports.map((port) => `signal ${port.name} : ${vhdlType(port)} := ${vhdlZero(port)};`),
    ]),
    ["begin", `  under_test : entity work.${name} port map (`],
    indent(wrapList(ports.map((port) => `${port.name} => ${port.name}`)), 2),
    `  );

  process
    variable dice : unsigned(15 downto 0) := x"ace1";
    variable sent, received, source_wait, sink_wait, errors : natural := 0;
    variable stalled : boolean := false;

    procedure tick(stalls : boolean) is
    begin
      dice := dice(14 downto 0) & (dice(15) xor dice(13) xor dice(12) xor dice(10));
      out_ready <= '1' when sink_wait = 0 else '0';
      in_valid <= '1' when rst = '0' and source_wait = 0 and sent < inputs else '0';
      if sent < inputs then`,
    indent(
      given.map(
        ({ name: port }) =>
          `${port} <= ${port}_words(sent) when source_wait = 0 else not ${port}_words(sent);`,
      ),
      4,
    ),
    `      end if;
      wait for 5 ns;
      if rst = '0' then
        -- An output must be right from the clock at which it is offered, and stay until it is taken.
        if (out_valid = '0' and stalled) or (out_valid /= '0' and (received >= outputs or ${taken.map(differs).join(" or ")})) then
          errors := errors + 1;
        end if;
        stalled := out_valid = '1' and out_ready = '0';
        if out_valid = '1' and out_ready = '1' then
          received := received + 1;
          if stalls and dice(0) = '1' then sink_wait := to_integer(dice(15 downto 2)) mod output_pause; end if;
        elsif out_valid = '1' and sink_wait > 0 then
          sink_wait := sink_wait - 1;
        end if;
        if in_valid = '1' and in_ready = '1' then
          sent := sent + 1;
          if stalls and dice(1) = '1' then source_wait := to_integer(dice(15 downto 2)) mod input_pause; end if;
        elsif source_wait > 0 then
          source_wait := source_wait - 1;
        end if;
      end if;
      clk <= '1';
      wait for 5 ns;
      clk <= '0';
    end procedure;
  begin
    for pass in 0 to 2 loop
      rst <= '1';
      wait for 0 ns;
      tick(false);
      rst <= '0';
      sent := 0; received := 0; source_wait := 0; sink_wait := 0; stalled := false;
      for clocks in 1 to 8 * limit loop
        exit when received >= outputs or (pass = 0 and clocks > limit / 8) or (pass = 1 and clocks > limit);
        tick(pass /= 1);
      end loop;
      if pass > 0 then
        if received /= outputs then errors := errors + 1; end if;
        for idle in 1 to input_pause + output_pause loop tick(false); end loop;
      end if;
    end loop;
    assert errors = 0 report "FAIL: " & integer'image(errors) & " wrong" severity failure;
    report "PASS";
    wait;
  end process;
end architecture;`,
  );
}

export function streamBench(
  language: Hdl,
  name: string,
  module: Module,
  { words, clocks }: StreamTrial,
): string {
  const [given, taken] = [module.inputs, module.outputs].map((ports) =>
    ports.filter((port) => port.name in words),
  );
  const [inputs, outputs] = [given, taken].map(([port]) => words[port.name].length);
  // Some pauses are longer than the work on a sample, so that the design itself must wait.
  const pauseFor = (count: number): number => Math.ceil((2.5 * clocks) / count) + 2;
  const constants = {
    inputs,
    outputs,
    limit: clocks,
    input_pause: pauseFor(inputs),
    output_pause: pauseFor(outputs),
  };
  return (language === "verilog" ? verilogBench : vhdlBench)({
    name,
    ports: [...module.inputs, ...module.outputs],
    given,
    taken,
    words,
    constants,
  });
}
