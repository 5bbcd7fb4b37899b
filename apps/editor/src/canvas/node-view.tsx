import { kindsOf, NOTE_TYPE, type Side, subsystemName, titleOf } from "@splinewire/graph";
import type { Shape, ShownPort } from "@splinewire/views/diagram";
import { Boxes, CircleAlert, FastForward, TriangleAlert } from "lucide-react";
import { memo, type ReactNode, useCallback } from "react";
import { enterSubsystem } from "../state/nodes.ts";
import { select, useEditor, useStatus } from "../state/store.ts";
import type { Board } from "./board.ts";
import { focusInspector } from "./focus.ts";
import { isAdding, pressNode } from "./gestures.ts";
import { NodeBody } from "./node-body.tsx";
import { kindClass } from "./wire-styles.ts";

interface PortProps {
  readonly board: Board;
  readonly id: string;
  readonly side: Side;
  readonly port: ShownPort;
}

function Port({ board, id, side, port: { name, title, kind } }: PortProps): ReactNode {
  const register = useCallback(
    (element: HTMLDivElement) => board.addSocket(element, id, side, name),
    [board, id, side, name],
  );
  const known = useEditor((state) => state.kinds);
  const kinds = kind && kindsOf({ title, kind }).map((each) => known.get(each)?.carries ?? each);
  return (
    <div
      className={`port ${kindClass(kind)}`}
      data-port={`${side}:${name}`}
      title={kinds && `${title || name}: ${kinds.join(" or ")}`}
    >
      <div
        ref={register}
        className="socket"
        // Rete starts a wire on any button, so a right click would start one unseen behind the menu.
        onPointerDownCapture={(event) => event.button !== 0 && event.stopPropagation()}
      />
      <span>{title}</span>
    </div>
  );
}

let pressedAt: readonly number[] = [];

function NodeBox({ shape, board }: { shape: Shape; board: Board }): ReactNode {
  const { node } = shape;
  const { id } = node;
  const type = useEditor((state) => state.types.get(node.type));
  const prefix = useEditor((state) => state.prefix);
  const selected = useEditor((state) => state.selected.includes(id));
  const status = useStatus(id);
  const title = titleOf(node, type);
  const isNote = node.type === NOTE_TYPE;
  const isSubsystem = subsystemName(node.type) !== undefined;
  const warning = status?.warnings[0];

  return (
    <div
      className={isNote ? "note" : `node ${kindClass(shape.output[0]?.kind)}`}
      role="option"
      tabIndex={selected ? 0 : -1}
      aria-label={[title, node.bypass && "bypassed", status?.failure && "failed"].filter(Boolean).join(", ")}
      aria-selected={selected}
      data-node={id}
      data-stale={status?.stale || undefined}
      data-state={
        node.bypass ? "bypassed" : status?.failure ? "failed" : status?.blockedBy ? "blocked" : undefined
      }
      onPointerDownCapture={(event) => {
        pressedAt = [event.clientX, event.clientY];
        if (event.button !== 1) pressNode(id, isAdding(event));
      }}
      onPointerUp={(event) => {
        const isClick = Math.hypot(event.clientX - pressedAt[0], event.clientY - pressedAt[1]) < 4;
        if (isClick && event.button === 0 && !isAdding(event)) select(id);
      }}
      onDoubleClick={isSubsystem ? enterSubsystem : focusInspector}
    >
      {isNote ? (
        String(node.parameters.text ?? "") || <span className="muted">Double-click to write a note.</span>
      ) : (
        <>
          <h3 title={warning ?? title}>
            {isSubsystem && <Boxes size={12} aria-label="Subsystem" />}
            <span>{title}</span>
            {node.bypass && <FastForward size={12} aria-label="Bypassed" />}
            {status?.failure && <CircleAlert size={13} className="error" aria-label="Failed" />}
            {warning && <TriangleAlert size={13} className="warning" aria-label="Warning" />}
          </h3>
          <div className="port-columns">
            {(["input", "output"] as const).map((side) => (
              <div key={side} className={`${side}s`}>
                {shape[side].map((port) => (
                  <Port key={port.name} {...{ board, id, side, port }} />
                ))}
              </div>
            ))}
          </div>
          <NodeBody path={prefix + id} status={status} />
        </>
      )}
    </div>
  );
}

const portsOf = ({ input, output }: Shape): string => JSON.stringify([input, output]);

/** Every edit makes every shape anew, so they are compared by what they hold. */
export const NodeView = memo(
  NodeBox,
  (a, b) => a.shape.node === b.shape.node && a.board === b.board && portsOf(a.shape) === portsOf(b.shape),
);
