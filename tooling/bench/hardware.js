// What exported code costs on a small FPGA, and on a Cortex-M4F.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { designModulator } from "@splinewire/converters";
import { bilinear, parseFilter } from "@splinewire/core-filters";
import { designDac, designHiFi } from "@splinewire/esplines";
import { exportDesign } from "@splinewire/hw-export";
import { designDecimator, designInterpolator } from "@splinewire/multirate";
import { placeAndRoute } from "../ice40.js";
import { findProgram } from "../peers.js";
import { inTemporaryFolder } from "./measure.js";

/** @typedef {import("./measure.js").Check} Check */
/** @typedef {() => Parameters<typeof exportDesign>[0]} Designer */
/** @typedef {Partial<import("@splinewire/hw-export").ExportOptions>} Options */

const rate = 48e3;
const lowpass = parseFilter("butter:4:20kHz");
const audio = { pass: 20e3, stop: 28e3, ripple: 0.01, attenuation: 100 };

/** @type {Record<string, Designer>} */
const FILTERS = {
  Q2: () => designDac({ smoothing: lowpass, rate }),
  Q3: () => designHiFi({ antiAlias: lowpass, smoothing: lowpass, rate }),
  "6-pole elliptic": () => bilinear(parseFilter("ellip:6:5kHz:0.1dB:80dB"), { rate }),
  "0.5 Hz high-pass": () => bilinear(parseFilter("butter:2:0.5Hz:highpass"), { rate }),
};

/** @type {(name: string, design: Designer, options: Options, most: [dspBlocks: number, luts: number, period: number]) => Check} */
const fpgaCheck = (name, design, options, [dspBlocks, luts, period]) => ({
  limits: [
    [`UP5K: ${name}, DSP blocks`, dspBlocks, ""],
    [`UP5K: ${name}, LUTs`, luts, ""],
    [`UP5K: ${name}, clock period`, period, "ns"],
  ],
  peer: "Yosys or nextpnr-ice40",
  find: () => findProgram("yosys") && findProgram("nextpnr-ice40"),
  run: () =>
    inTemporaryFolder((folder) => {
      const { files } = exportDesign(design(), "verilog", { name: "dut", clock: 24.576e6, ...options });
      const found = placeAndRoute(folder, files["dut.v"]);
      return [found.dspBlocks, found.luts, 1000 / found.megahertz];
    }),
});

/** The whole chip, at the converters' own clock. */
const WHOLE_CHIP = /** @type {[number, number, number]} */ ([8, 5280, 40.6]);
const BLOCK = 64;

/**
 * With no operating system there is no start-up code, so the program ends by QEMU's exit call.
 * @type {(type: string, blocks: number) => string}
 */
const armProgram = (type, blocks) => `#include "dut.h"
static dut_state state;
static ${type} in[${BLOCK}], out[${BLOCK}];
void _start(void) {
  for (int n = 0; n < ${BLOCK}; n++) in[n] = (${type})(n * 7919 % 8191 - 4095);
  dut_init(&state);
  for (volatile int k = 0; k < ${blocks}; k++) dut_process(&state, in, out, ${BLOCK});
  __asm__ volatile("movs r0, #0; movs r7, #1; svc 0");
}
`;

/**
 * Two runs differ by 16 blocks. QEMU logs each instruction that it runs as one line.
 * @type {(name: string, format: string, options: Options, limit: number) => Check}
 */
const armCheck = (name, format, options, limit) => ({
  limits: [[`Cortex-M4F: ${name}, ${format}, instructions a sample`, limit, ""]],
  peer: "gcc-arm-none-eabi or qemu-user",
  find: () => findProgram("arm-none-eabi-gcc") && findProgram("qemu-arm"),
  run: (qemu) =>
    inTemporaryFolder((cwd) => {
      const { files } = exportDesign(FILTERS[name](), "c", { name: "dut", ...options });
      for (const file of ["dut.c", "dut.h"]) writeFileSync(join(cwd, file), files[file]);
      const oneAtATime = execFileSync(qemu, ["--help"]).includes("-one-insn-per-tb")
        ? "-one-insn-per-tb"
        : "-singlestep";
      const [few, many] = [2, 18].map((blocks) => {
        writeFileSync(join(cwd, "main.c"), armProgram(options.bits ? "int16_t" : "float", blocks));
        const flags =
          "-O2 -mcpu=cortex-m4 -mthumb -mfpu=fpv4-sp-d16 -mfloat-abi=hard -nostartfiles main.c dut.c -o main";
        execFileSync("arm-none-eabi-gcc", flags.split(" "), { cwd });
        execFileSync(qemu, ["-cpu", "max", oneAtATime, "-d", "exec,nochain", "-D", "log", "main"], { cwd });
        return readFileSync(join(cwd, "log"), "latin1").match(/^Trace/gm)?.length ?? Number.NaN;
      });
      return [(many - few) / (16 * BLOCK)];
    }),
});

export const hardwareChecks = [
  ...Object.entries(FILTERS).flatMap(([name, design]) =>
    [16, 24].map((bits) => fpgaCheck(`${name}, ${bits} bits`, design, { bits }, [1, 300, 33.3])),
  ),
  fpgaCheck(
    "PDM decimator",
    () => designDecimator({ ...audio, rate: 64 * rate, to: rate }),
    { inputBits: 1, bits: 18 },
    WHOLE_CHIP,
  ),
  fpgaCheck(
    "1-bit DAC",
    () => ({
      ...designModulator({ order: 5, osr: 64, rate: 64 * rate }),
      interpolator: designInterpolator({ ...audio, rate, to: 64 * rate }),
    }),
    { bits: 18 },
    WHOLE_CHIP,
  ),
  // CMSIS-DSP's own counts are 76 and 69 in f32, and 121 and 113 in q31.
  armCheck("Q2", "float", {}, 1.25 * 76),
  armCheck("6-pole elliptic", "float", {}, 1.25 * 69),
  armCheck("Q2", "16 bits", { bits: 16 }, 1.5 * 121),
  armCheck("6-pole elliptic", "16 bits", { bits: 16 }, 1.5 * 113),
];
