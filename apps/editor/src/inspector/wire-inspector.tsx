import { nodeOfEnd, type Wire } from "@splinewire/graph";
import { Headphones, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { listenTo, togglePlaying, usePlayer } from "../audio/player.ts";
import { useWireStatus } from "../plots/plot-row.tsx";
import { removeSelection } from "../state/nodes.ts";
import { select, useEditor } from "../state/store.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { FilterSection } from "./filter-section.tsx";
import { Figures } from "./results.tsx";

export function WireInspector({ wire: { from, to } }: { wire: Wire }): ReactNode {
  const wiring = useEditor((state) => state.wiring);
  const { status, stale } = useWireStatus(from);
  const kind = wiring.kindAt(from);
  const carries = useEditor((state) => kind && state.kinds.get(kind)?.carries);
  function listen(): void {
    listenTo(1, from);
    if (!usePlayer.getState().playing) void togglePlaying();
  }
  return (
    <>
      <div className="heading">
        <h2>Wire</h2>
        {(kind === "analog" || kind === "sampled") && (
          <IconButton icon={Headphones} label="Listen" onClick={listen} />
        )}
        <IconButton icon={Trash2} label="Delete wire" onClick={removeSelection} />
      </div>
      <p className="muted">It carries {carries ?? "something of an unknown kind"}.</p>
      <div className="links">
        {[from, to].map((end) => (
          <button key={end} type="button" onClick={() => select(nodeOfEnd(end))}>
            {end === from ? "From" : "To"} {wiring.title(nodeOfEnd(end))}
          </button>
        ))}
      </div>
      <Figures figures={status?.figures ?? []} stale={stale} />
      {(kind === "analogFilter" || kind === "digitalFilter") && <FilterSection end={from} heading="Filter" />}
    </>
  );
}
