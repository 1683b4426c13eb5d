/** The base of every error that the SDK throws itself. Each message says what to change. */
export class TidegateError extends Error {
  override name = 'TidegateError'
}

/** An argument is not something that the contract or the action could take. */
export class InvalidInputError extends TidegateError {
  override name = 'InvalidInputError'
  /** The argument's name. */
  readonly field: string
  readonly value: unknown

  constructor(field: string, value: unknown, expected: string) {
    super(`${field} must be ${expected}, but is ${typeof value === 'string' ? JSON.stringify(value) : String(value)}.`)
    this.field = field
    this.value = value
  }
}
