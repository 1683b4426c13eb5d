// What a browser has stored, on a server whose providers claim to be test networks.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { button, download, fileBrowser, region } from '../support/browser.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'
import { testServer } from '../support/server.js'

const [net, folder, open] = [await fileDevnet(), scratchFolder(), await fileBrowser()]
const { callbackProxy } = net
const TESTNETS = {
  keyless: true,
  chainIds: { origin: 11155111, reactive: 5318007, destination: 84532 },
  content: { chains: { 11155111: { callbackProxy }, 84532: { callbackProxy } } },
}
const fixture = (name) => readFileSync(`sdk/test/node/fixtures/${name}.json`, 'utf8')

async function withStored(entries) {
  const page = await open((await testServer(net, folder, TESTNETS)).url, { colorScheme: 'light' })
  await page.evaluate((entries) => Object.assign(localStorage, entries) && undefined, entries)
  await page.reload()
  return page
}
const stored = (page, key) => page.evaluate((key) => localStorage.getItem(key), key)

test('off the devnet there is no built-in account: the cost shows, and deploying waits for a wallet', async () => {
  const page = await open(`${(await testServer(net, folder, TESTNETS)).url}/new`)
  const feed = page.getByLabel('Feed', { exact: true })
  await feed.selectOption({ label: 'BTC/USD' })
  expect(await page.getByRole('alert').innerText()).toContain('no feed at 0x1b44F3514812d835EB1BDB0acB33d3fA3351Ee43')
  await page.getByLabel('Feed address').fill((await newFeed(net)).address)
  expect(await region(page, 'The cost on each chain').getByRole('rowheader').first().innerText()).toBe('sepolia')
  expect(await button(page, 'Create the mirror').isDisabled()).toBe(true)
  await button(page, 'Connect a wallet').click()
  await page.getByText('This browser has no wallet extension.').waitFor()
})

test('format 1 opens whole, and keeps through a change what it does not know', async () => {
  const [mirrors, preferences] = [fixture('deployments-1'), fixture('preferences-1')]
  const page = await withStored({ 'tidegate.mirrors': mirrors, 'tidegate.preferences': preferences })
  await expect.poll(() => page.getByRole('article').count()).toBe(3)
  expect(await page.getByRole('article', { name: 'gold' }).innerText()).toMatch(/XAU \/ USD ☃.*RPC_URL_1234/s)
  await button(page.getByRole('article', { name: 'silver' }), 'Forget').click()
  await button(page, 'Forget it').click()
  await expect
    .poll(async () => JSON.parse(await stored(page, 'tidegate.mirrors')))
    .toEqual({ ...JSON.parse(mirrors), unfinished: {} })

  await page.getByRole('link', { name: 'Activity' }).click()
  await region(page, 'Watched addresses').getByText(JSON.parse(preferences).watched[0]).waitFor()
  await button(page, 'Use the light theme').click()
  expect(JSON.parse(await stored(page, 'tidegate.preferences'))).toEqual({ ...JSON.parse(preferences), theme: 'light' })
})

test.each([
  ['{"version":2}', /has format 2/],
  ['{"version":1,', /is not valid JSON/],
])('%s is reported, can be downloaded, and is never written over', async (text, message) => {
  const page = await withStored({ 'tidegate.mirrors': text, 'tidegate.preferences': text })
  expect(await page.getByRole('alert').innerText()).toMatch(message)
  expect(await download(page, button(page, 'Download the list'))).toBe(text)
  await button(page, 'Use the dark theme').click()
  await button(page, 'Use the light theme').waitFor()
  expect([await stored(page, 'tidegate.mirrors'), await stored(page, 'tidegate.preferences')]).toEqual([text, text])
})
