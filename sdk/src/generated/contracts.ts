//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// AggregatorProxy
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const aggregatorProxyAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'aggregator',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'description',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'roundId', internalType: 'uint256', type: 'uint256' }],
    name: 'getAnswer',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'id', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'roundId', internalType: 'uint256', type: 'uint256' }],
    name: 'getTimestamp',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestRound',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestRoundData',
    outputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestTimestamp',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'phaseId',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'version',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'current',
        internalType: 'int256',
        type: 'int256',
        indexed: true,
      },
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'updatedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'AnswerUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'startedBy',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'startedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'NewRound',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Biller
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const billerAbi = [
  {
    type: 'function',
    inputs: [{ name: 'payer', internalType: 'address', type: 'address' }],
    name: 'debt',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'payer', internalType: 'address', type: 'address' }],
    name: 'depositTo',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [{ name: 'payer', internalType: 'address', type: 'address' }],
    name: 'reserves',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// ContinuousVRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const continuousVrgdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'targetPrice_', internalType: 'int256', type: 'int256' },
      { name: 'priceDecayPercent_', internalType: 'int256', type: 'int256' },
      { name: 'perTimeUnit_', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decayConstant',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'perTimeUnit',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'priceDecayPercent',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'targetPrice',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'int256', type: 'int256' },
      { name: 'amount', internalType: 'int256', type: 'int256' },
    ],
    name: 'xToY',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'int256', type: 'int256' },
      { name: 'amount', internalType: 'int256', type: 'int256' },
    ],
    name: 'yToX',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// EXPCurves
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const expCurvesAbi = [
  {
    type: 'function',
    inputs: [
      { name: 'currentTimeframe', internalType: 'uint32', type: 'uint32' },
      { name: 'initialTimeframe', internalType: 'uint32', type: 'uint32' },
      { name: 'finalTimeframe', internalType: 'uint32', type: 'uint32' },
      { name: 'curvature', internalType: 'int16', type: 'int16' },
      { name: 'ascending', internalType: 'bool', type: 'bool' },
    ],
    name: 'expcurve',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'pure',
  },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidCurvature' },
  { type: 'error', inputs: [], name: 'EXPCurveInvalidInitialTimeframe' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// FeedMirror
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const feedMirrorAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'origin',
        internalType: 'struct FeedMirror.Origin',
        type: 'tuple',
        components: [
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'aggregator', internalType: 'address', type: 'address' },
          { name: 'phaseId', internalType: 'uint16', type: 'uint16' },
          { name: 'reporter', internalType: 'address', type: 'address' },
        ],
      },
      { name: 'destinationChainId_', internalType: 'uint256', type: 'uint256' },
      { name: 'callbackGasLimit_', internalType: 'uint64', type: 'uint64' },
      { name: 'owner_', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'MIN_CALLBACK_GAS_LIMIT',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'acceptOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'aggregator',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'biller',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'callbackGasLimit',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'feedProxy_', internalType: 'address', type: 'address' }],
    name: 'connect',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'coverDebt',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'destinationChainId',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'feed',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'feedProxy',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'originChainId',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'pause',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'paused',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'pay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'pendingOwner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'phaseId',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'log',
        internalType: 'struct LogRecord',
        type: 'tuple',
        components: [
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'contractAddress', internalType: 'address', type: 'address' },
          { name: 'topic0', internalType: 'uint256', type: 'uint256' },
          { name: 'topic1', internalType: 'uint256', type: 'uint256' },
          { name: 'topic2', internalType: 'uint256', type: 'uint256' },
          { name: 'topic3', internalType: 'uint256', type: 'uint256' },
          { name: 'data', internalType: 'bytes', type: 'bytes' },
          { name: 'blockNumber', internalType: 'uint256', type: 'uint256' },
          { name: 'opCode', internalType: 'uint256', type: 'uint256' },
          { name: 'blockHash', internalType: 'uint256', type: 'uint256' },
          { name: 'txHash', internalType: 'uint256', type: 'uint256' },
          { name: 'logIndex', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    name: 'react',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reporter',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'resume',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'newOwner', internalType: 'address', type: 'address' }],
    name: 'transferOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'withdraw',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'aggregator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'phaseId',
        internalType: 'uint16',
        type: 'uint16',
        indexed: false,
      },
    ],
    name: 'AggregatorChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'feedProxy',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'Connected',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferStarted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferred',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'Paused',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'Unpaused',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Withdrawn',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// FeedProxy
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const feedProxyAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'callbackProxy', internalType: 'address', type: 'address' },
      { name: 'mirror', internalType: 'address', type: 'address' },
      { name: 'owner_', internalType: 'address', type: 'address' },
      { name: 'decimals_', internalType: 'uint8', type: 'uint8' },
      { name: 'description_', internalType: 'string', type: 'string' },
      { name: 'version_', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_CLOCK_SKEW',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'acceptOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'biller',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'coverDebt',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'description',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'roundId', internalType: 'uint256', type: 'uint256' }],
    name: 'getAnswer',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'id', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'roundId', internalType: 'uint256', type: 'uint256' }],
    name: 'getTimestamp',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestRound',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestRoundData',
    outputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestTimestamp',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'pay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'pendingOwner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reactiveSender',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'roundId', internalType: 'uint256', type: 'uint256' }],
    name: 'receivedAt',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'newOwner', internalType: 'address', type: 'address' }],
    name: 'transferOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
      { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
    ],
    name: 'updateFromBridge',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'version',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'withdraw',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'current',
        internalType: 'int256',
        type: 'int256',
        indexed: true,
      },
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'updatedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'AnswerUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'startedBy',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'startedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'NewRound',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferStarted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferred',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'answer',
        internalType: 'int256',
        type: 'int256',
        indexed: false,
      },
      {
        name: 'updatedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RoundBackfilled',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Withdrawn',
  },
  {
    type: 'error',
    inputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
    name: 'AnswerOutOfRange',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientFunds',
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
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'UnauthorizedSender',
  },
  {
    type: 'error',
    inputs: [{ name: 'name', internalType: 'string', type: 'string' }],
    name: 'ZeroArgument',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// FeedReporter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const feedReporterAbi = [
  {
    type: 'function',
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'report',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'aggregator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'roundId',
        internalType: 'uint80',
        type: 'uint80',
        indexed: false,
      },
      {
        name: 'answer',
        internalType: 'int256',
        type: 'int256',
        indexed: false,
      },
      {
        name: 'startedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'updatedAt',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'answeredInRound',
        internalType: 'uint80',
        type: 'uint80',
        indexed: false,
      },
    ],
    name: 'FeedReported',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// GDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const gdaAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'auctionStartTime',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'availableTokens',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'elapsed', internalType: 'uint64', type: 'uint64' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'count', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getGDACost',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'elapsed', internalType: 'uint64', type: 'uint64' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'payment', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getGDACount',
    outputs: [{ name: 'count', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'numTokens', internalType: 'uint256', type: 'uint256' }],
    name: 'purchasePrice',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'numTokens', internalType: 'uint256', type: 'uint256' },
      { name: 'to', internalType: 'address', type: 'address' },
    ],
    name: 'purchaseTokens',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'totalSold',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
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
  { type: 'error', inputs: [], name: 'InsufficientAvailableTokens' },
  { type: 'error', inputs: [], name: 'InsufficientPayment' },
  { type: 'error', inputs: [], name: 'UnableToRefund' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// MultiRateLimited
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const multiRateLimitedAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_RATE_LIMIT_PER_SECOND',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'rate', internalType: 'uint112', type: 'uint112' },
      { name: 'cap', internalType: 'uint112', type: 'uint112' },
    ],
    name: 'addAddress',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'addAddressAsMinter',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'rate', internalType: 'uint112', type: 'uint112' },
      { name: 'cap', internalType: 'uint112', type: 'uint112' },
    ],
    name: 'addAddressAsMinter',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'buffer',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'bufferCap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'bufferStored',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'doPartialAction',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'getBufferCap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'getLastBufferUsedTime',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'getRateLimitPerSecond',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'individualBuffer',
    outputs: [{ name: '', internalType: 'uint112', type: 'uint112' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'individualMaxBufferCap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'individualMaxRateLimitPerSecond',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'lastBufferUsedTime',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'rateLimitPerAddress',
    outputs: [
      { name: 'lastUsedTime', internalType: 'uint32', type: 'uint32' },
      { name: 'cap', internalType: 'uint112', type: 'uint112' },
      { name: 'stored', internalType: 'uint112', type: 'uint112' },
      { name: 'rate', internalType: 'uint112', type: 'uint112' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'rateLimitPerSecond',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'removeAddress',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'newBufferCap', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'setBufferCap',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
      },
    ],
    name: 'setRateLimitPerSecond',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'spendableBy',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'rate', internalType: 'uint112', type: 'uint112' },
      { name: 'cap', internalType: 'uint112', type: 'uint112' },
    ],
    name: 'updateAddress',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'newBufferCap', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'updateMaxBufferCap',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
      },
    ],
    name: 'updateMaxRateLimitPerSecond',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferCapUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amountUsed',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bufferRemaining',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferUsed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'rateLimitedAddress',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
      {
        name: 'amountUsed',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bufferRemaining',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'IndividualBufferUsed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'rateLimitedAddress',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
      {
        name: 'oldRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'IndividualRateLimitPerSecondUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'MultiBufferCapUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldMaxRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newMaxRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'MultiMaxRateLimitPerSecondUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RateLimitPerSecondUpdate',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Payer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const payerAbi = [
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'acceptOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'biller',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'coverDebt',
    outputs: [],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'pay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'pendingOwner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'newOwner', internalType: 'address', type: 'address' }],
    name: 'transferOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'withdraw',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferStarted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'previousOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'newOwner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OwnershipTransferred',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Withdrawn',
  },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientFunds',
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
    inputs: [{ name: 'name', internalType: 'string', type: 'string' }],
    name: 'ZeroArgument',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// RateLimited
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const rateLimitedAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_RATE_LIMIT_PER_SECOND',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'buffer',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'bufferCap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'bufferStored',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'doPartialAction',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'lastBufferUsedTime',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'rateLimitPerSecond',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'newBufferCap', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'setBufferCap',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
      },
    ],
    name: 'setRateLimitPerSecond',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferCapUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amountUsed',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bufferRemaining',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferUsed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RateLimitPerSecondUpdate',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// RateLimitedMidpoint
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const rateLimitedMidpointAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'MAX_RATE_LIMIT_PER_SECOND',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'buffer',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'rateLimit',
    outputs: [
      { name: 'rateLimitPerSecond', internalType: 'uint128', type: 'uint128' },
      { name: 'bufferCap', internalType: 'uint112', type: 'uint112' },
      { name: 'lastBufferUsedTime', internalType: 'uint32', type: 'uint32' },
      { name: 'bufferStored', internalType: 'uint112', type: 'uint112' },
      { name: 'midPoint', internalType: 'uint112', type: 'uint112' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newBufferCap',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferCapUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amountReplenished',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bufferRemaining',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferReplenished',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amountUsed',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bufferRemaining',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BufferUsed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'oldRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newRateLimitPerSecond',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RateLimitPerSecondUpdate',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// VRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const vrgdaAbi = [
  {
    type: 'function',
    inputs: [{ name: 'sold', internalType: 'int256', type: 'int256' }],
    name: 'getTargetSaleTime',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'count', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getVRGDACost',
    outputs: [{ name: 'cost', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
      { name: 'payment', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getVRGDACount',
    outputs: [{ name: 'count', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'timeSinceStart', internalType: 'int256', type: 'int256' },
      { name: 'sold', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getVRGDAPrice',
    outputs: [{ name: 'price', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'targetPrice',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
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
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'VRGDABatchTooLarge',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Bytecode
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const continuousVrgdaBytecode: `0x${string}` =
  '0x6102e0604052348015610010575f5ffd5b506040516130ff3803806130ff83398101604081905261002f91610e59565b61003983826107f6565b8061004384610881565b608081905261005681600160de1b610eac565b60a081905260011b60c052508051602082015160408301516060840151610100526101a0526101805260e05260808101516100bc575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100c1565b6001805f5b610160526101405260ff16610120526040810151602082015160608301516100e99190610ecb565b6100f39190610eac565b6101c0526080516040820151602083015160909290921d915f916101219161011b9190610eac565b5f6108e2565b9050604081901d610133836004610ecb565b61013e906040610ee2565b6101489190610ef5565b61024052608083015161015857505f5b5f6101786c0100000000000000000000000061017384610f1c565b61093b565b61018f906c01000000000000000000000000610f36565b90505f6210000061016051865f01516101a89190610f49565b6101b29190610ef5565b90506101bf604085610ee2565b604383901c1115610379576103496101d8604084610f36565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6103539082610f49565b61036a906c60000000000000000000000000610ef5565b6101e0525f19610220526107b7565b5f61038b6080516101d860201b60201c565b6040870151610505906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b602088015161067f906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6106899190610f49565b6106939190610ef5565b90506107776101d8856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107819083610f49565b610200819052610792908290610f49565b6107a090601560641b610ef5565b6101e052506b800000000000000000000000610220525b5050506102608690525050506102808290526102a08190526107e96107e483670de0b6b3a7640000610f49565b610a62565b6102c05250610f6f915050565b6108256040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b6040518060a001604052806108426101d886610c3860201b60201c565b81526b0de0b6b3a764000000000000602082015260400161086284610c70565b81526001600160801b0360208201525f60409091015290505b92915050565b5f60018212806108995750670de0b6b3a76400008212155b156108bf5760405163710efa9360e11b8152600481018390526024015b60405180910390fd5b61087b6108dd670de0b6b3a76400006108d88582610f49565b610c96565b610d4f565b5f60c05160a05183602086901d0301111561092757602083901d82126109105760016001606f1b0319610920565b6d80000000000000000000000000005b905061087b565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610a4a57610a41858202605f198401610d66565b9250505061087b565b5f19908502016060919091031c600101905092915050565b5f6001821215610a88576040516361bf3d3f60e11b8152600481018390526024016108b6565b610bfd826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f6001821280610c4b57506001609f1b82135b15610c6c576040516362f1fe0360e11b8152600481018390526024016108b6565b5090565b5f6001821215610c6c576040516309ac4ea360e21b8152600481018390526024016108b6565b5f5b82600183901b11610cb55760019190911b90600160a01b01610c98565b8183038383015f808260b885901b81610cd057610cd0610e84565b04905060015b8115610d1d57808281610ceb57610ceb610e84565b048301925083858587850281610d0357610d03610e84565b040281610d1257610d12610e84565b049150600201610cd6565b50610d4282740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610d7b565b9094019695505050505050565b5f61087b670de0b6b3a7640000603084901b610eac565b81811b80821c831461087b57505f1992915050565b5f8080610d888686610e2c565b91509150815f03610dac57838181610da257610da2610e84565b0492505050610e25565b818411610dc357610dc36003851502601118610e48565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610e6b575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610ec657634e487b7160e01b5f52601260045260245ffd5b500490565b808202811582820484141761087b5761087b610e98565b8082018082111561087b5761087b610e98565b8082018281125f831280158216821582161715610f1457610f14610e98565b505092915050565b5f600160ff1b8201610f3057610f30610e98565b505f0390565b8181038181111561087b5761087b610e98565b8181035f831280158383131683831282161715610f6857610f68610e98565b5092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516102a0516102c051611f826110dd5f395f607801525f60b101525f61012501525f60fe01525f818161143c01526114de01525f6104e301525f61069f01525f8181610512015281816105350152610f1c01525f611b4401525f81816104280152818161048801528181610ec10152611bb201525f8181610449015281816104a901528181610ee20152611b9101525f610d4d01525f8181610d7501528181610e0f01528181611c7401528181611cc50152611d6701525f81816106ce01528181610775015281816107f7015261147e01525f8181610226015281816102b8015281816103500152818161075101528181610e6101528181611aa10152611b6b01525f81816107a70152610a6001525f61160101525f61162201525f818161169f0152611af70152611f825ff3fe608060405234801561000f575f5ffd5b506004361061006f575f3560e01c8063ba726e831161004d578063ba726e83146100e6578063dc38679c146100f9578063f74afb1c14610120575f5ffd5b80634ca2d2e8146100735780635e2547d4146100ac578063a885e50d146100d3575b5f5ffd5b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b60405190815260200160405180910390f35b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b61009a6100e1366004611f1f565b610147565b61009a6100f4366004611f1f565b6101c0565b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b5f5f61016485610156866101dc565b61015f866101dc565b61021e565b90505f8112156101b6576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604481018490526064015b60405180910390fd5b90505b9392505050565b5f6101b6846101ce856101dc565b6101d7856101dc565b6102b0565b5f5f82121561021a576040517f63c00169000000000000000000000000000000000000000000000000000000008152600481018390526024016101ad565b5090565b5f61024a83837f00000000000000000000000000000000000000000000000000000000000000006103b6565b5f8061025a86868688015f610412565b92505f1983036102a7576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016101ad565b50509392505050565b5f6102dc835f7f00000000000000000000000000000000000000000000000000000000000000006103b6565b815f036102ea57505f6101b9565b5f80600184016102fb575f19909301925b818117156103215761031861031187848461070b565b8686610e4e565b925050506101b9565b5f5f61032e888888610eb9565b915091508015610346578682039450505050506101b9565b5f610375888403897f000000000000000000000000000000000000000000000000000000000000000003611515565b90505b6020810151815110156103a9576103a48761039b8b8b85604001518d015f610412565b83911015611582565b610378565b5198975050505050505050565b808311806103c5575082810382115b1561040d576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016101ad565b505050565b5f82840361042157505f610703565b5f8261047e7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000088028161047757610477611f48565b04886115fe565b0190505f836104de7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816104d7576104d7611f48565b04896115fe565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156105625761055b60017f000000000000000000000000000000000000000000000000000000000000000084017f000000000000000000000000000000000000000000000000000000000000000084016116c5565b92506106c9565b5f6106598383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c019050738000000000000000000000000000000000000000811115610699576c410000000000000000000000009091019060411c5b6106c5817f0000000000000000000000000000000000000000000000000000000000000000840161190f565b9350505b8585037f00000000000000000000000000000000000000000000000000000000000000000292830192808410156106ff575f1993505b5050505b949350505050565b6107386040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6107428383611a35565b5f821561074f575f610771565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610a4c57610a49856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611a88565b90505b5f8415610cdb57610cd686600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610a42565b610cdd565b5f5b90506040518060a00160405280878152602001868152602001858152602001838310610d095783610d0b565b825b81526020019290925250949350505050565b5f5f5f610d2f86606001518686611be9565b610d3e87608001518787611be9565b91509150610d71865f015183837f0000000000000000000000000000000000000000000000000000000000000000610412565b92507f0000000000000000000000000000000000000000000000000000000000000000600114610db757610db483610daf8860200151858503611c0c565b611c32565b92505b848214610dda57610dd783610dd28860200151888603611c0c565b611c41565b92505b838114610df857610df583610dd28860400151848803611c0c565b92505b8215801590610e0857505f198314155b156102a7577f00000000000000000000000000000000000000000000000000000000000000006001840381610e3f57610e3f611f48565b04600101925050509392505050565b5f5f610e86610e5e868686611c4e565b857f000000000000000000000000000000000000000000000000000000000000000003611515565b90505b602081015181511015610eb057610eab8361039b878785604001518901610d1d565b610e89565b51949350505050565b5f5f5f610f177f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000870281610f1057610f10611f48565b04876115fe565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d03010390508082131561119a57905b6c600000000000000000000000006114346111c46c01000000000000000000000000848603611daa565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0301611462877f00000000000000000000000000000000000000000000000000000000000000008301611a88565b93508584116114795785600193509350505061150d565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c8111806114b3575060e086901c15155b156114c457505f925061150d915050565b6115058887606184901b816114db576114db611f48565b047f0000000000000000000000000000000000000000000000000000000000000000850303611a88565b851493505050505b935093915050565b61153c60405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f815260200183815260200183851161156d578415611566578461156f565b600161156f565b835b8152602001600181525090505b92915050565b801561159457604082015182526115a2565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f818460600151106115c857816115ce565b83606001515b9050826115e457808460200151600101036115e9565b835181015b604085015260011b6060909301929092525050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561169757602083901d8212611680577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611690565b6d80000000000000000000000000005b905061157c565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156117ec576117ca81870260608403611ec0565b92505f1983146117e5576117de8686611daa565b8303610318565b50506101b9565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611904578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611a1d57611a1481860260608403611ec0565b9250505061157c565b5f19908502016060919091031c600101905092915050565b8015801590611a4357508082115b15611a84576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016101ad565b5050565b5f60ff83901d60de84901d14611acc575f8312611ac5577f0000000000000000000000000000000000000000000000000000000000000000611690565b505f61157c565b6d4000000000000000000000000000821315611af4576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611b2857611b28611f48565b05602085901b0190505f811215611b42575f91505061157c565b7f00000000000000000000000000000000000000000000000000000000000000008112611b8f577f0000000000000000000000000000000000000000000000000000000000000000610703565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611be057611be0611f48565b04949350505050565b5f828410611c0457818411611bfe57836101b6565b816101b6565b509092915050565b5f5f5f611c198585611ed5565b90925090505f1980821883151502185b95945050505050565b5f8282188284110282186101b9565b5f5f5f611c198585611ef8565b5f5f5f611c5f866060015186611c32565b611c6d876080015187611c32565b915091505f7f0000000000000000000000000000000000000000000000000000000000000000611ca38860200151888603611c0c565b81611cb057611cb0611f48565b049050808511611d01578660200151611ce9867f0000000000000000000000000000000000000000000000000000000000000000611c0c565b81611cf657611cf6611f48565b0493505050506101b9565b80850394505f611d15885f01518588610eb9565b50905087604001515f1480611d2957508281105b15611d3c578681039450505050506101b9565b611d5486611d4f8a5f015187875f610412565b611f08565b9550611d9e8784038960400151611d8b897f0000000000000000000000000000000000000000000000000000000000000000611c0c565b81611d9857611d98611f48565b04611c41565b98975050505050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611eaf57611a1481860260608403611ec0565b84026060919091031c905092915050565b81811b80821c831461157c57505f1992915050565b8181028281048214831517905f90611eec83151590565b81029150509250929050565b80820182811015905f9082611eec565b5f5f611c29848480820382811115905f9082611eec565b5f5f5f60608486031215611f31575f5ffd5b505081359360208301359350604090920135919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const feedMirrorBytecode: `0x${string}` =
  '0x6101806040527f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f60a0527f9c26f3c5b603b798f018115dc11eac8c54a5893947cb6da7729efff023e6529460c052348015610058575f5ffd5b506040516123dd3803806123dd8339810160408190526100779161045d565b8073888888888888888888888888888888888888888881806001600160a01b0381166100bd57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100c6816103b0565b506001600160a01b038216610107576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b60448201526064016100b4565b506001600160a01b03166080527388888888888888888888888888888888888888883b5f0361014b576040516351448ae760e01b81524660048201526024016100b4565b5083515f0361018e576040516356e4289360e01b815260206004820152600e60248201526d1bdc9a59da5b8b98da185a5b925960921b60448201526064016100b4565b60208401516001600160a01b03166101d7576040516356e4289360e01b815260206004820152600b60248201526a1bdc9a59da5b8b9999595960aa1b60448201526064016100b4565b60408401516001600160a01b0316610226576040516356e4289360e01b815260206004820152601160248201527037b934b3b4b71730b3b3b932b3b0ba37b960791b60448201526064016100b4565b836060015161ffff165f0361026f576040516356e4289360e01b815260206004820152600e60248201526d1bdc9a59da5b8b9c1a185cd9525960921b60448201526064016100b4565b60808401516001600160a01b03166102bc576040516356e4289360e01b815260206004820152600f60248201526e37b934b3b4b7173932b837b93a32b960891b60448201526064016100b4565b825f03610301576040516356e4289360e01b815260206004820152601260248201527119195cdd1a5b985d1a5bdb90da185a5b925960721b60448201526064016100b4565b62057e406001600160401b0383161015610342576040516315ded59f60e01b81526001600160401b038316600482015262057e4060248201526044016100b4565b50825160e05260208301516001600160a01b0390811661010052604084015160028054606087015161ffff16600160a01b026001600160b01b03199091169284169290921791909117905560809093015190921661012052610140526001600160401b031661016052610528565b600180546001600160a01b03191690556103c9816103cc565b50565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b80516001600160a01b0381168114610431575f5ffd5b919050565b805161ffff81168114610431575f5ffd5b80516001600160401b0381168114610431575f5ffd5b5f5f5f5f848603610100811215610472575f5ffd5b60a081121561047f575f5ffd5b5060405160a081016001600160401b03811182821017156104ae57634e487b7160e01b5f52604160045260245ffd5b604052855181526104c16020870161041b565b60208201526104d26040870161041b565b60408201526104e360608701610436565b60608201526104f46080870161041b565b608082015260a0860151909450925061050f60c08601610447565b915061051d60e0860161041b565b905092959194509250565b60805160a05160c05160e05161010051610120516101405161016051611d9d6106405f395f818161029601526117cb01525f8181610460015261177f01525f8181610197015281816108df01528181610f3a01526111d801525f81816103150152818161092d01528181610f88015261125701525f818161020a01528181610797015281816108a401528181610df201528181610eff01528181611106015281816118a60152611a7101525f818161090701528181610f62015261122801525f81816107da01528181610e3501528181611175015281816118e90152611ab301525f81816102e20152818161060201528181610656015281816106e8015281816109dd0152818161101801526110800152611d9d5ff3fe60806040526004361061017b575f3560e01c806379ba5097116100d1578063b3d035821161007c578063ee8f931b11610057578063ee8f931b146104e1578063f2fde38b146104f4578063f3fef3a314610513575f5ffd5b8063b3d0358214610482578063c290d69114610498578063e30c3978146104b7575f5ffd5b80638b22a784116100ac5780638b22a784146103fa5780638da5cb5b14610426578063b07506111461044f575f5ffd5b806379ba5097146103ca5780637a90b990146103de5780638456cb59146103e6575f5ffd5b806324f746971161013157806358303b101161010c57806358303b10146103375780635c975abb1461037c578063715018a6146103b6575f5ffd5b806324f7469714610285578063343befb3146102d157806337a7b7d814610304575f5ffd5b80630ac7f561116101615780630ac7f561146101f95780630d152c2c1461023a578063245a7bfc14610259575f5ffd5b8063010ec44114610186578063046f7da2146101e3575f5ffd5b3661018257005b5f5ffd5b348015610191575f5ffd5b506101b97f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b3480156101ee575f5ffd5b506101f7610532565b005b348015610204575f5ffd5b5061022c7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020016101da565b348015610245575f5ffd5b506101f7610254366004611b53565b61054c565b348015610264575f5ffd5b506002546101b99073ffffffffffffffffffffffffffffffffffffffff1681565b348015610290575f5ffd5b506102b87f000000000000000000000000000000000000000000000000000000000000000081565b60405167ffffffffffffffff90911681526020016101da565b3480156102dc575f5ffd5b506101b97f000000000000000000000000000000000000000000000000000000000000000081565b34801561030f575f5ffd5b506101b97f000000000000000000000000000000000000000000000000000000000000000081565b348015610342575f5ffd5b506002546103699074010000000000000000000000000000000000000000900461ffff1681565b60405161ffff90911681526020016101da565b348015610387575f5ffd5b5060015474010000000000000000000000000000000000000000900460ff1660405190151581526020016101da565b3480156103c1575f5ffd5b506101f7610560565b3480156103d5575f5ffd5b506101f7610571565b6101f76105ea565b3480156103f1575f5ffd5b506101f761070d565b348015610405575f5ffd5b506003546101b99073ffffffffffffffffffffffffffffffffffffffff1681565b348015610431575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff166101b9565b34801561045a575f5ffd5b5061022c7f000000000000000000000000000000000000000000000000000000000000000081565b34801561048d575f5ffd5b506102b862057e4081565b3480156104a3575f5ffd5b506101f76104b2366004611b92565b6109d0565b3480156104c2575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff166101b9565b6101f76104ef366004611bd1565b610a02565b3480156104ff575f5ffd5b506101f761050e366004611bd1565b610b66565b34801561051e575f5ffd5b506101f761052d366004611bea565b610c15565b61053a610cf8565b610542610d4a565b61054a610dc7565b565b610554611000565b61055d816110ad565b50565b610568610cf8565b61054a5f61130f565b600154339073ffffffffffffffffffffffffffffffffffffffff1681146105e1576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b61055d8161130f565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b156106d9576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156106b0573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106d49190611c12565b6106db565b5f5b9050801561055d5761055d7f000000000000000000000000000000000000000000000000000000000000000082611340565b610715610cf8565b60035473ffffffffffffffffffffffffffffffffffffffff16610764576040517ffa51714c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b61076c61143d565b6002546040517f2f8073360000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff90911660248201527f000000000000000000000000000000000000000000000000000000000000000060448201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad606482018190526084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b158015610868575f5ffd5b505af115801561087a573d5f5f3e3d5ffd5b50506040517f2f8073360000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660248301527f000000000000000000000000000000000000000000000000000000000000000060448301527f00000000000000000000000000000000000000000000000000000000000000001660648201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a48201527388888888888888888888888888888888888888889250632f807336915060c4015b5f604051808303815f87803b1580156109b8575f5ffd5b505af11580156109ca573d5f5f3e3d5ffd5b50505050565b6109d8611000565b61055d7f000000000000000000000000000000000000000000000000000000000000000082611340565b610a0a610cf8565b60035473ffffffffffffffffffffffffffffffffffffffff1615610a76576003546040517f8cd80ed300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90911660048201526024016105d8565b73ffffffffffffffffffffffffffffffffffffffff8116610af3576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f6665656450726f7879000000000000000000000000000000000000000000000060448201526064016105d8565b600380547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff83169081179091556040517fe0361c544601bbefba1777c59f9e8e7d6400aa0b4bd8e9f563cd32b3fd4690c8905f90a261055d610dc7565b610b6e610cf8565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610bd05f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610c1d610cf8565b73ffffffffffffffffffffffffffffffffffffffff8216610c9a576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f00000000000000000000000000000000000000000000000000000000000060448201526064016105d8565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610ce291815260200190565b60405180910390a2610cf48282611340565b5050565b5f5473ffffffffffffffffffffffffffffffffffffffff16331461054a576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016105d8565b610d526114ac565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff1690557f5db9ee0a495bf2e6ff9c91a7834c1ba4fdd244a5e8aa4e537bd38aeae4b073aa335b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200160405180910390a1565b6002546040517f5a6aced00000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff90911660248201527f000000000000000000000000000000000000000000000000000000000000000060448201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad606482018190526084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b158015610ec3575f5ffd5b505af1158015610ed5573d5f5f3e3d5ffd5b50506040517f5a6aced00000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660248301527f000000000000000000000000000000000000000000000000000000000000000060448301527f00000000000000000000000000000000000000000000000000000000000000001660648201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a48201527388888888888888888888888888888888888888889250635a6aced0915060c4016109a1565b3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161461054a576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660248201526044016105d8565b6110b5611500565b60035473ffffffffffffffffffffffffffffffffffffffff16611104576040517ffa51714c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b7f00000000000000000000000000000000000000000000000000000000000000008135036112a15760025473ffffffffffffffffffffffffffffffffffffffff166111556040830160208401611bd1565b73ffffffffffffffffffffffffffffffffffffffff1614801561119b57507f00000000000000000000000000000000000000000000000000000000000000008160400135145b80156111b3575067ffffffffffffffff608082013511155b156111c15761055d81611555565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166112086040830160208401611bd1565b73ffffffffffffffffffffffffffffffffffffffff1614801561124e57507f00000000000000000000000000000000000000000000000000000000000000008160400135145b801561129357507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168160600135145b156112a15761055d816115be565b80356112b36040830160208401611bd1565b604080517f243f4b3c000000000000000000000000000000000000000000000000000000008152600481019390935273ffffffffffffffffffffffffffffffffffffffff909116602483015282013560448201526064016105d8565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561055d8161164c565b47811115611383576040517f03eb8b54000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016105d8565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f81146113d9576040519150601f19603f3d011682016040523d82523d5f602084013e6113de565b606091505b5050905080611438576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602481018390526044016105d8565b505050565b611445611500565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff16740100000000000000000000000000000000000000001790557f62e78cea01bee320cd4e420270b5ea74000d11b0c9f74754ebdbfc544b05a258610d9d3390565b60015474010000000000000000000000000000000000000000900460ff1661054a576040517f8dfc202b00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60015474010000000000000000000000000000000000000000900460ff161561054a576040517fd93c066500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60025469ffff00000000000000007401000000000000000000000000000000000000000090910460401b1667ffffffffffffffff608083013516175f61159e60c0840184611c29565b8101906115ab9190611b92565b90506114388284606001358384866116c0565b5f808080806115d060c0870187611c29565b8101906115dd9190611caa565b6002549499509297509095509350915061ffff740100000000000000000000000000000000000000009091048116604087901c909116111561163757611637866080013560408769ffffffffffffffffffff16901c61187b565b61164485858585856116c0565b505050505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6040515f6024820181905269ffffffffffffffffffff8088166044840152606483018790526084830186905260a48301859052831660c48301529060e401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0818403018152918152602080830180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f620e5a810000000000000000000000000000000000000000000000000000000017905281516080810183527f0000000000000000000000000000000000000000000000000000000000000000815260035473ffffffffffffffffffffffffffffffffffffffff169181019190915267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818301526060810183905290517f6407b0c100000000000000000000000000000000000000000000000000000000815291925073888888888888888888888888888888888888888891636407b0c19161184691600401611cf6565b5f604051808303815f87803b15801561185d575f5ffd5b505af115801561186f573d5f5f3e3d5ffd5b50505050505050505050565b6002546040517f2f8073360000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff90911660248201527f000000000000000000000000000000000000000000000000000000000000000060448201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad606482018190526084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b158015611977575f5ffd5b505af1158015611989573d5f5f3e3d5ffd5b5050600280547fffffffffffffffffffff00000000000000000000000000000000000000000000167401000000000000000000000000000000000000000061ffff86169081027fffffffffffffffffffffffff0000000000000000000000000000000000000000169190911773ffffffffffffffffffffffffffffffffffffffff87169081179092556040519081529092507f444e33f1f345020641be2cee70e88b60713b9523e1cacd8e85faf00e59124e4a915060200160405180910390a26040517f5a6aced00000000000000000000000000000000000000000000000000000000081527f0000000000000000000000000000000000000000000000000000000000000000600482015273ffffffffffffffffffffffffffffffffffffffff831660248201527f000000000000000000000000000000000000000000000000000000000000000060448201527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad606482018190526084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b158015611b41575f5ffd5b505af1158015611644573d5f5f3e3d5ffd5b5f60208284031215611b63575f5ffd5b813567ffffffffffffffff811115611b79575f5ffd5b82016101808185031215611b8b575f5ffd5b9392505050565b5f60208284031215611ba2575f5ffd5b5035919050565b803573ffffffffffffffffffffffffffffffffffffffff81168114611bcc575f5ffd5b919050565b5f60208284031215611be1575f5ffd5b611b8b82611ba9565b5f5f60408385031215611bfb575f5ffd5b611c0483611ba9565b946020939093013593505050565b5f60208284031215611c22575f5ffd5b5051919050565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1843603018112611c5c575f5ffd5b83018035915067ffffffffffffffff821115611c76575f5ffd5b602001915036819003821315611c8a575f5ffd5b9250929050565b803569ffffffffffffffffffff81168114611bcc575f5ffd5b5f5f5f5f5f60a08688031215611cbe575f5ffd5b611cc786611c91565b9450602086013593506040860135925060608601359150611cea60808701611c91565b90509295509295909350565b602081528151602082015273ffffffffffffffffffffffffffffffffffffffff602083015116604082015267ffffffffffffffff60408301511660608201525f606083015160808084015280518060a0850152806020830160c086015e5f60c0828601015260c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f830116850101925050509291505056fea164736f6c634300081e000a'

export const feedProxyBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50604051611c9e380380611c9e83398101604081905261002f916101c8565b8585858281806001600160a01b03811661006357604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61006c8161012c565b506001600160a01b0382166100ad576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b604482015260640161005a565b506001600160a01b0390811660805282166100fc576040516356e4289360e01b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b604482015260640161005a565b506001600160a01b031660a0525060ff831660c052600561011d8382610352565b5060e0525061040c9350505050565b600480546001600160a01b031916905561014581610148565b50565b600380546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b80516001600160a01b03811681146101af575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f5f5f5f60c087890312156101dd575f5ffd5b6101e687610199565b95506101f460208801610199565b945061020260408801610199565b9350606087015160ff81168114610217575f5ffd5b60808801519093506001600160401b03811115610232575f5ffd5b8701601f81018913610242575f5ffd5b80516001600160401b0381111561025b5761025b6101b4565b604051601f8201601f19908116603f011681016001600160401b0381118282101715610289576102896101b4565b6040528181528282016020018b10156102a0575f5ffd5b8160208401602083015e5f602083830101528094505050505f60a08801519050809150509295509295509295565b600181811c908216806102e257607f821691505b60208210810361030057634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561034d57805f5260205f20601f840160051c8101602085101561032b5750805b601f840160051c820191505b8181101561034a575f8155600101610337565b50505b505050565b81516001600160401b0381111561036b5761036b6101b4565b61037f8161037984546102ce565b84610306565b6020601f8211600181146103b1575f831561039a5750848201515b5f19600385901b1c1916600184901b17845561034a565b5f84815260208120601f198516915b828110156103e057878501518255602094850194600190920191016103c0565b50848210156103fd57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a05160c05160e0516118276104775f395f61025b01525f61019701525f8181610377015281816105bf015261065501525f81816101e1015281816107cb0152818161081f015281816108b101528181610b7901528181610dd70152610e3f01526118275ff3fe60806040526004361061017b575f3560e01c80638da5cb5b116100d1578063c290d6911161007c578063f3fef3a311610057578063f3fef3a314610509578063fe10649b14610528578063feaf968c1461053d575f5ffd5b8063c290d691146104a1578063e30c3978146104c0578063f2fde38b146104ea575f5ffd5b8063b5ab58dc116100ac578063b5ab58dc146103ef578063b633620c1461040e578063be5de66314610455575f5ffd5b80638da5cb5b1461033c57806395e09b01146103665780639a6fc8f514610399575f5ffd5b8063668a0f021161013157806379ba50971161010c57806379ba50971461030c5780637a90b990146103205780638205bf6a14610328575f5ffd5b8063668a0f021461029e578063715018a6146102d75780637284e416146102eb575f5ffd5b806350d25bcd1161016157806350d25bcd1461022857806354fd4d501461024a578063620e5a811461027d575f5ffd5b8063313ce56714610186578063343befb3146101d0575f5ffd5b3661018257005b5f5ffd5b348015610191575f5ffd5b506101b97f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b3480156101db575f5ffd5b506102037f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101c7565b348015610233575f5ffd5b5061023c610551565b6040519081526020016101c7565b348015610255575f5ffd5b5061023c7f000000000000000000000000000000000000000000000000000000000000000081565b348015610288575f5ffd5b5061029c61029736600461164e565b6105b4565b005b3480156102a9575f5ffd5b505f54760100000000000000000000000000000000000000000000900469ffffffffffffffffffff1661023c565b3480156102e2575f5ffd5b5061029c61069d565b3480156102f6575f5ffd5b506102ff6106b0565b6040516101c791906116a9565b348015610317575f5ffd5b5061029c61073c565b61029c6107b3565b348015610333575f5ffd5b5061023c6108d6565b348015610347575f5ffd5b5060035473ffffffffffffffffffffffffffffffffffffffff16610203565b348015610371575f5ffd5b506102037f000000000000000000000000000000000000000000000000000000000000000081565b3480156103a4575f5ffd5b506103b86103b33660046116fc565b610973565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016101c7565b3480156103fa575f5ffd5b5061023c61040936600461171c565b610b07565b348015610419575f5ffd5b5061023c61042836600461171c565b5f9081526001602052604090205471010000000000000000000000000000000000900464ffffffffff1690565b348015610460575f5ffd5b5061023c61046f36600461171c565b5f90815260016020526040902054760100000000000000000000000000000000000000000000900464ffffffffff1690565b3480156104ac575f5ffd5b5061029c6104bb36600461171c565b610b6c565b3480156104cb575f5ffd5b5060045473ffffffffffffffffffffffffffffffffffffffff16610203565b3480156104f5575f5ffd5b5061029c610504366004611733565b610b9e565b348015610514575f5ffd5b5061029c61052336600461174c565b610c4e565b348015610533575f5ffd5b5061023c610e1081565b348015610548575f5ffd5b506103b8610d31565b5f805471010000000000000000000000000000000000900464ffffffffff161561057e57505f54600b0b90565b5f546105af90760100000000000000000000000000000000000000000000900469ffffffffffffffffffff16610b07565b905090565b856105bd610dbf565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff1614610687576040517f85faaab500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b6106948686868686610e6c565b50505050505050565b6106a5611416565b6106ae5f611469565b565b600580546106bd90611774565b80601f01602080910402602001604051908101604052809291908181526020018280546106e990611774565b80156107345780601f1061070b57610100808354040283529160200191610734565b820191905f5260205f20905b81548152906001019060200180831161071757829003601f168201915b505050505081565b600454339073ffffffffffffffffffffffffffffffffffffffff1681146107a7576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161067e565b6107b081611469565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b156108a2576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa158015610879573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061089d91906117c5565b6108a4565b5f5b905080156107b0576107b07f00000000000000000000000000000000000000000000000000000000000000008261149a565b5f805471010000000000000000000000000000000000900464ffffffffff161561091d575f5471010000000000000000000000000000000000900464ffffffffff16905090565b5f8054760100000000000000000000000000000000000000000000900469ffffffffffffffffffff1681526001602052604090205471010000000000000000000000000000000000900464ffffffffff16905090565b69ffffffffffffffffffff81165f908152600160209081526040808320815160a0810183529054600b81900b82526c01000000000000000000000000810464ffffffffff908116948301949094527101000000000000000000000000000000000081048416928201839052760100000000000000000000000000000000000000000000810490931660608201527b0100000000000000000000000000000000000000000000000000000090920460ff161515608083015282918291829182918203610a78576040517fd7ea227100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff8816600482015260240161067e565b806080015115610ad45769ffffffffffffffffffff8088165f9081526002602090815260409182902080549185015194909201516001909201548a995060179190910b975064ffffffffff938416965092169350169050610afe565b80516020820151604090920151889750600b9190910b955064ffffffffff91821694501691508490505b91939590929450565b5f818152600160205260408120547b01000000000000000000000000000000000000000000000000000000900460ff16610b51575f82815260016020526040902054600b0b610b63565b5f8281526002602052604090205460170b5b60170b92915050565b610b74610dbf565b6107b07f00000000000000000000000000000000000000000000000000000000000000008261149a565b610ba6611416565b6004805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610c0960035473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610c56611416565b73ffffffffffffffffffffffffffffffffffffffff8216610cd3576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f000000000000000000000000000000000000000000000000000000000000604482015260640161067e565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610d1b91815260200190565b60405180910390a2610d2d828261149a565b5050565b5f805469ffffffffffffffffffff76010000000000000000000000000000000000000000000082041691600b82900b9164ffffffffff6c01000000000000000000000000820481169271010000000000000000000000000000000000909204169080828103610db357610da386610973565b9550955095509550955050610db8565b859150505b9091929394565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146106ae576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016602482015260440161067e565b69ffffffffffffffffffff85161580610e83575081155b15610ecf576040517f3b8e5eb100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff861660048201526024810183905260440161067e565b8360170b8414610f0e576040517f741b0e050000000000000000000000000000000000000000000000000000000081526004810185905260240161067e565b42821115610f6e575f610f23610e10426117dc565b905080831115610f69576040517ff3c989fe000000000000000000000000000000000000000000000000000000008152600481018490526024810182905260440161067e565b429250505b42831115610f7a574292505b69ffffffffffffffffffff85165f9081526001602052604081205471010000000000000000000000000000000000900464ffffffffff16900361140f575f84600b0b85141580610fe257508569ffffffffffffffffffff168269ffffffffffffffffffff1614155b9050801561109857604080518082018252601787900b815269ffffffffffffffffffff84811660208084019182528a83165f908152600290915293909320915182547fffffffffffffffff0000000000000000000000000000000000000000000000001677ffffffffffffffffffffffffffffffffffffffffffffffff9091161782559151600190910180547fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000016919092161790555b6040805160a081018252600b87900b815264ffffffffff8087166020808401918252878316848601908152428416606086019081528715156080870190815269ffffffffffffffffffff808f165f818152600190965298852097518854965194519351925115157b01000000000000000000000000000000000000000000000000000000027fffffffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffff9389167601000000000000000000000000000000000000000000009081027fffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffff968b167101000000000000000000000000000000000002969096167fffffffffff00000000000000000000ffffffffffffffffffffffffffffffffff97909a166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009099166bffffffffffffffffffffffff909316929092179790971794909416969096179190911716929092179093559154919091041610156113c557604051806080016040528086600b0b81526020018564ffffffffff168152602001826112555784611257565b5f5b64ffffffffff908116825269ffffffffffffffffffff898116602093840181905284515f8054878701516040808a01516060909a01519096167601000000000000000000000000000000000000000000000275ffffffffffffffffffffffffffffffffffffffffffff99881671010000000000000000000000000000000000029990991670ffffffffffffffffffffffffffffffffff919097166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009092166bffffffffffffffffffffffff90941693909317179190911693909317949094178255518781529092917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271910160405180910390a38569ffffffffffffffffffff16857f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f856040516113b891815260200190565b60405180910390a361140d565b604080518681526020810185905269ffffffffffffffffffff8816917fdc20755e7c43ed85e4cd9de78a09b932b3e6410cbda250210be304a9693f294e910160405180910390a25b505b5050505050565b60035473ffffffffffffffffffffffffffffffffffffffff1633146106ae576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161067e565b600480547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556107b081611597565b478111156114dd576040517f03eb8b540000000000000000000000000000000000000000000000000000000081524760048201526024810182905260440161067e565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f8114611533576040519150601f19603f3d011682016040523d82523d5f602084013e611538565b606091505b5050905080611592576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024810183905260440161067e565b505050565b6003805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b803573ffffffffffffffffffffffffffffffffffffffff81168114611630575f5ffd5b919050565b803569ffffffffffffffffffff81168114611630575f5ffd5b5f5f5f5f5f5f60c08789031215611663575f5ffd5b61166c8761160d565b955061167a60208801611635565b945060408701359350606087013592506080870135915061169d60a08801611635565b90509295509295509295565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f6020828403121561170c575f5ffd5b61171582611635565b9392505050565b5f6020828403121561172c575f5ffd5b5035919050565b5f60208284031215611743575f5ffd5b6117158261160d565b5f5f6040838503121561175d575f5ffd5b6117668361160d565b946020939093013593505050565b600181811c9082168061178857607f821691505b6020821081036117bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b5f602082840312156117d5575f5ffd5b5051919050565b80820180821115611814577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const feedReporterBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506104128061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063e053ea311461002d575b5f5ffd5b61004061003b366004610346565b610042565b005b60408051600481526024810182526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f245a7bfc0000000000000000000000000000000000000000000000000000000017905290515f91829173ffffffffffffffffffffffffffffffffffffffff8516916100bf91610368565b5f60405180830381855afa9150503d805f81146100f7576040519150601f19603f3d011682016040523d82523d5f602084013e6100fc565b606091505b509150915081158061011057508051602014155b15610164576040517f78782cee00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024015b60405180910390fd5b5f81806020019051810190610179919061037e565b90508373ffffffffffffffffffffffffffffffffffffffff1663feaf968c6040518163ffffffff1660e01b815260040160a060405180830381865afa925050508015610200575060408051601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01682019092526101fd918101906103b7565b60015b61024e576040517f863d389100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8516600482015260240161015b565b815f0361029f576040517f863d389100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8a16600482015260240161015b565b6040805169ffffffffffffffffffff8781168252602082018790528183018690526060820185905283166080820152905173ffffffffffffffffffffffffffffffffffffffff88811692908c16917f9c26f3c5b603b798f018115dc11eac8c54a5893947cb6da7729efff023e652949181900360a00190a3505050505050505050565b73ffffffffffffffffffffffffffffffffffffffff81168114610343575f5ffd5b50565b5f60208284031215610356575f5ffd5b813561036181610322565b9392505050565b5f82518060208501845e5f920191825250919050565b5f6020828403121561038e575f5ffd5b815161036181610322565b805169ffffffffffffffffffff811681146103b2575f5ffd5b919050565b5f5f5f5f5f60a086880312156103cb575f5ffd5b6103d486610399565b602087015160408801516060890151929750909550935091506103f960808701610399565b9050929550929590935056fea164736f6c634300081e000a'
