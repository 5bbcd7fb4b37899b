import { NOISE_OPTIONS, SPLINE_ORDER_OPTION, TIMING_OPTIONS } from "@splinewire/esplines/internal";
import { Argument, type Command } from "commander";
import { FILTER_HELP, SHORT_FORMS } from "./filters.ts";
import { addFlags } from "./from-table.ts";
import { addModulatorFlags, MODULATOR_ORDER_HELP } from "./modulator.ts";
import { latency, maxGain, ONLY_FOR_OPTIMIZE, order } from "./optimizer.ts";
import { numberOr, quantity } from "./values.ts";

export function design(command: Command): void {
  command
    .addArgument(
      new Argument("<kind>").choices(["discretize", "adc", "dac", "hifi", "optimize", "modulator"]),
    )
    .option("--filter <filter>", FILTER_HELP)
    .option("--post <filter>", "for hifi, the smoothing filter (default: the same as --filter)")
    .requiredOption("--rate <hz>", "the sample rate", quantity("Hz"));
  addFlags(
    command,
    { order: SPLINE_ORDER_OPTION, ...TIMING_OPTIONS, ...NOISE_OPTIONS },
    {
      order: `${MODULATOR_ORDER_HELP}; for optimize, the analog filter's poles, up to ${order.max} (default: ${order.default}); otherwise the order of discretize's input spline or adc's output spline`,
      phase: {
        value: "p",
        help: 'where in the period to sample, from 0 to below 1; "causal" or "best" searches',
        parse: numberOr("causal", "best"),
      },
      latency: `for optimize, the group delay limit (default: ${latency.default}); otherwise make it causal, and N samples late`,
      maxGain: `a ceiling on the correction's gain, which for optimize is ${maxGain.default} dB unless given`,
      snr: "allow for noise this far below the signal",
    },
  ).option("--band <hz>", "for optimize, the top of the passband", quantity("Hz"));
  addFlags(command, ONLY_FOR_OPTIMIZE, {
    ripple: "for optimize, peak to peak over the band",
    taps: "for optimize, the correction's length",
    maxQ: { value: "q", help: "for optimize, the greatest Q of any analog pole" },
    seed: "for optimize, the search's seed",
  });
  addModulatorFlags(command)
    .option("--json", "print JSON")
    .addHelpText("after", SHORT_FORMS)
    .action(async (kind, options) =>
      kind === "modulator"
        ? (await import("../commands/modulator.ts")).modulator(options)
        : (await import("../commands/design.ts")).design(kind, options),
    );
}
