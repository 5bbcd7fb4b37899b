import { messageOf } from "@splinewire/signal";
import { type ReactNode, useState } from "react";

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  /** Enter starts a new line, and does not commit. */
  readonly multiline?: boolean;
  /** Grows to show a long value whole. */
  readonly wraps?: boolean;
  /** Throws to refuse the text, which then stays in the field with the reason. */
  commit(text: string): void;
}

/** Commits on Enter or on leaving it, so that half-typed values never run. Escape restores it. */
export function TextField({
  label,
  value,
  placeholder,
  multiline,
  wraps,
  commit,
}: TextFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: string; problem?: string }>();
  // A value changed from elsewhere, as by a slider or undo, replaces the draft.
  const live = draft?.over === value ? draft : undefined;
  const finish = (): void => {
    if (!live) return;
    try {
      if (live.text !== value) commit(live.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...live, problem: messageOf(error) });
    }
  };
  const Field = multiline || wraps ? "textarea" : "input";
  return (
    <>
      <Field
        type={Field === "input" ? "text" : undefined}
        aria-label={label}
        aria-invalid={Boolean(live?.problem)}
        spellCheck={false}
        placeholder={placeholder}
        value={live?.text ?? value}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={finish}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !multiline) {
            event.preventDefault();
            finish();
          }
          if (event.key === "Escape") setDraft(undefined);
        }}
      />
      {live?.problem && (
        <p className="error" role="alert">
          {live.problem}
        </p>
      )}
    </>
  );
}
