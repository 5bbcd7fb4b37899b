import { isBuiltin } from "node:module";

/**
 * A package may import only from lower floors. Apps stand above them all.
 * @type {Record<string, number | undefined>}
 */
export const FLOORS = {
  signal: 1,
  compute: 1,
  graph: 2,
  npy: 2,
  plot: 2,
  "core-filters": 3,
  "signal-io": 3,
  "image-io": 3,
  esplines: 4,
  bsplines: 4,
  "hw-export": 4,
  gamma: 5,
  instruments: 5,
  wavelets: 6,
  host: 7,
};

/**
 * Why a source file may not have an import, if it may not.
 * @param {string} owner The package's folder name.
 * @param {string} file The path inside its src folder, with forward slashes.
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function violation(owner, file, specifier) {
  const floor = FLOORS[owner];
  if (floor === undefined) return "its package has no floor";
  const isLibraryCode = owner !== "host" && !file.startsWith("nodes/");
  if (isBuiltin(specifier)) return owner === "host" ? undefined : "only host may use Node's built-ins";
  if (specifier.startsWith(".")) {
    const climbs = specifier.match(/\.\.\//g)?.length ?? 0;
    if (climbs >= file.split("/").length) return "it reaches outside the package's source";
    return isLibraryCode && /\/nodes\//.test(specifier)
      ? "the plain entry must not pull in the nodes"
      : undefined;
  }

  const [, name, entry] = /^@splinewire\/([^/]+)(\/.*)?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  if (!((FLOORS[name] ?? Infinity) < floor)) return `${name} is not on a floor below ${owner}`;
  return isLibraryCode && (name === "graph" || entry === "/nodes")
    ? "only ./nodes may pull in graph"
    : undefined;
}
