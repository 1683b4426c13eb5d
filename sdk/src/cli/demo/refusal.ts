import { RevertError } from '../../errors/revert.js'

/** The revert that `attempt` ends in, or undefined if it goes through. */
export async function refusal(attempt: () => unknown): Promise<RevertError | undefined> {
  try {
    await attempt()
    return undefined
  } catch (error) {
    if (error instanceof RevertError) return error
    throw error
  }
}
