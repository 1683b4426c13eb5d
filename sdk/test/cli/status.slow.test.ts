import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { deployMirror, deployRelayedMirror, readMirror } from '../../src/entries/index.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { operator } from '../support/operator.js'
import { scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()

const store = (cwd, mirrors) => writeFileSync(join(cwd, 'tidegate.json'), JSON.stringify({ version: 1, mirrors }))

test('the status of 20 Reactive mirrors takes few requests', async () => {
  const [{ json, cwd }, mirrors] = [await operator(net, folder), {}]
  for (let i = 0; i < 20; i++) {
    mirrors[`m${i}`] = await deployMirror(net, { feed: (await newFeed(net)).address, reporter: mirrors.m0?.reporter })
  }
  store(cwd, mirrors)
  const [requests, urls] = [[], {}]
  for (const [side, url] of Object.entries(net.rpcUrls)) {
    urls[`${side.toUpperCase()}_RPC_URL`] = await rpcProxy(url, (call, next) =>
      next().finally(() => requests.push(`${side} ${call.method}`)),
    )
  }
  expect(await json('mirror status', urls)).toMatchObject({ status: 0, mirrors: { length: 20 } })
  expect(requests.length).toBeLessThanOrEqual(35)
})

test('a key is judged by all the mirrors in the file, though only one is named', async () => {
  const [{ json, cwd, address }, mirrors] = [await operator(net, folder), {}]
  const { address: feed } = await newFeed(net)
  for (const name of ['a', 'b', 'c']) mirrors[name] = await deployRelayedMirror(net, { feed, relayer: address })
  store(cwd, mirrors)
  await json('mirror sync a')
  const { perUpdate } = (await readMirror(net, mirrors.a)).payers.destination
  await net.destination.setBalance({ address, value: 2n * perUpdate })
  expect(await json('mirror status a')).toMatchObject({
    status: 2,
    mirrors: [{ problems: [{ code: 'noFunds', message: expect.stringContaining('3 mirrors') }] }],
  })
  expect((await json('mirror status --max-head-age soon')).error.message).toMatch(/^--max-head-age must be/)
})

test("a relayed mirror's filter is shown, and a sync passes it without filling the history", async () => {
  const [{ json, tidegate }, feed] = [await operator(net, folder), await newFeed(net)]
  const { mirror } = await json(
    `mirror create --feed ${feed.address} --relay --filter-deviation 0.5% --filter-heartbeat 2h`,
  )
  expect(mirror.filter).toEqual({ deviationBps: 50, heartbeat: 7200 })
  expect((await tidegate('mirror list')).stdout).toMatch(/FILTER.*a relay +0.5%, or 2 h/s)
  await json('mirror sync')
  const [skipped] = await feed.publishMany([{ answer: 2000_00000001n }, { answer: 2000_00000002n }])
  expect(await json('mirror sync')).toMatchObject({ round: { answer: '200000000002' } })
  expect(await findRound(net.destination, { address: mirror.feedProxy, roundId: skipped.roundId })).toBeUndefined()
})
