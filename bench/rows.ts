// What is compared with what, and the ceilings and bounds that must hold.
import type { Errors, Worst } from './accuracy.js'
import type { Gas } from './gas.js'

/** A peer that is on npm, and so is measured in the same run. */
type Measured = { name: string; key: keyof Gas & keyof Errors }

/** A peer that is not. Its figures were taken once, by the same method, at the commit named. */
type Quoted = { name: string; commit: string; gas: number; error?: string }

export type Row = {
  work: string
  gas: keyof Gas
  /** The most gas allowed, or the peer's figure that sets it. */
  ceiling: number | keyof Gas
  error: keyof Errors
  bound: Worst
  peers: (Measured | Quoted)[]
}

const EXACT = { units: 0, relative: 0 }
const PRICE = { units: 1, relative: 1e-19 }

const VRGDAS = { name: 'transmissions11/VRGDAs', commit: 'c2f3afe' }
const PRICE_ERROR = 'outside our bound on 197 of 200 prices'
const FEI = { name: "Fei Protocol's `RateLimited`", commit: 'be704ad6', gas: 18_236 }
const BRIDGE = { name: 'tirth2004/aggreatorv3-reactive-bridge-abstract', commit: 'fbb12d1' }
const OPENZEPPELIN: Measured = { name: "OpenZeppelin's `RateLimiter`", key: 'keyedOpenZeppelin' }

export const rows: Row[] = [
  {
    work: 'e^x',
    gas: 'exp',
    ceiling: 'expSolady',
    error: 'exp',
    bound: { units: 1, relative: 4e-29 },
    peers: [
      { name: 'Solady', key: 'expSolady' },
      { name: 'PRBMath', key: 'expPRBMath' },
    ],
  },
  {
    work: 'ln x',
    gas: 'ln',
    ceiling: 'lnSolady',
    error: 'ln',
    bound: { units: 0.51, relative: 0 },
    peers: [
      { name: 'Solady', key: 'lnSolady' },
      { name: 'PRBMath', key: 'lnPRBMath' },
    ],
  },
  {
    work: '`expcurve`, median',
    gas: 'expcurve',
    ceiling: 1200,
    error: 'expcurve',
    bound: { units: 1, relative: 0 },
    peers: [{ name: '0xneves/EXPCurves', commit: '8bc36db', gas: 7694, error: '22,795 units' }],
  },
  {
    work: 'Linear VRGDA price',
    gas: 'linearPrice',
    ceiling: 620,
    error: 'linearPrice',
    bound: PRICE,
    peers: [{ ...VRGDAS, gas: 695, error: PRICE_ERROR }],
  },
  {
    work: 'Logistic VRGDA price',
    gas: 'logisticPrice',
    ceiling: 1250,
    error: 'logisticPrice',
    bound: PRICE,
    peers: [{ ...VRGDAS, gas: 1352, error: 'see the row above' }],
  },
  {
    work: '100 linear tokens',
    gas: 'linearCost',
    ceiling: 1800,
    error: 'linearCost',
    bound: { units: 101, relative: 1e-19 },
    peers: [{ ...VRGDAS, name: `${VRGDAS.name}, in a loop`, gas: 87_838 }],
  },
  {
    work: '1 to 1e24 linear tokens, the dearest',
    gas: 'linearCostWorst',
    ceiling: 1800,
    error: 'linearCost',
    bound: { units: 101, relative: 1e-19 },
    peers: [],
  },
  {
    work: '`LinearVRGDALib.getVRGDAPrice`',
    gas: 'libPrice',
    ceiling: 900,
    error: 'libPrice',
    bound: PRICE,
    peers: [{ name: 'GenerationSoftware/pt-v5-claimer', commit: '0ea6b67', gas: 2108 }],
  },
  {
    work: '`_depleteBuffer`, with its event',
    gas: 'deplete',
    ceiling: 9300,
    error: 'deplete',
    bound: EXACT,
    peers: [FEI],
  },
  {
    work: '`_depleteBuffer`, partial mode',
    gas: 'depletePartial',
    ceiling: 9300,
    error: 'depletePartial',
    bound: EXACT,
    peers: [],
  },
  {
    work: 'Bucket spend, immutable limit',
    gas: 'bucketImmutable',
    ceiling: 5700,
    error: 'bucketImmutable',
    bound: EXACT,
    peers: [],
  },
  {
    work: 'Bucket spend, stored limit',
    gas: 'bucketStored',
    ceiling: 7900,
    error: 'bucketStored',
    bound: EXACT,
    peers: [],
  },
  {
    work: 'Keyed bucket spend, stored limit',
    gas: 'keyed',
    ceiling: 7900,
    error: 'keyed',
    bound: EXACT,
    peers: [OPENZEPPELIN],
  },
  {
    work: 'Feed update, whole transaction',
    gas: 'feedUpdate',
    ceiling: 58_000,
    error: 'feed',
    bound: EXACT,
    peers: [{ ...BRIDGE, gas: 121_049 }],
  },
  {
    work: '`latestRoundData`, execution only',
    gas: 'latestRoundData',
    ceiling: 2800,
    error: 'feed',
    bound: EXACT,
    peers: [{ ...BRIDGE, gas: 11_262 }],
  },
]

