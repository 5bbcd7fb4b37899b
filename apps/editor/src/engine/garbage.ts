// Old signals should be freed before new ones are made, so that the two are not held at once. A page cannot ask for a
// collection, but asking for a huge buffer brings one on. The buffer takes no memory, since it is never touched.

function askFor(bytes: number): void {
  try {
    new ArrayBuffer(bytes).slice(0, 0);
  } catch {
    // A refusal serves as well.
  }
}

/** Chromium refuses this much, after a thorough collection that may take a fifth of a second. */
export const collectGarbage = (): void => askFor(2 ** 34);

/** A brief collection, which may leave some behind. */
export const collectSomeGarbage = (): void => askFor(2 ** 32);
