import { expect, test } from "vitest";
import { fc } from "#testing";
import { evaluateExpression, readParameter } from "../src/index.ts";

const variables = { fs: "48 kHz", bare: 1000, edge: "0.45 * fs", r: "4.7k", c: "10 nF", name: "voice.wav" };

test.each([
  ["0.45 * fs", "Hz", 21600],
  ["0,45*fs", "Hz", 21600],
  ["45% * fs", "Hz", 21600],
  ["edge - 1.6 kHz", "Hz", 20000],
  ["fs / 2 + 100", "Hz", 24100],
  ["1 / (2*pi * 4.7 kΩ * c)", "Hz", 1 / (2 * Math.PI * 4.7e-5)],
  ["1 / (2*pi * r * c)", "Hz", 1 / (2 * Math.PI * 4.7e-5)],
  ["1 / (2 * pi * sqrt(1 mH * 1 µF))", "Hz", 1 / (2 * Math.PI * Math.sqrt(1e-9))],
  ["64 / fs", "s", 64 / 48000],
  ["fs / bare", "", 48],
  ["min(fs,20k) * 2", "Hz", 40000],
  ["-2^2 + 2^3^2 - 2**-1", "", 507.5],
  ["8 / 4 / 2 − 1 - 1", "", -1],
  ["2 * 2.5 %", "%", 5],
  ["3 dB * 2", "dB", 6],
])("%s", (text, unit, value) => {
  expect(evaluateExpression(text, unit, variables) / value).toBeCloseTo(1, 14);
});

test.each([
  ["1 / fs", "is in s, and must be in Hz"],
  ["fs + 1 ms", "Hz cannot be added to or compared with one in s"],
  ["2 fs", "write 2 * fs"],
  ["fs *", "ends too soon"],
  ["(fs))", 'has ")"'],
  ["fz", "no variable has that name"],
  ["constructor", "no variable has that name"],
  ["alert(1)", 'no function "alert"'],
  ["fs / 0", "comes to Infinity"],
  ["name * 2", "not a number"],
  ["(".repeat(5000), "at most 500 parts"],
])("%.20s is refused", (text, message) => {
  expect(() => evaluateExpression(text, "Hz", variables)).toThrow(message);
});

test("variables may not go round in a circle, and a long doubling chain is quick", () => {
  expect(() => evaluateExpression("a", "", { a: "b + 1", b: "2 * a" })).toThrow("a → b → a");
  const chain = Object.fromEntries(Array.from({ length: 30 }, (_, k) => [`v${k}`, `v${k + 1} + v${k + 1}`]));
  expect(evaluateExpression("v0", "", { ...chain, v30: 1 })).toBe(2 ** 30);
});

test("lists, roots and whole numbers take expressions", () => {
  const read = (parameter, text) => readParameter({ title: "", ...parameter }, text, variables);
  expect(read({ type: "numbers", unit: "Hz" }, "1k, max(fs, 2), fs/4")).toEqual([1000, 48000, 12000]);
  expect(read({ type: "roots", unit: "rad/s" }, "-2*bare, -1+2j")).toEqual([
    [-2000, 0],
    [-1, 2],
  ]);
  expect(read({ type: "number", integer: true }, "0.7 ms * 10 kHz * 100")).toBe(700);
});

test("any text gives a number or a refusal", () => {
  const parts = fc.constantFrom(
    ..."0 1.5 , k Hz fs edge ( ) + - * / ^ % sqrt( min( e π [ \u0000".split(" "),
    " ",
  );
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 12 }), (list) => {
      try {
        return Number.isFinite(evaluateExpression(list.join(""), "Hz", variables));
      } catch (error) {
        return error.name === "SplinewireError";
      }
    }),
    { numRuns: 3000 },
  );
});
