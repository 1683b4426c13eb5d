// One mirror's check, as `status` makes it once and `status --watch` again and again.
import type { Share } from '../../actions/sharedReads.js'
import { type CheckMirrorParameters, checkMirror, type MirrorStatus, type Problem } from '../../mirror/checkMirror.js'
import { sharedClients } from '../../mirror/clients.js'
import { chainIdOf, type MirrorDraft, SIDES } from '../../mirror/record.js'
import type { ListedMirror } from '../../mirror/records/store.js'
import { parseDuration } from '../../values/parse.js'
import { describe } from '../failure.js'
import type { Connections } from '../rpc.js'
import { UNFINISHED } from './select.js'

export type Report = { name: string; mirror: MirrorDraft; healthy: boolean; next: string | null } & (
  | MirrorStatus
  | { error: ReturnType<typeof describe> }
)

export type LimitOptions = { maxLag: string; maxHeadAge?: string }

/** What the mirrors of one pass over the file have in common. */
export type Pass = { connections: Pick<Connections, 'of'>; share: Share; parameters: CheckMirrorParameters }

export function limitsIn({ maxLag, maxHeadAge }: LimitOptions): CheckMirrorParameters {
  return {
    maxLag: parseDuration('--max-lag', maxLag),
    maxHeadAge: maxHeadAge === undefined ? undefined : parseDuration('--max-head-age', maxHeadAge),
  }
}

/** A mirror that cannot be read counts as unhealthy, and does not hide the others. */
export async function examine(listed: ListedMirror, { connections, share, parameters }: Pass): Promise<Report> {
  const { name, mirror } = listed
  if (!listed.finished) {
    return { name, mirror, healthy: false, error: { name: 'Unfinished', message: UNFINISHED }, next: null }
  }
  try {
    const found = await checkMirror(
      sharedClients(await connections.of(mirror, SIDES), share),
      listed.mirror,
      parameters,
    )
    const [problem] = found.problems
    return { name, mirror, ...found, next: problem ? nextStep(listed, problem) : null }
  } catch (error) {
    return { name, mirror, healthy: false, error: describe(error), next: null }
  }
}

export function nextStep(
  { name, mirror }: Pick<ListedMirror, 'name' | 'mirror'>,
  { code, action, side }: Problem,
): string {
  if (code === 'oldHead' && side) return `set RPC_URL_${chainIdOf(mirror, side)} to a node that is in sync`
  return {
    fund: `tidegate mirror fund ${name} --${side} <coins>`,
    sync: `tidegate mirror sync ${name}`,
    resume: `tidegate mirror resume ${name}`,
    relay: `tidegate relay ${name}`,
    replace: 'tidegate mirror create <another name> …, and move the consumers to it',
    wait: "wait for the origin's next round",
  }[action]
}