/** Figures without a peer or a ceiling. The snapshot guards them all the same. */
export const others: [work: string, gas: keyof Gas][] = [
  ['`toCurve(…).valueAt`, both in one call', 'curveOnce'],
  ['`valueAt` on a prepared curve in memory', 'curveValue'],
  ['`progress` on an immutable `Shape`', 'shapeProgress'],
  ['`timeOf`', 'curveTime'],
  ['`areaUntil`, rising', 'curveArea'],
  ['`Decay.halfLifeDown`', 'halfLife'],
  ['`Decay.premium`', 'premium'],
  ['`Interest.compoundDown`', 'compound'],
  ['Square-root VRGDA price', 'sqrtPrice'],
  ['Linear `getVRGDACount`', 'linearCount'],
  ['Linear price with a floor', 'flooredPrice'],
  ['100 linear tokens, some at the floor', 'flooredCost'],
  ['Continuous `xToY`', 'continuousCost'],
  ['Continuous `yToX`', 'continuousCount'],
  ['Discrete `getGDACost`', 'gdaCost'],
  ['`feePerClaim` for 10 claims', 'claimFee'],
  ['`_depleteIndividualBuffer`, with both events', 'multi'],
  ["`RateLimitedMidpoint`'s `_depleteBuffer`, with its event", 'midpoint'],
  ["A feed's first update, whole transaction", 'feedFirstUpdate'],
]

/** Whole transactions, but for the totals. */
export const readyMadeRows: [work: string, gas: keyof Gas][] = [
  ['`CurveVestingWallet.release`, ether', 'release'],
  ['`HalfLifeVotes.contribute`', 'halfLifeContribute'],
  ['`HalfLifeVotes.totalSupply`', 'halfLifeTotal'],
  ['`CurveVotes.contribute`', 'curveContribute'],
  ['`CurveVotes.totalSupply`, 24 steps', 'curveTotal24'],
  ['`CurveVotes.totalSupply`, 64 steps', 'curveTotal64'],
  ['`VRGDASale.buy`, 1 token for ether, linear with a floor', 'buyOne'],
  ['`VRGDASale.buy`, 10 tokens', 'buyTen'],
  ['`RateLimitedMinter.mint`', 'minterMint'],
  ['`XERC20.mint`', 'bridgeMint'],
  ['`Faucet.drip`, ether', 'drip'],
  ['`SpendAccount.pay`, a token to a listed payee', 'spendPay'],
  ['`SpendAccount.reserve`, for x402', 'spendReserve'],
]

export type HubRow = { work: string; gas: (gas: Gas) => number; ceiling?: number; peers?: string }

const [ONE_FEED, TEN_FEEDS] = [
  'API3 27.0.0: 37,116; RedStone 0.6.1: 48,990',
  "RedStone: 28,373; Chainlink's `DataFeedsCache`: 44,826",
]

