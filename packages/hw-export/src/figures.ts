import { toDecibels } from "@splinewire/signal";
import type { Report } from "./report.ts";

/** One number of a report, ready to show. */
export interface ReportFigure {
  /** Such as `Signal to noise`. */
  readonly title: string;
  /** Not rounded. */
  readonly value: number;
  /** Such as `dB` or `LSB`. Absent for a count or a ratio. */
  readonly unit?: string;
}

type Shown = Exclude<keyof Report, "outputPeak" | "tables" | "arithmetic">;

const TITLES: Record<Shown, readonly [title: string, unit?: string]> = {
  dspBlocks: ["DSP blocks"],
  clocksPerSample: ["Clocks a sample"],
  leastClock: ["Slowest clock", "Hz"],
  snr: ["Signal to noise", "dB"],
  narrowSnr: ["Signal to noise if narrow", "dB"],
  errorBound: ["Error bound", "LSB"],
  bits: ["Port bits"],
  stateBits: ["State bits"],
  coefficientBits: ["Coefficient bits"],
  accumulatorBits: ["Accumulator bits"],
  multipliers: ["Multipliers"],
  adders: ["Adders"],
  registers: ["Registers"],
  registerBits: ["Register bits"],
  memoryBits: ["Memory", "bits"],
  latency: ["Look-ahead", "samples"],
  groupDelay: ["Group delay", "samples"],
  totalDelay: ["Total delay", "samples"],
  clocks: ["Pipeline", "clocks"],
  totalClocks: ["Total with pipeline", "clocks"],
  lookAheadError: ["Look-ahead error"],
  headroomBits: ["Headroom", "bits"],
};

/**
 * A report's numbers with titles and units, under the report's own keys. It adds `gain`, the headroom in dB, and
 * `f32Snr`, `q31Snr` and `q15Snr` for CMSIS-DSP tables.
 */
export function reportFigures(report: Partial<Report>): Record<string, ReportFigure> {
  const figures: Record<string, ReportFigure> = {};
  for (const [name, [title, unit]] of Object.entries(TITLES)) {
    const value = report[name as Shown];
    if (value !== undefined) figures[name] = { title, value, unit };
  }
  if (report.headroomBits !== undefined)
    figures.gain = { title: "Gain taken out", value: toDecibels(2 ** report.headroomBits), unit: "dB" };
  for (const { format, snr } of report.tables ?? [])
    if (snr !== undefined)
      figures[`${format}Snr`] = { title: `Signal to noise, ${format}`, value: snr, unit: "dB" };
  return figures;
}
