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

/** Gives back the value of the option `name`, or refuses one that is not allowed. */
export function oneOf<T>(name: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value
  throw new UserError(`\`${name}\` cannot be \`${String(value)}\``, `Choose one of ${allowed.join(', ')}`)
}
