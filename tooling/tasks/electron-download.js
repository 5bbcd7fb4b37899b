// Fetches Electron into its own cache, from which its install script then unpacks it. That script shows nothing for
// 30 s, uses no proxy unless told to, and would wait minutes on a connection that has died.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** A download may take as long as it needs, unless nothing arrives for this long. */
const STALL_MS = 30_000;

/** @param {unknown} error */
const deepestCause = (error) => {
  let deepest = /** @type {Error} */ (error);
  while (deepest.cause instanceof Error) deepest = deepest.cause;
  return deepest.message || String(deepest);
};

/**
 * @param {string} folder That of the electron package.
 * @param {number} stallMs
 * @returns {Promise<string | undefined>} Why it failed, if it did.
 */
export async function downloadElectron(folder, stallMs = STALL_MS) {
  const { env, stderr } = process;
  const load = createRequire(join(realpathSync(folder), "install.js"));
  const { version } = load("./package.json");
  const stop = new AbortController();
  const stall = setTimeout(() => stop.abort(new Error(`nothing arrived for ${stallMs / 1000} s`)), stallMs);
  const skip = () => stop.abort(new Error("it was skipped"));
  process.once("SIGINT", skip);
  console.error(`Downloading Electron ${version}, which happens once. Ctrl-C skips it.`);
  let shown = 0;
  try {
    const { downloadArtifact, initializeProxy } = await import(
      pathToFileURL(load.resolve("@electron/get")).href
    );
    // npm's own proxy serves where the environment names none.
    const proxy = env.npm_config_https_proxy || env.npm_config_proxy;
    if (proxy && !env.https_proxy && !env.HTTPS_PROXY) env.HTTPS_PROXY = proxy;
    initializeProxy();
    await downloadArtifact({
      version,
      artifactName: "electron",
      cacheRoot: env.electron_config_cache,
      checksums: env.electron_use_remote_checksums ? undefined : load("./checksums.json"),
      downloadOptions: {
        quiet: true,
        signal: stop.signal,
        getProgressCallback(/** @type {{ percent: number }} */ { percent }) {
          stall.refresh();
          const reached = 10 * Math.floor(10 * percent);
          if (reached > shown) stderr.write(`${reached}% `);
          shown = Math.max(shown, reached);
        },
      },
    });
    return undefined;
  } catch (error) {
    return deepestCause(stop.signal.aborted ? stop.signal.reason : error);
  } finally {
    if (shown > 0) stderr.write("\n");
    clearTimeout(stall);
    process.off("SIGINT", skip);
  }
}
