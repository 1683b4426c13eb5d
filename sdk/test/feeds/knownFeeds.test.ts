// The expected entries are from integrators who quote Chainlink's directory.
import { expect, test } from 'vitest'
import { knownChains, knownFeeds } from '../../src/entries/index.js'
import { findFeed } from '../../src/feeds/knownFeeds.js'
import { findChain } from '../../src/values/chains.js'

test.each([
  ['base', 'ETH/USD', '0x50015f8b17fb2C290Dde41fDc246ed0dcEE93a8b', 1200],
  ['arbitrum', 'ETH/USD', '0x639Fe6ab55C921f74e7fac1ee960C0B6293ba612', 1755],
  ['base-sepolia', 'ETH/USD', '0x4aDC67696bA383F43DD60A9e78F2C97Fbbfc7cb1', 1200],
  ['base-sepolia', 'BTC/USD', '0x0FB99723Aee6f420beAD13e6bBB79b7E6F034298', 1200],
  ['bsc', 'BNB/USD', '0x0567F2323251f0Aab15c8dFb1967E4e8A7D42aeE', 27],
  ['bsc-testnet', 'BNB/USD', '0x2514895c72f50D8bd4B4F9b1110F0D6bD2c97526', 3600],
  ['fuji', 'AVAX/USD', '0x5498BB86BC934c8D34FDA08E81D444153d0D06aD', undefined],
  ['amoy', 'ETH/USD', '0xF0d50568e3A7e8259E16663972b11910F89BD8e7', undefined],
])('%s has %s', (chain, name, address, heartbeat) => {
  expect(findFeed(findChain(chain).id, name)).toEqual({ address, heartbeat })
})

test('every feed is on a known chain, or no mirror could start from it', () => {
  expect(Object.keys(knownFeeds).filter((id) => !knownChains[id])).toEqual([])
})
