// What is at an address and how it was created, through nodes that know more or less, and some that lie.
import { readFileSync } from 'node:fs'
import { brotliDecompressSync } from 'node:zlib'
import {
  concat,
  createClient,
  encodeAbiParameters,
  getAddress,
  getContractAddress,
  http,
  pad,
  parseAbiParameters,
  toHex,
} from 'viem'
import { describe, expect, test } from 'vitest'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { identify } from '../../src/cli/verify/identify.js'
import { feedReporterBytecode, spendAccountBytecode, xerc20Bytecode } from '../../src/generated/contracts.js'
import { localFeedBytecode, sampleTokenBytecode } from '../../src/generated/testing.js'
import released from '../mirror/fixtures/bytecode-1.json'
import { rpcProxy } from '../support/rpcProxy.js'
import { localSepolia } from '../support/sepolia.js'

const chain = await localSepolia()
const me = chain.account.address
const releases = JSON.parse(brotliDecompressSync(readFileSync('sdk/dist/releases.json.br')).toString())
const FACTORY = '0x4e59b44847b379578588920cA78FbF26c0B4956C'
const encode = (types, ...values) => encodeAbiParameters(parseAbiParameters(types), values)
let unused = 0x1000
const newAddress = () => getAddress(toHex(unused++, { size: 20 }))

async function send(transaction) {
  const hash = await chain.sendTransaction(transaction)
  return { hash, address: (await waitForReceipt(chain, { hash })).contractAddress }
}
const create = async (bytecode, args, more) => ({ ...(await send({ data: concat([bytecode, args]), ...more })), args })

/** Asks through a provider whose `answers`, by method, replace the chain's. */
async function ask({ address }, answers = {}, tx = undefined) {
  const url = await rpcProxy(chain.transport.url, (call, next) => (answers[call.method] ?? (() => next()))(call, next))
  const client = createClient({ transport: http(url, { retryCount: 0 }) })
  return identify(client, releases, { address: getAddress(address), chainId: 11155111, tx })
}
const fails = (asked, name, message = '') =>
  expect(asked).rejects.toMatchObject({ name, message: expect.stringMatching(message) })

const refuse = () => ({ error: { code: -32601, message: 'no such method' } })
const altered = (change) => async (_, next) => ({ result: change((await next()).result) })
const NO_INDEX = { ots_getContractCreator: refuse }
const NO_GETH = { debug_traceTransaction: refuse, debug_traceBlockByNumber: refuse }
const NO_PARITY = { trace_transaction: refuse, trace_block: refuse }
const PLAIN = { ...NO_INDEX, ...NO_GETH, ...NO_PARITY }
const prunedBefore = (first, answer = () => ({ error: { code: -32000, message: 'missing trie node' } })) => ({
  ...PLAIN,
  eth_getCode: (call, next) => (Number(call.params[1]) < first ? answer(call, next) : next()),
})

const reporter = await create(feedReporterBytecode, '0x')
const token = await create(xerc20Bytecode, encode('string, string, uint8, address', 'Gold', 'AU', 9, me))
const feed = await create(localFeedBytecode, encode('uint8, string', 8, 'ETH / USD'))
const aggregator = {
  hash: feed.hash,
  address: getContractAddress({ from: feed.address, nonce: 1n }),
  args: encode('address, uint8, string', feed.address, 8, 'ETH / USD'),
}
const salted = { salt: pad('0x07'), bytecode: concat([sampleTokenBytecode, pad('0x06')]) }
const fromFactory = {
  ...(await send({ to: FACTORY, data: concat([salted.salt, salted.bytecode]) })),
  address: getContractAddress({ opcode: 'CREATE2', from: FACTORY, ...salted }),
  args: pad('0x06'),
}
await chain.mine({ blocks: 20 })

