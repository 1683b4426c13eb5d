// Judges what /healthz said.
import type { Look, Problem } from './operator.js'
import type { Fault } from './plan.js'

/** A fault that /healthz must show. */
export type Alarm = {
  kind: Fault['kind']
  chainId: number
  /** The provider's name, if the others were sound. */
  provider: string | undefined
  relayer: string
}

/** Milliseconds that a fault may take to show, and for which a 503 may outlast its cause. */
export const SHOW_WITHIN = 30_000
const CLEAR_WITHIN = 15_000

const UNREACHABLE = ['chainDown', 'providerDown']
const OLD = ['providerBehind', 'oldHead']

const CODES: Partial<Record<Fault['kind'], string[]>> = {
  hang: UNREACHABLE,
  limit: UNREACHABLE,
  lag: OLD,
  freeze: OLD,
  fees: ['cannotSend', 'providerDown'],
  dry: ['noFunds'],
}

/**
 * The problem in `look` that is this fault's: of its kind, and about its provider, account or chain. That of one
 * provider must be a warning. Any other must come with a 503, for which that chain is a reason.
 */
export function problemOf({ kind, chainId, provider, relayer }: Alarm, look: Look): Problem | undefined {
  const ofChain = look.problems.filter(({ subject }) => namesChain(subject, chainId))
  if (!provider && (look.status !== 503 || ofChain.every(({ warning }) => warning))) return undefined
  return ofChain.find(({ code, subject, warning }) => {
    if (!CODES[kind]?.includes(code)) return false
    if (provider) return warning && subject === provider
    return kind === 'dry' ? subject.includes(relayer) : !subject.startsWith('RPC_URL')
  })
}

/**
 * The looks that gave 503 for no reason.
 *
 * @param wasCut Whether prices could not reach that destination at some time between the two.
 */
export function falseAlarms(
  looks: Look[],
  destinations: number[],
  wasCut: (chainId: number, from: number, to: number) => boolean,
): Look[] {
  return looks.filter(({ at, status, problems }) => {
    const spared = destinations.filter((chainId) => !wasCut(chainId, at - CLEAR_WITHIN, at))
    const grave = problems.filter(({ warning }) => !warning)
    if (status === 200) return false
    if (grave.length === 0 || spared.length === destinations.length) return true
    return grave.some(({ subject, mirror }) => spared.some((chainId) => namesChain(`${subject} ${mirror}`, chainId)))
  })
}

function namesChain(text: string, chainId: number): boolean {
  return new RegExp(`(?<![\\da-f])${chainId}(?![\\da-f])`, 'i').test(text)
}
