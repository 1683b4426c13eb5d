import { type UseQueryResult, useIsMutating, useMutation, useQuery } from '@tanstack/react-query'
import { type DeployMirrorParameters, type MirrorClients, MirrorIncompleteError, type MirrorPlan } from 'tidegate'
import { createStoredMirror, type NamedPlan } from 'tidegate/records'
import { isAddress } from 'viem'
import { useLocation } from 'wouter'
import { type Entry, useMirrors } from '../mirrors/useMirrors.js'
import { useSetting } from '../shell/setting.js'
import { useSigners } from '../shell/signers.js'
import { browserStore, viewOf } from '../storage/mirrors.js'
import { type Choice, reactiveOf } from './choice.js'

export type Creation = {
  plan: UseQueryResult<MirrorPlan>
  error: unknown
  isRunning: boolean
  start(plan: MirrorPlan): void
}

/** @param record What this browser has stored of the mirror, which it does just before the first transaction. */
export function useCreation(choice: Choice, record: Entry | undefined): Creation {
  const [setting, signers, { entries }, [, navigate]] = [useSetting(), useSigners(), useMirrors(), useLocation()]
  const clients: MirrorClients = {
    origin: signers.on(choice.origin),
    reactive: signers.on(reactiveOf(setting, choice.origin)),
    destination: signers.on(choice.destination),
  }
  const options = {
    feed: choice.feed,
    watchdog: choice.watchdog,
    name: record?.name,
    another: !record,
    // The table's heartbeat may have changed since the record was begun.
    heartbeat: record?.mirror.heartbeat,
  }

  const mutationKey = ['create']
  // It goes on while the user looks at another page, which this page's own state would not know.
  const isRunning = useIsMutating({ mutationKey }) > 0
  const plan = useQuery({
    queryKey: ['plan', choice, signers.account],
    // It goes no further than `confirm`, but finds a reporter that any listed mirror has.
    queryFn: () =>
      new Promise<MirrorPlan>((resolve, reject) => {
        const confirm = (planned: NamedPlan): false => {
          resolve(planned as MirrorPlan)
          return false
        }
        createStoredMirror(clients, { ...options, store: viewOf(setting, entries), confirm }).catch(reject)
      }),
    enabled: isAddress(choice.feed) && !isRunning && !record?.finished,
    refetchInterval: 15_000,
    gcTime: 0,
  })

  const { mutate, error } = useMutation({
    mutationKey,
    async mutationFn({ draft, costs }: MirrorPlan) {
      // What was shown, whatever the gas price has done since.
      const funding: DeployMirrorParameters['funding'] = {
        origin: choice.watchdog ? costs.origin.funding : undefined,
        reactive: costs.reactive.funding,
        destination: costs.destination.funding,
      }
      await createStoredMirror(clients, {
        ...options,
        store: browserStore(setting),
        funding,
        reporter: draft.reporter,
        confirm({ name }) {
          // So that a reload goes on with it.
          navigate(`/new?resume=${name}`, { replace: true })
          return true
        },
      })
    },
  })
  // The steps show what is deployed so far.
  return { plan, isRunning, start: mutate, error: error instanceof MirrorIncompleteError ? error.cause : error }
}
