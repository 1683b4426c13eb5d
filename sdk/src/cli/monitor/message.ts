// One body that both Slack and Discord take. Each ignores the other's fields.
import { hostname } from 'node:os'
import { printable } from '../../values/text.js'
import type { Change } from './changes.js'

/** Discord refuses more than 2,000 characters. The rest is left for the title and the last line. */
const ROOM = 1700
const LONGEST_LINE = 400
/** More problems of one kind share a line. */
const APART = 3

export function messageOf(changes: readonly Change[]): object {
  const lines = linesOf(changes).map((line) => harmless(line).slice(0, LONGEST_LINE))
  let used = 0
  const shown = lines.filter((line) => {
    used += line.length + 1
    return used <= ROOM
  })
  if (shown.length < lines.length) shown.push(`${lines.length - shown.length} more lines are in the log.`)
  // In a code block, foreign text makes no heading and no disguised link. The round trip mends a character cut in two.
  const content = Buffer.from([`tidegate on ${hostname().slice(0, 100)}`, '```', ...shown, '```'].join('\n')).toString()
  return {
    text: content.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
    content,
    allowed_mentions: { parse: [] },
  }
}

/** A line for each change, in order, except that many alike make one. */
function linesOf(changes: readonly Change[]): string[] {
  const groups = new Map<string, [Change, ...Change[]]>()
  const turns = new Map<string, number>()
  for (const change of changes) {
    const { code, subject } = change.problem
    // A problem's second beginning must not join its first, or the message would close on its end.
    const turn = (turns.get(`${code} ${subject}`) ?? 0) + 1
    turns.set(`${code} ${subject}`, turn)
    const key = `${turn} ${headingOf(change)}`
    groups.set(key, [...(groups.get(key) ?? []), change] as [Change, ...Change[]])
  }
  return [...groups]
    .sort(([a], [b]) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
    .flatMap(([, group]) => {
      if (group.length <= APART) return group.map((change) => lineOf(change, nameOf(change)))
      return lineOf(group[0], `${group.slice(0, APART).map(nameOf).join(', ')} and ${group.length - APART} more`)
    })
}

function lineOf(change: Change, names: string): string {
  const start = `${new Date(change.time).toJSON().slice(11, 19)}Z ${headingOf(change)}: ${names}`
  return change.event === 'resolved' ? start : `${start}. ${change.problem.message}`
}

function headingOf({ event, problem }: Change): string {
  if (event === 'resolved') return `RESOLVED ${problem.code}`
  return `${problem.warning ? 'WARNING' : 'PROBLEM'} ${problem.code}`
}

function nameOf({ problem }: Change): string {
  return problem.mirror ?? problem.subject
}

/** A feed's description or a node's error can neither close the code block nor mention anyone. */
function harmless(line: string): string {
  return printable(line).replaceAll('`', "'").replaceAll('@', '@\u200b')
}
