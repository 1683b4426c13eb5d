import { readFileSync, writeFileSync } from 'node:fs'
import { encodeErrorResult, parseAbi, parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import { deployMirror, deployRelayedMirror, feedMirrorAbi, readRound } from '../../src/entries/index.js'
import { listMirrors } from '../../src/entries/node.js'
import { contractAt, fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'
import { API_KEY, testServer } from '../support/server.js'

const [net, folder] = [await fileDevnet(), scratchFolder()]
const feed = await newFeed(net)
const mirror = await deployMirror(net, { feed: feed.address })
const { address } = net.origin.account
const known = { content: { mirrors: { eth: mirror } } }
/** Room for the devnet's generous first funding. */
const roomy = { daily: 10_000 }
const nonces = () =>
  Promise.all([net.origin, net.reactive, net.destination].map((c) => c.getTransactionCount({ address })))

describe('POST /api/bridges', () => {
  test('makes a mirror that works, lists it, and stores it for the command line', async () => {
    const server = await testServer(net, folder, roomy)
    const description = '<b>"A"\u001b[2J / B'
    const origin = await newFeed(net, 7n, description)
    const { status, body } = await server.post('/api/bridges', {
      originChainId: 31337,
      originFeed: origin.address.toLowerCase(),
    })
    expect([status, body]).toMatchObject([
      200,
      {
        originChainId: 31337,
        originFeed: origin.address,
        destinationChainId: 31339,
        feedDecimals: 8,
        feedDescription: description,
      },
    ])
    expect(await contractAt(net.reactive, feedMirrorAbi, body.reactiveAddress).read('feedProxy')).toBe(
      body.destinationFeed,
    )
    await origin.publish({ answer: 8n })
    await net.settle()
    expect((await readRound(net.destination, { address: body.destinationFeed })).answer).toBe(8n)
    expect((await server.get('/api/bridges')).body).toEqual([body])
    expect(await listMirrors(server.file)).toMatchObject([{ name: body.name, finished: true }])
  })

  test("leaves the file's hubs as they are, and takes none of their names", async () => {
    const { hubs: given, unfinishedHubs } = JSON.parse(
      readFileSync('sdk/test/node/fixtures/deployments-1-hubs.json', 'utf8'),
    )
    const content = { hubs: { ...given, 'eth-usd-on-devnet-destination': given.prices }, unfinishedHubs }
    const server = await testServer(net, folder, { ...roomy, content })
    const { body } = await server.post('/api/bridges', { originChainId: 31337, originFeed: feed.address })
    expect(body.name).toBe('eth-usd-on-devnet-destination-2')
    expect(JSON.parse(readFileSync(server.file, 'utf8'))).toMatchObject(content)
  })

  test('requests at once make one mirror for each feed, even where two feeds have one description', async () => {
    const server = await testServer(net, folder, roomy)
    const twin = await newFeed(net)
    const answers = await Promise.all(
      [feed, twin, feed].map(({ address }) =>
        server.post('/api/bridges', { originChainId: 31337, originFeed: address }),
      ),
    )
    expect(answers.map(({ body }) => body.originFeed)).toEqual([feed.address, twin.address, feed.address])
    expect(answers[2].body).toEqual(answers[0].body)
    expect((await server.get('/api/bridges')).body.map(({ name }) => name)).toEqual([
      'eth-usd-on-devnet-destination',
      'eth-usd-on-devnet-destination-2',
    ])
  })

  test('after a failure half way it is not listed, and the same request deploys only the rest', async () => {
    const server = await testServer(net, folder, roomy)
    const request = { originChainId: 31337, originFeed: feed.address }
    server.faults.destination = ({ method }) =>
      method === 'eth_sendRawTransaction' ? { error: { code: -32000, message: `no credit for ${API_KEY}` } } : undefined
    const failed = await server.post('/api/bridges', request)
    expect([failed.status, failed.body.error.name]).toEqual([502, 'MirrorIncompleteError'])
    expect(failed.body.error.message).toContain('no credit for $RPC_URL_')
    expect((await server.get('/api/bridges')).body).toEqual([])

    const [{ mirror: draft }] = await listMirrors(server.file)
    delete server.faults.destination
    expect((await server.post('/api/bridges', request)).body.reactiveAddress).toBe(draft.feedMirror)
  })
})

describe('funding', () => {
  test.each([
    ['reactive', { rcAddress: mirror.feedMirror }, mirror.feedMirror, '10'],
    ['destination', { feedAddress: mirror.feedProxy.toLowerCase() }, mirror.feedProxy, 0.1],
  ])('sends the %s payer as much as its default cap, and not a wei more', async (side, target, payer, cap) => {
    const server = await testServer(net, folder, known)
    const before = await net[side].getBalance({ address: payer })
    const over = await server.post(`/api/fund/${side}`, {
      ...target,
      amountEth: side === 'reactive' ? '10.000000000000000001' : '0.100000000000000001',
    })
    expect([over.status, over.body.error.field]).toEqual([400, 'amountEth'])

    const { body } = await server.post(`/api/fund/${side}`, { ...target, amountEth: `${cap}e0` })
    expect((await net[side].getTransactionReceipt({ hash: body.txHash })).status).toBe('success')
    expect(await net[side].getBalance({ address: payer })).toBe(before + parseEther(String(cap)))
  })

  test("requests at once stop at the day's limit, which a node that is down does not use up", async () => {
    const server = await testServer(net, folder, { ...known, maxFund: '1', daily: 3 })
    const fund = () => server.post('/api/fund/destination', { feedAddress: mirror.feedProxy, amountEth: '1' })
    server.faults.destination = () => ({ status: 503 })
    expect((await fund()).status).toBe(502)
    delete server.faults.destination

    const before = await net.destination.getBalance({ address: mirror.feedProxy })
    const answers = await Promise.all(Array.from({ length: 5 }, fund))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429])
    expect(await net.destination.getBalance({ address: mirror.feedProxy })).toBe(before + parseEther('3'))
    // One of three a day comes back in 8 hours.
    expect(Number(answers.find(({ status }) => status === 429).headers['retry-after'])).toBeCloseTo(28_800, -3)
  })

  test('a new mirror counts against that limit too', async () => {
    const [server, before] = [await testServer(net, folder), await nonces()]
    const { status, body } = await server.post('/api/bridges', { originChainId: 31337, originFeed: feed.address })
    expect([status, body.error.name]).toEqual([429, 'DailyLimit'])
    expect(await nonces()).toEqual(before)
  })

  test('an address that mirrors have on two chains needs chainId', async () => {
    const server = await testServer(net, folder, {
      content: { mirrors: { a: { ...mirror, destinationChainId: 31337 }, b: mirror } },
    })
    const request = { feedAddress: mirror.feedProxy, amountEth: '0.01' }
    expect((await server.post('/api/fund/destination', request)).body.error.field).toBe('chainId')
    const { body } = await server.post('/api/fund/destination', { ...request, chainId: 31339 })
    expect((await net.destination.getTransaction({ hash: body.txHash })).value).toBe(parseEther('0.01'))
  })

  test("a relayed mirror has no reactive address, and its funding goes to the relay's account", async () => {
    const relayer = '0x00000000000000000000000000000000000000A1'
    const relayed = { ...(await deployRelayedMirror(net, { feed: feed.address })), relayer }
    const server = await testServer(net, folder, { content: { mirrors: { relayed } } })
    expect((await server.get('/api/bridges')).body).toMatchObject([{ reactiveAddress: null }])
    await server.post('/api/fund/destination', { feedAddress: relayed.feedProxy, amountEth: '0.01' })
    expect(await net.destination.getBalance({ address: relayer })).toBe(parseEther('0.01'))
  })
})

