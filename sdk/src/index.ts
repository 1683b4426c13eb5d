export { NoContractError, TransactionRevertedError } from './actions/errors.js'
export { read } from './actions/read.js'
export type { Signer } from './actions/types.js'
export { deploy, write } from './actions/write.js'
export { LinearVRGDALib } from './auctions/linearVRGDALib.js'
export {
  type LinearVRGDAParameters,
  type LogisticToLinearVRGDAParameters,
  type LogisticVRGDAParameters,
  linearVRGDA,
  logisticToLinearVRGDA,
  logisticVRGDA,
} from './auctions/schedules.js'
export type { VRGDA } from './auctions/vrgda.js'
export { ExpCurve, expcurve } from './curves/expcurve.js'
export { InvalidInputError, TidegateError } from './errors/base.js'
export { toRevertError } from './errors/decode.js'
export { isRevert, type RevertArgs, RevertError, type RevertName } from './errors/revert.js'
export { RoundTimeoutError } from './feeds/errors.js'
export {
  type Round,
  readRound,
  type WaitForRoundParameters,
  type WatchRoundsParameters,
  waitForRound,
  watchRounds,
} from './feeds/rounds.js'
export {
  aggregatorProxyAbi,
  expCurvesAbi,
  feedMirrorAbi,
  feedMirrorBytecode,
  feedProxyAbi,
  feedProxyBytecode,
  feedReporterAbi,
  feedReporterBytecode,
  rateLimitedAbi,
  vrgdaAbi,
} from './generated/contracts.js'
export { readRateLimited, type WatchBufferParameters, watchBuffer } from './limits/actions.js'
export { type Bucket, BucketLib } from './limits/bucket.js'
export { fromLimit, type Limit, toLimit } from './limits/limit.js'
export { RateLimited, type RateLimitedParameters, type RateLimitedState } from './limits/rateLimited.js'
export { expWad, lnWad } from './math/expLn.js'
export type { Integer } from './math/integers.js'
export { callbackProxies, systemContract } from './reactive/chains.js'
export { deployMirror } from './reactive/deployMirror.js'
export { BalanceTooLowError, MirrorIncompleteError, WrongChainError } from './reactive/errors.js'
export type { Mirror, MirrorClients } from './reactive/mirror.js'
export { type ByPayer, fundMirror, pauseMirror, resumeMirror, syncMirror, withdrawMirror } from './reactive/operate.js'
export type { DeployMirrorParameters } from './reactive/planMirror.js'
export { type Funds, type MirrorState, readMirror } from './reactive/readMirror.js'
