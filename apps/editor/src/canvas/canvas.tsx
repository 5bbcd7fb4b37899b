import type { Position } from "@splinewire/graph";
import type { Box } from "@splinewire/views/diagram";
import { ChevronRight } from "lucide-react";
import { type DragEvent, Fragment, type ReactNode, useCallback, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { CanvasMenu } from "../commands/menus.tsx";
import { dropFiles } from "../files/drop.ts";
import { addNode } from "../state/nodes.ts";
import { reporting } from "../state/notices.ts";
import { current, goTo, select, useEditor } from "../state/store.ts";
import { NODE_DRAG_TYPE, searchAndAdd } from "./add-node.ts";
import { type Board, createBoard } from "./board.ts";
import { isAdding, isPanning, selectBox } from "./gestures.ts";
import { Minimap } from "./minimap.tsx";
import { NodeView } from "./node-view.tsx";
import { fitGraph, usePointer, useViewport } from "./viewport.ts";
import { WireHint } from "./wire-hint.tsx";
import { Wires } from "./wires.tsx";
import { useDrawnWire } from "./wiring-flow.ts";

function Nodes({ board, elements }: { board: Board; elements: ReadonlyMap<string, HTMLElement> }): ReactNode {
  const shapes = useEditor((state) => state.shapes);
  return [...shapes].map(([id, shape]) => {
    const element = elements.get(id);
    return element && createPortal(<NodeView shape={shape} board={board} />, element, id);
  });
}

async function drop({ dataTransfer }: DragEvent, place: Position): Promise<void> {
  const type = dataTransfer.getData(NODE_DRAG_TYPE);
  const files = [...dataTransfer.files];
  if (current().types.has(type)) addNode(type, place);
  await dropFiles(files, place);
}

function Surface(): ReactNode {
  const [board, setBoard] = useState<Board>();
  const [elements, setElements] = useState<ReadonlyMap<string, HTMLElement>>(new Map());
  const [box, setBox] = useState<Box>();
  const boxing = useRef<{ from: Position; kept: readonly string[] }>(undefined);
  const mount = useCallback((container: HTMLDivElement) => {
    const resize = (): void => {
      useViewport.setState({ width: container.clientWidth, height: container.clientHeight });
      if (useViewport.getState().fitted) fitGraph();
    };
    useViewport.setState({ fitted: true });
    resize();
    const created = createBoard(container, setElements);
    const observer = new ResizeObserver(resize);
    observer.observe(container);
    setBoard(created);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, []);

  return (
    <div
      ref={mount}
      className="canvas"
      role="listbox"
      aria-multiselectable="true"
      aria-label="Graph"
      tabIndex={-1}
      onPointerDown={(event) => {
        if (
          !board ||
          event.target !== event.currentTarget ||
          isPanning(event) ||
          useDrawnWire.getState().from
        )
          return;
        if (!isAdding(event)) select();
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        boxing.current = { from: board.locate(event), kept: current().selected };
      }}
      onPointerMoveCapture={(event) => {
        const at = board?.locate(event);
        usePointer.setState({ at });
        if (at && boxing.current) setBox(selectBox(boxing.current.from, at, boxing.current.kept));
      }}
      onLostPointerCapture={() => {
        boxing.current = undefined;
        setBox(undefined);
      }}
      onPointerLeave={() => usePointer.setState({ at: undefined })}
      onDoubleClick={(event) =>
        event.target === event.currentTarget && reporting(() => searchAndAdd(board?.locate(event)))
      }
      onDrop={(event) => board && reporting(() => drop(event, board.locate(event)))}
    >
      {board && <Nodes board={board} elements={elements} />}
      {board &&
        createPortal(
          <>
            <Wires />
            {box && (
              <div
                className="selection-box"
                style={{ left: box.x, top: box.y, width: box.width, height: box.height }}
              />
            )}
          </>,
          board.layer,
        )}
    </div>
  );
}

function Breadcrumbs(): ReactNode {
  const trail = useEditor((state) => state.trail);
  if (trail.length === 0) return null;
  return (
    <nav className="breadcrumbs" aria-label="Subsystems">
      {current().graphs.map(({ title }, depth) => (
        <Fragment key={trail.slice(0, depth).join("/")}>
          {depth > 0 && <ChevronRight size={13} aria-hidden="true" />}
          <button
            type="button"
            aria-current={depth === trail.length}
            onClick={() => goTo(trail.slice(0, depth))}
          >
            {title}
          </button>
        </Fragment>
      ))}
    </nav>
  );
}

export function Canvas(): ReactNode {
  const key = useEditor(({ opened, prefix }) => `${opened} ${prefix}`);
  const empty = useEditor((state) => state.opened > 0 && state.shapes.size === 0);
  const minimap = useEditor((state) => state.preferences.minimap);
  return (
    <>
      <Breadcrumbs />
      <CanvasMenu>
        <Surface key={key} />
      </CanvasMenu>
      {empty && (
        <p className="canvas-hint">
          Double-click or press <kbd>A</kbd> to add a node, or drop a WAV, CSV, EDF or image file here.
        </p>
      )}
      <WireHint />
      {minimap && <Minimap />}
    </>
  );
}
