import type { ReactNode } from "react";
import { useLatest } from "../plots/use-latest.ts";
import { loopFaultOf } from "../state/wires.ts";
import { usePointer } from "./viewport.ts";
import { useDrawnWire, wireAt } from "./wiring-flow.ts";

/** While a wire is dragged over the place where it would close a loop that cannot run, says why. */
export function WireHint(): ReactNode {
  const { from, moved } = useDrawnWire();
  const at = usePointer((state) => from && state.at);
  const wire = from && at && wireAt(from, at, moved);
  const { answer, pending } = useLatest(
    wire ? `${wire.from} ${wire.to}` : "",
    async () => wire && loopFaultOf(wire, moved),
  );
  return wire && answer && !pending ? (
    <p className="wire-hint" role="status">
      {answer}
    </p>
  ) : null;
}
