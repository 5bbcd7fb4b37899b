import { pluginOfType, pluginsNeeded } from "@splinewire/graph";
import type { PluginSource } from "@splinewire/host/protocol";
import { messageOf } from "@splinewire/signal";
import { type ReactNode, useState } from "react";
import { startEngine } from "../engine/client.ts";
import { dismiss, notify } from "../state/notices.ts";
import { current, type EditorState, host, useEditor } from "../state/store.ts";
import { openModal } from "../ui/modal.tsx";

function missingPlugins({ document, known }: EditorState): string[] {
  const loaded = new Set([...known.keys()].map(pluginOfType));
  return Object.entries(pluginsNeeded(document)).flatMap(([id, name]) => (loaded.has(id) ? [] : name));
}

function Plugins(): ReactNode {
  const plugins = useEditor((state) => state.plugins);
  const [specifier, setSpecifier] = useState(missingPlugins(current())[0] ?? "");
  const [problem, setProblem] = useState("");
  async function change(work: () => Promise<readonly PluginSource[]>): Promise<void> {
    setProblem("");
    try {
      await startEngine(await work());
      setSpecifier(missingPlugins(current())[0] ?? "");
    } catch (error) {
      setProblem(messageOf(error));
    }
  }
  const browse = async (): Promise<void> =>
    setSpecifier((await host.dialog({ purpose: "plugin", extensions: [] })) ?? specifier);

  return (
    <>
      <p className="muted">
        A plugin is code, and can read and write whatever this editor can. Enable only those that you trust.
      </p>
      {plugins.map(({ name, path, error }) => (
        <div key={path} className="plugin">
          <div>
            <strong>{name}</strong>
            <p className="muted path">{path}</p>
            {error && <p className="error">{error}</p>}
          </div>
          <button type="button" onClick={() => change(async () => plugins)}>
            Reload
          </button>
          <button
            type="button"
            aria-label={`Disable ${name}`}
            onClick={() => change(() => host.disable(path))}
          >
            Disable
          </button>
        </div>
      ))}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void change(() => host.enable(specifier.trim()));
        }}
      >
        <input
          aria-label="Folder or package"
          placeholder="A folder, or an installed npm package"
          required
          value={specifier}
          onChange={(event) => setSpecifier(event.target.value)}
        />
        {current().session?.nativeDialogs && (
          <button type="button" onClick={browse}>
            Browse…
          </button>
        )}
        <button type="submit" className="primary">
          Enable
        </button>
      </form>
      {problem && <p className="error box">{problem}</p>}
    </>
  );
}

export const openPlugins = (): Promise<unknown> => openModal("Plugins", () => <Plugins />);

/** A document only names the plugins that it needs. Enabling one is always the user's act. */
export function watchForMissingPlugins(): void {
  useEditor.subscribe((state, previous) => {
    if (state.document.plugins === previous.document.plugins && state.known === previous.known) return;
    const missing = missingPlugins(state).map((name) => `"${name}"`);
    if (missing.length === 0) return dismiss("plugins");
    notify({
      id: "plugins",
      text: `This graph needs the plugin ${missing.join(" and ")}, which is not enabled.`,
      actions: { "Plugins…": openPlugins },
    });
  });
}
