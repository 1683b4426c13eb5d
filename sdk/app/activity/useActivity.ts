import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect } from 'react'
import { type ActivityEvent, type AnyMirror, watchActivity } from 'tidegate'
import type { Address } from 'viem'
import { useSetting } from '../shell/setting.js'
import { merged } from './log.js'

/** `since` is when the chain last answered, in milliseconds, or 0 if it never has. */
export type Link = { since: number; error?: unknown }

export type Activity = { events: ActivityEvent[]; links: Record<number, Link> }

const queryKey = ['activity']
const NOTHING: Activity = { events: [], links: {} }

/** Follows every chain. It is kept in the cache, so the last data outlasts a visit to another page. */
export function useActivity(mirrors: AnyMirror[] | undefined, addresses: Address[]): Activity {
  const [{ chains, overrides, reader }, cache] = [useSetting(), useQueryClient()]
  const { data = NOTHING } = useQuery<Activity>({
    queryKey,
    queryFn: skipToken,
    structuralSharing: false,
    gcTime: Infinity,
  })

  useEffect(() => {
    if (!mirrors) return undefined
    const change = (next: (before: Activity) => Partial<Activity>): void => {
      cache.setQueryData<Activity>(queryKey, (before = NOTHING) => ({ ...before, ...next(before) }))
    }
    const isWanted = (event: ActivityEvent): boolean =>
      addresses.some((address) => address === event.address || address === event.emitter) ||
      event.mirrors.some(({ feedProxy }) => mirrors.some((mirror) => mirror.feedProxy === feedProxy))
    change(({ events }) => ({ events: events.filter(isWanted) }))

    const stops = chains.map(({ id }) =>
      watchActivity(reader(id), {
        mirrors,
        addresses,
        chains: overrides,
        onEvents: (added) =>
          change(({ events, links }) => ({
            events: added.length > 0 ? merged(events, added) : events,
            links: { ...links, [id]: { since: Date.now() } },
          })),
        onError: (error) =>
          change(({ links }) => ({ links: { ...links, [id]: { since: links[id]?.since ?? 0, error } } })),
      }),
    )
    return () => {
      for (const stop of stops) stop()
    }
  }, [mirrors, addresses, chains, overrides, reader, cache])
  return data
}
