import { TidegateError } from '../errors/base.js'

/** The devnet could not start, or could not finish its work. */
export class DevnetError extends TidegateError {
  override name = 'DevnetError'
}

/** A file of rounds cannot be read. */
export class RoundsFileError extends TidegateError {
  override name = 'RoundsFileError'
  /** Counted from 1. Undefined when the fault is the whole file's. */
  readonly line: number | undefined

  constructor(line: number | undefined, problem: string) {
    super(line === undefined ? problem : `line ${line}: ${problem}`)
    this.line = line
  }
}
