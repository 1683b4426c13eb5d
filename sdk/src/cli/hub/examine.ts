// One hub's check, as `status` makes it once and `status --watch` again and again.
import { parseLimits } from '../../mirror/checkMirror.js'
import { type HubStatus, judgeHub } from '../../mirror/hub/checkHub.js'
import type { HubProblem } from '../../mirror/hub/status/problem.js'
import { Sides } from '../../mirror/hub/status/sides.js'
import { chainIdOf, type Side } from '../../mirror/record.js'
import type { ListedHub } from '../../mirror/records/store.js'
import { describe } from '../failure.js'
import type { Pass } from '../mirror/examine.js'
import { within } from '../within.js'
import { UNFINISHED_HUB } from './select.js'

export type HubReport = Pick<ListedHub, 'name' | 'hub'> & { healthy: boolean; next: string | null } & (
    | HubStatus
    | { error: ReturnType<typeof describe> }
  )

/** @param timeout Milliseconds after which a chain that has not answered counts as down. */
export async function examineHub(listed: ListedHub, pass: Pass, timeout?: number): Promise<HubReport> {
  const { name, hub } = listed
  if (!listed.finished) {
    return { name, hub, healthy: false, error: { name: 'Unfinished', message: UNFINISHED_HUB }, next: null }
  }
  const open = async (side: Side) => pass.share((await pass.connections.of(hub, [side]))[side])
  const sides = new Sides(open, timeout === undefined ? undefined : (work) => within(timeout, work))
  const status = await judgeHub(sides, listed.hub, parseLimits(pass.parameters), (error) => describe(error).message)
  const [problem] = status.problems
  return { name, hub, ...status, next: problem ? nextHubStep(listed, problem) : null }
}

export function nextHubStep({ name, hub }: Pick<ListedHub, 'name' | 'hub'>, problem: HubProblem): string {
  const { code, action, side = 'origin', lane } = problem
  const lanes = `tidegate hub lanes ${name}`
  if (code === 'unreadable') return "check the hub's addresses in the deployments file"
  if (code === 'noSpareLane') return `mend a lane, or ${lanes} --add <lane>`
  if (lane && action === 'lanes') return `${lanes} --remove ${lane} --add <lane>`
  return {
    connect: `set RPC_URL_${chainIdOf(hub, side)} to a node that is in sync`,
    suspend: `${lanes} --suspend ${lane ?? '<the lane that brought it>'}`,
    fund: `tidegate hub fund ${name} ${lane === hub.reactiveReceiver ? `--${side} ` : `--relay ${lane}=`}<coins>`,
    resume: `tidegate hub resume ${name}`,
    sync: `tidegate hub sync ${name}`,
    relay: `tidegate relay ${name}, with the key of ${lane}`,
    dispatch: `tidegate relay ${name} --dispatch`,
    lanes: 'mend or replace the lanes that are not live',
    review: `if you do not want it, ${lanes} --cancel, or move the consumers in time`,
    apply: `${lanes} --apply, or --cancel`,
    add: `tidegate hub add ${name} --feed <feed>`,
    wait: "wait for the origin's next round",
  }[action]
}
