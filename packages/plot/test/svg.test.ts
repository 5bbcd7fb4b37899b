import { expect, test } from "vitest";
import { frameOf, plotToSvg } from "../src/index.ts";

const plotOf = (x, y, more = {}) => ({
  x: { label: "Time", unit: "s" },
  y: { label: "Level" },
  series: [{ label: "trace", style: "line", x: Float64Array.from(x), y: Float64Array.from(y) }],
  ...more,
});
const pathOf = (svg) => /data-series="trace" d="([^"]*)"/.exec(svg)[1];

test("points land where the axes say, and the unit takes a prefix", () => {
  const plot = plotOf([0, 0.001, 0.002], [0, 4, 1], {
    x: { label: "Time", unit: "s", range: [0, 0.002] },
    y: { label: "", range: [0, 4] },
  });
  const svg = plotToSvg(plot, { width: 474, height: 254 });
  const [, width, height] = /<svg x="\d+" y="\d+" width="(\d+)" height="(\d+)"/.exec(svg).map(Number);
  expect(pathOf(svg)).toBe(`M0 ${height}L${width / 2} 0L${width} ${0.75 * height}`);
  expect(svg).toContain(">Time (ms)<");
  expect(svg).toContain(">1.5<");
});

test("a NaN breaks the line, and nothing unprintable reaches the file", () => {
  const svg = plotToSvg(plotOf([0, 1, 2, 3, 4], [0, 1, Number.NaN, 1, -Infinity]));
  expect(pathOf(svg).match(/M/g)).toHaveLength(2);
  for (const each of [svg, plotToSvg(plotOf([], [])), plotToSvg(plotOf([1], [0]))])
    expect(each).not.toMatch(/NaN|Infinity/);
});

test("users' text stays text", () => {
  const svg = plotToSvg(plotOf([0, 1], [0, 1]), { title: '</text><script>"&\u0001' });
  expect(svg).toContain("&#60;/text&#62;&#60;script&#62;&#34;&#38; <");
});

test("the complex plane is not stretched", () => {
  const { x, y } = frameOf(plotOf([-1, 1], [-1, 1], { equalAxes: true }), { width: 800, height: 300 });
  expect(x(1) - x(0)).toBeCloseTo(y(0) - y(1), 9);
});

test("notes are wrapped above the axes, and only the markers in view are drawn", () => {
  const notes = ["word ".repeat(30).trim()];
  const markers = [0.5, 7].map((x) => ({ label: `<${x}`, x, y: 0.5 }));
  const plot = plotOf([0, 1], [0, 1], { notes, markers });
  const frame = frameOf(plot, { width: 330, height: 300 });
  expect(frame.notes.map(({ text }) => text)).toEqual(Array(3).fill("word ".repeat(10).trim()));
  expect(frame.notes[2].y).toBeLessThan(frame.y.range()[1]);
  expect(plotToSvg(plot).match(/data-marker="[^"]*"/g)).toEqual(['data-marker="&#60;0.5"']);
});
