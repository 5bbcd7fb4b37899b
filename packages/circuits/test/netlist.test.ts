import { frequencyResponse } from "@splinewire/core-filters";
import { complex } from "@splinewire/signal";
import { describe, expect, test } from "vitest";
import { steps, survivesDamage } from "#testing";
import { analyzeNetlist } from "../src/index.ts";

const analyze = (parts, options) =>
  analyzeNetlist(`title\nV1 in 0 ac 1\n${parts}`, { output: "out", ...options });
const RC = "R1 in out 1k\nC1 out 0 1u\n";
const rootsOf = ({ zeros, poles, gain }) => ({ zeros, poles, gain });
const LAG = { zeros: [], poles: [[-1000, 0]], gain: 1000 };
const gainAt = (filter, frequency) => frequencyResponse(filter, [frequency])[0];
const filesOf = (files) => (path) => (path in files ? Buffer.from(files[path]) : undefined);

describe("the number of poles", () => {
  test("a twin-T's real pole cancels, and its notch is on the axis", () => {
    const { zeros, poles } = analyze(
      ".param r=3.3k c=4.7n\nR1 in a {r}\nR2 a out {r}\nC3 a 0 {2*c}\nC1 in b {c}\nC2 b out {c}\nR3 b 0 {r/2}",
    );
    const omega = 1 / (3300 * 4.7e-9);
    expect(zeros.map(([re, im]) => [re, Math.abs(im / omega)])).toEqual(
      Array(2).fill([0, expect.closeTo(1, 14)]),
    );
    expect(poles.map(([re]) => -re / omega)).toEqual(
      [2 - Math.sqrt(3), 2 + Math.sqrt(3)].map((each) => expect.closeTo(each, 13)),
    );
  });

  test("perfect coupling has no pole of leakage", () => {
    const { poles, gain } = analyze("R1 in a 10\nL1 a 0 1m\nL2 out 0 3m\nK1 L1 L2 1\nR2 out 0 30");
    expect([poles, gain]).toEqual([[[expect.closeTo(-5000, 9), 0]], expect.closeTo(Math.sqrt(3) / 2, 13)]);
  });

  test("a ladder of 50 equal sections has the poles of the closed form", () => {
    const { poles } = analyze(
      steps(50)
        .map((k) => `R${k} ${k ? `n${k}` : "in"} n${k + 1} 1k\nC${k} n${k + 1} 0 1u`)
        .join("\n"),
      { output: "n50" },
    );
    expect(
      poles.map(([re, im], k) => [re / (-4000 * Math.sin(((2 * k + 1) * Math.PI) / 202) ** 2), im]),
    ).toEqual(Array(50).fill([expect.closeTo(1, 13), 0]));
  });

  test("a current source drives an impedance, and a current or a difference may be the output", () => {
    expect(rootsOf(analyzeNetlist("t\nI1 0 a ac 1\nR1 a 0 1k\nC1 a 0 1u", { output: "a" }))).toEqual({
      ...LAG,
      gain: 1e6,
    });
    expect(rootsOf(analyze(RC, { output: "V(in, out)" }))).toEqual({ ...LAG, zeros: [[0, 0]], gain: 1 });
    expect([analyze(RC, { output: "i(v1)" }).gain, analyze(RC, { output: "I(R1)" }).gain]).toEqual([
      -1e-3, 1e-3,
    ]);
  });
});

