// Turns the judges' findings into figures, and into a sentence for each failure.
import { falseAlarms } from './alarms.js'
import type { Director, Outcome, Stage } from './director.js'
import type { Place } from './plan.js'
import { type Arrival, type Findings, FRESH_WITHIN, type Published, type Span } from './prices.js'

export type Judged = Findings & { name: string; place: Place; arrivals: Arrival[] }

/** Each is a list of examples, which is empty if the check passed. */
export type Failures = Record<
  | 'wrong'
  | 'backward'
  | 'outdated'
  | 'dip'
  | 'late'
  | 'missing'
  | 'unshown'
  | 'falseAlarm'
  | 'lingering'
  | 'neverOutbid'
  | 'leak'
  | 'neverStruck',
  string[]
>

export function cutsOf({ cuts }: Director, ...parts: (Place | 'relay')[]): Span[] {
  return cuts.filter(({ of }) => parts.includes(of))
}

export function failuresOf(mirrors: Judged[], director: Director, { chains, operator }: Stage): Failures {
  const { outcomes, dips, lingering, kills, killsInFlight } = director
  const arrivals = (pick: (mirror: Judged) => Arrival[]): string[] =>
    mirrors.flatMap((mirror) =>
      pick(mirror).map(
        (one) =>
          `${mirror.name} ${idOf(one)} at ${one.answer}: sent ${time(one.takenAt)}, mined ${time(one.block.closedAt)}`,
      ),
    )
  const round = (name: string, one: Published): string => `${name} ${idOf(one)}, confirmed ${time(one.confirmedAt)}`
  const wasCut = (chainId: number, from: number, to: number): boolean =>
    cutsOf(director, 'relay', 'origin', chainId === chains.first.id ? 'first' : 'second').some(
      (cut) => cut.from < to && cut.to > from,
    )
  const liedAtOrigin = outcomes.some(({ place, fault }) => place === 'origin' && fault.kind === 'lie')
  const untold = (['round', 'price', 'history'] as const).filter((about) => !chains.origin.liar.told.includes(about))

  return {
    wrong: arrivals(({ wrong }) => wrong),
    backward: arrivals(({ backward }) => backward),
    outdated: arrivals(({ outdated }) => outdated),
    dip: arrivals(({ place, arrivals }) =>
      arrivals.filter(
        ({ isLatest, answer }) => isLatest && dips.some((dip) => dip.place === place && dip.price === answer),
      ),
    ),
    late: mirrors
      .flatMap(({ name, waits }) =>
        waits.filter(({ blocks }) => blocks > FRESH_WITHIN).map((wait) => ({ name, ...wait })),
      )
      .sort((a, b) => b.blocks - a.blocks)
      .map((wait) => `${round(wait.name, wait.round)}: ${wait.blocks} blocks`),
    missing: mirrors.flatMap(({ name, missing }) => missing.map((one) => round(name, one))),
    unshown: outcomes.filter(({ shown, shownAgain }) => shown === null || shownAgain === null).map(describe),
    falseAlarm: falseAlarms(operator.looks, [chains.first.id, chains.second.id], wasCut).map(
      ({ at, problems }) => `${time(at)}: ${problems.map(({ code, subject }) => `${code} ${subject}`).join(', ')}`,
    ),
    lingering,
    neverOutbid: outcomes.filter(({ outbid }) => outbid === false).map(describe),
    leak: [...operator.leaks],
    neverStruck: [
      // A relay that needs no logs never asks for them.
      ...outcomes.filter(({ hits, fault }) => hits === 0 && fault.kind !== 'noLogs').map(describe),
      ...(liedAtOrigin ? untold.map((about) => `a lie about the ${about}`) : []),
      ...(kills > 0 && killsInFlight === 0 ? ['a kill with a transaction under way'] : []),
    ],
  }
}

export function describe(outcome: Outcome): string {
  const { place, provider, fault, from, to, hits, shown, shownAgain, outbid } = outcome
  const { kind, ...detail } = fault
  const where = `${place}, ${provider === 'all' ? 'all' : `provider ${provider + 1}`}`
  const how = Object.entries(detail).map(([name, value]) => ` ${name}=${value}`)
  const say = (one: Outcome['shown']): string =>
    one ? `, ${one.code} after ${time(one.after)}` : one === null ? ', NOT SHOWN' : ''
  const seen = say(shown) + (shownAgain === undefined ? '' : `; restarted${say(shownAgain)}`)
  return `${time(from)} to ${time(to)}, ${where}: ${kind}${how.join('')}, ${hits} hits${seen}${outbid ? ', outbid' : ''}`
}

export function traceOf({ chains, providers }: Stage): string[] {
  const blocks = Object.values(chains).flatMap(({ id, blocks }) =>
    blocks.map(({ number, closedAt }) => ({ at: closedAt, words: [`chain ${id} mines block ${number}`] })),
  )
  const requests = Object.values(providers)
    .flat()
    .flatMap(({ name, requests }) =>
      requests.map(({ at, took, method, nonce, failure }) => ({
        at,
        words: [name, method, nonce, `${Math.round(took)} ms`, failure],
      })),
    )
  return [...blocks, ...requests]
    .sort((a, b) => a.at - b.at)
    .map(({ at, words }) => [(at / 1000).toFixed(3), ...words].filter((word) => word !== undefined).join(' '))
}

export function time(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`
}

function idOf({ roundId }: { roundId: bigint }): string {
  return `round ${roundId >> 64n}:${BigInt.asUintN(64, roundId)}`
}
