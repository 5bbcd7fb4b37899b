import { DARK_THEME, LIGHT_THEME, type Theme } from "@splinewire/plot";
import { useSyncExternalStore } from "react";
import { useEditor } from "../state/store.ts";

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

function watchScheme(notify: () => void): () => void {
  darkScheme.addEventListener("change", notify);
  return () => darkScheme.removeEventListener("change", notify);
}

export function useTheme(): Theme {
  const isSystemDark = useSyncExternalStore(watchScheme, () => darkScheme.matches);
  const theme = useEditor((state) => state.preferences.theme);
  return theme === "dark" || (theme === "system" && isSystemDark) ? DARK_THEME : LIGHT_THEME;
}
