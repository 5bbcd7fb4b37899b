import { nodeOfEnd } from "@splinewire/graph";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { ask } from "../engine/client.ts";
import type { NodeStatus } from "../engine/messages.ts";
import { PicturePanel } from "../pictures/picture-panel.tsx";
import { select, useEditor, useStatus } from "../state/store.ts";
import { PlotPanel } from "./plot-panel.tsx";
import { useLatest } from "./use-latest.ts";

/** What is on the output `end` of the shown graph. */
export function useWireStatus(end: string): { source: string; status?: NodeStatus; pending: boolean } {
  const source = useEditor((state) => state.prefix) + end;
  const revision = useStatus(nodeOfEnd(end))?.revision;
  const { answer, pending } = useLatest(`${source} ${revision}`, () =>
    ask((engine) => engine.inspect(source)),
  );
  return { source, status: answer, pending };
}

interface PanelsProps {
  readonly source: string;
  readonly title: string;
  readonly status: NodeStatus | undefined;
  /** The node that they belong to, if they are not a wire's. */
  readonly node?: string;
}

function Panels({ source, title, status, node }: PanelsProps): ReactNode {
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
        {...{ revision, onTitle }}
        draw={(view) => ask((engine) => engine.draw(source, name, view))}
        read={(x) => ask((engine) => engine.read(source, name, x))}
      />
    )),
    ...pictures.map((picture) => (
      <PicturePanel
        key={`picture ${picture.name}`}
        title={headingOf(picture.title)}
        {...{ source, revision, picture, onTitle }}
      />
    )),
  ];
}

function NodePanels({ id }: { id: string }): ReactNode {
  const source = useEditor((state) => state.prefix) + id;
  return (
    <Panels
      node={id}
      source={source}
      title={useEditor(({ wiring }) => wiring.title(id))}
      status={useStatus(id)}
    />
  );
}

function WirePanels({ end }: { end: string }): ReactNode {
  const { source, status, pending } = useWireStatus(end);
  const title = useEditor(({ wiring }) => wiring.endTitle(end));
  if (!status)
    return (
      <p className="empty" aria-busy={pending}>
        {pending ? "" : "Nothing is on this wire, since the node before it has not run."}
      </p>
    );
  return <Panels {...{ source, title, status }} />;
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
