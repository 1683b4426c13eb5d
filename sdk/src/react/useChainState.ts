// The two halves of a live value: state that is read again when there is a new block, and a clock that runs between.
import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { Address, Client } from 'viem'
import { getBlock } from 'viem/actions'
import { useClient } from 'wagmi'
import { pinTo } from '../actions/radius.js'
import { InvalidInputError } from '../errors/base.js'
import { max } from '../values/integers.js'

export type LiveParameters = {
  /** Nothing is read while it is undefined. */
  address: Address | undefined
  /** By default, wagmi's current chain. */
  chainId?: number | undefined
  /** Milliseconds between two local updates. 1,000 by default, which is as often as a value can change. */
  tick?: number | undefined
}

export type Live<data> = {
  /** Undefined until the first read. While the node does not answer, it goes on from the last state that was read. */
  data: data | undefined
  /** Why the latest read failed, or why the contract would revert now. */
  error: Error | null
  /** Reads the chain at once, as after a transaction. */
  refetch(): Promise<void>
}

type Snapshot<state> = { state: state; hash: string; timestamp: bigint; seenAt: number }

/**
 * What `project` makes of a contract's state at the present time. That time is the latest block's plus the time since it
 * was seen, but never behind this device's clock: an idle or halted chain has an old latest block. What `check`
 * throws is the error, even before there is an address.
 */
export function useChainState<state, data>(
  kind: string,
  { address, chainId, tick = 1000, check }: LiveParameters & { check(): void },
  readState: (client: Client, at: { address: Address; blockNumber: bigint | undefined }) => Promise<state>,
  project: (state: state, time: bigint) => data,
): Live<data> {
  const [client, cache, now] = [useClient({ chainId }), useQueryClient(), useNow(tick)]
  const queryKey = ['tidegate', kind, client?.chain.id, address]
  const query = useQuery({
    queryKey,
    queryFn:
      client && address
        ? async (): Promise<Snapshot<state>> => {
            const last = cache.getQueryData<Snapshot<state>>(queryKey)
            const { hash, timestamp, number } = await getBlock(client)
            if (last?.hash === hash) return last
            const at = { address, blockNumber: pinTo(number) }
            return { hash, timestamp, seenAt: Date.now(), state: await readState(client, at) }
          }
        : skipToken,
    refetchInterval: client?.pollingInterval ?? false,
    // The next poll is the retry.
    retry: false,
    structuralSharing: false,
  })
  const refetch = async (): Promise<void> => void (await query.refetch())

  try {
    check()
    if (!client) throw new InvalidInputError('chainId', chainId, "in wagmi's config")
    if (!query.data) return { data: undefined, error: query.error, refetch }
    const { state, timestamp, seenAt } = query.data
    const time = max(timestamp + toSeconds(Math.max(now - seenAt, 0)), toSeconds(now))
    return { data: project(state, time), error: query.error, refetch }
  } catch (error) {
    return { data: undefined, error: error as Error, refetch }
  }
}

/** Milliseconds since the Unix epoch, renewed every `tick`. */
function useNow(tick: number): number {
  const [now, setNow] = useState(Date.now)
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), tick)
    return () => clearInterval(timer)
  }, [tick])
  return now
}

function toSeconds(milliseconds: number): bigint {
  return BigInt(Math.floor(milliseconds / 1000))
}
