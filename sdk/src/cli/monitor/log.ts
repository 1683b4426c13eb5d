import { printable } from '../../values/text.js'
import { toJson } from '../style.js'

/** Prints one line: with `fields` as JSON, or else with `words`. Neither may hold a secret. */
export type Log = (event: string, fields: object, ...words: (string | undefined)[]) => void

export function createLog(json: boolean | undefined): Log {
  return (event, fields, ...words) => {
    const time = new Date().toJSON()
    console.log(
      json ? toJson({ time, event, ...fields }) : printable([time, event, ...words].filter(Boolean).join('  ')),
    )
  }
}
