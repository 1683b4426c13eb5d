// A hub with a Hyperlane lane from its deployment on: by the SDK, and by the built command line.
import { expect, test } from 'vitest'
import * as sdk from '../../sdk/src/entries/index.js'
import { contractAt, fileDevnet } from '../../sdk/test/support/devnet.js'
import { newFeed } from '../../sdk/test/support/feeds.js'
import { operator } from '../../sdk/test/support/operator.js'
import { scratchFolder } from '../../sdk/test/support/processes.js'
import { relayService } from '../../sdk/test/support/relayService.js'
import { DOMAINS, deployHyperlane, newClient, PRICES } from './hyperlane.js'

const net = await fileDevnet()
const hyperlane = await deployHyperlane(net)
const { originMailbox, destinationMailbox, module } = hyperlane.terms
const home = scratchFolder()
const answerOf = ({ feedProxy }) => contractAt(net.destination, sdk.hubFeedAbi, feedProxy).read('latestAnswer')

test("deployHub's Hyperlane lane and a relay make a quorum", async () => {
  const [feed, lane] = [await newFeed(net, 7n), await newClient(net, 'destination')]
  const terms = { feeds: [feed.address], relays: [lane.account.address], hyperlane: hyperlane.terms, quorum: 2 }
  const hub = await sdk.deployHub(net, terms)
  const domains = { originDomain: DOMAINS.origin, destinationDomain: DOMAINS.destination }
  expect(hub.hyperlane).toMatchObject({ ...hyperlane.terms, ...domains })

  await sdk.relayOnce([net.origin, lane], { hubs: [hub], dispatch: true })
  expect(await answerOf(hub.feeds[0])).toBe(0n)
  expect(await hyperlane.carry(hub.hyperlane.receiver)).toHaveLength(1)
  expect(await answerOf(hub.feeds[0])).toBe(7n)
  expect(await sdk.checkHub(net, hub, { maxHeadAge: 3600 })).toMatchObject({
    healthy: true,
    problems: [{ code: 'noSpareLane' }],
  })
})

test('tidegate relay --dispatch pays for a hub whose lane it is not, and not twice after a kill', async () => {
  const [user, feed] = [await operator(net, home), await newFeed(net, 7n)]
  const mailboxes = `--origin-mailbox ${originMailbox} --destination-mailbox ${destinationMailbox} --module ${module}`
  const { status, hub } = await user.json(`hub create prices --feed ${feed.address} ${mailboxes} --yes`)
  expect(status).toBe(0)
  const [before] = await user.nonces()

  const first = await relayService(user, '--dispatch --dispatch-gas 50000 --listen 0')
  expect(first.lines[0]).toMatchObject({ hubs: ['prices'], dispatchOnly: ['prices'] })
  const fee = PRICES.protocolFee + 250_000n * PRICES.gasPrice
  await first.logs({ event: 'dispatched', name: 'prices', feeds: ['ETH / USD'], fee: `${fee}` })
  await first.shows({ healthy: true, problems: [] })
  first.child.kill('SIGKILL')
  await first.ended

  expect(await user.tidegate('relay prices --once --dispatch --dispatch-gas 50000')).toMatchObject({ status: 0 })
  expect((await user.nonces())[0]).toBe(before + 1)
  await hyperlane.carry(hub.hyperlane.receiver)
  expect(await answerOf(hub.feeds[0])).toBe(7n)

  await feed.publish({ answer: 8n })
  const refusals = await Promise.all(
    ['--dispatch --dispatch-max-fee 0.0001', '--dispatch --dispatch-gas 5', '--dispatch-retry 1m'].map((flags) =>
      user.tidegate(`relay --once ${flags}`),
    ),
  )
  expect(refusals.map(({ status, stderr }) => [status > 0, stderr])).toEqual([
    [true, expect.stringContaining('the cap is 0.0001')],
    [true, expect.stringMatching(/--dispatch-gas .*at least 10000/)],
    [true, expect.stringContaining("needs '--dispatch'")],
  ])
  expect(await user.tidegate('hub sync --lane hyperlane')).toMatchObject({ status: 0 })
  await hyperlane.carry(hub.hyperlane.receiver)
  expect(await answerOf(hub.feeds[0])).toBe(8n)
})
