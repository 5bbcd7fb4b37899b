// Long tables of plain numbers are read from their bytes. The same text in UTF-16 can only take the general way.
import { expect, test } from "vitest";
import { fc, noise } from "#testing";
import { describeSignal, readSignal } from "../src/index.ts";
import { findPlainBody } from "../src/table/plain-body.ts";
import { findPlainRows } from "../src/table/plain-rows.ts";

const ROWS = 14_000;
const values = noise(ROWS, 5);
const utf8 = (text) => new Uint8Array(Buffer.from(text));
const utf16 = (text) => new Uint8Array(Buffer.from(`\ufeff${text.replace(/^\ufeff/, "")}`, "utf16le"));
const linesOf = (line, count = ROWS) => Array.from({ length: count }, (_, n) => line(n, values[n % ROWS]));
const usual = (n, value) => `${(n / 48000).toFixed(7)},${value.toFixed(6)},${(3 * value).toFixed(3)}`;

function outcome(bytes, options) {
  const warnings = [];
  try {
    const given = { fallbackRate: 1, ...options, onWarning: (text) => warnings.push(text) };
    const { channels, ...head } = readSignal(bytes, given);
    return {
      head,
      info: describeSignal(bytes, given),
      warnings,
      samples: channels.map((each) => Buffer.from(each.slice().buffer).toString("base64")),
    };
  } catch (error) {
    if (!error.code) throw error;
    return { refusal: error.message };
  }
}

function expectSameBothWays(text, options = {}) {
  const quick = outcome(utf8(text), options);
  expect(quick).toEqual(outcome(utf16(text), options));
  return quick;
}

test.each([
  ["a heading", `Time (s),left,right\n${linesOf(usual).join("\n")}\n`, {}, 48000],
  ["a mark, Windows line ends and no last one", `\ufeff${linesOf(usual).join("\r\n")}`, {}, 48000],
  [
    "settings, a footer and closing commas",
    `Model,µScope\nSample Rate,1000\n\nCH1,CH2,\n${linesOf((_, v) => `${v.toExponential(5)}, ${(-v).toFixed(8)},`).join("\n")}\nEnd of 14000\n`,
    {},
    1000,
  ],
  [
    "decimal commas",
    `Zeit (ms);U (V);I\n${linesOf((n, v) =>
      usual(48 * n, v)
        .replaceAll(",", ";")
        .replaceAll(".", ","),
    ).join("\n")}\n`,
    {},
    1e6,
  ],
  [
    "spaces, and an index that wraps",
    `n  a  b\n${linesOf((n, v) => `  ${n % 4096}\u0020\u0020${v.toFixed(9)} ${Math.round(999 * v)}`).join("\n")}\n`,
    { rate: 50 },
    50,
  ],
  ["one column", `${linesOf((_, v) => v.toExponential(18)).join("\n")}\n`, { rate: 8000 }, 8000],
  [
    "two runs",
    `time\tv\n${linesOf((n, v) => `${((n % 7000) * 1e-3).toFixed(4)}\t${v}`).join("\n")}\n`,
    { run: 1 },
    1000,
  ],
  [
    "channels that take turns",
    `time,id,v\n${linesOf((n, v) => `${((n >> 1) / 100).toFixed(2)},${n % 2},${v}`).join("\n")}\n`,
    { interleaved: 2 },
    100,
  ],
  [
    "a lost row",
    `t,a,b\n${linesOf((n, v) => usual(n + Number(n > 9000), v)).join("\n")}\n`,
    {},
    /gap: line 9003/,
  ],
  [
    "a lost row that is filled",
    `t,a,b\n${linesOf((n, v) => usual(n + Number(n > 9000), v)).join("\n")}\n`,
    { gaps: "linear" },
    48000,
  ],
  [
    "time that goes back",
    `t,a,b\n${linesOf((n, v) => usual(n === 7777 ? 5000 : n, v)).join("\n")}\n`,
    {},
    /Line 7779 goes back/,
  ],
])("a table with %s is read the quick way, to the same result", (_, text, options, expected) => {
  expect(findPlainBody(utf8(text), options)).toBeDefined();
  const { head, refusal } = expectSameBothWays(text, options);
  if (expected instanceof RegExp) expect(refusal).toMatch(expected);
  else expect(head?.rate, refusal).toBe(expected);
});

test("one odd line anywhere gives what the general way gives", () => {
  const odd = fc.constantFrom(
    "",
    "# note",
    "NaN,1,2",
    "0.1,,2",
    "0.1,2",
    "1,2,3,4",
    "0.1,1e999,2",
    "0.1,9007199254740993,1",
    '"a',
    "0.1,1.5 V,2",
    "1\r2",
    "0.1,1e,2",
    "0.1,-,.",
    "\0",
  );
  const place = fc.constantFrom(0, 1, 2, 99, 101, 1500, 7000, ROWS - 1500, ROWS - 1, ROWS);
  fc.assert(
    fc.property(
      odd,
      place,
      (line, at) => void expectSameBothWays(["t,a,b", ...linesOf(usual).toSpliced(at, 1, line)].join("\n")),
    ),
    { numRuns: 25 },
  );
});

test.each([
  [
    "pairs of whole numbers",
    linesOf((_, v) => `${Math.round(500 + 400 * v)},${Math.round(50 + 40 * v * v)}`, 50_000),
    {},
  ],
  [
    "thousands",
    linesOf((_, v) => `${(5 + 4 * v).toFixed(3)};${(5 - 4 * v).toFixed(3)}`, 30_000),
    { decimal: "comma" },
  ],
  [
    "commas in doubt",
    linesOf((_, v) => `${(5 + 4 * v).toFixed(3)}\t${(5 - 4 * v).toFixed(3)}`.replaceAll(".", ","), 30_000),
    {},
  ],
  ["a later first line", ["t,a,b", ...linesOf(usual)], { firstLine: 500 }],
])(
  "%s are judged by the general rules",
  (_, lines, options) => void expectSameBothWays(lines.join("\n"), options),
);

test("every number is the double that JavaScript reads", () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
  const cells = fc.sample(
    fc.oneof(
      fc
        .double({ min: -1e250, max: 1e250, noNaN: true })
        .filter((x) => Math.abs(x) > 1e-250)
        .map((x) => x.toExponential(16)),
      fc
        .tuple(fc.constantFrom("", "-", "+"), digits(9), digits(10), fc.integer({ min: -40, max: 40 }))
        .map(([sign, a, b, power]) => `${sign}${a}.${b}E${power}`),
      digits(24).map((fraction) => `0.000${fraction}`),
    ),
    { numRuns: 30_000, seed: 1 },
  );
  // Exact ties, their neighbours, and the ends of the range.
  cells.push(
    "9007199254740993.0",
    "9007199254740993.0000000001",
    "9007199254740995e0",
    "1e23",
    "8.5e-323",
    "1.7976931348623157e308",
    "-0.0",
    "0e999",
    ".5",
    "5.",
  );
  const { columns } = findPlainRows(utf8(cells.join("\n")));
  expect(cells.filter((cell, row) => !Object.is(Number(cell), columns[0].values[row]))).toEqual([]);
});
