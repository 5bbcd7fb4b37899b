import fc from "fast-check";
import { expect } from "vitest";

/** Characters that mean something to a text parser, which random bytes would seldom hit. */
const TELLING = [...Buffer.from('0123456789 -+.,;:"\t\nex/(')];

/** Cuts and alters a file. Each result must be read, or refused in one line; both must happen. */
export function survivesDamage(original, read, { reach = original.length, numRuns = 1500 } = {}) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...TELLING));
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(reach - 1)), byte), { maxLength: 4 });
  const outcomes = new Set();
  fc.assert(
    fc.property(changes, fc.nat(3 * original.length), (each, length) => {
      const bytes = Uint8Array.from(original);
      for (const [at, value] of each) bytes[at] = value;
      try {
        read(bytes.subarray(0, length));
        outcomes.add("read");
      } catch (error) {
        if (error.name !== "SplinewireError") throw error;
        expect(error.message).toMatch(/^[^\n]{10,}\.$/);
        outcomes.add("refused");
      }
    }),
    { numRuns },
  );
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}
