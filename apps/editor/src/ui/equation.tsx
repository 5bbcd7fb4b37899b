import { type ReactNode, useCallback } from "react";

/** TeX, typeset once its library has loaded. Commands that link or load anything are off. */
export function Equation({ tex }: { tex: string }): ReactNode {
  const typeset = useCallback(
    (element: HTMLElement | null) => {
      if (!element) return;
      void Promise.all([import("katex"), import("katex/dist/katex.min.css")]).then(([katex]) =>
        katex.render(tex, element, { throwOnError: false, strict: false }),
      );
    },
    [tex],
  );
  return <span ref={typeset} />;
}
