import { type Address, isAddress } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { checksummed } from '../values/address.js'

export type KnownFeed = {
  /** The Chainlink proxy. */
  address: Address
  /** The most seconds between two rounds, where known. */
  heartbeat?: number | undefined
}

/** By chain id, then by name. */
export type FeedTable = Readonly<Record<number, Readonly<Record<string, KnownFeed>>>>

/**
 * Well-known Chainlink feeds. They come from integrators' public configuration and were not checked against the live
 * chains, so confirm an entry in Chainlink's directory before you rely on it.
 */
export const knownFeeds: FeedTable = {
  1: {
    'ETH/USD': { address: '0x5f4eC3Df9cbd43714FE2740f5E3616155c5b8419', heartbeat: 3600 },
    'BTC/USD': { address: '0xF4030086522a5bEEa4988F8cA5B36dbC97BeE88c', heartbeat: 3600 },
    'USDC/USD': { address: '0x8fFfFfd4AfB6115b954Bd326cbe7B4BA576818f6', heartbeat: 86_400 },
    'stETH/ETH': { address: '0x86392dC19c0b719886221c78AB11eb8Cf5c52812', heartbeat: 86_400 },
  },
  56: {
    'BNB/USD': { address: '0x0567F2323251f0Aab15c8dFb1967E4e8A7D42aeE', heartbeat: 27 },
    'BTC/USD': { address: '0x264990fbd0A4796A3E3d8E37C4d5F87a3aCa5Ebf', heartbeat: 60 },
    'ETH/USD': { address: '0x9ef1B8c0E4F7dc8bF5719Ea496883DC6401d5b2e', heartbeat: 60 },
    'USDC/USD': { address: '0x51597f405303C4377E36123cBc172b13269EA163', heartbeat: 900 },
    'USDT/USD': { address: '0xB97Ad0E74fa7d920791E90258A6E2085088b4320', heartbeat: 900 },
  },
  97: {
    'BNB/USD': { address: '0x2514895c72f50D8bd4B4F9b1110F0D6bD2c97526', heartbeat: 3600 },
    'BTC/USD': { address: '0x5741306c21795FdCBb9b265Ea0255F499DFe515C' },
    'ETH/USD': { address: '0x143db3CEEfbdfe5631aDD3E50f7614B6ba708BA7' },
  },
  8453: {
    // The standard proxy. The better known one, 0x7104…Bb70, is this SVR feed's secondary proxy.
    'ETH/USD': { address: '0x50015f8b17fb2C290Dde41fDc246ed0dcEE93a8b', heartbeat: 1200 },
    sequencer: { address: '0xBCF85224fc0756B9Fa45aA7892530B47e10b6433' },
  },
  42161: {
    'ETH/USD': { address: '0x639Fe6ab55C921f74e7fac1ee960C0B6293ba612', heartbeat: 1755 },
    sequencer: { address: '0xFdB631F5EE196F0ed6FAa767959853A9F217697D' },
  },
  43113: {
    'AVAX/USD': { address: '0x5498BB86BC934c8D34FDA08E81D444153d0D06aD' },
    'BTC/USD': { address: '0x31CF013A08c6Ac228C94551d535d5BAfE19c602a' },
    'ETH/USD': { address: '0x86d67c3D38D2bCeE722E601025C25a575021c6EA' },
  },
  43114: {
    'AVAX/USD': { address: '0x0A77230d17318075983913bC2145DB16C7366156' },
  },
  80002: {
    'ETH/USD': { address: '0xF0d50568e3A7e8259E16663972b11910F89BD8e7' },
    'BTC/USD': { address: '0xe7656e23fE8077D438aEfbec2fAbDf2D8e070C4f' },
    'LINK/USD': { address: '0xc2e2848e28B9fE430Ab44F55a8437a33802a219C' },
  },
  84532: {
    'ETH/USD': { address: '0x4aDC67696bA383F43DD60A9e78F2C97Fbbfc7cb1', heartbeat: 1200 },
    'BTC/USD': { address: '0x0FB99723Aee6f420beAD13e6bBB79b7E6F034298', heartbeat: 1200 },
    'LINK/USD': { address: '0xb113F5A928BCfF189C998ab20d753a47F9dE5A61', heartbeat: 3600 },
  },
  11155111: {
    'ETH/USD': { address: '0x694AA1769357215DE4FAC081bf1f309aDC325306' },
    'BTC/USD': { address: '0x1b44F3514812d835EB1BDB0acB33d3fA3351Ee43' },
  },
}

/** One chain's feeds with their names, with `overrides` laid over `knownFeeds`. */
export function feedsOn(chainId: number, overrides: FeedTable = {}): [name: string, feed: KnownFeed][] {
  return Object.entries({ ...knownFeeds[chainId], ...overrides[chainId] })
}

/** A feed by its address, or by its name in any case and spacing. `overrides` come before `knownFeeds`. */
export function findFeed(chainId: number, feed: string, overrides: FeedTable = {}): KnownFeed {
  const entries = [...Object.entries(overrides[chainId] ?? {}), ...Object.entries(knownFeeds[chainId] ?? {})]
  const plain = (text: string): string => String(text).replace(/\s/g, '').toLowerCase()
  if (isAddress(feed, { strict: false })) {
    const address = checksummed('feed', feed)
    return { ...entries.find(([, known]) => plain(known.address) === plain(address))?.[1], address }
  }
  const [, known] = entries.find(([name]) => plain(name) === plain(feed)) ?? []
  if (known) return known
  const names = [...new Set(entries.map(([name]) => name))].join(', ')
  throw new InvalidInputError('feed', feed, `the address of a Chainlink proxy${names && `, or one of ${names}`}`)
}
