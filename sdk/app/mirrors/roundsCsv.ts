import type { AnyMirror, MirroredRound, Round } from 'tidegate'
import { formatTime, printable } from 'tidegate'
import { formatUnits } from 'viem'
import { toCsv } from '../ui/csv.js'

/** `parseRounds` knows this file by its columns `origin` and `destination`. */
export function roundsCsv(mirror: AnyMirror, rounds: MirroredRound[]): string {
  const answer = (round: Round | undefined): string | undefined => round && formatUnits(round.answer, mirror.decimals)
  return toCsv(
    ['feed', 'roundId', 'updatedAt', 'origin', 'destination'],
    rounds.map(({ roundId, origin, destination }) => [
      printable(mirror.description),
      roundId,
      formatTime((origin ?? destination)?.updatedAt ?? 0n),
      answer(origin),
      answer(destination),
    ]),
  )
}
