export type ErrorCode =
  | "invalid-argument"
  | "invalid-sample"
  | "unstable-filter"
  | "improper-filter"
  | "not-real"
  | "singular"
  | "rate-mismatch"
  | "invalid-document"
  | "invalid-file"
  | "file-access"
  | "limit-exceeded";

/** A refusal that is the input's fault. Its message is fit to show to a user as it is. */
export class SplinewireError extends Error {
  override readonly name = "SplinewireError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`, and names `subject` in front of any refusal. */
export function concerning<T>(subject: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SplinewireError)) throw error;
    throw new SplinewireError(error.code, `${subject}: ${error.message}`);
  }
}

/** As `concerning`, for work that is under way. */
export function concerningAsync<T>(subject: string, work: Promise<T>): Promise<T> {
  return work.catch((error) =>
    concerning(subject, () => {
      throw error;
    }),
  );
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) {
    throw new SplinewireError("invalid-argument", `${name} must be a finite number, not ${value}.`);
  }
}

export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) {
    throw new SplinewireError("invalid-argument", `${name} must be a positive number, not ${value}.`);
  }
}

export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    throw new SplinewireError(
      "invalid-argument",
      `${name} must be a whole number from ${min} to ${max}, not ${value}.`,
    );
  }
}

export function checkOneOf<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): asserts value is T {
  if (!choices.includes(value as T)) {
    throw new SplinewireError(
      "invalid-argument",
      `${name} must be one of ${choices.join(", ")}, not ${JSON.stringify(value)}.`,
    );
  }
}
