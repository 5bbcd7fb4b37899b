import { messageOf } from "@splinewire/signal";
import { Component, type ReactNode } from "react";

interface BoundaryState {
  readonly problem?: string;
}

/** Keeps a fault in drawing to its own panel. React would otherwise empty the page, with its Save and Undo. */
export class Boundary extends Component<{ children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    const { problem } = this.state;
    if (problem === undefined) return this.props.children;
    return (
      <p className="error box" role="alert">
        This cannot be shown: {problem}{" "}
        <button type="button" onClick={() => this.setState({ problem: undefined })}>
          Try again
        </button>
      </p>
    );
  }
}
