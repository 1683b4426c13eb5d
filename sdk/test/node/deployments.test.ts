import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isAddress } from 'viem'
import * as viemChains from 'viem/chains'
import { expect, test } from 'vitest'
import { knownChains, knownFeeds } from '../../src/entries/index.js'
import { DeploymentsError, listMirrors, readDeployments } from '../../src/entries/node.js'
import { hubsIn } from '../../src/entries/records.js'
import { updateDeployments } from '../../src/node/deployments.js'
import { scratchFolder } from '../support/processes.js'

const folder = scratchFolder()
// Every later release must open these files. Never edit one; add another.
const FORMAT_1 = readFileSync('sdk/test/node/fixtures/deployments-1.json', 'utf8')
const WITH_HUBS = readFileSync('sdk/test/node/fixtures/deployments-1-hubs.json', 'utf8')
const content = JSON.parse(FORMAT_1)
let files = 0

function stored(bytes = FORMAT_1) {
  const path = join(folder, `${files++}.json`)
  writeFileSync(path, bytes)
  return path
}

test.each([
  ['as written', FORMAT_1],
  ['with a byte-order mark and CRLF', `\ufeff${FORMAT_1.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le')],
])('format 1 opens whole %s, and an update loses nothing', async (_, bytes) => {
  const path = stored(bytes)
  expect(await readDeployments(path)).toEqual(content)
  await updateDeployments(path, () => {})
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(content)
  expect((await listMirrors(path)).map(({ name, finished }) => [name, finished])).toEqual([
    ['eth-usd', true],
    ['gold', true],
    ['silver', false],
  ])
})

test('format 1 with hubs opens whole, and a change of its mirrors leaves the hubs alone', async () => {
  const path = stored(WITH_HUBS)
  expect(hubsIn(await readDeployments(path)).map(({ name, finished }) => [name, finished])).toEqual([
    ['prices', true],
    ['relayed', true],
    ['begun', false],
  ])
  await updateDeployments(path, ({ mirrors }) => delete mirrors.gold)
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ ...JSON.parse(WITH_HUBS), mirrors: {} })
})

test.each([
  ['half a Reactive lane', WITH_HUBS.replace('"feedMirror"', '"mirror"'), /At hubs.prices.feedMirror/],
  ['a hub and a mirror with one name', WITH_HUBS.replace('"begun"', '"gold"'), /a hub and a mirror named gold/],
  ['an empty file', '', /not valid JSON/],
  ['a truncated file', FORMAT_1.slice(0, 500), /not valid JSON/],
  ['a legacy code page', Buffer.from('{"version":1,"note":"é"}', 'latin1'), /not valid JSON in UTF-8/],
  ['null', 'null', /not a deployments file/],
  ['another JSON file', '{"name":"x","version":"1.0.0"}', /At version/],
  ['a later format', '{"version":2}', /format 2.*Upgrade/],
  ['a damaged address', FORMAT_1.replace('0000007', '7'), /At mirrors.eth-usd.feedProxy/],
  ['a mistyped override', FORMAT_1.replace('confirmations', 'confirmation'), /At chains.1234.*confirmation/],
  ['a huge file', ' '.repeat(2 ** 24 + 1), /16 MiB/],
])('%s is refused with the cause, and left as it is', async (_, bytes, message) => {
  const path = stored(bytes)
  const error = await updateDeployments(path, () => {}).catch((error) => error)
  expect(error).toBeInstanceOf(DeploymentsError)
  expect(error.message).toMatch(message)
  expect(readFileSync(path).equals(Buffer.from(bytes))).toBe(true)
})

test('updates at the same time all land, each by replacing the file, and leave nothing behind', async () => {
  const own = join(folder, 'own')
  mkdirSync(own)
  const path = join(own, 'tidegate.json')
  const add = (name) =>
    updateDeployments(path, ({ mirrors }) => Object.assign(mirrors, { [name]: content.mirrors.gold }))
  await Promise.all(Array.from({ length: 12 }, (_, i) => add(`m${i}`)))
  const { ino } = statSync(path)
  await add('last')
  expect(statSync(path).ino).not.toBe(ino)
  expect(await listMirrors(path)).toHaveLength(13)
  expect(readdirSync(own)).toEqual(['tidegate.json'])
})

test('the lock of a process that was killed is taken over', async () => {
  const path = stored()
  mkdirSync(`${path}.lock`)
  utimesSync(`${path}.lock`, new Date(), new Date(Date.now() - 4500))
  await updateDeployments(path, ({ mirrors }) => delete mirrors.gold)
  expect(await listMirrors(path)).toHaveLength(2)
})

test("the tables' addresses have valid checksums, and their chains agree with viem's", () => {
  const addresses = [
    ...Object.values(knownChains).flatMap(({ callbackProxy }) => callbackProxy ?? []),
    ...Object.values(knownFeeds).flatMap((feeds) => Object.values(feeds).map(({ address }) => address)),
  ]
  expect(addresses.filter((address) => !isAddress(address))).toEqual([])
  // viem lacks Reactive's mainnet, and the devnet.
  for (const [id, { network, symbol }] of Object.entries(knownChains)) {
    if (network === 'devnet' || id === '1597') continue
    const theirs = Object.values(viemChains).filter((chain) => chain.id === Number(id))
    expect(
      theirs.map(({ testnet, nativeCurrency }) => `${testnet ? 'testnet' : 'mainnet'} ${nativeCurrency.symbol}`),
      id,
    ).toContain(`${network} ${symbol}`)
  }
})
