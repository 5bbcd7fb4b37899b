import { expect, test } from "vitest";
import { fc, steps } from "#testing";
import * as io from "../src/index.ts";
import { clock, reading } from "./reading.ts";

test("an integer that a double cannot hold draws a warning", () => {
  expect(reading("v\n1\n9007199254740993", { rate: 1 }).warnings).toEqual([
    expect.stringMatching(/Line 3.*2\^53/),
  ]);
  expect(reading("v\n1\n9007199254740992", { rate: 1 }).warnings).toEqual([]);
});

test("a table says how it was read", () => {
  const text = "Model,X1\nn,time,a,state\n0,0,5,ok\n# later\n1,0.5,7,ok\n2,1,6,high\nEnd";
  expect(io.describeSignal(Buffer.from(text)).table).toEqual({
    firstLine: 3,
    lastLine: 6,
    rows: 3,
    separator: ",",
    columns: [
      ["n", "none"],
      ["time", "time"],
      ["a", "channel"],
      ["state", "none"],
    ].map(([name, use], k) => ({ column: k + 1, name, use })),
    time: "Column 2 is time over 1 s, and gives the rate.",
    leftOut: [/Lines 1 to 2/, /"End".*footer/, /# later/, /Column 1 \(n\)/, /Column 4 \(state\) is text/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  });
});

test("no number in the body of a table is passed over in silence", () => {
  const dress = fc.constantFrom(
    ...[
      (v) => v,
      (v) => `"${v}"`,
      (v) => `${v} kg`,
      (v) => `x=${v}`,
      (v) => `(${v},1)`,
      (v) => `<${v}`,
      (v) => `${v}/2`,
    ],
    ...[
      (v) => `A${v}`,
      (v) => `${v}%`,
      (v) => `# ${v}`,
      (v) => `[${v}]`,
      (v) => `error ${v}`,
      () => "",
      () => "n/a",
    ],
  );
  const change = fc.record({
    what: fc.constantFrom("cell", "column", "extra cell", "extra column", "line", "short row"),
    row: fc.noBias(fc.nat(30)),
    column: fc.nat(3),
    dress,
  });
  const table = fc.record({
    separator: fc.constantFrom(",", ";", "\t", " ", "|", ", "),
    time: fc.constantFrom(
      undefined,
      (n) => String(n / 8),
      (n) => clock(125 * n),
    ),
    headed: fc.boolean(),
    width: fc.integer({ min: 1, max: 3 }),
    height: fc.integer({ min: 6, max: 14 }),
    changes: fc.array(change, { maxLength: 3 }),
    options: fc.constantFrom({}, { gaps: "zero" }, { skipText: true }, { gaps: "nan", skipText: true }),
  });
  const outcomes = { whole: 0, warned: 0, refused: 0 };
  fc.assert(
    fc.property(table, ({ separator, time, headed, width, height, changes, options }) => {
      // Every value is different, and none can be taken for a time.
      let count = 0;
      const fresh = () => `${1000 + ((++count * 7919) % 8999)}.25`;
      const rows = steps(height).map(() => steps(width).map(fresh));
      const extraLines = new Map();
      for (const { what, row, column, dress } of changes) {
        const cells = rows[row % height];
        if (what === "cell") cells[column % width] = dress(fresh());
        if (what === "column") for (const each of rows) each[column % width] = dress(fresh());
        if (what === "extra cell") cells.push(dress(fresh()));
        if (what === "extra column") for (const each of rows) each.push(dress(fresh()));
        if (what === "line") extraLines.set(row % height, dress(fresh()));
        if (what === "short row") cells.pop();
      }
      const heading = [...(time ? ["time"] : []), ...["a", "b", "c"].slice(0, width)].join(separator);
      const body = rows.flatMap((cells, n) => [
        [...(time ? [time(n)] : []), ...cells].join(separator),
        ...(extraLines.has(n) ? [extraLines.get(n)] : []),
      ]);
      const text = [...(headed ? [heading] : []), ...body].join("\n");
      let result;
      try {
        result = reading(text, { fallbackRate: 1, ...options });
      } catch (error) {
        if (error.name !== "SplinewireError") throw error;
        outcomes.refused++;
        return;
      }
      outcomes[result.warnings.length > 0 ? "warned" : "whole"]++;
      if (result.warnings.length > 0) return;
      const read = new Set(result.values.flat());
      // Lines at the top that open with a word or a comment mark are the preamble.
      const numbers = text.replace(/^(?:[#a-z].*\n|\s)*/i, "").match(/\d{4}\.25/g) ?? [];
      expect(
        numbers.filter((number) => !read.has(Number(number))),
        text,
      ).toEqual([]);
    }),
    { numRuns: 4000 },
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(400);
});
