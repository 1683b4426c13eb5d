import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect, useMemo } from 'react'
import {
  type AnyMirror,
  type ByPayer,
  checkMirror,
  estimateRunway,
  type MirroredRound,
  type MirrorStatus,
  readMirrorRounds,
} from 'tidegate'
import { useLiveFeed } from 'tidegate/react'
import { formatUnits } from 'viem'
import { clientsOf, useSetting } from '../shell/setting.js'
import type { Row } from '../ui/Chart.js'
import { pathOf, useMirrors } from './useMirrors.js'

export type MirrorView = {
  /** The destination's latest round. */
  feed: ReturnType<typeof useLiveFeed>
  status: UseQueryResult<MirrorStatus>
  rounds: UseQueryResult<MirroredRound[]>
  /**
   * The rounds, oldest first. `destination` is the answer that it held then, and `arrived` is set if that was this
   * round's. `trend` is the same, with the origin's from before the mirror began.
   */
  rows: Row[]
  /** Seconds, for each payer. */
  runway: ByPayer<number> | undefined
}

export function useMirror(mirror: AnyMirror): MirrorView {
  const { reader, checkEvery: refetchInterval } = useSetting()
  const [clients, path, cache] = [clientsOf(mirror, reader), pathOf(mirror), useQueryClient()]
  const feed = useLiveFeed({ address: mirror.feedProxy, chainId: mirror.destinationChainId })
  const others = useMirrors().entries.flatMap((entry) => (entry.finished ? entry.mirror : []))
  const status = useQuery({
    queryKey: ['mirror', path, 'status'],
    queryFn: () => checkMirror(clients, mirror, { others }),
    refetchInterval,
  })
  const rounds = useQuery<MirroredRound[]>({
    queryKey: ['mirror', path, 'rounds'],
    queryFn: ({ client, queryKey }) => readMirrorRounds(clients, mirror, { known: client.getQueryData(queryKey) }),
    refetchInterval,
  })
  const roundId = feed.data?.state.round?.roundId
  const charted = rounds.data?.find(({ destination }) => destination)?.roundId
  const isBehind = roundId !== undefined && charted !== undefined && roundId > charted
  // The price is asked for more often than the rest, which should not trail it.
  useEffect(() => {
    if (isBehind) void cache.invalidateQueries({ queryKey: ['mirror', path] }, { cancelRefetch: false })
  }, [isBehind, cache, path])

  const payers = status.data?.payers
  const runway = payers && rounds.data && estimateRunway(mirror, { payers, rounds: rounds.data })
  const rows = useMemo(() => toRows(rounds.data ?? [], mirror.decimals), [rounds.data, mirror.decimals])
  return { feed, status, rounds, rows, runway }
}

function toRows(rounds: MirroredRound[], decimals: number): Row[] {
  let held: string | null = null
  return rounds.toReversed().map(({ origin, destination }) => {
    const arrived = destination ? formatUnits(destination.answer, decimals) : null
    held = arrived ?? held
    const published = origin ? formatUnits(origin.answer, decimals) : null
    return {
      x: Number((origin ?? destination)?.updatedAt),
      values: { origin: published, destination: held, arrived, trend: held ?? published },
    }
  })
}
