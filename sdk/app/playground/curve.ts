import { CurveLib, parseCurvature, sampleCurve, toCurve } from 'tidegate'
import { formatEther } from 'viem'
import { rounded } from '../ui/format.js'
import { wadIn } from '../ui/typed.js'
import { amount, DAY, elapsed, literal, type Model, SOLIDITY_HEAD, seconds, WAD_IMPORT } from './model.js'

const { solidity: sol, typescript: ts } = literal

export const curve: Model = {
  title: 'Curve',
  lead: 'An amount that moves from one value to another: a vesting grant, a fading vote, a falling premium.',
  controls: {
    curvature: {
      label: 'Curvature',
      initial: '3',
      min: -20,
      max: 20,
      step: 0.1,
      hint: 'Above 0 it starts slowly, and below 0 fast.',
    },
    from: { label: 'From', initial: '0', min: 0, max: 1_000_000 },
    to: { label: 'To', initial: '1000', min: 0, max: 1_000_000 },
    days: {
      label: 'Duration',
      unit: 'days',
      initial: '360',
      min: 1,
      max: 3000,
      warning: minutesWarning,
    },
  },

  design(values) {
    const [from, to, duration] = [amount(values, 'from'), amount(values, 'to'), seconds(values, 'days', DAY)]
    const curvature = parseCurvature(values.curvature ?? '')
    const [bent, straight] = [toCurve(from, to, 0, duration, curvature), toCurve(from, to, 0, duration, 0)]
    const at = (time: bigint): string => formatEther(CurveLib.valueAt(bent, time))
    const half = duration / 2n
    return {
      samples: sampleCurve(bent, { points: 241 }).map(({ x, y }) => ({
        seconds: x,
        values: { value: y === null ? y : formatEther(y), straight: formatEther(CurveLib.valueAt(straight, x)) },
      })),
      plots: [
        {
          title: 'Value',
          scale: 'zero',
          series: [
            { key: 'value', label: 'Value', colour: 'first', shape: 'area' },
            { key: 'straight', label: 'Straight line', colour: 'faint', shape: 'line', stroke: 'dashed' },
          ],
        },
      ],
      facts: [
        ['After a quarter', rounded(at(duration / 4n))],
        ['After half', rounded(at(half))],
        ['After three quarters', rounded(at((duration * 3n) / 4n))],
        ['Half way there after', elapsed(CurveLib.timeOf(bent, (from + to) / 2n))],
      ],
      solidity: `${SOLIDITY_HEAD}

import {Curve, toCurve} from "tidegate/contracts/curves/Curve.sol";

contract MyCurve {
    Curve private curve =
        toCurve(${sol(from)}, ${sol(to)}, block.timestamp, block.timestamp + ${literal.time(duration)}, ${sol(curvature)});

    function value() external view returns (uint256) {
        return curve.valueAt(block.timestamp);
    }
}
`,
      typescript: `import { CurveLib, toCurve } from 'tidegate'
${WAD_IMPORT}

const start = 0
const curve = toCurve(${ts(from)}, ${ts(to)}, start, start + ${duration}, ${ts(curvature)})

console.log(CurveLib.valueAt(curve, start + ${half})) // ${CurveLib.valueAt(bent, half)}n
`,
    }
  },
}

/** Whoever types `48m` for a grant is likely to mean months. */
function minutesWarning(text: string): string | undefined {
  const [, count = ''] = /^\s*(\S+?)\s*m\s*$/.exec(text) ?? []
  if (!wadIn(count)) return undefined
  return `Duration "${count}m" is ${count} minutes, not months. Write "${count}mo" for months, or "${count}min" for minutes.`
}
