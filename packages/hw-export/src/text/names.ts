import { SplinewireError } from "@splinewire/signal";

export type Language = "c" | "verilog" | "vhdl" | "spice" | "python" | "matlab";

// The standard headers follow the keywords: NAME.h would hide one wherever its folder is on the include path.
const C = `alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false float for
  goto if inline int long nullptr register restrict return short signed sizeof static struct switch true typedef typeof union
  unsigned void volatile while assert complex ctype errno features fenv inttypes iso646 limits locale math setjmp signal stdarg
  stdbool stddef stdint stdio stdlib string tgmath time wchar wctype`;

// SystemVerilog's are included, since many tools read every file as that.
const VERILOG = `accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind bins
  binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const constraint context
  continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge else end endcase endchecker
  endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage endprimitive endprogram
  endproperty endsequence endspecify endtable endtask enum event eventually expect export extends extern final first_match for
  force foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins
  implements implies import incdir include initial inout input inside instance int integer interconnect interface intersect join
  join_any join_none large let liblist library local localparam logic longint macromodule mailbox matches medium modport module nand
  negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge
  primitive priority process program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand
  randc randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
  rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared semaphore sequence shortint shortreal showcancelled signed
  small soft solve specify specparam static std string strong strong0 strong1 struct super supply0 supply1 sync_accept_on
  sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior
  trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait wait_order
  wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor bool`;

// After the reserved words come the standard names that an entity of the same name would hide.
const VHDL = `abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body buffer
  bus case component configuration constant context cover default disconnect downto else elsif end entity exit fairness file for
  force function generate generic group guarded if impure in inertial inherit inout is label library linkage literal loop map mod nand new
  next nor not null of on open or others out package parameter port postponed procedure process property protected pure range
  record register reject release rem report restrict restrict_guarantee return rol ror select sequence severity shared signal sla
  sll sra srl strong subtype then to transport type unaffected units until use variable vmode vprop vunit wait when while with xnor xor
  ieee std work signed unsigned std_logic std_logic_vector resize shift_right to_signed rising_edge natural integer boolean
  true false fit pick rtl value bits limit condition`;

// NAME.py would also hide a module of that name from the script's own imports.
const PYTHON = `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield numpy scipy array cmath code collections copy decimal
  enum fractions functools inspect math numbers operator platform random re select signal string struct time types warnings`;

const MATLAB = `break case catch classdef continue else elseif end for function global if otherwise parfor persistent return spmd
  switch try while filter`;

const RULES: Record<
  Language,
  { readonly title: string; readonly reserved: string; readonly ignoresCase?: boolean }
> = {
  c: { title: "C", reserved: C },
  verilog: { title: "Verilog", reserved: VERILOG },
  vhdl: { title: "VHDL", reserved: VHDL, ignoresCase: true },
  spice: { title: "SPICE", reserved: "gnd in out params temper time hertz", ignoresCase: true },
  python: { title: "Python", reserved: PYTHON },
  matlab: { title: "MATLAB", reserved: MATLAB },
};

/** The ports and signals that the HDL writers make. */
const HDL_OWN =
  /^(clk|rst|valid|(in|out)_(valid|data|delay)|(\w+_)?([xdcy]|ahead|offset|mu|turn|low|high|[swh]\d+)(_at\d+)?_(\d+|sum|whole|next|unused))$/i;
const LONGEST = 48;

function problemWith(name: string, language: Language): string | undefined {
  const { title, reserved, ignoresCase } = RULES[language];
  const wellFormed = (language === "vhdl" ? /^[A-Za-z](_?[A-Za-z0-9])*$/ : /^[A-Za-z]\w*$/).test(name);
  if (!wellFormed) return `is not a legal ${title} identifier`;
  if (name.length > LONGEST) return `is longer than ${LONGEST} characters`;
  if (reserved.split(/\s+/).includes(ignoresCase ? name.toLowerCase() : name))
    return `is a keyword or a reserved name in ${title}`;
  return (language === "verilog" || language === "vhdl") && HDL_OWN.test(name)
    ? "is the name of a signal inside the design"
    : undefined;
}

export function checkName(name: string, language: Language): void {
  const problem = problemWith(name, language);
  if (!problem) return;
  const stem = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "_")
    .slice(0, LONGEST - 7)
    .replace(/^_|_$/g, "");
  const suggestion = [stem, `${stem}_filter`, `filter_${stem}`, "my_filter"].find(
    (each) => !problemWith(each, language),
  );
  throw new SplinewireError("invalid-argument", `The name "${name}" ${problem}. Try "${suggestion}".`);
}
