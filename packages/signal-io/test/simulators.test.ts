import { expect, test } from "vitest";
import { peakError, scipy, steps, survivesDamage } from "#testing";
import * as io from "../src/index.ts";
import { reading, writtenBy } from "./reading.ts";

const ngspice = (context, type, analyses) =>
  writtenBy(
    context,
    "ngspice -b -r o.raw i.cir",
    {
      "i.cir": `rc\nV1 in 0 pwl(0 0 1 1000) ac 1\nR1 in out 1k\nC1 out 0 1u\n.options filetype=${type}\n${analyses}\n.end\n`,
    },
    "o.raw",
  );

test.for(["ascii", "binary"])(
  "ngspice's %s transient is the RC filter's response to a ramp",
  (type, context) => {
    const file = ngspice(context, type, ".op\n.ac dec 3 1 1k\n.tran 1u 2m");
    const { rate, unit, values, warnings } = reading(file, { channel: "v(out)" });
    const expected = steps(2001).map((n) => n / 1000 - 1 + Math.exp(-n / 1000));
    expect([rate, unit]).toEqual([1e6, "V"]);
    expect(peakError(values[0], expected)).toBeLessThan(1e-6);
    expect(warnings.slice(0, 2)).toEqual([
      expect.stringMatching(/AC Analysis/),
      expect.stringMatching(/step varies/),
    ]);
    expect(() => reading(file.subarray(0, -200))).toThrow(/cut short.*--partial/);
    expect(() => reading(ngspice(context, type, ".ac dec 3 1 1k"))).toThrow(
      /"AC Analysis", which is a frequency response/,
    );
  },
);

const header = (plot, flags, points, more, end) =>
  `Plotname: ${plot}\nFlags: ${flags}\nNo. Variables: 3\nNo. Points: ${points}\n${more}Variables:\n\t0\ttime\ttime\n\t1\tV(a)\tvoltage\n\t2\tI(R1)\tdevice_current\n${end}:\n`;
const pack = (value, size) => Buffer.from((size === 4 ? Float32Array : Float64Array).of(value).buffer);
const POINTS = [0, 1].flatMap((run) => steps(4).map((n) => [n / 1024, 10 * run + n, -n / 4]));

/** LTspice negates some times, and keeps the other values in single precision. */
function ltspice(flags) {
  const size = flags.includes("double") ? 8 : 4;
  const cells = POINTS.map((point, n) =>
    point.map((value, k) => (k ? pack(value, size) : pack(n % 2 ? -value : value, 8))),
  );
  const data = flags.includes("fastaccess")
    ? [0, 1, 2].flatMap((k) => cells.map((point) => point[k]))
    : cells.flat();
  const text = `Title: * x.asc\n${header("Transient Analysis", `real forward stepped ${flags}`, 8, "Offset: 2.5e-001\n", "Binary")}`;
  return Buffer.concat([Buffer.from(text, "utf16le"), ...data]);
}

const xyce = (binary) =>
  Buffer.concat([
    Buffer.from("Title: x.cir\nDate: today\n"),
    ...[0, 1].flatMap((run) => [
      Buffer.from(
        header(
          `Step Analysis: Step ${run + 1} of 2 params:  name = R1 value = ${run + 1}  Transient Analysis`,
          "real",
          "4    ",
          "",
          binary ? "Binary" : "Values",
        ),
      ),
      ...POINTS.slice(4 * run, 4 * run + 4).flatMap((point, n) =>
        binary ? point.map((value) => pack(value, 8)) : Buffer.from(`${n}\t${point.join("\n\t")}\n\n`),
      ),
    ]),
  ]);

test.each([
  ["LTspice", ltspice(""), 0.25],
  ["LTspice in double precision", ltspice("double"), 0.25],
  ["LTspice for fast access", ltspice("fastaccess"), 0.25],
  ["Xyce in binary", xyce(true), 0],
  ["Xyce in text", xyce(false), 0],
])("a stepped file laid out as by %s", (_, file, start) => {
  expect(reading(file).warnings[0]).toMatch(/2 runs/);
  const second = reading(file, { run: 1 });
  expect(second).toMatchObject({ rate: 1024, start, channelNames: ["V(a) (V)", "I(R1) (A)"] });
  expect(peakError(second.values.flat(), [10, 11, 12, 13, 0, -0.25, -0.5, -0.75])).toBe(0);
  survivesDamage(file, (bytes) => io.readSignal(bytes, { partial: true }), { numRuns: 600 });
});

async function savedBySciPy(context, variables) {
  const program = `
import io, scipy.io
n = np.arange(6)
result = []
for compressed in (False, True):
    file = io.BytesIO()
    scipy.io.savemat(file, ${variables}, do_compression=compressed)
    result.append(list(file.getvalue()))`;
  const files = scipy(context, program).map((bytes) => Buffer.from(bytes));
  await io.loadDecoder(files[0]);
  return files;
}

