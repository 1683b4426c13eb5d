import type { RelayHealth } from '../../mirror/relay/health.js'
import { describe } from '../failure.js'
import type { ProblemSnapshot, Snapshot } from '../monitor/snapshot.js'
import type { Names } from './names.js'
import { noMirrors, type Roster, type Wanted } from './roster.js'

/** Until the relay runs. */
export const STARTING: Snapshot = { healthy: false, problems: [], feeds: [], providers: [], accounts: [] }

/** The relay's health with names in place of records, and with the command's `own` problems. */
export function snapshotOf(health: RelayHealth, names: Names, own: ProblemSnapshot[]): Snapshot {
  return {
    ...health,
    problems: [...own, ...health.problems.map((one) => ({ ...one, mirror: one.mirror && names.of(one.mirror) }))],
    feeds: health.feeds.map((feed) => ({
      ...feed,
      mirror: names.of(feed.mirror),
      description: feed.mirror.description,
    })),
  }
}

export function rosterProblems({ mirrors, refused }: Roster, wanted: Wanted): ProblemSnapshot[] {
  if (mirrors.size + refused.size === 0) {
    return [{ code: 'noMirrors', subject: wanted.file, message: noMirrors(wanted), warning: true }]
  }
  return [...refused].map(([mirror, error]) => ({
    code: 'notServed',
    subject: mirror,
    mirror,
    message: describe(error).message,
    warning: false,
  }))
}

export function fileProblem(file: string, reason: string): ProblemSnapshot {
  return {
    code: 'badFile',
    subject: file,
    message: `${reason} The relay goes on with the mirrors that it had.`,
    warning: false,
  }
}