test('each bad body gets a 400 that names the field, and nothing is sent or called', async () => {
  const server = await testServer(net, folder, { ...known, ...roomy })
  const called = []
  const otherNode = await rpcProxy(net.rpcUrls.origin, (asked, next) => called.push(asked) && next())
  const creation = { originChainId: 31337, originFeed: (await newFeed(net)).address }
  const funding = { rcAddress: mirror.feedMirror, amountEth: '1' }
  const amounts = [undefined, null, '', '0', 0, '-1', '1,000', '0x10', 'all', '0.0000000000000000001', ['1'], 1e300]
  const cases = [
    ...['', '{', '[]', 'null', '"text"'].map((body) => ['bridges', body, 'body']),
    ...[undefined, '31337', 1.5, -1, 1].map((originChainId) => [
      'bridges',
      { ...creation, originChainId },
      'originChainId',
    ]),
    ...[undefined, 5, '0x12', 'DOGE/USD', address, mirror.reporter, otherNode].map((originFeed) => [
      'bridges',
      { ...creation, originFeed },
      'originFeed',
    ]),
    ['bridges', { ...creation, destinationChainId: 8453 }, 'destinationChainId'],
    ['bridges', { ...creation, destinationChainId: 31338 }, 'destinationChainId'],
    ['bridges', { ...creation, originRpc: otherNode }, 'originRpc'],
    ...amounts.map((amountEth) => ['fund/reactive', { ...funding, amountEth }, 'amountEth']),
    ...[undefined, '0x12', address, mirror.feedProxy].map((rcAddress) => [
      'fund/reactive',
      { ...funding, rcAddress },
      'rcAddress',
    ]),
    ['fund/destination', { feedAddress: mirror.feedMirror, amountEth: '0.01' }, 'feedAddress'],
  ]
  const before = await nonces()
  for (const [route, body, field] of cases) {
    const answer = await server.post(`/api/${route}`, body)
    expect([answer.status, answer.body.error], JSON.stringify(body)).toMatchObject([
      400,
      { field, message: expect.stringContaining(field) },
    ])
  }
  for (const [route, body, meant] of [
    ['bridges', { ...creation, destination_chain_id: 31339 }, 'destinationChainId'],
    ['fund/reactive', { rcAddress: mirror.feedMirror, amountETH: '1' }, 'amountEth'],
  ]) {
    expect((await server.post(`/api/${route}`, body)).body.error.message).toContain(`Did you mean ${meant}?`)
  }
  expect([await nonces(), called]).toEqual([before, []])
})

