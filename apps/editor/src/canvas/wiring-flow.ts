import { nodeOfEnd, type Position, type Side, type Wire } from "@splinewire/graph";
import { boxOf, overlap, type Shape, socketAt } from "@splinewire/views/diagram";
import type { SocketData } from "rete-connection-plugin";
import { create } from "zustand";
import { edit } from "../state/history.ts";
import { reporting } from "../state/notices.ts";
import { current } from "../state/store.ts";
import { connect, fittingPort, kindsAt } from "../state/wires.ts";
import { addFittingNode, opposite, wireBetween } from "./add-node.ts";
import { usePointer } from "./viewport.ts";

const SOCKET_RADIUS = 9;

/** The socket that a dragged wire comes from. */
interface LooseEnd {
  readonly end: string;
  readonly side: Side;
}

/** The wire that is being dragged. Clearing `from` cancels the drag. */
export const useDrawnWire = create<{
  readonly from?: LooseEnd;
  /** The wire whose end has been picked up, if the drag began on a wired input. */
  readonly moved?: Wire;
}>(() => ({}));

export const releaseWire = (): void => useDrawnWire.setState({ from: undefined, moved: undefined });

const endOf = ({ nodeId, key }: SocketData): string => `${nodeId}.${key}`;

const shapeAt = ([x, y]: Position, margin = 0): Shape | undefined =>
  [...current().shapes.values()].findLast((shape) =>
    overlap(boxOf(shape), { x: x - margin, y, width: 2 * margin, height: 0 }),
  );

function wireDroppedAt(from: LooseEnd, at: Position, moved?: Wire): Wire | undefined {
  const target = shapeAt(at);
  if (!target) return undefined;
  const { id, type } = target.node;
  const side = opposite(from.side);
  const description = current().types.get(type);
  const port =
    (description && fittingPort(description, side, kindsAt(from.end, from.side))) ?? target[side][0]?.name;
  const isElsewhere = id !== nodeOfEnd(from.end) && id !== nodeOfEnd(moved?.to ?? ".");
  return port && isElsewhere ? wireBetween(from.end, from.side, `${id}.${port}`) : undefined;
}

/** The wire that letting go here would make: to the socket under the pointer, or else to the node there. */
export function wireAt(from: LooseEnd, at: Position, moved?: Wire): Wire | undefined {
  const side = opposite(from.side);
  const target = shapeAt(at, SOCKET_RADIUS);
  const end = target?.[side]
    .map(({ name }) => `${target.node.id}.${name}`)
    .find((each) => {
      const [x, y] = socketAt(current().shapes, each, side);
      return Math.hypot(x - at[0], y - at[1]) <= SOCKET_RADIUS;
    });
  return end ? wireBetween(from.end, from.side, end) : wireDroppedAt(from, at, moved);
}

/** Turns drags between sockets into edits of the document. Rete's own flow would change only its view. */
export class WiringFlow {
  #picked: SocketData | undefined;

  getPickedSocket(): SocketData | undefined {
    return this.#picked;
  }

  async pick({ socket, event }: { socket: SocketData; event: "up" | "down" }): Promise<void> {
    const { from, moved } = useDrawnWire.getState();
    if (!from) {
      if (event === "up") return;
      const wire =
        socket.side === "input"
          ? current().graph.wires.findLast(({ to }) => to === endOf(socket))
          : undefined;
      this.#picked = socket;
      useDrawnWire.setState({
        moved: wire,
        from: wire ? { end: wire.from, side: "output" } : { end: endOf(socket), side: socket.side },
      });
      return;
    }
    // A click on a socket keeps hold of the wire, for a second click to place it.
    if (event === "up" && socket.element === this.#picked?.element) return;
    this.#finish();
    const wire = wireBetween(from.end, from.side, endOf(socket));
    if (socket.side !== from.side && wire.to !== moved?.to) connect(wire, moved);
  }

  #finish(): void {
    this.#picked = undefined;
    if (useDrawnWire.getState().from) releaseWire();
  }

  /** On a node, the wire goes to its first port that fits. On the empty canvas it is removed, or leads to a new node. */
  drop(): void {
    const { from, moved } = useDrawnWire.getState();
    const { at } = usePointer.getState();
    this.#finish();
    if (!from || !at) return;
    const wire = wireDroppedAt(from, at, moved);
    if (wire) connect(wire, moved);
    else if (shapeAt(at)) return;
    else if (moved) edit({ type: "disconnect", wire: moved });
    else void reporting(() => addFittingNode(from.end, from.side, at));
  }
}
