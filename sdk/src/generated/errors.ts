//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Errors
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const errorsAbi = [
  {
    type: 'error',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'quantity', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuctionCostOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'floor', internalType: 'uint256', type: 'uint256' },
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuctionInvalidBounds',
  },
  {
    type: 'error',
    inputs: [{ name: 'price', internalType: 'int256', type: 'int256' }],
    name: 'AuctionInvalidPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'rate', internalType: 'int256', type: 'int256' }],
    name: 'AuctionInvalidRate',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'quantity', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AuctionTooManySold',
  },
  {
    type: 'error',
    inputs: [{ name: 'x', internalType: 'int256', type: 'int256' }],
    name: 'LnUndefined',
  },
  {
    type: 'error',
    inputs: [
      { name: 'priceDecayPercent', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDAInvalidDecay',
  },
  {
    type: 'error',
    inputs: [{ name: 'amount', internalType: 'int256', type: 'int256' }],
    name: 'VRGDANegativeAmount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'gasLimit', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'CallbackGasLimitTooLow',
  },
  {
    type: 'error',
    inputs: [{ name: 'chainId', internalType: 'uint256', type: 'uint256' }],
    name: 'CallbackToReactive',
  },
  {
    type: 'error',
    inputs: [{ name: 'blocks', internalType: 'uint256', type: 'uint256' }],
    name: 'CronInvalidInterval',
  },
  { type: 'error', inputs: [], name: 'EnforcedPause' },
  { type: 'error', inputs: [], name: 'ExpectedPause' },
  {
    type: 'error',
    inputs: [
      { name: 'deviationBps', internalType: 'uint16', type: 'uint16' },
      { name: 'heartbeat', internalType: 'uint32', type: 'uint32' },
    ],
    name: 'FilterInvalidTerms',
  },
  { type: 'error', inputs: [], name: 'MirrorHasNoWatchdog' },
  { type: 'error', inputs: [], name: 'MirrorNotConnected' },
  {
    type: 'error',
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'OwnableInvalidOwner',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'OwnableUnauthorizedAccount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PayerBalanceTooLow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'PayerCallerNotBiller',
  },
  { type: 'error', inputs: [], name: 'PayerNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'PayerTransferFailed',
  },
  {
    type: 'error',
    inputs: [{ name: 'recipient', internalType: 'address', type: 'address' }],
    name: 'ReactiveAlreadyConnected',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'ReactiveInvalidTerm',
  },
  {
    type: 'error',
    inputs: [
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'emitter', internalType: 'address', type: 'address' },
      { name: 'topic0', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ReactiveLogUnexpected',
  },
  {
    type: 'error',
    inputs: [{ name: 'chainId', internalType: 'uint256', type: 'uint256' }],
    name: 'ReactiveWrongChain',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'CallbackSenderUnauthorized',
  },
  {
    type: 'error',
    inputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
    name: 'RoundAnswerOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'latestAllowed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RoundFromFuture',
  },
  {
    type: 'error',
    inputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RoundIncomplete',
  },
  {
    type: 'error',
    inputs: [{ name: 'roundId', internalType: 'uint80', type: 'uint80' }],
    name: 'RoundNotFound',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedNotAProxy',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'ReportUnavailable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'guardian', internalType: 'address', type: 'address' },
    ],
    name: 'HubCallerNotGuardian',
  },
  {
    type: 'error',
    inputs: [{ name: 'readyAt', internalType: 'uint256', type: 'uint256' }],
    name: 'HubChangeTooEarly',
  },
  {
    type: 'error',
    inputs: [
      { name: 'delay', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'HubDelayOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'originFeed', internalType: 'address', type: 'address' },
      { name: 'feed', internalType: 'address', type: 'address' },
    ],
    name: 'HubFeedExists',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'HubInvalidTerm',
  },
  {
    type: 'error',
    inputs: [{ name: 'lane', internalType: 'address', type: 'address' }],
    name: 'HubLaneInvalid',
  },
  {
    type: 'error',
    inputs: [{ name: 'lane', internalType: 'address', type: 'address' }],
    name: 'HubLaneNotLive',
  },
  {
    type: 'error',
    inputs: [{ name: 'lane', internalType: 'address', type: 'address' }],
    name: 'HubLaneUnknown',
  },
  { type: 'error', inputs: [], name: 'HubNeedsLanes' },
  { type: 'error', inputs: [], name: 'HubNoChangePending' },
  {
    type: 'error',
    inputs: [
      { name: 'quorum', internalType: 'uint256', type: 'uint256' },
      { name: 'lanes', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'HubQuorumOutOfRange',
  },
  { type: 'error', inputs: [], name: 'HubFeedCallerNotHub' },
  {
    type: 'error',
    inputs: [
      { name: 'capacity', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'LimitCapacityTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'limit', internalType: 'Limit', type: 'uint256' }],
    name: 'LimitNotPacked',
  },
  {
    type: 'error',
    inputs: [
      { name: 'period', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'LimitPeriodOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'refill', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'LimitRefillTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'MirrorFeedUnknown',
  },
  {
    type: 'error',
    inputs: [{ name: 'max', internalType: 'uint256', type: 'uint256' }],
    name: 'MirrorFull',
  },
  {
    type: 'error',
    inputs: [
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
      { name: 'available', internalType: 'uint256', type: 'uint256' },
      { name: 'waitSeconds', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitHit',
  },
  {
    type: 'error',
    inputs: [
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
      { name: 'most', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitNeverMet',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'mailbox', internalType: 'address', type: 'address' },
    ],
    name: 'HubCallerNotMailbox',
  },
  {
    type: 'error',
    inputs: [
      { name: 'domain', internalType: 'uint32', type: 'uint32' },
      { name: 'from', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'HubMessageForeign',
  },
  {
    type: 'error',
    inputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AssetEtherRejected',
  },
  {
    type: 'error',
    inputs: [{ name: 'receiver', internalType: 'address', type: 'address' }],
    name: 'AssetInvalidReceiver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'paid', internalType: 'uint256', type: 'uint256' },
      { name: 'fee', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'HubFeeTooLow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'HubFeedCountOutOfRange',
  },
  { type: 'error', inputs: [], name: 'HubNothingToDispatch' },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'seller', internalType: 'address', type: 'address' },
    ],
    name: 'StopCallerNotSeller',
  },
  {
    type: 'error',
    inputs: [
      { name: 'reserve0', internalType: 'uint256', type: 'uint256' },
      { name: 'reserve1', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'StopNotReached',
  },
  {
    type: 'error',
    inputs: [
      { name: 'status', internalType: 'enum StopOrder.Status', type: 'uint8' },
    ],
    name: 'StopOrderClosed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amountOut', internalType: 'uint256', type: 'uint256' },
      { name: 'minOut', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'StopOutputTooLow',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
  },
  {
    type: 'error',
    inputs: [
      { name: 'curvature', internalType: 'int256', type: 'int256' },
      { name: 'max', internalType: 'int256', type: 'int256' },
    ],
    name: 'CurveCurvatureOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'time', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'CurveTimeTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'CurveValueTooLarge',
  },
  { type: 'error', inputs: [], name: 'FailedCall' },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  { type: 'error', inputs: [], name: 'VestingNeedsBeneficiary' },
  {
    type: 'error',
    inputs: [
      { name: 'cliffSeconds', internalType: 'uint64', type: 'uint64' },
      { name: 'durationSeconds', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'InvalidCliffDuration',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  { type: 'error', inputs: [], name: 'AccessControlBadConfirmation' },
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'neededRole', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'AccessControlUnauthorizedAccount',
  },
  { type: 'error', inputs: [], name: 'CheckpointUnorderedInsertion' },
  {
    type: 'error',
    inputs: [
      { name: 'timepoint', internalType: 'uint256', type: 'uint256' },
      { name: 'clock', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'ERC5805FutureLookup',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VotesAmountOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'expiry', internalType: 'uint256', type: 'uint256' }],
    name: 'VotesExpiredSignature',
  },
  { type: 'error', inputs: [], name: 'VotesNotTransferable' },
  {
    type: 'error',
    inputs: [
      { name: 'step', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'duration', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VotesStepOutOfRange',
  },
  { type: 'error', inputs: [], name: 'VotesZeroAddress' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DecayAmountTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'scale', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'DecayScaleOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AssetDecimalsUnusable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'numerator', internalType: 'uint256', type: 'uint256' },
      { name: 'denominator', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ERC2981InvalidDefaultRoyalty',
  },
  {
    type: 'error',
    inputs: [{ name: 'receiver', internalType: 'address', type: 'address' }],
    name: 'ERC2981InvalidDefaultRoyaltyReceiver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'numerator', internalType: 'uint256', type: 'uint256' },
      { name: 'denominator', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ERC2981InvalidTokenRoyalty',
  },
  {
    type: 'error',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'receiver', internalType: 'address', type: 'address' },
    ],
    name: 'ERC2981InvalidTokenRoyaltyReceiver',
  },
  {
    type: 'error',
    inputs: [
      { name: 'maxDiscountBps', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RoyaltyDiscountTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'dripAmount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FaucetEmpty',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'operator', internalType: 'address', type: 'address' },
    ],
    name: 'FaucetNotOperator',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'FaucetTakesNoEther',
  },
  { type: 'error', inputs: [], name: 'FaucetZeroDrip' },
  { type: 'error', inputs: [], name: 'WithdrawalNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WithdrawalTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AddressEmptyCode',
  },
  { type: 'error', inputs: [], name: 'MinterNeedsAdmin' },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'MinterTokenDidNotMint',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'MinterTokenNotMintable',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'RateLimitAddressExists',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'RateLimitAddressUnknown',
  },
  {
    type: 'error',
    inputs: [
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitCapTooHigh',
  },
  {
    type: 'error',
    inputs: [
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitPerSecondTooHigh',
  },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    name: 'SpendAlreadyReserved',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SpendBalanceTooLow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'validBefore', internalType: 'uint256', type: 'uint256' },
      { name: 'earliest', internalType: 'uint256', type: 'uint256' },
      { name: 'latest', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SpendExpiryOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'length', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SpendMemoTooLong',
  },
  { type: 'error', inputs: [], name: 'SpendNoPermit2' },
  {
    type: 'error',
    inputs: [
      { name: 'agent', internalType: 'address', type: 'address' },
      { name: 'token', internalType: 'address', type: 'address' },
    ],
    name: 'SpendNoPolicy',
  },
  {
    type: 'error',
    inputs: [{ name: 'nonce', internalType: 'bytes32', type: 'bytes32' }],
    name: 'SpendNonceTaken',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'maxPayment', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SpendOverCap',
  },
  {
    type: 'error',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'SpendPayeeNotAllowed',
  },
  {
    type: 'error',
    inputs: [{ name: 'max', internalType: 'uint256', type: 'uint256' }],
    name: 'SpendQueueFull',
  },
  {
    type: 'error',
    inputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    name: 'SpendRequestMismatch',
  },
  {
    type: 'error',
    inputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    name: 'SpendRequestNotApproved',
  },
  {
    type: 'error',
    inputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    name: 'SpendRequestNotOpen',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SpendTooManyPayees',
  },
  { type: 'error', inputs: [], name: 'SpendZeroAgent' },
  {
    type: 'error',
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
  },
  {
    type: 'error',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'received', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AssetTransferShort',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'owner', internalType: 'address', type: 'address' },
    ],
    name: 'ERC721IncorrectOwner',
  },
  {
    type: 'error',
    inputs: [
      { name: 'operator', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ERC721InsufficientApproval',
  },
  {
    type: 'error',
    inputs: [{ name: 'approver', internalType: 'address', type: 'address' }],
    name: 'ERC721InvalidApprover',
  },
  {
    type: 'error',
    inputs: [{ name: 'operator', internalType: 'address', type: 'address' }],
    name: 'ERC721InvalidOperator',
  },
  {
    type: 'error',
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'ERC721InvalidOwner',
  },
  {
    type: 'error',
    inputs: [{ name: 'receiver', internalType: 'address', type: 'address' }],
    name: 'ERC721InvalidReceiver',
  },
  {
    type: 'error',
    inputs: [{ name: 'sender', internalType: 'address', type: 'address' }],
    name: 'ERC721InvalidSender',
  },
  {
    type: 'error',
    inputs: [{ name: 'tokenId', internalType: 'uint256', type: 'uint256' }],
    name: 'ERC721NonexistentToken',
  },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
    ],
    name: 'FeedAnswerUnusable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedFromFuture',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedIncomplete',
  },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'wad', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedOutOfBounds',
  },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'age', internalType: 'uint256', type: 'uint256' },
      { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedStale',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedUnavailable',
  },
  {
    type: 'error',
    inputs: [{ name: 'dollars', internalType: 'uint256', type: 'uint256' }],
    name: 'SaleCostOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'cost', internalType: 'uint256', type: 'uint256' },
      { name: 'maxCost', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SaleCostTooHigh',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SaleCountOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'deadline', internalType: 'uint256', type: 'uint256' }],
    name: 'SaleDeadlinePassed',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'SaleInvalidTerm',
  },
  {
    type: 'error',
    inputs: [{ name: 'start', internalType: 'uint256', type: 'uint256' }],
    name: 'SaleNotStarted',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'left', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SaleSoldOut',
  },
  {
    type: 'error',
    inputs: [{ name: 'currency', internalType: 'address', type: 'address' }],
    name: 'SaleTakesNoEther',
  },
  {
    type: 'error',
    inputs: [
      { name: 'cost', internalType: 'uint256', type: 'uint256' },
      { name: 'sent', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SaleUnderpaid',
  },
  { type: 'error', inputs: [], name: 'ECDSAInvalidSignature' },
  {
    type: 'error',
    inputs: [{ name: 'length', internalType: 'uint256', type: 'uint256' }],
    name: 'ECDSAInvalidSignatureLength',
  },
  {
    type: 'error',
    inputs: [{ name: 's', internalType: 'bytes32', type: 'bytes32' }],
    name: 'ECDSAInvalidSignatureS',
  },
  {
    type: 'error',
    inputs: [
      { name: 'spender', internalType: 'address', type: 'address' },
      { name: 'allowance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ERC20InsufficientAllowance',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ERC20InsufficientBalance',
  },
  {
    type: 'error',
    inputs: [{ name: 'approver', internalType: 'address', type: 'address' }],
    name: 'ERC20InvalidApprover',
  },
  {
    type: 'error',
    inputs: [{ name: 'receiver', internalType: 'address', type: 'address' }],
    name: 'ERC20InvalidReceiver',
  },
  {
    type: 'error',
    inputs: [{ name: 'sender', internalType: 'address', type: 'address' }],
    name: 'ERC20InvalidSender',
  },
  {
    type: 'error',
    inputs: [{ name: 'spender', internalType: 'address', type: 'address' }],
    name: 'ERC20InvalidSpender',
  },
  {
    type: 'error',
    inputs: [{ name: 'deadline', internalType: 'uint256', type: 'uint256' }],
    name: 'ERC2612ExpiredSignature',
  },
  {
    type: 'error',
    inputs: [
      { name: 'signer', internalType: 'address', type: 'address' },
      { name: 'owner', internalType: 'address', type: 'address' },
    ],
    name: 'ERC2612InvalidSigner',
  },
  { type: 'error', inputs: [], name: 'IXERC20_LimitsTooHigh' },
  { type: 'error', inputs: [], name: 'IXERC20_NotHighEnoughLimits' },
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'currentNonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidAccountNonce',
  },
  {
    type: 'error',
    inputs: [{ name: 'lockbox', internalType: 'address', type: 'address' }],
    name: 'XERC20LockboxAlreadySet',
  },
  {
    type: 'error',
    inputs: [{ name: 'lockbox', internalType: 'address', type: 'address' }],
    name: 'XERC20LockboxNotAContract',
  },
  {
    type: 'error',
    inputs: [{ name: 'answer', internalType: 'uint256', type: 'uint256' }],
    name: 'AdapterAnswerOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'decimals', internalType: 'uint256', type: 'uint256' }],
    name: 'AdapterDecimalsTooMany',
  },
  { type: 'error', inputs: [], name: 'AdapterHasNoHistory' },
  {
    type: 'error',
    inputs: [
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedBoundsEmpty',
  },
  {
    type: 'error',
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'SequencerDown',
  },
  {
    type: 'error',
    inputs: [
      { name: 'source', internalType: 'address', type: 'address' },
      { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
      { name: 'isFlags', internalType: 'bool', type: 'bool' },
    ],
    name: 'SequencerInvalidTerms',
  },
  {
    type: 'error',
    inputs: [
      { name: 'source', internalType: 'address', type: 'address' },
      { name: 'upAt', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SequencerRecovering',
  },
  {
    type: 'error',
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'RateUnusable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'primary', internalType: 'uint256', type: 'uint256' },
      { name: 'backup', internalType: 'uint256', type: 'uint256' },
      { name: 'maxDeviationBps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedsDisagree',
  },
  {
    type: 'error',
    inputs: [{ name: 'asset', internalType: 'address', type: 'address' }],
    name: 'RegistryAssetRepeated',
  },
  {
    type: 'error',
    inputs: [{ name: 'asset', internalType: 'address', type: 'address' }],
    name: 'RegistryAssetUnknown',
  },
  {
    type: 'error',
    inputs: [
      { name: 'asset', internalType: 'address', type: 'address' },
      { name: 'wad', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RegistryPriceTooSmall',
  },
  {
    type: 'error',
    inputs: [{ name: 'unit', internalType: 'uint256', type: 'uint256' }],
    name: 'RegistryUnitOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'baseAmount', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleQuoteOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'base', internalType: 'address', type: 'address' },
      { name: 'quote', internalType: 'address', type: 'address' },
    ],
    name: 'OracleUnsupportedPair',
  },
  {
    type: 'error',
    inputs: [
      { name: 'base', internalType: 'address', type: 'address' },
      { name: 'quote', internalType: 'address', type: 'address' },
    ],
    name: 'OracleUntrustedData',
  },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'size', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedHistoryTooShort',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedIgnoresRoundIds',
  },
  { type: 'error', inputs: [], name: 'OracleMiddlewareConfValueTooHigh' },
  { type: 'error', inputs: [], name: 'OracleMiddlewareIncorrectFee' },
  { type: 'error', inputs: [], name: 'OracleMiddlewareInvalidRoundId' },
  {
    type: 'error',
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'OracleMiddlewareInvalidSource',
  },
  {
    type: 'error',
    inputs: [{ name: 'timestamp', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleMiddlewarePriceTooOld',
  },
  {
    type: 'error',
    inputs: [{ name: 'timestamp', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleMiddlewarePriceTooRecent',
  },
  {
    type: 'error',
    inputs: [
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'OracleMiddlewareSettingOutOfRange',
  },
  { type: 'error', inputs: [], name: 'OracleMiddlewareUpdateRequired' },
  {
    type: 'error',
    inputs: [{ name: 'price', internalType: 'int256', type: 'int256' }],
    name: 'OracleMiddlewareWrongPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'fee', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleMiddlewareFeeSafeguard',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'SourceInvalidTerm',
  },
  {
    type: 'error',
    inputs: [],
    name: 'OracleMiddlewareDataStreamInvalidTimestamp',
  },
  { type: 'error', inputs: [], name: 'OracleMiddlewareInvalidReportVersion' },
  { type: 'error', inputs: [], name: 'OracleMiddlewareInvalidStreamId' },
  {
    type: 'error',
    inputs: [{ name: 'ask', internalType: 'int256', type: 'int256' }],
    name: 'OracleMiddlewareWrongAskPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'bid', internalType: 'int256', type: 'int256' }],
    name: 'OracleMiddlewareWrongBidPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'hook', internalType: 'address', type: 'address' }],
    name: 'HookAddressInvalid',
  },
  {
    type: 'error',
    inputs: [{ name: 'caller', internalType: 'address', type: 'address' }],
    name: 'HookCallerNotPoolManager',
  },
  {
    type: 'error',
    inputs: [{ name: 'fee', internalType: 'uint24', type: 'uint24' }],
    name: 'HookFeeNotDynamic',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'HookInvalidTerm',
  },
  {
    type: 'error',
    inputs: [{ name: 'poolId', internalType: 'bytes32', type: 'bytes32' }],
    name: 'HookPoolUnknown',
  },
  {
    type: 'error',
    inputs: [{ name: 'roundId', internalType: 'uint80', type: 'uint80' }],
    name: 'VolatilityBehind',
  },
  { type: 'error', inputs: [], name: 'VolatilityPriceZero' },
  {
    type: 'error',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
    ],
    name: 'VolatilityStartUnusable',
  },
  {
    type: 'error',
    inputs: [{ name: 'readyAt', internalType: 'uint256', type: 'uint256' }],
    name: 'VolatilityWarmingUp',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDABatchTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'sold', internalType: 'int256', type: 'int256' }],
    name: 'VRGDANegativeSold',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDAPriceOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDASoldTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'maxSellable', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidMaxSellable',
  },
  {
    type: 'error',
    inputs: [
      { name: 'timeScale', internalType: 'int256', type: 'int256' },
      { name: 'min', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDAInvalidTimeScale',
  },
  {
    type: 'error',
    inputs: [
      { name: 'token', internalType: 'uint256', type: 'uint256' },
      { name: 'maxSellable', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASoldOut',
  },
  {
    type: 'error',
    inputs: [
      { name: 'soldBySwitch', internalType: 'int256', type: 'int256' },
      { name: 'limit', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDAInvalidSoldBySwitch',
  },
  {
    type: 'error',
    inputs: [
      { name: 'switchTime', internalType: 'int256', type: 'int256' },
      { name: 'earliest', internalType: 'int256', type: 'int256' },
      { name: 'latest', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASwitchMismatch',
  },
  {
    type: 'error',
    inputs: [{ name: 'firstUnit', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidFirstUnit',
  },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidCurvature' },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidInitialTimeframe' },
  { type: 'error', inputs: [], name: 'InsufficientAvailableTokens' },
  { type: 'error', inputs: [], name: 'InsufficientPayment' },
  { type: 'error', inputs: [], name: 'UnableToRefund' },
  {
    type: 'error',
    inputs: [
      { name: 'x', internalType: 'int256', type: 'int256' },
      { name: 'max', internalType: 'int256', type: 'int256' },
    ],
    name: 'ExpOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'principal', internalType: 'uint256', type: 'uint256' },
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'period', internalType: 'uint256', type: 'uint256' },
      { name: 'elapsed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InterestOverflow',
  },
  {
    type: 'error',
    inputs: [
      { name: 'principal', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InterestPrincipalTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InterestRateTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'time', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InterestTimeOutOfRange',
  },
  {
    type: 'error',
    inputs: [{ name: 'decayConstant', internalType: 'int256', type: 'int256' }],
    name: 'GDAInvalidDecay',
  },
  {
    type: 'error',
    inputs: [{ name: 'scaleFactor', internalType: 'int256', type: 'int256' }],
    name: 'GDAInvalidScaleFactor',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDACountTooLarge',
  },
  {
    type: 'error',
    inputs: [{ name: 'perTimeUnit', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidPerTimeUnit',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFee', internalType: 'uint256', type: 'uint256' },
      { name: 'maxFee', internalType: 'uint256', type: 'uint256' },
      { name: 'time', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDAScaleOverflow',
  },
  { type: 'error', inputs: [], name: 'VRGDAZeroDuration' },
  {
    type: 'error',
    inputs: [
      { name: 'minFee', internalType: 'uint256', type: 'uint256' },
      { name: 'maxFee', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDAZeroFee',
  },
  { type: 'error', inputs: [], name: 'InsufficientFee' },
  { type: 'error', inputs: [], name: 'InvalidUpdateData' },
  { type: 'error', inputs: [], name: 'InvalidUpdateDataSource' },
  { type: 'error', inputs: [], name: 'InvalidWormholeVaa' },
  { type: 'error', inputs: [], name: 'PriceFeedNotFoundWithinRange' },
  { type: 'error', inputs: [], name: 'ExpiredReport' },
  { type: 'error', inputs: [], name: 'AccessForbidden' },
  { type: 'error', inputs: [], name: 'BadVerification' },
  {
    type: 'error',
    inputs: [
      { name: 'feedId', internalType: 'bytes32', type: 'bytes32' },
      { name: 'configDigest', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'DigestInactive',
  },
  {
    type: 'error',
    inputs: [{ name: 'feedId', internalType: 'bytes32', type: 'bytes32' }],
    name: 'InactiveFeed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'expected', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'IncorrectSignatureCount',
  },
  {
    type: 'error',
    inputs: [
      { name: 'configDigest', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'VerifierNotFound',
  },
  {
    type: 'error',
    inputs: [
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ClaimBatchTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'maxFee', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'ClaimFeeTooLarge',
  },
  {
    type: 'error',
    inputs: [
      { name: 'minFee', internalType: 'uint256', type: 'uint256' },
      { name: 'fee', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VrgdaClaimFeeBelowMin',
  },
  {
    type: 'error',
    inputs: [
      { name: 'start', internalType: 'uint256', type: 'uint256' },
      { name: 'end', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'CurveEndsBeforeStart',
  },
  {
    type: 'error',
    inputs: [
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'last', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'CurveValueNeverReached',
  },
] as const
