import type { ReactNode } from "react";
import type { Curves } from "./use-curves.ts";

const MARKS = {
  stale: ["Out of date", "This is from before your last change. It will be computed again."],
  provisional: ["Preview", "This is from the stretch in view only. The whole record follows when you pause."],
};

export function StateMark({ state }: Pick<Curves, "state">): ReactNode {
  if (!state) return null;
  const [text, help] = MARKS[state];
  return (
    <span className="state-mark" title={help}>
      {text}
    </span>
  );
}
