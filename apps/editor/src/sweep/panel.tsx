import { findTarget, readOrSkip, type Sweep, titleOf } from "@splinewire/graph";
import { formatQuantity, parseQuantity } from "@splinewire/signal";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { TextField } from "../inspector/text-field.tsx";
import { edit } from "../state/history.ts";
import { reporting } from "../state/notices.ts";
import { current, useEditor } from "../state/store.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { pick } from "../ui/picker.tsx";
import { Outcome } from "./outcome.tsx";
import { cancelSweep, startSweep, useSweep } from "./run.ts";

const NOTHING: Sweep = { vary: {} };

function change(changes: Partial<Sweep>): void {
  const sweep = { ...NOTHING, ...current().document.sweep, ...changes };
  edit({ type: "setSweep", sweep: Object.keys(sweep.vary).length > 0 ? sweep : undefined });
}

/** Something to start from: all of a choice, or a range about the present value. */
function suggestionFor(target: string): string {
  const { parameter, value = null, variables } = findTarget(current().document, current().known, target);
  if (parameter.type === "choice") return Object.keys(parameter.choices).join(", ");
  if (parameter.type === "boolean") return "false, true";
  const now = readOrSkip(parameter, value, variables);
  if (parameter.type !== "number" || typeof now !== "number") return "";
  const { min = -Infinity, max = Infinity, unit } = parameter;
  const [low, high] = [now / 2, now * 2 || 1].map((end) =>
    formatQuantity(Math.max(min, Math.min(max, end)), unit),
  );
  return `${low}:${high}:11`;
}

async function addTarget(): Promise<void> {
  const { document, types } = current();
  const parameters = document.nodes.flatMap((node) =>
    Object.entries(types.get(node.type)?.parameters ?? {})
      .filter(([, { type }]) => type === "number" || type === "choice" || type === "boolean")
      .map(([name, { title }]) => ({
        value: `${node.id}.${name}`,
        label: `${titleOf(node, types.get(node.type))}: ${title}`,
        aside: `${node.id}.${name}`,
      })),
  );
  const variables = Object.keys(document.variables).map((name) => ({
    value: name,
    label: name,
    aside: "variable",
  }));
  const target = await pick("Choose what to vary", [...variables, ...parameters]);
  if (target) change({ vary: { ...document.sweep?.vary, [target]: suggestionFor(target) } });
}

function Settings(): ReactNode {
  const { vary, runs, seed } = useEditor((state) => state.document.sweep ?? NOTHING);
  const progress = useSweep((state) => state.progress);
  const whole = (text: string): number | undefined => (text.trim() === "" ? undefined : parseQuantity(text));
  return (
    <div className="sweep-settings scroll">
      {Object.entries(vary).map(([name, values]) => (
        <div key={name} className="row">
          <span title={name}>{name}</span>
          <TextField
            label={`Values of ${name}`}
            value={values}
            commit={(text) => change({ vary: { ...vary, [name]: text } })}
          />
          <IconButton
            icon={X}
            label={`Stop varying ${name}`}
            onClick={() =>
              change({ vary: Object.fromEntries(Object.entries(vary).filter(([other]) => other !== name)) })
            }
          />
        </div>
      ))}
      {Object.values(vary).some((values) => /^\s*(seed|[^:,;]*%(:normal)?)\s*$/.test(values)) && (
        <div className="row pair">
          <span>Runs, seed</span>
          <TextField
            label="Runs"
            placeholder="100"
            value={String(runs ?? "")}
            commit={(text) => change({ runs: whole(text) })}
          />
          <TextField
            label="Seed"
            placeholder="1"
            value={String(seed ?? "")}
            commit={(text) => change({ seed: whole(text) })}
          />
        </div>
      )}
      <div className="buttons">
        <button type="button" onClick={() => reporting(addTarget)}>
          <Plus size={14} aria-hidden="true" /> Vary…
        </button>
        {progress === undefined ? (
          <button
            type="button"
            className="primary"
            disabled={Object.keys(vary).length === 0}
            onClick={() => reporting(startSweep)}
          >
            Run the sweep
          </button>
        ) : (
          <>
            <button type="button" onClick={cancelSweep}>
              Cancel
            </button>
            <progress value={progress} aria-label="Progress of the sweep" />
          </>
        )}
      </div>
      <p className="muted help">
        A range <kbd>1k:20k:20</kbd> or <kbd>1k:20k:20:log</kbd>, a list <kbd>2, 4, 8</kbd>, a tolerance{" "}
        <kbd>5%</kbd>, or <kbd>seed</kbd>.
      </p>
    </div>
  );
}

export const SweepPanel = (): ReactNode => (
  <>
    <Settings />
    <Outcome />
  </>
);
