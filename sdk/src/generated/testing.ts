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

export const sampleContinuousGdaBytecode: `0x${string}` =
  '0x6102606040524261022052348015610015575f5ffd5b5060405161333138038061333183398101604081905261003491610b69565b3383838361004283826107cb565b61004b8361089b565b608081905261005e81600160de1b610ba8565b60a081905260011b60c05250805160208201516040830151606084015161014052610120526101005260e05260808101516100a257670de0b6b3a76400005f6100a6565b6001805b60ff166101a0526101605260808101516100e1576077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100e3565b5f5b6101805260808101515f906100f8575f610115565b6101158260400151836020015161010f9190610ba8565b5f61090e565b90505f6101376c0100000000000000000000000061013284610bc7565b610967565b61014e906c01000000000000000000000000610be1565b90505f6210000061018051855f01516101679190610bf4565b6101719190610c1a565b905060406090608051901d6101869190610c41565b604383901c11156103405761031061019f604084610be1565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206132b15f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206133115f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132f15f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132d15f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206132915f395f51905f5204959095019290920190930290921d919091030190565b61031a9082610bf4565b610331906c60000000000000000000000000610c1a565b6101c0525f196102005261077e565b5f61035260805161019f60201b60201c565b60408601516104cc906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206132b15f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206133115f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132f15f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132d15f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206132915f395f51905f5204959095019290920190930290921d919091030190565b6020870151610646906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206132b15f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206133115f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132f15f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132d15f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206132915f395f51905f5204959095019290920190930290921d919091030190565b6106509190610bf4565b61065a9190610c1a565b905061073e61019f856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107489083610bf4565b6101e0819052610759908290610bf4565b61076790601560641b610c1a565b6101c052506b800000000000000000000000610200525b505050610240919091525050506001600160a01b0381166107b957604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6107c281610a8e565b50505050610c6b565b6107fa6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f61080761019f85610adf565b90506040518060a0016040528061082661019f86610b1760201b60201c565b6108517716e3aaa35f7e2f0928baef9939c9439f3227c39037173f3a60601d60ef605f1b0185610c1a565b61085b9190610bf4565b815272c097ce7bc90715b34b9f1000000000000000006020820152604081018590526001600160641b0360608201525f6080909101529150505b92915050565b5f60018212806108b35750683635c9adc5dea0000082135b156108d45760405163258a83cb60e21b8152600481018390526024016107b0565b610895670de0b6b3a76400006108ff740171547652b82fe1777d0ffda0d23a7d11d6aef55285610c54565b6109099190610ba8565b610b3d565b5f60c05160a05183602086901d0301111561095357602083901d821261093c5760016001606f1b031961094c565b6d80000000000000000000000000005b9050610895565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610a7657610a6d858202605f198401610b54565b92505050610895565b5f19908502016060919091031c600101905092915050565b600180546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f6001821280610af257506001609f1b82135b15610b13576040516362f1fe0360e11b8152600481018390526024016107b0565b5090565b5f6001821215610b13576040516309ac4ea360e21b8152600481018390526024016107b0565b5f610895670de0b6b3a7640000603084901b610ba8565b81811b80821c831461089557505f1992915050565b5f5f5f60608486031215610b7b575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601160045260245ffd5b5f82610bc257634e487b7160e01b5f52601260045260245ffd5b500490565b5f600160ff1b8201610bdb57610bdb610b94565b505f0390565b8181038181111561089557610895610b94565b8181035f831280158383131683831282161715610c1357610c13610b94565b5092915050565b8082018281125f831280158216821582161715610c3957610c39610b94565b505092915050565b8082018082111561089557610895610b94565b808202811582820484141761089557610895610b94565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161022051610240516124dd610db45f395f6106e901525f818161020c015261077a01525f61185101525f611a0d01525f81816110430152818161188001526118a301525f81816109a501528181610a270152611a3c01525f6116e001525f8181610f4e01528181610f9f015281816115da015261174a01525f81816105ed015281816106540152818161081d0152818161097f01528181611b9201528181611c680152611c9e01525f8181610fe501528181611796015281816117f601528181611c260152611ce801525f8181611006015281816117b70152818161181701528181611c470152611cc701525f81816109d70152610ca601525f611d3101525f611d5201525f8181611bc20152611dcd01526124dd5ff3fe6080604052600436106100c3575f3560e01c806377fbc4ae11610071578063a65c670c1161004c578063a65c670c146101dc578063eb54f9ec146101fb578063f2fde38b1461022e575f5ffd5b806377fbc4ae146101755780638da5cb5b146101945780639106d7ba146101c8575f5ffd5b806369bb4dc2116100a157806369bb4dc21461012257806370a0823114610136578063715018a614610161575f5ffd5b80633ccfd60b146100c7578063432dc283146100dd578063504cceac1461010f575b5f5ffd5b3480156100d2575f5ffd5b506100db61024d565b005b3480156100e8575f5ffd5b506100fc6100f7366004612341565b610261565b6040519081526020015b60405180910390f35b6100db61011d3660046123a7565b6102c9565b34801561012d575f5ffd5b506100fc610403565b348015610141575f5ffd5b506100fc6101503660046123d1565b60026020525f908152604090205481565b34801561016c575f5ffd5b506100db610425565b348015610180575f5ffd5b506100fc61018f3660046123ea565b610436565b34801561019f575f5ffd5b5060015460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610106565b3480156101d3575f5ffd5b506100fc5f5481565b3480156101e7575f5ffd5b506100fc6101f6366004612341565b610450565b348015610206575f5ffd5b506100fc7f000000000000000000000000000000000000000000000000000000000000000081565b348015610239575f5ffd5b506100db6102483660046123d1565b610481565b6102556104e9565b61025f334761053c565b565b5f61028861028167ffffffffffffffff8616670de0b6b3a764000061242e565b84846105e5565b90505f610294856106d7565b9050806102a18386612445565b11156102c1578381116102b4575f6102be565b6102be8482612458565b91505b509392505050565b6102d1610403565b82111561030a576040517f78ef060100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61031483610436565b905080341015610350576040517fcd1c886700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5461035c8482612445565b5f5561036a83828685610735565b8134036103775750505050565b5f336103838434612458565b6040515f81818185875af1925050503d805f81146103bc576040519150601f19603f3d011682016040523d82523d5f602084013e6103c1565b606091505b50509050806103fc576040517f63afd20900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5050505050565b5f5f54610416610411610774565b6106d7565b6104209190612458565b905090565b61042d6104e9565b61025f5f61079f565b5f61044a610442610774565b5f5484610450565b92915050565b5f61047761047067ffffffffffffffff8616670de0b6b3a764000061242e565b8484610815565b90505b9392505050565b6104896104e9565b73ffffffffffffffffffffffffffffffffffffffff81166104dd576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6104e68161079f565b50565b60015473ffffffffffffffffffffffffffffffffffffffff16331461025f576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104d4565b8047101561057f576040517fcf479181000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016104d4565b610598828260405180602001604052805f8152506108a7565b156105a1575050565b3d156105b3576105af6108bc565b5050565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f610611835f7f00000000000000000000000000000000000000000000000000000000000000006108c7565b5f808061061f878280610923565b9050845f03610633575f935050505061047a565b5f198503610642575f19909401935b5f610679610651838989610f32565b887f00000000000000000000000000000000000000000000000000000000000000000361161e565b90505b6020810151815110156106cb57604081015187015f858517156106a9576106a4848a84611689565b6106b5565b6106b58a8a845f611780565b90506106c48389831115611a79565b505061067c565b51979650505050505050565b5f61044a670de0b6b3a76400006107187f00000000000000000000000000000000000000000000000000000000000000008567ffffffffffffffff16611af5565b6107229190612498565b6c0fffffffffffffffffffffffff611b1b565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526002602052604081208054849290610769908490612445565b909155505050505050565b5f6104207f000000000000000000000000000000000000000000000000000000000000000042612458565b6001805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f61084183837f00000000000000000000000000000000000000000000000000000000000000006108c7565b5f8061085186868688015f611780565b92505f19830361089e576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016104d4565b50509392505050565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b808311806108d6575082810382115b1561091e576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016104d4565b505050565b6109506040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b61095a8383611b2a565b6040518060a001604052808581526020018481526020018381526020015f81526020017f000000000000000000000000000000000000000000000000000000000000000081525090507f0000000000000000000000000000000000000000000000000000000000000000821115610c8357610c79846401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008803700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611b79565b6080820152610c90565b8115610c90575f60808201525b821561047a57610f26610f1c85600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008a1060071b8a811b78010000000000000000000000000000000000000000000000001160061b178a811b7c01000000000000000000000000000000000000000000000000000000001160051b178a811b7e010000000000000000000000000000000000000000000000000000000000001160041b178a811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178a811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178a811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938d901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610c72565b8260800151611b1b565b60608201529392505050565b5f5f610f42856060015185611d1f565b9050838114610fdf575f7f0000000000000000000000000000000000000000000000000000000000000000610f7d8760200151878503611af5565b81610f8a57610f8a61246b565b049050808411610fda578560200151610fc3857f0000000000000000000000000000000000000000000000000000000000000000611af5565b81610fd057610fd061246b565b049250505061047a565b909203915b5f61103e7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008402816110345761103461246b565b04875f0151611d2e565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301039050808213156112c157905b6c6000000000000000000000000061155b6112eb6c01000000000000000000000000848603611df3565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b03810190505f611577611571895f015184611b79565b85611d1f565b90505f611588896080015189611d1f565b905088604001515f148061159b57508082105b156115af578782039550505050505061047a565b6115c7876115c28b5f015188855f611780565b611f12565b96506116118882038a604001516115fe8a7f0000000000000000000000000000000000000000000000000000000000000000611af5565b8161160b5761160b61246b565b04611f1e565b9998505050505050505050565b61164560405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f815260200183815260200183851161167657841561166f5784611678565b6001611678565b835b815260016020909101529392505050565b5f5f6116a261169c866060015186611d1f565b84611b1b565b90505f6116bc6116b6876080015187611d1f565b85611b1b565b90505f6116cf8760200151848403611af5565b905061170981611704895f015186867f0000000000000000000000000000000000000000000000000000000000000000611780565b611d1f565b90506117248161171f8960200151898703611af5565b611f1e565b905061173a8161171f8960400151858903611af5565b90505f1981146117735761176e817f0000000000000000000000000000000000000000000000000000000000000000611f2b565b611775565b805b979650505050505050565b5f82840361178f57505f611a71565b5f826117ec7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816117e5576117e561246b565b0488611d2e565b0190505f8361184c7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816118455761184561246b565b0489611d2e565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156118d0576118c960017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611f5e565b9250611a37565b5f6119c78383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c019050738000000000000000000000000000000000000000811115611a07576c410000000000000000000000009091019060411c5b611a33817f000000000000000000000000000000000000000000000000000000000000000084016121ac565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015611a6d575f1993505b5050505b949350505050565b8015611a8b5760408201518252611a99565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f81846060015110611abf5781611ac5565b83606001515b905082611adb5780846020015160010103611ae0565b835181015b604085015260011b6060909301929092525050565b5f5f5f611b0285856122c9565b90925090505f1980821883151502185b95945050505050565b5f82821882841002821861047a565b8015801590611b3857508082115b156105af576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016104d4565b5f60ff83901d60de84901d14611bbf575f8312611bb6577f0000000000000000000000000000000000000000000000000000000000000000611bb8565b5f5b905061044a565b5f7f00000000000000000000000000000000000000000000000000000000000000006090611bfb856d40000000000000000000000000006122ec565b901b81611c0a57611c0a61246b565b05602085901b0190505f811215611c24575f91505061044a565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000000281611c9557611c9561246b565b048110611cc5577f000000000000000000000000000000000000000000000000000000000000000091505061044a565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611d1657611d1661246b565b04949350505050565b5f82821882841102821861047a565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115611dc557602083901d8212611db0577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611bb8565b506d800000000000000000000000000061044a565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611f0157611ef8818602606084036122fb565b9250505061044a565b84026060919091031c905092915050565b5f5f611b128484612310565b5f5f5f611b028585612320565b5f815f03611f3d57611f3d6012612330565b816001840381611f4f57611f4f61246b565b04600101831515029392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561208957612063818702606084036122fb565b92505f19831461207e576120778686611df3565b8303612080565b825b9250505061047a565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f146121a1578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156122b157611ef8818602606084036122fb565b5f19908502016060919091031c600101905092915050565b8181028281048214831517905f906122e083151590565b81029150509250929050565b5f82821882841202821861047a565b81811b80821c831461044a57505f1992915050565b80820382811115905f90826122e0565b80820182811015905f90826122e0565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215612353575f5ffd5b833567ffffffffffffffff8116811461236a575f5ffd5b95602085013595506040909401359392505050565b803573ffffffffffffffffffffffffffffffffffffffff811681146123a2575f5ffd5b919050565b5f5f604083850312156123b8575f5ffd5b823591506123c86020840161237f565b90509250929050565b5f602082840312156123e1575f5ffd5b61047a8261237f565b5f602082840312156123fa575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761044a5761044a612401565b8082018082111561044a5761044a612401565b8181038181111561044a5761044a612401565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826124cb577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleCurveBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506104ef8061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063aa51f4cd1461002d575b5f5ffd5b61004061003b366004610445565b610052565b60405190815260200160405180910390f35b5f63ffffffff80861687821681900391861603600185900b838312156100a4576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60018212156100df576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b805f03610118576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b614e2081612710011115610158576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b81831315610164578192505b5f81131561019c576101878561017a578361017e565b8383035b83835f036101c4565b68056bc75e2d631000000393505050506101bb565b6101b5856101ac578383036101ae565b835b83836101c4565b93505050505b95945050505050565b5f6b03b17c102febffb1d5bb0a3782028180600b83900b808403606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0490925090505f82900381901c6c01000000000000000000000000036103e487858a02816102f2576102f26104b5565b055f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b90935091505f83900382901c6c01000000000000000000000000038168056bc75e2d631000008202600182901c018161041f5761041f6104b5565b049998505050505050505050565b803563ffffffff81168114610440575f5ffd5b919050565b5f5f5f5f5f60a08688031215610459575f5ffd5b6104628661042d565b94506104706020870161042d565b935061047e6040870161042d565b925060608601358060010b8114610493575f5ffd5b9150608086013580151581146104a7575f5ffd5b809150509295509295909350565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const sampleDiscreteGdaBytecode: `0x${string}` =
  '0x6102406040524261022052348015610015575f5ffd5b5060405161345638038061345683398101604081905261003491610d1e565b338383836100438383836107c8565b61004c826108cb565b608081905261005f81600160de1b610d71565b60a081905260011b60c05250805160208201516040830151606084015161014052610120526101005260e05260808101516100a357670de0b6b3a76400005f6100a7565b6001805b60ff166101a0526101605260808101516100e2576077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100e4565b5f5b6101805260808101515f906100f9575f610116565b610116826040015183602001516101109190610d71565b5f610944565b90505f6101386c0100000000000000000000000061013384610d90565b61099d565b61014f906c01000000000000000000000000610daa565b90505f6210000061018051855f01516101689190610dbd565b6101729190610de3565b905060406090608051901d6101879190610e0a565b604383901c1115610341576103116101a0604084610daa565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d65f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134365f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134165f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f65f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b65f395f51905f5204959095019290920190930290921d919091030190565b61031b9082610dbd565b610332906c60000000000000000000000000610de3565b6101c0525f196102005261077f565b5f6103536080516101a060201b60201c565b60408601516104cd906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d65f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134365f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134165f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f65f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b65f395f51905f5204959095019290920190930290921d919091030190565b6020870151610647906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d65f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134365f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134165f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f65f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b65f395f51905f5204959095019290920190930290921d919091030190565b6106519190610dbd565b61065b9190610de3565b905061073f6101a0856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107499083610dbd565b6101e081905261075a908290610dbd565b61076890601560641b610de3565b6101c052506b800000000000000000000000610200525b5050506001600160a01b03851693506107b69250505057604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6107bf81610ac4565b50505050610e34565b6107f76040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b670de0b6b3a76400008312806108155750683635c9adc5dea0000083135b1561083657604051635209ca0760e01b8152600481018490526024016107ad565b5f61084984670de0b6b3a7640000610b15565b90506040518060a00160405280604083901c61086d6101a089610bce60201b60201c565b6108779190610dbd565b815260200161089d61089684600160801b610891896108cb565b610c06565b6001610cb6565b81526601000000000000602082015265ffffffffffff604082015260016060909101529150505b9392505050565b5f60018212806108e35750683635c9adc5dea0000082135b156109045760405163258a83cb60e21b8152600481018390526024016107ad565b61093e670de0b6b3a764000061092f740171547652b82fe1777d0ffda0d23a7d11d6aef55285610e1d565b6109399190610d71565b610cc5565b92915050565b5f60c05160a05183602086901d0301111561098957602083901d82126109725760016001606f1b0319610982565b6d80000000000000000000000000005b905061093e565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610aac57610aa3858202605f198401610cdc565b9250505061093e565b5f19908502016060919091031c600101905092915050565b600180546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f5b82600183901b11610b345760019190911b90600160a01b01610b17565b8183038383015f808260b885901b81610b4f57610b4f610d49565b04905060015b8115610b9c57808281610b6a57610b6a610d49565b048301925083858587850281610b8257610b82610d49565b040281610b9157610b91610d49565b049150600201610b55565b50610bc182740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610c06565b9094019695505050505050565b5f6001821280610be157506001609f1b82135b15610c02576040516362f1fe0360e11b8152600481018390526024016107ad565b5090565b5f8080610c138686610cf1565b91509150815f03610c3757838181610c2d57610c2d610d49565b04925050506108c4565b818411610c4e57610c4e6003851502601118610d0d565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f8282188284110282186108c4565b5f61093e670de0b6b3a7640000603084901b610d71565b81811b80821c831461093e57505f1992915050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610d30575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610d8b57634e487b7160e01b5f52601260045260245ffd5b500490565b5f600160ff1b8201610da457610da4610d5d565b505f0390565b8181038181111561093e5761093e610d5d565b8181035f831280158383131683831282161715610ddc57610ddc610d5d565b5092915050565b8082018281125f831280158216821582161715610e0257610e02610d5d565b505092915050565b8082018082111561093e5761093e610d5d565b808202811582820484141761093e5761093e610d5d565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161022051612443610f735f395f818161020c015261071d01525f6117f401525f6119b001525f8181610fe601528181611823015261184601525f8181610948015281816109ca01526119df01525f61168301525f8181610ef101528181610f420152818161157d01526116ed01525f81816105ee01528181610655015281816107c00152818161092201528181611b0001528181611be00152611c1601525f8181610f88015281816117390152818161179901528181611b9e0152611c6001525f8181610fa90152818161175a015281816117ba01528181611bbf0152611c3f01525f818161097a0152610c4901525f611cde01525f611cff01525f8181611b300152611d7a01526124435ff3fe6080604052600436106100c3575f3560e01c806377fbc4ae11610071578063a65c670c1161004c578063a65c670c146101dc578063eb54f9ec146101fb578063f2fde38b1461022e575f5ffd5b806377fbc4ae146101755780638da5cb5b146101945780639106d7ba146101c8575f5ffd5b806369bb4dc2116100a157806369bb4dc21461012257806370a0823114610136578063715018a614610161575f5ffd5b80633ccfd60b146100c7578063432dc283146100dd578063504cceac1461010f575b5f5ffd5b3480156100d2575f5ffd5b506100db61024d565b005b3480156100e8575f5ffd5b506100fc6100f73660046122df565b610261565b6040519081526020015b60405180910390f35b6100db61011d366004612345565b6102c4565b34801561012d575f5ffd5b506100fc6103fe565b348015610141575f5ffd5b506100fc61015036600461236f565b60026020525f908152604090205481565b34801561016c575f5ffd5b506100db610426565b348015610180575f5ffd5b506100fc61018f366004612388565b610437565b34801561019f575f5ffd5b5060015460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610106565b3480156101d3575f5ffd5b506100fc5f5481565b3480156101e7575f5ffd5b506100fc6101f63660046122df565b610451565b348015610206575f5ffd5b506100fc7f000000000000000000000000000000000000000000000000000000000000000081565b348015610239575f5ffd5b506100db61024836600461236f565b610482565b6102556104ea565b61025f334761053d565b565b5f61028861028167ffffffffffffffff8616670de0b6b3a76400006123cc565b84846105e6565b905065ffffffffffff8061029c83866123e3565b11156102bc578381116102af575f6102b9565b6102b984826123f6565b91505b509392505050565b6102cc6103fe565b821115610305576040517f78ef060100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61030f83610437565b90508034101561034b576040517fcd1c886700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5461035784826123e3565b5f55610365838286856106d8565b8134036103725750505050565b5f3361037e84346123f6565b6040515f81818185875af1925050503d805f81146103b7576040519150601f19603f3d011682016040523d82523d5f602084013e6103bc565b606091505b50509050806103f7576040517f63afd20900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5050505050565b5f5f5461041761040c610717565b5065ffffffffffff90565b61042191906123f6565b905090565b61042e6104ea565b61025f5f610742565b5f61044b610443610717565b5f5484610451565b92915050565b5f61047861047167ffffffffffffffff8616670de0b6b3a76400006123cc565b84846107b8565b90505b9392505050565b61048a6104ea565b73ffffffffffffffffffffffffffffffffffffffff81166104de576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b6104e781610742565b50565b60015473ffffffffffffffffffffffffffffffffffffffff16331461025f576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104d5565b80471015610580576040517fcf479181000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016104d5565b610599828260405180602001604052805f81525061084a565b156105a2575050565b3d156105b4576105b061085f565b5050565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f610612835f7f000000000000000000000000000000000000000000000000000000000000000061086a565b5f80806106208782806108c6565b9050845f03610634575f935050505061047b565b5f198503610643575f19909401935b5f61067a610652838989610ed5565b887f0000000000000000000000000000000000000000000000000000000000000000036115c1565b90505b6020810151815110156106cc57604081015187015f858517156106aa576106a5848a8461162c565b6106b6565b6106b68a8a845f611723565b90506106c58389831115611a1c565b505061067d565b51979650505050505050565b73ffffffffffffffffffffffffffffffffffffffff84165f908152600260205260408120805484929061070c9084906123e3565b909155505050505050565b5f6104217f0000000000000000000000000000000000000000000000000000000000000000426123f6565b6001805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f6107e483837f000000000000000000000000000000000000000000000000000000000000000061086a565b5f806107f486868688015f611723565b92505f198303610841576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016104d5565b50509392505050565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b80831180610879575082810382115b156108c1576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016104d5565b505050565b6108f36040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6108fd8383611a98565b6040518060a001604052808581526020018481526020018381526020015f81526020017f000000000000000000000000000000000000000000000000000000000000000081525090507f0000000000000000000000000000000000000000000000000000000000000000821115610c2657610c1c846401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008803700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611ae7565b6080820152610c33565b8115610c33575f60808201525b821561047b57610ec9610ebf85600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008a1060071b8a811b78010000000000000000000000000000000000000000000000001160061b178a811b7c01000000000000000000000000000000000000000000000000000000001160051b178a811b7e010000000000000000000000000000000000000000000000000000000000001160041b178a811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178a811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178a811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938d901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610c15565b8260800151611c97565b60608201529392505050565b5f5f610ee5856060015185611ca6565b9050838114610f82575f7f0000000000000000000000000000000000000000000000000000000000000000610f208760200151878503611cb5565b81610f2d57610f2d612409565b049050808411610f7d578560200151610f66857f0000000000000000000000000000000000000000000000000000000000000000611cb5565b81610f7357610f73612409565b049250505061047b565b909203915b5f610fe17f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000840281610fd757610fd7612409565b04875f0151611cdb565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d03010390508082131561126457905b6c600000000000000000000000006114fe61128e6c01000000000000000000000000848603611da0565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b03810190505f61151a611514895f015184611ae7565b85611ca6565b90505f61152b896080015189611ca6565b905088604001515f148061153e57508082105b15611552578782039550505050505061047b565b61156a876115658b5f015188855f611723565b611ebf565b96506115b48882038a604001516115a18a7f0000000000000000000000000000000000000000000000000000000000000000611cb5565b816115ae576115ae612409565b04611ecb565b9998505050505050505050565b6115e860405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f8152602001838152602001838511611619578415611612578461161b565b600161161b565b835b815260016020909101529392505050565b5f5f61164561163f866060015186611ca6565b84611c97565b90505f61165f611659876080015187611ca6565b85611c97565b90505f6116728760200151848403611cb5565b90506116ac816116a7895f015186867f0000000000000000000000000000000000000000000000000000000000000000611723565b611ca6565b90506116c7816116c28960200151898703611cb5565b611ecb565b90506116dd816116c28960400151858903611cb5565b90505f19811461171657611711817f0000000000000000000000000000000000000000000000000000000000000000611ed8565b611718565b805b979650505050505050565b5f82840361173257505f611a14565b5f8261178f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000088028161178857611788612409565b0488611cdb565b0190505f836117ef7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816117e8576117e8612409565b0489611cdb565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156118735761186c60017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611f0b565b92506119da565b5f61196a8383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c0190507380000000000000000000000000000000000000008111156119aa576c410000000000000000000000009091019060411c5b6119d6817f00000000000000000000000000000000000000000000000000000000000000008401612159565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015611a10575f1993505b5050505b949350505050565b8015611a2e5760408201518252611a3c565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f81846060015110611a625781611a68565b83606001515b905082611a7e5780846020015160010103611a83565b835181015b604085015260011b6060909301929092525050565b8015801590611aa657508082115b156105b0576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016104d5565b5f60ff83901d60de84901d14611b2d575f8312611b24577f0000000000000000000000000000000000000000000000000000000000000000611b26565b5f5b905061044b565b5f7f00000000000000000000000000000000000000000000000000000000000000006090611b73856d40000000000000000000000000005f82821882841202821861047b565b901b81611b8257611b82612409565b05602085901b0190505f811215611b9c575f91505061044b565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000000281611c0d57611c0d612409565b048110611c3d577f000000000000000000000000000000000000000000000000000000000000000091505061044b565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611c8e57611c8e612409565b04949350505050565b5f82821882841002821861047b565b5f82821882841102821861047b565b5f5f5f611cc28585612276565b90925090505f1980821883151502185b95945050505050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115611d7257602083901d8212611d5d577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611b26565b506d800000000000000000000000000061044b565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611eae57611ea581860260608403612299565b9250505061044b565b84026060919091031c905092915050565b5f5f611cd284846122ae565b5f5f5f611cc285856122be565b5f815f03611eea57611eea60126122ce565b816001840381611efc57611efc612409565b04600101831515029392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156120365761201081870260608403612299565b92505f19831461202b576120248686611da0565b830361202d565b825b9250505061047b565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f1461214e578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561225e57611ea581860260608403612299565b5f19908502016060919091031c600101905092915050565b8181028281048214831517905f9061228d83151590565b81029150509250929050565b81811b80821c831461044b57505f1992915050565b80820382811115905f908261228d565b80820182811015905f908261228d565b634e487b715f52806020526024601cfd5b5f5f5f606084860312156122f1575f5ffd5b833567ffffffffffffffff81168114612308575f5ffd5b95602085013595506040909401359392505050565b803573ffffffffffffffffffffffffffffffffffffffff81168114612340575f5ffd5b919050565b5f5f60408385031215612356575f5ffd5b823591506123666020840161231d565b90509250929050565b5f6020828403121561237f575f5ffd5b61047b8261231d565b5f60208284031215612398575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761044b5761044b61239f565b8082018082111561044b5761044b61239f565b8181038181111561044b5761044b61239f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleLinearVrgdaBytecode: `0x${string}` =
  '0x610280604052348015610010575f5ffd5b5060405161330a38038061330a83398101604081905261002f91610e26565b82828261003c83826107bd565b83836100478161084e565b608081905261005a81600160de1b610e79565b60a081905260011b60c0525061006f826108af565b60e05261008c61008782670de0b6b3a7640000610e98565b6108e7565b61010052505080516020820151604083015160608401516101805261016052610140526101205260808101516100cb57670de0b6b3a76400005f6100cf565b6001805b60ff166101e0526101a052608081015161010a576077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d0161010c565b5f5b6101c05260808101515f90610121575f61013e565b61013e826040015183602001516101389190610e79565b5f610abd565b90505f6101606c0100000000000000000000000061015b84610ebe565b610b16565b610177906c01000000000000000000000000610ed8565b90505f621000006101c051855f01516101909190610e98565b61019a9190610eeb565b905060406090608051901d6101af9190610f12565b604383901c1115610369576103396101c8604084610ed8565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061328a5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206132ea5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132ca5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132aa5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061326a5f395f51905f5204959095019290920190930290921d919091030190565b6103439082610e98565b61035a906c60000000000000000000000000610eeb565b610200525f19610240526107a7565b5f61037b6080516101c860201b60201c565b60408601516104f5906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061328a5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206132ea5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132ca5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132aa5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061326a5f395f51905f5204959095019290920190930290921d919091030190565b602087015161066f906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061328a5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206132ea5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132ca5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132aa5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061326a5f395f51905f5204959095019290920190930290921d919091030190565b6106799190610e98565b6106839190610eeb565b90506107676101c8856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107719083610e98565b610220819052610782908290610e98565b61079090601560641b610eeb565b61020052506b800000000000000000000000610240525b5050506102609190915250610f25945050505050565b6107ec6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f6107f96101c8856108af565b6040805160a08101825282815272c097ce7bc90715b34b9f1000000000000000006020820152919250810161082d85610c3d565b81526001600160641b03602082015260016040909101529150505b92915050565b5f60018212806108665750670de0b6b3a76400008212155b1561088c5760405163710efa9360e11b8152600481018390526024015b60405180910390fd5b6108486108aa670de0b6b3a76400006108a58582610e98565b610c63565b610d1c565b5f60018212806108c257506001609f1b82135b156108e3576040516362f1fe0360e11b815260048101839052602401610883565b5090565b5f600182121561090d576040516361bf3d3f60e11b815260048101839052602401610883565b610a82826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061328a5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206132ea5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206132ca5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206132aa5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061326a5f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f60c05160a05183602086901d03011115610b0257602083901d8212610aeb5760016001606f1b0319610afb565b6d80000000000000000000000000005b9050610848565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610c2557610c1c858202605f198401610d33565b92505050610848565b5f19908502016060919091031c600101905092915050565b5f60018212156108e3576040516309ac4ea360e21b815260048101839052602401610883565b5f5b82600183901b11610c825760019190911b90600160a01b01610c65565b8183038383015f808260b885901b81610c9d57610c9d610e51565b04905060015b8115610cea57808281610cb857610cb8610e51565b048301925083858587850281610cd057610cd0610e51565b040281610cdf57610cdf610e51565b049150600201610ca3565b50610d0f82740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610d48565b9094019695505050505050565b5f610848670de0b6b3a7640000603084901b610e79565b81811b80821c831461084857505f1992915050565b5f8080610d558686610df9565b91509150815f03610d7957838181610d6f57610d6f610e51565b0492505050610df2565b818411610d9057610d906003851502601118610e15565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610e38575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610e9357634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f831280158383131683831282161715610eb757610eb7610e65565b5092915050565b5f600160ff1b8201610ed257610ed2610e65565b505f0390565b8181038181111561084857610848610e65565b8082018281125f831280158216821582161715610f0a57610f0a610e65565b505092915050565b8082018082111561084857610848610e65565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e051610200516102205161024051610260516121ef61107b5f395f61058c01525f61081101525f6109cd01525f818161084001528181610863015261125001525f81816109fc01528181610abb0152610b3d01525f61109f01525f81816111090152818161115b015281816111ac01526117e701525f818161040d0152818161049f0152818161050601528181610a9501528181611cf201528181611dd00152611e0601525f8181610756015281816107b6015281816111f201528181611d8e0152611e5001525f8181610777015281816107d70152818161121301528181611daf0152611e2f01525f8181610aed0152610dbc01525f50505f818160b8015281816102af015261069b01525f6105d101525f6105f201525f818161066f0152611d2001526121ef5ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004612091565b6100ed565b60405190815260200160405180910390f35b61007b61009b3660046120a8565b6100fd565b61007b6100ae3660046120a8565b610113565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e83660046120d1565b61011f565b5f6100f78261033d565b92915050565b5f610109848484610405565b90505b9392505050565b5f610109848484610497565b5f6c0fffffffffffffffffffffffff821115610182576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f805f5f6102996101a86101a288600101670de0b6b3a764000002610589565b896105ce565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b9150915060618212156102e057816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b50506102ef8585600101610695565b92505f198303610335576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610179565b505092915050565b5f806103576c0fffffffffffffffffffffffff600161211e565b61036990670de0b6b3a7640000612131565b90505f8312156103a8576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610179565b808311156103ec576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610179565b6401000000006103fb84610589565b61010c9190612175565b5f61043183837f00000000000000000000000000000000000000000000000000000000000000006106e4565b5f8061044186868688015f610740565b92505f19830361048e576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610179565b50509392505050565b5f6104c3835f7f00000000000000000000000000000000000000000000000000000000000000006106e4565b5f80806104d1878280610a39565b9050845f036104e5575f935050505061010c565b5f1985036104f4575f19909401935b5f61052b61050383898961113f565b887f00000000000000000000000000000000000000000000000000000000000000000361182b565b90505b60208101518151101561057d57604081015187015f8585171561055b57610556848a84611048565b610567565b6105678a8a845f610740565b90506105768389831115611896565b505061052e565b51979650505050505050565b5f7f0000000000000000000000000000000000000000000000000000000000000000826b0de0b6b3a76400000000000002816105c7576105c7612148565b0492915050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561066757602083901d8212610650577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000610660565b6d80000000000000000000000000005b90506100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f6106607f00000000000000000000000000000000000000000000000000000000000000006106d66106d085670de0b6b3a764000002610589565b866105ce565b611912565b95945050505050565b808311806106f3575082810382115b1561073b576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610179565b505050565b5f82840361074f57505f610a31565b5f826107ac7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816107a5576107a5612148565b04886105ce565b0190505f8361080c7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000088028161080557610805612148565b04896105ce565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156108905761088960017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611a8b565b92506109f7565b5f6109878383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c0190507380000000000000000000000000000000000000008111156109c7576c410000000000000000000000009091019060411c5b6109f3817f00000000000000000000000000000000000000000000000000000000000000008401611912565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015610a2d575f1993505b5050505b949350505050565b610a666040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610a708383611a38565b6040518060a001604052808581526020018481526020018381526020015f81526020017f000000000000000000000000000000000000000000000000000000000000000081525090507f0000000000000000000000000000000000000000000000000000000000000000821115610d9957610d8f846401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008803700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611cd9565b6080820152610da6565b8115610da6575f60808201525b821561010c5761103c61103285600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008a1060071b8a811b78010000000000000000000000000000000000000000000000001160061b178a811b7c01000000000000000000000000000000000000000000000000000000001160051b178a811b7e010000000000000000000000000000000000000000000000000000000000001160041b178a811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178a811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178a811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938d901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610d88565b8260800151611e87565b60608201529392505050565b5f5f61106161105b866060015186611e96565b84611e87565b90505f61107b611075876080015187611e96565b85611e87565b90505f61108e8760200151848403611ea5565b90506110c8816110c3895f015186867f0000000000000000000000000000000000000000000000000000000000000000610740565b611e96565b90506110e3816110de8960200151898703611ea5565b611ec6565b90506110f9816110de8960400151858903611ea5565b90505f1981146111325761112d817f0000000000000000000000000000000000000000000000000000000000000000611ed3565b611134565b805b979650505050505050565b5f5f61114f856060015185611e96565b90508381146111ec575f7f000000000000000000000000000000000000000000000000000000000000000061118a8760200151878503611ea5565b8161119757611197612148565b0490508084116111e75785602001516111d0857f0000000000000000000000000000000000000000000000000000000000000000611ea5565b816111dd576111dd612148565b049250505061010c565b909203915b5f61124b7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000084028161124157611241612148565b04875f01516105ce565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301039050808213156114ce57905b6c600000000000000000000000006117686114f86c01000000000000000000000000848603611f06565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b03810190505f61178461177e895f015184611cd9565b85611e96565b90505f611795896080015189611e96565b905088604001515f14806117a857508082105b156117bc578782039550505050505061010c565b6117d4876117cf8b5f015188855f610740565b61201c565b965061181e8882038a6040015161180b8a7f0000000000000000000000000000000000000000000000000000000000000000611ea5565b8161181857611818612148565b04611ec6565b9998505050505050505050565b61185260405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f815260200183815260200183851161188357841561187c5784611885565b6001611885565b835b815260016020909101529392505050565b80156118a857604082015182526118b6565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f818460600151106118dc57816118e2565b83606001515b9050826118f857808460200151600101036118fd565b835181015b604085015260011b6060909301929092525050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611a2057611a1781860260608403612028565b925050506100f7565b5f19908502016060919091031c600101905092915050565b8015801590611a4657508082115b15611a87576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610179565b5050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611bb657611b9081870260608403612028565b92505f198314611bab57611ba48686611f06565b8303611bad565b825b9250505061010c565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611cce578360600360018603901c60010194505b505050509392505050565b5f60ff83901d60de84901d14611d1d575f8312611d16577f0000000000000000000000000000000000000000000000000000000000000000610660565b505f6100f7565b5f7f00000000000000000000000000000000000000000000000000000000000000006090611d63856d40000000000000000000000000005f82821882841202821861010c565b901b81611d7257611d72612148565b05602085901b0190505f811215611d8c575f9150506100f7565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000000281611dfd57611dfd612148565b048110611e2d577f00000000000000000000000000000000000000000000000000000000000000009150506100f7565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611e7e57611e7e612148565b04949350505050565b5f82821882841002821861010c565b5f82821882841102821861010c565b5f5f5f611eb2858561203d565b90925090505f1980821883151502186106db565b5f5f5f611eb28585612060565b5f815f03611ee557611ee56012612070565b816001840381611ef757611ef7612148565b04600101831515029392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561200b57611a1781860260608403612028565b84026060919091031c905092915050565b5f5f6106db8484612081565b81811b80821c83146100f757505f1992915050565b8181028281048214831517905f9061205483151590565b81029150509250929050565b80820182811015905f9082612054565b634e487b715f52806020526024601cfd5b80820382811115905f9082612054565b5f602082840312156120a1575f5ffd5b5035919050565b5f5f5f606084860312156120ba575f5ffd5b505081359360208301359350604090920135919050565b5f5f604083850312156120e2575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100f7576100f76120f1565b80820281158282048414176100f7576100f76120f1565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826121a8577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f8000000000000000000000000000000000000000000000000000000000000000831416156121dd576121dd6120f1565b50059056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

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
