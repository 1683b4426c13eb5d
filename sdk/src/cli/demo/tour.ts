import { elapsed, paint } from '../style.js'
import { withDevnet } from '../withDevnet.js'
import { showAuction } from './auction.js'
import { showBuffer } from './buffer.js'
import { showCurve } from './curve.js'
import { showHub } from './hub.js'
import { showMirror } from './mirror.js'
import { Report } from './report.js'
import { showSale } from './sale.js'

/** Runs the tour, and resolves to whether every figure matched. */
export async function tour(): Promise<boolean> {
  const report = new Report()
  await withDevnet({}, async (net) => {
    report.section('Tidegate: three local chains and a Reactive node')
    for (const [side, url] of Object.entries(net.rpcUrls)) report.note(`${side.padEnd(12)} ${url}`)
    for (const show of [showMirror, showHub, showBuffer, showAuction, showSale, showCurve]) await show(net, report)
  })

  const { checks, mismatches } = report
  console.log(
    mismatches === 0
      ? paint('green', `\nAll ${checks} figures match exactly (${elapsed()}).`)
      : paint('red', `\n${mismatches} of ${checks} figures differ.`),
  )
  return mismatches === 0
}
