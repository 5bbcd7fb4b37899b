import { readFileSync } from "node:fs";
import { uniformSource } from "@splinewire/core-filters";
import { describe, expect, test } from "vitest";
import { corpusPath, steps } from "#testing";
import { analyzeNetlist } from "../src/index.ts";
import { differenceFromAc } from "./ngspice.ts";

const onePole = (name, pins, gain, bandwidth, resistance) =>
  `.subckt ${name} ${pins}\nG1 0 x p n 1\nR1 x 0 ${gain}\nC1 x 0 ${1 / (2 * Math.PI * bandwidth)}\nE1 y 0 x 0 1\nRo y o ${resistance}\n.ends\n`;

describe("the corpus", () => {
  const same = (text) => text;
  // ngspice needs an AC source, and a linear op-amp in place of the library's.
  const withLinearOpAmp = (text) =>
    text
      .replace(/^\.include.*/m, onePole("CLAW_IDEAL_OPAMP", "p n vcc vee o", 1e5, 1e30, 10))
      .replace(/^VIN.*/m, "VIN in 0 ac 1");
  const withDualOpAmps = (text) =>
    text
      .replace(/^\.include.*/gm, "")
      .replace(
        /^V1/m,
        `${onePole("one", "p n o", 2e5, 3e6, 50)}${["TL072c", "OPA1656c", "OPA1612c"].map((name) => `.subckt ${name} 1 2 3 4 5 6 7 8\nXa 3 2 1 one\nXb 5 6 7 one\n.ends\n`).join("")}V1`,
      );
  // Its second copy of the filter is a code model that reads another file.
  const firstPortAlone = (text) =>
    text
      .replace(/^(VP3|ri|X1|ro) .*/gm, "")
      .replace(/^\.SUBCKT[\s\S]*\.ENDS/m, "")
      .replace(/(VP2.*? ac) \S+/, "$1 0")
      .replace(/(VP1.*? ac) \S+/, "$1 1");
  const slow = { gainBandwidth: 3e6, openLoopGain: 2e5, outputResistance: 50 };
  test.for([
    ["filterbench-two-opamps", "out", 4, 1, 1e8, same],
    ["kicad-highpass-3opamps", "TL072_OUT", 6, 1, 1e8, withDualOpAmps, slow],
    ["kicad-highpass-3opamps", "OPA1612_OUT", 6, 1, 1e8, withDualOpAmps, slow],
    ["ngspice-137mhz-bandpass", "filter_out", 6, 1e7, 1e10, firstPortAlone],
    ["ngspice-bridged-t", "3", 2, 1, 1e6, same],
    ["ngspice-chebyshev5-lc", "out", 5, 1e5, 1e10, same],
    ["ngspice-multistage", "6", 3, 1e5, 1e11, same],
    ["opamp-active-lowpass", "out", 1, 1, 1e7, withLinearOpAmp],
    ["sallen-key-highpass", "out", 2, 1, 1e7, withLinearOpAmp],
    ["sallen-key-lowpass", "out", 2, 1, 1e7, withLinearOpAmp],
    ["sallen-key-q2", "out", 2, 1, 1e6, same],
    ["spicesharp-rlc-bandpass", "OUT", 2, 0.1, 1e5, (text) => text.replace(/\{mc\((.*), tol\)\}/g, "$1")],
  ])(
    "%s at %s has %i poles, and ngspice's response",
    ([name, output, poles, from, to, forNgspice, options], context) => {
      const bytes = readFileSync(corpusPath(context, `circuits/${name}.cir`));
      const include = (path) =>
        path === "claw_opamps.lib" ? readFileSync(corpusPath(context, `circuits/${path}`)) : undefined;
      const filter = analyzeNetlist(bytes, { output, include, ...options });
      expect(filter.poles).toHaveLength(poles);
      expect(
        differenceFromAc(context, forNgspice(String(bytes)), filter, { output: `v(${output})`, from, to }),
      ).toBeLessThan(1e-6);
    },
  );
});

function valuesFrom(seed) {
  const uniform = uniformSource(seed);
  return {
    uniform,
    near: (value, decades = 1) => (value * 10 ** (decades * (uniform() - 0.5))).toPrecision(12),
  };
}

test.for(steps(20, 1))(
  "a random ladder of order %i agrees, with a loop of capacitors around every trap",
  (order, context) => {
    const { uniform, near } = valuesFrom(order);
    const sections = steps(order).map((k) => {
      const [here, next] = [`n${k >> 1}`, `n${(k >> 1) + 1}`];
      if (k % 2 === 0) return `C${k} ${here} 0 ${near(1e-8)}`;
      return `L${k} ${here} ${next} ${near(1e-4)}${k + 1 < order && uniform() < 0.5 ? `\nCt${k} ${here} ${next} ${near(1e-9)}` : ""}`;
    });
    const last = `n${order >> 1}`;
    const netlist = [
      "ladder",
      "V1 in 0 ac 1",
      `Rs in n0 ${near(100)}`,
      ...sections,
      `Rl ${last} 0 ${near(100)}`,
    ].join("\n");
    const filter = analyzeNetlist(netlist, { output: last });
    expect(filter.poles).toHaveLength(order);
    expect(
      differenceFromAc(context, netlist, filter, { output: `v(${last})`, from: 1e3, to: 1e7 }),
    ).toBeLessThan(1e-6);
  },
);

