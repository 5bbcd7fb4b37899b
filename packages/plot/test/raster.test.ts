import { expect, test } from "vitest";
import { renderPane } from "../src/index.ts";

const pane = (values, more = {}) => ({
  label: "",
  image: {
    width: 2,
    height: 1,
    channels: values.map((each) => Float64Array.from(each)),
    alpha: false,
    fullScale: 255,
    integer: true,
    ...more,
  },
});
const render = (source, width, height, zoom = 1, centre = [0.5, 0.5]) => [
  ...renderPane(source, { width, height, zoom, centre }),
];
const grey = (level) => [level, level, level, 255];

test("pixels are enlarged as squares, averaged when shrunk, and clear outside", () => {
  expect(render(pane([[10, 30]]), 6, 2).slice(0, 24)).toEqual(
    [[0, 0, 0, 0], grey(10), grey(10), grey(30), grey(30), [0, 0, 0, 0]].flat(),
  );
  expect(render(pane([[10, 30]]), 1, 1).slice(0, 3)).toEqual([20, 20, 20]);
  expect(render(pane([[10, 30]]), 2, 1, 50, [0.75, 0.5])).toEqual([...grey(30), ...grey(30)]);
});

test("floats on another scale are stretched, opacity is kept, and NaN is marked", () => {
  expect(render(pane([[-3, 900]], { integer: false, fullScale: 1 }), 2, 1)).toEqual([
    ...grey(0),
    ...grey(255),
  ]);
  expect(
    render(
      pane(
        [
          [7, Number.NaN],
          [51, 255],
        ],
        { alpha: true },
      ),
      2,
      1,
    ),
  ).toEqual([7, 7, 7, 51, 255, 0, 255, 255]);
});
