import { nodeOfEnd } from "@splinewire/graph";
import { type ReactNode, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { ask } from "../engine/client.ts";
import type { NodeStatus } from "../engine/messages.ts";
import { PicturePanel } from "../pictures/picture-panel.tsx";
import { select, useEditor, useStatus } from "../state/store.ts";
import { PlotPanel } from "./plot-panel.tsx";
import { useLatest } from "./use-latest.ts";

/** What is on the output `end` of the shown graph. */
export function useWireStatus(end: string): {
  source: string;
  status?: NodeStatus;
  pending: boolean;
  stale?: boolean;
} {
  const source = useEditor((state) => state.prefix) + end;
  const { revision, stale } = useStatus(nodeOfEnd(end)) ?? {};
  const { answer, pending } = useLatest(stale ? undefined : `${source} ${revision}`, () =>
    ask((engine) => engine.inspect(source)),
  );
  // What is stale stays in view, but not under another wire's name.
  const owner = useRef(source);
  if (!pending) owner.current = source;
  return {
    source,
    status: stale && owner.current !== source ? undefined : answer,
    pending: pending && !stale,
    stale,
  };
}

const isSignal = (kind: string | undefined): boolean => kind === "analog" || kind === "sampled";

interface PanelsProps {
  readonly source: string;
  readonly title: string;
  readonly status: NodeStatus | undefined;
  readonly stale?: boolean;
  /** Whether no signal leads into them. */
  readonly ofDesigns: boolean;
  /** The node that they belong to, if they are not a wire's. */
  readonly node?: string;
}

function Panels({ source, title, status, stale, ofDesigns, node }: PanelsProps): ReactNode {
  if (!status) return null;
  const { plots, pictures, revision } = status;
  const headingOf = (own: string): string =>
    plots.length + pictures.length > 1 ? `${title}: ${own}` : title;
  const onTitle = node ? () => select(node) : undefined;
  return [
    ...plots.map(({ name, title: own }) => (
      <PlotPanel
        key={name}
        title={headingOf(own)}
        {...{ revision, stale, onTitle }}
        origin={{ source, plot: name, ofDesigns }}
        draw={(view) => ask((engine) => engine.draw(source, name, view))}
        read={(x) => ask((engine) => engine.read(source, name, x))}
      />
    )),
    ...pictures.map((picture) => (
      <PicturePanel
        key={`picture ${picture.name}`}
        title={headingOf(picture.title)}
        {...{ source, revision, stale, picture, onTitle }}
      />
    )),
  ];
}

function NodePanels({ id }: { id: string }): ReactNode {
  const source = useEditor((state) => state.prefix) + id;
  const status = useStatus(id);
  const ofDesigns = useEditor(
    ({ wiring }) => !wiring.into(id).some(({ from }) => isSignal(wiring.kindAt(from))),
  );
  return (
    <Panels
      node={id}
      source={source}
      title={useEditor(({ wiring }) => wiring.title(id))}
      {...{ status, ofDesigns }}
      stale={status?.stale}
    />
  );
}

function WirePanels({ end }: { end: string }): ReactNode {
  const { source, status, pending, stale } = useWireStatus(end);
  const ofDesigns = useEditor(({ wiring }) => !isSignal(wiring.kindAt(end)));
  const title = useEditor(({ wiring }) => wiring.endTitle(end));
  if (!status)
    return (
      <p className="empty" aria-busy={pending}>
        {pending || stale ? "" : "Nothing is on this wire, since the node before it has not run."}
      </p>
    );
  return <Panels {...{ source, title, status, stale, ofDesigns }} />;
}

/** The plots of the selected wire, or else those of every node. */
export function PlotRow(): ReactNode {
  const end = useEditor((state) => state.wire?.from);
  const prefix = useEditor((state) => state.prefix);
  const ids = useEditor(
    useShallow(({ graph, statuses }) =>
      graph.nodes
        .map(({ id }) => id)
        .filter(
          (id) => statuses.get(prefix + id)?.plots.length || statuses.get(prefix + id)?.pictures.length,
        ),
    ),
  );
  return (
    <div className="plot-row">
      {end ? (
        <WirePanels key={prefix + end} end={end} />
      ) : (
        ids.map((id) => <NodePanels key={prefix + id} id={id} />)
      )}
      {!end && ids.length === 0 && (
        <p className="empty">Click a wire to see its signal, or wire up an instrument.</p>
      )}
    </div>
  );
}