test.for(steps(12, 1))(
  "random active filter %i agrees, with op-amps that load one another",
  (seed, context) => {
    const { uniform, near } = valuesFrom(100 + seed);
    const stages = steps(1 + (seed % 7)).map((k) => {
      const [a, b, input, output] = [`a${k}`, `b${k}`, `n${k}`, `n${k + 1}`];
      const [r, c] = [() => near(1e4), () => near(1e-8)];
      const lines = [
        [
          `Ra ${input} ${a} ${r()}`,
          `Rb ${a} ${b} ${r()}`,
          `Ca ${a} ${output} ${c()}`,
          `Cb ${b} 0 ${c()}`,
          `X ${b} ${output} ${output} op`,
        ],
        [
          `Ca ${input} ${a} ${c()}`,
          `Cb ${a} ${b} ${c()}`,
          `Ra ${a} ${output} ${r()}`,
          `Rb ${b} 0 ${r()}`,
          `X ${b} ${output} ${output} op`,
        ],
        [
          `Ra ${input} ${a} ${r()}`,
          `Rb ${a} ${b} ${r()}`,
          `Rc ${a} ${output} ${r()}`,
          `Ca ${a} 0 ${c()}`,
          `Cb ${b} ${output} ${c()}`,
          `X 0 ${b} ${output} op`,
        ],
      ][Math.floor(3 * uniform())];
      return lines.map((line) => line.replace(" ", `${k} `)).join("\n");
    });
    const last = `n${stages.length}`;
    const bare = ["active", "V1 n0 0 ac 1", ...stages, ""].join("\n");
    const netlist = bare + onePole("op", "p n o", 1e5, 1e6, 75);
    const replaced = analyzeNetlist(bare, {
      output: last,
      openLoopGain: 1e5,
      gainBandwidth: 1e6,
      outputResistance: 75,
    });
    for (const filter of [analyzeNetlist(netlist, { output: last }), replaced]) {
      expect(filter.poles).toHaveLength(3 * stages.length);
      expect(
        differenceFromAc(context, netlist, filter, { output: `v(${last})`, from: 10, to: 1e7 }),
      ).toBeLessThan(1e-6);
    }
  },
);

test.for([
  [
    "coupled inductors",
    3,
    "R1 in a 50\nL1 a 0 1m\nL2 0 b 4m\nL3 c 0 2m\nK1 L1 L2 0.9\nK2 L2 L3 0.3\nR3 c 0 20\nR2 b out 10\nR4 out 0 200",
  ],
  [
    "every controlled source",
    4,
    "R1 in a 1k\nC1 a 0 1u\nG1 0 b a 0 2m\nR2 b 0 1k\nC2 b 0 100n\nE1 c 0 b a -3\nVs c d 0\nL1 d e 1m\nR3 e 0 10\nF1 f 0 Vs 2\nR4 f 0 5\nC3 f 0 1u\nH1 out f Vs 7",
  ],
  ["a cut-set of inductors", 2, "L1 in a 1m\nL2 a b 2m\nL3 a out 3m\nR1 b 0 10\nR2 out 0 20"],
  ["a node with only capacitors", 1, "C1 in a 1u\nC2 a 0 2u\nC3 a out 3u\nR1 out 0 1k"],
  ["values twelve decades apart", 3, "R1 in a 1m\nC1 a 0 1\nR2 a b 1g\nC2 b 0 1p\nL1 b out 1n\nR3 out 0 1t"],
  [
    "linear behavioural sources",
    2,
    "R1 in a 1k\nC1 a 0 1u\nB1 b 0 V=2*(V(in)-V(a)/4)+1.5\nG1 0 out value={V(b,a)*1m}\nR2 out 0 1k\nC2 out 0 47n",
  ],
  [
    "nested subcircuits with parameters",
    2,
    ".param f=1k twice={2*f}\n.func cap(r,hz) {1/(6.283*r*hz)}\n.subckt rc a b params: r=1k hz=10\nR1 a b {r}\nC1 b 0 {cap(r,hz)}\n.ends\n.subckt two a b r=5k\nX1 a m rc r={r} hz={twice}\nX2 m b rc hz='f/3'\n.ends\nX1 in out two r={f>5 ? 2k : 1k}",
  ],
  [
    "multipliers and conditions",
    1,
    ".param big=1\nR1 in out 1k m=4\n.if (big == 0)\nC1 out 0 1n\n.elseif (big == 1)\nC1 out 0 1u m=3\n.else\nC1 out 0 1p\n.endif\nR2 out 0 1 ac=2k",
  ],
])("a circuit with %s has %i poles, and agrees", ([, poles, parts], context) => {
  const netlist = `title\nV1 in 0 ac 1\n${parts}`;
  const filter = analyzeNetlist(netlist, { output: "out" });
  expect(filter.poles).toHaveLength(poles);
  expect(differenceFromAc(context, netlist, filter, { from: 1, to: 1e7 })).toBeLessThan(1e-6);
});
