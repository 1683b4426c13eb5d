import { encodeFunctionData } from 'viem'
import { expect, test } from 'vitest'
import { callAll, MAX_BATCH } from '../../src/actions/batch.js'
import { aggregatorProxyAbi, read, write } from '../../src/entries/index.js'
import { localAggregatorAbi } from '../../src/generated/testing.js'
import { artifact, contract, fileChain, fullId, intercepted } from '../support/devnet.js'

const client = await fileChain()
const { address: feed } = await contract(client, artifact('LocalFeed.sol', 'LocalFeed'), 8, 'ETH / USD')
const aggregator = await read(client, { address: feed, abi: aggregatorProxyAbi, functionName: 'aggregator' })
const query = (to, functionName, ...args) => ({
  to,
  data: encodeFunctionData({ abi: aggregatorProxyAbi, functionName, args }),
})
const publish = (answer) =>
  write(client, {
    address: aggregator,
    abi: localAggregatorAbi,
    functionName: 'publish',
    args: [[{ id: 0, answer, startedAt: 0, updatedAt: 0 }]],
  })

test('each reply is what the call gives alone, in the block that is asked for', async () => {
  const { blockNumber } = await publish(-5n)
  await publish(6n)
  const queries = [query(feed, 'latestRoundData'), query(feed, 'decimals'), query(feed, 'getRoundData', fullId(1, 1))]
  const alone = await Promise.all(queries.map((one) => client.call({ ...one, blockNumber })))
  expect(await callAll(client, queries, blockNumber)).toEqual({
    number: blockNumber,
    time: (await client.getBlock({ blockNumber })).timestamp,
    replies: alone.map(({ data }) => ({ success: true, data })),
  })
})

test('a call that reverts, finds no code or burns its gas spoils no other, in a full batch', async () => {
  const [nobody, glutton] = ['0x00000000000000000000000000000000000000ee', '0x000000000000000000000000000000000000fefe']
  await client.setCode({ address: glutton, bytecode: '0xfe' })
  const bad = [aggregator, nobody, glutton].map((to) => query(to, 'latestRoundData'))
  const good = query(feed, 'latestRoundData')
  const { replies } = await callAll(client, [...bad, ...Array(MAX_BATCH - bad.length).fill(good)])
  expect(replies.slice(0, 3)).toEqual([
    { success: false, data: expect.stringMatching(/^0x[0-9a-f]{72}$/) },
    { success: true, data: '0x' },
    { success: false, data: '0x' },
  ])
  expect(replies.slice(3)).toEqual(Array(MAX_BATCH - 3).fill({ success: true, data: (await client.call(good)).data }))
})

test.each(['0x', null, `0x${'zz'.repeat(256)}`])('an answer of %s is refused', (answer) =>
  expect(
    callAll(
      intercepted(client, () => answer),
      [query(feed, 'decimals')],
    ),
  ).rejects.toThrow(/wrong length/),
)
