/** The exit codes of crate-ci/typos, which follow `sysexits.h`. */
export const EXIT = { clean: 0, failure: 1, findings: 2, usage: 64, io: 74, config: 78 } as const;

/** A fault that the user can mend. Its message is shown as it is, with no stack trace. */
export class TyposError extends Error {
  override readonly name = "TyposError";

  constructor(
    message: string,
    readonly exitCode: number = EXIT.failure,
  ) {
    super(message);
  }
}

export function configError(message: string): TyposError {
  return new TyposError(message, EXIT.config);
}

export function usageError(message: string): TyposError {
  return new TyposError(message, EXIT.usage);
}

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** The cause in words, without the code, call and path that Node wraps around a system error. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

export function changedError(): TyposError {
  return new TyposError("it changed after it was read, so it is left as it is");
}
