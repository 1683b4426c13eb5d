//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Errors
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const errorsAbi = [
  {
    type: 'error',
    inputs: [{ name: 'feedProxy', internalType: 'address', type: 'address' }],
    name: 'AlreadyConnected',
  },
  {
    type: 'error',
    inputs: [
      { name: 'gasLimit', internalType: 'uint64', type: 'uint64' },
      { name: 'min', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'CallbackGasLimitTooLow',
  },
  { type: 'error', inputs: [], name: 'EnforcedPause' },
  { type: 'error', inputs: [], name: 'ExpectedPause' },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientFunds',
  },
  { type: 'error', inputs: [], name: 'NotConnected' },
  {
    type: 'error',
    inputs: [{ name: 'chainId', internalType: 'uint256', type: 'uint256' }],
    name: 'NotReactiveNetwork',
  },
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
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'TransferFailed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'UnauthorizedCaller',
  },
  {
    type: 'error',
    inputs: [
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'emitter', internalType: 'address', type: 'address' },
      { name: 'topic0', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'UnexpectedLog',
  },
  {
    type: 'error',
    inputs: [{ name: 'name', internalType: 'string', type: 'string' }],
    name: 'ZeroArgument',
  },
  {
    type: 'error',
    inputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
    name: 'AnswerOutOfRange',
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
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'UnauthorizedSender',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'NotAFeedProxy',
  },
  {
    type: 'error',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'NothingToReport',
  },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidCurvature' },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidInitialTimeframe' },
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
    inputs: [
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitPerSecondTooHigh',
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
    inputs: [{ name: 'perTimeUnit', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidPerTimeUnit',
  },
  {
    type: 'error',
    inputs: [{ name: 'targetPrice', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidTargetPrice',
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
    inputs: [
      { name: 'x', internalType: 'int256', type: 'int256' },
      { name: 'max', internalType: 'int256', type: 'int256' },
    ],
    name: 'ExpOverflow',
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
  {
    type: 'error',
    inputs: [{ name: 'maxSellable', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidMaxSellable',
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
      { name: 'switchTime', internalType: 'int256', type: 'int256' },
      { name: 'earliest', internalType: 'int256', type: 'int256' },
      { name: 'latest', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASwitchMismatch',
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
] as const
