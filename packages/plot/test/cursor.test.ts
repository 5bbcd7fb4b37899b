import { expect, test } from "vitest";
import { readCursor } from "../src/index.ts";

const plotOf = (x, y) => ({
  x: { label: "" },
  y: { label: "" },
  series: [{ label: "", style: "line", x: Float64Array.from(x), y: Float64Array.from(y) }],
});

test("a curve of fixed points gives its nearest, and nothing beyond its ends", () => {
  const read = (x) => readCursor(() => plotOf([2, 4, 8], [20, 40, 80]), x)[0];
  expect([4, 5, 7, 9].map(read)).toEqual([4, 4, 8, 8].map((x) => ({ x, y: 10 * x })));
  expect([0.5, 11].map(read)).toEqual([undefined, undefined]);
});

test("a histogram gives the bar that the cursor is in", () => {
  const draw = () => plotOf([0, 0, 1, 1, 1, 1, 2, 2], [0, 3, 3, 0, 0, 7, 7, 0]);
  expect([0.1, 0.9, 1.1, 1.9].map((x) => readCursor(draw, x)[0].y)).toEqual([3, 3, 7, 7]);
});

test("a plot that draws only the points in its range is still read", () => {
  const draw = ({ range: [low, high] }) => {
    const x = [10, 11, 12, 13].filter((value) => value >= low && value <= high);
    return plotOf(
      x,
      x.map((value) => -value),
    );
  };
  expect(readCursor(draw, 11.3)).toEqual([{ x: 11, y: -11 }]);
});