test('a feed cannot have the server call a URL of its choice', async () => {
  const server = await testServer(net, folder, roomy)
  const called = []
  const gateway = await rpcProxy(undefined, (asked) => called.push(asked) && { status: 404 })
  const abi = parseAbi(['error OffchainLookup(address, string[], bytes, bytes4, bytes)'])
  const data = encodeErrorResult({ abi, args: [feed.address, [gateway], '0x', '0x00000000', '0x'] })
  server.faults.origin = ({ method }) =>
    method === 'eth_call' ? { error: { code: 3, message: 'execution reverted', data } } : undefined
  const { body } = await server.post('/api/bridges', { originChainId: 31337, originFeed: feed.address })
  expect([called, body.error.field]).toEqual([[], 'originFeed'])
})

test('without a key it lists, and says why it cannot spend', async () => {
  const server = await testServer(net, folder, { ...known, keyless: true })
  expect((await server.get('/api/bridges')).body).toHaveLength(1)
  const { status, body } = await server.post('/api/fund/reactive', { rcAddress: mirror.feedMirror, amountEth: '1' })
  expect([status, body.error.name]).toEqual([503, 'NoKey'])
})

test('a file that is damaged while it runs is reported, and left as it is', async () => {
  const server = await testServer(net, folder, roomy)
  writeFileSync(server.file, '{"version": 1,')
  const { status, body } = await server.post('/api/bridges', { originChainId: 31337, originFeed: feed.address })
  expect([status, body.error.name, readFileSync(server.file, 'utf8')]).toEqual([
    500,
    'DeploymentsError',
    '{"version": 1,',
  ])
})
