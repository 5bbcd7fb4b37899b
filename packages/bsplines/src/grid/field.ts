import type { Boundary } from "@splinewire/signal";
import type { Kernel } from "../kernels/kernel.ts";
import { type Box, copyBox, type Interval, lengthOf, wholeBox } from "./box.ts";
import type { Grid, NumberType, Values } from "./grid.ts";
import {
  extendedPlaces,
  filterLargerDomain,
  filterTransmitted,
  type LineOperator,
  listOf,
  sum,
  transformLines,
} from "./lines.ts";
import type { Settings } from "./settings.ts";
import { type Block, fitsBlock, newBlock, patchOf, type Workspace } from "./workspace.ts";

/** A source of spline coefficients that hands them over one window at a time. */
export interface Field {
  readonly shape: readonly number[];
  /** The samples or coefficients that it reads. */
  readonly channels: readonly Values[];
  readonly kernel: Kernel;
  readonly boundary: Boundary;
  readonly type: NumberType;
  readonly resultType: NumberType;
  /** The box that `load` needs room for. */
  extent(window: Box): Box;
  /** A block that is right within the window. */
  load(space: Workspace, channel: number, window: Box): Block;
}

/** Whether a window is small enough to load, or mostly margin, which cutting it would only repeat. */
export function fitsField({ extent, type }: Field, window: Box): boolean {
  const box = extent(window);
  return fitsBlock(box, type) || window.every((range, axis) => 2 * lengthOf(range) <= lengthOf(box[axis]));
}

/** The whole axis if that is no longer than the window and its margins, which the larger-domain algorithm reads. */
function spanToLoad([first, end]: Interval, length: number, reach: number): Interval {
  const whole: Interval = [Math.min(first, 0), Math.max(end, length)];
  return lengthOf(whole) <= end - first + 2 * reach ? whole : [first - reach, end + reach];
}

function prefilterOperator(
  space: Workspace,
  { kernel, boundary, algorithm, terms }: Settings,
  length: number,
  loaded: Interval,
  written: Interval,
): LineOperator {
  const { gain } = kernel;
  const offset = 0 - loaded[0];
  const isWhole = loaded[0] <= 0 && loaded[1] >= length;
  if (isWhole && algorithm === "transmitted") {
    const spare = Math.max(...terms);
    return {
      reads: listOf([-spare, length], (index) => (index < 0 ? -1 : index + offset)),
      gain,
      rows: length + 2 * spare,
      apply: filterTransmitted(space, kernel, terms, length, boundary),
      writes: extendedPlaces(written, length, boundary, spare),
      written,
    };
  }
  const reach = sum(terms);
  const range: Interval = [written[0] - reach, written[1] + reach];
  return {
    reads: isWhole
      ? extendedPlaces(range, length, boundary, offset)
      : listOf(range, (index) => index + offset),
    gain,
    rows: lengthOf(range),
    apply: filterLargerDomain(space, kernel, terms, lengthOf(written)),
    writes: listOf(written, (index) => index - range[0]),
    written,
  };
}

/** Prefilters each window as it is asked for, so that the coefficients are never held whole. */
export function fieldOfSamples({ shape, channels }: Grid, settings: Settings): Field {
  const { kernel, boundary, type, resultType, terms } = settings;
  const extent = (window: Box): Box =>
    window.map((range, axis) => spanToLoad(range, shape[axis], sum(terms)));
  return {
    shape,
    channels,
    kernel,
    boundary,
    type,
    resultType,
    extent,
    load(space, channel, window) {
      const block = newBlock(space, extent(window));
      copyBox(
        { values: channels[channel], box: wholeBox(shape) },
        patchOf(space, block),
        block.box,
        boundary,
      );
      for (let axis = shape.length - 1; axis >= 0 && terms.length > 0; axis--) {
        const operator = prefilterOperator(space, settings, shape[axis], block.box[axis], window[axis]);
        transformLines(space, block, block, axis, operator);
      }
      return block;
    },
  };
}
