export {
  sampleRateLimitedAbi,
  sampleRateLimitedBytecode,
  sampleStablecoinAbi,
  sampleStablecoinBytecode,
  sampleTokenAbi,
  sampleTokenBytecode,
} from '../generated/testing.js'
export { type DevnetClient, devnetAccount } from './clients.js'
export { DevnetError, RoundsFileError } from './errors.js'
export type { DeployFeedParameters, DevnetFeed, PublishParameters } from './feed.js'
export type { FaultCounts, Faults } from './node/faults.js'
export { type ParsedRounds, parseRounds, type RecordedRound } from './rounds/parseRounds.js'
export { type Replay, type ReplayRoundsParameters, replayRounds } from './rounds/replayRounds.js'
export { type Devnet, type DevnetOptions, startDevnet } from './startDevnet.js'
