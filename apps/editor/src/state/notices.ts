import { messageOf } from "@splinewire/signal";
import { create } from "zustand";

export interface Notice {
  /** A notice replaces any other of the same id. One with none goes away at the next edit. */
  readonly id?: string;
  readonly tone?: "error" | "info";
  readonly text: string;
  /** By label. Choosing one dismisses the notice. */
  readonly actions?: Readonly<Record<string, () => unknown>>;
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(id?: string): void {
  const { notices } = useNotices.getState();
  if (notices.some((notice) => notice.id === id))
    useNotices.setState({ notices: notices.filter((notice) => notice.id !== id) });
}

export function notify(notice: Notice): void {
  dismiss(notice.id);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

/** Runs something that the user asked for, and shows why if it fails. */
export async function reporting(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify({ tone: "error", text: messageOf(error) });
  }
}
