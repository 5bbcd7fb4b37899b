import { PORT_KIND_TITLES, type PortKind } from "@splinewire/graph";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { useViewport } from "../canvas/viewport.ts";
import { kindClass } from "../canvas/wires.tsx";
import { cancelWork } from "../engine/client.ts";
import { runAgain, useEditor } from "../state/store.ts";

const TEXTS = { running: "Working…", idle: "Up to date", stopped: "Stopped" };

function Legend(): ReactNode {
  const kinds = useEditor(
    useShallow(({ graph, wiring }) => {
      const used = new Set(graph.wires.map(({ from }) => wiring.kindAt(from)));
      return (Object.keys(PORT_KIND_TITLES) as PortKind[]).filter((kind) => used.has(kind));
    }),
  );
  return kinds.map((kind) => (
    <span key={kind}>
      <svg className={`wire ${kindClass(kind)}`} aria-hidden="true">
        <path className="line" d="M0 5H26" />
      </svg>
      {PORT_KIND_TITLES[kind]}
    </span>
  ));
}

const Zoom = (): ReactNode => <span>{useViewport(({ k }) => Math.round(100 * k))}%</span>;

export function StatusBar(): ReactNode {
  const activity = useEditor((state) => state.activity);
  const progress = useEditor((state) => state.progress);
  const node = useEditor(
    ({ wiring, prefix, progress: at }) => at && wiring.title(at.path.replace(prefix, "").split("/")[0]),
  );
  return (
    <footer className="status-bar">
      <Legend />
      <span className="spacer" />
      {progress && activity === "running" && (
        <>
          <span>{node}</span>
          <progress value={progress.fraction || undefined} aria-label="Progress of the run" />
          <button type="button" onClick={cancelWork}>
            Cancel
          </button>
        </>
      )}
      {activity === "stopped" && (
        <button type="button" onClick={runAgain}>
          Run again
        </button>
      )}
      <span className="status">{TEXTS[activity]}</span>
      <Zoom />
    </footer>
  );
}
