import { useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import type { AnyMirror } from 'tidegate'
import { type ListedMirror, mirrorsIn } from 'tidegate/records'
import { fetchJson, useSetting } from '../shell/setting.js'
import { mirrorsKey, parseMirrors } from '../storage/mirrors.js'
import { useStored } from '../storage/stored.js'
import { sidesOf } from './sides.js'

/** `missing` are those of the mirror's chains for which the server has no RPC URL. */
export type Entry = ListedMirror & { source: 'server' | 'browser'; missing: number[] }

export type Ready = Entry & { finished: true }

export type Mirrors = {
  entries: Entry[]
  isPending: boolean
  /** Why the server's list is old or missing, and when it was last read. */
  outage: { error: Error; since: number } | undefined
  /** The browser's list as it is stored, and why it cannot be read, if so. */
  stored: { text: string | null; error: unknown }
}

/** The mirrors in the server's file, and then those made in this browser. */
export function useMirrors(): Mirrors {
  const setting = useSetting()
  const text = useStored(mirrorsKey(setting))
  const { data, error, dataUpdatedAt, isFetched } = useQuery({
    queryKey: ['mirrors'],
    queryFn: () => fetchJson<ListedMirror[]>('/api/dashboard/mirrors'),
    refetchInterval: 3000,
  })
  const own = useMemo(() => {
    try {
      return { list: mirrorsIn(parseMirrors(text)), error: undefined }
    } catch (error) {
      return { list: [], error }
    }
  }, [text])

  const entries = useMemo(() => {
    const served = new Set(data?.flatMap(({ finished, mirror }) => (finished ? pathOf(mirror) : [])))
    // A list that was downloaded may have become the server's file.
    const others = own.list.filter(({ finished, mirror }) => !(finished && served.has(pathOf(mirror))))
    const from = (source: Entry['source'], list: ListedMirror[] = []): Entry[] =>
      list.map((listed) => ({
        ...listed,
        source,
        missing: sidesOf(listed.mirror).flatMap(({ chainId }) => (chainId in setting.overrides ? [] : chainId)),
      }))
    return [...from('server', data), ...from('browser', others)]
  }, [data, own, setting])
  const outage = error ? { error, since: dataUpdatedAt } : undefined
  return { entries, isPending: !isFetched, outage, stored: { text, error: own.error } }
}

export function isReady(entry: Entry): entry is Ready {
  return entry.finished && entry.missing.length === 0
}

export function pathOf({ destinationChainId, feedProxy }: AnyMirror): string {
  return `/mirrors/${destinationChainId}/${feedProxy}`
}
