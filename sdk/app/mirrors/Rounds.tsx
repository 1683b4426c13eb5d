import type { ReactNode } from 'react'
import type { AnyMirror, MirroredRound, Round } from 'tidegate'
import { formatUnits } from 'viem'
import { roundName } from '../../src/mirror/format.js'
import { printable } from '../../src/values/text.js'
import { formatTime } from '../../src/values/time.js'
import { toCsv } from '../ui/csv.js'
import { Download } from '../ui/Download.js'
import { clock, inFull } from '../ui/format.js'
import { Panel, Table } from '../ui/Page.js'
import { Badge, Empty, type Tone } from '../ui/States.js'

const SHOWN = 8

type Props = { name: string; mirror: AnyMirror; rounds: MirroredRound[] | undefined }

export function Rounds({ name, mirror, rounds = [] }: Props): ReactNode {
  const answer = (round: Round | undefined): string | undefined => round && formatUnits(round.answer, mirror.decimals)
  const held = rounds.find(({ destination }) => destination)?.roundId ?? 0n
  const csv = (): string =>
    toCsv(
      ['feed', 'roundId', 'updatedAt', 'origin', 'destination'],
      rounds.map(({ roundId, origin, destination }) => [
        printable(mirror.description),
        roundId,
        formatTime((origin ?? destination)?.updatedAt ?? 0n),
        answer(origin),
        answer(destination),
      ]),
    )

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
        <Download file={`${name}-rounds.csv`} content={csv}>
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
