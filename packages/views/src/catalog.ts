import { plugin as bsplines } from "@splinewire/bsplines/nodes";
import { plugin as circuits } from "@splinewire/circuits/nodes";
import { plugin as converters } from "@splinewire/converters/nodes";
import { plugin as filters } from "@splinewire/core-filters/nodes";
import { plugin as esplines } from "@splinewire/esplines/nodes";
import { plugin as gamma } from "@splinewire/gamma/nodes";
import { createRegistry, type Plugin, pluginOfType, type Registry } from "@splinewire/graph";
import { guarded } from "@splinewire/graph/internal";
import { plugin as hardware } from "@splinewire/hw-export/nodes";
import { plugin as imageIo } from "@splinewire/image-io/nodes";
import { plugin as instruments } from "@splinewire/instruments/nodes";
import { plugin as loops } from "@splinewire/loops/nodes";
import { plugin as multirate } from "@splinewire/multirate/nodes";
import { SplinewireError } from "@splinewire/signal";
import { plugin as io } from "@splinewire/signal-io/nodes";
import { plugin as wavelets } from "@splinewire/wavelets/nodes";

const builtinPlugins: readonly Plugin[] = [
  instruments,
  converters,
  loops,
  esplines,
  filters,
  multirate,
  bsplines,
  gamma,
  wavelets,
  hardware,
  io,
  imageIo,
  circuits,
];

/**
 * Every built-in node type, for `createEngine`.
 * @function
 * @example
 * ```js
 * import { builtinRegistry } from "@splinewire/views/catalog";
 *
 * console.log(builtinRegistry().get("instruments.sine").parameters.frequency.unit); // Hz
 * ```
 */
export const builtinRegistry = (): Registry => createRegistry(builtinPlugins);

/**
 * The plugin in a bundle that the host made.
 * @internal
 */
export function pluginOfModule({
  entry,
}: {
  entry: { plugin?: Plugin; default?: Plugin & { plugin?: Plugin } };
}): Plugin {
  const plugin = entry.plugin ?? entry.default?.plugin ?? entry.default;
  if (plugin) return plugin;
  throw new SplinewireError(
    "invalid-file",
    'It must export the result of definePlugin, as "plugin" or by default.',
  );
}

/**
 * A new registry that has a plugin's nodes too. What they return is checked at each run. Refuses an id that
 * is taken, and whatever `createRegistry` does.
 */
export function withPlugin(registry: Registry, plugin: Plugin): Registry {
  const added = createRegistry([plugin]);
  if ([...registry.keys()].some((type) => pluginOfType(type) === plugin.id))
    throw new SplinewireError("invalid-argument", `Another plugin has the id "${plugin.id}".`);
  const taken = [...added.keys()].find((id) => registry.has(id));
  if (taken) throw new SplinewireError("invalid-argument", `Two nodes have the id "${taken}".`);
  return new Map([...registry, ...[...added].map(([id, node]) => [id, guarded(node)] as const)]);
}
