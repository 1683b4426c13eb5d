import { paint } from '../style.js'

const LABEL_WIDTH = 26
const VALUE_WIDTH = 24

/** Prints the tour, and keeps the score. */
export class Report {
  checks = 0
  mismatches = 0

  section(title: string, ...notes: string[]): void {
    console.log(`\n${paint('bold', title)}`)
    for (const note of notes) this.note(note)
  }

  note(text: string): void {
    console.log(paint('dim', `  ${text}`))
  }

  /** The heads of the columns that `compare` fills. */
  columns(label: string, left = 'SDK', right = 'chain'): void {
    console.log(paint('cyan', row(label, left, right)))
  }

  /** Shows two figures side by side. They are compared as shown, so neither may be rounded. */
  compare(label: string, expected: string, actual: string): void {
    const same = expected === actual
    this.checks++
    if (!same) this.mismatches++
    console.log(`${row(label, expected, actual)}  ${same ? paint('green', '✓') : paint('red', '✗ MISMATCH')}`)
  }
}

function row(label: string, left: string, right: string): string {
  return `  ${label.padEnd(LABEL_WIDTH)}${left.padStart(VALUE_WIDTH)} ${right.padStart(VALUE_WIDTH)}`
}
