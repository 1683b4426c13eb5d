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
    outputs: [
      { name: '', internalType: 'contract LocalAggregator', type: 'address' },
    ],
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
    inputs: [{ name: 'maxSellable', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidMaxSellable',
  },
  {
    type: 'error',
    inputs: [{ name: 'perTimeUnit', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidPerTimeUnit',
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
    inputs: [{ name: 'targetPrice', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidTargetPrice',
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
    inputs: [{ name: 'maxSellable', internalType: 'int256', type: 'int256' }],
    name: 'VRGDAInvalidMaxSellable',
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
// Bytecode
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localAggregatorBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000a'

export const localCallbackProxyBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50604051610f81380380610f8183398101604081905261002f91610051565b60809290925260a0919091526001600160a01b0390911660c05260e052610098565b5f5f5f5f60808587031215610064575f5ffd5b84516001600160a01b038116811461007a575f5ffd5b60208601516040870151606090970151919890975090945092505050565b60805160a05160c05160e051610e946100ed5f395f81816101d301526106f201525f818161015c015261045401525f818160d501526107e301525f8181610284015281816105aa01526108250152610e945ff3fe6080604052600436106100b0575f3560e01c80639b6c56ec11610066578063d66bd5241161004c578063d66bd52414610233578063e166e4f61461025e578063e556372814610273575f5ffd5b80639b6c56ec146101f5578063b760faf914610220575f5ffd5b80638406c079116100965780638406c0791461014b5780638d1f0fa1146101a357806390195f44146101c2575f5ffd5b80632c16b16f146100c45780632ecd4e7d1461010a575f5ffd5b366100c0576100be336102a6565b005b5f5ffd5b3480156100cf575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b348015610115575f5ffd5b506100f7610124366004610b18565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b348015610156575f5ffd5b5061017e7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610101565b3480156101ae575f5ffd5b506100be6101bd366004610b31565b61043c565b3480156101cd575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b348015610200575f5ffd5b506100f761020f366004610b18565b5f6020819052908152604090205481565b6100be61022e366004610b18565b6102a6565b34801561023e575f5ffd5b506100f761024d366004610b18565b60016020525f908152604090205481565b348015610269575f5ffd5b506100f761c35081565b34801561027e575f5ffd5b506100f77f000000000000000000000000000000000000000000000000000000000000000081565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120546102d690349061073b565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f8282546103239190610be3565b9091555061033390508134610be3565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610367908490610bf6565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f908152602081905260409020541580156103c2575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b156104385773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146104ab576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff8316156104f0576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024015b60405180910390fd5b5f6104fd82840184610cae565b60208101516060820151919250906105148261074f565b8173ffffffffffffffffffffffffffffffffffffffff163b5f0361057c576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016104e7565b5f60048251606061058d9190610bf6565b610598906021610dcf565b6105a29190610de6565b6105ce61c3507f0000000000000000000000000000000000000000000000000000000000000000610bf6565b6105d89190610bf6565b90505f5a9050818111610621576040517f23e228cb00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016104e7565b5f73ffffffffffffffffffffffffffffffffffffffff85166106438484610be3565b856040516106519190610e1e565b5f604051808303815f8787f1925050503d805f811461068b576040519150601f19603f3d011682016040523d82523d5f602084013e610690565b606091505b50509050806106e8578473ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db856040516106df9190610e34565b60405180910390a25b61073085610716367f0000000000000000000000000000000000000000000000000000000000000000610dcf565b5a6107219086610be3565b61072b9190610bf6565b6107dd565b505050505050505050565b5f8282188284100282185b90505b92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260208190526040902054156107da5773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a6000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104e7565b50565b5f6103e87f000000000000000000000000000000000000000000000000000000000000000061080c3a48610ae1565b6108169190610dcf565b6108209190610de6565b61084a7f000000000000000000000000000000000000000000000000000000000000000084610bf6565b6108549190610dcf565b73ffffffffffffffffffffffffffffffffffffffff84165f908152600160205260408120549192509061088890839061073b565b73ffffffffffffffffffffffffffffffffffffffff85165f908152600160205260408120805492935083929091906108c1908490610be3565b90915550508181036108d35750505050565b6108dd8183610be3565b73ffffffffffffffffffffffffffffffffffffffff85165f8181526020819052604081209290925561c3506109128486610be3565b60405160240161092491815260200190565b604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d69100000000000000000000000000000000000000000000000000000000179052516109a59190610e1e565b5f604051808303815f8787f1925050503d805f81146109df576040519150601f19603f3d011682016040523d82523d5f602084013e6109e4565b606091505b5050905080610a3c5773ffffffffffffffffffffffffffffffffffffffff85165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff85165f9081526020819052604090205415610ada5773ffffffffffffffffffffffffffffffffffffffff85165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b5050505050565b5f828218828411028218610746565b803573ffffffffffffffffffffffffffffffffffffffff81168114610b13575f5ffd5b919050565b5f60208284031215610b28575f5ffd5b61074682610af0565b5f5f5f60408486031215610b43575f5ffd5b833560ff81168114610b53575f5ffd5b9250602084013567ffffffffffffffff811115610b6e575f5ffd5b8401601f81018613610b7e575f5ffd5b803567ffffffffffffffff811115610b94575f5ffd5b866020828401011115610ba5575f5ffd5b939660209190910195509293505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8181038181111561074957610749610bb6565b8082018082111561074957610749610bb6565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715610c5957610c59610c09565b60405290565b604051601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016810167ffffffffffffffff81118282101715610ca657610ca6610c09565b604052919050565b5f60208284031215610cbe575f5ffd5b813567ffffffffffffffff811115610cd4575f5ffd5b820160808185031215610ce5575f5ffd5b610ced610c36565b81358152610cfd60208301610af0565b6020820152604082013567ffffffffffffffff81168114610d1c575f5ffd5b6040820152606082013567ffffffffffffffff811115610d3a575f5ffd5b80830192505084601f830112610d4e575f5ffd5b813567ffffffffffffffff811115610d6857610d68610c09565b610d9960207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f84011601610c5f565b818152866020838601011115610dad575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b808202811582820484141761074957610749610bb6565b5f82610e19577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b5f82518060208501845e5f920191825250919050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168401019150509291505056fea164736f6c634300081e000a'

export const localFeedBytecode: `0x${string}` =
  '0x60806040525f805461ffff1916600117905534801561001c575f5ffd5b5060405161297538038061297583398101604081905261003b916100e1565b30828260405161004a906100c0565b610056939291906101aa565b604051809103905ff08015801561006f573d5f5f3e3d5ffd5b5060015f8190526020527fcc69885fda6bcc1a4ace058b4a62bf5e179ea78fd58a1ccd71c22cc9b688792f80546001600160a01b0319166001600160a01b0392909216919091179055506101f89050565b610d7980611bfc83390190565b634e487b7160e01b5f52604160045260245ffd5b5f5f604083850312156100f2575f5ffd5b825160ff81168114610102575f5ffd5b60208401519092506001600160401b0381111561011d575f5ffd5b8301601f8101851361012d575f5ffd5b80516001600160401b03811115610146576101466100cd565b604051601f8201601f19908116603f011681016001600160401b0381118282101715610174576101746100cd565b60405281815282820160200187101561018b575f5ffd5b8160208401602083015e5f602083830101528093505050509250929050565b60018060a01b038416815260ff83166020820152606060408201525f82518060608401528060208501608085015e5f608082850101526080601f19601f830116840101915050949350505050565b6119f7806102055f395ff3fe608060405234801561000f575f5ffd5b50600436106100e5575f3560e01c80638205bf6a11610088578063b5ab58dc11610063578063b5ab58dc14610219578063b633620c1461022c578063c15973041461023f578063feaf968c14610274575f5ffd5b80638205bf6a146101b25780639a6fc8f5146101ba578063af86cdc914610204575f5ffd5b806354fd4d50116100c357806354fd4d501461016d57806358303b1014610175578063668a0f02146101955780637284e4161461019d575f5ffd5b8063245a7bfc146100e9578063313ce5671461013d57806350d25bcd14610157575b5f5ffd5b5f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b610145610281565b60405160ff9091168152602001610134565b61015f610316565b604051908152602001610134565b61015f6103ab565b5f546101829061ffff1681565b60405161ffff9091168152602001610134565b61015f61041c565b6101a56104c8565b6040516101349190610a03565b61015f610585565b6101cd6101c8366004610a36565b6105f6565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a001610134565b610217610212366004610a51565b6106dc565b005b61015f610227366004610a72565b6107f6565b61015f61023a366004610a72565b6108bd565b61011361024d366004610a51565b60016020525f908152604090205473ffffffffffffffffffffffffffffffffffffffff1681565b6101cd610943565b905090565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa1580156102f2573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061027c9190610a89565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166350d25bcd6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610387573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061027c9190610aa9565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166354fd4d506040518163ffffffff1660e01b8152600401602060405180830381865afa158015610387573d5f5f3e3d5ffd5b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663668a0f026040518163ffffffff1660e01b8152600401602060405180830381865afa15801561048d573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906104b19190610aa9565b5f5460401b69ffff00000000000000001617919050565b60606104f95f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff16637284e4166040518163ffffffff1660e01b81526004015f60405180830381865afa158015610540573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016820160405261027c9190810190610aed565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff16638205bf6a6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610387573d5f5f3e3d5ffd5b604081811c61ffff165f81815260016020528281205492517f9a6fc8f500000000000000000000000000000000000000000000000000000000815267ffffffffffffffff85166004820152909283928392839283929173ffffffffffffffffffffffffffffffffffffffff90911690639a6fc8f59060240160a060405180830381865afa158015610689573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106ad9190610bdd565b60409590951b71ffffffffffffffffffff0000000000000000169384179b929a50909850965091179350915050565b5f5461ffff90811690821611610733575f546040517f64aa5a0f00000000000000000000000000000000000000000000000000000000815261ffff8084166004830152909116602482015260440160405180910390fd5b3061073c610281565b6107446104c8565b604051610750906109aa565b61075c93929190610c31565b604051809103905ff080158015610775573d5f5f3e3d5ffd5b5061ffff919091165f81815260016020526040812080547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff9094169390931790925581547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000016179055565b5f61080082610964565b61080a575f6108b7565b604082811c61ffff165f90815260016020528190205490517fb5ab58dc00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff9091169063b5ab58dc906024015b602060405180830381865afa158015610893573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906108b79190610aa9565b92915050565b5f6108c782610964565b6108d1575f6108b7565b604082811c61ffff165f90815260016020528190205490517fb633620c00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff9091169063b633620c90602401610878565b5f5f5f5f5f6109536101c861041c565b945094509450945094509091929394565b5f69ffffffffffffffffffff82118015906108b7575050604090811c61ffff165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff16151590565b610d7980610c7283390190565b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f610a1560208301846109b7565b9392505050565b69ffffffffffffffffffff81168114610a33575f5ffd5b50565b5f60208284031215610a46575f5ffd5b8135610a1581610a1c565b5f60208284031215610a61575f5ffd5b813561ffff81168114610a15575f5ffd5b5f60208284031215610a82575f5ffd5b5035919050565b5f60208284031215610a99575f5ffd5b815160ff81168114610a15575f5ffd5b5f60208284031215610ab9575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f60208284031215610afd575f5ffd5b815167ffffffffffffffff811115610b13575f5ffd5b8201601f81018413610b23575f5ffd5b805167ffffffffffffffff811115610b3d57610b3d610ac0565b6040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0603f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160116810181811067ffffffffffffffff82111715610ba957610ba9610ac0565b604052818152828201602001861015610bc0575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b5f5f5f5f5f60a08688031215610bf1575f5ffd5b8551610bfc81610a1c565b60208701516040880151606089015160808a015193985091965094509250610c2381610a1c565b809150509295509295909350565b73ffffffffffffffffffffffffffffffffffffffff8416815260ff83166020820152606060408201525f610c6860608301846109b7565b9594505050505056fe60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000aa164736f6c634300081e000a60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000a'

export const localSystemContractBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50620186a06080526103e860a05273038e06667e42782e571eab20432b9237f9bd6b8260c0525f60e05260805160a05160c05160e0516115c16100975f395f818161028601526109f201525f818161020f015261075901525f818161010c0152610c6201525f8181610356015281816108aa01528181610ab60152610ca401526115c15ff3fe6080604052600436106100e7575f3560e01c80638d1f0fa111610087578063cebbda8d11610057578063cebbda8d146102e6578063d66bd52414610305578063e166e4f614610330578063e556372814610345575f5ffd5b80638d1f0fa11461025657806390195f44146102755780639b6c56ec146102a8578063b760faf9146102d3575f5ffd5b80635a6aced0116100c25780635a6aced0146101a15780636407b0c1146101c0578063734aae8c146101df5780638406c079146101fe575f5ffd5b80632c16b16f146100fb5780632ecd4e7d146101415780632f80733614610182575f5ffd5b366100f7576100f533610378565b005b5f5ffd5b348015610106575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b34801561014c575f5ffd5b5061012e61015b366004610f79565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b34801561018d575f5ffd5b506100f561019c366004610f92565b61050e565b3480156101ac575f5ffd5b506100f56101bb366004610f92565b61057b565b3480156101cb575f5ffd5b506100f56101da366004610fdc565b6105dc565b3480156101ea575f5ffd5b506100f56101f936600461101a565b610676565b348015610209575f5ffd5b506102317f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610138565b348015610261575f5ffd5b506100f561027036600461101a565b610741565b348015610280575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b3480156102b3575f5ffd5b5061012e6102c2366004610f79565b5f6020819052908152604090205481565b6100f56102e1366004610f79565b610378565b3480156102f1575f5ffd5b506100f561030036600461109f565b610a3b565b348015610310575f5ffd5b5061012e61031f366004610f79565b60016020525f908152604090205481565b34801561033b575f5ffd5b5061012e61c35081565b348015610350575f5ffd5b5061012e7f000000000000000000000000000000000000000000000000000000000000000081565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120546103a8903490610bba565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f8282546103f5919061111e565b909155506104059050813461111e565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610439908490611131565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f90815260208190526040902054158015610494575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b1561050a5773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25b5050565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907f15fca4b8348be4e206988055f4ba52d98f0ba260e633cf0968042fcfb004a944906080015b60405180910390a4505050505050565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907fe9b38458922e1af481b2244c7c2bb32e465e90c352946042d2a09472fad6c2469060800161056b565b6105ec6040820160208301610f79565b73ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01357fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b1335f8560405160200161065091906111eb565b60408051601f198184030181529082905261066b9291611292565b60405180910390a450565b60ff8316156106bb576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024015b60405180910390fd5b5f6106c88284018461133c565b9050806020015173ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01517fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b13387878760405161073393929190611431565b60405180910390a450505050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146107b0576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff8316156107f0576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024016106b2565b5f6107fd8284018461133c565b602081015160608201519192509061081482610bce565b8173ffffffffffffffffffffffffffffffffffffffff163b5f0361087c576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016106b2565b5f60048251606061088d9190611131565b61089890602161144d565b6108a29190611464565b6108ce61c3507f0000000000000000000000000000000000000000000000000000000000000000611131565b6108d89190611131565b90505f5a9050818111610921576040517f23e228cb00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016106b2565b5f73ffffffffffffffffffffffffffffffffffffffff8516610943848461111e565b85604051610951919061149c565b5f604051808303815f8787f1925050503d805f811461098b576040519150601f19603f3d011682016040523d82523d5f602084013e610990565b606091505b50509050806109e8578473ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db856040516109df91906114b2565b60405180910390a25b610a3085610a16367f000000000000000000000000000000000000000000000000000000000000000061144d565b5a610a21908661111e565b610a2b9190611131565b610c5c565b505050505050505050565b3373038e06667e42782e571eab20432b9237f9bd6b8214610a88576040517f38aec81900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610a9182610bce565b5f5a905073ffffffffffffffffffffffffffffffffffffffff8316630d152c2c610adb7f00000000000000000000000000000000000000000000000000000000000000008461111e565b846040518363ffffffff1660e01b8152600401610af8919061157e565b5f604051808303815f88803b158015610b0f575f5ffd5b5087f193505050508015610b21575060015b610ba6573d808015610b4e576040519150601f19603f3d011682016040523d82523d5f602084013e610b53565b606091505b508373ffffffffffffffffffffffffffffffffffffffff167fe2ec81387b5c5afbb48878517c28d6f4edf6cb496a562e787d18ea8fca1da3168483604051610b9c929190611590565b60405180910390a2505b610bb5835a610a2b908461111e565b505050565b5f8282188284100282185b90505b92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526020819052604090205415610c595773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a6000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016106b2565b50565b5f6103e87f0000000000000000000000000000000000000000000000000000000000000000610c8b3a48610f42565b610c95919061144d565b610c9f9190611464565b610cc97f000000000000000000000000000000000000000000000000000000000000000084611131565b610cd3919061144d565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526001602052604081205491925090610d07908390610bba565b73ffffffffffffffffffffffffffffffffffffffff85165f90815260016020526040812080549293508392909190610d4090849061111e565b9091555050818103610d525750505050565b610d5c818361111e565b73ffffffffffffffffffffffffffffffffffffffff85165f8181526020819052604081209290925561c350610d91848661111e565b604051602401610da391815260200190565b60408051601f198184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d6910000000000000000000000000000000000000000000000000000000017905251610e06919061149c565b5f604051808303815f8787f1925050503d805f8114610e40576040519150601f19603f3d011682016040523d82523d5f602084013e610e45565b606091505b5050905080610e9d5773ffffffffffffffffffffffffffffffffffffffff85165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff85165f9081526020819052604090205415610f3b5773ffffffffffffffffffffffffffffffffffffffff85165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b5050505050565b5f828218828411028218610bc5565b803573ffffffffffffffffffffffffffffffffffffffff81168114610f74575f5ffd5b919050565b5f60208284031215610f89575f5ffd5b610bc582610f51565b5f5f5f5f5f5f60c08789031215610fa7575f5ffd5b86359550610fb760208801610f51565b95989597505050506040840135936060810135936080820135935060a0909101359150565b5f60208284031215610fec575f5ffd5b813567ffffffffffffffff811115611002575f5ffd5b820160808185031215611013575f5ffd5b9392505050565b5f5f5f6040848603121561102c575f5ffd5b833560ff8116811461103c575f5ffd5b9250602084013567ffffffffffffffff811115611057575f5ffd5b8401601f81018613611067575f5ffd5b803567ffffffffffffffff81111561107d575f5ffd5b86602082840101111561108e575f5ffd5b939660209190910195509293505050565b5f5f604083850312156110b0575f5ffd5b6110b983610f51565b9150602083013567ffffffffffffffff8111156110d4575f5ffd5b830161018081860312156110e6575f5ffd5b809150509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b81810381811115610bc857610bc86110f1565b80820180821115610bc857610bc86110f1565b803567ffffffffffffffff81168114610f74575f5ffd5b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe184360301811261118e575f5ffd5b830160208101925035905067ffffffffffffffff8111156111ad575f5ffd5b8036038213156111bb575f5ffd5b9250929050565b81835281816020850137505f602082840101525f6020601f19601f840116840101905092915050565b60208082528235828201525f9073ffffffffffffffffffffffffffffffffffffffff90611219908501610f51565b16604083015267ffffffffffffffff61123460408501611144565b166060830152611247606084018461115b565b60808085015261125b60a0850182846111c2565b95945050505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b60ff83168152604060208201525f6112ad6040830184611264565b949350505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715611305576113056112b5565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715611334576113346112b5565b604052919050565b5f6020828403121561134c575f5ffd5b813567ffffffffffffffff811115611362575f5ffd5b820160808185031215611373575f5ffd5b61137b6112e2565b8135815261138b60208301610f51565b602082015261139c60408301611144565b6040820152606082013567ffffffffffffffff8111156113ba575f5ffd5b80830192505084601f8301126113ce575f5ffd5b813567ffffffffffffffff8111156113e8576113e86112b5565b6113fb6020601f19601f8401160161130b565b81815286602083860101111561140f575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b60ff84168152604060208201525f61125b6040830184866111c2565b8082028115828204841417610bc857610bc86110f1565b5f82611497577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b5f82518060208501845e5f920191825250919050565b602081525f610bc56020830184611264565b803582525f6114d560208301610f51565b73ffffffffffffffffffffffffffffffffffffffff16602084015260408281013590840152606080830135908401526080808301359084015260a0808301359084015261152560c083018361115b565b61018060c086015261153c610180860182846111c2565b60e08581013590870152610100808601359087015261012080860135908701526101408086013590870152610160948501359490950193909352509192915050565b602081525f610bc560208301846114c4565b604081525f6115a260408301856114c4565b828103602084015261125b818561126456fea164736f6c634300081e000a'

export const sampleConsumerBytecode: `0x${string}` =
  '0x60a0604052348015600e575f5ffd5b50604051610244380380610244833981016040819052602b91603b565b6001600160a01b03166080526066565b5f60208284031215604a575f5ffd5b81516001600160a01b0381168114605f575f5ffd5b9392505050565b6080516101c761007d5f395f606701526101c75ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063a035b1fe1461002d575b5f5ffd5b610035610061565b6040805169ffffffffffffffffffff909416845260208401929092529082015260600160405180910390f35b5f5f5f5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663feaf968c6040518163ffffffff1660e01b815260040160a060405180830381865afa1580156100ce573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906100f2919061012e565b509296509094509091506101089050814261017c565b915050909192565b805169ffffffffffffffffffff81168114610129575f5ffd5b919050565b5f5f5f5f5f60a08688031215610142575f5ffd5b61014b86610110565b6020870151604088015160608901519297509095509350915061017060808701610110565b90509295509295909350565b818103818111156101b4577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const sampleCurveBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506105678061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063aa51f4cd1461002d575b5f5ffd5b61004061003b3660046104bd565b610052565b60405190815260200160405180910390f35b5f8463ffffffff168663ffffffff16108061007957508363ffffffff168563ffffffff1610155b156100b0576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8260010b5f14806100c557506127108360010b135b806100f257507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd8f08360010b125b15610129576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8363ffffffff168663ffffffff161115610141578395505b5f8261014f57868503610153565b8587035b9050610162818787038661016d565b979650505050505050565b5f8263ffffffff168463ffffffff1610610191575068056bc75e2d6310000061022d565b5f8260010b13156101cc576101ba84840363ffffffff168463ffffffff168460010b5f03610234565b68056bc75e2d6310000003905061022d565b5f8260010b12156101f8576101f18463ffffffff168463ffffffff168460010b610234565b905061022d565b63ffffffff83166002810463ffffffff168563ffffffff1668056bc75e2d631000000201816102295761022961052d565b0490505b9392505050565b5f6b03b17c102febffb1d5bb0a378202818061033b835f5f82600b0b80840360601d915080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a03905082810383820160601b049450505050915091565b90925090505f81900382901c6c010000000000000000000000000361045c87858a028161036a5761036a61052d565b055f5f82600b0b80840360601d915080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a03905082810383820160601b049450505050915091565b90935091505f82900383901c6c01000000000000000000000000038168056bc75e2d631000008202600182901c01816104975761049761052d565b049998505050505050505050565b803563ffffffff811681146104b8575f5ffd5b919050565b5f5f5f5f5f60a086880312156104d1575f5ffd5b6104da866104a5565b94506104e8602087016104a5565b93506104f6604087016104a5565b925060608601358060010b811461050b575f5ffd5b91506080860135801515811461051f575f5ffd5b809150509295509295909350565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const sampleLinearVrgdaBytecode: `0x${string}` =
  '0x610120604052348015610010575f5ffd5b50604051610ed4380380610ed483398101604081905261002f91610676565b8282828282600182128061004657506001609f1b82135b1561006c57604051632cf32ef160e21b8152600481018390526024015b60405180910390fd5b60018112806100835750670de0b6b3a76400008112155b156100a45760405163710efa9360e11b815260048101829052602401610063565b60808290526100c36100be82670de0b6b3a76400006106b5565b610131565b60a052670de0b6b3a764000060406100da8361038f565b6100e592911b6106ef565b60c08190526100f890600160fe1b610702565b60e05250506001811215610122576040516372ad3e8960e01b815260048101829052602401610063565b61010052506107899350505050565b5f6001821215610157576040516361bf3d3f60e11b815260048101839052602401610063565b60a06f099e8db03256ce5d6acfb96c80e9d8536c3bcb71d551afbf1784945d77ce61037e855f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b03026001609f1b01901d9050919050565b5f66b1a2bc2ec5000082106105ea5760406105b76103b584670de0b6b3a764000061072e565b5f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b6105e290774b71d551afbf1784945d77ccf255e46e13c6826e9d6fde8860601d6077605f1b016106b5565b901b92915050565b5f80610602670de0b6b3a764000060a086901b6106ef565b905060015b81156106525761061781836106ef565b6106219084610747565b9250670de0b6b3a7640000610636868461075a565b61064091906106ef565b915061064b81610771565b9050610607565b50606061066c6c0171547652b82fe1777d0ffda18461075a565b901c949350505050565b5f5f5f60608486031215610688575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601160045260245ffd5b8181035f8312801583831316838312821617156106d4576106d46106a1565b5092915050565b634e487b7160e01b5f52601260045260245ffd5b5f826106fd576106fd6106db565b500490565b5f82610710576107106106db565b600160ff1b82145f1984141615610729576107296106a1565b500590565b81810381811115610741576107416106a1565b92915050565b80820180821115610741576107416106a1565b8082028115828204841417610741576107416106a1565b5f60018201610782576107826106a1565b5060010190565b60805160a05160c05160e051610100516106fd6107d75f395f61039501525f81816101490152818161016c01526101c701525f61021401525f50505f8181606d01526101f301526106fd5ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c80636d9d33b714610043578063dc38679c14610068578063f466d4ab1461008f575b5f5ffd5b610056610051366004610573565b6100a2565b60405190815260200160405180910390f35b6100567f000000000000000000000000000000000000000000000000000000000000000081565b61005661009d36600461058a565b6100b2565b5f6100ac826102a4565b92915050565b5f6dffffffffffffffffffffffffffff821115610117576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526dffffffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f61012e83600101670de0b6b3a764000002610392565b9050601084901b8103601c85900b8514158061018f575060017f0000000000000000000000000000000000000000000000000000000000000000901b7f00000000000000000000000000000000000000000000000000000000000000008201115b156101ee576101eb60106101c1877d1000000000000000000000000000000000000000000000000000000000006103d5565b901b83037f00000000000000000000000000000000000000000000000000000000000000006103d5565b90505b61023d7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000830260901d610409565b925050507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81036100ac576040517f536a9c5d000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260440161010e565b5f5f8212156102e2576040517fbdbc3c9f0000000000000000000000000000000000000000000000000000000081526004810183905260240161010e565b6102fb6dffffffffffffffffffffffffffff60016105d7565b61030d90670de0b6b3a76400006105ea565b82111561037b578161032e6dffffffffffffffffffffffffffff60016105d7565b61034090670de0b6b3a76400006105ea565b6040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810192909252602482015260440161010e565b6201000061038883610392565b6100ac919061062e565b5f7f000000000000000000000000000000000000000000000000000000000000000082690de0b6b3a7640000000002816103ce576103ce610601565b0492915050565b5f818313610400576103e6826106ba565b83126103f25782610402565b6103fb826106ba565b610402565b815b9392505050565b5f5f5f610501845f5f82600b0b80840360601d915080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a03905082810383820160601b049450505050915091565b9150915060608113156105265761051d8286026060830361053f565b925050506100ac565b80606003600183870203901c6001019250505092915050565b81811b80821c83146100ac57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff92915050565b5f60208284031215610583575f5ffd5b5035919050565b5f5f6040838503121561059b575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100ac576100ac6105aa565b80820281158282048414176100ac576100ac6105aa565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610661577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83147f8000000000000000000000000000000000000000000000000000000000000000831416156106b5576106b56105aa565b500590565b5f7f800000000000000000000000000000000000000000000000000000000000000082036106ea576106ea6105aa565b505f039056fea164736f6c634300081e000a'

export const sampleLogisticToLinearVrgdaBytecode: `0x${string}` =
  '0x6101a0604052348015610010575f5ffd5b506040516117ba3803806117ba83398101604081905261002f91610a3b565b86868686868686868686868383600182128061004e57506001609f1b82135b1561007457604051632cf32ef160e21b8152600481018390526024015b60405180910390fd5b600181128061008b5750670de0b6b3a76400008112155b156100ac5760405163710efa9360e11b81526004810182905260240161006b565b60808290526100cb6100c682670de0b6b3a7640000610a9e565b610337565b60a052670de0b6b3a764000060406100e283610545565b6100ed92911b610ad8565b60c081905261010090600160fe1b610aeb565b60e0525050670de0b6b3a764000082128061012a57506f4b3b4ca85a86c47a098a22400000000082135b1561014b5760405163294f2ddb60e21b81526004810183905260240161006b565b5f633b9aca0060a0516001633b9aca006101659190610a9e565b61016f9190610a9e565b6101799190610aeb565b9050808212156101a657604051639c2d848360e01b8152600481018390526024810182905260440161006b565b6101b883670de0b6b3a7640000610b17565b6101005250610120525050600184129050806101d75750610100518312155b15610204576101005160405163655f4c7960e11b815261006b918591600401918252602082015260400190565b5f670de0b6b3a7640000610219600186610a9e565b6102239190610b3e565b61022e600186610a9e565b6102389190610a9e565b90505f610281610250670de0b6b3a764000087610b3e565b61025a9087610a9e565b61026c90670de0b6b3a7640000610b17565b60016101005161027c9190610a9e565b6107dc565b90505f601061028f846107ec565b61029b9061ffff610b17565b901d90505f60106102ab846107ec565b901d9050818612806102bc57508086135b156102eb576040516320b4691160e21b815260048101879052602481018390526044810182905260640161006b565b6001851215610310576040516372ad3e8960e01b81526004810186905260240161006b565b50505061014093909352610160919091526101805250610ba69a5050505050505050505050565b5f600182121561035d576040516361bf3d3f60e11b81526004810183905260240161006b565b60a06f099e8db03256ce5d6acfb96c80e9d8536c3bcb71d551afbf1784945d77ce610534855f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8035f51602061173a5f395f51905f5204816c01072b7c4a2916107112dc91b0035f51602061179a5f395f51905f52040180826c021df23fc95cf79cad9114c819035f51602061177a5f395f51905f5204836c0176202d5700178a1a8fbb0432035f51602061171a5f395f51905f52040101905080826c09d1ed5a1ed34143eec3339575035f5160206116da5f395f51905f5204836c03c44971bf51c5bddfd2c5f1b2035f51602061175a5f395f51905f52040101905080826c55a58eaf6a8322de46ed4fe407035f5160206116fa5f395f51905f520401905080830260601d6001605f1b8560601b0101945050505050919050565b03026001609f1b01901d9050919050565b5f66b1a2bc2ec50000821061075057604061071d61056b84670de0b6b3a7640000610b51565b5f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8035f51602061173a5f395f51905f5204816c01072b7c4a2916107112dc91b0035f51602061179a5f395f51905f52040180826c021df23fc95cf79cad9114c819035f51602061177a5f395f51905f5204836c0176202d5700178a1a8fbb0432035f51602061171a5f395f51905f52040101905080826c09d1ed5a1ed34143eec3339575035f5160206116da5f395f51905f5204836c03c44971bf51c5bddfd2c5f1b2035f51602061175a5f395f51905f52040101905080826c55a58eaf6a8322de46ed4fe407035f5160206116fa5f395f51905f520401905080830260601d6001605f1b8560601b0101945050505050919050565b61074890774b71d551afbf1784945d77ccf255e46e13c6826e9d6fde8860601d6077605f1b01610a9e565b901b92915050565b5f80610768670de0b6b3a764000060a086901b610ad8565b905060015b81156107b85761077d8183610ad8565b6107879084610b64565b9250670de0b6b3a764000061079c8684610b77565b6107a69190610ad8565b91506107b181610b8e565b905061076d565b5060606107d26c0171547652b82fe1777d0ffda184610b77565b901c949350505050565b8082128183180281185b92915050565b610100515f9080831061082b576101005160405163789d360360e11b815260048101859052670de0b6b3a763ffff19909101602482015260440161006b565b5f6c80000000000000000000000000610a0685840384870160801b8161085357610853610ac4565b045f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8035f51602061173a5f395f51905f5204816c01072b7c4a2916107112dc91b0035f51602061179a5f395f51905f52040180826c021df23fc95cf79cad9114c819035f51602061177a5f395f51905f5204836c0176202d5700178a1a8fbb0432035f51602061171a5f395f51905f52040101905080826c09d1ed5a1ed34143eec3339575035f5160206116da5f395f51905f5204836c03c44971bf51c5bddfd2c5f1b2035f51602061175a5f395f51905f52040101905080826c55a58eaf6a8322de46ed4fe407035f5160206116fa5f395f51905f520401905080830260601d6001605f1b8560601b0101945050505050919050565b03905061012051606070857ecb659cfac9833d01f5abb9b23813548302901d81610a3257610a32610ac4565b05949350505050565b5f5f5f5f5f5f5f60e0888a031215610a51575f5ffd5b5050855160208701516040880151606089015160808a015160a08b015160c0909b0151949c939b50919990985090965094509092509050565b634e487b7160e01b5f52601160045260245ffd5b8181035f831280158383131683831282161715610abd57610abd610a8a565b5092915050565b634e487b7160e01b5f52601260045260245ffd5b5f82610ae657610ae6610ac4565b500490565b5f82610af957610af9610ac4565b600160ff1b82145f1984141615610b1257610b12610a8a565b500590565b8082018281125f831280158216821582161715610b3657610b36610a8a565b505092915050565b5f82610b4c57610b4c610ac4565b500790565b818103818111156107e6576107e6610a8a565b808201808211156107e6576107e6610a8a565b80820281158282048414176107e6576107e6610a8a565b5f60018201610b9f57610b9f610a8a565b5060010190565b60805160a05160c05160e0516101005161012051610140516101605161018051610ab0610c2a5f395f6103c601525f61042601525f818161039501526103e701525f6108a601525f81816105bc015261063201525f81816101490152818161016c01526101c701525f61021401525f50505f8181606d01526101f30152610ab05ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c80636d9d33b714610043578063dc38679c14610068578063f466d4ab1461008f575b5f5ffd5b610056610051366004610926565b6100a2565b60405190815260200160405180910390f35b6100567f000000000000000000000000000000000000000000000000000000000000000081565b61005661009d36600461093d565b6100b2565b5f6100ac826102a4565b92915050565b5f6dffffffffffffffffffffffffffff821115610117576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526dffffffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f61012e83600101670de0b6b3a764000002610392565b9050601084901b8103601c85900b8514158061018f575060017f0000000000000000000000000000000000000000000000000000000000000000901b7f00000000000000000000000000000000000000000000000000000000000000008201115b156101ee576101eb60106101c1877d10000000000000000000000000000000000000000000000000000000000061044f565b901b83037f000000000000000000000000000000000000000000000000000000000000000061044f565b90505b61023d7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000830260901d610483565b925050507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81036100ac576040517f536a9c5d000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260440161010e565b5f5f8212156102e2576040517fbdbc3c9f0000000000000000000000000000000000000000000000000000000081526004810183905260240161010e565b6102fb6dffffffffffffffffffffffffffff600161098a565b61030d90670de0b6b3a764000061099d565b82111561037b578161032e6dffffffffffffffffffffffffffff600161098a565b61034090670de0b6b3a764000061099d565b6040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810192909252602482015260440161010e565b6201000061038883610392565b6100ac91906109e1565b5f7f00000000000000000000000000000000000000000000000000000000000000008210156103c4576100ac826105b9565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008303690de0b6b3a764000000000281610421576104216109b4565b0460107f0000000000000000000000000000000000000000000000000000000000000000901b019050919050565b5f81831361047a5761046082610a6d565b831261046c578261047c565b61047582610a6d565b61047c565b815b9392505050565b5f5f5f61057b845f5f82600b0b80840360601d915080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a03905082810383820160601b049450505050915091565b9150915060608113156105a057610597828602606083036108f2565b925050506100ac565b80606003600183870203901c6001019250505092915050565b5f7f000000000000000000000000000000000000000000000000000000000000000080831061065f576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f000000000000000000000000000000000000000000000000000000000000000001602482015260440161010e565b5f6c800000000000000000000000006108a185840384870160801b81610687576106876109b4565b045f6fffffffffffffffffffffffffffffffff821160071b67ffffffffffffffff83821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790507d01010202020203030303030303030000000000000000000000000000000083821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b0390507f000000000000000000000000000000000000000000000000000000000000000070857ecb659cfac9833d01f5abb9b2381354820260601d816108e9576108e96109b4565b05949350505050565b81811b80821c83146100ac57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff92915050565b5f60208284031215610936575f5ffd5b5035919050565b5f5f6040838503121561094e575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100ac576100ac61095d565b80820281158282048414176100ac576100ac61095d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610a14577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83147f800000000000000000000000000000000000000000000000000000000000000083141615610a6857610a6861095d565b500590565b5f7f80000000000000000000000000000000000000000000000000000000000000008203610a9d57610a9d61095d565b505f039056fea164736f6c634300081e000a0000000000000005d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d0000000000000035326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0000000000000000832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57000000000000000044b074763526b69b15f9382a57f524390efe8e9fdc77ba780000000000000002043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee440000000000000000f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41800000000000000001aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa'

export const sampleLogisticVrgdaBytecode: `0x${string}` =
  '0x610140604052348015610010575f5ffd5b506040516112a03803806112a083398101604081905261002f9161070c565b838383838383600182128061004757506001609f1b82135b1561006d57604051632cf32ef160e21b8152600481018390526024015b60405180910390fd5b60018112806100845750670de0b6b3a76400008112155b156100a55760405163710efa9360e11b815260048101829052602401610064565b60808290526100c46100bf82670de0b6b3a7640000610753565b6101c7565b60a052670de0b6b3a764000060406100db83610425565b6100e692911b61078d565b60c08190526100f990600160fe1b6107a0565b60e0525050670de0b6b3a764000082128061012357506f4b3b4ca85a86c47a098a22400000000082135b156101445760405163294f2ddb60e21b815260048101839052602401610064565b5f633b9aca0060a0516001633b9aca0061015e9190610753565b6101689190610753565b61017291906107a0565b90508082121561019f57604051639c2d848360e01b81526004810183905260248101829052604401610064565b6101b183670de0b6b3a76400006107cc565b6101005250610120525061084e95505050505050565b5f60018212156101ed576040516361bf3d3f60e11b815260048101839052602401610064565b60a06f099e8db03256ce5d6acfb96c80e9d8536c3bcb71d551afbf1784945d77ce610414855f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b03026001609f1b01901d9050919050565b5f66b1a2bc2ec50000821061068057604061064d61044b84670de0b6b3a76400006107f3565b5f6001600160801b03821160071b6001600160401b0383821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790506d010102020202030303030303030360801b83821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b61067890774b71d551afbf1784945d77ccf255e46e13c6826e9d6fde8860601d6077605f1b01610753565b901b92915050565b5f80610698670de0b6b3a764000060a086901b61078d565b905060015b81156106e8576106ad818361078d565b6106b7908461080c565b9250670de0b6b3a76400006106cc868461081f565b6106d6919061078d565b91506106e181610836565b905061069d565b5060606107026c0171547652b82fe1777d0ffda18461081f565b901c949350505050565b5f5f5f5f6080858703121561071f575f5ffd5b505082516020840151604085015160609095015191969095509092509050565b634e487b7160e01b5f52601160045260245ffd5b8181035f8312801583831316838312821617156107725761077261073f565b5092915050565b634e487b7160e01b5f52601260045260245ffd5b5f8261079b5761079b610779565b500490565b5f826107ae576107ae610779565b600160ff1b82145f19841416156107c7576107c761073f565b500590565b8082018281125f8312801582168215821617156107eb576107eb61073f565b505092915050565b818103818111156108065761080661073f565b92915050565b808201808211156108065761080661073f565b80820281158282048414176108065761080661073f565b5f600182016108475761084761073f565b5060010190565b60805160a05160c05160e05161010051610120516109f36108ad5f395f61067f01525f8181610395015261040b01525f81816101490152818161016c01526101c701525f61021401525f50505f8181606d01526101f301526109f35ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c80636d9d33b714610043578063dc38679c14610068578063f466d4ab1461008f575b5f5ffd5b610056610051366004610869565b6100a2565b60405190815260200160405180910390f35b6100567f000000000000000000000000000000000000000000000000000000000000000081565b61005661009d366004610880565b6100b2565b5f6100ac826102a4565b92915050565b5f6dffffffffffffffffffffffffffff821115610117576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526dffffffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f61012e83600101670de0b6b3a764000002610392565b9050601084901b8103601c85900b8514158061018f575060017f0000000000000000000000000000000000000000000000000000000000000000901b7f00000000000000000000000000000000000000000000000000000000000000008201115b156101ee576101eb60106101c1877d1000000000000000000000000000000000000000000000000000000000006106cb565b901b83037f00000000000000000000000000000000000000000000000000000000000000006106cb565b90505b61023d7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000830260901d6106ff565b925050507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81036100ac576040517f536a9c5d000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260440161010e565b5f5f8212156102e2576040517fbdbc3c9f0000000000000000000000000000000000000000000000000000000081526004810183905260240161010e565b6102fb6dffffffffffffffffffffffffffff60016108cd565b61030d90670de0b6b3a76400006108e0565b82111561037b578161032e6dffffffffffffffffffffffffffff60016108cd565b61034090670de0b6b3a76400006108e0565b6040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810192909252602482015260440161010e565b6201000061038883610392565b6100ac9190610924565b5f7f0000000000000000000000000000000000000000000000000000000000000000808310610438576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f000000000000000000000000000000000000000000000000000000000000000001602482015260440161010e565b5f6c8000000000000000000000000061067a85840384870160801b81610460576104606108f7565b045f6fffffffffffffffffffffffffffffffff821160071b67ffffffffffffffff83821c1160061b8117905063ffffffff83821c1160051b8117905061ffff83821c1160041b8117905060ff83821c1160031b81179050600f83821c1160021b811790507d01010202020203030303030303030000000000000000000000000000000083821c1a81179050828160ff031b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9f820360601b05905080810260601c806c0128fc9b4cd1b0e8b1490a36d8037744b074763526b69b15f9382a57f524390efe8e9fdc77ba7804816c01072b7c4a2916107112dc91b003771aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa040180826c021df23fc95cf79cad9114c8190377f5d29fa7255b72bcb904d7265073d25092fcd27a3ddae41804836c0176202d5700178a1a8fbb04320377832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57040101905080826c09d1ed5a1ed34143eec3339575037805d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d04836c03c44971bf51c5bddfd2c5f1b2037802043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44040101905080826c55a58eaf6a8322de46ed4fe407037835326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc0401905080830260601d6001605f1b8560601b0101945050505050919050565b0390507f000000000000000000000000000000000000000000000000000000000000000070857ecb659cfac9833d01f5abb9b2381354820260601d816106c2576106c26108f7565b05949350505050565b5f8183136106f6576106dc826109b0565b83126106e857826106f8565b6106f1826109b0565b6106f8565b815b9392505050565b5f5f5f6107f7845f5f82600b0b80840360601d915080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a03905082810383820160601b049450505050915091565b91509150606081131561081c5761081382860260608303610835565b925050506100ac565b80606003600183870203901c6001019250505092915050565b81811b80821c83146100ac57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff92915050565b5f60208284031215610879575f5ffd5b5035919050565b5f5f60408385031215610891575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100ac576100ac6108a0565b80820281158282048414176100ac576100ac6108a0565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610957577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83147f8000000000000000000000000000000000000000000000000000000000000000831416156109ab576109ab6108a0565b500590565b5f7f800000000000000000000000000000000000000000000000000000000000000082036109e0576109e06108a0565b505f039056fea164736f6c634300081e000a'

export const sampleRateLimitedBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b506040516116de3803806116de83398101604081905261002e91610502565b608084905280151560a05233848484846100478261009e565b61005083610105565b610058610195565b5050506001600160a01b038216905061008b57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b610094816101c7565b50505050506105b7565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6100d05f546001600160701b031690565b60408051918252602082018490520160405180910390a16101026100fd826100f661021d565b6001610233565b6102f1565b50565b60805181111561013657608051604051630fcb6fb760e41b8152610082918391600401918252602082015260400190565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a61015f61021d565b60408051918252602082018490520160405180910390a16101026100fd61018d5f546001600160701b031690565b836001610233565b6101c5600180546001600160d01b031916600160901b426001600160401b0316026001600160901b031916179055565b565b600280546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b905090565b5f80546102189060701c6001600160701b031690565b5f6001600160701b0384111561026c576040516336c6cb9b60e21b8152600481018590526001600160701b036024820152604401610082565b6001600160701b038311156102a457604051637ccdb84160e01b8152600481018490526001600160701b036024820152604401610082565b8115806102b4575063ffffffff82115b156102df57604051633459967960e11b81526004810183905263ffffffff6024820152604401610082565b5060e01b60709190911b919091171790565b5f546103009060019083610304565b5f55565b5f80610310858561043d565b90925090505f61032085846104dc565b90506001600160701b03841681106103605785546001600160d01b031916600160901b426001600160401b0316026001600160901b031916178655610435565b61043586610377836001600160701b03881661055a565b84156103fd576103878860e01c90565b6103918860e01c90565b61039b908761056d565b6103a59190610598565b8254600160701b600160d01b031916600160901b426001600160401b03160263ffffffff60701b191617600160701b63ffffffff9290921691909102176001600160701b0319166001600160701b0391909116179055565b81546001600160d01b031916600160901b426001600160401b0316026001600160901b031916176001600160701b0391909116179055565b505050505050565b5f808061044a8460e01c90565b90505f6104608560701c6001600160701b031690565b86546001600160701b0381169550909150600160901b81046001600160401b031642038202600160701b90910463ffffffff160182850281106104ab575f5f945094505050506104d5565b8281816104ba576104ba610584565b0485038382816104cc576104cc610584565b06945094505050505b9250929050565b5f6001600160701b0383168083106104f4575f6104f8565b8281035b9150505b92915050565b5f5f5f5f60808587031215610515575f5ffd5b84516020860151604087015160608801519296509094509250801515811461053b575f5ffd5b939692955090935050565b634e487b7160e01b5f52601160045260245ffd5b818103818111156104fc576104fc610546565b80820281158282048414176104fc576104fc610546565b634e487b7160e01b5f52601260045260245ffd5b5f826105b257634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a0516110f16105ed5f395f81816101e9015261037a01525f81816101c2015281816104ff015261055401526110f15ff3fe608060405234801561000f575f5ffd5b50600436106100f0575f3560e01c80638f9e7f3211610093578063d2808cbd11610063578063d2808cbd1461021b578063d826f88f1461022e578063edaafe2014610236578063f2fde38b1461023e575f5ffd5b80638f9e7f321461018257806393c6113014610195578063b9162895146101bd578063cf63fc63146101e4575f5ffd5b806342501e01116100ce57806342501e0114610135578063715018a61461013d5780638554ba15146101475780638da5cb5b1461015a575f5ffd5b80630ae7a8ed146100f45780630fa8d6451461011a5780631dbf3bc714610122575b5f5ffd5b5f546dffffffffffffffffffffffffffff165b6040519081526020015b60405180910390f35b610107610256565b610107610130366004610fcb565b61027b565b61010761028b565b6101456102a7565b005b610145610155366004610fcb565b6102ba565b60025460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610111565b610145610190366004610fcb565b6102ce565b6001547201000000000000000000000000000000000000900467ffffffffffffffff16610107565b6101077f000000000000000000000000000000000000000000000000000000000000000081565b61020b7f000000000000000000000000000000000000000000000000000000000000000081565b6040519015158152602001610111565b610145610229366004610fcb565b6102df565b6101456102f0565b610107610300565b61014561024c366004610fe2565b61030f565b905090565b6001545f80549091610251916dffffffffffffffffffffffffffff9182169116611042565b5f61028582610374565b92915050565b5f6102515f5460701c6dffffffffffffffffffffffffffff1690565b6102af61041d565b6102b85f610470565b565b6102c261041d565b6102cb816104e6565b50565b6102d66104f5565b6102cb816104fd565b6102e76104f5565b6102cb816105eb565b6102f861041d565b6102b8610651565b5f8054610251906001906106c1565b61031761041d565b73ffffffffffffffffffffffffffffffffffffffff811661036b576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6102cb81610470565b5f5481907f0000000000000000000000000000000000000000000000000000000000000000806103a2575082155b156103d1575f6103b36001836106c1565b905080156103ca576103c584826106e2565b6103cd565b60015b9250505b7fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe826103ff600184836106f4565b6040805192835260208301919091520160405180910390a150919050565b60025473ffffffffffffffffffffffffffffffffffffffff1633146102b8576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610362565b6002805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f546102cb90600190836107e6565b6102b861041d565b7f0000000000000000000000000000000000000000000000000000000000000000811115610580576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610362565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6105a961028b565b60408051918252602082018490520160405180910390a16102cb6105e66105de5f546dffffffffffffffffffffffffffff1690565b83600161093a565b610a5f565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6106245f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a16102cb6105e68261064a61028b565b600161093a565b6102b8600180547fffffffffffff00000000000000000000000000000000000000000000000000001667ffffffffffffffff42167201000000000000000000000000000000000000027fffffffffffffffffffffffffffff00000000000000000000000000000000000016179055565b5f5f6106cd8484610a72565b5090506106da8382610b3a565b949350505050565b5f8282188284100282185b9392505050565b5f5f5f6107018686610a72565b9150915061070f8583610b3a565b9250828411156107255761072586868686610b63565b85547fffffffffffff000000000000000000000000ffffffffffffffffffffffffffff1672010000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffffff16176e01000000000000000000000000000063ffffffff831602177fffffffffffffffffffffffffffffffffffff0000000000000000000000000000166dffffffffffffffffffffffffffff8386011617865550500392915050565b5f5f6107f28585610a72565b9150915081831061086b5784547fffffffffffff00000000000000000000000000000000000000000000000000001667ffffffffffffffff42167201000000000000000000000000000000000000027fffffffffffffffffffffffffffff00000000000000000000000000000000000016178555610933565b610933856108798585611042565b81547fffffffffffff000000000000000000000000ffffffffffffffffffffffffffff1672010000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffffff16176e01000000000000000000000000000063ffffffff861602177fffffffffffffffffffffffffffffffffffff0000000000000000000000000000166dffffffffffffffffffffffffffff91909116179055565b5050505050565b5f6dffffffffffffffffffffffffffff84111561099a576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff6024820152604401610362565b6dffffffffffffffffffffffffffff8311156109f9576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff6024820152604401610362565b811580610a09575063ffffffff82115b15610a4d576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff6024820152604401610362565b5060e01b60709190911b919091171790565b5f54610a6e9060019083610c4e565b5f55565b5f5f5f610a7f8460e01c90565b90505f610a9c8560701c6dffffffffffffffffffffffffffff1690565b86546dffffffffffffffffffffffffffff811695509091507201000000000000000000000000000000000000810467ffffffffffffffff16420382026e01000000000000000000000000000090910463ffffffff16018285028110610b09575f5f94509450505050610b33565b828181610b1857610b18611055565b048503838281610b2a57610b2a611055565b06945094505050505b9250929050565b5f6dffffffffffffffffffffffffffff8316808310610b59575f6106da565b9190910392915050565b5f610b6f858585610e84565b90507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8114610bdb576040517f0d9bb06e000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610362565b82610bf68560701c6dffffffffffffffffffffffffffff1690565b15610c11576dffffffffffffffffffffffffffff8516610c13565b825b6040517f06574ffe00000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610362565b5f5f610c5a8585610a72565b915091505f610c698584610b3a565b90506dffffffffffffffffffffffffffff84168110610cf05785547fffffffffffff00000000000000000000000000000000000000000000000000001667ffffffffffffffff42167201000000000000000000000000000000000000027fffffffffffffffffffffffffffff00000000000000000000000000000000000016178655610e7c565b610e7c86610d0e836dffffffffffffffffffffffffffff8816611042565b8415610dfb57610d1e8860e01c90565b610d288860e01c90565b610d329087611082565b610d3c9190611099565b82547fffffffffffff000000000000000000000000ffffffffffffffffffffffffffff1672010000000000000000000000000000000000004267ffffffffffffffff16027fffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffffff16176e01000000000000000000000000000063ffffffff9290921691909102177fffffffffffffffffffffffffffffffffffff0000000000000000000000000000166dffffffffffffffffffffffffffff91909116179055565b81547fffffffffffffffffffffffffffff00000000000000000000000000000000000072010000000000000000000000000000000000004267ffffffffffffffff1602167fffffffffffff0000000000000000000000000000000000000000000000000000909116176dffffffffffffffffffffffffffff91909116179055565b505050505050565b5f5f5f610e918686610a72565b91509150610e9f8583610b3a565b8411610eaf575f925050506106ed565b6dffffffffffffffffffffffffffff8516841180610ee45750610ee28560701c6dffffffffffffffffffffffffffff1690565b155b15610f13577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff925050506106ed565b5f6dffffffffffffffffffffffffffff8616610f2f86856110d1565b610f399190611042565b9050610f7c82610f498860e01c90565b610f539084611082565b610f5d9190611042565b610f778860701c6dffffffffffffffffffffffffffff1690565b610f87565b979650505050505050565b5f815f03610f9957610f996012610fba565b816001840381610fab57610fab611055565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f60208284031215610fdb575f5ffd5b5035919050565b5f60208284031215610ff2575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff811681146106ed575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8181038181111561028557610285611015565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b808202811582820484141761028557610285611015565b5f826110cc577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b808201808211156102855761028561101556fea164736f6c634300081e000a'
