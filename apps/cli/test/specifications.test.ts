import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { classicalFromMask, frequencyResponse } from "@splinewire/core-filters";
import {
  applyChain,
  designCic,
  designDecimator,
  designInterpolator,
  firFromBands,
  firFromMask,
} from "@splinewire/multirate";
import { sampledSignal } from "@splinewire/signal";
import { readSignal, writeSignal } from "@splinewire/signal-io";
import { expect, test } from "vitest";
import { noise, peakError } from "#testing";
import { commandLine } from "#testing/command";

const MASK = "--pass 20k --stop 28k --ripple 0.1 --attenuation 96";
const mask = { pass: 20e3, stop: 28e3, ripple: 0.1, attenuation: 96 };
const plain = (value) => JSON.parse(JSON.stringify(value));

function withSignal(rate, length) {
  const cli = commandLine();
  const signal = sampledSignal([noise(length, 1), noise(length, 2)], { rate });
  const save = (name, contents) => writeFileSync(join(cli.folder, name), contents);
  save("in.wav", writeSignal(signal, "wav", { encoding: "float64" }).bytes);
  const filtered = (...filter) => {
    cli.ok("filter in.wav out.wav --encoding float64 --filter", ...filter);
    return readSignal(readFileSync(join(cli.folder, "out.wav")));
  };
  return { cli, signal, save, filtered };
}

test.each([
  [`analog --family cheby1 ${MASK}`, () => classicalFromMask({ ...mask, family: "chebyshev1" })],
  [`iir --rate 96k ${MASK}`, () => classicalFromMask({ ...mask, rate: 96e3 })],
  [
    "analog --pass 9k,11k --stop 8kHz-12kHz --ripple 1 --attenuation 40",
    () => classicalFromMask({ pass: [9e3, 11e3], stop: [8e3, 12e3], ripple: 1, attenuation: 40 }),
  ],
  [
    `fir --rate 96k ${MASK} --type half-band --method kaiser`,
    () => firFromMask({ ...mask, rate: 96e3, halfBand: true, method: "kaiser" }),
  ],
  [
    `fir --rate 96k ${MASK} --minimum-phase --compensate hold:48k --compensate hold`,
    () =>
      firFromMask({ ...mask, rate: 96e3, minimumPhase: true, compensate: [{ hold: 48e3 }, { hold: 96e3 }] }),
  ],
  [
    "fir --rate 2 --taps 31 --bands 0-0.4,0.5-1 --gains 1,0 --weights 1,10",
    () =>
      firFromBands({
        rate: 2,
        length: 31,
        bands: [
          { from: 0, to: 0.4, gain: 1 },
          { from: 0.5, to: 1, gain: 0, weight: 10 },
        ],
      }),
  ],
  ["cic --rate 1M --to 1k --order 3", () => designCic({ rate: 1e6, to: 1e3, order: 3 })],
  [
    `decimator --rate 768k --to 48k ${MASK} --max-cic-order 0`,
    () => designDecimator({ ...mask, rate: 768e3, to: 48e3, maxCicOrder: 0 }),
  ],
  [`interpolator --rate 48k --to 768k ${MASK}`, () => designInterpolator({ ...mask, rate: 48e3, to: 768e3 })],
])("design %s prints the library's design", (words, design) => {
  expect(JSON.parse(commandLine().ok(`design ${words} --json`))).toMatchObject(plain(design()));
});

test("the text sets the families side by side, and gives each stage's cost and delay", () => {
  const cli = commandLine();
  expect(cli.ok(`design analog ${MASK}`)).toMatch(
    /mask +met\n(.*\n)*Butterworth +39 poles, 188.2 µs\nChebyshev I +16 poles(.*\n)*Elliptic +10 poles/,
  );
  expect(
    cli.ok("design decimator --rate 2.304M --to 48k --pass 6k --stop 10k --ripple 0.1 --attenuation 89"),
  ).toMatch(
    /stage 1 +CIC of order \d, down \d+ from 2.304 MHz: no multiplications, delay .*s\nstage 2 +FIR, \d+ taps.* million multiplications a second, delay/,
  );
});

test("what design prints goes to filter, export, other designs and --compensate", () => {
  const { cli, signal, save, filtered } = withSignal(768e3, 70001);
  for (const words of [`decimator --rate 768k --to 48k ${MASK}`, "cic --rate 768k --to 2.304M"]) {
    const text = cli.ok(`design ${words} --json`);
    save("chain.json", text);
    const [output, expected] = [filtered("chain.json"), applyChain(signal, JSON.parse(text))];
    expect(output.rate).toBe(expected.rate);
    expect(peakError(output.channels[1], expected.channels[1])).toBe(0);
  }
  expect(cli.ok(`design fir --rate 768k ${MASK} --compensate chain.json`)).toMatch(/mask +met/);
  expect(cli.refusal("export cmsis chain.json --name x --out out")).toMatch(/chain or a modulator to C/);
  save("analog.json", cli.ok(`design analog ${MASK} --json`));
  save("fir.json", cli.ok(`design fir --rate 192k ${MASK} --json`));
  cli.ok("design discretize --rate 192k --filter analog.json");
  cli.ok("export c fir.json --name fir --out out");
});

