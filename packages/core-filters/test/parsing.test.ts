import { parseComplex, parseJson, parseQuantity } from "@splinewire/signal";
import { test } from "vitest";
import { survivesDamage } from "#testing";
import { parseFilter, parseFilterJson, toDiscreteFilter } from "../src/index.ts";

const textOf = (bytes) => new TextDecoder().decode(bytes);

test.each([
  ["ellip:7:20kHz:0.1dB:80dB", (bytes) => parseFilter(textOf(bytes))],
  ["butter:6:9kHz-11kHz:bandstop", (bytes) => parseFilter(textOf(bytes))],
  ['{"zeros": [0], "poles": ["-1+2j", [-1, -2], -5], "gain": 2e3}', parseFilterJson],
  [
    '{"zeros": [], "poles": [[0.5, 0]], "gain": 2, "delay": 1, "rate": 48000}',
    (bytes) => toDiscreteFilter(parseJson(bytes)),
  ],
  ['{"taps": [1, 2.5], "delay": -1, "rate": 8000}', (bytes) => toDiscreteFilter(parseJson(bytes))],
  ["-1,5e2 kHz", (bytes) => parseQuantity(textOf(bytes), "Hz")],
  ["(-1e3 + 2.5j)", (bytes) => parseComplex(textOf(bytes))],
])("%s, cut or altered, is read or refused", (text, read) => {
  survivesDamage(Buffer.from(text), read, { numRuns: 600 });
});
