import { nodeOfEnd, splitEnd } from "@splinewire/graph";
import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { ask } from "../engine/client.ts";
import { useLatest } from "../plots/use-latest.ts";
import { reporting } from "../state/notices.ts";
import { useEditor, useStatus } from "../state/store.ts";
import { Equation } from "../ui/equation.tsx";
import { RootPlane } from "./root-plane.tsx";

/** The roots, transfer function and coefficients of the filter at an output. */
export function FilterSection({ end, heading }: { end: string; heading: string }): ReactNode {
  const source = useEditor((state) => state.prefix) + end;
  const revision = useStatus(nodeOfEnd(end))?.revision;
  const { answer: fresh, pending } = useLatest(`${source} ${revision}`, () =>
    ask((engine) => engine.filter(source)),
  );
  const [copied, setCopied] = useState<string>();
  // The last filter stays in view while the node fails, so that a dragged root is not lost from under the pointer.
  const last = useRef(fresh);
  last.current = fresh ?? last.current;
  const answer = last.current;
  if (!answer) return null;
  const filter = JSON.parse(answer.copies.JSON);
  return (
    <>
      <h3 aria-busy={pending}>{heading}</h3>
      {"poles" in filter && <RootPlane id={splitEnd(end)[0]} output={splitEnd(end)[1]} filter={filter} />}
      <p className="equation factors" hidden={!fresh}>
        {answer.factors.map((factor, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a factor is known only by its place.
          <Equation key={index} tex={factor} />
        ))}
      </p>
      <div className="buttons" hidden={!fresh}>
        {Object.entries(answer.copies).map(([format, text]) => (
          <button
            key={format}
            type="button"
            aria-label={`Copy for ${format}`}
            title={text}
            onClick={() => reporting(() => navigator.clipboard.writeText(text).then(() => setCopied(text)))}
          >
            {copied === text ? (
              <Check size={13} aria-label="Copied" />
            ) : (
              <Copy size={13} aria-hidden="true" />
            )}
            {format}
          </button>
        ))}
      </div>
    </>
  );
}
