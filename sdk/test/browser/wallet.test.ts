import { expect, test } from 'vitest'
import { devnetAccount } from '../../src/entries/devnet.js'
import { checkMirror, deployMirror, feedProxyAbi } from '../../src/entries/index.js'
import { button, download, fileBrowser, region, standInWallet } from '../support/browser.js'
import { contractAt, fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'
import { testServer } from '../support/server.js'

const [net, folder, open] = [await fileDevnet({ blockTime: 0 }), scratchFolder(), await fileBrowser()]
const feed = await newFeed(net)

async function connected(url, address) {
  const wallet = standInWallet(net, address)
  const page = await open(url, { prepare: wallet.install })
  await button(page, 'Devnet account').click()
  await button(page, 'Connect Stand-in').click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  return { page, wallet }
}

test('a wallet signs on all three chains, and after a refusal and a reload nothing is deployed twice', async () => {
  const rpcUrls = { 31338: net.rpcUrls.reactive, 31339: net.rpcUrls.destination }
  const [{ url }, { address }] = [await testServer(net, folder, { extras: { rpcUrls } }), devnetAccount(3)]
  const { page, wallet } = await connected(url, address)
  await page.getByRole('link', { name: 'Create the first' }).click()
  await page.getByLabel('Feed address').fill(net.callbackProxy)
  expect(await page.getByRole('alert').innerText()).toMatch(/not a Chainlink (feed )?proxy/)

  wallet.refuse = (chainId) => chainId === 31339
  await page.getByLabel('Feed address').fill(feed.address)
  await page.getByLabel('Add a watchdog').check()
  await button(page, 'Create the mirror').click()
  await page.getByText('User rejected the request').waitFor()
  expect(await page.locator('.steps .done').count()).toBe(2)

  wallet.refuse = () => false
  await page.goto(url)
  await page.getByRole('article').getByRole('link', { name: 'Go on' }).click()
  await button(page, 'Go on').click()
  await page.getByRole('link', { name: 'Open the mirror' }).click()
  await region(page, 'Watchdog payer').waitFor()
  // The reporter, the mirror, the feed, the trigger, the connection and one report.
  expect(wallet.sent).toEqual([31337, 31338, 31339, 31337, 31338, 31337])

  await page.getByRole('link', { name: 'Tidegate' }).click()
  const [mirror] = Object.values(JSON.parse(await download(page, button(page, 'Download the list'))).mirrors)
  expect((await checkMirror(net, mirror)).healthy).toBe(true)
  expect(await contractAt(net.destination, feedProxyAbi, mirror.feedProxy).read('owner')).toBe(address)

  await page.getByRole('link', { name: 'ETH / USD' }).click()
  await button(page, 'Forget').click()
  await button(page, 'Forget it').click()
  await page.getByText('No mirrors yet').waitFor()
})

test('a wallet that lacks a chain is told so, and sends nothing on the one that it is on', async () => {
  const mirror = await deployMirror(net, { feed: feed.address })
  const { url } = await testServer(net, folder, { content: { mirrors: { eth: mirror } } })
  const { page, wallet } = await connected(`${url}/mirrors/31339/${mirror.feedProxy}`, devnetAccount(3).address)
  await region(page, 'Reactive payer').getByLabel('Amount').fill('1')
  await page.keyboard.press('Enter')
  expect(await page.getByRole('alert').innerText()).toContain('did not switch to chain 31338')
  expect(wallet.sent).toEqual([])
})

test("a wallet without coin cannot start, and cannot pause or withdraw from another's mirror", async () => {
  const mirror = await deployMirror(net, { feed: feed.address })
  const { url } = await testServer(net, folder, { content: { mirrors: { eth: mirror } } })
  const { page } = await connected(`${url}/new`, '0x00000000000000000000000000000000000000A1')
  await page.getByLabel('Feed address').fill(feed.address)
  await page.getByText(/Your account needs [\d.]+ REACT on devnet-reactive/).waitFor()
  expect(await button(page, 'Create the mirror').isDisabled()).toBe(true)

  await page.getByRole('link', { name: 'is mirrored there already' }).click()
  await expect.poll(() => button(page, 'Pause').getAttribute('title')).toContain(net.origin.account.address)
  expect([await button(page, 'Pause').isDisabled(), await button(page, 'Withdraw').count()]).toEqual([true, 0])
})
