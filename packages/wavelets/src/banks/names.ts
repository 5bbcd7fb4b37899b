import { singularValues } from "@splinewire/gamma";
import { type FilterBank, parseQuantity, SplinewireError, type Wavelet } from "@splinewire/signal";
import { gammaBank } from "./bank.ts";
import {
  BIORTHOGONAL_ORDERS,
  biorthogonalBank,
  MAX_DAUBECHIES,
  MAX_SYMLET,
  orthogonalBank,
} from "./classical.ts";
import { gammaLiftingBank } from "./lifting.ts";

export type WaveletLike = string | FilterBank | Wavelet;

const ALIASES: Record<string, string | undefined> = { haar: "db1", cdf53: "bior2.2", cdf97: "bior4.4" };
const numbered = (stem: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, k) => `${stem}${first + k}`);

/** The names that are shared with PyWavelets. */
export const classicalNames = (): string[] => [
  "haar",
  ...numbered("db", 1, MAX_DAUBECHIES),
  ...numbered("sym", 2, MAX_SYMLET),
  ...["bior", "rbio"].flatMap((stem) => BIORTHOGONAL_ORDERS.map((orders) => stem + orders)),
];

const classical = new Map<string, FilterBank>();

function classicalBank(name: string): FilterBank {
  const [, family, orders] = /([a-z]+)(.*)/.exec(name) ?? [];
  const bank =
    classical.get(name) ??
    (orders.includes(".")
      ? biorthogonalBank(orders, family === "rbio")
      : orthogonalBank(name, Number(orders), family === "sym"));
  classical.set(name, bank);
  return bank;
}

/** Reads one of PyWavelets' names, `cdf53`, `cdf97`, or `gamma`, `gamma-unscaled` or `gamma-paper` with an optional `:m:b`. */
export function namedWavelet(text: string): Wavelet {
  const name = text.trim().toLowerCase();
  const plain = name.replace(/[\s/_-]/g, "");
  const known = Object.hasOwn(ALIASES, plain)
    ? ALIASES[plain]
    : classicalNames().find((each) => each === plain);
  if (known) return { name, banks: [classicalBank(known)] };
  const [family, ...numbers] = name.split(":");
  if (!/^gamma(-unscaled|-paper)?$/.test(family) || ![0, 2].includes(numbers.length)) {
    throw new SplinewireError(
      "invalid-argument",
      `There is no wavelet "${text}". Choose haar, db1 to db${MAX_DAUBECHIES}, sym2 to sym${MAX_SYMLET}, ` +
        `bior or rbio ${BIORTHOGONAL_ORDERS.join(", ")}, cdf53, cdf97, gamma:M:B, gamma-unscaled:M:B or gamma-paper:M:B.`,
    );
  }
  const [m, b] = numbers.map((number) => parseQuantity(number));
  if (family === "gamma-unscaled") return unscaledGammaWavelet({ m, b });
  const bank = family === "gamma" ? gammaLiftingBank({ m, b }) : gammaBank({ m, b });
  return { name: bank.name, banks: [bank] };
}

/** Past this, the unscaled predictor has all but vanished. */
const GREATEST_DECAY = 32;

/** Has no detail on tails `t^k exp(-b t)` with k up to m. The decay per sample doubles at each level. */
export function unscaledGammaWavelet({ m = 3, b = 0.05 }: { m?: number; b?: number } = {}): Wavelet {
  const banks = [gammaLiftingBank({ m, b: 2 * b, unitGain: false })];
  for (let decay = 4 * b; decay <= GREATEST_DECAY; decay *= 2) {
    // A deeper level may land on a singular b, and then keeps the last one's.
    const usable = singularValues(m).every((each) => Math.abs(each - decay) > 0.01);
    banks.push(usable ? gammaLiftingBank({ m, b: decay, unitGain: false }) : banks[banks.length - 1]);
  }
  return { name: `gamma-unscaled:${m}:${b}`, banks };
}

/** A name that is used call after call keeps its banks, and so all that is known of them. */
let lastNamed: { text: string; wavelet: Wavelet } | undefined;

export function toWavelet(wavelet: WaveletLike): Wavelet {
  if (typeof wavelet !== "string")
    return "banks" in wavelet ? wavelet : { name: wavelet.name, banks: [wavelet] };
  if (lastNamed?.text !== wavelet) lastNamed = { text: wavelet, wavelet: namedWavelet(wavelet) };
  return lastNamed.wavelet;
}