const N = steps(6);
test.for([
  [
    "a vector and its step",
    "dict(A=n / 4, Tinterval=0.001, Tstart=2.0, note='hello')",
    { start: 2, channelNames: ["A"], values: [N.map((n) => n / 4)] },
  ],
  [
    "a matrix of integers",
    "dict(y=np.c_[n, -n - 1].astype('i2'), Fs=np.uint16(1000))",
    { channelNames: ["y(:,1)", "y(:,2)"], values: [N, N.map((n) => -n - 1)] },
  ],
  [
    "a wide matrix",
    "dict(y=np.array([n, n * n], 'f4'), fs=1000)",
    { channelNames: ["y(1,:)", "y(2,:)"], values: [N, N.map((n) => n * n)] },
  ],
  [
    "complex numbers",
    "dict(z=n + 2j * n, sample_rate=1e3)",
    { channelNames: ["z I", "z Q"], values: [N, N.map((n) => 2 * n)] },
  ],
  [
    "a structure with times",
    "dict(scope=dict(time=1 + n / 1000, v=n > 2))",
    { start: 1, channelNames: ["scope.v"], values: [[0, 0, 0, 1, 1, 1]] },
  ],
])("SciPy's MATLAB file with %s", async ([, variables, expected], context) => {
  for (const file of await savedBySciPy(context, variables)) {
    expect(reading(file)).toMatchObject({ rate: 1000, warnings: [], ...expected });
    survivesDamage(file, (bytes) => io.readSignal(bytes, { fallbackRate: 1 }), { numRuns: 400 });
  }
});

test.for([
  ["dict(t=2 * n, y=n, fs=500)", {}, 500, []],
  ["dict(T=20 + n, y=n, fs=500)", { channel: "T" }, 500, []],
  ["dict(ecg=n, resp=n, fs=360, fs_resp=36)", { channel: "resp" }, 36, []],
  ["dict(a=dict(y=n, fs=8), b=dict(y=n, fs=16))", { channel: "b.y" }, 16, []],
  ["dict(y=n, dt=1e-3, rate=0.05)", { fallbackRate: 7 }, 7, [/dt gives 1 kHz and rate gives 50 mHz/]],
  ["dict(t=n / 4, y=n, fs=500)", {}, 4, [/states 500 Hz, but/]],
])("the rate of MATLAB's %s", async ([variables, options, rate, warnings], context) => {
  const [file] = await savedBySciPy(context, variables);
  expect(reading(file, options)).toMatchObject({
    rate,
    warnings: warnings.map((pattern) => expect.stringMatching(pattern)),
  });
});

test("a MATLAB file says what it leaves out, and which variables go together", async (context) => {
  const [, file] = await savedBySciPy(
    context,
    "dict(y=np.c_[n, n], b=n[:3] + 2**53, c=np.array([n, 'x'], object), fs=8)",
  );
  expect(() => reading(file)).toThrow(/--channel 0,1 for 6 samples; --channel 2 for 3/);
  expect(reading(file, { channel: "y" })).toMatchObject({
    values: [N, N],
    warnings: [expect.stringMatching(/leaves out c\./)],
  });
  expect(reading(file, { channel: "b" }).warnings[1]).toMatch(/beyond 2\^53/);
});

test.for([
  ["(n + 2j * n).astype('c8')", ["I", "Q"]],
  ["(n + 2j * n).astype('>c16')", ["I", "Q"]],
  ["np.c_[n + 2j * n, 3 * n + 4j * n]", ["I0", "Q0", "I1", "Q1"]],
  ["np.asfortranarray(np.c_[n + 2j * n, 3 * n + 4j * n])", ["I0", "Q0", "I1", "Q1"]],
])("NumPy's %s is read as I and Q", ([array, channelNames], context) => {
  const file = scipy(
    context,
    `import io; n = np.arange(6); f = io.BytesIO(); np.save(f, ${array}); result = list(f.getvalue())`,
  );
  const values = channelNames.map((_, k) => N.map((n) => (k + 1) * n));
  expect(reading(file, { rate: 1 })).toMatchObject({ channelNames, values });
});

test("64-bit integers draw a warning only if they are rounded", (context) => {
  const program =
    "import io; result = []\nfor v in (2**53 + 2, -2**53 - 1):\n  f = io.BytesIO(); np.save(f, np.array([1, v, v], 'i8')); result.append(list(f.getvalue()))";
  const [exact, rounded] = scipy(context, program).map((file) => reading(file, { rate: 1 }));
  expect([exact.values[0][1], exact.warnings]).toEqual([2 ** 53 + 2, []]);
  expect(rounded.warnings).toEqual([expect.stringMatching(/beyond 2\^53/)]);
});