describe('the code', () => {
  const copyOf = async ({ address }, change) => {
    const copy = newAddress()
    await chain.setCode({ address: copy, bytecode: change(await chain.getCode({ address })) })
    return { address: copy }
  }
  const flipped = (code, at) => `${code.slice(0, at)}${code[at] === '0' ? '1' : '0'}${code.slice(at + 1)}`

  test.each([
    ['one digit of an instruction', (code) => flipped(code, 100)],
    ["one digit of the compiler's version", (code) => flipped(code, code.length - 5)],
    ['a byte more', (code) => `${code}00`],
    ['a byte less', (code) => code.slice(0, -2)],
  ])('is not ours with %s', async (_, change) => {
    await fails(ask(await copyOf(token, change)), 'UnknownContractError', /your own, run "forge verify-contract"/)
  })

  test('is not ours if an immutable differs between its places', async () => {
    const relayer = newAddress()
    const proxy = await create(
      released.feedProxy,
      encode('address, address, address, uint8, string, uint256', relayer, me, me, 8, '', 1n),
    )
    const digits = relayer.slice(2).toLowerCase()
    expect((await chain.getCode(proxy)).split(digits).length).toBeGreaterThan(2)
    expect(await ask(proxy)).toMatchObject({ contract: { name: 'FeedProxy' }, args: proxy.args })
    await fails(
      ask(await copyOf(proxy, (code) => code.replace(digits, '1'.repeat(40)))),
      'UnknownContractError',
      /is not that of any/,
    )
  })

  test('is not ours if another constructor returned it', async () => {
    const code = await chain.getCode(token)
    // Returns all that follows these ten bytes.
    const copier = concat(['0x61', toHex((code.length - 2) / 2, { size: 2 }), '0x80600a5f395ff3'])
    await fails(ask(await create(copier, code)), 'UnknownContractError', /XERC20, but another constructor/)
  })

  test('of the first release is known as that, and of this one as this', async () => {
    const bytecode = readFileSync('sdk/test/payments/fixtures/spend-account-1.hex', 'utf8').trim()
    const [old, current] = [await create(bytecode, pad(me)), await create(spendAccountBytecode, pad(me))]
    expect((await ask(old)).release.commit).toMatch(/^945a6d7/)
    expect((await ask(current)).release.commit).toBeUndefined()
  })

  test("is missing from a key's account, delegating or not", async () => {
    await fails(ask({ address: me }), 'NoContractError', /no code on chain 11155111/)
    const delegating = await copyOf(token, () => concat(['0xef0100', token.address]))
    await fails(ask(delegating), 'NoContractError', `delegates to ${getAddress(token.address)}`)
  })

  test('must be hex', () => fails(ask(token, { eth_getCode: () => ({ result: '<html>' }) }), 'NodeMismatchError'))
})

