// For the nodes of the other Splinewire packages only. It may change in any release.
import type { PortKindDefinition } from "@splinewire/graph";
import type { DigitalFilter } from "@splinewire/signal";

/** What it takes to build a digital modulator. */
export interface ModulatorValue {
  readonly ntf: DigitalFilter;
  readonly levels: number;
  readonly osr: number;
  readonly center: number;
}

declare module "@splinewire/graph" {
  interface PortValues {
    "converters.modulator": ModulatorValue;
  }
}

export const modulatorKind: PortKindDefinition<ModulatorValue> = {
  id: "converters.modulator",
  title: "modulator",
  carries: "a modulator design",
  style: { color: ["#b0459c", "#f08ad9"], dash: [9, 3, 4, 3], width: 2.4, socket: "fan" },
  hints: { digitalFilter: "Use the design's NTF or loop filter output." },
  caption: ({ levels }) => `${levels} levels`,
  inspect: ({ ntf, levels, osr }) => ({
    figures: {
      order: { title: "Order", value: ntf.zeros.length },
      levels: { title: "Levels", value: levels },
      osr: { title: "Oversampling ratio", value: osr },
      rate: { title: "Clock rate", value: ntf.rate, unit: "Hz" },
    },
  }),
};
