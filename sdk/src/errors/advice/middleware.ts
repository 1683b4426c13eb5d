import type { Advice, RevertName } from '../revert.js'

export const middlewareAdvice: Advice<
  | Extract<RevertName, `OracleMiddleware${string}`>
  | 'AccessForbidden'
  | 'BadVerification'
  | 'DigestInactive'
  | 'ExpiredReport'
  | 'InactiveFeed'
  | 'IncorrectSignatureCount'
  | 'InsufficientFee'
  | 'InvalidUpdateData'
  | 'InvalidUpdateDataSource'
  | 'InvalidWormholeVaa'
  | 'PriceFeedNotFoundWithinRange'
  | 'SourceInvalidTerm'
  | 'VerifierNotFound'
> = {
  AccessForbidden: () => "The source is not on the verifier's list. Ask Chainlink to add its address.",
  BadVerification: () =>
    "The report is not signed by the stream's signers. Pass the payload exactly as it was fetched.",
  DigestInactive: ([stream]) =>
    `The verifier has no signers configured for stream ${stream}. Check the stream's id and network.`,
  ExpiredReport: () => 'The report has expired. Fetch another.',
  InactiveFeed: ([stream]) => `Chainlink has switched stream ${stream} off. Use another source.`,
  IncorrectSignatureCount: ([count, expected]) =>
    `The payload has ${count} signatures, and the stream needs ${expected}. Pass it exactly as it was fetched.`,
  InsufficientFee: () => "Pyth's fee has risen. Ask validationCost again.",
  InvalidUpdateData: () => 'Pyth cannot read the update. Pass the bytes of one update.',
  InvalidUpdateDataSource: () =>
    'The update is from another Pyth network. Fetch it from the one that serves this chain.',
  InvalidWormholeVaa: () =>
    "The update is not signed by the guardians that Pyth's contract knows. Fetch it from the network that serves this chain.",
  OracleMiddlewareConfValueTooHigh: () => 'The price is too uncertain to use. Wait for another.',
  OracleMiddlewareDataStreamInvalidTimestamp: () =>
    "The report has expired, or is for another time. Fetch the latest, or the one for the action's time plus the validation delay.",
  OracleMiddlewareFeeSafeguard: ([fee]) => `The provider asks for ${fee} wei, which is above the source's maxFee.`,
  OracleMiddlewareIncorrectFee: () => 'Send exactly validationCost.',
  OracleMiddlewareInvalidReportVersion: () => 'Pass a full Data Streams payload with a report of version 3.',
  OracleMiddlewareInvalidRoundId: () =>
    "The deadline has passed, so a round hint is due now: the feed's first round after it. Call prepareValidation again.",
  OracleMiddlewareInvalidSource: ([source]) =>
    `${source} is not a PriceSource. Deploy one, such as with deployPythSource.`,
  OracleMiddlewareInvalidStreamId: () => "The report is another stream's. Fetch one for the source's streamId.",
  OracleMiddlewarePriceTooOld: ([time]) =>
    `${time === 0n ? 'There is no on-chain price' : `The newest on-chain price is from ${time}`}. Pass a signed update.`,
  OracleMiddlewarePriceTooRecent: ([time]) => `The time ${time} is still to come.`,
  OracleMiddlewareSettingOutOfRange: ([value, min, max]) => `This setting must be from ${min} to ${max}, not ${value}.`,
  OracleMiddlewareUpdateRequired: () => 'This action needs a signed update now. Pass one as the data.',
  OracleMiddlewareWrongAskPrice: ([ask]) => `The report's ask, ${ask}, is below its price.`,
  OracleMiddlewareWrongBidPrice: ([bid]) => `The report's bid, ${bid}, is not positive, or is above its price.`,
  OracleMiddlewareWrongPrice: ([price]) => `The source's price, ${price}, is not positive, or is out of bounds.`,
  PriceFeedNotFoundWithinRange: () =>
    "The update is for another feed or time. Fetch the latest, or the first from the action's time plus the validation delay.",
  SourceInvalidTerm: ([field]) => `The source's ${field} is unusable. Check it against the provider's list.`,
  VerifierNotFound: () => "The report is another network's. Fetch it from the one that serves this chain.",
}
