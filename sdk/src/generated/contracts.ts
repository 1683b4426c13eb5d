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
    inputs: [{ name: 'phase', internalType: 'uint16', type: 'uint16' }],
    name: 'phaseAggregators',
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
    inputs: [],
    name: '_extraGas',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: '_maxChargeGas',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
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
          {
            name: 'route',
            internalType: 'struct Route',
            type: 'tuple',
            components: [
              { name: 'chainId', internalType: 'uint256', type: 'uint256' },
              { name: 'gasReserve', internalType: 'uint32', type: 'uint32' },
              { name: 'gasLimit', internalType: 'uint64', type: 'uint64' },
            ],
          },
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'aggregator', internalType: 'address', type: 'address' },
          { name: 'phaseId', internalType: 'uint16', type: 'uint16' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'reporter', internalType: 'address', type: 'address' },
        ],
      },
      {
        name: 'destination',
        internalType: 'struct Route',
        type: 'tuple',
        components: [
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'gasReserve', internalType: 'uint32', type: 'uint32' },
          { name: 'gasLimit', internalType: 'uint64', type: 'uint64' },
        ],
      },
      {
        name: 'filter',
        internalType: 'struct RoundFilter.Filter',
        type: 'tuple',
        components: [
          { name: 'deviationBps', internalType: 'uint16', type: 'uint16' },
          { name: 'heartbeat', internalType: 'uint32', type: 'uint32' },
        ],
      },
      {
        name: 'watch',
        internalType: 'struct Watchdog.Watch',
        type: 'tuple',
        components: [
          { name: 'tick', internalType: 'uint16', type: 'uint16' },
          { name: 'maxSilence', internalType: 'uint32', type: 'uint32' },
          { name: 'interval', internalType: 'uint32', type: 'uint32' },
        ],
      },
      { name: 'owner_', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'REPORT_GAS',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'UPDATE_GAS',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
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
    inputs: [
      { name: 'feedProxy_', internalType: 'address', type: 'address' },
      { name: 'reportTrigger_', internalType: 'address', type: 'address' },
    ],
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
    name: 'cronTopic',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
    name: 'filterDeviationBps',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'filterHeartbeat',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxSilence',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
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
    name: 'reportGasLimit',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reportInterval',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reportTrigger',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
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
      {
        name: 'reportTrigger',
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
    inputs: [{ name: 'recipient', internalType: 'address', type: 'address' }],
    name: 'AlreadyConnected',
  },
  {
    type: 'error',
    inputs: [
      { name: 'gasLimit', internalType: 'uint256', type: 'uint256' },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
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
  {
    type: 'error',
    inputs: [{ name: 'blocks', internalType: 'uint256', type: 'uint256' }],
    name: 'InvalidCronInterval',
  },
  {
    type: 'error',
    inputs: [
      { name: 'deviationBps', internalType: 'uint16', type: 'uint16' },
      { name: 'heartbeat', internalType: 'uint32', type: 'uint32' },
    ],
    name: 'InvalidFilter',
  },
  { type: 'error', inputs: [], name: 'NoWatchdog' },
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
    stateMutability: 'payable',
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
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      {
        name: 'report',
        internalType: 'struct Report',
        type: 'tuple',
        components: [
          { name: 'roundId', internalType: 'uint80', type: 'uint80' },
          { name: 'answer', internalType: 'int256', type: 'int256' },
          { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
          { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
          { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
          { name: 'reportedAt', internalType: 'uint40', type: 'uint40' },
          { name: 'isLatest', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
    name: 'reportFromBridge',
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
      {
        name: 'roundId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'previousAnswer',
        internalType: 'int256',
        type: 'int256',
        indexed: false,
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
    name: 'RoundCorrected',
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
    type: 'function',
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address' },
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
    ],
    name: 'reportRound',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'feed', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'emitter',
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
      {
        name: 'decimals',
        internalType: 'uint8',
        type: 'uint8',
        indexed: false,
      },
      {
        name: 'report',
        internalType: 'struct Report',
        type: 'tuple',
        components: [
          { name: 'roundId', internalType: 'uint80', type: 'uint80' },
          { name: 'answer', internalType: 'int256', type: 'int256' },
          { name: 'startedAt', internalType: 'uint256', type: 'uint256' },
          { name: 'updatedAt', internalType: 'uint256', type: 'uint256' },
          { name: 'answeredInRound', internalType: 'uint80', type: 'uint80' },
          { name: 'reportedAt', internalType: 'uint40', type: 'uint40' },
          { name: 'isLatest', internalType: 'bool', type: 'bool' },
        ],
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
// ReportTrigger
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const reportTriggerAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'callbackProxy', internalType: 'address', type: 'address' },
      { name: 'mirror', internalType: 'address', type: 'address' },
      { name: 'owner_', internalType: 'address', type: 'address' },
      {
        name: 'reporter_',
        internalType: 'contract FeedReporter',
        type: 'address',
      },
      { name: 'feed_', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'payable',
  },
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
    name: 'feed',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reporter',
    outputs: [
      { name: '', internalType: 'contract FeedReporter', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'sender', internalType: 'address', type: 'address' }],
    name: 'requestReport',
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
// StopOrder
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const stopOrderAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'callbackProxy', internalType: 'address', type: 'address' },
      { name: 'watcher', internalType: 'address', type: 'address' },
      {
        name: 'stop_',
        internalType: 'struct Stop',
        type: 'tuple',
        components: [
          { name: 'pair', internalType: 'address', type: 'address' },
          { name: 'sellsToken0', internalType: 'bool', type: 'bool' },
          { name: 'amountIn', internalType: 'uint112', type: 'uint112' },
          { name: 'stopValue', internalType: 'uint112', type: 'uint112' },
        ],
      },
      { name: 'minOut_', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'payable',
  },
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
    name: 'cancel',
    outputs: [],
    stateMutability: 'nonpayable',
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
    inputs: [{ name: 'sender', internalType: 'address', type: 'address' }],
    name: 'execute',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'minOut',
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
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'seller',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'status',
    outputs: [
      { name: '', internalType: 'enum StopOrder.Status', type: 'uint8' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'stop',
    outputs: [
      { name: 'pair', internalType: 'address', type: 'address' },
      { name: 'sellsToken0', internalType: 'bool', type: 'bool' },
      { name: 'amountIn', internalType: 'uint112', type: 'uint112' },
      { name: 'stopValue', internalType: 'uint112', type: 'uint112' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'tokenIn',
    outputs: [{ name: '', internalType: 'contract IERC20', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'tokenOut',
    outputs: [{ name: '', internalType: 'contract IERC20', type: 'address' }],
    stateMutability: 'view',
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
        name: 'status',
        internalType: 'enum StopOrder.Status',
        type: 'uint8',
        indexed: false,
      },
    ],
    name: 'Closed',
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
        name: 'amountIn',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'amountOut',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Sold',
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
    inputs: [
      { name: 'caller', internalType: 'address', type: 'address' },
      { name: 'seller', internalType: 'address', type: 'address' },
    ],
    name: 'NotSeller',
  },
  {
    type: 'error',
    inputs: [
      { name: 'status', internalType: 'enum StopOrder.Status', type: 'uint8' },
    ],
    name: 'OrderClosed',
  },
  {
    type: 'error',
    inputs: [
      { name: 'amountOut', internalType: 'uint256', type: 'uint256' },
      { name: 'minOut', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'OutputTooLow',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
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
// StopWatcher
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const stopWatcherAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'route',
        internalType: 'struct Route',
        type: 'tuple',
        components: [
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'gasReserve', internalType: 'uint32', type: 'uint32' },
          { name: 'gasLimit', internalType: 'uint64', type: 'uint64' },
        ],
      },
      {
        name: 'stop_',
        internalType: 'struct Stop',
        type: 'tuple',
        components: [
          { name: 'pair', internalType: 'address', type: 'address' },
          { name: 'sellsToken0', internalType: 'bool', type: 'bool' },
          { name: 'amountIn', internalType: 'uint112', type: 'uint112' },
          { name: 'stopValue', internalType: 'uint112', type: 'uint112' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'RETRY_AFTER',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'SALE_GAS',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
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
    name: 'callbackGasLimit',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'chainId',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'order_', internalType: 'address', type: 'address' }],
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
    name: 'order',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    name: 'stop',
    outputs: [
      { name: 'pair', internalType: 'address', type: 'address' },
      { name: 'sellsToken0', internalType: 'bool', type: 'bool' },
      { name: 'amountIn', internalType: 'uint112', type: 'uint112' },
      { name: 'stopValue', internalType: 'uint112', type: 'uint112' },
    ],
    stateMutability: 'view',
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
    inputs: [],
    name: 'watching',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
    inputs: [{ name: 'recipient', internalType: 'address', type: 'address' }],
    name: 'AlreadyConnected',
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
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientFunds',
  },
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
  '0x6102606040527f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f610140527f4121bb362a0bddc11e36409b5e09de25f98d647147aee85bb4f23632fd8b03906101605234801561005a575f5ffd5b5060405161328e38038061328e8339810160408190526100799161090b565b81838273888888888888888888888888888888888888888881806001600160a01b0381166100c157604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100ca816104c2565b506001600160a01b03821661010b576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b60448201526064016100b8565b506001600160a01b03166080527388888888888888888888888888888888888888883b5f0361014f576040516351448ae760e01b81524660048201526024016100b8565b50612710815f015161ffff16118061017a57506020810151815161ffff161563ffffffff9091161514155b156101b1578051602082015160405163fbdd676760e01b815261ffff909216600483015263ffffffff1660248201526044016100b8565b805161ffff90811660a05260209091015163ffffffff1660c05281515f91161515806101e65750602082015163ffffffff1615155b806101fa5750604082015163ffffffff1615155b90508080156102115750604082015163ffffffff16155b15610250576040516356e4289360e01b815260206004820152600e60248201526d1dd85d18da0b9a5b9d195c9d985b60921b60448201526064016100b8565b8061025b575f61026a565b815161026a9061ffff166104de565b60e05250602081015163ffffffff9081166101005260409091015116610120528451515f036102dc576040516356e4289360e01b815260206004820152601460248201527f6f726967696e2e726f7574652e636861696e496400000000000000000000000060448201526064016100b8565b60208501516001600160a01b0316610325576040516356e4289360e01b815260206004820152600b60248201526a1bdc9a59da5b8b9999595960aa1b60448201526064016100b8565b60408501516001600160a01b0316610374576040516356e4289360e01b815260206004820152601160248201527037b934b3b4b71730b3b3b932b3b0ba37b960791b60448201526064016100b8565b846060015161ffff165f036103bd576040516356e4289360e01b815260206004820152600e60248201526d1bdc9a59da5b8b9c1a185cd9525960921b60448201526064016100b8565b60a08501516001600160a01b031661040a576040516356e4289360e01b815260206004820152600f60248201526e37b934b3b4b7173932b837b93a32b960891b60448201526064016100b8565b8451516101805260208501516001600160a01b039081166101a052604086015160048054606089015161ffff16600160a01b026001600160b01b031990911692841692909217919091179055608086015160ff166101c05260a0860151166101e05283516102005261047f8462014c086105e8565b6001600160401b03166102205260e051156104a85784516104a390620186a06105e8565b6104aa565b5f5b6001600160401b03166102405250610a299350505050565b600180546001600160a01b03191690556104db8161071f565b50565b5f8160010361050e57507ff02d6ea5c22a71cffe930a4523fcb4f129be6c804db50e4202fb4e0b07ccb514919050565b81600a0361053d57507f04463f7c1651e6b9774d7f85c85bb94654e3c46ca79b0c16fb16d4183307b687919050565b8160640361056c57507fb49937fb8970e19fd46d48f7e3fb00d659deac0347f79cd7cb542f0fc1503c70919050565b816103e80361059c57507fe20b31294d84c3661ddc8f423abb9c70310d0cf172aa2714ead78029b325e3f4919050565b81612710036105cc57507fd214e1d84db704ed42d37f538ea9bf71e44ba28bc1cc088b2f5deca654677a56919050565b604051630d48058960e21b8152600481018390526024016100b8565b81515f90810361062b576040516356e4289360e01b815260206004820152600d60248201526c1c9bdd5d194b98da185a5b9259609a1b60448201526064016100b8565b826020015163ffffffff165f03610678576040516356e4289360e01b815260206004820152601060248201526f726f7574652e6761735265736572766560801b60448201526064016100b8565b5f8263ffffffff1661d6d8856020015163ffffffff1661069891906109ff565b6106a291906109ff565b905083604001516001600160401b03165f036106cb576106c3816002610a12565b915050610719565b8084604001516001600160401b0316101561071157604080850151905163258d51f760e21b81526001600160401b039091166004820152602481018290526044016100b8565b505060408201515b92915050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b604051606081016001600160401b038111828210171561079c57634e487b7160e01b5f52604160045260245ffd5b60405290565b60405160c081016001600160401b038111828210171561079c57634e487b7160e01b5f52604160045260245ffd5b805163ffffffff811681146107e3575f5ffd5b919050565b5f606082840312156107f8575f5ffd5b61080061076e565b905081518152610812602083016107d0565b602082015260408201516001600160401b0381168114610830575f5ffd5b604082015292915050565b80516001600160a01b03811681146107e3575f5ffd5b805161ffff811681146107e3575f5ffd5b5f60408284031215610872575f5ffd5b604080519081016001600160401b03811182821017156108a057634e487b7160e01b5f52604160045260245ffd5b6040529050806108af83610851565b81526108bd602084016107d0565b60208201525092915050565b5f606082840312156108d9575f5ffd5b6108e161076e565b90506108ec82610851565b81526108fa602083016107d0565b6020820152610830604083016107d0565b5f5f5f5f5f858703610220811215610921575f5ffd5b61010081121561092f575f5ffd5b506109386107a2565b61094288886107e8565b81526109506060880161083b565b60208201526109616080880161083b565b604082015261097260a08801610851565b606082015260c087015160ff8116811461098a575f5ffd5b608082015261099b60e0880161083b565b60a082015294506109b08761010088016107e8565b93506109c0876101608801610862565b92506109d0876101a088016108c9565b91506109df610200870161083b565b90509295509295909350565b634e487b7160e01b5f52601160045260245ffd5b80820180821115610719576107196109eb565b8082028115828204841417610719576107196109eb565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161022051610240516126d6610bb85f395f81816106f30152611a4d01525f81816103270152611e9b01525f81816105e70152611e5e01525f81816101fa01528181610dcf015261103e01525f81816103b901528181611798015261182101525f818161043101528181610e1101526110b001525f818161026001528181610dae01528181610f93015281816113a70152611a0e01525f8181610df0015261108101525f8181610fe801526113d201525f818161059801526121d301525f81816102c00152818161212a015261217401525f818161066c01528181610816015281816108b301528181610e4001528181610e6f015281816111200152611b5a01525f81816103860152611d9b01525f818161046401528181611d1301528181611fd9015261229501525f81816103fe01528181610a1201528181610a6601528181610aeb01528181610b7801528181610ebf0152610f1a01526126d65ff3fe6080604052600436106101de575f3560e01c806379ba5097116100fd578063c290d69111610092578063f2fde38b11610062578063f2fde38b1461068e578063f3fef3a3146106ad578063f58374cc146106cc578063fa490de4146106e2575f5ffd5b8063c290d69114610609578063c63a4e0a14610628578063e30c39781461063e578063ec68c7241461065b575f5ffd5b80638b22a784116100cd5780638b22a784146105685780638b390bac146105875780638da5cb5b146105ba578063b0750611146105d6575f5ffd5b806379ba5097146105195780637a90b9901461052d57806383b3c738146105355780638456cb5914610554575f5ffd5b80632c0d42c0116101735780634220389a116101435780634220389a1461045357806358303b10146104995780635c975abb146104cb578063715018a614610505575f5ffd5b80632c0d42c014610375578063313ce567146103a8578063343befb3146103ed57806337a7b7d814610420575f5ffd5b806311a83747116101ae57806311a83747146102af578063245a7bfc146102f757806324f7469714610316578063295058ef14610362575f5ffd5b8063010ec441146101e9578063046f7da2146102395780630ac7f5611461024f5780630d152c2c14610290575f5ffd5b366101e557005b5f5ffd5b3480156101f4575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b348015610244575f5ffd5b5061024d610715565b005b34801561025a575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b604051908152602001610230565b34801561029b575f5ffd5b5061024d6102aa3660046122dc565b610731565b3480156102ba575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff9091168152602001610230565b348015610302575f5ffd5b5060045461021c906001600160a01b031681565b348015610321575f5ffd5b506103497f000000000000000000000000000000000000000000000000000000000000000081565b60405167ffffffffffffffff9091168152602001610230565b61024d61037036600461232f565b610745565b348015610380575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b3480156103b3575f5ffd5b506103db7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff9091168152602001610230565b3480156103f8575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b34801561042b575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b34801561045e575f5ffd5b506104867f000000000000000000000000000000000000000000000000000000000000000081565b60405161ffff9091168152602001610230565b3480156104a4575f5ffd5b506004546104869074010000000000000000000000000000000000000000900461ffff1681565b3480156104d6575f5ffd5b5060015474010000000000000000000000000000000000000000900460ff166040519015158152602001610230565b348015610510575f5ffd5b5061024d61099c565b348015610524575f5ffd5b5061024d6109ad565b61024d610a07565b348015610540575f5ffd5b5060065461021c906001600160a01b031681565b34801561055f575f5ffd5b5061024d610b10565b348015610573575f5ffd5b5060055461021c906001600160a01b031681565b348015610592575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b3480156105c5575f5ffd5b505f546001600160a01b031661021c565b3480156105e1575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b348015610614575f5ffd5b5061024d610623366004612360565b610b6b565b348015610633575f5ffd5b506102e2620186a081565b348015610649575f5ffd5b506001546001600160a01b031661021c565b348015610666575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b348015610699575f5ffd5b5061024d6106a8366004612377565b610b9d565b3480156106b8575f5ffd5b5061024d6106c7366004612390565b610c25565b3480156106d7575f5ffd5b506102e262014c0881565b3480156106ed575f5ffd5b506103497f000000000000000000000000000000000000000000000000000000000000000081565b61071d610cea565b610725610d2f565b61072f6001610d9f565b565b610739610eb4565b61074281610f47565b50565b61074d610cea565b6005546001600160a01b0316156107a4576005546040517f8cd80ed30000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b6001600160a01b038216610814576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f6665656450726f78790000000000000000000000000000000000000000000000604482015260640161079b565b7f00000000000000000000000000000000000000000000000000000000000000001580159061084a57506001600160a01b038116155b156108b1576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600d60248201527f7265706f72745472696767657200000000000000000000000000000000000000604482015260640161079b565b7f00000000000000000000000000000000000000000000000000000000000000001580156108e757506001600160a01b03811615155b1561091e576040517f330417df00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600680546001600160a01b038084167fffffffffffffffffffffffff00000000000000000000000000000000000000009283168117909355600580549186169190921681179091556040517f4b53895e574947954039073a077a56764e2471feb1382cd611c7c31abf4ee9b9905f90a36109986001610d9f565b5050565b6109a4610cea565b61072f5f6111b4565b60015433906001600160a01b031681146109fe576040517f118cdaa70000000000000000000000000000000000000000000000000000000081526001600160a01b038216600482015260240161079b565b610742816111b4565b5f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163b15610adc576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690639b6c56ec90602401602060405180830381865afa158015610ab3573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610ad791906123b8565b610ade565b5f5b90508015610742576107427f0000000000000000000000000000000000000000000000000000000000000000826111e5565b610b18610cea565b6005546001600160a01b0316610b5a576040517ffa51714c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610b626112c8565b61072f5f610d9f565b610b73610eb4565b6107427f0000000000000000000000000000000000000000000000000000000000000000826111e5565b610ba5610cea565b600180546001600160a01b0383167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610bed5f546001600160a01b031690565b6001600160a01b03167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610c2d610cea565b6001600160a01b038216610c9d576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f000000000000000000000000000000000000000000000000000000000000604482015260640161079b565b816001600160a01b03167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610cd891815260200190565b60405180910390a261099882826111e5565b5f546001600160a01b0316331461072f576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161079b565b610d37611337565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff1690557f5db9ee0a495bf2e6ff9c91a7834c1ba4fdd244a5e8aa4e537bd38aeae4b073aa335b6040516001600160a01b03909116815260200160405180910390a1565b610da88161138b565b610e3e817f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316611413565b7f00000000000000000000000000000000000000000000000000000000000000001561074257610742814662ffffff7f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad611413565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161461072f576040517f536dd9ef0000000000000000000000000000000000000000000000000000000081523360048201526001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016602482015260440161079b565b610f4f6115ac565b6005546001600160a01b0316610f91576040517ffa51714c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b7f00000000000000000000000000000000000000000000000000000000000000008135036110ed576004546001600160a01b0316610fd56040830160208401612377565b6001600160a01b031614801561100e57507f00000000000000000000000000000000000000000000000000000000000000008160400135145b8015611026575067ffffffffffffffff608082013511155b156110345761074281611601565b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001661106e6040830160208401612377565b6001600160a01b03161480156110a757507f00000000000000000000000000000000000000000000000000000000000000008160400135145b80156110df57507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168160600135145b156110ed5761074281611740565b803546148015611117575062ffffff61110c6040830160208401612377565b6001600160a01b0316145b801561114657507f00000000000000000000000000000000000000000000000000000000000000008160400135145b1561115357610742611970565b80356111656040830160208401612377565b604080517f243f4b3c00000000000000000000000000000000000000000000000000000000815260048101939093526001600160a01b039091166024830152820135604482015260640161079b565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561074281611af1565b47811115611228576040517f03eb8b540000000000000000000000000000000000000000000000000000000081524760048201526024810182905260440161079b565b5f826001600160a01b0316826040515f6040518083038185875af1925050503d805f8114611271576040519150601f19603f3d011682016040523d82523d5f602084013e611276565b606091505b50509050806112c3576040517f1c43b9760000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024810183905260440161079b565b505050565b6112d06115ac565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff16740100000000000000000000000000000000000000001790557f62e78cea01bee320cd4e420270b5ea74000d11b0c9f74754ebdbfc544b05a258610d823390565b60015474010000000000000000000000000000000000000000900460ff1661072f576040517f8dfc202b00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6004546001600160a01b031615610742576004546107429082907f0000000000000000000000000000000000000000000000000000000000000000906001600160a01b03167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad5b84156114e1576040517f5a6aced0000000000000000000000000000000000000000000000000000000008152600481018590526001600160a01b038416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b1580156114c6575f5ffd5b505af11580156114d8573d5f5f3e3d5ffd5b505050506115a5565b6040517f2f807336000000000000000000000000000000000000000000000000000000008152600481018590526001600160a01b038416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b15801561158e575f5ffd5b505af11580156115a0573d5f5f3e3d5ffd5b505050505b5050505050565b60015474010000000000000000000000000000000000000000900460ff161561072f576040517fd93c066500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60045469ffff00000000000000007401000000000000000000000000000000000000000090910460401b1667ffffffffffffffff608083013516175f80606084013561165060c08601866123cf565b81019061165d9190612360565b9150915061166c83825f611b58565b611677838383611d10565b6116815750505050565b6040515f602482015269ffffffffffffffffffff841660448201819052606482018490526084820183905260a4820183905260c482015261173a9060e401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f620e5a8100000000000000000000000000000000000000000000000000000000179052611e52565b50505050565b5f808061175060c08501856123cf565b81019061175d9190612473565b600454929550909350915061ffff74010000000000000000000000000000000000000000909104811690841610156117955750505050565b5f7f000000000000000000000000000000000000000000000000000000000000000060ff168360ff16146117c9575f6117cf565b84608001355b60045490915061ffff858116740100000000000000000000000000000000000000009092041614158061181057506004546001600160a01b03828116911614155b1561181f5761181f8185611f14565b7f000000000000000000000000000000000000000000000000000000000000000060ff168360ff1614611853575050505050565b8160c001511561188657611870825f015183606001516001611b58565b611886825f015183602001518460600151611fd4565b604080515f6024820152835169ffffffffffffffffffff908116604483015260208501516064830152918401516084820152606084015160a4820152608084015190911660c482015260a083015164ffffffffff1660e482015260c083015115156101048201526115a59061012401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc0c45a2200000000000000000000000000000000000000000000000000000000179052611e52565b6119786120f2565b61197e57565b6040515f6024820181905290604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0818403018152918152602080830180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f188f1ffd0000000000000000000000000000000000000000000000000000000017905281516080810183527f000000000000000000000000000000000000000000000000000000000000000081526006546001600160a01b03169181019190915267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818301526060810183905290517f6407b0c100000000000000000000000000000000000000000000000000000000815291925073888888888888888888888888888888888888888891636407b0c191611ac891600401612597565b5f604051808303815f87803b158015611adf575f5ffd5b505af11580156115a5573d5f5f3e3d5ffd5b5f80546001600160a01b038381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b7f00000000000000000000000000000000000000000000000000000000000000005f03611b8457505050565b8015611bdc57600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff167901000000000000000000000000000000000000000000000000004264ffffffffff1602179055611c5a565b60035469ffffffffffffffffffff6a0100000000000000000000909104811690841611801590611c2c575060035474010000000000000000000000000000000000000000900464ffffffffff1682115b15611c5a57600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1690555b60035469ffffffffffffffffffff6a01000000000000000000009091048116908416106112c3576003805469ffffffffffffffffffff85166a0100000000000000000000027fffffffffffffffffffffffff00000000000000000000ffffffffffffffffffff64ffffffffff86167401000000000000000000000000000000000000000002167fffffffffffffff000000000000000000000000000000ffffffffffffffffffff90921691909117179055505050565b5f7f000000000000000000000000000000000000000000000000000000000000000061ffff165f03611d4457506001611e4b565b60035469ffffffffffffffffffff90811690851611611d6457505f611e4b565b60035469ffffffffffffffffffff16611d7e600186612651565b69ffffffffffffffffffff16141580611ded5750600254611de9907f000000000000000000000000000000000000000000000000000000000000000063ffffffff16907801000000000000000000000000000000000000000000000000900464ffffffffff16612679565b8210155b80611dfc5750611dfc83612259565b90508015611e1457611e0f848484611fd4565b611e4b565b600380547fffffffffffffffffffffffffffffffffffffffffffff000000000000000000001669ffffffffffffffffffff86161790555b9392505050565b604080516080810182527f000000000000000000000000000000000000000000000000000000000000000081526005546001600160a01b0316602082015267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818301526060810183905290517f6407b0c100000000000000000000000000000000000000000000000000000000815273888888888888888888888888888888888888888891636407b0c191611ac89190600401612597565b611f1d5f61138b565b600480547fffffffffffffffffffff00000000000000000000000000000000000000000000167401000000000000000000000000000000000000000061ffff84169081027fffffffffffffffffffffffff000000000000000000000000000000000000000016919091176001600160a01b0385169081179092556040519081527f444e33f1f345020641be2cee70e88b60713b9523e1cacd8e85faf00e59124e4a9060200160405180910390a2610998600161138b565b61ffff7f0000000000000000000000000000000000000000000000000000000000000000161580612016575060035469ffffffffffffffffffff908116908416105b1561202057505050565b6002805477ffffffffffffffffffffffffffffffffffffffffffffffff9093167fffffffffffffffff00000000000000000000000000000000000000000000000064ffffffffff909316780100000000000000000000000000000000000000000000000002929092167fffffff0000000000000000000000000000000000000000000000000000000000909316929092171790556003805469ffffffffffffffffffff9092167fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000909216919091179055565b6003545f9064ffffffffff7901000000000000000000000000000000000000000000000000008204811691839161216a9163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016917401000000000000000000000000000000000000000090910416612679565b90505f63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016158015906121a157508142115b80156121c057506121b383600261268c565b6121bd8342612679565b10155b905080806121fd57506121f963ffffffff7f00000000000000000000000000000000000000000000000000000000000000001684612679565b4210155b9350831561225357600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff167901000000000000000000000000000000000000000000000000004264ffffffffff16021790555b50505090565b6002545f90819061227d906122719060170b856126a3565b60ff81901d9081011890565b90508015801590611e4b57506002546122c79061ffff7f0000000000000000000000000000000000000000000000000000000000000000169060170b60ff81901d9081011861268c565b6122d36127108361268c565b10159392505050565b5f602082840312156122ec575f5ffd5b813567ffffffffffffffff811115612302575f5ffd5b82016101808185031215611e4b575f5ffd5b80356001600160a01b038116811461232a575f5ffd5b919050565b5f5f60408385031215612340575f5ffd5b61234983612314565b915061235760208401612314565b90509250929050565b5f60208284031215612370575f5ffd5b5035919050565b5f60208284031215612387575f5ffd5b611e4b82612314565b5f5f604083850312156123a1575f5ffd5b6123aa83612314565b946020939093013593505050565b5f602082840312156123c8575f5ffd5b5051919050565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1843603018112612402575f5ffd5b83018035915067ffffffffffffffff82111561241c575f5ffd5b602001915036819003821315612430575f5ffd5b9250929050565b803569ffffffffffffffffffff8116811461232a575f5ffd5b803564ffffffffff8116811461232a575f5ffd5b8035801515811461232a575f5ffd5b5f5f5f838503610120811215612487575f5ffd5b843561ffff81168114612498575f5ffd5b9350602085013560ff811681146124ad575f5ffd5b925060e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0820112156124de575f5ffd5b5060405160e0810181811067ffffffffffffffff82111715612527577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b806040525061253860408601612437565b815260608581013560208301526080860135604083015260a08601359082015261256460c08601612437565b608082015261257560e08601612450565b60a08201526125876101008601612464565b60c0820152809150509250925092565b60208152815160208201526001600160a01b03602083015116604082015267ffffffffffffffff60408301511660608201525f606083015160808084015280518060a0850152806020830160c086015e5f60c0828601015260c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168501019250505092915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b69ffffffffffffffffffff828116828216039081111561267357612673612624565b92915050565b8082018082111561267357612673612624565b808202811582820484141761267357612673612624565b8181035f8312801583831316838312821617156126c2576126c2612624565b509291505056fea164736f6c634300081e000a'

export const feedProxyBytecode: `0x${string}` =
  '0x610100604052604051612385380380612385833981016040819052610023916101bc565b8585858281806001600160a01b03811661005757604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61006081610120565b506001600160a01b0382166100a1576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b604482015260640161004e565b506001600160a01b0390811660805282166100f0576040516356e4289360e01b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b604482015260640161004e565b506001600160a01b031660a0525060ff831660c05260056101118382610346565b5060e052506104009350505050565b600480546001600160a01b03191690556101398161013c565b50565b600380546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b80516001600160a01b03811681146101a3575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f5f5f5f60c087890312156101d1575f5ffd5b6101da8761018d565b95506101e86020880161018d565b94506101f66040880161018d565b9350606087015160ff8116811461020b575f5ffd5b60808801519093506001600160401b03811115610226575f5ffd5b8701601f81018913610236575f5ffd5b80516001600160401b0381111561024f5761024f6101a8565b604051601f8201601f19908116603f011681016001600160401b038111828210171561027d5761027d6101a8565b6040528181528282016020018b1015610294575f5ffd5b8160208401602083015e5f602083830101528094505050505f60a08801519050809150509295509295509295565b600181811c908216806102d657607f821691505b6020821081036102f457634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561034157805f5260205f20601f840160051c8101602085101561031f5750805b601f840160051c820191505b8181101561033e575f815560010161032b565b50505b505050565b81516001600160401b0381111561035f5761035f6101a8565b6103738161036d84546102c2565b846102fa565b6020601f8211600181146103a5575f831561038e5750848201515b5f19600385901b1c1916600184901b17845561033e565b5f84815260208120601f198516915b828110156103d457878501518255602094850194600190920191016103b4565b50848210156103f157868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a05160c05160e051611f0c6104795f395f61026601525f6101a201525f8181610382015281816105e90152818161067f01528181610c100152610ca601525f81816101ec01528181610845015281816108990152818161092b01528181610cfc01528181610f5a0152610fc20152611f0c5ff3fe608060405260043610610186575f3560e01c806395e09b01116100d1578063c290d6911161007c578063f3fef3a311610057578063f3fef3a314610533578063fe10649b14610552578063feaf968c14610567575f5ffd5b8063c290d691146104cb578063e30c3978146104ea578063f2fde38b14610514575f5ffd5b8063b633620c116100ac578063b633620c14610419578063be5de66314610460578063c0c45a22146104ac575f5ffd5b806395e09b01146103715780639a6fc8f5146103a4578063b5ab58dc146103fa575f5ffd5b8063715018a6116101315780637a90b9901161010c5780637a90b9901461032b5780638205bf6a146103335780638da5cb5b14610347575f5ffd5b8063715018a6146102e25780637284e416146102f657806379ba509714610317575f5ffd5b806354fd4d501161016157806354fd4d5014610255578063620e5a8114610288578063668a0f02146102a9575f5ffd5b8063313ce56714610191578063343befb3146101db57806350d25bcd14610233575f5ffd5b3661018d57005b5f5ffd5b34801561019c575f5ffd5b506101c47f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b3480156101e6575f5ffd5b5061020e7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101d2565b34801561023e575f5ffd5b5061024761057b565b6040519081526020016101d2565b348015610260575f5ffd5b506102477f000000000000000000000000000000000000000000000000000000000000000081565b348015610293575f5ffd5b506102a76102a2366004611bf5565b6105de565b005b3480156102b4575f5ffd5b505f54760100000000000000000000000000000000000000000000900469ffffffffffffffffffff16610247565b3480156102ed575f5ffd5b506102a7610717565b348015610301575f5ffd5b5061030a61072a565b6040516101d29190611c50565b348015610322575f5ffd5b506102a76107b6565b6102a761082d565b34801561033e575f5ffd5b50610247610950565b348015610352575f5ffd5b5060035473ffffffffffffffffffffffffffffffffffffffff1661020e565b34801561037c575f5ffd5b5061020e7f000000000000000000000000000000000000000000000000000000000000000081565b3480156103af575f5ffd5b506103c36103be366004611ca3565b6109ed565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016101d2565b348015610405575f5ffd5b50610247610414366004611cc3565b610b9d565b348015610424575f5ffd5b50610247610433366004611cc3565b5f9081526001602052604090205471010000000000000000000000000000000000900464ffffffffff1690565b34801561046b575f5ffd5b5061024761047a366004611cc3565b5f90815260016020526040902054760100000000000000000000000000000000000000000000900464ffffffffff1690565b3480156104b7575f5ffd5b506102a76104c6366004611cda565b610c05565b3480156104d6575f5ffd5b506102a76104e5366004611cc3565b610cef565b3480156104f5575f5ffd5b5060045473ffffffffffffffffffffffffffffffffffffffff1661020e565b34801561051f575f5ffd5b506102a761052e366004611d35565b610d21565b34801561053e575f5ffd5b506102a761054d366004611d4e565b610dd1565b34801561055d575f5ffd5b50610247610e1081565b348015610572575f5ffd5b506103c3610eb4565b5f805471010000000000000000000000000000000000900464ffffffffff16156105a857505f54600b0b90565b5f546105d990760100000000000000000000000000000000000000000000900469ffffffffffffffffffff16610b9d565b905090565b856105e7610f42565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff16146106b1576040517f85faaab500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b61070e6040518060e001604052808869ffffffffffffffffffff1681526020018781526020018681526020018581526020018469ffffffffffffffffffff1681526020015f64ffffffffff16815260200160011515815250610fef565b50505050505050565b61071f6111f4565b6107285f611247565b565b6005805461073790611d76565b80601f016020809104026020016040519081016040528092919081815260200182805461076390611d76565b80156107ae5780601f10610785576101008083540402835291602001916107ae565b820191905f5260205f20905b81548152906001019060200180831161079157829003601f168201915b505050505081565b600454339073ffffffffffffffffffffffffffffffffffffffff168114610821576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024016106a8565b61082a81611247565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b1561091c576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156108f3573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906109179190611dc7565b61091e565b5f5b9050801561082a5761082a7f000000000000000000000000000000000000000000000000000000000000000082611278565b5f805471010000000000000000000000000000000000900464ffffffffff1615610997575f5471010000000000000000000000000000000000900464ffffffffff16905090565b5f8054760100000000000000000000000000000000000000000000900469ffffffffffffffffffff1681526001602052604090205471010000000000000000000000000000000000900464ffffffffff16905090565b69ffffffffffffffffffff81165f908152600160209081526040808320815160a0810183529054600b81900b825264ffffffffff6c01000000000000000000000000820481169483019490945271010000000000000000000000000000000000810484169282018390527601000000000000000000000000000000000000000000008104841660608301527b010000000000000000000000000000000000000000000000000000009004909216608083015282918291829182918203610aed576040517fd7ea227100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff881660048201526024016106a8565b8051600b0b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014610b465780516020820151604090920151889750600b9190910b955064ffffffffff9182169450169150849050610b94565b69ffffffffffffffffffff8088165f9081526002602090815260409182902080549185015194909201516001909201548a995060179190910b975064ffffffffff9384169650921693501690505b91939590929450565b5f81815260016020526040812054600b0b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014610bea575f82815260016020526040902054600b0b610bfc565b5f8281526002602052604090205460170b5b60170b92915050565b81610c0e610f42565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff1614610cd3576040517f85faaab500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044016106a8565b610cea610ce536849003840184611e01565b610fef565b505050565b610cf7610f42565b61082a7f000000000000000000000000000000000000000000000000000000000000000082611278565b610d296111f4565b6004805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610d8c60035473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610dd96111f4565b73ffffffffffffffffffffffffffffffffffffffff8216610e56576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f00000000000000000000000000000000000000000000000000000000000060448201526064016106a8565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610e9e91815260200190565b60405180910390a2610eb08282611278565b5050565b5f805469ffffffffffffffffffff76010000000000000000000000000000000000000000000082041691600b82900b9164ffffffffff6c01000000000000000000000000820481169271010000000000000000000000000000000000909204169080828103610f3657610f26866109ed565b9550955095509550955050610f3b565b859150505b9091929394565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610728576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660248201526044016106a8565b610ff881611370565b805169ffffffffffffffffffff81165f908152600160205260409020805471010000000000000000000000000000000000900464ffffffffff161580156110485761104384426114ad565b61109f565b60a084015164ffffffffff16158015906110915750815460a085015164ffffffffff7b010000000000000000000000000000000000000000000000000000009092048216911610155b1561109f5761109f8461177e565b8360c0015180156110da57505f5469ffffffffffffffffffff7601000000000000000000000000000000000000000000009091048116908416115b156111985781546040516c0100000000000000000000000090910464ffffffffff1681525f9069ffffffffffffffffffff8516907f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac602719060200160405180910390a35f5f6111468561194d565b915091508469ffffffffffffffffffff16827f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360405161118991815260200190565b60405180910390a350506111ee565b80156111ee576020808501516060860151604080519283529282015269ffffffffffffffffffff8516917fdc20755e7c43ed85e4cd9de78a09b932b3e6410cbda250210be304a9693f294e910160405180910390a25b50505050565b60035473ffffffffffffffffffffffffffffffffffffffff163314610728576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016106a8565b600480547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561082a81611b3e565b478111156112bb576040517f03eb8b54000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016106a8565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f8114611311576040519150601f19603f3d011682016040523d82523d5f602084013e611316565b606091505b5050905080610cea576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602481018390526044016106a8565b805169ffffffffffffffffffff16158061138c57506060810151155b156113de57805160608201516040517f3b8e5eb100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff909216600483015260248201526044016106a8565b6020810151601781900b146114275780602001516040517f741b0e050000000000000000000000000000000000000000000000000000000081526004016106a891815260200190565b4281606001511115611498575f611440610e1042611ec1565b905080826060015111156114905760608201516040517ff3c989fe0000000000000000000000000000000000000000000000000000000081526004810191909152602481018290526044016106a8565b504260608201525b428160400151111561082a5742604082015250565b6020820151600b81900b811415806114e85750600b81900b7fffffffffffffffffffffffffffffffffffffffff800000000000000000000000145b806115125750825f015169ffffffffffffffffffff16836080015169ffffffffffffffffffff1614155b156115ef575060408051808201825260208481015160170b8252608085015169ffffffffffffffffffff908116828401908152865182165f908152600290935293909120915182547fffffffffffffffff0000000000000000000000000000000000000000000000001677ffffffffffffffffffffffffffffffffffffffffffffffff9091161782559151600190910180547fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000016919092161790557fffffffffffffffffffffffffffffffffffffffff8000000000000000000000005b6040805160a08082018352600b9390930b81528482015164ffffffffff9081166020808401918252606080890151841685870190815297841690850190815295880151831660808501908152975169ffffffffffffffffffff165f90815260019091529390932091518254935195519451965182167b01000000000000000000000000000000000000000000000000000000027affffffffffffffffffffffffffffffffffffffffffffffffffffff978316760100000000000000000000000000000000000000000000027fffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffff9684167101000000000000000000000000000000000002969096167fffffffffff00000000000000000000ffffffffffffffffffffffffffffffffff979093166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009095166bffffffffffffffffffffffff909216919091179390931794909416939093179190911792909216919091179055565b80515f80808061178d856109ed565b9450945094509450506117ec86858860200151146117ab57426114ad565b69ffffffffffffffffffff87165f90815260016020526040902054760100000000000000000000000000000000000000000000900464ffffffffff166114ad565b5f8487602001511480156118035750828760600151145b90508080156118155750838760400151145b801561183c57508169ffffffffffffffffffff16876080015169ffffffffffffffffffff16145b1561184a5750505050505050565b8569ffffffffffffffffffff167f2c0678642d48f3452f85f6a1c13fae9661c5398a5ba19da8d20abadc1dd352bd8689602001518a606001516040516118a3939291909283526020830191909152604082015260600190565b60405180910390a25f5469ffffffffffffffffffff87811676010000000000000000000000000000000000000000000090920416146118e55750505050505050565b6118ee8661194d565b50508061070e578569ffffffffffffffffffff1687602001517f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f896060015160405161193c91815260200190565b60405180910390a350505050505050565b69ffffffffffffffffffff81165f90815260016020908152604080832080548251608081018452600b82900b80825264ffffffffff6c01000000000000000000000000840481169683018790528796949591949371010000000000000000000000000000000000900416919081017fffffffffffffffffffffffffffffffffffffffff80000000000000000000000085146119e857826119ea565b5f5b64ffffffffff908116825269ffffffffffffffffffff808b1660209384015283515f80549486015160408701516060909701519093167601000000000000000000000000000000000000000000000275ffffffffffffffffffffffffffffffffffffffffffff96851671010000000000000000000000000000000000029690961670ffffffffffffffffffffffffffffffffff939094166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009095166bffffffffffffffffffffffff90921691909117939093171617919091179055600b83900b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014611b085782600b0b611b27565b69ffffffffffffffffffff87165f9081526002602052604090205460170b5b60170b9764ffffffffff9091169650945050505050565b6003805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b803573ffffffffffffffffffffffffffffffffffffffff81168114611bd7575f5ffd5b919050565b803569ffffffffffffffffffff81168114611bd7575f5ffd5b5f5f5f5f5f5f60c08789031215611c0a575f5ffd5b611c1387611bb4565b9550611c2160208801611bdc565b9450604087013593506060870135925060808701359150611c4460a08801611bdc565b90509295509295509295565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215611cb3575f5ffd5b611cbc82611bdc565b9392505050565b5f60208284031215611cd3575f5ffd5b5035919050565b5f5f828403610100811215611ced575f5ffd5b611cf684611bb4565b925060e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe082011215611d27575f5ffd5b506020830190509250929050565b5f60208284031215611d45575f5ffd5b611cbc82611bb4565b5f5f60408385031215611d5f575f5ffd5b611d6883611bb4565b946020939093013593505050565b600181811c90821680611d8a57607f821691505b602082108103611dc1577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b5f60208284031215611dd7575f5ffd5b5051919050565b803564ffffffffff81168114611bd7575f5ffd5b80358015158114611bd7575f5ffd5b5f60e0828403128015611e12575f5ffd5b5060405160e0810167ffffffffffffffff81118282101715611e5b577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052611e6783611bdc565b8152602083810135908201526040808401359082015260608084013590820152611e9360808401611bdc565b6080820152611ea460a08401611dde565b60a0820152611eb560c08401611df2565b60c08201529392505050565b80820180821115611ef9577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const feedReporterBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506108b58061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610034575f3560e01c806347a65f3414610038578063e053ea311461004d575b5f5ffd5b61004b6100463660046107b2565b610060565b005b61004b61005b3660046107e7565b610301565b5f61006a8361030e565b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167ffeaf968c000000000000000000000000000000000000000000000000000000001790529091505f906100d1908590610522565b90505f69ffffffffffffffffffff8416156101845760405169ffffffffffffffffffff8516602482015261017f908690604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f9a6fc8f500000000000000000000000000000000000000000000000000000000179052610522565b610186565b815b8251815169ffffffffffffffffffff91821691161460c08201528251604080517f313ce567000000000000000000000000000000000000000000000000000000008152815193945073ffffffffffffffffffffffffffffffffffffffff87811694908a16937f4121bb362a0bddc11e36409b5e09de25f98d647147aee85bb4f23632fd8b0390931c61ffff1691849163313ce567916004808201926020929091908290030181865afa15801561023e573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906102629190610807565b856040516102f2939291905f6101208201905061ffff8516825260ff8416602083015269ffffffffffffffffffff83511660408301526020830151606083015260408301516080830152606083015160a083015269ffffffffffffffffffff60808401511660c083015264ffffffffff60a08401511660e083015260c08301511515610100830152949350505050565b60405180910390a35050505050565b61030b815f610060565b50565b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f245a7bfc000000000000000000000000000000000000000000000000000000001790525f90819081906103769085906106ca565b9150915081158061039a575073ffffffffffffffffffffffffffffffffffffffff81115b156103ee576040517f78782cee00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff851660048201526024015b60405180910390fd5b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f313ce5670000000000000000000000000000000000000000000000000000000017905281905f906104549083906106ca565b5060405173ffffffffffffffffffffffffffffffffffffffff881660248201529091505f906104fd908490604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f9608e18f000000000000000000000000000000000000000000000000000000001790526106ca565b50905081801561050b575080155b610515575f610517565b825b979650505050505050565b6040805160e0810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c08101919091525f5f8473ffffffffffffffffffffffffffffffffffffffff16846040516105819190610827565b5f60405180830381855afa9150503d805f81146105b9576040519150601f19603f3d011682016040523d82523d5f602084013e6105be565b606091505b50915091508115806105d25750805160a014155b15610621576040517f863d389100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff861660048201526024016103e5565b80806020019051810190610635919061083d565b69ffffffffffffffffffff908116608089015260608801829052604088019290925260208701929092529190911684525f036106b5576040517f863d389100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff861660048201526024016103e5565b505064ffffffffff421660a082015292915050565b5f5f5f5f8573ffffffffffffffffffffffffffffffffffffffff16856040516106f39190610827565b5f60405180830381855afa9150503d805f811461072b576040519150601f19603f3d011682016040523d82523d5f602084013e610730565b606091505b5091509150818015610743575080516020145b156107695760018180602001905181019061075e9190610891565b93509350505061076c565b50505b9250929050565b803573ffffffffffffffffffffffffffffffffffffffff81168114610796575f5ffd5b919050565b69ffffffffffffffffffff8116811461030b575f5ffd5b5f5f604083850312156107c3575f5ffd5b6107cc83610773565b915060208301356107dc8161079b565b809150509250929050565b5f602082840312156107f7575f5ffd5b61080082610773565b9392505050565b5f60208284031215610817575f5ffd5b815160ff81168114610800575f5ffd5b5f82518060208501845e5f920191825250919050565b5f5f5f5f5f60a08688031215610851575f5ffd5b855161085c8161079b565b60208701516040880151606089015160808a0151939850919650945092506108838161079b565b809150509295509295909350565b5f602082840312156108a1575f5ffd5b505191905056fea164736f6c634300081e000a'

export const reportTriggerBytecode: `0x${string}` =
  '0x610100604052604051610e20380380610e2083398101604081905261002391610215565b8484848281806001600160a01b03811661005757604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61006081610196565b506001600160a01b0382166100a1576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b604482015260640161004e565b506001600160a01b0390811660805282166100f0576040516356e4289360e01b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b604482015260640161004e565b506001600160a01b0390811660a0528316905061013b576040516356e4289360e01b81526020600482015260086024820152673932b837b93a32b960c11b604482015260640161004e565b6001600160a01b03811661017b576040516356e4289360e01b815260040161004e906020808252600490820152631999595960e21b604082015260600190565b6001600160a01b0391821660c0521660e05250610286915050565b600180546001600160a01b03191690556101af816101b2565b50565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6001600160a01b03811681146101af575f5ffd5b5f5f5f5f5f60a08688031215610229575f5ffd5b855161023481610201565b602087015190955061024581610201565b604087015190945061025681610201565b606087015190935061026781610201565b608087015190925061027881610201565b809150509295509295909350565b60805160a05160c05160e051610b226102fe5f395f818161019d01526103e201525f818160ed015261040a01525f8181610229015281816102dd015261037301525f818161016a015281816105070152818161055b015281816105ed0152818161061f015281816107ee01526108560152610b225ff3fe6080604052600436106100d1575f3560e01c80637a90b9901161007c578063c290d69111610057578063c290d6911461024b578063e30c39781461026a578063f2fde38b14610294578063f3fef3a3146102b3575f5ffd5b80637a90b990146101e75780638da5cb5b146101ef57806395e09b0114610218575f5ffd5b806337a7b7d8116100ac57806337a7b7d81461018c578063715018a6146101bf57806379ba5097146101d3575f5ffd5b8063010ec441146100dc578063188f1ffd14610138578063343befb314610159575f5ffd5b366100d857005b5f5ffd5b3480156100e7575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200160405180910390f35b348015610143575f5ffd5b50610157610152366004610a9f565b6102d2565b005b348015610164575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b348015610197575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b3480156101ca575f5ffd5b50610157610465565b3480156101de575f5ffd5b50610157610478565b6101576104ef565b3480156101fa575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff1661010f565b348015610223575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b348015610256575f5ffd5b50610157610265366004610abf565b610612565b348015610275575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff1661010f565b34801561029f575f5ffd5b506101576102ae366004610a9f565b610644565b3480156102be575f5ffd5b506101576102cd366004610ad6565b6106f3565b806102db6107d6565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff16146103a5576040517f85faaab500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b6040517fe053ea3100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301527f0000000000000000000000000000000000000000000000000000000000000000169063e053ea31906024015f604051808303815f87803b15801561044b575f5ffd5b505af115801561045d573d5f5f3e3d5ffd5b505050505050565b61046d610883565b6104765f6108d5565b565b600154339073ffffffffffffffffffffffffffffffffffffffff1681146104e3576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161039c565b6104ec816108d5565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b156105de576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156105b5573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906105d99190610afe565b6105e0565b5f5b905080156104ec576104ec7f000000000000000000000000000000000000000000000000000000000000000082610906565b61061a6107d6565b6104ec7f000000000000000000000000000000000000000000000000000000000000000082610906565b61064c610883565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556106ae5f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b6106fb610883565b73ffffffffffffffffffffffffffffffffffffffff8216610778576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f000000000000000000000000000000000000000000000000000000000000604482015260640161039c565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d5826040516107c091815260200190565b60405180910390a26107d28282610906565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610476576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016602482015260440161039c565b5f5473ffffffffffffffffffffffffffffffffffffffff163314610476576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161039c565b600180547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556104ec81610a03565b47811115610949576040517f03eb8b540000000000000000000000000000000000000000000000000000000081524760048201526024810182905260440161039c565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f811461099f576040519150601f19603f3d011682016040523d82523d5f602084013e6109a4565b606091505b50509050806109fe576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024810183905260440161039c565b505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b803573ffffffffffffffffffffffffffffffffffffffff81168114610a9a575f5ffd5b919050565b5f60208284031215610aaf575f5ffd5b610ab882610a77565b9392505050565b5f60208284031215610acf575f5ffd5b5035919050565b5f5f60408385031215610ae7575f5ffd5b610af083610a77565b946020939093013593505050565b5f60208284031215610b0e575f5ffd5b505191905056fea164736f6c634300081e000a'

export const stopOrderBytecode: `0x${string}` =
  '0x610140604052604051611eda380380611eda833981016040819052610023916104f1565b8383338281808061004e57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61005781610367565b506001600160a01b038216610098576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b6044820152606401610045565b506001600160a01b0390811660805282166100e7576040516356e4289360e01b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b6044820152606401610045565b506001600160a01b031660a052506100fe82610383565b805f03610137576040516356e4289360e01b81526020600482015260066024820152651b5a5b93dd5d60d21b6044820152606401610045565b815160208301516101a757806001600160a01b031663d21220a76040518163ffffffff1660e01b8152600401602060405180830381865afa15801561017e573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101a291906105b4565b610207565b806001600160a01b0316630dfe16816040518163ffffffff1660e01b8152600401602060405180830381865afa1580156101e3573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061020791906105b4565b6001600160a01b031660e052602083015161028157806001600160a01b0316630dfe16816040518163ffffffff1660e01b8152600401602060405180830381865afa158015610258573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061027c91906105b4565b6102e1565b806001600160a01b031663d21220a76040518163ffffffff1660e01b8152600401602060405180830381865afa1580156102bd573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906102e191906105b4565b6001600160a01b03908116610100523360c05283516002805460208701511515600160a01b026001600160a81b03199091169290931691909117919091179055506040820151600380546060909401516001600160701b03908116600160701b026001600160e01b03199095169216919091179290921790915561012052506105d49050565b600180546001600160a01b031916905561038081610462565b50565b80516001600160a01b03166103c7576040516356e4289360e01b815260206004820152600960248201526839ba37b8173830b4b960b91b6044820152606401610045565b80604001516001600160701b03165f03610414576040516356e4289360e01b815260206004820152600d60248201526c39ba37b81730b6b7bab73a24b760991b6044820152606401610045565b80606001516001600160701b03165f03610380576040516356e4289360e01b815260206004820152600e60248201526d73746f702e73746f7056616c756560901b6044820152606401610045565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b80516001600160a01b03811681146104c7575f5ffd5b919050565b805180151581146104c7575f5ffd5b80516001600160701b03811681146104c7575f5ffd5b5f5f5f5f84860360e0811215610505575f5ffd5b61050e866104b1565b945061051c602087016104b1565b93506080603f198201121561052f575f5ffd5b50604051608081016001600160401b038111828210171561055e57634e487b7160e01b5f52604160045260245ffd5b806040525061056f604087016104b1565b815261057d606087016104cc565b602082015261058e608087016104db565b604082015261059f60a087016104db565b606082015260c0959095015193969295505050565b5f602082840312156105c4575f5ffd5b6105cd826104b1565b9392505050565b60805160a05160c05160e05161010051610120516118256106b55f395f81816102da01528181610d8e01528181610de30152818161109101526110e601525f81816103f901528181610e76015261101a01525f818161031b01528181610c380152610cdb01525f818161020801528181610874015281816108dc01528181610c5b01528181610e4c01528181610f3d0152610fec01525f81816103a7015281816104a2015261053801525f81816102860152818161071f01528181610773015281816108050152818161083701528181610b700152610bd801526118255ff3fe608060405260043610610126575f3560e01c80637a90b990116100a1578063d0202d3b11610071578063ea8a1af011610057578063ea8a1af014610445578063f2fde38b14610459578063f3fef3a314610478575f5ffd5b8063d0202d3b146103e8578063e30c39781461041b575f5ffd5b80637a90b990146103655780638da5cb5b1461036d57806395e09b0114610396578063c290d691146103c9575f5ffd5b80634b64e492116100f65780636daf390b116100dc5780636daf390b1461030a578063715018a61461033d57806379ba509714610351575f5ffd5b80634b64e492146102a85780635131bf8e146102c9575f5ffd5b806307da68f51461013157806308551a53146101f7578063200d2ed21461024f578063343befb314610275575f5ffd5b3661012d57005b5f5ffd5b34801561013c575f5ffd5b506002546003546101a59173ffffffffffffffffffffffffffffffffffffffff8116917401000000000000000000000000000000000000000090910460ff16906dffffffffffffffffffffffffffff808216916e01000000000000000000000000000090041684565b6040805173ffffffffffffffffffffffffffffffffffffffff909516855292151560208501526dffffffffffffffffffffffffffff918216928401929092521660608201526080015b60405180910390f35b348015610202575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101ee565b34801561025a575f5ffd5b506004546102689060ff1681565b6040516101ee919061162a565b348015610280575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b3480156102b3575f5ffd5b506102c76102c2366004611691565b610497565b005b3480156102d4575f5ffd5b506102fc7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020016101ee565b348015610315575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b348015610348575f5ffd5b506102c761067d565b34801561035c575f5ffd5b506102c7610690565b6102c7610707565b348015610378575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff1661022a565b3480156103a1575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b3480156103d4575f5ffd5b506102c76103e33660046116b1565b61082a565b3480156103f3575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b348015610426575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff1661022a565b348015610450575f5ffd5b506102c761085c565b348015610464575f5ffd5b506102c7610473366004611691565b6109c6565b348015610483575f5ffd5b506102c76104923660046116c8565b610a75565b806104a0610b58565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff161461056a576040517f85faaab500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b5f60045460ff166002811115610582576105826115fd565b0361063a57600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660011790556040805160808101825260025473ffffffffffffffffffffffffffffffffffffffff8116825260ff7401000000000000000000000000000000000000000090910416151560208201526003546dffffffffffffffffffffffffffff808216938301939093526e0100000000000000000000000000009004909116606082015261063a90610c05565b6004546040517fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc916106719160ff9091169061162a565b60405180910390a15050565b61068561116b565b61068e5f6111bd565b565b600154339073ffffffffffffffffffffffffffffffffffffffff1681146106fb576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff82166004820152602401610561565b610704816111bd565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b156107f6576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156107cd573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906107f191906116f0565b6107f8565b5f5b90508015610704576107047f0000000000000000000000000000000000000000000000000000000000000000826111ee565b610832610b58565b6107047f0000000000000000000000000000000000000000000000000000000000000000826111ee565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610909576040517ffbcb4a4200000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610561565b5f60045460ff166002811115610921576109216115fd565b1461096057600480546040517f0535703a0000000000000000000000000000000000000000000000000000000081526105619260ff909216910161162a565b600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660029081179091556040517fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc916109bc9161162a565b60405180910390a1565b6109ce61116b565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610a305f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610a7d61116b565b73ffffffffffffffffffffffffffffffffffffffff8216610afa576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f0000000000000000000000000000000000000000000000000000000000006044820152606401610561565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610b4291815260200190565b60405180910390a2610b5482826111ee565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161461068e576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610561565b5f5f610c10836112eb565b84516040860151929450909250610c909173ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016917f0000000000000000000000000000000000000000000000000000000000000000916dffffffffffffffffffffffffffff166113e9565b82516040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff91821660048201525f9184917f0000000000000000000000000000000000000000000000000000000000000000909116906370a0823190602401602060405180830381865afa158015610d22573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610d4691906116f0565b610d509190611734565b610d5c906103e561174d565b90505f81610d6c856103e861174d565b610d769190611764565b610d80848461174d565b610d8a9190611777565b90507f0000000000000000000000000000000000000000000000000000000000000000811015610e0f576040517f8bb29dda000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610561565b6040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301525f917f0000000000000000000000000000000000000000000000000000000000000000909116906370a0823190602401602060405180830381865afa158015610ebd573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610ee191906116f0565b90505f80610ef088828661144b565b89516040517f022c0d9f000000000000000000000000000000000000000000000000000000008152600481018490526024810183905273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000081166044830152608060648301525f6084830152939550919350919091169063022c0d9f9060a4015f604051808303815f87803b158015610f9b575f5ffd5b505af1158015610fad573d5f5f3e3d5ffd5b50506040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301525f93508692507f000000000000000000000000000000000000000000000000000000000000000016906370a0823190602401602060405180830381865afa15801561105f573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061108391906116f0565b61108d9190611734565b90507f0000000000000000000000000000000000000000000000000000000000000000811015611112576040517f8bb29dda000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610561565b6040808a015181516dffffffffffffffffffffffffffff9091168152602081018390527f7ea63cabf285309a7f2750def3e745dd81fc85e39926c5b47f0bd45938e1a412910160405180910390a1505050505050505050565b5f5473ffffffffffffffffffffffffffffffffffffffff16331461068e576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610561565b600180547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556107048161146c565b47811115611231576040517f03eb8b5400000000000000000000000000000000000000000000000000000000815247600482015260248101829052604401610561565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f8114611287576040519150601f19603f3d011682016040523d82523d5f602084013e61128c565b606091505b50509050806112e6576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8416600482015260248101839052604401610561565b505050565b5f5f5f5f845f015173ffffffffffffffffffffffffffffffffffffffff16630902f1ac6040518163ffffffff1660e01b8152600401606060405180830381865afa15801561133b573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061135f91906117cc565b5090925090506113708583836114e0565b6113c0576040517f6bd9d73b0000000000000000000000000000000000000000000000000000000081526dffffffffffffffffffffffffffff808416600483015282166024820152604401610561565b6113de856dffffffffffffffffffffffffffff80851690841661144b565b935093505050915091565b6113f784848484600161156a565b611445576040517f5274afe700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602401610561565b50505050565b5f5f846020015161145d578284611460565b83835b91509150935093915050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f5f5f61150e86866dffffffffffffffffffffffffffff16866dffffffffffffffffffffffffffff1661144b565b91509150805f1415801561156057508186606001516dffffffffffffffffffffffffffff1661153d919061174d565b8187604001516dffffffffffffffffffffffffffff1661155d919061174d565b11155b9695505050505050565b6040517f23b872dd000000000000000000000000000000000000000000000000000000005f81815273ffffffffffffffffffffffffffffffffffffffff8781166004528616602452604485905291602083606481808c5af1925060015f511483166115ec5783831516156115e0573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b6020810160038310611663577f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b91905290565b803573ffffffffffffffffffffffffffffffffffffffff8116811461168c575f5ffd5b919050565b5f602082840312156116a1575f5ffd5b6116aa82611669565b9392505050565b5f602082840312156116c1575f5ffd5b5035919050565b5f5f604083850312156116d9575f5ffd5b6116e283611669565b946020939093013593505050565b5f60208284031215611700575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8181038181111561174757611747611707565b92915050565b808202811582820484141761174757611747611707565b8082018082111561174757611747611707565b5f826117aa577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b80516dffffffffffffffffffffffffffff8116811461168c575f5ffd5b5f5f5f606084860312156117de575f5ffd5b6117e7846117af565b92506117f5602085016117af565b9150604084015163ffffffff8116811461180d575f5ffd5b80915050925092509256fea164736f6c634300081e000a'

export const stopWatcherBytecode: `0x${string}` =
  '0x6101206040527f1c411e9a96e071241c2f21f7726b17ae89e3cab4c78be50e062b03a9fffbbad160a0527fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc60c052348015610058575f5ffd5b50604051611d77380380611d7783398101604081905261007791610517565b337388888888888888888888888888888888888888888180806100b457604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100bd816101dd565b506001600160a01b0382166100fe576040516356e4289360e01b81526020600482015260066024820152653134b63632b960d11b60448201526064016100ab565b506001600160a01b03166080527388888888888888888888888888888888888888883b5f03610142576040516351448ae760e01b81524660048201526024016100ab565b5061014c816101f9565b815160e05261015e826203d0906102d8565b6001600160401b03166101005280516002805460208401511515600160a01b026001600160a81b03199091166001600160a01b03909316929092179190911790556040810151600380546060909301516001600160701b03908116600160701b026001600160e01b0319909416921691909117919091179055506105fb565b600180546001600160a01b03191690556101f68161040f565b50565b80516001600160a01b031661023d576040516356e4289360e01b815260206004820152600960248201526839ba37b8173830b4b960b91b60448201526064016100ab565b80604001516001600160701b03165f0361028a576040516356e4289360e01b815260206004820152600d60248201526c39ba37b81730b6b7bab73a24b760991b60448201526064016100ab565b80606001516001600160701b03165f036101f6576040516356e4289360e01b815260206004820152600e60248201526d73746f702e73746f7056616c756560901b60448201526064016100ab565b81515f90810361031b576040516356e4289360e01b815260206004820152600d60248201526c1c9bdd5d194b98da185a5b9259609a1b60448201526064016100ab565b826020015163ffffffff165f03610368576040516356e4289360e01b815260206004820152601060248201526f726f7574652e6761735265736572766560801b60448201526064016100ab565b5f8263ffffffff1661d6d8856020015163ffffffff1661038891906105d1565b61039291906105d1565b905083604001516001600160401b03165f036103bb576103b38160026105e4565b915050610409565b8084604001516001600160401b0316101561040157604080850151905163258d51f760e21b81526001600160401b039091166004820152602481018290526044016100ab565b505060408201515b92915050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b80516001600160701b0381168114610474575f5ffd5b919050565b5f60808284031215610489575f5ffd5b604051608081016001600160401b03811182821017156104b757634e487b7160e01b5f52604160045260245ffd5b604052825190915081906001600160a01b03811681146104d5575f5ffd5b8152602083015180151581146104e9575f5ffd5b60208201526104fa6040840161045e565b604082015261050b6060840161045e565b60608201525092915050565b5f5f82840360e0811215610529575f5ffd5b6060811215610536575f5ffd5b50604051606081016001600160401b038111828210171561056557634e487b7160e01b5f52604160045260245ffd5b60405283518152602084015163ffffffff81168114610582575f5ffd5b602082015260408401516001600160401b03811681146105a0575f5ffd5b604082015291506105b48460608501610479565b90509250929050565b634e487b7160e01b5f52601160045260245ffd5b80820180821115610409576104096105bd565b8082028115828204841417610409576104096105bd565b60805160a05160c05160e051610100516116e46106935f395f818161024b01526110d401525f818161037301528181610a3701528181610d9301528181610e1b015261108701525f8181610b230152610e5301525f8181610aa60152610dcb01525f818161029701528181610554015281816105a80152818161063a0152818161066c0152818161097901526109e101526116e45ff3fe608060405260043610610126575f3560e01c80638da5cb5b116100a1578063c6573cd311610071578063ee8f931b11610057578063ee8f931b1461044b578063f2fde38b1461045e578063f3fef3a31461047d575f5ffd5b8063c6573cd3146103e0578063e30c397814610421575f5ffd5b80638da5cb5b146103395780639a8a059214610362578063bf15071d14610395578063c290d691146103c1575f5ffd5b8063343befb3116100f657806375d1746f116100dc57806375d1746f146102f257806379ba50971461031d5780637a90b99014610331575f5ffd5b8063343befb314610286578063715018a6146102de575f5ffd5b806306b95e8d1461013157806307da68f5146101585780630d152c2c1461021957806324f746971461023a575f5ffd5b3661012d57005b5f5ffd5b34801561013c575f5ffd5b50610145603c81565b6040519081526020015b60405180910390f35b348015610163575f5ffd5b506002546003546101cc9173ffffffffffffffffffffffffffffffffffffffff8116917401000000000000000000000000000000000000000090910460ff16906dffffffffffffffffffffffffffff808216916e01000000000000000000000000000090041684565b6040805173ffffffffffffffffffffffffffffffffffffffff909516855292151560208501526dffffffffffffffffffffffffffff9182169284019290925216606082015260800161014f565b348015610224575f5ffd5b50610238610233366004611454565b61049c565b005b348015610245575f5ffd5b5061026d7f000000000000000000000000000000000000000000000000000000000000000081565b60405167ffffffffffffffff909116815260200161014f565b348015610291575f5ffd5b506102b97f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200161014f565b3480156102e9575f5ffd5b506102386104b0565b3480156102fd575f5ffd5b506103086203d09081565b60405163ffffffff909116815260200161014f565b348015610328575f5ffd5b506102386104c3565b61023861053c565b348015610344575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff166102b9565b34801561036d575f5ffd5b506101457f000000000000000000000000000000000000000000000000000000000000000081565b3480156103a0575f5ffd5b506004546102b99073ffffffffffffffffffffffffffffffffffffffff1681565b3480156103cc575f5ffd5b506102386103db366004611493565b61065f565b3480156103eb575f5ffd5b506004546104119074010000000000000000000000000000000000000000900460ff1681565b604051901515815260200161014f565b34801561042c575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff166102b9565b6102386104593660046114d2565b610691565b348015610469575f5ffd5b506102386104783660046114d2565b6107cf565b348015610488575f5ffd5b506102386104973660046114eb565b61087e565b6104a4610961565b6104ad81610a0e565b50565b6104b8610bc5565b6104c15f610c17565b565b600154339073ffffffffffffffffffffffffffffffffffffffff168114610533576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b6104ad81610c17565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b1561062b576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa158015610602573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106269190611513565b61062d565b5f5b905080156104ad576104ad7f000000000000000000000000000000000000000000000000000000000000000082610c48565b610667610961565b6104ad7f000000000000000000000000000000000000000000000000000000000000000082610c48565b610699610bc5565b60045473ffffffffffffffffffffffffffffffffffffffff161561070857600480546040517f8cd80ed300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff9091169181019190915260240161052a565b73ffffffffffffffffffffffffffffffffffffffff8116610785576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600560248201527f6f72646572000000000000000000000000000000000000000000000000000000604482015260640161052a565b600480547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff83161790556104ad6001610d45565b6107d7610bc5565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556108395f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610886610bc5565b73ffffffffffffffffffffffffffffffffffffffff8216610903576040517f56e4289300000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f000000000000000000000000000000000000000000000000000000000000604482015260640161052a565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d58260405161094b91815260200190565b60405180910390a261095d8282610c48565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146104c1576040517f536dd9ef00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016602482015260440161052a565b60045474010000000000000000000000000000000000000000900460ff168015610a58575080357f0000000000000000000000000000000000000000000000000000000000000000145b15610b575760025473ffffffffffffffffffffffffffffffffffffffff16610a8660408301602084016114d2565b73ffffffffffffffffffffffffffffffffffffffff16148015610acc57507f00000000000000000000000000000000000000000000000000000000000000008160400135145b15610ada576104ad81610e98565b60045473ffffffffffffffffffffffffffffffffffffffff16610b0360408301602084016114d2565b73ffffffffffffffffffffffffffffffffffffffff16148015610b4957507f00000000000000000000000000000000000000000000000000000000000000008160400135145b15610b57576104ad5f610d45565b8035610b6960408301602084016114d2565b604080517f243f4b3c000000000000000000000000000000000000000000000000000000008152600481019390935273ffffffffffffffffffffffffffffffffffffffff9091166024830152820135604482015260640161052a565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146104c1576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161052a565b600180547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556104ad81611182565b47811115610c8b576040517f03eb8b540000000000000000000000000000000000000000000000000000000081524760048201526024810182905260440161052a565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f8114610ce1576040519150601f19603f3d011682016040523d82523d5f602084013e610ce6565b606091505b5050905080610d40576040517f1c43b97600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024810183905260440161052a565b505050565b600480547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff167401000000000000000000000000000000000000000083151502179055600254610e109082907f00000000000000000000000000000000000000000000000000000000000000009073ffffffffffffffffffffffffffffffffffffffff167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6111f6565b6004546104ad9082907f00000000000000000000000000000000000000000000000000000000000000009073ffffffffffffffffffffffffffffffffffffffff167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6111f6565b5f80610ea760c084018461152a565b810190610eb491906115af565b6040805160808101825260025473ffffffffffffffffffffffffffffffffffffffff8116825274010000000000000000000000000000000000000000900460ff16151560208201526003546dffffffffffffffffffffffffffff808216938301939093526e010000000000000000000000000000900490911660608201529193509150610f429083836113a9565b610f7357600480547fffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffff169055505050565b6004547501000000000000000000000000000000000000000000900464ffffffffff164210610d4057610fa7603c4261160d565b6004805464ffffffffff929092167501000000000000000000000000000000000000000000027fffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffff9092169190911790556040515f6024820181905290604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0818403018152918152602080830180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f4b64e4920000000000000000000000000000000000000000000000000000000017905281516080810183527f000000000000000000000000000000000000000000000000000000000000000081526004805473ffffffffffffffffffffffffffffffffffffffff169282019290925267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818401526060810184905291517f6407b0c100000000000000000000000000000000000000000000000000000000815292935073888888888888888888888888888888888888888892636407b0c19261114f92909101611626565b5f604051808303815f87803b158015611166575f5ffd5b505af1158015611178573d5f5f3e3d5ffd5b5050505050505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b84156112d1576040517f5a6aced00000000000000000000000000000000000000000000000000000000081526004810185905273ffffffffffffffffffffffffffffffffffffffff8416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b1580156112b6575f5ffd5b505af11580156112c8573d5f5f3e3d5ffd5b505050506113a2565b6040517f2f8073360000000000000000000000000000000000000000000000000000000081526004810185905273ffffffffffffffffffffffffffffffffffffffff8416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b15801561138b575f5ffd5b505af115801561139d573d5f5f3e3d5ffd5b505050505b5050505050565b5f5f5f6113d786866dffffffffffffffffffffffffffff16866dffffffffffffffffffffffffffff16611433565b91509150805f1415801561142957508186606001516dffffffffffffffffffffffffffff1661140691906116c0565b8187604001516dffffffffffffffffffffffffffff1661142691906116c0565b11155b9695505050505050565b5f5f8460200151611445578284611448565b83835b91509150935093915050565b5f60208284031215611464575f5ffd5b813567ffffffffffffffff81111561147a575f5ffd5b8201610180818503121561148c575f5ffd5b9392505050565b5f602082840312156114a3575f5ffd5b5035919050565b803573ffffffffffffffffffffffffffffffffffffffff811681146114cd575f5ffd5b919050565b5f602082840312156114e2575f5ffd5b61148c826114aa565b5f5f604083850312156114fc575f5ffd5b611505836114aa565b946020939093013593505050565b5f60208284031215611523575f5ffd5b5051919050565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe184360301811261155d575f5ffd5b83018035915067ffffffffffffffff821115611577575f5ffd5b60200191503681900382131561158b575f5ffd5b9250929050565b80356dffffffffffffffffffffffffffff811681146114cd575f5ffd5b5f5f604083850312156115c0575f5ffd5b6115c983611592565b91506115d760208401611592565b90509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b80820180821115611620576116206115e0565b92915050565b602081528151602082015273ffffffffffffffffffffffffffffffffffffffff602083015116604082015267ffffffffffffffff60408301511660608201525f606083015160808084015280518060a0850152806020830160c086015e5f60c0828601015260c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168501019250505092915050565b8082028115828204841417611620576116206115e056fea164736f6c634300081e000a'
