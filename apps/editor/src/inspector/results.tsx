import { type Figure, formatFigure, storedValue } from "@splinewire/graph";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ask, upToDate } from "../engine/client.ts";
import { attachFile } from "../files/attach.ts";
import { download } from "../files/choose.tsx";
import { showNode } from "../shell/problems.tsx";
import { edit } from "../state/history.ts";
import { settingEdit } from "../state/nodes.ts";
import { reporting } from "../state/notices.ts";
import { current, useStatus } from "../state/store.ts";
import type { NodeProps } from "./parameters.tsx";

export const Figures = ({ figures, stale }: { figures: readonly Figure[]; stale?: boolean }): ReactNode =>
  figures.length > 0 && (
    <dl className="figures" data-stale={stale || undefined}>
      {figures.map((figure) => (
        <div key={figure.title}>
          <dt>{figure.title}</dt>
          <dd>{formatFigure(figure)}</dd>
        </div>
      ))}
    </dl>
  );

async function save(id: string, name: string): Promise<void> {
  const path = current().prefix + id;
  if (current().activity === "running" || current().statuses.get(path)?.stale) await upToDate();
  const bytes = await ask((engine) => engine.file(path, name));
  if (bytes) download(name, bytes);
}

export function NodeProblems({ node, type }: Pick<NodeProps, "node"> & Partial<NodeProps>): ReactNode {
  const { failure, blockedBy, warnings = [] } = useStatus(node.id) ?? {};
  const [name = "", parameter] =
    Object.entries(type?.parameters ?? {}).find(([, each]) => each.type === "file") ?? [];
  const cause = failure?.inside?.split("/") ?? (blockedBy && [...current().trail, blockedBy]);
  return (
    <>
      {failure && <p className="error box">{failure.message}</p>}
      {failure?.code === "file-access" && type && parameter?.type === "file" && (
        <button
          type="button"
          className="primary"
          onClick={() =>
            reporting(() =>
              attachFile(parameter, String(storedValue(current().graph, node, type, name)), (path, gesture) =>
                edit(settingEdit(node.id, name, path), gesture),
              ),
            )
          }
        >
          Find the file…
        </button>
      )}
      {cause && (
        <button type="button" onClick={() => showNode(cause)}>
          Show the node that failed
        </button>
      )}
      {warnings.map((warning) => (
        <p key={warning} className="warning box">
          {warning}
        </p>
      ))}
    </>
  );
}

export function Results({ id }: { id: string }): ReactNode {
  const { figures = [], files = [], stale } = useStatus(id) ?? {};
  if (figures.length + files.length === 0) return null;
  return (
    <>
      <h3>Results</h3>
      <Figures figures={figures} stale={stale} />
      {files.map((name) => (
        <button key={name} type="button" onClick={() => reporting(() => save(id, name))}>
          <Download size={14} aria-hidden="true" /> Save {name}
        </button>
      ))}
    </>
  );
}
