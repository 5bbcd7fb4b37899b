// What controls an E, F, G, H or B source.
import { quoted } from "@splinewire/signal-io/internal";
import { across } from "../nodal/equations.ts";
import { type Combination, type Unknown, voltageAt } from "../nodal/parts.ts";
import { type Element, HARMLESS, numberNamed, Unsupported } from "./element.ts";
import { evaluate, numberOf } from "./expression.ts";
import { refuse } from "./lines.ts";

/** After its controls, a POLY source lists a constant, a gain for each control, and then the gains of products. */
function polynomialOf(letter: string, { text, scope }: Element): Combination {
  const [, size, rest] = /poly\s*\(\s*(\d+)\s*\)(.*)/i.exec(text) ?? refuse("It needs POLY(N).");
  const count = Number(size);
  const width = /[eg]/.test(letter) ? 2 : 1;
  const words = rest.match(/\{[^}]*\}|'[^']*'|[^\s(),]+/g) ?? [];
  const coefficients = words.slice(width * count).map((word) => numberOf(word, scope));
  if (coefficients.length === 0) refuse("It needs its controls, and then coefficients.");
  if (coefficients.slice(count + 1).some(Boolean))
    throw new Unsupported("is a POLY source that is not linear");
  // A lone coefficient is the gain, and not the constant.
  const gains = count === 1 && coefficients.length === 1 ? coefficients : coefficients.slice(1, count + 1);
  return gains.flatMap((gain, k): Combination => {
    const names = words.slice(width * k, width * (k + 1));
    return scope.probe(width === 2 ? "v" : "i", names).map(([unknown, sign]) => [unknown, sign * gain]);
  });
}

export function controlsOf(letter: string, element: Element): Combination {
  const { words, named, scope, text } = element;
  const keyword = /\s(poly|table|laplace|freq|tbl|chebyshev)\s*[=({]/i.exec(
    text.replace(/^\S+\s+\S+\s+\S+/, " "),
  )?.[1];
  if (keyword?.toLowerCase() === "poly" && named.size === 0 && element.value === undefined)
    return polynomialOf(letter, element);
  if (keyword) throw new Unsupported(`is a ${keyword.toUpperCase()} source`);
  const formula =
    ["v", "i", "value", "vol", "cur"].map((key) => named.get(key)).find(Boolean) ??
    (/^value$/i.test(words[3]) ? words[4] : undefined);
  const stray = [...named.keys()].find(
    (key) => !/^(v|i|value|vol|cur|m|gain)$/.test(key) && !HARMLESS.test(key),
  );
  if (stray) throw new Unsupported(`is a source with ${quoted(stray)}`);
  const copies = /[gf]/.test(letter) || named.has("i") ? (numberNamed(element, "m") ?? 1) : 1;
  if (formula) {
    const { terms, nonlinear } = evaluate(formula, scope);
    if (nonlinear) throw new Unsupported("is a source that is not linear");
    return terms.map(([unknown, gain]) => [unknown, gain * copies * (element.value ?? 1)]);
  }
  const count = /[eg]/.test(letter) ? 2 : 1;
  const rest = [...words.slice(3), ...(named.has("gain") ? [named.get("gain") as string] : [])];
  if (letter === "b" || rest.length !== count + 1)
    refuse(
      letter === "b"
        ? "It needs V= or I=."
        : `It needs ${count === 2 ? "two controlling nodes" : "a controlling source"}, and then a gain.`,
    );
  const gain = copies * (element.value ?? numberOf(rest[count], scope));
  return count === 2
    ? across(rest.slice(0, 2).map(scope.node), gain)
    : scope.probe("i", rest).map(([unknown]) => [unknown, gain]);
}

/** Every voltage and current that a source's statement may name. */
export function sensedIn(letter: string, { text, words, scope }: Element): Unknown[] {
  const probed = [...text.matchAll(/\b([vi])\s*\(([^()]+)\)/gi)].flatMap(([, which, names]) =>
    scope.probe(
      which.toLowerCase() as "v" | "i",
      names.split(",").map((each) => each.trim()),
    ),
  );
  const bare = words
    .slice(3)
    .flatMap((word) => (/^poly|[{']/i.test(word) ? [] : (word.match(/[^\s(),]+/g) ?? [])));
  const listed = /[fhw]/.test(letter) ? bare.flatMap((each) => scope.probe("i", [each])) : [];
  return [
    ...[...probed, ...listed].map(([unknown]) => unknown),
    ...(/[eg]/.test(letter) ? bare.map(scope.node).map(voltageAt) : []),
  ];
}
