/** Stops a command for a reason that the user can mend. The CLI prints it without a stack trace. */
export class UserError extends Error {
  override readonly name = 'UserError'

  /** @param exitCode 2 for wrong usage or a broken environment, 1 for problems found. */
  constructor(
    message: string,
    readonly help: string,
    readonly exitCode: 1 | 2 = 2,
  ) {
    super(message)
  }
}

export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown)
