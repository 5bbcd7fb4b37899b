import { PREFILTER_ALGORITHMS, WARP_OPTIONS, ZOOM_OPTIONS } from "@splinewire/bsplines/internal";
import { type Command, Option } from "commander";
import { addFlags } from "./from-table.ts";
import { addDepthFlag, addPageFlag, IMAGE_INPUT, IMAGE_OUTPUT } from "./image-files.ts";
import { fraction, numbers, quantity } from "./values.ts";

// Here the scale has no default, the family is called the kernel, and `--mask` says what becomes of missing pixels.
const { scale: _scale, missing: _missing, family, ...SHARED } = { ...WARP_OPTIONS, ...ZOOM_OPTIONS };

export function warp(command: Command): void {
  addDepthFlag(addPageFlag(command))
    .argument("<in>", IMAGE_INPUT)
    .argument("<out>", IMAGE_OUTPUT)
    .option("--homography <numbers>", "9 numbers, row by row, that map input (x, y, 1) to output", numbers)
    .option(
      "--corners <numbers>",
      "x and y for the top left, top right, bottom right and bottom left pixels",
      numbers,
    )
    .option("--rotate <degrees>", "anticlockwise about the middle", quantity("°"))
    .option("--expand", "for --rotate, make the output large enough to keep every pixel")
    .option("--scale <k>", "zoom, to K times the width and height", fraction)
    .option("--shift <x,y>", "right and down, in pixels", numbers);
  addFlags(
    command,
    { kernel: family, ...SHARED },
    {
      kernel: "the interpolating kernel",
      degree: "the kernel's degree",
      boundary: "how the image continues",
      precision: { value: "eps", help: "the prefilter's error over the peak" },
      nearest: {
        help: "copy the nearest pixel, so that a label image gains no new values",
        conflicts: ["degree", "kernel"],
      },
      outside: { value: "rule", help: "for source points outside", conflicts: "scale" },
      align: { value: "alignment", help: "for --scale, what coincides" },
      antialias: "for --scale, shrink by plain sampling",
    },
  )
    .addOption(
      new Option(
        "--algorithm <algorithm>",
        "the prefilter's (default: transmitted, where it can be)",
      ).choices(PREFILTER_ALGORITHMS),
    )
    .option("--mask", "let NaN pixels through, as NaN in the outputs next to them")
    .option("--float32", "compute and write in single precision")
    .option(
      "--threads <n>",
      "how many to use (default: every core from and to 8-bit PNG or JPEG, and otherwise 1)",
      quantity(""),
    )
    .action(async (input, output, options) =>
      (await import("../commands/warp.ts")).warp(input, output, options),
    );
}
