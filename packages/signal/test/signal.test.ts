import { expect, test } from "vitest";
import { fc } from "#testing";
import * as signal from "../src/index.ts";

test.each([
  ["20 kHz", "Hz", 20000],
  ["44.1k", "Hz", 44100],
  ["48 khz", "Hz", 48000],
  ["1,5 KHZ", "Hz", 1500],
  ["2e4", "Hz", 20000],
  ["1MHz", "Hz", 1e6],
  ["500 mHz", "Hz", 0.5],
  ["3 µs", "s", 3e-6],
  ["−6 dB", "dB", -6],
  [" .5 ", "", 0.5],
])("reads %j", (text, unit, value) => {
  expect(signal.parseQuantity(text, unit)).toBe(value);
});

test.each([
  ["", /not a value in Hz/],
  ["3 ms", /not a value in Hz/],
  ["48,000", /ambiguous: write 48000 or 48.000/],
  ["1 mhz", /ambiguous: write MHz or mHz/],
  ["1e999", /too large/],
])("refuses %j as a frequency", (text, message) => {
  expect(() => signal.parseQuantity(text, "Hz")).toThrow(message);
});

test("prints quantities with the prefix that rounding leaves", () => {
  expect([44100, 999999.9, 0, 0.0025].map((value) => signal.formatQuantity(value, "Hz"))).toEqual([
    "44.1 kHz",
    "1 MHz",
    "0 Hz",
    "2.5 mHz",
  ]);
  expect(signal.formatQuantity(1500, "dB")).toBe("1500 dB");
});

test("complex numbers survive being printed and read", () => {
  const part = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(
      part,
      part,
      (re, im) => void expect(signal.parseComplex(signal.formatComplex([re, im]))).toEqual([re, im]),
    ),
  );
  expect(["(1e3 - 2i)", "-j", "4"].map(signal.parseComplex)).toEqual([
    [1000, -2],
    [0, -1],
    [4, 0],
  ]);
  for (const text of ["", "1 2", "1+", "2j+1"])
    expect(() => signal.parseComplex(text)).toThrow(/not a number/);
});

test("division and square roots hold at the edges of the range", () => {
  expect(signal.complex.div([1e300, 1e300], [1e300, -1e300])).toEqual([0, 1]);
  expect(signal.complex.sqrt([-4, 0])).toEqual([0, 2]);
  expect(signal.complex.sqrt([3, -4])).toEqual([2, -1]);
});

test("JSON is read in every encoding that editors save, and a fault gets its line", () => {
  const text = '{"é": 1}\r\n';
  const utf16 = (value) => Buffer.from(value, "utf16le");
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    utf16(text),
    utf16(`\ufeff${text}`),
    utf16(`\ufeff${text}`).swap16(),
  ]) {
    expect(signal.parseJson(bytes)).toEqual({ é: 1 });
  }
  expect(() => signal.parseJson(Buffer.from(text, "latin1"))).toThrow(/Save it as UTF-8/);
  expect(() => signal.parseJson('{\n"a": 1,\n}')).toThrow(/on line 3/);
});

test("channels are chosen by name or index, and must be equally long", () => {
  const stereo = signal.sampledSignal([[1], [2]], { rate: 1, channelNames: ["left", "right"] });
  for (const channel of ["right", "1", 1])
    expect([...signal.selectChannel(stereo, channel).channels[0]]).toEqual([2]);
  expect(() => signal.selectChannel(stereo, 2)).toThrow(/Choose from 0 \("left"\), 1 \("right"\)/);
  expect(() => signal.sampledSignal([[1], [2, 3]], { rate: 1 })).toThrow(/equally long/);
  expect(() => signal.sampledSignal([1], { rate: 0 })).toThrow(/positive/);
});
