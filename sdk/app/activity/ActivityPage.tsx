import { type ReactNode, useMemo, useState } from 'react'
import type { ActivityEvent } from 'tidegate'
import { printable } from 'tidegate'
import { isReady, useMirrors } from '../mirrors/useMirrors.js'
import { useSetting } from '../shell/setting.js'
import { usePreferences } from '../storage/preferences.js'
import { Download } from '../ui/Download.js'
import { Select, TextInput } from '../ui/Field.js'
import { Icon } from '../ui/Icon.js'
import { Page } from '../ui/Page.js'
import { Badge, Empty, Loading, Outdated } from '../ui/States.js'
import { useQueryString } from '../ui/useQueryString.js'
import { EventTable, eventsCsv } from './EventTable.js'
import { KEPT, KINDS, keyOf } from './log.js'
import { useActivity } from './useActivity.js'
import { Watched } from './Watched.js'

const PAGE = 20
const ANY = { chain: '', kind: '', mirror: '', address: '' }

export function ActivityPage(): ReactNode {
  const [{ chains, overrides }, { entries, isPending }, [{ watched }, change]] = [
    useSetting(),
    useMirrors(),
    usePreferences(),
  ]
  const ready = useMemo(() => entries.filter(isReady), [entries])
  const mirrors = useMemo(() => (isPending ? undefined : ready.map(({ mirror }) => mirror)), [ready, isPending])
  const { events, links } = useActivity(mirrors, watched)
  const [filters, setFilters] = useQueryString(ANY)
  // Pausing holds the list still. The chains are followed all the while, so resuming misses nothing.
  const [{ frozen, page }, setView] = useState<{ frozen?: ActivityEvent[] | undefined; page: number }>({ page: 0 })

  const shown = (frozen ?? events).filter((event) => passes(event, filters))
  const seen = new Set(frozen?.map(keyOf))
  const unseen = frozen && events.filter((event) => !seen.has(keyOf(event))).length
  const filter = (key: keyof typeof ANY): { value: string; onChange(value: string): void } => ({
    value: filters[key],
    onChange(value) {
      setFilters({ [key]: value })
      setView({ frozen, page: 0 })
    },
  })
  const [from, to] = [page * PAGE, Math.min((page + 1) * PAGE, shown.length)]
  // Rows would slide from one page to the next while it is read.
  const turnTo = (next: number): void => setView({ frozen: frozen ?? events, page: next })
  const answered = Object.keys(links).length === chains.length
  const down = chains.filter(({ id }) => links[id]?.error)

  return (
    <Page
      title="Activity"
      lead={`Each round on its way, from the logs of every chain. The newest ${KEPT} events are kept.`}
      actions={
        <>
          <Badge tone={down.length > 0 || frozen ? 'warn' : answered ? 'good' : 'plain'}>
            {down.length > 0 ? 'Stale data' : frozen ? `Paused, ${unseen} new` : answered ? 'Live' : 'Connecting'}
          </Badge>
          <button type="button" onClick={() => setView({ frozen: frozen ? undefined : events, page: 0 })}>
            <Icon name={frozen ? 'play' : 'pause'} />
            {frozen ? 'Resume' : 'Pause'}
          </button>
          <Download file="activity.csv" content={() => eventsCsv(shown, overrides)}>
            CSV
          </Download>
        </>
      }
    >
      {down.map(({ id, name }) => (
        <Outdated key={id} error={links[id]?.error} since={links[id]?.since ?? 0} what={name} />
      ))}
      <section className="panel stack" aria-label="Events">
        <div className="filters">
          <Select label="Chain" {...filter('chain')} options={all(chains.map(({ id, name }) => [String(id), name]))} />
          <Select
            label="Kind"
            {...filter('kind')}
            options={all(Object.entries(KINDS).map(([kind, [label]]) => [kind, label]))}
          />
          <Select
            label="Mirror"
            {...filter('mirror')}
            options={all(ready.map(({ name, mirror }) => [mirror.feedProxy, printable(name)]))}
          />
          <TextInput label="Address" kind="address" {...filter('address')} />
        </div>
        {shown.length > 0 ? (
          <>
            <EventTable events={shown.slice(from, to)} down={down.map(({ id }) => id)} />
            <nav className="row apart" aria-label="Pages">
              <span className="muted">
                {from + 1} to {to} of {shown.length}
              </span>
              <span className="row">
                <button type="button" disabled={page === 0} onClick={() => turnTo(page - 1)}>
                  Newer
                </button>
                <button type="button" disabled={to === shown.length} onClick={() => turnTo(page + 1)}>
                  Older
                </button>
              </span>
            </nav>
          </>
        ) : !answered ? (
          <Loading what="events" />
        ) : events.length > 0 ? (
          <Empty title="No event passes these filters">
            <button type="button" onClick={() => setFilters(ANY)}>
              Clear the filters
            </button>
          </Empty>
        ) : (
          <Empty title="No events yet">
            <p className="muted">They appear once a mirror or a watched address has any.</p>
          </Empty>
        )}
      </section>
      <Watched addresses={watched} onChange={(addresses) => change({ watched: addresses })} />
    </Page>
  )
}

function all(options: [string, string][]): [string, string][] {
  return [['', 'All'], ...options]
}

function passes(event: ActivityEvent, { chain, kind, mirror, address }: typeof ANY): boolean {
  return (
    (!chain || String(event.chainId) === chain) &&
    (!kind || event.kind === kind) &&
    (!mirror || event.mirrors.some(({ feedProxy }) => feedProxy === mirror)) &&
    `${event.address} ${event.emitter}`.toLowerCase().includes(address.toLowerCase())
  )
}