describe('the creation', () => {
  const expectFound = async (asked, { hash, args }, evidence) =>
    expect(await asked).toMatchObject({ args: args.toLowerCase(), creation: { hash, evidence } })

  describe.each([
    ['a transaction', token, 'signature'],
    ['the CREATE2 factory', fromFactory, 'create2'],
  ])('by %s', (_, made, evidence) => {
    test("is found by Otterscan's index alone", () =>
      expectFound(
        ask(made, { ...prunedBefore(Infinity), ots_getContractCreator: (_, next) => next() }),
        made,
        evidence,
      ))
    test('is found by history alone', () => expectFound(ask(made, PLAIN), made, evidence))
    test('is found by --tx alone', () => expectFound(ask(made, prunedBefore(Infinity), made.hash), made, evidence))
  })

  test.each([
    ["Geth's", NO_PARITY],
    ["Parity's", NO_GETH],
  ])('by a contract is found in %s traces', async (_, lacking) => {
    await expectFound(ask(aggregator, { ...NO_INDEX, ...lacking }), aggregator, 'node')
    await expectFound(ask(aggregator, lacking, aggregator.hash), aggregator, 'node')
  })

  test('by a contract needs a node with traces, and says so', async () => {
    await fails(
      ask(aggregator, PLAIN),
      'CreationNotFoundError',
      /another contract .* in block 3.*debug_traceTransaction/,
    )
    await fails(ask(aggregator, PLAIN, aggregator.hash), 'CreationNotFoundError', /debug_traceTransaction/)
  })

  test.each(['legacy', 'eip2930'])('in a transaction of type %s is proven', async (type) => {
    const made = await create(sampleTokenBytecode, pad('0x02'), {
      type,
      gasPrice: 10n ** 10n,
      ...(type === 'eip2930' && { accessList: [] }),
    })
    await expectFound(ask(made), made, 'signature')
  })

  test('in a transaction that names no chain is proven', async () => {
    const fields = {
      data: salted.bytecode,
      gas: 3_000_000n,
      gasPrice: 10n ** 10n,
      nonce: await chain.getTransactionCount({ address: me }),
    }
    const hash = await chain.sendRawTransaction({ serializedTransaction: await chain.account.signTransaction(fields) })
    const { contractAddress: address } = await waitForReceipt(chain, { hash })
    await expectFound(ask({ address }), { hash, args: pad('0x06') }, 'signature')
  })

  test("in a chain's own type of transaction rests on the node", () =>
    expectFound(
      ask(token, { eth_getTransactionByHash: altered((found) => ({ ...found, type: '0x7e' })) }),
      token,
      'node',
    ))

  test('keeps what a wallet added after the arguments, which an explorer compares too', async () => {
    const made = await create(sampleTokenBytecode, concat([pad('0x02'), '0xc0ffee']))
    await expectFound(ask(made), made, 'signature')
  })

  test.each([
    ['refuses', undefined],
    ['answers with an HTTP error', () => ({ status: 403 })],
    ['shows no code', () => ({ result: '0x' })],
    ['answers as for the latest', (call, next) => next({ ...call, params: [call.params[0], 'latest'] })],
  ])('needs --tx on a node that %s for old blocks', async (_, answer) => {
    await fails(ask(token, prunedBefore(15, answer)), 'CreationNotFoundError', /Add --tx/)
  })

  test('is found on a pruned node while it is recent', () =>
    expectFound(ask(fromFactory, prunedBefore(3)), fromFactory, 'create2'))

  test('is not needed where there are no arguments', async () => {
    expect(await ask(reporter, prunedBefore(15))).toMatchObject({ contract: { name: 'FeedReporter' }, args: '0x' })
  })

  test('is not called missing by a node that limits its rate', () =>
    fails(
      ask(
        token,
        prunedBefore(15, () => ({ status: 429 })),
      ),
      'HttpRequestError',
    ))

  test('is found in spite of an index that names another transaction', () =>
    expectFound(ask(token, { ots_getContractCreator: () => ({ result: { hash: feed.hash } }) }), token, 'signature'))

  test('is refused if the node changes the arguments', async () => {
    const forged = (transaction) => ({ ...transaction, input: `${transaction.input.slice(0, -1)}1` })
    const inBlock = altered((block) => ({ ...block, transactions: block.transactions.map(forged) }))
    await fails(ask(token, { eth_getTransactionByHash: altered(forged) }), 'NodeMismatchError')
    await fails(ask(token, { ...PLAIN, eth_getBlockByNumber: inBlock }), 'NodeMismatchError')
    await fails(ask(fromFactory, { ...PLAIN, eth_getBlockByNumber: inBlock }), 'CreationNotFoundError')
  })

  test('is found among transactions that lack fields, and never with a hash that is not hex', async () => {
    const inBlock = (change) => ({
      ...PLAIN,
      eth_getBlockByNumber: altered((block) => ({ ...block, transactions: change(block.transactions[0]) })),
    })
    await expectFound(
      ask(
        token,
        inBlock((real) => [{ hash: real.hash, to: null }, real]),
      ),
      token,
      'signature',
    )
    await fails(
      ask(
        fromFactory,
        inBlock((real) => [{ ...real, hash: '\u001b[2J' }]),
      ),
      'CreationNotFoundError',
    )
  })

  test("is refused if it is the same sender's on another chain", () =>
    fails(
      identify(chain, releases, { address: token.address, chainId: 1 }),
      'NodeMismatchError',
      /signed for chain 1\./,
    ))
})

describe('a wrong --tx', () => {
  test('that created another contract of the same kind', async () => {
    const twin = await create(xerc20Bytecode, encode('string, string, uint8, address', 'Lead', 'PB', 9, me))
    await fails(ask(token, {}, twin.hash), 'WrongTransactionError', /did not create/)
    await fails(ask(token, PLAIN, twin.hash), 'CreationNotFoundError', /did not itself create/)
  })

  test('that the node does not have', () => fails(ask(token, {}, pad('0x01')), 'WrongTransactionError', /no such --tx/))

  test('that repeated a call of the factory, and reverted', async () => {
    const { hash } = await send({ to: FACTORY, data: concat([salted.salt, salted.bytecode]), gas: 3_000_000n })
    await fails(ask(fromFactory, {}, hash), 'WrongTransactionError', /reverted/)
  })

  test.each([
    ["Geth's", NO_PARITY],
    ["Parity's", NO_GETH],
  ])('whose creation at the same address was undone, in %s traces', async (_, lacking) => {
    // Creates its calldata. Without value, it does so in a call to itself that then reverts.
    const to = newAddress()
    await chain.setCode({
      address: to,
      bytecode: '0x365f5f3733301460175734601f575f5f365f5f305af1005b365f5ff05f5ffd5b365f5ff000',
    })
    const attempt = (decimals, value) =>
      send({ to, value, gas: 5_000_000n, data: concat([sampleTokenBytecode, pad(decimals)]) })
    const [undone, kept] = [await attempt('0x01', 0n), await attempt('0x02', 1n)]
    const made = { address: getContractAddress({ from: to, nonce: 0n }) }
    await fails(ask(made, lacking, undone.hash), 'WrongTransactionError', /did not create/)
    expect(await ask(made, lacking, kept.hash)).toMatchObject({ args: pad('0x02') })
  })
})
