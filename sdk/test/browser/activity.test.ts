// The pages while things go wrong: debts, outages, floods and descriptions that try to be more than text.
import { expect, test } from 'vitest'
import { deployMirror, deployRelayedMirror, withdrawMirror } from '../../src/entries/index.js'
import { button, downloadCsv, FLAWLESS, fact, fileBrowser, flaws, region } from '../support/browser.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'
import { testServer } from '../support/server.js'

const [net, folder, open] = [await fileDevnet(), scratchFolder(), await fileBrowser()]
const rows = (page) => page.locator('tbody tr').allInnerTexts()
const row = (pattern) => expect.stringMatching(pattern)

async function mirrored(path, description, options) {
  const feed = await newFeed(net, 1_00000000n, description)
  const mirror = await deployMirror(net, { feed: feed.address })
  const server = await testServer(net, folder, { content: { mirrors: { one: mirror } } })
  return { feed, mirror, server, page: await open(server.url + path, options) }
}

test('events arrive live, can be filtered and held, and a debt shows there and on the card', async () => {
  const { feed, mirror, page } = await mirrored('/activity')
  await page.getByText('Live', { exact: true }).waitFor()
  await feed.publish({ answer: 42_00000000n })
  await expect
    .poll(async () => (await rows(page)).slice(0, 3))
    .toEqual(
      [/Delivered\s+devnet-destination/, /Reacted\s+devnet-reactive/, /Published\s+devnet-origin/].map(({ source }) =>
        row(`${source}[^]*1:2\\s+42.00`),
      ),
    )

  await button(page, 'Pause').click()
  const held = await rows(page)
  await withdrawMirror(net, mirror, { destination: 'all' })
  await feed.publish({ answer: 43_00000000n })
  await page.getByText('Paused, 5 new').waitFor()
  expect(await rows(page)).toEqual(held)
  await button(page, 'Resume').click()

  await page.getByLabel('Kind').selectOption('In debt')
  expect(await rows(page)).toEqual([row(/In debt\s+devnet-destination/)])
  await page.getByLabel('Chain').selectOption('devnet-origin')
  await button(page, 'Clear the filters').click()
  await page.getByLabel('Address', { exact: true }).fill(feed.address.toLowerCase())
  await page.reload()
  await expect.poll(() => rows(page)).toEqual(Array(4).fill(row(/Published\s+devnet-origin/)))

  await page.getByRole('link', { name: 'Mirrors' }).click()
  await page.getByRole('article').getByText('In debt').waitFor()
  await page.getByRole('link', { name: 'ETH / USD' }).click()
  await region(page, 'Destination payer').getByLabel('Amount').fill('1')
  await page.keyboard.press('Enter')
  await page.getByText('Healthy').waitFor()
})

test('a watched feed floods the list, which keeps the newest 500 in pages', async () => {
  const page = await open(`${(await testServer(net, folder)).url}/activity`)
  await page.getByText('No events yet').waitFor()
  const feed = await newFeed(net, 1n)
  await page.getByLabel('Address to watch').fill(feed.address)
  await button(page, 'Watch').click()
  await page.getByText('1 to 1 of 1').waitFor()
  await feed.publishMany(Array.from({ length: 599 }, (_, i) => ({ answer: BigInt(i + 2) })))
  await expect.poll(async () => (await rows(page))[0]).toMatch('1:600')
  await button(page, 'Older').click()
  await page.getByText('21 to 40 of 500').waitFor()
  expect((await rows(page))[0]).toMatch('1:580')
  expect((await downloadCsv(page)).map(({ answer }) => Number(answer))).toEqual(
    Array.from({ length: 500 }, (_, i) => 600 - i),
  )
  await button(page, `Stop watching ${feed.address}`).click()
  await button(page, 'Resume').click()
  await page.getByText('No events yet').waitFor()
})

test('with a node or the server down, the last data stays and is marked, and what was missed comes later', async () => {
  const { feed, server, page } = await mirrored('/')
  await page.getByText('Healthy').waitFor()
  await page.getByRole('link', { name: 'Activity' }).click()
  await page.getByText('Live', { exact: true }).waitFor()
  const { length } = await rows(page)

  server.faults.destination = () => ({ status: 503 })
  await page.getByText(/last data for devnet-destination.*devnet-destination does not answer/).waitFor()
  await feed.publish({ answer: 2_00000000n })
  await expect.poll(() => rows(page)).toHaveLength(length + 2)
  expect(await rows(page)).toContainEqual(row(/Delivered\s+devnet-destination\s+stale/))
  expect(await flaws(page)).toEqual(FLAWLESS)
  await page.getByRole('link', { name: 'ETH / USD' }).first().click()
  await page.getByText('Stale: this is the last data for this mirror').waitFor()
  expect(await fact(page, 'Price')).toBe('1.0000')

  delete server.faults.destination
  await expect.poll(() => fact(page, 'Price')).toBe('2.0000')
  await page.getByRole('link', { name: 'Its activity' }).click()
  await expect.poll(() => rows(page)).toHaveLength(length + 3)

  await server.stop()
  await page.getByRole('link', { name: 'Mirrors' }).click()
  await page.getByText('The Tidegate server does not answer.').waitFor()
  await expect.poll(() => page.getByRole('article').innerText()).toMatch(/Stale data.*2\.0000/s)
})

test('a description stays text on every page and in both CSVs', async () => {
  const description = `=1+1,"<img src=x onerror=alert(1)>\u202e\n${'W'.repeat(300)}`
  const shown = '=1+1,"<img src=x onerror=alert(1)>\\u202e\\u000aWWW'
  const { page, feed } = await mirrored('/', description, { viewport: { width: 340, height: 700 } })
  async function expectText(hasCsv) {
    await page.getByText(shown).first().waitFor()
    expect([await page.locator('main img').count(), await flaws(page)]).toEqual([0, FLAWLESS])
    if (hasCsv) expect((await downloadCsv(page))[0].feed).toBe(`'${shown}${'W'.repeat(297)}`)
  }
  await expectText(false)
  await page.getByText(shown).click()
  await page.getByText('Arrived').waitFor()
  await expectText(true)
  await page.getByRole('link', { name: 'Its activity' }).click()
  await region(page, 'The events on this page').waitFor()
  await expectText(true)
  await page.goto(new URL('/new', page.url()).href)
  await page.getByLabel('Feed address').fill(feed.address)
  await expectText(false)
})

test('a relayed mirror has one payer and no switches, and one without a round says so', async () => {
  const feed = await net.deployFeed({ description: '', decimals: 0 })
  const mirror = await deployRelayedMirror(net, { feed: feed.address })
  const { url } = await testServer(net, folder, { content: { mirrors: { relayed: mirror } } })
  const page = await open(url)
  await page.getByRole('link', { name: '(no description)' }).click()
  await page.getByText('The origin feed has no round to read.').waitFor()
  await expect.poll(() => fact(page, 'Price')).toBe('No round')
  expect([await button(page, 'Fund').count(), await button(page, 'Pause').count()]).toEqual([1, 0])
})
