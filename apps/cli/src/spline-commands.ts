import { BOUNDARIES } from "@splinewire/signal";
import { Argument, type Command, Option } from "commander";
import {
  boundaryOption,
  choice,
  fraction,
  numbers,
  quantity,
  readingAnyFile,
  readingSignal,
  withDepthOption,
  withPageOption,
  writingSignal,
} from "./arguments.ts";

export function addSplineCommands(program: Command): void {
  writingSignal(readingSignal(program.command("resample")))
    .description("change a signal's sample rate, keeping it aligned in time")
    .requiredOption("--rate <hz>", "the new rate", quantity("Hz"))
    .addOption(
      choice("--quality <quality>", "high is band-limited to 120 dB; fast is the plain spline", [
        "high",
        "fast",
      ]).default("high"),
    )
    .addOption(boundaryOption())
    .action(async (input, output, options) =>
      (await import("./commands/resample.ts")).resample(input, output, options),
    );

  writingSignal(readingSignal(program.command("delay")))
    .description("make a signal later by any number of samples, keeping its length")
    .requiredOption("--samples <d>", "the delay; a negative one makes it earlier", quantity(""))
    .option("--order <p>", "the spline's order, from 2 to 12 (default: 6)", quantity(""))
    .option("--shift <s>", "the spline's shift, from 0 to 1 (default: the best for the order)", quantity(""))
    .addOption(boundaryOption())
    .action(async (input, output, options) =>
      (await import("./commands/delay.ts")).delay(input, output, options),
    );

  writingSignal(
    readingAnyFile(
      program.command("wavelet").addArgument(new Argument("<action>").choices(["denoise", "compress"])),
    ),
    "a signal or image file",
  )
    .description("denoise or compress a signal or an image, and write the reconstruction")
    .option(
      "--wavelet <name>",
      "such as db4, sym8, bior4.4, cdf97, gamma:3:0.1 or adaptive (default: sym4 to denoise, adaptive to compress)",
    )
    .option("--levels <n>", "(default: 6, or fewer on short data)", quantity(""))
    .addOption(choice("--boundary <boundary>", "(default: half-symmetric)", BOUNDARIES))
    .option("--keep <fraction>", "to compress: the coefficients kept (default: 0.1)", fraction)
    .addOption(choice("--mode <mode>", "to denoise (default: hard)", ["hard", "soft"]))
    .option("--noise <rms>", "to denoise: the noise level (default: estimated)", quantity(""))
    .option("--threshold <k>", 'to denoise: a multiple of the noise, or "universal"', (text) =>
      text === "universal" ? text : quantity("")(text),
    )
    .addOption(
      choice("--transform <transform>", "to denoise (default: undecimated)", [
        "decimated",
        "undecimated",
        "shift-invariant",
      ]),
    )
    .option("--json", "print JSON")
    .action(async (action, input, output, options) =>
      (await import("./commands/wavelet.ts")).wavelet(action, input, output, options),
    );

  withDepthOption(withPageOption(program.command("warp")))
    .description("transform an image with a spline of any degree")
    .argument("<in>", "a PNG, JPEG, TIFF, PGM, PPM, PFM or .npy file")
    .argument("<out>", "a file ending in .png, .jpg, .tif, .pgm, .ppm, .pfm or .npy")
    .option("--homography <numbers>", "9 numbers, row by row, that map input (x, y, 1) to output", numbers)
    .option(
      "--corners <numbers>",
      "x and y for the top left, top right, bottom right and bottom left pixels",
      numbers,
    )
    .option("--rotate <degrees>", "anticlockwise about the middle", quantity("°"))
    .option("--expand", "for --rotate, make the output large enough to keep every pixel")
    .option("--scale <k>", "zoom, to K times the width and height", fraction)
    .option("--shift <x,y>", "right and down, in pixels", numbers)
    .option("--degree <n>", "from 0 to 24 (default: 3)", quantity(""))
    .addOption(choice("--kernel <kernel>", "(default: bspline)", ["bspline", "omoms", "keys"]))
    .addOption(
      new Option("--nearest", "copy the nearest pixel, so that a label image gains no new values").conflicts([
        "degree",
        "kernel",
      ]),
    )
    .addOption(
      choice("--boundary <boundary>", "how the image continues (default: half-symmetric)", BOUNDARIES),
    )
    .option(
      "--precision <eps>",
      "the prefilter's error over the peak (default: rounding level)",
      quantity(""),
    )
    .addOption(
      choice("--algorithm <algorithm>", "the prefilter's (default: transmitted, where it can be)", [
        "transmitted",
        "larger-domain",
      ]),
    )
    .addOption(
      choice("--outside <rule>", "for source points outside (default: zero)", ["zero", "extend"]).conflicts(
        "scale",
      ),
    )
    .addOption(
      choice("--align <alignment>", "for --scale, what coincides (default: area)", [
        "area",
        "corners",
        "origin",
      ]),
    )
    .option("--no-antialias", "for --scale, shrink by plain sampling")
    .option("--mask", "let NaN pixels through, as NaN in the outputs next to them")
    .option("--float32", "compute and write in single precision")
    .option("--threads <n>", "for all but --scale (default: 1)", quantity(""))
    .action(async (input, output, options) =>
      (await import("./commands/warp.ts")).warp(input, output, options),
    );
}
