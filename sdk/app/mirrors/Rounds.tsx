import type { ReactNode } from 'react'
import type { AnyMirror, MirroredRound } from 'tidegate'
import { Download } from '../ui/Download.js'
import { clock, inFull } from '../ui/format.js'
import { roundName } from '../ui/names.js'
import { Panel, Table } from '../ui/Page.js'
import { Badge, Empty, type Tone } from '../ui/States.js'
import { roundsCsv } from './roundsCsv.js'

const SHOWN = 8

type Props = { name: string; mirror: AnyMirror; rounds: MirroredRound[] | undefined }

export function Rounds({ name, mirror, rounds = [] }: Props): ReactNode {
  const held = rounds.find(({ destination }) => destination)?.roundId ?? 0n

  if (rounds.length === 0) {
    return (
      <Panel title="Recent rounds">
        <Empty title="No rounds to show yet" />
      </Panel>
    )
  }
  return (
    <Panel
      title="Recent rounds"
      actions={
        <Download file={`${name}-rounds.csv`} content={() => roundsCsv(mirror, rounds)}>
          CSV
        </Download>
      }
    >
      <Table label="The newest rounds">
        <thead>
          <tr>
            <th>Round</th>
            <th>Published</th>
            <th className="number">Answer</th>
            <th>Destination</th>
          </tr>
        </thead>
        <tbody>
          {rounds.slice(0, SHOWN).map((round) => {
            const [either, [tone, fate]] = [round.origin ?? round.destination, fateOf(round, held)]
            return (
              <tr key={round.roundId}>
                <td title={String(round.roundId)}>{roundName(round.roundId)}</td>
                <td>
                  <time>{clock(either?.updatedAt ?? 0)}</time>
                </td>
                <td className="number">{either && inFull(either.answer, mirror.decimals)}</td>
                <td>
                  <Badge tone={tone}>{fate}</Badge>
                </td>
              </tr>
            )
          })}
        </tbody>
      </Table>
    </Panel>
  )
}

/** @param held The destination's latest round. */
function fateOf({ roundId, origin, destination }: MirroredRound, held: bigint): [Tone, string] {
  if (!destination) return roundId > held ? ['warn', 'Not yet'] : ['plain', 'Skipped']
  if (!origin) return ['warn', 'Only there']
  return origin.answer === destination.answer ? ['good', 'Arrived'] : ['bad', 'Differs']
}
