import { type UseMutationResult, useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import {
  type AnyMirror,
  type MirrorClients,
  type MirrorStatus,
  pauseMirror,
  resumeMirror,
  syncMirror,
  waitForRound,
} from 'tidegate'
import { useReadFeedMirror } from 'tidegate/react'
import { clientsOf } from '../shell/setting.js'
import { useSigners } from '../shell/signers.js'
import { Icon } from '../ui/Icon.js'
import { roundName } from '../ui/names.js'
import { Failure, Notice } from '../ui/States.js'
import { pathOf } from './useMirrors.js'

/** Sends, and resolves to what to tell the user, unless the mirror's health will. */
type Act = (clients: MirrorClients) => Promise<string | undefined>

export type Operation = UseMutationResult<string | undefined, Error, Act>

/** Runs one action at a time on a mirror, and then reads the mirror anew. */
export function useOperation(mirror: AnyMirror): Operation {
  const [signers, cache] = [useSigners(), useQueryClient()]
  return useMutation({
    mutationFn: (act: Act) => act(clientsOf(mirror, signers.on)),
    onSettled: () => cache.invalidateQueries({ queryKey: ['mirror', pathOf(mirror)] }),
  })
}

export function Outcome({ operation: { isPending, error, data } }: { operation: Operation }): ReactNode {
  if (isPending) return <Notice>Waiting for the transaction…</Notice>
  return error ? <Failure error={error} /> : data && <Notice tone="good">{data}</Notice>
}

type Props = { mirror: AnyMirror; status: MirrorStatus | undefined; operation: Operation }

export function Operations({ mirror, status, operation }: Props): ReactNode {
  const { account } = useSigners()
  const carried = mirror.transport === 'reactive' ? mirror : undefined
  const { data: owner } = useReadFeedMirror({
    address: carried?.feedMirror,
    chainId: carried?.reactiveChainId,
    functionName: 'owner',
  })
  // A relay is paused by stopping it, and catches up by itself.
  if (!carried) return null

  const paused = status?.reactive?.paused
  const sync: Act = async (clients) => {
    const { roundId, answer } = await syncMirror(clients, mirror)
    await waitForRound(clients.destination, { address: mirror.feedProxy, roundId, answer })
    return `The destination has round ${roundName(roundId)}.`
  }
  const pause: Act = (clients) => pauseMirror(clients, mirror).then(() => undefined)
  const resume: Act = (clients) =>
    resumeMirror(clients, mirror).then(() => 'Resumed. Sync to bring the latest round now.')
  const canAct = account && status
  // A button that is disabled while it waits would lose the keyboard's focus.
  const press = (act: Act): object => ({
    'aria-disabled': operation.isPending,
    onClick: () => operation.isPending || operation.mutate(act),
  })
  const isDeaf = paused || status?.problems.some(({ code }) => code === 'debt')
  return (
    <>
      <button
        type="button"
        disabled={!canAct || isDeaf}
        title={isDeaf ? 'Nothing is delivered while it is paused or in debt' : undefined}
        {...press(sync)}
      >
        <Icon name="sync" />
        Sync
      </button>
      <button
        type="button"
        disabled={!canAct || owner !== account}
        title={owner && owner !== account ? `Only its owner can: ${owner}` : undefined}
        {...press(paused ? resume : pause)}
      >
        <Icon name={paused ? 'play' : 'pause'} />
        {paused ? 'Resume' : 'Pause'}
      </button>
    </>
  )
}
