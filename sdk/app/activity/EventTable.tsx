import type { ReactNode } from 'react'
import type { ActivityEvent, ChainOverrides } from 'tidegate'
import { formatTime, printable } from 'tidegate'
import { Link } from 'wouter'
import { pathOf } from '../mirrors/useMirrors.js'
import { useSetting } from '../shell/setting.js'
import { Copyable } from '../ui/Copy.js'
import { toCsv } from '../ui/csv.js'
import { clock, inFull, shortened } from '../ui/format.js'
import { chainName } from '../ui/names.js'
import { Foreign, Table } from '../ui/Page.js'
import { Badge } from '../ui/States.js'
import { answerOf, detailOf, KINDS, keyOf } from './log.js'

/** @param down The chains that do not answer. */
export function EventTable({ events, down }: { events: ActivityEvent[]; down: number[] }): ReactNode {
  const { overrides } = useSetting()
  return (
    <Table label="The events on this page">
      <thead className="events">
        <tr>
          <th>Time</th>
          <th>Event</th>
          <th>Chain</th>
          <th>About</th>
          <th>Detail</th>
          <th className="number">Answer</th>
          <th>Transaction</th>
        </tr>
      </thead>
      <tbody className="events">
        {events.map((event) => {
          const [[label, tone], [mirror]] = [KINDS[event.kind], event.mirrors]
          return (
            <tr key={keyOf(event)}>
              <td className="muted">
                <time>{clock(event.time)}</time>
              </td>
              <td>
                <Badge tone={tone}>{label}</Badge>
              </td>
              <td>
                {chainName(event.chainId, overrides)}{' '}
                {down.includes(event.chainId) && <span className="tag">stale</span>}
              </td>
              <td className="about" title={event.address}>
                {mirror ? (
                  <Link href={pathOf(mirror)}>
                    <Foreign text={mirror.description} />
                  </Link>
                ) : (
                  <code>{shortened(event.address)}</code>
                )}
              </td>
              <td>{detailOf(event)}</td>
              <td className="number">{answerOf(event, inFull)}</td>
              <td>
                <Copyable short label="the transaction's hash" value={event.transactionHash} />
              </td>
            </tr>
          )
        })}
      </tbody>
    </Table>
  )
}

export function eventsCsv(events: ActivityEvent[], chains: ChainOverrides): string {
  return toCsv(
    ['time', 'kind', 'event', 'chain', 'feed', 'address', 'roundId', 'answer', 'block', 'transaction'],
    events.map((event) => [
      formatTime(event.time),
      event.kind,
      event.name,
      chainName(event.chainId, chains),
      printable(event.mirrors[0]?.description ?? ''),
      event.address,
      event.round?.roundId,
      answerOf(event),
      event.blockNumber,
      event.transactionHash,
    ]),
  )
}
