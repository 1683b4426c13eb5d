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
// AssetRegistry
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const assetRegistryAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'baseCurrency', internalType: 'address', type: 'address' },
      { name: 'baseCurrencyUnit', internalType: 'uint256', type: 'uint256' },
      {
        name: 'listings',
        internalType: 'struct Listing[]',
        type: 'tuple[]',
        components: [
          { name: 'asset', internalType: 'address', type: 'address' },
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'BASE_CURRENCY',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'BASE_CURRENCY_UNIT',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'asset', internalType: 'address', type: 'address' }],
    name: 'getAssetPrice',
    outputs: [{ name: 'price', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'assets', internalType: 'address[]', type: 'address[]' }],
    name: 'getAssetsPrices',
    outputs: [{ name: 'prices', internalType: 'uint256[]', type: 'uint256[]' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'asset', internalType: 'address', type: 'address' }],
    name: 'getMaxAgeOfAsset',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'asset', internalType: 'address', type: 'address' }],
    name: 'getSourceOfAsset',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'asset',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'source',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'AssetSourceUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'baseCurrency',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'baseCurrencyUnit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BaseCurrencySet',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
// CheckedFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const checkedFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'label',
        internalType: 'struct FeedLabel',
        type: 'tuple',
        components: [
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'description', internalType: 'string', type: 'string' },
        ],
      },
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
      {
        name: 'sequencer',
        internalType: 'struct SequencerTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
          { name: 'isFlags', internalType: 'bool', type: 'bool' },
        ],
      },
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
    inputs: [{ name: '', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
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
    outputs: [{ name: 'updatedAt', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
      {
        name: 'sequencer',
        internalType: 'struct SequencerTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
          { name: 'isFlags', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
      { name: 'min', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedBoundsEmpty',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
// CrossFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const crossFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'label',
        internalType: 'struct FeedLabel',
        type: 'tuple',
        components: [
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'description', internalType: 'string', type: 'string' },
        ],
      },
      {
        name: 'first',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'second',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'divides', internalType: 'bool', type: 'bool' },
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
    inputs: [{ name: '', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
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
    outputs: [{ name: 'updatedAt', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'first',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'second',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'divides', internalType: 'bool', type: 'bool' },
    ],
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// CurveVestingWallet
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const curveVestingWalletAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'beneficiary', internalType: 'address', type: 'address' },
      { name: 'start', internalType: 'uint64', type: 'uint64' },
      { name: 'duration', internalType: 'uint64', type: 'uint64' },
      { name: 'curvatureWad', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'payable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'curvature',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'duration',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'end',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'releasable',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'releasable',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'released',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'released',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'start',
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
    inputs: [{ name: 'timestamp', internalType: 'uint64', type: 'uint64' }],
    name: 'vestedAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'timestamp', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'vestedAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ERC20Released',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'EtherReleased',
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
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  { type: 'error', inputs: [], name: 'VestingNeedsBeneficiary' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// CurveVestingWalletCliff
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const curveVestingWalletCliffAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'beneficiary', internalType: 'address', type: 'address' },
      { name: 'start', internalType: 'uint64', type: 'uint64' },
      { name: 'duration', internalType: 'uint64', type: 'uint64' },
      { name: 'curvatureWad', internalType: 'int256', type: 'int256' },
      { name: 'cliffSeconds', internalType: 'uint64', type: 'uint64' },
    ],
    stateMutability: 'payable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'cliff',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'curvature',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'duration',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'end',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'releasable',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'releasable',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'release',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'released',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'released',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'start',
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
    inputs: [{ name: 'timestamp', internalType: 'uint64', type: 'uint64' }],
    name: 'vestedAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'timestamp', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'vestedAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ERC20Released',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'EtherReleased',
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
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'OwnableInvalidOwner',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'OwnableUnauthorizedAccount',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  { type: 'error', inputs: [], name: 'VestingNeedsBeneficiary' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// CurveVotes
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const curveVotesAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'name_', internalType: 'string', type: 'string' },
      { name: 'symbol_', internalType: 'string', type: 'string' },
      { name: 'admin', internalType: 'address', type: 'address' },
      { name: 'granter', internalType: 'address', type: 'address' },
      { name: 'duration_', internalType: 'uint40', type: 'uint40' },
      { name: 'step_', internalType: 'uint40', type: 'uint40' },
      { name: 'curvatureWad', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'CLOCK_MODE',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DEFAULT_ADMIN_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'GRANTER_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'clock',
    outputs: [{ name: '', internalType: 'uint48', type: 'uint48' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'contribute',
    outputs: [{ name: 'votes', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'curvature',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'delegatee', internalType: 'address', type: 'address' }],
    name: 'delegate',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint8', type: 'uint8' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'delegateBySig',
    outputs: [],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'delegates',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'duration',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'timepoint', internalType: 'uint256', type: 'uint256' }],
    name: 'getPastTotalSupply',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'timepoint', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getPastVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'role', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getRoleAdmin',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'getVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'grantRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'hasRole',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'lastContribution',
    outputs: [
      { name: 'votes', internalType: 'uint256', type: 'uint256' },
      { name: 'since', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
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
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'callerConfirmation', internalType: 'address', type: 'address' },
    ],
    name: 'renounceRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'revokeRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'step',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transfer',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'holder',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'votes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Contributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'fromDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'toDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'DelegateChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'previousVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'DelegateVotesChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'previousAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'newAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'RoleAdminChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleGranted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleRevoked',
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
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// DecayingVotes
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const decayingVotesAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'CLOCK_MODE',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DEFAULT_ADMIN_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'GRANTER_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'clock',
    outputs: [{ name: '', internalType: 'uint48', type: 'uint48' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'contribute',
    outputs: [{ name: 'votes', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'delegatee', internalType: 'address', type: 'address' }],
    name: 'delegate',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint8', type: 'uint8' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'delegateBySig',
    outputs: [],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'delegates',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'timepoint', internalType: 'uint256', type: 'uint256' }],
    name: 'getPastTotalSupply',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'timepoint', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getPastVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'role', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getRoleAdmin',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'getVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'grantRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'hasRole',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'lastContribution',
    outputs: [
      { name: 'votes', internalType: 'uint256', type: 'uint256' },
      { name: 'since', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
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
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'callerConfirmation', internalType: 'address', type: 'address' },
    ],
    name: 'renounceRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'revokeRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transfer',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'holder',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'votes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Contributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'fromDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'toDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'DelegateChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'previousVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'DelegateVotesChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'previousAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'newAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'RoleAdminChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleGranted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleRevoked',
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
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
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
  { type: 'error', inputs: [], name: 'VotesZeroAddress' },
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
// ExchangeRateFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const exchangeRateFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'label',
        internalType: 'struct FeedLabel',
        type: 'tuple',
        components: [
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'description', internalType: 'string', type: 'string' },
        ],
      },
      {
        name: 'underlying',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'rate',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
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
    inputs: [{ name: '', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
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
    outputs: [{ name: 'updatedAt', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'rateTerms',
    outputs: [
      {
        name: '',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'underlying',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'RateUnusable',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// FallbackFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const fallbackFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'label',
        internalType: 'struct FeedLabel',
        type: 'tuple',
        components: [
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'description', internalType: 'string', type: 'string' },
        ],
      },
      {
        name: 'primary',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'backup',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'maxDeviationBps', internalType: 'uint16', type: 'uint16' },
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
    inputs: [{ name: '', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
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
    outputs: [{ name: 'updatedAt', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'statuses',
    outputs: [
      { name: 'primary', internalType: 'enum FeedStatus', type: 'uint8' },
      { name: 'backup', internalType: 'enum FeedStatus', type: 'uint8' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'primary',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      {
        name: 'backup',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'maxDeviationBps', internalType: 'uint16', type: 'uint16' },
    ],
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
    inputs: [
      { name: 'primary', internalType: 'uint256', type: 'uint256' },
      { name: 'backup', internalType: 'uint256', type: 'uint256' },
      { name: 'maxDeviationBps', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'FeedsDisagree',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Faucet
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const faucetAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'asset_', internalType: 'address', type: 'address' },
      { name: 'owner_', internalType: 'address', type: 'address' },
      { name: 'operator_', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'perAddress', internalType: 'Limit', type: 'uint256' },
      { name: 'global', internalType: 'Limit', type: 'uint256' },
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
    name: 'asset',
    outputs: [{ name: '', internalType: 'Asset', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'bucketOf',
    outputs: [
      { name: 'limit', internalType: 'Limit', type: 'uint256' },
      { name: 'fullAt', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'perAddress', internalType: 'Limit', type: 'uint256' },
      { name: 'global', internalType: 'Limit', type: 'uint256' },
    ],
    name: 'configure',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'drip',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'dripAmount',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'dripsLeft',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'globalBucket',
    outputs: [
      { name: 'spent', internalType: 'uint112', type: 'uint112' },
      { name: 'carry', internalType: 'uint32', type: 'uint32' },
      { name: 'updatedAt', internalType: 'uint64', type: 'uint64' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'globalLimit',
    outputs: [{ name: '', internalType: 'Limit', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'operator',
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
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'operator_', internalType: 'address', type: 'address' }],
    name: 'setOperator',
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
    inputs: [{ name: 'to', internalType: 'address', type: 'address' }],
    name: 'waitFor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'asset', internalType: 'address', type: 'address' },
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
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Dripped',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'dripAmount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'perAddress',
        internalType: 'Limit',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'global',
        internalType: 'Limit',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'FaucetSet',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'operator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'OperatorSet',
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
        name: 'asset',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
  { type: 'error', inputs: [], name: 'WithdrawalNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WithdrawalTooLarge',
  },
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
    stateMutability: 'view',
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
    stateMutability: 'view',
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
    inputs: [
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'CallbackSenderUnauthorized',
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
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'ReactiveInvalidTerm',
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
// HalfLifeVotes
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const halfLifeVotesAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'name_', internalType: 'string', type: 'string' },
      { name: 'symbol_', internalType: 'string', type: 'string' },
      { name: 'admin', internalType: 'address', type: 'address' },
      { name: 'granter', internalType: 'address', type: 'address' },
      { name: 'halfLife_', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'CLOCK_MODE',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DEFAULT_ADMIN_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'GRANTER_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'clock',
    outputs: [{ name: '', internalType: 'uint48', type: 'uint48' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'contribute',
    outputs: [{ name: 'votes', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'decimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'delegatee', internalType: 'address', type: 'address' }],
    name: 'delegate',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint8', type: 'uint8' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: '', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'delegateBySig',
    outputs: [],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'delegates',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'timepoint', internalType: 'uint256', type: 'uint256' }],
    name: 'getPastTotalSupply',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'holder', internalType: 'address', type: 'address' },
      { name: 'timepoint', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'getPastVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'role', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getRoleAdmin',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'getVotes',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'grantRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'halfLife',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'hasRole',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'holder', internalType: 'address', type: 'address' }],
    name: 'lastContribution',
    outputs: [
      { name: 'votes', internalType: 'uint256', type: 'uint256' },
      { name: 'since', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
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
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'callerConfirmation', internalType: 'address', type: 'address' },
    ],
    name: 'renounceRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'revokeRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transfer',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'address', type: 'address' },
      { name: '', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'holder',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'votes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Contributed',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'fromDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'toDelegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'DelegateChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delegate',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'previousVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'newVotes',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'DelegateVotesChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'previousAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'newAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'RoleAdminChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleGranted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleRevoked',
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
      { name: 'timepoint', internalType: 'uint256', type: 'uint256' },
      { name: 'clock', internalType: 'uint48', type: 'uint48' },
    ],
    name: 'ERC5805FutureLookup',
  },
  {
    type: 'error',
    inputs: [
      { name: 'bits', internalType: 'uint8', type: 'uint8' },
      { name: 'value', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'SafeCastOverflowedUintDowncast',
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
  { type: 'error', inputs: [], name: 'VotesZeroAddress' },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// HolderRoyalty
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const holderRoyaltyAbi = [
  {
    type: 'function',
    inputs: [],
    name: 'discountScale',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'buyer', internalType: 'address', type: 'address' }],
    name: 'heldBy',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxDiscountBps',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
      { name: 'buyer', internalType: 'address', type: 'address' },
    ],
    name: 'royaltyFor',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'royaltyInfo',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'feeBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RoyaltySet',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// InverseFeed
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const inverseFeedAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'label',
        internalType: 'struct FeedLabel',
        type: 'tuple',
        components: [
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
          { name: 'description', internalType: 'string', type: 'string' },
        ],
      },
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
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
    inputs: [{ name: '', internalType: 'uint80', type: 'uint80' }],
    name: 'getRoundData',
    outputs: [
      { name: '', internalType: 'uint80', type: 'uint80' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint256', type: 'uint256' },
      { name: '', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'latestAnswer',
    outputs: [{ name: 'answer', internalType: 'int256', type: 'int256' }],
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
    outputs: [{ name: 'updatedAt', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// InverseMiddleware
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const inverseMiddlewareAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'given',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
      { name: 'owner_', internalType: 'address', type: 'address' },
      {
        name: 'rate',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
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
    name: 'getChainlinkTimeElapsedLimit',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getConfRatioBps',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDecimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getLowLatencyDelay',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getPriceFeed',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getRecentPriceDelay',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getValidationDelay',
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
    inputs: [
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: 'targetTimestamp', internalType: 'uint128', type: 'uint128' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'parseAndValidatePrice',
    outputs: [
      {
        name: '',
        internalType: 'struct PriceInfo',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'neutralPrice', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'payable',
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
    name: 'rateTerms',
    outputs: [
      {
        name: '',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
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
    inputs: [{ name: 'limit', internalType: 'uint256', type: 'uint256' }],
    name: 'setChainlinkTimeElapsedLimit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'ratioBps', internalType: 'uint16', type: 'uint16' }],
    name: 'setConfRatio',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint16', type: 'uint16' }],
    name: 'setLowLatencyDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint64', type: 'uint64' }],
    name: 'setRecentPriceDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint256', type: 'uint256' }],
    name: 'setValidationDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: '',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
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
    inputs: [
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
    ],
    name: 'validationCost',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'ratioBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ConfRatioUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'delay', internalType: 'uint16', type: 'uint16', indexed: false },
    ],
    name: 'LowLatencyDelayUpdated',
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
      { name: 'delay', internalType: 'uint64', type: 'uint64', indexed: false },
    ],
    name: 'RecentPriceDelayUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'limit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'TimeElapsedLimitUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delay',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ValidationDelayUpdated',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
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
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedUnavailable',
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
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'RateUnusable',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// LinearPricer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const linearPricerAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'terms',
        internalType: 'struct PriceTerms',
        type: 'tuple',
        components: [
          { name: 'targetPrice', internalType: 'int256', type: 'int256' },
          { name: 'priceDecayPercent', internalType: 'int256', type: 'int256' },
          { name: 'floor', internalType: 'uint256', type: 'uint256' },
          { name: 'cap', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'perTimeUnit_', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'cap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'floor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: 'priceDecayPercent',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'schedule',
    outputs: [
      { name: '', internalType: 'string', type: 'string' },
      { name: '', internalType: 'int256[5]', type: 'int256[5]' },
    ],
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
// LogisticPricer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const logisticPricerAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'terms',
        internalType: 'struct PriceTerms',
        type: 'tuple',
        components: [
          { name: 'targetPrice', internalType: 'int256', type: 'int256' },
          { name: 'priceDecayPercent', internalType: 'int256', type: 'int256' },
          { name: 'floor', internalType: 'uint256', type: 'uint256' },
          { name: 'cap', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'maxSellable_', internalType: 'int256', type: 'int256' },
      { name: 'timeScale_', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'cap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'floor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: 'priceDecayPercent',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'schedule',
    outputs: [
      { name: '', internalType: 'string', type: 'string' },
      { name: '', internalType: 'int256[5]', type: 'int256[5]' },
    ],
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
// LogisticToLinearPricer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const logisticToLinearPricerAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'terms',
        internalType: 'struct PriceTerms',
        type: 'tuple',
        components: [
          { name: 'targetPrice', internalType: 'int256', type: 'int256' },
          { name: 'priceDecayPercent', internalType: 'int256', type: 'int256' },
          { name: 'floor', internalType: 'uint256', type: 'uint256' },
          { name: 'cap', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'maxSellable_', internalType: 'int256', type: 'int256' },
      { name: 'timeScale_', internalType: 'int256', type: 'int256' },
      { name: 'soldBySwitch_', internalType: 'int256', type: 'int256' },
      { name: 'switchTime_', internalType: 'int256', type: 'int256' },
      { name: 'perTimeUnit_', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'cap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'floor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: 'priceDecayPercent',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'schedule',
    outputs: [
      { name: '', internalType: 'string', type: 'string' },
      { name: '', internalType: 'int256[5]', type: 'int256[5]' },
    ],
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
// OracleMiddleware
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const oracleMiddlewareAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'given',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
      { name: 'owner_', internalType: 'address', type: 'address' },
    ],
    stateMutability: 'nonpayable',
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
    name: 'getChainlinkTimeElapsedLimit',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getConfRatioBps',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDecimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getLowLatencyDelay',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getPriceFeed',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getRecentPriceDelay',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getValidationDelay',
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
    inputs: [
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: 'targetTimestamp', internalType: 'uint128', type: 'uint128' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'parseAndValidatePrice',
    outputs: [
      {
        name: '',
        internalType: 'struct PriceInfo',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'neutralPrice', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'payable',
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
    inputs: [{ name: 'limit', internalType: 'uint256', type: 'uint256' }],
    name: 'setChainlinkTimeElapsedLimit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'ratioBps', internalType: 'uint16', type: 'uint16' }],
    name: 'setConfRatio',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint16', type: 'uint16' }],
    name: 'setLowLatencyDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint64', type: 'uint64' }],
    name: 'setRecentPriceDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint256', type: 'uint256' }],
    name: 'setValidationDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: '',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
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
    inputs: [
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
    ],
    name: 'validationCost',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'ratioBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ConfRatioUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'delay', internalType: 'uint16', type: 'uint16', indexed: false },
    ],
    name: 'LowLatencyDelayUpdated',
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
      { name: 'delay', internalType: 'uint64', type: 'uint64', indexed: false },
    ],
    name: 'RecentPriceDelayUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'limit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'TimeElapsedLimitUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delay',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ValidationDelayUpdated',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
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
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedUnavailable',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// PairOracle
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const pairOracleAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'base', internalType: 'address', type: 'address' },
      { name: 'quote', internalType: 'address', type: 'address' },
      { name: 'inverted', internalType: 'bool', type: 'bool' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'baseAmount', internalType: 'uint256', type: 'uint256' },
      { name: 'base', internalType: 'address', type: 'address' },
      { name: 'quote', internalType: 'address', type: 'address' },
    ],
    name: 'getQuote',
    outputs: [
      { name: 'quoteAmount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'price',
    outputs: [{ name: 'value', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: 'source',
        internalType: 'struct FeedTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'base', internalType: 'address', type: 'address' },
      { name: 'quote', internalType: 'address', type: 'address' },
      { name: 'inverted', internalType: 'bool', type: 'bool' },
    ],
    stateMutability: 'view',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'maxAge', internalType: 'uint256', type: 'uint256' }],
    name: 'FeedMaxAgeOutOfRange',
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
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'ReactiveInvalidTerm',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// PayerProbe
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const payerProbeAbi = [
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
    ],
    name: 'isAccepted',
    outputs: [{ name: 'accepted', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: '', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'isValidSignature',
    outputs: [{ name: '', internalType: 'bytes4', type: 'bytes4' }],
    stateMutability: 'pure',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// PythSource
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const pythSourceAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'pyth_', internalType: 'address', type: 'address' },
      { name: 'feedId_', internalType: 'bytes32', type: 'bytes32' },
      { name: 'maxFee_', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'data', internalType: 'bytes', type: 'bytes' }],
    name: 'cost',
    outputs: [{ name: 'fee', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'feedId',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxFee',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'pyth',
    outputs: [
      { name: '', internalType: 'contract IPythOracle', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'data', internalType: 'bytes', type: 'bytes' }],
    name: 'recognizes',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [{ name: 'confRatioBps', internalType: 'uint16', type: 'uint16' }],
    name: 'stored',
    outputs: [
      {
        name: 'band',
        internalType: 'struct PriceBand',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'low', internalType: 'uint256', type: 'uint256' },
          { name: 'high', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      {
        name: 'window',
        internalType: 'struct PriceWindow',
        type: 'tuple',
        components: [
          { name: 'from', internalType: 'uint64', type: 'uint64' },
          { name: 'to', internalType: 'uint64', type: 'uint64' },
          { name: 'pinned', internalType: 'bool', type: 'bool' },
        ],
      },
      { name: 'confRatioBps', internalType: 'uint16', type: 'uint16' },
    ],
    name: 'verify',
    outputs: [
      {
        name: '',
        internalType: 'struct PriceBand',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'low', internalType: 'uint256', type: 'uint256' },
          { name: 'high', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
  {
    type: 'error',
    inputs: [{ name: 'fee', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleMiddlewareFeeSafeguard',
  },
  { type: 'error', inputs: [], name: 'OracleMiddlewareIncorrectFee' },
  {
    type: 'error',
    inputs: [{ name: 'price', internalType: 'int256', type: 'int256' }],
    name: 'OracleMiddlewareWrongPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'SourceInvalidTerm',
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
// RateLimitedMinter
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const rateLimitedMinterAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'token_', internalType: 'address', type: 'address' },
      { name: 'admin', internalType: 'address', type: 'address' },
      { name: 'guardian', internalType: 'address', type: 'address' },
      { name: 'maxRate', internalType: 'uint256', type: 'uint256' },
      { name: 'rate', internalType: 'uint256', type: 'uint256' },
      { name: 'cap', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'ADD_MINTER_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'DEFAULT_ADMIN_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'GUARDIAN_ROLE',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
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
    inputs: [{ name: 'role', internalType: 'bytes32', type: 'bytes32' }],
    name: 'getRoleAdmin',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'grantRole',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'hasRole',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'mintUpTo',
    outputs: [{ name: 'minted', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'minter', internalType: 'address', type: 'address' }],
    name: 'mintableBy',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'callerConfirmation', internalType: 'address', type: 'address' },
    ],
    name: 'renounceRole',
    outputs: [],
    stateMutability: 'nonpayable',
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
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32' },
      { name: 'account', internalType: 'address', type: 'address' },
    ],
    name: 'revokeRole',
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
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'token',
    outputs: [{ name: '', internalType: 'contract IERC20', type: 'address' }],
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
        name: 'minter',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Minted',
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
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'previousAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      {
        name: 'newAdminRole',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
    ],
    name: 'RoleAdminChanged',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleGranted',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'role', internalType: 'bytes32', type: 'bytes32', indexed: true },
      {
        name: 'account',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'sender',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'RoleRevoked',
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
  { type: 'error', inputs: [], name: 'AccessControlBadConfirmation' },
  {
    type: 'error',
    inputs: [
      { name: 'account', internalType: 'address', type: 'address' },
      { name: 'neededRole', internalType: 'bytes32', type: 'bytes32' },
    ],
    name: 'AccessControlUnauthorizedAccount',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AddressEmptyCode',
  },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
  },
  { type: 'error', inputs: [], name: 'EnforcedPause' },
  { type: 'error', inputs: [], name: 'ExpectedPause' },
  { type: 'error', inputs: [], name: 'FailedCall' },
  {
    type: 'error',
    inputs: [
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
      { name: 'needed', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'InsufficientBalance',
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
  { type: 'error', inputs: [], name: 'MinterNeedsAdmin' },
  {
    type: 'error',
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'MinterTokenDidNotMint',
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
    stateMutability: 'view',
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
      { name: 'sender', internalType: 'address', type: 'address' },
      { name: 'expected', internalType: 'address', type: 'address' },
    ],
    name: 'CallbackSenderUnauthorized',
  },
  {
    type: 'error',
    inputs: [{ name: 'chainId', internalType: 'uint256', type: 'uint256' }],
    name: 'CallbackToReactive',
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
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'ReactiveInvalidTerm',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SequencerSentinel
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sequencerSentinelAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'given',
        internalType: 'struct SequencerTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
          { name: 'isFlags', internalType: 'bool', type: 'bool' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getGracePeriod',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getSequencerOracle',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'isBorrowAllowed',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'isLiquidationAllowed',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SpendAccount
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const spendAccountAbi = [
  {
    type: 'constructor',
    inputs: [{ name: 'owner_', internalType: 'address', type: 'address' }],
    stateMutability: 'nonpayable',
  },
  { type: 'receive', stateMutability: 'payable' },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_LIFETIME',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_MEMO',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PAYEES',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_REQUESTS',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'REQUEST_LIFETIME',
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
    inputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    name: 'approve',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'agent', internalType: 'address', type: 'address' },
      { name: 'token', internalType: 'address', type: 'address' },
    ],
    name: 'available',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    name: 'cancel',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'createdAt',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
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
      { name: 'digest', internalType: 'bytes32', type: 'bytes32' },
      { name: 'signature', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'isValidSignature',
    outputs: [{ name: '', internalType: 'bytes4', type: 'bytes4' }],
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
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'requestId', internalType: 'uint64', type: 'uint64' },
    ],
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
    name: 'policies',
    outputs: [
      {
        name: 'all',
        internalType: 'struct SpendPolicy[]',
        type: 'tuple[]',
        components: [
          { name: 'agent', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'anyPayee', internalType: 'bool', type: 'bool' },
          { name: 'maxPayment', internalType: 'uint256', type: 'uint256' },
          { name: 'limit', internalType: 'Limit', type: 'uint256' },
          { name: 'payees', internalType: 'address[]', type: 'address[]' },
        ],
      },
      {
        name: 'buckets',
        internalType: 'struct Bucket[]',
        type: 'tuple[]',
        components: [
          { name: 'spent', internalType: 'uint112', type: 'uint112' },
          { name: 'carry', internalType: 'uint32', type: 'uint32' },
          { name: 'updatedAt', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'agent', internalType: 'address', type: 'address' },
      { name: 'token', internalType: 'address', type: 'address' },
    ],
    name: 'removePolicy',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'memo', internalType: 'string', type: 'string' },
    ],
    name: 'request',
    outputs: [{ name: 'id', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'requests',
    outputs: [
      {
        name: 'open',
        internalType: 'struct SpendRequest[]',
        type: 'tuple[]',
        components: [
          { name: 'id', internalType: 'uint64', type: 'uint64' },
          { name: 'agent', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'to', internalType: 'address', type: 'address' },
          { name: 'amount', internalType: 'uint256', type: 'uint256' },
          { name: 'expiresAt', internalType: 'uint64', type: 'uint64' },
          { name: 'approved', internalType: 'bool', type: 'bool' },
          { name: 'memo', internalType: 'string', type: 'string' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'transfer',
        internalType: 'struct Authorization',
        type: 'tuple',
        components: [
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'to', internalType: 'address', type: 'address' },
          { name: 'amount', internalType: 'uint256', type: 'uint256' },
          { name: 'validAfter', internalType: 'uint256', type: 'uint256' },
          { name: 'validBefore', internalType: 'uint256', type: 'uint256' },
          { name: 'nonce', internalType: 'bytes32', type: 'bytes32' },
        ],
      },
      { name: 'name', internalType: 'string', type: 'string' },
      { name: 'version', internalType: 'string', type: 'string' },
      { name: 'requestId', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'reserve',
    outputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'transfer',
        internalType: 'struct Authorization',
        type: 'tuple',
        components: [
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'to', internalType: 'address', type: 'address' },
          { name: 'amount', internalType: 'uint256', type: 'uint256' },
          { name: 'validAfter', internalType: 'uint256', type: 'uint256' },
          { name: 'validBefore', internalType: 'uint256', type: 'uint256' },
          { name: 'nonce', internalType: 'bytes32', type: 'bytes32' },
        ],
      },
      { name: 'requestId', internalType: 'uint64', type: 'uint64' },
    ],
    name: 'reservePermit2',
    outputs: [{ name: 'digest', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'nonpayable',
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
    inputs: [
      {
        name: 'policy',
        internalType: 'struct SpendPolicy',
        type: 'tuple',
        components: [
          { name: 'agent', internalType: 'address', type: 'address' },
          { name: 'token', internalType: 'address', type: 'address' },
          { name: 'anyPayee', internalType: 'bool', type: 'bool' },
          { name: 'maxPayment', internalType: 'uint256', type: 'uint256' },
          { name: 'limit', internalType: 'Limit', type: 'uint256' },
          { name: 'payees', internalType: 'address[]', type: 'address[]' },
        ],
      },
    ],
    name: 'setPolicy',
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
      { name: 'asset', internalType: 'address', type: 'address' },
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
      { name: 'id', internalType: 'uint64', type: 'uint64', indexed: true },
      {
        name: 'expiresAt',
        internalType: 'uint64',
        type: 'uint64',
        indexed: false,
      },
    ],
    name: 'Approved',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'id', internalType: 'uint64', type: 'uint64', indexed: true },
      { name: 'by', internalType: 'address', type: 'address', indexed: true },
    ],
    name: 'Cancelled',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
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
        name: 'agent',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'requestId',
        internalType: 'uint64',
        type: 'uint64',
        indexed: false,
      },
    ],
    name: 'Paid',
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
        name: 'agent',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'PolicyRemoved',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'agent',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'anyPayee', internalType: 'bool', type: 'bool', indexed: false },
      {
        name: 'maxPayment',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'limit', internalType: 'Limit', type: 'uint256', indexed: false },
      {
        name: 'payees',
        internalType: 'address[]',
        type: 'address[]',
        indexed: false,
      },
    ],
    name: 'PolicySet',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'from', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Received',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'id', internalType: 'uint64', type: 'uint64', indexed: true },
      {
        name: 'agent',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: false },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      { name: 'memo', internalType: 'string', type: 'string', indexed: false },
    ],
    name: 'Requested',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'agent',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'token',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'amount',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'requestId',
        internalType: 'uint64',
        type: 'uint64',
        indexed: false,
      },
      {
        name: 'nonce',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: false,
      },
      {
        name: 'expiresAt',
        internalType: 'uint64',
        type: 'uint64',
        indexed: false,
      },
      { name: 'permit2', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'Reserved',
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
      {
        name: 'asset',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
  },
  { type: 'error', inputs: [], name: 'EnforcedPause' },
  { type: 'error', inputs: [], name: 'ExpectedPause' },
  { type: 'error', inputs: [], name: 'InvalidShortString' },
  {
    type: 'error',
    inputs: [{ name: 'limit', internalType: 'Limit', type: 'uint256' }],
    name: 'LimitNotPacked',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
  },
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
  { type: 'error', inputs: [], name: 'WithdrawalNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WithdrawalTooLarge',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// SqrtPricer
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const sqrtPricerAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'terms',
        internalType: 'struct PriceTerms',
        type: 'tuple',
        components: [
          { name: 'targetPrice', internalType: 'int256', type: 'int256' },
          { name: 'priceDecayPercent', internalType: 'int256', type: 'int256' },
          { name: 'floor', internalType: 'uint256', type: 'uint256' },
          { name: 'cap', internalType: 'uint256', type: 'uint256' },
        ],
      },
      { name: 'firstUnit_', internalType: 'int256', type: 'int256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'cap',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'floor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: 'priceDecayPercent',
    outputs: [{ name: '', internalType: 'int256', type: 'int256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'schedule',
    outputs: [
      { name: '', internalType: 'string', type: 'string' },
      { name: '', internalType: 'int256[5]', type: 'int256[5]' },
    ],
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
    stateMutability: 'view',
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
    inputs: [{ name: 'chainId', internalType: 'uint256', type: 'uint256' }],
    name: 'CallbackToReactive',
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
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'ReactiveInvalidTerm',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// StreamsSource
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const streamsSourceAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'verifier_', internalType: 'address', type: 'address' },
      { name: 'streamId_', internalType: 'bytes32', type: 'bytes32' },
      { name: 'streamDecimals_', internalType: 'uint8', type: 'uint8' },
      { name: 'maxFee_', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'data', internalType: 'bytes', type: 'bytes' }],
    name: 'cost',
    outputs: [{ name: 'fee', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxFee',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'data', internalType: 'bytes', type: 'bytes' }],
    name: 'recognizes',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    name: 'stored',
    outputs: [
      {
        name: 'band',
        internalType: 'struct PriceBand',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'low', internalType: 'uint256', type: 'uint256' },
          { name: 'high', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'streamDecimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'streamId',
    outputs: [{ name: '', internalType: 'bytes32', type: 'bytes32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'verifier',
    outputs: [
      { name: '', internalType: 'contract IStreamsVerifier', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      {
        name: 'window',
        internalType: 'struct PriceWindow',
        type: 'tuple',
        components: [
          { name: 'from', internalType: 'uint64', type: 'uint64' },
          { name: 'to', internalType: 'uint64', type: 'uint64' },
          { name: 'pinned', internalType: 'bool', type: 'bool' },
        ],
      },
      { name: 'confRatioBps', internalType: 'uint16', type: 'uint16' },
    ],
    name: 'verify',
    outputs: [
      {
        name: '',
        internalType: 'struct PriceBand',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'low', internalType: 'uint256', type: 'uint256' },
          { name: 'high', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'error',
    inputs: [],
    name: 'OracleMiddlewareDataStreamInvalidTimestamp',
  },
  {
    type: 'error',
    inputs: [{ name: 'fee', internalType: 'uint256', type: 'uint256' }],
    name: 'OracleMiddlewareFeeSafeguard',
  },
  { type: 'error', inputs: [], name: 'OracleMiddlewareIncorrectFee' },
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
    inputs: [{ name: 'price', internalType: 'int256', type: 'int256' }],
    name: 'OracleMiddlewareWrongPrice',
  },
  {
    type: 'error',
    inputs: [{ name: 'field', internalType: 'string', type: 'string' }],
    name: 'SourceInvalidTerm',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// TokenHolderRoyalty
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const tokenHolderRoyaltyAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'token_', internalType: 'address', type: 'address' },
      { name: 'owner_', internalType: 'address', type: 'address' },
      {
        name: 'terms',
        internalType: 'struct RoyaltyTerms',
        type: 'tuple',
        components: [
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'feeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxDiscountBps', internalType: 'uint16', type: 'uint16' },
          { name: 'scale', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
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
    name: 'discountScale',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'buyer', internalType: 'address', type: 'address' }],
    name: 'heldBy',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxDiscountBps',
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
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
      { name: 'buyer', internalType: 'address', type: 'address' },
    ],
    name: 'royaltyFor',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'royaltyInfo',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'feeBps', internalType: 'uint96', type: 'uint96' },
    ],
    name: 'setRoyalty',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'interfaceId', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'token',
    outputs: [{ name: '', internalType: 'Asset', type: 'address' }],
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
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'feeBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RoyaltySet',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
  },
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
      { name: 'maxDiscountBps', internalType: 'uint256', type: 'uint256' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'RoyaltyDiscountTooLarge',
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
// VRGDASale
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const vrgdaSaleAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'name_', internalType: 'string', type: 'string' },
      { name: 'symbol_', internalType: 'string', type: 'string' },
      { name: 'baseURI_', internalType: 'string', type: 'string' },
      { name: 'owner_', internalType: 'address', type: 'address' },
      {
        name: 'terms_',
        internalType: 'struct SaleTerms',
        type: 'tuple',
        components: [
          { name: 'pricer', internalType: 'contract VRGDA', type: 'address' },
          { name: 'start', internalType: 'uint40', type: 'uint40' },
          { name: 'timeUnit', internalType: 'uint40', type: 'uint40' },
          { name: 'maxSupply', internalType: 'uint64', type: 'uint64' },
          { name: 'currency', internalType: 'address', type: 'address' },
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint32', type: 'uint32' },
        ],
      },
      {
        name: 'royalty',
        internalType: 'struct RoyaltyTerms',
        type: 'tuple',
        components: [
          { name: 'receiver', internalType: 'address', type: 'address' },
          { name: 'feeBps', internalType: 'uint16', type: 'uint16' },
          { name: 'maxDiscountBps', internalType: 'uint16', type: 'uint16' },
          { name: 'scale', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_BATCH',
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
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'approve',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'balanceOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'baseURI',
    outputs: [{ name: '', internalType: 'string', type: 'string' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'count', internalType: 'uint256', type: 'uint256' },
      { name: 'maxCost', internalType: 'uint256', type: 'uint256' },
      { name: 'deadline', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'buy',
    outputs: [
      { name: 'firstId', internalType: 'uint256', type: 'uint256' },
      { name: 'cost', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'payable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'discountScale',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'tokenId', internalType: 'uint256', type: 'uint256' }],
    name: 'getApproved',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'buyer', internalType: 'address', type: 'address' }],
    name: 'heldBy',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'owner', internalType: 'address', type: 'address' },
      { name: 'operator', internalType: 'address', type: 'address' },
    ],
    name: 'isApprovedForAll',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'maxDiscountBps',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'tokenId', internalType: 'uint256', type: 'uint256' }],
    name: 'ownerOf',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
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
    inputs: [{ name: 'count', internalType: 'uint256', type: 'uint256' }],
    name: 'quote',
    outputs: [{ name: 'cost', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
      { name: 'buyer', internalType: 'address', type: 'address' },
    ],
    name: 'royaltyFor',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'salePrice', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'royaltyInfo',
    outputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'safeTransferFrom',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'safeTransferFrom',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'operator', internalType: 'address', type: 'address' },
      { name: 'approved', internalType: 'bool', type: 'bool' },
    ],
    name: 'setApprovalForAll',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'baseURI_', internalType: 'string', type: 'string' }],
    name: 'setBaseURI',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'receiver', internalType: 'address', type: 'address' },
      { name: 'feeBps', internalType: 'uint96', type: 'uint96' },
    ],
    name: 'setRoyalty',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'sold',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'id', internalType: 'bytes4', type: 'bytes4' }],
    name: 'supportsInterface',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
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
    name: 'terms',
    outputs: [
      {
        name: '',
        internalType: 'struct SaleTerms',
        type: 'tuple',
        components: [
          { name: 'pricer', internalType: 'contract VRGDA', type: 'address' },
          { name: 'start', internalType: 'uint40', type: 'uint40' },
          { name: 'timeUnit', internalType: 'uint40', type: 'uint40' },
          { name: 'maxSupply', internalType: 'uint64', type: 'uint64' },
          { name: 'currency', internalType: 'address', type: 'address' },
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint32', type: 'uint32' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'tokenId', internalType: 'uint256', type: 'uint256' }],
    name: 'tokenURI',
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
      { name: 'from', internalType: 'address', type: 'address' },
      { name: 'to', internalType: 'address', type: 'address' },
      { name: 'tokenId', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'transferFrom',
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
      { name: 'asset', internalType: 'address', type: 'address' },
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
        name: 'owner',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'approved',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'tokenId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
    ],
    name: 'Approval',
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
        name: 'operator',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'approved', internalType: 'bool', type: 'bool', indexed: false },
    ],
    name: 'ApprovalForAll',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: '_fromTokenId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: '_toTokenId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'BatchMetadataUpdate',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'buyer',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'firstId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'count',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'cost',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'Bought',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: '_tokenId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'MetadataUpdate',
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
        name: 'receiver',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
      {
        name: 'feeBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'RoyaltySet',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'from', internalType: 'address', type: 'address', indexed: true },
      { name: 'to', internalType: 'address', type: 'address', indexed: true },
      {
        name: 'tokenId',
        internalType: 'uint256',
        type: 'uint256',
        indexed: true,
      },
    ],
    name: 'Transfer',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'asset',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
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
      { name: 'token', internalType: 'address', type: 'address' },
      { name: 'max', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'AssetDecimalsUnusable',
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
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
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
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
    inputs: [{ name: 'owner', internalType: 'address', type: 'address' }],
    name: 'OwnableInvalidOwner',
  },
  {
    type: 'error',
    inputs: [{ name: 'account', internalType: 'address', type: 'address' }],
    name: 'OwnableUnauthorizedAccount',
  },
  { type: 'error', inputs: [], name: 'ReentrancyGuardReentrantCall' },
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'SafeERC20FailedOperation',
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
  { type: 'error', inputs: [], name: 'WithdrawalNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WithdrawalTooLarge',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// VolatilityFeeHook
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const volatilityFeeHookAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'poolManager_', internalType: 'address', type: 'address' },
      { name: 'oracle_', internalType: 'address', type: 'address' },
      {
        name: 'given',
        internalType: 'struct FeeTiers',
        type: 'tuple',
        components: [
          { name: 'lowFee', internalType: 'uint24', type: 'uint24' },
          { name: 'mediumFee', internalType: 'uint24', type: 'uint24' },
          { name: 'highFee', internalType: 'uint24', type: 'uint24' },
          { name: 'mediumAbove', internalType: 'uint32', type: 'uint32' },
          { name: 'highAbove', internalType: 'uint32', type: 'uint32' },
          { name: 'interval', internalType: 'uint32', type: 'uint32' },
          { name: 'maxAge', internalType: 'uint32', type: 'uint32' },
        ],
      },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      {
        name: 'key',
        internalType: 'struct V4PoolKey',
        type: 'tuple',
        components: [
          { name: 'currency0', internalType: 'address', type: 'address' },
          { name: 'currency1', internalType: 'address', type: 'address' },
          { name: 'fee', internalType: 'uint24', type: 'uint24' },
          { name: 'tickSpacing', internalType: 'int24', type: 'int24' },
          { name: 'hooks', internalType: 'address', type: 'address' },
        ],
      },
      { name: '', internalType: 'uint160', type: 'uint160' },
      { name: '', internalType: 'int24', type: 'int24' },
    ],
    name: 'afterInitialize',
    outputs: [{ name: '', internalType: 'bytes4', type: 'bytes4' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: '', internalType: 'address', type: 'address' },
      {
        name: 'key',
        internalType: 'struct V4PoolKey',
        type: 'tuple',
        components: [
          { name: 'currency0', internalType: 'address', type: 'address' },
          { name: 'currency1', internalType: 'address', type: 'address' },
          { name: 'fee', internalType: 'uint24', type: 'uint24' },
          { name: 'tickSpacing', internalType: 'int24', type: 'int24' },
          { name: 'hooks', internalType: 'address', type: 'address' },
        ],
      },
      {
        name: '',
        internalType: 'struct V4SwapParams',
        type: 'tuple',
        components: [
          { name: 'zeroForOne', internalType: 'bool', type: 'bool' },
          { name: 'amountSpecified', internalType: 'int256', type: 'int256' },
          {
            name: 'sqrtPriceLimitX96',
            internalType: 'uint160',
            type: 'uint160',
          },
        ],
      },
      { name: '', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'beforeSwap',
    outputs: [
      { name: '', internalType: 'bytes4', type: 'bytes4' },
      { name: '', internalType: 'int256', type: 'int256' },
      { name: '', internalType: 'uint24', type: 'uint24' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'key',
        internalType: 'struct V4PoolKey',
        type: 'tuple',
        components: [
          { name: 'currency0', internalType: 'address', type: 'address' },
          { name: 'currency1', internalType: 'address', type: 'address' },
          { name: 'fee', internalType: 'uint24', type: 'uint24' },
          { name: 'tickSpacing', internalType: 'int24', type: 'int24' },
          { name: 'hooks', internalType: 'address', type: 'address' },
        ],
      },
    ],
    name: 'currentFee',
    outputs: [{ name: '', internalType: 'uint24', type: 'uint24' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'volatility', internalType: 'uint256', type: 'uint256' }],
    name: 'feeFor',
    outputs: [{ name: '', internalType: 'uint24', type: 'uint24' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'oracle',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'poolManager',
    outputs: [
      { name: '', internalType: 'contract IV4PoolManager', type: 'address' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'poolId', internalType: 'bytes32', type: 'bytes32' }],
    name: 'pools',
    outputs: [
      { name: 'fee', internalType: 'uint24', type: 'uint24' },
      { name: 'refreshedAt', internalType: 'uint40', type: 'uint40' },
      { name: 'freshUntil', internalType: 'uint40', type: 'uint40' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      {
        name: 'key',
        internalType: 'struct V4PoolKey',
        type: 'tuple',
        components: [
          { name: 'currency0', internalType: 'address', type: 'address' },
          { name: 'currency1', internalType: 'address', type: 'address' },
          { name: 'fee', internalType: 'uint24', type: 'uint24' },
          { name: 'tickSpacing', internalType: 'int24', type: 'int24' },
          { name: 'hooks', internalType: 'address', type: 'address' },
        ],
      },
    ],
    name: 'refresh',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'tiers',
    outputs: [
      {
        name: '',
        internalType: 'struct FeeTiers',
        type: 'tuple',
        components: [
          { name: 'lowFee', internalType: 'uint24', type: 'uint24' },
          { name: 'mediumFee', internalType: 'uint24', type: 'uint24' },
          { name: 'highFee', internalType: 'uint24', type: 'uint24' },
          { name: 'mediumAbove', internalType: 'uint32', type: 'uint32' },
          { name: 'highAbove', internalType: 'uint32', type: 'uint32' },
          { name: 'interval', internalType: 'uint32', type: 'uint32' },
          { name: 'maxAge', internalType: 'uint32', type: 'uint32' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'poolId',
        internalType: 'bytes32',
        type: 'bytes32',
        indexed: true,
      },
      { name: 'fee', internalType: 'uint24', type: 'uint24', indexed: false },
    ],
    name: 'FeeUpdated',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// VolatilityOracle
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const volatilityOracleAbi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'feed_', internalType: 'address', type: 'address' },
      { name: 'halfLife_', internalType: 'uint32', type: 'uint32' },
      { name: 'patience_', internalType: 'uint32', type: 'uint32' },
      { name: 'firstRoundId', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'MAX_PENDING',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'maxRounds', internalType: 'uint256', type: 'uint256' }],
    name: 'catchUp',
    outputs: [{ name: 'current', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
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
    name: 'halfLife',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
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
    name: 'patience',
    outputs: [{ name: '', internalType: 'uint32', type: 'uint32' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'readyAt',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'realizedVolatility',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'stored',
    outputs: [
      {
        name: 'series',
        internalType: 'struct Volatility',
        type: 'tuple',
        components: [
          { name: 'squares', internalType: 'uint160', type: 'uint160' },
          { name: 'span', internalType: 'uint96', type: 'uint96' },
          { name: 'logPrice', internalType: 'uint104', type: 'uint104' },
          { name: 'time', internalType: 'uint40', type: 'uint40' },
        ],
      },
      { name: 'roundId', internalType: 'uint80', type: 'uint80' },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'update',
    outputs: [{ name: 'current', internalType: 'bool', type: 'bool' }],
    stateMutability: 'nonpayable',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'roundId',
        internalType: 'uint80',
        type: 'uint80',
        indexed: true,
      },
      {
        name: 'volatility',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'timestamp',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'VolatilityUpdated',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Withdrawable
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const withdrawableAbi = [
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
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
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
      { name: 'asset', internalType: 'address', type: 'address' },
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
      {
        name: 'asset',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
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
    inputs: [{ name: 'token', internalType: 'address', type: 'address' }],
    name: 'AssetNotAToken',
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
  { type: 'error', inputs: [], name: 'WithdrawalNeedsOwner' },
  {
    type: 'error',
    inputs: [
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
      { name: 'balance', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'WithdrawalTooLarge',
  },
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// WrappedMiddleware
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const wrappedMiddlewareAbi = [
  {
    type: 'constructor',
    inputs: [
      {
        name: 'given',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
      { name: 'owner_', internalType: 'address', type: 'address' },
      {
        name: 'rate',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
      { name: 'sourceIsWrapped_', internalType: 'bool', type: 'bool' },
    ],
    stateMutability: 'nonpayable',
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
    name: 'getChainlinkTimeElapsedLimit',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getConfRatioBps',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getDecimals',
    outputs: [{ name: '', internalType: 'uint8', type: 'uint8' }],
    stateMutability: 'pure',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getLowLatencyDelay',
    outputs: [{ name: '', internalType: 'uint16', type: 'uint16' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getPriceFeed',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getRecentPriceDelay',
    outputs: [{ name: '', internalType: 'uint64', type: 'uint64' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'getValidationDelay',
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
    inputs: [
      { name: '', internalType: 'bytes32', type: 'bytes32' },
      { name: 'targetTimestamp', internalType: 'uint128', type: 'uint128' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
      { name: 'data', internalType: 'bytes', type: 'bytes' },
    ],
    name: 'parseAndValidatePrice',
    outputs: [
      {
        name: '',
        internalType: 'struct PriceInfo',
        type: 'tuple',
        components: [
          { name: 'price', internalType: 'uint256', type: 'uint256' },
          { name: 'neutralPrice', internalType: 'uint256', type: 'uint256' },
          { name: 'timestamp', internalType: 'uint256', type: 'uint256' },
        ],
      },
    ],
    stateMutability: 'payable',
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
    name: 'rateTerms',
    outputs: [
      {
        name: '',
        internalType: 'struct RateTerms',
        type: 'tuple',
        components: [
          { name: 'source', internalType: 'address', type: 'address' },
          { name: 'selector', internalType: 'bytes4', type: 'bytes4' },
          { name: 'argument', internalType: 'uint256', type: 'uint256' },
          { name: 'decimals', internalType: 'uint8', type: 'uint8' },
        ],
      },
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
    inputs: [{ name: 'limit', internalType: 'uint256', type: 'uint256' }],
    name: 'setChainlinkTimeElapsedLimit',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'ratioBps', internalType: 'uint16', type: 'uint16' }],
    name: 'setConfRatio',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint16', type: 'uint16' }],
    name: 'setLowLatencyDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint64', type: 'uint64' }],
    name: 'setRecentPriceDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'delay', internalType: 'uint256', type: 'uint256' }],
    name: 'setValidationDelay',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [],
    name: 'sourceIsWrapped',
    outputs: [{ name: '', internalType: 'bool', type: 'bool' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [],
    name: 'terms',
    outputs: [
      {
        name: '',
        internalType: 'struct MiddlewareTerms',
        type: 'tuple',
        components: [
          { name: 'feed', internalType: 'address', type: 'address' },
          { name: 'maxAge', internalType: 'uint256', type: 'uint256' },
          { name: 'min', internalType: 'uint256', type: 'uint256' },
          { name: 'max', internalType: 'uint256', type: 'uint256' },
          {
            name: 'source',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'backup',
            internalType: 'contract PriceSource',
            type: 'address',
          },
          {
            name: 'sequencer',
            internalType: 'struct SequencerTerms',
            type: 'tuple',
            components: [
              { name: 'source', internalType: 'address', type: 'address' },
              { name: 'gracePeriod', internalType: 'uint32', type: 'uint32' },
              { name: 'isFlags', internalType: 'bool', type: 'bool' },
            ],
          },
        ],
      },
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
    inputs: [
      { name: 'data', internalType: 'bytes', type: 'bytes' },
      { name: 'action', internalType: 'enum ProtocolAction', type: 'uint8' },
    ],
    name: 'validationCost',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'ratioBps',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ConfRatioUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      { name: 'delay', internalType: 'uint16', type: 'uint16', indexed: false },
    ],
    name: 'LowLatencyDelayUpdated',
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
      { name: 'delay', internalType: 'uint64', type: 'uint64', indexed: false },
    ],
    name: 'RecentPriceDelayUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'limit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'TimeElapsedLimitUpdated',
  },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'delay',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
    ],
    name: 'ValidationDelayUpdated',
  },
  {
    type: 'error',
    inputs: [{ name: 'target', internalType: 'address', type: 'address' }],
    name: 'AttemptOutOfGas',
  },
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
    inputs: [{ name: 'feed', internalType: 'address', type: 'address' }],
    name: 'FeedUnavailable',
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
    inputs: [{ name: 'source', internalType: 'address', type: 'address' }],
    name: 'RateUnusable',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// XERC20
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const xerc20Abi = [
  {
    type: 'constructor',
    inputs: [
      { name: 'name_', internalType: 'string', type: 'string' },
      { name: 'symbol_', internalType: 'string', type: 'string' },
      { name: 'decimals_', internalType: 'uint8', type: 'uint8' },
      { name: 'owner_', internalType: 'address', type: 'address' },
    ],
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
    inputs: [],
    name: 'acceptOwnership',
    outputs: [],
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
    inputs: [
      { name: 'user', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'burn',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'burning',
    outputs: [
      { name: 'limit', internalType: 'Limit', type: 'uint256' },
      {
        name: 'bucket',
        internalType: 'struct Bucket',
        type: 'tuple',
        components: [
          { name: 'spent', internalType: 'uint112', type: 'uint112' },
          { name: 'carry', internalType: 'uint32', type: 'uint32' },
          { name: 'updatedAt', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'burningCurrentLimitOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'burningMaxLimitOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'bridge', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'burningWaitFor',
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
    inputs: [],
    name: 'lockbox',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'user', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'mint',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'minting',
    outputs: [
      { name: 'limit', internalType: 'Limit', type: 'uint256' },
      {
        name: 'bucket',
        internalType: 'struct Bucket',
        type: 'tuple',
        components: [
          { name: 'spent', internalType: 'uint112', type: 'uint112' },
          { name: 'carry', internalType: 'uint32', type: 'uint32' },
          { name: 'updatedAt', internalType: 'uint64', type: 'uint64' },
        ],
      },
    ],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'mintingCurrentLimitOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [{ name: 'bridge', internalType: 'address', type: 'address' }],
    name: 'mintingMaxLimitOf',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
  },
  {
    type: 'function',
    inputs: [
      { name: 'bridge', internalType: 'address', type: 'address' },
      { name: 'amount', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'mintingWaitFor',
    outputs: [{ name: '', internalType: 'uint256', type: 'uint256' }],
    stateMutability: 'view',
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
    inputs: [],
    name: 'owner',
    outputs: [{ name: '', internalType: 'address', type: 'address' }],
    stateMutability: 'view',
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
    name: 'renounceOwnership',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [
      { name: 'bridge', internalType: 'address', type: 'address' },
      { name: 'mintingLimit', internalType: 'uint256', type: 'uint256' },
      { name: 'burningLimit', internalType: 'uint256', type: 'uint256' },
    ],
    name: 'setLimits',
    outputs: [],
    stateMutability: 'nonpayable',
  },
  {
    type: 'function',
    inputs: [{ name: 'lockbox_', internalType: 'address', type: 'address' }],
    name: 'setLockbox',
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
        name: 'mintingLimit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'burningLimit',
        internalType: 'uint256',
        type: 'uint256',
        indexed: false,
      },
      {
        name: 'bridge',
        internalType: 'address',
        type: 'address',
        indexed: true,
      },
    ],
    name: 'BridgeLimitsSet',
  },
  { type: 'event', anonymous: false, inputs: [], name: 'EIP712DomainChanged' },
  {
    type: 'event',
    anonymous: false,
    inputs: [
      {
        name: 'lockbox',
        internalType: 'address',
        type: 'address',
        indexed: false,
      },
    ],
    name: 'LockboxSet',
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
  { type: 'error', inputs: [], name: 'InvalidShortString' },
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
    inputs: [{ name: 'str', internalType: 'string', type: 'string' }],
    name: 'StringTooLong',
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
] as const

//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////
// Bytecode
//////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////

export const assetRegistryBytecode: `0x${string}` =
  '0x60c060405234801561000f575f5ffd5b5060405161122d38038061122d83398101604081905261002e91610450565b8115806100425750670de0b6b3a764000082115b1561006857604051633ea2bae760e11b8152600481018390526024015b60405180910390fd5b60a08290526001600160a01b03831660808190526040518381527fe27c4c1372396a3d15a9922f74f9dfc7c72b1ad6d63868470787249c356454c19060200160405180910390a25f5b8151811015610203575f8282815181106100cd576100cd610557565b60200260200101515f01519050846001600160a01b0316816001600160a01b0316148061011057506001600160a01b0381165f9081526020819052604090205415155b15610139576040516371d1378d60e11b81526001600160a01b038216600482015260240161005f565b61018383838151811061014e5761014e610557565b60200260200101516020015184848151811061016c5761016c610557565b60200260200101516040015161020c60201b60201c565b6001600160a01b0382165f9081526020819052604090205582518390839081106101af576101af610557565b6020026020010151602001516001600160a01b0316816001600160a01b03167f22c5b7b2d8561d39f7f210b6b326a1aa69f15311163082308ac4877db6339dc160405160405180910390a3506001016100b1565b5050505061058a565b5f8061022284633942720b60e11b8360026102b0565b90505f8061022f866102ed565b9150915082158061023e575081155b1561026757604051639375b55d60e01b81526001600160a01b038716600482015260240161005f565b84158061027a57506001600160401b0385115b1561029b5760405163d177bd5560e01b81526004810186905260240161005f565b6102a686868361031f565b9695505050505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806102e3576102e3878361035e565b5050949350505050565b5f8080806103038563313ce56760e01b83610398565b91509150818015610315575060ff8111155b9590945092505050565b5f6001600160401b0383111561033a576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b61036960088261056b565b5a101561039457604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005f565b5050565b5f806103a785858560016102b0565b9150816103b857505f9050806103c1565b60205f5f3e505f515b935093915050565b80516001600160a01b03811681146103df575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b604051606081016001600160401b038111828210171561041a5761041a6103e4565b60405290565b604051601f8201601f191681016001600160401b0381118282101715610448576104486103e4565b604052919050565b5f5f5f60608486031215610462575f5ffd5b61046b846103c9565b6020850151604086015191945092506001600160401b0381111561048d575f5ffd5b8401601f8101861361049d575f5ffd5b80516001600160401b038111156104b6576104b66103e4565b6104c560208260051b01610420565b808282526020820191506020606084028501019250888311156104e6575f5ffd5b6020840193505b82841015610549576060848a031215610504575f5ffd5b61050c6103f8565b610515856103c9565b8152610523602086016103c9565b6020828101919091526040868101519083015290835260609094019391909101906104ed565b809450505050509250925092565b634e487b7160e01b5f52603260045260245ffd5b5f8261058557634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a051610c6e6105bf5f395f81816078015281816102b4015261036601525f818161013001526102600152610c6e5ff3fe608060405234801561000f575f5ffd5b506004361061006f575f3560e01c80639fcf188d1161004d5780639fcf188d14610105578063b3596f0714610118578063e19f47001461012b575f5ffd5b80638c89b64f1461007357806392bf2be0146100ad5780639d23d9f2146100e5575b5f5ffd5b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b6100c06100bb366004610a57565b610152565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016100a4565b6100f86100f3366004610a8a565b61017e565b6040516100a49190610afb565b61009a610113366004610a57565b610225565b61009a610126366004610a57565b61025d565b6100c07f000000000000000000000000000000000000000000000000000000000000000081565b73ffffffffffffffffffffffffffffffffffffffff81165f908152602081905260408120545b92915050565b60608167ffffffffffffffff81111561019957610199610b3d565b6040519080825280602002602001820160405280156101c2578160200160208202803683370190505b5090505f5b8281101561021e576101f98484838181106101e4576101e4610b6a565b90506020020160208101906101269190610a57565b82828151811061020b5761020b610b6a565b60209081029190910101526001016101c7565b5092915050565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260208190526040812054610253906103f4565b6020015192915050565b5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16036102d857507f0000000000000000000000000000000000000000000000000000000000000000919050565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526020819052604081205490819003610354576040517f07b6dc4e00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024015b60405180910390fd5b5f61035e82610443565b9050610393817f0000000000000000000000000000000000000000000000000000000000000000670de0b6b3a764000061044f565b9250825f036103ed576040517fa357539400000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff851660048201526024810182905260440161034b565b5050919050565b604080518082019091525f808252602082015260405180604001604052806104198490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f61021e825f5f6104be565b5f5f5f61045c8686610566565b91509150815f0361047a576104718482610bc4565b925050506104b7565b8382106104a7577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6104b2565b6104b28686866105a1565b925050505b9392505050565b5f8080806104cb87610651565b915091508161051e576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8816600482015260240161034b565b5f61052b888389896106e4565b955090505f81600681111561054257610542610bfc565b14610554576105548882848a8a6107ac565b81606001519350505050935093915050565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b5f5f5f6105ae8686610566565b91509150815f036105d2578381816105c8576105c8610b97565b04925050506104b7565b8184116105e9576105e960038515026011186109f0565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f61067f6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d831580156106bb57508015155b156106c8576106c8610a01565b60a08110801594506106dd576106dd83610a0c565b5050915091565b60608301515f90819080158061070c57508551608087015110801561070c5750608086015115155b1561071e5760025f92509250506107a3565b428111156107335760035f92509250506107a3565b60c087901c814203111561074e5760045f92509250506107a3565b61076886602001516107608960a01c90565b60ff16610a14565b9150815f0361077e5760055f92509250506107a3565b848211158061078f57506001840382115b156107a15760065f92509250506107a3565b505b94509492505050565b8460028560068111156107c1576107c1610bfc565b03610810576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161034b565b600385600681111561082457610824610bfc565b036108805760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161034b565b600485600681111561089457610894610bfc565b0361090f57808460600151426108aa9190610c29565b6108b3886103f4565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90931660048401526024830191909152604482015260640161034b565b600585600681111561092357610923610bfc565b0361097f5760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161034b565b8061099285602001516107608960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90921660048301526024820152604481018490526064810183905260840161034b565b634e487b715f52806020526024601cfd5b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c151580610a275750604d82115b15610a3357505f610178565b81600a0a83670de0b6b3a76400000281610a4f57610a4f610b97565b049392505050565b5f60208284031215610a67575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff811681146104b7575f5ffd5b5f5f60208385031215610a9b575f5ffd5b823567ffffffffffffffff811115610ab1575f5ffd5b8301601f81018513610ac1575f5ffd5b803567ffffffffffffffff811115610ad7575f5ffd5b8560208260051b8401011115610aeb575f5ffd5b6020919091019590945092505050565b602080825282518282018190525f918401906040840190835b81811015610b32578351835260209384019390920191600101610b14565b509095945050505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610bf7577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b81810381811115610178577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffdfea164736f6c634300081e000a'

export const checkedFeedBytecode: `0x${string}` =
  '0x610160604052348015610010575f5ffd5b5060405161193838038061193883398101604081905261002f91610515565b846012815f015160ff16111561006557805160405163331357e760e21b815260ff90911660048201526024015b60405180910390fd5b805160208201515f61007782826106b0565b505060ff16608052805161008c90600a610859565b60a08190526100a390670de0b6b3a764000061086e565b60c052506100b183836100e7565b835160208501516100c2919061012c565b83836100cd846101d2565b61014052610120526101005260e052506108a09350505050565b80158015906101005750816100fd60018361088d565b11155b1561012857604051630237523d60e11b8152600481018390526024810182905260440161005c565b5050565b5f8061014284633942720b60e11b8360026102c5565b90505f8061014f86610302565b9150915082158061015e575081155b1561018757604051639375b55d60e01b81526001600160a01b038716600482015260240161005c565b84158061019a57506001600160401b0385115b156101bb5760405163d177bd5560e01b81526004810186905260240161005c565b6101c6868683610334565b93505050505b92915050565b80515f9081906001600160a01b03161561021c5782516001600160a01b03163b158015906102175750826040015180156102155750602083015163ffffffff1615155b155b610236565b602083015163ffffffff1615801561023657508260400151155b90508061028257825160208401516040808601519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff90911660248301521515604482015260640161005c565b825f01516001600160a01b031660a0846020015163ffffffff16901b84604001516102ad575f6102b3565b600160c01b5b6001600160c81b031617179392505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806102f8576102f88783610373565b5050949350505050565b5f8080806103188563313ce56760e01b836103a9565b9150915081801561032a575060ff8111155b9590945092505050565b5f6001600160401b0383111561034f576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b61037e60088261086e565b5a101561012857604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005c565b5f806103b885858560016102c5565b9150816103c957505f9050806103d2565b60205f5f3e505f515b935093915050565b634e487b7160e01b5f52604160045260245ffd5b604080519081016001600160401b0381118282101715610410576104106103da565b60405290565b604051601f8201601f191681016001600160401b038111828210171561043e5761043e6103da565b604052919050565b80516001600160a01b038116811461045c575f5ffd5b919050565b5f60408284031215610471575f5ffd5b6104796103ee565b905061048482610446565b815260209182015191810191909152919050565b5f606082840312156104a8575f5ffd5b604051606081016001600160401b03811182821017156104ca576104ca6103da565b6040529050806104d983610446565b8152602083015163ffffffff811681146104f1575f5ffd5b602082015260408301518015158114610508575f5ffd5b6040919091015292915050565b5f5f5f5f5f610100868803121561052a575f5ffd5b85516001600160401b0381111561053f575f5ffd5b860160408189031215610550575f5ffd5b6105586103ee565b815160ff81168114610568575f5ffd5b815260208201516001600160401b03811115610582575f5ffd5b80830192505088601f830112610596575f5ffd5b81516001600160401b038111156105af576105af6103da565b6105c2601f8201601f1916602001610416565b8181528a60208386010111156105d6575f5ffd5b8160208501602083015e5f60208383010152806020840152505080965050506106028760208801610461565b60608701516080880151919550935091506106208760a08801610498565b90509295509295909350565b600181811c9082168061064057607f821691505b60208210810361065e57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156106ab57805f5260205f20601f840160051c810160208510156106895750805b601f840160051c820191505b818110156106a8575f8155600101610695565b50505b505050565b81516001600160401b038111156106c9576106c96103da565b6106dd816106d7845461062c565b84610664565b6020601f82116001811461070f575f83156106f85750848201515b5f19600385901b1c1916600184901b1784556106a8565b5f84815260208120601f198516915b8281101561073e578785015182556020948501946001909201910161071e565b508482101561075b57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b6001815b60018411156103d25780850481111561079d5761079d61076a565b60018416156107ab57908102905b60019390931c928002610782565b5f826107c7575060016101cc565b816107d357505f6101cc565b81600181146107e957600281146107f35761080f565b60019150506101cc565b60ff8411156108045761080461076a565b50506001821b6101cc565b5060208310610133831016604e8410600b8410161715610832575081810a6101cc565b61083e5f19848461077e565b805f19048211156108515761085161076a565b029392505050565b5f61086760ff8416836107b9565b9392505050565b5f8261088857634e487b7160e01b5f52601260045260245ffd5b500490565b818103818111156101cc576101cc61076a565b60805160a05160c05160e05161010051610120516101405161102f6109095f395f8181610347015261049d01525f8181610323015261050a01525f818161030201526104e901525f81816102dc01526104c801525f61053801525f50505f608e015261102f5ff3fe608060405234801561000f575f5ffd5b5060043610610085575f3560e01c80638205bf6a116100585780638205bf6a146100fa5780639a6fc8f514610102578063d50256251461014c578063feaf968c146101b8575f5ffd5b8063313ce5671461008957806350d25bcd146100c757806354fd4d50146100dd5780637284e416146100e5575b5f5ffd5b6100b07f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b6100cf6101c0565b6040519081526020016100be565b6100cf600181565b6100ed6101d3565b6040516100be9190610e69565b6100cf61025e565b610115610110366004610ebc565b610270565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100be565b6101546102a7565b60408051855173ffffffffffffffffffffffffffffffffffffffff908116825260209687015187830152818301959095526060810193909352815190931660808301529283015163ffffffff1660a0820152910151151560c082015260e0016100be565b6101156103d3565b5f6101c96103d3565b5091949350505050565b5f80546101df90610eec565b80601f016020809104026020016040519081016040528092919081815260200182805461020b90610eec565b80156102565780601f1061022d57610100808354040283529160200191610256565b820191905f5260205f20905b81548152906001019060200180831161023957829003601f168201915b505050505081565b5f6102676103d3565b50949350505050565b5f5f5f5f5f6040517fb7c0c50700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b604080518082019091525f8082526020820152604080516060810182525f8082526020820181905291810182905281906103007f0000000000000000000000000000000000000000000000000000000000000000610447565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006103c57f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b935093509350935090919293565b5f5f5f5f5f5f5f6103e2610496565b91509150815f14806103f7575060bf82901c15155b15610436576040517f56e65f28000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b429791965094508493508692509050565b604080518082019091525f8082526020820152604051806040016040528061046c8490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f5f6104c17f0000000000000000000000000000000000000000000000000000000000000000610566565b5f8061052e7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000610712565b909250905061055d7f000000000000000000000000000000000000000000000000000000000000000083610f97565b94909350915050565b5f5f610571836107ba565b9092509050600182600281111561058a5761058a610fcf565b0361063e576105f283604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f3ba861c900000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909116600482015260240161042d565b600282600281111561065257610652610fcf565b0361070d576106ba83604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f32d8563e00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90911660048201526024810182905260440161042d565b505050565b5f80808061071f87610933565b9150915081610772576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8816600482015260240161042d565b5f61077f888389896109c6565b955090505f81600681111561079657610796610fcf565b146107a8576107a88882848a8a610a8e565b81606001519350505050935093915050565b5f5f825f036107cd57505f928392509050565b5f61083184604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b90508060400151156108aa5780515f908190610882907f357e47fe0000000000000000000000000000000000000000000000000000000073a438451d6458044c3c8cd2f6f31c91ac882a6d91610cd2565b91509150818015610891575080155b61089c57600161089e565b5f5b965f9650945050505050565b5f6108b7825f0151610d03565b91505080602001515f1415806108cf57506040810151155b806108dd5750428160400151115b156108ef57506001945f945092505050565b816020015163ffffffff1681604001516109099190610ffc565b610914906001610ffc565b9250824210610924575f5f610928565b6002835b935093505050915091565b5f6109616040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561099d57508015155b156109aa576109aa610d74565b60a08110801594506109bf576109bf83610d7f565b5050915091565b60608301515f9081908015806109ee5750855160808701511080156109ee5750608086015115155b15610a005760025f9250925050610a85565b42811115610a155760035f9250925050610a85565b60c087901c8142031115610a305760045f9250925050610a85565b610a4a8660200151610a428960a01c90565b60ff16610d87565b9150815f03610a605760055f9250925050610a85565b8482111580610a7157506001840382115b15610a835760065f9250925050610a85565b505b94509492505050565b846002856006811115610aa357610aa3610fcf565b03610af2576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161042d565b6003856006811115610b0657610b06610fcf565b03610b625760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161042d565b6004856006811115610b7657610b76610fcf565b03610bf15780846060015142610b8c919061100f565b610b9588610447565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90931660048401526024830191909152604482015260640161042d565b6005856006811115610c0557610c05610fcf565b03610c615760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161042d565b80610c748560200151610a428960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90921660048301526024820152604481018490526064810183905260840161042d565b5f5f610ce18585856001610dcc565b915081610cf257505f905080610cfb565b60205f5f3e505f515b935093915050565b5f610d316040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610d5e837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005610dcc565b91508115610d6f57610d6f81610d7f565b915091565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c151580610d9a5750604d82115b15610da657505f610dc6565b81600a0a83670de0b6b3a76400000281610dc257610dc2610f3d565b0490505b92915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610dff57610dff8783610e09565b5050949350505050565b610e14600882610f97565b5a1015610e65576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8316600482015260240161042d565b5050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215610ecc575f5ffd5b813569ffffffffffffffffffff81168114610ee5575f5ffd5b9392505050565b600181811c90821680610f0057607f821691505b602082108103610f37577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f82610fca577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b80820180821115610dc657610dc6610f6a565b81810381811115610dc657610dc6610f6a56fea164736f6c634300081e000a'

export const continuousVrgdaBytecode: `0x${string}` =
  '0x6102e0604052348015610010575f5ffd5b506040516130ff3803806130ff83398101604081905261002f91610e59565b61003983826107f6565b8061004384610881565b608081905261005681600160de1b610eac565b60a081905260011b60c052508051602082015160408301516060840151610100526101a0526101805260e05260808101516100bc575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100c1565b6001805f5b610160526101405260ff16610120526040810151602082015160608301516100e99190610ecb565b6100f39190610eac565b6101c0526080516040820151602083015160909290921d915f916101219161011b9190610eac565b5f6108e2565b9050604081901d610133836004610ecb565b61013e906040610ee2565b6101489190610ef5565b61024052608083015161015857505f5b5f6101786c0100000000000000000000000061017384610f1c565b61093b565b61018f906c01000000000000000000000000610f36565b90505f6210000061016051865f01516101a89190610f49565b6101b29190610ef5565b90506101bf604085610ee2565b604383901c1115610379576103496101d8604084610f36565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6103539082610f49565b61036a906c60000000000000000000000000610ef5565b6101e0525f19610220526107b7565b5f61038b6080516101d860201b60201c565b6040870151610505906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b602088015161067f906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6106899190610f49565b6106939190610ef5565b90506107776101d8856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107819083610f49565b610200819052610792908290610f49565b6107a090601560641b610ef5565b6101e052506b800000000000000000000000610220525b5050506102608690525050506102808290526102a08190526107e96107e483670de0b6b3a7640000610f49565b610a62565b6102c05250610f6f915050565b6108256040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b6040518060a001604052806108426101d886610c3860201b60201c565b81526b0de0b6b3a764000000000000602082015260400161086284610c70565b81526001600160801b0360208201525f60409091015290505b92915050565b5f60018212806108995750670de0b6b3a76400008212155b156108bf5760405163710efa9360e11b8152600481018390526024015b60405180910390fd5b61087b6108dd670de0b6b3a76400006108d88582610f49565b610c96565b610d4f565b5f60c05160a05183602086901d0301111561092757602083901d82126109105760016001606f1b0319610920565b6d80000000000000000000000000005b905061087b565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610a4a57610a41858202605f198401610d66565b9250505061087b565b5f19908502016060919091031c600101905092915050565b5f6001821215610a88576040516361bf3d3f60e11b8152600481018390526024016108b6565b610bfd826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f51602061307f5f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206130df5f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206130bf5f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f51602061309f5f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f51602061305f5f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f6001821280610c4b57506001609f1b82135b15610c6c576040516362f1fe0360e11b8152600481018390526024016108b6565b5090565b5f6001821215610c6c576040516309ac4ea360e21b8152600481018390526024016108b6565b5f5b82600183901b11610cb55760019190911b90600160a01b01610c98565b8183038383015f808260b885901b81610cd057610cd0610e84565b04905060015b8115610d1d57808281610ceb57610ceb610e84565b048301925083858587850281610d0357610d03610e84565b040281610d1257610d12610e84565b049150600201610cd6565b50610d4282740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610d7b565b9094019695505050505050565b5f61087b670de0b6b3a7640000603084901b610eac565b81811b80821c831461087b57505f1992915050565b5f8080610d888686610e2c565b91509150815f03610dac57838181610da257610da2610e84565b0492505050610e25565b818411610dc357610dc36003851502601118610e48565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f60608486031215610e6b575f5ffd5b5050815160208301516040909301519094929350919050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610ec657634e487b7160e01b5f52601260045260245ffd5b500490565b808202811582820484141761087b5761087b610e98565b8082018082111561087b5761087b610e98565b8082018281125f831280158216821582161715610f1457610f14610e98565b505092915050565b5f600160ff1b8201610f3057610f30610e98565b505f0390565b8181038181111561087b5761087b610e98565b8181035f831280158383131683831282161715610f6857610f68610e98565b5092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516102a0516102c051611f826110dd5f395f607801525f60b101525f61012501525f60fe01525f818161143c01526114de01525f6104e301525f61069f01525f8181610512015281816105350152610f1c01525f611b4401525f81816104280152818161048801528181610ec10152611bb201525f8181610449015281816104a901528181610ee20152611b9101525f610d4d01525f8181610d7501528181610e0f01528181611c7401528181611cc50152611d6701525f81816106ce01528181610775015281816107f7015261147e01525f8181610226015281816102b8015281816103500152818161075101528181610e6101528181611aa10152611b6b01525f81816107a70152610a6001525f61160101525f61162201525f818161169f0152611af70152611f825ff3fe608060405234801561000f575f5ffd5b506004361061006f575f3560e01c8063ba726e831161004d578063ba726e83146100e6578063dc38679c146100f9578063f74afb1c14610120575f5ffd5b80634ca2d2e8146100735780635e2547d4146100ac578063a885e50d146100d3575b5f5ffd5b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b60405190815260200160405180910390f35b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b61009a6100e1366004611f1f565b610147565b61009a6100f4366004611f1f565b6101c0565b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b61009a7f000000000000000000000000000000000000000000000000000000000000000081565b5f5f61016485610156866101dc565b61015f866101dc565b61021e565b90505f8112156101b6576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604481018490526064015b60405180910390fd5b90505b9392505050565b5f6101b6846101ce856101dc565b6101d7856101dc565b6102b0565b5f5f82121561021a576040517f63c00169000000000000000000000000000000000000000000000000000000008152600481018390526024016101ad565b5090565b5f61024a83837f00000000000000000000000000000000000000000000000000000000000000006103b6565b5f8061025a86868688015f610412565b92505f1983036102a7576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016101ad565b50509392505050565b5f6102dc835f7f00000000000000000000000000000000000000000000000000000000000000006103b6565b815f036102ea57505f6101b9565b5f80600184016102fb575f19909301925b818117156103215761031861031187848461070b565b8686610e4e565b925050506101b9565b5f5f61032e888888610eb9565b915091508015610346578682039450505050506101b9565b5f610375888403897f000000000000000000000000000000000000000000000000000000000000000003611515565b90505b6020810151815110156103a9576103a48761039b8b8b85604001518d015f610412565b83911015611582565b610378565b5198975050505050505050565b808311806103c5575082810382115b1561040d576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016101ad565b505050565b5f82840361042157505f610703565b5f8261047e7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000088028161047757610477611f48565b04886115fe565b0190505f836104de7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008802816104d7576104d7611f48565b04896115fe565b0190507f000000000000000000000000000000000000000000000000000000000000000082820313156105625761055b60017f000000000000000000000000000000000000000000000000000000000000000084017f000000000000000000000000000000000000000000000000000000000000000084016116c5565b92506106c9565b5f6106598383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c019050738000000000000000000000000000000000000000811115610699576c410000000000000000000000009091019060411c5b6106c5817f0000000000000000000000000000000000000000000000000000000000000000840161190f565b9350505b8585037f00000000000000000000000000000000000000000000000000000000000000000292830192808410156106ff575f1993505b5050505b949350505050565b6107386040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6107428383611a35565b5f821561074f575f610771565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f0000000000000000000000000000000000000000000000000000000000000000831115610a4c57610a49856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611a88565b90505b5f8415610cdb57610cd686600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301610a42565b610cdd565b5f5b90506040518060a00160405280878152602001868152602001858152602001838310610d095783610d0b565b825b81526020019290925250949350505050565b5f5f5f610d2f86606001518686611be9565b610d3e87608001518787611be9565b91509150610d71865f015183837f0000000000000000000000000000000000000000000000000000000000000000610412565b92507f0000000000000000000000000000000000000000000000000000000000000000600114610db757610db483610daf8860200151858503611c0c565b611c32565b92505b848214610dda57610dd783610dd28860200151888603611c0c565b611c41565b92505b838114610df857610df583610dd28860400151848803611c0c565b92505b8215801590610e0857505f198314155b156102a7577f00000000000000000000000000000000000000000000000000000000000000006001840381610e3f57610e3f611f48565b04600101925050509392505050565b5f5f610e86610e5e868686611c4e565b857f000000000000000000000000000000000000000000000000000000000000000003611515565b90505b602081015181511015610eb057610eab8361039b878785604001518901610d1d565b610e89565b51949350505050565b5f5f5f610f177f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000870281610f1057610f10611f48565b04876115fe565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d03010390508082131561119a57905b6c600000000000000000000000006114346111c46c01000000000000000000000000848603611daa565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0301611462877f00000000000000000000000000000000000000000000000000000000000000008301611a88565b93508584116114795785600193509350505061150d565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c8111806114b3575060e086901c15155b156114c457505f925061150d915050565b6115058887606184901b816114db576114db611f48565b047f0000000000000000000000000000000000000000000000000000000000000000850303611a88565b851493505050505b935093915050565b61153c60405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f815260200183815260200183851161156d578415611566578461156f565b600161156f565b835b8152602001600181525090505b92915050565b801561159457604082015182526115a2565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f818460600151106115c857816115ce565b83606001515b9050826115e457808460200151600101036115e9565b835181015b604085015260011b6060909301929092525050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d0301111561169757602083901d8212611680577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000611690565b6d80000000000000000000000000005b905061157c565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156117ec576117ca81870260608403611ec0565b92505f1983146117e5576117de8686611daa565b8303610318565b50506101b9565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611904578360600360018603901c60010194505b505050509392505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611a1d57611a1481860260608403611ec0565b9250505061157c565b5f19908502016060919091031c600101905092915050565b8015801590611a4357508082115b15611a84576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016101ad565b5050565b5f60ff83901d60de84901d14611acc575f8312611ac5577f0000000000000000000000000000000000000000000000000000000000000000611690565b505f61157c565b6d4000000000000000000000000000821315611af4576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b81611b2857611b28611f48565b05602085901b0190505f811215611b42575f91505061157c565b7f00000000000000000000000000000000000000000000000000000000000000008112611b8f577f0000000000000000000000000000000000000000000000000000000000000000610703565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281611be057611be0611f48565b04949350505050565b5f828410611c0457818411611bfe57836101b6565b816101b6565b509092915050565b5f5f5f611c198585611ed5565b90925090505f1980821883151502185b95945050505050565b5f8282188284110282186101b9565b5f5f5f611c198585611ef8565b5f5f5f611c5f866060015186611c32565b611c6d876080015187611c32565b915091505f7f0000000000000000000000000000000000000000000000000000000000000000611ca38860200151888603611c0c565b81611cb057611cb0611f48565b049050808511611d01578660200151611ce9867f0000000000000000000000000000000000000000000000000000000000000000611c0c565b81611cf657611cf6611f48565b0493505050506101b9565b80850394505f611d15885f01518588610eb9565b50905087604001515f1480611d2957508281105b15611d3c578681039450505050506101b9565b611d5486611d4f8a5f015187875f610412565b611f08565b9550611d9e8784038960400151611d8b897f0000000000000000000000000000000000000000000000000000000000000000611c0c565b81611d9857611d98611f48565b04611c41565b98975050505050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611eaf57611a1481860260608403611ec0565b84026060919091031c905092915050565b81811b80821c831461157c57505f1992915050565b8181028281048214831517905f90611eec83151590565b81029150509250929050565b80820182811015905f9082611eec565b5f5f611c29848480820382811115905f9082611eec565b5f5f5f60608486031215611f31575f5ffd5b505081359360208301359350604090920135919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const crossFeedBytecode: `0x${string}` =
  '0x610140604052348015610010575f5ffd5b5060405161141538038061141583398101604081905261002f91610367565b836012815f015160ff16111561006557805160405163331357e760e21b815260ff90911660048201526024015b60405180910390fd5b805160208201515f61007782826104fe565b505060ff16608052805161008c90600a6106a7565b60a08190526100a390670de0b6b3a76400006106bc565b60c05250825160208401516100b891906100e3565b825160208401516100c991906100e3565b911515610120526101009190915260e052506106db915050565b5f806100f984633942720b60e11b836002610189565b90505f80610106866101c6565b91509150821580610115575081155b1561013e57604051639375b55d60e01b81526001600160a01b038716600482015260240161005c565b84158061015157506001600160401b0385115b156101725760405163d177bd5560e01b81526004810186905260240161005c565b61017d8686836101f8565b93505050505b92915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806101bc576101bc8783610237565b5050949350505050565b5f8080806101dc8563313ce56760e01b83610271565b915091508180156101ee575060ff8111155b9590945092505050565b5f6001600160401b03831115610213576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b6102426008826106bc565b5a101561026d57604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005c565b5050565b5f806102808585856001610189565b91508161029157505f90508061029a565b60205f5f3e505f515b935093915050565b634e487b7160e01b5f52604160045260245ffd5b604080519081016001600160401b03811182821017156102d8576102d86102a2565b60405290565b604051601f8201601f191681016001600160401b0381118282101715610306576103066102a2565b604052919050565b5f6040828403121561031e575f5ffd5b6103266102b6565b82519091506001600160a01b038116811461033f575f5ffd5b808252506020820151602082015292915050565b80518015158114610362575f5ffd5b919050565b5f5f5f5f60c0858703121561037a575f5ffd5b84516001600160401b0381111561038f575f5ffd5b8501604081880312156103a0575f5ffd5b6103a86102b6565b815160ff811681146103b8575f5ffd5b815260208201516001600160401b038111156103d2575f5ffd5b80830192505087601f8301126103e6575f5ffd5b81516001600160401b038111156103ff576103ff6102a2565b610412601f8201601f19166020016102de565b818152896020838601011115610426575f5ffd5b8160208501602083015e5f6020838301015280602084015250508095505050610452866020870161030e565b9250610461866060870161030e565b915061046f60a08601610353565b905092959194509250565b600181811c9082168061048e57607f821691505b6020821081036104ac57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156104f957805f5260205f20601f840160051c810160208510156104d75750805b601f840160051c820191505b818110156104f6575f81556001016104e3565b50505b505050565b81516001600160401b03811115610517576105176102a2565b61052b81610525845461047a565b846104b2565b6020601f82116001811461055d575f83156105465750848201515b5f19600385901b1c1916600184901b1784556104f6565b5f84815260208120601f198516915b8281101561058c578785015182556020948501946001909201910161056c565b50848210156105a957868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b6001815b600184111561029a578085048111156105eb576105eb6105b8565b60018416156105f957908102905b60019390931c9280026105d0565b5f8261061557506001610183565b8161062157505f610183565b816001811461063757600281146106415761065d565b6001915050610183565b60ff841115610652576106526105b8565b50506001821b610183565b5060208310610133831016604e8410600b8410161715610680575081810a610183565b61068c5f1984846105cc565b805f190482111561069f5761069f6105b8565b029392505050565b5f6106b560ff841683610607565b9392505050565b5f826106d657634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e0516101005161012051610cdf6107365f395f818161030b015261045f01525f81816102e5015261043301525f81816102bc015261040101525f61048c01525f6104c901525f608e0152610cdf5ff3fe608060405234801561000f575f5ffd5b5060043610610085575f3560e01c80638205bf6a116100585780638205bf6a146100fa5780639a6fc8f514610102578063d50256251461014c578063feaf968c146101a1575f5ffd5b8063313ce5671461008957806350d25bcd146100c757806354fd4d50146100dd5780637284e416146100e5575b5f5ffd5b6100b07f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b6100cf6101a9565b6040519081526020016100be565b6100cf600181565b6100ed6101bc565b6040516100be9190610b1c565b6100cf610247565b610115610110366004610b6f565b610259565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100be565b610154610290565b60408051845173ffffffffffffffffffffffffffffffffffffffff90811682526020958601518683015284511691810191909152929091015160608301521515608082015260a0016100be565b610115610335565b5f6101b2610335565b5091949350505050565b5f80546101c890610b98565b80601f01602080910402602001604051908101604052809291908181526020018280546101f490610b98565b801561023f5780601f106102165761010080835404028352916020019161023f565b820191905f5260205f20905b81548152906001019060200180831161022257829003601f168201915b505050505081565b5f610250610335565b50949350505050565b5f5f5f5f5f6040517fb7c0c50700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b604080518082019091525f8082526020820152604080518082019091525f80825260208201525f6102e07f00000000000000000000000000000000000000000000000000000000000000006103a9565b6103097f00000000000000000000000000000000000000000000000000000000000000006103a9565b7f0000000000000000000000000000000000000000000000000000000000000000925092509250909192565b5f5f5f5f5f5f5f6103446103f8565b91509150815f1480610359575060bf82901c15155b15610398576040517f56e65f28000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b429791965094508493508692509050565b604080518082019091525f808252602082015260405180604001604052806103ce8490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f8080806104277f00000000000000000000000000000000000000000000000000000000000000008280610504565b90925090505f806104597f00000000000000000000000000000000000000000000000000000000000000008280610504565b915091507f00000000000000000000000000000000000000000000000000000000000000006104c3576104be84836104b97f0000000000000000000000000000000000000000000000000000000000000000670de0b6b3a7640000610c16565b6105ac565b6104ee565b6104ee847f0000000000000000000000000000000000000000000000000000000000000000846105ac565b95506104fa838261061b565b9450505050509091565b5f8080806105118761062b565b9150915081610564576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8816600482015260240161038f565b5f610571888389896106be565b955090505f81600681111561058857610588610c2d565b1461059a5761059a8882848a8a610786565b81606001519350505050935093915050565b5f5f5f6105b986866109ca565b91509150815f036105d7576105ce8482610c87565b92505050610614565b838210610604577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff61060f565b61060f868686610a05565b925050505b9392505050565b8082108183180281185b92915050565b5f6106596040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561069557508015155b156106a2576106a2610ab5565b60a08110801594506106b7576106b783610ac0565b5050915091565b60608301515f9081908015806106e65750855160808701511080156106e65750608086015115155b156106f85760025f925092505061077d565b4281111561070d5760035f925092505061077d565b60c087901c81420311156107285760045f925092505061077d565b610742866020015161073a8960a01c90565b60ff16610ac8565b9150815f036107585760055f925092505061077d565b848211158061076957506001840382115b1561077b5760065f925092505061077d565b505b94509492505050565b84600285600681111561079b5761079b610c2d565b036107ea576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161038f565b60038560068111156107fe576107fe610c2d565b0361085a5760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161038f565b600485600681111561086e5761086e610c2d565b036108e957808460600151426108849190610cbf565b61088d886103a9565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90931660048401526024830191909152604482015260640161038f565b60058560068111156108fd576108fd610c2d565b036109595760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161038f565b8061096c856020015161073a8960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90921660048301526024820152604481018490526064810183905260840161038f565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b5f5f5f610a1286866109ca565b91509150815f03610a3657838181610a2c57610a2c610c5a565b0492505050610614565b818411610a4d57610a4d6003851502601118610b0b565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c151580610adb5750604d82115b15610ae757505f610625565b81600a0a83670de0b6b3a76400000281610b0357610b03610c5a565b049392505050565b634e487b715f52806020526024601cfd5b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215610b7f575f5ffd5b813569ffffffffffffffffffff81168114610614575f5ffd5b600181811c90821680610bac57607f821691505b602082108103610be3577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761062557610625610be9565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610cba577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b8181038181111561062557610625610be956fea164736f6c634300081e000a'

export const curveVestingWalletBytecode: `0x${string}` =
  '0x60e060405260405161177e38038061177e833981016040819052610022916103dd565b838383826001600160a01b03811661005457604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61005d8161008a565b506001600160401b039182166080521660a0525061007a816100d9565b60140b60c0525061044692505050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f683635c9adc5dea000008213806100fa5750683635c9adc5de9fffff1982125b1561012a5760405163039994db60e11b815260048101839052683635c9adc5dea00000602482015260440161004b565b815f0361013857505f919050565b61014c61014483610159565b600180610186565b606183901b179050919050565b5f60506e1a9cef48e612f364f25e8d7a6bab655f8412610179578361017d565b835f035b02901c92915050565b5f5f828486028161019957610199610432565b0490506b80000000000000000000000085116102a7578284610290836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b028161029e5761029e610432565b049150506103bb565b5f806103a08382035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c010000000000000000000000000393505050505b9392505050565b80516001600160401b03811681146103d8575f5ffd5b919050565b5f5f5f5f608085870312156103f0575f5ffd5b84516001600160a01b0381168114610406575f5ffd5b9350610414602086016103c2565b9250610422604086016103c2565b6060959095015193969295505050565b634e487b7160e01b5f52601260045260245ffd5b60805160a05160c0516112e461049a5f395f818161018f01526105fc01525f818161013201528181610486015261062b01525f81816102b5015281816104aa0152818161055401526105bd01526112e45ff3fe6080604052600436106100e7575f3560e01c80638da5cb5b11610087578063be9a655511610057578063be9a6555146102a7578063efbe1c1c146102e3578063f2fde38b146102f7578063fbccedae14610316575f5ffd5b80638da5cb5b1461020057806396132521146102335780639852595c14610247578063a3f8eace14610288575f5ffd5b80632a75d4cf116100c25780632a75d4cf14610181578063715018a6146101b9578063810ec23b146101cd57806386d1a69f146101ec575f5ffd5b80630a17b06b146100f25780630fb5a6b4146101245780631916558714610160575f5ffd5b366100ee57005b5f5ffd5b3480156100fd575f5ffd5b5061011161010c3660046111a4565b61032a565b6040519081526020015b60405180910390f35b34801561012f575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff16610111565b34801561016b575f5ffd5b5061017f61017a3660046111e0565b61034d565b005b34801561018c575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000060140b60611d610111565b3480156101c4575f5ffd5b5061017f61036e565b3480156101d8575f5ffd5b506101116101e73660046111f9565b6103a8565b3480156101f7575f5ffd5b5061017f6103c4565b34801561020b575f5ffd5b505f5460405173ffffffffffffffffffffffffffffffffffffffff909116815260200161011b565b34801561023e575f5ffd5b50600154610111565b348015610252575f5ffd5b506101116102613660046111e0565b73ffffffffffffffffffffffffffffffffffffffff165f9081526002602052604090205490565b348015610293575f5ffd5b506101116102a23660046111e0565b61043f565b3480156102b2575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff16610111565b3480156102ee575f5ffd5b50610111610477565b348015610302575f5ffd5b5061017f6103113660046111e0565b6104cf565b348015610321575f5ffd5b50610111610534565b5f61034761033760015490565b6103419047611257565b83610551565b92915050565b610355610674565b61035e816106ab565b61036661076a565b50565b905090565b610376610794565b6040517f18478f3d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6103b2836107e6565b506103bd8383610938565b9392505050565b5f6103cd610534565b90508060015f8282546103e09190611257565b90915550506040518181527fda9d4e5f101b8b9b1c5b76d0c5a9f7923571acfc02376aa076b75a8c080c956b9060200160405180910390a16103666104395f5473ffffffffffffffffffffffffffffffffffffffff1690565b826109f7565b5f61034761044d83426103a8565b73ffffffffffffffffffffffffffffffffffffffff84165f90815260026020526040902054610a9c565b5f61036967ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000008116907f000000000000000000000000000000000000000000000000000000000000000016611257565b6104d7610794565b73ffffffffffffffffffffffffffffffffffffffff811661052b576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b61036681610aad565b5f61053e60015490565b6105474261032a565b610369919061126a565b5f7f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff168267ffffffffffffffff16101561059557505f610347565b5f6105b484738000000000000000000000000000000000000000610b21565b90505f610650827f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff166105fa9067ffffffffffffffff881661126a565b7f000000000000000000000000000000000000000000000000000000000000000060140b919067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016610b30565b905084821461066957610664858284610ca8565b61066b565b805b95945050505050565b61067c610d58565b6106a960017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b90610db1565b565b5f6106b58261043f565b73ffffffffffffffffffffffffffffffffffffffff83165f908152600260205260408120805492935083929091906106ee908490611257565b909155505060405181815273ffffffffffffffffffffffffffffffffffffffff8316907fc0e523490dd523c33b1878c9eb14ff46991e3f5b2cd33710918618f2a39cba1b9060200160405180910390a2610766826107605f5473ffffffffffffffffffffffffffffffffffffffff1690565b83610db8565b5050565b6106a95f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f006106a3565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146106a9576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610522565b60405173ffffffffffffffffffffffffffffffffffffffff8216602482018190525f9182918291604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f70a082310000000000000000000000000000000000000000000000000000000017905251610891919061127d565b5f60405180830381855afa9150503d805f81146108c9576040519150601f19603f3d011682016040523d82523d5f602084013e6108ce565b606091505b50915091508115806108e1575060208151105b15610930576040517fb7eb541300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602401610522565b509192915050565b73ffffffffffffffffffffffffffffffffffffffff82165f908152600260205260408120546103bd906040517f70a0823100000000000000000000000000000000000000000000000000000000815230600482015273ffffffffffffffffffffffffffffffffffffffff8616906370a0823190602401602060405180830381865afa1580156109c9573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906109ed9190611293565b6103419190611257565b80471015610a3a576040517fcf47918100000000000000000000000000000000000000000000000000000000815247600482015260248101829052604401610522565b610a53828260405180602001604052805f815250610e18565b15610a5c575050565b3d15610a6a57610766610e2d565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f808284038481111590810261066b565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f8282188284100282186103bd565b5f738000000000000000000000000000000000000000841115610b9c576040517f708ac1f0000000000000000000000000000000000000000000000000000000008152600481018590527380000000000000000000000000000000000000006024820152604401610522565b67ffffffffffffffff821115610bef576040517fba08f3e90000000000000000000000000000000000000000000000000000000081526004810183905267ffffffffffffffff6024820152604401610522565b818310610bfd575082610ca0565b5f610c0b8660140b60611d90565b9050805f03610c2e578284860281610c2557610c256112aa565b04915050610ca0565b6c01ffffffffffffffffffffffff86165f821215610c735780610c5a610c5384610e38565b8787610e65565b870281610c6957610c696112aa565b0492505050610ca0565b80610c89610c8084610e38565b87870387610e65565b8203870281610c9a57610c9a6112aa565b04925050505b949350505050565b5f5f5f610cb586866110b4565b91509150815f03610cd957838181610ccf57610ccf6112aa565b04925050506103bd565b818411610cf057610cf060038515026011186110ef565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c156106a9576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b610dc58383836001611100565b610e13576040517f5274afe700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602401610522565b505050565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b5f60506e1a9cef48e612f364f25e8d7a6bab655f8412610e585783610e5c565b835f035b02901c92915050565b5f5f8284860281610e7857610e786112aa565b0490506b8000000000000000000000008511610f9b578284610f84836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b0281610f9257610f926112aa565b049150506103bd565b5f5f611094835f035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c0100000000000000000000000003979650505050505050565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f81815273ffffffffffffffffffffffffffffffffffffffff8616600452602485905291602083604481808b5af1925060015f5114831661117c578383151615611170573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b803567ffffffffffffffff8116811461119f575f5ffd5b919050565b5f602082840312156111b4575f5ffd5b6103bd82611188565b803573ffffffffffffffffffffffffffffffffffffffff8116811461119f575f5ffd5b5f602082840312156111f0575f5ffd5b6103bd826111bd565b5f5f6040838503121561120a575f5ffd5b611213836111bd565b915061122160208401611188565b90509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156103475761034761122a565b818103818111156103475761034761122a565b5f82518060208501845e5f920191825250919050565b5f602082840312156112a3575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const curveVestingWalletCliffBytecode: `0x${string}` =
  '0x6101006040526040516119ea3803806119ea83398101604081905261002391610516565b6100366001600160401b03851682610129565b85858585838383826001600160a01b03811661006c57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100758161018a565b506001600160401b039182166080521660a05250610092816101d9565b60140b60c052505060a0516001600160401b039081169250831682101590506100eb57816100bf82610259565b6040516303be3ef560e41b81526001600160401b03928316600482015291166024820152604401610063565b816101066101016080516001600160401b031690565b610259565b6101109190610591565b6001600160401b031660e052506105d795505050505050565b5f6001600160401b0361013e838216856105b0565b1115610181576101576001600160401b038316846105b0565b60405163ba08f3e960e01b815260048101919091526001600160401b036024820152604401610063565b50805b92915050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f683635c9adc5dea000008213806101fa5750683635c9adc5de9fffff1982125b1561022a5760405163039994db60e11b815260048101839052683635c9adc5dea000006024820152604401610063565b815f0361023857505f919050565b61024c61024483610292565b6001806102bf565b606183901b179050919050565b5f6001600160401b0382111561028e57604080516306dfcc6560e41b8152600481019190915260248101839052604401610063565b5090565b5f60506e1a9cef48e612f364f25e8d7a6bab655f84126102b257836102b6565b835f035b02901c92915050565b5f5f82848602816102d2576102d26105c3565b0490506b80000000000000000000000085116103e05782846103c9836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b02816103d7576103d76105c3565b049150506104f4565b5f806104d98382035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c010000000000000000000000000393505050505b9392505050565b80516001600160401b0381168114610511575f5ffd5b919050565b5f5f5f5f5f60a0868803121561052a575f5ffd5b85516001600160a01b0381168114610540575f5ffd5b945061054e602087016104fb565b935061055c604087016104fb565b925060608601519150610571608087016104fb565b90509295509295909350565b634e487b7160e01b5f52601160045260245ffd5b6001600160401b0381811683821601908111156101845761018461057d565b808201808211156101845761018461057d565b634e487b7160e01b5f52601260045260245ffd5b60805160a05160c05160e0516113af61063b5f395f8181610179015261073d01525f81816101d60152610b9901525f818161013d015281816104550152610bc801525f81816102fc0152818161047901528181610af10152610b5a01526113af5ff3fe6080604052600436106100f2575f3560e01c80638da5cb5b11610087578063be9a655511610057578063be9a6555146102ee578063efbe1c1c1461032a578063f2fde38b1461033e578063fbccedae1461035d575f5ffd5b80638da5cb5b14610247578063961325211461027a5780639852595c1461028e578063a3f8eace146102cf575f5ffd5b80632a75d4cf116100c25780632a75d4cf146101c8578063715018a614610200578063810ec23b1461021457806386d1a69f14610233575f5ffd5b80630a17b06b146100fd5780630fb5a6b41461012f57806313d033c01461016b57806319165587146101a7575f5ffd5b366100f957005b5f5ffd5b348015610108575f5ffd5b5061011c61011736600461126f565b610371565b6040519081526020015b60405180910390f35b34801561013a575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff1661011c565b348015610176575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff1661011c565b3480156101b2575f5ffd5b506101c66101c13660046112ab565b610394565b005b3480156101d3575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000060140b60611d61011c565b34801561020b575f5ffd5b506101c66103a5565b34801561021f575f5ffd5b5061011c61022e3660046112c4565b6103af565b34801561023e575f5ffd5b506101c66103c1565b348015610252575f5ffd5b505f5460405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610126565b348015610285575f5ffd5b5060015461011c565b348015610299575f5ffd5b5061011c6102a83660046112ab565b73ffffffffffffffffffffffffffffffffffffffff165f9081526002602052604090205490565b3480156102da575f5ffd5b5061011c6102e93660046112ab565b61043c565b3480156102f9575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff1661011c565b348015610335575f5ffd5b5061011c610446565b348015610349575f5ffd5b506101c66103583660046112ab565b61049e565b348015610368575f5ffd5b5061011c610503565b5f61038e61037e60015490565b6103889047611322565b83610520565b92915050565b61039d8161052b565b50565b905090565b6103ad610544565b565b5f6103ba838361057e565b9392505050565b5f6103ca610503565b90508060015f8282546103dd9190611322565b90915550506040518181527fda9d4e5f101b8b9b1c5b76d0c5a9f7923571acfc02376aa076b75a8c080c956b9060200160405180910390a161039d6104365f5473ffffffffffffffffffffffffffffffffffffffff1690565b82610593565b5f61038e8261063c565b5f6103a067ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000008116907f000000000000000000000000000000000000000000000000000000000000000016611322565b6104a6610674565b73ffffffffffffffffffffffffffffffffffffffff81166104fa576040517f1e4fbdf70000000000000000000000000000000000000000000000000000000081525f60048201526024015b60405180910390fd5b61039d816106c6565b5f61050d60015490565b61051642610371565b6103a09190611335565b5f6103ba838361073a565b61053361078d565b61053c816107c2565b61039d61087d565b61054c610674565b6040517f18478f3d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f610588836108a7565b506103ba83836109f9565b804710156105d6576040517fcf479181000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016104f1565b6105ef828260405180602001604052805f815250610ab8565b156105f8575050565b3d1561060a57610606610acd565b5050565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61038e61064a83426103af565b73ffffffffffffffffffffffffffffffffffffffff84165f90815260026020526040902054610ad8565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146103ad576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104f1565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f7f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff168267ffffffffffffffff1610610785576107808383610aee565b6103ba565b505f92915050565b610795610c0e565b6103ad60017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b90610c67565b5f6107cc8261043c565b73ffffffffffffffffffffffffffffffffffffffff83165f90815260026020526040812080549293508392909190610805908490611322565b909155505060405181815273ffffffffffffffffffffffffffffffffffffffff8316907fc0e523490dd523c33b1878c9eb14ff46991e3f5b2cd33710918618f2a39cba1b9060200160405180910390a2610606826108775f5473ffffffffffffffffffffffffffffffffffffffff1690565b83610c6e565b6103ad5f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f006107bc565b60405173ffffffffffffffffffffffffffffffffffffffff8216602482018190525f9182918291604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f70a0823100000000000000000000000000000000000000000000000000000000179052516109529190611348565b5f60405180830381855afa9150503d805f811461098a576040519150601f19603f3d011682016040523d82523d5f602084013e61098f565b606091505b50915091508115806109a2575060208151105b156109f1576040517fb7eb541300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff851660048201526024016104f1565b509192915050565b73ffffffffffffffffffffffffffffffffffffffff82165f908152600260205260408120546103ba906040517f70a0823100000000000000000000000000000000000000000000000000000000815230600482015273ffffffffffffffffffffffffffffffffffffffff8616906370a0823190602401602060405180830381865afa158015610a8a573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610aae919061135e565b6103889190611322565b5f5f5f83516020850186885af1949350505050565b6040513d5f823e3d81fd5b5f80828403848111159081025b95945050505050565b5f7f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff168267ffffffffffffffff161015610b3257505f61038e565b5f610b5184738000000000000000000000000000000000000000610cce565b90505f610bed827f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff16610b979067ffffffffffffffff8816611335565b7f000000000000000000000000000000000000000000000000000000000000000060140b919067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016610cdd565b9050848214610c0657610c01858284610e53565b610ae5565b949350505050565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c156103ad576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b610c7b8383836001610f03565b610cc9576040517f5274afe700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024016104f1565b505050565b5f8282188284100282186103ba565b5f738000000000000000000000000000000000000000841115610d49576040517f708ac1f00000000000000000000000000000000000000000000000000000000081526004810185905273800000000000000000000000000000000000000060248201526044016104f1565b67ffffffffffffffff821115610d9c576040517fba08f3e90000000000000000000000000000000000000000000000000000000081526004810183905267ffffffffffffffff60248201526044016104f1565b818310610daa575082610c06565b5f610db88660140b60611d90565b9050805f03610ddb578284860281610dd257610dd2611375565b04915050610c06565b6c01ffffffffffffffffffffffff86165f821215610e205780610e07610e0084610f8b565b8787610fb8565b870281610e1657610e16611375565b0492505050610c06565b80610e36610e2d84610f8b565b87870387610fb8565b8203870281610e4757610e47611375565b04979650505050505050565b5f5f5f610e608686611207565b91509150815f03610e8457838181610e7a57610e7a611375565b04925050506103ba565b818411610e9b57610e9b6003851502601118611242565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f81815273ffffffffffffffffffffffffffffffffffffffff8616600452602485905291602083604481808b5af1925060015f51148316610f7f578383151615610f73573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b5f60506e1a9cef48e612f364f25e8d7a6bab655f8412610fab5783610faf565b835f035b02901c92915050565b5f5f8284860281610fcb57610fcb611375565b0490506b80000000000000000000000085116110ee5782846110d7836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b02816110e5576110e5611375565b049150506103ba565b5f5f6111e7835f035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c0100000000000000000000000003979650505050505050565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b803567ffffffffffffffff8116811461126a575f5ffd5b919050565b5f6020828403121561127f575f5ffd5b6103ba82611253565b803573ffffffffffffffffffffffffffffffffffffffff8116811461126a575f5ffd5b5f602082840312156112bb575f5ffd5b6103ba82611288565b5f5f604083850312156112d5575f5ffd5b6112de83611288565b91506112ec60208401611253565b90509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082018082111561038e5761038e6112f5565b8181038181111561038e5761038e6112f5565b5f82518060208501845e5f920191825250919050565b5f6020828403121561136e575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const curveVotesBytecode: `0x${string}` =
  '0x60e060405234801561000f575f5ffd5b5060405161252738038061252783398101604081905261002e91610658565b868686866001600160a01b03821661005957604051631ac80b1960e31b815260040160405180910390fd5b838360015f600261006a848261078a565b506100779050838261078a565b5061008691505f905083610193565b506001600160a01b038116156100c2576100c07f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a82610193565b505b505050505f6100e96100e28564ffffffffff16604061023c60201b60201c565b600161027d565b9050808364ffffffffff16108061010d57508364ffffffffff168364ffffffffff16115b1561014857604051636fe9c00760e11b815264ffffffffff808516600483015260248201839052851660448201526064015b60405180910390fd5b64ffffffffff80841660a052841660805261017f6101716101688461028f565b60140b60611d90565b61017a90610844565b61028f565b60140b60c0525061087e9650505050505050565b5f828152602081815260408083206001600160a01b038516845290915281205460ff16610233575f838152602081815260408083206001600160a01b03861684529091529020805460ff191660011790556101eb3390565b6001600160a01b0316826001600160a01b0316847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a4506001610236565b505f5b92915050565b5f815f0361024e5761024e601261030f565b8160018403816102605761026061086a565b046001016102755f851161032060201b60201c565b029392505050565b5f8282188284110282185b9392505050565b5f683635c9adc5dea000008213806102b05750683635c9adc5de9fffff1982125b156102e05760405163039994db60e11b815260048101839052683635c9adc5dea00000602482015260440161013f565b815f036102ee57505f919050565b6103026102fa83610325565b600180610352565b606183901b179050919050565b634e487b715f52806020526024601cfd5b151590565b5f60506e1a9cef48e612f364f25e8d7a6bab655f84126103455783610349565b835f035b02901c92915050565b5f5f82848602816103655761036561086a565b0490506b800000000000000000000000851161047357828461045c836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b028161046a5761046a61086a565b04915050610288565b5f8061056c8382035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c0100000000000000000000000003979650505050505050565b634e487b7160e01b5f52604160045260245ffd5b5f82601f8301126105af575f5ffd5b81516001600160401b038111156105c8576105c861058c565b604051601f8201601f19908116603f011681016001600160401b03811182821017156105f6576105f661058c565b60405281815283820160200185101561060d575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b80516001600160a01b038116811461063f575f5ffd5b919050565b805164ffffffffff8116811461063f575f5ffd5b5f5f5f5f5f5f5f60e0888a03121561066e575f5ffd5b87516001600160401b03811115610683575f5ffd5b61068f8a828b016105a0565b60208a015190985090506001600160401b038111156106ac575f5ffd5b6106b88a828b016105a0565b9650506106c760408901610629565b94506106d560608901610629565b93506106e360808901610644565b92506106f160a08901610644565b915060c0880151905092959891949750929550565b600181811c9082168061071a57607f821691505b60208210810361073857634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561078557805f5260205f20601f840160051c810160208510156107635750805b601f840160051c820191505b81811015610782575f815560010161076f565b50505b505050565b81516001600160401b038111156107a3576107a361058c565b6107b7816107b18454610706565b8461073e565b6020601f8211600181146107e9575f83156107d25750848201515b5f19600385901b1c1916600184901b178455610782565b5f84815260208120601f198516915b8281101561081857878501518255602094850194600190920191016107f8565b508482101561083557868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b5f600160ff1b820161086457634e487b7160e01b5f52601160045260245ffd5b505f0390565b634e487b7160e01b5f52601260045260245ffd5b60805160a05160c051611c406108e75f395f81816106270152610b4501525f818161044301528181610baf0152818161108201526110a701525f818161021f01528181610ab701528181610b1401528181610b6b01528181610ec60152610f2f0152611c405ff3fe608060405234801561000f575f5ffd5b50600436106101c6575f3560e01c80635c19a95c116100fe5780639ab24eb01161009e578063d547741f1161006e578063d547741f1461042b578063e25fe1751461043e578063eafc8d2014610465578063f94c0a111461048d575f5ffd5b80639ab24eb0146103fe578063a217fddf14610411578063a9059cbb14610207578063c3cda52014610418575f5ffd5b80638e539e8c116100d95780638e539e8c1461038157806391d148541461039457806391ddadf4146103d757806395d89b41146103f6575f5ffd5b80635c19a95c1461034857806370a082311461035b5780638418cd991461036e575f5ffd5b80632a75d4cf1161016957806336568abe1161014457806336568abe146102b35780633a46b1a8146102c65780634bf5d7e9146102d9578063587cde1e14610312575f5ffd5b80632a75d4cf146102875780632f2ff15d1461028f578063313ce567146102a4575f5ffd5b80630fb5a6b4116101a45780630fb5a6b41461021a57806318160ddd1461024f57806323b872dd14610257578063248a9ca314610265575f5ffd5b806301ffc9a7146101ca57806306fdde03146101f2578063095ea7b314610207575b5f5ffd5b6101dd6101d8366004611881565b6104b4565b60405190151581526020015b60405180910390f35b6101fa61054c565b6040516101e991906118c0565b6101dd61021536600461193b565b6105d8565b6102417f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020016101e9565b61024161060b565b6101dd610215366004611963565b61024161027336600461199d565b5f9081526020819052604090206001015490565b610241610621565b6102a261029d3660046119b4565b610651565b005b604051601281526020016101e9565b6102a26102c13660046119b4565b61067b565b6102416102d436600461193b565b6106d9565b60408051808201909152600e81527f6d6f64653d74696d657374616d7000000000000000000000000000000000000060208201526101fa565b6103236103203660046119de565b90565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101e9565b6102a26103563660046119de565b61072b565b6102416103693660046119de565b61077d565b61024161037c36600461193b565b610787565b61024161038f36600461199d565b610999565b6101dd6103a23660046119b4565b5f9182526020828152604080842073ffffffffffffffffffffffffffffffffffffffff93909316845291905290205460ff1690565b6103df6109a6565b60405165ffffffffffff90911681526020016101e9565b6101fa6109af565b61024161040c3660046119de565b6109bc565b6102415f81565b6102a26104263660046119f7565b6109df565b6102a26104393660046119b4565b610a11565b6102417f000000000000000000000000000000000000000000000000000000000000000081565b6104786104733660046119de565b610a35565b604080519283526020830191909152016101e9565b6102417f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a81565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f7965db0b00000000000000000000000000000000000000000000000000000000148061054657507f01ffc9a7000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000008316145b92915050565b6001805461055990611a52565b80601f016020809104026020016040519081016040528092919081815260200182805461058590611a52565b80156105d05780601f106105a7576101008083540402835291602001916105d0565b820191905f5260205f20905b8154815290600101906020018083116105b357829003601f168201915b505050505081565b5f6040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61061c6106176109a6565b610a93565b905090565b5f61061c7f000000000000000000000000000000000000000000000000000000000000000060140b60611d611aca565b5f8281526020819052604090206001015461066b81610be1565b6106758383610beb565b50505050565b73ffffffffffffffffffffffffffffffffffffffff811633146106ca576040517f6697b23200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6106d48282610ce4565b505050565b73ffffffffffffffffffffffffffffffffffffffff82165f908152600360205260408120819081906107139061070e86610d9d565b610df5565b91509150610722828286610ebc565b95945050505050565b73ffffffffffffffffffffffffffffffffffffffff8116331461077a576040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b50565b5f610546826109bc565b5f7f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a6107b281610be1565b73ffffffffffffffffffffffffffffffffffffffff84166107ff576040517fd64058c800000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f61080a86610a35565b915091505f61081a838342610ebc565b905085158061083f575061083c816dffffffffffffffffffffffffffff611b00565b86115b1561089d578561085d826dffffffffffffffffffffffffffff611b00565b6040517fc76e34d9000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044015b60405180910390fd5b6108a78682611b13565b94506108df6108b46109a6565b73ffffffffffffffffffffffffffffffffffffffff89165f9081526003602052604090209087610f08565b50506108ed83838888610f22565b604080518781526020810187905273ffffffffffffffffffffffffffffffffffffffff8916917ffa35a310d7113dddce1c275da946348e9aaebf9050b00b372033c4d84b0bd6eb910160405180910390a2604080518281526020810187905273ffffffffffffffffffffffffffffffffffffffff8916917fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a724910160405180910390a25050505092915050565b5f61054661061783610d9d565b5f61061c610ff3565b6002805461055990611a52565b5f5f5f6109c884610a35565b915091506109d7828242610ebc565b949350505050565b6040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f82815260208190526040902060010154610a2b81610be1565b6106758383610ce4565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526003602052604081208190610a6490610ffd565b79ffffffffffffffffffffffffffffffffffffffffffffffffffff169565ffffffffffff909116945092505050565b5f5f610aa68365ffffffffffff1661107f565b90505b65ffffffffffff8316610adc7f000000000000000000000000000000000000000000000000000000000000000083611b13565b1115610bdb575f818152600460205260408120610af99085610df5565b5090508015610b9c57610b8f8165ffffffffffff8616610b397f000000000000000000000000000000000000000000000000000000000000000086611b13565b610b439190611b00565b7f000000000000000000000000000000000000000000000000000000000000000060140b91907f00000000000000000000000000000000000000000000000000000000000000006110d5565b610b999084611b13565b92505b815f03610ba95750610bdb565b50610bd47f000000000000000000000000000000000000000000000000000000000000000082611b00565b9050610aa9565b50919050565b61077a813361124b565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff16610cdd575f8381526020818152604080832073ffffffffffffffffffffffffffffffffffffffff86168452909152902080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055610c7b3390565b73ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a4506001610546565b505f610546565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff1615610cdd575f8381526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8616808552925280832080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0016905551339286917ff6391f5c32d9c69d2a47ea670b442974b53935d1edc7fd64eb21e047a839171b9190a4506001610546565b5f428210610df15781610dae6109a6565b6040517fecd3f81e000000000000000000000000000000000000000000000000000000008152600481019290925265ffffffffffff166024820152604401610894565b5090565b5f5f5f610e00855490565b90505f815b82821015610eb2575f610e23610e1c600184611b00565b89906112d4565b90508665ffffffffffff16815f015165ffffffffffff161115610e5257610e4b600183611b00565b9350610e89565b6020810151815179ffffffffffffffffffffffffffffffffffffffffffffffffffff909116965065ffffffffffff16945090915081905b506002610e968484611b13565b610ea1906001611b13565b610eab9190611b53565b9050610e05565b5050509250929050565b5f610efe84610b437f0000000000000000000000000000000000000000000000000000000000000000610eee8761107f565b610ef89190611b13565b85611357565b90505b9392505050565b5f80610f15858585611368565b915091505b935093915050565b8315801590610f635750427f0000000000000000000000000000000000000000000000000000000000000000610f578561107f565b610f619190611b13565b115b15610faf575f60045f610f758661107f565b81526020019081526020015f209050610fab610f8f6109a6565b86610f9984611529565b610fa39190611b8b565b839190610f08565b5050505b5f60045f610fbc4261107f565b81526020019081526020015f209050610fea610fd66109a6565b83610fe084611529565b610fa39190611bbd565b50505050505050565b5f61061c42611576565b80545f908190819080820361101b575f5f5f93509350935050611078565b5f6110388661102b600185611b00565b5f91825260209091200190565b546001955065ffffffffffff811694506601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff169250611078915050565b9193909250565b5f7f00000000000000000000000000000000000000000000000000000000000000006110cb837f00000000000000000000000000000000000000000000000000000000000000006115c1565b6105469190611bef565b5f738000000000000000000000000000000000000000841115611141576040517f708ac1f0000000000000000000000000000000000000000000000000000000008152600481018590527380000000000000000000000000000000000000006024820152604401610894565b67ffffffffffffffff821115611194576040517fba08f3e90000000000000000000000000000000000000000000000000000000081526004810183905267ffffffffffffffff6024820152604401610894565b8183106111a25750826109d7565b5f6111b08660140b60611d90565b9050805f036111d35782848602816111ca576111ca611b26565b049150506109d7565b6c01ffffffffffffffffffffffff86165f82121561121857806111ff6111f8846115f4565b8787611621565b87028161120e5761120e611b26565b04925050506109d7565b8061122e611225846115f4565b87870387611621565b820387028161123f5761123f611b26565b04979650505050505050565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915290205460ff166112d0576040517fe2517d3f00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260248101839052604401610894565b5050565b604080518082019091525f8082526020820152825f018263ffffffff168154811061130157611301611c06565b5f9182526020918290206040805180820190915291015465ffffffffffff811682526601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff16918101919091529392505050565b5f8082840384811115908102610722565b82545f90819080156114b9575f6113848761102b600185611b00565b805490915065ffffffffffff808216916601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff169088168211156113f6576040517f2520601d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8765ffffffffffff168265ffffffffffff160361144557825465ffffffffffff16660100000000000079ffffffffffffffffffffffffffffffffffffffffffffffffffff8916021783556114ab565b6040805180820190915265ffffffffffff808a16825279ffffffffffffffffffffffffffffffffffffffffffffffffffff808a1660208085019182528d54600181018f555f8f815291909120945191519092166601000000000000029216919091179101555b9450859350610f1a92505050565b50506040805180820190915265ffffffffffff808516825279ffffffffffffffffffffffffffffffffffffffffffffffffffff80851660208085019182528854600181018a555f8a8152918220955192519093166601000000000000029190931617920191909155905081610f1a565b80545f90801561156e576115428361102b600184611b00565b546601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff16610f01565b5f9392505050565b5f65ffffffffffff821115610df1576040517f6dfcc6500000000000000000000000000000000000000000000000000000000081526030600482015260248101839052604401610894565b5f815f036115d3576115d36012611870565b8160018403816115e5576115e5611b26565b04600101831515029392505050565b5f60506e1a9cef48e612f364f25e8d7a6bab655f84126116145783611618565b835f035b02901c92915050565b5f5f828486028161163457611634611b26565b0490506b8000000000000000000000008511611757578284611740836d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b028161174e5761174e611b26565b04915050610f01565b5f5f611850835f035f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b5f919091031c6c0100000000000000000000000003979650505050505050565b634e487b715f52806020526024601cfd5b5f60208284031215611891575f5ffd5b81357fffffffff0000000000000000000000000000000000000000000000000000000081168114610f01575f5ffd5b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b803573ffffffffffffffffffffffffffffffffffffffff81168114611936575f5ffd5b919050565b5f5f6040838503121561194c575f5ffd5b61195583611913565b946020939093013593505050565b5f5f5f60608486031215611975575f5ffd5b61197e84611913565b925061198c60208501611913565b929592945050506040919091013590565b5f602082840312156119ad575f5ffd5b5035919050565b5f5f604083850312156119c5575f5ffd5b823591506119d560208401611913565b90509250929050565b5f602082840312156119ee575f5ffd5b610f0182611913565b5f5f5f5f5f5f60c08789031215611a0c575f5ffd5b611a1587611913565b95506020870135945060408701359350606087013560ff81168114611a38575f5ffd5b9598949750929560808101359460a0909101359350915050565b600181811c90821680611a6657607f821691505b602082108103610bdb577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f7f80000000000000000000000000000000000000000000000000000000000000008203611afa57611afa611a9d565b505f0390565b8181038181111561054657610546611a9d565b8082018082111561054657610546611a9d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82611b86577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b79ffffffffffffffffffffffffffffffffffffffffffffffffffff828116828216039081111561054657610546611a9d565b79ffffffffffffffffffffffffffffffffffffffffffffffffffff818116838216019081111561054657610546611a9d565b808202811582820484141761054657610546611a9d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffdfea164736f6c634300081e000a'

export const exchangeRateFeedBytecode: `0x${string}` =
  '0x6101a0604052348015610010575f5ffd5b506040516118d93803806118d983398101604081905261002f91610534565b80836012815f015160ff16111561006657805160405163331357e760e21b815260ff90911660048201526024015b60405180910390fd5b805160208201515f61007882826106b3565b505060ff16608052805161008d90600a61085c565b60a08190526100a490670de0b6b3a7640000610871565b60c052506060810151602460ff90911611156100e1578051604051632bc07b1760e01b81526001600160a01b03909116600482015260240161005d565b80516020820151604083015160608401805160ff1661016052610140919091526001600160e01b0319909116610120526001600160a01b03909116610100525161012c90600a61085c565b60e0526101376101b8565b505080516001600160a01b031661016f578051604051632bc07b1760e01b81526001600160a01b03909116600482015260240161005d565b81515f906001600160a01b031615801561018b57506020830151155b9050806101a857825160208401516101a39190610223565b6101aa565b5f5b610180525061089092505050565b610100515f906001600160a01b03166101d2575060e05190565b6101ec6101005161012051610140516102c960201b60201c565b9150505f8190036102205761010051604051632bc07b1760e01b81526001600160a01b03909116600482015260240161005d565b90565b5f8061023984633942720b60e11b8360026102fa565b90505f8061024686610337565b91509150821580610255575081155b1561027e57604051639375b55d60e01b81526001600160a01b038716600482015260240161005d565b84158061029157506001600160401b0385115b156102b25760405163d177bd5560e01b81526004810186905260240161005d565b6102bd868683610369565b93505050505b92915050565b5f806102d885858560016102fa565b9150816102e957505f9050806102f2565b60205f5f3e505f515b935093915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061032d5761032d87836103a8565b5050949350505050565b5f80808061034d8563313ce56760e01b836102c9565b9150915081801561035f575060ff8111155b9590945092505050565b5f6001600160401b03831115610384576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b6103b3600882610871565b5a10156103de57604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005d565b5050565b634e487b7160e01b5f52604160045260245ffd5b604080519081016001600160401b0381118282101715610418576104186103e2565b60405290565b604051601f8201601f191681016001600160401b0381118282101715610446576104466103e2565b604052919050565b805160ff8116811461045e575f5ffd5b919050565b80516001600160a01b038116811461045e575f5ffd5b5f60408284031215610489575f5ffd5b6104916103f6565b905061049c82610463565b815260209182015191810191909152919050565b5f608082840312156104c0575f5ffd5b604051608081016001600160401b03811182821017156104e2576104e26103e2565b6040529050806104f183610463565b815260208301516001600160e01b03198116811461050d575f5ffd5b6020820152604083810151908201526105286060840161044e565b60608201525092915050565b5f5f5f60e08486031215610546575f5ffd5b83516001600160401b0381111561055b575f5ffd5b84016040818703121561056c575f5ffd5b6105746103f6565b61057d8261044e565b815260208201516001600160401b03811115610597575f5ffd5b80830192505086601f8301126105ab575f5ffd5b81516001600160401b038111156105c4576105c46103e2565b6105d7601f8201601f191660200161041e565b8181528860208386010111156105eb575f5ffd5b8160208501602083015e5f60208383010152806020840152505080945050506106178560208601610479565b915061062685606086016104b0565b90509250925092565b600181811c9082168061064357607f821691505b60208210810361066157634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156106ae57805f5260205f20601f840160051c8101602085101561068c5750805b601f840160051c820191505b818110156106ab575f8155600101610698565b50505b505050565b81516001600160401b038111156106cc576106cc6103e2565b6106e0816106da845461062f565b84610667565b6020601f821160018114610712575f83156106fb5750848201515b5f19600385901b1c1916600184901b1784556106ab565b5f84815260208120601f198516915b828110156107415787850151825560209485019460019092019101610721565b508482101561075e57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b6001815b60018411156102f2578085048111156107a0576107a061076d565b60018416156107ae57908102905b60019390931c928002610785565b5f826107ca575060016102c3565b816107d657505f6102c3565b81600181146107ec57600281146107f657610812565b60019150506102c3565b60ff8411156108075761080761076d565b50506001821b6102c3565b5060208310610133831016604e8410600b8410161715610835575081810a6102c3565b6108415f198484610781565b805f19048211156108545761085461076d565b029392505050565b5f61086a60ff8416836107bc565b9392505050565b5f8261088b57634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e0516101005161012051610140516101605161018051610fb06109295f395f81816104180152818161050a015261053301525f61024001525f818161021a015261072101525f81816101d5015261070001525f81816101990152818161067c015281816106df015261078d01525f818161059f01526106b801525f61057e01525f50505f60a80152610fb05ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c80638205bf6a11610072578063c7f0b51211610058578063c7f0b51214610166578063d5025625146102d8578063feaf968c14610311575f5ffd5b80638205bf6a146101145780639a6fc8f51461011c575f5ffd5b8063313ce567146100a357806350d25bcd146100e157806354fd4d50146100f75780637284e416146100ff575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b6100e9610319565b6040519081526020016100d8565b6100e9600181565b61010761032c565b6040516100d89190610ded565b6100e96103b7565b61012f61012a366004610e40565b6103c9565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100d8565b61026a604080516080810182525f80825260208201819052918101829052606081019190915260405180608001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f00000000000000000000000000000000000000000000000000000000000000007bffffffffffffffffffffffffffffffffffffffffffffffffffffffff191681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000060ff16815250905090565b6040516100d89190815173ffffffffffffffffffffffffffffffffffffffff1681526020808301517fffffffff0000000000000000000000000000000000000000000000000000000016908201526040808301519082015260609182015160ff169181019190915260800190565b6102e0610400565b60408051825173ffffffffffffffffffffffffffffffffffffffff16815260209283015192810192909252016100d8565b61012f610441565b5f610322610441565b5091949350505050565b5f805461033890610e69565b80601f016020809104026020016040519081016040528092919081815260200182805461036490610e69565b80156103af5780601f10610386576101008083540402835291602001916103af565b820191905f5260205f20905b81548152906001019060200180831161039257829003601f168201915b505050505081565b5f6103c0610441565b50949350505050565b5f5f5f5f5f6040517fb7c0c50700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b604080518082019091525f808252602082015261043c7f00000000000000000000000000000000000000000000000000000000000000006104b5565b905090565b5f5f5f5f5f5f5f610450610504565b91509150815f1480610465575060bf82901c15155b156104a4576040517f56e65f28000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b429791965094508493508692509050565b604080518082019091525f808252602082015260405180604001604052806104da8490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f8080807f00000000000000000000000000000000000000000000000000000000000000001561055e576105597f00000000000000000000000000000000000000000000000000000000000000005f806105d1565b610569565b670de0b6b3a7640000425b915091506105c882610579610679565b6105c37f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000610ee7565b6107bd565b94909350915050565b5f8080806105de8761082c565b9150915081610631576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8816600482015260240161049b565b5f61063e888389896108bf565b955090505f81600681111561065557610655610efe565b14610667576106678882848a8a610987565b81606001519350505050935093915050565b5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff166106da57507f000000000000000000000000000000000000000000000000000000000000000090565b6107457f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000610bcb565b9150505f8190036107ba576040517f2bc07b1700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016600482015260240161049b565b90565b5f5f5f6107ca8686610bfc565b91509150815f036107e8576107df8482610f58565b92505050610825565b838210610815577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610820565b610820868686610c37565b925050505b9392505050565b5f61085a6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561089657508015155b156108a3576108a3610ce7565b60a08110801594506108b8576108b883610cf2565b5050915091565b60608301515f9081908015806108e75750855160808701511080156108e75750608086015115155b156108f95760025f925092505061097e565b4281111561090e5760035f925092505061097e565b60c087901c81420311156109295760045f925092505061097e565b610943866020015161093b8960a01c90565b60ff16610cfa565b9150815f036109595760055f925092505061097e565b848211158061096a57506001840382115b1561097c5760065f925092505061097e565b505b94509492505050565b84600285600681111561099c5761099c610efe565b036109eb576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161049b565b60038560068111156109ff576109ff610efe565b03610a5b5760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161049b565b6004856006811115610a6f57610a6f610efe565b03610aea5780846060015142610a859190610f90565b610a8e886104b5565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90931660048401526024830191909152604482015260640161049b565b6005856006811115610afe57610afe610efe565b03610b5a5760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161049b565b80610b6d856020015161093b8960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90921660048301526024820152604481018490526064810183905260840161049b565b5f5f610bda8585856001610d3f565b915081610beb57505f905080610bf4565b60205f5f3e505f515b935093915050565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b5f5f5f610c448686610bfc565b91509150815f03610c6857838181610c5e57610c5e610f2b565b0492505050610825565b818411610c7f57610c7f6003851502601118610d7c565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c151580610d0d5750604d82115b15610d1957505f610d39565b81600a0a83670de0b6b3a76400000281610d3557610d35610f2b565b0490505b92915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610d7257610d728783610d8d565b5050949350505050565b634e487b715f52806020526024601cfd5b610d98600882610f58565b5a1015610de9576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8316600482015260240161049b565b5050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215610e50575f5ffd5b813569ffffffffffffffffffff81168114610825575f5ffd5b600181811c90821680610e7d57607f821691505b602082108103610eb4577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082028115828204841417610d3957610d39610eba565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610f8b577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b81810381811115610d3957610d39610eba56fea164736f6c634300081e000a'

export const fallbackFeedBytecode: `0x${string}` =
  '0x610140604052348015610010575f5ffd5b5060405161179438038061179483398101604081905261002f91610367565b836012815f015160ff16111561006557805160405163331357e760e21b815260ff90911660048201526024015b60405180910390fd5b805160208201515f61007782826104fe565b505060ff16608052805161008c90600a6106a7565b60a08190526100a390670de0b6b3a76400006106bc565b60c05250825160208401516100b891906100e1565b825160208401516100c991906100e1565b6101005260e05261ffff1661012052506106db915050565b5f806100f784633942720b60e11b836002610187565b90505f80610104866101c4565b91509150821580610113575081155b1561013c57604051639375b55d60e01b81526001600160a01b038716600482015260240161005c565b84158061014f57506001600160401b0385115b156101705760405163d177bd5560e01b81526004810186905260240161005c565b61017b8686836101f6565b93505050505b92915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806101ba576101ba8783610235565b5050949350505050565b5f8080806101da8563313ce56760e01b8361026f565b915091508180156101ec575060ff8111155b9590945092505050565b5f6001600160401b03831115610211576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b6102406008826106bc565b5a101561026b57604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005c565b5050565b5f8061027e8585856001610187565b91508161028f57505f905080610298565b60205f5f3e505f515b935093915050565b634e487b7160e01b5f52604160045260245ffd5b604080519081016001600160401b03811182821017156102d6576102d66102a0565b60405290565b604051601f8201601f191681016001600160401b0381118282101715610304576103046102a0565b604052919050565b5f6040828403121561031c575f5ffd5b6103246102b4565b82519091506001600160a01b038116811461033d575f5ffd5b808252506020820151602082015292915050565b805161ffff81168114610362575f5ffd5b919050565b5f5f5f5f60c0858703121561037a575f5ffd5b84516001600160401b0381111561038f575f5ffd5b8501604081880312156103a0575f5ffd5b6103a86102b4565b815160ff811681146103b8575f5ffd5b815260208201516001600160401b038111156103d2575f5ffd5b80830192505087601f8301126103e6575f5ffd5b81516001600160401b038111156103ff576103ff6102a0565b610412601f8201601f19166020016102dc565b818152896020838601011115610426575f5ffd5b8160208501602083015e5f6020838301015280602084015250508095505050610452866020870161030c565b9250610461866060870161030c565b915061046f60a08601610351565b905092959194509250565b600181811c9082168061048e57607f821691505b6020821081036104ac57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156104f957805f5260205f20601f840160051c810160208510156104d75750805b601f840160051c820191505b818110156104f6575f81556001016104e3565b50505b505050565b81516001600160401b03811115610517576105176102a0565b61052b81610525845461047a565b846104b2565b6020601f82116001811461055d575f83156105465750848201515b5f19600385901b1c1916600184901b1784556104f6565b5f84815260208120601f198516915b8281101561058c578785015182556020948501946001909201910161056c565b50848210156105a957868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b6001815b6001841115610298578085048111156105eb576105eb6105b8565b60018416156105f957908102905b60019390931c9280026105d0565b5f8261061557506001610181565b8161062157505f610181565b816001811461063757600281146106415761065d565b6001915050610181565b60ff841115610652576106526105b8565b50506001821b610181565b5060208310610133831016604e8410600b8410161715610680575081810a610181565b61068c5f1984846105cc565b805f190482111561069f5761069f6105b8565b029392505050565b5f6106b560ff841683610607565b9392505050565b5f826106d657634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e051610100516101205161103e6107565f395f81816103a101528181610530015281816106eb015261076701525f81816102240152818161037b015281816104fb015261068e01525f81816101f50152818161035201526104b301525f61056301525f50505f60a8015261103e5ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c80637284e416116100725780639a6fc8f5116100585780639a6fc8f514610132578063d50256251461017c578063feaf968c146101d3575f5ffd5b80637284e416146101155780638205bf6a1461012a575f5ffd5b8063313ce567146100a357806350d25bcd146100e157806354fd4d50146100f757806360bd7a9d146100ff575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b6100e96101db565b6040519081526020016100d8565b6100e9600181565b6101076101ee565b6040516100d8929190610e91565b61011d610252565b6040516100d89190610eac565b6100e96102dd565b610145610140366004610eff565b6102ef565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100d8565b610184610326565b60408051845173ffffffffffffffffffffffffffffffffffffffff908116825260209586015186830152845116918101919091529290910151606083015261ffff16608082015260a0016100d8565b6101456103cb565b5f6101e46103cb565b5091949350505050565b5f5f6102197f000000000000000000000000000000000000000000000000000000000000000061043f565b5090925061024890507f000000000000000000000000000000000000000000000000000000000000000061043f565b5092939092509050565b5f805461025e90610f28565b80601f016020809104026020016040519081016040528092919081815260200182805461028a90610f28565b80156102d55780601f106102ac576101008083540402835291602001916102d5565b820191905f5260205f20905b8154815290600101906020018083116102b857829003601f168201915b505050505081565b5f6102e66103cb565b50949350505050565b5f5f5f5f5f6040517fb7c0c50700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b604080518082019091525f8082526020820152604080518082019091525f80825260208201525f6103767f000000000000000000000000000000000000000000000000000000000000000061045a565b61039f7f000000000000000000000000000000000000000000000000000000000000000061045a565b7f0000000000000000000000000000000000000000000000000000000000000000925092509250909192565b5f5f5f5f5f5f5f6103da6104a9565b91509150815f14806103ef575060bf82901c15155b1561042e576040517f56e65f28000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b429791965094508493508692509050565b5f5f5f61044d845f5f610592565b9250925092509193909250565b604080518082019091525f8082526020820152604051806040016040528061047f8490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f5f5f5f5f6104d77f000000000000000000000000000000000000000000000000000000000000000061043f565b919450925090505f8360068111156104f1576104f1610e2b565b1461052b576105217f00000000000000000000000000000000000000000000000000000000000000005f806105df565b909250905061055e565b61ffff7f0000000000000000000000000000000000000000000000000000000000000000161561055e5761055e82610687565b6105887f000000000000000000000000000000000000000000000000000000000000000083610fd3565b9590945092505050565b5f808080806105a08861079a565b91509150816105ba5760015f5f94509450945050506105d6565b6105c68882898961080b565b6060909201519095509093509150505b93509350939050565b5f8080806105ec876108d3565b915091508161063f576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff88166004820152602401610425565b5f61064c8883898961080b565b955090505f81600681111561066357610663610e2b565b14610675576106758882848a8a610966565b81606001519350505050935093915050565b5f5f6106b27f000000000000000000000000000000000000000000000000000000000000000061043f565b5090925090505f8260068111156106cb576106cb610e2b565b146106d557505050565b5f61071b6106e38584610baa565b61071361ffff7f00000000000000000000000000000000000000000000000000000000000000001661271061100b565b612710610bbe565b9050806107288584610c2d565b1115610794576040517f2860e199000000000000000000000000000000000000000000000000000000008152600481018590526024810183905261ffff7f0000000000000000000000000000000000000000000000000000000000000000166044820152606401610425565b50505050565b5f6107c86040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6107f5837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005610c3c565b915081156108065761080681610c79565b915091565b60608301515f9081908015806108335750855160808701511080156108335750608086015115155b156108455760025f92509250506108ca565b4281111561085a5760035f92509250506108ca565b60c087901c81420311156108755760045f92509250506108ca565b61088f86602001516108878960a01c90565b60ff16610c81565b9150815f036108a55760055f92509250506108ca565b84821115806108b657506001840382115b156108c85760065f92509250506108ca565b505b94509492505050565b5f6109016040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561093d57508015155b1561094a5761094a610cc4565b60a081108015945061095f5761095f83610c79565b5050915091565b84600285600681111561097b5761097b610e2b565b036109ca576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff82166004820152602401610425565b60038560068111156109de576109de610e2b565b03610a3a5760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024810191909152604401610425565b6004856006811115610a4e57610a4e610e2b565b03610ac95780846060015142610a64919061101e565b610a6d8861045a565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909316600484015260248301919091526044820152606401610425565b6005856006811115610add57610add610e2b565b03610b395760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024810191909152604401610425565b80610b4c85602001516108878960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909216600483015260248201526044810184905260648101839052608401610425565b5f8282188284100282185b90505b92915050565b5f5f5f610bcb8686610ccf565b91509150815f03610be957610be08482610fd3565b92505050610c26565b838210610c16577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610c21565b610c21868686610d0a565b925050505b9392505050565b5f828218828411028218610bb5565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610c6f57610c6f8783610dba565b5050949350505050565b60a05f823e50565b5f60bf83901c151580610c945750604d82115b15610ca057505f610bb8565b81600a0a83670de0b6b3a76400000281610cbc57610cbc610f79565b049392505050565b6040513d5f823e3d81fd5b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b5f5f5f610d178686610ccf565b91509150815f03610d3b57838181610d3157610d31610f79565b0492505050610c26565b818411610d5257610d526003851502601118610e1a565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b610dc5600882610fd3565b5a1015610e16576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610425565b5050565b634e487b715f52806020526024601cfd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b60078110610e8d577f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b9052565b60408101610e9f8285610e58565b610c266020830184610e58565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215610f0f575f5ffd5b813569ffffffffffffffffffff81168114610c26575f5ffd5b600181811c90821680610f3c57607f821691505b602082108103610f73577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f82611006577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b80820180821115610bb857610bb8610fa6565b81810381811115610bb857610bb8610fa656fea164736f6c634300081e000a'

export const faucetBytecode: `0x${string}` =
  '0x60a06040526040516124c03803806124c083398101604081905261002291610626565b846001600160a01b03811661005157604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61005a816100a4565b50610064866100c0565b6001600160a01b0316608052341561007e5761007e6100e6565b61008784610121565b61009283838361016a565b4260901b600555505050505050610768565b600180546001600160a01b03191690556100bd81610207565b50565b5f6001600160a01b038216156100de576100d982610256565b6100e0565b815b92915050565b6080516001600160a01b03161561011f57608051604051630b1f619d60e11b81526001600160a01b039091166004820152602401610048565b565b600380546001600160a01b0319166001600160a01b0383169081179091556040517f99d737e0adf2c449d71890b86772885ec7959b152ddb265f76325b6e68e105d3905f90a250565b825f0361018a5760405163d5e9184760e01b815260040160405180910390fd5b61019382610329565b61019c81610329565b6101a7600683610355565b6004546101b79060059083610535565b6004819055600283905560408051848152602081018490529081018290527f37f41a2dfe088c9927cc0e48d393da87d2c5a9648deb02b981b7e0467bcf10689060600160405180910390a1505050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180516001600160e01b03166370a0823160e01b179052516102a89190610684565b5f60405180830381855afa9150503d805f81146102e0576040519150601f19603f3d011682016040523d82523d5f602084013e6102e5565b606091505b50915091508115806102f8575060208151105b156103215760405163b7eb541360e01b81526001600160a01b0385166004820152602401610048565b509192915050565b6103338160e01c90565b5f036100bd57604051631b22b86560e31b815260048101829052602401610048565b5f806001600160701b0383166103748460701c6001600160701b031690565b90925090506001600160601b038211156103b1576040516336c6cb9b60e21b8152600481018390526001600160601b036024820152604401610048565b6001600160601b038111156103e957604051637ccdb84160e01b8152600481018290526001600160601b036024820152604401610048565b83545f90610423906c0100000000000000000000000081046001600160601b031690600160c01b900463ffffffff164290910260201b0490565b8554600160e01b900463ffffffff165f90815260028701602052604090205461044c91906106ae565b9050828261045a8660e01c90565b8754600160601b600160e01b031916600160c01b63ffffffff9290921691909102600160601b600160c01b031916176c010000000000000000000000006001600160601b0392831602176001600160601b03191691161785556104cc826104c18660e01c90565b4290910260201b0490565b6104d690826106d5565b855460028701905f908890601c906104fa90600160e01b900463ffffffff166106fb565b91906101000a81548163ffffffff021916908363ffffffff160217905563ffffffff1681526020019081526020015f20819055505050505050565b82546001600160701b0383811660e085901c607084811c63ffffffff169087901c8416609086901c6001600160401b031642030201818104939094169283039281028410928302828110920391909102920602610598836001600160701b031690565b82106105a9574260901b8555610604565b610604856105c0846001600160701b03871661071f565b83156105fb576105d08760e01c90565b6105da8760e01c90565b6105e49086610732565b6105ee9190610749565b60701b174260901b179055565b4260901b179055565b5050505050565b80516001600160a01b0381168114610621575f5ffd5b919050565b5f5f5f5f5f5f60c0878903121561063b575f5ffd5b6106448761060b565b95506106526020880161060b565b94506106606040880161060b565b6060880151608089015160a090990151979a96995090979096909590945092505050565b5f82518060208501845e5f920191825250919050565b634e487b7160e01b5f52601160045260245ffd5b8082018281125f8312801582168215821617156106cd576106cd61069a565b505092915050565b8181035f8312801583831316838312821617156106f4576106f461069a565b5092915050565b5f63ffffffff821663ffffffff81036107165761071661069a565b60010192915050565b818103818111156100e0576100e061069a565b80820281158282048414176100e0576100e061069a565b5f8261076357634e487b7160e01b5f52601260045260245ffd5b500490565b608051611d2461079c5f395f81816101770152818161041b0152818161047d015281816105a901526106d60152611d245ff3fe60806040526004361061010c575f3560e01c80638da5cb5b116100a1578063c799521911610071578063dd8c7d2b11610057578063dd8c7d2b1461039c578063e30c3978146103bb578063f2fde38b146103e5575f5ffd5b8063c7995219146102e1578063d9caed121461037d575f5ffd5b80638da5cb5b146102505780639d5710d1146102795780639dad61391461028e578063b3ab15fb146102c2575f5ffd5b806367a5cd06116100dc57806367a5cd06146101ea5780636e045f9714610209578063715018a61461022857806379ba50971461023c575f5ffd5b806319e186591461011f57806335a1529b1461015157806338d52e0f14610166578063570ca735146101be575f5ffd5b3661011b57610119610404565b005b5f5ffd5b34801561012a575f5ffd5b5061013e610139366004611b2e565b6104b1565b6040519081526020015b60405180910390f35b34801561015c575f5ffd5b5061013e60025481565b348015610171575f5ffd5b506101997f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff9091168152602001610148565b3480156101c9575f5ffd5b506003546101999073ffffffffffffffffffffffffffffffffffffffff1681565b3480156101f5575f5ffd5b50610119610204366004611b2e565b6104f0565b348015610214575f5ffd5b5061013e610223366004611b2e565b610707565b348015610233575f5ffd5b50610119610744565b348015610247575f5ffd5b5061011961077e565b34801561025b575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff16610199565b348015610284575f5ffd5b5061013e60045481565b348015610299575f5ffd5b506102ad6102a8366004611b2e565b6107f5565b60408051928352602083019190915201610148565b3480156102cd575f5ffd5b506101196102dc366004611b2e565b6108af565b3480156102ec575f5ffd5b50600554610342906dffffffffffffffffffffffffffff8116906e010000000000000000000000000000810463ffffffff16907201000000000000000000000000000000000000900467ffffffffffffffff1683565b604080516dffffffffffffffffffffffffffff909416845263ffffffff909216602084015267ffffffffffffffff1690820152606001610148565b348015610388575f5ffd5b50610119610397366004611b47565b6108c0565b3480156103a7575f5ffd5b506101196103b6366004611b81565b6109d6565b3480156103c6575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff16610199565b3480156103f0575f5ffd5b506101196103ff366004611b2e565b6109ee565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016156104af576040517f163ec33a00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660048201526024015b60405180910390fd5b565b5f6104ea6104d6600673ffffffffffffffffffffffffffffffffffffffff8516610a9d565b6004546104e590600590610ab2565b610b19565b92915050565b60035473ffffffffffffffffffffffffffffffffffffffff161580159061052f575060035473ffffffffffffffffffffffffffffffffffffffff163314155b15610588576003546040517f25b4d91900000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff90911660248201526044016104a6565b6002545f9081906105cf73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001630610b2b565b9150915081811015610617576040517fedd3f6ce00000000000000000000000000000000000000000000000000000000815260048101829052602481018390526044016104a6565b5f61063b600673ffffffffffffffffffffffffffffffffffffffff86166001610bfb565b509050805f0361065a5761065a60015f61065487610707565b5f610c49565b60045461066b906005906001610cdf565b508373ffffffffffffffffffffffffffffffffffffffff167f0daf449977d5acafa35195e10b3eb92f97839892a6653afaba222379b58d8a9b846040516106b491815260200190565b60405180910390a261070173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168585620186a0610db0565b50505050565b5f6104ea61072e600673ffffffffffffffffffffffffffffffffffffffff85166001610eda565b60045461073f906005906001610fea565b611119565b61074c611128565b6040517f660b16f500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600154339073ffffffffffffffffffffffffffffffffffffffff1681146107e9576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024016104a6565b6107f28161117a565b50565b5f5f6108856006546bffffffffffffffffffffffff811679ffffffffffffffffffffffff00000000000000000000000000006c01000000000000000000000000830460701b16177fffffffff00000000000000000000000000000000000000000000000000000000780100000000000000000000000000000000000000000000000090920460e01b919091161790565b6108a6600673ffffffffffffffffffffffffffffffffffffffff86166111ab565b91509150915091565b6108b7611128565b6107f2816111bf565b6108c8611128565b5f6108d28461122d565b90505f6108f573ffffffffffffffffffffffffffffffffffffffff831630610b2b565b90505f198303610903578092505b80831115610947576040517f5747cb3100000000000000000000000000000000000000000000000000000000815260048101849052602481018290526044016104a6565b8373ffffffffffffffffffffffffffffffffffffffff168573ffffffffffffffffffffffffffffffffffffffff167fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb856040516109a691815260200190565b60405180910390a36109cf73ffffffffffffffffffffffffffffffffffffffff8316858561125c565b5050505050565b6109de611128565b6109e9838383611268565b505050565b6109f6611128565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610a585f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b5f610aa8838361131e565b5090949350505050565b81545f906dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602610aa8565b5f8282188284100282185b9392505050565b5f73ffffffffffffffffffffffffffffffffffffffff831615610bde57826040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff848116600483015291909116906370a0823190602401602060405180830381865afa158015610bb5573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610bd99190611baa565b610b24565b5073ffffffffffffffffffffffffffffffffffffffff1631919050565b5f5f5f5f5f610c0a888861131e565b925092509250610c1a8684610b19565b5f97885260019098016020908152604090972088881b9290920190961b90951790945550929391849003925050565b5f198214610c94576040517f0d9bb06e0000000000000000000000000000000000000000000000000000000081526004810185905260248101849052604481018390526064016104a6565b83818411610ca25781610ca4565b835b6040517f06574ffe000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104a6565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff1642030201818104939094169283039281028410928302828110928190039290920293919291060282851115610d8e57610d8e8584610d598a8a8a610fea565b610d738a60701c6dffffffffffffffffffffffffffff1690565b15610654576dffffffffffffffffffffffffffff8a16610c49565b610da3878684018360701b174260901b179055565b5050919091039392505050565b73ffffffffffffffffffffffffffffffffffffffff83161580610de8575073ffffffffffffffffffffffffffffffffffffffff831630145b15610e37576040517f99d2599c00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024016104a6565b73ffffffffffffffffffffffffffffffffffffffff841615610e7957610e7473ffffffffffffffffffffffffffffffffffffffff85168484611432565b610701565b5f5f5f5f5f868887f19050806109cf576040517f830800fa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602481018490526044016104a6565b5f5f5f610ee7868661131e565b5091509150818411610efd575f92505050610b24565b85546bffffffffffffffffffffffff16841180610f37575085546c0100000000000000000000000090046bffffffffffffffffffffffff16155b15610f47575f1992505050610b24565b85545f90602090610f679087906bffffffffffffffffffffffff16611bee565b610f72911b83611bee565b87549091504290610fd590610fa9907801000000000000000000000000000000000000000000000000900463ffffffff1684611c01565b89546c01000000000000000000000000900460201b6fffffffffffffffffffffffff000000001661148d565b610fdf9190611bee565b979650505050505050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff1642030201818104939094169283039281028410928302828110928190039290920293919291060282851161105e575f9350505050610b24565b6dffffffffffffffffffffffffffff861685118061109357506110918660701c6dffffffffffffffffffffffffffff1690565b155b156110a4575f199350505050610b24565b5f6dffffffffffffffffffffffffffff87166110c08785611c18565b6110ca9190611bee565b905061110d826110da8960e01c90565b6110e49084611c01565b6110ee9190611bee565b6111088960701c6dffffffffffffffffffffffffffff1690565b61148d565b98975050505050505050565b5f828218828411028218610b24565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146104af576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104a6565b600180547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556107f2816114c0565b5f6111b6838361131e565b50949350505050565b600380547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff83169081179091556040517f99d737e0adf2c449d71890b86772885ec7959b152ddb265f76325b6e68e105d3905f90a250565b5f73ffffffffffffffffffffffffffffffffffffffff8216156112585761125382611534565b6104ea565b5090565b6109e98383835a610db0565b825f036112a1576040517fd5e9184700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6112aa82611686565b6112b381611686565b6112be6006836116cb565b6004546112ce906005908361199c565b6004819055600283905560408051848152602081018490529081018290527f37f41a2dfe088c9927cc0e48d393da87d2c5a9648deb02b981b7e0467bcf10689060600160405180910390a1505050565b81545f90819063ffffffff7c010000000000000000000000000000000000000000000000000000000082048116916bffffffffffffffffffffffff808216926c0100000000000000000000000083049091169178010000000000000000000000000000000000000000000000009004168442830260201b8290045f89815260018b01602090815260409091205491925081901c82900363ffffffff821687148015906113c957508115155b156113ee575f87815260028c0160205260408082205463ffffffff8516835291205403015b60018112156114065750939650945061142b92505050565b828101975063ffffffff810160201c868110156114235780870399505b505050505050505b9250925092565b61143f8383836001611a6d565b6109e9576040517f5274afe700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024016104a6565b5f815f0361149f5761149f6012611af5565b8160018403816114b1576114b1611c2b565b04600101831515029392505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b60405173ffffffffffffffffffffffffffffffffffffffff8216602482018190525f9182918291604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f70a0823100000000000000000000000000000000000000000000000000000000179052516115df9190611c58565b5f60405180830381855afa9150503d805f8114611617576040519150601f19603f3d011682016040523d82523d5f602084013e61161c565b606091505b509150915081158061162f575060208151105b1561167e576040517fb7eb541300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff851660048201526024016104a6565b509192915050565b6116908160e01c90565b5f036107f2576040517fd915c328000000000000000000000000000000000000000000000000000000008152600481018290526024016104a6565b5f806dffffffffffffffffffffffffffff83166116f88460701c6dffffffffffffffffffffffffffff1690565b90925090506bffffffffffffffffffffffff821115611758576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018390526bffffffffffffffffffffffff60248201526044016104a6565b6bffffffffffffffffffffffff8111156117b3576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018290526bffffffffffffffffffffffff60248201526044016104a6565b83545f907801000000000000000000000000000000000000000000000000810463ffffffff16426c010000000000000000000000009092046bffffffffffffffffffffffff169190910260201b0485547c0100000000000000000000000000000000000000000000000000000000900463ffffffff165f9081526002870160205260409020546118439190611c6e565b905082826118518660e01c90565b87547fffffffff00000000000000000000000000000000ffffffffffffffffffffffff16780100000000000000000000000000000000000000000000000063ffffffff92909216919091027fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff16176c010000000000000000000000006bffffffffffffffffffffffff92831602177fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016911617855561191a8260e086901c4290910260201b0490565b6119249082611c95565b855460028701905f908890601c90611961907c0100000000000000000000000000000000000000000000000000000000900463ffffffff16611cbb565b91906101000a81548163ffffffff021916908363ffffffff160217905563ffffffff1681526020019081526020015f20819055505050505050565b82546dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049484169485039482028110948502838110930392909202939106029083168210611a0b574260901b85556109cf565b6109cf85611a29846dffffffffffffffffffffffffffff8716611bee565b8315611a6457611a398760e01c90565b611a438760e01c90565b611a4d9086611c01565b611a579190611cdf565b60701b174260901b179055565b4260901b179055565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f81815273ffffffffffffffffffffffffffffffffffffffff8616600452602485905291602083604481808b5af1925060015f51148316611ae9578383151615611add573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b634e487b715f52806020526024601cfd5b803573ffffffffffffffffffffffffffffffffffffffff81168114611b29575f5ffd5b919050565b5f60208284031215611b3e575f5ffd5b610b2482611b06565b5f5f5f60608486031215611b59575f5ffd5b611b6284611b06565b9250611b7060208501611b06565b929592945050506040919091013590565b5f5f5f60608486031215611b93575f5ffd5b505081359360208301359350604090920135919050565b5f60208284031215611bba575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156104ea576104ea611bc1565b80820281158282048414176104ea576104ea611bc1565b808201808211156104ea576104ea611bc1565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82518060208501845e5f920191825250919050565b8082018281125f831280158216821582161715611c8d57611c8d611bc1565b505092915050565b8181035f831280158383131683831282161715611cb457611cb4611bc1565b5092915050565b5f63ffffffff821663ffffffff8103611cd657611cd6611bc1565b60010192915050565b5f82611d12577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const feedMirrorBytecode: `0x${string}` =
  '0x6102606040527f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f610140527f4121bb362a0bddc11e36409b5e09de25f98d647147aee85bb4f23632fd8b03906101605234801561005a575f5ffd5b506040516134da3803806134da833981016040819052610079916109bd565b81838273888888888888888888888888888888888888888881806001600160a01b0381166100c157604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100ca816104f1565b506001600160a01b03821661010b576040516326ced1c960e21b81526020600482015260066024820152653134b63632b960d11b60448201526064016100b8565b506001600160a01b03166080527388888888888888888888888888888888888888883b5f0361014f5760405163b733966960e01b81524660048201526024016100b8565b50612710815f015161ffff16118061017a57506020810151815161ffff161563ffffffff9091161514155b156101b1578051602082015160405163a5b4de4160e01b815261ffff909216600483015263ffffffff1660248201526044016100b8565b805161ffff90811660a05260209091015163ffffffff1660c05281515f91161515806101e65750602082015163ffffffff1615155b806101fa5750604082015163ffffffff1615155b90508080156102115750604082015163ffffffff16155b15610250576040516326ced1c960e21b815260206004820152600e60248201526d1dd85d18da0b9a5b9d195c9d985b60921b60448201526064016100b8565b8061025b575f61026a565b815161026a9061ffff1661050d565b60e05250602081015163ffffffff9081166101005260409091015116610120528451515f036102dc576040516326ced1c960e21b815260206004820152601460248201527f6f726967696e2e726f7574652e636861696e496400000000000000000000000060448201526064016100b8565b60208501516001600160a01b0316610325576040516326ced1c960e21b815260206004820152600b60248201526a1bdc9a59da5b8b9999595960aa1b60448201526064016100b8565b60408501516001600160a01b0316610374576040516326ced1c960e21b815260206004820152601160248201527037b934b3b4b71730b3b3b932b3b0ba37b960791b60448201526064016100b8565b846060015161ffff165f036103bd576040516326ced1c960e21b815260206004820152600e60248201526d1bdc9a59da5b8b9c1a185cd9525960921b60448201526064016100b8565b60a08501516001600160a01b031661040a576040516326ced1c960e21b815260206004820152600f60248201526e37b934b3b4b7173932b837b93a32b960891b60448201526064016100b8565b61041384610617565b60e0511561042657845161042690610617565b8451516101805260208501516001600160a01b039081166101a052604086015160048054606089015161ffff16600160c81b0261ffff60c81b19938516650100000000000293909316600160281b600160d81b031990911617919091179055608086015160ff166101c05260a0860151166101e0528351610200526104ae84620186a061065c565b6001600160401b03166102205260e051156104d75784516104d290620186a061065c565b6104d9565b5f5b6001600160401b03166102405250610b0d9350505050565b600180546001600160a01b031916905561050a816107d1565b50565b5f8160010361053d57507ff02d6ea5c22a71cffe930a4523fcb4f129be6c804db50e4202fb4e0b07ccb514919050565b81600a0361056c57507f04463f7c1651e6b9774d7f85c85bb94654e3c46ca79b0c16fb16d4183307b687919050565b8160640361059b57507fb49937fb8970e19fd46d48f7e3fb00d659deac0347f79cd7cb542f0fc1503c70919050565b816103e8036105cb57507fe20b31294d84c3661ddc8f423abb9c70310d0cf172aa2714ead78029b325e3f4919050565b81612710036105fb57507fd214e1d84db704ed42d37f538ea9bf71e44ba28bc1cc088b2f5deca654677a56919050565b604051630136139f60e71b8152600481018390526024016100b8565b805161063d81148061062b57508062512577145b80610637575080617a6a145b156106585760405163fb4d680b60e01b8152600481018290526024016100b8565b5050565b81515f90810361069f576040516326ced1c960e21b815260206004820152600d60248201526c1c9bdd5d194b98da185a5b9259609a1b60448201526064016100b8565b826020015163ffffffff165f036106ec576040516326ced1c960e21b815260206004820152601060248201526f726f7574652e6761735265736572766560801b60448201526064016100b8565b5f8263ffffffff16620186a0856020015163ffffffff1661070d9190610ab1565b6107179190610ab1565b90506203d0908363ffffffff16111561075657603f61073f6203d09063ffffffff8616610ac4565b6107499190610ad7565b6107539082610ab1565b90505b83604001516001600160401b03165f0361077d57610775816002610af6565b9150506107cb565b8084604001516001600160401b031610156107c357604080850151905163258d51f760e21b81526001600160401b039091166004820152602481018290526044016100b8565b505060408201515b92915050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b604051606081016001600160401b038111828210171561084e57634e487b7160e01b5f52604160045260245ffd5b60405290565b60405160c081016001600160401b038111828210171561084e57634e487b7160e01b5f52604160045260245ffd5b805163ffffffff81168114610895575f5ffd5b919050565b5f606082840312156108aa575f5ffd5b6108b2610820565b9050815181526108c460208301610882565b602082015260408201516001600160401b03811681146108e2575f5ffd5b604082015292915050565b80516001600160a01b0381168114610895575f5ffd5b805161ffff81168114610895575f5ffd5b5f60408284031215610924575f5ffd5b604080519081016001600160401b038111828210171561095257634e487b7160e01b5f52604160045260245ffd5b60405290508061096183610903565b815261096f60208401610882565b60208201525092915050565b5f6060828403121561098b575f5ffd5b610993610820565b905061099e82610903565b81526109ac60208301610882565b60208201526108e260408301610882565b5f5f5f5f5f8587036102208112156109d3575f5ffd5b6101008112156109e1575f5ffd5b506109ea610854565b6109f4888861089a565b8152610a02606088016108ed565b6020820152610a13608088016108ed565b6040820152610a2460a08801610903565b606082015260c087015160ff81168114610a3c575f5ffd5b6080820152610a4d60e088016108ed565b60a08201529450610a6287610100880161089a565b9350610a72876101608801610914565b9250610a82876101a0880161097b565b9150610a9161020087016108ed565b90509295509295909350565b634e487b7160e01b5f52601160045260245ffd5b808201808211156107cb576107cb610a9d565b818103818111156107cb576107cb610a9d565b5f82610af157634e487b7160e01b5f52601260045260245ffd5b500490565b80820281158282048414176107cb576107cb610a9d565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e051610200516102205161024051612837610ca35f395f81816106eb0152611aba01525f81816103300152611f3001525f81816105f50152611ef301525f81816101fa01528181610df0015261106801525f81816103c2015281816117dc015261187301525f818161043a01528181610e3201526110da01525f818161026001528181610dcf01528181610fb4015281816113d50152611a7b01525f8181610e1101526110ab01525f8181611012015261140c01525f81816105a601526122f501525f81816102c0015281816121fe015261224801525f818161067a0152818161080e015281816108ab01528181610e6101528181610e900152818161114a0152611bc701525f818161038f0152611e3001525f818161046d01528181611da80152818161207f015281816120c601526123fc01525f818161040701528181610a3301528181610a8701528181610b0c01528181610b9901528181610ee00152610f3b01526128375ff3fe6080604052600436106101de575f3560e01c806379ba5097116100fd578063c290d69111610092578063f2fde38b11610062578063f2fde38b1461069c578063f3fef3a3146106bb578063f58374cc14610636578063fa490de4146106da575f5ffd5b8063c290d69114610617578063c63a4e0a14610636578063e30c39781461064c578063ec68c72414610669575f5ffd5b80638b22a784116100cd5780638b22a784146105765780638b390bac146105955780638da5cb5b146105c8578063b0750611146105e4575f5ffd5b806379ba5097146105275780637a90b9901461053b57806383b3c738146105435780638456cb5914610562575f5ffd5b80632c0d42c0116101735780634220389a116101435780634220389a1461045c57806358303b10146104a25780635c975abb146104d9578063715018a614610513575f5ffd5b80632c0d42c01461037e578063313ce567146103b1578063343befb3146103f657806337a7b7d814610429575f5ffd5b806311a83747116101ae57806311a83747146102af578063245a7bfc146102f757806324f746971461031f578063295058ef1461036b575f5ffd5b8063010ec441146101e9578063046f7da2146102395780630ac7f5611461024f5780630d152c2c14610290575f5ffd5b366101e557005b5f5ffd5b3480156101f4575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b348015610244575f5ffd5b5061024d61070d565b005b34801561025a575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b604051908152602001610230565b34801561029b575f5ffd5b5061024d6102aa366004612443565b610729565b3480156102ba575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff9091168152602001610230565b348015610302575f5ffd5b5060045461021c906501000000000090046001600160a01b031681565b34801561032a575f5ffd5b506103527f000000000000000000000000000000000000000000000000000000000000000081565b60405167ffffffffffffffff9091168152602001610230565b61024d610379366004612496565b61073d565b348015610389575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b3480156103bc575f5ffd5b506103e47f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff9091168152602001610230565b348015610401575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b348015610434575f5ffd5b5061021c7f000000000000000000000000000000000000000000000000000000000000000081565b348015610467575f5ffd5b5061048f7f000000000000000000000000000000000000000000000000000000000000000081565b60405161ffff9091168152602001610230565b3480156104ad575f5ffd5b5060045461048f90790100000000000000000000000000000000000000000000000000900461ffff1681565b3480156104e4575f5ffd5b5060015474010000000000000000000000000000000000000000900460ff166040519015158152602001610230565b34801561051e575f5ffd5b5061024d610994565b348015610532575f5ffd5b5061024d6109ce565b61024d610a28565b34801561054e575f5ffd5b5060065461021c906001600160a01b031681565b34801561056d575f5ffd5b5061024d610b31565b348015610581575f5ffd5b5060055461021c906001600160a01b031681565b3480156105a0575f5ffd5b506102e27f000000000000000000000000000000000000000000000000000000000000000081565b3480156105d3575f5ffd5b505f546001600160a01b031661021c565b3480156105ef575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b348015610622575f5ffd5b5061024d6106313660046124c7565b610b8c565b348015610641575f5ffd5b506102e2620186a081565b348015610657575f5ffd5b506001546001600160a01b031661021c565b348015610674575f5ffd5b506102827f000000000000000000000000000000000000000000000000000000000000000081565b3480156106a7575f5ffd5b5061024d6106b63660046124de565b610bbe565b3480156106c6575f5ffd5b5061024d6106d53660046124f7565b610c46565b3480156106e5575f5ffd5b506103527f000000000000000000000000000000000000000000000000000000000000000081565b610715610d0b565b61071d610d50565b6107276001610dc0565b565b610731610ed5565b61073a81610f68565b50565b610745610d0b565b6005546001600160a01b03161561079c576005546040517f65dd0ee20000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b6001600160a01b03821661080c576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f6665656450726f787900000000000000000000000000000000000000000000006044820152606401610793565b7f00000000000000000000000000000000000000000000000000000000000000001580159061084257506001600160a01b038116155b156108a9576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600d60248201527f7265706f727454726967676572000000000000000000000000000000000000006044820152606401610793565b7f00000000000000000000000000000000000000000000000000000000000000001580156108df57506001600160a01b03811615155b15610916576040517f4a562a5a00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600680546001600160a01b038084167fffffffffffffffffffffffff00000000000000000000000000000000000000009283168117909355600580549186169190921681179091556040517f4b53895e574947954039073a077a56764e2471feb1382cd611c7c31abf4ee9b9905f90a36109906001610dc0565b5050565b61099c610d0b565b6040517f566c298f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60015433906001600160a01b03168114610a1f576040517f118cdaa70000000000000000000000000000000000000000000000000000000081526001600160a01b0382166004820152602401610793565b61073a816111de565b5f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163b15610afd576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690639b6c56ec90602401602060405180830381865afa158015610ad4573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610af8919061251f565b610aff565b5f5b9050801561073a5761073a7f00000000000000000000000000000000000000000000000000000000000000008261120f565b610b39610d0b565b6005546001600160a01b0316610b7b576040517f24558dad00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610b836112f2565b6107275f610dc0565b610b94610ed5565b61073a7f00000000000000000000000000000000000000000000000000000000000000008261120f565b610bc6610d0b565b600180546001600160a01b0383167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610c0e5f546001600160a01b031690565b6001600160a01b03167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610c4e610d0b565b6001600160a01b038216610cbe576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f0000000000000000000000000000000000000000000000000000000000006044820152606401610793565b816001600160a01b03167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610cf991815260200190565b60405180910390a2610990828261120f565b5f546001600160a01b03163314610727576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610793565b610d58611361565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff1690557f5db9ee0a495bf2e6ff9c91a7834c1ba4fdd244a5e8aa4e537bd38aeae4b073aa335b6040516001600160a01b03909116815260200160405180910390a1565b610dc9816113b5565b610e5f817f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661144d565b7f00000000000000000000000000000000000000000000000000000000000000001561073a5761073a814662ffffff7f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad61144d565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614610727576040517f3fcdda630000000000000000000000000000000000000000000000000000000081523360048201526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610793565b610f706115e6565b6005546001600160a01b0316610fb2576040517f24558dad00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b7f0000000000000000000000000000000000000000000000000000000000000000813503611117576004546501000000000090046001600160a01b0316610fff60408301602084016124de565b6001600160a01b031614801561103857507f00000000000000000000000000000000000000000000000000000000000000008160400135145b8015611050575067ffffffffffffffff608082013511155b1561105e5761073a8161163b565b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001661109860408301602084016124de565b6001600160a01b03161480156110d157507f00000000000000000000000000000000000000000000000000000000000000008160400135145b801561110957507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168160600135145b156111175761073a8161177f565b803546148015611141575062ffffff61113660408301602084016124de565b6001600160a01b0316145b801561117057507f00000000000000000000000000000000000000000000000000000000000000008160400135145b1561117d5761073a6119dd565b803561118f60408301602084016124de565b604080517fb09701c500000000000000000000000000000000000000000000000000000000815260048101939093526001600160a01b0390911660248301528201356044820152606401610793565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561073a81611b5e565b47811115611252576040517f9672408900000000000000000000000000000000000000000000000000000000815247600482015260248101829052604401610793565b5f826001600160a01b0316826040515f6040518083038185875af1925050503d805f811461129b576040519150601f19603f3d011682016040523d82523d5f602084013e6112a0565b606091505b50509050806112ed576040517fa98352930000000000000000000000000000000000000000000000000000000081526001600160a01b038416600482015260248101839052604401610793565b505050565b6112fa6115e6565b600180547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff16740100000000000000000000000000000000000000001790557f62e78cea01bee320cd4e420270b5ea74000d11b0c9f74754ebdbfc544b05a258610da33390565b60015474010000000000000000000000000000000000000000900460ff16610727576040517f8dfc202b00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6004546501000000000090046001600160a01b03161561073a5761073a817f0000000000000000000000000000000000000000000000000000000000000000600460059054906101000a90046001600160a01b03167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad5b841561151b576040517f5a6aced0000000000000000000000000000000000000000000000000000000008152600481018590526001600160a01b038416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b158015611500575f5ffd5b505af1158015611512573d5f5f3e3d5ffd5b505050506115df565b6040517f2f807336000000000000000000000000000000000000000000000000000000008152600481018590526001600160a01b038416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b1580156115c8575f5ffd5b505af11580156115da573d5f5f3e3d5ffd5b505050505b5050505050565b60015474010000000000000000000000000000000000000000900460ff1615610727576040517fd93c066500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60045469ffff000000000000000079010000000000000000000000000000000000000000000000000090910460401b1667ffffffffffffffff608083013516175f80606084013561168f60c0860186612536565b81019061169c91906124c7565b915091506116ab83825f611bc5565b6116b6838383611da5565b6116c05750505050565b6040515f602482015269ffffffffffffffffffff841660448201819052606482018490526084820183905260a4820183905260c48201526117799060e401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f620e5a8100000000000000000000000000000000000000000000000000000000179052611ee7565b50505050565b5f808061178f60c0850185612536565b81019061179c91906125da565b600454929550909350915061ffff790100000000000000000000000000000000000000000000000000909104811690841610156117d95750505050565b5f7f000000000000000000000000000000000000000000000000000000000000000060ff168360ff161461180d575f611813565b84608001355b60045490915061ffff8581167901000000000000000000000000000000000000000000000000009092041614158061186257506004546001600160a01b03828116650100000000009092041614155b15611871576118718185611fa9565b7f000000000000000000000000000000000000000000000000000000000000000060ff168360ff16146118a5575050505050565b8160c00151156118f3576118c2825f015183606001516001611bc5565b81516118cd90612079565b156118dd575f60c08301526118f3565b6118f3825f0151836020015184606001516120c4565b604080515f6024820152835169ffffffffffffffffffff908116604483015260208501516064830152918401516084820152606084015160a4820152608084015190911660c482015260a083015164ffffffffff1660e482015260c083015115156101048201526115df9061012401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fc0c45a2200000000000000000000000000000000000000000000000000000000179052611ee7565b6119e56121c6565b6119eb57565b6040515f6024820181905290604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0818403018152918152602080830180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f188f1ffd0000000000000000000000000000000000000000000000000000000017905281516080810183527f000000000000000000000000000000000000000000000000000000000000000081526006546001600160a01b03169181019190915267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818301526060810183905290517f6407b0c100000000000000000000000000000000000000000000000000000000815291925073888888888888888888888888888888888888888891636407b0c191611b35916004016126fe565b5f604051808303815f87803b158015611b4c575f5ffd5b505af11580156115df573d5f5f3e3d5ffd5b5f80546001600160a01b038381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b7f00000000000000000000000000000000000000000000000000000000000000005f03611bf157505050565b8015611c7157600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000169055600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff167901000000000000000000000000000000000000000000000000004264ffffffffff1602179055611cef565b60035469ffffffffffffffffffff6a0100000000000000000000909104811690841611801590611cc1575060035474010000000000000000000000000000000000000000900464ffffffffff1682115b15611cef57600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff1690555b60035469ffffffffffffffffffff6a01000000000000000000009091048116908416106112ed576003805469ffffffffffffffffffff85166a0100000000000000000000027fffffffffffffffffffffffff00000000000000000000ffffffffffffffffffff64ffffffffff86167401000000000000000000000000000000000000000002167fffffffffffffff000000000000000000000000000000ffffffffffffffffffff90921691909117179055505050565b5f7f000000000000000000000000000000000000000000000000000000000000000061ffff165f03611dd957506001611ee0565b60035469ffffffffffffffffffff90811690851611611df957505f611ee0565b60035469ffffffffffffffffffff16611e136001866127b8565b69ffffffffffffffffffff16141580611e825750600254611e7e907f000000000000000000000000000000000000000000000000000000000000000063ffffffff16907801000000000000000000000000000000000000000000000000900464ffffffffff166127da565b8210155b80611e915750611e91836123c0565b90508015611ea957611ea48484846120c4565b611ee0565b600380547fffffffffffffffffffffffffffffffffffffffffffff000000000000000000001669ffffffffffffffffffff86161790555b9392505050565b604080516080810182527f000000000000000000000000000000000000000000000000000000000000000081526005546001600160a01b0316602082015267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818301526060810183905290517f6407b0c100000000000000000000000000000000000000000000000000000000815273888888888888888888888888888888888888888891636407b0c191611b3591906004016126fe565b611fb25f6113b5565b600480547fffffffffff00000000000000000000000000000000000000000000ffffffffff1679010000000000000000000000000000000000000000000000000061ffff84169081027fffffffffffffff0000000000000000000000000000000000000000ffffffffff1691909117650100000000006001600160a01b038616908102919091179092556040519081527f444e33f1f345020641be2cee70e88b60713b9523e1cacd8e85faf00e59124e4a9060200160405180910390a261099060016113b5565b5f61ffff7f000000000000000000000000000000000000000000000000000000000000000016158015906120be575060035469ffffffffffffffffffff908116908316105b92915050565b7f000000000000000000000000000000000000000000000000000000000000000061ffff165f036120f457505050565b6002805477ffffffffffffffffffffffffffffffffffffffffffffffff9093167fffffffffffffffff00000000000000000000000000000000000000000000000064ffffffffff909316780100000000000000000000000000000000000000000000000002929092167fffffff0000000000000000000000000000000000000000000000000000000000909316929092171790556003805469ffffffffffffffffffff9092167fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000909216919091179055565b6003545f9064ffffffffff7901000000000000000000000000000000000000000000000000008204811691839161223e9163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169174010000000000000000000000000000000000000000909104166127da565b90505f63ffffffff7f0000000000000000000000000000000000000000000000000000000000000000161580159061227557508142115b801561229457506122878360026127ed565b61229183426127da565b10155b60045490915064ffffffffff165f81158015906122bb57506122b7603c836127da565b4210155b80156122da57506122cd8560026127ed565b6122d783426127da565b10155b905082806122e55750805b8061231f575061231b63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016866127da565b4210155b955085612331575f9550505050505090565b600380547fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff167901000000000000000000000000000000000000000000000000004264ffffffffff16021790555f8290036123b857600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000164264ffffffffff161790555b505050505090565b6002545f9081906123e4906123d89060170b85612804565b60ff81901d9081011890565b90508015801590611ee0575060025461242e9061ffff7f0000000000000000000000000000000000000000000000000000000000000000169060170b60ff81901d908101186127ed565b61243a612710836127ed565b10159392505050565b5f60208284031215612453575f5ffd5b813567ffffffffffffffff811115612469575f5ffd5b82016101808185031215611ee0575f5ffd5b80356001600160a01b0381168114612491575f5ffd5b919050565b5f5f604083850312156124a7575f5ffd5b6124b08361247b565b91506124be6020840161247b565b90509250929050565b5f602082840312156124d7575f5ffd5b5035919050565b5f602082840312156124ee575f5ffd5b611ee08261247b565b5f5f60408385031215612508575f5ffd5b6125118361247b565b946020939093013593505050565b5f6020828403121561252f575f5ffd5b5051919050565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1843603018112612569575f5ffd5b83018035915067ffffffffffffffff821115612583575f5ffd5b602001915036819003821315612597575f5ffd5b9250929050565b803569ffffffffffffffffffff81168114612491575f5ffd5b803564ffffffffff81168114612491575f5ffd5b80358015158114612491575f5ffd5b5f5f5f8385036101208112156125ee575f5ffd5b843561ffff811681146125ff575f5ffd5b9350602085013560ff81168114612614575f5ffd5b925060e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc082011215612645575f5ffd5b5060405160e0810181811067ffffffffffffffff8211171561268e577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b806040525061269f6040860161259e565b815260608581013560208301526080860135604083015260a0860135908201526126cb60c0860161259e565b60808201526126dc60e086016125b7565b60a08201526126ee61010086016125cb565b60c0820152809150509250925092565b60208152815160208201526001600160a01b03602083015116604082015267ffffffffffffffff60408301511660608201525f606083015160808084015280518060a0850152806020830160c086015e5f60c0828601015260c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168501019250505092915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b69ffffffffffffffffffff82811682821603908111156120be576120be61278b565b808201808211156120be576120be61278b565b80820281158282048414176120be576120be61278b565b8181035f8312801583831316838312821617156128235761282361278b565b509291505056fea164736f6c634300081e000a'

export const feedProxyBytecode: `0x${string}` =
  '0x6101006040526040516123ae3803806123ae833981016040819052610023916101bc565b8585858281806001600160a01b03811661005757604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61006081610120565b506001600160a01b0382166100a1576040516326ced1c960e21b81526020600482015260066024820152653134b63632b960d11b604482015260640161004e565b506001600160a01b0390811660805282166100f0576040516326ced1c960e21b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b604482015260640161004e565b506001600160a01b031660a0525060ff831660c05260056101118382610346565b5060e052506104009350505050565b600480546001600160a01b03191690556101398161013c565b50565b600380546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b80516001600160a01b03811681146101a3575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f5f5f5f60c087890312156101d1575f5ffd5b6101da8761018d565b95506101e86020880161018d565b94506101f66040880161018d565b9350606087015160ff8116811461020b575f5ffd5b60808801519093506001600160401b03811115610226575f5ffd5b8701601f81018913610236575f5ffd5b80516001600160401b0381111561024f5761024f6101a8565b604051601f8201601f19908116603f011681016001600160401b038111828210171561027d5761027d6101a8565b6040528181528282016020018b1015610294575f5ffd5b8160208401602083015e5f602083830101528094505050505f60a08801519050809150509295509295509295565b600181811c908216806102d657607f821691505b6020821081036102f457634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561034157805f5260205f20601f840160051c8101602085101561031f5750805b601f840160051c820191505b8181101561033e575f815560010161032b565b50505b505050565b81516001600160401b0381111561035f5761035f6101a8565b6103738161036d84546102c2565b846102fa565b6020601f8211600181146103a5575f831561038e5750848201515b5f19600385901b1c1916600184901b17845561033e565b5f84815260208120601f198516915b828110156103d457878501518255602094850194600190920191016103b4565b50848210156103f157868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b60805160a05160c05160e051611f356104795f395f61026601525f6101a201525f8181610382015281816105e90152818161067f01528181610c370152610ccd01525f81816101ec0152818161086c015281816108c00152818161095201528181610d2301528181610f810152610fe90152611f355ff3fe608060405260043610610186575f3560e01c806395e09b01116100d1578063c290d6911161007c578063f3fef3a311610057578063f3fef3a314610533578063fe10649b14610552578063feaf968c14610567575f5ffd5b8063c290d691146104cb578063e30c3978146104ea578063f2fde38b14610514575f5ffd5b8063b633620c116100ac578063b633620c14610419578063be5de66314610460578063c0c45a22146104ac575f5ffd5b806395e09b01146103715780639a6fc8f5146103a4578063b5ab58dc146103fa575f5ffd5b8063715018a6116101315780637a90b9901161010c5780637a90b9901461032b5780638205bf6a146103335780638da5cb5b14610347575f5ffd5b8063715018a6146102e25780637284e416146102f657806379ba509714610317575f5ffd5b806354fd4d501161016157806354fd4d5014610255578063620e5a8114610288578063668a0f02146102a9575f5ffd5b8063313ce56714610191578063343befb3146101db57806350d25bcd14610233575f5ffd5b3661018d57005b5f5ffd5b34801561019c575f5ffd5b506101c47f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b3480156101e6575f5ffd5b5061020e7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101d2565b34801561023e575f5ffd5b5061024761057b565b6040519081526020016101d2565b348015610260575f5ffd5b506102477f000000000000000000000000000000000000000000000000000000000000000081565b348015610293575f5ffd5b506102a76102a2366004611c1e565b6105de565b005b3480156102b4575f5ffd5b505f54760100000000000000000000000000000000000000000000900469ffffffffffffffffffff16610247565b3480156102ed575f5ffd5b506102a7610717565b348015610301575f5ffd5b5061030a610751565b6040516101d29190611c79565b348015610322575f5ffd5b506102a76107dd565b6102a7610854565b34801561033e575f5ffd5b50610247610977565b348015610352575f5ffd5b5060035473ffffffffffffffffffffffffffffffffffffffff1661020e565b34801561037c575f5ffd5b5061020e7f000000000000000000000000000000000000000000000000000000000000000081565b3480156103af575f5ffd5b506103c36103be366004611ccc565b610a14565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016101d2565b348015610405575f5ffd5b50610247610414366004611cec565b610bc4565b348015610424575f5ffd5b50610247610433366004611cec565b5f9081526001602052604090205471010000000000000000000000000000000000900464ffffffffff1690565b34801561046b575f5ffd5b5061024761047a366004611cec565b5f90815260016020526040902054760100000000000000000000000000000000000000000000900464ffffffffff1690565b3480156104b7575f5ffd5b506102a76104c6366004611d03565b610c2c565b3480156104d6575f5ffd5b506102a76104e5366004611cec565b610d16565b3480156104f5575f5ffd5b5060045473ffffffffffffffffffffffffffffffffffffffff1661020e565b34801561051f575f5ffd5b506102a761052e366004611d5e565b610d48565b34801561053e575f5ffd5b506102a761054d366004611d77565b610df8565b34801561055d575f5ffd5b50610247610e1081565b348015610572575f5ffd5b506103c3610edb565b5f805471010000000000000000000000000000000000900464ffffffffff16156105a857505f54600b0b90565b5f546105d990760100000000000000000000000000000000000000000000900469ffffffffffffffffffff16610bc4565b905090565b856105e7610f69565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff16146106b1576040517fc68b68b000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b61070e6040518060e001604052808869ffffffffffffffffffff1681526020018781526020018681526020018581526020018469ffffffffffffffffffff1681526020015f64ffffffffff16815260200160011515815250611018565b50505050505050565b61071f61121d565b6040517f566c298f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6005805461075e90611d9f565b80601f016020809104026020016040519081016040528092919081815260200182805461078a90611d9f565b80156107d55780601f106107ac576101008083540402835291602001916107d5565b820191905f5260205f20905b8154815290600101906020018083116107b857829003601f168201915b505050505081565b600454339073ffffffffffffffffffffffffffffffffffffffff168114610848576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024016106a8565b61085181611270565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b15610943576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa15801561091a573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061093e9190611df0565b610945565b5f5b90508015610851576108517f0000000000000000000000000000000000000000000000000000000000000000826112a1565b5f805471010000000000000000000000000000000000900464ffffffffff16156109be575f5471010000000000000000000000000000000000900464ffffffffff16905090565b5f8054760100000000000000000000000000000000000000000000900469ffffffffffffffffffff1681526001602052604090205471010000000000000000000000000000000000900464ffffffffff16905090565b69ffffffffffffffffffff81165f908152600160209081526040808320815160a0810183529054600b81900b825264ffffffffff6c01000000000000000000000000820481169483019490945271010000000000000000000000000000000000810484169282018390527601000000000000000000000000000000000000000000008104841660608301527b010000000000000000000000000000000000000000000000000000009004909216608083015282918291829182918203610b14576040517fd7ea227100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff881660048201526024016106a8565b8051600b0b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014610b6d5780516020820151604090920151889750600b9190910b955064ffffffffff9182169450169150849050610bbb565b69ffffffffffffffffffff8088165f9081526002602090815260409182902080549185015194909201516001909201548a995060179190910b975064ffffffffff9384169650921693501690505b91939590929450565b5f81815260016020526040812054600b0b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014610c11575f82815260016020526040902054600b0b610c23565b5f8281526002602052604090205460170b5b60170b92915050565b81610c35610f69565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff1614610cfa576040517fc68b68b000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044016106a8565b610d11610d0c36849003840184611e2a565b611018565b505050565b610d1e610f69565b6108517f0000000000000000000000000000000000000000000000000000000000000000826112a1565b610d5061121d565b6004805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610db360035473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610e0061121d565b73ffffffffffffffffffffffffffffffffffffffff8216610e7d576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f00000000000000000000000000000000000000000000000000000000000060448201526064016106a8565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610ec591815260200190565b60405180910390a2610ed782826112a1565b5050565b5f805469ffffffffffffffffffff76010000000000000000000000000000000000000000000082041691600b82900b9164ffffffffff6c01000000000000000000000000820481169271010000000000000000000000000000000000909204169080828103610f5d57610f4d86610a14565b9550955095509550955050610f62565b859150505b9091929394565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614611016576040517f3fcdda6300000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660248201526044016106a8565b565b61102181611399565b805169ffffffffffffffffffff81165f908152600160205260409020805471010000000000000000000000000000000000900464ffffffffff161580156110715761106c84426114d6565b6110c8565b60a084015164ffffffffff16158015906110ba5750815460a085015164ffffffffff7b010000000000000000000000000000000000000000000000000000009092048216911610155b156110c8576110c8846117a7565b8360c00151801561110357505f5469ffffffffffffffffffff7601000000000000000000000000000000000000000000009091048116908416115b156111c15781546040516c0100000000000000000000000090910464ffffffffff1681525f9069ffffffffffffffffffff8516907f0109fc6f55cf40689f02fbaad7af7fe7bbac8a3d2186600afc7d3e10cac602719060200160405180910390a35f5f61116f85611976565b915091508469ffffffffffffffffffff16827f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f836040516111b291815260200190565b60405180910390a35050611217565b8015611217576020808501516060860151604080519283529282015269ffffffffffffffffffff8516917fdc20755e7c43ed85e4cd9de78a09b932b3e6410cbda250210be304a9693f294e910160405180910390a25b50505050565b60035473ffffffffffffffffffffffffffffffffffffffff163314611016576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016106a8565b600480547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561085181611b67565b478111156112e4576040517f96724089000000000000000000000000000000000000000000000000000000008152476004820152602481018290526044016106a8565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f811461133a576040519150601f19603f3d011682016040523d82523d5f602084013e61133f565b606091505b5050905080610d11576040517fa983529300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff84166004820152602481018390526044016106a8565b805169ffffffffffffffffffff1615806113b557506060810151155b1561140757805160608201516040517f3b8e5eb100000000000000000000000000000000000000000000000000000000815269ffffffffffffffffffff909216600483015260248201526044016106a8565b6020810151601781900b146114505780602001516040517f9e7b7dea0000000000000000000000000000000000000000000000000000000081526004016106a891815260200190565b42816060015111156114c1575f611469610e1042611eea565b905080826060015111156114b95760608201516040517ff3c989fe0000000000000000000000000000000000000000000000000000000081526004810191909152602481018290526044016106a8565b504260608201525b42816040015111156108515742604082015250565b6020820151600b81900b811415806115115750600b81900b7fffffffffffffffffffffffffffffffffffffffff800000000000000000000000145b8061153b5750825f015169ffffffffffffffffffff16836080015169ffffffffffffffffffff1614155b15611618575060408051808201825260208481015160170b8252608085015169ffffffffffffffffffff908116828401908152865182165f908152600290935293909120915182547fffffffffffffffff0000000000000000000000000000000000000000000000001677ffffffffffffffffffffffffffffffffffffffffffffffff9091161782559151600190910180547fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000016919092161790557fffffffffffffffffffffffffffffffffffffffff8000000000000000000000005b6040805160a08082018352600b9390930b81528482015164ffffffffff9081166020808401918252606080890151841685870190815297841690850190815295880151831660808501908152975169ffffffffffffffffffff165f90815260019091529390932091518254935195519451965182167b01000000000000000000000000000000000000000000000000000000027affffffffffffffffffffffffffffffffffffffffffffffffffffff978316760100000000000000000000000000000000000000000000027fffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffffff9684167101000000000000000000000000000000000002969096167fffffffffff00000000000000000000ffffffffffffffffffffffffffffffffff979093166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009095166bffffffffffffffffffffffff909216919091179390931794909416939093179190911792909216919091179055565b80515f8080806117b685610a14565b94509450945094505061181586858860200151146117d457426114d6565b69ffffffffffffffffffff87165f90815260016020526040902054760100000000000000000000000000000000000000000000900464ffffffffff166114d6565b5f84876020015114801561182c5750828760600151145b905080801561183e5750838760400151145b801561186557508169ffffffffffffffffffff16876080015169ffffffffffffffffffff16145b156118735750505050505050565b8569ffffffffffffffffffff167f2c0678642d48f3452f85f6a1c13fae9661c5398a5ba19da8d20abadc1dd352bd8689602001518a606001516040516118cc939291909283526020830191909152604082015260600190565b60405180910390a25f5469ffffffffffffffffffff878116760100000000000000000000000000000000000000000000909204161461190e5750505050505050565b61191786611976565b50508061070e578569ffffffffffffffffffff1687602001517f0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f896060015160405161196591815260200190565b60405180910390a350505050505050565b69ffffffffffffffffffff81165f90815260016020908152604080832080548251608081018452600b82900b80825264ffffffffff6c01000000000000000000000000840481169683018790528796949591949371010000000000000000000000000000000000900416919081017fffffffffffffffffffffffffffffffffffffffff8000000000000000000000008514611a115782611a13565b5f5b64ffffffffff908116825269ffffffffffffffffffff808b1660209384015283515f80549486015160408701516060909701519093167601000000000000000000000000000000000000000000000275ffffffffffffffffffffffffffffffffffffffffffff96851671010000000000000000000000000000000000029690961670ffffffffffffffffffffffffffffffffff939094166c01000000000000000000000000027fffffffffffffffffffffffffffffff00000000000000000000000000000000009095166bffffffffffffffffffffffff90921691909117939093171617919091179055600b83900b7fffffffffffffffffffffffffffffffffffffffff80000000000000000000000014611b315782600b0b611b50565b69ffffffffffffffffffff87165f9081526002602052604090205460170b5b60170b9764ffffffffff9091169650945050505050565b6003805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b803573ffffffffffffffffffffffffffffffffffffffff81168114611c00575f5ffd5b919050565b803569ffffffffffffffffffff81168114611c00575f5ffd5b5f5f5f5f5f5f60c08789031215611c33575f5ffd5b611c3c87611bdd565b9550611c4a60208801611c05565b9450604087013593506060870135925060808701359150611c6d60a08801611c05565b90509295509295509295565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f60208284031215611cdc575f5ffd5b611ce582611c05565b9392505050565b5f60208284031215611cfc575f5ffd5b5035919050565b5f5f828403610100811215611d16575f5ffd5b611d1f84611bdd565b925060e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe082011215611d50575f5ffd5b506020830190509250929050565b5f60208284031215611d6e575f5ffd5b611ce582611bdd565b5f5f60408385031215611d88575f5ffd5b611d9183611bdd565b946020939093013593505050565b600181811c90821680611db357607f821691505b602082108103611dea577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b5f60208284031215611e00575f5ffd5b5051919050565b803564ffffffffff81168114611c00575f5ffd5b80358015158114611c00575f5ffd5b5f60e0828403128015611e3b575f5ffd5b5060405160e0810167ffffffffffffffff81118282101715611e84577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604052611e9083611c05565b8152602083810135908201526040808401359082015260608084013590820152611ebc60808401611c05565b6080820152611ecd60a08401611e07565b60a0820152611ede60c08401611e1b565b60c08201529392505050565b80820180821115611f22577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9291505056fea164736f6c634300081e000a'

export const feedReporterBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506109ea8061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610034575f3560e01c806347a65f3414610038578063e053ea311461004d575b5f5ffd5b61004b6100463660046108cf565b610060565b005b61004b61005b366004610904565b61030a565b5f61006a83610317565b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167ffeaf968c000000000000000000000000000000000000000000000000000000001790529091505f906100d1908590610526565b90505f69ffffffffffffffffffff8416156101845760405169ffffffffffffffffffff8516602482015261017f908690604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f9a6fc8f500000000000000000000000000000000000000000000000000000000179052610526565b610186565b815b8251815169ffffffffffffffffffff90811691161460c082015290505f806101ad876106ce565b9150915081610205576040517faeb8693700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff881660048201526024015b60405180910390fd5b8473ffffffffffffffffffffffffffffffffffffffff168773ffffffffffffffffffffffffffffffffffffffff167f4121bb362a0bddc11e36409b5e09de25f98d647147aee85bb4f23632fd8b03906040875f015169ffffffffffffffffffff16901c84876040516102f9939291905f6101208201905061ffff8516825260ff8416602083015269ffffffffffffffffffff83511660408301526020830151606083015260408301516080830152606083015160a083015269ffffffffffffffffffff60808401511660c083015264ffffffffff60a08401511660e083015260c08301511515610100830152949350505050565b60405180910390a350505050505050565b610314815f610060565b50565b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f245a7bfc000000000000000000000000000000000000000000000000000000001790525f908190819061037f908590610719565b915091508115806103a3575073ffffffffffffffffffffffffffffffffffffffff81115b156103f2576040517f2454988a00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff851660048201526024016101fc565b6040805160048152602481019091526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f313ce5670000000000000000000000000000000000000000000000000000000017905281905f90610458908390610719565b5060405173ffffffffffffffffffffffffffffffffffffffff881660248201529091505f90610501908490604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f9608e18f00000000000000000000000000000000000000000000000000000000179052610719565b50905081801561050f575080155b610519575f61051b565b825b979650505050505050565b6040805160e0810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c08101919091525f5f8473ffffffffffffffffffffffffffffffffffffffff16846040516105859190610924565b5f60405180830381855afa9150503d805f81146105bd576040519150601f19603f3d011682016040523d82523d5f602084013e6105c2565b606091505b50915091508115806105d65750805160a014155b15610625576040517faeb8693700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff861660048201526024016101fc565b80806020019051810190610639919061093a565b69ffffffffffffffffffff908116608089015260608801829052604088019290925260208701929092529190911684525f036106b9576040517faeb8693700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff861660048201526024016101fc565b505064ffffffffff421660a082015292915050565b5f8080806106fd857f313ce56700000000000000000000000000000000000000000000000000000000836107c2565b9150915081801561070f575060ff8111155b9590945092505050565b5f5f5f5f8573ffffffffffffffffffffffffffffffffffffffff16856040516107429190610924565b5f60405180830381855afa9150503d805f811461077a576040519150601f19603f3d011682016040523d82523d5f602084013e61077f565b606091505b5091509150818015610792575080516020145b156107b8576001818060200190518101906107ad919061098e565b9350935050506107bb565b50505b9250929050565b5f5f6107d185858560016107f3565b9150816107e257505f9050806107eb565b60205f5f3e505f515b935093915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610826576108268783610830565b5050949350505050565b61083b6008826109a5565b5a101561088c576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016101fc565b5050565b803573ffffffffffffffffffffffffffffffffffffffff811681146108b3575f5ffd5b919050565b69ffffffffffffffffffff81168114610314575f5ffd5b5f5f604083850312156108e0575f5ffd5b6108e983610890565b915060208301356108f9816108b8565b809150509250929050565b5f60208284031215610914575f5ffd5b61091d82610890565b9392505050565b5f82518060208501845e5f920191825250919050565b5f5f5f5f5f60a0868803121561094e575f5ffd5b8551610959816108b8565b60208701516040880151606089015160808a015193985091965094509250610980816108b8565b809150509295509295909350565b5f6020828403121561099e575f5ffd5b5051919050565b5f826109d8577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const halfLifeVotesBytecode: `0x${string}` =
  '0x60a060405234801561000f575f5ffd5b50604051611ddf380380611ddf83398101604081905261002e91610300565b848484846001600160a01b03821661005957604051631ac80b1960e31b815260040160405180910390fd5b838360015f600261006a8482610412565b5061007790508382610412565b5061008691505f9050836100e2565b506001600160a01b038116156100c2576100c07f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a826100e2565b505b505050506100d58161018b60201b60201c565b608052506104e092505050565b5f828152602081815260408083206001600160a01b038516845290915281205460ff16610182575f838152602081815260408083206001600160a01b03861684529091529020805460ff1916600117905561013a3390565b6001600160a01b0316826001600160a01b0316847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a4506001610185565b505f5b92915050565b6101975f80838161019b565b5050565b5f6001609f1b8511156101d357604051634945154960e01b8152600481018690526001609f1b60248201526044015b60405180910390fd5b6001600160401b035f1984011061020d57604051633029ea6160e11b8152600481018490526001600160401b0360248201526044016101ca565b6001600160601b03841115610227576001600160601b0393505b6020838386028161023a5761023a6104cc565b04901c5f0395945050505050565b634e487b7160e01b5f52604160045260245ffd5b5f82601f83011261026b575f5ffd5b81516001600160401b0381111561028457610284610248565b604051601f8201601f19908116603f011681016001600160401b03811182821017156102b2576102b2610248565b6040528181528382016020018510156102c9575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b80516001600160a01b03811681146102fb575f5ffd5b919050565b5f5f5f5f5f60a08688031215610314575f5ffd5b85516001600160401b03811115610329575f5ffd5b6103358882890161025c565b602088015190965090506001600160401b03811115610352575f5ffd5b61035e8882890161025c565b94505061036d604087016102e5565b925061037b606087016102e5565b9150608086015190509295509295909350565b600181811c908216806103a257607f821691505b6020821081036103c057634e487b7160e01b5f52602260045260245ffd5b50919050565b601f82111561040d57805f5260205f20601f840160051c810160208510156103eb5750805b601f840160051c820191505b8181101561040a575f81556001016103f7565b50505b505050565b81516001600160401b0381111561042b5761042b610248565b61043f81610439845461038e565b846103c6565b6020601f821160018114610471575f831561045a5750848201515b5f19600385901b1c1916600184901b17845561040a565b5f84815260208120601f198516915b828110156104a05787850151825560209485019460019092019101610480565b50848210156104bd57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601260045260245ffd5b6080516118d96105065f395f818161032e01528181610d2f0152610dbe01526118d95ff3fe608060405234801561000f575f5ffd5b50600436106101b0575f3560e01c806370a08231116100f35780639ab24eb011610093578063c3cda5201161006e578063c3cda520146103fa578063d547741f1461040d578063eafc8d2014610420578063f94c0a1114610448575f5ffd5b80639ab24eb0146103e0578063a217fddf146103f3578063a9059cbb146101f1575f5ffd5b80638e539e8c116100ce5780638e539e8c1461036357806391d148541461037657806391ddadf4146103b957806395d89b41146103d8575f5ffd5b806370a08231146103165780637bc90d1c146103295780638418cd9914610350575f5ffd5b80632f2ff15d1161015e5780633a46b1a8116101395780633a46b1a8146102815780634bf5d7e914610294578063587cde1e146102cd5780635c19a95c14610303575f5ffd5b80632f2ff15d1461024a578063313ce5671461025f57806336568abe1461026e575f5ffd5b806318160ddd1161018e57806318160ddd1461020457806323b872dd1461021a578063248a9ca314610228575f5ffd5b806301ffc9a7146101b457806306fdde03146101dc578063095ea7b3146101f1575b5f5ffd5b6101c76101c23660046115be565b61046f565b60405190151581526020015b60405180910390f35b6101e4610507565b6040516101d39190611604565b6101c76101ff36600461167f565b610593565b61020c6105c6565b6040519081526020016101d3565b6101c76101ff3660046116a7565b61020c6102363660046116e1565b5f9081526020819052604090206001015490565b61025d6102583660046116f8565b6105dc565b005b604051601281526020016101d3565b61025d61027c3660046116f8565b610606565b61020c61028f36600461167f565b610664565b60408051808201909152600e81527f6d6f64653d74696d657374616d7000000000000000000000000000000000000060208201526101e4565b6102de6102db366004611722565b90565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101d3565b61025d610311366004611722565b6106b6565b61020c610324366004611722565b610708565b61020c7f000000000000000000000000000000000000000000000000000000000000000081565b61020c61035e36600461167f565b610712565b61020c6103713660046116e1565b610924565b6101c76103843660046116f8565b5f9182526020828152604080842073ffffffffffffffffffffffffffffffffffffffff93909316845291905290205460ff1690565b6103c1610931565b60405165ffffffffffff90911681526020016101d3565b6101e461093a565b61020c6103ee366004611722565b610947565b61020c5f81565b61025d61040836600461173b565b61096a565b61025d61041b3660046116f8565b61099c565b61043361042e366004611722565b6109c0565b604080519283526020830191909152016101d3565b61020c7f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a81565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f7965db0b00000000000000000000000000000000000000000000000000000000148061050157507f01ffc9a7000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000008316145b92915050565b6001805461051490611796565b80601f016020809104026020016040519081016040528092919081815260200182805461054090611796565b801561058b5780601f106105625761010080835404028352916020019161058b565b820191905f5260205f20905b81548152906001019060200180831161056e57829003601f168201915b505050505081565b5f6040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6105d76105d2610931565b610a1e565b905090565b5f828152602081905260409020600101546105f681610a43565b6106008383610a4d565b50505050565b73ffffffffffffffffffffffffffffffffffffffff81163314610655576040517f6697b23200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b61065f8282610b46565b505050565b73ffffffffffffffffffffffffffffffffffffffff82165f9081526003602052604081208190819061069e9061069986610bff565b610c57565b915091506106ad828286610d1e565b95945050505050565b73ffffffffffffffffffffffffffffffffffffffff81163314610705576040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b50565b5f61050182610947565b5f7f2dee5dd865e09c7ce6788d674a03682994f0b44339403ca07ac129a9de4bed6a61073d81610a43565b73ffffffffffffffffffffffffffffffffffffffff841661078a576040517fd64058c800000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f610795866109c0565b915091505f6107a5838342610d1e565b90508515806107ca57506107c7816dffffffffffffffffffffffffffff611814565b86115b1561082857856107e8826dffffffffffffffffffffffffffff611814565b6040517fc76e34d9000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044015b60405180910390fd5b6108328682611827565b945061086a61083f610931565b73ffffffffffffffffffffffffffffffffffffffff89165f9081526003602052604090209087610d53565b505061087883838888610d6d565b604080518781526020810187905273ffffffffffffffffffffffffffffffffffffffff8916917ffa35a310d7113dddce1c275da946348e9aaebf9050b00b372033c4d84b0bd6eb910160405180910390a2604080518281526020810187905273ffffffffffffffffffffffffffffffffffffffff8916917fdec2bacdd2f05b59de34da9b523dff8be42e5e38e818c82fdb0bae774387a724910160405180910390a25050505092915050565b5f6105016105d283610bff565b5f6105d7610dff565b6002805461051490611796565b5f5f5f610953846109c0565b91509150610962828242610d1e565b949350505050565b6040517fc3cc63d700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f828152602081905260409020600101546109b681610a43565b6106008383610b46565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260036020526040812081906109ef90610e09565b79ffffffffffffffffffffffffffffffffffffffffffffffffffff169565ffffffffffff909116945092505050565b5f5f5f610a2c600485610c57565b9150915061096282828665ffffffffffff16610d1e565b6107058133610e8b565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff16610b3f575f8381526020818152604080832073ffffffffffffffffffffffffffffffffffffffff86168452909152902080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00166001179055610add3390565b73ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a4506001610501565b505f610501565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff1615610b3f575f8381526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8616808552925280832080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0016905551339286917ff6391f5c32d9c69d2a47ea670b442974b53935d1edc7fd64eb21e047a839171b9190a4506001610501565b5f428210610c535781610c10610931565b6040517fecd3f81e000000000000000000000000000000000000000000000000000000008152600481019290925265ffffffffffff16602482015260440161081f565b5090565b5f5f5f610c62855490565b90505f815b82821015610d14575f610c85610c7e600184611814565b8990610f14565b90508665ffffffffffff16815f015165ffffffffffff161115610cb457610cad600183611814565b9350610ceb565b6020810151815179ffffffffffffffffffffffffffffffffffffffffffffffffffff909116965065ffffffffffff16945090915081905b506002610cf88484611827565b610d03906001611827565b610d0d9190611867565b9050610c67565b5050509250929050565b5f61096284610d2d8585611814565b7f0000000000000000000000000000000000000000000000000000000000000000610f97565b5f80610d60858585610fbe565b915091505b935093915050565b5f5f610d796004610e09565b79ffffffffffffffffffffffffffffffffffffffffffffffffffff16925065ffffffffffff16925050610df5610dad610931565b85610de284610dbc8742611814565b7f000000000000000000000000000000000000000000000000000000000000000061117f565b610dec9190611827565b60049190610d53565b5050505050505050565b5f6105d7426111bf565b80545f9081908190808203610e27575f5f5f93509350935050610e84565b5f610e4486610e37600185611814565b5f91825260209091200190565b546001955065ffffffffffff811694506601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff169250610e84915050565b9193909250565b5f8281526020818152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915290205460ff16610f10576040517fe2517d3f00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024810183905260440161081f565b5050565b604080518082019091525f8082526020820152825f018263ffffffff1681548110610f4157610f4161189f565b5f9182526020918290206040805180820190915291015465ffffffffffff811682526601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff16918101919091529392505050565b5f61096284610fb986868670010000000000000000000000000000000061120a565b61132f565b82545f908190801561110f575f610fda87610e37600185611814565b805490915065ffffffffffff808216916601000000000000900479ffffffffffffffffffffffffffffffffffffffffffffffffffff1690881682111561104c576040517f2520601d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8765ffffffffffff168265ffffffffffff160361109b57825465ffffffffffff16660100000000000079ffffffffffffffffffffffffffffffffffffffffffffffffffff891602178355611101565b6040805180820190915265ffffffffffff808a16825279ffffffffffffffffffffffffffffffffffffffffffffffffffff808a1660208085019182528d54600181018f555f8f815291909120945191519092166601000000000000029216919091179101555b9450859350610d6592505050565b50506040805180820190915265ffffffffffff808516825279ffffffffffffffffffffffffffffffffffffffffffffffffffff80851660208085019182528854600181018a555f8a8152918220955192519093166601000000000000029190931617920191909155905081610d65565b5f5f61119e85858570010000000000000000000000000000000061120a565b905084156111b5576111b0858261144e565b6106ad565b5f95945050505050565b5f65ffffffffffff821115610c53576040517f6dfcc650000000000000000000000000000000000000000000000000000000008152603060048201526024810183905260440161081f565b5f738000000000000000000000000000000000000000851115611276576040517f4945154900000000000000000000000000000000000000000000000000000000815260048101869052738000000000000000000000000000000000000000602482015260440161081f565b67ffffffffffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8401106112ea576040517f6053d4c20000000000000000000000000000000000000000000000000000000081526004810184905267ffffffffffffffff602482015260440161081f565b6bffffffffffffffffffffffff84111561130e576bffffffffffffffffffffffff93505b602083838602816113215761132161183a565b04901c5f0395945050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b049082131561143d576114348186026060840361158a565b92505050610501565b84026060919091031c905092915050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611553576114348186026060840361158a565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff908502016060919091031c600101905092915050565b81811b80821c831461050157507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff92915050565b5f602082840312156115ce575f5ffd5b81357fffffffff00000000000000000000000000000000000000000000000000000000811681146115fd575f5ffd5b9392505050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b803573ffffffffffffffffffffffffffffffffffffffff8116811461167a575f5ffd5b919050565b5f5f60408385031215611690575f5ffd5b61169983611657565b946020939093013593505050565b5f5f5f606084860312156116b9575f5ffd5b6116c284611657565b92506116d060208501611657565b929592945050506040919091013590565b5f602082840312156116f1575f5ffd5b5035919050565b5f5f60408385031215611709575f5ffd5b8235915061171960208401611657565b90509250929050565b5f60208284031215611732575f5ffd5b6115fd82611657565b5f5f5f5f5f5f60c08789031215611750575f5ffd5b61175987611657565b95506020870135945060408701359350606087013560ff8116811461177c575f5ffd5b9598949750929560808101359460a0909101359350915050565b600181811c908216806117aa57607f821691505b6020821081036117e1577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b81810381811115610501576105016117e7565b80820180821115610501576105016117e7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261189a577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffdfea164736f6c634300081e000a'

export const inverseFeedBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b5060405161111738038061111783398101604081905261002f91610333565b816012815f015160ff16111561006557805160405163331357e760e21b815260ff90911660048201526024015b60405180910390fd5b805160208201515f61007782826104a9565b505060ff16608052805161008c90600a610652565b60a08190526100a390670de0b6b3a7640000610667565b60c05250805160208201516100b891906100c3565b60e052506106869050565b5f806100d984633942720b60e11b836002610169565b90505f806100e6866101a6565b915091508215806100f5575081155b1561011e57604051639375b55d60e01b81526001600160a01b038716600482015260240161005c565b84158061013157506001600160401b0385115b156101525760405163d177bd5560e01b81526004810186905260240161005c565b61015d8686836101d8565b93505050505b92915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061019c5761019c8783610217565b5050949350505050565b5f8080806101bc8563313ce56760e01b83610251565b915091508180156101ce575060ff8111155b9590945092505050565b5f6001600160401b038311156101f3576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b610222600882610667565b5a101561024d57604051635ed4ab5560e11b81526001600160a01b038316600482015260240161005c565b5050565b5f806102608585856001610169565b91508161027157505f90508061027a565b60205f5f3e505f515b935093915050565b634e487b7160e01b5f52604160045260245ffd5b604080519081016001600160401b03811182821017156102b8576102b8610282565b60405290565b604051601f8201601f191681016001600160401b03811182821017156102e6576102e6610282565b604052919050565b5f604082840312156102fe575f5ffd5b610306610296565b82519091506001600160a01b038116811461031f575f5ffd5b808252506020820151602082015292915050565b5f5f60608385031215610344575f5ffd5b82516001600160401b03811115610359575f5ffd5b83016040818603121561036a575f5ffd5b610372610296565b815160ff81168114610382575f5ffd5b815260208201516001600160401b0381111561039c575f5ffd5b80830192505085601f8301126103b0575f5ffd5b81516001600160401b038111156103c9576103c9610282565b6103dc601f8201601f19166020016102be565b8181528760208386010111156103f0575f5ffd5b8160208501602083015e5f602083830101528060208401525050809350505061041c84602085016102ee565b90509250929050565b600181811c9082168061043957607f821691505b60208210810361045757634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156104a457805f5260205f20601f840160051c810160208510156104825750805b601f840160051c820191505b818110156104a1575f815560010161048e565b50505b505050565b81516001600160401b038111156104c2576104c2610282565b6104d6816104d08454610425565b8461045d565b6020601f821160018114610508575f83156104f15750848201515b5f19600385901b1c1916600184901b1784556104a1565b5f84815260208120601f198516915b828110156105375787850151825560209485019460019092019101610517565b508482101561055457868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b6001815b600184111561027a5780850481111561059657610596610563565b60018416156105a457908102905b60019390931c92800261057b565b5f826105c057506001610163565b816105cc57505f610163565b81600181146105e257600281146105ec57610608565b6001915050610163565b60ff8411156105fd576105fd610563565b50506001821b610163565b5060208310610133831016604e8410600b841016171561062b575081810a610163565b6106375f198484610577565b805f190482111561064a5761064a610563565b029392505050565b5f61066060ff8416836105b2565b9392505050565b5f8261068157634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e051610a5b6106bc5f395f818161028c015261038101525f50505f6103b201525f608e0152610a5b5ff3fe608060405234801561000f575f5ffd5b5060043610610085575f3560e01c80638205bf6a116100585780638205bf6a146100fa5780639a6fc8f514610102578063d50256251461014c578063feaf968c14610185575f5ffd5b8063313ce5671461008957806350d25bcd146100c757806354fd4d50146100dd5780637284e416146100e5575b5f5ffd5b6100b07f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020015b60405180910390f35b6100cf61018d565b6040519081526020016100be565b6100cf600181565b6100ed6101a0565b6040516100be9190610891565b6100cf61022b565b6101156101103660046108e4565b61023d565b6040805169ffffffffffffffffffff968716815260208101959095528401929092526060830152909116608082015260a0016100be565b610154610274565b60408051825173ffffffffffffffffffffffffffffffffffffffff16815260209283015192810192909252016100be565b6101156102b5565b5f6101966102b5565b5091949350505050565b5f80546101ac90610914565b80601f01602080910402602001604051908101604052809291908181526020018280546101d890610914565b80156102235780601f106101fa57610100808354040283529160200191610223565b820191905f5260205f20905b81548152906001019060200180831161020657829003601f168201915b505050505081565b5f6102346102b5565b50949350505050565b5f5f5f5f5f6040517fb7c0c50700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b604080518082019091525f80825260208201526102b07f0000000000000000000000000000000000000000000000000000000000000000610329565b905090565b5f5f5f5f5f5f5f6102c4610378565b91509150815f14806102d9575060bf82901c15155b15610318576040517f56e65f28000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b429791965094508493508692509050565b604080518082019091525f8082526020820152604051806040016040528061034e8490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f8080806103a77f000000000000000000000000000000000000000000000000000000000000000082806103f2565b9092509050816103df7f0000000000000000000000000000000000000000000000000000000000000000670de0b6b3a7640000610992565b6103e991906109d6565b94909350915050565b5f8080806103ff8761049a565b9150915081610452576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8816600482015260240161030f565b5f61045f8883898961052d565b955090505f81600681111561047657610476610a0e565b14610488576104888882848a8a6105f5565b81606001519350505050935093915050565b5f6104c86040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561050457508015155b1561051157610511610839565b60a08110801594506105265761052683610844565b5050915091565b60608301515f9081908015806105555750855160808701511080156105555750608086015115155b156105675760025f92509250506105ec565b4281111561057c5760035f92509250506105ec565b60c087901c81420311156105975760045f92509250506105ec565b6105b186602001516105a98960a01c90565b60ff1661084c565b9150815f036105c75760055f92509250506105ec565b84821115806105d857506001840382115b156105ea5760065f92509250506105ec565b505b94509492505050565b84600285600681111561060a5761060a610a0e565b03610659576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161030f565b600385600681111561066d5761066d610a0e565b036106c95760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161030f565b60048560068111156106dd576106dd610a0e565b0361075857808460600151426106f39190610a3b565b6106fc88610329565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90931660048401526024830191909152604482015260640161030f565b600585600681111561076c5761076c610a0e565b036107c85760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602481019190915260440161030f565b806107db85602001516105a98960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90921660048301526024820152604481018490526064810183905260840161030f565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c15158061085f5750604d82115b1561086b57505f61088b565b81600a0a83670de0b6b3a76400000281610887576108876109a9565b0490505b92915050565b602081525f82518060208401528060208501604085015e5f6040828501015260407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505092915050565b5f602082840312156108f4575f5ffd5b813569ffffffffffffffffffff8116811461090d575f5ffd5b9392505050565b600181811c9082168061092857607f821691505b60208210810361095f577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761088b5761088b610965565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610a09577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b8181038181111561088b5761088b61096556fea164736f6c634300081e000a'

export const inverseMiddlewareBytecode: `0x${string}` =
  '0x61020060405260018054600160a01b600160e01b0319166701f40005a096000360a31b179055348015610030575f5ffd5b506040516136e23803806136e283398101604081905261004f91610831565b808383808260200151815f6001600160a01b0316816001600160a01b03160361009257604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61009b816101f9565b506100a581610215565b50506100bf8260400151836060015161027d60201b60201c565b60808201516100cd906102c2565b60a08201516001600160a01b0316156100ee5760a08201516100ee906102c2565b8151602083015161010a90610104908390610302565b60a01c90565b60ff1660a09081526001600160a01b039182166080908152604085015160608601519186015192860151841661012052919092166101005260e09190915260c0908152820151610159906103a8565b6101405250506060810151602460ff9091161115610198578051604051632bc07b1760e01b81526001600160a01b039091166004820152602401610089565b80516020820151604083015160608401805160ff166101e0526101c0919091526001600160e01b03199091166101a0526001600160a01b0390911661018052516101e390600a6109d6565b610160526101ef61049b565b5050505050610a1d565b600180546001600160a01b031916905561021281610507565b50565b61022481603c6202a300610556565b6001805462ffffff92909216600160e01b0262ffffff60e01b199092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc699060200160405180910390a150565b80158015906102965750816102936001836109eb565b11155b156102be57604051630237523d60e11b81526004810183905260248101829052604401610089565b5050565b5f6102d782639038961560e01b83600461059b565b9050806102be5760405163bbb3bc5560e01b81526001600160a01b0383166004820152602401610089565b5f8061031884633942720b60e11b83600261059b565b90505f80610325866105d8565b91509150821580610334575081155b1561035d57604051639375b55d60e01b81526001600160a01b0387166004820152602401610089565b84158061037057506001600160401b0385115b156103915760405163d177bd5560e01b815260048101869052602401610089565b61039c86868361060a565b93505050505b92915050565b80515f9081906001600160a01b0316156103f25782516001600160a01b03163b158015906103ed5750826040015180156103eb5750602083015163ffffffff1615155b155b61040c565b602083015163ffffffff1615801561040c57508260400151155b90508061045857825160208401516040808601519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff909116602483015215156044820152606401610089565b825f01516001600160a01b031660a0846020015163ffffffff16901b8460400151610483575f610489565b600160c01b5b6001600160c81b031617179392505050565b610180515f906001600160a01b03166104b657506101605190565b6104d0610180516101a0516101c05161064960201b60201c565b9150505f8190036105045761018051604051632bc07b1760e01b81526001600160a01b039091166004820152602401610089565b90565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f8284108061056457508184115b1561059357604051630fc7dfa960e21b8152600481018590526024810184905260448101839052606401610089565b509192915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806105ce576105ce878361067a565b5050949350505050565b5f8080806105ee8563313ce56760e01b83610649565b91509150818015610600575060ff8111155b9590945092505050565b5f6001600160401b03831115610625576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b5f80610658858585600161059b565b91508161066957505f905080610672565b60205f5f3e505f515b935093915050565b6106856008826109fe565b5a10156102be57604051635ed4ab5560e11b81526001600160a01b0383166004820152602401610089565b60405160e081016001600160401b03811182821017156106de57634e487b7160e01b5f52604160045260245ffd5b60405290565b6001600160a01b0381168114610212575f5ffd5b8051610703816106e4565b919050565b5f60608284031215610718575f5ffd5b604051606081016001600160401b038111828210171561074657634e487b7160e01b5f52604160045260245ffd5b80604052508091508251610759816106e4565b8152602083015163ffffffff81168114610771575f5ffd5b602082015260408301518015158114610788575f5ffd5b6040919091015292915050565b5f608082840312156107a5575f5ffd5b604051608081016001600160401b03811182821017156107d357634e487b7160e01b5f52604160045260245ffd5b806040525080915082516107e6816106e4565b815260208301516001600160e01b031981168114610802575f5ffd5b602082015260408381015190820152606083015160ff81168114610824575f5ffd5b6060919091015292915050565b5f5f5f8385036101c0811215610845575f5ffd5b610120811215610853575f5ffd5b5061085c6106b0565b8451610867816106e4565b81526020858101519082015260408086015190820152606080860151908201526080850151610895816106e4565b608082015260a08501516108a8816106e4565b60a08201526108ba8660c08701610708565b60c082015292506108ce61012085016106f8565b91506108de856101408601610795565b90509250925092565b634e487b7160e01b5f52601160045260245ffd5b6001815b60018411156106725780850481111561091a5761091a6108e7565b600184161561092857908102905b60019390931c9280026108ff565b5f82610944575060016103a2565b8161095057505f6103a2565b816001811461096657600281146109705761098c565b60019150506103a2565b60ff841115610981576109816108e7565b50506001821b6103a2565b5060208310610133831016604e8410600b84101617156109af575081810a6103a2565b6109bb5f1984846108fb565b805f19048211156109ce576109ce6108e7565b029392505050565b5f6109e460ff841683610936565b9392505050565b818103818111156103a2576103a26108e7565b5f82610a1857634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e051612baf610b335f395f61049601525f81816104700152611c4a01525f818161042b0152611c2901525f81816103ef01528181611ba501528181611c080152611cb601525f81816114000152611be101525f8181610b7e01526112c501525f8181610b3f01528181610e7401528181610ef301528181610f950152611a4e01525f8181610b0301528181610f6f01528181611246015281816117b70152611a2201525f8181610add0152611f9e01525f8181610ab70152611f7d01525f611fe401525f818161033401528181610a5f0152818161161201528181611a910152611fc20152612baf5ff3fe608060405260043610610162575f3560e01c80639e87a5cd116100c6578063d50256251161007c578063f211abcc11610057578063f211abcc14610687578063f2fde38b146106bc578063f8e64a72146106db575f5ffd5b8063d502562514610560578063e30c397814610642578063f0141d841461066c575f5ffd5b8063c4fa8bf4116100ac578063c4fa8bf414610391578063c7f0b512146103b0578063c93713271461052e575f5ffd5b80639e87a5cd14610326578063be7756dd14610358575f5ffd5b80638da5cb5b1161011b578063942180741161010157806394218074146102a3578063949a17ef146102e8578063986e189014610307575f5ffd5b80638da5cb5b1461023a57806393f22b9d14610284575f5ffd5b8063715018a61161014b578063715018a6146101e057806379ba5097146101f6578063831bcbf31461020a575f5ffd5b80630e4d886c146101665780633f5bd8a9146101b3575b5f5ffd5b348015610171575f5ffd5b506001547801000000000000000000000000000000000000000000000000900461ffff1660405167ffffffffffffffff90911681526020015b60405180910390f35b3480156101be575f5ffd5b506101d26101cd366004612797565b6106fa565b6040519081526020016101aa565b3480156101eb575f5ffd5b506101f461079b565b005b348015610201575f5ffd5b506101f46107ae565b348015610215575f5ffd5b5060015474010000000000000000000000000000000000000000900461ffff166101d2565b348015610245575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101aa565b34801561028f575f5ffd5b506101f461029e3660046127e7565b61082a565b3480156102ae575f5ffd5b506001547a010000000000000000000000000000000000000000000000000000900461ffff165b60405161ffff90911681526020016101aa565b3480156102f3575f5ffd5b506101f46103023660046127e7565b6108c8565b348015610312575f5ffd5b506101f4610321366004612808565b61095d565b348015610331575f5ffd5b507f000000000000000000000000000000000000000000000000000000000000000061025f565b348015610363575f5ffd5b506001547c0100000000000000000000000000000000000000000000000000000000900462ffffff166101d2565b34801561039c575f5ffd5b506101f46103ab366004612808565b6109ef565b3480156103bb575f5ffd5b506104c0604080516080810182525f80825260208201819052918101829052606081019190915260405180608001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f00000000000000000000000000000000000000000000000000000000000000007bffffffffffffffffffffffffffffffffffffffffffffffffffffffff191681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000060ff16815250905090565b6040516101aa9190815173ffffffffffffffffffffffffffffffffffffffff1681526020808301517fffffffff0000000000000000000000000000000000000000000000000000000016908201526040808301519082015260609182015160ff169181019190915260800190565b348015610539575f5ffd5b50600154760100000000000000000000000000000000000000000000900461ffff166102d5565b34801561056b575f5ffd5b50610574610a00565b6040516101aa91905f6101208201905073ffffffffffffffffffffffffffffffffffffffff835116825260208301516020830152604083015160408301526060830151606083015273ffffffffffffffffffffffffffffffffffffffff608084015116608083015273ffffffffffffffffffffffffffffffffffffffff60a08401511660a083015260c083015173ffffffffffffffffffffffffffffffffffffffff81511660c084015263ffffffff60208201511660e0840152604081015115156101008401525092915050565b34801561064d575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff1661025f565b348015610677575f5ffd5b50604051601281526020016101aa565b61069a61069536600461281f565b610c03565b60408051825181526020808401519082015291810151908201526060016101aa565b3480156106c7575f5ffd5b506101f46106d636600461289f565b610cf0565b3480156106e6575f5ffd5b506101f46106f53660046128d2565b610d9f565b5f6107058484610e49565b61070f575f610793565b61071a828585610e54565b73ffffffffffffffffffffffffffffffffffffffff16637ceb20b085856040518363ffffffff1660e01b8152600401610754929190612940565b602060405180830381865afa15801561076f573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906107939190612953565b949350505050565b6107a3610fbd565b6107ac5f61100f565b565b600154339073ffffffffffffffffffffffffffffffffffffffff16811461081e576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b6108278161100f565b50565b610832610fbd565b6108438161ffff165f614e20611040565b600180547fffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffffffff167a01000000000000000000000000000000000000000000000000000061ffff9384160217905560405190821681527f444babe03f2cf1ecf2d92f386b4b36c9bc9a3cb1874b3abe1c5d5a55291395a8906020015b60405180910390a150565b6108d0610fbd565b6108e38161ffff16610384611518611040565b600180547fffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffff1676010000000000000000000000000000000000000000000061ffff9384160217905560405190821681527fdd0f8a3132b698ac11a3f9bcd9f8e2799f39bc4f08b761827d9e24e0ace6edd5906020016108bd565b610965610fbd565b610973816001610258611040565b6001805461ffff9290921674010000000000000000000000000000000000000000027fffffffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527f42e08bed13b165e657b77ec405fe78a7cc5893381b77bf557b457f00ee8fa10a906020016108bd565b6109f7610fbd565b6108278161109e565b610a526040805160e0810182525f808252602080830182905282840182905260608084018390526080840183905260a0840183905284519081018552828152908101829052928301529060c082015290565b6040518060e001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020016001601c9054906101000a900462ffffff1662ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168152602001610bfc7f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b9052919050565b610c2460405180606001604052805f81526020015f81526020015f81525090565b5f5f610c44876fffffffffffffffffffffffffffffffff16878787611132565b9150915081602001515f03610c85576040517fc80610ad00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610c8f82826113cb565b91505f610c9b876114de565b610cbd57610ca887611516565b610cb3578251610cc3565b8260400151610cc3565b82602001515b60408051606080820183529281528551602082015294909101519084015250909150505b95945050505050565b610cf8610fbd565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610d5a5f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610da7610fbd565b610dbf8167ffffffffffffffff16600a610258611040565b6001805461ffff929092167801000000000000000000000000000000000000000000000000027fffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffff90921691909117905560405167ffffffffffffffff821681527f38875a044f1ff52cd78c7c7cea30a09193437f37779da0ba48bf96508d47d1d4906020016108bd565b602081115b92915050565b5f80600a85600a811115610e6a57610e6a61296a565b148015610eac57507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1615155b9050808015610f6957506040517fa9f7cfa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169063a9f7cfa790610f2a9087908790600401612940565b602060405180830381865afa158015610f45573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610f699190612997565b610f93577f0000000000000000000000000000000000000000000000000000000000000000610ce7565b7f000000000000000000000000000000000000000000000000000000000000000095945050505050565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146107ac576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610815565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561082781611539565b5f8284108061104e57508184115b15611096576040517f3f1f7ea4000000000000000000000000000000000000000000000000000000008152600481018590526024810184905260448101839052606401610815565b509192915050565b6110ad81603c6202a300611040565b6001805462ffffff929092167c0100000000000000000000000000000000000000000000000000000000027fff000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc69906020016108bd565b61115960405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f611164866114de565b80611173575061117386611516565b9050808061119b57505f86600a81111561118f5761118f61296a565b14801561119b57508615155b156112c057428711156111dd576040517f25933a3700000000000000000000000000000000000000000000000000000000815260048101889052602401610815565b6001545f9061120a90760100000000000000000000000000000000000000000000900461ffff16896129e3565b905081801561121857508042115b15611234576112288686836115ad565b5f9350935050506113c2565b5f61123f824261167c565b90506112b47f000000000000000000000000000000000000000000000000000000000000000088886040518060600160405280600160149054906101000a900461ffff1661ffff168f61129291906129e3565b67ffffffffffffffff908116825287166020820152600160409091015261168e565b945094505050506113c2565b6112e97f0000000000000000000000000000000000000000000000000000000000000000611811565b5f8087600a8111156112fd576112fd61296a565b1415801561131d5750600a87600a81111561131a5761131a61296a565b14155b905080801561132a575084155b15611342576113376119bd565b9350935050506113c2565b6001545f906113729042907801000000000000000000000000000000000000000000000000900461ffff16611b91565b90506113ba611382898989610e54565b888860405180606001604052808667ffffffffffffffff1681526020014267ffffffffffffffff1681526020015f151581525061168e565b945094505050505b94509492505050565b6113f260405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f6113fb611ba2565b6114347f00000000000000000000000000000000000000000000000000000000000000006ec097ce7bc90715b34b9f10000000006129f6565b61143e9190612a3a565b905083604001518110156114845783516040517fd3b9d7b80000000000000000000000000000000000000000000000000000000081526004810191909152602401610815565b6040518060800160405280855f01518361149e9190612a3a565b81526020018560400151836114b39190612a3a565b81526020018560200151836114c89190612a3a565b8152602001856060015181525091505092915050565b5f600382600a8111156114f3576114f361296a565b1480610e4e575060095b82600a81111561150f5761150f61296a565b1492915050565b5f600582600a81111561152b5761152b61296a565b1480610e4e575060076114fd565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6115d460405180608001604052805f81526020015f81526020015f81526020015f81525090565b341561160c576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6116507f00000000000000000000000000000000000000000000000000000000000000008686866001601c9054906101000a900462ffffff1662ffffff16611ce6565b9050610ce7817fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff611f4e565b5f8282188284100282185b9392505050565b6116b560405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f6116c08585610e49565b6116f6576040517f49b71c1400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001546040517f7ae0469800000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff881691637ae04698913491611774918a918a918a917a010000000000000000000000000000000000000000000000000000900461ffff1690600401612a72565b60806040518083038185885af1158015611790573d5f5f3e3d5ffd5b50505050506040513d601f19601f820116820180604052508101906117b59190612acb565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168773ffffffffffffffffffffffffffffffffffffffff16149150915094509492505050565b5f5f61181c8361213c565b909250905060018260028111156118355761183561296a565b036118e95761189d83604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f3ba861c900000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff9091166004820152602401610815565b60028260028111156118fd576118fd61296a565b036119b85761196583604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f32d8563e00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909116600482015260248101829052604401610815565b505050565b6119e460405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f3415611a1d576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611a467f00000000000000000000000000000000000000000000000000000000000000006122b5565b91505f611a727f00000000000000000000000000000000000000000000000000000000000000006122b5565b9050806060015183606001511015915081611a8b578092505b5f611ab57f00000000000000000000000000000000000000000000000000000000000000006123c6565b915050836060015181606001511115611b0557600154611afb9082907c0100000000000000000000000000000000000000000000000000000000900462ffffff16611f4e565b945f945092505050565b60608401511580611b4c575060015460608501517c010000000000000000000000000000000000000000000000000000000090910462ffffff1690611b4a9042612b53565b115b15611b8b5783606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161081591815260200190565b50509091565b5f8082840384811115908102610ce7565b5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff16611c0357507f000000000000000000000000000000000000000000000000000000000000000090565b611c6e7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000612437565b9150505f819003611ce3576040517f2bc07b1700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166004820152602401610815565b90565b611d136040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b5f611d1e8587612b66565b9050602085141580611d39575069ffffffffffffffffffff81115b80611d4c575067ffffffffffffffff8116155b15611d83576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611d8d8782612468565b9150838260600151111580611da55750428260600151115b15611ddc576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8067ffffffffffffffff16600103611e3a57611df883856129e3565b82606001511115611e35576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611e9a565b5f611e4f88611e4a600185612b53565b612468565b606001519050801580611e6157508481115b15611e98576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0001604082901c01611ecb5750610ce7565b5f611ee9886040611edf85821c60016129e3565b901b600117612468565b6060015190508015611efe5784811115611f0c565b611f0c88604084901c6124dc565b15611f43576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505095945050505050565b611f7560405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f612010857f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006120087f0000000000000000000000000000000000000000000000000000000000000000897f0000000000000000000000000000000000000000000000000000000000000000612531565b929190612590565b909250905060048260068111156120295761202961296a565b036120685784606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161081591815260200190565b600382600681111561207c5761207c61296a565b036120bb5784606001516040517f25933a3700000000000000000000000000000000000000000000000000000000815260040161081591815260200190565b5f8260068111156120ce576120ce61296a565b1461210d5784602001516040517fd3b9d7b800000000000000000000000000000000000000000000000000000000815260040161081591815260200190565b604051806080016040528082815260200182815260200182815260200186606001518152509250505092915050565b5f5f825f0361214f57505f928392509050565b5f6121b384604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b905080604001511561222c5780515f908190612204907f357e47fe0000000000000000000000000000000000000000000000000000000073a438451d6458044c3c8cd2f6f31c91ac882a6d91612437565b91509150818015612213575080155b61221e576001612220565b5f5b965f9650945050505050565b5f612239825f01516123c6565b91505080602001515f14158061225157506040810151155b8061225f5750428160400151115b1561227157506001945f945092505050565b816020015163ffffffff16816040015161228b91906129e3565b6122969060016129e3565b92508242106122a6575f5f6122aa565b6002835b935093505050915091565b6122dc60405180608001604052805f81526020015f81526020015f81526020015f81525090565b73ffffffffffffffffffffffffffffffffffffffff82166122fc57919050565b6001546040517f903896150000000000000000000000000000000000000000000000000000000081527a01000000000000000000000000000000000000000000000000000090910461ffff1660048201525f9073ffffffffffffffffffffffffffffffffffffffff841690639038961590602401608060405180830381865afa15801561238b573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906123af9190612acb565b9050428160600151116123c0578091505b50919050565b5f6123f46040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b612421837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005612657565b915081156124325761243281612694565b915091565b5f5f6124468585856001612657565b91508161245757505f905080612460565b60205f5f3e505f515b935093915050565b6124956040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6124ce837f9a6fc8f50000000000000000000000000000000000000000000000000000000069ffffffffffffffffffff85166005612657565b15610e4e57610e4e81612694565b5f5f6124e7846123c6565b915050826040825f0151901c1180156107935750612528847f58303b10000000000000000000000000000000000000000000000000000000005f6001612657565b15949350505050565b5f67ffffffffffffffff83111561254e5767ffffffffffffffff92505b5060c082901b74ff000000000000000000000000000000000000000060a083901b161773ffffffffffffffffffffffffffffffffffffffff8416179392505050565b60608301515f9081908015806125b85750855160808701511080156125b85750608086015115155b156125ca5760025f92509250506113c2565b428111156125df5760035f92509250506113c2565b60c087901c81420311156125fa5760045f92509250506113c2565b612614866020015161260c8960a01c90565b60ff1661269c565b9150815f0361262a5760055f92509250506113c2565b848211158061263b57506001840382115b1561264d5760065f92509250506113c2565b5094509492505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061268a5761268a87836126df565b5050949350505050565b60a05f823e50565b5f60bf83901c1515806126af5750604d82115b156126bb57505f610e4e565b81600a0a83670de0b6b3a764000002816126d7576126d7612a0d565b049392505050565b6126ea600882612a3a565b5a101561273b576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610815565b5050565b5f5f83601f84011261274f575f5ffd5b50813567ffffffffffffffff811115612766575f5ffd5b60208301915083602082850101111561277d575f5ffd5b9250929050565b8035600b8110612792575f5ffd5b919050565b5f5f5f604084860312156127a9575f5ffd5b833567ffffffffffffffff8111156127bf575f5ffd5b6127cb8682870161273f565b90945092506127de905060208501612784565b90509250925092565b5f602082840312156127f7575f5ffd5b813561ffff81168114611687575f5ffd5b5f60208284031215612818575f5ffd5b5035919050565b5f5f5f5f5f60808688031215612833575f5ffd5b8535945060208601356fffffffffffffffffffffffffffffffff81168114612859575f5ffd5b935061286760408701612784565b9250606086013567ffffffffffffffff811115612882575f5ffd5b61288e8882890161273f565b969995985093965092949392505050565b5f602082840312156128af575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff81168114611687575f5ffd5b5f602082840312156128e2575f5ffd5b813567ffffffffffffffff81168114611687575f5ffd5b81835281816020850137505f602082840101525f60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f840116840101905092915050565b602081525f6107936020830184866128f9565b5f60208284031215612963575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b5f602082840312156129a7575f5ffd5b81518015158114611687575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b80820180821115610e4e57610e4e6129b6565b8082028115828204841417610e4e57610e4e6129b6565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82612a6d577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b60a081525f612a8560a0830186886128f9565b905067ffffffffffffffff845116602083015267ffffffffffffffff602085015116604083015260408401511515606083015261ffff8316608083015295945050505050565b5f6080828403128015612adc575f5ffd5b506040516080810167ffffffffffffffff81118282101715612b25577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040908152835182526020808501519083015283810151908201526060928301519281019290925250919050565b81810381811115610e4e57610e4e6129b6565b80356020831015610e4e577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff602084900360031b1b169291505056fea164736f6c634300081e000a'

export const linearPricerBytecode: `0x${string}` =
  '0x610320604052348015610010575f5ffd5b5060405161391538038061391583398101604081905261002f91610ee1565b8151602083015183919083610044838261087d565b8084846100508161090e565b608081905261006381600160de1b610f8b565b60a081905260011b60c052506100788261096a565b60e05261009561009082670de0b6b3a7640000610faa565b6109a2565b6101005250508051602082015160408301516060840151610140526101e0526101c0526101205260808101516100f6575f670de0b6b3a76400006077605f1b774b71d551afbf1784945d77cd2672dcd161f5b0e01c36be9860601d016100fb565b6001805f5b6101a0526101805260ff16610160526040810151602082015160608301516101239190610fd0565b61012d9190610f8b565b610200526080516040820151602083015160909290921d915f9161015b916101559190610f8b565b5f610b78565b9050604081901d61016d836004610fd0565b610178906040610fe7565b6101829190610ffa565b61028052608083015161019257505f5b5f6101b26c010000000000000000000000006101ad84611021565b610bd1565b6101c9906c0100000000000000000000000061103b565b90505f621000006101a051865f01516101e29190610faa565b6101ec9190610ffa565b90506101f9604085610fe7565b604383901c11156103b35761038361021260408461103b565b6cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206138955f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206138f55f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206138d55f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206138b55f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206138755f395f51905f5204959095019290920190930290921d919091030190565b61038d9082610faa565b6103a4906c60000000000000000000000000610ffa565b610220525f19610260526107f1565b5f6103c560805161021260201b60201c565b604087015161053f906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206138955f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206138f55f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206138d55f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206138b55f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206138755f395f51905f5204959095019290920190930290921d919091030190565b60208801516106b9906cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206138955f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206138f55f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206138d55f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206138b55f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206138755f395f51905f5204959095019290920190930290921d919091030190565b6106c39190610faa565b6106cd9190610ffa565b90506107b1610212856d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a0301600160c11b0490565b6107bb9083610faa565b6102408190526107cc908290610faa565b6107da90601560641b610ffa565b61022052506b800000000000000000000000610260525b5050506102a093909352505050506060820151158015915061081a575080606001518160400151115b156108565780604001518160600151604051631811d3ff60e31b815260040161084d929190918252602082015260400190565b60405180910390fd5b60408101516060820151602090920151610300526102e0919091526102c0525061104e9050565b6108ac6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f151581525090565b5f6108b96102128561096a565b6040805160a08101825282815272c097ce7bc90715b34b9f100000000000000000602082015291925081016108ed85610cf8565b81526001600160641b03602082015260016040909101529150505b92915050565b5f60018212806109265750670de0b6b3a76400008212155b156109475760405163710efa9360e11b81526004810183905260240161084d565b610908610965670de0b6b3a76400006109608582610faa565b610d1e565b610dd7565b5f600182128061097d57506001609f1b82135b1561099e576040516362f1fe0360e11b81526004810183905260240161084d565b5090565b5f60018212156109c8576040516361bf3d3f60e11b81526004810183905260240161084d565b610b3d826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c199586015f5160206138955f395f51905f52046c03abccf873fa5511b97d00d41187015f5160206138f55f395f51905f5204016c01dce0b7a0d20717bd9b8a53ef87015f5160206138d55f395f51905f5204016c01444f5f47acb462bdd36b2e2287015f5160206138b55f395f51905f5204016c010b59ef31f902c3fb979fc41d969096015f5160206138755f395f51905f5204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f60c05160a05183602086901d03011115610bbd57602083901d8212610ba65760016001606f1b0319610bb6565b6d80000000000000000000000000005b9050610908565b5060805160209190911b9091030260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610ce057610cd7858202605f198401610dee565b92505050610908565b5f19908502016060919091031c600101905092915050565b5f600182121561099e576040516309ac4ea360e21b81526004810183905260240161084d565b5f5b82600183901b11610d3d5760019190911b90600160a01b01610d20565b8183038383015f808260b885901b81610d5857610d58610f63565b04905060015b8115610da557808281610d7357610d73610f63565b048301925083858587850281610d8b57610d8b610f63565b040281610d9a57610d9a610f63565b049150600201610d5e565b50610dca82740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610e03565b9094019695505050505050565b5f610908670de0b6b3a7640000603084901b610f8b565b81811b80821c831461090857505f1992915050565b5f8080610e108686610eb4565b91509150815f03610e3457838181610e2a57610e2a610f63565b0492505050610ead565b818411610e4b57610e4b6003851502601118610ed0565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f82840360a0811215610ef3575f5ffd5b6080811215610f00575f5ffd5b50604051608081016001600160401b0381118282101715610f2f57634e487b7160e01b5f52604160045260245ffd5b6040908152845182526020808601519083015284810151908201526060808501519082015260809093015192949293505050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610fa557634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f831280158383131683831282161715610fc957610fc9610f77565b5092915050565b808202811582820484141761090857610908610f77565b8082018082111561090857610908610f77565b8082018281125f83128015821682158216171561101957611019610f77565b505092915050565b5f600160ff1b820161103557611035610f77565b505f0390565b8181038181111561090857610908610f77565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051610220516102405161026051610280516102a0516102c0516102e0516103005161265a61121b5f395f61019201525f818160a8015281816102fc015281816105f5015281816106fd015261095d01525f818160e2015281816102db015281816105d4015281816106dc015261093c01525f81816101fd01526107e901525f8181611a4c0152611aee01525f610af301525f610caf01525f8181610b2201528181610b45015261152c01525f61208b01525f8181610a3801528181610a98015281816114d101526120f901525f8181610a5901528181610ab9015281816114f201526120d801525f61135d01525f81816113850152818161141f015281816121b60152818161220701526122a901525f8181610cde01528181610d8501528181610e070152611a8e01525f81816105ae015281816106a80152818161078001528181610d610152818161147101528181611fe801526120b201525f8181610db7015261107001525f50505f81816101580152818161044f01526108f801525f61082e01525f61084f01525f81816108cc015261203e015261265a5ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c8063a1299b9e11610072578063dc38679c11610058578063dc38679c14610153578063f466d4ab1461017a578063f74afb1c1461018d575f5ffd5b8063a1299b9e1461012a578063b0604a261461013d575f5ffd5b8063355274ea146100a357806340695363146100dd5780636d9d33b7146101045780637d5628b514610117575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca61011236600461247f565b6101b4565b6100ca610125366004612496565b6101c4565b6100ca610138366004612496565b6101da565b6101456101e6565b6040516100d49291906124bf565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca61018836600461253c565b610276565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b5f6101be826104de565b92915050565b5f6101d08484846105a6565b90505b9392505050565b5f6101d08484846106a0565b60606101f0612461565b6040518060a001604052807f000000000000000000000000000000000000000000000000000000000000000081526020015f81526020015f81526020015f81526020015f8152506040518060400160405280600681526020017f6c696e656172000000000000000000000000000000000000000000000000000081525090915091509091565b5f6c0fffffffffffffffffffffffff8211156102d9576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff60248201526044015b60405180910390fd5b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f03610483575f5f61043961034861034288600101670de0b6b3a7640000026107e6565b8961082b565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b91509150606182121561048057816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506101be565b50505b61049085856001016108f2565b92505f1983036104d6576040517f536a9c5d00000000000000000000000000000000000000000000000000000000815260048101869052602481018590526044016102d0565b505092915050565b5f806104f86c0fffffffffffffffffffffffff6001612589565b61050a90670de0b6b3a764000061259c565b90505f831215610549576040517fbdbc3c9f000000000000000000000000000000000000000000000000000000008152600481018490526024016102d0565b8083111561058d576040517f71c5b2c800000000000000000000000000000000000000000000000000000000815260048101849052602481018290526044016102d0565b64010000000061059c846107e6565b6101d391906125e0565b5f6105d283837f00000000000000000000000000000000000000000000000000000000000000006109c6565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f036106325761062b86868688015f610a22565b925061064c565b610649610640878484610d1b565b8686880161132d565b92505b5f198303610697576040517fa28775380000000000000000000000000000000000000000000000000000000081526004810187905260248101869052604481018590526064016102d0565b50509392505050565b5f6106cc835f7f00000000000000000000000000000000000000000000000000000000000000006109c6565b815f036106da57505f6101d3565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006001840161072b575f19909301925b8181171561075157610748610741878484610d1b565b868661145e565b925050506101d3565b5f5f61075e8888886114c9565b915091508015610776578682039450505050506101d3565b5f6107a5888403897f000000000000000000000000000000000000000000000000000000000000000003611b25565b90505b6020810151815110156107d9576107d4876107cb8b8b85604001518d015f610a22565b83911015611b90565b6107a8565b5198975050505050505050565b5f7f0000000000000000000000000000000000000000000000000000000000000000826b0de0b6b3a7640000000000000281610824576108246125b3565b0492915050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d030111156108c457602083901d82126108ad577fffffffffffffffffffffffffffffffffffff80000000000000000000000000006108bd565b6d80000000000000000000000000005b90506101be565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f6109387f000000000000000000000000000000000000000000000000000000000000000061093361092d85670de0b6b3a7640000026107e6565b8661082b565b611c0c565b90507f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f0361098c5750506101be565b6109968282611d32565b8183106109bb5780158015906109ab57508083115b6109b557826109bd565b806109bd565b815b95945050505050565b808311806109d5575082810382115b15610a1d576040517f94e274a70000000000000000000000000000000000000000000000000000000081526004810184905260248101839052604481018290526064016102d0565b505050565b5f828403610a3157505f610d13565b5f82610a8e7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000880281610a8757610a876125b3565b048861082b565b0190505f83610aee7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000880281610ae757610ae76125b3565b048961082b565b0190507f00000000000000000000000000000000000000000000000000000000000000008282031315610b7257610b6b60017f000000000000000000000000000000000000000000000000000000000000000084017f00000000000000000000000000000000000000000000000000000000000000008401611d85565b9250610cd9565b5f610c698383036d03700b990c23b0ab214b386ec61181800260601c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101016c81d7b19914c0d54401f79f2a8a030178020000000000000000000000000000000000000000000000000490565b878703810260429190911c019050738000000000000000000000000000000000000000811115610ca9576c410000000000000000000000009091019060411c5b610cd5817f00000000000000000000000000000000000000000000000000000000000000008401611c0c565b9350505b8585037f0000000000000000000000000000000000000000000000000000000000000000029283019280841015610d0f575f1993505b5050505b949350505050565b610d486040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610d528383611d32565b5f8215610d5f575f610d81565b7f00000000000000000000000000000000000000000000000000000000000000005b90507f000000000000000000000000000000000000000000000000000000000000000083111561105c57611059856401000000007f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008903700100000000000000000000000000000000811060071b81811b78010000000000000000000000000000000000000000000000001160061b1781811b7c01000000000000000000000000000000000000000000000000000000001160051b1781811b7e010000000000000000000000000000000000000000000000000000000000001160041b1781811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1781811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1781811b60fc1c9290921a909117606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459490931b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101831b05808002831c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae204949094019290920190920290911d03015b0303611fcf565b90505b5f84156112eb576112e686600262100000057f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f04030202010101010000000000000000000000000000000000000000000000007001000000000000000000000000000000008b1060071b8b811b78010000000000000000000000000000000000000000000000001160061b178b811b7c01000000000000000000000000000000000000000000000000000000001160051b178b811b7e010000000000000000000000000000000000000000000000000000000000001160041b178b811b7f01000000000000000000000000000000000000000000000000000000000000001160031b178b811b7f10000000000000000000000000000000000000000000000000000000000000001160021b178b811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938e901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301611052565b6112ed565b5f5b90506040518060a00160405280878152602001868152602001858152602001838310611319578361131b565b825b81526020019290925250949350505050565b5f5f5f61133f86606001518686612130565b61134e87608001518787612130565b91509150611381865f015183837f0000000000000000000000000000000000000000000000000000000000000000610a22565b92507f00000000000000000000000000000000000000000000000000000000000000006001146113c7576113c4836113bf8860200151858503612153565b612174565b92505b8482146113ea576113e7836113e28860200151888603612153565b612183565b92505b83811461140857611405836113e28860400151848803612153565b92505b821580159061141857505f198314155b15610697577f0000000000000000000000000000000000000000000000000000000000000000600184038161144f5761144f6125b3565b04600101925050509392505050565b5f5f61149661146e868686612190565b857f000000000000000000000000000000000000000000000000000000000000000003611b25565b90505b6020810151815110156114c0576114bb836107cb87878560400151890161132d565b611499565b51949350505050565b5f5f5f6115277f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000870281611520576115206125b3565b048761082b565b90505f7f00000000000000000000000000000000000000000000000000000000000000006cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000881060071b88811b78010000000000000000000000000000000000000000000000001160061b1788811b7c01000000000000000000000000000000000000000000000000000000001160051b1788811b7e010000000000000000000000000000000000000000000000000000000000001160041b1788811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1788811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1788811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac881745938b901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d0301039050808213156117aa57905b6c60000000000000000000000000611a446117d46c010000000000000000000000008486036122ec565b6c01000000000000000000000000017f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0301611a72877f00000000000000000000000000000000000000000000000000000000000000008301611fcf565b9350858411611a8957856001935093505050611b1d565b8584037f000000000000000000000000000000000000000000000000000000000000000002600286901c811180611ac3575060e086901c15155b15611ad457505f9250611b1d915050565b611b158887606184901b81611aeb57611aeb6125b3565b047f0000000000000000000000000000000000000000000000000000000000000000850303611fcf565b851493505050505b935093915050565b611b4c60405180608001604052805f81526020015f81526020015f81526020015f81525090565b60405180608001604052805f8152602001838152602001838511611b7d578415611b765784611b7f565b6001611b7f565b835b815260016020909101529392505050565b8015611ba25760408201518252611bb0565b60408201515f190160208301525b5f6001835f0151846020015103600101901c90505f81846060015110611bd65781611bdc565b83606001515b905082611bf25780846020015160010103611bf7565b835181015b604085015260011b6060909301929092525050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611d1a57611d1181860260608403612402565b925050506101be565b5f19908502016060919091031c600101905092915050565b8015801590611d4057508082115b15611d81576040517fc08e9ff800000000000000000000000000000000000000000000000000000000815260048101839052602481018290526044016102d0565b5050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315611eac57611e8a81870260608403612402565b92505f198314611ea557611e9e86866122ec565b8303610748565b50506101d3565b5f80600b87900b808803606090811d916d03700b990c23b0ab214b386ec611818002831c9081017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b046d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e804016c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d046d0149632a45b858342bf34b428502909201790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f2380491909101018082016c81d7b19914c0d54401f79f2a8a90810391900390910190911b0491509150818403818902901c838902039450845f14611fc4578360600360018603901c60010194505b505050509392505050565b5f60ff83901d60de84901d14612013575f831261200c577f00000000000000000000000000000000000000000000000000000000000000006108bd565b505f6101be565b6d400000000000000000000000000082131561203b576d400000000000000000000000000091505b5f7f0000000000000000000000000000000000000000000000000000000000000000609084901b8161206f5761206f6125b3565b05602085901b0190505f811215612089575f9150506101be565b7f000000000000000000000000000000000000000000000000000000000000000081126120d6577f0000000000000000000000000000000000000000000000000000000000000000610d13565b7f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000820281612127576121276125b3565b04949350505050565b5f82841061214b5781841161214557836101d0565b816101d0565b509092915050565b5f5f5f6121608585612417565b90925090505f1980821883151502186109bd565b5f8282188284110282186101d3565b5f5f5f612160858561243a565b5f5f5f6121a1866060015186612174565b6121af876080015187612174565b915091505f7f00000000000000000000000000000000000000000000000000000000000000006121e58860200151888603612153565b816121f2576121f26125b3565b04905080851161224357866020015161222b867f0000000000000000000000000000000000000000000000000000000000000000612153565b81612238576122386125b3565b0493505050506101d3565b80850394505f612257885f015185886114c9565b50905087604001515f148061226b57508281105b1561227e578681039450505050506101d3565b612296866122918a5f015187875f610a22565b61244a565b95506122e087840389604001516122cd897f0000000000000000000000000000000000000000000000000000000000000000612153565b816122da576122da6125b3565b04612183565b98975050505050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156123f157611d1181860260608403612402565b84026060919091031c905092915050565b81811b80821c83146101be57505f1992915050565b8181028281048214831517905f9061242e83151590565b81029150509250929050565b80820182811015905f908261242e565b5f5f6109bd848480820382811115905f908261242e565b6040518060a001604052806005906020820280368337509192915050565b5f6020828403121561248f575f5ffd5b5035919050565b5f5f5f606084860312156124a8575f5ffd5b505081359360208301359350604090920135919050565b60c081525f83518060c0840152806020860160e085015e5f60e0828501015260e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505060208201835f5b6005811015612532578151835260209283019290910190600101612513565b5050509392505050565b5f5f6040838503121561254d575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808201808211156101be576101be61255c565b80820281158282048414176101be576101be61255c565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82612613577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f8000000000000000000000000000000000000000000000000000000000000000831416156126485761264861255c565b50059056fea164736f6c634300081e000a00000000000000002a59382daa2710b8eb8340f626c56a934603c6808a412ae2000000000000000a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75000000000000000074536d1ff076152182e14dd100fc561f066c69e5845275120000000000000000ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c0000000000000002793cc52b846192a83c357865eb329dc8e59d00a5e547183a'

export const logisticPricerBytecode: `0x${string}` =
  '0x6101c0604052348015610010575f5ffd5b506040516118bb3803806118bb83398101604081905261002f91610622565b8251602084015184919084848383610046816101cb565b608081905261005981600160de1b6106d5565b60a081905260011b60c0525061006e8261022d565b60e05261008b61008682670de0b6b3a76400006106e8565b610265565b610100525050670de0b6b3a76400008212806100b657506f4b3b4ca85a86c47a098a22400000000082135b156100dc5760405163294f2ddb60e21b8152600481018390526024015b60405180910390fd5b5f633b9aca00610100516001633b9aca006100f791906106e8565b61010191906106e8565b61010b919061070e565b90508082121561013857604051639c2d848360e01b815260048101839052602481018290526044016100d3565b61014a83670de0b6b3a764000061073a565b610120525061014052505050606081015115801590610170575080606001518160400151115b156101a35780604001518160600151604051631811d3ff60e31b81526004016100d3929190918252602082015260400190565b604081015160608201516020909201516101a052610180919091526101605250610761915050565b5f60018212806101e35750670de0b6b3a76400008212155b156102045760405163710efa9360e11b8152600481018390526024016100d3565b610227610222670de0b6b3a764000061021d85826106e8565b610474565b61052d565b92915050565b5f600182128061024057506001609f1b82135b15610261576040516362f1fe0360e11b8152600481018390526024016100d3565b5090565b5f600182121561028b576040516361bf3d3f60e11b8152600481018390526024016100d3565b610439826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f5b82600183901b116104935760019190911b90600160a01b01610476565b8183038383015f808260b885901b816104ae576104ae6106ad565b04905060015b81156104fb578082816104c9576104c96106ad565b0483019250838585878502816104e1576104e16106ad565b0402816104f0576104f06106ad565b0491506002016104b4565b5061052082740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b610544565b9094019695505050505050565b5f610227670de0b6b3a7640000603084901b6106d5565b5f808061055186866105f5565b91509150815f036105755783818161056b5761056b6106ad565b04925050506105ee565b81841161058c5761058c6003851502601118610611565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150505b9392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f83850360c0811215610635575f5ffd5b6080811215610642575f5ffd5b50604051608081016001600160401b038111828210171561067157634e487b7160e01b5f52604160045260245ffd5b60409081528551825260208087015190830152858101519082015260608086015190820152608085015160a09095015190969495509392505050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f826106e3576106e36106ad565b500490565b8181035f831280158383131683831282161715610707576107076106c1565b5092915050565b5f8261071c5761071c6106ad565b600160ff1b82145f1984141615610735576107356106c1565b500590565b8082018281125f831280158216821582161715610759576107596106c1565b505092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516110aa6108115f395f61019201525f818160a80152818161046d01526107e501525f818160e20152818161044c01526107c401525f81816103790152610be701525f81816103490152818161085f015281816108b5015261092b01525f50505f8181610158015281816105c0015261078001525f610c3801525f610c5901525f610cd601526110aa5ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c8063a1299b9e11610072578063dc38679c11610058578063dc38679c14610153578063f466d4ab1461017a578063f74afb1c1461018d575f5ffd5b8063a1299b9e1461012a578063b0604a261461013d575f5ffd5b8063355274ea146100a357806340695363146100dd5780636d9d33b7146101045780637d5628b514610117575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610112366004610ea8565b6101b4565b6100ca610125366004610ebf565b6101c4565b6100ca610138366004610ebf565b6102a2565b610145610329565b6040516100d4929190610ee8565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610188366004610f65565b6103ec565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b5f6101be8261064f565b92915050565b5f6101dd83836c0fffffffffffffffffffffffff61071e565b612710821115610229576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b8381111561029a575f610240868361077a565b90508219811061028d576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610220565b91909101905f190161022d565b509392505050565b5f6102bb835f6c0fffffffffffffffffffffffff61071e565b5f6102d86102d06102ca61084e565b86610892565b6127106108a3565b90506102ef836102ea60015f19610fb2565b6108a3565b92505b8082101561029a575f61030a8684870160010161077a565b90508381111561031a575061029a565b909203916001909101906102f2565b6060610333610e8a565b6040518060a00160405280670de0b6b3a76400007f00000000000000000000000000000000000000000000000000000000000000006103729190610fc5565b81526020017f000000000000000000000000000000000000000000000000000000000000000081526020015f81526020015f81526020015f8152506040518060400160405280600881526020017f6c6f67697374696300000000000000000000000000000000000000000000000081525090915091509091565b5f6c0fffffffffffffffffffffffff82111561044a576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610220565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f036105f4575f5f6105aa6104b96104b388600101670de0b6b3a7640000026108b2565b89610c35565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b9150915060618212156105f157816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506101be565b50505b610601858560010161077a565b92505f198303610647576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610220565b505092915050565b5f806106696c0fffffffffffffffffffffffff6001610feb565b61067b90670de0b6b3a7640000610ffe565b90505f8312156106ba576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610220565b808311156106fe576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610220565b64010000000061070d846108b2565b6107179190611042565b9392505050565b8083118061072d575082810382115b15610775576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610220565b505050565b5f6107c07f00000000000000000000000000000000000000000000000000000000000000006107bb6107b585670de0b6b3a7640000026108b2565b86610c35565b610cfc565b90507f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f036108145750506101be565b61081e8282610e22565b81831061084357801580159061083357508083115b61083d5782610845565b80610845565b815b95945050505050565b5f670de0b6b3a764000061088360017f0000000000000000000000000000000000000000000000000000000000000000610fc5565b61088d919061108a565b905090565b5f8082840384811115908102610845565b5f828218828410028218610717565b5f7f0000000000000000000000000000000000000000000000000000000000000000808310610958576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f0000000000000000000000000000000000000000000000000000000000000000016024820152604401610220565b5f6c80000000000000000000000000610be285840384870160801b8161098057610980611015565b047f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0390507f000000000000000000000000000000000000000000000000000000000000000072857ecb659cfac9833d01f5abb9b2381353fa10820260601d81610c2c57610c2c611015565b05949350505050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115610cce57602083901d8212610cb7577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000610cc7565b6d80000000000000000000000000005b90506101be565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610e0a57610e0181860260608403610e75565b925050506101be565b5f19908502016060919091031c600101905092915050565b8015801590610e3057508082115b15610e71576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610220565b5050565b81811b80821c83146101be57505f1992915050565b6040518060a001604052806005906020820280368337509192915050565b5f60208284031215610eb8575f5ffd5b5035919050565b5f5f5f60608486031215610ed1575f5ffd5b505081359360208301359350604090920135919050565b60c081525f83518060c0840152806020860160e085015e5f60e0828501015260e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505060208201835f5b6005811015610f5b578151835260209283019290910190600101610f3c565b5050509392505050565b5f5f60408385031215610f76575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156101be576101be610f85565b8181035f831280158383131683831282161715610fe457610fe4610f85565b5092915050565b808201808211156101be576101be610f85565b80820281158282048414176101be576101be610f85565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261105057611050611015565b5f1983147f80000000000000000000000000000000000000000000000000000000000000008314161561108557611085610f85565b500590565b5f8261109857611098611015565b50049056fea164736f6c634300081e000a'

export const logisticToLinearPricerBytecode: `0x${string}` =
  '0x610220604052348015610010575f5ffd5b50604051611dea380380611dea83398101604081905261002f916109fb565b85516020870151879190878787878786868686838361004d81610324565b608081905261006081600160de1b610acb565b60a081905260011b60c0525061007582610386565b60e05261009261008d82670de0b6b3a7640000610ade565b6103be565b610100525050670de0b6b3a76400008212806100bd57506f4b3b4ca85a86c47a098a22400000000082135b156100e35760405163294f2ddb60e21b8152600481018390526024015b60405180910390fd5b5f633b9aca00610100516001633b9aca006100fe9190610ade565b6101089190610ade565b6101129190610b04565b90508082121561013f57604051639c2d848360e01b815260048101839052602481018290526044016100da565b61015183670de0b6b3a7640000610b30565b6101205250610140525050600184129050806101705750610120518312155b1561019d576101205160405163655f4c7960e11b81526100da918591600401918252602082015260400190565b5f670de0b6b3a76400006101b2600186610ade565b6101bc9190610b57565b6101c7600186610ade565b6101d19190610ade565b90505f61021a6101e9670de0b6b3a764000087610b57565b6101f39087610ade565b61020590670de0b6b3a7640000610b30565b6001610120516102159190610ade565b6105cd565b90505f6020610228846105df565b6102369063ffffffff610b30565b901d90505f6020610246846105df565b901d90508186128061025757508086135b15610286576040516320b4691160e21b81526004810187905260248101839052604481018290526064016100da565b61016087905261018086905261029b85610828565b6101a0525050506060890151158015985096506102c695505050505050575080606001518160400151115b156102f95780604001518160600151604051631811d3ff60e31b81526004016100da929190918252602082015260400190565b60408101516060820151602090920151610200526101e0919091526101c05250610b6a945050505050565b5f600182128061033c5750670de0b6b3a76400008212155b1561035d5760405163710efa9360e11b8152600481018390526024016100da565b61038061037b670de0b6b3a76400006103768582610ade565b61084e565b610907565b92915050565b5f600182128061039957506001609f1b82135b156103ba576040516362f1fe0360e11b8152600481018390526024016100da565b5090565b5f60018212156103e4576040516361bf3d3f60e11b8152600481018390526024016100da565b610592826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f8282188284120282185b9392505050565b610120515f9080831061061e576101205160405163789d360360e11b815260048101859052670de0b6b3a763ffff1990910160248201526044016100da565b5f6c800000000000000000000000006107f185840384870160801b8161064657610646610aa3565b046cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b03905061014051606072857ecb659cfac9833d01f5abb9b2381353fa108302901d8161081f5761081f610aa3565b05949350505050565b5f60018212156103ba576040516309ac4ea360e21b8152600481018390526024016100da565b5f5b82600183901b1161086d5760019190911b90600160a01b01610850565b8183038383015f808260b885901b8161088857610888610aa3565b04905060015b81156108d5578082816108a3576108a3610aa3565b0483019250838585878502816108bb576108bb610aa3565b0402816108ca576108ca610aa3565b04915060020161088e565b506108fa82740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b61091e565b9094019695505050505050565b5f610380670de0b6b3a7640000603084901b610acb565b5f808061092b86866109ce565b91509150815f0361094f5783818161094557610945610aa3565b04925050506105d8565b8184116109665761096660038515026011186109ea565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f5f5f5f5f868803610120811215610a12575f5ffd5b6080811215610a1f575f5ffd5b50604051608081016001600160401b0381118282101715610a4e57634e487b7160e01b5f52604160045260245ffd5b6040908152885182526020808a015190830152888101519082015260608089015190820152608088015160a089015160c08a015160e08b0151610100909b0151939c929b509099909850965090945092505050565b634e487b7160e01b5f52601260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b5f82610ad957610ad9610aa3565b500490565b8181035f831280158383131683831282161715610afd57610afd610ab7565b5092915050565b5f82610b1257610b12610aa3565b600160ff1b82145f1984141615610b2b57610b2b610ab7565b500590565b8082018281125f831280158216821582161715610b4f57610b4f610ab7565b505092915050565b5f82610b6557610b65610aa3565b500790565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161119d610c4d5f395f61019201525f818160a8015281816104d3015261084b01525f818160e2015281816104b2015261082a01525f81816103f1015261090801525f81816103cb015261096a01525f81816103a5015281816108d7015261092901525f818161037f0152610f0801525f818161034f01528181610bd60152610c4c01525f50505f81816101580152818161062601526107e601525f61099601525f6109b701525f610a34015261119d5ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c8063a1299b9e11610072578063dc38679c11610058578063dc38679c14610153578063f466d4ab1461017a578063f74afb1c1461018d575f5ffd5b8063a1299b9e1461012a578063b0604a261461013d575f5ffd5b8063355274ea146100a357806340695363146100dd5780636d9d33b7146101045780637d5628b514610117575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610112366004610f89565b6101b4565b6100ca610125366004610fa0565b6101c4565b6100ca610138366004610fa0565b6102a2565b61014561032f565b6040516100d4929190610fc9565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610188366004611046565b610452565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b5f6101be826106b5565b92915050565b5f6101dd83836c0fffffffffffffffffffffffff610784565b612710821115610229576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b8381111561029a575f61024086836107e0565b90508219811061028d576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610220565b91909101905f190161022d565b509392505050565b5f6102bb835f6c0fffffffffffffffffffffffff610784565b5f6102de6102d66c0fffffffffffffffffffffffff866108b4565b6127106108c5565b90506102f5836102f060015f19611093565b6108c5565b92505b8082101561029a575f610310868487016001016107e0565b905083811115610320575061029a565b909203916001909101906102f8565b6060610339610f6b565b6040518060a00160405280670de0b6b3a76400007f000000000000000000000000000000000000000000000000000000000000000061037891906110a6565b81526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f00000000000000000000000000000000000000000000000000000000000000008152506040518060400160405280601281526020017f6c6f6769737469632d746f2d6c696e656172000000000000000000000000000081525090915091509091565b5f6c0fffffffffffffffffffffffff8211156104b0576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610220565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f0361065a575f5f61061061051f61051988600101670de0b6b3a7640000026108d4565b89610993565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b91509150606182121561065757816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506101be565b50505b61066785856001016107e0565b92505f1983036106ad576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610220565b505092915050565b5f806106cf6c0fffffffffffffffffffffffff60016110cc565b6106e190670de0b6b3a76400006110df565b90505f831215610720576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610220565b80831115610764576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610220565b640100000000610773846108d4565b61077d9190611123565b9392505050565b80831180610793575082810382115b156107db576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610220565b505050565b5f6108267f000000000000000000000000000000000000000000000000000000000000000061082161081b85670de0b6b3a7640000026108d4565b86610993565b610a5a565b90507f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f0361087a5750506101be565b6108848282610b80565b8183106108a957801580159061089957508083115b6108a357826108ab565b806108ab565b815b95945050505050565b5f80828403848111159081026108ab565b5f82821882841002821861077d565b5f7f0000000000000000000000000000000000000000000000000000000000000000821015610906576101be82610bd3565b7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083036b0de0b6b3a7640000000000000281610965576109656110f6565b0460207f0000000000000000000000000000000000000000000000000000000000000000901b019050919050565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d03011115610a2c57602083901d8212610a15577fffffffffffffffffffffffffffffffffffff8000000000000000000000000000610a25565b6d80000000000000000000000000005b90506101be565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610b6857610b5f81860260608403610f56565b925050506101be565b5f19908502016060919091031c600101905092915050565b8015801590610b8e57508082115b15610bcf576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610220565b5050565b5f7f0000000000000000000000000000000000000000000000000000000000000000808310610c79576040517ff13a6c06000000000000000000000000000000000000000000000000000000008152600481018490527ffffffffffffffffffffffffffffffffffffffffffffffffff21f494c589c00007f0000000000000000000000000000000000000000000000000000000000000000016024820152604401610220565b5f6c80000000000000000000000000610f0385840384870160801b81610ca157610ca16110f6565b047f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000821060071b82811b78010000000000000000000000000000000000000000000000001160061b1782811b7c01000000000000000000000000000000000000000000000000000000001160051b1782811b7e010000000000000000000000000000000000000000000000000000000000001160041b1782811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1782811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1782811b60fc1c9190911a17606081811b6c010b59ef31f902c3fb979fc41d6fb504f333f9de6484597d89b3754abe9f9490931b60801c9384017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909401821b93909305808002821c19928301772a59382daa2710b8eb8340f626c56a934603c6808a412ae2046c01444f5f47acb462bdd36b2e2284017774536d1ff076152182e14dd100fc561f066c69e584527512046c01dce0b7a0d20717bd9b8a53ef850177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a046c0d93605a09fcf297a2ac881745909601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec7504959095019490940193909301929092016b658d09948c4cabdb60b44a0101909102901d036cff8000000000000000000000000190565b0390507f000000000000000000000000000000000000000000000000000000000000000072857ecb659cfac9833d01f5abb9b2381353fa10820260601d81610f4d57610f4d6110f6565b05949350505050565b81811b80821c83146101be57505f1992915050565b6040518060a001604052806005906020820280368337509192915050565b5f60208284031215610f99575f5ffd5b5035919050565b5f5f5f60608486031215610fb2575f5ffd5b505081359360208301359350604090920135919050565b60c081525f83518060c0840152806020860160e085015e5f60e0828501015260e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505060208201835f5b600581101561103c57815183526020928301929091019060010161101d565b5050509392505050565b5f5f60408385031215611057575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156101be576101be611066565b8181035f8312801583831316838312821617156110c5576110c5611066565b5092915050565b808201808211156101be576101be611066565b80820281158282048414176101be576101be611066565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82611156577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f1983147f80000000000000000000000000000000000000000000000000000000000000008314161561118b5761118b611066565b50059056fea164736f6c634300081e000a'

export const oracleMiddlewareBytecode: `0x${string}` =
  '0x61016060405260018054600160a01b600160e01b0319166701f40005a096000360a31b179055348015610030575f5ffd5b5060405161300b38038061300b83398101604081905261004f91610688565b60208201518190816001600160a01b03811661008557604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61008e81610158565b5061009881610174565b50506100b2826040015183606001516101dc60201b60201c565b60808201516100c090610221565b60a08201516001600160a01b0316156100e15760a08201516100e190610221565b815160208301516100fd906100f7908390610261565b60a01c90565b60ff1660a09081526001600160a01b039182166080908152604085015160608601519186015192860151841661012052919092166101005260e09190915260c090815282015161014c90610307565b610140525061076b9050565b600180546001600160a01b0319169055610171816103fa565b50565b61018381603c6202a300610449565b6001805462ffffff92909216600160e01b0262ffffff60e01b199092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc699060200160405180910390a150565b80158015906101f55750816101f260018361072d565b11155b1561021d57604051630237523d60e11b8152600481018390526024810182905260440161007c565b5050565b5f61023682639038961560e01b83600461048e565b90508061021d5760405163bbb3bc5560e01b81526001600160a01b038316600482015260240161007c565b5f8061027784633942720b60e11b83600261048e565b90505f80610284866104cb565b91509150821580610293575081155b156102bc57604051639375b55d60e01b81526001600160a01b038716600482015260240161007c565b8415806102cf57506001600160401b0385115b156102f05760405163d177bd5560e01b81526004810186905260240161007c565b6102fb8686836104fd565b93505050505b92915050565b80515f9081906001600160a01b0316156103515782516001600160a01b03163b1580159061034c57508260400151801561034a5750602083015163ffffffff1615155b155b61036b565b602083015163ffffffff1615801561036b57508260400151155b9050806103b757825160208401516040808601519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff90911660248301521515604482015260640161007c565b825f01516001600160a01b031660a0846020015163ffffffff16901b84604001516103e2575f6103e8565b600160c01b5b6001600160c81b031617179392505050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f8284108061045757508184115b1561048657604051630fc7dfa960e21b815260048101859052602481018490526044810183905260640161007c565b509192915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806104c1576104c1878361053c565b5050949350505050565b5f8080806104e18563313ce56760e01b83610572565b915091508180156104f3575060ff8111155b9590945092505050565b5f6001600160401b03831115610518576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b61054760088261074c565b5a101561021d57604051635ed4ab5560e11b81526001600160a01b038316600482015260240161007c565b5f80610581858585600161048e565b91508161059257505f90508061059b565b60205f5f3e505f515b935093915050565b60405160e081016001600160401b03811182821017156105d157634e487b7160e01b5f52604160045260245ffd5b60405290565b6001600160a01b0381168114610171575f5ffd5b80516105f6816105d7565b919050565b5f6060828403121561060b575f5ffd5b604051606081016001600160401b038111828210171561063957634e487b7160e01b5f52604160045260245ffd5b8060405250809150825161064c816105d7565b8152602083015163ffffffff81168114610664575f5ffd5b60208201526040830151801515811461067b575f5ffd5b6040919091015292915050565b5f5f82840361014081121561069b575f5ffd5b6101208112156106a9575f5ffd5b506106b26105a3565b83516106bd816105d7565b815260208481015190820152604080850151908201526060808501519082015260808401516106eb816105d7565b608082015260a08401516106fe816105d7565b60a08201526107108560c086016105fb565b60c0820152915061072461012084016105eb565b90509250929050565b8181038181111561030157634e487b7160e01b5f52601160045260245ffd5b5f8261076657634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e0516101005161012051610140516127e66108255f395f81816109f5015261113c01525f81816109b601528181610ceb01528181610d6a01528181610e0c01526117e001525f818161097a01528181610de6015281816110bd0152818161154901526117b401525f81816109540152611bec01525f818161092e0152611bcb01525f611c3201525f8181610329015281816108d6015281816113a4015281816118230152611c1001526127e65ff3fe608060405260043610610157575f3560e01c80639e87a5cd116100bb578063e30c397811610071578063f211abcc11610057578063f211abcc146104fe578063f2fde38b14610533578063f8e64a7214610552575f5ffd5b8063e30c3978146104b9578063f0141d84146104e3575f5ffd5b8063c4fa8bf4116100a1578063c4fa8bf414610386578063c9371327146103a5578063d5025625146103d7575f5ffd5b80639e87a5cd1461031b578063be7756dd1461034d575f5ffd5b80638da5cb5b1161011057806394218074116100f65780639421807414610298578063949a17ef146102dd578063986e1890146102fc575f5ffd5b80638da5cb5b1461022f57806393f22b9d14610279575f5ffd5b8063715018a611610140578063715018a6146101d557806379ba5097146101eb578063831bcbf3146101ff575f5ffd5b80630e4d886c1461015b5780633f5bd8a9146101a8575b5f5ffd5b348015610166575f5ffd5b506001547801000000000000000000000000000000000000000000000000900461ffff1660405167ffffffffffffffff90911681526020015b60405180910390f35b3480156101b3575f5ffd5b506101c76101c23660046123e5565b610571565b60405190815260200161019f565b3480156101e0575f5ffd5b506101e9610612565b005b3480156101f6575f5ffd5b506101e9610625565b34801561020a575f5ffd5b5060015474010000000000000000000000000000000000000000900461ffff166101c7565b34801561023a575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200161019f565b348015610284575f5ffd5b506101e9610293366004612435565b6106a1565b3480156102a3575f5ffd5b506001547a010000000000000000000000000000000000000000000000000000900461ffff165b60405161ffff909116815260200161019f565b3480156102e8575f5ffd5b506101e96102f7366004612435565b61073f565b348015610307575f5ffd5b506101e9610316366004612456565b6107d4565b348015610326575f5ffd5b507f0000000000000000000000000000000000000000000000000000000000000000610254565b348015610358575f5ffd5b506001547c0100000000000000000000000000000000000000000000000000000000900462ffffff166101c7565b348015610391575f5ffd5b506101e96103a0366004612456565b610866565b3480156103b0575f5ffd5b50600154760100000000000000000000000000000000000000000000900461ffff166102ca565b3480156103e2575f5ffd5b506103eb610877565b60405161019f91905f6101208201905073ffffffffffffffffffffffffffffffffffffffff835116825260208301516020830152604083015160408301526060830151606083015273ffffffffffffffffffffffffffffffffffffffff608084015116608083015273ffffffffffffffffffffffffffffffffffffffff60a08401511660a083015260c083015173ffffffffffffffffffffffffffffffffffffffff81511660c084015263ffffffff60208201511660e0840152604081015115156101008401525092915050565b3480156104c4575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff16610254565b3480156104ee575f5ffd5b506040516012815260200161019f565b61051161050c36600461246d565b610a7a565b604080518251815260208084015190820152918101519082015260600161019f565b34801561053e575f5ffd5b506101e961054d3660046124ed565b610b67565b34801561055d575f5ffd5b506101e961056c366004612520565b610c16565b5f61057c8484610cc0565b610586575f61060a565b610591828585610ccb565b73ffffffffffffffffffffffffffffffffffffffff16637ceb20b085856040518363ffffffff1660e01b81526004016105cb92919061258e565b602060405180830381865afa1580156105e6573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061060a91906125a1565b949350505050565b61061a610e34565b6106235f610e86565b565b600154339073ffffffffffffffffffffffffffffffffffffffff168114610695576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b61069e81610e86565b50565b6106a9610e34565b6106ba8161ffff165f614e20610eb7565b600180547fffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffffffff167a01000000000000000000000000000000000000000000000000000061ffff9384160217905560405190821681527f444babe03f2cf1ecf2d92f386b4b36c9bc9a3cb1874b3abe1c5d5a55291395a8906020015b60405180910390a150565b610747610e34565b61075a8161ffff16610384611518610eb7565b600180547fffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffff1676010000000000000000000000000000000000000000000061ffff9384160217905560405190821681527fdd0f8a3132b698ac11a3f9bcd9f8e2799f39bc4f08b761827d9e24e0ace6edd590602001610734565b6107dc610e34565b6107ea816001610258610eb7565b6001805461ffff9290921674010000000000000000000000000000000000000000027fffffffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527f42e08bed13b165e657b77ec405fe78a7cc5893381b77bf557b457f00ee8fa10a90602001610734565b61086e610e34565b61069e81610f15565b6108c96040805160e0810182525f808252602080830182905282840182905260608084018390526080840183905260a0840183905284519081018552828152908101829052928301529060c082015290565b6040518060e001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020016001601c9054906101000a900462ffffff1662ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168152602001610a737f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b9052919050565b610a9b60405180606001604052805f81526020015f81526020015f81525090565b5f5f610abb876fffffffffffffffffffffffffffffffff16878787610fa9565b9150915081602001515f03610afc576040517fc80610ad00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610b068282611242565b91505f610b1287611270565b610b3457610b1f876112a8565b610b2a578251610b3a565b8260400151610b3a565b82602001515b60408051606080820183529281528551602082015294909101519084015250909150505b95945050505050565b610b6f610e34565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610bd15f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610c1e610e34565b610c368167ffffffffffffffff16600a610258610eb7565b6001805461ffff929092167801000000000000000000000000000000000000000000000000027fffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffff90921691909117905560405167ffffffffffffffff821681527f38875a044f1ff52cd78c7c7cea30a09193437f37779da0ba48bf96508d47d1d490602001610734565b602081115b92915050565b5f80600a85600a811115610ce157610ce16125b8565b148015610d2357507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1615155b9050808015610de057506040517fa9f7cfa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169063a9f7cfa790610da1908790879060040161258e565b602060405180830381865afa158015610dbc573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610de091906125e5565b610e0a577f0000000000000000000000000000000000000000000000000000000000000000610b5e565b7f000000000000000000000000000000000000000000000000000000000000000095945050505050565b5f5473ffffffffffffffffffffffffffffffffffffffff163314610623576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161068c565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561069e816112cb565b5f82841080610ec557508184115b15610f0d576040517f3f1f7ea400000000000000000000000000000000000000000000000000000000815260048101859052602481018490526044810183905260640161068c565b509192915050565b610f2481603c6202a300610eb7565b6001805462ffffff929092167c0100000000000000000000000000000000000000000000000000000000027fff000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc6990602001610734565b610fd060405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f610fdb86611270565b80610fea5750610fea866112a8565b9050808061101257505f86600a811115611006576110066125b8565b14801561101257508615155b156111375742871115611054576040517f25933a370000000000000000000000000000000000000000000000000000000081526004810188905260240161068c565b6001545f9061108190760100000000000000000000000000000000000000000000900461ffff1689612631565b905081801561108f57508042115b156110ab5761109f86868361133f565b5f935093505050611239565b5f6110b6824261140e565b905061112b7f000000000000000000000000000000000000000000000000000000000000000088886040518060600160405280600160149054906101000a900461ffff1661ffff168f6111099190612631565b67ffffffffffffffff9081168252871660208201526001604090910152611420565b94509450505050611239565b6111607f00000000000000000000000000000000000000000000000000000000000000006115a3565b5f8087600a811115611174576111746125b8565b141580156111945750600a87600a811115611191576111916125b8565b14155b90508080156111a1575084155b156111b9576111ae61174f565b935093505050611239565b6001545f906111e99042907801000000000000000000000000000000000000000000000000900461ffff16611923565b90506112316111f9898989610ccb565b888860405180606001604052808667ffffffffffffffff1681526020014267ffffffffffffffff1681526020015f1515815250611420565b945094505050505b94509492505050565b61126960405180608001604052805f81526020015f81526020015f81526020015f81525090565b5090919050565b5f600382600a811115611285576112856125b8565b1480610cc5575060095b82600a8111156112a1576112a16125b8565b1492915050565b5f600582600a8111156112bd576112bd6125b8565b1480610cc55750600761128f565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b61136660405180608001604052805f81526020015f81526020015f81526020015f81525090565b341561139e576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6113e27f00000000000000000000000000000000000000000000000000000000000000008686866001601c9054906101000a900462ffffff1662ffffff16611934565b9050610b5e817fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff611b9c565b5f8282188284100282185b9392505050565b61144760405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f6114528585610cc0565b611488576040517f49b71c1400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001546040517f7ae0469800000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff881691637ae04698913491611506918a918a918a917a010000000000000000000000000000000000000000000000000000900461ffff1690600401612644565b60806040518083038185885af1158015611522573d5f5f3e3d5ffd5b50505050506040513d601f19601f82011682018060405250810190611547919061269d565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168773ffffffffffffffffffffffffffffffffffffffff16149150915094509492505050565b5f5f6115ae83611d8a565b909250905060018260028111156115c7576115c76125b8565b0361167b5761162f83604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f3ba861c900000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909116600482015260240161068c565b600282600281111561168f5761168f6125b8565b0361174a576116f783604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f32d8563e00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90911660048201526024810182905260440161068c565b505050565b61177660405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f34156117af576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6117d87f0000000000000000000000000000000000000000000000000000000000000000611f03565b91505f6118047f0000000000000000000000000000000000000000000000000000000000000000611f03565b905080606001518360600151101591508161181d578092505b5f6118477f0000000000000000000000000000000000000000000000000000000000000000612014565b9150508360600151816060015111156118975760015461188d9082907c0100000000000000000000000000000000000000000000000000000000900462ffffff16611b9c565b945f945092505050565b606084015115806118de575060015460608501517c010000000000000000000000000000000000000000000000000000000090910462ffffff16906118dc9042612725565b115b1561191d5783606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161068c91815260200190565b50509091565b5f8082840384811115908102610b5e565b6119616040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b5f61196c8587612738565b9050602085141580611987575069ffffffffffffffffffff81115b8061199a575067ffffffffffffffff8116155b156119d1576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6119db8782612085565b91508382606001511115806119f35750428260600151115b15611a2a576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8067ffffffffffffffff16600103611a8857611a468385612631565b82606001511115611a83576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611ae8565b5f611a9d88611a98600185612725565b612085565b606001519050801580611aaf57508481115b15611ae6576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0001604082901c01611b195750610b5e565b5f611b37886040611b2d85821c6001612631565b901b600117612085565b6060015190508015611b4c5784811115611b5a565b611b5a88604084901c6120f9565b15611b91576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505095945050505050565b611bc360405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f611c5e857f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000611c567f0000000000000000000000000000000000000000000000000000000000000000897f000000000000000000000000000000000000000000000000000000000000000061214e565b9291906121ad565b90925090506004826006811115611c7757611c776125b8565b03611cb65784606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161068c91815260200190565b6003826006811115611cca57611cca6125b8565b03611d095784606001516040517f25933a3700000000000000000000000000000000000000000000000000000000815260040161068c91815260200190565b5f826006811115611d1c57611d1c6125b8565b14611d5b5784602001516040517fd3b9d7b800000000000000000000000000000000000000000000000000000000815260040161068c91815260200190565b604051806080016040528082815260200182815260200182815260200186606001518152509250505092915050565b5f5f825f03611d9d57505f928392509050565b5f611e0184604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b9050806040015115611e7a5780515f908190611e52907f357e47fe0000000000000000000000000000000000000000000000000000000073a438451d6458044c3c8cd2f6f31c91ac882a6d91612274565b91509150818015611e61575080155b611e6c576001611e6e565b5f5b965f9650945050505050565b5f611e87825f0151612014565b91505080602001515f141580611e9f57506040810151155b80611ead5750428160400151115b15611ebf57506001945f945092505050565b816020015163ffffffff168160400151611ed99190612631565b611ee4906001612631565b9250824210611ef4575f5f611ef8565b6002835b935093505050915091565b611f2a60405180608001604052805f81526020015f81526020015f81526020015f81525090565b73ffffffffffffffffffffffffffffffffffffffff8216611f4a57919050565b6001546040517f903896150000000000000000000000000000000000000000000000000000000081527a01000000000000000000000000000000000000000000000000000090910461ffff1660048201525f9073ffffffffffffffffffffffffffffffffffffffff841690639038961590602401608060405180830381865afa158015611fd9573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611ffd919061269d565b90504281606001511161200e578091505b50919050565b5f6120426040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b61206f837ffeaf968c000000000000000000000000000000000000000000000000000000005f60056122a5565b9150811561208057612080816122e2565b915091565b6120b26040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6120eb837f9a6fc8f50000000000000000000000000000000000000000000000000000000069ffffffffffffffffffff851660056122a5565b15610cc557610cc5816122e2565b5f5f61210484612014565b915050826040825f0151901c11801561060a5750612145847f58303b10000000000000000000000000000000000000000000000000000000005f60016122a5565b15949350505050565b5f67ffffffffffffffff83111561216b5767ffffffffffffffff92505b5060c082901b74ff000000000000000000000000000000000000000060a083901b161773ffffffffffffffffffffffffffffffffffffffff8416179392505050565b60608301515f9081908015806121d55750855160808701511080156121d55750608086015115155b156121e75760025f9250925050611239565b428111156121fc5760035f9250925050611239565b60c087901c81420311156122175760045f9250925050611239565b61223186602001516122298960a01c90565b60ff166122ea565b9150815f036122475760055f9250925050611239565b848211158061225857506001840382115b1561226a5760065f9250925050611239565b5094509492505050565b5f5f61228385858560016122a5565b91508161229457505f90508061229d565b60205f5f3e505f515b935093915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806122d8576122d8878361232d565b5050949350505050565b60a05f823e50565b5f60bf83901c1515806122fd5750604d82115b1561230957505f610cc5565b81600a0a83670de0b6b3a7640000028161232557612325612774565b049392505050565b6123386008826127a1565b5a1015612389576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8316600482015260240161068c565b5050565b5f5f83601f84011261239d575f5ffd5b50813567ffffffffffffffff8111156123b4575f5ffd5b6020830191508360208285010111156123cb575f5ffd5b9250929050565b8035600b81106123e0575f5ffd5b919050565b5f5f5f604084860312156123f7575f5ffd5b833567ffffffffffffffff81111561240d575f5ffd5b6124198682870161238d565b909450925061242c9050602085016123d2565b90509250925092565b5f60208284031215612445575f5ffd5b813561ffff81168114611419575f5ffd5b5f60208284031215612466575f5ffd5b5035919050565b5f5f5f5f5f60808688031215612481575f5ffd5b8535945060208601356fffffffffffffffffffffffffffffffff811681146124a7575f5ffd5b93506124b5604087016123d2565b9250606086013567ffffffffffffffff8111156124d0575f5ffd5b6124dc8882890161238d565b969995985093965092949392505050565b5f602082840312156124fd575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff81168114611419575f5ffd5b5f60208284031215612530575f5ffd5b813567ffffffffffffffff81168114611419575f5ffd5b81835281816020850137505f602082840101525f60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f840116840101905092915050565b602081525f61060a602083018486612547565b5f602082840312156125b1575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b5f602082840312156125f5575f5ffd5b81518015158114611419575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b80820180821115610cc557610cc5612604565b60a081525f61265760a083018688612547565b905067ffffffffffffffff845116602083015267ffffffffffffffff602085015116604083015260408401511515606083015261ffff8316608083015295945050505050565b5f60808284031280156126ae575f5ffd5b506040516080810167ffffffffffffffff811182821017156126f7577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040908152835182526020808501519083015283810151908201526060928301519281019290925250919050565b81810381811115610cc557610cc5612604565b80356020831015610cc5577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff602084900360031b1b1692915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826127d4577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const pairOracleBytecode: `0x${string}` =
  '0x610140604052348015610010575f5ffd5b506040516116c43803806116c483398101604081905261002f91610538565b816001600160a01b0316836001600160a01b03160361007957604051636a6886bd60e01b81526001600160a01b038085166004830152831660248201526044015b60405180910390fd5b8351602085015161008a9190610119565b81151560e0526001600160a01b0380841660c052841660a0526080525f806100bc836100b657846101bf565b856101bf565b6100ca846100b657866101bf565b6100dc90670de0b6b3a76400006105e9565b915091508082116100f85760016100f38383610600565b610105565b6101028183610600565b60015b61012052610100525061071e945050505050565b5f8061012f84633942720b60e11b836002610267565b90505f8061013c866102a4565b9150915082158061014b575081155b1561017457604051639375b55d60e01b81526001600160a01b0387166004820152602401610070565b84158061018757506001600160401b0385115b156101a85760405163d177bd5560e01b815260048101869052602401610070565b6101b38686836102d6565b93505050505b92915050565b5f806001600160a01b03831673eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee148061020857506001600160a01b03831673bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb145b8061023057506001600160a01b0383161580159061023057506103e8836001600160a01b0316105b9050806102565761025161024384610315565b6001600160a01b03166103e8565b610260565b670de0b6b3a76400005b9392505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061029a5761029a8783610470565b5050949350505050565b5f8080806102ba8563313ce56760e01b836104aa565b915091508180156102cc575060ff8111155b9590945092505050565b5f6001600160401b038311156102f1576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180516001600160e01b03166370a0823160e01b17905251610367919061061f565b5f60405180830381855afa9150503d805f811461039f576040519150601f19603f3d011682016040523d82523d5f602084013e6103a4565b606091505b50915091508115806103b7575060208151105b156103e05760405163b7eb541360e01b81526001600160a01b0385166004820152602401610070565b509192915050565b5f6001600160a01b0382166104065750670de0b6b3a7640000919050565b5f8061041a846001600160a01b03166104db565b9150915081158061042e575060248160ff16115b1561045d57604051635b64566360e01b81526001600160a01b0385166004820152602481810152604401610070565b61046881600a610710565b949350505050565b61047b600882610600565b5a10156104a657604051635ed4ab5560e11b81526001600160a01b0383166004820152602401610070565b5050565b5f806104b98585856001610267565b9150816104ca57505f9050806104d3565b60205f5f3e505f515b935093915050565b63313ce56760e01b5f818152908190602082600481875afa5f51601f3d1190911661010082101695908602945092505050565b80516001600160a01b0381168114610524575f5ffd5b919050565b80518015158114610524575f5ffd5b5f5f5f5f84860360a081121561054c575f5ffd5b6040811215610559575f5ffd5b50604080519081016001600160401b038111828210171561058857634e487b7160e01b5f52604160045260245ffd5b6040526105948661050e565b81526020868101519082015293506105ae6040860161050e565b92506105bc6060860161050e565b91506105ca60808601610529565b905092959194509250565b634e487b7160e01b5f52601160045260245ffd5b80820281158282048414176101b9576101b96105d5565b5f8261061a57634e487b7160e01b5f52601260045260245ffd5b500490565b5f82518060208501845e5f920191825250919050565b6001815b60018411156104d357808504811115610654576106546105d5565b600184161561066257908102905b60019390931c928002610639565b5f8261067e575060016101b9565b8161068a57505f6101b9565b81600181146106a057600281146106aa576106c6565b60019150506101b9565b60ff8411156106bb576106bb6105d5565b50506001821b6101b9565b5060208310610133831016604e8410600b84101617156106e9575081810a6101b9565b6106f55f198484610635565b805f1904821115610708576107086105d5565b029392505050565b5f61026060ff841683610670565b60805160a05160c05160e0516101005161012051610f216107a35f395f818161053d015261056e01525f6104d001525f8181610103015281816103cf015261048f01525f81816101d601528181610231015261046c01525f818161018001528181610287015261044901525f818160dd0152818161033401526104220152610f215ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c8063a035b1fe14610043578063ae68676c1461005e578063d502562514610071575b5f5ffd5b61004b6100c4565b6040519081526020015b60405180910390f35b61004b61006c366004610e11565b61017c565b610079610407565b60408051855173ffffffffffffffffffffffffffffffffffffffff9081168252602096870151968201969096529385169084015292166060820152901515608082015260a001610055565b5f6101286ec097ce7bc90715b34b9f10000000006101017f00000000000000000000000000000000000000000000000000000000000000006104b4565b7f0000000000000000000000000000000000000000000000000000000000000000156104c7565b9050805f03610179576040517fe4a4b5f00000000000000000000000000000000000000000000000000000000081526ec097ce7bc90715b34b9f100000000060048201526024015b60405180910390fd5b90565b5f5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff1614801561022457507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff16145b9050801580156102d657507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168473ffffffffffffffffffffffffffffffffffffffff161415806102d657507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168373ffffffffffffffffffffffffffffffffffffffff1614155b1561032d576040517f6a6886bd00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff808616600483015284166024820152604401610170565b5f5f6103587f00000000000000000000000000000000000000000000000000000000000000006105f9565b5090925090505f82600681111561037157610371610e4a565b146103c8576040517f5d8e923300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff808816600483015286166024820152604401610170565b6103fa87827f0000000000000000000000000000000000000000000000000000000000000000151586151514156104c7565b93505050505b9392505050565b604080518082019091525f80825260208201525f5f5f6104467f0000000000000000000000000000000000000000000000000000000000000000610614565b947f000000000000000000000000000000000000000000000000000000000000000094507f000000000000000000000000000000000000000000000000000000000000000093507f000000000000000000000000000000000000000000000000000000000000000092509050565b5f6104c0825f5f610663565b5092915050565b5f5f5f6104f4857f000000000000000000000000000000000000000000000000000000000000000061070b565b9150915081610532576040517fe4a4b5f000000000000000000000000000000000000000000000000000000000815260048101879052602401610170565b8361056757610562867f00000000000000000000000000000000000000000000000000000000000000008361072e565b610592565b61059286827f000000000000000000000000000000000000000000000000000000000000000061072e565b92507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83036105f0576040517fe4a4b5f000000000000000000000000000000000000000000000000000000000815260048101879052602401610170565b50509392505050565b5f5f5f610607845f5f61079b565b9250925092509193909250565b604080518082019091525f808252602082015260405180604001604052806106398490565b73ffffffffffffffffffffffffffffffffffffffff16815260200160c084901c8152509050919050565b5f808080610670876107e8565b91509150816106c3576040517f9375b55d00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff88166004820152602401610170565b5f6106d08883898961087b565b955090505f8160068111156106e7576106e7610e4a565b146106f9576106f98882848a8a610943565b81606001519350505050935093915050565b8181028281048214831517905f9061072283151590565b81029150509250929050565b5f5f5f61073b8686610b87565b91509150815f03610759576107508482610ea4565b92505050610400565b838210610786577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610791565b610791868686610bc2565b9695505050505050565b5f808080806107a988610c72565b91509150816107c35760015f5f94509450945050506107df565b6107cf8882898961087b565b6060909201519095509093509150505b93509350939050565b5f6108166040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d8315801561085257508015155b1561085f5761085f610ce3565b60a08110801594506108745761087483610cee565b5050915091565b60608301515f9081908015806108a35750855160808701511080156108a35750608086015115155b156108b55760025f925092505061093a565b428111156108ca5760035f925092505061093a565b60c087901c81420311156108e55760045f925092505061093a565b6108ff86602001516108f78960a01c90565b60ff16610cf6565b9150815f036109155760055f925092505061093a565b848211158061092657506001840382115b156109385760065f925092505061093a565b505b94509492505050565b84600285600681111561095857610958610e4a565b036109a7576040517f724ddb4700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff82166004820152602401610170565b60038560068111156109bb576109bb610e4a565b03610a175760608401516040517f367e8b6700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024810191909152604401610170565b6004856006811115610a2b57610a2b610e4a565b03610aa65780846060015142610a419190610edc565b610a4a88610614565b602001516040517f604190ac00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909316600484015260248301919091526044820152606401610170565b6005856006811115610aba57610aba610e4a565b03610b165760208401516040517f9ba8365000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024810191909152604401610170565b80610b2985602001516108f78960a01c90565b6040517fb039a69300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909216600483015260248201526044810184905260648101839052608401610170565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b5f5f5f610bcf8686610b87565b91509150815f03610bf357838181610be957610be9610e77565b0492505050610400565b818411610c0a57610c0a6003851502601118610d3b565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f610ca06040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610ccd837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005610d4c565b91508115610cde57610cde81610cee565b915091565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c151580610d095750604d82115b15610d1557505f610d35565b81600a0a83670de0b6b3a76400000281610d3157610d31610e77565b0490505b92915050565b634e487b715f52806020526024601cfd5b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610d7f57610d7f8783610d89565b5050949350505050565b610d94600882610ea4565b5a1015610de5576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610170565b5050565b803573ffffffffffffffffffffffffffffffffffffffff81168114610e0c575f5ffd5b919050565b5f5f5f60608486031215610e23575f5ffd5b83359250610e3360208501610de9565b9150610e4160408501610de9565b90509250925092565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610ed7577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b81810381811115610d35577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffdfea164736f6c634300081e000a'

export const payerProbeBytecode: `0x${string}` =
  '0x6080604052348015600e575f5ffd5b506103a08061001c5f395ff3fe608060405234801561000f575f5ffd5b5060043610610034575f3560e01c80631626ba7e14610038578063c6565fad146100a4575b5f5ffd5b61006e6100463660046101f1565b7f1626ba7e000000000000000000000000000000000000000000000000000000009392505050565b6040517fffffffff0000000000000000000000000000000000000000000000000000000090911681526020015b60405180910390f35b6100b76100b2366004610290565b6100c7565b604051901515815260200161009b565b604080516042808252608082019092525f9173ffffffffffffffffffffffffffffffffffffffff851691309185918591829167ffffffffffffffff9183919060208201818036833750506040516101289897969594939291506024016102c1565b604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fcf09299500000000000000000000000000000000000000000000000000000000179052516101a9919061037d565b5f604051808303815f865af19150503d805f81146101e2576040519150601f19603f3d011682016040523d82523d5f602084013e6101e7565b606091505b5090949350505050565b5f5f5f60408486031215610203575f5ffd5b83359250602084013567ffffffffffffffff811115610220575f5ffd5b8401601f81018613610230575f5ffd5b803567ffffffffffffffff811115610246575f5ffd5b866020828401011115610257575f5ffd5b939660209190910195509293505050565b803573ffffffffffffffffffffffffffffffffffffffff8116811461028b575f5ffd5b919050565b5f5f604083850312156102a1575f5ffd5b6102aa83610268565b91506102b860208401610268565b90509250929050565b73ffffffffffffffffffffffffffffffffffffffff8816815273ffffffffffffffffffffffffffffffffffffffff8716602082015260ff8616604082015260ff8516606082015267ffffffffffffffff841660808201528260a082015260e060c08201525f82518060e0840152806020850161010085015e5f61010082850101526101007fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505098975050505050505050565b5f82518060208501845e5f92019182525091905056fea164736f6c634300081e000a'

export const pythSourceBytecode: `0x${string}` =
  '0x60e060405234801561000f575f5ffd5b506040516113c63803806113c683398101604081905261002e916100ce565b60808190526001600160a01b0383163b5f0361007f57604051633c378c8d60e21b8152600401610076906020808252600490820152630e0f2e8d60e31b604082015260600190565b60405180910390fd5b5f8290036100b957604051633c378c8d60e21b815260206004820152600660248201526519995959125960d21b6044820152606401610076565b5060c0526001600160a01b031660a05261010d565b5f5f5f606084860312156100e0575f5ffd5b83516001600160a01b03811681146100f6575f5ffd5b602085015160409095015190969495509392505050565b60805160a05160c0516112606101665f395f818160c901528181610357015261044801525f81816101af015281816103150152818161049b015281816104dc015261065b01525f81816083015261028301526112605ff3fe60806040526004361061006e575f3560e01c80637ceb20b01161004c5780637ceb20b0146101315780639038961514610150578063a9f7cfa71461016f578063f98d06f01461019e575f5ffd5b806301f59d16146100725780634a643499146100b85780637ae04698146100eb575b5f5ffd5b34801561007d575f5ffd5b506100a57f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b3480156100c3575f5ffd5b506100a57f000000000000000000000000000000000000000000000000000000000000000081565b6100fe6100f9366004610aeb565b6101f6565b6040516100af91908151815260208083015190820152604080830151908201526060918201519181019190915260800190565b34801561013c575f5ffd5b506100a561014b366004610b74565b610274565b34801561015b575f5ffd5b506100fe61016a366004610bb3565b6102e9565b34801561017a575f5ffd5b5061018e610189366004610b74565b6103aa565b60405190151581526020016100af565b3480156101a9575f5ffd5b506101d17f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016100af565b61021d60405180608001604052805f81526020015f81526020015f81526020015f81525090565b6102278585610274565b341461025f576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b61026b858585856103fe565b95945050505050565b5f61027f8383610658565b90507f00000000000000000000000000000000000000000000000000000000000000008111156102e3576040517f718fc963000000000000000000000000000000000000000000000000000000008152600481018290526024015b60405180910390fd5b92915050565b61031060405180608001604052805f81526020015f81526020015f81526020015f81525090565b61037d7f00000000000000000000000000000000000000000000000000000000000000007f96834ad3000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006004610701565b61038657919050565b6102e3610391610734565b8060200190518101906103a49190610d13565b8361074d565b5f6103b58284610d2d565b7bffffffffffffffffffffffffffffffffffffffffffffffffffffffff19167f504e41550000000000000000000000000000000000000000000000000000000014905092915050565b61042560405180608001604052805f81526020015f81526020015f81526020015f81525090565b6040805160018082528183019092525f91602080830190803683370190505090507f0000000000000000000000000000000000000000000000000000000000000000815f8151811061047957610479610d93565b60209081029190910101525f6104956060860160408701610dc0565b6104da577f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff16634716e9c5610517565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663accca7f95b346105228a8a61089b565b8561053060208b018b610ddf565b61054060408c0160208d01610ddf565b6040518663ffffffff1660e01b815260040161055f9493929190610eb0565b5f6040518083038185885af115801561057a573d5f5f3e3d5ffd5b50505050506040513d5f823e601f3d9081017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01682016040526105c09190810190610f2c565b90506105e9815f815181106105d7576105d7610d93565b6020026020010151602001518561074d565b80519093505f0361064e57805f8151811061060657610606610d93565b6020908102919091018101510151516040517fd3b9d7b800000000000000000000000000000000000000000000000000000000815260079190910b60048201526024016102da565b5050949350505050565b5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663d47eed4561069f858561089b565b6040518263ffffffff1660e01b81526004016106bb919061101b565b602060405180830381865afa1580156106d6573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106fa919061102d565b9392505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061064e5761064e8783610923565b6040513d81523d5f602083013e3d602001810160405290565b61077460405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f835f015160070b1315806107af57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc836040015160030b125b806107c157506012836040015160030b135b6102e3575f836040015160030b60246107da9190611071565b6107e590600a6111b9565b90505f670de0b6b3a764000082865f015167ffffffffffffffff1661080a91906111c4565b6108149190611208565b9050805f036108245750506102e3565b5f61085783876020015167ffffffffffffffff1661084291906111c4565b8661ffff1669021e19e0c9bab2400000610983565b905060405180608001604052808381526020016108748484610a33565b81526020016108838385611240565b81526020018760600151815250935050505092915050565b604080516001808252818301909252606091816020015b60608152602001906001900390816108b257905050905082828080601f0160208091040260200160405190810160405280939291908181526020018383808284375f92018290525085518694509092501515905061091257610912610d93565b602002602001018190525092915050565b61092e600882611208565b5a101561097f576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff831660048201526024016102da565b5050565b5f5f5f6109908686610a44565b91509150815f036109b4578381816109aa576109aa6111db565b04925050506106fa565b8184116109cb576109cb6003851502601118610a7f565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f808284038481111590810261026b565b5f807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f83601f840112610aa0575f5ffd5b50813567ffffffffffffffff811115610ab7575f5ffd5b602083019150836020828501011115610ace575f5ffd5b9250929050565b803561ffff81168114610ae6575f5ffd5b919050565b5f5f5f5f84860360a0811215610aff575f5ffd5b853567ffffffffffffffff811115610b15575f5ffd5b610b2188828901610a90565b90965094505060607fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe082011215610b56575f5ffd5b50602085019150610b6960808601610ad5565b905092959194509250565b5f5f60208385031215610b85575f5ffd5b823567ffffffffffffffff811115610b9b575f5ffd5b610ba785828601610a90565b90969095509350505050565b5f60208284031215610bc3575f5ffd5b6106fa82610ad5565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040516060810167ffffffffffffffff81118282101715610c1c57610c1c610bcc565b60405290565b604051601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe016810167ffffffffffffffff81118282101715610c6957610c69610bcc565b604052919050565b67ffffffffffffffff81168114610c86575f5ffd5b50565b5f60808284031215610c99575f5ffd5b6040516080810167ffffffffffffffff81118282101715610cbc57610cbc610bcc565b806040525080915082518060070b8114610cd4575f5ffd5b81526020830151610ce481610c71565b60208201526040830151600381900b8114610cfd575f5ffd5b6040820152606092830151920191909152919050565b5f60808284031215610d23575f5ffd5b6106fa8383610c89565b80357fffffffff000000000000000000000000000000000000000000000000000000008116906004841015610d8c577fffffffff00000000000000000000000000000000000000000000000000000000808560040360031b1b82161691505b5092915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5f60208284031215610dd0575f5ffd5b813580151581146106fa575f5ffd5b5f60208284031215610def575f5ffd5b81356106fa81610c71565b5f82825180855260208501945060208160051b830101602085015f5b83811015610ea4577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0858403018852815180518085528060208301602087015e5f6020828701015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011686010194505050602082019150602088019750600181019050610e16565b50909695505050505050565b608081525f610ec26080830187610dfa565b82810360208401528086518083526020830191506020880192505f5b81811015610efc578351835260209384019390920191600101610ede565b5050809250505067ffffffffffffffff8416604083015267ffffffffffffffff8316606083015295945050505050565b5f60208284031215610f3c575f5ffd5b815167ffffffffffffffff811115610f52575f5ffd5b8201601f81018413610f62575f5ffd5b805167ffffffffffffffff811115610f7c57610f7c610bcc565b610f8b60208260051b01610c22565b8082825260208201915060206101208402850101925086831115610fad575f5ffd5b6020840193505b82841015611011576101208488031215610fcc575f5ffd5b610fd4610bf9565b84518152610fe58860208701610c89565b6020820152610ff78860a08701610c89565b604082015282526101209390930192602090910190610fb4565b9695505050505050565b602081525f6106fa6020830184610dfa565b5f6020828403121561103d575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082018281125f83128015821682158216171561109057611090611044565b505092915050565b6001815b60018411156110d3578085048111156110b7576110b7611044565b60018416156110c557908102905b60019390931c92800261109c565b935093915050565b5f826110e9575060016102e3565b816110f557505f6102e3565b816001811461110b576002811461111557611131565b60019150506102e3565b60ff84111561112657611126611044565b50506001821b6102e3565b5060208310610133831016604e8410600b8410161715611154575081810a6102e3565b61117f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8484611098565b807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff048211156111b1576111b1611044565b029392505050565b5f6106fa83836110db565b80820281158282048414176102e3576102e3611044565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261123b577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b808201808211156102e3576102e361104456fea164736f6c634300081e000a'

export const rateLimitedMinterBytecode: `0x${string}` =
  '0x60e060405234801561000f575f5ffd5b50604051612c62380380612c6283398101604081905261002e916105e5565b60808390525f60a08190528390839080848484828461004c8261011f565b61005583610186565b6100614260901b600155565b505050505f61007782600161021f60201b60201c565b90506100858484888461022e565b505060029190915560035550506001600160a01b0385166100b957604051632ffc07ef60e11b815260040160405180910390fd5b6100c28661028a565b6001600160a01b031660c0526100d85f8661035d565b506001600160a01b03841615610114576101127f55435dd261a4b9b3364963f7738a7a662ad9c84396d64be3365284bb7f0a50418561035d565b505b5050505050506106b6565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff6101515f546001600160701b031690565b60408051918252602082018490520160405180910390a161018361017e8261017761040d565b6001610423565b6104e1565b50565b6080518111156101c057608051604051630fcb6fb760e41b81526101b7918391600401918252602082015260400190565b60405180910390fd5b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a6101e961040d565b60408051918252602082018490520160405180910390a161018361017e6102175f546001600160701b031690565b836001610423565b80820382811115025b92915050565b8184111561025957604051630fcb6fb760e41b815260048101859052602481018390526044016101b7565b808311156102845760405163235d722560e21b815260048101849052602481018290526044016101b7565b50505050565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180516001600160e01b03166370a0823160e01b179052516102dc9190610643565b5f60405180830381855afa9150503d805f8114610314576040519150601f19603f3d011682016040523d82523d5f602084013e610319565b606091505b509150915081158061032c575060208151105b156103555760405163b7eb541360e01b81526001600160a01b03851660048201526024016101b7565b509192915050565b5f8281526005602090815260408083206001600160a01b038516845290915281205460ff16610401575f8381526005602090815260408083206001600160a01b03861684529091529020805460ff191660011790556103b93390565b6001600160a01b0316826001600160a01b0316847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a4506001610228565b505f610228565b905090565b5f80546104089060701c6001600160701b031690565b5f6001600160701b0384111561045c576040516336c6cb9b60e21b8152600481018590526001600160701b0360248201526044016101b7565b6001600160701b0383111561049457604051637ccdb84160e01b8152600481018490526001600160701b0360248201526044016101b7565b8115806104a4575063ffffffff82115b156104cf57604051633459967960e11b81526004810183905263ffffffff60248201526044016101b7565b5060e01b60709190911b919091171790565b5f546104f090600190836104f4565b5f55565b82546001600160701b0383811660e085901c607084811c63ffffffff169087901c8416609086901c6001600160401b031642030201818104939094169283039281028410928302828110920391909102920602610557836001600160701b031690565b8210610568574260901b85556105c3565b6105c38561057f846001600160701b03871661066d565b83156105ba5761058f8760e01c90565b6105998760e01c90565b6105a39086610680565b6105ad9190610697565b60701b174260901b179055565b4260901b179055565b5050505050565b80516001600160a01b03811681146105e0575f5ffd5b919050565b5f5f5f5f5f5f60c087890312156105fa575f5ffd5b610603876105ca565b9550610611602088016105ca565b945061061f604088016105ca565b6060880151608089015160a090990151979a96995090979096909590945092505050565b5f82518060208501845e5f920191825250919050565b634e487b7160e01b5f52601160045260245ffd5b8181038181111561022857610228610659565b808202811582820484141761022857610228610659565b5f826106b157634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05161254361071f5f395f81816106e601528181610ac801528181610b8201528181610c2e0152610cfd01525f818161061b0152611af801525f81816105f4015281816109a2015281816117ea0152818161183f0152611ab101526125435ff3fe608060405234801561000f575f5ffd5b50600436106102b7575f3560e01c8063704000cc11610171578063b9162895116100d2578063eb71e96311610088578063fc0c546a1161006e578063fc0c546a146106e1578063fda325d81461072d578063ff41b4c814610740575f5ffd5b8063eb71e96314610676578063edaafe201461067f575f5ffd5b8063d2808cbd116100b8578063d2808cbd1461063d578063d547741f14610650578063e65c9fb614610663575f5ffd5b8063b9162895146105ef578063cf63fc6314610616575f5ffd5b806391d1485411610127578063a217fddf1161010d578063a217fddf146105ae578063a632e8aa146105b5578063abb937b5146105c8575f5ffd5b806391d148541461054157806393c6113014610586575f5ffd5b806379407e081161015757806379407e081461051d5780638456cb59146105265780638f9e7f321461052e575f5ffd5b8063704000cc146104f757806378f1f8881461050a575f5ffd5b80632f2ff15d1161021b57806342501e01116101d15780635c975abb116101b75780635c975abb1461048957806362f80815146104945780636c7e54a6146104e4575f5ffd5b806342501e011461046e5780634ba79dfe14610476575f5ffd5b80633615803c116102015780633615803c1461043557806336568abe1461044857806340c10f191461045b575f5ffd5b80632f2ff15d1461040f57806332eaea8f14610422575f5ffd5b806320cc1d9a11610270578063248a9ca311610256578063248a9ca31461036e57806324ea54f4146103905780632c22d122146103b7575f5ffd5b806320cc1d9a146103295780632179d1da1461035b575f5ffd5b80630ae7a8ed116102a05780630ae7a8ed146102ed5780630fa8d6451461030e5780631d2e676514610316575f5ffd5b806301ffc9a7146102bb578063046f7da2146102e3575b5f5ffd5b6102ce6102c93660046122e9565b610753565b60405190151581526020015b60405180910390f35b6102eb6107eb565b005b5f546dffffffffffffffffffffffffffff165b6040519081526020016102da565b610300610802565b61030061032436600461234b565b610827565b61033c61033736600461234b565b61084d565b6040516dffffffffffffffffffffffffffff90911681526020016102da565b6102eb610369366004612364565b6108d6565b61030061037c366004612364565b5f9081526005602052604090206001015490565b6103007f55435dd261a4b9b3364963f7738a7a662ad9c84396d64be3365284bb7f0a504181565b6103006103c536600461234b565b73ffffffffffffffffffffffffffffffffffffffff165f908152600460205260409020600101547201000000000000000000000000000000000000900467ffffffffffffffff1690565b6102eb61041d36600461237b565b610942565b6102eb61043036600461234b565b61096c565b6102eb610443366004612364565b610993565b6102eb61045636600461237b565b610a08565b6102eb6104693660046123a5565b610a66565b610300610d2f565b6102eb61048436600461234b565b610d4b565b60065460ff166102ce565b6104a76104a236600461234b565b610e2c565b6040805163ffffffff90951685526dffffffffffffffffffffffffffff9384166020860152918316918401919091521660608201526080016102da565b6103006104f23660046123a5565b610f18565b6102eb6105053660046123ea565b610f3d565b61030061051836600461234b565b610fad565b61030060035481565b6102eb610fec565b6102eb61053c366004612364565b611009565b6102ce61054f36600461237b565b5f91825260056020908152604080842073ffffffffffffffffffffffffffffffffffffffff93909316845291905290205460ff1690565b6001547201000000000000000000000000000000000000900467ffffffffffffffff16610300565b6103005f81565b6102eb6105c33660046123ea565b61101a565b6103007f3c6a22273fe121382b73b6b2f6a6ed8ffa561c5f3dbef26987f19cb0d8e7344981565b6103007f000000000000000000000000000000000000000000000000000000000000000081565b6102ce7f000000000000000000000000000000000000000000000000000000000000000081565b6102eb61064b366004612364565b611022565b6102eb61065e36600461237b565b611033565b61030061067136600461234b565b611057565b61030060025481565b5f546001546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff1642030294909401848104929093169182039390910290911091909102818110910302610300565b6107087f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016102da565b61030061073b36600461234b565b6110c8565b6102eb61074e3660046123ea565b611102565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f7965db0b0000000000000000000000000000000000000000000000000000000014806107e557507f01ffc9a7000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000008316145b92915050565b6107f3611177565b6107fb611180565b565b905090565b6001545f805490916107fd916dffffffffffffffffffffffffffff9182169116612457565b5f61083460065460ff1690565b6108465761084182611057565b6107e5565b5f92915050565b73ffffffffffffffffffffffffffffffffffffffff81165f90815260046020526040812080546001909101546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff16420302949094018481049290931691820393909102909110919091028181109103026107e5565b6108de611177565b6109015f825f6108fc5f546dffffffffffffffffffffffffffff1690565b6111fd565b60035460408051918252602082018390527fb2017e6c6251afbf148c7946294463f94ca374ce73ae342b634edb8311db9564910160405180910390a1600355565b5f8281526005602052604090206001015461095c81611285565b610966838361128f565b50505050565b6109753361138c565b61098157610981611177565b61099081600254600354611425565b50565b61099b611177565b6109c7815f7f00000000000000000000000000000000000000000000000000000000000000005f6111fd565b60025460408051918252602082018390527f5eaceda701330280b2b2b80e20f0b650cef84c329e23208c3d594b91a00ea7d7910160405180910390a1600255565b73ffffffffffffffffffffffffffffffffffffffff81163314610a57576040517f6697b23200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610a61828261150c565b505050565b610a6e6115c9565b610a783382611606565b60405181815273ffffffffffffffffffffffffffffffffffffffff83169033907f9d228d69b5fdb8d273a2336f8fb8612d039631024ea9bf09c424a9503aa078f09060200160405180910390a35f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff166318160ddd6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610b2f573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610b53919061246a565b60405173ffffffffffffffffffffffffffffffffffffffff8516602482015260448101849052909150610c20907f000000000000000000000000000000000000000000000000000000000000000090606401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f40c10f19000000000000000000000000000000000000000000000000000000001790526116a2565b508115801590610cbb5750807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff166318160ddd6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610c95573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610cb9919061246a565b145b15610a61576040517f467f821300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660048201526024015b60405180910390fd5b5f6107fd5f5460701c6dffffffffffffffffffffffffffff1690565b610d54336116b6565b610d6057610d60611177565b7fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c751381610da5610d8e84611702565b5460701c6dffffffffffffffffffffffffffff1690565b6040805173ffffffffffffffffffffffffffffffffffffffff909316835260208301919091525f9082015260600160405180910390a173ffffffffffffffffffffffffffffffffffffffff165f90815260046020526040812090815560010180547fffffffffffff0000000000000000000000000000000000000000000000000000169055565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460209081526040808320815180830183528154815282516060810184526001909201546dffffffffffffffffffffffffffff80821684526e010000000000000000000000000000820463ffffffff1684870152720100000000000000000000000000000000000090910467ffffffffffffffff1693830193909352928301528151839283928392168151610eed9060701c6dffffffffffffffffffffffffffff1690565b60208301516040810151905192965090935090610f0a9086612481565b909794965094509092915050565b5f610f2b82610f2633610827565b61177e565b905080156107e5576107e58382610a66565b610f463361138c565b610f5257610f52611177565b610f82826dffffffffffffffffffffffffffff16826dffffffffffffffffffffffffffff166002546003546111fd565b610a6183836dffffffffffffffffffffffffffff16836dffffffffffffffffffffffffffff16611425565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460205260408120546107e59060701c6dffffffffffffffffffffffffffff1690565b610ff5336116b6565b61100157611001611177565b6107fb61178d565b611011611177565b610990816117e8565b610f82611177565b61102a611177565b610990816118d6565b5f8281526005602052604090206001015461104d81611285565b610966838361150c565b5f6107e56110648361084d565b5f546001546dffffffffffffffffffffffffffff9283169282811660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810493909216928303939092021191909102818110910302610f26565b73ffffffffffffffffffffffffffffffffffffffff81165f908152600460205260408120546dffffffffffffffffffffffffffff166107e5565b61110b3361138c565b61111c57611117611177565b61114c565b61114c826dffffffffffffffffffffffffffff16826dffffffffffffffffffffffffffff166002546003546111fd565b610a6183836dffffffffffffffffffffffffffff16836dffffffffffffffffffffffffffff1661193c565b6107fb5f611285565b6111886119e2565b600680547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001690557f5db9ee0a495bf2e6ff9c91a7834c1ba4fdd244a5e8aa4e537bd38aeae4b073aa335b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200160405180910390a1565b81841115611241576040517ffcb6fb700000000000000000000000000000000000000000000000000000000081526004810185905260248101839052604401610d26565b80831115610966576040517f8d75c8940000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610d26565b6109908133611a1e565b5f82815260056020908152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff16611385575f83815260056020908152604080832073ffffffffffffffffffffffffffffffffffffffff86168452909152902080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660011790556113233390565b73ffffffffffffffffffffffffffffffffffffffff168273ffffffffffffffffffffffffffffffffffffffff16847f2f8788117e7eff1d82e926ec794901d17c78024a50270940304540a733656f0d60405160405180910390a45060016107e5565b505f6107e5565b73ffffffffffffffffffffffffffffffffffffffff81165f9081527f8a7e67a913fb1e2eb49d24ba51a9f9bd2271aa47ad61e71b63759e00607ed157602052604081205460ff1680156107e557505073ffffffffffffffffffffffffffffffffffffffff165f9081527f05b8ccbb9d4d8fb16ea74ce3c29a41f1b461fbdaff4714a0d9a8eb05499746bc602052604090205460ff161590565b73ffffffffffffffffffffffffffffffffffffffff83165f90815260046020526040902080541561149a576040517f12989df400000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602401610d26565b6114a48383611aa9565b81554260901b60018201556040805173ffffffffffffffffffffffffffffffffffffffff861681525f60208201529081018490527fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c7513906060015b60405180910390a150505050565b5f82815260056020908152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915281205460ff1615611385575f83815260056020908152604080832073ffffffffffffffffffffffffffffffffffffffff8616808552925280832080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0016905551339286917ff6391f5c32d9c69d2a47ea670b442974b53935d1edc7fd64eb21e047a839171b9190a45060016107e5565b60065460ff16156107fb576040517fd93c066500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61161083611702565b905061161b82611af4565b5080545f9061162f90600184019085611ba5565b90508083175f0361164e57815461164c9060018085019190611ba5565b505b6040805173ffffffffffffffffffffffffffffffffffffffff86168152602081018590529081018290527f383d0e9a4b815ec54874143b9b167a482acbbd89f4a19b57656a413a369d4d9c906060016114fe565b60606116af83835f611c7c565b9392505050565b73ffffffffffffffffffffffffffffffffffffffff81165f9081527f27040483312e88f0bfb8d3c37374ef75e6c4ae736e3cc1c788999bfa4517d92c602052604081205460ff166107e5565b73ffffffffffffffffffffffffffffffffffffffff81165f9081526004602052604081208054909103611779576040517f9f89a0fa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610d26565b919050565b5f8282188284100282186116af565b6117956115c9565b600680547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660011790557f62e78cea01bee320cd4e420270b5ea74000d11b0c9f74754ebdbfc544b05a2586111d33390565b7f000000000000000000000000000000000000000000000000000000000000000081111561186b576040517ffcb6fb70000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610d26565b7fc1d6758c9eb8ba949914722321f508e4cd1e14d3ff96773ef5950336d8a2c63a611894610d2f565b60408051918252602082018490520160405180910390a16109906118d16118c95f546dffffffffffffffffffffffffffff1690565b836001611dad565b611ed2565b7f52d0e582769dcd1e242b38b9a795ef4699f2eca0f23b1d8f94368efb27bcd5ff61190f5f546dffffffffffffffffffffffffffff1690565b60408051918252602082018490520160405180910390a16109906118d182611935610d2f565b6001611dad565b5f61194684611702565b90505f6119538484611aa9565b90507fc18ce6b364dfff66809b2c25815f91e76f182e5f9e46a22c5b3a3ad3ab4c751385611994845f015460701c6dffffffffffffffffffffffffffff1690565b6040805173ffffffffffffffffffffffffffffffffffffffff90931683526020830191909152810186905260600160405180910390a181546119db90600184019083611ee5565b9055505050565b60065460ff166107fb576040517f8dfc202b00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f82815260056020908152604080832073ffffffffffffffffffffffffffffffffffffffff8516845290915290205460ff16611aa5576040517fe2517d3f00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260248101839052604401610d26565b5050565b5f611ae883837f00000000000000000000000000000000000000000000000000000000000000006108fc5f546dffffffffffffffffffffffffffff1690565b6116af82846001611dad565b5f5f7f000000000000000000000000000000000000000000000000000000000000000015611b35575f54611b2b9060019085611fbd565b9092509050611b4c565b5f548390611b469060019083611ba5565b90925090505b8082175f03611b66575f54611b649060019081611ba5565b505b60408051838152602081018390527fc89b99870f6dd9f35bdd8bada9a4e2a6ba2862d2b5be9eaf54f6b8a6987368fe910160405180910390a150919050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff1642030201818104939094169283039281028410928302828110928190039290920293919291060282851115611c5a57611c5a8584611c1f8a8a8a612069565b611c398a60701c6dffffffffffffffffffffffffffff1690565b15611c54576dffffffffffffffffffffffffffff8a166121b7565b5f6121b7565b611c6f878684018360701b174260901b179055565b5050919091039392505050565b606081471015611cc1576040517fcf47918100000000000000000000000000000000000000000000000000000000815247600482015260248101839052604401610d26565b5f611ccd85848661226c565b9050808015611cfb57505f3d1180611cfb57505f8573ffffffffffffffffffffffffffffffffffffffff163b115b15611d1057611d08612281565b9150506116af565b8015611d60576040517f9996b31500000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff86166004820152602401610d26565b3d15611d7357611d6e61229a565b611da5565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b509392505050565b5f6dffffffffffffffffffffffffffff841115611e0d576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff6024820152604401610d26565b6dffffffffffffffffffffffffffff831115611e6c576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff6024820152604401610d26565b811580611e7c575063ffffffff82115b15611ec0576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff6024820152604401610d26565b5060e01b60709190911b919091171790565b5f54611ee19060019083611ee5565b5f55565b82546dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049484169485039482028110948502838110930392909202939106029083168210611f54574260901b8555611fb6565b611fb685611f72846dffffffffffffffffffffffffffff8716612457565b8315611fad57611f828760e01c90565b611f8c8760e01c90565b611f9690866124a7565b611fa091906124eb565b60701b174260901b179055565b4260901b179055565b5050505050565b5f5f5f5f5f61202d888890546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810492909316918203918402831091820281811091819003919091029490939092060290565b9250925092508286106120405782612042565b855b9450612059888684018360701b174260901b179055565b8483039350505050935093915050565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff164203020181810493909416928303928102841092830282811092819003929092029391929106028285116120dd575f93505050506116af565b6dffffffffffffffffffffffffffff861685118061211257506121108660701c6dffffffffffffffffffffffffffff1690565b155b15612142577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93505050506116af565b5f6dffffffffffffffffffffffffffff871661215e8785612523565b6121689190612457565b90506121ab826121788960e01c90565b61218290846124a7565b61218c9190612457565b6121a68960701c6dffffffffffffffffffffffffffff1690565b6122a5565b98975050505050505050565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8214612221576040517f0d9bb06e000000000000000000000000000000000000000000000000000000008152600481018590526024810184905260448101839052606401610d26565b8381841161222f5781612231565b835b6040517f06574ffe00000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610d26565b5f5f5f83516020850186885af1949350505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b5f815f036122b7576122b760126122d8565b8160018403816122c9576122c96124be565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f602082840312156122f9575f5ffd5b81357fffffffff00000000000000000000000000000000000000000000000000000000811681146116af575f5ffd5b803573ffffffffffffffffffffffffffffffffffffffff81168114611779575f5ffd5b5f6020828403121561235b575f5ffd5b6116af82612328565b5f60208284031215612374575f5ffd5b5035919050565b5f5f6040838503121561238c575f5ffd5b8235915061239c60208401612328565b90509250929050565b5f5f604083850312156123b6575f5ffd5b6123bf83612328565b946020939093013593505050565b80356dffffffffffffffffffffffffffff81168114611779575f5ffd5b5f5f5f606084860312156123fc575f5ffd5b61240584612328565b9250612413602085016123cd565b9150612421604085016123cd565b90509250925092565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156107e5576107e561242a565b5f6020828403121561247a575f5ffd5b5051919050565b6dffffffffffffffffffffffffffff82811682821603908111156107e5576107e561242a565b80820281158282048414176107e5576107e561242a565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261251e577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b808201808211156107e5576107e561242a56fea164736f6c634300081e000a'

export const reportTriggerBytecode: `0x${string}` =
  '0x610100604052604051610e8f380380610e8f8339810160408190526100239161025b565b8484848281806001600160a01b03811661005757604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b610060816101dc565b506001600160a01b0382166100a1576040516326ced1c960e21b81526020600482015260066024820152653134b63632b960d11b604482015260640161004e565b506001600160a01b0390811660805282166100f0576040516326ced1c960e21b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b604482015260640161004e565b506001600160a01b0390811660a0528616738888888888888888888888888888888888888887190190506101395760405163fb4d680b60e01b815246600482015260240161004e565b816001600160a01b03163b5f0361017e576040516326ced1c960e21b81526020600482015260086024820152673932b837b93a32b960c11b604482015260640161004e565b806001600160a01b03163b5f036101c1576040516326ced1c960e21b815260040161004e906020808252600490820152631999595960e21b604082015260600190565b6001600160a01b0391821660c0521660e052506102cc915050565b600180546001600160a01b03191690556101f5816101f8565b50565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6001600160a01b03811681146101f5575f5ffd5b5f5f5f5f5f60a0868803121561026f575f5ffd5b855161027a81610247565b602087015190955061028b81610247565b604087015190945061029c81610247565b60608701519093506102ad81610247565b60808701519092506102be81610247565b809150509295509295909350565b60805160a05160c05160e051610b4b6103445f395f818161019d01526103e201525f818160ed015261040a01525f8181610229015281816102dd015261037301525f818161016a0152818161052e01528181610582015281816106140152818161064601528181610815015261087d0152610b4b5ff3fe6080604052600436106100d1575f3560e01c80637a90b9901161007c578063c290d69111610057578063c290d6911461024b578063e30c39781461026a578063f2fde38b14610294578063f3fef3a3146102b3575f5ffd5b80637a90b990146101e75780638da5cb5b146101ef57806395e09b0114610218575f5ffd5b806337a7b7d8116100ac57806337a7b7d81461018c578063715018a6146101bf57806379ba5097146101d3575f5ffd5b8063010ec441146100dc578063188f1ffd14610138578063343befb314610159575f5ffd5b366100d857005b5f5ffd5b3480156100e7575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200160405180910390f35b348015610143575f5ffd5b50610157610152366004610ac8565b6102d2565b005b348015610164575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b348015610197575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b3480156101ca575f5ffd5b50610157610465565b3480156101de575f5ffd5b5061015761049f565b610157610516565b3480156101fa575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff1661010f565b348015610223575f5ffd5b5061010f7f000000000000000000000000000000000000000000000000000000000000000081565b348015610256575f5ffd5b50610157610265366004610ae8565b610639565b348015610275575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff1661010f565b34801561029f575f5ffd5b506101576102ae366004610ac8565b61066b565b3480156102be575f5ffd5b506101576102cd366004610aff565b61071a565b806102db6107fd565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff16146103a5576040517fc68b68b000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b6040517fe053ea3100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301527f0000000000000000000000000000000000000000000000000000000000000000169063e053ea31906024015f604051808303815f87803b15801561044b575f5ffd5b505af115801561045d573d5f5f3e3d5ffd5b505050505050565b61046d6108ac565b6040517f566c298f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600154339073ffffffffffffffffffffffffffffffffffffffff16811461050a576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8216600482015260240161039c565b610513816108fe565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b15610605576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156105dc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106009190610b27565b610607565b5f5b90508015610513576105137f00000000000000000000000000000000000000000000000000000000000000008261092f565b6106416107fd565b6105137f00000000000000000000000000000000000000000000000000000000000000008261092f565b6106736108ac565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556106d55f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b6107226108ac565b73ffffffffffffffffffffffffffffffffffffffff821661079f576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f000000000000000000000000000000000000000000000000000000000000604482015260640161039c565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d5826040516107e791815260200190565b60405180910390a26107f9828261092f565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016146108aa576040517f3fcdda6300000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016602482015260440161039c565b565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146108aa576040517f118cdaa700000000000000000000000000000000000000000000000000000000815233600482015260240161039c565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561051381610a2c565b47811115610972576040517f967240890000000000000000000000000000000000000000000000000000000081524760048201526024810182905260440161039c565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f81146109c8576040519150601f19603f3d011682016040523d82523d5f602084013e6109cd565b606091505b5050905080610a27576040517fa983529300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff841660048201526024810183905260440161039c565b505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b803573ffffffffffffffffffffffffffffffffffffffff81168114610ac3575f5ffd5b919050565b5f60208284031215610ad8575f5ffd5b610ae182610aa0565b9392505050565b5f60208284031215610af8575f5ffd5b5035919050565b5f5f60408385031215610b10575f5ffd5b610b1983610aa0565b946020939093013593505050565b5f60208284031215610b37575f5ffd5b505191905056fea164736f6c634300081e000a'

export const sequencerSentinelBytecode: `0x${string}` =
  '0x60a060405234801561000f575f5ffd5b506040516107f93803806107f983398101604081905261002e916101b3565b80516001600160a01b031661008757805160208201516040808401519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff9091166024830152151560448201526064015b60405180910390fd5b61009081610099565b60805250610237565b80515f9081906001600160a01b0316156100e35782516001600160a01b03163b158015906100de5750826040015180156100dc5750602083015163ffffffff1615155b155b6100fd565b602083015163ffffffff161580156100fd57508260400151155b90508061014957825160208401516040808601519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff90911660248301521515604482015260640161007e565b825f01516001600160a01b031660a0846020015163ffffffff16901b8460400151610174575f61017a565b600160c01b5b6001600160c81b031617179392505050565b805163ffffffff8116811461019f575f5ffd5b919050565b8051801515811461019f575f5ffd5b5f60608284031280156101c4575f5ffd5b50604051606081016001600160401b03811182821017156101f357634e487b7160e01b5f52604160045260245ffd5b60405282516001600160a01b038116811461020c575f5ffd5b815261021a6020840161018c565b602082015261022b604084016101a4565b60408201529392505050565b60805161059d61025c5f395f818160bc01528181610147015261019c015261059d5ff3fe608060405234801561000f575f5ffd5b506004361061004a575f3560e01c806312168dc21461004e57806349aa2e81146100805780637a5d20ea14610098578063dbd18388146100a0575b5f5ffd5b6100566100b6565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b610088610140565b6040519015158152602001610077565b610088610188565b6100a8610196565b604051908152602001610077565b5f61013a7f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b51919050565b5f5f61016b7f0000000000000000000000000000000000000000000000000000000000000000610229565b5090505f816002811115610181576101816104ed565b1491505090565b5f610191610140565b905090565b5f61021a7f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b6020015163ffffffff16905090565b5f5f825f0361023c57505f928392509050565b5f6102a084604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b90508060400151156103195780515f9081906102f1907f357e47fe0000000000000000000000000000000000000000000000000000000073a438451d6458044c3c8cd2f6f31c91ac882a6d916103a2565b91509150818015610300575080155b61030b57600161030d565b5f5b965f9650945050505050565b5f610326825f01516103d3565b91505080602001515f14158061033e57506040810151155b8061034c5750428160400151115b1561035e57506001945f945092505050565b816020015163ffffffff168160400151610378919061051a565b61038390600161051a565b9250824210610393575f5f610397565b6002835b935093505050915091565b5f5f6103b18585856001610444565b9150816103c257505f9050806103cb565b60205f5f3e505f515b935093915050565b5f6104016040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b61042e837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005610444565b9150811561043f5761043f81610481565b915091565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610477576104778783610489565b5050949350505050565b60a05f823e50565b610494600882610558565b5a10156104e9576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8316600482015260240160405180910390fd5b5050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b80820180821115610552577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92915050565b5f8261058b577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const spendAccountBytecode: `0x${string}` =
  '0x6101806040524261016052348015610015575f5ffd5b5060405161492538038061492583398101604081905261003491610202565b604080518082018252600c81526b14dc195b991058d8dbdd5b9d60a21b602080830191909152825180840190935260018352603160f81b9083015290826001600160a01b03811661009f57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100a88161015a565b506100b282610176565b610120526100bf81610176565b61014052815160208084019190912060e052815190820120610100524660a05261014b60e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c0525061028a565b600180546001600160a01b0319169055610173816101b3565b50565b5f5f829050601f815111156101a0578260405163305a27a960e01b8152600401610096919061022f565b80516101ab82610264565b179392505050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f60208284031215610212575f5ffd5b81516001600160a01b0381168114610228575f5ffd5b9392505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b80516020808301519190811015610284575f198160200360031b1b821691505b50919050565b60805160a05160c05160e051610100516101205161014051610160516146406102e55f395f6104ba01525f611cfa01525f611ccf01525f612c1901525f612bf101525f612b4c01525f612b7601525f612ba001526146405ff3fe6080604052600436106101b2575f3560e01c80638da5cb5b116100e7578063cf09e0d011610087578063e857f1a711610062578063e857f1a714610518578063ea6b716e1461052c578063f2fde38b1461054b578063ff36c1a61461056a575f5ffd5b8063cf09e0d0146104a9578063d9caed12146104dc578063e30c3978146104fb575f5ffd5b8063a55f44c1116100c2578063a55f44c114610434578063b6a433e914610453578063b74cb2db14610469578063bbe430de1461048a575f5ffd5b80638da5cb5b146103b857806393521222146103e85780639cb3b3d2146103fc575f5ffd5b80635c975abb11610152578063715018a61161012d578063715018a61461035557806379ba5097146103695780638456cb591461037d57806384b0196e14610391575f5ffd5b80635c975abb146102fc5780635ecc86e81461031e578063702e7e1f14610333575f5ffd5b8063340413971161018d578063340413971461028057806334a5da711461029f578063466e3cec146102be5780634c125e79146102dd575f5ffd5b8063046f7da2146101f25780631626ba7e146102085780632ba2a6651461025d575f5ffd5b366101ee5760405134815233907f88a5966d370b9919b20f3e2c13ff65706f196a4e32cc2c12bf57088f885258749060200160405180910390a2005b5f5ffd5b3480156101fd575f5ffd5b50610206610589565b005b348015610213575f5ffd5b50610227610222366004613923565b61059b565b6040517fffffffff0000000000000000000000000000000000000000000000000000000090911681526020015b60405180910390f35b348015610268575f5ffd5b5061027261025881565b604051908152602001610254565b34801561028b575f5ffd5b5061020661029a366004613987565b6107ad565b3480156102aa575f5ffd5b506102066102b93660046139b4565b610859565b3480156102c9575f5ffd5b506102066102d8366004613a01565b6108f8565b3480156102e8575f5ffd5b506102066102f7366004613987565b610cba565b348015610307575f5ffd5b50600b5460ff166040519015158152602001610254565b348015610329575f5ffd5b5061027261010081565b34801561033e575f5ffd5b50610347610dc9565b604051610254929190613aa9565b348015610360575f5ffd5b506102066110ee565b348015610374575f5ffd5b50610206611128565b348015610388575f5ffd5b50610206611185565b34801561039c575f5ffd5b506103a56111d4565b6040516102549796959493929190613bf9565b3480156103c3575f5ffd5b505f546001600160a01b03165b6040516001600160a01b039091168152602001610254565b3480156103f3575f5ffd5b50610272600881565b348015610407575f5ffd5b5061041b610416366004613cab565b611232565b60405167ffffffffffffffff9091168152602001610254565b34801561043f575f5ffd5b5061027261044e366004613d19565b61125b565b34801561045e575f5ffd5b5061041b6203f48081565b348015610474575f5ffd5b5061047d6113ad565b6040516102549190613d4b565b348015610495575f5ffd5b506102726104a43660046139b4565b6115f8565b3480156104b4575f5ffd5b506102727f000000000000000000000000000000000000000000000000000000000000000081565b3480156104e7575f5ffd5b506102066104f6366004613e72565b6116a8565b348015610506575f5ffd5b506001546001600160a01b03166103d0565b348015610523575f5ffd5b5061027260c881565b348015610537575f5ffd5b50610272610546366004613eb0565b61178a565b348015610556575f5ffd5b50610206610565366004613f42565b6117a6565b348015610575575f5ffd5b50610206610584366004613f5d565b61182e565b6105916118a9565b6105996118ee565b565b5f838152600f602090815260408083208151606081018352905467ffffffffffffffff80821683526801000000000000000082048116948301949094527001000000000000000000000000000000009004909216908201819052829042118015906106195750600e54602083015167ffffffffffffffff9081169116145b8015610635575081516106359067ffffffffffffffff1661195e565b9050801580610645575060428414155b8061068957508484604181811061065e5761065e613fab565b909101357fff0000000000000000000000000000000000000000000000000000000000000016151590505b156106b957507fffffffff0000000000000000000000000000000000000000000000000000000091506107a69050565b604080517fb8cc974fa3274bfa877bba8baacfa177de5a3999d3832ed7f129664ec66b540060208201529081018790525f9061070d906060016040516020818303038152906040528051906020012061196a565b90505f610726826107216041848a8c613fd8565b6119b1565b5050845167ffffffffffffffff165f908152600560205260409020909150546001600160a01b0382811691161461077d577fffffffff0000000000000000000000000000000000000000000000000000000061079f565b7f1626ba7e000000000000000000000000000000000000000000000000000000005b9450505050505b9392505050565b6107b56118a9565b5f6107bf826119f8565b905060016107d06203f4804261402c565b60018301805492151568010000000000000000027fffffffffffffffffffffffffffffffffffffffffffffff00000000000000000090931667ffffffffffffffff92831617929092179182905560405191811682528316907f6fdf40537bab17eb8ced50effeec959ed6944ac892b32d0bca4a24c75f4f2a1d9060200160405180910390a25050565b6108616118a9565b61088061086e8383611a5f565b60029067ffffffffffffffff16611add565b506001600160a01b038083165f8181526004602090815260408083209486168084529490915280822080547fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000169055517fe0df14cb7b363e735f6c1ec170d3177c206aec534d306bd8c4efdb834455052f9190a35050565b6109006118a9565b5f8061090f6020840184613f42565b61091f6040850160208601613f42565b90925090506001600160a01b038216610964576040517f975053f000000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b61096d81611ae8565b5061097b8360800135611b0a565b5f61098c6060850160408601614059565b6109985761010061099a565b5f5b9050806109aa60a0860186614074565b90501115610a06576109bf60a0850185614074565b6040517fd4f1e6c30000000000000000000000000000000000000000000000000000000081526109fd92508390600401918252602082015260400190565b60405180910390fd5b6001600160a01b038084165f9081526004602090815260408083209386168352929052205467ffffffffffffffff16610a40600282611add565b15610a8b575f818152600560209081526040808320600301546001600160a01b038089168552600784528285209088168552909252909120610a86916080880135611b4f565b610ab6565b6001600160a01b038481165f9081526007602090815260408083209387168352929052204260901b90555b5f6001601481819054906101000a900467ffffffffffffffff16610ad9906140d8565b91906101000a81548167ffffffffffffffff021916908367ffffffffffffffff16021790559050610b1e8167ffffffffffffffff166002611c2090919063ffffffff16565b506001600160a01b038581165f908152600460209081526040808320938816835292815282822080547fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000001667ffffffffffffffff8616908117909155825260059052208690610b8d82826141ee565b9050505f5b610b9f60a0880188614074565b9050811015610c425767ffffffffffffffff82165f908152600660205260408120600191610bd060a08b018b614074565b85818110610be057610be0613fab565b9050602002016020810190610bf59190613f42565b6001600160a01b0316815260208101919091526040015f2080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0016911515919091179055600101610b92565b506001600160a01b038085169086167f1b28e5730a7c5b7da8b24716f4d121df6e13943cb3f5b384f3aa64ad0901d37b610c8260608a0160408b01614059565b60608a013560808b0135610c9960a08d018d614074565b604051610caa959493929190614351565b60405180910390a3505050505050565b5f610cc4826119f8565b805474010000000000000000000000000000000000000000900467ffffffffffffffff165f908152600560205260409020909150546001600160a01b03163314610d1057610d106118a9565b67ffffffffffffffff82165f90815260096020526040812080547fffffffff000000000000000000000000000000000000000000000000000000001681556001810180547fffffffffffffffffffffffffffffffffffffffffffffff0000000000000000001690556002810182905590610d8d6003830182613898565b5050604051339067ffffffffffffffff8416907f68f1958d455143d980afc881c24ecc801e56d56bf346df632f048a6588112d35905f90a35050565b6060805f610dd5611c2b565b9050805167ffffffffffffffff811115610df157610df1614104565b604051908082528060200260200182016040528015610e6a57816020015b610e576040518060c001604052805f6001600160a01b031681526020015f6001600160a01b031681526020015f151581526020015f81526020015f8152602001606081525090565b815260200190600190039081610e0f5790505b50815167ffffffffffffffff811115610e8557610e85614104565b604051908082528060200260200182016040528015610ece57816020015b604080516060810182525f80825260208083018290529282015282525f19909201910181610ea35790505b5090935091505f5b81518110156110e85760055f838381518110610ef457610ef4613fab565b60209081029190910181015182528181019290925260409081015f20815160c08101835281546001600160a01b03908116825260018301549081168286015274010000000000000000000000000000000000000000900460ff1615158184015260028201546060820152600382015460808201526004820180548451818702810187019095528085529194929360a0860193909290830182828015610fc057602002820191905f5260205f20905b81546001600160a01b03168152600190910190602001808311610fa2575b505050505081525050848281518110610fdb57610fdb613fab565b602002602001018190525060075f858381518110610ffb57610ffb613fab565b60200260200101515f01516001600160a01b03166001600160a01b031681526020019081526020015f205f85838151811061103857611038613fab565b6020908102919091018101518101516001600160a01b031682528181019290925260409081015f20815160608101835290546dffffffffffffffffffffffffffff811682526e010000000000000000000000000000810463ffffffff1693820193909352720100000000000000000000000000000000000090920467ffffffffffffffff169082015283518490839081106110d5576110d5613fab565b6020908102919091010152600101610ed6565b50509091565b6110f66118a9565b6040517f660b16f500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60015433906001600160a01b03168114611179576040517f118cdaa70000000000000000000000000000000000000000000000000000000081526001600160a01b03821660048201526024016109fd565b61118281611c3c565b50565b61118d6118a9565b600e80545f906111a69067ffffffffffffffff166140d8565b91906101000a81548167ffffffffffffffff021916908367ffffffffffffffff160217905550610599611c6d565b5f6060805f5f5f60606111e5611cc8565b6111ed611cf3565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f61123b611d1e565b61124485611d5b565b6112518686868686611dbb565b9695505050505050565b5f6e22d473030f116ddee9f6b43ac78ba33b158061128c575073402085c248eea27d92e8b30b2c58ed07f9e200013b155b156112c3576040517f20640f6800000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6112cc83612096565b90506112db83828460016122c7565b5f6112e96020850185613f42565b604080517fdd62ed3e0000000000000000000000000000000000000000000000000000000081523060048201526e22d473030f116ddee9f6b43ac78ba36024820152919250850135906001600160a01b0383169063dd62ed3e90604401602060405180830381865afa158015611361573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061138591906143b7565b10156113a6576113a6816e22d473030f116ddee9f6b43ac78ba35f19612587565b5092915050565b60605f6113b8611c2b565b90505f600882516113c99190614131565b67ffffffffffffffff8111156113e1576113e1614104565b60405190808252806020026020018201604052801561145057816020015b60408051610100810182525f808252602080830182905292820181905260608083018290526080830182905260a0830182905260c083019190915260e082015282525f199092019101816113ff5790505b5090505f5f5b825181101561151c575f600a818661146f6008866143fb565b8151811061147f5761147f613fab565b602002602001015181526020019081526020015f206008836114a1919061440e565b600881106114b1576114b1613fab565b600491828204019190066008029054906101000a900467ffffffffffffffff1690506114dc81612638565b15611513576114ea8161269f565b84846114f581614421565b95508151811061150757611507613fab565b60200260200101819052505b50600101611456565b508067ffffffffffffffff81111561153657611536614104565b6040519080825280602002602001820160405280156115a557816020015b60408051610100810182525f808252602080830182905292820181905260608083018290526080830182905260a0830182905260c083019190915260e082015282525f199092019101816115545790505b5093505f5b818110156115f1578281815181106115c4576115c4613fab565b60200260200101518582815181106115de576115de613fab565b60209081029190910101526001016115aa565b5050505090565b6001600160a01b038281165f8181526004602090815260408083209486168084529482528083205467ffffffffffffffff90811684526005835281842060030154948452600783528184209584529490915281205490926dffffffffffffffffffffffffffff80841660e085901c607085811c63ffffffff1696901c8316609086901c90941642039390930294909401828104919093169081039102909110028181109103025b90505b92915050565b6116b06118a9565b5f6116ba84611ae8565b90505f6116d06001600160a01b0383163061282e565b90505f1983036116de578092505b80831115611722576040517f5747cb3100000000000000000000000000000000000000000000000000000000815260048101849052602481018290526044016109fd565b836001600160a01b0316856001600160a01b03167fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb8560405161176791815260200190565b60405180910390a36117836001600160a01b03831685856128d7565b5050505050565b5f61179887878787876128e3565b90506112518782845f6122c7565b6117ae6118a9565b600180546001600160a01b0383167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556117f65f546001600160a01b031690565b6001600160a01b03167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b61183a84848484612a2b565b506040805183815267ffffffffffffffff831660208201526001600160a01b03808616929087169133917f5081d25f91cfd9eaada97cb28f34cd535eefa92630a7c7214b4da977774323f2910160405180910390a46118a36001600160a01b03851684846128d7565b50505050565b5f546001600160a01b03163314610599576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016109fd565b6118f6612aed565b600b80547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001690557f5db9ee0a495bf2e6ff9c91a7834c1ba4fdd244a5e8aa4e537bd38aeae4b073aa335b6040516001600160a01b03909116815260200160405180910390a1565b5f6116a2600283612b29565b5f6116a2611976612b40565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f808060418490036119e5578435602086013560408701355f1a6119d789828585612c69565b9550955095505050506119ef565b505f915060029050825b93509350939050565b5f611a0282612638565b611a44576040517f0136fb0d00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff831660048201526024016109fd565b5067ffffffffffffffff165f90815260096020526040902090565b6001600160a01b038083165f90815260046020908152604080832093851683529290529081205467ffffffffffffffff16908190036116a2576040517f25ba35d80000000000000000000000000000000000000000000000000000000081526001600160a01b038085166004830152831660248201526044016109fd565b5f61169f8383612d31565b5f6001600160a01b03821615611b0657611b0182612e14565b6116a2565b5090565b611b148160e01c90565b5f03611182576040517fd915c328000000000000000000000000000000000000000000000000000000008152600481018290526024016109fd565b82546dffffffffffffffffffffffffffff83811660e085901c607084811c63ffffffff169087901c8416609086901c67ffffffffffffffff16420302018181049484169485039482028110948502838110930392909202939106029083168210611bbe574260901b8555611783565b61178385611bdc846dffffffffffffffffffffffffffff8716614439565b8315611c1757611bec8760e01c90565b611bf68760e01c90565b611c009086614131565b611c0a91906143fb565b60701b174260901b179055565b4260901b179055565b5f61169f8383612f2e565b6060611c376002612f7a565b905090565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561118281612f86565b611c75611d1e565b600b80547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660011790557f62e78cea01bee320cd4e420270b5ea74000d11b0c9f74754ebdbfc544b05a2586119413390565b6060611c377f0000000000000000000000000000000000000000000000000000000000000000612fed565b6060611c377f0000000000000000000000000000000000000000000000000000000000000000612fed565b600b5460ff1615610599576040517fd93c066500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001600160a01b0381161580611d7957506001600160a01b03811630145b15611182576040517f99d2599c0000000000000000000000000000000000000000000000000000000081526001600160a01b03821660048201526024016109fd565b5f5f611dc73388611a5f565b905060c8831115611e0e576040517f8c8fc6c60000000000000000000000000000000000000000000000000000000081526004810184905260c860248201526044016109fd565b600880545f90611e279067ffffffffffffffff166140d8565b91906101000a81548167ffffffffffffffff021916908367ffffffffffffffff1602179055915081600a5f8367ffffffffffffffff1681526020019081526020015f20611e7d8367ffffffffffffffff1661302a565b60088110611e8d57611e8d613fab565b600491828204019190066008026101000a81548167ffffffffffffffff021916908367ffffffffffffffff1602179055506040518060c00160405280876001600160a01b031681526020018267ffffffffffffffff1681526020016203f48042611ef7919061402c565b67ffffffffffffffff1681526020015f1515815260200186815260200185858080601f0160208091040260200160405190810160405280939291908181526020018383808284375f92018290525093909452505067ffffffffffffffff8086168252600960209081526040928390208551815492870151841674010000000000000000000000000000000000000000027fffffffff000000000000000000000000000000000000000000000000000000009093166001600160a01b0390911617919091178155918401516001830180546060870151151568010000000000000000027fffffffffffffffffffffffffffffffffffffffffffffff00000000000000000090911692909316919091179190911790556080830151600282015560a0830151909150600382019061202c90826144ce565b50905050866001600160a01b0316336001600160a01b03168367ffffffffffffffff167f6e4886c33a6329c53ec0b8f3e007c0c886ea40b0ca2c04ea163de3aae0a4bcc1898989896040516120849493929190614589565b60405180910390a45095945050505050565b5f807f618358ac3db8dc274f0cd8829da7e234bd48cd73c4a740aede1adec9846d06a16120c66020850185613f42565b6040805160208101939093526001600160a01b039091168282015284013560608201526080016040516020818303038152906040528051906020012090505f7fd97b3239a7f32295517bd14cb074edfdd188dfe5eb42f802bb26d4fd1eb12c378460200160208101906121399190613f42565b6040805160208101939093526001600160a01b03909116908201526060808601359082015260800160408051601f1981840301815282825280516020918201207f8cad95687ba82c2ce50e74f7b754645e5117c3a5bec8151c0726d5857980a866918401919091527f9ac997416e8ff9d2ff6bebeb7149f65cdae5e32e2b90440b566bb3044041d36a918301919091524660608301526e22d473030f116ddee9f6b43ac78ba3608083015291506122bf9060a00160408051601f1981840301815282825280516020918201207febc156cd23678a74c94df13d772ef5478420637f0c94bd10d509e1dc98f521c79184019190915290820185905273402085c248eea27d92e8b30b2c58ed07f9e20001606083015260a0808801356080808501919091528801359083015260c082018490529060e0015b604051602081830303815290604052805190602001206040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b949350505050565b5f6122d56020860186613f42565b6001600160a01b03160361232e576122f06020850185613f42565b6040517fb7eb54130000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024016109fd565b42846080013511158061234f5750612348610258426145ce565b8460800135115b156123a957608084013542612366610258826145ce565b6040517fea73080a0000000000000000000000000000000000000000000000000000000081526004810193909352602483019190915260448201526064016109fd565b5f838152600f602052604090205467ffffffffffffffff16156123fb576040517f0c4bdced000000000000000000000000000000000000000000000000000000008152600481018490526024016109fd565b60808401355f61242c6124116020880188613f42565b6124216040890160208a01613f42565b886040013587612a2b565b6040805160608101825267ffffffffffffffff8084168252600e54811660208084019182528783168486019081525f8c8152600f835286902094518554935191518516700100000000000000000000000000000000027fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff92861668010000000000000000027fffffffffffffffffffffffffffffffff0000000000000000000000000000000090951691909516179290921791909116919091179091559192506124fb91908801908801613f42565b6001600160a01b03166125116020880188613f42565b6040805189820135815267ffffffffffffffff888116602083015260a0808c0135838501529087166060830152871515608083015291516001600160a01b03939093169233927f397b26c084e31151f37e3fb33f222ded3752d14b6ddf2bddbf89be56a50af544928290030190a4505050505050565b6125938383835f6130c5565b612633576125a483835f60016130c5565b6125e5576040517f5274afe70000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024016109fd565b6125f283838360016130c5565b612633576040517f5274afe70000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024016109fd565b505050565b67ffffffffffffffff8082165f9081526009602052604081206001015490911642118015906116a2575067ffffffffffffffff8083165f908152600960205260409020546116a291740100000000000000000000000000000000000000009091041661195e565b60408051610100810182525f808252602080830182905282840182905260608084018390526080840183905260a0840183905260c0840183905260e084015267ffffffffffffffff858116835260098252848320805474010000000000000000000000000000000000000000900490911683526005909152928120919291604080516101008101825267ffffffffffffffff878116825283546001600160a01b0390811660208401526001808601548216948401949094528654166060830152600286015460808301529185015491821660a08201526801000000000000000090910460ff16151560c0820152600384018054929350909160e0830191906127a69061444c565b80601f01602080910402602001604051908101604052809291908181526020018280546127d29061444c565b801561281d5780601f106127f45761010080835404028352916020019161281d565b820191905f5260205f20905b81548152906001019060200180831161280057829003601f168201915b505050505081525092505050919050565b5f6001600160a01b038316156128c757826040517f70a082310000000000000000000000000000000000000000000000000000000081526001600160a01b03848116600483015291909116906370a0823190602401602060405180830381865afa15801561289e573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906128c291906143b7565b61169f565b506001600160a01b031631919050565b6126338383835a613140565b5f5f7f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f86866040516129169291906145e1565b6040518091039020858560405161292e9291906145e1565b6040519081900390204661294560208c018c613f42565b604080516020810196909652850193909352606084019190915260808301526001600160a01b031660a082015260c001604051602081830303815290604052805190602001209050612a20817f7c7c6cdb67a18743f49ec6fa9b35f50d52ed05cbed4cc592e13b44501c1a2267308a60200160208101906129c69190613f42565b6040805160208101949094526001600160a01b03928316848201529116606083810191909152908b0135608083810191909152908b013560a083810191909152908b013560c08301528a013560e08201526101000161226f565b979650505050505050565b5f612a34611d1e565b612a3e3386611a5f565b9050612a4984611d5b565b8167ffffffffffffffff165f03612a7457612a6f8167ffffffffffffffff16858561321c565b612a8a565b612a8a828267ffffffffffffffff168686613342565b5f612a9e6001600160a01b0387163061282e565b905083811015612ae4576040517f33b2235800000000000000000000000000000000000000000000000000000000815260048101859052602481018290526044016109fd565b50949350505050565b600b5460ff16610599576040517f8dfc202b00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f818152600183016020526040812054151561169f565b5f306001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016148015612b9857507f000000000000000000000000000000000000000000000000000000000000000046145b15612bc257507f000000000000000000000000000000000000000000000000000000000000000090565b611c37604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115612ca257505f91506003905082612d27565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015612cf3573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116612d1e57505f925060019150829050612d27565b92505f91508190505b9450945094915050565b5f8181526001830160205260408120548015612e0b575f612d53600183614439565b85549091505f90612d6690600190614439565b9050808214612dc5575f865f018281548110612d8457612d84613fab565b905f5260205f200154905080875f018481548110612da457612da4613fab565b5f918252602080832090910192909255918252600188019052604090208390555b8554869080612dd657612dd66145f0565b600190038181905f5260205f20015f90559055856001015f8681526020019081526020015f205f9055600193505050506116a2565b5f9150506116a2565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f70a082310000000000000000000000000000000000000000000000000000000017905251612e94919061461d565b5f60405180830381855afa9150503d805f8114612ecc576040519150601f19603f3d011682016040523d82523d5f602084013e612ed1565b606091505b5091509150811580612ee4575060208151105b15612f26576040517fb7eb54130000000000000000000000000000000000000000000000000000000081526001600160a01b03851660048201526024016109fd565b509192915050565b5f818152600183016020526040812054612f7357508154600181810184555f8481526020808220909301849055845484825282860190935260409020919091556116a2565b505f6116a2565b60605f6107a6836134bb565b5f80546001600160a01b038381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b60605f612ff983613514565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f5f5b600881101561308f575f838152600a6020526040902061307d90826008811061305857613058613fab565b600491828204019190066008029054906101000a900467ffffffffffffffff16612638565b6130875792915050565b60010161302d565b506040517f9ad41c6a000000000000000000000000000000000000000000000000000000008152600860048201526024016109fd565b6040517f095ea7b3000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f51148316613134578383151615613128573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b6001600160a01b038316158061315e57506001600160a01b03831630145b156131a0576040517f99d2599c0000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024016109fd565b6001600160a01b038416156131c8576131c36001600160a01b0385168484613554565b6118a3565b5f5f5f5f5f868887f1905080611783576040517f830800fa0000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602481018490526044016109fd565b5f838152600560205260409020600181015474010000000000000000000000000000000000000000900460ff1615801561327857505f8481526006602090815260408083206001600160a01b038716845290915290205460ff16155b156132ba576040517ff04e76ae0000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024016109fd565b80600201548211156133085760028101546040517f43c9d6fa0000000000000000000000000000000000000000000000000000000081526109fd918491600401918252602082015260400190565b600381015481546001600160a01b039081165f90815260076020908152604080832060018701549094168352929052206117839184613561565b5f61334c856119f8565b805490915074010000000000000000000000000000000000000000900467ffffffffffffffff168414158061338e575080546001600160a01b03848116911614155b8061339c5750818160020154105b156133df576040517f8062d89200000000000000000000000000000000000000000000000000000000815267ffffffffffffffff861660048201526024016109fd565b600181015468010000000000000000900460ff16613435576040517f6ada846c00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff861660048201526024016109fd565b67ffffffffffffffff85165f90815260096020526040812080547fffffffff000000000000000000000000000000000000000000000000000000001681556001810180547fffffffffffffffffffffffffffffffffffffffffffffff00000000000000000016905560028101829055906134b26003830182613898565b50505050505050565b6060815f0180548060200260200160405190810160405280929190818152602001828054801561350857602002820191905f5260205f20905b8154815260200190600101908083116134f4575b50505050509050919050565b5f60ff8216601f8111156116a2576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6125f28383836001613638565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff16420302018181049390941692830392810284109283028281109281900392909202939192910602828511156136165761361685846135db8a8a8a61369b565b6135f58a60701c6dffffffffffffffffffffffffffff1690565b15613610576dffffffffffffffffffffffffffff8a166137be565b5f6137be565b61362b878684018360701b174260901b179055565b5050919091039392505050565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f51148316613134578383151615613128573d5f823e3d81fd5b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff1642030201818104939094169283039281028410928302828110928190039290920293919291060282851161370f575f93505050506107a6565b6dffffffffffffffffffffffffffff861685118061374457506137428660701c6dffffffffffffffffffffffffffff1690565b155b15613755575f1993505050506107a6565b5f6dffffffffffffffffffffffffffff871661377187856145ce565b61377b9190614439565b905061079f8261378b8960e01c90565b6137959084614131565b61379f9190614439565b6137b98960701c6dffffffffffffffffffffffffffff1690565b613854565b5f198214613809576040517f0d9bb06e0000000000000000000000000000000000000000000000000000000081526004810185905260248101849052604481018390526064016109fd565b838184116138175781613819565b835b6040517f06574ffe000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016109fd565b5f815f03613866576138666012613887565b816001840381613878576138786143ce565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5080546138a49061444c565b5f825580601f106138b3575050565b601f0160209004905f5260205f209081019061118291905b80821115611b06575f81556001016138cb565b5f5f83601f8401126138ee575f5ffd5b50813567ffffffffffffffff811115613905575f5ffd5b60208301915083602082850101111561391c575f5ffd5b9250929050565b5f5f5f60408486031215613935575f5ffd5b83359250602084013567ffffffffffffffff811115613952575f5ffd5b61395e868287016138de565b9497909650939450505050565b803567ffffffffffffffff81168114613982575f5ffd5b919050565b5f60208284031215613997575f5ffd5b61169f8261396b565b6001600160a01b0381168114611182575f5ffd5b5f5f604083850312156139c5575f5ffd5b82356139d0816139a0565b915060208301356139e0816139a0565b809150509250929050565b5f60c082840312156139fb575f5ffd5b50919050565b5f60208284031215613a11575f5ffd5b813567ffffffffffffffff811115613a27575f5ffd5b6122bf848285016139eb565b5f8151808452602084019350602083015f5b82811015613a9f5781516dffffffffffffffffffffffffffff815116875263ffffffff602082015116602088015267ffffffffffffffff604082015116604088015250606086019550602082019150600181019050613a45565b5093949350505050565b5f604082016040835280855180835260608501915060608160051b8601019250602087015f5b82811015613bac577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa0878603018452815160c086016001600160a01b0382511687526001600160a01b036020830151166020880152604082015115156040880152606082015160608801526080820151608088015260a0820151915060c060a088015280825180835260e0890191506020840193505f92505b80831015613b94576001600160a01b038451168252602082019150602084019350600183019250613b68565b50965050506020938401939190910190600101613acf565b505050508281036020840152613bc28185613a33565b95945050505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f613c3360e0830189613bcb565b8281036040840152613c458189613bcb565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b81811015613c9a578351835260209384019390920191600101613c7c565b50909b9a5050505050505050505050565b5f5f5f5f5f60808688031215613cbf575f5ffd5b8535613cca816139a0565b94506020860135613cda816139a0565b935060408601359250606086013567ffffffffffffffff811115613cfc575f5ffd5b613d08888289016138de565b969995985093965092949392505050565b5f5f60e08385031215613d2a575f5ffd5b613d3484846139eb565b9150613d4260c0840161396b565b90509250929050565b5f602082016020835280845180835260408501915060408160051b8601019250602086015f5b82811015613e66577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0878603018452815167ffffffffffffffff81511686526001600160a01b0360208201511660208701526040810151613ddd60408801826001600160a01b03169052565b506060810151613df860608801826001600160a01b03169052565b506080810151608087015260a0810151613e1e60a088018267ffffffffffffffff169052565b5060c0810151613e3260c088018215159052565b5060e0810151905061010060e0870152613e50610100870182613bcb565b9550506020938401939190910190600101613d71565b50929695505050505050565b5f5f5f60608486031215613e84575f5ffd5b8335613e8f816139a0565b92506020840135613e9f816139a0565b929592945050506040919091013590565b5f5f5f5f5f5f6101208789031215613ec6575f5ffd5b613ed088886139eb565b955060c087013567ffffffffffffffff811115613eeb575f5ffd5b613ef789828a016138de565b90965094505060e087013567ffffffffffffffff811115613f16575f5ffd5b613f2289828a016138de565b9094509250613f369050610100880161396b565b90509295509295509295565b5f60208284031215613f52575f5ffd5b81356107a6816139a0565b5f5f5f5f60808587031215613f70575f5ffd5b8435613f7b816139a0565b93506020850135613f8b816139a0565b925060408501359150613fa06060860161396b565b905092959194509250565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5f5f85851115613fe6575f5ffd5b83861115613ff2575f5ffd5b5050820193919092039150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b67ffffffffffffffff81811683821601908111156116a2576116a2613fff565b8015158114611182575f5ffd5b5f60208284031215614069575f5ffd5b81356107a68161404c565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18436030181126140a7575f5ffd5b83018035915067ffffffffffffffff8211156140c1575f5ffd5b6020019150600581901b360382131561391c575f5ffd5b5f67ffffffffffffffff821667ffffffffffffffff81036140fb576140fb613fff565b60010192915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b80820281158282048414176116a2576116a2613fff565b5b8181101561415c575f8155600101614149565b5050565b67ffffffffffffffff83111561417857614178614104565b6801000000000000000083111561419157614191614104565b8054838255808410156141b557815f5260205f206141b3828201868301614148565b505b5081815f5260205f205f5b858110156141e65782356141d3816139a0565b82820155602092909201916001016141c0565b505050505050565b81356141f9816139a0565b81547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0382161782555060018101602083013561423d816139a0565b81547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b03821617825550604083013561427d8161404c565b81547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff1690151560a090811b74ff0000000000000000000000000000000000000000169190911790915560608301356002830155608083013560038301555f908190840135368590037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1018112614312575f5ffd5b84018035915067ffffffffffffffff82111561432c575f5ffd5b6020019150600581901b3603821315614343575f5ffd5b6118a3818360048601614160565b8515158152602081018590526040810184905260806060820181905281018290525f8360a08301825b858110156143aa57823561438d816139a0565b6001600160a01b031682526020928301929091019060010161437a565b5098975050505050505050565b5f602082840312156143c7575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82614409576144096143ce565b500490565b5f8261441c5761441c6143ce565b500690565b5f5f19820361443257614432613fff565b5060010190565b818103818111156116a2576116a2613fff565b600181811c9082168061446057607f821691505b6020821081036139fb577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b601f82111561263357805f5260205f20601f840160051c810160208510156144bc5750805b611783601f850160051c830182614148565b815167ffffffffffffffff8111156144e8576144e8614104565b6144fc816144f6845461444c565b84614497565b6020601f82116001811461452e575f83156145175750848201515b5f19600385901b1c1916600184901b178455611783565b5f84815260208120601f198516915b8281101561455d578785015182556020948501946001909201910161453d565b508482101561457a57868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b6001600160a01b038516815283602082015260606040820152816060820152818360808301375f818301608090810191909152601f909201601f191601019392505050565b808201808211156116a2576116a2613fff565b818382375f9101908152919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603160045260245ffd5b5f82518060208501845e5f92019182525091905056fea164736f6c634300081e000a'

export const sqrtPricerBytecode: `0x${string}` =
  '0x6101c0604052348015610010575f5ffd5b506040516115dc3803806115dc83398101604081905261002f916105c7565b815160208301518391908382826100458161015f565b608081905261005881600160de1b61065d565b60a081905260011b60c0525061006d826101c1565b60e05261008a61008582670de0b6b3a764000061067c565b6101f9565b61010052505060018112806100a35750600160801b8112155b156100c9576040516375ffcf0960e01b8152600481018290526024015b60405180910390fd5b6101208190526100e4605082901b6001600160801b03610408565b61014052505050606081015115801590610105575080606001518160400151115b156101385780604001518160600151604051631811d3ff60e31b81526004016100c0929190918252602082015260400190565b604081015160608201516020909201516101a0526101809190915261016052506106ae9050565b5f60018212806101775750670de0b6b3a76400008212155b156101985760405163710efa9360e11b8152600481018390526024016100c0565b6101bb6101b6670de0b6b3a76400006101b1858261067c565b61041a565b6104d3565b92915050565b5f60018212806101d457506001609f1b82135b156101f5576040516362f1fe0360e11b8152600481018390526024016100c0565b5090565b5f600182121561021f576040516361bf3d3f60e11b8152600481018390526024016100c0565b6103cd826cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b6f099e8db03256ce5d6acfb96c80e9d853027c023f2fa8f6da5b9d27d2e7956296970500beed469f373aab0c01e1a7c9190160a01d92915050565b5f8282188284100282185b9392505050565b5f5b82600183901b116104395760019190911b90600160a01b0161041c565b8183038383015f808260b885901b8161045457610454610649565b04905060015b81156104a15780828161046f5761046f610649565b04830192508385858785028161048757610487610649565b04028161049657610496610649565b04915060020161045a565b506104c682740171547652b82fe1777d0ffda0d23a7d11d6aef552600160b71b6104ea565b9094019695505050505050565b5f6101bb670de0b6b3a7640000603084901b61065d565b5f80806104f7868661059a565b91509150815f0361051b5783818161051157610511610649565b0492505050610413565b8184116105325761053260038515026011186105b6565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b5f5f82840360a08112156105d9575f5ffd5b60808112156105e6575f5ffd5b50604051608081016001600160401b038111828210171561061557634e487b7160e01b5f52604160045260245ffd5b6040908152845182526020808601519083015284810151908201526060808501519082015260809093015192949293505050565b634e487b7160e01b5f52601260045260245ffd5b5f8261067757634e487b7160e01b5f52601260045260245ffd5b500490565b8181035f8312801583831316838312821617156106a757634e487b7160e01b5f52601160045260245ffd5b5092915050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a051610e7e61075e5f395f61019201525f818160a80152818161043a01526107b201525f818160e201528181610419015261079101525f818161082a0152818161087601526108cb01525f81816103400152818161090c015261092d01525f50505f81816101580152818161058d015261074d01525f61095501525f61097601525f6109f30152610e7e5ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c8063a1299b9e11610072578063dc38679c11610058578063dc38679c14610153578063f466d4ab1461017a578063f74afb1c1461018d575f5ffd5b8063a1299b9e1461012a578063b0604a261461013d575f5ffd5b8063355274ea146100a357806340695363146100dd5780636d9d33b7146101045780637d5628b514610117575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610112366004610ca2565b6101b4565b6100ca610125366004610cb9565b6101c4565b6100ca610138366004610cb9565b6102a2565b610145610329565b6040516100d4929190610ce2565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6100ca610188366004610d5f565b6103b9565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b5f6101be8261061c565b92915050565b5f6101dd83836c0fffffffffffffffffffffffff6106eb565b612710821115610229576040517f0c22fce80000000000000000000000000000000000000000000000000000000081526004810183905261271060248201526044015b60405180910390fd5b8282015b8381111561029a575f6102408683610747565b90508219811061028d576040517fa2877538000000000000000000000000000000000000000000000000000000008152600481018790526024810186905260448101859052606401610220565b91909101905f190161022d565b509392505050565b5f6102bb835f6c0fffffffffffffffffffffffff6106eb565b5f6102d86102d06102ca61081b565b86610853565b612710610864565b90506102ef836102ea60015f19610dac565b610864565b92505b8082101561029a575f61030a86848701600101610747565b90508381111561031a575061029a565b909203916001909101906102f2565b6060610333610c84565b6040518060a001604052807f000000000000000000000000000000000000000000000000000000000000000081526020015f81526020015f81526020015f81526020015f8152506040518060400160405280600481526020017f737172740000000000000000000000000000000000000000000000000000000081525090915091509091565b5f6c0fffffffffffffffffffffffff821115610417576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390526c0fffffffffffffffffffffffff6024820152604401610220565b7f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f036105c1575f5f61057761048661048088600101670de0b6b3a764000002610873565b89610952565b5f5f82600b0b80840360601d925080810260601c6d0149632a45b858342bf34b4285028101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d0401806d1b269e8d059823ebe39531686a0783017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec61184017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0401016c81d7b19914c0d54401f79f2a8a0391505081810382820160601b0492505050915091565b9150915060618212156105be57816060036001827f00000000000000000000000000000000000000000000000000000000000000000203901c6001019450505050506101be565b50505b6105ce8585600101610747565b92505f198303610614576040517f536a9c5d0000000000000000000000000000000000000000000000000000000081526004810186905260248101859052604401610220565b505092915050565b5f806106366c0fffffffffffffffffffffffff6001610dbf565b61064890670de0b6b3a7640000610dd2565b90505f831215610687576040517fbdbc3c9f00000000000000000000000000000000000000000000000000000000815260048101849052602401610220565b808311156106cb576040517f71c5b2c80000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610220565b6401000000006106da84610873565b6106e49190610e16565b9392505050565b808311806106fa575082810382115b15610742576040517f94e274a7000000000000000000000000000000000000000000000000000000008152600481018490526024810183905260448101829052606401610220565b505050565b5f61078d7f000000000000000000000000000000000000000000000000000000000000000061078861078285670de0b6b3a764000002610873565b86610952565b610a19565b90507f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000008082175f036107e15750506101be565b6107eb8282610b3f565b81831061081057801580159061080057508083115b61080a5782610812565b80610812565b815b95945050505050565b5f61084e670de0b6b3a76400007f0000000000000000000000000000000000000000000000000000000000000000610e5e565b905090565b5f8082840384811115908102610812565b5f8282188284100282186106e4565b5f7f00000000000000000000000000000000000000000000000000000000000000008211156108f7576040517f71c5b2c8000000000000000000000000000000000000000000000000000000008152600481018390527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610220565b6101be8283026b0de0b6b3a7640000000000007f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000002610b92565b5f7f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083602086901d030111156109eb57602083901d82126109d4577fffffffffffffffffffffffffffffffffffff80000000000000000000000000006109e4565b6d80000000000000000000000000005b90506101be565b5060201b90037f00000000000000000000000000000000000000000000000000000000000000000260901d90565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610b2757610b1e81860260608403610c42565b925050506101be565b5f19908502016060919091031c600101905092915050565b8015801590610b4d57508082115b15610b8e576040517fc08e9ff80000000000000000000000000000000000000000000000000000000081526004810183905260248101829052604401610220565b5050565b5f5f5f610b9f8686610c57565b91509150815f03610bc357838181610bb957610bb9610de9565b04925050506106e4565b818411610bda57610bda6003851502601118610c73565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b81811b80821c83146101be57505f1992915050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b6040518060a001604052806005906020820280368337509192915050565b5f60208284031215610cb2575f5ffd5b5035919050565b5f5f5f60608486031215610ccb575f5ffd5b505081359360208301359350604090920135919050565b60c081525f83518060c0840152806020860160e085015e5f60e0828501015260e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011684010191505060208201835f5b6005811015610d55578151835260209283019290910190600101610d36565b5050509392505050565b5f5f60408385031215610d70575f5ffd5b50508035926020909101359150565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156101be576101be610d7f565b808201808211156101be576101be610d7f565b80820281158282048414176101be576101be610d7f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610e2457610e24610de9565b5f1983147f800000000000000000000000000000000000000000000000000000000000000083141615610e5957610e59610d7f565b500590565b5f82610e6c57610e6c610de9565b50049056fea164736f6c634300081e000a'

export const stopOrderBytecode: `0x${string}` =
  '0x61014060405260405161202f38038061202f833981016040819052610023916105f7565b8383338281808061004e57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b610057816103f6565b506001600160a01b038216610098576040516326ced1c960e21b81526020600482015260066024820152653134b63632b960d11b6044820152606401610045565b506001600160a01b0390811660805282166100e7576040516326ced1c960e21b815260206004820152600e60248201526d3932b0b1ba34bb32a9b2b73232b960911b6044820152606401610045565b506001600160a01b031660a052506100fe82610412565b738888888888888888888888888888888888888887196001600160a01b0385160161013e5760405163fb4d680b60e01b8152466004820152602401610045565b805f03610177576040516326ced1c960e21b81526020600482015260066024820152651b5a5b93dd5d60d21b6044820152606401610045565b815161018d90630240bc6b60e21b5f60036104f1565b6101c6576040516326ced1c960e21b815260206004820152600960248201526839ba37b8173830b4b960b91b6044820152606401610045565b8151602083015161023657806001600160a01b031663d21220a76040518163ffffffff1660e01b8152600401602060405180830381865afa15801561020d573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061023191906106ba565b610296565b806001600160a01b0316630dfe16816040518163ffffffff1660e01b8152600401602060405180830381865afa158015610272573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061029691906106ba565b6001600160a01b031660e052602083015161031057806001600160a01b0316630dfe16816040518163ffffffff1660e01b8152600401602060405180830381865afa1580156102e7573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061030b91906106ba565b610370565b806001600160a01b031663d21220a76040518163ffffffff1660e01b8152600401602060405180830381865afa15801561034c573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061037091906106ba565b6001600160a01b03908116610100523360c05283516002805460208701511515600160a01b026001600160a81b03199091169290931691909117919091179055506040820151600380546060909401516001600160701b03908116600160701b026001600160e01b03199095169216919091179290921790915561012052506106f99050565b600180546001600160a01b031916905561040f8161052e565b50565b80516001600160a01b0316610456576040516326ced1c960e21b815260206004820152600960248201526839ba37b8173830b4b960b91b6044820152606401610045565b80604001516001600160701b03165f036104a3576040516326ced1c960e21b815260206004820152600d60248201526c39ba37b81730b6b7bab73a24b760991b6044820152606401610045565b80606001516001600160701b03165f0361040f576040516326ced1c960e21b815260206004820152600e60248201526d73746f702e73746f7056616c756560901b6044820152606401610045565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061052457610524878361057d565b5050949350505050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b6105886008826106da565b5a10156105b357604051635ed4ab5560e11b81526001600160a01b0383166004820152602401610045565b5050565b80516001600160a01b03811681146105cd575f5ffd5b919050565b805180151581146105cd575f5ffd5b80516001600160701b03811681146105cd575f5ffd5b5f5f5f5f84860360e081121561060b575f5ffd5b610614866105b7565b9450610622602087016105b7565b93506080603f1982011215610635575f5ffd5b50604051608081016001600160401b038111828210171561066457634e487b7160e01b5f52604160045260245ffd5b8060405250610675604087016105b7565b8152610683606087016105d2565b6020820152610694608087016105e1565b60408201526106a560a087016105e1565b606082015260c0959095015193969295505050565b5f602082840312156106ca575f5ffd5b6106d3826105b7565b9392505050565b5f826106f457634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e05161010051610120516118556107da5f395f81816102da01528181610db501528181610e0a015281816110b8015261110d01525f81816103f901528181610e9d015261104101525f818161031b01528181610c610152610d0601525f81816102080152818161089b0152818161090301528181610c8401528181610e7301528181610f64015261101301525f81816103a7015281816104a2015261053801525f8181610286015281816107460152818161079a0152818161082c0152818161085e01528181610b970152610bff01526118555ff3fe608060405260043610610126575f3560e01c80637a90b990116100a1578063d0202d3b11610071578063ea8a1af011610057578063ea8a1af014610445578063f2fde38b14610459578063f3fef3a314610478575f5ffd5b8063d0202d3b146103e8578063e30c39781461041b575f5ffd5b80637a90b990146103655780638da5cb5b1461036d57806395e09b0114610396578063c290d691146103c9575f5ffd5b80634b64e492116100f65780636daf390b116100dc5780636daf390b1461030a578063715018a61461033d57806379ba509714610351575f5ffd5b80634b64e492146102a85780635131bf8e146102c9575f5ffd5b806307da68f51461013157806308551a53146101f7578063200d2ed21461024f578063343befb314610275575f5ffd5b3661012d57005b5f5ffd5b34801561013c575f5ffd5b506002546003546101a59173ffffffffffffffffffffffffffffffffffffffff8116917401000000000000000000000000000000000000000090910460ff16906dffffffffffffffffffffffffffff808216916e01000000000000000000000000000090041684565b6040805173ffffffffffffffffffffffffffffffffffffffff909516855292151560208501526dffffffffffffffffffffffffffff918216928401929092521660608201526080015b60405180910390f35b348015610202575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101ee565b34801561025a575f5ffd5b506004546102689060ff1681565b6040516101ee9190611660565b348015610280575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b3480156102b3575f5ffd5b506102c76102c23660046116c7565b610497565b005b3480156102d4575f5ffd5b506102fc7f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020016101ee565b348015610315575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b348015610348575f5ffd5b506102c761067d565b34801561035c575f5ffd5b506102c76106b7565b6102c761072e565b348015610378575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff1661022a565b3480156103a1575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b3480156103d4575f5ffd5b506102c76103e33660046116e7565b610851565b3480156103f3575f5ffd5b5061022a7f000000000000000000000000000000000000000000000000000000000000000081565b348015610426575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff1661022a565b348015610450575f5ffd5b506102c7610883565b348015610464575f5ffd5b506102c76104733660046116c7565b6109ed565b348015610483575f5ffd5b506102c76104923660046116fe565b610a9c565b806104a0610b7f565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168173ffffffffffffffffffffffffffffffffffffffff161461056a576040517fc68b68b000000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff80831660048301527f00000000000000000000000000000000000000000000000000000000000000001660248201526044015b60405180910390fd5b5f60045460ff16600281111561058257610582611633565b0361063a57600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660011790556040805160808101825260025473ffffffffffffffffffffffffffffffffffffffff8116825260ff7401000000000000000000000000000000000000000090910416151560208201526003546dffffffffffffffffffffffffffff808216938301939093526e0100000000000000000000000000009004909116606082015261063a90610c2e565b6004546040517fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc916106719160ff90911690611660565b60405180910390a15050565b610685611192565b6040517f566c298f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600154339073ffffffffffffffffffffffffffffffffffffffff168114610722576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff82166004820152602401610561565b61072b816111e4565b50565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b1561081d576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa1580156107f4573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906108189190611726565b61081f565b5f5b9050801561072b5761072b7f000000000000000000000000000000000000000000000000000000000000000082611215565b610859610b7f565b61072b7f000000000000000000000000000000000000000000000000000000000000000082611215565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610930576040517f2058d6ec00000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610561565b5f60045460ff16600281111561094857610948611633565b1461098757600480546040517fe1e40c2b0000000000000000000000000000000000000000000000000000000081526105619260ff9092169101611660565b600480547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660029081179091556040517fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc916109e391611660565b60405180910390a1565b6109f5611192565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610a575f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610aa4611192565b73ffffffffffffffffffffffffffffffffffffffff8216610b21576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f0000000000000000000000000000000000000000000000000000000000006044820152606401610561565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d582604051610b6991815260200190565b60405180910390a2610b7b8282611215565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610c2c576040517f3fcdda6300000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610561565b565b5f5f610c3983611312565b84516040860151929450909250610cb99173ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016917f0000000000000000000000000000000000000000000000000000000000000000916dffffffffffffffffffffffffffff16611410565b82516040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff91821660048201525f91610d77917f0000000000000000000000000000000000000000000000000000000000000000909116906370a0823190602401602060405180830381865afa158015610d4d573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610d719190611726565b84611472565b610d83906103e561176a565b90505f81610d93856103e861176a565b610d9d9190611781565b610da7848461176a565b610db19190611794565b90507f0000000000000000000000000000000000000000000000000000000000000000811015610e36576040517f2c76d9a1000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610561565b6040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301525f917f0000000000000000000000000000000000000000000000000000000000000000909116906370a0823190602401602060405180830381865afa158015610ee4573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610f089190611726565b90505f80610f17888286611481565b89516040517f022c0d9f000000000000000000000000000000000000000000000000000000008152600481018490526024810183905273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000081166044830152608060648301525f6084830152939550919350919091169063022c0d9f9060a4015f604051808303815f87803b158015610fc2575f5ffd5b505af1158015610fd4573d5f5f3e3d5ffd5b50506040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660048301525f93508692507f000000000000000000000000000000000000000000000000000000000000000016906370a0823190602401602060405180830381865afa158015611086573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906110aa9190611726565b6110b491906117cc565b90507f0000000000000000000000000000000000000000000000000000000000000000811015611139576040517f2c76d9a1000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006024820152604401610561565b6040808a015181516dffffffffffffffffffffffffffff9091168152602081018390527f7ea63cabf285309a7f2750def3e745dd81fc85e39926c5b47f0bd45938e1a412910160405180910390a1505050505050505050565b5f5473ffffffffffffffffffffffffffffffffffffffff163314610c2c576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610561565b600180547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561072b816114a2565b47811115611258576040517f9672408900000000000000000000000000000000000000000000000000000000815247600482015260248101829052604401610561565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f81146112ae576040519150601f19603f3d011682016040523d82523d5f602084013e6112b3565b606091505b505090508061130d576040517fa983529300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8416600482015260248101839052604401610561565b505050565b5f5f5f5f845f015173ffffffffffffffffffffffffffffffffffffffff16630902f1ac6040518163ffffffff1660e01b8152600401606060405180830381865afa158015611362573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061138691906117fc565b509092509050611397858383611516565b6113e7576040517f6bd9d73b0000000000000000000000000000000000000000000000000000000081526dffffffffffffffffffffffffffff808416600483015282166024820152604401610561565b611405856dffffffffffffffffffffffffffff808516908416611481565b935093505050915091565b61141e8484848460016115a0565b61146c576040517f5274afe700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff85166004820152602401610561565b50505050565b80820382811115025b92915050565b5f5f8460200151611493578284611496565b83835b91509150935093915050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f5f5f61154486866dffffffffffffffffffffffffffff16866dffffffffffffffffffffffffffff16611481565b91509150805f1415801561159657508186606001516dffffffffffffffffffffffffffff16611573919061176a565b8187604001516dffffffffffffffffffffffffffff16611593919061176a565b11155b9695505050505050565b6040517f23b872dd000000000000000000000000000000000000000000000000000000005f81815273ffffffffffffffffffffffffffffffffffffffff8781166004528616602452604485905291602083606481808c5af1925060015f51148316611622578383151615611616573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b6020810160038310611699577f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b91905290565b803573ffffffffffffffffffffffffffffffffffffffff811681146116c2575f5ffd5b919050565b5f602082840312156116d7575f5ffd5b6116e08261169f565b9392505050565b5f602082840312156116f7575f5ffd5b5035919050565b5f5f6040838503121561170f575f5ffd5b6117188361169f565b946020939093013593505050565b5f60208284031215611736575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b808202811582820484141761147b5761147b61173d565b8082018082111561147b5761147b61173d565b5f826117c7577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b8181038181111561147b5761147b61173d565b80516dffffffffffffffffffffffffffff811681146116c2575f5ffd5b5f5f5f6060848603121561180e575f5ffd5b611817846117df565b9250611825602085016117df565b9150604084015163ffffffff8116811461183d575f5ffd5b80915050925092509256fea164736f6c634300081e000a'

export const stopWatcherBytecode: `0x${string}` =
  '0x6101206040527f1c411e9a96e071241c2f21f7726b17ae89e3cab4c78be50e062b03a9fffbbad160a0527fe0449c44a78638ebb7df243f5f79ca5e160e2a1ad65fd2c39fcbfcb866aa23cc60c052348015610058575f5ffd5b50604051611e5e380380611e5e833981016040819052610077916105a3565b337388888888888888888888888888888888888888888180806100b457604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100bd816101e6565b506001600160a01b0382166100fe576040516326ced1c960e21b81526020600482015260066024820152653134b63632b960d11b60448201526064016100ab565b506001600160a01b03166080527388888888888888888888888888888888888888883b5f036101425760405163b733966960e01b81524660048201526024016100ab565b5061014c81610202565b610155826102e1565b815160e052610167826203d090610326565b6001600160401b03166101005280516002805460208401511515600160a01b026001600160a81b03199091166001600160a01b03909316929092179190911790556040810151600380546060909301516001600160701b03908116600160701b026001600160e01b0319909416921691909117919091179055506106b9565b600180546001600160a01b03191690556101ff8161049b565b50565b80516001600160a01b0316610246576040516326ced1c960e21b815260206004820152600960248201526839ba37b8173830b4b960b91b60448201526064016100ab565b80604001516001600160701b03165f03610293576040516326ced1c960e21b815260206004820152600d60248201526c39ba37b81730b6b7bab73a24b760991b60448201526064016100ab565b80606001516001600160701b03165f036101ff576040516326ced1c960e21b815260206004820152600e60248201526d73746f702e73746f7056616c756560901b60448201526064016100ab565b805161063d8114806102f557508062512577145b80610301575080617a6a145b156103225760405163fb4d680b60e01b8152600481018290526024016100ab565b5050565b81515f908103610369576040516326ced1c960e21b815260206004820152600d60248201526c1c9bdd5d194b98da185a5b9259609a1b60448201526064016100ab565b826020015163ffffffff165f036103b6576040516326ced1c960e21b815260206004820152601060248201526f726f7574652e6761735265736572766560801b60448201526064016100ab565b5f8263ffffffff16620186a0856020015163ffffffff166103d7919061065d565b6103e1919061065d565b90506203d0908363ffffffff16111561042057603f6104096203d09063ffffffff8616610670565b6104139190610683565b61041d908261065d565b90505b83604001516001600160401b03165f036104475761043f8160026106a2565b915050610495565b8084604001516001600160401b0316101561048d57604080850151905163258d51f760e21b81526001600160401b039091166004820152602481018290526044016100ab565b505060408201515b92915050565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b80516001600160701b0381168114610500575f5ffd5b919050565b5f60808284031215610515575f5ffd5b604051608081016001600160401b038111828210171561054357634e487b7160e01b5f52604160045260245ffd5b604052825190915081906001600160a01b0381168114610561575f5ffd5b815260208301518015158114610575575f5ffd5b6020820152610586604084016104ea565b6040820152610597606084016104ea565b60608201525092915050565b5f5f82840360e08112156105b5575f5ffd5b60608112156105c2575f5ffd5b50604051606081016001600160401b03811182821017156105f157634e487b7160e01b5f52604160045260245ffd5b60405283518152602084015163ffffffff8116811461060e575f5ffd5b602082015260408401516001600160401b038116811461062c575f5ffd5b604082015291506106408460608501610505565b90509250929050565b634e487b7160e01b5f52601160045260245ffd5b8082018082111561049557610495610649565b8181038181111561049557610495610649565b5f8261069d57634e487b7160e01b5f52601260045260245ffd5b500490565b808202811582820484141761049557610495610649565b60805160a05160c05160e0516101005161170d6107515f395f818161024b01526110fd01525f818161037301528181610a6001528181610dbc01528181610e4401526110b001525f8181610b4c0152610e7c01525f8181610acf0152610df401525f81816102970152818161057b015281816105cf0152818161066101528181610693015281816109a00152610a08015261170d5ff3fe608060405260043610610126575f3560e01c80638da5cb5b116100a1578063c6573cd311610071578063ee8f931b11610057578063ee8f931b1461044b578063f2fde38b1461045e578063f3fef3a31461047d575f5ffd5b8063c6573cd3146103e0578063e30c397814610421575f5ffd5b80638da5cb5b146103395780639a8a059214610362578063bf15071d14610395578063c290d691146103c1575f5ffd5b8063343befb3116100f657806375d1746f116100dc57806375d1746f146102f257806379ba50971461031d5780637a90b99014610331575f5ffd5b8063343befb314610286578063715018a6146102de575f5ffd5b806306b95e8d1461013157806307da68f5146101585780630d152c2c1461021957806324f746971461023a575f5ffd5b3661012d57005b5f5ffd5b34801561013c575f5ffd5b50610145603c81565b6040519081526020015b60405180910390f35b348015610163575f5ffd5b506002546003546101cc9173ffffffffffffffffffffffffffffffffffffffff8116917401000000000000000000000000000000000000000090910460ff16906dffffffffffffffffffffffffffff808216916e01000000000000000000000000000090041684565b6040805173ffffffffffffffffffffffffffffffffffffffff909516855292151560208501526dffffffffffffffffffffffffffff9182169284019290925216606082015260800161014f565b348015610224575f5ffd5b5061023861023336600461147d565b61049c565b005b348015610245575f5ffd5b5061026d7f000000000000000000000000000000000000000000000000000000000000000081565b60405167ffffffffffffffff909116815260200161014f565b348015610291575f5ffd5b506102b97f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200161014f565b3480156102e9575f5ffd5b506102386104b0565b3480156102fd575f5ffd5b506103086203d09081565b60405163ffffffff909116815260200161014f565b348015610328575f5ffd5b506102386104ea565b610238610563565b348015610344575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff166102b9565b34801561036d575f5ffd5b506101457f000000000000000000000000000000000000000000000000000000000000000081565b3480156103a0575f5ffd5b506004546102b99073ffffffffffffffffffffffffffffffffffffffff1681565b3480156103cc575f5ffd5b506102386103db3660046114bc565b610686565b3480156103eb575f5ffd5b506004546104119074010000000000000000000000000000000000000000900460ff1681565b604051901515815260200161014f565b34801561042c575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff166102b9565b6102386104593660046114fb565b6106b8565b348015610469575f5ffd5b506102386104783660046114fb565b6107f6565b348015610488575f5ffd5b50610238610497366004611514565b6108a5565b6104a4610988565b6104ad81610a37565b50565b6104b8610bee565b6040517f566c298f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600154339073ffffffffffffffffffffffffffffffffffffffff16811461055a576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b6104ad81610c40565b5f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163b15610652576040517f9b6c56ec0000000000000000000000000000000000000000000000000000000081523060048201527f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1690639b6c56ec90602401602060405180830381865afa158015610629573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061064d919061153c565b610654565b5f5b905080156104ad576104ad7f000000000000000000000000000000000000000000000000000000000000000082610c71565b61068e610988565b6104ad7f000000000000000000000000000000000000000000000000000000000000000082610c71565b6106c0610bee565b60045473ffffffffffffffffffffffffffffffffffffffff161561072f57600480546040517f65dd0ee200000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff90911691810191909152602401610551565b73ffffffffffffffffffffffffffffffffffffffff81166107ac576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600560248201527f6f726465720000000000000000000000000000000000000000000000000000006044820152606401610551565b600480547fffffffffffffffffffffffff00000000000000000000000000000000000000001673ffffffffffffffffffffffffffffffffffffffff83161790556104ad6001610d6e565b6107fe610bee565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556108605f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b6108ad610bee565b73ffffffffffffffffffffffffffffffffffffffff821661092a576040517f9b3b472400000000000000000000000000000000000000000000000000000000815260206004820152600260248201527f746f0000000000000000000000000000000000000000000000000000000000006044820152606401610551565b8173ffffffffffffffffffffffffffffffffffffffff167f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d58260405161097291815260200190565b60405180910390a26109848282610c71565b5050565b3373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610a35576040517f3fcdda6300000000000000000000000000000000000000000000000000000000815233600482015273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166024820152604401610551565b565b60045474010000000000000000000000000000000000000000900460ff168015610a81575080357f0000000000000000000000000000000000000000000000000000000000000000145b15610b805760025473ffffffffffffffffffffffffffffffffffffffff16610aaf60408301602084016114fb565b73ffffffffffffffffffffffffffffffffffffffff16148015610af557507f00000000000000000000000000000000000000000000000000000000000000008160400135145b15610b03576104ad81610ec1565b60045473ffffffffffffffffffffffffffffffffffffffff16610b2c60408301602084016114fb565b73ffffffffffffffffffffffffffffffffffffffff16148015610b7257507f00000000000000000000000000000000000000000000000000000000000000008160400135145b15610b80576104ad5f610d6e565b8035610b9260408301602084016114fb565b604080517fb09701c5000000000000000000000000000000000000000000000000000000008152600481019390935273ffffffffffffffffffffffffffffffffffffffff90911660248301528201356044820152606401610551565b5f5473ffffffffffffffffffffffffffffffffffffffff163314610a35576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610551565b600180547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556104ad816111ab565b47811115610cb4576040517f9672408900000000000000000000000000000000000000000000000000000000815247600482015260248101829052604401610551565b5f8273ffffffffffffffffffffffffffffffffffffffff16826040515f6040518083038185875af1925050503d805f8114610d0a576040519150601f19603f3d011682016040523d82523d5f602084013e610d0f565b606091505b5050905080610d69576040517fa983529300000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff8416600482015260248101839052604401610551565b505050565b600480547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff167401000000000000000000000000000000000000000083151502179055600254610e399082907f00000000000000000000000000000000000000000000000000000000000000009073ffffffffffffffffffffffffffffffffffffffff167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad61121f565b6004546104ad9082907f00000000000000000000000000000000000000000000000000000000000000009073ffffffffffffffffffffffffffffffffffffffff167f00000000000000000000000000000000000000000000000000000000000000007fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad61121f565b5f80610ed060c0840184611553565b810190610edd91906115d8565b6040805160808101825260025473ffffffffffffffffffffffffffffffffffffffff8116825274010000000000000000000000000000000000000000900460ff16151560208201526003546dffffffffffffffffffffffffffff808216938301939093526e010000000000000000000000000000900490911660608201529193509150610f6b9083836113d2565b610f9c57600480547fffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffff169055505050565b6004547501000000000000000000000000000000000000000000900464ffffffffff164210610d6957610fd0603c42611636565b6004805464ffffffffff929092167501000000000000000000000000000000000000000000027fffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffffff9092169190911790556040515f6024820181905290604401604080517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0818403018152918152602080830180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f4b64e4920000000000000000000000000000000000000000000000000000000017905281516080810183527f000000000000000000000000000000000000000000000000000000000000000081526004805473ffffffffffffffffffffffffffffffffffffffff169282019290925267ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016818401526060810184905291517f6407b0c100000000000000000000000000000000000000000000000000000000815292935073888888888888888888888888888888888888888892636407b0c1926111789290910161164f565b5f604051808303815f87803b15801561118f575f5ffd5b505af11580156111a1573d5f5f3e3d5ffd5b5050505050505050565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b84156112fa576040517f5a6aced00000000000000000000000000000000000000000000000000000000081526004810185905273ffffffffffffffffffffffffffffffffffffffff8416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890635a6aced09060c4015f604051808303815f87803b1580156112df575f5ffd5b505af11580156112f1573d5f5f3e3d5ffd5b505050506113cb565b6040517f2f8073360000000000000000000000000000000000000000000000000000000081526004810185905273ffffffffffffffffffffffffffffffffffffffff8416602482015260448101839052606481018290527fa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad6084820181905260a482015273888888888888888888888888888888888888888890632f8073369060c4015f604051808303815f87803b1580156113b4575f5ffd5b505af11580156113c6573d5f5f3e3d5ffd5b505050505b5050505050565b5f5f5f61140086866dffffffffffffffffffffffffffff16866dffffffffffffffffffffffffffff1661145c565b91509150805f1415801561145257508186606001516dffffffffffffffffffffffffffff1661142f91906116e9565b8187604001516dffffffffffffffffffffffffffff1661144f91906116e9565b11155b9695505050505050565b5f5f846020015161146e578284611471565b83835b91509150935093915050565b5f6020828403121561148d575f5ffd5b813567ffffffffffffffff8111156114a3575f5ffd5b820161018081850312156114b5575f5ffd5b9392505050565b5f602082840312156114cc575f5ffd5b5035919050565b803573ffffffffffffffffffffffffffffffffffffffff811681146114f6575f5ffd5b919050565b5f6020828403121561150b575f5ffd5b6114b5826114d3565b5f5f60408385031215611525575f5ffd5b61152e836114d3565b946020939093013593505050565b5f6020828403121561154c575f5ffd5b5051919050565b5f5f83357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1843603018112611586575f5ffd5b83018035915067ffffffffffffffff8211156115a0575f5ffd5b6020019150368190038213156115b4575f5ffd5b9250929050565b80356dffffffffffffffffffffffffffff811681146114f6575f5ffd5b5f5f604083850312156115e9575f5ffd5b6115f2836115bb565b9150611600602084016115bb565b90509250929050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082018082111561164957611649611609565b92915050565b602081528151602082015273ffffffffffffffffffffffffffffffffffffffff602083015116604082015267ffffffffffffffff60408301511660608201525f606083015160808084015280518060a0850152806020830160c086015e5f60c0828601015260c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8301168501019250505092915050565b80820281158282048414176116495761164961160956fea164736f6c634300081e000a'

export const streamsSourceBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b506040516113fb3803806113fb83398101604081905261002f91610133565b60808190526001600160a01b0384163b5f0361007e57604051633c378c8d60e21b81526020600482015260086024820152673b32b934b334b2b960c11b60448201526064015b60405180910390fd5b600360f01b6001600160f01b03198416146100c757604051633c378c8d60e21b81526020600482015260086024820152671cdd1c99585b525960c21b6044820152606401610075565b8160ff166008141580156100df57508160ff16601214155b1561011857604051633c378c8d60e21b8152602060048201526008602482015267646563696d616c7360c01b6044820152606401610075565b5060ff1660e05260c0526001600160a01b031660a052610189565b5f5f5f5f60808587031215610146575f5ffd5b84516001600160a01b038116811461015c575f5ffd5b60208601516040870151919550935060ff81168114610179575f5ffd5b6060959095015193969295505050565b60805160a05160c05160e0516112096101f25f395f818160d401528181610682015281816106bb01526106f501525f81816102240152818161036801526104cc01525f8181610119015281816103d8015261097401525f8181608e01526102d301526112095ff3fe608060405260043610610079575f3560e01c80637ceb20b01161004c5780637ceb20b0146101a657806390389615146101c5578063a9f7cfa7146101e4578063f4408e4b14610213575f5ffd5b806301f59d161461007d578063294062b3146100c35780632b7ac3f3146101085780637ae0469814610160575b5f5ffd5b348015610088575f5ffd5b506100b07f000000000000000000000000000000000000000000000000000000000000000081565b6040519081526020015b60405180910390f35b3480156100ce575f5ffd5b506100f67f000000000000000000000000000000000000000000000000000000000000000081565b60405160ff90911681526020016100ba565b348015610113575f5ffd5b5061013b7f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016100ba565b61017361016e366004610bec565b610246565b6040516100ba91908151815260208083015190820152604080830151908201526060918201519181019190915260800190565b3480156101b1575f5ffd5b506100b06101c0366004610c57565b6102c4565b3480156101d0575f5ffd5b506101736101df366004610c96565b610339565b3480156101ef575f5ffd5b506102036101fe366004610c57565b610365565b60405190151581526020016100ba565b34801561021e575f5ffd5b506100b07f000000000000000000000000000000000000000000000000000000000000000081565b61026d60405180608001604052805f81526020015f81526020015f81526020015f81525090565b61027785856102c4565b34146102af576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6102bb858585856103a2565b95945050505050565b5f6102cf838361073b565b90507f0000000000000000000000000000000000000000000000000000000000000000811115610333576040517f718fc963000000000000000000000000000000000000000000000000000000008152600481018290526024015b60405180910390fd5b92915050565b61036060405180608001604052805f81526020015f81526020015f81526020015f81525090565b919050565b5f7f00000000000000000000000000000000000000000000000000000000000000006103918484610895565b61039a91610cb6565b149392505050565b6103c960405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f6103d2610970565b9150505f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1663f7e83aee34898986604051602001610442919073ffffffffffffffffffffffffffffffffffffffff91909116815260200190565b6040516020818303038152906040526040518563ffffffff1660e01b815260040161046f93929190610d1b565b5f6040518083038185885af115801561048a573d5f5f3e3d5ffd5b50505050506040513d5f823e601f3d908101601f191682016040526104b29190810190610dee565b8060200190518101906104c59190610ecd565b80519091507f000000000000000000000000000000000000000000000000000000000000000014610522576040517f6b883bd400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b61052c8186610a91565b610562576040517fec0d9e6500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f8160c0015160170b136105ae5760c08101516040517fd3b9d7b800000000000000000000000000000000000000000000000000000000815260179190910b600482015260240161032a565b8060c0015160170b81610100015160170b1215610604576101008101516040517f7c87ad0200000000000000000000000000000000000000000000000000000000815260179190910b600482015260240161032a565b5f8160e0015160170b13158061062757508060c0015160170b8160e0015160170b135b1561066a5760e08101516040517f6d28350e00000000000000000000000000000000000000000000000000000000815260179190910b600482015260240161032a565b60405180608001604052806106a98360c0015160170b7f000000000000000000000000000000000000000000000000000000000000000060ff16610b5a565b81526020016106e28360e0015160170b7f000000000000000000000000000000000000000000000000000000000000000060ff16610b5a565b815260200161071c83610100015160170b7f000000000000000000000000000000000000000000000000000000000000000060ff16610b5a565b8152602001826040015163ffffffff1681525092505050949350505050565b5f365f6107488585610895565b90925090506107578183610f7d565b7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1916600360f01b146107b4576040517f27bc016000000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f6107be610970565b909250905073ffffffffffffffffffffffffffffffffffffffff82166107ea575f945050505050610333565b6040517fe03dab1a0000000000000000000000000000000000000000000000000000000081525f9073ffffffffffffffffffffffffffffffffffffffff84169063e03dab1a90610844903090899089908890600401610fe3565b60a060405180830381865afa15801561085f573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061088391906110b6565b50506020015198975050505050505050565b365f6108a461012060a0611121565b8310156108c0576108b75f808587611134565b91509150610969565b5f6108cf608060608688611134565b6108d891610cb6565b90506101206108e860208661115b565b6108f2919061115b565b811180610915575061012061090985838189611134565b61091291610cb6565b14155b15610930576109265f808688611134565b9250925050610969565b848461093d836020611121565b9061012061094c856020611121565b6109569190611121565b9261096393929190611134565b92509250505b9250929050565b5f5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff166338416b5b6040518163ffffffff1660e01b8152600401602060405180830381865afa1580156109db573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906109ff919061116e565b915073ffffffffffffffffffffffffffffffffffffffff821615610a8d578173ffffffffffffffffffffffffffffffffffffffff1663638786686040518163ffffffff1660e01b8152600401602060405180830381865afa158015610a66573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610a8a919061116e565b90505b9091565b6020820151604083015160a08401515f9263ffffffff908116928116914291161080610ad25750610ac56020850185611189565b67ffffffffffffffff1681105b80610af55750610ae86040850160208601611189565b67ffffffffffffffff1681115b15610b04575f92505050610333565b610b1460608501604086016111b0565b610b3757610b256020850185611189565b67ffffffffffffffff168210156102bb565b610b446020850185611189565b67ffffffffffffffff1682111595945050505050565b5f60bf83901c151580610b6d5750604d82115b15610b7957505f610333565b81600a0a83670de0b6b3a76400000281610b9557610b956111cf565b049392505050565b5f5f83601f840112610bad575f5ffd5b50813567ffffffffffffffff811115610bc4575f5ffd5b602083019150836020828501011115610969575f5ffd5b803561ffff81168114610360575f5ffd5b5f5f5f5f84860360a0811215610c00575f5ffd5b853567ffffffffffffffff811115610c16575f5ffd5b610c2288828901610b9d565b9096509450506060601f1982011215610c39575f5ffd5b50602085019150610c4c60808601610bdb565b905092959194509250565b5f5f60208385031215610c68575f5ffd5b823567ffffffffffffffff811115610c7e575f5ffd5b610c8a85828601610b9d565b90969095509350505050565b5f60208284031215610ca6575f5ffd5b610caf82610bdb565b9392505050565b80356020831015610333577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff602084900360031b1b1692915050565b81835281816020850137505f602082840101525f6020601f19601f840116840101905092915050565b604081525f610d2e604083018587610cf2565b828103602084015283518082528060208601602084015e5f602082840101526020601f19601f83011683010192505050949350505050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604051610120810167ffffffffffffffff81118282101715610db757610db7610d66565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715610de657610de6610d66565b604052919050565b5f60208284031215610dfe575f5ffd5b815167ffffffffffffffff811115610e14575f5ffd5b8201601f81018413610e24575f5ffd5b805167ffffffffffffffff811115610e3e57610e3e610d66565b610e516020601f19601f84011601610dbd565b818152856020838501011115610e65575f5ffd5b8160208401602083015e5f91810160200191909152949350505050565b805163ffffffff81168114610360575f5ffd5b805177ffffffffffffffffffffffffffffffffffffffffffffffff81168114610360575f5ffd5b8051601781900b8114610360575f5ffd5b5f610120828403128015610edf575f5ffd5b50610ee8610d93565b82518152610ef860208401610e82565b6020820152610f0960408401610e82565b6040820152610f1a60608401610e95565b6060820152610f2b60808401610e95565b6080820152610f3c60a08401610e82565b60a0820152610f4d60c08401610ebc565b60c0820152610f5e60e08401610ebc565b60e0820152610f706101008401610ebc565b6101008201529392505050565b80357fffff0000000000000000000000000000000000000000000000000000000000008116906002841015610fdc577fffff000000000000000000000000000000000000000000000000000000000000808560020360031b1b82161691505b5092915050565b73ffffffffffffffffffffffffffffffffffffffff85168152606060208201525f611012606083018587610cf2565b905073ffffffffffffffffffffffffffffffffffffffff8316604083015295945050505050565b73ffffffffffffffffffffffffffffffffffffffff8116811461105a575f5ffd5b50565b5f6040828403121561106d575f5ffd5b6040805190810167ffffffffffffffff8111828210171561109057611090610d66565b806040525080915082516110a381611039565b8152602092830151920191909152919050565b5f5f5f60a084860312156110c8575f5ffd5b6110d2858561105d565b92506110e1856040860161105d565b6080949094015192959394509192915050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b80820180821115610333576103336110f4565b5f5f85851115611142575f5ffd5b8386111561114e575f5ffd5b5050820193919092039150565b81810381811115610333576103336110f4565b5f6020828403121561117e575f5ffd5b8151610caf81611039565b5f60208284031215611199575f5ffd5b813567ffffffffffffffff81168114610caf575f5ffd5b5f602082840312156111c0575f5ffd5b81358015158114610caf575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffdfea164736f6c634300081e000a'

export const tokenHolderRoyaltyBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b5060405161166638038061166683398101604081905261002f91610556565b8181612710816040015161ffff161115610075576040808201519051631ad4832960e11b815261ffff909116600482015261271060248201526044015b60405180910390fd5b604081015161ffff161561009a57606081015161009a906001600160401b031661014e565b604081015160608201516001600160401b031660a05261ffff908116608052815160208301516100ca921661015e565b506001600160a01b0381166100f457604051631e4fbdf760e01b81525f600482015260240161006c565b6100fd816101d0565b50610107836101ec565b6001600160a01b031660c0525f61011d846102bf565b5090508061012c576001610141565b60c051610141906001600160a01b03166102f2565b60e0525061074b92505050565b61015a5f80838161037a565b5050565b806001600160601b03165f0361017b576101765f8055565b610185565b6101858282610422565b6040516001600160601b03821681526001600160a01b038316907fb744dc8fdcd17f69ad99fdabe0fe0ed8fea41193727ed2123d997550eaae918f9060200160405180910390a25050565b600380546001600160a01b03191690556101e9816104c3565b50565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180516001600160e01b03166370a0823160e01b1790525161023e9190610613565b5f60405180830381855afa9150503d805f8114610276576040519150601f19603f3d011682016040523d82523d5f602084013e61027b565b606091505b509150915081158061028e575060208151105b156102b75760405163b7eb541360e01b81526001600160a01b038516600482015260240161006c565b509192915050565b63313ce56760e01b5f818152908190602082600481875afa5f51601f3d1190911661010082101695908602945092505050565b5f6001600160a01b0382166103105750670de0b6b3a7640000919050565b5f80610324846001600160a01b03166102bf565b91509150811580610338575060248160ff16115b1561036757604051635b64566360e01b81526001600160a01b038516600482015260248181015260440161006c565b61037281600a610722565b949350505050565b5f6001609f1b8511156103ad57604051634945154960e01b8152600481018690526001609f1b602482015260440161006c565b6001600160401b035f198401106103e757604051633029ea6160e11b8152600481018490526001600160401b03602482015260440161006c565b6001600160601b03841115610401576001600160601b0393505b6020838386028161041457610414610737565b04901c5f0395945050505050565b6127106001600160601b03821681101561046157604051636f483d0960e01b81526001600160601b03831660048201526024810182905260440161006c565b6001600160a01b03831661048a57604051635b6cc80560e11b81525f600482015260240161006c565b50604080518082019091526001600160a01b039092168083526001600160601b039091166020909201829052600160a01b909102175f55565b600280546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b80516001600160a01b038116811461052a575f5ffd5b919050565b805161ffff8116811461052a575f5ffd5b80516001600160401b038116811461052a575f5ffd5b5f5f5f83850360c0811215610569575f5ffd5b61057285610514565b935061058060208601610514565b92506080603f1982011215610593575f5ffd5b50604051608081016001600160401b03811182821017156105c257634e487b7160e01b5f52604160045260245ffd5b80604052506105d360408601610514565b81526105e16060860161052f565b60208201526105f26080860161052f565b604082015261060360a08601610540565b6060820152809150509250925092565b5f82518060208501845e5f920191825250919050565b634e487b7160e01b5f52601160045260245ffd5b6001815b60018411156106785780850481111561065c5761065c610629565b600184161561066a57908102905b60019390931c928002610641565b935093915050565b5f8261068e5750600161071c565b8161069a57505f61071c565b81600181146106b057600281146106ba576106d6565b600191505061071c565b60ff8411156106cb576106cb610629565b50506001821b61071c565b5060208310610133831016604e8410600b84101617156106f9575081810a61071c565b6107055f19848461063d565b805f190482111561071857610718610629565b0290505b92915050565b5f61073060ff841683610680565b9392505050565b634e487b7160e01b5f52601260045260245ffd5b60805160a05160c05160e051610ed36107935f395f61031e01525f8181610261015261035701525f818161019201526105f501525f818161016b01526105b70152610ed35ff3fe608060405234801561000f575f5ffd5b50600436106100da575f3560e01c806379ba509711610088578063e30c397811610063578063e30c397814610218578063f2fde38b14610236578063f7f15ffb14610249578063fc0c546a1461025c575f5ffd5b806379ba5097146101be5780638da5cb5b146101c65780638f2fc60b14610205575f5ffd5b8063301cf97e116100b8578063301cf97e14610166578063646068c81461018d578063715018a6146101b4575f5ffd5b806301ffc9a7146100de57806303ba3d3b146101065780632a55205a14610127575b5f5ffd5b6100f16100ec366004610cfb565b610283565b60405190151581526020015b60405180910390f35b610119610114366004610d62565b61031b565b6040519081526020016100fd565b61013a610135366004610d7b565b610387565b6040805173ffffffffffffffffffffffffffffffffffffffff90931683526020830191909152016100fd565b6101197f000000000000000000000000000000000000000000000000000000000000000081565b6101197f000000000000000000000000000000000000000000000000000000000000000081565b6101bc61044a565b005b6101bc61045d565b60025473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016100fd565b6101bc610213366004610d9b565b6104d9565b60035473ffffffffffffffffffffffffffffffffffffffff166101e0565b6101bc610244366004610d62565b6104ef565b61013a610257366004610de0565b61059f565b6101e07f000000000000000000000000000000000000000000000000000000000000000081565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f2a55205a00000000000000000000000000000000000000000000000000000000148061031557507f01ffc9a7000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000008316145b92915050565b5f7f000000000000000000000000000000000000000000000000000000000000000061037d73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001684610639565b6103159190610e3f565b5f828152600160205260408120805482919073ffffffffffffffffffffffffffffffffffffffff8116907401000000000000000000000000000000000000000090046bffffffffffffffffffffffff168161041f5750505f5473ffffffffffffffffffffffffffffffffffffffff8116907401000000000000000000000000000000000000000090046bffffffffffffffffffffffff165b5f61043b876bffffffffffffffffffffffff841661271061070c565b92989297509195505050505050565b6104526107bc565b61045b5f61080f565b565b600354339073ffffffffffffffffffffffffffffffffffffffff1681146104cd576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b6104d68161080f565b50565b6104e16107bc565b6104eb8282610840565b5050565b6104f76107bc565b6003805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff0000000000000000000000000000000000000000909116811790915561055a60025473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b5f5f6105ab8585610387565b90925090505f6105de827f000000000000000000000000000000000000000000000000000000000000000061271061070c565b9050801561063057610619816105f38661031b565b7f00000000000000000000000000000000000000000000000000000000000000006108c9565b6106239082610e77565b61062d9083610e77565b91505b50935093915050565b5f73ffffffffffffffffffffffffffffffffffffffff8316156106ec57826040517f70a0823100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff848116600483015291909116906370a0823190602401602060405180830381865afa1580156106c3573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906106e79190610eaf565b610705565b8173ffffffffffffffffffffffffffffffffffffffff16315b9392505050565b5f5f5f610719868661090a565b91509150815f0361073d5783818161073357610733610e12565b0492505050610705565b818411610754576107546003851502601118610926565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b60025473ffffffffffffffffffffffffffffffffffffffff16331461045b576040517f118cdaa70000000000000000000000000000000000000000000000000000000081523360048201526024016104c4565b600380547fffffffffffffffffffffffff00000000000000000000000000000000000000001690556104d681610937565b806bffffffffffffffffffffffff165f036108625761085d5f8055565b61086c565b61086c82826109ad565b6040516bffffffffffffffffffffffff8216815273ffffffffffffffffffffffffffffffffffffffff8316907fb744dc8fdcd17f69ad99fdabe0fe0ed8fea41193727ed2123d997550eaae918f9060200160405180910390a25050565b5f5f6108e8858585700171547652b82fe1777d0ffda0d23a7d12610aba565b905084156108ff576108fa8582610bc0565b610901565b5f5b95945050505050565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b6002805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b6127106bffffffffffffffffffffffff8216811015610a0f576040517f6f483d090000000000000000000000000000000000000000000000000000000081526bffffffffffffffffffffffff83166004820152602481018290526044016104c4565b73ffffffffffffffffffffffffffffffffffffffff8316610a5e576040517fb6d9900a0000000000000000000000000000000000000000000000000000000081525f60048201526024016104c4565b506040805180820190915273ffffffffffffffffffffffffffffffffffffffff9092168083526bffffffffffffffffffffffff909116602090920182905274010000000000000000000000000000000000000000909102175f55565b5f738000000000000000000000000000000000000000851115610b26576040517f494515490000000000000000000000000000000000000000000000000000000081526004810186905273800000000000000000000000000000000000000060248201526044016104c4565b67ffffffffffffffff5f19840110610b7b576040517f6053d4c20000000000000000000000000000000000000000000000000000000081526004810184905267ffffffffffffffff60248201526044016104c4565b6bffffffffffffffffffffffff841115610b9f576bffffffffffffffffffffffff93505b60208383860281610bb257610bb2610e12565b04901c5f0395945050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b0490821315610cce57610cc581860260608403610ce6565b92505050610315565b5f19908502016060919091031c600101905092915050565b81811b80821c831461031557505f1992915050565b5f60208284031215610d0b575f5ffd5b81357fffffffff0000000000000000000000000000000000000000000000000000000081168114610705575f5ffd5b803573ffffffffffffffffffffffffffffffffffffffff81168114610d5d575f5ffd5b919050565b5f60208284031215610d72575f5ffd5b61070582610d3a565b5f5f60408385031215610d8c575f5ffd5b50508035926020909101359150565b5f5f60408385031215610dac575f5ffd5b610db583610d3a565b915060208301356bffffffffffffffffffffffff81168114610dd5575f5ffd5b809150509250929050565b5f5f5f60608486031215610df2575f5ffd5b8335925060208401359150610e0960408501610d3a565b90509250925092565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82610e72577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b81810381811115610315577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f60208284031215610ebf575f5ffd5b505191905056fea164736f6c634300081e000a'

export const vrgdaSaleBytecode: `0x${string}` =
  '0x6101c0604052348015610010575f5ffd5b5060405161485238038061485283398101604081905261002f91610a47565b80828488885f61003f8382610c25565b50600161004c8282610c25565b5050506001600160a01b03811661007d57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b6100868161044c565b50806040015164ffffffffff165f036100cd57604051631d3cfd9f60e01b81526020600482015260086024820152671d1a5b59555b9a5d60c21b6044820152606401610074565b8051604051670de0b6b3a7640000602482015261011b919060440160408051601f198184030181529190526020810180516001600160e01b03908116636d9d33b760e01b1790915261046816565b61015157604051631d3cfd9f60e01b8152602060048201526006602482015265383934b1b2b960d11b6044820152606401610074565b5f81606001516001600160401b0316670de0b6b3a76400006101739190610cf3565b60405160240161018591815260200190565b60408051601f198184030181529190526020810180516001600160e01b0316636d9d33b760e01b17905260608301519091506001600160401b031615806101d5575081516101d39082610468565b155b1561020f57604051631d3cfd9f60e01b81526020600482015260096024820152686d6178537570706c7960b81b6044820152606401610074565b60a082015160c08301516001600160a01b0390911615159063ffffffff1615810361026657604051631d3cfd9f60e01b81526020600482015260066024820152656d617841676560d01b6044820152606401610074565b8080156102ad575060a08301516040805160048152602481019091526020810180516001600160e01b03908116633942720b60e11b179091526102ab92919061046816565b155b156102e457604051631d3cfd9f60e01b8152600401610074906020808252600490820152631999595960e21b604082015260600190565b8251604084015160608501516001600160401b031660e05264ffffffffff90811660c0526001600160a01b039091166080526020840151161561032b57826020015161032d565b425b64ffffffffff1660a0526080830151610345906104df565b6001600160a01b03166101005260a083015160c084015182610367575f61037d565b6101005161037d906001600160a01b0316610501565b6101605263ffffffff16610140526001600160a01b031661012052505050604081015161271061ffff90911611156103dc576040808201519051631ad4832960e11b815261ffff90911660048201526127106024820152604401610074565b604081015161ffff1615610401576060810151610401906001600160401b0316610589565b604081015160608201516001600160401b03166101a05261ffff90811661018052815160208301516104339216610599565b50600b6104408582610c25565b50505050505050610e44565b600780546001600160a01b03191690556104658161060c565b50565b5f5f5f846001600160a01b0316846040516104839190610d22565b5f60405180830381855afa9150503d805f81146104bb576040519150601f19603f3d011682016040523d82523d5f602084013e6104c0565b606091505b50915091508180156104d457506020815110155b925050505b92915050565b5f6001600160a01b038216156104fd576104f88261065d565b6104d9565b5090565b5f6001600160a01b03821661051f5750670de0b6b3a7640000919050565b5f80610533846001600160a01b0316610730565b91509150811580610547575060248160ff16115b1561057657604051635b64566360e01b81526001600160a01b0385166004820152602481810152604401610074565b61058181600a610e1b565b949350505050565b6105955f808381610763565b5050565b806001600160601b03165f036105b7576105b25f600955565b6105c1565b6105c1828261080b565b6040516001600160601b03821681526001600160a01b038316907fb744dc8fdcd17f69ad99fdabe0fe0ed8fea41193727ed2123d997550eaae918f9060200160405180910390a25050565b600680546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180516001600160e01b03166370a0823160e01b179052516106af9190610d22565b5f60405180830381855afa9150503d805f81146106e7576040519150601f19603f3d011682016040523d82523d5f602084013e6106ec565b606091505b50915091508115806106ff575060208151105b156107285760405163b7eb541360e01b81526001600160a01b0385166004820152602401610074565b509192915050565b63313ce56760e01b5f818152908190602082600481875afa5f51601f3d1190911661010082101695908602945092505050565b5f6001609f1b85111561079657604051634945154960e01b8152600481018690526001609f1b6024820152604401610074565b6001600160401b035f198401106107d057604051633029ea6160e11b8152600481018490526001600160401b036024820152604401610074565b6001600160601b038411156107ea576001600160601b0393505b602083838602816107fd576107fd610e30565b04901c5f0395945050505050565b6127106001600160601b03821681101561084a57604051636f483d0960e01b81526001600160601b038316600482015260248101829052604401610074565b6001600160a01b03831661087357604051635b6cc80560e11b81525f6004820152602401610074565b50604080518082019091526001600160a01b039092168083526001600160601b039091166020909201829052600160a01b90910217600955565b634e487b7160e01b5f52604160045260245ffd5b60405160e081016001600160401b03811182821017156108e3576108e36108ad565b60405290565b5f82601f8301126108f8575f5ffd5b81516001600160401b03811115610911576109116108ad565b604051601f8201601f19908116603f011681016001600160401b038111828210171561093f5761093f6108ad565b604052818152838201602001851015610956575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b6001600160a01b0381168114610465575f5ffd5b805164ffffffffff8116811461099a575f5ffd5b919050565b80516001600160401b038116811461099a575f5ffd5b805161ffff8116811461099a575f5ffd5b5f608082840312156109d6575f5ffd5b604051608081016001600160401b03811182821017156109f8576109f86108ad565b80604052508091508251610a0b81610972565b8152610a19602084016109b5565b6020820152610a2a604084016109b5565b6040820152610a3b6060840161099f565b60608201525092915050565b5f5f5f5f5f5f8688036101e0811215610a5e575f5ffd5b87516001600160401b03811115610a73575f5ffd5b610a7f8a828b016108e9565b60208a015190985090506001600160401b03811115610a9c575f5ffd5b610aa88a828b016108e9565b60408a015190975090506001600160401b03811115610ac5575f5ffd5b610ad18a828b016108e9565b9550506060880151610ae281610972565b935060e0607f1982011215610af5575f5ffd5b50610afe6108c1565b6080880151610b0c81610972565b8152610b1a60a08901610986565b6020820152610b2b60c08901610986565b6040820152610b3c60e0890161099f565b6060820152610100880151610b5081610972565b6080820152610120880151610b6481610972565b60a082015261014088015163ffffffff81168114610b80575f5ffd5b60c08201529150610b958861016089016109c6565b90509295509295509295565b600181811c90821680610bb557607f821691505b602082108103610bd357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610c2057805f5260205f20601f840160051c81016020851015610bfe5750805b601f840160051c820191505b81811015610c1d575f8155600101610c0a565b50505b505050565b81516001600160401b03811115610c3e57610c3e6108ad565b610c5281610c4c8454610ba1565b84610bd9565b6020601f821160018114610c84575f8315610c6d5750848201515b5f19600385901b1c1916600184901b178455610c1d565b5f84815260208120601f198516915b82811015610cb35787850151825560209485019460019092019101610c93565b5084821015610cd057868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b634e487b7160e01b5f52601160045260245ffd5b8082025f8212600160ff1b84141615610d0e57610d0e610cdf565b81810583148215176104d9576104d9610cdf565b5f82518060208501845e5f920191825250919050565b6001815b6001841115610d7357808504811115610d5757610d57610cdf565b6001841615610d6557908102905b60019390931c928002610d3c565b935093915050565b5f82610d89575060016104d9565b81610d9557505f6104d9565b8160018114610dab5760028114610db557610dd1565b60019150506104d9565b60ff841115610dc657610dc6610cdf565b50506001821b6104d9565b5060208310610133831016604e8410600b8410161715610df4575081810a6104d9565b610e005f198484610d38565b805f1904821115610e1357610e13610cdf565b029392505050565b5f610e2960ff841683610d7b565b9392505050565b634e487b7160e01b5f52601260045260245ffd5b60805160a05160c05160e05161010051610120516101405161016051610180516101a051613928610f2a5f395f818161042201526113e401525f818161039201526113a601525f8181611221015261128b01525f81816106cb01526112d601525f818161069c015281816111eb01526112b501525f818161066d0152818161151c01528181611577015281816115b1015261163b01525f818161063d0152818161101c015261104e01525f818161061001526110ed01525f81816105e301528181610f3401528181610f8f015261111501525f81816105b401526110be01526139285ff3fe6080604052600436106101f5575f3560e01c806370a0823111610117578063b88d4fde116100ac578063e30c39781161007c578063ed1bd76c11610062578063ed1bd76c14610788578063f2fde38b146107a7578063f7f15ffb146107c6575f5ffd5b8063e30c397814610724578063e985e9c514610741575f5ffd5b8063b88d4fde14610522578063c87b56dd14610541578063d502562514610560578063d9caed1214610705575f5ffd5b80638f2fc60b116100e75780638f2fc60b146104bc578063950bff9f146104db57806395d89b41146104ef578063a22cb46514610503575f5ffd5b806370a0823114610458578063715018a61461047757806379ba50971461048b5780638da5cb5b1461049f575f5ffd5b806323b872dd1161018d57806355f804b31161015d57806355f804b3146103d35780636352211e146103f2578063646068c8146104115780636c0360eb14610444575f5ffd5b806323b872dd146103245780632a55205a14610343578063301cf97e1461038157806342842e0e146103b4575f5ffd5b8063081812fc116101c8578063081812fc14610290578063095ea7b3146102c75780631622dbe4146102e857806318160ddd14610310575f5ffd5b806301ffc9a7146101f957806302c7e7af1461022d57806303ba3d3b1461025057806306fdde031461026f575b5f5ffd5b348015610204575f5ffd5b506102186102133660046131e5565b6107e5565b60405190151581526020015b60405180910390f35b348015610238575f5ffd5b5061024260085481565b604051908152602001610224565b34801561025b575f5ffd5b5061024261026a36600461321b565b610840565b34801561027a575f5ffd5b5061028361084a565b6040516102249190613262565b34801561029b575f5ffd5b506102af6102aa366004613274565b6108d9565b6040516001600160a01b039091168152602001610224565b3480156102d2575f5ffd5b506102e66102e136600461328b565b610900565b005b6102fb6102f63660046132b3565b61090f565b60408051928352602083019190915201610224565b34801561031b575f5ffd5b50600854610242565b34801561032f575f5ffd5b506102e661033e3660046132e9565b610a43565b34801561034e575f5ffd5b5061036261035d366004613323565b610afe565b604080516001600160a01b039093168352602083019190915201610224565b34801561038c575f5ffd5b506102427f000000000000000000000000000000000000000000000000000000000000000081565b3480156103bf575f5ffd5b506102e66103ce3660046132e9565b610ba8565b3480156103de575f5ffd5b506102e66103ed366004613343565b610bc7565b3480156103fd575f5ffd5b506102af61040c366004613274565b610c1b565b34801561041c575f5ffd5b506102427f000000000000000000000000000000000000000000000000000000000000000081565b34801561044f575f5ffd5b50610283610c25565b348015610463575f5ffd5b5061024261047236600461321b565b610cb1565b348015610482575f5ffd5b506102e6610d0f565b348015610496575f5ffd5b506102e6610d49565b3480156104aa575f5ffd5b506006546001600160a01b03166102af565b3480156104c7575f5ffd5b506102e66104d63660046133b1565b610da6565b3480156104e6575f5ffd5b5061024260fa81565b3480156104fa575f5ffd5b50610283610db8565b34801561050e575f5ffd5b506102e661051d3660046133f6565b610dc7565b34801561052d575f5ffd5b506102e661053c366004613451565b610dd2565b34801561054c575f5ffd5b5061028361055b366004613274565b610dea565b34801561056b575f5ffd5b506106f86040805160e0810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c08101919091526040518060e001604052807f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031681526020017f000000000000000000000000000000000000000000000000000000000000000064ffffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000064ffffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff1681526020017f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031681526020017f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031681526020017f000000000000000000000000000000000000000000000000000000000000000063ffffffff16815250905090565b604051610224919061352f565b348015610710575f5ffd5b506102e661071f3660046132e9565b610e4f565b34801561072f575f5ffd5b506007546001600160a01b03166102af565b34801561074c575f5ffd5b5061021861075b3660046135c5565b6001600160a01b039182165f90815260056020908152604080832093909416825291909152205460ff1690565b348015610793575f5ffd5b506102426107a2366004613274565b610f31565b3480156107b2575f5ffd5b506102e66107c136600461321b565b611305565b3480156107d1575f5ffd5b506103626107e03660046135f6565b61138e565b5f7f49064906000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000008316148061083a575061083a82611428565b92915050565b5f61083a82610cb1565b60605f805461085890613628565b80601f016020809104026020016040519081016040528092919081815260200182805461088490613628565b80156108cf5780601f106108a6576101008083540402835291602001916108cf565b820191905f5260205f20905b8154815290600101906020018083116108b257829003601f168201915b5050505050905090565b5f6108e38261147d565b505f828152600460205260409020546001600160a01b031661083a565b61090b8282336114ce565b5050565b5f5f6109196114db565b8242111561095b576040517fd42adaa1000000000000000000000000000000000000000000000000000000008152600481018490526024015b60405180910390fd5b61096485610f31565b9050838111156109aa576040517fb9e321400000000000000000000000000000000000000000000000000000000081526004810182905260248101859052604401610952565b6008546109b89060016136a6565b91508460085f8282546109cb91906136a6565b909155505060408051838152602081018790529081018290526001600160a01b0387169033907f7ce543d1780f3bdc3dac42da06c95da802653cd1b212b8d74ec3e3c33ad7095c9060600160405180910390a3610a2781611512565b610a32868387611662565b610a3a611687565b94509492505050565b6001600160a01b038216610a85576040517f64a0ae920000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b5f610a918383336116b1565b9050836001600160a01b0316816001600160a01b031614610af8576040517f64283d7b0000000000000000000000000000000000000000000000000000000081526001600160a01b0380861660048301526024820184905282166044820152606401610952565b50505050565b5f828152600a6020526040812080548291906001600160a01b038116907401000000000000000000000000000000000000000090046bffffffffffffffffffffffff1681610b7d5750506009546001600160a01b038116907401000000000000000000000000000000000000000090046bffffffffffffffffffffffff165b5f610b99876bffffffffffffffffffffffff84166127106117bb565b92989297509195505050505050565b610bc283838360405180602001604052805f815250610dd2565b505050565b610bcf61186b565b600b610bdc8284836136fd565b5060408051600181525f1960208201527f6bd5c950a8d8df17f772f5af37cb3655737899cbf903264b9795592da439661c910160405180910390a15050565b5f61083a8261147d565b600b8054610c3290613628565b80601f0160208091040260200160405190810160405280929190818152602001828054610c5e90613628565b8015610ca95780601f10610c8057610100808354040283529160200191610ca9565b820191905f5260205f20905b815481529060010190602001808311610c8c57829003601f168201915b505050505081565b5f6001600160a01b038216610cf4576040517f89c62b640000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b506001600160a01b03165f9081526003602052604090205490565b610d1761186b565b6040517f660b16f500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60075433906001600160a01b03168114610d9a576040517f118cdaa70000000000000000000000000000000000000000000000000000000081526001600160a01b0382166004820152602401610952565b610da3816118b1565b50565b610dae61186b565b61090b82826118e2565b60606001805461085890613628565b61090b33838361195f565b610ddd848484610a43565b610af83385858585611a76565b6060610df58261147d565b505f610dff611c19565b90505f815111610e1d5760405180602001604052805f815250610e48565b80610e2784611c28565b604051602001610e389291906137ce565b6040516020818303038152906040525b9392505050565b610e5761186b565b5f610e6184611cc5565b90505f610e776001600160a01b03831630611ce7565b90505f198303610e85578092505b80831115610ec9576040517f5747cb310000000000000000000000000000000000000000000000000000000081526004810184905260248101829052604401610952565b836001600160a01b0316856001600160a01b03167fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb85604051610f0e91815260200190565b60405180910390a3610f2a6001600160a01b0383168585611d90565b5050505050565b5f7f000000000000000000000000000000000000000000000000000000000000000064ffffffffff16421015610fbc576040517f456afd0b00000000000000000000000000000000000000000000000000000000815264ffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166004820152602401610952565b811580610fc9575060fa82115b1561100a576040517fbdce0a9e0000000000000000000000000000000000000000000000000000000081526004810183905260fa6024820152604401610952565b6008546110419067ffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166137e2565b8211156110bc57816008547f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff1661108191906137e2565b6040517f8b91b42f00000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610952565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637d5628b57f000000000000000000000000000000000000000000000000000000000000000064ffffffffff167f000000000000000000000000000000000000000000000000000000000000000064ffffffffff164261114691906137e2565b61115890670de0b6b3a76400006137f5565b6111629190613839565b6008546040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b1681526004810192909252602482015260448101859052606401602060405180830381865afa1580156111c3573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906111e79190613871565b90507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661121c57919050565b6112477f00000000000000000000000000000000000000000000000000000000000000005f19613839565b811115611283576040517f7e32f0d700000000000000000000000000000000000000000000000000000000815260048101829052602401610952565b61083a6112b07f0000000000000000000000000000000000000000000000000000000000000000836137f5565b6113007f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000063ffffffff16611d9c565b611e0d565b61130d61186b565b600780546001600160a01b0383167fffffffffffffffffffffffff000000000000000000000000000000000000000090911681179091556113566006546001600160a01b031690565b6001600160a01b03167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b5f5f61139a8585610afe565b90925090505f6113cd827f00000000000000000000000000000000000000000000000000000000000000006127106117bb565b9050801561141f57611408816113e286610840565b7f0000000000000000000000000000000000000000000000000000000000000000611e40565b61141290826137e2565b61141c90836137e2565b91505b50935093915050565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f2a55205a00000000000000000000000000000000000000000000000000000000148061083a575061083a82611e81565b5f818152600260205260408120546001600160a01b03168061083a576040517f7e27328900000000000000000000000000000000000000000000000000000000815260048101849052602401610952565b610bc28383836001611f63565b6114e36120b6565b61151060017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b9061210f565b565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016156115d85734156115a4576040517fcc2ca7ad0000000000000000000000000000000000000000000000000000000081526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000166004820152602401610952565b610da36001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163383612116565b8034101561161b576040517f4c985e0100000000000000000000000000000000000000000000000000000000815260048101829052346024820152604401610952565b80341115610da357610da33361163183346137e2565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169190611d90565b815b61166e82846136a6565b811015610af85761167f84826121a1565b600101611664565b6115105f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f0061150a565b5f828152600260205260408120546001600160a01b03908116908316156116dd576116dd8184866121ba565b6001600160a01b03811615611717576116f85f855f5f611f63565b6001600160a01b0381165f90815260036020526040902080545f190190555b6001600160a01b03851615611745576001600160a01b0385165f908152600360205260409020805460010190555b5f8481526002602052604080822080547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0389811691821790925591518793918516917fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef91a4949350505050565b5f5f5f6117c88686612250565b91509150815f036117ec578381816117e2576117e261380c565b0492505050610e48565b81841161180357611803600385150260111861226c565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b6006546001600160a01b03163314611510576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610952565b600780547fffffffffffffffffffffffff0000000000000000000000000000000000000000169055610da38161227d565b806bffffffffffffffffffffffff165f03611905576119005f600955565b61190f565b61190f82826122e6565b6040516bffffffffffffffffffffffff821681526001600160a01b038316907fb744dc8fdcd17f69ad99fdabe0fe0ed8fea41193727ed2123d997550eaae918f9060200160405180910390a25050565b6001600160a01b0383166119a1576040517fa9fbf51f0000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b6001600160a01b0382166119ec576040517f5b08ba180000000000000000000000000000000000000000000000000000000081526001600160a01b0383166004820152602401610952565b6001600160a01b038381165f8181526005602090815260408083209487168084529482529182902080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001686151590811790915591519182527f17307eab39ab6107e8899845ad3d59bd9653f200f220920489ca2b5937696c31910160405180910390a3505050565b6001600160a01b0383163b15610f2a576040517f150b7a020000000000000000000000000000000000000000000000000000000081526001600160a01b0384169063150b7a0290611ad1908890889087908790600401613888565b6020604051808303815f875af1925050508015611b0b575060408051601f3d908101601f19168201909252611b08918101906138c8565b60015b611b8b573d808015611b38576040519150601f19603f3d011682016040523d82523d5f602084013e611b3d565b606091505b5080515f03611b83576040517f64a0ae920000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610952565b805160208201fd5b7fffffffff0000000000000000000000000000000000000000000000000000000081167f150b7a020000000000000000000000000000000000000000000000000000000014611c11576040517f64a0ae920000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610952565b505050505050565b6060600b805461085890613628565b60605f611c34836123da565b60010190505f8167ffffffffffffffff811115611c5357611c53613424565b6040519080825280601f01601f191660200182016040528015611c7d576020820181803683370190505b5090508181016020015b5f19017f3031323334353637383961626364656600000000000000000000000000000000600a86061a8153600a8504945084611c8757509392505050565b5f6001600160a01b03821615611ce357611cde826124bb565b61083a565b5090565b5f6001600160a01b03831615611d8057826040517f70a082310000000000000000000000000000000000000000000000000000000081526001600160a01b03848116600483015291909116906370a0823190602401602060405180830381865afa158015611d57573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611d7b9190613871565b610e48565b506001600160a01b031631919050565b610bc28383835a6125d5565b5f5f5f611da8856126b1565b9150915081611dee576040517f9375b55d0000000000000000000000000000000000000000000000000000000081526001600160a01b0386166004820152602401610952565b611e03611dfc8686846126fc565b5f5f61274e565b5095945050505050565b5f815f03611e1f57611e1f601261226c565b816001840381611e3157611e3161380c565b04600101831515029392505050565b5f5f611e5f858585700171547652b82fe1777d0ffda0d23a7d126127e9565b90508415611e7657611e7185826128ef565b611e78565b5f5b95945050505050565b5f7fffffffff0000000000000000000000000000000000000000000000000000000082167f80ac58cd000000000000000000000000000000000000000000000000000000001480611f1357507fffffffff0000000000000000000000000000000000000000000000000000000082167f5b5e139f00000000000000000000000000000000000000000000000000000000145b8061083a57507f01ffc9a7000000000000000000000000000000000000000000000000000000007fffffffff0000000000000000000000000000000000000000000000000000000083161461083a565b8080611f7757506001600160a01b03821615155b1561206f575f611f868461147d565b90506001600160a01b03831615801590611fb25750826001600160a01b0316816001600160a01b031614155b8015611fe357506001600160a01b038082165f9081526005602090815260408083209387168352929052205460ff16155b15612025576040517fa9fbf51f0000000000000000000000000000000000000000000000000000000081526001600160a01b0384166004820152602401610952565b811561206d5783856001600160a01b0316826001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560405160405180910390a45b505b50505f90815260046020526040902080547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0392909216919091179055565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c15611510576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b5f6121218430611ce7565b90506121386001600160a01b038516843085612a15565b5f61214c6121468630611ce7565b83612a64565b905082811015610f2a576040517f670977a30000000000000000000000000000000000000000000000000000000081526001600160a01b03861660048201526024810184905260448101829052606401610952565b61090b828260405180602001604052805f815250612a75565b6121c5838383612a8c565b610bc2576001600160a01b03831661220c576040517f7e27328900000000000000000000000000000000000000000000000000000000815260048101829052602401610952565b6040517f177e802f0000000000000000000000000000000000000000000000000000000081526001600160a01b038316600482015260248101829052604401610952565b5f805f1983850993909202808410938190039390930393915050565b634e487b715f52806020526024601cfd5b600680546001600160a01b038381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b6127106bffffffffffffffffffffffff8216811015612348576040517f6f483d090000000000000000000000000000000000000000000000000000000081526bffffffffffffffffffffffff8316600482015260248101829052604401610952565b6001600160a01b03831661238a576040517fb6d9900a0000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b50604080518082019091526001600160a01b039092168083526bffffffffffffffffffffffff90911660209092018290527401000000000000000000000000000000000000000090910217600955565b5f807a184f03e93ff9f4daa797ed6e38ed64bf6a1f0100000000000000008310612422577a184f03e93ff9f4daa797ed6e38ed64bf6a1f010000000000000000830492506040015b6d04ee2d6d415b85acef8100000000831061244e576d04ee2d6d415b85acef8100000000830492506020015b662386f26fc10000831061246c57662386f26fc10000830492506010015b6305f5e1008310612484576305f5e100830492506008015b612710831061249857612710830492506004015b606483106124aa576064830492506002015b600a831061083a5760010192915050565b6040516001600160a01b038216602482018190525f918291829160440160408051601f198184030181529181526020820180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167f70a08231000000000000000000000000000000000000000000000000000000001790525161253b91906138e3565b5f60405180830381855afa9150503d805f8114612573576040519150601f19603f3d011682016040523d82523d5f602084013e612578565b606091505b509150915081158061258b575060208151105b156125cd576040517fb7eb54130000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610952565b509192915050565b6001600160a01b03831615806125f357506001600160a01b03831630145b15612635576040517f99d2599c0000000000000000000000000000000000000000000000000000000081526001600160a01b0384166004820152602401610952565b6001600160a01b0384161561265d576126586001600160a01b0385168484612b0f565b610af8565b5f5f5f5f5f868887f1905080610f2a576040517f830800fa0000000000000000000000000000000000000000000000000000000081526001600160a01b038516600482015260248101849052604401610952565b5f8080806126e0857f313ce5670000000000000000000000000000000000000000000000000000000083612b5d565b915091508180156126f2575060ff8111155b9590945092505050565b5f67ffffffffffffffff8311156127195767ffffffffffffffff92505b5060c082901b74ff000000000000000000000000000000000000000060a083901b16176001600160a01b038416179392505050565b5f80808061275b87612b8e565b91509150816127a1576040517f9375b55d0000000000000000000000000000000000000000000000000000000081526001600160a01b0388166004820152602401610952565b5f6127ae88838989612c21565b955090505f8160068111156127c5576127c56138ee565b146127d7576127d78882848a8a612ce8565b81606001519350505050935093915050565b5f738000000000000000000000000000000000000000851115612855576040517f49451549000000000000000000000000000000000000000000000000000000008152600481018690527380000000000000000000000000000000000000006024820152604401610952565b67ffffffffffffffff5f198401106128aa576040517f6053d4c20000000000000000000000000000000000000000000000000000000081526004810184905267ffffffffffffffff6024820152604401610952565b6bffffffffffffffffffffffff8411156128ce576bffffffffffffffffffffffff93505b602083838602816128e1576128e161380c565b04901c5f0395945050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156129fd576129f481860260608403612eeb565b9250505061083a565b5f19908502016060919091031c600101905092915050565b612a23848484846001612f00565b610af8576040517f5274afe70000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610952565b5f8082840384811115908102611e78565b612a7f8383612f86565b610bc2335f858585611a76565b5f6001600160a01b03831615801590612b075750826001600160a01b0316846001600160a01b03161480612ae457506001600160a01b038085165f9081526005602090815260408083209387168352929052205460ff165b80612b0757505f828152600460205260409020546001600160a01b038481169116145b949350505050565b612b1c8383836001613019565b610bc2576040517f5274afe70000000000000000000000000000000000000000000000000000000081526001600160a01b0384166004820152602401610952565b5f5f612b6c8585856001613094565b915081612b7d57505f905080612b86565b60205f5f3e505f515b935093915050565b5f612bbc6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b7ffeaf968c000000000000000000000000000000000000000000000000000000005f81815280600481875afa92503d83158015612bf857508015155b15612c0557612c056130d1565b60a0811080159450612c1a57612c1a836130dc565b5050915091565b60608301515f908190801580612c49575085516080870151108015612c495750608086015115155b15612c5b5760025f9250925050610a3a565b42811115612c705760035f9250925050610a3a565b60c087901c8142031115612c8b5760045f9250925050610a3a565b612ca58660200151612c9d8960a01c90565b60ff166130e4565b9150815f03612cbb5760055f9250925050610a3a565b8482111580612ccc57506001840382115b15612cde5760065f9250925050610a3a565b5094509492505050565b846002856006811115612cfd57612cfd6138ee565b03612d3f576040517f724ddb470000000000000000000000000000000000000000000000000000000081526001600160a01b0382166004820152602401610952565b6003856006811115612d5357612d536138ee565b03612da25760608401516040517f367e8b670000000000000000000000000000000000000000000000000000000081526001600160a01b03831660048201526024810191909152604401610952565b6004856006811115612db657612db66138ee565b03612e245780846060015142612dcc91906137e2565b612dd588613127565b602001516040517f604190ac0000000000000000000000000000000000000000000000000000000081526001600160a01b03909316600484015260248301919091526044820152606401610952565b6005856006811115612e3857612e386138ee565b03612e875760208401516040517f9ba836500000000000000000000000000000000000000000000000000000000081526001600160a01b03831660048201526024810191909152604401610952565b80612e9a8560200151612c9d8960a01c90565b6040517fb039a6930000000000000000000000000000000000000000000000000000000081526001600160a01b03909216600483015260248201526044810184905260648101839052608401610952565b81811b80821c831461083a57505f1992915050565b6040517f23b872dd000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038781166004528616602452604485905291602083606481808c5af1925060015f51148316612f75578383151615612f69573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b6001600160a01b038216612fc8576040517f64a0ae920000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b5f612fd483835f6116b1565b90506001600160a01b03811615610bc2576040517f73c6ac6e0000000000000000000000000000000000000000000000000000000081525f6004820152602401610952565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f5114831661308857838315161561307c573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d1081119250806130c7576130c78783613169565b5050949350505050565b6040513d5f823e3d81fd5b60a05f823e50565b5f60bf83901c1515806130f75750604d82115b1561310357505f61083a565b81600a0a83670de0b6b3a7640000028161311f5761311f61380c565b049392505050565b604080518082019091525f8082526020820152604051806040016040528061314c8490565b6001600160a01b0316815260200160c084901c8152509050919050565b613174600882613839565b5a101561090b576040517fbda956aa0000000000000000000000000000000000000000000000000000000081526001600160a01b0383166004820152602401610952565b7fffffffff0000000000000000000000000000000000000000000000000000000081168114610da3575f5ffd5b5f602082840312156131f5575f5ffd5b8135610e48816131b8565b80356001600160a01b0381168114613216575f5ffd5b919050565b5f6020828403121561322b575f5ffd5b610e4882613200565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f610e486020830184613234565b5f60208284031215613284575f5ffd5b5035919050565b5f5f6040838503121561329c575f5ffd5b6132a583613200565b946020939093013593505050565b5f5f5f5f608085870312156132c6575f5ffd5b6132cf85613200565b966020860135965060408601359560600135945092505050565b5f5f5f606084860312156132fb575f5ffd5b61330484613200565b925061331260208501613200565b929592945050506040919091013590565b5f5f60408385031215613334575f5ffd5b50508035926020909101359150565b5f5f60208385031215613354575f5ffd5b823567ffffffffffffffff81111561336a575f5ffd5b8301601f8101851361337a575f5ffd5b803567ffffffffffffffff811115613390575f5ffd5b8560208284010111156133a1575f5ffd5b6020919091019590945092505050565b5f5f604083850312156133c2575f5ffd5b6133cb83613200565b915060208301356bffffffffffffffffffffffff811681146133eb575f5ffd5b809150509250929050565b5f5f60408385031215613407575f5ffd5b61341083613200565b9150602083013580151581146133eb575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f5f5f5f60808587031215613464575f5ffd5b61346d85613200565b935061347b60208601613200565b925060408501359150606085013567ffffffffffffffff81111561349d575f5ffd5b8501601f810187136134ad575f5ffd5b803567ffffffffffffffff8111156134c7576134c7613424565b604051601f19603f601f19601f8501160116810181811067ffffffffffffffff821117156134f7576134f7613424565b60405281815282820160200189101561350e575f5ffd5b816020840160208301375f6020838301015280935050505092959194509250565b5f60e0820190506001600160a01b03835116825264ffffffffff602084015116602083015264ffffffffff604084015116604083015267ffffffffffffffff60608401511660608301526001600160a01b03608084015116608083015260a08301516135a660a08401826001600160a01b03169052565b5060c08301516135be60c084018263ffffffff169052565b5092915050565b5f5f604083850312156135d6575f5ffd5b6135df83613200565b91506135ed60208401613200565b90509250929050565b5f5f5f60608486031215613608575f5ffd5b833592506020840135915061361f60408501613200565b90509250925092565b600181811c9082168061363c57607f821691505b602082108103613673577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082018082111561083a5761083a613679565b601f821115610bc257805f5260205f20601f840160051c810160208510156136de5750805b601f840160051c820191505b81811015610f2a575f81556001016136ea565b67ffffffffffffffff83111561371557613715613424565b613729836137238354613628565b836136b9565b5f601f84116001811461375a575f85156137435750838201355b5f19600387901b1c1916600186901b178355610f2a565b5f83815260208120601f198716915b828110156137895786850135825560209485019460019092019101613769565b50868210156137a5575f1960f88860031b161c19848701351681555b505060018560011b0183555050505050565b5f81518060208401855e5f93019283525090919050565b5f612b076137dc83866137b7565b846137b7565b8181038181111561083a5761083a613679565b808202811582820484141761083a5761083a613679565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f8261386c577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b5f60208284031215613881575f5ffd5b5051919050565b6001600160a01b03851681526001600160a01b0384166020820152826040820152608060608201525f6138be6080830184613234565b9695505050505050565b5f602082840312156138d8575f5ffd5b8151610e48816131b8565b5f610e4882846137b7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffdfea164736f6c634300081e000a'

export const volatilityFeeHookBytecode: `0x${string}` =
  '0x6101a0604052348015610010575f5ffd5b5060405161167238038061167283398101604081905261002f9161030a565b826001600160a01b03163b5f0361007c57604051634997add160e11b815260206004820152600b60248201526a3837b7b626b0b730b3b2b960a91b60448201526064015b60405180910390fd5b816001600160a01b03163b5f036100bf57604051634997add160e11b81526020600482015260066024820152656f7261636c6560d01b6044820152606401610073565b806020015162ffffff16815f015162ffffff1611806100ef5750806040015162ffffff16816020015162ffffff16115b806101065750620f4240816040015162ffffff1610155b1561013d57604051634997add160e11b8152600401610073906020808252600490820152636665657360e01b604082015260600190565b806080015163ffffffff16816060015163ffffffff16111561018f57604051634997add160e11b815260206004820152600a6024820152697468726573686f6c647360b01b6044820152606401610073565b8060a0015163ffffffff165f036101d457604051634997add160e11b81526020600482015260086024820152671a5b9d195c9d985b60c21b6044820152606401610073565b8060a0015163ffffffff168160c0015163ffffffff161161022157604051634997add160e11b81526020600482015260066024820152656d617841676560d01b6044820152606401610073565b611080610230614000306103fc565b6001600160a01b0316146102595760405163715986c960e01b8152306004820152602401610073565b6001600160a01b0391821660a090815291909216608090815282516020840151604085015162ffffff9081166101005290811660e0521660c090815260608401519184015163ffffffff90811661014052918216610120529183015191909201518216610180521661016052610436565b80516001600160a01b03811681146102e0575f5ffd5b919050565b805162ffffff811681146102e0575f5ffd5b805163ffffffff811681146102e0575f5ffd5b5f5f5f83850361012081121561031e575f5ffd5b610327856102ca565b9350610335602086016102ca565b925060e0603f1982011215610348575f5ffd5b5060405160e081016001600160401b038111828210171561037757634e487b7160e01b5f52604160045260245ffd5b8060405250610388604086016102e5565b8152610396606086016102e5565b60208201526103a7608086016102e5565b60408201526103b860a086016102f7565b60608201526103c960c086016102f7565b60808201526103da60e086016102f7565b60a08201526103ec61010086016102f7565b60c0820152809150509250925092565b5f6001600160a01b0383168061042057634e487b7160e01b5f52601260045260245ffd5b6001600160a01b03929092169190910692915050565b60805160a05160c05160e05161010051610120516101405161016051610180516111596105195f395f818161020501528181610bd00152610c6f01525f81816101d901526108c701525f81816101ad015261072901525f8181610181015261075601525f818161015601528181610447015281816104af015281816106ff015281816107cf0152610b3201525f818161012b01526107a901525f8181610100015261078301525f81816102e70152818161091001528181610b6e0152610c0c01525f81816103d901528181610503015281816105b40152610a9c01526111595ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c80637dc0d1d011610072578063ad6f49a311610058578063ad6f49a314610355578063b5217bb414610368578063dc4c90d3146103d4575f5ffd5b80637dc0d1d0146102e2578063a203e0bc1461032e575f5ffd5b8063242c3546146100a35780634a95d9d5146100b8578063575e24b4146102485780636fe7e6eb1461029e575b5f5ffd5b6100b66100b1366004610db8565b6103fb565b005b6102326040805160e0810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c08101919091526040518060e001604052807f000000000000000000000000000000000000000000000000000000000000000062ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000062ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000062ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000063ffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000063ffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000063ffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000063ffffffff16815250905090565b60405161023f9190610dd2565b60405180910390f35b61025b610256366004610e7a565b6104e8565b604080517fffffffff000000000000000000000000000000000000000000000000000000009094168452602084019290925262ffffff169082015260600161023f565b6102b16102ac366004610f55565b61059b565b6040517fffffffff00000000000000000000000000000000000000000000000000000000909116815260200161023f565b6103097f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff909116815260200161023f565b61034161033c366004610db8565b6106b1565b60405162ffffff909116815260200161023f565b610341610363366004610fac565b610726565b6103ab610376366004610fac565b5f6020819052908152604090205462ffffff81169064ffffffffff630100000082048116916801000000000000000090041683565b6040805162ffffff909416845264ffffffffff928316602085015291169082015260600161023f565b6103097f000000000000000000000000000000000000000000000000000000000000000081565b5f610405826107f5565b90505f61041182610824565b905061041c816108c4565b156104305761042b828461090b565b505050565b806040015164ffffffffff164211801561047757507f000000000000000000000000000000000000000000000000000000000000000062ffffff16815f015162ffffff1614155b1561042b575f82815260208190526040902080547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000167f000000000000000000000000000000000000000000000000000000000000000062ffffff81169190911790915561042b9083908590610a25565b5f80803373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001614610561576040517f8e96aa680000000000000000000000000000000000000000000000000000000081523360048201526024015b60405180910390fd5b61056a876103fb565b507f575e24b400000000000000000000000000000000000000000000000000000000975f9750879650945050505050565b5f3373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161461060d576040517f8e96aa68000000000000000000000000000000000000000000000000000000008152336004820152602401610558565b628000006106216060860160408701610fd5565b62ffffff16146106755761063b6060850160408601610fd5565b6040517f216b840300000000000000000000000000000000000000000000000000000000815262ffffff9091166004820152602401610558565b610687610681856107f5565b8561090b565b507f6fe7e6eb00000000000000000000000000000000000000000000000000000000949350505050565b5f5f6106c46106bf846107f5565b610824565b90506106cf816108c4565b156106e4576106dc610b05565b519392505050565b806040015164ffffffffff1642116106fd57805161071f565b7f00000000000000000000000000000000000000000000000000000000000000005b9392505050565b5f7f000000000000000000000000000000000000000000000000000000000000000063ffffffff1682116107cd577f000000000000000000000000000000000000000000000000000000000000000063ffffffff1682116107a7577f00000000000000000000000000000000000000000000000000000000000000006107ef565b7f00000000000000000000000000000000000000000000000000000000000000006107ef565b7f00000000000000000000000000000000000000000000000000000000000000005b92915050565b5f816040516020016108079190611093565b604051602081830303815290604052805190602001209050919050565b60408051606080820183525f8083526020808401829052928401819052848152808352838120845192830185525462ffffff8116835264ffffffffff63010000008204811694840185905268010000000000000000909104169382019390935291036108bf576040517f0efd478800000000000000000000000000000000000000000000000000000000815260048101839052602401610558565b919050565b5f7f000000000000000000000000000000000000000000000000000000000000000063ffffffff16826020015164ffffffffff164261090391906110ce565b101592915050565b6109557f00000000000000000000000000000000000000000000000000000000000000007fa2e6204500000000000000000000000000000000000000000000000000000000610caf565b5f82815260208190526040812054819062ffffff16610972610b05565b5f868152602081815260409182902083518154928501519385015162ffffff9182167fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000009094168417630100000064ffffffffff96871602177fffffffffffffffffffffffffffffffffffffff0000000000ffffffffffffffff16680100000000000000009590911694909402939093179055929450909250831614610a1f57610a1f8484835f0151610a25565b50505050565b60405162ffffff8216815283907f9e08adfcd4201e934c207820db58581f658e509be61fb1e02a5e7c17b49b73429060200160405180910390a26040517f5275965100000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001690635275965190610ad390859085906004016110e1565b5f604051808303815f87803b158015610aea575f5ffd5b505af1158015610afc573d5f5f3e3d5ffd5b50505050505050565b604080516060810182525f8082526020820181905291810191909152506040805160608101825262ffffff7f000000000000000000000000000000000000000000000000000000000000000016815264ffffffffff421660208201525f91810182905290610bb47f00000000000000000000000000000000000000000000000000000000000000007f8205bf6a0000000000000000000000000000000000000000000000000000000083610cd4565b915050801580610bc357504281115b80610bfc575063ffffffff7f000000000000000000000000000000000000000000000000000000000000000016610bfa82426110ce565b115b15610c05575090565b5f80610c527f00000000000000000000000000000000000000000000000000000000000000007fd989aa0e0000000000000000000000000000000000000000000000000000000083610cd4565b915091508115610ca957610c6581610726565b610c9563ffffffff7f00000000000000000000000000000000000000000000000000000000000000001685611101565b64ffffffffff16604086015262ffffff1684525b50505090565b5f5a90505f825f525f5f60045f5f88620f4240f1905080610a1f57610a1f8483610d05565b5f5f610ce38585856001610d65565b915081610cf457505f905080610cfd565b60205f5f3e505f515b935093915050565b610d10600882611114565b5a1015610d61576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610558565b5050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610d9857610d988783610d05565b5050949350505050565b5f60a08284031215610db2575f5ffd5b50919050565b5f60a08284031215610dc8575f5ffd5b61071f8383610da2565b5f60e08201905062ffffff835116825262ffffff602084015116602083015262ffffff604084015116604083015263ffffffff606084015116606083015263ffffffff608084015116608083015260a0830151610e3760a084018263ffffffff169052565b5060c0830151610e4f60c084018263ffffffff169052565b5092915050565b73ffffffffffffffffffffffffffffffffffffffff81168114610e77575f5ffd5b50565b5f5f5f5f5f858703610140811215610e90575f5ffd5b8635610e9b81610e56565b9550610eaa8860208901610da2565b945060607fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff4082011215610edb575f5ffd5b5060c08601925061012086013567ffffffffffffffff811115610efc575f5ffd5b8601601f81018813610f0c575f5ffd5b803567ffffffffffffffff811115610f22575f5ffd5b886020828401011115610f33575f5ffd5b959894975092955050506020019190565b8035600281900b81146108bf575f5ffd5b5f5f5f5f6101008587031215610f69575f5ffd5b8435610f7481610e56565b9350610f838660208701610da2565b925060c0850135610f9381610e56565b9150610fa160e08601610f44565b905092959194509250565b5f60208284031215610fbc575f5ffd5b5035919050565b803562ffffff811681146108bf575f5ffd5b5f60208284031215610fe5575f5ffd5b61071f82610fc3565b8035610ff981610e56565b73ffffffffffffffffffffffffffffffffffffffff168252602081013561101f81610e56565b73ffffffffffffffffffffffffffffffffffffffff16602083015262ffffff61104a60408301610fc3565b16604083015261105c60608201610f44565b60020b6060830152608081013561107281610e56565b73ffffffffffffffffffffffffffffffffffffffff81166080840152505050565b60a081016107ef8284610fee565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b818103818111156107ef576107ef6110a1565b60c081016110ef8285610fee565b62ffffff831660a08301529392505050565b808201808211156107ef576107ef6110a1565b5f82611147577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b50049056fea164736f6c634300081e000a'

export const volatilityOracleBytecode: `0x${string}` =
  '0x610100604052348015610010575f5ffd5b50604051611ffe380380611ffe83398101604081905261002f91610892565b61003e63ffffffff841661013e565b806001600160501b03165f0361005e575f6100588561014e565b51925050505b5f61006985836101a6565b905061007481610204565b158061008457505f816020015113155b156100c1576040516353872d7160e01b81526001600160a01b03861660048201526001600160501b03831660248201526044015b60405180910390fd5b8484848663ffffffff1684606001516100da9190610912565b60e05263ffffffff90811660c0521660a0526001600160a01b031660805260408051808201909152602082015160608301516101349291829161011d919061021f565b81526001600160501b03851660209091015261027e565b505050505061096f565b61014a5f808381610382565b5050565b5f61017c6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b61019083633fabe5a360e21b5f600561042a565b915081156101a1576101a181610467565b915091565b6101d36040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6101f083639a6fc8f560e01b6001600160501b038516600561042a565b156101fe576101fe81610467565b92915050565b5f81606001515f141580156101fe5750506060015142101590565b60408051608080820183525f808352602080840182905283850182905260608401829052845192830185528183528201529091810161025d8561046f565b6001600160681b031681526020018364ffffffffff16815250905092915050565b805180516020808301516001600160a01b0319600160a01b6001600160601b0390921691909102166001600160a01b03909216919091175f55604082015160608301519184015160018054600160681b600160e01b031916600160901b6001600160501b0390931692830264ffffffffff60681b1916176d010000000000000000000000000064ffffffffff90951694909402939093176001600160681b0319166001600160681b03909216919091179091557f424bea280536225bdc004e439181e6b7c2e5d967ae87900851a79b80b1cef3ab61035b83610667565b60608401516040805192835264ffffffffff90911660208301520160405180910390a25050565b5f6001609f1b8511156103b557604051634945154960e01b8152600481018690526001609f1b60248201526044016100b8565b6001600160401b035f198401106103ef57604051633029ea6160e11b8152600481018490526001600160401b0360248201526044016100b8565b6001600160601b03841115610409576001600160601b0393505b6020838386028161041c5761041c610925565b04901c5f0395945050505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061045d5761045d87836106dd565b5050949350505050565b60a05f823e50565b5f815f0361049057604051633c99781d60e01b815260040160405180910390fd5b5f61063f836cff80000000000000000000000067040302020101010160c01b600160801b831060071b83811b600160c01b1160061b1783811b600160e01b1160051b1783811b600160f01b1160041b1783811b600160f81b1160031b1783811b600160fc1b1160021b1783811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459590931b60801c6fb504f333f9de6484597d89b3754abe9f81016fb504f333f9de6484597d89b3754abe9e19909101831b05808002831c19958601780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41187017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef870177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2287017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d96909601772a59382daa2710b8eb8340f626c56a934603c6808a412ae204959095019290920190930290921d919091030190565b90505f811261065e57610659816001600160681b03610713565b610660565b5f5b9392505050565b5f81602001516001600160601b03165f0361068357505f919050565b60026106c8603084602001516001600160601b03166615881b91935360865f01516001600160a01b03166106b79190610939565b6106c19190610950565b901c610722565b6106d3906001610912565b6101fe9190610950565b6106e8600882610950565b5a101561014a57604051635ed4ab5560e11b81526001600160a01b03831660048201526024016100b8565b5f828218828410028218610660565b5f6001821161072f575090565b816001600160801b82106107485760809190911c9060401b5b6801000000000000000082106107635760409190911c9060201b5b640100000000821061077a5760209190911c9060101b5b62010000821061078f5760109190911c9060081b5b61010082106107a35760089190911c9060041b5b601082106107b65760049190911c9060021b5b600482106107c25760011b5b600302600190811c908185816107da576107da610925565b048201901c905060018185816107f2576107f2610925565b048201901c9050600181858161080a5761080a610925565b048201901c9050600181858161082257610822610925565b048201901c9050600181858161083a5761083a610925565b048201901c9050600181858161085257610852610925565b048201901c905061087181858161086b5761086b610925565b04821190565b90039392505050565b805163ffffffff8116811461088d575f5ffd5b919050565b5f5f5f5f608085870312156108a5575f5ffd5b84516001600160a01b03811681146108bb575f5ffd5b93506108c96020860161087a565b92506108d76040860161087a565b60608601519092506001600160501b03811681146108f3575f5ffd5b939692955090935050565b634e487b7160e01b5f52601160045260245ffd5b808201808211156101fe576101fe6108fe565b634e487b7160e01b5f52601260045260245ffd5b80820281158282048414176101fe576101fe6108fe565b5f8261096a57634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e0516116256109d95f395f81816101b4015281816103560152818161042c015261048801525f8181610185015261073b01525f8181610129015261082501525f818160c201528181610665015281816106ef0152610c1d01526116255ff3fe608060405234801561000f575f5ffd5b50600436106100b9575f3560e01c8063d4b8215811610072578063db8ce8a411610058578063db8ce8a4146101af578063e582dd31146101d6578063e97d5a6814610328575f5ffd5b8063d4b8215814610180578063d989aa0e146101a7575f5ffd5b80637bc90d1c116100a25780637bc90d1c146101245780638205bf6a14610160578063a2e6204514610168575f5ffd5b806337a7b7d8146100bd5780636843392e1461010e575b5f5ffd5b6100e47f000000000000000000000000000000000000000000000000000000000000000081565b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020015b60405180910390f35b610116602081565b604051908152602001610105565b61014b7f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff9091168152602001610105565b61011661033b565b6101706103a6565b6040519015158152602001610105565b61014b7f000000000000000000000000000000000000000000000000000000000000000081565b6101166103b6565b6101167f000000000000000000000000000000000000000000000000000000000000000081565b6102ab604080516080810182525f80825260208201819052918101829052606081019190915250604080516080810182525f5473ffffffffffffffffffffffffffffffffffffffff811682527401000000000000000000000000000000000000000090046bffffffffffffffffffffffff1660208201526001546cffffffffffffffffffffffffff8116928201929092526d0100000000000000000000000000820464ffffffffff16606082015291720100000000000000000000000000000000000090910469ffffffffffffffffffff1690565b60408051835173ffffffffffffffffffffffffffffffffffffffff1681526020808501516bffffffffffffffffffffffff1690820152838201516cffffffffffffffffffffffffff169181019190915260609283015164ffffffffff169281019290925269ffffffffffffffffffff16608082015260a001610105565b6101706103363660046114bc565b6104c6565b5f5f5f6103486020610546565b9150915080801561038757507f0000000000000000000000000000000000000000000000000000000000000000825f01516060015164ffffffffff1610155b610391575f610398565b8151606001515b64ffffffffff169250505090565b5f6103b160206104c6565b905090565b5f5f5f6103c36020610546565b915091508061042a576001546040517f6ba3cedc000000000000000000000000000000000000000000000000000000008152720100000000000000000000000000000000000090910469ffffffffffffffffffff1660048201526024015b60405180910390fd5b7f0000000000000000000000000000000000000000000000000000000000000000825f01516060015164ffffffffff1610156104b4576040517fbfe4312a0000000000000000000000000000000000000000000000000000000081527f00000000000000000000000000000000000000000000000000000000000000006004820152602401610421565b81516104bf9061086c565b9250505090565b6040805160c0810182525f918101828152606082018390526080820183905260a082018390528152602081018290526104fe83610546565b600154602083015191945091925069ffffffffffffffffffff9081167201000000000000000000000000000000000000909204161461054057610540816108ff565b50919050565b6040805160c0810182525f918101828152606082018390526080820183905260a08201839052815260208101919091525f61064c604080516080810182525f80825260208201819052918101829052606081019190915250604080516080810182525f5473ffffffffffffffffffffffffffffffffffffffff811682527401000000000000000000000000000000000000000090046bffffffffffffffffffffffff1660208201526001546cffffffffffffffffffffffffff8116928201929092526d0100000000000000000000000000820464ffffffffff16606082015291720100000000000000000000000000000000000090910469ffffffffffffffffffff1690565b69ffffffffffffffffffff16602084015282525f6106897f0000000000000000000000000000000000000000000000000000000000000000610a9a565b805190925090505f5b8169ffffffffffffffffffff16856020015169ffffffffffffffffffff161015610860575f856020015160016106c89190611500565b90505f8369ffffffffffffffffffff168269ffffffffffffffffffff1614610719576107147f000000000000000000000000000000000000000000000000000000000000000083610b0b565b61071b565b845b905061072681610b7f565b6107c8578651606001516107689063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169064ffffffffff16611522565b4211610775575050610860565b604082811c61ffff9081169186901c16146107c857865f01516060015164ffffffffff168560600151116107aa575050610860565b8651606001516107c29064ffffffffff168587610b9a565b90925090505b8783036107dd575094965f9650945050505050565b69ffffffffffffffffffff821660208801526107f881610b7f565b801561080757505f8160200151135b1561084d5760208101516060820151885161084d92909163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000811690610c7316565b50508061085990611535565b9050610692565b50600192505050915091565b5f81602001516bffffffffffffffffffffffff165f0361088d57505f919050565b60026108e4603084602001516bffffffffffffffffffffffff166615881b91935360865f015173ffffffffffffffffffffffffffffffffffffffff166108d3919061156c565b6108dd91906115b0565b901c610d41565b6108ef906001611522565b6108f991906115b0565b92915050565b805180516020808301517fffffffffffffffffffffffff0000000000000000000000000000000000000000740100000000000000000000000000000000000000006bffffffffffffffffffffffff909216919091021673ffffffffffffffffffffffffffffffffffffffff909216919091175f556040820151606083015191840151600180547fffffffff000000000000000000000000000000ffffffffffffffffffffffffff16720100000000000000000000000000000000000069ffffffffffffffffffff9093169283027fffffffffffffffffffffffffffff0000000000ffffffffffffffffffffffffff16176d010000000000000000000000000064ffffffffff90951694909402939093177fffffffffffffffffffffffffffffffffffffff00000000000000000000000000166cffffffffffffffffffffffffff909216919091179091557f424bea280536225bdc004e439181e6b7c2e5d967ae87900851a79b80b1cef3ab610a738361086c565b60608401516040805192835264ffffffffff90911660208301520160405180910390a25050565b5f610ac86040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610af5837ffeaf968c000000000000000000000000000000000000000000000000000000005f6005610ea6565b91508115610b0657610b0681610ee3565b915091565b610b386040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b610b71837f9a6fc8f50000000000000000000000000000000000000000000000000000000069ffffffffffffffffffff85166005610ea6565b156108f9576108f981610ee3565b5f81606001515f141580156108f95750506060015142101590565b5f610bc86040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b69ffff000000000000000084165b6001610be282876115c3565b69ffffffffffffffffffff161115610c67575f6002610c0183886115c3565b610c0b91906115e5565b610c159083611500565b90505f610c427f000000000000000000000000000000000000000000000000000000000000000083610b0b565b90508781606001511115610c5c5790955093508484610c60565b8192505b5050610bd6565b50929491935090915050565b5f610c7d84610eeb565b90505f610ca18464ffffffffff16876060015164ffffffffff168103908111150290565b90505f610cbc6c0100000000000000000000000083866111a6565b604088018051895173ffffffffffffffffffffffffffffffffffffffff1683026cffffffffffffffffffffffffff91821696909116958603800201606090811c8a5260208a0180516bffffffffffffffffffffffff908116909402821c603087901b019093169092529701805164ffffffffff93019290921690915250909352505050565b5f60018211610d4e575090565b8160017001000000000000000000000000000000008210610d745760809190911c9060401b5b680100000000000000008210610d8f5760409190911c9060201b5b6401000000008210610da65760209190911c9060101b5b620100008210610dbb5760109190911c9060081b5b6101008210610dcf5760089190911c9060041b5b60108210610de25760049190911c9060021b5b60048210610dee5760011b5b600302600190811c90818581610e0657610e06611583565b048201901c90506001818581610e1e57610e1e611583565b048201901c90506001818581610e3657610e36611583565b048201901c90506001818581610e4e57610e4e611583565b048201901c90506001818581610e6657610e66611583565b048201901c90506001818581610e7e57610e7e611583565b048201901c9050610e9d818581610e9757610e97611583565b04821190565b90039392505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080610ed957610ed987836111d5565b5050949350505050565b60a05f823e50565b5f815f03610f25576040517f3c99781d00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6cff8000000000000000000000007f0403020201010101000000000000000000000000000000000000000000000000700100000000000000000000000000000000851060071b85811b78010000000000000000000000000000000000000000000000001160061b1785811b7c01000000000000000000000000000000000000000000000000000000001160051b1785811b7e010000000000000000000000000000000000000000000000000000000000001160041b1785811b7f01000000000000000000000000000000000000000000000000000000000000001160031b1785811b7f10000000000000000000000000000000000000000000000000000000000000001160021b1785811b60fc1c9190911a17606081811b6b658d09948c4cabdb60b44a016c0d93605a09fcf297a2ac8817459388901b60801c6fb504f333f9de6484597d89b3754abe9f81017fffffffffffffffffffffffffffffffff4afb0ccc06219b7ba682764c8ab54161909101841b05808002841c19948501780a5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75046c03abccf873fa5511b97d00d41186017802793cc52b846192a83c357865eb329dc8e59d00a5e547183a04016c01dce0b7a0d20717bd9b8a53ef860177ff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c04016c01444f5f47acb462bdd36b2e2286017774536d1ff076152182e14dd100fc561f066c69e58452751204016c010b59ef31f902c3fb979fc41d95909501772a59382daa2710b8eb8340f626c56a934603c6808a412ae2049490940101909202901d030190505f811261119d57611198816cffffffffffffffffffffffffff611235565b61119f565b5f5b9392505050565b5f6111cd846111c8868686700100000000000000000000000000000000611244565b611369565b949350505050565b6111e06008826115b0565b5a1015611231576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610421565b5050565b5f82821882841002821861119f565b5f7380000000000000000000000000000000000000008511156112b0576040517f49451549000000000000000000000000000000000000000000000000000000008152600481018690527380000000000000000000000000000000000000006024820152604401610421565b67ffffffffffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff840110611324576040517f6053d4c20000000000000000000000000000000000000000000000000000000081526004810184905267ffffffffffffffff6024820152604401610421565b6bffffffffffffffffffffffff841115611348576bffffffffffffffffffffffff93505b6020838386028161135b5761135b611583565b04901c5f0395945050505050565b5f600b82900b808303606090811d916d0149632a45b858342bf34b428502818002831c908101790789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238046c522b4de9de6e378a798631f2ca82017901da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d04016d1b269e8d059823ebe39531686a0782017a0b10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8046d03700b990c23b0ab214b386ec611929092017925cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b0491909101018082016c81d7b19914c0d54401f79f2a8a908103919003909101821b04908213156114775761146e81860260608403611488565b925050506108f9565b84026060919091031c905092915050565b81811b80821c83146108f957507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff92915050565b5f602082840312156114cc575f5ffd5b5035919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b69ffffffffffffffffffff81811683821601908111156108f9576108f96114d3565b808201808211156108f9576108f96114d3565b5f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8203611565576115656114d3565b5060010190565b80820281158282048414176108f9576108f96114d3565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f826115be576115be611583565b500490565b69ffffffffffffffffffff82811682821603908111156108f9576108f96114d3565b5f69ffffffffffffffffffff83168061160057611600611583565b8069ffffffffffffffffffff8416049150509291505056fea164736f6c634300081e000a'

export const wrappedMiddlewareBytecode: `0x${string}` =
  '0x61022060405260018054600160a01b600160e01b0319166701f40005a096000360a31b179055348015610030575f5ffd5b506040516138d93803806138d983398101604081905261004f91610876565b818484808260200151815f6001600160a01b0316816001600160a01b03160361009257604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b61009b81610236565b506100a581610252565b50506100bf826040015183606001516102ba60201b60201c565b60808201516100cd906102ff565b60a08201516001600160a01b0316156100ee5760a08201516100ee906102ff565b8151602083015161010a9061010490839061033f565b60a01c90565b60ff1660a09081526001600160a01b039182166080908152604085015160608601519186015192860151841661012052919092166101005260e09190915260c0908152820151610159906103e5565b6101405250506060810151602460ff9091161115610198578051604051632bc07b1760e01b81526001600160a01b039091166004820152602401610089565b80516020820151604083015160608401805160ff166101e0526101c0919091526001600160e01b03199091166101a0526001600160a01b0390911661018052516101e390600a610a2d565b610160526101ef6104d8565b505081516001600160a01b0316610227578151604051632bc07b1760e01b81526001600160a01b039091166004820152602401610089565b15156102005250610a74915050565b600180546001600160a01b031916905561024f81610544565b50565b61026181603c6202a300610593565b6001805462ffffff92909216600160e01b0262ffffff60e01b199092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc699060200160405180910390a150565b80158015906102d35750816102d0600183610a42565b11155b156102fb57604051630237523d60e11b81526004810183905260248101829052604401610089565b5050565b5f61031482639038961560e01b8360046105d8565b9050806102fb5760405163bbb3bc5560e01b81526001600160a01b0383166004820152602401610089565b5f8061035584633942720b60e11b8360026105d8565b90505f8061036286610615565b91509150821580610371575081155b1561039a57604051639375b55d60e01b81526001600160a01b0387166004820152602401610089565b8415806103ad57506001600160401b0385115b156103ce5760405163d177bd5560e01b815260048101869052602401610089565b6103d9868683610647565b93505050505b92915050565b80515f9081906001600160a01b03161561042f5782516001600160a01b03163b1580159061042a5750826040015180156104285750602083015163ffffffff1615155b155b610449565b602083015163ffffffff1615801561044957508260400151155b90508061049557825160208401516040808601519051632f5a523b60e21b81526001600160a01b03909316600484015263ffffffff909116602483015215156044820152606401610089565b825f01516001600160a01b031660a0846020015163ffffffff16901b84604001516104c0575f6104c6565b600160c01b5b6001600160c81b031617179392505050565b610180515f906001600160a01b03166104f357506101605190565b61050d610180516101a0516101c05161068660201b60201c565b9150505f8190036105415761018051604051632bc07b1760e01b81526001600160a01b039091166004820152602401610089565b90565b5f80546001600160a01b038381166001600160a01b0319831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b5f828410806105a157508184115b156105d057604051630fc7dfa960e21b8152600481018590526024810184905260448101839052606401610089565b509192915050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d10811192508061060b5761060b87836106b7565b5050949350505050565b5f80808061062b8563313ce56760e01b83610686565b9150915081801561063d575060ff8111155b9590945092505050565b5f6001600160401b03831115610662576001600160401b0392505b5060c082901b60ff60a01b60a083901b16176001600160a01b038416179392505050565b5f8061069585858560016105d8565b9150816106a657505f9050806106af565b60205f5f3e505f515b935093915050565b6106c2600882610a55565b5a10156102fb57604051635ed4ab5560e11b81526001600160a01b0383166004820152602401610089565b60405160e081016001600160401b038111828210171561071b57634e487b7160e01b5f52604160045260245ffd5b60405290565b6001600160a01b038116811461024f575f5ffd5b805161074081610721565b919050565b80518015158114610740575f5ffd5b5f60608284031215610764575f5ffd5b604051606081016001600160401b038111828210171561079257634e487b7160e01b5f52604160045260245ffd5b806040525080915082516107a581610721565b8152602083015163ffffffff811681146107bd575f5ffd5b60208201526107ce60408401610745565b60408201525092915050565b5f608082840312156107ea575f5ffd5b604051608081016001600160401b038111828210171561081857634e487b7160e01b5f52604160045260245ffd5b8060405250809150825161082b81610721565b815260208301516001600160e01b031981168114610847575f5ffd5b602082015260408381015190820152606083015160ff81168114610869575f5ffd5b6060919091015292915050565b5f5f5f5f8486036101e081121561088b575f5ffd5b610120811215610899575f5ffd5b506108a26106ed565b85516108ad81610721565b815260208681015190820152604080870151908201526060808701519082015260808601516108db81610721565b608082015260a08601516108ee81610721565b60a08201526109008760c08801610754565b60c082015293506109146101208601610735565b92506109248661014087016107da565b91506109336101c08601610745565b905092959194509250565b634e487b7160e01b5f52601160045260245ffd5b6001815b60018411156106af578085048111156109715761097161093e565b600184161561097f57908102905b60019390931c928002610956565b5f8261099b575060016103df565b816109a757505f6103df565b81600181146109bd57600281146109c7576109e3565b60019150506103df565b60ff8411156109d8576109d861093e565b50506001821b6103df565b5060208310610133831016604e8410600b8410161715610a06575081810a6103df565b610a125f198484610952565b805f1904821115610a2557610a2561093e565b029392505050565b5f610a3b60ff84168361098d565b9392505050565b818103818111156103df576103df61093e565b5f82610a6f57634e487b7160e01b5f52601260045260245ffd5b500490565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051612d30610ba95f395f81816101cf015261144c01525f6104e401525f81816104be0152611cd501525f81816104790152611cb401525f818161043d01528181611c3001528181611c930152611d4101525f8181611498015281816114cc015281816115000152611c6c01525f8181610bce015261131501525f8181610b8f01528181610ec401528181610f4301528181610fe50152611ad901525f8181610b5301528181610fbf01528181611296015281816118420152611aad01525f8181610b2d015261207701525f8181610b07015261205601525f6120bd01525f818161038201528181610aaf015281816116bf01528181611b1c015261209b0152612d305ff3fe60806040526004361061016d575f3560e01c80639e87a5cd116100c6578063d50256251161007c578063f211abcc11610057578063f211abcc146106d5578063f2fde38b1461070a578063f8e64a7214610729575f5ffd5b8063d5025625146105ae578063e30c397814610690578063f0141d84146106ba575f5ffd5b8063c4fa8bf4116100ac578063c4fa8bf4146103df578063c7f0b512146103fe578063c93713271461057c575f5ffd5b80639e87a5cd14610374578063be7756dd146103a6575f5ffd5b8063831bcbf311610126578063942180741161010157806394218074146102f1578063949a17ef14610336578063986e189014610355575f5ffd5b8063831bcbf3146102585780638da5cb5b1461028857806393f22b9d146102d2575f5ffd5b80633f5bd8a9116101565780633f5bd8a914610201578063715018a61461022e57806379ba509714610244575f5ffd5b80630e4d886c14610171578063209fc024146101be575b5f5ffd5b34801561017c575f5ffd5b506001547801000000000000000000000000000000000000000000000000900461ffff1660405167ffffffffffffffff90911681526020015b60405180910390f35b3480156101c9575f5ffd5b506101f17f000000000000000000000000000000000000000000000000000000000000000081565b60405190151581526020016101b5565b34801561020c575f5ffd5b5061022061021b36600461294e565b610748565b6040519081526020016101b5565b348015610239575f5ffd5b506102426107eb565b005b34801561024f575f5ffd5b506102426107fe565b348015610263575f5ffd5b5060015474010000000000000000000000000000000000000000900461ffff16610220565b348015610293575f5ffd5b505f5473ffffffffffffffffffffffffffffffffffffffff165b60405173ffffffffffffffffffffffffffffffffffffffff90911681526020016101b5565b3480156102dd575f5ffd5b506102426102ec36600461299e565b61087a565b3480156102fc575f5ffd5b506001547a010000000000000000000000000000000000000000000000000000900461ffff165b60405161ffff90911681526020016101b5565b348015610341575f5ffd5b5061024261035036600461299e565b610918565b348015610360575f5ffd5b5061024261036f3660046129bf565b6109ad565b34801561037f575f5ffd5b507f00000000000000000000000000000000000000000000000000000000000000006102ad565b3480156103b1575f5ffd5b506001547c0100000000000000000000000000000000000000000000000000000000900462ffffff16610220565b3480156103ea575f5ffd5b506102426103f93660046129bf565b610a3f565b348015610409575f5ffd5b5061050e604080516080810182525f80825260208201819052918101829052606081019190915260405180608001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f00000000000000000000000000000000000000000000000000000000000000007bffffffffffffffffffffffffffffffffffffffffffffffffffffffff191681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000060ff16815250905090565b6040516101b59190815173ffffffffffffffffffffffffffffffffffffffff1681526020808301517fffffffff0000000000000000000000000000000000000000000000000000000016908201526040808301519082015260609182015160ff169181019190915260800190565b348015610587575f5ffd5b50600154760100000000000000000000000000000000000000000000900461ffff16610323565b3480156105b9575f5ffd5b506105c2610a50565b6040516101b591905f6101208201905073ffffffffffffffffffffffffffffffffffffffff835116825260208301516020830152604083015160408301526060830151606083015273ffffffffffffffffffffffffffffffffffffffff608084015116608083015273ffffffffffffffffffffffffffffffffffffffff60a08401511660a083015260c083015173ffffffffffffffffffffffffffffffffffffffff81511660c084015263ffffffff60208201511660e0840152604081015115156101008401525092915050565b34801561069b575f5ffd5b5060015473ffffffffffffffffffffffffffffffffffffffff166102ad565b3480156106c5575f5ffd5b50604051601281526020016101b5565b6106e86106e33660046129d6565b610c53565b60408051825181526020808401519082015291810151908201526060016101b5565b348015610715575f5ffd5b50610242610724366004612a56565b610d40565b348015610734575f5ffd5b50610242610743366004612a89565b610def565b5f6107538484610e99565b61075d575f6107e1565b610768828585610ea4565b73ffffffffffffffffffffffffffffffffffffffff16637ceb20b085856040518363ffffffff1660e01b81526004016107a2929190612af7565b602060405180830381865afa1580156107bd573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906107e19190612b0a565b90505b9392505050565b6107f361100d565b6107fc5f61105f565b565b600154339073ffffffffffffffffffffffffffffffffffffffff16811461086e576040517f118cdaa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff821660048201526024015b60405180910390fd5b6108778161105f565b50565b61088261100d565b6108938161ffff165f614e20611090565b600180547fffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffffffff167a01000000000000000000000000000000000000000000000000000061ffff9384160217905560405190821681527f444babe03f2cf1ecf2d92f386b4b36c9bc9a3cb1874b3abe1c5d5a55291395a8906020015b60405180910390a150565b61092061100d565b6109338161ffff16610384611518611090565b600180547fffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffff1676010000000000000000000000000000000000000000000061ffff9384160217905560405190821681527fdd0f8a3132b698ac11a3f9bcd9f8e2799f39bc4f08b761827d9e24e0ace6edd59060200161090d565b6109b561100d565b6109c3816001610258611090565b6001805461ffff9290921674010000000000000000000000000000000000000000027fffffffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527f42e08bed13b165e657b77ec405fe78a7cc5893381b77bf557b457f00ee8fa10a9060200161090d565b610a4761100d565b610877816110ee565b610aa26040805160e0810182525f808252602080830182905282840182905260608084018390526080840183905260a0840183905284519081018552828152908101829052928301529060c082015290565b6040518060e001604052807f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020016001601c9054906101000a900462ffffff1662ffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000081526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1681526020017f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168152602001610c4c7f0000000000000000000000000000000000000000000000000000000000000000604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b9052919050565b610c7460405180606001604052805f81526020015f81526020015f81525090565b5f5f610c94876fffffffffffffffffffffffffffffffff16878787611182565b9150915081602001515f03610cd5576040517fc80610ad00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b610cdf828261141b565b91505f610ceb8761158b565b610d0d57610cf8876115c3565b610d03578251610d13565b8260400151610d13565b82602001515b60408051606080820183529281528551602082015294909101519084015250909150505b95945050505050565b610d4861100d565b6001805473ffffffffffffffffffffffffffffffffffffffff83167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610daa5f5473ffffffffffffffffffffffffffffffffffffffff1690565b73ffffffffffffffffffffffffffffffffffffffff167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610df761100d565b610e0f8167ffffffffffffffff16600a610258611090565b6001805461ffff929092167801000000000000000000000000000000000000000000000000027fffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffff90921691909117905560405167ffffffffffffffff821681527f38875a044f1ff52cd78c7c7cea30a09193437f37779da0ba48bf96508d47d1d49060200161090d565b602081115b92915050565b5f80600a85600a811115610eba57610eba612b21565b148015610efc57507f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1615155b9050808015610fb957506040517fa9f7cfa700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169063a9f7cfa790610f7a9087908790600401612af7565b602060405180830381865afa158015610f95573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610fb99190612b4e565b610fe3577f0000000000000000000000000000000000000000000000000000000000000000610d37565b7f000000000000000000000000000000000000000000000000000000000000000095945050505050565b5f5473ffffffffffffffffffffffffffffffffffffffff1633146107fc576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610865565b600180547fffffffffffffffffffffffff0000000000000000000000000000000000000000169055610877816115e6565b5f8284108061109e57508184115b156110e6576040517f3f1f7ea4000000000000000000000000000000000000000000000000000000008152600481018590526024810184905260448101839052606401610865565b509192915050565b6110fd81603c6202a300611090565b6001805462ffffff929092167c0100000000000000000000000000000000000000000000000000000000027fff000000ffffffffffffffffffffffffffffffffffffffffffffffffffffffff9092169190911790556040518181527fb253a4f7edf0a3926be13935f7bfcce96181bceff9941569c8124dc09d0ecc699060200161090d565b6111a960405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f6111b48661158b565b806111c357506111c3866115c3565b905080806111eb57505f86600a8111156111df576111df612b21565b1480156111eb57508615155b15611310574287111561122d576040517f25933a3700000000000000000000000000000000000000000000000000000000815260048101889052602401610865565b6001545f9061125a90760100000000000000000000000000000000000000000000900461ffff1689612b9a565b905081801561126857508042115b156112845761127886868361165a565b5f935093505050611412565b5f61128f824261170a565b90506113047f000000000000000000000000000000000000000000000000000000000000000088886040518060600160405280600160149054906101000a900461ffff1661ffff168f6112e29190612b9a565b67ffffffffffffffff9081168252871660208201526001604090910152611719565b94509450505050611412565b6113397f000000000000000000000000000000000000000000000000000000000000000061189c565b5f8087600a81111561134d5761134d612b21565b1415801561136d5750600a87600a81111561136a5761136a612b21565b14155b905080801561137a575084155b1561139257611387611a48565b935093505050611412565b6001545f906113c29042907801000000000000000000000000000000000000000000000000900461ffff16611c1c565b905061140a6113d2898989610ea4565b888860405180606001604052808667ffffffffffffffff1681526020014267ffffffffffffffff1681526020015f1515815250611719565b945094505050505b94509492505050565b61144260405180608001604052805f81526020015f81526020015f81526020015f81525090565b81801561146c57507f00000000000000000000000000000000000000000000000000000000000000005b15611478575081610e9e565b5f611481611c2d565b905060405180608001604052806114bc865f0151847f0000000000000000000000000000000000000000000000000000000000000000611d71565b81526020016114f08660200151847f0000000000000000000000000000000000000000000000000000000000000000611d71565b81526020016115248660400151847f0000000000000000000000000000000000000000000000000000000000000000611d71565b81526060860151602091820152810151909250158061154757505f198260400151145b156115845783516040517fd3b9d7b80000000000000000000000000000000000000000000000000000000081526004810191909152602401610865565b5092915050565b5f600382600a8111156115a0576115a0612b21565b1480610e9e575060095b82600a8111156115bc576115bc612b21565b1492915050565b5f600582600a8111156115d8576115d8612b21565b1480610e9e575060076115aa565b5f805473ffffffffffffffffffffffffffffffffffffffff8381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681178455604051919092169283917f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09190a35050565b61168160405180608001604052805f81526020015f81526020015f81526020015f81525090565b34156116b9576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6116fd7f00000000000000000000000000000000000000000000000000000000000000008686866001601c9054906101000a900462ffffff1662ffffff16611dbf565b9050610d37815f19612027565b5f8282188284100282186107e4565b61174060405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f61174b8585610e99565b611781576040517f49b71c1400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001546040517f7ae0469800000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff881691637ae046989134916117ff918a918a918a917a010000000000000000000000000000000000000000000000000000900461ffff1690600401612bad565b60806040518083038185885af115801561181b573d5f5f3e3d5ffd5b50505050506040513d601f19601f820116820180604052508101906118409190612c06565b7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff168773ffffffffffffffffffffffffffffffffffffffff16149150915094509492505050565b5f5f6118a783612215565b909250905060018260028111156118c0576118c0612b21565b036119745761192883604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f3ba861c900000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff9091166004820152602401610865565b600282600281111561198857611988612b21565b03611a43576119f083604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b516040517f32d8563e00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff909116600482015260248101829052604401610865565b505050565b611a6f60405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f3415611aa8576040517fd7d2537300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611ad17f000000000000000000000000000000000000000000000000000000000000000061238e565b91505f611afd7f000000000000000000000000000000000000000000000000000000000000000061238e565b9050806060015183606001511015915081611b16578092505b5f611b407f000000000000000000000000000000000000000000000000000000000000000061249f565b915050836060015181606001511115611b9057600154611b869082907c0100000000000000000000000000000000000000000000000000000000900462ffffff16612027565b945f945092505050565b60608401511580611bd7575060015460608501517c010000000000000000000000000000000000000000000000000000000090910462ffffff1690611bd59042612c8e565b115b15611c165783606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161086591815260200190565b50509091565b5f8082840384811115908102610d37565b5f7f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff16611c8e57507f000000000000000000000000000000000000000000000000000000000000000090565b611cf97f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f0000000000000000000000000000000000000000000000000000000000000000612510565b9150505f819003611d6e576040517f2bc07b1700000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000166004820152602401610865565b90565b5f5f5f611d7e8686612541565b91509150815f03611d9c57611d938482612cce565b925050506107e4565b838210611daa575f19611db5565b611db586868661255d565b9695505050505050565b611dec6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b5f611df78587612d06565b9050602085141580611e12575069ffffffffffffffffffff81115b80611e25575067ffffffffffffffff8116155b15611e5c576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611e66878261260d565b9150838260600151111580611e7e5750428260600151115b15611eb5576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8067ffffffffffffffff16600103611f1357611ed18385612b9a565b82606001511115611f0e576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b611f73565b5f611f2888611f23600185612c8e565b61260d565b606001519050801580611f3a57508481115b15611f71576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0001604082901c01611fa45750610d37565b5f611fc2886040611fb885821c6001612b9a565b901b60011761260d565b6060015190508015611fd75784811115611fe5565b611fe588604084901c612681565b1561201c576040517f649fc61100000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b505095945050505050565b61204e60405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f5f6120e9857f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000006120e17f0000000000000000000000000000000000000000000000000000000000000000897f00000000000000000000000000000000000000000000000000000000000000006126d7565b929190612736565b9092509050600482600681111561210257612102612b21565b036121415784606001516040517f18802ca000000000000000000000000000000000000000000000000000000000815260040161086591815260200190565b600382600681111561215557612155612b21565b036121945784606001516040517f25933a3700000000000000000000000000000000000000000000000000000000815260040161086591815260200190565b5f8260068111156121a7576121a7612b21565b146121e65784602001516040517fd3b9d7b800000000000000000000000000000000000000000000000000000000815260040161086591815260200190565b604051806080016040528082815260200182815260200182815260200186606001518152509250505092915050565b5f5f825f0361222857505f928392509050565b5f61228c84604080516060810182525f8082526020820181905291810191909152506040805160608101825273ffffffffffffffffffffffffffffffffffffffff8316815263ffffffff60a084901c16602082015260c09290921c15159082015290565b90508060400151156123055780515f9081906122dd907f357e47fe0000000000000000000000000000000000000000000000000000000073a438451d6458044c3c8cd2f6f31c91ac882a6d91612510565b915091508180156122ec575080155b6122f75760016122f9565b5f5b965f9650945050505050565b5f612312825f015161249f565b91505080602001515f14158061232a57506040810151155b806123385750428160400151115b1561234a57506001945f945092505050565b816020015163ffffffff1681604001516123649190612b9a565b61236f906001612b9a565b925082421061237f575f5f612383565b6002835b935093505050915091565b6123b560405180608001604052805f81526020015f81526020015f81526020015f81525090565b73ffffffffffffffffffffffffffffffffffffffff82166123d557919050565b6001546040517f903896150000000000000000000000000000000000000000000000000000000081527a01000000000000000000000000000000000000000000000000000090910461ffff1660048201525f9073ffffffffffffffffffffffffffffffffffffffff841690639038961590602401608060405180830381865afa158015612464573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906124889190612c06565b905042816060015111612499578091505b50919050565b5f6124cd6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b6124fa837ffeaf968c000000000000000000000000000000000000000000000000000000005f60056127fd565b9150811561250b5761250b8161283a565b915091565b5f5f61251f85858560016127fd565b91508161253057505f905080612539565b60205f5f3e505f515b935093915050565b5f805f1983850993909202808410938190039390930393915050565b5f5f5f61256a8686612541565b91509150815f0361258e5783818161258457612584612ca1565b04925050506107e4565b8184116125a5576125a56003851502601118612842565b5f848688095f868103871696879004966002600389028118808a02820302808a02820302808a02820302808a02820302808a02820302808a02909103029181900381900460010185841190960395909502919093039390930492909217029150509392505050565b61263a6040518060a001604052805f81526020015f81526020015f81526020015f81526020015f81525090565b612673837f9a6fc8f50000000000000000000000000000000000000000000000000000000069ffffffffffffffffffff851660056127fd565b15610e9e57610e9e8161283a565b5f5f61268c8461249f565b915050826040825f0151901c1180156126cf57506126cd847f58303b10000000000000000000000000000000000000000000000000000000005f60016127fd565b155b949350505050565b5f67ffffffffffffffff8311156126f45767ffffffffffffffff92505b5060c082901b74ff000000000000000000000000000000000000000060a083901b161773ffffffffffffffffffffffffffffffffffffffff8416179392505050565b60608301515f90819080158061275e57508551608087015110801561275e5750608086015115155b156127705760025f9250925050611412565b428111156127855760035f9250925050611412565b60c087901c81420311156127a05760045f9250925050611412565b6127ba86602001516127b28960a01c90565b60ff16612853565b9150815f036127d05760055f9250925050611412565b84821115806127e157506001840382115b156127f35760065f9250925050611412565b5094509492505050565b5f5f5a90505f855f52846004525f5f60245f8a620f4240fa90508360051b3d108111925080612830576128308783612896565b5050949350505050565b60a05f823e50565b634e487b715f52806020526024601cfd5b5f60bf83901c1515806128665750604d82115b1561287257505f610e9e565b81600a0a83670de0b6b3a7640000028161288e5761288e612ca1565b049392505050565b6128a1600882612cce565b5a10156128f2576040517fbda956aa00000000000000000000000000000000000000000000000000000000815273ffffffffffffffffffffffffffffffffffffffff83166004820152602401610865565b5050565b5f5f83601f840112612906575f5ffd5b50813567ffffffffffffffff81111561291d575f5ffd5b602083019150836020828501011115612934575f5ffd5b9250929050565b8035600b8110612949575f5ffd5b919050565b5f5f5f60408486031215612960575f5ffd5b833567ffffffffffffffff811115612976575f5ffd5b612982868287016128f6565b909450925061299590506020850161293b565b90509250925092565b5f602082840312156129ae575f5ffd5b813561ffff811681146107e4575f5ffd5b5f602082840312156129cf575f5ffd5b5035919050565b5f5f5f5f5f608086880312156129ea575f5ffd5b8535945060208601356fffffffffffffffffffffffffffffffff81168114612a10575f5ffd5b9350612a1e6040870161293b565b9250606086013567ffffffffffffffff811115612a39575f5ffd5b612a45888289016128f6565b969995985093965092949392505050565b5f60208284031215612a66575f5ffd5b813573ffffffffffffffffffffffffffffffffffffffff811681146107e4575f5ffd5b5f60208284031215612a99575f5ffd5b813567ffffffffffffffff811681146107e4575f5ffd5b81835281816020850137505f602082840101525f60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f840116840101905092915050565b602081525f6107e1602083018486612ab0565b5f60208284031215612b1a575f5ffd5b5051919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b5f60208284031215612b5e575f5ffd5b815180151581146107e4575f5ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b80820180821115610e9e57610e9e612b6d565b60a081525f612bc060a083018688612ab0565b905067ffffffffffffffff845116602083015267ffffffffffffffff602085015116604083015260408401511515606083015261ffff8316608083015295945050505050565b5f6080828403128015612c17575f5ffd5b506040516080810167ffffffffffffffff81118282101715612c60577f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040908152835182526020808501519083015283810151908201526060928301519281019290925250919050565b81810381811115610e9e57610e9e612b6d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b5f82612d01577f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b500490565b80356020831015610e9e575f19602084900360031b1b169291505056fea164736f6c634300081e000a'

export const xerc20Bytecode: `0x${string}` =
  '0x610180604052348015610010575f5ffd5b5060405161244738038061244783398101604081905261002f916102ae565b808480604051806040016040528060018152602001603160f81b8152508787816003908161005d91906103cc565b50600461006a82826103cc565b50505061007c8261016760201b60201c565b6101205261008981610167565b61014052815160208084019190912060e052815190820120610100524660a05261011560e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c052506001600160a01b03811661014d57604051631e4fbdf760e01b81525f60048201526024015b60405180910390fd5b610156816101a4565b505060ff1661016052506104de9050565b5f5f829050601f81511115610191578260405163305a27a960e01b81526004016101449190610486565b805161019c826104bb565b179392505050565b600980546001600160a01b03191690556101bd816101c0565b50565b600880546001600160a01b038381166001600160a01b0319831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b634e487b7160e01b5f52604160045260245ffd5b5f82601f830112610234575f5ffd5b81516001600160401b0381111561024d5761024d610211565b604051601f8201601f19908116603f011681016001600160401b038111828210171561027b5761027b610211565b604052818152838201602001851015610292575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b5f5f5f5f608085870312156102c1575f5ffd5b84516001600160401b038111156102d6575f5ffd5b6102e287828801610225565b602087015190955090506001600160401b038111156102ff575f5ffd5b61030b87828801610225565b935050604085015160ff81168114610321575f5ffd5b60608601519092506001600160a01b038116811461033d575f5ffd5b939692955090935050565b600181811c9082168061035c57607f821691505b60208210810361037a57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f8211156103c757805f5260205f20601f840160051c810160208510156103a55750805b601f840160051c820191505b818110156103c4575f81556001016103b1565b50505b505050565b81516001600160401b038111156103e5576103e5610211565b6103f9816103f38454610348565b84610380565b6020601f82116001811461042b575f83156104145750848201515b5f19600385901b1c1916600184901b1784556103c4565b5f84815260208120601f198516915b8281101561045a578785015182556020948501946001909201910161043a565b508482101561047757868401515f19600387901b60f8161c191681555b50505050600190811b01905550565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b8051602080830151919081101561037a575f1960209190910360031b1b16919050565b60805160a05160c05160e05161010051610120516101405161016051611f0e6105395f395f61026401525f61112e01525f61110301525f610f8201525f610f5a01525f610eb501525f610edf01525f610f090152611f0e5ff3fe608060405234801561000f575f5ffd5b50600436106101dc575f3560e01c80637ecebe0011610109578063a057684b1161009e578063d505accf1161006e578063d505accf14610562578063dd62ed3e14610575578063e30c3978146105ad578063f2fde38b146105be575f5ffd5b8063a057684b14610516578063a08d565414610529578063a9059cbb1461053c578063c1eb71371461054f575f5ffd5b8063998955d3116100d9578063998955d3146104505780639d0cc259146104635780639dc29fac146104765780639ee53a6414610489575f5ffd5b80637ecebe001461040957806384b0196e1461041c5780638da5cb5b1461043757806395d89b4114610448575f5ffd5b806340c10f191161017f57806366cc57021161014f57806366cc5702146103a657806370a08231146103d1578063715018a6146103f957806379ba509714610401575f5ffd5b806340c10f1914610296578063435350b7146102ab57806350e04598146102be578063651fd26814610393575f5ffd5b806318160ddd116101ba57806318160ddd1461024257806323b872dd1461024a578063313ce5671461025d5780633644e5151461028e575f5ffd5b806306fdde03146101e0578063095ea7b3146101fe5780630c05f82c14610221575b5f5ffd5b6101e86105d1565b6040516101f59190611bc4565b60405180910390f35b61021161020c366004611bf1565b610661565b60405190151581526020016101f5565b61023461022f366004611c19565b61067a565b6040519081526020016101f5565b600254610234565b610211610258366004611c32565b6106a7565b60405160ff7f00000000000000000000000000000000000000000000000000000000000000001681526020016101f5565b6102346106cc565b6102a96102a4366004611bf1565b6106da565b005b6102a96102b9366004611c19565b610700565b61034b6102cc366004611c19565b600b60209081525f918252604091829020805483516060810185526001909201546dffffffffffffffffffffffffffff811683526e010000000000000000000000000000810463ffffffff1693830193909352720100000000000000000000000000000000000090920467ffffffffffffffff16928101929092529082565b6040805192835281516dffffffffffffffffffffffffffff1660208085019190915282015163ffffffff1683820152015167ffffffffffffffff1660608201526080016101f5565b6102346103a1366004611c19565b610819565b600a546103b9906001600160a01b031681565b6040516001600160a01b0390911681526020016101f5565b6102346103df366004611c19565b6001600160a01b03165f9081526020819052604090205490565b6102a9610895565b6102a96108a8565b610234610417366004611c19565b610905565b610424610922565b6040516101f59796959493929190611c6c565b6008546001600160a01b03166103b9565b6101e8610980565b61023461045e366004611c19565b61098f565b610234610471366004611bf1565b610a0b565b6102a9610484366004611bf1565b610a32565b61034b610497366004611c19565b600c60209081525f918252604091829020805483516060810185526001909201546dffffffffffffffffffffffffffff811683526e010000000000000000000000000000810463ffffffff1693830193909352720100000000000000000000000000000000000090920467ffffffffffffffff16928101929092529082565b610234610524366004611bf1565b610a6f565b6102a9610537366004611d1e565b610a96565b61021161054a366004611bf1565b610b29565b61023461055d366004611c19565b610b36565b6102a9610570366004611d4e565b610b63565b610234610583366004611dbb565b6001600160a01b039182165f90815260016020908152604080832093909416825291909152205490565b6009546001600160a01b03166103b9565b6102a96105cc366004611c19565b610ccb565b6060600380546105e090611dec565b80601f016020809104026020016040519081016040528092919081815260200182805461060c90611dec565b80156106575780601f1061062e57610100808354040283529160200191610657565b820191905f5260205f20905b81548152906001019060200180831161063a57829003601f168201915b5050505050905090565b5f3361066e818585610d54565b60019150505b92915050565b6001600160a01b0381165f908152600b60205260408120546dffffffffffffffffffffffffffff16610674565b5f336106b4858285610d66565b6106bf858585610e1a565b60019150505b9392505050565b5f6106d5610ea9565b905090565b335f908152600b602052604090206106f29082610fd2565b6106fc8282611038565b5050565b610708611085565b600a546001600160a01b03161561075f57600a546040517f4dacc4fb0000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b806001600160a01b03163b5f036107ad576040517ffde08cf30000000000000000000000000000000000000000000000000000000081526001600160a01b0382166004820152602401610756565b600a80547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0383169081179091556040519081527ffa2e15ea41196e438f0593ecdd6036acd83bdfcd39d627b77c17eab43f376a399060200160405180910390a150565b6001600160a01b0381165f908152600b6020526040812080546001909101546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff1642030294909401848104929093169182039390910290911091909102818110910302610674565b61089d611085565b6108a65f6110cb565b565b60095433906001600160a01b031681146108f9576040517f118cdaa70000000000000000000000000000000000000000000000000000000081526001600160a01b0382166004820152602401610756565b610902816110cb565b50565b6001600160a01b0381165f90815260076020526040812054610674565b5f6060805f5f5f60606109336110fc565b61093b611127565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b6060600480546105e090611dec565b6001600160a01b0381165f908152600c6020526040812080546001909101546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff1642030294909401848104929093169182039390910290911091909102818110910302610674565b6001600160a01b0382165f908152600c6020526040812080546106c5916001019084611152565b6001600160a01b0382163314610a4d57610a4d823383610d66565b335f908152600c60205260409020610a659082610fd2565b6106fc82826112a0565b6001600160a01b0382165f908152600b6020526040812080546106c5916001019084611152565b610a9e611085565b6001600160a01b0383165f908152600b60205260409020610abf90836112ed565b6001600160a01b0383165f908152600c60205260409020610ae090826112ed565b60408051838152602081018390526001600160a01b038516917f93f3bbfe8cfb354ec059175107653f49f6eb479a8622a7d83866ea015435c944910160405180910390a2505050565b5f3361066e818585610e1a565b6001600160a01b0381165f908152600c60205260408120546dffffffffffffffffffffffffffff16610674565b83421115610ba0576040517f6279130200000000000000000000000000000000000000000000000000000000815260048101859052602401610756565b5f7f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c9888888610beb8c6001600160a01b03165f90815260076020526040902080546001810190915590565b6040805160208101969096526001600160a01b0394851690860152929091166060840152608083015260a082015260c0810186905260e0016040516020818303038152906040528051906020012090505f610c45826113de565b90505f610c5482878787611425565b9050896001600160a01b0316816001600160a01b031614610cb4576040517f4b800e460000000000000000000000000000000000000000000000000000000081526001600160a01b0380831660048301528b166024820152604401610756565b610cbf8a8a8a610d54565b50505050505050505050565b610cd3611085565b600980546001600160a01b0383167fffffffffffffffffffffffff00000000000000000000000000000000000000009091168117909155610d1c6008546001600160a01b031690565b6001600160a01b03167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060405160405180910390a350565b610d618383836001611451565b505050565b6001600160a01b038381165f908152600160209081526040808320938616835292905220547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811015610e145781811015610e06576040517ffb8f41b20000000000000000000000000000000000000000000000000000000081526001600160a01b03841660048201526024810182905260448101839052606401610756565b610e1484848484035f611451565b50505050565b6001600160a01b038316610e5c576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b6001600160a01b038216610e9e576040517fec442f050000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b610d61838383611555565b5f306001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016148015610f0157507f000000000000000000000000000000000000000000000000000000000000000046145b15610f2b57507f000000000000000000000000000000000000000000000000000000000000000090565b6106d5604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b600a546001600160a01b03163303610fe8575050565b81545f90610ffb90600185019084611694565b50905081811015610d61576040517f0b6842aa00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6001600160a01b03821661107a576040517fec442f050000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b6106fc5f8383611555565b6008546001600160a01b031633146108a6576040517f118cdaa7000000000000000000000000000000000000000000000000000000008152336004820152602401610756565b600980547fffffffffffffffffffffffff000000000000000000000000000000000000000016905561090281611740565b60606106d57f00000000000000000000000000000000000000000000000000000000000000006117a9565b60606106d57f00000000000000000000000000000000000000000000000000000000000000006117a9565b82545f906dffffffffffffffffffffffffffff84811660e086901c607084811c63ffffffff169088901c8416609086901c67ffffffffffffffff164203020181810493909416928303928102841092830282811092819003929092029391929106028285116111c6575f93505050506106c5565b6dffffffffffffffffffffffffffff86168511806111fb57506111f98660701c6dffffffffffffffffffffffffffff1690565b155b1561122b577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93505050506106c5565b5f6dffffffffffffffffffffffffffff87166112478785611e6a565b6112519190611e7d565b9050611294826112618960e01c90565b61126b9084611e90565b6112759190611e7d565b61128f8960701c6dffffffffffffffffffffffffffff1690565b6117e6565b98975050505050505050565b6001600160a01b0382166112e2576040517f96c6fd1e0000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b6106fc825f83611555565b6dffffffffffffffffffffffffffff811115611335576040517ff596480900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b815460018301545f916dffffffffffffffffffffffffffff80821660e083901c607085811c63ffffffff1694901c8316609086901c67ffffffffffffffff164203029390930183810492909416918203929091029092100281811091030283546dffffffffffffffffffffffffffff166113af9190611e7d565b90506113bf828362015180611819565b8084554260901b600185019081556113d79183611694565b5050505050565b5f6106746113ea610ea9565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f5f5f5f6114358888888861193e565b9250925092506114458282611a24565b50909695505050505050565b6001600160a01b038416611493576040517fe602df050000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b6001600160a01b0383166114d5576040517f94280d620000000000000000000000000000000000000000000000000000000081525f6004820152602401610756565b6001600160a01b038085165f9081526001602090815260408083209387168352929052208290558015610e1457826001600160a01b0316846001600160a01b03167f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b9258460405161154791815260200190565b60405180910390a350505050565b6001600160a01b03831661157f578060025f8282546115749190611e6a565b909155506116089050565b6001600160a01b0383165f90815260208190526040902054818110156115ea576040517fe450d38c0000000000000000000000000000000000000000000000000000000081526001600160a01b03851660048201526024810182905260448101839052606401610756565b6001600160a01b0384165f9081526020819052604090209082900390555b6001600160a01b03821661162457600280548290039055611642565b6001600160a01b0382165f9081526020819052604090208054820190555b816001600160a01b0316836001600160a01b03167fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef8360405161168791815260200190565b60405180910390a3505050565b5f5f5f5f5f611704888890546dffffffffffffffffffffffffffff80831660e084901c607084811c63ffffffff1695901c8316609085901c67ffffffffffffffff164203029490940184810492909316918203918402831091820281811091819003919091029490939092060290565b9250925092508286106117175782611719565b855b9450611730888684018360701b174260901b179055565b8483039350505050935093915050565b600880546001600160a01b038381167fffffffffffffffffffffffff0000000000000000000000000000000000000000831681179093556040519116919082907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e0905f90a35050565b60605f6117b583611b27565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f815f036117f8576117f86012611b67565b81600184038161180a5761180a611ea7565b04600101831515029392505050565b5f6dffffffffffffffffffffffffffff841115611879576040517fdb1b2e6c000000000000000000000000000000000000000000000000000000008152600481018590526dffffffffffffffffffffffffffff6024820152604401610756565b6dffffffffffffffffffffffffffff8311156118d8576040517f7ccdb841000000000000000000000000000000000000000000000000000000008152600481018490526dffffffffffffffffffffffffffff6024820152604401610756565b8115806118e8575063ffffffff82115b1561192c576040517f68b32cf20000000000000000000000000000000000000000000000000000000081526004810183905263ffffffff6024820152604401610756565b5060e01b60709190911b919091171790565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084111561197757505f91506003905082611a1a565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa1580156119c8573d5f5f3e3d5ffd5b50506040517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe001519150506001600160a01b038116611a1157505f925060019150829050611a1a565b92505f91508190505b9450945094915050565b5f826003811115611a3757611a37611ed4565b03611a40575050565b6001826003811115611a5457611a54611ed4565b03611a8b576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6002826003811115611a9f57611a9f611ed4565b03611ad9576040517ffce698f700000000000000000000000000000000000000000000000000000000815260048101829052602401610756565b6003826003811115611aed57611aed611ed4565b036106fc576040517fd78bce0c00000000000000000000000000000000000000000000000000000000815260048101829052602401610756565b5f60ff8216601f811115610674576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b634e487b715f52806020526024601cfd5b5f81518084528060208401602086015e5f6020828601015260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f83011685010191505092915050565b602081525f6106c56020830184611b78565b80356001600160a01b0381168114611bec575f5ffd5b919050565b5f5f60408385031215611c02575f5ffd5b611c0b83611bd6565b946020939093013593505050565b5f60208284031215611c29575f5ffd5b6106c582611bd6565b5f5f5f60608486031215611c44575f5ffd5b611c4d84611bd6565b9250611c5b60208501611bd6565b929592945050506040919091013590565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f611ca660e0830189611b78565b8281036040840152611cb88189611b78565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b81811015611d0d578351835260209384019390920191600101611cef565b50909b9a5050505050505050505050565b5f5f5f60608486031215611d30575f5ffd5b611d3984611bd6565b95602085013595506040909401359392505050565b5f5f5f5f5f5f5f60e0888a031215611d64575f5ffd5b611d6d88611bd6565b9650611d7b60208901611bd6565b95506040880135945060608801359350608088013560ff81168114611d9e575f5ffd5b9699959850939692959460a0840135945060c09093013592915050565b5f5f60408385031215611dcc575f5ffd5b611dd583611bd6565b9150611de360208401611bd6565b90509250929050565b600181811c90821680611e0057607f821691505b602082108103611e37577f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b50919050565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8082018082111561067457610674611e3d565b8181038181111561067457610674611e3d565b808202811582820484141761067457610674611e3d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffdfea164736f6c634300081e000a'
