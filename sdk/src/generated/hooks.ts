import {
  createUseReadContract,
  createUseWatchContractEvent,
  createUseWriteContract,
  createUseSimulateContract,
} from 'wagmi/codegen'
import type {
  CreateUseReadContractReturnType,
  CreateUseWatchContractEventReturnType,
  CreateUseWriteContractReturnType,
  CreateUseSimulateContractReturnType,
} from 'wagmi/codegen'
import {
  aggregatorProxyAbi,
  assetRegistryAbi,
  checkedFeedAbi,
  continuousVrgdaAbi,
  crossFeedAbi,
  curveVestingWalletAbi,
  curveVestingWalletCliffAbi,
  curveVotesAbi,
  decayingVotesAbi,
  expCurvesAbi,
  exchangeRateFeedAbi,
  fallbackFeedAbi,
  faucetAbi,
  feedHubAbi,
  feedMirrorAbi,
  feedProxyAbi,
  feedReporterAbi,
  gdaAbi,
  halfLifeVotesAbi,
  holderRoyaltyAbi,
  hubFeedAbi,
  hubMirrorAbi,
  hubTriggerAbi,
  hyperlaneReceiverAbi,
  hyperlaneSenderAbi,
  inverseFeedAbi,
  inverseMiddlewareAbi,
  linearPricerAbi,
  logisticPricerAbi,
  logisticToLinearPricerAbi,
  multiRateLimitedAbi,
  oracleMiddlewareAbi,
  pairOracleAbi,
  pythSourceAbi,
  rateLimitedAbi,
  rateLimitedMidpointAbi,
  rateLimitedMinterAbi,
  reactiveReceiverAbi,
  reportTriggerAbi,
  sequencerSentinelAbi,
  spendAccountAbi,
  sqrtPricerAbi,
  stopOrderAbi,
  stopWatcherAbi,
  streamsSourceAbi,
  tokenHolderRoyaltyAbi,
  vrgdaAbi,
  vrgdaSaleAbi,
  volatilityFeeHookAbi,
  volatilityOracleAbi,
  wrappedMiddlewareAbi,
  xerc20Abi,
} from './contracts.js'

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// React
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link aggregatorProxyAbi}__
 */
