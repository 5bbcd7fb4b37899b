import { toDecibels } from "@splinewire/signal";
import type { Report } from "./fixed/realise.ts";

export interface ReportFigure {
  readonly title: string;
  readonly value: number;
  readonly unit?: string;
}

const TITLES: Record<keyof Report, readonly [title: string, unit?: string]> = {
  snr: ["Signal to noise", "dB"],
  errorBound: ["Error bound", "LSB"],
  bits: ["Port bits"],
  stateBits: ["State bits"],
  coefficientBits: ["Coefficient bits"],
  accumulatorBits: ["Accumulator bits"],
  multipliers: ["Multipliers"],
  adders: ["Adders"],
  registers: ["Registers"],
  registerBits: ["Register bits"],
  latency: ["Latency", "samples"],
  clocks: ["Pipeline", "clocks"],
  lookAheadError: ["Look-ahead error"],
  headroomBits: ["Headroom", "bits"],
};

/** A report with titles and units, for showing. */
export function reportFigures(report: Partial<Report>): Record<string, ReportFigure> {
  const figures: Record<string, ReportFigure> = {};
  for (const [name, [title, unit]] of Object.entries(TITLES)) {
    const value = report[name as keyof Report];
    if (value !== undefined) figures[name] = { title, value, unit };
  }
  if (report.headroomBits !== undefined)
    figures.gain = { title: "Gain taken out", value: toDecibels(2 ** report.headroomBits), unit: "dB" };
  return figures;
}

const USUAL_BOUND = 4;

export const reportWarnings = ({ errorBound = 0, headroomBits = 0, bits = 0 }: Partial<Report>): string[] => [
  ...(headroomBits > bits / 2
    ? [`The design's gain is so large that ${headroomBits} of the ${bits} output bits go to headroom.`]
    : []),
  ...(errorBound > 2 ** (bits / 2) + USUAL_BOUND
    ? [
        `The error may reach ${errorBound.toPrecision(2)} times the output's last bit. Allow more bits inside.`,
      ]
    : []),
];
