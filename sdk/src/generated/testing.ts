//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// LocalAggregator
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localAggregatorAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'proxy', internalType: 'address', type: 'address' },
      { name: 'decimals_', internalType: 'uint8', type: 'uint8' },
      { name: 'description_', internalType: 'string', type: 'string' },
    ],
    stateMutability: 'nonpayable',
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
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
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
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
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
    inputs: [
      {
        name: 'rounds',
        internalType: 'struct LocalAggregator.Round[]',
        type: 'tuple[]',
        components: [
          { name: 'id', internalType: 'uint32', type: 'uint32' },
          { name: 'answer', internalType: 'int192', type: 'int192' },
          { name: 'startedAt', internalType: 'uint40', type: 'uint40' },
          { name: 'updatedAt', internalType: 'uint40', type: 'uint40' },
        ],
      },
    ],
    name: 'publish',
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
    type: 'error',
    inputs: [{ name: 'caller', internalType: 'address', type: 'address' }],
    name: 'NoAccess',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// LocalCallbackProxy
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localCallbackProxyAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'relayer_', internalType: 'address', type: 'address' },
      { name: 'extraGas', internalType: 'uint256', type: 'uint256' },
      { name: 'calldataGasPerByte', internalType: 'uint256', type: 'uint256' },
      {
        name: 'gasPriceCoeffPer1000',
        internalType: 'uint256',
        type: 'uint256',
      },
    ],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: '_calldataGasPerByte',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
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
    name: '_gasPriceCoeffPer1000',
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
    name: 'debts',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'version', internalType: 'uint8', type: 'uint8' },
      { name: 'config', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'deliverCallback',
    outputs: [],
    stateMutability: 'nonpayable',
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
    inputs: [],
    name: 'relayer',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'payer', internalType: 'address', type: 'address' }],
    name: 'reserves',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'BlacklistContract',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'target',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'payload', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'CallbackFailure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
    ],
    name: 'PaymentFailure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'WhitelistContract',
  },
  {
    type: 'error',
    inputs: [
      { name: 'payer', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InDebt',
  },
  {
    type: 'error',
    inputs: [
      { name: 'remaining', internalType: 'uint256', type: 'uint256' },
      { name: 'required', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [{ name: 'version', internalType: 'uint8', type: 'uint8' }],
    name: 'InvalidCallbackVersion',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
  { type: 'error', inputs: [], name: 'NotAuthorized' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// LocalFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'decimals_', internalType: 'uint8', type: 'uint8' },
      { name: 'description_', internalType: 'string', type: 'string' },
    ],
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
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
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
    inputs: [{ name: 'phaseId', internalType: 'uint16', type: 'uint16' }],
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
    inputs: [{ name: 'phaseId_', internalType: 'uint16', type: 'uint16' }],
    name: 'startPhase',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'phaseId_', internalType: 'uint16', type: 'uint16' },
      { name: 'aggregator_', internalType: 'address', type: 'address' },
    ],
    name: 'startPhaseWith',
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
    type: 'error',
    inputs: [
      { name: 'phaseId', internalType: 'uint16', type: 'uint16' },
      { name: 'current', internalType: 'uint16', type: 'uint16' },
    ],
    name: 'PhaseNotLater',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// LocalSystemContract
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localSystemContractAbi = [
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: '_calldataGasPerByte',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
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
    name: '_gasPriceCoeffPer1000',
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
    name: 'debts',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'version', internalType: 'uint8', type: 'uint8' },
      { name: 'config', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'deliverCallback',
    outputs: [],
    stateMutability: 'nonpayable',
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
    inputs: [],
    name: 'relayer',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'version', internalType: 'uint8', type: 'uint8' },
      { name: 'config', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'requestCallback',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'config',
        internalType: 'struct CallbackConfiguration',
        type: 'tuple',
        components: [
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'recipient', internalType: 'address', type: 'address' },
          { name: 'gasLimit', internalType: 'uint64', type: 'uint64' },
          { name: 'payload', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'requestCallbackV_1_0',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'payer', internalType: 'address', type: 'address' }],
    name: 'reserves',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'emitter', internalType: 'address', type: 'address' },
      { name: 'topic0', internalType: 'uint256', type: 'uint256' },
      { name: 'topic1', internalType: 'uint256', type: 'uint256' },
      { name: 'topic2', internalType: 'uint256', type: 'uint256' },
      { name: 'topic3', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'subscribe',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'reactive', internalType: 'address', type: 'address' },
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
    name: 'trigger',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'emitter', internalType: 'address', type: 'address' },
      { name: 'topic0', internalType: 'uint256', type: 'uint256' },
      { name: 'topic1', internalType: 'uint256', type: 'uint256' },
      { name: 'topic2', internalType: 'uint256', type: 'uint256' },
      { name: 'topic3', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'unsubscribe',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'BlacklistContract',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'target',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'payload', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'CallbackFailure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'chainId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'recipient',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'version', internalType: 'uint8', type: 'uint8', indexed: false },
      { name: 'config', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'CallbackRequest',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
    ],
    name: 'PaymentFailure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'reactive',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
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
        indexed: false,
      },
      { name: 'reason', internalType: 'bytes', type: 'bytes', indexed: false },
    ],
    name: 'ReactiveContractReverted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'subscriber',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'chainId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'emitter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'topic0',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic1',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic2',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic3',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Subscribe',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'subscriber',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'chainId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
      {
        name: 'emitter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'topic0',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic1',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic2',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'topic3',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Unsubscribe',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'payer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'WhitelistContract',
  },
  {
    type: 'error',
    inputs: [
      { name: 'payer', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InDebt',
  },
  {
    type: 'error',
    inputs: [
      { name: 'remaining', internalType: 'uint256', type: 'uint256' },
      { name: 'required', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientGas',
  },
  {
    type: 'error',
    inputs: [{ name: 'version', internalType: 'uint8', type: 'uint8' }],
    name: 'InvalidCallbackVersion',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'NotAContract',
  },
  { type: 'error', inputs: [], name: 'NotAuthorized' },
  { type: 'error', inputs: [], name: 'OnlyInjected' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleConsumer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleConsumerAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'feed', internalType: 'contract IAggregatorV3', type: 'address' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'price',
    outputs: [
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
      { name: 'answer', internalType: 'int256', type: 'int256' },
      { name: 'age', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleContinuousGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleContinuousGdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
      { name: 'rate', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    inputs: [{ name: '', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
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
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'totalSold',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
    name: 'OwnershipTransferred',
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
  { type: 'error', inputs: [], name: 'FailedCall' },
  {
    type: 'error',
    inputs: [{ name: 'decayConstant', internalType: 'int256', type: 'int256' }],
    name: 'GDAInvalidDecay',
  },
  { type: 'error', inputs: [], name: 'InsufficientAvailableTokens' },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  { type: 'error', inputs: [], name: 'InsufficientPayment' },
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
  { type: 'error', inputs: [], name: 'UnableToRefund' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleCurve
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleCurveAbi = [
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
// SampleDiscreteGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleDiscreteGdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'scale', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    inputs: [{ name: '', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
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
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'totalSold',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
    name: 'OwnershipTransferred',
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
  { type: 'error', inputs: [], name: 'FailedCall' },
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
  { type: 'error', inputs: [], name: 'InsufficientAvailableTokens' },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
  },
  { type: 'error', inputs: [], name: 'InsufficientPayment' },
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
  { type: 'error', inputs: [], name: 'UnableToRefund' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleLinearVRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleLinearVrgdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
      { name: 'rate', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
// SampleLogisticToLinearVRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleLogisticToLinearVrgdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
      { name: 'asymptote', internalType: 'int256', type: 'int256' },
      { name: 'scale', internalType: 'int256', type: 'int256' },
      { name: 'count', internalType: 'int256', type: 'int256' },
      { name: 'time', internalType: 'int256', type: 'int256' },
      { name: 'rate', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
      { name: 'token', internalType: 'uint256', type: 'uint256' },
      { name: 'maxSellable', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASoldOut',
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
      { name: 'switchTime', internalType: 'int256', type: 'int256' },
      { name: 'earliest', internalType: 'int256', type: 'int256' },
      { name: 'latest', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASwitchMismatch',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleLogisticVRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleLogisticVrgdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
      { name: 'supply', internalType: 'int256', type: 'int256' },
      { name: 'scale', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
      { name: 'token', internalType: 'uint256', type: 'uint256' },
      { name: 'maxSellable', internalType: 'int256', type: 'int256' },
    ],
    name: 'VRGDASoldOut',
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
// SampleMidpoint
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleMidpointAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'maxRate', internalType: 'uint256', type: 'uint256' },
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'give',
    outputs: [],
    stateMutability: 'nonpayable',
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
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'cap', internalType: 'uint256', type: 'uint256' }],
    name: 'setBufferCap',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'rate', internalType: 'uint256', type: 'uint256' }],
    name: 'setRateLimitPerSecond',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'take',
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
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitPerSecondTooHigh',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleMultiRateLimited
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleMultiRateLimitedAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'maxRate', internalType: 'uint256', type: 'uint256' },
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'eachRate', internalType: 'uint256', type: 'uint256' },
      { name: 'eachCap', internalType: 'uint256', type: 'uint256' },
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'replenishFor',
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
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'spend',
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
    inputs: [{ name: 'newOwner', internalType: 'address', type: 'address' }],
    name: 'transferOwnership',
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
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitPerSecondTooHigh',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleRateLimited
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleRateLimitedAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'maxRate', internalType: 'uint256', type: 'uint256' },
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
      { name: 'trim', internalType: 'bool', type: 'bool' },
    ],
    stateMutability: 'nonpayable',
  },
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
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'replenish',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'reset',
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
    inputs: [{ name: 'amount', internalType: 'uint256', type: 'uint256' }],
    name: 'spend',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RateLimitPerSecondTooHigh',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleSqrtVRGDA
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleSqrtVrgdaAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'price', internalType: 'int256', type: 'int256' },
      { name: 'decay', internalType: 'int256', type: 'int256' },
      { name: 'count', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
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
    inputs: [{ name: 'firstUnit', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidFirstUnit',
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
// SampleStablecoin
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleStablecoinAbi = [
  {
    type: 'constructor',
    inputs: [{ name: 'decimals_', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DOMAIN_SEPARATOR',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'owner', internalType: 'address', type: 'address' },
      { name: 'spender', internalType: 'address', type: 'address' },
    ],
    name: 'allowance',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'spender', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'authorizer', internalType: 'address', type: 'address' },
      { name: 'nonce', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'authorizationState',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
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
    name: 'eip712Domain',
    outputs: [
      { name: 'fields', internalType: 'bytes1', type: 'bytes1' },
      { name: 'name', internalType: 'string', type: 'string' },
      { name: 'version', internalType: 'string', type: 'string' },
      { name: 'chainId', internalType: 'uint256', type: 'uint256' },
      { name: 'verifyingContract', internalType: 'address', type: 'address' },
      { name: 'salt', internalType: 'bytes32', type: 'bytes32' },
      { name: 'extensions', internalType: 'uint256[]', type: 'uint256[]' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'mint',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'name',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'nonces',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'owner', internalType: 'address', type: 'address' },
      { name: 'spender', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
      { name: 'v', internalType: 'uint8', type: 'uint8' },
      { name: 'r', internalType: 'bytes32', type: 'bytes32' },
      { name: 's', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'permit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'symbol',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'totalSupply',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transfer',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'validAfter', internalType: 'uint256', type: 'uint256' },
      { name: 'validBefore', internalType: 'uint256', type: 'uint256' },
      { name: 'nonce', internalType: 'bytes32', type: 'bytes32' },
      { name: 'signature', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'transferWithAuthorization',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
      { name: 'validAfter', internalType: 'uint256', type: 'uint256' },
      { name: 'validBefore', internalType: 'uint256', type: 'uint256' },
      { name: 'nonce', internalType: 'bytes32', type: 'bytes32' },
      { name: 'v', internalType: 'uint8', type: 'uint8' },
      { name: 'r', internalType: 'bytes32', type: 'bytes32' },
      { name: 's', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'transferWithAuthorization',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'version',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'owner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'spender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'value',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Approval',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'authorizer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'nonce',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'AuthorizationUsed',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'from', internalType: 'address', type: 'address', indexed: true },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'value',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Transfer',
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
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'currentNonce', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InvalidAccountNonce',
  },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SampleToken
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sampleTokenAbi = [
  {
    type: 'constructor',
    inputs: [{ name: 'decimals_', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'owner', internalType: 'address', type: 'address' },
      { name: 'spender', internalType: 'address', type: 'address' },
    ],
    name: 'allowance',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'spender', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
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
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'mint',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'name',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'symbol',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'totalSupply',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transfer',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'owner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'spender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'value',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Approval',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'from', internalType: 'address', type: 'address', indexed: true },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'value',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Transfer',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Bytecode
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localAggregatorBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000a'

export const localCallbackProxyBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50604051610f81380380610f8183398101604081905261002f91610051565b60809290925260a0919091526001600160a01b0390911660c05260e052610098565b5f5f5f5f60808587031215610064575f5ffd5b84516001600160a01b038116811461007a575f5ffd5b60208601516040870151606090970151919890975090945092505050565b60805160a05160c05160e051610e946100ed5f395f81816101d301526106f201525f818161015c015261045401525f818160d501526107e301525f8181610284015281816105aa01526108250152610e945ff3fe6080604052600436106100b0575f3560e01c80639b6c56ec11610066578063d66bd5241161004c578063d66bd52414610233578063e166e4f61461025e578063e556372814610273575f5ffd5b80639b6c56ec146101f5578063b760faf914610220575f5ffd5b80638406c079116100965780638406c0791461014b5780638d1f0fa1146101a357806390195f44146101c2575f5ffd5b80632c16b16f146100c45780632ecd4e7d1461010a575f5ffd5b366100c0576100be336102a6565b005b5f5ffd5b3480156100cf575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b348015610115575f5ffd5b506100f7610124366004610b18565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b348015610156575f5ffd5b5061017e7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610101565b3480156101ae575f5ffd5b506100be6101bd366004610b31565b61043c565b3480156101cd575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b348015610200575f5ffd5b506100f761020f366004610b18565b5f6020819052908152604090205481565b6100be61022e366004610b18565b6102a6565b34801561023e575f5ffd5b506100f761024d366004610b18565b60016020525f908152604090205481565b348015610269575f5ffd5b506100f761c35081565b34801561027e575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120546102d690349061073b565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f8282546103239190610be3565b9091555061033390508134610be3565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610367908490610bf6565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f908152602081905260409020541580156103c2575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b156104385773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146104ab576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff8316156104f0576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024015b60405180910390fd5b5f6104fd82840184610cae565b60208101516060820151919250906105148261074f565b8173ffffffffffffffffffffffffffffffffffffffff163b5f0361057c576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016104e7565b5f60048251606061058d9190610bf6565b610598906021610dcf565b6105a29190610de6565b6105ce61c3507f0000000000000000000000000000000000000000000000000000000000000000610bf6565b6105d89190610bf6565b90505f5a9050818111610621576040517f23e228cb00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016104e7565b5f73ffffffffffffffffffffffffffffffffffffffff85166106438484610be3565b856040516106519190610e1e565b5f604051808303815f8787f1925050503d805f811461068b576040519150601f19603f3d011682016040523d82523d5f602084013e610690565b606091505b50509050806106e8578473ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db856040516106df9190610e34565b60405180910390a25b61073085610716367f0000000000000000000000000000000000000000000000000000000000000000610dcf565b5a6107219086610be3565b61072b9190610bf6565b6107dd565b505050505050505050565b5f8282188284100282185b90505b92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260208190526040902054156107da5773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a6000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104e7565b50565b5f6103e87f000000000000000000000000000000000000000000000000000000000000000061080c3a48610ae1565b6108169190610dcf565b6108209190610de6565b61084a7f000000000000000000000000000000000000000000000000000000000000000084610bf6565b6108549190610dcf565b73ffffffffffffffffffffffffffffffffffffffff84165f908152600160205260408120549192509061088890839061073b565b73ffffffffffffffffffffffffffffffffffffffff85165f908152600160205260408120805492935083929091906108c1908490610be3565b90915550508181036108d35750505050565b6108dd8183610be3565b73ffffffffffffffffffffffffffffffffffffffff85165f8181526020819052604081209290925561c3506109128486610be3565b60405160240161092491815260200190565b604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d69100000000000000000000000000000000000000000000000000000000179052516109a59190610e1e565b5f604051808303815f8787f1925050503d805f81146109df576040519150601f19603f3d011682016040523d82523d5f602084013e6109e4565b606091505b5050905080610a3c5773ffffffffffffffffffffffffffffffffffffffff85165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff85165f9081526020819052604090205415610ada5773ffffffffffffffffffffffffffffffffffffffff85165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b5050505050565b5f828218828411028218610746565b803573ffffffffffffffffffffffffffffffffffffffff81168114610b13575f5ffd5b919050565b5f60208284031215610b28575f5ffd5b61074682610af0565b5f5f5f60408486031215610b43575f5ffd5b833560ff81168114610b53575f5ffd5b9250602084013567ffffffffffffffff811115610b6e575f5ffd5b8401601f81018613610b7e575f5ffd5b803567ffffffffffffffff811115610b94575f5ffd5b866020828401011115610ba5575f5ffd5b939660209190910195509293505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8181038181111561074957610749610bb6565b8082018082111561074957610749610bb6565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715610c5957610c59610c09565b60405290565b604051601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016810167ffffffffffffffff81118282101715610ca657610ca6610c09565b604052919050565b5f60208284031215610cbe575f5ffd5b813567ffffffffffffffff811115610cd4575f5ffd5b820160808185031215610ce5575f5ffd5b610ced610c36565b81358152610cfd60208301610af0565b6020820152604082013567ffffffffffffffff81168114610d1c575f5ffd5b6040820152606082013567ffffffffffffffff811115610d3a575f5ffd5b80830192505084601f830112610d4e575f5ffd5b813567ffffffffffffffff811115610d6857610d68610c09565b610d9960207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f84011601610c5f565b818152866020838601011115610dad575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b808202811582820484141761074957610749610bb6565b5f82610e19577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b5f82518060208501845e5f920191825250919050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168401019150509291505056fea164736f6c634300081e000a'

export const localFeedBytecode: `0x${string}` =
  '0x60806040525f805461ffff1916600117905534801561001c575f5ffd5b50604051612a38380380612a3883398101604081905261003b916100e1565b30828260405161004a906100c0565b610056939291906101aa565b604051809103905ff08015801561006f573d5f5f3e3d5ffd5b5060015f8190526020527fcc69885fda6bcc1a4ace058b4a62bf5e179ea78fd58a1ccd71c22cc9b688792f80546001600160a01b0319166001600160a01b0392909216919091179055506101f89050565b610d7980611cbf83390190565b634e487b7160e01b5f52604160045260245ffd5b5f5f604083850312156100f2575f5ffd5b825160ff81168114610102575f5ffd5b60208401519092506001600160401b0381111561011d575f5ffd5b8301601f8101851361012d575f5ffd5b80516001600160401b03811115610146576101466100cd565b604051601f8201601f19908116603f011681016001600160401b0381118282101715610174576101746100cd565b60405281815282820160200187101561018b575f5ffd5b8160208401602083015e5f602083830101528093505050509250929050565b60018060a01b038416815260ff83166020820152606060408201525f82518060608401528060208501608085015e5f608082850101526080601f19601f830116840101915050949350505050565b611aba806102055f395ff3fe608060405234801561000f575f5ffd5b50600436106100f0575f3560e01c80638205bf6a11610093578063b633620c11610063578063b633620c14610237578063bf08070e1461024a578063c15973041461025d578063feaf968c14610292575f5ffd5b80638205bf6a146101bd5780639a6fc8f5146101c5578063af86cdc91461020f578063b5ab58dc14610224575f5ffd5b806354fd4d50116100ce57806354fd4d501461017857806358303b1014610180578063668a0f02146101a05780637284e416146101a8575f5ffd5b8063245a7bfc146100f4578063313ce5671461014857806350d25bcd14610162575b5f5ffd5b5f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b61015061029f565b60405160ff909116815260200161013f565b61016a610334565b60405190815260200161013f565b61016a6103c9565b5f5461018d9061ffff1681565b60405161ffff909116815260200161013f565b61016a61043a565b6101b06104e6565b60405161013f9190610a6e565b61016a6105a3565b6101d86101d3366004610a9e565b610614565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a00161013f565b61022261021d366004610acf565b61070f565b005b61016a610232366004610ae8565b61075e565b61016a610245366004610ae8565b61083b565b610222610258366004610aff565b6108d7565b61011e61026b366004610acf565b60016020525f908152604090205473ffffffffffffffffffffffffffffffffffffffff1681565b6101d86109ae565b905090565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa158015610310573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061029a9190610b4c565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166350d25bcd6040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061029a9190610b6c565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166354fd4d506040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663668a0f026040518163ffffffff1660e01b8152600401602060405180830381865afa1580156104ab573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906104cf9190610b6c565b5f5460401b69ffff00000000000000001617919050565b60606105175f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff16637284e4166040518163ffffffff1660e01b81526004015f60405180830381865afa15801561055e573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016820160405261029a9190810190610bb0565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff16638205bf6a6040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b604081811c61ffff165f818152600160205291822054829182918291829173ffffffffffffffffffffffffffffffffffffffff166040517f9a6fc8f500000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8916600482015273ffffffffffffffffffffffffffffffffffffffff9190911690639a6fc8f59060240160a060405180830381865afa1580156106bc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106e09190610ca0565b60409590951b71ffffffffffffffffffff0000000000000000169384179b929a50909850965091179350915050565b61075b813061071c61029f565b6107246104e6565b60405161073090610a15565b61073c93929190610cf4565b604051809103905ff080158015610755573d5f5f3e3d5ffd5b506108d7565b50565b5f610768826109cf565b610772575f610835565b604082811c61ffff165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff166040517fb5ab58dc00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff919091169063b5ab58dc906024015b602060405180830381865afa158015610811573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906108359190610b6c565b92915050565b5f610845826109cf565b61084f575f610835565b604082811c61ffff165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff166040517fb633620c00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff919091169063b633620c906024016107f6565b5f5461ffff9081169083161161092e575f546040517f64aa5a0f00000000000000000000000000000000000000000000000000000000815261ffff8085166004830152909116602482015260440160405180910390fd5b61ffff919091165f81815260016020526040812080547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff9094169390931790925581547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000016179055565b5f5f5f5f5f6109be6101d361043a565b945094509450945094509091929394565b5f69ffffffffffffffffffff821180159061083557505061ffff604091821c165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff16151590565b610d7980610d3583390190565b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f610a806020830184610a22565b9392505050565b69ffffffffffffffffffff8116811461075b575f5ffd5b5f60208284031215610aae575f5ffd5b8135610a8081610a87565b803561ffff81168114610aca575f5ffd5b919050565b5f60208284031215610adf575f5ffd5b610a8082610ab9565b5f60208284031215610af8575f5ffd5b5035919050565b5f5f60408385031215610b10575f5ffd5b610b1983610ab9565b9150602083013573ffffffffffffffffffffffffffffffffffffffff81168114610b41575f5ffd5b809150509250929050565b5f60208284031215610b5c575f5ffd5b815160ff81168114610a80575f5ffd5b5f60208284031215610b7c575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f60208284031215610bc0575f5ffd5b815167ffffffffffffffff811115610bd6575f5ffd5b8201601f81018413610be6575f5ffd5b805167ffffffffffffffff811115610c0057610c00610b83565b6040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0603f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160116810181811067ffffffffffffffff82111715610c6c57610c6c610b83565b604052818152828201602001861015610c83575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b5f5f5f5f5f60a08688031215610cb4575f5ffd5b8551610cbf81610a87565b60208701516040880151606089015160808a015193985091965094509250610ce681610a87565b809150509295509295909350565b73ffffffffffffffffffffffffffffffffffffffff8416815260ff83166020820152606060408201525f610d2b6060830184610a22565b9594505050505056fe60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000aa164736f6c634300081e000a60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000a'

export const localSystemContractBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50620186a06080526103e860a05273038e06667e42782e571eab20432b9237f9bd6b8260c0525f60e05260805160a05160c05160e0516115c16100975f395f818161028601526109f201525f818161020f015261075901525f818161010c0152610c6201525f8181610356015281816108aa01528181610ab60152610ca401526115c15ff3fe6080604052600436106100e7575f3560e01c80638d1f0fa111610087578063cebbda8d11610057578063cebbda8d146102e6578063d66bd52414610305578063e166e4f614610330578063e556372814610345575f5ffd5b80638d1f0fa11461025657806390195f44146102755780639b6c56ec146102a8578063b760faf9146102d3575f5ffd5b80635a6aced0116100c25780635a6aced0146101a15780636407b0c1146101c0578063734aae8c146101df5780638406c079146101fe575f5ffd5b80632c16b16f146100fb5780632ecd4e7d146101415780632f80733614610182575f5ffd5b366100f7576100f533610378565b005b5f5ffd5b348015610106575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b34801561014c575f5ffd5b5061012e61015b366004610f79565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b34801561018d575f5ffd5b506100f561019c366004610f92565b61050e565b3480156101ac575f5ffd5b506100f56101bb366004610f92565b61057b565b3480156101cb575f5ffd5b506100f56101da366004610fdc565b6105dc565b3480156101ea575f5ffd5b506100f56101f936600461101a565b610676565b348015610209575f5ffd5b506102317f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610138565b348015610261575f5ffd5b506100f561027036600461101a565b610741565b348015610280575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b3480156102b3575f5ffd5b5061012e6102c2366004610f79565b5f6020819052908152604090205481565b6100f56102e1366004610f79565b610378565b3480156102f1575f5ffd5b506100f561030036600461109f565b610a3b565b348015610310575f5ffd5b5061012e61031f366004610f79565b60016020525f908152604090205481565b34801561033b575f5ffd5b5061012e61c35081565b348015610350575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120546103a8903490610bba565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f8282546103f5919061111e565b909155506104059050813461111e565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610439908490611131565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f90815260208190526040902054158015610494575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b1561050a5773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25b5050565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907f15fca4b8348be4e206988055f4ba52d98f0ba260e633cf0968042fcfb004a944906080015b60405180910390a4505050505050565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907fe9b38458922e1af481b2244c7c2bb32e465e90c352946042d2a09472fad6c2469060800161056b565b6105ec6040820160208301610f79565b73ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01357fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b1335f8560405160200161065091906111eb565b60408051601f198184030181529082905261066b9291611292565b60405180910390a450565b60ff8316156106bb576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024015b60405180910390fd5b5f6106c88284018461133c565b9050806020015173ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01517fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b13387878760405161073393929190611431565b60405180910390a450505050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146107b0576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff8316156107f0576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024016106b2565b5f6107fd8284018461133c565b602081015160608201519192509061081482610bce565b8173ffffffffffffffffffffffffffffffffffffffff163b5f0361087c576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016106b2565b5f60048251606061088d9190611131565b61089890602161144d565b6108a29190611464565b6108ce61c3507f0000000000000000000000000000000000000000000000000000000000000000611131565b6108d89190611131565b90505f5a9050818111610921576040517f23e228cb00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016106b2565b5f73ffffffffffffffffffffffffffffffffffffffff8516610943848461111e565b85604051610951919061149c565b5f604051808303815f8787f1925050503d805f811461098b576040519150601f19603f3d011682016040523d82523d5f602084013e610990565b606091505b50509050806109e8578473ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db856040516109df91906114b2565b60405180910390a25b610a3085610a16367f000000000000000000000000000000000000000000000000000000000000000061144d565b5a610a21908661111e565b610a2b9190611131565b610c5c565b505050505050505050565b3373038e06667e42782e571eab20432b9237f9bd6b8214610a88576040517f38aec81900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610a9182610bce565b5f5a905073ffffffffffffffffffffffffffffffffffffffff8316630d152c2c610adb7f00000000000000000000000000000000000000000000000000000000000000008461111e565b846040518363ffffffff1660e01b8152600401610af8919061157e565b5f604051808303815f88803b158015610b0f575f5ffd5b5087f193505050508015610b21575060015b610ba6573d808015610b4e576040519150601f19603f3d011682016040523d82523d5f602084013e610b53565b606091505b508373ffffffffffffffffffffffffffffffffffffffff167fe2ec81387b5c5afbb48878517c28d6f4edf6cb496a562e787d18ea8fca1da3168483604051610b9c929190611590565b60405180910390a2505b610bb5835a610a2b908461111e565b505050565b5f8282188284100282185b90505b92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526020819052604090205415610c595773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a6000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016106b2565b50565b5f6103e87f0000000000000000000000000000000000000000000000000000000000000000610c8b3a48610f42565b610c95919061144d565b610c9f9190611464565b610cc97f000000000000000000000000000000000000000000000000000000000000000084611131565b610cd3919061144d565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526001602052604081205491925090610d07908390610bba565b73ffffffffffffffffffffffffffffffffffffffff85165f90815260016020526040812080549293508392909190610d4090849061111e565b9091555050818103610d525750505050565b610d5c818361111e565b73ffffffffffffffffffffffffffffffffffffffff85165f8181526020819052604081209290925561c350610d91848661111e565b604051602401610da391815260200190565b60408051601f198184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d6910000000000000000000000000000000000000000000000000000000017905251610e06919061149c565b5f604051808303815f8787f1925050503d805f8114610e40576040519150601f19603f3d011682016040523d82523d5f602084013e610e45565b606091505b5050905080610e9d5773ffffffffffffffffffffffffffffffffffffffff85165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff85165f9081526020819052604090205415610f3b5773ffffffffffffffffffffffffffffffffffffffff85165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b5050505050565b5f828218828411028218610bc5565b803573ffffffffffffffffffffffffffffffffffffffff81168114610f74575f5ffd5b919050565b5f60208284031215610f89575f5ffd5b610bc582610f51565b5f5f5f5f5f5f60c08789031215610fa7575f5ffd5b86359550610fb760208801610f51565b95989597505050506040840135936060810135936080820135935060a0909101359150565b5f60208284031215610fec575f5ffd5b813567ffffffffffffffff811115611002575f5ffd5b820160808185031215611013575f5ffd5b9392505050565b5f5f5f6040848603121561102c575f5ffd5b833560ff8116811461103c575f5ffd5b9250602084013567ffffffffffffffff811115611057575f5ffd5b8401601f81018613611067575f5ffd5b803567ffffffffffffffff81111561107d575f5ffd5b86602082840101111561108e575f5ffd5b939660209190910195509293505050565b5f5f604083850312156110b0575f5ffd5b6110b983610f51565b9150602083013567ffffffffffffffff8111156110d4575f5ffd5b830161018081860312156110e6575f5ffd5b809150509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b81810381811115610bc857610bc86110f1565b80820180821115610bc857610bc86110f1565b803567ffffffffffffffff81168114610f74575f5ffd5b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe184360301811261118e575f5ffd5b830160208101925035905067ffffffffffffffff8111156111ad575f5ffd5b8036038213156111bb575f5ffd5b9250929050565b81835281816020850137505f602082840101525f6020601f19601f840116840101905092915050565b60208082528235828201525f9073ffffffffffffffffffffffffffffffffffffffff90611219908501610f51565b16604083015267ffffffffffffffff61123460408501611144565b166060830152611247606084018461115b565b60808085015261125b60a0850182846111c2565b95945050505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b60ff83168152604060208201525f6112ad6040830184611264565b949350505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715611305576113056112b5565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715611334576113346112b5565b604052919050565b5f6020828403121561134c575f5ffd5b813567ffffffffffffffff811115611362575f5ffd5b820160808185031215611373575f5ffd5b61137b6112e2565b8135815261138b60208301610f51565b602082015261139c60408301611144565b6040820152606082013567ffffffffffffffff8111156113ba575f5ffd5b80830192505084601f8301126113ce575f5ffd5b813567ffffffffffffffff8111156113e8576113e86112b5565b6113fb6020601f19601f8401160161130b565b81815286602083860101111561140f575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b60ff84168152604060208201525f61125b6040830184866111c2565b8082028115828204841417610bc857610bc86110f1565b5f82611497577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b5f82518060208501845e5f920191825250919050565b602081525f610bc56020830184611264565b803582525f6114d560208301610f51565b73ffffffffffffffffffffffffffffffffffffffff16602084015260408281013590840152606080830135908401526080808301359084015260a0808301359084015261152560c083018361115b565b61018060c086015261153c610180860182846111c2565b60e08581013590870152610100808601359087015261012080860135908701526101408086013590870152610160948501359490950193909352509192915050565b602081525f610bc560208301846114c4565b604081525f6115a260408301856114c4565b828103602084015261125b818561126456fea164736f6c634300081e000a'

export const sampleConsumerBytecode: `0x${string}` =
  '0x60a0604052348015600e575f5ffd5b50604051610244380380610244833981016040819052602b91603b565b6001600160a01b03166080526066565b5f60208284031215604a575f5ffd5b81516001600160a01b0381168114605f575f5ffd5b9392505050565b6080516101c761007d5f395f606701526101c75ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063a035b1fe1461002d575b5f5ffd5b610035610061565b6040805169ffffffffffffffffffff909416845260208401929092529082015260600160405180910390f35b5f5f5f5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663feaf968c6040518163ffffffff1660e01b815260040160a060405180830381865afa1580156100ce573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906100f2919061012e565b509296509094509091506101089050814261017c565b915050909192565b805169ffffffffffffffffffff81168114610129575f5ffd5b919050565b5f5f5f5f5f60a08688031215610142575f5ffd5b61014b86610110565b6020870151604088015160608901519297509095509350915061017060808701610110565b90509295509295909350565b818103818111156101b4577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const sampleContinuousGdaBytecode: `0x${string}` =
  '0x6102a06040524261026052348015610015575f5ffd5b506040516134a33803806134a383398101604081905261003491610baf565b338383836100428382610811565b8061004c846108e1565b608081905261005f81600160de1b610bee565b60a081905260011b60c052508051602082015160408301516060840151610100526101a0526101805260e05260808101516100c5575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100ca565b6001805f5b610160526101405260ff16610120526040810151602082015160608301516100f29190610c0d565b6100fc9190610bee565b6101c0526080516040820151602083015160909290921d915f9161012a916101249190610bee565b5f610954565b9050604081901d61013c836004610c0d565b610147906040610c24565b6101519190610c37565b61024052608083015161016157505f5b5f6101816c0100000000000000000000000061017c84610c5e565b6109ad565b610198906c01000000000000000000000000610c78565b90505f6210000061016051865f01516101b19190610c8b565b6101bb9190610c37565b90506101c8604085610c24565b604383901c1115610382576103526101e1604084610c78565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134235f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134835f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134635f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134435f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206134035f395f51905f5204959095019290920190930290921d919091030190565b61035c9082610c8b565b610373906c60000000000000000000000000610c37565b6101e0525f19610220526107c0565b5f6103946080516101e160201b60201c565b604087015161050e906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134235f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134835f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134635f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134435f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206134035f395f51905f5204959095019290920190930290921d919091030190565b6020880151610688906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134235f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134835f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134635f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134435f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206134035f395f51905f5204959095019290920190930290921d919091030190565b6106929190610c8b565b61069c9190610c37565b90506107806101e1856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b61078a9083610c8b565b61020081905261079b908290610c8b565b6107a990601560641b610c37565b6101e052506b800000000000000000000000610220525b505050610280939093525050506001600160a01b03831691506107ff905057604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61080881610ad4565b50505050610cb1565b6108406040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f61084d6101e185610b25565b90506040518060a0016040528061086c6101e186610b5d60201b60201c565b6108977716e3aaa35f7e2f0928baef9939c9439f3227c39037173f3a60601d60ef605f1b0185610c37565b6108a19190610c8b565b815272c097ce7bc90715b34b9f1000000000000000006020820152604081018590526001600160641b0360608201525f6080909101529150505b92915050565b5f60018212806108f95750683635c9adc5dea0000082135b1561091a5760405163258a83cb60e21b8152600481018390526024016107f6565b6108db670de0b6b3a7640000610945740171547652b82fe1777d0ffda0d23a7d11d6aef55285610c0d565b61094f9190610bee565b610b83565b5f60c05160a05183602086901d0301111561099957602083901d82126109825760016001606f1b0319610992565b6d80000000000000000000000000005b90506108db565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610abc57610ab3858202605f198401610b9a565b925050506108db565b5f19908502016060919091031c600101905092915050565b600180546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f6001821280610b3857506001609f1b82135b15610b59576040516362f1fe0360e11b8152600481018390526024016107f6565b5090565b5f6001821215610b59576040516309ac4ea360e21b8152600481018390526024016107f6565b5f6108db670de0b6b3a7640000603084901b610bee565b81811b80821c83146108db57505f1992915050565b5f5f5f60608486031215610bc1575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601160045260245ffd5b5f82610c0857634e487b7160e01b5f52601260045260245ffd5b500490565b80820281158282048414176108db576108db610bda565b808201808211156108db576108db610bda565b8082018281125f831280158216821582161715610c5657610c56610bda565b505092915050565b5f600160ff1b8201610c7257610c72610bda565b505f0390565b818103818111156108db576108db610bda565b8181035f831280158383131683831282161715610caa57610caa610bda565b5092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516125ee610e155f395f6106fd01525f818161020c015261078e01525f818161153701526115d901525f61174c01525f61190801525f81816110170152818161177b015261179e01525f611c6301525f8181610fbc01528181611691015281816116f10152611cd101525f8181610fdd015281816116b2015281816117120152611cb001525f611a5501525f8181611a7d01528181611b1701528181611d2e01528181611d7f0152611e2101525f81816109a101528181610a2301528181611579015261193701525f81816105ed01528181610685015281816108310152818161097d01528181610f5c01528181611bbe0152611c8a01525f81816109d30152610c8c01525f611e6701525f611e8801525f8181611c160152611f0301526125ee5ff3fe6080604052600436106100c3575f3560e01c806377fbc4ae11610071578063a65c670c1161004c578063a65c670c146101dc578063eb54f9ec146101fb578063f2fde38b1461022e575f5ffd5b806377fbc4ae146101755780638da5cb5b146101945780639106d7ba146101c8575f5ffd5b806369bb4dc2116100a157806369bb4dc21461012257806370a0823114610136578063715018a614610161575f5ffd5b80633ccfd60b146100c7578063432dc283146100dd578063504cceac1461010f575b5f5ffd5b3480156100d2575f5ffd5b506100db61024d565b005b3480156100e8575f5ffd5b506100fc6100f7366004612452565b610261565b6040519081526020015b60405180910390f35b6100db61011d3660046124b8565b6102c9565b34801561012d575f5ffd5b506100fc610403565b348015610141575f5ffd5b506100fc6101503660046124e2565b60026020525f908152604090205481565b34801561016c575f5ffd5b506100db610425565b348015610180575f5ffd5b506100fc61018f3660046124fb565b610436565b34801561019f575f5ffd5b5060015460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610106565b3480156101d3575f5ffd5b506100fc5f5481565b3480156101e7575f5ffd5b506100fc6101f6366004612452565b610450565b348015610206575f5ffd5b506100fc7f000000000000000000000000000000000000000000000000000000000000000081565b348015610239575f5ffd5b506100db6102483660046124e2565b610481565b6102556104e9565b61025f334761053c565b565b5f61028861028167ffffffffffffffff8616670de0b6b3a764000061253f565b84846105e5565b90505f610294856106eb565b9050806102a18386612556565b11156102c1578381116102b4575f6102be565b6102be8482612569565b91505b509392505050565b6102d1610403565b82111561030a576040517f78ef060100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61031483610436565b905080341015610350576040517fcd1c886700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5461035c8482612556565b5f5561036a83828685610749565b8134036103775750505050565b5f336103838434612569565b6040515f81818185875af1925050503d805f81146103bc576040519150601f19603f3d011682016040523d82523d5f602084013e6103c1565b606091505b50509050806103fc576040517f63afd20900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5050505050565b5f5f54610416610411610788565b6106eb565b6104209190612569565b905090565b61042d6104e9565b61025f5f6107b3565b5f61044a610442610788565b5f5484610450565b92915050565b5f61047761047067ffffffffffffffff8616670de0b6b3a764000061253f565b8484610829565b90505b9392505050565b6104896104e9565b73ffffffffffffffffffffffffffffffffffffffff81166104dd576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6104e6816107b3565b50565b60015473ffffffffffffffffffffffffffffffffffffffff16331461025f576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104d4565b8047101561057f576040517fcf479181000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016104d4565b610598828260405180602001604052805f8152506108bb565b156105a1575050565b3d156105b3576105af6108d0565b5050565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f610611835f7f00000000000000000000000000000000000000000000000000000000000000006108db565b815f0361061f57505f61047a565b5f8060018401610630575f19909301925b818117156106565761064d610646878484610937565b8686610f49565b9250505061047a565b5f5f610663888888610fb4565b91509150801561067b5786820394505050505061047a565b5f6106aa888403897f000000000000000000000000000000000000000000000000000000000000000003611610565b90505b6020810151815110156106de576106d9876106d08b8b85604001518d015f61167b565b83911015611974565b6106ad565b5198975050505050505050565b5f61044a670de0b6b3a764000061072c7f00000000000000000000000000000000000000000000000000000000000000008567ffffffffffffffff166119f0565b61073691906125a9565b6c0fffffffffffffffffffffffff611a16565b73ffffffffffffffffffffffffffffffffffffffff84165f908152600260205260408120805484929061077d908490612556565b909155505050505050565b5f6104207f000000000000000000000000000000000000000000000000000000000000000042612569565b6001805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f61085583837f00000000000000000000000000000000000000000000000000000000000000006108db565b5f8061086586868688015f61167b565b92505f1983036108b2576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016104d4565b50509392505050565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b808311806108ea575082810382115b15610932576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016104d4565b505050565b6109646040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b61096e8383611b56565b5f821561097b575f61099d565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610c7857610c75856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611ba5565b90505b5f8415610f0757610f0286600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610c6e565b610f09565b5f5b90506040518060a00160405280878152602001868152602001858152602001838310610f355783610f37565b825b81526020019290925250949350505050565b5f5f610f81610f59868686611d08565b857f000000000000000000000000000000000000000000000000000000000000000003611610565b90505b602081015181511015610fab57610fa6836106d0878785604001518901611a25565b610f84565b51949350505050565b5f5f5f6110127f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000087028161100b5761100b61257c565b0487611e64565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d03010390508082131561129557905b6c6000000000000000000000000061152f6112bf6c01000000000000000000000000848603611f29565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b030161155d877f00000000000000000000000000000000000000000000000000000000000000008301611ba5565b935085841161157457856001935093505050611608565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c8111806115ae575060e086901c15155b156115bf57505f9250611608915050565b6116008887606184901b816115d6576115d661257c565b047f0000000000000000000000000000000000000000000000000000000000000000850303611ba5565b851493505050505b935093915050565b61163760405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f8152602001838152602001838511611668578415611661578461166a565b600161166a565b835b815260016020909101529392505050565b5f82840361168a57505f61196c565b5f826116e77f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816116e0576116e061257c565b0488611e64565b0190505f836117477f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816117405761174061257c565b0489611e64565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156117cb576117c460017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401612048565b9250611932565b5f6118c28383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c019050738000000000000000000000000000000000000000811115611902576c410000000000000000000000009091019060411c5b61192e817f00000000000000000000000000000000000000000000000000000000000000008401612292565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015611968575f1993505b5050505b949350505050565b80156119865760408201518252611994565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f818460600151106119ba57816119c0565b83606001515b9050826119d657808460200151600101036119db565b835181015b604085015260011b6060909301929092525050565b5f5f5f6119fd85856123af565b90925090505f1980821883151502185b95945050505050565b5f82821882841002821861047a565b5f5f5f611a37866060015186866123d2565b611a46876080015187876123d2565b91509150611a79865f015183837f000000000000000000000000000000000000000000000000000000000000000061167b565b92507f0000000000000000000000000000000000000000000000000000000000000000600114611abf57611abc83611ab788602001518585036119f0565b6123f5565b92505b848214611ae257611adf83611ada88602001518886036119f0565b612404565b92505b838114611b0057611afd83611ada88604001518488036119f0565b92505b8215801590611b1057505f198314155b156108b2577f00000000000000000000000000000000000000000000000000000000000000006001840381611b4757611b4761257c565b04600101925050509392505050565b8015801590611b6457508082115b156105af576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016104d4565b5f60ff83901d60de84901d14611beb575f8312611be2577f0000000000000000000000000000000000000000000000000000000000000000611be4565b5f5b905061044a565b6d4000000000000000000000000000821315611c13576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611c4757611c4761257c565b05602085901b0190505f811215611c61575f91505061044a565b7f00000000000000000000000000000000000000000000000000000000000000008112611cae577f000000000000000000000000000000000000000000000000000000000000000061196c565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611cff57611cff61257c565b04949350505050565b5f5f5f611d198660600151866123f5565b611d278760800151876123f5565b915091505f7f0000000000000000000000000000000000000000000000000000000000000000611d5d88602001518886036119f0565b81611d6a57611d6a61257c565b049050808511611dbb578660200151611da3867f00000000000000000000000000000000000000000000000000000000000000006119f0565b81611db057611db061257c565b04935050505061047a565b80850394505f611dcf885f01518588610fb4565b50905087604001515f1480611de357508281105b15611df65786810394505050505061047a565b611e0e86611e098a5f015187875f61167b565b612411565b9550611e588784038960400151611e45897f00000000000000000000000000000000000000000000000000000000000000006119f0565b81611e5257611e5261257c565b04612404565b98975050505050505050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115611efb57602083901d8212611ee6577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611be4565b506d800000000000000000000000000061044a565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156120375761202e8186026060840361241d565b9250505061044a565b84026060919091031c905092915050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561216f5761214d8187026060840361241d565b92505f198314612168576121618686611f29565b830361064d565b505061047a565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14612287578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156123975761202e8186026060840361241d565b5f19908502016060919091031c600101905092915050565b8181028281048214831517905f906123c683151590565b81029150509250929050565b5f8284106123ed578184116123e75783610477565b81610477565b509092915050565b5f82821882841102821861047a565b5f5f5f6119fd8585612432565b5f5f611a0d8484612442565b81811b80821c831461044a57505f1992915050565b80820182811015905f90826123c6565b80820382811115905f90826123c6565b5f5f5f60608486031215612464575f5ffd5b833567ffffffffffffffff8116811461247b575f5ffd5b95602085013595506040909401359392505050565b803573ffffffffffffffffffffffffffffffffffffffff811681146124b3575f5ffd5b919050565b5f5f604083850312156124c9575f5ffd5b823591506124d960208401612490565b90509250929050565b5f602082840312156124f2575f5ffd5b61047a82612490565b5f6020828403121561250b575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761044a5761044a612512565b8082018082111561044a5761044a612512565b8181038181111561044a5761044a612512565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826125dc577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleCurveBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506104ef8061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063aa51f4cd1461002d575b5f5ffd5b61004061003b366004610445565b610052565b60405190815260200160405180910390f35b5f63ffffffff80861687821681900391861603600185900b838312156100a4576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60018212156100df576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b805f03610118576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b614e2081612710011115610158576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b81831315610164578192505b5f81131561019c576101878561017a578361017e565b8383035b83835f036101c4565b68056bc75e2d631000000393505050506101bb565b6101b5856101ac578383036101ae565b835b83836101c4565b93505050505b95945050505050565b5f6b03b17c102febffb1d5bb0a3782028180600b83900b808403606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0490925090505f82900381901c6c01000000000000000000000000036103e487858a02816102f2576102f26104b5565b055f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b90935091505f83900382901c6c01000000000000000000000000038168056bc75e2d631000008202600182901c018161041f5761041f6104b5565b049998505050505050505050565b803563ffffffff81168114610440575f5ffd5b919050565b5f5f5f5f5f60a08688031215610459575f5ffd5b6104628661042d565b94506104706020870161042d565b935061047e6040870161042d565b925060608601358060010b8114610493575f5ffd5b9150608086013580151581146104a7575f5ffd5b809150509295509295909350565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const sampleDiscreteGdaBytecode: `0x${string}` =
  '0x6102806040524261026052348015610015575f5ffd5b506040516135bc3803806135bc83398101604081905261003491610d62565b3383838361004383838361080c565b8061004d8361090f565b608081905261006081600160de1b610db5565b60a081905260011b60c052508051602082015160408301516060840151610100526101a0526101805260e05260808101516100c6575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100cb565b6001805f5b610160526101405260ff16610120526040810151602082015160608301516100f39190610dd4565b6100fd9190610db5565b6101c0526080516040820151602083015160909290921d915f9161012b916101259190610db5565b5f610988565b9050604081901d61013d836004610dd4565b610148906040610deb565b6101529190610dfe565b61024052608083015161016257505f5b5f6101826c0100000000000000000000000061017d84610e25565b6109e1565b610199906c01000000000000000000000000610e3f565b90505f6210000061016051865f01516101b29190610e52565b6101bc9190610dfe565b90506101c9604085610deb565b604383901c1115610383576103536101e2604084610e3f565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061353c5f395f51905f52046c03abccf873fa5511b97d00d41187015f51602061359c5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f51602061357c5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061355c5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061351c5f395f51905f5204959095019290920190930290921d919091030190565b61035d9082610e52565b610374906c60000000000000000000000000610dfe565b6101e0525f19610220526107c1565b5f6103956080516101e260201b60201c565b604087015161050f906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061353c5f395f51905f52046c03abccf873fa5511b97d00d41187015f51602061359c5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f51602061357c5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061355c5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061351c5f395f51905f5204959095019290920190930290921d919091030190565b6020880151610689906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061353c5f395f51905f52046c03abccf873fa5511b97d00d41187015f51602061359c5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f51602061357c5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061355c5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061351c5f395f51905f5204959095019290920190930290921d919091030190565b6106939190610e52565b61069d9190610dfe565b90506107816101e2856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b61078b9083610e52565b61020081905261079c908290610e52565b6107aa90601560641b610dfe565b6101e052506b800000000000000000000000610220525b5050506001600160a01b03871695506107fa94505050505057604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61080381610b08565b50505050610e78565b61083b6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b670de0b6b3a76400008312806108595750683635c9adc5dea0000083135b1561087a57604051635209ca0760e01b8152600481018490526024016107f1565b5f61088d84670de0b6b3a7640000610b59565b90506040518060a00160405280604083901c6108b16101e289610c1260201b60201c565b6108bb9190610e52565b81526020016108e16108da84600160801b6108d58961090f565b610c4a565b6001610cfa565b81526601000000000000602082015265ffffffffffff604082015260016060909101529150505b9392505050565b5f60018212806109275750683635c9adc5dea0000082135b156109485760405163258a83cb60e21b8152600481018390526024016107f1565b610982670de0b6b3a7640000610973740171547652b82fe1777d0ffda0d23a7d11d6aef55285610dd4565b61097d9190610db5565b610d09565b92915050565b5f60c05160a05183602086901d030111156109cd57602083901d82126109b65760016001606f1b03196109c6565b6d80000000000000000000000000005b9050610982565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610af057610ae7858202605f198401610d20565b92505050610982565b5f19908502016060919091031c600101905092915050565b600180546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f5b82600183901b11610b785760019190911b90600160a01b01610b5b565b8183038383015f808260b885901b81610b9357610b93610d8d565b04905060015b8115610be057808281610bae57610bae610d8d565b048301925083858587850281610bc657610bc6610d8d565b040281610bd557610bd5610d8d565b049150600201610b99565b50610c0582740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610c4a565b9094019695505050505050565b5f6001821280610c2557506001609f1b82135b15610c46576040516362f1fe0360e11b8152600481018390526024016107f1565b5090565b5f8080610c578686610d35565b91509150815f03610c7b57838181610c7157610c71610d8d565b0492505050610908565b818411610c9257610c926003851502601118610d51565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f828218828411028218610908565b5f610982670de0b6b3a7640000603084901b610db5565b81811b80821c831461098257505f1992915050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610d74575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610dcf57634e487b7160e01b5f52601260045260245ffd5b500490565b808202811582820484141761098257610982610da1565b8082018082111561098257610982610da1565b8082018281125f831280158216821582161715610e1d57610e1d610da1565b505092915050565b5f600160ff1b8201610e3957610e39610da1565b505f0390565b8181038181111561098257610982610da1565b8181035f831280158383131683831282161715610e7157610e71610da1565b5092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161022051610240516102605161254a610fd25f395f818161020c015261073101525f81816114da015261157c01525f6116ef01525f6118ab01525f8181610fba0152818161171e015261174101525f611bd101525f8181610f5f01528181611634015281816116940152611c3f01525f8181610f8001528181611655015281816116b50152611c1e01525f6119c301525f81816119eb01528181611a8501528181611c9c01528181611ced0152611d8f01525f8181610944015281816109c60152818161151c01526118da01525f81816105ee01528181610686015281816107d40152818161092001528181610eff01528181611b2c0152611bf801525f81816109760152610c2f01525f611dd501525f611df601525f8181611b840152611e71015261254a5ff3fe6080604052600436106100c3575f3560e01c806377fbc4ae11610071578063a65c670c1161004c578063a65c670c146101dc578063eb54f9ec146101fb578063f2fde38b1461022e575f5ffd5b806377fbc4ae146101755780638da5cb5b146101945780639106d7ba146101c8575f5ffd5b806369bb4dc2116100a157806369bb4dc21461012257806370a0823114610136578063715018a614610161575f5ffd5b80633ccfd60b146100c7578063432dc283146100dd578063504cceac1461010f575b5f5ffd5b3480156100d2575f5ffd5b506100db61024d565b005b3480156100e8575f5ffd5b506100fc6100f73660046123e6565b610261565b6040519081526020015b60405180910390f35b6100db61011d36600461244c565b6102c4565b34801561012d575f5ffd5b506100fc6103fe565b348015610141575f5ffd5b506100fc610150366004612476565b60026020525f908152604090205481565b34801561016c575f5ffd5b506100db610426565b348015610180575f5ffd5b506100fc61018f36600461248f565b610437565b34801561019f575f5ffd5b5060015460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610106565b3480156101d3575f5ffd5b506100fc5f5481565b3480156101e7575f5ffd5b506100fc6101f63660046123e6565b610451565b348015610206575f5ffd5b506100fc7f000000000000000000000000000000000000000000000000000000000000000081565b348015610239575f5ffd5b506100db610248366004612476565b610482565b6102556104ea565b61025f334761053d565b565b5f61028861028167ffffffffffffffff8616670de0b6b3a76400006124d3565b84846105e6565b905065ffffffffffff8061029c83866124ea565b11156102bc578381116102af575f6102b9565b6102b984826124fd565b91505b509392505050565b6102cc6103fe565b821115610305576040517f78ef060100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61030f83610437565b90508034101561034b576040517fcd1c886700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5461035784826124ea565b5f55610365838286856106ec565b8134036103725750505050565b5f3361037e84346124fd565b6040515f81818185875af1925050503d805f81146103b7576040519150601f19603f3d011682016040523d82523d5f602084013e6103bc565b606091505b50509050806103f7576040517f63afd20900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5050505050565b5f5f5461041761040c61072b565b5065ffffffffffff90565b61042191906124fd565b905090565b61042e6104ea565b61025f5f610756565b5f61044b61044361072b565b5f5484610451565b92915050565b5f61047861047167ffffffffffffffff8616670de0b6b3a76400006124d3565b84846107cc565b90505b9392505050565b61048a6104ea565b73ffffffffffffffffffffffffffffffffffffffff81166104de576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6104e781610756565b50565b60015473ffffffffffffffffffffffffffffffffffffffff16331461025f576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104d5565b80471015610580576040517fcf479181000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016104d5565b610599828260405180602001604052805f81525061085e565b156105a2575050565b3d156105b4576105b0610873565b5050565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f610612835f7f000000000000000000000000000000000000000000000000000000000000000061087e565b815f0361062057505f61047b565b5f8060018401610631575f19909301925b818117156106575761064e6106478784846108da565b8686610eec565b9250505061047b565b5f5f610664888888610f57565b91509150801561067c5786820394505050505061047b565b5f6106ab888403897f0000000000000000000000000000000000000000000000000000000000000000036115b3565b90505b6020810151815110156106df576106da876106d18b8b85604001518d015f61161e565b83911015611917565b6106ae565b5198975050505050505050565b73ffffffffffffffffffffffffffffffffffffffff84165f90815260026020526040812080548492906107209084906124ea565b909155505050505050565b5f6104217f0000000000000000000000000000000000000000000000000000000000000000426124fd565b6001805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f6107f883837f000000000000000000000000000000000000000000000000000000000000000061087e565b5f8061080886868688015f61161e565b92505f198303610855576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016104d5565b50509392505050565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b8083118061088d575082810382115b156108d5576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016104d5565b505050565b6109076040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6109118383611ac4565b5f821561091e575f610940565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610c1b57610c18856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611b13565b90505b5f8415610eaa57610ea586600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610c11565b610eac565b5f5b90506040518060a00160405280878152602001868152602001858152602001838310610ed85783610eda565b825b81526020019290925250949350505050565b5f5f610f24610efc868686611c76565b857f0000000000000000000000000000000000000000000000000000000000000000036115b3565b90505b602081015181511015610f4e57610f49836106d1878785604001518901611993565b610f27565b51949350505050565b5f5f5f610fb57f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000870281610fae57610fae612510565b0487611dd2565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d03010390508082131561123857905b6c600000000000000000000000006114d26112626c01000000000000000000000000848603611e97565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0301611500877f00000000000000000000000000000000000000000000000000000000000000008301611b13565b9350858411611517578560019350935050506115ab565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c811180611551575060e086901c15155b1561156257505f92506115ab915050565b6115a38887606184901b8161157957611579612510565b047f0000000000000000000000000000000000000000000000000000000000000000850303611b13565b851493505050505b935093915050565b6115da60405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f815260200183815260200183851161160b578415611604578461160d565b600161160d565b835b815260016020909101529392505050565b5f82840361162d57505f61190f565b5f8261168a7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000088028161168357611683612510565b0488611dd2565b0190505f836116ea7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816116e3576116e3612510565b0489611dd2565b0190507f0000000000000000000000000000000000000000000000000000000000000000828203131561176e5761176760017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611fb6565b92506118d5565b5f6118658383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c0190507380000000000000000000000000000000000000008111156118a5576c410000000000000000000000009091019060411c5b6118d1817f00000000000000000000000000000000000000000000000000000000000000008401612200565b9350505b8585037f000000000000000000000000000000000000000000000000000000000000000002928301928084101561190b575f1993505b5050505b949350505050565b80156119295760408201518252611937565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f8184606001511061195d5781611963565b83606001515b905082611979578084602001516001010361197e565b835181015b604085015260011b6060909301929092525050565b5f5f5f6119a58660600151868661231d565b6119b48760800151878761231d565b915091506119e7865f015183837f000000000000000000000000000000000000000000000000000000000000000061161e565b92507f0000000000000000000000000000000000000000000000000000000000000000600114611a2d57611a2a83611a258860200151858503612340565b612366565b92505b848214611a5057611a4d83611a488860200151888603612340565b612375565b92505b838114611a6e57611a6b83611a488860400151848803612340565b92505b8215801590611a7e57505f198314155b15610855577f00000000000000000000000000000000000000000000000000000000000000006001840381611ab557611ab5612510565b04600101925050509392505050565b8015801590611ad257508082115b156105b0576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016104d5565b5f60ff83901d60de84901d14611b59575f8312611b50577f0000000000000000000000000000000000000000000000000000000000000000611b52565b5f5b905061044b565b6d4000000000000000000000000000821315611b81576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611bb557611bb5612510565b05602085901b0190505f811215611bcf575f91505061044b565b7f00000000000000000000000000000000000000000000000000000000000000008112611c1c577f000000000000000000000000000000000000000000000000000000000000000061190f565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611c6d57611c6d612510565b04949350505050565b5f5f5f611c87866060015186612366565b611c95876080015187612366565b915091505f7f0000000000000000000000000000000000000000000000000000000000000000611ccb8860200151888603612340565b81611cd857611cd8612510565b049050808511611d29578660200151611d11867f0000000000000000000000000000000000000000000000000000000000000000612340565b81611d1e57611d1e612510565b04935050505061047b565b80850394505f611d3d885f01518588610f57565b50905087604001515f1480611d5157508281105b15611d645786810394505050505061047b565b611d7c86611d778a5f015187875f61161e565b612382565b9550611dc68784038960400151611db3897f0000000000000000000000000000000000000000000000000000000000000000612340565b81611dc057611dc0612510565b04612375565b98975050505050505050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115611e6957602083901d8212611e54577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611b52565b506d800000000000000000000000000061044b565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611fa557611f9c8186026060840361238e565b9250505061044b565b84026060919091031c905092915050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156120dd576120bb8187026060840361238e565b92505f1983146120d6576120cf8686611e97565b830361064e565b505061047b565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f146121f5578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561230557611f9c8186026060840361238e565b5f19908502016060919091031c600101905092915050565b5f828410612338578184116123325783610478565b81610478565b509092915050565b5f5f5f61234d85856123a3565b90925090505f1980821883151502185b95945050505050565b5f82821882841102821861047b565b5f5f5f61234d85856123c6565b5f5f61235d84846123d6565b81811b80821c831461044b57505f1992915050565b8181028281048214831517905f906123ba83151590565b81029150509250929050565b80820182811015905f90826123ba565b80820382811115905f90826123ba565b5f5f5f606084860312156123f8575f5ffd5b833567ffffffffffffffff8116811461240f575f5ffd5b95602085013595506040909401359392505050565b803573ffffffffffffffffffffffffffffffffffffffff81168114612447575f5ffd5b919050565b5f5f6040838503121561245d575f5ffd5b8235915061246d60208401612424565b90509250929050565b5f60208284031215612486575f5ffd5b61047b82612424565b5f6020828403121561249f575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761044b5761044b6124a6565b8082018082111561044b5761044b6124a6565b8181038181111561044b5761044b6124a6565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleLinearVrgdaBytecode: `0x${string}` =
  '0x6102c0604052348015610010575f5ffd5b5060405161348238038061348283398101604081905261002f91610e6a565b82828261003c8382610801565b80848461004881610892565b608081905261005b81600160de1b610ebd565b60a081905260011b60c05250610070826108f3565b60e05261008d61008882670de0b6b3a7640000610edc565b61092b565b6101005250508051602082015160408301516060840151610140526101e0526101c0526101205260808101516100ee575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100f3565b6001805f5b6101a0526101805260ff166101605260408101516020820151606083015161011b9190610f02565b6101259190610ebd565b610200526080516040820151602083015160909290921d915f916101539161014d9190610ebd565b5f610b01565b9050604081901d610165836004610f02565b610170906040610f19565b61017a9190610f2c565b61028052608083015161018a57505f5b5f6101aa6c010000000000000000000000006101a584610f53565b610b5a565b6101c1906c01000000000000000000000000610f6d565b90505f621000006101a051865f01516101da9190610edc565b6101e49190610f2c565b90506101f1604085610f19565b604383901c11156103ab5761037b61020a604084610f6d565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134025f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134625f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134425f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134225f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133e25f395f51905f5204959095019290920190930290921d919091030190565b6103859082610edc565b61039c906c60000000000000000000000000610f2c565b610220525f19610260526107e9565b5f6103bd60805161020a60201b60201c565b6040870151610537906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134025f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134625f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134425f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134225f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133e25f395f51905f5204959095019290920190930290921d919091030190565b60208801516106b1906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134025f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134625f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134425f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134225f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133e25f395f51905f5204959095019290920190930290921d919091030190565b6106bb9190610edc565b6106c59190610f2c565b90506107a961020a856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107b39083610edc565b6102408190526107c4908290610edc565b6107d290601560641b610f2c565b61022052506b800000000000000000000000610260525b5050506102a09390935250610f809650505050505050565b6108306040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f61083d61020a856108f3565b6040805160a08101825282815272c097ce7bc90715b34b9f1000000000000000006020820152919250810161087185610c81565b81526001600160641b03602082015260016040909101529150505b92915050565b5f60018212806108aa5750670de0b6b3a76400008212155b156108d05760405163710efa9360e11b8152600481018390526024015b60405180910390fd5b61088c6108ee670de0b6b3a76400006108e98582610edc565b610ca7565b610d60565b5f600182128061090657506001609f1b82135b15610927576040516362f1fe0360e11b8152600481018390526024016108c7565b5090565b5f6001821215610951576040516361bf3d3f60e11b8152600481018390526024016108c7565b610ac6826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206134025f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134625f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134425f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206134225f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133e25f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f60c05160a05183602086901d03011115610b4657602083901d8212610b2f5760016001606f1b0319610b3f565b6d80000000000000000000000000005b905061088c565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610c6957610c60858202605f198401610d77565b9250505061088c565b5f19908502016060919091031c600101905092915050565b5f6001821215610927576040516309ac4ea360e21b8152600481018390526024016108c7565b5f5b82600183901b11610cc65760019190911b90600160a01b01610ca9565b8183038383015f808260b885901b81610ce157610ce1610e95565b04905060015b8115610d2e57808281610cfc57610cfc610e95565b048301925083858587850281610d1457610d14610e95565b040281610d2357610d23610e95565b049150600201610ce7565b50610d5382740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610d8c565b9094019695505050505050565b5f61088c670de0b6b3a7640000603084901b610ebd565b81811b80821c831461088c57505f1992915050565b5f8080610d998686610e3d565b91509150815f03610dbd57838181610db357610db3610e95565b0492505050610e36565b818411610dd457610dd46003851502601118610e59565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610e7c575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610ed757634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f831280158383131683831282161715610efb57610efb610ea9565b5092915050565b808202811582820484141761088c5761088c610ea9565b8082018082111561088c5761088c610ea9565b8082018281125f831280158216821582161715610f4b57610f4b610ea9565b505092915050565b5f600160ff1b8201610f6757610f67610ea9565b505f0390565b8181038181111561088c5761088c610ea9565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516102a0516122f16110f15f395f6105a001525f818161177e015261182001525f61082501525f6109e101525f818161085401528181610877015261125e01525f611dbd01525f818161076a015281816107ca015281816112030152611e2b01525f818161078b015281816107eb015281816112240152611e0a01525f61108f01525f81816110b70152818161115101528181611ee801528181611f390152611fdb01525f8181610a1001528181610ab701528181610b3901526117c001525f818161040d0152818161049f0152818161053701528181610a93015281816111a301528181611d1a0152611de401525f8181610ae90152610da201525f50505f818160b8015281816102af01526106af01525f6105e501525f61060601525f81816106830152611d7001526122f15ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004612193565b6100ed565b60405190815260200160405180910390f35b61007b61009b3660046121aa565b6100fd565b61007b6100ae3660046121aa565b610113565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e83660046121d3565b61011f565b5f6100f78261033d565b92915050565b5f610109848484610405565b90505b9392505050565b5f610109848484610497565b5f6c0fffffffffffffffffffffffff821115610182576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f805f5f6102996101a86101a288600101670de0b6b3a76400000261059d565b896105e2565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b9150915060618212156102e057816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b50506102ef85856001016106a9565b92505f198303610335576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610179565b505092915050565b5f806103576c0fffffffffffffffffffffffff6001612220565b61036990670de0b6b3a7640000612233565b90505f8312156103a8576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610179565b808311156103ec576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610179565b6401000000006103fb8461059d565b61010c9190612277565b5f61043183837f00000000000000000000000000000000000000000000000000000000000000006106f8565b5f8061044186868688015f610754565b92505f19830361048e576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610179565b50509392505050565b5f6104c3835f7f00000000000000000000000000000000000000000000000000000000000000006106f8565b815f036104d157505f61010c565b5f80600184016104e2575f19909301925b81811715610508576104ff6104f8878484610a4d565b8686611190565b9250505061010c565b5f5f6105158888886111fb565b91509150801561052d5786820394505050505061010c565b5f61055c888403897f000000000000000000000000000000000000000000000000000000000000000003611857565b90505b6020810151815110156105905761058b876105828b8b85604001518d015f610754565b839110156118c2565b61055f565b5198975050505050505050565b5f7f0000000000000000000000000000000000000000000000000000000000000000826b0de0b6b3a76400000000000002816105db576105db61224a565b0492915050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561067b57602083901d8212610664577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000610674565b6d80000000000000000000000000005b90506100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f6106747f00000000000000000000000000000000000000000000000000000000000000006106ea6106e485670de0b6b3a76400000261059d565b866105e2565b61193e565b95945050505050565b80831180610707575082810382115b1561074f576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610179565b505050565b5f82840361076357505f610a45565b5f826107c07f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816107b9576107b961224a565b04886105e2565b0190505f836108207f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816108195761081961224a565b04896105e2565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156108a45761089d60017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611ab7565b9250610a0b565b5f61099b8383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c0190507380000000000000000000000000000000000000008111156109db576c410000000000000000000000009091019060411c5b610a07817f0000000000000000000000000000000000000000000000000000000000000000840161193e565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015610a41575f1993505b5050505b949350505050565b610a7a6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610a848383611a64565b5f8215610a91575f610ab3565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610d8e57610d8b856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611d01565b90505b5f841561101d5761101886600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610d84565b61101f565b5f5b90506040518060a0016040528087815260200186815260200185815260200183831061104b578361104d565b825b81526020019290925250949350505050565b5f5f5f61107186606001518686611e62565b61108087608001518787611e62565b915091506110b3865f015183837f0000000000000000000000000000000000000000000000000000000000000000610754565b92507f00000000000000000000000000000000000000000000000000000000000000006001146110f9576110f6836110f18860200151858503611e85565b611ea6565b92505b84821461111c57611119836111148860200151888603611e85565b611eb5565b92505b83811461113a57611137836111148860400151848803611e85565b92505b821580159061114a57505f198314155b1561048e577f000000000000000000000000000000000000000000000000000000000000000060018403816111815761118161224a565b04600101925050509392505050565b5f5f6111c86111a0868686611ec2565b857f000000000000000000000000000000000000000000000000000000000000000003611857565b90505b6020810151815110156111f2576111ed8361058287878560400151890161105f565b6111cb565b51949350505050565b5f5f5f6112597f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008702816112525761125261224a565b04876105e2565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301039050808213156114dc57905b6c600000000000000000000000006117766115066c0100000000000000000000000084860361201e565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b03016117a4877f00000000000000000000000000000000000000000000000000000000000000008301611d01565b93508584116117bb5785600193509350505061184f565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c8111806117f5575060e086901c15155b1561180657505f925061184f915050565b6118478887606184901b8161181d5761181d61224a565b047f0000000000000000000000000000000000000000000000000000000000000000850303611d01565b851493505050505b935093915050565b61187e60405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f81526020018381526020018385116118af5784156118a857846118b1565b60016118b1565b835b815260016020909101529392505050565b80156118d457604082015182526118e2565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f81846060015110611908578161190e565b83606001515b9050826119245780846020015160010103611929565b835181015b604085015260011b6060909301929092525050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611a4c57611a4381860260608403612134565b925050506100f7565b5f19908502016060919091031c600101905092915050565b8015801590611a7257508082115b15611ab3576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610179565b5050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611bde57611bbc81870260608403612134565b92505f198314611bd757611bd0868661201e565b83036104ff565b505061010c565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611cf6578360600360018603901c60010194505b505050509392505050565b5f60ff83901d60de84901d14611d45575f8312611d3e577f0000000000000000000000000000000000000000000000000000000000000000610674565b505f6100f7565b6d4000000000000000000000000000821315611d6d576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611da157611da161224a565b05602085901b0190505f811215611dbb575f9150506100f7565b7f00000000000000000000000000000000000000000000000000000000000000008112611e08577f0000000000000000000000000000000000000000000000000000000000000000610a45565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611e5957611e5961224a565b04949350505050565b5f828410611e7d57818411611e775783610109565b81610109565b509092915050565b5f5f5f611e928585612149565b90925090505f1980821883151502186106ef565b5f82821882841102821861010c565b5f5f5f611e92858561216c565b5f5f5f611ed3866060015186611ea6565b611ee1876080015187611ea6565b915091505f7f0000000000000000000000000000000000000000000000000000000000000000611f178860200151888603611e85565b81611f2457611f2461224a565b049050808511611f75578660200151611f5d867f0000000000000000000000000000000000000000000000000000000000000000611e85565b81611f6a57611f6a61224a565b04935050505061010c565b80850394505f611f89885f015185886111fb565b50905087604001515f1480611f9d57508281105b15611fb05786810394505050505061010c565b611fc886611fc38a5f015187875f610754565b61217c565b95506120128784038960400151611fff897f0000000000000000000000000000000000000000000000000000000000000000611e85565b8161200c5761200c61224a565b04611eb5565b98975050505050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561212357611a4381860260608403612134565b84026060919091031c905092915050565b81811b80821c83146100f757505f1992915050565b8181028281048214831517905f9061216083151590565b81029150509250929050565b80820182811015905f9082612160565b5f5f6106ef848480820382811115905f9082612160565b5f602082840312156121a3575f5ffd5b5035919050565b5f5f5f606084860312156121bc575f5ffd5b505081359360208301359350604090920135919050565b5f5f604083850312156121e4575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100f7576100f76121f3565b80820281158282048414176100f7576100f76121f3565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826122aa577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f8000000000000000000000000000000000000000000000000000000000000000831416156122df576122df6121f3565b50059056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleLogisticToLinearVrgdaBytecode: `0x${string}` =
  '0x6101c0604052348015610010575f5ffd5b506040516118fb3803806118fb83398101604081905261002f91610989565b86868686868686868686868383610045816102b2565b608081905261005881600160de1b610a00565b60a081905260011b60c0525061006d82610314565b60e05261008a61008582670de0b6b3a7640000610a13565b61034c565b610100525050670de0b6b3a76400008212806100b557506f4b3b4ca85a86c47a098a22400000000082135b156100db5760405163294f2ddb60e21b8152600481018390526024015b60405180910390fd5b5f633b9aca00610100516001633b9aca006100f69190610a13565b6101009190610a13565b61010a9190610a39565b90508082121561013757604051639c2d848360e01b815260048101839052602481018290526044016100d2565b61014983670de0b6b3a7640000610a65565b6101205250610140525050600184129050806101685750610120518312155b15610195576101205160405163655f4c7960e11b81526100d2918591600401918252602082015260400190565b5f670de0b6b3a76400006101aa600186610a13565b6101b49190610a8c565b6101bf600186610a13565b6101c99190610a13565b90505f6102126101e1670de0b6b3a764000087610a8c565b6101eb9087610a13565b6101fd90670de0b6b3a7640000610a65565b60016101205161020d9190610a13565b61055b565b90505f60206102208461056d565b61022e9063ffffffff610a65565b901d90505f602061023e8461056d565b901d90508186128061024f57508086135b1561027e576040516320b4691160e21b81526004810187905260248101839052604481018290526064016100d2565b610160879052610180869052610293856107b6565b6101a08181525050505050505050505050505050505050505050610a9f565b5f60018212806102ca5750670de0b6b3a76400008212155b156102eb5760405163710efa9360e11b8152600481018390526024016100d2565b61030e610309670de0b6b3a76400006103048582610a13565b6107dc565b610895565b92915050565b5f600182128061032757506001609f1b82135b15610348576040516362f1fe0360e11b8152600481018390526024016100d2565b5090565b5f6001821215610372576040516361bf3d3f60e11b8152600481018390526024016100d2565b610520826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f8282188284120282185b9392505050565b610120515f908083106105ac576101205160405163789d360360e11b815260048101859052670de0b6b3a763ffff1990910160248201526044016100d2565b5f6c8000000000000000000000000061077f85840384870160801b816105d4576105d46109d8565b046cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b03905061014051606072857ecb659cfac9833d01f5abb9b2381353fa108302901d816107ad576107ad6109d8565b05949350505050565b5f6001821215610348576040516309ac4ea360e21b8152600481018390526024016100d2565b5f5b82600183901b116107fb5760019190911b90600160a01b016107de565b8183038383015f808260b885901b81610816576108166109d8565b04905060015b811561086357808281610831576108316109d8565b048301925083858587850281610849576108496109d8565b040281610858576108586109d8565b04915060020161081c565b5061088882740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b6108ac565b9094019695505050505050565b5f61030e670de0b6b3a7640000603084901b610a00565b5f80806108b9868661095c565b91509150815f036108dd578381816108d3576108d36109d8565b0492505050610566565b8184116108f4576108f46003851502601118610978565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f5f5f5f5f60e0888a03121561099f575f5ffd5b5050855160208701516040880151606089015160808a015160a08b015160c0909b0151949c939b50919990985090965094509092509050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610a0e57610a0e6109d8565b500490565b8181035f831280158383131683831282161715610a3257610a326109ec565b5092915050565b5f82610a4757610a476109d8565b600160ff1b82145f1984141615610a6057610a606109ec565b500590565b8082018281125f831280158216821582161715610a8457610a846109ec565b505092915050565b5f82610a9a57610a9a6109d8565b500790565b60805160a05160c05160e05161010051610120516101405161016051610180516101a051610dd5610b265f395f61065601525f6106b801525f8181610625015261067701525f610c0101525f81816108cf015261094501525f50505f818160b8015281816103f301526105b201525f6106e401525f61070501525f6107800152610dd55ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004610c64565b6100ed565b60405190815260200160405180910390f35b61007b61009b366004610c7b565b6100fd565b61007b6100ae366004610c7b565b6101db565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e8366004610ca4565b610268565b5f6100f782610481565b92915050565b5f61011683836c0fffffffffffffffffffffffff610550565b612710821115610162576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b838111156101d3575f61017986836105ac565b9050821981106101c6576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610159565b91909101905f1901610166565b509392505050565b5f6101f4835f6c0fffffffffffffffffffffffff610550565b5f61021761020f6c0fffffffffffffffffffffffff86610602565b612710610613565b905061022e8361022960015f19610cf1565b610613565b92505b808210156101d3575f610249868487016001016105ac565b90508381111561025957506101d3565b90920391600190910190610231565b5f6c0fffffffffffffffffffffffff8211156102c6576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610159565b5f805f5f6103dd6102ec6102e688600101670de0b6b3a764000002610622565b896106e1565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b91509150606182121561042457816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b505061043385856001016105ac565b92505f198303610479576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610159565b505092915050565b5f8061049b6c0fffffffffffffffffffffffff6001610d04565b6104ad90670de0b6b3a7640000610d17565b90505f8312156104ec576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610159565b80831115610530576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610159565b64010000000061053f84610622565b6105499190610d5b565b9392505050565b8083118061055f575082810382115b156105a7576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610159565b505050565b5f6105f27f00000000000000000000000000000000000000000000000000000000000000006105ed6105e785670de0b6b3a764000002610622565b866106e1565b6107a6565b90506100f7565b95945050505050565b5f80828403848111159081026105f9565b5f828218828410028218610549565b5f7f0000000000000000000000000000000000000000000000000000000000000000821015610654576100f7826108cc565b7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083036b0de0b6b3a76400000000000002816106b3576106b3610d2e565b0460207f0000000000000000000000000000000000000000000000000000000000000000901b019050919050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561077857602083901d8212610763577fffffffffffffffffffffffffffffffffffff80000000000000000000000000006105f2565b506d80000000000000000000000000006100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156108b4576108ab81860260608403610c4f565b925050506100f7565b5f19908502016060919091031c600101905092915050565b5f7f0000000000000000000000000000000000000000000000000000000000000000808310610972576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f0000000000000000000000000000000000000000000000000000000000000000016024820152604401610159565b5f6c80000000000000000000000000610bfc85840384870160801b8161099a5761099a610d2e565b047f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0390507f000000000000000000000000000000000000000000000000000000000000000072857ecb659cfac9833d01f5abb9b2381353fa10820260601d81610c4657610c46610d2e565b05949350505050565b81811b80821c83146100f757505f1992915050565b5f60208284031215610c74575f5ffd5b5035919050565b5f5f5f60608486031215610c8d575f5ffd5b505081359360208301359350604090920135919050565b5f5f60408385031215610cb5575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156100f7576100f7610cc4565b808201808211156100f7576100f7610cc4565b80820281158282048414176100f7576100f7610cc4565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610d8e577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f800000000000000000000000000000000000000000000000000000000000000083141615610dc357610dc3610cc4565b50059056fea164736f6c634300081e000a'

export const sampleLogisticVrgdaBytecode: `0x${string}` =
  '0x610160604052348015610010575f5ffd5b5060405161146738038061146783398101604081905261002f916105af565b83838383838361003e81610158565b608081905261005181600160de1b61060a565b60a081905260011b60c05250610066826101ba565b60e05261008361007e82670de0b6b3a764000061061d565b6101f2565b610100525050670de0b6b3a76400008212806100ae57506f4b3b4ca85a86c47a098a22400000000082135b156100d45760405163294f2ddb60e21b8152600481018390526024015b60405180910390fd5b5f633b9aca00610100516001633b9aca006100ef919061061d565b6100f9919061061d565b6101039190610643565b90508082121561013057604051639c2d848360e01b815260048101839052602481018290526044016100cb565b61014283670de0b6b3a764000061066f565b6101205250610140525061069695505050505050565b5f60018212806101705750670de0b6b3a76400008212155b156101915760405163710efa9360e11b8152600481018390526024016100cb565b6101b46101af670de0b6b3a76400006101aa858261061d565b610401565b6104ba565b92915050565b5f60018212806101cd57506001609f1b82135b156101ee576040516362f1fe0360e11b8152600481018390526024016100cb565b5090565b5f6001821215610218576040516361bf3d3f60e11b8152600481018390526024016100cb565b6103c6826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f5b82600183901b116104205760019190911b90600160a01b01610403565b8183038383015f808260b885901b8161043b5761043b6105e2565b04905060015b811561048857808281610456576104566105e2565b04830192508385858785028161046e5761046e6105e2565b04028161047d5761047d6105e2565b049150600201610441565b506104ad82740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b6104d1565b9094019695505050505050565b5f6101b4670de0b6b3a7640000603084901b61060a565b5f80806104de8686610582565b91509150815f03610502578381816104f8576104f86105e2565b049250505061057b565b81841161051957610519600385150260111861059e565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f5f608085870312156105c2575f5ffd5b505082516020840151604085015160609095015191969095509092509050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610618576106186105e2565b500490565b8181035f83128015838313168383128216171561063c5761063c6105f6565b5092915050565b5f82610651576106516105e2565b600160ff1b82145f198414161561066a5761066a6105f6565b500590565b8082018281125f83128015821682158216171561068e5761068e6105f6565b505092915050565b60805160a05160c05160e051610100516101205161014051610d686106ff5f395f61099501525f818161060d0152818161066301526106d901525f50505f818160b8015281816103ed01526105ac01525f6109e601525f610a0701525f610a820152610d685ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004610be3565b6100ed565b60405190815260200160405180910390f35b61007b61009b366004610bfa565b6100fd565b61007b6100ae366004610bfa565b6101db565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e8366004610c23565b610262565b5f6100f78261047b565b92915050565b5f61011683836c0fffffffffffffffffffffffff61054a565b612710821115610162576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b838111156101d3575f61017986836105a6565b9050821981106101c6576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610159565b91909101905f1901610166565b509392505050565b5f6101f4835f6c0fffffffffffffffffffffffff61054a565b5f6102116102096102036105fc565b86610640565b612710610651565b90506102288361022360015f19610c70565b610651565b92505b808210156101d3575f610243868487016001016105a6565b90508381111561025357506101d3565b9092039160019091019061022b565b5f6c0fffffffffffffffffffffffff8211156102c0576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610159565b5f805f5f6103d76102e66102e088600101670de0b6b3a764000002610660565b896109e3565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b91509150606182121561041e57816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b505061042d85856001016105a6565b92505f198303610473576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610159565b505092915050565b5f806104956c0fffffffffffffffffffffffff6001610c83565b6104a790670de0b6b3a7640000610c96565b90505f8312156104e6576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610159565b8083111561052a576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610159565b64010000000061053984610660565b6105439190610cda565b9392505050565b80831180610559575082810382115b156105a1576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610159565b505050565b5f6105ec7f00000000000000000000000000000000000000000000000000000000000000006105e76105e185670de0b6b3a764000002610660565b866109e3565b610aa8565b90506100f7565b95945050505050565b5f670de0b6b3a764000061063160017f0000000000000000000000000000000000000000000000000000000000000000610d22565b61063b9190610d48565b905090565b5f80828403848111159081026105f3565b5f828218828410028218610543565b5f7f0000000000000000000000000000000000000000000000000000000000000000808310610706576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f0000000000000000000000000000000000000000000000000000000000000000016024820152604401610159565b5f6c8000000000000000000000000061099085840384870160801b8161072e5761072e610cad565b047f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0390507f000000000000000000000000000000000000000000000000000000000000000072857ecb659cfac9833d01f5abb9b2381353fa10820260601d816109da576109da610cad565b05949350505050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115610a7a57602083901d8212610a65577fffffffffffffffffffffffffffffffffffff80000000000000000000000000006105ec565b506d80000000000000000000000000006100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610bb657610bad81860260608403610bce565b925050506100f7565b5f19908502016060919091031c600101905092915050565b81811b80821c83146100f757505f1992915050565b5f60208284031215610bf3575f5ffd5b5035919050565b5f5f5f60608486031215610c0c575f5ffd5b505081359360208301359350604090920135919050565b5f5f60408385031215610c34575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156100f7576100f7610c43565b808201808211156100f7576100f7610c43565b80820281158282048414176100f7576100f7610c43565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610ce857610ce8610cad565b5f1983147f800000000000000000000000000000000000000000000000000000000000000083141615610d1d57610d1d610c43565b500590565b8181035f831280158383131683831282161715610d4157610d41610c43565b5092915050565b5f82610d5657610d56610cad565b50049056fea164736f6c634300081e000a'

export const sampleMidpointBytecode: `0x${string}` =
  '0x60a060405234801561000f575f5ffd5b506040516114b13803806114b183398101604081905261002e91610494565b6080839052338383836100408161008c565b610049826100fa565b5050506001600160a01b03811661007a57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61008381610191565b50505050610556565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6100bd5f546101e260201b60201c565b60408051918252602082018490520160405180910390a16100f76100f2826100eb5f546101ee60201b60201c565b60016101fd565b6102bb565b50565b60805181111561012b57608051604051630fcb6fb760e41b8152610071918391600401918252602082015260400190565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a61015c5f546101ee60201b60201c565b60408051918252602082018490520160405180910390a16100f76100f26101895f546101e260201b60201c565b8360016101fd565b600280546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b6001600160701b031690565b60701c6001600160701b031690565b5f6001600160701b03841115610236576040516336c6cb9b60e21b8152600481018590526001600160701b036024820152604401610071565b6001600160701b0383111561026e57604051637ccdb84160e01b8152600481018490526001600160701b036024820152604401610071565b81158061027e575063ffffffff82115b156102a957604051633459967960e11b81526004810183905263ffffffff6024820152604401610071565b5060e01b60709190911b919091171790565b5f546102ca90600190836102ce565b5f55565b6102d88260e01c90565b5f0361030b57505080546001600160e01b031916600160a01b426001600160401b0316026001600160a01b031916179055565b5f6103168484610426565b6103208460e01c90565b61033460026001600160701b0387166104d3565b61033e91906104f2565b6103489190610509565b90505f6103558460e01c90565b61035f8460e01c90565b610369845f610482565b61037391906104f2565b61037d91906104d3565b90506103af8161038d8560e01c90565b6103a0906001600160701b0387166104f2565b5f82821882841002821861048d565b905061041f856103bf8560e01c90565b6103d360026001600160701b0388166104d3565b6103dd91906104f2565b6103e79084610530565b81546001600160e01b031916600160a01b426001600160401b0316026001600160a01b031916176001600160a01b0391909116179055565b5050505050565b815460130b5f61043f8360701c6001600160701b031690565b8454600160a01b90046001600160401b0316420302905080821361047457805f03821261046c575f610478565b808201610478565b8082035b9150505b92915050565b5f8282188284130282185b9392505050565b5f5f5f606084860312156104a6575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601160045260245ffd5b5f826104ed57634e487b7160e01b5f52601260045260245ffd5b500490565b808202811582820484141761047c5761047c6104bf565b8082018281125f831280158216821582161715610528576105286104bf565b505092915050565b8181035f83128015838313168383128216171561054f5761054f6104bf565b5092915050565b608051610f3561057c5f395f818161018f015281816104c7015261051c0152610f355ff3fe608060405234801561000f575f5ffd5b50600436106100b9575f3560e01c80638f9e7f3211610072578063d2808cbd11610058578063d2808cbd146101bf578063edaafe20146101d2578063f2fde38b146101da575f5ffd5b80638f9e7f3214610177578063b91628951461018a575f5ffd5b806361e08e72116100a257806361e08e72146100e5578063715018a6146101475780638da5cb5b1461014f575f5ffd5b80630231ee26146100bd5780634fd9efc4146100d2575b5f5ffd5b6100d06100cb366004610d74565b6101ed565b005b6100d06100e0366004610d74565b6101f9565b6100ed610202565b604080516fffffffffffffffffffffffffffffffff90961686526dffffffffffffffffffffffffffff948516602087015263ffffffff909316928501929092528216606084015216608082015260a0015b60405180910390f35b6100d0610294565b60025460405173ffffffffffffffffffffffffffffffffffffffff909116815260200161013e565b6100d0610185366004610d74565b6102a7565b6101b17f000000000000000000000000000000000000000000000000000000000000000081565b60405190815260200161013e565b6100d06101cd366004610d74565b6102b8565b6101b16102c9565b6100d06101e8366004610d8b565b6102dd565b6101f681610342565b50565b6101f6816103a8565b5f5f5f5f5f6102225f5460701c6dffffffffffffffffffffffffffff1690565b5f546dffffffffffffffffffffffffffff169095509350610244600285610e18565b60015467ffffffffffffffff74010000000000000000000000000000000000000000820416945090915061028b9060130b6dffffffffffffffffffffffffffff8316610e53565b91509091929394565b61029c6103fc565b6102a55f61044f565b565b6102af6103fc565b6101f6816104c5565b6102c06103fc565b6101f6816105c6565b5f80546102d89060019061063f565b905090565b6102e56103fc565b73ffffffffffffffffffffffffffffffffffffffff8116610339576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6101f68161044f565b5f547fa12a2ce7ad9b82acb79323b5a1a949482ffbdc18a9f572c5b3f8ad46ef203e13826103726001848361065e565b61038c906dffffffffffffffffffffffffffff8516610e7a565b6040805192835260208301919091520160405180910390a15050565b7fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe816103e15f548460016106769092919063ffffffff16565b6040805192835260208301919091520160405180910390a150565b60025473ffffffffffffffffffffffffffffffffffffffff1633146102a5576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610330565b6002805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b7f0000000000000000000000000000000000000000000000000000000000000000811115610548576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610330565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6105845f5460701c6dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a16101f66105c16105b95f546dffffffffffffffffffffffffffff1690565b836001610684565b6107a9565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6105ff5f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a16101f66105c1826106385f5460701c6dffffffffffffffffffffffffffff1690565b6001610684565b5f610655825f1961065086866107bc565b61082f565b90505b92915050565b5f61066c84846001856108a4565b90505b9392505050565b5f61066c84845f19856108a4565b5f6dffffffffffffffffffffffffffff8411156106e4576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff6024820152604401610330565b6dffffffffffffffffffffffffffff831115610743576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff6024820152604401610330565b811580610753575063ffffffff82115b15610797576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff6024820152604401610330565b5060e01b60709190911b919091171790565b5f546107b890600190836109b6565b5f55565b815460130b5f6107dc8360701c6dffffffffffffffffffffffffffff1690565b845474010000000000000000000000000000000000000000900467ffffffffffffffff16420302905080821361082357805f03821261081b575f610827565b808201610827565b8082035b949350505050565b5f5f61083b8560e01c90565b90505f8385028261084c8888610bac565b02039050600181128061085d575081155b1561086c575f9250505061066f565b61089a82828161087e5761087e610dbe565b046dffffffffffffffffffffffffffff8816610bdd565b610bdd565b9695505050505050565b5f5f6108b086866107bc565b90505f6108be86868461082f565b90508084111561090d5761090d84826108d98989878a610bec565b6108f38a60701c6dffffffffffffffffffffffffffff1690565b15610907576109028a8a610bac565b610c9a565b5f610c9a565b6109a98761091b8860e01c90565b81547fffffffff0000000000000000000000000000000000000000000000000000000016740100000000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffff0000000000000000000000000000000000000000161773ffffffffffffffffffffffffffffffffffffffff9188028902860191909116179055565b9290920395945050505050565b6109c08260e01c90565b5f03610a365782547fffffffff0000000000000000000000000000000000000000000000000000000016740100000000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffff000000000000000000000000000000000000000016178355505050565b5f610a4184846107bc565b610a4b8460e01c90565b610a6660026dffffffffffffffffffffffffffff8716610e8d565b610a709190610ea0565b610a7a9190610e53565b90505f610a878460e01c90565b610a918460e01c90565b610aa1845f808083138302610655565b610aab9190610ea0565b610ab59190610e8d565b9050610adf81610ac58560e01c90565b610895906dffffffffffffffffffffffffffff8716610ea0565b9050610ba585610aef8560e01c90565b610b0a60026dffffffffffffffffffffffffffff8816610e8d565b610b149190610ea0565b610b1e9084610eb7565b81547fffffffff0000000000000000000000000000000000000000000000000000000016740100000000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffff0000000000000000000000000000000000000000161773ffffffffffffffffffffffffffffffffffffffff91909116179055565b5050505050565b5f6001808314610bbc575f610bbf565b60015b60ff166dffffffffffffffffffffffffffff851601901c9392505050565b5f828218828410028218610655565b5f610bf885858561082f565b8211610c0557505f610827565b5f610c108686610bac565b905080831180610c375750610c358660701c6dffffffffffffffffffffffffffff1690565b155b15610c46575f19915050610827565b61089a610c538760e01c90565b610c5d8584610e7a565b610c679190610ea0565b610c718688610edd565b610c7b9190610e7a565b610c958860701c6dffffffffffffffffffffffffffff1690565b610d30565b5f198214610ce5576040517f0d9bb06e000000000000000000000000000000000000000000000000000000008152600481018590526024810184905260448101839052606401610330565b83818411610cf35781610cf5565b835b6040517f06574ffe00000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610330565b5f815f03610d4257610d426012610d63565b816001840381610d5457610d54610dbe565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f60208284031215610d84575f5ffd5b5035919050565b5f60208284031215610d9b575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff8116811461066f575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f6dffffffffffffffffffffffffffff831680610e3757610e37610dbe565b806dffffffffffffffffffffffffffff84160491505092915050565b8082018281125f831280158216821582161715610e7257610e72610deb565b505092915050565b8181038181111561065857610658610deb565b5f82610e9b57610e9b610dbe565b500490565b808202811582820484141761065857610658610deb565b8181035f831280158383131683831282161715610ed657610ed6610deb565b5092915050565b8082025f82127f800000000000000000000000000000000000000000000000000000000000000084141615610f1457610f14610deb565b818105831482151761065857610658610deb56fea164736f6c634300081e000a'

export const sampleMultiRateLimitedBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b50604051611ef3380380611ef383398101604081905261002e91610451565b60808590525f60a0819052339086908690869086908690859085908390610054826100dc565b61005d83610143565b6100694260901b600155565b505050505f61007f8260016101d360201b60201c565b905061008d848488846101e2565b505060029190915560035550506001600160a01b0381166100c857604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100d18161023e565b5050505050506104ea565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff61010e5f546001600160701b031690565b60408051918252602082018490520160405180910390a161014061013b82610134610294565b60016102aa565b610368565b50565b60805181111561017457608051604051630fcb6fb760e41b81526100bf918391600401918252602082015260400190565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a61019d610294565b60408051918252602082018490520160405180910390a161014061013b6101cb5f546001600160701b031690565b8360016102aa565b80820382811115025b92915050565b8184111561020d57604051630fcb6fb760e41b815260048101859052602481018390526044016100bf565b808311156102385760405163235d722560e21b815260048101849052602481018290526044016100bf565b50505050565b600580546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b905090565b5f805461028f9060701c6001600160701b031690565b5f6001600160701b038411156102e3576040516336c6cb9b60e21b8152600481018590526001600160701b0360248201526044016100bf565b6001600160701b0383111561031b57604051637ccdb84160e01b8152600481018490526001600160701b0360248201526044016100bf565b81158061032b575063ffffffff82115b1561035657604051633459967960e11b81526004810183905263ffffffff60248201526044016100bf565b5060e01b60709190911b919091171790565b5f54610377906001908361037b565b5f55565b82546001600160701b0383811660e085901c607084811c63ffffffff169087901c8416609086901c6001600160401b0316420302018181049390941692830392810284109283028281109203919091029206026103de836001600160701b031690565b82106103ef574260901b855561044a565b61044a85610406846001600160701b0387166104a1565b8315610441576104168760e01c90565b6104208760e01c90565b61042a90866104b4565b61043491906104cb565b60701b174260901b179055565b4260901b179055565b5050505050565b5f5f5f5f5f60a08688031215610465575f5ffd5b5050835160208501516040860151606087015160809097015192989197509594509092509050565b634e487b7160e01b5f52601160045260245ffd5b818103818111156101dc576101dc61048d565b80820281158282048414176101dc576101dc61048d565b5f826104e557634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a0516119c561052e5f395f8181610427015261108a01525f81816104000152818161067701528181610e7c01528181610ed1015261121601526119c55ff3fe608060405234801561000f575f5ffd5b50600436106101c6575f3560e01c806379407e08116100fe578063cf63fc631161009e578063edaafe201161006e578063edaafe2014610488578063f2fde38b146104ea578063fda325d8146104fd578063ff41b4c814610510575f5ffd5b8063cf63fc6314610422578063d2808cbd14610459578063e65c9fb61461046c578063eb71e9631461047f575f5ffd5b80638f9e7f32116100d95780638f9e7f32146103ad57806393c61130146103c0578063a632e8aa146103e8578063b9162895146103fb575f5ffd5b806379407e08146103695780638cc3e4be146103725780638da5cb5b14610385575f5ffd5b80633615803c1161016957806362f808151161014457806362f80815146102eb578063704000cc1461033b578063715018a61461034e57806378f1f88814610356575f5ffd5b80633615803c146102bd57806342501e01146102d05780634ba79dfe146102d8575f5ffd5b806320cc1d9a116101a457806320cc1d9a1461020d5780632179d1da1461023f5780632c22d1221461025257806332eaea8f146102aa575f5ffd5b80630ae7a8ed146101ca5780630fa8d645146101f05780631dbf3bc7146101f8575b5f5ffd5b5f546dffffffffffffffffffffffffffff165b6040519081526020015b60405180910390f35b6101dd610528565b61020b6102063660046117eb565b61054d565b005b61022061021b366004611825565b61055a565b6040516dffffffffffffffffffffffffffff90911681526020016101e7565b61020b61024d3660046117eb565b6105e5565b6101dd610260366004611825565b73ffffffffffffffffffffffffffffffffffffffff165f908152600460205260409020600101547201000000000000000000000000000000000000900467ffffffffffffffff1690565b61020b6102b8366004611825565b610651565b61020b6102cb3660046117eb565b610668565b6101dd6106dd565b61020b6102e6366004611825565b6106f9565b6102fe6102f9366004611825565b6107cd565b6040805163ffffffff90951685526dffffffffffffffffffffffffffff9384166020860152918316918401919091521660608201526080016101e7565b61020b61034936600461185b565b6108b9565b61020b610921565b6101dd610364366004611825565b610934565b6101dd60035481565b61020b61038036600461189b565b610973565b60055460405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101e7565b61020b6103bb3660046117eb565b610989565b6001547201000000000000000000000000000000000000900467ffffffffffffffff166101dd565b61020b6103f636600461185b565b61099a565b6101dd7f000000000000000000000000000000000000000000000000000000000000000081565b6104497f000000000000000000000000000000000000000000000000000000000000000081565b60405190151581526020016101e7565b61020b6104673660046117eb565b6109a2565b6101dd61047a366004611825565b6109b3565b6101dd60025481565b5f546001546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff16420302949094018481049290931691820393909102909110919091028181109103026101dd565b61020b6104f8366004611825565b610a24565b6101dd61050b366004611825565b610a89565b61020b61051e36600461185b565b610ac3565b905090565b6001545f80549091610523916dffffffffffffffffffffffffffff91821691166118f0565b6105573382610af6565b50565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260046020526040812080546001909101546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff16420302949094018481049290931691820393909102909110919091028181109103025b92915050565b6105ed610b9c565b6106105f825f61060b5f546dffffffffffffffffffffffffffff1690565b610ba4565b60035460408051918252602082018390527fb2017e6c6251afbf148c7946294463f94ca374ce73ae342b634edb8311db9564910160405180910390a1600355565b610659610b9c565b61055781600254600354610c32565b610670610b9c565b61069c815f7f00000000000000000000000000000000000000000000000000000000000000005f610ba4565b60025460408051918252602082018390527f5eaceda701330280b2b2b80e20f0b650cef84c329e23208c3d594b91a00ea7d7910160405180910390a1600255565b5f6105235f5460701c6dffffffffffffffffffffffffffff1690565b610701610b9c565b7fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c75138161074661072f84610d0f565b5460701c6dffffffffffffffffffffffffffff1690565b6040805173ffffffffffffffffffffffffffffffffffffffff909316835260208301919091525f9082015260600160405180910390a173ffffffffffffffffffffffffffffffffffffffff165f90815260046020526040812090815560010180547fffffffffffff0000000000000000000000000000000000000000000000000000169055565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460209081526040808320815180830183528154815282516060810184526001909201546dffffffffffffffffffffffffffff80821684526e010000000000000000000000000000820463ffffffff1684870152720100000000000000000000000000000000000090910467ffffffffffffffff169383019390935292830152815183928392839216815161088e9060701c6dffffffffffffffffffffffffffff1690565b602083015160408101519051929650909350906108ab9086611903565b909794965094509092915050565b6108c1610b9c565b6108f1826dffffffffffffffffffffffffffff16826dffffffffffffffffffffffffffff16600254600354610ba4565b61091c83836dffffffffffffffffffffffffffff16836dffffffffffffffffffffffffffff16610c32565b505050565b610929610d8b565b6109325f610dde565b565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460205260408120546105df9060701c6dffffffffffffffffffffffffffff1690565b61097b610d8b565b6109858282610e54565b5050565b610991610b9c565b61055781610e7a565b6108f1610b9c565b6109aa610b9c565b61055781610f68565b5f6105df6109c08361055a565b5f546001546dffffffffffffffffffffffffffff9283169282811660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810493909216928303939092021191909102818110910302610fce565b610a2c610d8b565b73ffffffffffffffffffffffffffffffffffffffff8116610a80576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b61055781610dde565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460205260408120546dffffffffffffffffffffffffffff166105df565b610acb610b9c565b61091c83836dffffffffffffffffffffffffffff16836dffffffffffffffffffffffffffff16610fe0565b5f610b0083610d0f565b9050610b0b82611086565b5080545f90610b1f90600184019085611137565b90508083175f03610b3e578154610b3c9060018085019190611137565b505b6040805173ffffffffffffffffffffffffffffffffffffffff86168152602081018590529081018290527f383d0e9a4b815ec54874143b9b167a482acbbd89f4a19b57656a413a369d4d9c906060015b60405180910390a150505050565b610932610d8b565b81841115610be8576040517ffcb6fb700000000000000000000000000000000000000000000000000000000081526004810185905260248101839052604401610a77565b80831115610c2c576040517f8d75c8940000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610a77565b50505050565b73ffffffffffffffffffffffffffffffffffffffff83165f908152600460205260409020805415610ca7576040517f12989df400000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602401610a77565b610cb1838361120e565b81554260901b60018201556040805173ffffffffffffffffffffffffffffffffffffffff861681525f60208201529081018490527fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c751390606001610b8e565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526004602052604081208054909103610d86576040517f9f89a0fa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610a77565b919050565b60055473ffffffffffffffffffffffffffffffffffffffff163314610932576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610a77565b6005805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f610e5e83610d0f565b9050610e6982611259565b805461091c90600183019084611264565b7f0000000000000000000000000000000000000000000000000000000000000000811115610efd576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610a77565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a610f266106dd565b60408051918252602082018490520160405180910390a1610557610f63610f5b5f546dffffffffffffffffffffffffffff1690565b8360016112ef565b611414565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff610fa15f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a1610557610f6382610fc76106dd565b60016112ef565b5f8282188284100282185b9392505050565b5f610fea84610d0f565b90505f610ff7848461120e565b90507fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c751385611038845f015460701c6dffffffffffffffffffffffffffff1690565b6040805173ffffffffffffffffffffffffffffffffffffffff90931683526020830191909152810186905260600160405180910390a1815461107f90600184019083611427565b9055505050565b5f5f7f0000000000000000000000000000000000000000000000000000000000000000156110c7575f546110bd90600190856114f8565b90925090506110de565b5f5483906110d89060019083611137565b90925090505b8082175f036110f8575f546110f69060019081611137565b505b60408051838152602081018390527fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe910160405180910390a150919050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602828511156111ec576111ec85846111b18a8a8a6115a4565b6111cb8a60701c6dffffffffffffffffffffffffffff1690565b156111e6576dffffffffffffffffffffffffffff8a166116f2565b5f6116f2565b611201878684018360701b174260901b179055565b5050919091039392505050565b5f61124d83837f000000000000000000000000000000000000000000000000000000000000000061060b5f546dffffffffffffffffffffffffffff1690565b610fd9828460016112ef565b5f5461055790600190835b825460e083901c607082811c63ffffffff169085901c6dffffffffffffffffffffffffffff908116609085901c67ffffffffffffffff16420302919091018281049190931690810390820283109081029291909106028183106112cc574260901b85556112e8565b6112e8856112da85856118f0565b8360701b174260901b179055565b5050505050565b5f6dffffffffffffffffffffffffffff84111561134f576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff6024820152604401610a77565b6dffffffffffffffffffffffffffff8311156113ae576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff6024820152604401610a77565b8115806113be575063ffffffff82115b15611402576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff6024820152604401610a77565b5060e01b60709190911b919091171790565b5f546114239060019083611427565b5f55565b82546dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049484169485039482028110948502838110930392909202939106029083168210611496574260901b85556112e8565b6112e8856114b4846dffffffffffffffffffffffffffff87166118f0565b83156114ef576114c48760e01c90565b6114ce8760e01c90565b6114d89086611929565b6114e2919061196d565b60701b174260901b179055565b4260901b179055565b5f5f5f5f5f611568888890546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810492909316918203918402831091820281811091819003919091029490939092060290565b92509250925082861061157b578261157d565b855b9450611594888684018360701b174260901b179055565b8483039350505050935093915050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602828511611618575f9350505050610fd9565b6dffffffffffffffffffffffffffff861685118061164d575061164b8660701c6dffffffffffffffffffffffffffff1690565b155b1561167d577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9350505050610fd9565b5f6dffffffffffffffffffffffffffff871661169987856119a5565b6116a391906118f0565b90506116e6826116b38960e01c90565b6116bd9084611929565b6116c791906118f0565b6116e18960701c6dffffffffffffffffffffffffffff1690565b6117a7565b98975050505050505050565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff821461175c576040517f0d9bb06e000000000000000000000000000000000000000000000000000000008152600481018590526024810184905260448101839052606401610a77565b8381841161176a578161176c565b835b6040517f06574ffe00000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610a77565b5f815f036117b9576117b960126117da565b8160018403816117cb576117cb611940565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f602082840312156117fb575f5ffd5b5035919050565b803573ffffffffffffffffffffffffffffffffffffffff81168114610d86575f5ffd5b5f60208284031215611835575f5ffd5b610fd982611802565b80356dffffffffffffffffffffffffffff81168114610d86575f5ffd5b5f5f5f6060848603121561186d575f5ffd5b61187684611802565b92506118846020850161183e565b91506118926040850161183e565b90509250925092565b5f5f604083850312156118ac575f5ffd5b6118b583611802565b946020939093013593505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156105df576105df6118c3565b6dffffffffffffffffffffffffffff82811682821603908111156105df576105df6118c3565b80820281158282048414176105df576105df6118c3565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826119a0577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b808201808211156105df576105df6118c356fea164736f6c634300081e000a'

export const sampleRateLimitedBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b506040516112b93803806112b983398101604081905261002e916103ac565b608084905280151560a0523384848484610047826100a2565b61005083610109565b61005c4260901b600155565b5050506001600160a01b038216905061008f57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61009881610199565b5050505050610453565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6100d45f546001600160701b031690565b60408051918252602082018490520160405180910390a1610106610101826100fa6101ef565b6001610205565b6102c3565b50565b60805181111561013a57608051604051630fcb6fb760e41b8152610086918391600401918252602082015260400190565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6101636101ef565b60408051918252602082018490520160405180910390a16101066101016101915f546001600160701b031690565b836001610205565b600280546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b905090565b5f80546101ea9060701c6001600160701b031690565b5f6001600160701b0384111561023e576040516336c6cb9b60e21b8152600481018590526001600160701b036024820152604401610086565b6001600160701b0383111561027657604051637ccdb84160e01b8152600481018490526001600160701b036024820152604401610086565b811580610286575063ffffffff82115b156102b157604051633459967960e11b81526004810183905263ffffffff6024820152604401610086565b5060e01b60709190911b919091171790565b5f546102d290600190836102d6565b5f55565b82546001600160701b0383811660e085901c607084811c63ffffffff169087901c8416609086901c6001600160401b031642030201818104939094169283039281028410928302828110920391909102920602610339836001600160701b031690565b821061034a574260901b85556103a5565b6103a585610361846001600160701b038716610404565b831561039c576103718760e01c90565b61037b8760e01c90565b610385908661041d565b61038f9190610434565b60701b174260901b179055565b4260901b179055565b5050505050565b5f5f5f5f608085870312156103bf575f5ffd5b8451602086015160408701516060880151929650909450925080151581146103e5575f5ffd5b939692955090935050565b634e487b7160e01b5f52601160045260245ffd5b81810381811115610417576104176103f0565b92915050565b8082028115828204841417610417576104176103f0565b5f8261044e57634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a051610e306104895f395f81816101e901526103c701525f81816101c20152818161055601526105ab0152610e305ff3fe608060405234801561000f575f5ffd5b50600436106100f0575f3560e01c80638f9e7f3211610093578063d2808cbd11610063578063d2808cbd1461021b578063d826f88f1461022e578063edaafe2014610236578063f2fde38b14610298575f5ffd5b80638f9e7f321461018257806393c6113014610195578063b9162895146101bd578063cf63fc63146101e4575f5ffd5b806342501e01116100ce57806342501e0114610135578063715018a61461013d5780638554ba15146101475780638da5cb5b1461015a575f5ffd5b80630ae7a8ed146100f45780630fa8d6451461011a5780631dbf3bc714610122575b5f5ffd5b5f546dffffffffffffffffffffffffffff165b6040519081526020015b60405180910390f35b6101076102b0565b610107610130366004610d0a565b6102d5565b6101076102e5565b610145610301565b005b610145610155366004610d0a565b610314565b60025460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610111565b610145610190366004610d0a565b610328565b6001547201000000000000000000000000000000000000900467ffffffffffffffff16610107565b6101077f000000000000000000000000000000000000000000000000000000000000000081565b61020b7f000000000000000000000000000000000000000000000000000000000000000081565b6040519015158152602001610111565b610145610229366004610d0a565b610339565b61014561034a565b5f546001546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff1642030294909401848104929093169182039390910290911091909102818110910302610107565b6101456102a6366004610d21565b61035e565b905090565b6001545f805490916102ab916dffffffffffffffffffffffffffff9182169116610d81565b5f6102df826103c3565b92915050565b5f6102ab5f5460701c6dffffffffffffffffffffffffffff1690565b610309610474565b6103125f6104c7565b565b61031c610474565b6103258161053d565b50565b61033061054c565b61032581610554565b61034161054c565b61032581610642565b610352610474565b6103124260901b600155565b610366610474565b73ffffffffffffffffffffffffffffffffffffffff81166103ba576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b610325816104c7565b5f5f7f000000000000000000000000000000000000000000000000000000000000000015610404575f546103fa90600190856106a8565b909250905061041b565b5f5483906104159060019083610754565b90925090505b8082175f03610435575f546104339060019081610754565b505b60408051838152602081018390527fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe910160405180910390a150919050565b60025473ffffffffffffffffffffffffffffffffffffffff163314610312576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016103b1565b6002805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f54610325906001908361082b565b610312610474565b7f00000000000000000000000000000000000000000000000000000000000000008111156105d7576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f000000000000000000000000000000000000000000000000000000000000000060248201526044016103b1565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6106006102e5565b60408051918252602082018490520160405180910390a161032561063d6106355f546dffffffffffffffffffffffffffff1690565b8360016108b6565b6109df565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff61067b5f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a161032561063d826106a16102e5565b60016108b6565b5f5f5f5f5f610718888890546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810492909316918203918402831091820281811091819003919091029490939092060290565b92509250925082861061072b578261072d565b855b9450610744888684018360701b174260901b179055565b8483039350505050935093915050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602828511156108095761080985846107ce8a8a8a6109f2565b6107e88a60701c6dffffffffffffffffffffffffffff1690565b15610803576dffffffffffffffffffffffffffff8a16610b40565b5f610b40565b61081e878684018360701b174260901b179055565b5050919091039392505050565b825460e083901c607082811c63ffffffff169085901c6dffffffffffffffffffffffffffff908116609085901c67ffffffffffffffff1642030291909101828104919093169081039082028310908102929190910602818310610893574260901b85556108af565b6108af856108a18585610d81565b8360701b174260901b179055565b5050505050565b5f6dffffffffffffffffffffffffffff841115610916576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff60248201526044016103b1565b6dffffffffffffffffffffffffffff831115610975576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff60248201526044016103b1565b811580610985575063ffffffff82115b156109c9576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff60248201526044016103b1565b50607082901b831760e082901b175b9392505050565b5f546109ee9060019083610bf5565b5f55565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602828511610a66575f93505050506109d8565b6dffffffffffffffffffffffffffff8616851180610a9b5750610a998660701c6dffffffffffffffffffffffffffff1690565b155b15610acb577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93505050506109d8565b5f6dffffffffffffffffffffffffffff8716610ae78785610d94565b610af19190610d81565b9050610b3482610b018960e01c90565b610b0b9084610da7565b610b159190610d81565b610b2f8960701c6dffffffffffffffffffffffffffff1690565b610cc6565b98975050505050505050565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8214610baa576040517f0d9bb06e0000000000000000000000000000000000000000000000000000000081526004810185905260248101849052604481018390526064016103b1565b83818411610bb85781610bba565b835b6040517f06574ffe000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016103b1565b82546dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049484169485039482028110948502838110930392909202939106029083168210610c64574260901b85556108af565b6108af85610c82846dffffffffffffffffffffffffffff8716610d81565b8315610cbd57610c928760e01c90565b610c9c8760e01c90565b610ca69086610da7565b610cb09190610deb565b60701b174260901b179055565b4260901b179055565b5f815f03610cd857610cd86012610cf9565b816001840381610cea57610cea610dbe565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f60208284031215610d1a575f5ffd5b5035919050565b5f60208284031215610d31575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff811681146109d8575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156102df576102df610d54565b808201808211156102df576102df610d54565b80820281158282048414176102df576102df610d54565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610e1e577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const sampleSqrtVrgdaBytecode: `0x${string}` =
  '0x610160604052348015610010575f5ffd5b506040516111c33803806111c383398101604081905261002f91610554565b828282828261003d816100ec565b608081905261005081600160de1b610593565b60a081905260011b60c052506100658261014e565b60e05261008261007d82670de0b6b3a76400006105b2565b610186565b610100525050600181128061009b5750600160801b8112155b156100c1576040516375ffcf0960e01b8152600481018290526024015b60405180910390fd5b6101208190526100dc605082901b6001600160801b03610395565b61014052506105e4945050505050565b5f60018212806101045750670de0b6b3a76400008212155b156101255760405163710efa9360e11b8152600481018390526024016100b8565b610148610143670de0b6b3a764000061013e85826105b2565b6103a7565b610460565b92915050565b5f600182128061016157506001609f1b82135b15610182576040516362f1fe0360e11b8152600481018390526024016100b8565b5090565b5f60018212156101ac576040516361bf3d3f60e11b8152600481018390526024016100b8565b61035a826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f8282188284100282185b9392505050565b5f5b82600183901b116103c65760019190911b90600160a01b016103a9565b8183038383015f808260b885901b816103e1576103e161057f565b04905060015b811561042e578082816103fc576103fc61057f565b0483019250838585878502816104145761041461057f565b0402816104235761042361057f565b0491506002016103e7565b5061045382740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610477565b9094019695505050505050565b5f610148670de0b6b3a7640000603084901b610593565b5f80806104848686610527565b91509150815f036104a85783818161049e5761049e61057f565b04925050506103a0565b8184116104bf576104bf6003851502601118610543565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610566575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b5f826105ad57634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f8312801583831316838312821617156105dd57634e487b7160e01b5f52601160045260245ffd5b5092915050565b60805160a05160c05160e051610100516101205161014051610b6f6106545f395f818161060b0152818161065701526106ac01525f81816106ed015261070e01525f50505f818160b8015281816103ed01526105ac01525f61073601525f61075701525f6107d20152610b6f5ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004610a10565b6100ed565b60405190815260200160405180910390f35b61007b61009b366004610a27565b6100fd565b61007b6100ae366004610a27565b6101db565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e8366004610a50565b610262565b5f6100f78261047b565b92915050565b5f61011683836c0fffffffffffffffffffffffff61054a565b612710821115610162576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b838111156101d3575f61017986836105a6565b9050821981106101c6576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610159565b91909101905f1901610166565b509392505050565b5f6101f4835f6c0fffffffffffffffffffffffff61054a565b5f6102116102096102036105fc565b86610634565b612710610645565b90506102288361022360015f19610a9d565b610645565b92505b808210156101d3575f610243868487016001016105a6565b90508381111561025357506101d3565b9092039160019091019061022b565b5f6c0fffffffffffffffffffffffff8211156102c0576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610159565b5f805f5f6103d76102e66102e088600101670de0b6b3a764000002610654565b89610733565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b91509150606182121561041e57816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b505061042d85856001016105a6565b92505f198303610473576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610159565b505092915050565b5f806104956c0fffffffffffffffffffffffff6001610ab0565b6104a790670de0b6b3a7640000610ac3565b90505f8312156104e6576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610159565b8083111561052a576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610159565b64010000000061053984610654565b6105439190610b07565b9392505050565b80831180610559575082810382115b156105a1576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610159565b505050565b5f6105ec7f00000000000000000000000000000000000000000000000000000000000000006105e76105e185670de0b6b3a764000002610654565b86610733565b6107f8565b90506100f7565b95945050505050565b5f61062f670de0b6b3a76400007f0000000000000000000000000000000000000000000000000000000000000000610b4f565b905090565b5f80828403848111159081026105f3565b5f828218828410028218610543565b5f7f00000000000000000000000000000000000000000000000000000000000000008211156106d8576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610159565b6100f78283026b0de0b6b3a7640000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000000261091e565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d030111156107ca57602083901d82126107b5577fffffffffffffffffffffffffffffffffffff80000000000000000000000000006105ec565b506d80000000000000000000000000006100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610906576108fd818602606084036109ce565b925050506100f7565b5f19908502016060919091031c600101905092915050565b5f5f5f61092b86866109e3565b91509150815f0361094f5783818161094557610945610ada565b0492505050610543565b8184116109665761096660038515026011186109ff565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b81811b80821c83146100f757505f1992915050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f60208284031215610a20575f5ffd5b5035919050565b5f5f5f60608486031215610a39575f5ffd5b505081359360208301359350604090920135919050565b5f5f60408385031215610a61575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156100f7576100f7610a70565b808201808211156100f7576100f7610a70565b80820281158282048414176100f7576100f7610a70565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610b1557610b15610ada565b5f1983147f800000000000000000000000000000000000000000000000000000000000000083141615610b4a57610b4a610a70565b500590565b5f82610b5d57610b5d610ada565b50049056fea164736f6c634300081e000a'

export const sampleStablecoinBytecode: `0x${string}` =
  '0x610180604052348015610010575f5ffd5b50604051611e48380380611e4883398101604081905261002f916101d6565b6040518060400160405280600d81526020016c29b0b6b83632902237b63630b960991b81525080604051806040016040528060018152602001603160f81b8152506040518060400160405280600d81526020016c29b0b6b83632902237b63630b960991b81525060405180604001604052806004815260200163151154d560e21b81525081600390816100c29190610295565b5060046100cf8282610295565b5050506100e18261019060201b60201c565b610120526100ee81610190565b61014052815160208084019190912060e052815190820120610100524660a05261017a60e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c0525060ff16610160526103a7565b5f5f829050601f815111156101c3578260405163305a27a960e01b81526004016101ba919061034f565b60405180910390fd5b80516101ce82610384565b179392505050565b5f602082840312156101e6575f5ffd5b815160ff811681146101f6575f5ffd5b9392505050565b634e487b7160e01b5f52604160045260245ffd5b600181811c9082168061022557607f821691505b60208210810361024357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561029057805f5260205f20601f840160051c8101602085101561026e5750805b601f840160051c820191505b8181101561028d575f815560010161027a565b50505b505050565b81516001600160401b038111156102ae576102ae6101fd565b6102c2816102bc8454610211565b84610249565b6020601f8211600181146102f4575f83156102dd5750848201515b5f19600385901b1c1916600184901b17845561028d565b5f84815260208120601f198516915b828110156103235787850151825560209485019460019092019101610303565b508482101561034057868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80516020808301519190811015610243575f1960209190910360031b1b16919050565b60805160a05160c05160e05161010051610120516101405161016051611a466104025f395f6101a001525f610dd701525f610dac01525f610cfb01525f610cd301525f610c2e01525f610c5801525f610c820152611a465ff3fe608060405234801561000f575f5ffd5b506004361061012f575f3560e01c80637ecebe00116100ad578063cf0929951161007d578063dd62ed3e11610063578063dd62ed3e146102c4578063e3ee160e14610309578063e94a01021461031c575f5ffd5b8063cf0929951461029e578063d505accf146102b1575f5ffd5b80637ecebe001461025557806384b0196e1461026857806395d89b4114610283578063a9059cbb1461028b575f5ffd5b8063313ce5671161010257806340c10f19116100e857806340c10f19146101d257806354fd4d50146101e757806370a0823114610220575f5ffd5b8063313ce567146101995780633644e515146101ca575f5ffd5b806306fdde0314610133578063095ea7b31461015157806318160ddd1461017457806323b872dd14610186575b5f5ffd5b61013b610349565b604051610148919061158b565b60405180910390f35b61016461015f3660046115c5565b6103d9565b6040519015158152602001610148565b6002545b604051908152602001610148565b6101646101943660046115ed565b6103f2565b60405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152602001610148565b610178610417565b6101e56101e03660046115c5565b610425565b005b60408051808201909152600181527f3100000000000000000000000000000000000000000000000000000000000000602082015261013b565b61017861022e366004611627565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b610178610263366004611627565b610433565b61027061045d565b6040516101489796959493929190611640565b61013b6104bb565b6101646102993660046115c5565b6104ca565b6101e56102ac36600461172c565b6104d7565b6101e56102bf366004611871565b610870565b6101786102d23660046118d7565b73ffffffffffffffffffffffffffffffffffffffff9182165f90815260016020908152604080832093909416825291909152205490565b6101e5610317366004611908565b610a19565b61016461032a3660046115c5565b600860209081525f928352604080842090915290825290205460ff1681565b60606003805461035890611983565b80601f016020809104026020016040519081016040528092919081815260200182805461038490611983565b80156103cf5780601f106103a6576101008083540402835291602001916103cf565b820191905f5260205f20905b8154815290600101906020018083116103b257829003601f168201915b5050505050905090565b5f336103e6818585610a8c565b60019150505b92915050565b5f336103ff858285610a9e565b61040a858585610b6c565b60019150505b9392505050565b5f610420610c15565b905090565b61042f8282610d4b565b5050565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600760205260408120546103ec565b5f6060805f5f5f606061046e610da5565b610476610dd0565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b60606004805461035890611983565b5f336103e6818585610b6c565b834211610545576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601e60248201527f617574686f72697a6174696f6e206973206e6f74207965742076616c6964000060448201526064015b60405180910390fd5b8242106105ae576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601960248201527f617574686f72697a6174696f6e20686173206578706972656400000000000000604482015260640161053c565b73ffffffffffffffffffffffffffffffffffffffff87165f90815260086020908152604080832085845290915290205460ff1615610648576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601660248201527f617574686f72697a6174696f6e20776173207573656400000000000000000000604482015260640161053c565b604080517f7c7c6cdb67a18743f49ec6fa9b35f50d52ed05cbed4cc592e13b44501c1a226760208083019190915273ffffffffffffffffffffffffffffffffffffffff8a811683850152891660608301526080820188905260a0820187905260c0820186905260e08083018690528351808403909101815261010090920190925280519101206106e1886106db83610dfb565b84610e42565b610747576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601160248201527f696e76616c6964207369676e6174757265000000000000000000000000000000604482015260640161053c565b856107738973ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b10156107db576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601460248201527f696e73756666696369656e742062616c616e6365000000000000000000000000604482015260640161053c565b73ffffffffffffffffffffffffffffffffffffffff88165f81815260086020908152604080832087845290915280822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055518592917f98de503528ee59b575ef0c0a2576a82497bfc029a5685b209e9ec333479b10a591a3610866888888610b6c565b5050505050505050565b834211156108ad576040517f627913020000000000000000000000000000000000000000000000000000000081526004810185905260240161053c565b5f7f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c98888886109058c73ffffffffffffffffffffffffffffffffffffffff165f90815260076020526040902080546001810190915590565b60408051602081019690965273ffffffffffffffffffffffffffffffffffffffff94851690860152929091166060840152608083015260a082015260c0810186905260e0016040516020818303038152906040528051906020012090505f61096c82610dfb565b90505f61097b82878787610e56565b90508973ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff1614610a02576040517f4b800e4600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301528b16602482015260440161053c565b610a0d8a8a8a610a8c565b50505050505050505050565b610a8189898989898988888b604051602001610a6d93929190928352602083019190915260f81b7fff0000000000000000000000000000000000000000000000000000000000000016604082015260410190565b6040516020818303038152906040526104d7565b505050505050505050565b610a998383836001610e82565b505050565b73ffffffffffffffffffffffffffffffffffffffff8381165f908152600160209081526040808320938616835292905220547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811015610b665781811015610b58576040517ffb8f41b200000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602481018290526044810183905260640161053c565b610b6684848484035f610e82565b50505050565b73ffffffffffffffffffffffffffffffffffffffff8316610bbb576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8216610c0a576040517fec442f050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b610a99838383610fc7565b5f3073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015610c7a57507f000000000000000000000000000000000000000000000000000000000000000046145b15610ca457507f000000000000000000000000000000000000000000000000000000000000000090565b610420604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b73ffffffffffffffffffffffffffffffffffffffff8216610d9a576040517fec442f050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b61042f5f8383610fc7565b60606104207f000000000000000000000000000000000000000000000000000000000000000061116e565b60606104207f000000000000000000000000000000000000000000000000000000000000000061116e565b5f6103ec610e07610c15565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f610e4e8484846111ab565b949350505050565b5f5f5f5f610e6688888888611242565b925092509250610e768282611335565b50909695505050505050565b73ffffffffffffffffffffffffffffffffffffffff8416610ed1576040517fe602df050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8316610f20576040517f94280d620000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8085165f9081526001602090815260408083209387168352929052208290558015610b66578273ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92584604051610fb991815260200190565b60405180910390a350505050565b73ffffffffffffffffffffffffffffffffffffffff8316610ffe578060025f828254610ff391906119d4565b909155506110ae9050565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526020819052604090205481811015611083576040517fe450d38c00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602481018290526044810183905260640161053c565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526020819052604090209082900390555b73ffffffffffffffffffffffffffffffffffffffff82166110d757600280548290039055611102565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604090208054820190555b8173ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161116191815260200190565b60405180910390a3505050565b60605f61117a83611438565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f8373ffffffffffffffffffffffffffffffffffffffff163b5f03611230575f5f6111d68585611478565b5090925090505f8160038111156111ef576111ef611a0c565b14801561122757508573ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16145b92505050610410565b61123b8484846114c1565b9050610410565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084111561127b57505f9150600390508261132b565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa1580156112cc573d5f5f3e3d5ffd5b50506040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0015191505073ffffffffffffffffffffffffffffffffffffffff811661132257505f92506001915082905061132b565b92505f91508190505b9450945094915050565b5f82600381111561134857611348611a0c565b03611351575050565b600182600381111561136557611365611a0c565b0361139c576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60028260038111156113b0576113b0611a0c565b036113ea576040517ffce698f70000000000000000000000000000000000000000000000000000000081526004810182905260240161053c565b60038260038111156113fe576113fe611a0c565b0361042f576040517fd78bce0c0000000000000000000000000000000000000000000000000000000081526004810182905260240161053c565b5f60ff8216601f8111156103ec576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f5f83516041036114af576020840151604085015160608601515f1a6114a188828585611242565b9550955095505050506114ba565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f610410602083018461153f565b803573ffffffffffffffffffffffffffffffffffffffff811681146115c0575f5ffd5b919050565b5f5f604083850312156115d6575f5ffd5b6115df8361159d565b946020939093013593505050565b5f5f5f606084860312156115ff575f5ffd5b6116088461159d565b92506116166020850161159d565b929592945050506040919091013590565b5f60208284031215611637575f5ffd5b6104108261159d565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61167a60e083018961153f565b828103604084015261168c818961153f565b6060840188905273ffffffffffffffffffffffffffffffffffffffff8716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b818110156116ee5783518352602093840193909201916001016116d0565b50909b9a5050505050505050505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f5f5f5f5f5f5f60e0888a031215611742575f5ffd5b61174b8861159d565b96506117596020890161159d565b955060408801359450606088013593506080880135925060a0880135915060c088013567ffffffffffffffff811115611790575f5ffd5b8801601f81018a136117a0575f5ffd5b803567ffffffffffffffff8111156117ba576117ba6116ff565b6040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0603f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160116810181811067ffffffffffffffff82111715611826576118266116ff565b6040528181528282016020018c101561183d575f5ffd5b816020840160208301375f6020838301015280935050505092959891949750929550565b803560ff811681146115c0575f5ffd5b5f5f5f5f5f5f5f60e0888a031215611887575f5ffd5b6118908861159d565b965061189e6020890161159d565b955060408801359450606088013593506118ba60808901611861565b9699959850939692959460a0840135945060c09093013592915050565b5f5f604083850312156118e8575f5ffd5b6118f18361159d565b91506118ff6020840161159d565b90509250929050565b5f5f5f5f5f5f5f5f5f6101208a8c031215611921575f5ffd5b61192a8a61159d565b985061193860208b0161159d565b975060408a0135965060608a0135955060808a0135945060a08a0135935061196260c08b01611861565b989b979a50959894979396929550929360e081013593506101000135919050565b600181811c9082168061199757607f821691505b6020821081036119ce577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b808201808211156103ec577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffdfea164736f6c634300081e000a'

export const sampleTokenBytecode: `0x${string}` =
  '0x60a060405234801561000f575f5ffd5b50604051610bb3380380610bb383398101604081905261002e91610096565b6040518060400160405280600681526020016553616d706c6560d01b8152506040518060400160405280600681526020016553414d504c4560d01b815250816003908161007b9190610155565b5060046100888282610155565b50505060ff1660805261020f565b5f602082840312156100a6575f5ffd5b815160ff811681146100b6575f5ffd5b9392505050565b634e487b7160e01b5f52604160045260245ffd5b600181811c908216806100e557607f821691505b60208210810361010357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561015057805f5260205f20601f840160051c8101602085101561012e5750805b601f840160051c820191505b8181101561014d575f815560010161013a565b50505b505050565b81516001600160401b0381111561016e5761016e6100bd565b6101828161017c84546100d1565b84610109565b6020601f8211600181146101b4575f831561019d5750848201515b5f19600385901b1c1916600184901b17845561014d565b5f84815260208120601f198516915b828110156101e357878501518255602094850194600190920191016101c3565b508482101561020057868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805161098c6102275f395f61012a015261098c5ff3fe608060405234801561000f575f5ffd5b50600436106100b9575f3560e01c806340c10f191161007257806395d89b411161005857806395d89b411461019e578063a9059cbb146101a6578063dd62ed3e146101b9575f5ffd5b806340c10f191461015457806370a0823114610169575f5ffd5b806318160ddd116100a257806318160ddd146100fe57806323b872dd14610110578063313ce56714610123575f5ffd5b806306fdde03146100bd578063095ea7b3146100db575b5f5ffd5b6100c56101fe565b6040516100d291906107c8565b60405180910390f35b6100ee6100e9366004610843565b61028e565b60405190151581526020016100d2565b6002545b6040519081526020016100d2565b6100ee61011e36600461086b565b6102a7565b60405160ff7f00000000000000000000000000000000000000000000000000000000000000001681526020016100d2565b610167610162366004610843565b6102ca565b005b6101026101773660046108a5565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b6100c56102d8565b6100ee6101b4366004610843565b6102e7565b6101026101c73660046108c5565b73ffffffffffffffffffffffffffffffffffffffff9182165f90815260016020908152604080832093909416825291909152205490565b60606003805461020d906108f6565b80601f0160208091040260200160405190810160405280929190818152602001828054610239906108f6565b80156102845780601f1061025b57610100808354040283529160200191610284565b820191905f5260205f20905b81548152906001019060200180831161026757829003601f168201915b5050505050905090565b5f3361029b8185856102f4565b60019150505b92915050565b5f336102b4858285610306565b6102bf8585856103d9565b506001949350505050565b6102d48282610482565b5050565b60606004805461020d906108f6565b5f3361029b8185856103d9565b61030183838360016104dc565b505050565b73ffffffffffffffffffffffffffffffffffffffff8381165f908152600160209081526040808320938616835292905220547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110156103d357818110156103c5576040517ffb8f41b200000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8416600482015260248101829052604481018390526064015b60405180910390fd5b6103d384848484035f6104dc565b50505050565b73ffffffffffffffffffffffffffffffffffffffff8316610428576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff8216610477576040517fec442f050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b610301838383610621565b73ffffffffffffffffffffffffffffffffffffffff82166104d1576040517fec442f050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b6102d45f8383610621565b73ffffffffffffffffffffffffffffffffffffffff841661052b576040517fe602df050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff831661057a576040517f94280d620000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff8085165f90815260016020908152604080832093871683529290522082905580156103d3578273ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b9258460405161061391815260200190565b60405180910390a350505050565b73ffffffffffffffffffffffffffffffffffffffff8316610658578060025f82825461064d9190610947565b909155506107089050565b73ffffffffffffffffffffffffffffffffffffffff83165f90815260208190526040902054818110156106dd576040517fe450d38c00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8516600482015260248101829052604481018390526064016103bc565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526020819052604090209082900390555b73ffffffffffffffffffffffffffffffffffffffff82166107315760028054829003905561075c565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604090208054820190555b8173ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef836040516107bb91815260200190565b60405180910390a3505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b803573ffffffffffffffffffffffffffffffffffffffff8116811461083e575f5ffd5b919050565b5f5f60408385031215610854575f5ffd5b61085d8361081b565b946020939093013593505050565b5f5f5f6060848603121561087d575f5ffd5b6108868461081b565b92506108946020850161081b565b929592945050506040919091013590565b5f602082840312156108b5575f5ffd5b6108be8261081b565b9392505050565b5f5f604083850312156108d6575f5ffd5b6108df8361081b565b91506108ed6020840161081b565b90509250929050565b600181811c9082168061090a57607f821691505b602082108103610941577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b808201808211156102a1577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffdfea164736f6c634300081e000a'
