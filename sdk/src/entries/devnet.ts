export { type DevnetClient, devnetAccount } from '../devnet/clients.js'
export { DevnetError, RoundsFileError } from '../devnet/errors.js'
export type { DeployFeedParameters, DevnetFeed, PublishParameters } from '../devnet/feed.js'
export type { FaultCounts, Faults } from '../devnet/node/faults.js'
export { type ParsedRounds, parseRounds, type RecordedRound } from '../devnet/rounds/parseRounds.js'
export { type Replay, type ReplayRoundsParameters, replayRounds } from '../devnet/rounds/replayRounds.js'
export { type Devnet, type DevnetOptions, startDevnet } from '../devnet/startDevnet.js'
export {
  sampleRateLimitedAbi,
  sampleRateLimitedBytecode,
  sampleStablecoinAbi,
  sampleStablecoinBytecode,
  sampleTokenAbi,
  sampleTokenBytecode,
} from '../generated/testing.js'
