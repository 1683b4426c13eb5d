import type { RelayHealth } from '../../mirror/relay/health.js'
import { describe } from '../failure.js'
import type { ProblemSnapshot, Snapshot } from '../monitor/snapshot.js'
import type { Names } from './names.js'
import { noMirrors, type Roster, type Wanted } from './roster.js'

/** Until the relay runs. */
export const STARTING: Snapshot = { healthy: false, problems: [], feeds: [], providers: [], accounts: [] }

/** The relay's health with names in place of records, and with the command's `own` problems. */
export function snapshotOf({ hubFeeds = [], ...health }: RelayHealth, names: Names, own: ProblemSnapshot[]): Snapshot {
  const problems = health.problems.map(({ mirror, hub, feed, ...problem }) => {
    // A hub's name does not say which of its feeds it is.
    const [record, message] = [mirror ?? hub, feed ? `${feed.description}: ${problem.message}` : problem.message]
    return { ...problem, message, mirror: record && names.of(record) }
  })
  const feeds = [
    ...health.feeds.map((one) => ({ ...one, mirror: names.of(one.mirror), description: one.mirror.description })),
    ...hubFeeds.map(({ hub, feed: { feedProxy, description }, ...one }) => {
      return { mirror: names.of(hub), feedProxy, description, ...one }
    }),
  ]
  return { ...health, problems: [...own, ...problems], feeds }
}

export function rosterProblems({ mirrors, hubs, refused, unasked }: Roster, wanted: Wanted): ProblemSnapshot[] {
  if (mirrors.size + hubs.size + refused.size + unasked.size === 0) {
    return [{ code: 'noMirrors', subject: wanted.file, message: noMirrors(wanted), warning: true }]
  }
  return [...refused, ...unasked].map(([mirror, error]) => ({
    code: 'notServed',
    subject: mirror,
    mirror,
    message: describe(error).message,
    warning: unasked.has(mirror),
  }))
}

export function fileProblem(file: string, reason: string): ProblemSnapshot {
  return {
    code: 'badFile',
    subject: file,
    message: `${reason} The relay goes on with the mirrors and hubs that it had.`,
    warning: false,
  }
}