describe("dialects", () => {
  test.each([
    ["any case, units and GND", "r1 IN Out 1KOhm\nc1 OUT GND 1uF"],
    ["decimals after the scale", "R1 in a 0k5\nR2 a out 500R0\nR3 out out2 0\nC1 out2 0 1µ0"],
    ["Meg, and the Greek mu", "R1 in out 0.001MEG\nC1 out 0 1μ"],
    [
      "continuations and comments",
      "R1 in ; a remark\n* between\n+ out 1k $ another\nC1 out \\\\\n0 1u // a third",
    ],
    [
      "a control block",
      `${RC}.control\nshell touch never\nalter R1 = 5\nR9 out 0 1\n.endc\n.tran 1u 1m\n.end\nR8 out 0 1`,
    ],
    [
      "LTspice's extras",
      ".param r 1k\nR§a in out {r} tol=1 pwr=0.1\nC1 out 0 1u V=50 Rser=0 ic=1\n.backanno",
    ],
    ["remainders, percent and temperature", "R1 in out {250*(9%5)*temper/27} $series\nC1 out 0 {2u*50%}"],
    [
      "linear POLY sources",
      "E1 a 0 POLY(2) (in,0) (in,0) 3 0.25 0.25 0\nVs a b 0\nR0 b 0 1\nH1 c 0 poly(1) Vs 2\nR1 c out 1k\nC1 out 0 1u",
    ],
    [
      "a constant choice",
      ".param k=1\nV2 b 0 AC {k-1}\nB1 a 0 V={k>0 ? V(in)+V(b) : V(in)*V(in)}\nR1 a out 1k\nC1 out 0 1u",
    ],
    [
      "a stage whose only diode is across its supplies",
      "Vp vp 0 5\nX1 in 0 vp 0 out stage\n.subckt stage p n vp vn o\nD1 vn vp d\nE1 a 0 p n 1\nR1 a o 1k\nC1 o 0 1u\n.ends",
    ],
    ["named values and a model", ".model quiet R(tc1=0)\nR1 in out quiet r = 2 * 500\nC1 out 0 c='1u'"],
    [
      "parts that are off the path",
      `${RC}Vcc vcc 0 5\nVdup vcc 0 5\nD1 vcc led red\nR5 led 0 {missing}\nRx p q 1k\nE1 b 0 out 0 1\nQ1 vcc b e npn\nRe e 0 1k\nBm w 0 V=V(out)*V(in)\nD2 in vcc d\nX9 a1 a2 a3 a4 absent`,
    ],
  ])("it reads %s", (_, parts) => {
    const filter = analyze(parts);
    expect([rootsOf(filter), filter.warnings]).toEqual([LAG, []]);
  });

  test("it reads UTF-16 and Latin-1, with any line ending", () => {
    const text = "* 1 µF\r\nV1 in 0 AC 1\r\nR1 in out 1k\rC1 out 0 1µ\r\n";
    for (const bytes of [
      Buffer.from(text, "utf16le"),
      Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
      Buffer.from(text, "latin1"),
    ])
      expect(rootsOf(analyzeNetlist(bytes, { output: "out" }))).toEqual(LAG);
  });

  test("it finds KiCad's nodes as the schematic shows them", () => {
    const netlist = ".title KiCad\nV1 Net-(R1-Pad1) GND ac 1\nR1 Net-(R1-Pad1) /OUT 1k\nC1 /OUT GND 1u";
    expect(rootsOf(analyzeNetlist(netlist, { output: "out", input: "Net-(R1-Pad1)" }))).toEqual(LAG);
  });

  test("LTspice's parasitics are parts of their own", () => {
    const written = analyzeNetlist(
      "t\nV1 in 0 AC 1 Rser=50\nL1 in out 1m Rser=2 Cpar=10p\nC1 out 0 1u Rser=0.1 Lser=5n",
      { output: "out" },
    );
    const spelt = analyze(
      "R0 in i 50\nR1 i a 2\nL1 a out 1m\nC2 i out 10p\nR2 out b 0.1\nL2 b c 5n\nC1 c 0 1u",
    );
    expect(rootsOf(written)).toEqual(rootsOf(spelt));
  });

  test("includes nest, libraries have sections, and a file that has moved is found beside the netlist", () => {
    const include = filesOf({
      "lib/a.inc": ".include b.inc\n.end",
      "lib/b.inc": "R1 in out {r}",
      "corners.lib": ".lib slow\n.param r=9k\n.endl\n.lib typ\n.param r=1k\n.endl typ",
      "my caps.sub": "Cignored out 0 1\n.subckt cap a\nC1 a 0 1u\n.ends",
    });
    const filter = analyze('.inc "lib\\a.inc"\n.lib corners.lib TYP\n.lib C:\\Old\\my caps.sub\nX1 out cap', {
      include,
    });
    expect([rootsOf(filter), filter.warnings]).toEqual([LAG, []]);
  });

  test.each(["V1 p 0 ac 1\nV2 0 n ac 1", "", "V1 p n ac 1\nRa p 0 1\nRb n 0 1"])(
    "a balanced input is driven by halves, with %j",
    (sources) => {
      const netlist = `t\n${sources}\nR1 p a 1k\nC1 a 0 1u\nR2 n b 1k\nC2 b 0 1u`;
      expect(rootsOf(analyzeNetlist(netlist, { input: "V(p,n)", output: "V(a,b)" }))).toEqual(LAG);
      expect(analyzeNetlist(netlist, { input: "V(p,n)", output: "b" }).gain).toBe(-500);
    },
  );

  test("a lone subcircuit is driven at its first pin", () => {
    expect(rootsOf(analyzeNetlist(`* lag\n.subckt lag in out\n${RC}.ends`, { output: "out" }))).toEqual(LAG);
  });

  test.each([
    ["V1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u", /Line 1 is read as a part/],
    ["t\nV1 in 0 ac 1\nR1 in out 1M\nC1 out 0 1u", /R1 \(line 3\): SPICE reads the M of 1M as milli/],
    [
      "t\n.param c=1F\nV1 in 0 ac 1\nR1 in out 1\nC1 out 0 {c}",
      /C1 \(line 5\): SPICE reads the F of 1F as femto/,
    ],
    [`t\nV1 in 0 ac 1\n${RC}C2 out gdn 1u`, /floating.*node gdn, which is C2 \(line 5\)/],
    [`t\nV1 in 0 ac 1\n${RC}.include gone.lib`, /Line 5 includes gone.lib, which is left out/],
    [
      "t\nV1 in 0 ac 1\nR1 in out {r}\nC1 out 0 1u\n.step param r list 1k 2k",
      /r is stepped, and is taken as 1000/,
    ],
    [`t\nV1 in 0 ac 1\n${RC}R2 out 0 -500`, /unstable: it has a pole at 1000/],
    [`t\nV1 in 0 ac 1\n${RC}.options reltol=1e-6 cshunt=1p`, /Line 5 sets cshunt, which is not applied/],
    [
      "t\nV1 in 0 ac 1\nR1 in out 1k m\nC1 out 0 1u\n.model m R tc1=4m\n.options temp=85",
      /R1.*temperature coefficient/,
    ],
    ["t\nV1 in 0 ac 1\nR1 in out 1k tc1=4m temp=85\nC1 out 0 1u", /R1.*temperature coefficient/],
    [
      "t\nV1 in 0 ac 1\nX1 in out r s\nR2 r 0 1\n.subckt s a b gnd\nR1 a b 1k\nC1 b gnd 1u\n.ends",
      /X1.*pin named gnd/,
    ],
    ["t\nI1 0 out ac 1\nL1 out 0 1m", /grows without bound/],
  ])("%j draws a warning", (netlist, warning) => {
    expect(analyzeNetlist(netlist, { output: "out" }).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe("op-amps", () => {
  const amplifier = (call, more = "") => `Vp vp 0 15\nVn vn 0 -15\nR1 n 0 1k\nR2 n out 9k\n${call}\n${more}`;
  const VENDOR = "Q1 a 1 e q\nQ2 b 2 e q\nR1 3 a 1k\nR2 3 b 1k\nI1 e 4 1m\nG1 5 0 a b 1\n.ends";
  test.each([
    ["three pins", "X1 in n out absent"],
    ["LTspice's three", "X1 n in out opamp"],
    ["five pins", "X1 in n vp vn out absent"],
    ["a dual's second half", "X1 nc1 nc2 nc3 vn in n out vp absent"],
    ["one amplifier in eight pins", "X1 nc1 n in vn nc5 out vp nc8 absent"],
    ["a model of transistors", "X1 in n vp vn out tl071", `.subckt tl071 1 2 3 4 5\n${VENDOR}`],
    [
      "named pins",
      "X1 out vn in n vp amp",
      ".subckt amp OUT VEE IN+ IN- VCC\nB1 OUT 0 V=tanh(V(IN+,IN-))\n.ends",
    ],
    [
      "an op-amp inside a stage",
      "X1 in n out stage",
      ".subckt stage in fb out\nXa in fb 0 0 out absent\n.ends",
    ],
    ["the user's order", "X1 out 0 n in 0 0 absent", "", "out nc in- in+ v+ v-"],
    [
      "a linear model that the user names",
      "X1 in n out lin",
      ".subckt lin a b c\nE1 c 0 a b 3\n.ends",
      "lin: in+ in- out",
    ],
  ])("with %s, a gain of ten has a tenth of the gain-bandwidth", (_, call, more, pins) => {
    const { poles, gain, replaced } = analyze(amplifier(call, more), {
      gainBandwidth: 1e6,
      openLoopGain: 1e5,
      pins,
    });
    const omega = 2e6 * Math.PI;
    expect([poles, gain, replaced.length]).toEqual([
      [[expect.closeTo(-omega * 0.10001, 6), 0]],
      expect.closeTo(omega, 6),
      1,
    ]);
  });

  test("it says what was replaced, and takes the figures that the call or the user gives", () => {
    const netlist = amplifier("XU1 n in out opamp Aol=100K GBW=10Meg");
    expect(analyze(netlist).warnings).toEqual([
      "XU1: opamp is not defined, and is replaced by an op-amp with a gain of 100000, a gain-bandwidth of 10 MHz, 0 Ω of output resistance, and the pins in- in+ out.",
    ]);
    expect(
      analyze(netlist, { gainBandwidth: 1e6, values: { "xu1.gbw": "2 MHz", "opamp.rout": 50 } }).replaced,
    ).toMatchObject([{ part: "XU1", openLoopGain: 1e5, gainBandwidth: 2e6, outputResistance: 50 }]);
    expect(gainAt(analyze(amplifier("X1 in n out absent")), 1e9)[0]).toBeCloseTo(10, 7);
  });

  test("exchanged inputs are warned of, and figures that go to no op-amp too", () => {
    expect(analyze(amplifier("X1 n in out absent"), { gainBandwidth: 1e6 }).warnings.join()).toMatch(
      /unstable.*order of the op-amps' pins/,
    );
    expect(analyze(RC, { gainBandwidth: 1e6 }).warnings.join()).toMatch(/No op-amp is replaced/);
  });
});

describe("values", () => {
  const netlist = ".param r=1k\n.subckt cap a c=1u\nC1 a 0 {c}\n.ends\nR1 in out {r}\nX1 out cap";
  test.each([
    [{ R1: 2000 }],
    [{ r: "2k" }],
    [{ "X1.c": "2 µF" }],
    [{ "cap.c": "2u0" }],
    [{ "x1.C1": "2 * (1 uF)" }],
    [{ R1: "1M / 500" }],
  ])("%j halves the pole", (values) => {
    expect(analyze(netlist, { values }).poles).toEqual([[-500, 0]]);
  });

  test("a part can be taken out", () => {
    expect(rootsOf(analyze(`${RC}D1 out 0 d`, { values: { d1: "open" } }))).toEqual(LAG);
  });

  test("boards fill their tolerance, repeat with their seed, and follow a part's own", () => {
    const factors = (options, parts = RC) =>
      steps(200).map((seed) => -1000 / analyze(parts, { seed, ...options }).poles[0][0] - 1);
    const span = (errors) =>
      [Math.min(...errors), Math.max(...errors)].map((error) => Number(error.toFixed(2)));
    expect(span(factors({ capacitorTolerance: 0.1 }))).toEqual([-0.1, 0.1]);
    expect(span(factors({ capacitorTolerance: 0.1, values: { C1: "±2%" } }))).toEqual([-0.02, 0.02]);
    expect(span(factors({}, "R1 in out {mc(1k, 0.05)}\nC1 out 0 1u"))).toEqual([-0.05, 0.05]);
    expect(factors({ resistorTolerance: 0.1 })).toEqual(factors({ resistorTolerance: 0.1 }));
    expect(rootsOf(analyze("R1 in out {mc(1k, 0.05)}\nC1 out 0 {agauss(1u, 1u, 3)}"))).toEqual(LAG);
  });

  test("each sensitivity is what a small change in that part does, and they are ranked", () => {
    const parts =
      "R1 in a 50\nL1 a 0 1m\nL2 b 0 4m\nK1 L1 L2 0.7\nC1 b c 100n\nR2 c 0 30\nR3 c n 1k\nR4 n out 3k\nC2 n out 1n\nX1 0 n out absent";
    const filter = analyze(parts, { gainBandwidth: 1e6 });
    expect(filter.sensitivities).toHaveLength(9);
    for (const { part, value, sensitivity, frequency } of filter.sensitivities) {
      const moved = analyze(parts, { gainBandwidth: 1e6, values: { [part]: value * (1 + 1e-7) } });
      const change =
        complex.distance(complex.div(gainAt(moved, frequency), gainAt(filter, frequency)), complex.ONE) /
        1e-7;
      expect(change / sensitivity, part).toBeCloseTo(1, 4);
    }
    const sizes = filter.sensitivities.map(({ sensitivity }) => sensitivity);
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  });
});

test.each([
  [RC, { output: undefined }, "Name the output node. The nodes are in, out."],
  [RC, { output: "vout" }, /no node "vout".*in, out/],
  [RC, { input: "V7" }, /no source or node "V7".*sources are V1/],
  [`${RC}V2 b 0 ac 1\nR2 b out 1k`, {}, "The input may be V1 or V2. Name one."],
  [`${RC}D1 out 0 1N4148`, {}, /^D1 \(line 5\) is a diode, and is on the signal's path/],
  ["R1 in b 1k\nQ1 c b out npn\nR2 out 0 1k\nV2 c 0 9", {}, /^Q1 \(line 4\) is a transistor/],
  [
    "X1 out in 0 fet\nR1 out 0 1k\n.subckt fet 1 2 3\nM1 1 2 3 3 nm\n.ends",
    {},
    /^X1.M1 \(line 6\) is a transistor/,
  ],
  ["E1 out 0 laplace {V(in)} = {1/(1+s)}\nR1 out 0 1", {}, /^E1 \(line 3\) is a LAPLACE source/],
  ["B1 out 0 V=V(in)*V(in)", {}, /^B1 \(line 3\) is a source that is not linear/],
  ["X1 in 0 out 0 mystery", {}, /^X1 \(line 3\) calls mystery, which is not defined/],
  ["V2 vp 0 5\nX1 out 0 in out vp sot23", {}, /^X1 \(line 4\) calls sot23.*give the order of its 5 pins/],
  ["E1 out 0 poly(1) in 0 0 1 2", {}, /^E1 \(line 3\) is a POLY source that is not linear/],
  ["X1 in 0 out absent", {}, /^X1 \(line 3\) is taken for an op-amp.*no feedback/],
  ["E1 out 0 in loose 2", {}, /^Node loose is floating.*E1 \(line 3\)/],
  ["E1 out 0 in a 2\nR1 a b 1k", {}, /^Nodes a, b are floating/],
  ["R1 in otu 1k\nC1 out 0 1u", {}, /^No signal from V1 reaches out.*node otu, which is R1 \(line 3\)/],
  [`${RC}V2 in 0 0`, { input: "V1" }, /singular.*V2 \(line 5\)/],
  ["R1 in out 1k\nR2 out 0 -1k", {}, /singular.*R1 \(line 3\)/],
  ["R1 in out {r}\nC1 out 0 1u", {}, 'R1 (line 3): The parameter "r" is not defined.'],
  [".param a={b} b={a}\nR1 in out {a}\nC1 out 0 1u", {}, /depends on itself/],
  ["R1 in out 4,7k\nC1 out 0 1u", {}, /R1 \(line 3\): "4 7k" is not one value/],
  [`${RC}r1 out 0 1k`, {}, "Two parts are named r1, on line 3 and line 5. Rename one."],
  [`${RC}K1 R1 L2 0.5`, {}, /K1 \(line 5\) names R1, which is not an inductor/],
  [`${RC}.subckt a x\nX1 x a\n.ends\nX1 out a`, {}, /calls a from inside itself/],
  [`${RC}.subckt a x`, {}, "The subcircuit a on line 5 has no .ends."],
  [`${RC}.include me`, { include: filesOf({ me: ".include me" }) }, /includes itself/],
  [".func f(x) {f(x)+f(x)}\nR1 in out {f(1)}", {}, /nest more than 200 deep/],
  [
    `X0 in out s0\n${steps(20)
      .map((k) => `.subckt s${k} a b\nX1 a b s${k + 1}\nX2 a b s${k + 1}\n.ends`)
      .join("\n")}`,
    {},
    /more than 20000 parts/,
  ],
  [
    steps(65)
      .map((k) => `R${k} ${k ? `n${k}` : "in"} n${k + 1} 1\nC${k} n${k + 1} 0 1`)
      .join("\n"),
    { output: "n65" },
    /65 natural frequencies/,
  ],
  [RC, { values: { R7: 1 } }, 'The netlist has no part or parameter "R7". It has R1, C1.'],
  [RC, { values: { R1: "4.7 kg" } }, /The value of R1: "kg" is not a unit/],
  [RC, { pins: "in+ out" }, /must have in\+, in- and out/],
])("%#: a faulty netlist is refused", (parts, options, message) => {
  expect(() => analyze(parts, options)).toThrow(message);
});

test("a schematic is told from a netlist", () => {
  expect(() => analyzeNetlist("Version 4\nSHEET 1 880 680\nWIRE 1 2 3 4")).toThrow(/LTspice schematic/);
});

test("a damaged netlist is read, or refused in a sentence", () => {
  const netlist = `t\n.param a=1k b={a*2}\n.func f(x) {x/2}\n.subckt s p q params: c=1n\nC1 p q {c} Rser=1\n.ends\nV1 in 0 AC 1 portnum 1 z0 50\nR1 in m {f(b)}\nX1 m 0 s c=4n7\nL1 m 0 1m\nL2 k 0 1m\nK1 L1 L2 .5\nR2 k 0 1k\nXU1 k out v v out op\nG1 out 0 (m,0) 1m\nF1 k 0 V1 2\n.if (a>1)\nB1 w 0 V=V(m)*2\n.endif\n.end\n`;
  survivesDamage(Buffer.from(netlist), (bytes) =>
    expect(analyzeNetlist(bytes, { output: "out" }).gain).toSatisfy(Number.isFinite),
  );
});
