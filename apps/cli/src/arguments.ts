import { BOUNDARIES, messageOf, parseQuantity } from "@splinewire/signal";
import { type Command, InvalidArgumentError, Option } from "commander";

export const quantity =
  (unit: string) =>
  (text: string): number => {
    try {
      return parseQuantity(text, unit);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error));
    }
  };

/** A plain number, or a percentage. */
export const fraction = (text: string): number =>
  text.endsWith("%") ? quantity("%")(text) / 100 : quantity("")(text);

/** Numbers with spaces, commas, semicolons or brackets between them. */
export const numbers = (text: string): number[] =>
  text
    .split(/[\s,;[\]()]+/)
    .filter(Boolean)
    .map(quantity(""));

export const choice = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

export const withSignalOptions = (command: Command): Command =>
  command
    .option("--channel <channel>", "read only this channel: an index from 0, a name, or several with commas")
    .option("--input-rate <hz>", "the sample rate of a file that states none", quantity("Hz"))
    .addOption(choice("--gaps <fill>", "what stands in for missing samples", ["nan", "zero", "linear"]))
    .option("--time-column <column>", "a table's column of times: an index from 0, a name, or none")
    .addOption(
      choice("--time-unit <unit>", "the unit of that column", ["s", "ms", "us", "ns", "ps", "min", "h"]),
    )
    .option("--even-rate <hz>", "resample a table whose times are uneven", quantity("Hz"))
    .addOption(
      choice("--between <rule>", "for --even-rate: join the rows with lines, or hold each level", [
        "linear",
        "hold",
      ]),
    )
    .addOption(choice("--decimal <mark>", "a table's decimal mark, where it is in doubt", ["point", "comma"]))
    .option("--first-line <n>", "the line at which a table's data begin, from 1", quantity(""))
    .option("--skip-text", "skip a table's lines that have text where a number belongs")
    .option("--interleaved <n>", "so many channels take turns, row by row", quantity(""))
    .option("--run <n>", "the run of a stepped simulation, from 0", quantity(""))
    .option("--partial", "read what there is of a recording that is cut short");

export const withDepthOption = (command: Command): Command =>
  command.option("--depth <bits>", "round a PNG, TIFF, PGM or PPM image to 8 or 16 bits", quantity(""));

export const boundaryOption = (): Option =>
  choice("--boundary <boundary>", "how the signal continues past its ends (default: zero)", BOUNDARIES);

export const withPageOption = (command: Command): Command =>
  command.option("--page <n>", "the page of a TIFF file, from 0", quantity(""));

const SIGNAL_FILES = "a WAV, AIFF, FLAC, MP3, CSV, EDF, BDF, WFDB, SPICE .raw, .mat or .npy file";

export const readingSignal = (command: Command, help = SIGNAL_FILES): Command =>
  withSignalOptions(command.argument("<in>", help));

export const readingAnyFile = (command: Command): Command =>
  withPageOption(readingSignal(command, `${SIGNAL_FILES}, or a PNG, JPEG, TIFF, PGM, PPM or PFM image`));

export const writingSignal = (command: Command, help = "a file ending in .wav, .csv or .npy"): Command =>
  command
    .argument("<out>", help)
    .addOption(
      choice("--encoding <encoding>", "how samples are stored", [
        "pcm16",
        "pcm24",
        "pcm32",
        "float32",
        "float64",
      ]),
    )
    .option("--dither", "add triangular noise of ±1 step before rounding to PCM")
    .addOption(new Option("--float32", "the same as --encoding float32").implies({ encoding: "float32" }));

export const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
