import { alternatives } from "@splinewire/signal/internal";
import { FORMAT_NAMES, READ_OPTIONS, WRITE_OPTIONS, WRITTEN_ENDINGS } from "@splinewire/signal-io/internal";
import { type Command, Option } from "commander";
import { addFlags } from "./from-table.ts";

export const SIGNAL_INPUT = `a signal: ${alternatives(FORMAT_NAMES)}`;
export const SIGNAL_OUTPUT = `a file ending in ${WRITTEN_ENDINGS}`;

export const addReadingFlags = (
  command: Command,
  channel = "read only this channel: an index from 0, a name, or several with commas",
): Command =>
  addFlags(command, READ_OPTIONS, {
    channel,
    inputRate: "the sample rate of a file that states none",
    gaps: { value: "fill", help: "what stands in for missing samples" },
    timeColumn: { value: "column", help: "a table's column of times: an index from 0, a name, or none" },
    timeUnit: { value: "unit", help: "the unit of that column" },
    evenRate: "resample a table whose times are uneven",
    between: { value: "rule", help: "for --even-rate: join the rows with lines, or hold each level" },
    decimal: { value: "mark", help: "a table's decimal mark, where it is in doubt" },
    firstLine: "the line at which a table's data begin, from 1",
    skipText: "skip a table's lines that have text where a number belongs",
    interleaved: "so many channels take turns, row by row",
    run: "the run of a stepped simulation, from 0",
    partial: "read what there is of a recording that is cut short",
  });

export const addWritingFlags = (command: Command): Command =>
  addFlags(command, WRITE_OPTIONS, {
    encoding: "how samples are stored",
    dither: "add triangular noise of ±1 step before rounding to PCM",
  }).addOption(new Option("--float32", "the same as --encoding float32").implies({ encoding: "float32" }));

/** The arguments and flags of a command that makes one signal file of another. */
export const signalToSignal = (command: Command): Command =>
  addWritingFlags(addReadingFlags(command.argument("<in>", SIGNAL_INPUT).argument("<out>", SIGNAL_OUTPUT)));
