export { fund, withdraw } from '../actions/funds.js'
export { read } from '../actions/read.js'
export type { Signer } from '../actions/types.js'
export { deploy, write } from '../actions/write.js'
export { deployContinuousVRGDA } from '../auctions/actions/deployContinuousVRGDA.js'
export { type DeploySaleParameters, deploySale } from '../auctions/actions/deploySale.js'
export { deployPricer } from '../auctions/actions/pricer.js'
export { type BuyParameters, buy, readSale } from '../auctions/actions/sale.js'
export type { PriceBounds } from '../auctions/auction.js'
export { type ClaimRamp, ClaimRampLib, toClaimRamp } from '../auctions/claimRamp.js'
export { type ContinuousVRGDA, continuousVRGDA } from '../auctions/continuousVRGDA.js'
export {
  type ContinuousGDAParameters,
  continuousGDA,
  type DiscreteGDAParameters,
  discreteGDA,
  type GDA,
} from '../auctions/gda.js'
export { LinearVRGDALib } from '../auctions/linearVRGDALib.js'
export {
  type PlanPrice,
  type PlanTerms,
  planContinuousGDA,
  planDiscreteGDA,
  planLinearVRGDA,
  planLogisticToLinearVRGDA,
  planLogisticVRGDA,
  planSqrtVRGDA,
  toAuctionTime,
  type VRGDAPlan,
} from '../auctions/plan.js'
export { type Pricing, type PricingTerms, planVRGDA, toVRGDA } from '../auctions/pricing.js'
export { Sale, type SaleState } from '../auctions/sale.js'
export {
  type LinearVRGDAParameters,
  type LogisticToLinearVRGDAParameters,
  type LogisticVRGDAParameters,
  linearVRGDA,
  logisticToLinearVRGDA,
  logisticVRGDA,
  type SqrtVRGDAParameters,
  sqrtVRGDA,
} from '../auctions/schedules.js'
export type { VRGDA } from '../auctions/vrgda.js'
export {
  type Point,
  type SampleOptions,
  type SampleRange,
  sample,
  sampleCurve,
  samplePrice,
  sampleSchedule,
} from '../charts/sample.js'
export { deployRoyalty, type RoyaltyTerms, readRoyalty, setRoyalty } from '../curves/actions/royalty.js'
export {
  type DeployVestingWalletParameters,
  deployVestingWallet,
  readVestingWallet,
  releaseVested,
} from '../curves/actions/vestingWallet.js'
export { contribute, type DeployVotesParameters, deployVotes, readVotes } from '../curves/actions/votes.js'
export { type Curve, CurveLib, toCurve } from '../curves/curve.js'
export { Decay } from '../curves/decay.js'
export { expcurve } from '../curves/expcurve.js'
export { Interest } from '../curves/interest.js'
export { HolderRoyalty, type RoyaltyState } from '../curves/royalty.js'
export { type Shape, ShapeLib, toShape } from '../curves/shape.js'
export { VestingWallet, type VestingWalletState } from '../curves/vestingWallet.js'
export { DecayingVotes, type Fade, type VotesState } from '../curves/votes.js'
export { InvalidInputError, TidegateError } from '../errors/base.js'
export { briefly as errorSummary } from '../errors/briefly.js'
export {
  BalanceTooLowError,
  NoContractError,
  NoReceiptError,
  TransactionReplacedError,
  TransactionRevertedError,
  UnsupportedChainError,
  WrongChainError,
} from '../errors/chain.js'
export { toRevertError } from '../errors/decode.js'
export { isRevert, type RevertArgs, RevertError, type RevertName } from '../errors/revert.js'
export {
  deployCheckedFeed,
  deployCrossFeed,
  deployExchangeRateFeed,
  deployFallbackFeed,
  deployInverseFeed,
  type FeedLabel,
} from '../feeds/actions/adapters/derivedFeeds.js'
export {
  type DeployAssetRegistryParameters,
  deployAssetRegistry,
  deployPairOracle,
  deploySequencerSentinel,
} from '../feeds/actions/adapters/oracles.js'
export {
  type DeployMiddlewareParameters,
  deployMiddleware,
  deployPythSource,
  deployStreamsSource,
} from '../feeds/actions/middleware/deployMiddleware.js'
export { RoundHintError } from '../feeds/actions/middleware/errors.js'
export { type FindRoundHintParameters, findRoundHint } from '../feeds/actions/middleware/findRoundHint.js'
export {
  type PrepareValidationParameters,
  type ProtocolAction,
  prepareValidation,
  previewValidation,
  protocolActions,
  type Validation,
} from '../feeds/actions/middleware/validation.js'
export type { RateTerms } from '../feeds/actions/rate.js'
export { type ReadPriceParameters, readFeed, readPrice, tryReadPrice } from '../feeds/actions/readPrice.js'
export {
  readRound,
  type WaitForRoundParameters,
  type WatchRoundsParameters,
  waitForRound,
  watchRounds,
} from '../feeds/actions/rounds.js'
export { readSequencer } from '../feeds/actions/sequencer.js'
export {
  type DeployVolatilityHookParameters,
  deployVolatilityHook,
  type MineHookAddressParameters,
  mineHookAddress,
} from '../feeds/actions/volatility/hook.js'
export {
  type DeployVolatilityOracleParameters,
  deployVolatilityOracle,
  readVolatility,
  updateVolatility,
} from '../feeds/actions/volatility/oracle.js'
export { RoundTimeoutError, UnmirrorableFeedError } from '../feeds/errors.js'
export { type FeedChecks, FeedReader, type FeedState, type FeedStatus, type Reading } from '../feeds/feedReader.js'
export { type FeedTable, type KnownFeed, knownFeeds } from '../feeds/knownFeeds.js'
export type { Round } from '../feeds/rounds.js'
export { SequencerGuard, type SequencerState, type SequencerTerms } from '../feeds/sequencer.js'
export type { Bounds, FeedTerms } from '../feeds/terms.js'
export { toVolatility, type Volatility, VolatilityLib } from '../feeds/volatility.js'
export {
  aggregatorProxyAbi,
  assetRegistryAbi,
  assetRegistryBytecode,
  checkedFeedAbi,
  checkedFeedBytecode,
  continuousVrgdaAbi,
  continuousVrgdaBytecode,
  crossFeedAbi,
  crossFeedBytecode,
  curveVestingWalletAbi,
  curveVestingWalletBytecode,
  curveVestingWalletCliffAbi,
  curveVestingWalletCliffBytecode,
  curveVotesAbi,
  curveVotesBytecode,
  decayingVotesAbi,
  exchangeRateFeedAbi,
  exchangeRateFeedBytecode,
  expCurvesAbi,
  fallbackFeedAbi,
  fallbackFeedBytecode,
  faucetAbi,
  faucetBytecode,
  feedHubAbi,
  feedHubBytecode,
  feedMirrorAbi,
  feedMirrorBytecode,
  feedProxyAbi,
  feedProxyBytecode,
  feedReporterAbi,
  feedReporterBytecode,
  gdaAbi,
  halfLifeVotesAbi,
  halfLifeVotesBytecode,
  holderRoyaltyAbi,
  hubFeedAbi,
  hubMirrorAbi,
  hubMirrorBytecode,
  hubTriggerAbi,
  hubTriggerBytecode,
  hyperlaneReceiverAbi,
  hyperlaneReceiverBytecode,
  hyperlaneSenderAbi,
  hyperlaneSenderBytecode,
  inverseFeedAbi,
  inverseFeedBytecode,
  inverseMiddlewareAbi,
  inverseMiddlewareBytecode,
  linearPricerAbi,
  linearPricerBytecode,
  logisticPricerAbi,
  logisticPricerBytecode,
  logisticToLinearPricerAbi,
  logisticToLinearPricerBytecode,
  multiRateLimitedAbi,
  oracleMiddlewareAbi,
  oracleMiddlewareBytecode,
  pairOracleAbi,
  pairOracleBytecode,
  pythSourceAbi,
  pythSourceBytecode,
  rateLimitedAbi,
  rateLimitedMidpointAbi,
  rateLimitedMinterAbi,
  rateLimitedMinterBytecode,
  reactiveReceiverAbi,
  reactiveReceiverBytecode,
  reportTriggerAbi,
  reportTriggerBytecode,
  sequencerSentinelAbi,
  sequencerSentinelBytecode,
  spendAccountAbi,
  spendAccountBytecode,
  sqrtPricerAbi,
  sqrtPricerBytecode,
  stopOrderAbi,
  stopOrderBytecode,
  stopWatcherAbi,
  stopWatcherBytecode,
  streamsSourceAbi,
  streamsSourceBytecode,
  tokenHolderRoyaltyAbi,
  tokenHolderRoyaltyBytecode,
  volatilityFeeHookAbi,
  volatilityFeeHookBytecode,
  volatilityOracleAbi,
  volatilityOracleBytecode,
  vrgdaAbi,
  vrgdaSaleAbi,
  vrgdaSaleBytecode,
  wrappedMiddlewareAbi,
  wrappedMiddlewareBytecode,
  xerc20Abi,
  xerc20Bytecode,
} from '../generated/contracts.js'
export {
  readMultiRateLimited,
  readRateLimited,
  type WatchBufferParameters,
  watchBuffer,
} from '../limits/actions/buffers.js'
export {
  configureFaucet,
  type DeployFaucetParameters,
  deployFaucet,
  drip,
  type FaucetTerms,
  readFaucet,
} from '../limits/actions/faucet.js'
export { FaucetApiError, type RequestDripParameters, requestDrip } from '../limits/actions/faucetClient.js'
export {
  type BufferTerms,
  type DeployMinterParameters,
  deployMinter,
  mint,
  pauseMinter,
  readMinter,
  removeMinter,
  resumeMinter,
  setMinter,
} from '../limits/actions/minter.js'
export {
  burnXERC20,
  deployXERC20,
  type Flow,
  mintXERC20,
  readBridgeLimits,
  setBridgeLimits,
} from '../limits/actions/xerc20.js'
export { type Bucket, BucketLib } from '../limits/bucket.js'
export { Faucet, type FaucetState } from '../limits/faucet.js'
export { type KeyedBuckets, KeyedBucketsLib } from '../limits/keyedBuckets.js'
export { fromLimit, type Limit, toLimit } from '../limits/limit.js'
export { type Midpoint, MidpointLib } from '../limits/midpoint.js'
export { type MinterState, RateLimitedMinter } from '../limits/minter.js'
export { MultiRateLimited, type MultiRateLimitedState } from '../limits/multiRateLimited.js'
export { RateLimited, type RateLimitedParameters, type RateLimitedState } from '../limits/rateLimited.js'
export { expWad, lnWad } from '../math/expLn.js'
export type { ActivityEvent, ActivityKind } from '../mirror/activity/events.js'
export { type WatchActivityParameters, watchActivity } from '../mirror/activity/watchActivity.js'
export { type CheckMirrorParameters, checkMirror, type MirrorStatus, type Problem } from '../mirror/checkMirror.js'
export type { MirrorClients } from '../mirror/clients.js'
export type { Cost } from '../mirror/costs.js'
export { deployMirror } from '../mirror/deployMirror.js'
export {
  type DeployRelayedMirrorParameters,
  deployRelayedMirror,
  planRelayedMirror,
  type RelayedMirrorPlan,
} from '../mirror/deployRelayedMirror.js'
export {
  MirrorIncompleteError,
  MirrorMismatchError,
  PartlyDoneError,
} from '../mirror/errors.js'
export { type AddHubFeedsParameters, addHubFeeds } from '../mirror/hub/addHubFeeds.js'
export {
  applyLanes,
  cancelLanes,
  type ScheduledLanes,
  type ScheduleLanesParameters,
  scheduleLanes,
  suspendLane,
} from '../mirror/hub/changeLanes.js'
export { checkHub, type HubStatus } from '../mirror/hub/checkHub.js'
export type { HubClients } from '../mirror/hub/clients.js'
export { deployHub } from '../mirror/hub/deployHub.js'
export { type DeployHubLaneParameters, deployHubLane } from '../mirror/hub/deployHubLane.js'
export { type Dispatched, type DispatchHubParameters, dispatchHub } from '../mirror/hub/dispatch.js'
export { DispatchFeeError } from '../mirror/hub/dispatchTerms.js'
export type { HubDraft } from '../mirror/hub/draft.js'
export {
  type FundHubParameters,
  fundHub,
  pauseReactiveLane,
  resumeReactiveLane,
  withdrawHub,
} from '../mirror/hub/fundHub.js'
export { HubIncompleteError } from '../mirror/hub/incomplete.js'
export { type HubPlan, planHub } from '../mirror/hub/planHub.js'
export { readHub } from '../mirror/hub/readHub.js'
export type { Hub, HubFeed } from '../mirror/hub/record.js'
export type { DeployHubParameters } from '../mirror/hub/settings.js'
export type { HubProblem } from '../mirror/hub/status/problem.js'
export type { HubState } from '../mirror/hub/status/state.js'
export { syncHub } from '../mirror/hub/syncHub.js'
export { type ByPayer, fundMirror, pauseMirror, resumeMirror, syncMirror, withdrawMirror } from '../mirror/operate.js'
export { type DeployMirrorParameters, type MirrorPlan, planMirror } from '../mirror/planMirror.js'
export { type Funds, type MirrorState, readMirror } from '../mirror/readMirror.js'
export {
  estimateRunway,
  type MirroredRound,
  type ReadMirrorRoundsParameters,
  readMirrorRounds,
} from '../mirror/recentRounds.js'
export type { AnyMirror, Mirror, MirrorDraft, RelayedMirror } from '../mirror/record.js'
export { NotALaneError, RelayError } from '../mirror/relay/errors.js'
export type { RelayHealth, RelayProblem } from '../mirror/relay/health.js'
export type { DispatchEvent, DispatchOptions } from '../mirror/relay/hub/dispatchSettings.js'
export { type Relay, relayOnce, startRelay } from '../mirror/relay/relay.js'
export type { RelayedHubRound, RelayedRound, RelayParameters } from '../mirror/relay/settings.js'
export { type AgentOptions, type SpendParameters, spend, waitForApproval } from '../payments/account/agent.js'
export { type ReadSpendHistoryParameters, readSpendHistory, type SpendEvent } from '../payments/account/history.js'
export {
  approveSpend,
  cancelSpend,
  deploySpendAccount,
  pauseSpendAccount,
  removeSpendPolicy,
  resumeSpendAccount,
  type SpendPolicyTerms,
  setSpendPolicy,
} from '../payments/account/owner.js'
export { type PaymentSigner, spendAccountSigner } from '../payments/account/signer.js'
export {
  checkSpend,
  readSpendAccount,
  type Spend,
  type SpendAccountState,
  type SpendPolicy,
  type SpendRequest,
  type SpendVerdict,
} from '../payments/account/state.js'
export { ApprovalPendingError, TokenUnusableError } from '../payments/errors.js'
export { deployStopOrder } from '../reactive/actions/deployStopOrder.js'
export type { DeployStopOrderParameters } from '../reactive/actions/planStopOrder.js'
export { cancelStopOrder, withdrawStopOrder } from '../reactive/actions/stopOrder.js'
export { StopOrderIncompleteError } from '../reactive/errors.js'
export { type ChainOverrides, type KnownChain, knownChains, systemContract } from '../values/chains.js'
export { formatDuration } from '../values/duration.js'
export type { Integer } from '../values/integers.js'
export type { Amount, Curvature, Decimal, Duration, Percent } from '../values/parse.js'
export { parseAmount, parseCurvature, parseDuration } from '../values/parse.js'
export { printable } from '../values/text.js'
export type { Time } from '../values/time.js'
export { formatTime } from '../values/time.js'
