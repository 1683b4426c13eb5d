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
    name: '_l1FeeOracle',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    type: 'function',
    inputs: [{ name: 'oracle', internalType: 'address', type: 'address' }],
    name: 'setL1FeeOracle',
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
// LocalL1FeeOracle
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const localL1FeeOracleAbi = [
  {
    type: 'function',
    inputs: [{ name: 'size', internalType: 'uint256', type: 'uint256' }],
    name: 'getL1FeeUpperBound',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: '_l1FeeOracle',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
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
    inputs: [{ name: 'requestHash', internalType: 'uint256', type: 'uint256' }],
    name: 'getCallbacks',
    outputs: [
      {
        name: 'found',
        internalType: 'struct LocalSystemContract.SentCallback[]',
        type: 'tuple[]',
        components: [
          { name: 'blockNumber', internalType: 'uint256', type: 'uint256' },
          { name: 'requester', internalType: 'address', type: 'address' },
          { name: 'index', internalType: 'uint256', type: 'uint256' },
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'txHash', internalType: 'uint256', type: 'uint256' },
          { name: 'err', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'requestHashes', internalType: 'uint256[]', type: 'uint256[]' },
      {
        name: 'sent',
        internalType: 'struct LocalSystemContract.SentCallback[]',
        type: 'tuple[]',
        components: [
          { name: 'blockNumber', internalType: 'uint256', type: 'uint256' },
          { name: 'requester', internalType: 'address', type: 'address' },
          { name: 'index', internalType: 'uint256', type: 'uint256' },
          { name: 'chainId', internalType: 'uint256', type: 'uint256' },
          { name: 'txHash', internalType: 'uint256', type: 'uint256' },
          { name: 'err', internalType: 'bytes', type: 'bytes' },
        ],
      },
    ],
    name: 'recordCallbacks',
    outputs: [],
    stateMutability: 'nonpayable',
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
    inputs: [{ name: 'oracle', internalType: 'address', type: 'address' }],
    name: 'setL1FeeOracle',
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
  '0x610100604052348015610010575f5ffd5b506040516111f73803806111f783398101604081905261002f91610051565b60809290925260a0919091526001600160a01b0390911660c05260e052610098565b5f5f5f5f60808587031215610064575f5ffd5b84516001600160a01b038116811461007a575f5ffd5b60208601516040870151606090970151919890975090945092505050565b60805160a05160c05160e0516111036100f45f395f818161022001526108e001525f81816101ce015261052c01525f818160f6015281816109f20152610a3a01525f81816102d10152818161078d0152610a6f01526111035ff3fe6080604052600436106100c6575f3560e01c80639b6c56ec11610071578063e166e4f61161004c578063e166e4f6146102ab578063e5563728146102c0578063f0bd3ebf146102f3575f5ffd5b80639b6c56ec14610242578063b760faf91461026d578063d66bd52414610280575f5ffd5b80638406c079116100a15780638406c079146101bd5780638d1f0fa1146101f057806390195f441461020f575f5ffd5b80632c16b16f146100e55780632ecd4e7d1461012b5780637d2a25561461016c575f5ffd5b366100e1576100d66107d0610354565b6100df3361036f565b005b5f5ffd5b3480156100f0575f5ffd5b506101187f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b348015610136575f5ffd5b50610118610145366004610d70565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b348015610177575f5ffd5b506003546101989073ffffffffffffffffffffffffffffffffffffffff1681565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610122565b3480156101c8575f5ffd5b506101987f000000000000000000000000000000000000000000000000000000000000000081565b3480156101fb575f5ffd5b506100df61020a366004610d89565b610504565b34801561021a575f5ffd5b506101187f000000000000000000000000000000000000000000000000000000000000000081565b34801561024d575f5ffd5b5061011861025c366004610d70565b5f6020819052908152604090205481565b6100df61027b366004610d70565b61036f565b34801561028b575f5ffd5b5061011861029a366004610d70565b60016020525f908152604090205481565b3480156102b6575f5ffd5b5061011861c35081565b3480156102cb575f5ffd5b506101187f000000000000000000000000000000000000000000000000000000000000000081565b3480156102fe575f5ffd5b506100df61030d366004610d70565b600380547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff92909216919091179055565b5f5a90505b815a6103659083610e3b565b10610359575b5050565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526020819052604081205461039f9034906106a3565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f8282546103ec9190610e3b565b909155506103fc90508134610e3b565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610430908490610e4e565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604090205415801561048b575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b1561036b5773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25050565b5f60405a6105129190610e61565b90503373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610583576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff8416156105c8576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff851660048201526024015b60405180910390fd5b5f6105d583850185610f3e565b60208101516060820151919250906105ec826106b7565b5f5a90508273ffffffffffffffffffffffffffffffffffffffff163b5f03610658576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024016105bf565b6106835a6106669083610e3b565b8351610674906123f0610e4e565b61067e9190610e3b565b610354565b61068e838387610745565b610699612a30610354565b5050505050505050565b5f8282188284100282185b90505b92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260208190526040902054156107425773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a6000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016105bf565b50565b5f5a90505f61075261091f565b905061075f612af8610354565b5f6004855160606107709190610e4e565b61077b90602161105f565b6107859190610e61565b61c3506107b27f000000000000000000000000000000000000000000000000000000000000000087610e4e565b6107bc9190610e4e565b6107c69190610e4e565b90505f5a905081811161080f576040517f23e228cb00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016105bf565b5f73ffffffffffffffffffffffffffffffffffffffff88166108318484610e3b565b8860405161083f9190611076565b5f604051808303815f8787f1925050503d805f8114610879576040519150601f19603f3d011682016040523d82523d5f602084013e61087e565b606091505b50509050806108d6578773ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db886040516108cd919061108c565b60405180910390a25b61069988610904367f000000000000000000000000000000000000000000000000000000000000000061105f565b5a61090f9089610e3b565b6109199190610e4e565b866109ec565b6003545f9073ffffffffffffffffffffffffffffffffffffffff1661094357505f90565b60035473ffffffffffffffffffffffffffffffffffffffff1663f1c7a58b61096c604036610e4e565b6040518263ffffffff1660e01b815260040161098a91815260200190565b602060405180830381865afa9250505080156109e1575060408051601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01682019092526109de918101906110df565b60015b156109e95790505b90565b5f6103e87f0000000000000000000000000000000000000000000000000000000000000000610a1b3a48610d39565b610a25919061105f565b610a2f9190610e61565b90505f6103e8610a5f7f00000000000000000000000000000000000000000000000000000000000000008561105f565b610a699190610e61565b82610a947f000000000000000000000000000000000000000000000000000000000000000087610e4e565b610a9e919061105f565b610aa89190610e4e565b73ffffffffffffffffffffffffffffffffffffffff86165f9081526001602052604081205491925090610adc9083906106a3565b73ffffffffffffffffffffffffffffffffffffffff87165f90815260016020526040812080549293508392909190610b15908490610e3b565b9091555050818103610b2957505050505050565b610b338183610e3b565b73ffffffffffffffffffffffffffffffffffffffff87165f8181526020819052604081209290925561c350610b688486610e3b565b604051602401610b7a91815260200190565b604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d6910000000000000000000000000000000000000000000000000000000017905251610bfb9190611076565b5f604051808303815f8787f1925050503d805f8114610c35576040519150601f19603f3d011682016040523d82523d5f602084013e610c3a565b606091505b5050905080610c925773ffffffffffffffffffffffffffffffffffffffff87165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff87165f9081526020819052604090205415610d305773ffffffffffffffffffffffffffffffffffffffff87165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b50505050505050565b5f8282188284110282186106ae565b803573ffffffffffffffffffffffffffffffffffffffff81168114610d6b575f5ffd5b919050565b5f60208284031215610d80575f5ffd5b6106ae82610d48565b5f5f5f60408486031215610d9b575f5ffd5b833560ff81168114610dab575f5ffd5b9250602084013567ffffffffffffffff811115610dc6575f5ffd5b8401601f81018613610dd6575f5ffd5b803567ffffffffffffffff811115610dec575f5ffd5b866020828401011115610dfd575f5ffd5b939660209190910195509293505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156106b1576106b1610e0e565b808201808211156106b1576106b1610e0e565b5f82610e94577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715610ee957610ee9610e99565b60405290565b604051601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016810167ffffffffffffffff81118282101715610f3657610f36610e99565b604052919050565b5f60208284031215610f4e575f5ffd5b813567ffffffffffffffff811115610f64575f5ffd5b820160808185031215610f75575f5ffd5b610f7d610ec6565b81358152610f8d60208301610d48565b6020820152604082013567ffffffffffffffff81168114610fac575f5ffd5b6040820152606082013567ffffffffffffffff811115610fca575f5ffd5b80830192505084601f830112610fde575f5ffd5b813567ffffffffffffffff811115610ff857610ff8610e99565b61102960207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f84011601610eef565b81815286602083860101111561103d575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b80820281158282048414176106b1576106b1610e0e565b5f82518060208501845e5f920191825250919050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156110ef575f5ffd5b505191905056fea164736f6c634300081e000a'

export const localFeedBytecode: `0x${string}` =
  '0x60806040525f805461ffff1916600117905534801561001c575f5ffd5b50604051612a38380380612a3883398101604081905261003b916100e1565b30828260405161004a906100c0565b610056939291906101aa565b604051809103905ff08015801561006f573d5f5f3e3d5ffd5b5060015f8190526020527fcc69885fda6bcc1a4ace058b4a62bf5e179ea78fd58a1ccd71c22cc9b688792f80546001600160a01b0319166001600160a01b0392909216919091179055506101f89050565b610d7980611cbf83390190565b634e487b7160e01b5f52604160045260245ffd5b5f5f604083850312156100f2575f5ffd5b825160ff81168114610102575f5ffd5b60208401519092506001600160401b0381111561011d575f5ffd5b8301601f8101851361012d575f5ffd5b80516001600160401b03811115610146576101466100cd565b604051601f8201601f19908116603f011681016001600160401b0381118282101715610174576101746100cd565b60405281815282820160200187101561018b575f5ffd5b8160208401602083015e5f602083830101528093505050509250929050565b60018060a01b038416815260ff83166020820152606060408201525f82518060608401528060208501608085015e5f608082850101526080601f19601f830116840101915050949350505050565b611aba806102055f395ff3fe608060405234801561000f575f5ffd5b50600436106100f0575f3560e01c80638205bf6a11610093578063b633620c11610063578063b633620c14610237578063bf08070e1461024a578063c15973041461025d578063feaf968c14610292575f5ffd5b80638205bf6a146101bd5780639a6fc8f5146101c5578063af86cdc91461020f578063b5ab58dc14610224575f5ffd5b806354fd4d50116100ce57806354fd4d501461017857806358303b1014610180578063668a0f02146101a05780637284e416146101a8575f5ffd5b8063245a7bfc146100f4578063313ce5671461014857806350d25bcd14610162575b5f5ffd5b5f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b61015061029f565b60405160ff909116815260200161013f565b61016a610334565b60405190815260200161013f565b61016a6103c9565b5f5461018d9061ffff1681565b60405161ffff909116815260200161013f565b61016a61043a565b6101b06104e6565b60405161013f9190610a6e565b61016a6105a3565b6101d86101d3366004610a9e565b610614565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a00161013f565b61022261021d366004610acf565b61070f565b005b61016a610232366004610ae8565b61075e565b61016a610245366004610ae8565b61083b565b610222610258366004610aff565b6108d7565b61011e61026b366004610acf565b60016020525f908152604090205473ffffffffffffffffffffffffffffffffffffffff1681565b6101d86109ae565b905090565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663313ce5676040518163ffffffff1660e01b8152600401602060405180830381865afa158015610310573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061029a9190610b4c565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166350d25bcd6040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061029a9190610b6c565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff166354fd4d506040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1663668a0f026040518163ffffffff1660e01b8152600401602060405180830381865afa1580156104ab573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906104cf9190610b6c565b5f5460401b69ffff00000000000000001617919050565b60606105175f805461ffff1681526001602052604090205473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff16637284e4166040518163ffffffff1660e01b81526004015f60405180830381865afa15801561055e573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016820160405261029a9190810190610bb0565b5f805461ffff1681526001602052604081205473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff16638205bf6a6040518163ffffffff1660e01b8152600401602060405180830381865afa1580156103a5573d5f5f3e3d5ffd5b604081811c61ffff165f818152600160205291822054829182918291829173ffffffffffffffffffffffffffffffffffffffff166040517f9a6fc8f500000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8916600482015273ffffffffffffffffffffffffffffffffffffffff9190911690639a6fc8f59060240160a060405180830381865afa1580156106bc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106e09190610ca0565b60409590951b71ffffffffffffffffffff0000000000000000169384179b929a50909850965091179350915050565b61075b813061071c61029f565b6107246104e6565b60405161073090610a15565b61073c93929190610cf4565b604051809103905ff080158015610755573d5f5f3e3d5ffd5b506108d7565b50565b5f610768826109cf565b610772575f610835565b604082811c61ffff165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff166040517fb5ab58dc00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff919091169063b5ab58dc906024015b602060405180830381865afa158015610811573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906108359190610b6c565b92915050565b5f610845826109cf565b61084f575f610835565b604082811c61ffff165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff166040517fb633620c00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff8416600482015273ffffffffffffffffffffffffffffffffffffffff919091169063b633620c906024016107f6565b5f5461ffff9081169083161161092e575f546040517f64aa5a0f00000000000000000000000000000000000000000000000000000000815261ffff8085166004830152909116602482015260440160405180910390fd5b61ffff919091165f81815260016020526040812080547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff9094169390931790925581547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000016179055565b5f5f5f5f5f6109be6101d361043a565b945094509450945094509091929394565b5f69ffffffffffffffffffff821180159061083557505061ffff604091821c165f9081526001602052205473ffffffffffffffffffffffffffffffffffffffff16151590565b610d7980610d3583390190565b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f610a806020830184610a22565b9392505050565b69ffffffffffffffffffff8116811461075b575f5ffd5b5f60208284031215610aae575f5ffd5b8135610a8081610a87565b803561ffff81168114610aca575f5ffd5b919050565b5f60208284031215610adf575f5ffd5b610a8082610ab9565b5f60208284031215610af8575f5ffd5b5035919050565b5f5f60408385031215610b10575f5ffd5b610b1983610ab9565b9150602083013573ffffffffffffffffffffffffffffffffffffffff81168114610b41575f5ffd5b809150509250929050565b5f60208284031215610b5c575f5ffd5b815160ff81168114610a80575f5ffd5b5f60208284031215610b7c575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f60208284031215610bc0575f5ffd5b815167ffffffffffffffff811115610bd6575f5ffd5b8201601f81018413610be6575f5ffd5b805167ffffffffffffffff811115610c0057610c00610b83565b6040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0603f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160116810181811067ffffffffffffffff82111715610c6c57610c6c610b83565b604052818152828201602001861015610c83575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b5f5f5f5f5f60a08688031215610cb4575f5ffd5b8551610cbf81610a87565b60208701516040880151606089015160808a015193985091965094509250610ce681610a87565b809150509295509295909350565b73ffffffffffffffffffffffffffffffffffffffff8416815260ff83166020820152606060408201525f610d2b6060830184610a22565b9594505050505056fe60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000aa164736f6c634300081e000a60c060405234801561000f575f5ffd5b50604051610d79380380610d7983398101604081905261002e9161006a565b6001600160a01b03831660a05260ff82166080525f61004d82826101d4565b5050505061028e565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f6060848603121561007c575f5ffd5b83516001600160a01b0381168114610092575f5ffd5b602085015190935060ff811681146100a8575f5ffd5b60408501519092506001600160401b038111156100c3575f5ffd5b8401601f810186136100d3575f5ffd5b80516001600160401b038111156100ec576100ec610056565b604051601f8201601f19908116603f011681016001600160401b038111828210171561011a5761011a610056565b604052818152828201602001881015610131575f5ffd5b8160208401602083015e5f602083830101528093505050509250925092565b600181811c9082168061016457607f821691505b60208210810361018257634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156101cf57805f5260205f20601f840160051c810160208510156101ad5750805b601f840160051c820191505b818110156101cc575f81556001016101b9565b50505b505050565b81516001600160401b038111156101ed576101ed610056565b610201816101fb8454610150565b84610188565b6020601f821160018114610233575f831561021c5750848201515b5f19600385901b1c1916600184901b1784556101cc565b5f84815260208120601f198516915b828110156102625787850151825560209485019460019092019101610242565b508482101561027f57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a051610ab66102c35f395f81816104650152818161059a015281816106af015261074f01525f60cd0152610ab65ff3fe608060405234801561000f575f5ffd5b50600436106100c4575f3560e01c80637284e4161161007d578063b5ab58dc11610058578063b5ab58dc146101a8578063b633620c146101bb578063feaf968c146101ce575f5ffd5b80637284e416146101415780638205bf6a146101565780639a6fc8f51461015e575f5ffd5b806354fd4d50116100ad57806354fd4d501461011c5780635de59f7914610124578063668a0f0214610139575f5ffd5b8063313ce567146100c857806350d25bcd14610106575b5f5ffd5b6100ef7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b61010e6101d6565b6040519081526020016100fd565b61010e600681565b610137610132366004610808565b6101ef565b005b61010e61044c565b6101496104de565b6040516100fd9190610879565b61010e610569565b61017161016c3660046108cc565b61057d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100fd565b61010e6101b63660046108fc565b610696565b61010e6101c93660046108fc565b610736565b6101716107db565b6001545f906101ea9063ffffffff16610696565b905090565b5f5b81811015610447575f83838381811061020c5761020c610913565b9050608002018036038101906102229190610965565b805190915063ffffffff165f0361025257600180546102499163ffffffff90911690610a11565b63ffffffff1681525b806060015164ffffffffff165f036102725764ffffffffff421660608201525b806040015164ffffffffff165f0361029657606081015164ffffffffff1660408201525b600154815163ffffffff918216911611156102e2578051600180547fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000001663ffffffff9092169190911790555b805163ffffffff9081165f908152600260209081526040808320855181549387015177ffffffffffffffffffffffffffffffffffffffffffffffff16640100000000027fffffffff0000000000000000000000000000000000000000000000000000000090941695169485179290921782558085015160019092018054606087015164ffffffffff90811665010000000000027fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000090921690851617179055519192917f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac60271916103dc9164ffffffffff91909116815260200190565b60405180910390a3805f015163ffffffff16816020015160170b7f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f8360600151604051610436919064ffffffffff91909116815260200190565b60405180910390a3506001016101f1565b505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906104935750333214155b156104d1576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b5060015463ffffffff1690565b5f80546104ea90610a58565b80601f016020809104026020016040519081016040528092919081815260200182805461051690610a58565b80156105615780601f1061053857610100808354040283529160200191610561565b820191905f5260205f20905b81548152906001019060200180831161054457829003601f168201915b505050505081565b6001545f906101ea9063ffffffff16610736565b5f808080803373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906105c85750333214155b15610601576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b63ffffffff69ffffffffffffffffffff8716111561061d575f95505b5050505069ffffffffffffffffffff82165f908152600260209081526040918290208251608081018452815463ffffffff81168252640100000000900460170b92810183905260019091015464ffffffffff80821694830185905265010000000000909104166060909101819052939490939192508490565b5f3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015906106dd5750333214155b15610716576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f81815260026020526040902054640100000000900460170b5b919050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161480159061077d5750333214155b156107b6576040517f60dba35c0000000000000000000000000000000000000000000000000000000081523360048201526024016104c8565b505f9081526002602052604090206001015465010000000000900464ffffffffff1690565b6001545f9081908190819081906107f79063ffffffff1661057d565b945094509450945094509091929394565b5f5f60208385031215610819575f5ffd5b823567ffffffffffffffff81111561082f575f5ffd5b8301601f8101851361083f575f5ffd5b803567ffffffffffffffff811115610855575f5ffd5b8560208260071b8401011115610869575f5ffd5b6020919091019590945092505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108dc575f5ffd5b813569ffffffffffffffffffff811681146108f5575f5ffd5b9392505050565b5f6020828403121561090c575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b8035601781900b8114610731575f5ffd5b803564ffffffffff81168114610731575f5ffd5b5f6080828403128015610976575f5ffd5b506040516080810167ffffffffffffffff811182821017156109bf577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052823563ffffffff811681146109d5575f5ffd5b81526109e360208401610940565b60208201526109f460408401610951565b6040820152610a0560608401610951565b60608201529392505050565b63ffffffff8181168382160190811115610a52577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b600181811c90821680610a6c57607f821691505b602082108103610aa3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b5091905056fea164736f6c634300081e000a'

export const localL1FeeOracleBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b5060f28061001b5f395ff3fe6080604052348015600e575f5ffd5b50600436106026575f3560e01c8063f1c7a58b14602a575b5f5ffd5b60396035366004607e565b604b565b60405190815260200160405180910390f35b5f6055616b086067565b6061826305f5e10060c1565b92915050565b5f5a90505b815a6076908360d5565b10606c575050565b5f60208284031215608d575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141760615760616094565b818103818111156061576061609456fea164736f6c634300081e000a'

export const localSystemContractBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50620186a06080526103e860a05273038e06667e42782e571eab20432b9237f9bd6b8260c0525f60e05260805160a05160c05160e0516121ad61009e5f395f8181610335015261125601525f81816102e301526109ef01525f818161017001528181611355015261139d01525f818161043101528181610eca0152818161110301526113d201526121ad5ff3fe608060405260043610610140575f3560e01c80638d1f0fa1116100bb578063cebbda8d11610071578063e166e4f611610057578063e166e4f61461040b578063e556372814610420578063f0bd3ebf14610453575f5ffd5b8063cebbda8d146103c1578063d66bd524146103e0575f5ffd5b80639b6c56ec116100a15780639b6c56ec146103575780639f3186d514610382578063b760faf9146103ae575f5ffd5b80638d1f0fa11461030557806390195f4414610324575f5ffd5b80636407b0c1116101105780637d2a2556116100f65780637d2a2556146102625780637da5a486146102b35780638406c079146102d2575f5ffd5b80636407b0c114610224578063734aae8c14610243575f5ffd5b80632c16b16f1461015f5780632ecd4e7d146101a55780632f807336146101e65780635a6aced014610205575f5ffd5b3661015b576101506107d06104b4565b610159336104cf565b005b5f5ffd5b34801561016a575f5ffd5b506101927f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b3480156101b0575f5ffd5b506101926101bf3660046116be565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b3480156101f1575f5ffd5b506101596102003660046116e0565b610664565b348015610210575f5ffd5b5061015961021f3660046116e0565b6106dc565b34801561022f575f5ffd5b5061015961023e36600461172c565b610748565b34801561024e575f5ffd5b5061015961025d366004611763565b6107ed565b34801561026d575f5ffd5b5060035461028e9073ffffffffffffffffffffffffffffffffffffffff1681565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200161019c565b3480156102be575f5ffd5b506101596102cd366004611830565b6108c3565b3480156102dd575f5ffd5b5061028e7f000000000000000000000000000000000000000000000000000000000000000081565b348015610310575f5ffd5b5061015961031f366004611763565b6109c7565b34801561032f575f5ffd5b506101927f000000000000000000000000000000000000000000000000000000000000000081565b348015610362575f5ffd5b506101926103713660046116be565b5f6020819052908152604090205481565b34801561038d575f5ffd5b506103a161039c36600461189c565b610b61565b60405161019c91906118e1565b6101596103bc3660046116be565b6104cf565b3480156103cc575f5ffd5b506101596103db3660046119b7565b610e28565b3480156103eb575f5ffd5b506101926103fa3660046116be565b60016020525f908152604090205481565b348015610416575f5ffd5b5061019261c35081565b34801561042b575f5ffd5b506101927f000000000000000000000000000000000000000000000000000000000000000081565b34801561045e575f5ffd5b5061015961046d3660046116be565b600380547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff92909216919091179055565b5f5a90505b815a6104c59083611a38565b106104b9575b5050565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120546104ff903490610fe9565b9050805f5f8473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1681526020019081526020015f205f82825461054c9190611a38565b9091555061055c90508134611a38565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526001602052604081208054909190610590908490611a4b565b909155505073ffffffffffffffffffffffffffffffffffffffff82165f908152602081905260409020541580156105eb575073ffffffffffffffffffffffffffffffffffffffff82165f9081526002602052604090205460ff165b156104cb5773ffffffffffffffffffffffffffffffffffffffff82165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00169055517fc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a79190a25050565b61066f6107d0610ffd565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907f15fca4b8348be4e206988055f4ba52d98f0ba260e633cf0968042fcfb004a944906080015b60405180910390a4505050505050565b6106e76107d0610ffd565b60408051858152602081018590529081018390526060810182905273ffffffffffffffffffffffffffffffffffffffff861690879033907fe9b38458922e1af481b2244c7c2bb32e465e90c352946042d2a09472fad6c246906080016106cc565b6107536112c0610ffd565b61076360408201602083016116be565b73ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01357fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b1335f856040516020016107c79190611afe565b60408051601f19818403018152908290526107e29291611b79565b60405180910390a450565b60ff831615610832576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff841660048201526024015b60405180910390fd5b5f61083f82840184611c23565b905061084c6112c0610ffd565b806020015173ffffffffffffffffffffffffffffffffffffffff163373ffffffffffffffffffffffffffffffffffffffff16825f01517fef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b1338787876040516108b593929190611d1a565b60405180910390a450505050565b3373038e06667e42782e571eab20432b9237f9bd6b8214610910576040517f38aec81900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5b818110156109c057600480545f9161010091908361092f83611d36565b9190505561093d9190611d7b565b905085858381811061095157610951611d8e565b90506020020135600582610100811061096c5761096c611d8e565b015583838381811061098057610980611d8e565b90506020028101906109929190611dbb565b6101058261010081106109a7576109a7611d8e565b600602016109b58282611f4b565b505050600101610912565b5050505050565b5f60405a6109d59190612032565b90503373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610a46576040517fea8e4eb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60ff841615610a86576040517fcff8db4900000000000000000000000000000000000000000000000000000000815260ff85166004820152602401610829565b5f610a9383850185611c23565b6020810151606082015191925090610aaa82611030565b5f5a90508273ffffffffffffffffffffffffffffffffffffffff163b5f03610b16576040517f8a8b41ec00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602401610829565b610b415a610b249083611a38565b8351610b32906123f0611a4b565b610b3c9190611a38565b6104b4565b610b4c8383876110bb565b610b57612a306104b4565b5050505050505050565b6004546060905f6101008211610b77575f610b83565b610b8361010083611a38565b90505f815b83811015610bcb57856005610b9f61010084611d7b565b6101008110610bb057610bb0611d8e565b015403610bc357610bc082611d36565b91505b600101610b88565b508067ffffffffffffffff811115610be557610be5611b9c565b604051908082528060200260200182016040528015610c6057816020015b610c4d6040518060c001604052805f81526020015f73ffffffffffffffffffffffffffffffffffffffff1681526020015f81526020015f81526020015f8152602001606081525090565b815260200190600190039081610c035790505b509350825b8115610e1f57856005610100610c7c600185611a38565b610c869190611d7b565b6101008110610c9757610c97611d8e565b015403610e0f57610105610100610caf600184611a38565b610cb99190611d7b565b6101008110610cca57610cca611d8e565b600602016040518060c00160405290815f8201548152602001600182015f9054906101000a900473ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff1673ffffffffffffffffffffffffffffffffffffffff168152602001600282015481526020016003820154815260200160048201548152602001600582018054610d6590611df7565b80601f0160208091040260200160405190810160405280929190818152602001828054610d9190611df7565b8015610ddc5780601f10610db357610100808354040283529160200191610ddc565b820191905f5260205f20905b815481529060010190602001808311610dbf57829003601f168201915b5050505050815250508583610df090612045565b93508381518110610e0357610e03611d8e565b60200260200101819052505b610e1881612045565b9050610c65565b50505050919050565b5f60405a610e369190612032565b90503373038e06667e42782e571eab20432b9237f9bd6b8214610e85576040517f38aec81900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610e8e83611030565b610e996115186104b4565b5f5a9050610ea8611f406104b4565b73ffffffffffffffffffffffffffffffffffffffff8416630d152c2c83610eef7f000000000000000000000000000000000000000000000000000000000000000085611a38565b610ef99190611a38565b856040518363ffffffff1660e01b8152600401610f169190612114565b5f604051808303815f88803b158015610f2d575f5ffd5b5087f193505050508015610f3f575060015b610fc4573d808015610f6c576040519150601f19603f3d011682016040523d82523d5f602084013e610f71565b606091505b508473ffffffffffffffffffffffffffffffffffffffff167fe2ec81387b5c5afbb48878517c28d6f4edf6cb496a562e787d18ea8fca1da3168583604051610fba929190612126565b60405180910390a2505b610fd8845a610fd39084611a38565b611295565b610fe3611c846104b4565b50505050565b5f8282188284100282185b90505b92915050565b61102d3273038e06667e42782e571eab20432b9237f9bd6b821461102757610b3c61119483611a4b565b816104b4565b50565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260409020541561102d5773ffffffffffffffffffffffffffffffffffffffff81165f81815260208190526040908190205490517f36c6c1a600000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610829565b5f5a90505f6110c86112a0565b90506110d5612af86104b4565b5f6004855160606110e69190611a4b565b6110f190602161214a565b6110fb9190612032565b61c3506111287f000000000000000000000000000000000000000000000000000000000000000087611a4b565b6111329190611a4b565b61113c9190611a4b565b90505f5a9050818111611185576040517f23e228cb0000000000000000000000000000000000000000000000000000000081526004810182905260248101839052604401610829565b5f73ffffffffffffffffffffffffffffffffffffffff88166111a78484611a38565b886040516111b59190612161565b5f604051808303815f8787f1925050503d805f81146111ef576040519150601f19603f3d011682016040523d82523d5f602084013e6111f4565b606091505b505090508061124c578773ffffffffffffffffffffffffffffffffffffffff167fc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db886040516112439190612177565b60405180910390a25b610b578861127a367f000000000000000000000000000000000000000000000000000000000000000061214a565b5a6112859089611a38565b61128f9190611a4b565b8661134f565b6104cb82825f61134f565b6003545f9073ffffffffffffffffffffffffffffffffffffffff166112c457505f90565b60035473ffffffffffffffffffffffffffffffffffffffff1663f1c7a58b6112ed604036611a4b565b6040518263ffffffff1660e01b815260040161130b91815260200190565b602060405180830381865afa925050508015611344575060408051601f3d908101601f1916820190925261134191810190612189565b60015b1561134c5790505b90565b5f6103e87f000000000000000000000000000000000000000000000000000000000000000061137e3a4861167e565b611388919061214a565b6113929190612032565b90505f6103e86113c27f00000000000000000000000000000000000000000000000000000000000000008561214a565b6113cc9190612032565b826113f77f000000000000000000000000000000000000000000000000000000000000000087611a4b565b611401919061214a565b61140b9190611a4b565b73ffffffffffffffffffffffffffffffffffffffff86165f908152600160205260408120549192509061143f908390610fe9565b73ffffffffffffffffffffffffffffffffffffffff87165f90815260016020526040812080549293508392909190611478908490611a38565b909155505081810361148c57505050505050565b6114968183611a38565b73ffffffffffffffffffffffffffffffffffffffff87165f8181526020819052604081209290925561c3506114cb8486611a38565b6040516024016114dd91815260200190565b60408051601f198184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc290d69100000000000000000000000000000000000000000000000000000000179052516115409190612161565b5f604051808303815f8787f1925050503d805f811461157a576040519150601f19603f3d011682016040523d82523d5f602084013e61157f565b606091505b50509050806115d75773ffffffffffffffffffffffffffffffffffffffff87165f818152602081905260408082205490519092917fade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac791a35b73ffffffffffffffffffffffffffffffffffffffff87165f90815260208190526040902054156116755773ffffffffffffffffffffffffffffffffffffffff87165f8181526002602052604080822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055517f930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f39190a25b50505050505050565b5f828218828411028218610ff4565b73ffffffffffffffffffffffffffffffffffffffff8116811461102d575f5ffd5b80356116b98161168d565b919050565b5f602082840312156116ce575f5ffd5b81356116d98161168d565b9392505050565b5f5f5f5f5f5f60c087890312156116f5575f5ffd5b8635955060208701356117078161168d565b95989597505050506040840135936060810135936080820135935060a0909101359150565b5f6020828403121561173c575f5ffd5b813567ffffffffffffffff811115611752575f5ffd5b8201608081850312156116d9575f5ffd5b5f5f5f60408486031215611775575f5ffd5b833560ff81168114611785575f5ffd5b9250602084013567ffffffffffffffff8111156117a0575f5ffd5b8401601f810186136117b0575f5ffd5b803567ffffffffffffffff8111156117c6575f5ffd5b8660208284010111156117d7575f5ffd5b939660209190910195509293505050565b5f5f83601f8401126117f8575f5ffd5b50813567ffffffffffffffff81111561180f575f5ffd5b6020830191508360208260051b8501011115611829575f5ffd5b9250929050565b5f5f5f5f60408587031215611843575f5ffd5b843567ffffffffffffffff811115611859575f5ffd5b611865878288016117e8565b909550935050602085013567ffffffffffffffff811115611884575f5ffd5b611890878288016117e8565b95989497509550505050565b5f602082840312156118ac575f5ffd5b5035919050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b5f602082016020835280845180835260408501915060408160051b8601019250602086015f5b828110156119ab577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc087860301845281518051865273ffffffffffffffffffffffffffffffffffffffff602082015116602087015260408101516040870152606081015160608701526080810151608087015260a0810151905060c060a087015261199560c08701826118b3565b9550506020938401939190910190600101611907565b50929695505050505050565b5f5f604083850312156119c8575f5ffd5b82356119d38161168d565b9150602083013567ffffffffffffffff8111156119ee575f5ffd5b83016101808186031215611a00575f5ffd5b809150509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b81810381811115610ff757610ff7611a0b565b80820180821115610ff757610ff7611a0b565b803567ffffffffffffffff811681146116b9575f5ffd5b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1843603018112611aa8575f5ffd5b830160208101925035905067ffffffffffffffff811115611ac7575f5ffd5b803603821315611829575f5ffd5b81835281816020850137505f602082840101525f6020601f19601f840116840101905092915050565b60208082528235828201525f90830135611b178161168d565b73ffffffffffffffffffffffffffffffffffffffff811660408401525067ffffffffffffffff611b4960408501611a5e565b166060830152611b5c6060840184611a75565b608080850152611b7060a085018284611ad5565b95945050505050565b60ff83168152604060208201525f611b9460408301846118b3565b949350505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516080810167ffffffffffffffff81118282101715611bec57611bec611b9c565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715611c1b57611c1b611b9c565b604052919050565b5f60208284031215611c33575f5ffd5b813567ffffffffffffffff811115611c49575f5ffd5b820160808185031215611c5a575f5ffd5b611c62611bc9565b813581526020820135611c748161168d565b6020820152611c8560408301611a5e565b6040820152606082013567ffffffffffffffff811115611ca3575f5ffd5b80830192505084601f830112611cb7575f5ffd5b813567ffffffffffffffff811115611cd157611cd1611b9c565b611ce46020601f19601f84011601611bf2565b818152866020838601011115611cf8575f5ffd5b816020850160208301375f918101602001919091526060820152949350505050565b60ff84168152604060208201525f611b70604083018486611ad5565b5f5f198203611d4757611d47611a0b565b5060010190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82611d8957611d89611d4e565b500690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5f82357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff41833603018112611ded575f5ffd5b9190910192915050565b600181811c90821680611e0b57607f821691505b602082108103611e42577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b601f821115611e8c57805f5260205f20601f840160051c81016020851015611e6d5750805b601f840160051c820191505b818110156109c0575f8155600101611e79565b505050565b67ffffffffffffffff831115611ea957611ea9611b9c565b611ebd83611eb78354611df7565b83611e48565b5f601f841160018114611eee575f8515611ed75750838201355b5f19600387901b1c1916600186901b1783556109c0565b5f83815260208120601f198716915b82811015611f1d5786850135825560209485019460019092019101611efd565b5086821015611f39575f1960f88860031b161c19848701351681555b505060018560011b0183555050505050565b81358155600181016020830135611f618161168d565b81547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff919091161790556040820135600282015560608201356003820155608082013560048201555f8060a0840135368590037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1018112611ff6575f5ffd5b84018035915067ffffffffffffffff821115612010575f5ffd5b602001915036819003821315612024575f5ffd5b610fe3818360058601611e91565b5f8261204057612040611d4e565b500490565b5f8161205357612053611a0b565b505f190190565b803582525f61206b602083016116ae565b73ffffffffffffffffffffffffffffffffffffffff16602084015260408281013590840152606080830135908401526080808301359084015260a080830135908401526120bb60c0830183611a75565b61018060c08601526120d261018086018284611ad5565b60e08581013590870152610100808601359087015261012080860135908701526101408086013590870152610160948501359490950193909352509192915050565b602081525f610ff4602083018461205a565b604081525f612138604083018561205a565b8281036020840152611b7081856118b3565b8082028115828204841417610ff757610ff7611a0b565b5f82518060208501845e5f920191825250919050565b602081525f610ff460208301846118b3565b5f60208284031215612199575f5ffd5b505191905056fea164736f6c634300081e000a'

export const sampleConsumerBytecode: `0x${string}` =
  '0x60a0604052348015600e575f5ffd5b50604051610244380380610244833981016040819052602b91603b565b6001600160a01b03166080526066565b5f60208284031215604a575f5ffd5b81516001600160a01b0381168114605f575f5ffd5b9392505050565b6080516101c761007d5f395f606701526101c75ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063a035b1fe1461002d575b5f5ffd5b610035610061565b6040805169ffffffffffffffffffff909416845260208401929092529082015260600160405180910390f35b5f5f5f5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663feaf968c6040518163ffffffff1660e01b815260040160a060405180830381865afa1580156100ce573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906100f2919061012e565b509296509094509091506101089050814261017c565b915050909192565b805169ffffffffffffffffffff81168114610129575f5ffd5b919050565b5f5f5f5f5f60a08688031215610142575f5ffd5b61014b86610110565b6020870151604088015160608901519297509095509350915061017060808701610110565b90509295509295909350565b818103818111156101b4577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const sampleCurveBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506104ef8061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610029575f3560e01c8063aa51f4cd1461002d575b5f5ffd5b61004061003b366004610445565b610052565b60405190815260200160405180910390f35b5f63ffffffff80861687821681900391861603600185900b838312156100a4576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60018212156100df576040517f8019fe6f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b805f03610118576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b614e2081612710011115610158576040517fd5ad17c400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b81831315610164578192505b5f81131561019c576101878561017a578361017e565b8383035b83835f036101c4565b68056bc75e2d631000000393505050506101bb565b6101b5856101ac578383036101ae565b835b83836101c4565b93505050505b95945050505050565b5f6b03b17c102febffb1d5bb0a3782028180600b83900b808403606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0490925090505f82900381901c6c01000000000000000000000000036103e487858a02816102f2576102f26104b5565b055f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b90935091505f83900382901c6c01000000000000000000000000038168056bc75e2d631000008202600182901c018161041f5761041f6104b5565b049998505050505050505050565b803563ffffffff81168114610440575f5ffd5b919050565b5f5f5f5f5f60a08688031215610459575f5ffd5b6104628661042d565b94506104706020870161042d565b935061047e6040870161042d565b925060608601358060010b8114610493575f5ffd5b9150608086013580151581146104a7575f5ffd5b809150509295509295909350565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const sampleLinearVrgdaBytecode: `0x${string}` =
  '0x6102c0604052348015610010575f5ffd5b5060405161345238038061345283398101604081905261002f91610e6a565b82828261003c8382610801565b80848461004881610892565b608081905261005b81600160de1b610ebd565b60a081905260011b60c05250610070826108f3565b60e05261008d61008882670de0b6b3a7640000610edc565b61092b565b6101005250508051602082015160408301516060840151610140526101e0526101c0526101205260808101516100ee575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100f3565b6001805f5b6101a0526101805260ff166101605260408101516020820151606083015161011b9190610f02565b6101259190610ebd565b610200526080516040820151602083015160909290921d915f916101539161014d9190610ebd565b5f610b01565b9050604081901d610165836004610f02565b610170906040610f19565b61017a9190610f2c565b61028052608083015161018a57505f5b5f6101aa6c010000000000000000000000006101a584610f53565b610b5a565b6101c1906c01000000000000000000000000610f6d565b90505f621000006101a051865f01516101da9190610edc565b6101e49190610f2c565b90506101f1604085610f19565b604383901c11156103ab5761037b61020a604084610f6d565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d25f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134325f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134125f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f25f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b25f395f51905f5204959095019290920190930290921d919091030190565b6103859082610edc565b61039c906c60000000000000000000000000610f2c565b610220525f19610260526107e9565b5f6103bd60805161020a60201b60201c565b6040870151610537906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d25f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134325f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134125f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f25f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b25f395f51905f5204959095019290920190930290921d919091030190565b60208801516106b1906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d25f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134325f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134125f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f25f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b25f395f51905f5204959095019290920190930290921d919091030190565b6106bb9190610edc565b6106c59190610f2c565b90506107a961020a856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107b39083610edc565b6102408190526107c4908290610edc565b6107d290601560641b610f2c565b61022052506b800000000000000000000000610260525b5050506102a09390935250610f809650505050505050565b6108306040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f61083d61020a856108f3565b6040805160a08101825282815272c097ce7bc90715b34b9f1000000000000000006020820152919250810161087185610c81565b81526001600160641b03602082015260016040909101529150505b92915050565b5f60018212806108aa5750670de0b6b3a76400008212155b156108d05760405163710efa9360e11b8152600481018390526024015b60405180910390fd5b61088c6108ee670de0b6b3a76400006108e98582610edc565b610ca7565b610d60565b5f600182128061090657506001609f1b82135b15610927576040516362f1fe0360e11b8152600481018390526024016108c7565b5090565b5f6001821215610951576040516361bf3d3f60e11b8152600481018390526024016108c7565b610ac6826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206133d25f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206134325f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206134125f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206133f25f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206133b25f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f60c05160a05183602086901d03011115610b4657602083901d8212610b2f5760016001606f1b0319610b3f565b6d80000000000000000000000000005b905061088c565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610c6957610c60858202605f198401610d77565b9250505061088c565b5f19908502016060919091031c600101905092915050565b5f6001821215610927576040516309ac4ea360e21b8152600481018390526024016108c7565b5f5b82600183901b11610cc65760019190911b90600160a01b01610ca9565b8183038383015f808260b885901b81610ce157610ce1610e95565b04905060015b8115610d2e57808281610cfc57610cfc610e95565b048301925083858587850281610d1457610d14610e95565b040281610d2357610d23610e95565b049150600201610ce7565b50610d5382740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610d8c565b9094019695505050505050565b5f61088c670de0b6b3a7640000603084901b610ebd565b81811b80821c831461088c57505f1992915050565b5f8080610d998686610e3d565b91509150815f03610dbd57838181610db357610db3610e95565b0492505050610e36565b818411610dd457610dd46003851502601118610e59565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610e7c575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610ed757634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f831280158383131683831282161715610efb57610efb610ea9565b5092915050565b808202811582820484141761088c5761088c610ea9565b8082018082111561088c5761088c610ea9565b8082018281125f831280158216821582161715610f4b57610f4b610ea9565b505092915050565b5f600160ff1b8201610f6757610f67610ea9565b505f0390565b8181038181111561088c5761088c610ea9565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516102a0516122c16110f15f395f6105a001525f8181611799015261183b01525f61081c01525f6109d801525f818161084b0152818161086e015261127901525f611dd801525f8181610761015281816107c10152818161121e0152611e4601525f8181610782015281816107e20152818161123f0152611e2501525f61108601525f81816110ae0152818161116c01528181611edc01528181611f2b0152611fdd01525f8181610a0701528181610aae01528181610b3001526117db01525f818161040d0152818161049f0152818161053701528181610a8a015281816111be01528181611d350152611dff01525f8181610ae00152610d9901525f50505f818160b8015281816102af01526106af01525f6105e501525f61060601525f81816106830152611d8b01526122c15ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063a1299b9e1161004d578063a1299b9e146100a0578063dc38679c146100b3578063f466d4ab146100da575f5ffd5b80636d9d33b7146100685780637d5628b51461008d575b5f5ffd5b61007b610076366004612163565b6100ed565b60405190815260200160405180910390f35b61007b61009b36600461217a565b6100fd565b61007b6100ae36600461217a565b610113565b61007b7f000000000000000000000000000000000000000000000000000000000000000081565b61007b6100e83660046121a3565b61011f565b5f6100f78261033d565b92915050565b5f610109848484610405565b90505b9392505050565b5f610109848484610497565b5f6c0fffffffffffffffffffffffff821115610182576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff60248201526044015b60405180910390fd5b5f805f5f6102996101a86101a288600101670de0b6b3a76400000261059d565b896105e2565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b9150915060618212156102e057816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506100f7565b50506102ef85856001016106a9565b92505f198303610335576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610179565b505092915050565b5f806103576c0fffffffffffffffffffffffff60016121f0565b61036990670de0b6b3a7640000612203565b90505f8312156103a8576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610179565b808311156103ec576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610179565b6401000000006103fb8461059d565b61010c9190612247565b5f61043183837f00000000000000000000000000000000000000000000000000000000000000006106ef565b5f8061044186868688015f61074b565b92505f19830361048e576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610179565b50509392505050565b5f6104c3835f7f00000000000000000000000000000000000000000000000000000000000000006106ef565b815f036104d157505f61010c565b5f80600184016104e2575f19909301925b81811715610508576104ff6104f8878484610a44565b86866111ab565b9250505061010c565b5f5f610515888888611216565b91509150801561052d5786820394505050505061010c565b5f61055c888403897f000000000000000000000000000000000000000000000000000000000000000003611872565b90505b6020810151815110156105905761058b876105828b8b85604001518d015f61074b565b839110156118dd565b61055f565b5198975050505050505050565b5f7f0000000000000000000000000000000000000000000000000000000000000000826b0de0b6b3a76400000000000002816105db576105db61221a565b0492915050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561067b57602083901d8212610664577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000610674565b6d80000000000000000000000000005b90506100f7565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f6106747f00000000000000000000000000000000000000000000000000000000000000006106ea6106e485670de0b6b3a76400000261059d565b866105e2565b611959565b808311806106fe575082810382115b15610746576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610179565b505050565b5f82840361075a57505f610a3c565b5f826107b77f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816107b0576107b061221a565b04886105e2565b0190505f836108177f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816108105761081061221a565b04896105e2565b0190507f0000000000000000000000000000000000000000000000000000000000000000828203131561089b5761089460017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611ad2565b9250610a02565b5f6109928383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c0190507380000000000000000000000000000000000000008111156109d2576c410000000000000000000000009091019060411c5b6109fe817f00000000000000000000000000000000000000000000000000000000000000008401611959565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015610a38575f1993505b5050505b949350505050565b610a716040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610a7b8383611a7f565b5f8215610a88575f610aaa565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610d8557610d82856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611d1c565b90505b5f84156110145761100f86600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610d7b565b611016565b5f5b90506040518060a001604052808781526020018681526020018581526020018383106110425783611044565b825b81526020019290925250949350505050565b5f5f5f61106886606001518686611e7d565b61107787608001518787611e7d565b915091506110aa865f015183837f000000000000000000000000000000000000000000000000000000000000000061074b565b92507f00000000000000000000000000000000000000000000000000000000000000006001146110f85760208601516110f590849080151585850380830292830410165f0317611ea0565b92505b84821461112a57602086015161112790849080151588860380830292830410165f03175b81019081105f031790565b92505b83811461115557604086015161115290849080151584880380830292830410165f031761111c565b92505b821580159061116557505f198314155b1561048e577f0000000000000000000000000000000000000000000000000000000000000000600184038161119c5761119c61221a565b04600101925050509392505050565b5f5f6111e36111bb868686611eaf565b857f000000000000000000000000000000000000000000000000000000000000000003611872565b90505b60208101518151101561120d5761120883610582878785604001518901611056565b6111e6565b51949350505050565b5f5f5f6112747f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000087028161126d5761126d61221a565b04876105e2565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301039050808213156114f757905b6c600000000000000000000000006117916115216c01000000000000000000000000848603612038565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b03016117bf877f00000000000000000000000000000000000000000000000000000000000000008301611d1c565b93508584116117d65785600193509350505061186a565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c811180611810575060e086901c15155b1561182157505f925061186a915050565b6118628887606184901b816118385761183861221a565b047f0000000000000000000000000000000000000000000000000000000000000000850303611d1c565b851493505050505b935093915050565b61189960405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f81526020018381526020018385116118ca5784156118c357846118cc565b60016118cc565b835b815260016020909101529392505050565b80156118ef57604082015182526118fd565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f818460600151106119235781611929565b83606001515b90508261193f5780846020015160010103611944565b835181015b604085015260011b6060909301929092525050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611a6757611a5e8186026060840361214e565b925050506100f7565b5f19908502016060919091031c600101905092915050565b8015801590611a8d57508082115b15611ace576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610179565b5050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611bf957611bd78187026060840361214e565b92505f198314611bf257611beb8686612038565b83036104ff565b505061010c565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611d11578360600360018603901c60010194505b505050509392505050565b5f60ff83901d60de84901d14611d60575f8312611d59577f0000000000000000000000000000000000000000000000000000000000000000610674565b505f6100f7565b6d4000000000000000000000000000821315611d88576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611dbc57611dbc61221a565b05602085901b0190505f811215611dd6575f9150506100f7565b7f00000000000000000000000000000000000000000000000000000000000000008112611e23577f0000000000000000000000000000000000000000000000000000000000000000610a3c565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611e7457611e7461221a565b04949350505050565b5f828410611e9857818411611e925783610109565b81610109565b509092915050565b5f82821882841102821861010c565b5f5f5f611ec0866060015186611ea0565b611ece876080015187611ea0565b602088015191935091505f907f000000000000000000000000000000000000000000000000000000000000000090801515888603808302928304101683031781611f1a57611f1a61221a565b049050808511611f735760208701517f000000000000000000000000000000000000000000000000000000000000000080870287810491909110871515165f031781611f6857611f6861221a565b04935050505061010c565b80850394505f611f87885f01518588611216565b50905087604001515f1480611f9b57508281105b15611fae5786810394505050505061010c565b611fca86611fc18a5f015187875f61074b565b80820391110290565b955061202c8784038960400151612013897f000000000000000000000000000000000000000000000000000000000000000081810282810491909110911515919091165f031790565b816120205761202061221a565b0481019081105f031790565b98975050505050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561213d57611a5e8186026060840361214e565b84026060919091031c905092915050565b81811b80821c83146100f757505f1992915050565b5f60208284031215612173575f5ffd5b5035919050565b5f5f5f6060848603121561218c575f5ffd5b505081359360208301359350604090920135919050565b5f5f604083850312156121b4575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156100f7576100f76121c3565b80820281158282048414176100f7576100f76121c3565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261227a577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f8000000000000000000000000000000000000000000000000000000000000000831416156122af576122af6121c3565b50059056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const sampleRateLimitedBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b5060405161138838038061138883398101604081905261002e916103e8565b608084905280151560a0523384848484610047826100a2565b61005083610109565b61005c4260901b600155565b5050506001600160a01b038216905061008f57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61009881610199565b505050505061048f565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6100d45f546001600160701b031690565b60408051918252602082018490520160405180910390a1610106610101826100fa6101ef565b6001610205565b6102c3565b50565b60805181111561013a57608051604051630fcb6fb760e41b8152610086918391600401918252602082015260400190565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6101636101ef565b60408051918252602082018490520160405180910390a16101066101016101915f546001600160701b031690565b836001610205565b600280546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b905090565b5f80546101ea9060701c6001600160701b031690565b5f6001600160701b0384111561023e576040516336c6cb9b60e21b8152600481018590526001600160701b036024820152604401610086565b6001600160701b0383111561027657604051637ccdb84160e01b8152600481018490526001600160701b036024820152604401610086565b811580610286575063ffffffff82115b156102b157604051633459967960e11b81526004810183905263ffffffff6024820152604401610086565b5060e01b60709190911b919091171790565b5f546102d290600190836102d6565b5f55565b6102df816103b2565b82546001600160701b0380821660e085901c8181026001600160401b03609086901c164203607088811c86169190910263ffffffff9690911c9590951694909401938410818504909203820283871681810383159190921011029306029083168210610350574260901b85556103ab565b6103ab85610367846001600160701b038716610440565b83156103a2576103778760e01c90565b6103818760e01c90565b61038b9086610459565b6103959190610470565b60701b174260901b179055565b4260901b179055565b5050505050565b801561010657610106816103c68160e01c90565b5f0361010657604051631b22b86560e31b815260048101829052602401610086565b5f5f5f5f608085870312156103fb575f5ffd5b845160208601516040870151606088015192965090945092508015158114610421575f5ffd5b939692955090935050565b634e487b7160e01b5f52601160045260245ffd5b818103818111156104535761045361042c565b92915050565b80820281158282048414176104535761045361042c565b5f8261048a57634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a051610ec36104c55f395f81816101e901526103cc01525f81816101c20152818161055b01526105b00152610ec35ff3fe608060405234801561000f575f5ffd5b50600436106100f0575f3560e01c80638f9e7f3211610093578063d2808cbd11610063578063d2808cbd1461021b578063d826f88f1461022e578063edaafe2014610236578063f2fde38b1461029d575f5ffd5b80638f9e7f321461018257806393c6113014610195578063b9162895146101bd578063cf63fc63146101e4575f5ffd5b806342501e01116100ce57806342501e0114610135578063715018a61461013d5780638554ba15146101475780638da5cb5b1461015a575f5ffd5b80630ae7a8ed146100f45780630fa8d6451461011a5780631dbf3bc714610122575b5f5ffd5b5f546dffffffffffffffffffffffffffff165b6040519081526020015b60405180910390f35b6101076102b5565b610107610130366004610d9d565b6102da565b6101076102ea565b610145610306565b005b610145610155366004610d9d565b610319565b60025460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610111565b610145610190366004610d9d565b61032d565b6001547201000000000000000000000000000000000000900467ffffffffffffffff16610107565b6101077f000000000000000000000000000000000000000000000000000000000000000081565b61020b7f000000000000000000000000000000000000000000000000000000000000000081565b6040519015158152602001610111565b610145610229366004610d9d565b61033e565b61014561034f565b6101075f805460015460e082901c80156dffffffffffffffffffffffffffff808516607085811c63ffffffff1696901c8216609086901c67ffffffffffffffff16420302959095018381049190941690810392029092100282811091909111910302905090565b6101456102ab366004610db4565b610363565b905090565b6001545f805490916102b0916dffffffffffffffffffffffffffff9182169116610e14565b5f6102e4826103c8565b92915050565b5f6102b05f5460701c6dffffffffffffffffffffffffffff1690565b61030e610479565b6103175f6104cc565b565b610321610479565b61032a81610542565b50565b610335610551565b61032a81610559565b610346610551565b61032a81610647565b610357610479565b6103174260901b600155565b61036b610479565b73ffffffffffffffffffffffffffffffffffffffff81166103bf576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b61032a816104cc565b5f5f7f000000000000000000000000000000000000000000000000000000000000000015610409575f546103ff90600190856106ad565b9092509050610420565b5f54839061041a906001908361074b565b90925090505b8082175f0361043a575f54610438906001908161074b565b505b60408051838152602081018390527fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe910160405180910390a150919050565b60025473ffffffffffffffffffffffffffffffffffffffff163314610317576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016103b6565b6002805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b5f5461032a90600190836107e7565b610317610479565b7f00000000000000000000000000000000000000000000000000000000000000008111156105dc576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f000000000000000000000000000000000000000000000000000000000000000060248201526044016103b6565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6106056102ea565b60408051918252602082018490520160405180910390a161032a61064261063a5f546dffffffffffffffffffffffffffff1690565b836001610872565b61099b565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6106805f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a161032a610642826106a66102ea565b6001610872565b82545f90819060e085901c80156dffffffffffffffffffffffffffff878116607085811c63ffffffff16908a901c8316609087901c67ffffffffffffffff1642030201848104929095169182039184028510918202818110939093119083900302939192909106028286106107225782610724565b855b945061073b888684018360701b174260901b179055565b8483039350505050935093915050565b82545f9060e084901c80156dffffffffffffffffffffffffffff868116607085811c63ffffffff169089901c8316609087901c67ffffffffffffffff164203020184810492909516918203918402851091820281811093909311908390030293919290910602828511156107c5576107c5878787866109ae565b6107da878684018360701b174260901b179055565b5050919091039392505050565b825460e083901c607082811c63ffffffff169085901c6dffffffffffffffffffffffffffff908116609085901c67ffffffffffffffff164203029190910182810491909316908103908202831090810292919091060281831061084f574260901b855561086b565b61086b8561085d8585610e14565b8360701b174260901b179055565b5050505050565b5f6dffffffffffffffffffffffffffff8411156108d2576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff60248201526044016103b6565b6dffffffffffffffffffffffffffff831115610931576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff60248201526044016103b6565b811580610941575063ffffffff82115b15610985576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff60248201526044016103b6565b50607082901b831760e082901b175b9392505050565b5f546109aa9060019083610a08565b5f55565b6109b783610aec565b610a0282826109c7878787610afb565b6109e18760701c6dffffffffffffffffffffffffffff1690565b156109fc576dffffffffffffffffffffffffffff8716610c5f565b5f610c5f565b50505050565b610a1181610aec565b82546dffffffffffffffffffffffffffff80821660e085901c81810267ffffffffffffffff609086901c164203607088811c86169190910263ffffffff9690911c9590951694909401938410818504909203820283871681810383159190921011029306029083168210610a8a574260901b855561086b565b61086b85610aa8846dffffffffffffffffffffffffffff8716610e14565b8315610ae357610ab88760e01c90565b610ac28760e01c90565b610acc9086610e27565b610ad69190610e6b565b60701b174260901b179055565b4260901b179055565b801561032a5761032a81610d14565b82545f9060e084901c80156dffffffffffffffffffffffffffff868116607085811c63ffffffff169089901c8316609087901c67ffffffffffffffff164203020184810492909516918203918402851091820281811093909311908390030293919290910602828511610b73575f9350505050610994565b6dffffffffffffffffffffffffffff8616851180610ba85750610ba68660701c6dffffffffffffffffffffffffffff1690565b155b80610bba5750610bb88660e01c90565b155b15610bea577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9350505050610994565b5f6dffffffffffffffffffffffffffff8716610c068785610ea3565b610c109190610e14565b9050610c5382610c208960e01c90565b610c2a9084610e27565b610c349190610e14565b610c4e8960701c6dffffffffffffffffffffffffffff1690565b610d59565b98975050505050505050565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8214610cc9576040517f0d9bb06e0000000000000000000000000000000000000000000000000000000081526004810185905260248101849052604481018390526064016103b6565b83818411610cd75781610cd9565b835b6040517f06574ffe000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016103b6565b610d1e8160e01c90565b5f0361032a576040517fd915c328000000000000000000000000000000000000000000000000000000008152600481018290526024016103b6565b5f815f03610d6b57610d6b6012610d8c565b816001840381610d7d57610d7d610e3e565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f60208284031215610dad575f5ffd5b5035919050565b5f60208284031215610dc4575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff81168114610994575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156102e4576102e4610de7565b80820281158282048414176102e4576102e4610de7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610e9e577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b808201808211156102e4576102e4610de756fea164736f6c634300081e000a'

export const sampleStablecoinBytecode: `0x${string}` =
  '0x610180604052348015610010575f5ffd5b50604051611e48380380611e4883398101604081905261002f916101d6565b6040518060400160405280600d81526020016c29b0b6b83632902237b63630b960991b81525080604051806040016040528060018152602001603160f81b8152506040518060400160405280600d81526020016c29b0b6b83632902237b63630b960991b81525060405180604001604052806004815260200163151154d560e21b81525081600390816100c29190610295565b5060046100cf8282610295565b5050506100e18261019060201b60201c565b610120526100ee81610190565b61014052815160208084019190912060e052815190820120610100524660a05261017a60e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c0525060ff16610160526103a7565b5f5f829050601f815111156101c3578260405163305a27a960e01b81526004016101ba919061034f565b60405180910390fd5b80516101ce82610384565b179392505050565b5f602082840312156101e6575f5ffd5b815160ff811681146101f6575f5ffd5b9392505050565b634e487b7160e01b5f52604160045260245ffd5b600181811c9082168061022557607f821691505b60208210810361024357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561029057805f5260205f20601f840160051c8101602085101561026e5750805b601f840160051c820191505b8181101561028d575f815560010161027a565b50505b505050565b81516001600160401b038111156102ae576102ae6101fd565b6102c2816102bc8454610211565b84610249565b6020601f8211600181146102f4575f83156102dd5750848201515b5f19600385901b1c1916600184901b17845561028d565b5f84815260208120601f198516915b828110156103235787850151825560209485019460019092019101610303565b508482101561034057868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80516020808301519190811015610243575f1960209190910360031b1b16919050565b60805160a05160c05160e05161010051610120516101405161016051611a466104025f395f6101a001525f610dd701525f610dac01525f610cfb01525f610cd301525f610c2e01525f610c5801525f610c820152611a465ff3fe608060405234801561000f575f5ffd5b506004361061012f575f3560e01c80637ecebe00116100ad578063cf0929951161007d578063dd62ed3e11610063578063dd62ed3e146102c4578063e3ee160e14610309578063e94a01021461031c575f5ffd5b8063cf0929951461029e578063d505accf146102b1575f5ffd5b80637ecebe001461025557806384b0196e1461026857806395d89b4114610283578063a9059cbb1461028b575f5ffd5b8063313ce5671161010257806340c10f19116100e857806340c10f19146101d257806354fd4d50146101e757806370a0823114610220575f5ffd5b8063313ce567146101995780633644e515146101ca575f5ffd5b806306fdde0314610133578063095ea7b31461015157806318160ddd1461017457806323b872dd14610186575b5f5ffd5b61013b610349565b604051610148919061158b565b60405180910390f35b61016461015f3660046115c5565b6103d9565b6040519015158152602001610148565b6002545b604051908152602001610148565b6101646101943660046115ed565b6103f2565b60405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152602001610148565b610178610417565b6101e56101e03660046115c5565b610425565b005b60408051808201909152600181527f3100000000000000000000000000000000000000000000000000000000000000602082015261013b565b61017861022e366004611627565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b610178610263366004611627565b610433565b61027061045d565b6040516101489796959493929190611640565b61013b6104bb565b6101646102993660046115c5565b6104ca565b6101e56102ac36600461172c565b6104d7565b6101e56102bf366004611871565b610870565b6101786102d23660046118d7565b73ffffffffffffffffffffffffffffffffffffffff9182165f90815260016020908152604080832093909416825291909152205490565b6101e5610317366004611908565b610a19565b61016461032a3660046115c5565b600860209081525f928352604080842090915290825290205460ff1681565b60606003805461035890611983565b80601f016020809104026020016040519081016040528092919081815260200182805461038490611983565b80156103cf5780601f106103a6576101008083540402835291602001916103cf565b820191905f5260205f20905b8154815290600101906020018083116103b257829003601f168201915b5050505050905090565b5f336103e6818585610a8c565b60019150505b92915050565b5f336103ff858285610a9e565b61040a858585610b6c565b60019150505b9392505050565b5f610420610c15565b905090565b61042f8282610d4b565b5050565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600760205260408120546103ec565b5f6060805f5f5f606061046e610da5565b610476610dd0565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b60606004805461035890611983565b5f336103e6818585610b6c565b834211610545576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601e60248201527f617574686f72697a6174696f6e206973206e6f74207965742076616c6964000060448201526064015b60405180910390fd5b8242106105ae576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601960248201527f617574686f72697a6174696f6e20686173206578706972656400000000000000604482015260640161053c565b73ffffffffffffffffffffffffffffffffffffffff87165f90815260086020908152604080832085845290915290205460ff1615610648576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601660248201527f617574686f72697a6174696f6e20776173207573656400000000000000000000604482015260640161053c565b604080517f7c7c6cdb67a18743f49ec6fa9b35f50d52ed05cbed4cc592e13b44501c1a226760208083019190915273ffffffffffffffffffffffffffffffffffffffff8a811683850152891660608301526080820188905260a0820187905260c0820186905260e08083018690528351808403909101815261010090920190925280519101206106e1886106db83610dfb565b84610e42565b610747576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601160248201527f696e76616c6964207369676e6174757265000000000000000000000000000000604482015260640161053c565b856107738973ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b10156107db576040517f08c379a000000000000000000000000000000000000000000000000000000000815260206004820152601460248201527f696e73756666696369656e742062616c616e6365000000000000000000000000604482015260640161053c565b73ffffffffffffffffffffffffffffffffffffffff88165f81815260086020908152604080832087845290915280822080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055518592917f98de503528ee59b575ef0c0a2576a82497bfc029a5685b209e9ec333479b10a591a3610866888888610b6c565b5050505050505050565b834211156108ad576040517f627913020000000000000000000000000000000000000000000000000000000081526004810185905260240161053c565b5f7f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c98888886109058c73ffffffffffffffffffffffffffffffffffffffff165f90815260076020526040902080546001810190915590565b60408051602081019690965273ffffffffffffffffffffffffffffffffffffffff94851690860152929091166060840152608083015260a082015260c0810186905260e0016040516020818303038152906040528051906020012090505f61096c82610dfb565b90505f61097b82878787610e56565b90508973ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff1614610a02576040517f4b800e4600000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301528b16602482015260440161053c565b610a0d8a8a8a610a8c565b50505050505050505050565b610a8189898989898988888b604051602001610a6d93929190928352602083019190915260f81b7fff0000000000000000000000000000000000000000000000000000000000000016604082015260410190565b6040516020818303038152906040526104d7565b505050505050505050565b610a998383836001610e82565b505050565b73ffffffffffffffffffffffffffffffffffffffff8381165f908152600160209081526040808320938616835292905220547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811015610b665781811015610b58576040517ffb8f41b200000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602481018290526044810183905260640161053c565b610b6684848484035f610e82565b50505050565b73ffffffffffffffffffffffffffffffffffffffff8316610bbb576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8216610c0a576040517fec442f050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b610a99838383610fc7565b5f3073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016148015610c7a57507f000000000000000000000000000000000000000000000000000000000000000046145b15610ca457507f000000000000000000000000000000000000000000000000000000000000000090565b610420604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b73ffffffffffffffffffffffffffffffffffffffff8216610d9a576040517fec442f050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b61042f5f8383610fc7565b60606104207f000000000000000000000000000000000000000000000000000000000000000061116e565b60606104207f000000000000000000000000000000000000000000000000000000000000000061116e565b5f6103ec610e07610c15565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f610e4e8484846111ab565b949350505050565b5f5f5f5f610e6688888888611242565b925092509250610e768282611335565b50909695505050505050565b73ffffffffffffffffffffffffffffffffffffffff8416610ed1576040517fe602df050000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8316610f20576040517f94280d620000000000000000000000000000000000000000000000000000000081525f600482015260240161053c565b73ffffffffffffffffffffffffffffffffffffffff8085165f9081526001602090815260408083209387168352929052208290558015610b66578273ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92584604051610fb991815260200190565b60405180910390a350505050565b73ffffffffffffffffffffffffffffffffffffffff8316610ffe578060025f828254610ff391906119d4565b909155506110ae9050565b73ffffffffffffffffffffffffffffffffffffffff83165f9081526020819052604090205481811015611083576040517fe450d38c00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602481018290526044810183905260640161053c565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526020819052604090209082900390555b73ffffffffffffffffffffffffffffffffffffffff82166110d757600280548290039055611102565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604090208054820190555b8173ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161116191815260200190565b60405180910390a3505050565b60605f61117a83611438565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f8373ffffffffffffffffffffffffffffffffffffffff163b5f03611230575f5f6111d68585611478565b5090925090505f8160038111156111ef576111ef611a0c565b14801561122757508573ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16145b92505050610410565b61123b8484846114c1565b9050610410565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084111561127b57505f9150600390508261132b565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa1580156112cc573d5f5f3e3d5ffd5b50506040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0015191505073ffffffffffffffffffffffffffffffffffffffff811661132257505f92506001915082905061132b565b92505f91508190505b9450945094915050565b5f82600381111561134857611348611a0c565b03611351575050565b600182600381111561136557611365611a0c565b0361139c576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60028260038111156113b0576113b0611a0c565b036113ea576040517ffce698f70000000000000000000000000000000000000000000000000000000081526004810182905260240161053c565b60038260038111156113fe576113fe611a0c565b0361042f576040517fd78bce0c0000000000000000000000000000000000000000000000000000000081526004810182905260240161053c565b5f60ff8216601f8111156103ec576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f5f83516041036114af576020840151604085015160608601515f1a6114a188828585611242565b9550955095505050506114ba565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f610410602083018461153f565b803573ffffffffffffffffffffffffffffffffffffffff811681146115c0575f5ffd5b919050565b5f5f604083850312156115d6575f5ffd5b6115df8361159d565b946020939093013593505050565b5f5f5f606084860312156115ff575f5ffd5b6116088461159d565b92506116166020850161159d565b929592945050506040919091013590565b5f60208284031215611637575f5ffd5b6104108261159d565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61167a60e083018961153f565b828103604084015261168c818961153f565b6060840188905273ffffffffffffffffffffffffffffffffffffffff8716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b818110156116ee5783518352602093840193909201916001016116d0565b50909b9a5050505050505050505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f5f5f5f5f5f5f60e0888a031215611742575f5ffd5b61174b8861159d565b96506117596020890161159d565b955060408801359450606088013593506080880135925060a0880135915060c088013567ffffffffffffffff811115611790575f5ffd5b8801601f81018a136117a0575f5ffd5b803567ffffffffffffffff8111156117ba576117ba6116ff565b6040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0603f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160116810181811067ffffffffffffffff82111715611826576118266116ff565b6040528181528282016020018c101561183d575f5ffd5b816020840160208301375f6020838301015280935050505092959891949750929550565b803560ff811681146115c0575f5ffd5b5f5f5f5f5f5f5f60e0888a031215611887575f5ffd5b6118908861159d565b965061189e6020890161159d565b955060408801359450606088013593506118ba60808901611861565b9699959850939692959460a0840135945060c09093013592915050565b5f5f604083850312156118e8575f5ffd5b6118f18361159d565b91506118ff6020840161159d565b90509250929050565b5f5f5f5f5f5f5f5f5f6101208a8c031215611921575f5ffd5b61192a8a61159d565b985061193860208b0161159d565b975060408a0135965060608a0135955060808a0135945060a08a0135935061196260c08b01611861565b989b979a50959894979396929550929360e081013593506101000135919050565b600181811c9082168061199757607f821691505b6020821081036119ce577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b808201808211156103ec577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffdfea164736f6c634300081e000a'

export const sampleTokenBytecode: `0x${string}` =
  '0x60a060405234801561000f575f5ffd5b50604051610bb3380380610bb383398101604081905261002e91610096565b6040518060400160405280600681526020016553616d706c6560d01b8152506040518060400160405280600681526020016553414d504c4560d01b815250816003908161007b9190610155565b5060046100888282610155565b50505060ff1660805261020f565b5f602082840312156100a6575f5ffd5b815160ff811681146100b6575f5ffd5b9392505050565b634e487b7160e01b5f52604160045260245ffd5b600181811c908216806100e557607f821691505b60208210810361010357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561015057805f5260205f20601f840160051c8101602085101561012e5750805b601f840160051c820191505b8181101561014d575f815560010161013a565b50505b505050565b81516001600160401b0381111561016e5761016e6100bd565b6101828161017c84546100d1565b84610109565b6020601f8211600181146101b4575f831561019d5750848201515b5f19600385901b1c1916600184901b17845561014d565b5f84815260208120601f198516915b828110156101e357878501518255602094850194600190920191016101c3565b508482101561020057868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805161098c6102275f395f61012a015261098c5ff3fe608060405234801561000f575f5ffd5b50600436106100b9575f3560e01c806340c10f191161007257806395d89b411161005857806395d89b411461019e578063a9059cbb146101a6578063dd62ed3e146101b9575f5ffd5b806340c10f191461015457806370a0823114610169575f5ffd5b806318160ddd116100a257806318160ddd146100fe57806323b872dd14610110578063313ce56714610123575f5ffd5b806306fdde03146100bd578063095ea7b3146100db575b5f5ffd5b6100c56101fe565b6040516100d291906107c8565b60405180910390f35b6100ee6100e9366004610843565b61028e565b60405190151581526020016100d2565b6002545b6040519081526020016100d2565b6100ee61011e36600461086b565b6102a7565b60405160ff7f00000000000000000000000000000000000000000000000000000000000000001681526020016100d2565b610167610162366004610843565b6102ca565b005b6101026101773660046108a5565b73ffffffffffffffffffffffffffffffffffffffff165f9081526020819052604090205490565b6100c56102d8565b6100ee6101b4366004610843565b6102e7565b6101026101c73660046108c5565b73ffffffffffffffffffffffffffffffffffffffff9182165f90815260016020908152604080832093909416825291909152205490565b60606003805461020d906108f6565b80601f0160208091040260200160405190810160405280929190818152602001828054610239906108f6565b80156102845780601f1061025b57610100808354040283529160200191610284565b820191905f5260205f20905b81548152906001019060200180831161026757829003601f168201915b5050505050905090565b5f3361029b8185856102f4565b60019150505b92915050565b5f336102b4858285610306565b6102bf8585856103d9565b506001949350505050565b6102d48282610482565b5050565b60606004805461020d906108f6565b5f3361029b8185856103d9565b61030183838360016104dc565b505050565b73ffffffffffffffffffffffffffffffffffffffff8381165f908152600160209081526040808320938616835292905220547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110156103d357818110156103c5576040517ffb8f41b200000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8416600482015260248101829052604481018390526064015b60405180910390fd5b6103d384848484035f6104dc565b50505050565b73ffffffffffffffffffffffffffffffffffffffff8316610428576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff8216610477576040517fec442f050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b610301838383610621565b73ffffffffffffffffffffffffffffffffffffffff82166104d1576040517fec442f050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b6102d45f8383610621565b73ffffffffffffffffffffffffffffffffffffffff841661052b576040517fe602df050000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff831661057a576040517f94280d620000000000000000000000000000000000000000000000000000000081525f60048201526024016103bc565b73ffffffffffffffffffffffffffffffffffffffff8085165f90815260016020908152604080832093871683529290522082905580156103d3578273ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b9258460405161061391815260200190565b60405180910390a350505050565b73ffffffffffffffffffffffffffffffffffffffff8316610658578060025f82825461064d9190610947565b909155506107089050565b73ffffffffffffffffffffffffffffffffffffffff83165f90815260208190526040902054818110156106dd576040517fe450d38c00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8516600482015260248101829052604481018390526064016103bc565b73ffffffffffffffffffffffffffffffffffffffff84165f9081526020819052604090209082900390555b73ffffffffffffffffffffffffffffffffffffffff82166107315760028054829003905561075c565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604090208054820190555b8173ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef836040516107bb91815260200190565b60405180910390a3505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b803573ffffffffffffffffffffffffffffffffffffffff8116811461083e575f5ffd5b919050565b5f5f60408385031215610854575f5ffd5b61085d8361081b565b946020939093013593505050565b5f5f5f6060848603121561087d575f5ffd5b6108868461081b565b92506108946020850161081b565b929592945050506040919091013590565b5f602082840312156108b5575f5ffd5b6108be8261081b565b9392505050565b5f5f604083850312156108d6575f5ffd5b6108df8361081b565b91506108ed6020840161081b565b90509250929050565b600181811c9082168061090a57607f821691505b602082108103610941577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b808201808211156102a1577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffdfea164736f6c634300081e000a'