export const useReadAggregatorProxy: CreateUseReadContractReturnType<
  typeof aggregatorProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof aggregatorProxyAbi>({
  abi: aggregatorProxyAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link aggregatorProxyAbi}__
 */
export const useWatchAggregatorProxyEvent: CreateUseWatchContractEventReturnType<
  typeof aggregatorProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof aggregatorProxyAbi>({
  abi: aggregatorProxyAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link assetRegistryAbi}__
 */
export const useReadAssetRegistry: CreateUseReadContractReturnType<
  typeof assetRegistryAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof assetRegistryAbi>({
  abi: assetRegistryAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link assetRegistryAbi}__
 */
export const useWatchAssetRegistryEvent: CreateUseWatchContractEventReturnType<
  typeof assetRegistryAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof assetRegistryAbi>({
  abi: assetRegistryAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link checkedFeedAbi}__
 */
export const useReadCheckedFeed: CreateUseReadContractReturnType<
  typeof checkedFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof checkedFeedAbi>({
  abi: checkedFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link continuousVrgdaAbi}__
 */
export const useReadContinuousVrgda: CreateUseReadContractReturnType<
  typeof continuousVrgdaAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof continuousVrgdaAbi>({
  abi: continuousVrgdaAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link crossFeedAbi}__
 */
export const useReadCrossFeed: CreateUseReadContractReturnType<
  typeof crossFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof crossFeedAbi>({
  abi: crossFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link curveVestingWalletAbi}__
 */
export const useReadCurveVestingWallet: CreateUseReadContractReturnType<
  typeof curveVestingWalletAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof curveVestingWalletAbi>({
  abi: curveVestingWalletAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link curveVestingWalletAbi}__
 */
export const useWriteCurveVestingWallet: CreateUseWriteContractReturnType<
  typeof curveVestingWalletAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof curveVestingWalletAbi>({
  abi: curveVestingWalletAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link curveVestingWalletAbi}__
 */
export const useSimulateCurveVestingWallet: CreateUseSimulateContractReturnType<
  typeof curveVestingWalletAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof curveVestingWalletAbi>({
  abi: curveVestingWalletAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link curveVestingWalletAbi}__
 */
export const useWatchCurveVestingWalletEvent: CreateUseWatchContractEventReturnType<
  typeof curveVestingWalletAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof curveVestingWalletAbi>({
  abi: curveVestingWalletAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link curveVestingWalletCliffAbi}__
 */
export const useReadCurveVestingWalletCliff: CreateUseReadContractReturnType<
  typeof curveVestingWalletCliffAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof curveVestingWalletCliffAbi>({
  abi: curveVestingWalletCliffAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link curveVestingWalletCliffAbi}__
 */
export const useWriteCurveVestingWalletCliff: CreateUseWriteContractReturnType<
  typeof curveVestingWalletCliffAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof curveVestingWalletCliffAbi>({
  abi: curveVestingWalletCliffAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link curveVestingWalletCliffAbi}__
 */
export const useSimulateCurveVestingWalletCliff: CreateUseSimulateContractReturnType<
  typeof curveVestingWalletCliffAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof curveVestingWalletCliffAbi>({
  abi: curveVestingWalletCliffAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link curveVestingWalletCliffAbi}__
 */
export const useWatchCurveVestingWalletCliffEvent: CreateUseWatchContractEventReturnType<
  typeof curveVestingWalletCliffAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<
  typeof curveVestingWalletCliffAbi
>({ abi: curveVestingWalletCliffAbi })

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link curveVotesAbi}__
 */
export const useReadCurveVotes: CreateUseReadContractReturnType<
  typeof curveVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof curveVotesAbi>({
  abi: curveVotesAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link curveVotesAbi}__
 */
export const useWriteCurveVotes: CreateUseWriteContractReturnType<
  typeof curveVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof curveVotesAbi>({
  abi: curveVotesAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link curveVotesAbi}__
 */
export const useSimulateCurveVotes: CreateUseSimulateContractReturnType<
  typeof curveVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof curveVotesAbi>({
  abi: curveVotesAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link curveVotesAbi}__
 */
export const useWatchCurveVotesEvent: CreateUseWatchContractEventReturnType<
  typeof curveVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof curveVotesAbi>({
  abi: curveVotesAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link decayingVotesAbi}__
 */
export const useReadDecayingVotes: CreateUseReadContractReturnType<
  typeof decayingVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof decayingVotesAbi>({
  abi: decayingVotesAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link decayingVotesAbi}__
 */
export const useWriteDecayingVotes: CreateUseWriteContractReturnType<
  typeof decayingVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof decayingVotesAbi>({
  abi: decayingVotesAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link decayingVotesAbi}__
 */
export const useSimulateDecayingVotes: CreateUseSimulateContractReturnType<
  typeof decayingVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof decayingVotesAbi>({
  abi: decayingVotesAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link decayingVotesAbi}__
 */
export const useWatchDecayingVotesEvent: CreateUseWatchContractEventReturnType<
  typeof decayingVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof decayingVotesAbi>({
  abi: decayingVotesAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link expCurvesAbi}__
 */
export const useReadExpCurves: CreateUseReadContractReturnType<
  typeof expCurvesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof expCurvesAbi>({
  abi: expCurvesAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link exchangeRateFeedAbi}__
 */
export const useReadExchangeRateFeed: CreateUseReadContractReturnType<
  typeof exchangeRateFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof exchangeRateFeedAbi>({
  abi: exchangeRateFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link fallbackFeedAbi}__
 */
export const useReadFallbackFeed: CreateUseReadContractReturnType<
  typeof fallbackFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof fallbackFeedAbi>({
  abi: fallbackFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link faucetAbi}__
 */
export const useReadFaucet: CreateUseReadContractReturnType<
  typeof faucetAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof faucetAbi>({ abi: faucetAbi })

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link faucetAbi}__
 */
export const useWriteFaucet: CreateUseWriteContractReturnType<
  typeof faucetAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof faucetAbi>({ abi: faucetAbi })

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link faucetAbi}__
 */
export const useSimulateFaucet: CreateUseSimulateContractReturnType<
  typeof faucetAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof faucetAbi>({
  abi: faucetAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link faucetAbi}__
 */
export const useWatchFaucetEvent: CreateUseWatchContractEventReturnType<
  typeof faucetAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof faucetAbi>({
  abi: faucetAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link feedHubAbi}__
 */
export const useReadFeedHub: CreateUseReadContractReturnType<
  typeof feedHubAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof feedHubAbi>({ abi: feedHubAbi })

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link feedHubAbi}__
 */
export const useWriteFeedHub: CreateUseWriteContractReturnType<
  typeof feedHubAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof feedHubAbi>({ abi: feedHubAbi })

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link feedHubAbi}__
 */
export const useSimulateFeedHub: CreateUseSimulateContractReturnType<
  typeof feedHubAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof feedHubAbi>({
  abi: feedHubAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link feedHubAbi}__
 */
export const useWatchFeedHubEvent: CreateUseWatchContractEventReturnType<
  typeof feedHubAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof feedHubAbi>({
  abi: feedHubAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link feedMirrorAbi}__
 */
export const useReadFeedMirror: CreateUseReadContractReturnType<
  typeof feedMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof feedMirrorAbi>({
  abi: feedMirrorAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link feedMirrorAbi}__
 */
export const useWriteFeedMirror: CreateUseWriteContractReturnType<
  typeof feedMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof feedMirrorAbi>({
  abi: feedMirrorAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link feedMirrorAbi}__
 */
export const useSimulateFeedMirror: CreateUseSimulateContractReturnType<
  typeof feedMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof feedMirrorAbi>({
  abi: feedMirrorAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link feedMirrorAbi}__
 */
export const useWatchFeedMirrorEvent: CreateUseWatchContractEventReturnType<
  typeof feedMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof feedMirrorAbi>({
  abi: feedMirrorAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link feedProxyAbi}__
 */
export const useReadFeedProxy: CreateUseReadContractReturnType<
  typeof feedProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof feedProxyAbi>({
  abi: feedProxyAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link feedProxyAbi}__
 */
export const useWriteFeedProxy: CreateUseWriteContractReturnType<
  typeof feedProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof feedProxyAbi>({
  abi: feedProxyAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link feedProxyAbi}__
 */
export const useSimulateFeedProxy: CreateUseSimulateContractReturnType<
  typeof feedProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof feedProxyAbi>({
  abi: feedProxyAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link feedProxyAbi}__
 */
export const useWatchFeedProxyEvent: CreateUseWatchContractEventReturnType<
  typeof feedProxyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof feedProxyAbi>({
  abi: feedProxyAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link feedReporterAbi}__
 */
export const useWriteFeedReporter: CreateUseWriteContractReturnType<
  typeof feedReporterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof feedReporterAbi>({
  abi: feedReporterAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link feedReporterAbi}__
 */
export const useSimulateFeedReporter: CreateUseSimulateContractReturnType<
  typeof feedReporterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof feedReporterAbi>({
  abi: feedReporterAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link feedReporterAbi}__
 */
export const useWatchFeedReporterEvent: CreateUseWatchContractEventReturnType<
  typeof feedReporterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof feedReporterAbi>({
  abi: feedReporterAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link gdaAbi}__
 */
export const useReadGda: CreateUseReadContractReturnType<
  typeof gdaAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof gdaAbi>({ abi: gdaAbi })

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link gdaAbi}__
 */
export const useWriteGda: CreateUseWriteContractReturnType<
  typeof gdaAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof gdaAbi>({ abi: gdaAbi })

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link gdaAbi}__
 */
export const useSimulateGda: CreateUseSimulateContractReturnType<
  typeof gdaAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof gdaAbi>({ abi: gdaAbi })

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link halfLifeVotesAbi}__
 */
export const useReadHalfLifeVotes: CreateUseReadContractReturnType<
  typeof halfLifeVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof halfLifeVotesAbi>({
  abi: halfLifeVotesAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link halfLifeVotesAbi}__
 */
export const useWriteHalfLifeVotes: CreateUseWriteContractReturnType<
  typeof halfLifeVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof halfLifeVotesAbi>({
  abi: halfLifeVotesAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link halfLifeVotesAbi}__
 */
export const useSimulateHalfLifeVotes: CreateUseSimulateContractReturnType<
  typeof halfLifeVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof halfLifeVotesAbi>({
  abi: halfLifeVotesAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link halfLifeVotesAbi}__
 */
export const useWatchHalfLifeVotesEvent: CreateUseWatchContractEventReturnType<
  typeof halfLifeVotesAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof halfLifeVotesAbi>({
  abi: halfLifeVotesAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link holderRoyaltyAbi}__
 */
export const useReadHolderRoyalty: CreateUseReadContractReturnType<
  typeof holderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof holderRoyaltyAbi>({
  abi: holderRoyaltyAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link holderRoyaltyAbi}__
 */
export const useWatchHolderRoyaltyEvent: CreateUseWatchContractEventReturnType<
  typeof holderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof holderRoyaltyAbi>({
  abi: holderRoyaltyAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link hubFeedAbi}__
 */
export const useReadHubFeed: CreateUseReadContractReturnType<
  typeof hubFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof hubFeedAbi>({ abi: hubFeedAbi })

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link hubFeedAbi}__
 */
export const useWriteHubFeed: CreateUseWriteContractReturnType<
  typeof hubFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof hubFeedAbi>({ abi: hubFeedAbi })

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link hubFeedAbi}__
 */
export const useSimulateHubFeed: CreateUseSimulateContractReturnType<
  typeof hubFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof hubFeedAbi>({
  abi: hubFeedAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link hubFeedAbi}__
 */
export const useWatchHubFeedEvent: CreateUseWatchContractEventReturnType<
  typeof hubFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof hubFeedAbi>({
  abi: hubFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link hubMirrorAbi}__
 */
export const useReadHubMirror: CreateUseReadContractReturnType<
  typeof hubMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof hubMirrorAbi>({
  abi: hubMirrorAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link hubMirrorAbi}__
 */
export const useWriteHubMirror: CreateUseWriteContractReturnType<
  typeof hubMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof hubMirrorAbi>({
  abi: hubMirrorAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link hubMirrorAbi}__
 */
export const useSimulateHubMirror: CreateUseSimulateContractReturnType<
  typeof hubMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof hubMirrorAbi>({
  abi: hubMirrorAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link hubMirrorAbi}__
 */
export const useWatchHubMirrorEvent: CreateUseWatchContractEventReturnType<
  typeof hubMirrorAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof hubMirrorAbi>({
  abi: hubMirrorAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link hubTriggerAbi}__
 */
export const useReadHubTrigger: CreateUseReadContractReturnType<
  typeof hubTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof hubTriggerAbi>({
  abi: hubTriggerAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link hubTriggerAbi}__
 */
export const useWriteHubTrigger: CreateUseWriteContractReturnType<
  typeof hubTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof hubTriggerAbi>({
  abi: hubTriggerAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link hubTriggerAbi}__
 */
export const useSimulateHubTrigger: CreateUseSimulateContractReturnType<
  typeof hubTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof hubTriggerAbi>({
  abi: hubTriggerAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link hubTriggerAbi}__
 */
export const useWatchHubTriggerEvent: CreateUseWatchContractEventReturnType<
  typeof hubTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof hubTriggerAbi>({
  abi: hubTriggerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link hyperlaneReceiverAbi}__
 */
export const useReadHyperlaneReceiver: CreateUseReadContractReturnType<
  typeof hyperlaneReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof hyperlaneReceiverAbi>({
  abi: hyperlaneReceiverAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link hyperlaneReceiverAbi}__
 */
export const useWriteHyperlaneReceiver: CreateUseWriteContractReturnType<
  typeof hyperlaneReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof hyperlaneReceiverAbi>({
  abi: hyperlaneReceiverAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link hyperlaneReceiverAbi}__
 */
export const useSimulateHyperlaneReceiver: CreateUseSimulateContractReturnType<
  typeof hyperlaneReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof hyperlaneReceiverAbi>({
  abi: hyperlaneReceiverAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link hyperlaneSenderAbi}__
 */
export const useReadHyperlaneSender: CreateUseReadContractReturnType<
  typeof hyperlaneSenderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof hyperlaneSenderAbi>({
  abi: hyperlaneSenderAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link hyperlaneSenderAbi}__
 */
export const useWriteHyperlaneSender: CreateUseWriteContractReturnType<
  typeof hyperlaneSenderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof hyperlaneSenderAbi>({
  abi: hyperlaneSenderAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link hyperlaneSenderAbi}__
 */
export const useSimulateHyperlaneSender: CreateUseSimulateContractReturnType<
  typeof hyperlaneSenderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof hyperlaneSenderAbi>({
  abi: hyperlaneSenderAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link hyperlaneSenderAbi}__
 */
export const useWatchHyperlaneSenderEvent: CreateUseWatchContractEventReturnType<
  typeof hyperlaneSenderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof hyperlaneSenderAbi>({
  abi: hyperlaneSenderAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link inverseFeedAbi}__
 */
export const useReadInverseFeed: CreateUseReadContractReturnType<
  typeof inverseFeedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof inverseFeedAbi>({
  abi: inverseFeedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link inverseMiddlewareAbi}__
 */
export const useReadInverseMiddleware: CreateUseReadContractReturnType<
  typeof inverseMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof inverseMiddlewareAbi>({
  abi: inverseMiddlewareAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link inverseMiddlewareAbi}__
 */
export const useWriteInverseMiddleware: CreateUseWriteContractReturnType<
  typeof inverseMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof inverseMiddlewareAbi>({
  abi: inverseMiddlewareAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link inverseMiddlewareAbi}__
 */
export const useSimulateInverseMiddleware: CreateUseSimulateContractReturnType<
  typeof inverseMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof inverseMiddlewareAbi>({
  abi: inverseMiddlewareAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link inverseMiddlewareAbi}__
 */
export const useWatchInverseMiddlewareEvent: CreateUseWatchContractEventReturnType<
  typeof inverseMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof inverseMiddlewareAbi>({
  abi: inverseMiddlewareAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link linearPricerAbi}__
 */
export const useReadLinearPricer: CreateUseReadContractReturnType<
  typeof linearPricerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof linearPricerAbi>({
  abi: linearPricerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link logisticPricerAbi}__
 */
export const useReadLogisticPricer: CreateUseReadContractReturnType<
  typeof logisticPricerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof logisticPricerAbi>({
  abi: logisticPricerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link logisticToLinearPricerAbi}__
 */
export const useReadLogisticToLinearPricer: CreateUseReadContractReturnType<
  typeof logisticToLinearPricerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof logisticToLinearPricerAbi>({
  abi: logisticToLinearPricerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link multiRateLimitedAbi}__
 */
export const useReadMultiRateLimited: CreateUseReadContractReturnType<
  typeof multiRateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof multiRateLimitedAbi>({
  abi: multiRateLimitedAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link multiRateLimitedAbi}__
 */
export const useWriteMultiRateLimited: CreateUseWriteContractReturnType<
  typeof multiRateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof multiRateLimitedAbi>({
  abi: multiRateLimitedAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link multiRateLimitedAbi}__
 */
export const useSimulateMultiRateLimited: CreateUseSimulateContractReturnType<
  typeof multiRateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof multiRateLimitedAbi>({
  abi: multiRateLimitedAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link multiRateLimitedAbi}__
 */
export const useWatchMultiRateLimitedEvent: CreateUseWatchContractEventReturnType<
  typeof multiRateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof multiRateLimitedAbi>({
  abi: multiRateLimitedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link oracleMiddlewareAbi}__
 */
export const useReadOracleMiddleware: CreateUseReadContractReturnType<
  typeof oracleMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof oracleMiddlewareAbi>({
  abi: oracleMiddlewareAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link oracleMiddlewareAbi}__
 */
export const useWriteOracleMiddleware: CreateUseWriteContractReturnType<
  typeof oracleMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof oracleMiddlewareAbi>({
  abi: oracleMiddlewareAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link oracleMiddlewareAbi}__
 */
export const useSimulateOracleMiddleware: CreateUseSimulateContractReturnType<
  typeof oracleMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof oracleMiddlewareAbi>({
  abi: oracleMiddlewareAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link oracleMiddlewareAbi}__
 */
export const useWatchOracleMiddlewareEvent: CreateUseWatchContractEventReturnType<
  typeof oracleMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof oracleMiddlewareAbi>({
  abi: oracleMiddlewareAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link pairOracleAbi}__
 */
export const useReadPairOracle: CreateUseReadContractReturnType<
  typeof pairOracleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof pairOracleAbi>({
  abi: pairOracleAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link pythSourceAbi}__
 */
export const useReadPythSource: CreateUseReadContractReturnType<
  typeof pythSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof pythSourceAbi>({
  abi: pythSourceAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link pythSourceAbi}__
 */
export const useWritePythSource: CreateUseWriteContractReturnType<
  typeof pythSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof pythSourceAbi>({
  abi: pythSourceAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link pythSourceAbi}__
 */
export const useSimulatePythSource: CreateUseSimulateContractReturnType<
  typeof pythSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof pythSourceAbi>({
  abi: pythSourceAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link rateLimitedAbi}__
 */
export const useReadRateLimited: CreateUseReadContractReturnType<
  typeof rateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof rateLimitedAbi>({
  abi: rateLimitedAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link rateLimitedAbi}__
 */
export const useWriteRateLimited: CreateUseWriteContractReturnType<
  typeof rateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof rateLimitedAbi>({
  abi: rateLimitedAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link rateLimitedAbi}__
 */
export const useSimulateRateLimited: CreateUseSimulateContractReturnType<
  typeof rateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof rateLimitedAbi>({
  abi: rateLimitedAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link rateLimitedAbi}__
 */
export const useWatchRateLimitedEvent: CreateUseWatchContractEventReturnType<
  typeof rateLimitedAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof rateLimitedAbi>({
  abi: rateLimitedAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link rateLimitedMidpointAbi}__
 */
export const useReadRateLimitedMidpoint: CreateUseReadContractReturnType<
  typeof rateLimitedMidpointAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof rateLimitedMidpointAbi>({
  abi: rateLimitedMidpointAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link rateLimitedMidpointAbi}__
 */
export const useWatchRateLimitedMidpointEvent: CreateUseWatchContractEventReturnType<
  typeof rateLimitedMidpointAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof rateLimitedMidpointAbi>({
  abi: rateLimitedMidpointAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link rateLimitedMinterAbi}__
 */
export const useReadRateLimitedMinter: CreateUseReadContractReturnType<
  typeof rateLimitedMinterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof rateLimitedMinterAbi>({
  abi: rateLimitedMinterAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link rateLimitedMinterAbi}__
 */
export const useWriteRateLimitedMinter: CreateUseWriteContractReturnType<
  typeof rateLimitedMinterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof rateLimitedMinterAbi>({
  abi: rateLimitedMinterAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link rateLimitedMinterAbi}__
 */
export const useSimulateRateLimitedMinter: CreateUseSimulateContractReturnType<
  typeof rateLimitedMinterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof rateLimitedMinterAbi>({
  abi: rateLimitedMinterAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link rateLimitedMinterAbi}__
 */
export const useWatchRateLimitedMinterEvent: CreateUseWatchContractEventReturnType<
  typeof rateLimitedMinterAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof rateLimitedMinterAbi>({
  abi: rateLimitedMinterAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link reactiveReceiverAbi}__
 */
export const useReadReactiveReceiver: CreateUseReadContractReturnType<
  typeof reactiveReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof reactiveReceiverAbi>({
  abi: reactiveReceiverAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link reactiveReceiverAbi}__
 */
export const useWriteReactiveReceiver: CreateUseWriteContractReturnType<
  typeof reactiveReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof reactiveReceiverAbi>({
  abi: reactiveReceiverAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link reactiveReceiverAbi}__
 */
export const useSimulateReactiveReceiver: CreateUseSimulateContractReturnType<
  typeof reactiveReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof reactiveReceiverAbi>({
  abi: reactiveReceiverAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link reactiveReceiverAbi}__
 */
export const useWatchReactiveReceiverEvent: CreateUseWatchContractEventReturnType<
  typeof reactiveReceiverAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof reactiveReceiverAbi>({
  abi: reactiveReceiverAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link reportTriggerAbi}__
 */
export const useReadReportTrigger: CreateUseReadContractReturnType<
  typeof reportTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof reportTriggerAbi>({
  abi: reportTriggerAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link reportTriggerAbi}__
 */
export const useWriteReportTrigger: CreateUseWriteContractReturnType<
  typeof reportTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof reportTriggerAbi>({
  abi: reportTriggerAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link reportTriggerAbi}__
 */
export const useSimulateReportTrigger: CreateUseSimulateContractReturnType<
  typeof reportTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof reportTriggerAbi>({
  abi: reportTriggerAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link reportTriggerAbi}__
 */
export const useWatchReportTriggerEvent: CreateUseWatchContractEventReturnType<
  typeof reportTriggerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof reportTriggerAbi>({
  abi: reportTriggerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link sequencerSentinelAbi}__
 */
export const useReadSequencerSentinel: CreateUseReadContractReturnType<
  typeof sequencerSentinelAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof sequencerSentinelAbi>({
  abi: sequencerSentinelAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link spendAccountAbi}__
 */
export const useReadSpendAccount: CreateUseReadContractReturnType<
  typeof spendAccountAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof spendAccountAbi>({
  abi: spendAccountAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link spendAccountAbi}__
 */
export const useWriteSpendAccount: CreateUseWriteContractReturnType<
  typeof spendAccountAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof spendAccountAbi>({
  abi: spendAccountAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link spendAccountAbi}__
 */
export const useSimulateSpendAccount: CreateUseSimulateContractReturnType<
  typeof spendAccountAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof spendAccountAbi>({
  abi: spendAccountAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link spendAccountAbi}__
 */
export const useWatchSpendAccountEvent: CreateUseWatchContractEventReturnType<
  typeof spendAccountAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof spendAccountAbi>({
  abi: spendAccountAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link sqrtPricerAbi}__
 */
export const useReadSqrtPricer: CreateUseReadContractReturnType<
  typeof sqrtPricerAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof sqrtPricerAbi>({
  abi: sqrtPricerAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link stopOrderAbi}__
 */
export const useReadStopOrder: CreateUseReadContractReturnType<
  typeof stopOrderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof stopOrderAbi>({
  abi: stopOrderAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link stopOrderAbi}__
 */
export const useWriteStopOrder: CreateUseWriteContractReturnType<
  typeof stopOrderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof stopOrderAbi>({
  abi: stopOrderAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link stopOrderAbi}__
 */
export const useSimulateStopOrder: CreateUseSimulateContractReturnType<
  typeof stopOrderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof stopOrderAbi>({
  abi: stopOrderAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link stopOrderAbi}__
 */
export const useWatchStopOrderEvent: CreateUseWatchContractEventReturnType<
  typeof stopOrderAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof stopOrderAbi>({
  abi: stopOrderAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link stopWatcherAbi}__
 */
export const useReadStopWatcher: CreateUseReadContractReturnType<
  typeof stopWatcherAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof stopWatcherAbi>({
  abi: stopWatcherAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link stopWatcherAbi}__
 */
export const useWriteStopWatcher: CreateUseWriteContractReturnType<
  typeof stopWatcherAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof stopWatcherAbi>({
  abi: stopWatcherAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link stopWatcherAbi}__
 */
export const useSimulateStopWatcher: CreateUseSimulateContractReturnType<
  typeof stopWatcherAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof stopWatcherAbi>({
  abi: stopWatcherAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link stopWatcherAbi}__
 */
export const useWatchStopWatcherEvent: CreateUseWatchContractEventReturnType<
  typeof stopWatcherAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof stopWatcherAbi>({
  abi: stopWatcherAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link streamsSourceAbi}__
 */
export const useReadStreamsSource: CreateUseReadContractReturnType<
  typeof streamsSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof streamsSourceAbi>({
  abi: streamsSourceAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link streamsSourceAbi}__
 */
export const useWriteStreamsSource: CreateUseWriteContractReturnType<
  typeof streamsSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof streamsSourceAbi>({
  abi: streamsSourceAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link streamsSourceAbi}__
 */
export const useSimulateStreamsSource: CreateUseSimulateContractReturnType<
  typeof streamsSourceAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof streamsSourceAbi>({
  abi: streamsSourceAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link tokenHolderRoyaltyAbi}__
 */
export const useReadTokenHolderRoyalty: CreateUseReadContractReturnType<
  typeof tokenHolderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof tokenHolderRoyaltyAbi>({
  abi: tokenHolderRoyaltyAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link tokenHolderRoyaltyAbi}__
 */
export const useWriteTokenHolderRoyalty: CreateUseWriteContractReturnType<
  typeof tokenHolderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof tokenHolderRoyaltyAbi>({
  abi: tokenHolderRoyaltyAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link tokenHolderRoyaltyAbi}__
 */
export const useSimulateTokenHolderRoyalty: CreateUseSimulateContractReturnType<
  typeof tokenHolderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof tokenHolderRoyaltyAbi>({
  abi: tokenHolderRoyaltyAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link tokenHolderRoyaltyAbi}__
 */
export const useWatchTokenHolderRoyaltyEvent: CreateUseWatchContractEventReturnType<
  typeof tokenHolderRoyaltyAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof tokenHolderRoyaltyAbi>({
  abi: tokenHolderRoyaltyAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link vrgdaAbi}__
 */
export const useReadVrgda: CreateUseReadContractReturnType<
  typeof vrgdaAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof vrgdaAbi>({ abi: vrgdaAbi })

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link vrgdaSaleAbi}__
 */
export const useReadVrgdaSale: CreateUseReadContractReturnType<
  typeof vrgdaSaleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof vrgdaSaleAbi>({
  abi: vrgdaSaleAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link vrgdaSaleAbi}__
 */
export const useWriteVrgdaSale: CreateUseWriteContractReturnType<
  typeof vrgdaSaleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof vrgdaSaleAbi>({
  abi: vrgdaSaleAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link vrgdaSaleAbi}__
 */
export const useSimulateVrgdaSale: CreateUseSimulateContractReturnType<
  typeof vrgdaSaleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof vrgdaSaleAbi>({
  abi: vrgdaSaleAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link vrgdaSaleAbi}__
 */
export const useWatchVrgdaSaleEvent: CreateUseWatchContractEventReturnType<
  typeof vrgdaSaleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof vrgdaSaleAbi>({
  abi: vrgdaSaleAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link volatilityFeeHookAbi}__
 */
export const useReadVolatilityFeeHook: CreateUseReadContractReturnType<
  typeof volatilityFeeHookAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof volatilityFeeHookAbi>({
  abi: volatilityFeeHookAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link volatilityFeeHookAbi}__
 */
export const useWriteVolatilityFeeHook: CreateUseWriteContractReturnType<
  typeof volatilityFeeHookAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof volatilityFeeHookAbi>({
  abi: volatilityFeeHookAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link volatilityFeeHookAbi}__
 */
export const useSimulateVolatilityFeeHook: CreateUseSimulateContractReturnType<
  typeof volatilityFeeHookAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof volatilityFeeHookAbi>({
  abi: volatilityFeeHookAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link volatilityFeeHookAbi}__
 */
export const useWatchVolatilityFeeHookEvent: CreateUseWatchContractEventReturnType<
  typeof volatilityFeeHookAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof volatilityFeeHookAbi>({
  abi: volatilityFeeHookAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link volatilityOracleAbi}__
 */
export const useReadVolatilityOracle: CreateUseReadContractReturnType<
  typeof volatilityOracleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof volatilityOracleAbi>({
  abi: volatilityOracleAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link volatilityOracleAbi}__
 */
export const useWriteVolatilityOracle: CreateUseWriteContractReturnType<
  typeof volatilityOracleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof volatilityOracleAbi>({
  abi: volatilityOracleAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link volatilityOracleAbi}__
 */
export const useSimulateVolatilityOracle: CreateUseSimulateContractReturnType<
  typeof volatilityOracleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof volatilityOracleAbi>({
  abi: volatilityOracleAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link volatilityOracleAbi}__
 */
export const useWatchVolatilityOracleEvent: CreateUseWatchContractEventReturnType<
  typeof volatilityOracleAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof volatilityOracleAbi>({
  abi: volatilityOracleAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link wrappedMiddlewareAbi}__
 */
export const useReadWrappedMiddleware: CreateUseReadContractReturnType<
  typeof wrappedMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof wrappedMiddlewareAbi>({
  abi: wrappedMiddlewareAbi,
})

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link wrappedMiddlewareAbi}__
 */
export const useWriteWrappedMiddleware: CreateUseWriteContractReturnType<
  typeof wrappedMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof wrappedMiddlewareAbi>({
  abi: wrappedMiddlewareAbi,
})

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link wrappedMiddlewareAbi}__
 */
export const useSimulateWrappedMiddleware: CreateUseSimulateContractReturnType<
  typeof wrappedMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof wrappedMiddlewareAbi>({
  abi: wrappedMiddlewareAbi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link wrappedMiddlewareAbi}__
 */
export const useWatchWrappedMiddlewareEvent: CreateUseWatchContractEventReturnType<
  typeof wrappedMiddlewareAbi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof wrappedMiddlewareAbi>({
  abi: wrappedMiddlewareAbi,
})

/**
 * Wraps __{@link useReadContract}__ with `abi` set to __{@link xerc20Abi}__
 */
export const useReadXerc20: CreateUseReadContractReturnType<
  typeof xerc20Abi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseReadContract<typeof xerc20Abi>({ abi: xerc20Abi })

/**
 * Wraps __{@link useWriteContract}__ with `abi` set to __{@link xerc20Abi}__
 */
export const useWriteXerc20: CreateUseWriteContractReturnType<
  typeof xerc20Abi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWriteContract<typeof xerc20Abi>({ abi: xerc20Abi })

/**
 * Wraps __{@link useSimulateContract}__ with `abi` set to __{@link xerc20Abi}__
 */
export const useSimulateXerc20: CreateUseSimulateContractReturnType<
  typeof xerc20Abi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseSimulateContract<typeof xerc20Abi>({
  abi: xerc20Abi,
})

/**
 * Wraps __{@link useWatchContractEvent}__ with `abi` set to __{@link xerc20Abi}__
 */
export const useWatchXerc20Event: CreateUseWatchContractEventReturnType<
  typeof xerc20Abi,
  undefined,
  undefined
> = /*#__PURE__*/ createUseWatchContractEvent<typeof xerc20Abi>({
  abi: xerc20Abi,
})
