import type { Advice } from '../errors/revert.js'

export const curveAdvice: Advice<'EXPCurveInvalidCurvature' | 'EXPCurveInvalidInitialTimeframe'> = {
  EXPCurveInvalidCurvature: () => 'Pass a curvature from -10000 to 10000 other than 0. It is in hundredths: 500 is 5.',
  EXPCurveInvalidInitialTimeframe: () => 'Pass a start that is before the end, and not after the current time.',
}
