import { expect, test } from "vitest";
import { fc } from "#testing";
import { firstBeyond } from "../src/index.ts";

test("the first value out of range is found wherever it lies", () => {
  const types = fc.constantFrom(Float32Array, Float64Array);
  const strays = fc.array(fc.tuple(fc.noBias(fc.nat(9000)), fc.constantFrom(NaN, -Infinity, 8, -8.5)), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(
      types,
      fc.noBias(fc.nat(9000)),
      strays,
      fc.constantFrom(8, undefined),
      (Type, length, list, largest) => {
        const values = new Type(length).fill(-1);
        for (const [at, value] of list) values[at] = value;
        const expected = values.findIndex((value) => !Number.isFinite(value) || Math.abs(value) > largest);
        expect(firstBeyond(values, largest)).toBe(expected);
      },
    ),
    { numRuns: 400 },
  );
});
