// On Linux, Chromium's sandbox needs user namespaces or a set-user-ID helper. With neither, Electron aborts.
import { readFileSync, statSync } from "node:fs";

/** The kernel's settings that can forbid user namespaces, each with the value that does so and one that does not. */
const SETTINGS = [
  ["kernel.apparmor_restrict_unprivileged_userns", "1", "0"],
  ["kernel.unprivileged_userns_clone", "0", "1"],
  ["user.max_user_namespaces", "0", "15000"],
];

/** @param {string} path */
function textOf(path) {
  try {
    return readFileSync(path, "utf8").trim();
  } catch {
    return "";
  }
}

/**
 * Why Electron would abort here, and the remedy, if it would.
 * @param {string} helper The path of Electron's chrome-sandbox, which need not exist yet.
 * @returns {string | undefined}
 */
export function sandboxObstacle(helper) {
  if (process.env.ELECTRON_DISABLE_SANDBOX) return undefined;
  if (process.getuid?.() === 0)
    return "Electron does not run as root: for the desktop window, start it as an ordinary user.";
  const { uid, mode = 0 } = statSync(helper, { throwIfNoEntry: false }) ?? {};
  if (uid === 0 && mode & 0o4000) return undefined;
  // A terminal that has an AppArmor profile of its own, as in some editors, passes on that profile's permission.
  const profiled = /\(unconfined\)/.test(textOf("/proc/self/attr/current"));
  const [name, , allowing] =
    SETTINGS.slice(profiled ? 1 : 0).find(
      ([setting, forbidding]) => textOf(`/proc/sys/${setting.replace(".", "/")}`) === forbidding,
    ) ?? [];
  return (
    name &&
    `This system denies Electron its sandbox: for the desktop window, run "sudo sysctl ${name}=${allowing}", or build an AppImage with "npm run package".`
  );
}