export const hubRows: HubRow[] = [
  { work: 'One feed alone', gas: (gas) => gas.hubOne, ceiling: 37_000, peers: ONE_FEED },
  { work: 'One feed alone, with history', gas: (gas) => gas.hubOneHistory },
  { work: 'Each of ten feeds', gas: (gas) => gas.hubTen, ceiling: 17_000, peers: TEN_FEEDS },
  { work: 'Each of ten feeds, with history', gas: (gas) => gas.hubTenHistory, ceiling: 22_000 },
  { work: 'Each of ten feeds, from a second lane', gas: (gas) => gas.hubTenRepeat },
  { work: 'Quorum 2: one feed alone, both lanes', gas: (gas) => gas.hubOneVote + gas.hubOneQuorum, peers: ONE_FEED },
  { work: 'Quorum 2: each of ten, first lane', gas: (gas) => gas.hubTenVote },
  { work: 'Quorum 2: each of ten, second lane', gas: (gas) => gas.hubTenQuorum },
  { work: 'Quorum 2: each of ten, both lanes', gas: (gas) => gas.hubTenVote + gas.hubTenQuorum, peers: TEN_FEEDS },
  { work: 'Quorum 2: each of ten, a third lane', gas: (gas) => gas.hubTenThird },
  { work: 'Add a feed', gas: (gas) => gas.hubAddFeed, ceiling: 500_000 },
  { work: 'Deploy a hub, by estimate', gas: (gas) => gas.hubDeploy },
  {
    work: 'Read a hub feed',
    gas: (gas) => gas.hubRead,
    ceiling: 5259,
    peers: "Chronicle (12ff06c): 7,387; RedStone: 9,078; Chainlink's proxy and OCR2: 18,235; API3: 22,326",
  },
  { work: 'Read a `FeedProxy`', gas: (gas) => gas.proxyRead },
]

/** The most that a checked read of a prepared feed may cost above the raw call. */
export const READ_OVERHEAD = 1000

/** Each a call from another contract to a mirrored feed, but for the hook's, which are what it adds to a swap. */
export const oracleRows: [work: string, gas: keyof Gas][] = [
  ['`latestRoundData`, unchecked', 'readRaw'],
  ['`feed.read()`', 'readChecked'],
  ['`feed.read(min, max)`', 'readBounded'],
  ['`feed.tryRead()`', 'readStatus'],
  ['`FeedReader.read(address, maxAge)`, which asks for the decimals', 'readUnprepared'],
  ['`sequencer.requireUp()`', 'readSequencer'],
  ['`CheckedFeed`, without a sequencer', 'checkedFeed'],
  ['`InverseFeed`', 'inverseFeed'],
  ['`CrossFeed`', 'crossFeed'],
  ['`ExchangeRateFeed`', 'exchangeRateFeed'],
  ['`FallbackFeed`, on its primary alone', 'fallbackFeed'],
  ['`PairOracle.getQuote`', 'getQuote'],
  ['`PairOracle.price`', 'morphoPrice'],
  ['`AssetRegistry.getAssetPrice`', 'assetPrice'],
  ['Middleware, on-chain price', 'middlewareInitiate'],
  ['Middleware, Pyth update', 'middlewarePyth'],
  ['Middleware, Data Streams report', 'middlewareStreams'],
  ['Middleware, round hint', 'middlewareHint'],
  ['`realizedVolatility`, no round pending', 'volatilityRead'],
  ['`VolatilityOracle.update`, 1 round', 'volatilityUpdate'],
  ['`VolatilityOracle.update`, 32 rounds', 'volatilityUpdate32'],
  ['Hook, between refreshes', 'hookSwap'],
  ['Hook, refreshing with 1 round', 'hookRefresh'],
  ['Hook, refreshing with 64 rounds', 'hookRefresh64'],
]

export const ceilingOf = ({ ceiling }: Row, gas: Gas): number => (typeof ceiling === 'number' ? ceiling : gas[ceiling])

/** One line for each ceiling, and each bound if errors were measured, that does not hold. */
export function misses(gas: Gas, errors?: Errors): string[] {
  const overhead = Math.max(gas.readChecked, gas.readBounded, gas.readStatus) - gas.readRaw
  const reads = overhead <= READ_OVERHEAD ? [] : [`A checked read adds ${overhead} gas, above ${READ_OVERHEAD}.`]
  const hub = hubRows.flatMap(({ work, gas: of, ceiling = Number.POSITIVE_INFINITY }) =>
    of(gas) <= ceiling ? [] : `The hub, ${work}: ${of(gas)} gas is above the ceiling, ${ceiling}.`,
  )
  return rows
    .flatMap((row) => {
      const { units, relative } = errors?.[row.error] ?? EXACT
      const ceiling = ceilingOf(row, gas)
      return [
        ...(gas[row.gas] <= ceiling ? [] : [`${row.work}: ${gas[row.gas]} gas is above the ceiling, ${ceiling}.`]),
        ...(units <= row.bound.units && relative <= row.bound.relative
          ? []
          : [`${row.work}: the error is out of bounds.`]),
      ]
    })
    .concat(reads, hub)
}
