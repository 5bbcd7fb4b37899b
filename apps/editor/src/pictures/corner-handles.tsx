import { readOrSkip, storedValue } from "@splinewire/graph";
import { type ReactNode, useRef } from "react";
import { edit } from "../state/history.ts";
import { settingEdit } from "../state/nodes.ts";
import { useEditor } from "../state/store.ts";
import { ARROWS } from "../ui/keys.ts";

const NAMES = ["Top left", "Top right", "Bottom right", "Bottom left"];

function isConvex(corners: readonly number[]): boolean {
  const turns = NAMES.map((_, k) => {
    const [ax, ay, bx, by, cx, cy] = [0, 1, 2, 3, 4, 5].map((offset) => corners[(2 * k + offset) % 8]);
    return (bx - ax) * (cy - by) - (by - ay) * (cx - bx);
  });
  return turns.every((turn) => turn * Math.sign(turns[0]) > 1e-3);
}

interface CornerHandlesProps {
  readonly node: string;
  readonly parameter: string;
  /** Where the fractions 0 fall in the pane, and how far 1 is from there. */
  readonly origin: readonly number[];
  readonly extent: readonly number[];
}

export function CornerHandles({ node: id, parameter, origin, extent }: CornerHandlesProps): ReactNode {
  const graph = useEditor((state) => state.graph);
  const node = graph.nodes.find((each) => each.id === id);
  const type = useEditor((state) => state.types.get(node?.type ?? ""));
  const gesture = useRef({});
  if (!node || !type) return null;
  const read = readOrSkip(
    type.parameters[parameter],
    storedValue(graph, node, type, parameter) ?? [],
    graph.variables,
  );
  const corners: readonly number[] = Array.isArray(read) ? read : [];
  if (corners.length !== 8) return null;
  const places = NAMES.map((_, k) =>
    [0, 1].map((axis) => origin[axis] + corners[2 * k + axis] * extent[axis]),
  );

  function move(corner: number, place: readonly number[]): void {
    const fractions = place.map((pixel, axis) => Number(((pixel - origin[axis]) / extent[axis]).toFixed(4)));
    const moved = corners.toSpliced(2 * corner, 2, ...fractions);
    if (isConvex(moved)) edit(settingEdit(id, parameter, moved), gesture.current);
  }

  return (
    <>
      <svg className="outline" aria-hidden="true">
        <polygon points={places.join(" ")} />
      </svg>
      {places.map(([x, y], corner) => (
        <button
          key={NAMES[corner]}
          type="button"
          className="handle"
          aria-label={`${NAMES[corner]} corner`}
          style={{ left: x, top: y }}
          onPointerDown={(event) => {
            event.stopPropagation();
            event.currentTarget.setPointerCapture(event.pointerId);
            gesture.current = {};
          }}
          onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
            const box = currentTarget.parentElement?.getBoundingClientRect();
            if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
            const within = (pixel: number, length: number): number => Math.max(0, Math.min(length, pixel));
            move(corner, [within(clientX - box.left, box.width), within(clientY - box.top, box.height)]);
          }}
          onKeyDown={({ key }) => {
            const step = ARROWS[key];
            if (step) move(corner, [x + step[0], y + step[1]]);
          }}
        />
      ))}
    </>
  );
}
