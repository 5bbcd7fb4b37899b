import { isBuiltin } from "node:module";

/**
 * A package may import only from lower floors.
 * @type {Record<string, number | undefined>}
 */
export const FLOORS = {
  signal: 1,
  compute: 1,
  bytes: 2,
  graph: 2,
  plot: 2,
  "core-filters": 3,
  npy: 3,
  "signal-io": 4,
  "image-io": 4,
  esplines: 4,
  bsplines: 4,
  multirate: 4,
  converters: 5,
  gamma: 5,
  circuits: 5,
  instruments: 6,
  wavelets: 6,
  loops: 6,
  "hw-export": 6,
  views: 7,
  host: 8,
  editor: 9,
  cli: 10,
  desktop: 10,
};

/** The files of `host` that the editor's page loads, each under the entry of its name or through one. */
const HOST_IN_PAGE = ["protocol.ts", "menus.ts", "internal.ts"];

/**
 * @param {string} owner
 * @param {string} file
 */
const needsNode = (owner, file) =>
  owner === "host" ? !HOST_IN_PAGE.includes(file) : owner === "cli" || owner === "desktop";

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
  const [, name, entry] = /^@splinewire\/([^/]+)(\/.*)?$/.exec(specifier) ?? [];
  const isRelative = specifier.startsWith(".");
  if (name && !((FLOORS[name] ?? Infinity) < floor)) return `${name} is not on a floor below ${owner}`;
  if (isRelative && (specifier.match(/\.\.\//g)?.length ?? 0) >= file.split("/").length)
    return "it reaches outside the package's source";

  const hostFile =
    name === "host" ? `${entry?.slice(1)}.ts` : owner === "host" && isRelative && specifier.slice(2);
  const loadsNode = isBuiltin(specifier) || (hostFile && needsNode("host", hostFile));
  if (loadsNode && !needsNode(owner, file))
    return "a browser loads this file, so it may not reach Node's built-ins";

  const isLibraryCode = floor < /** @type {number} */ (FLOORS.views) && !file.startsWith("nodes/");
  if (isLibraryCode && isRelative && /\/nodes\//.test(specifier))
    return "the plain entry must not pull in the nodes";
  return isLibraryCode && (name === "graph" || entry?.startsWith("/nodes"))
    ? "only ./nodes may pull in graph"
    : undefined;
}

/**
 * Files that import one another in a circle, with the first again at the end, if there are any.
 * @param {ReadonlyMap<string, readonly string[]>} imports The files that each file imports.
 * @returns {string[] | undefined}
 */
export function findCircle(imports) {
  const cleared = new Set();
  /** @type {(file: string, trail: readonly string[]) => string[] | undefined} */
  const follow = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file) ?? []) {
      const circle = follow(next, [...trail, file]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  };
  for (const file of imports.keys()) {
    const circle = follow(file, []);
    if (circle) return circle;
  }
  return undefined;
}
