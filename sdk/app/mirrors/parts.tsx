// What a mirror's card and its page both show.
import type { ReactNode } from 'react'
import type { MirrorDraft, Problem } from 'tidegate'
import { useSetting } from '../shell/setting.js'
import { count, duration, price } from '../ui/format.js'
import { Icon } from '../ui/Icon.js'
import { chainName } from '../ui/names.js'
import { Badge } from '../ui/States.js'
import type { MirrorView } from './useMirror.js'

const PROBLEMS: Record<Problem['code'], string> = {
  oldHead: 'Node stalled',
  decimalsChanged: 'Stopped',
  paused: 'Paused',
  debt: 'In debt',
  noFunds: 'No funds',
  aggregatorChanged: 'Needs a sync',
  reportsOnly: 'Reports only',
  differs: 'Differs',
  ahead: 'Ahead',
  behind: 'Behind',
  originStale: 'Origin silent',
  lowFunds: 'Low funds',
  lowGasLimit: 'Low gas limit',
}

export function toneOf({ code }: Problem): 'warn' | 'bad' {
  return code === 'lowFunds' || code === 'lowGasLimit' || code === 'paused' ? 'warn' : 'bad'
}

export function Health({ status }: MirrorView): ReactNode {
  if (status.error) return <Badge tone="warn">{status.data ? 'Stale data' : 'No data'}</Badge>
  if (!status.data) return <Badge tone="plain">Checking</Badge>
  const [problem] = status.data.problems
  return problem ? <Badge tone={toneOf(problem)}>{PROBLEMS[problem.code]}</Badge> : <Badge tone="good">Healthy</Badge>
}

export function Journey({ mirror }: { mirror: MirrorDraft }): ReactNode {
  const { overrides } = useSetting()
  return (
    <span className="journey">
      {chainName(mirror.originChainId, overrides)}
      <Icon name="arrow" />
      <span className="unseen">to</span>
      {chainName(mirror.destinationChainId, overrides)}
      {mirror.transport === 'relay' && <span className="tag">relay</span>}
    </span>
  )
}

/** Each is undefined while it loads. */
export function figuresOf({ feed, status }: MirrorView): Record<'price' | 'age' | 'lag', string | undefined> {
  const { state, age } = feed.data ?? {}
  const missing = feed.data ? 'No round' : feed.error ? 'Unknown' : undefined
  const lag = status.data?.lag
  const rounds = lag?.rounds ? [`${count(lag.rounds)} round${lag.rounds === 1n ? '' : 's'}`] : []
  const behind = [...rounds, ...(lag?.seconds ? [duration(Number(lag.seconds))] : [])].join(', ')
  return {
    price: state?.round && age !== undefined ? price(state.round.answer, state.decimals) : missing,
    age: age === undefined ? missing : duration(Number(age)),
    lag: lag ? behind || 'None' : status.error ? 'Unknown' : undefined,
  }
}
