import { inspect } from 'node:util'
import { createWalletClient, http, parseTransaction } from 'viem'
import { describe, expect, test } from 'vitest'
import { transfer } from '../../src/actions/write.js'
import { describe as describeError } from '../../src/cli/failure.js'
import { devnetAccount } from '../../src/entries/devnet.js'
import { remoteSigner, SignerError } from '../../src/entries/node.js'
import { fileChain } from '../support/devnet.js'
import { deadUrl } from '../support/monitor.js'
import { rpcProxy } from '../support/rpcProxy.js'

// anvil holds the keys of its accounts, and signs for them.
const chain = await fileChain()
const { url } = chain.transport
const [key, other] = [devnetAccount(3), devnetAccount(4)]
const { address } = key
const BASE = { chainId: 31337, nonce: 7, gas: 50_000n, to: other.address, value: 5n, data: '0x1234' }
const MODERN = { ...BASE, maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 1n }
const signerBehind = async (handle, fields) => remoteSigner({ url: await rpcProxy(url, handle), address, ...fields })

test.each([
  ['with a tip', MODERN],
  ['of the legacy type', { ...BASE, gasPrice: 10n ** 10n }],
  ['with an access list', { ...BASE, gasPrice: 1n, accessList: [{ address, storageKeys: [] }] }],
  ['that deploys, with zeros', { ...MODERN, to: undefined, nonce: 0, value: undefined, maxPriorityFeePerGas: 0n }],
])('a transaction %s is signed as the key itself signs it', async (_, transaction) => {
  const account = await remoteSigner({ url, address })
  expect(await account.signTransaction(transaction)).toBe(await key.signTransaction(transaction))
})

test("Clef's methods and its { raw, tx } serve an action, from its only account", async () => {
  const clef = async (call, next) => {
    if (call.method === 'account_list') return { result: [address.toLowerCase()] }
    if (call.method !== 'account_signTransaction') return { error: { code: -32601, message: 'no such method' } }
    return { result: { raw: (await next({ ...call, method: 'eth_signTransaction' })).result, tx: {} } }
  }
  const account = await signerBehind(clef, { address: undefined })
  const receipt = await transfer(createWalletClient({ account, transport: http(url) }), other.address, 1n)
  expect([account.address, receipt.from, receipt.status]).toEqual([address, address.toLowerCase(), 'success'])
})

describe('an answer is refused', () => {
  const signed = (fields, by = key) => by.signTransaction({ ...MODERN, ...fields })
  test.each([
    ['to another address', () => signed({ to: address }), /changed the transaction's to\.$/],
    ['with another nonce and value', () => signed({ nonce: 8, value: 0n }), /transaction's nonce, value\.$/],
    ['with other data', () => signed({ data: '0x' }), /transaction's data\.$/],
    ['with a higher fee', () => signed({ maxFeePerGas: 10n ** 12n }), /transaction's maxFeePerGas\.$/],
    ['for another chain', () => signed({ chainId: 1 }), /signed for chain 1, not 31337/],
    ['from another key', () => signed({}, other), new RegExp(`signed as ${other.address}`)],
    ['that is cut short', async () => (await signed()).slice(0, -8), /not a signed transaction/],
    ['that is empty', () => null, /not a signed transaction/],
  ])('%s', async (_, answer, message) => {
    const account = await signerBehind(async () => ({ result: await answer() }))
    await expect(account.signTransaction(MODERN)).rejects.toThrow(message)
  })
})

test.each([
  ['refuses', () => ({ error: { code: -32000, message: 'Request denied for PathSecret' } }), /refused: Request denied/],
  ['refuses with a status', () => ({ status: 400, error: { code: -32000, message: 'Locked' } }), /refused: Locked/],
  ['has neither method', ({ method }) => ({ error: { code: -32601, message: method } }), /eth_signTransaction/],
  ['fails', () => ({ status: 503, error: 'PathSecret' }), /does not answer: HTTP request failed/],
  ['hangs', () => new Promise(() => {}), /does not answer: The request took too long/, 50],
])('a signer that %s gives a named error, without its URL', async (_, handle, message, timeout) => {
  const account = await remoteSigner({ url: `${await rpcProxy(url, handle)}/PathSecret`, address, timeout })
  const error = await transfer(createWalletClient({ account, transport: http(url) }), address, 1n).catch((one) => one)
  expect(describeError(error)).toEqual({ name: 'SignerError', message: expect.stringMatching(message) })
  expect(inspect(error, { depth: 9 })).not.toContain('PathSecret')
})

test('given its address, it opens while the signer is down, and signs once that is back', async () => {
  let down = true
  const account = await signerBehind((_, next) => (down ? { status: 502 } : next()))
  await expect(account.signTransaction(MODERN)).rejects.toThrow(SignerError)
  down = false
  expect(parseTransaction(await account.signTransaction(MODERN))).toMatchObject({ nonce: 7 })
})

test('without an address, the signer must be up and hold one account', async () => {
  const holding = (result) => signerBehind(() => ({ result }), { address: undefined })
  await expect(remoteSigner({ url })).rejects.toThrow(/holds \d+ accounts, such as 0x.*--from/)
  await expect(holding([])).rejects.toThrow('holds no account')
  await expect(holding(['me'])).rejects.toThrow('not a list of accounts')
  await expect(remoteSigner({ url: await deadUrl() })).rejects.toThrow('does not answer')
})

test('bad input is refused by name, and so is whatever is no plain transaction', async () => {
  await expect(remoteSigner({ url: 'PathSecret' })).rejects.toThrow(/^The signer's url is not an http or https URL.$/)
  await expect(remoteSigner({ url, address: '0x1' })).rejects.toMatchObject({ field: 'address' })
  await expect(remoteSigner({ url, timeout: 0 })).rejects.toMatchObject({ field: 'timeout' })
  const account = await remoteSigner({ url, address })
  await expect(account.signMessage({ message: 'hi' })).rejects.toThrow('only transactions')
  await expect(account.signTransaction({ ...MODERN, authorizationList: [] })).rejects.toThrow('of type eip7702')
})