test("a filter may be typed, named or pasted, and one with no rate takes the signal's", () => {
  const { cli, signal, save, filtered } = withSignal(8000, 50);
  expect(JSON.parse(cli.ok("design roots --json --filter 1/(s^2+2s+1)")).poles).toEqual([
    [-1, 0],
    [-1, 0],
  ]);
  expect(cli.ok("design roots --filter 1/s")).toMatch(/poles +0\n/);
  expect(cli.ok("design discretize --rate 48k --filter a-weighting")).toMatch(/look-ahead/);
  let last = 0;
  const expected = signal.channels[0].map((value) => {
    last = value + last / 2;
    return last;
  });
  save("pasted.txt", Buffer.from("\ufeffb = [1]\r\na = [1 -0.5]\r\n", "utf16le"));
  save("lists.json", '{"b": [1], "a": [1, -0.5]}');
  for (const filter of ["z/(z-0.5)", "pasted.txt", "lists.json"])
    expect(peakError(filtered(filter).channels[0], expected)).toBeLessThan(1e-14);
  cli.ok("export c pasted.txt --name lag --out out");
  cli.ok("export spice riaa --name riaa --out out");
  expect(cli.refusal("filter in.wav out.wav --filter filters/lost.json")).toMatch(
    /Cannot read filters\/lost.json/,
  );
  expect(cli.refusal("filter in.wav out.wav --filter 1/(x+1)")).toMatch(/"x" is not s, z/);
  expect(cli.refusal("filter in.wav out.wav --filter", "b=[1]; a=[1 -0.5]; fs=44100")).toMatch(
    /designed for 44.1 kHz/,
  );
});

test("a PID controller is discretised, or is offered a roll-off", () => {
  const cli = commandLine();
  const pid = "design discretize --rate 100 --filter (s+1)(s+2)/s";
  expect(peakError(frequencyResponse(JSON.parse(cli.ok(`${pid} --json`)), [1]), [[3, 5.965]])).toBeLessThan(
    1e-4,
  );
  expect(cli.refusal(`${pid} --order 1`)).toMatch(/roll-off at 3.2 Hz/);
  expect(JSON.parse(cli.ok(`${pid} --order 1 --roll-off 3.2 --json`))).toMatchObject({
    causal: true,
    delay: 0,
  });
});

test("too few digits and a peak between bands are warned of", () => {
  const cli = commandLine();
  expect(
    cli.run(["design roots --filter", "b = [0.0001 0.0002 0.0001]; a = [1 -1.9956 0.9956]"]).stderr,
  ).toMatch(/^warning: .*too few digits/);
  expect(
    cli.run("design fir --rate 2 --taps 200 --bands 0-0.58,0.602-0.72,0.804-1 --gains 0,1,0").stderr,
  ).toMatch(/^warning: .* 62.9 dB/);
});

test.each([
  ["analog --pass 20k --ripple 1", /lacks --stop, --attenuation/],
  [`analog --rate 48k ${MASK}`, /--rate is for .*iir.*, not analog/],
  [`analog --family cauer ${MASK}`, /no filter family "cauer"/],
  [`fir ${MASK}`, /required option '--rate <hz>'/],
  [`fir --rate 96k ${MASK} --bands 0-1k --taps 9`, /either a mask or --bands/],
  ["fir --rate 96k --bands 0-1k", /needs the length/],
  [`fir --rate 96k ${MASK} --type hilbert`, /needs --bands/],
  [`decimator --rate 96k ${MASK}`, /with --to/],
  ["analog --pass 9-11k --stop 8k-12k --ripple 1 --attenuation 40", /at 9 Hz or at 9 kHz/],
  ["fir --rate 48k --taps 31 --bands 0-8k,12..24kHz --gains 1,0", /at 12 Hz or at 12 kHz/],
])("design %s is refused", (words, message) => {
  expect(commandLine().refusal(`design ${words}`)).toMatch(message);
});

test("a range whose prefix can only be its upper edge's is taken", () => {
  const taps = (bands) =>
    JSON.parse(
      commandLine().run(`design fir --rate 8k --taps 31 --type hilbert --json --bands ${bands}`).stdout,
    ).taps;
  expect(taps("300-3.7k")).toHaveLength(31);
  expect(taps("300-3.7k")).toEqual(taps("300Hz-3700Hz"));
});
