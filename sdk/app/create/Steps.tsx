import type { ReactNode } from 'react'
import type { MirrorDraft } from 'tidegate'
import { useReadFeedMirror } from 'tidegate/react'
import { type Address, zeroAddress } from 'viem'
import { useSetting } from '../shell/setting.js'
import { Copyable } from '../ui/Copy.js'
import { Icon } from '../ui/Icon.js'
import { chainName } from '../ui/names.js'
import { type Choice, reactiveOf } from './choice.js'

type Props = { choice: Choice; draft: MirrorDraft | undefined; finished: boolean; isRunning: boolean }

/** `result` is the address that the step gave, or whether it is done. */
type Step = [title: string, chainId: number, result: Address | boolean | undefined]

export function Steps({ choice, draft, finished, isRunning }: Props): ReactNode {
  const setting = useSetting()
  const { origin, destination, watchdog } = choice
  const reactive = reactiveOf(setting, origin)
  // The record does not say when the connection is mined.
  const { data: recipient = zeroAddress } = useReadFeedMirror({
    address: draft?.feedMirror,
    chainId: reactive,
    functionName: 'feedProxy',
    query: { refetchInterval: isRunning && 1000 },
  })
  const trigger: Step[] = watchdog ? [["Deploy and fund the watchdog's payer", origin, draft?.reportTrigger]] : []
  const steps: Step[] = [
    ['Find or deploy a reporter', origin, draft?.reporter],
    ['Deploy the mirror', reactive, draft?.feedMirror],
    ['Deploy and fund the feed', destination, draft?.feedProxy],
    ...trigger,
    ['Connect and fund the mirror', reactive, finished || recipient !== zeroAddress],
    ['Have the first price reported, and wait for it', destination, finished],
  ]
  const current = isRunning ? steps.find(([, , result]) => !result) : undefined

  return (
    <ol className="steps" aria-live="polite">
      {steps.map((step, index) => {
        const [title, chainId, result] = step
        return (
          <li key={title} className={result ? 'done' : undefined} aria-current={step === current ? 'step' : undefined}>
            <span className="mark">
              {result ? <Icon name="check" /> : step === current ? <span className="spinner" /> : index + 1}
            </span>
            <span>
              {title} <span className="muted">on {chainName(chainId, setting.overrides)}</span>
              <span className="unseen">{result ? ': done' : step === current && ': under way'}</span>
            </span>
            {typeof result === 'string' && (
              <Copyable short label={`the address from step ${index + 1}`} value={result} />
            )}
          </li>
        )
      })}
    </ol>
  )
}
