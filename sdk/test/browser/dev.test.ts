// The dashboard as `tidegate dev` serves it.
import { createPublicClient, formatUnits, http, parseEther } from 'viem'
import { expect, test } from 'vitest'
import { readRound } from '../../src/entries/index.js'
import { button, download, downloadCsv, FLAWLESS, fact, fileBrowser, flaws, region } from '../support/browser.js'
import { CLI, launch } from '../support/processes.js'

const open = await fileBrowser()
const start = async () => JSON.parse((await launch([CLI, 'dev', '--json'])).line)
const number = (text) => Number(text.replaceAll(',', ''))

test('create a mirror, see a round arrive, fund it, pause it, resume it, and find it again after a reload', async () => {
  const { url, rpcUrls, feeds } = await start()
  const [origin, reactive, destination] = Object.values(rpcUrls).map((at) =>
    createPublicClient({ transport: http(at) }),
  )
  const page = await open(url, { permissions: ['clipboard-read', 'clipboard-write'] })
  await expect.poll(() => page.getByText('Healthy').count()).toBe(3)

  await page.getByRole('link', { name: 'New mirror' }).click()
  await page.getByLabel('Feed', { exact: true }).selectOption({ label: 'SOL / USD' })
  await region(page, 'The cost on each chain').waitFor()
  await button(page, 'Create the mirror').click()
  await page.getByRole('link', { name: 'Open the mirror' }).click()
  await button(page, 'Copy the address of the feed for consumers').click()
  const feedProxy = await page.evaluate(() => navigator.clipboard.readText())

  const figures = region(page, 'Price')
  const round = async () => Number((await fact(figures, 'Round')).split(':')[1] ?? 0)
  await expect.poll(round).toBeGreaterThan(0)
  const first = await round()
  await expect.poll(round).toBeGreaterThan(first)
  const [price, , , id] = await figures.locator('dd').allInnerTexts()
  const roundId = (1n << 64n) + BigInt(id.split(':')[1])
  expect(number(price)).toBe(
    Number(formatUnits((await readRound(origin, { address: feeds['SOL / USD'], roundId })).answer, 8)),
  )
  await page.getByRole('row', { name: new RegExp(`^${id} .* Arrived$`) }).waitFor()

  // Paused first, so that no bill moves the balances.
  await button(page, 'Pause').click()
  await expect.poll(() => fact(figures, 'Lag')).toMatch(/\d rounds?, \d+ s/)
  const feedMirror = await page
    .locator('.addresses div', { hasText: /^Mirror/ })
    .locator('code')
    .innerText()
  for (const [title, client, address] of [
    ['Reactive payer', reactive, feedMirror],
    ['Destination payer', destination, feedProxy],
  ]) {
    const [payer, before] = [region(page, title), await client.getBalance({ address })]
    await payer.getByLabel('Amount').fill('1,5')
    await button(payer, 'Fund').click()
    await payer.getByText('Enter a number above 0').waitFor()
    await payer.getByLabel('Amount').fill('1.5')
    await button(payer, 'Fund').click()
    await payer.getByText('Sent 1.5').waitFor()
    expect(await client.getBalance({ address })).toBe(before + parseEther('1.5'))
    expect(Number.parseFloat(await payer.locator('dd').first().innerText())).toBeCloseTo(
      Number(formatUnits(before, 18)) + 1.5,
      3,
    )
    await button(payer, 'Withdraw').click()
    expect(parseEther(await payer.getByLabel('Amount').inputValue())).toBe(before + parseEther('1.5'))
    await payer.getByLabel('Amount').fill('0.5')
    await button(payer, 'Withdraw').click()
    await payer.getByText('Withdrew 0.5').waitFor()
    expect(await client.getBalance({ address })).toBe(before + parseEther('1'))
  }
  await button(page, 'Resume').click()
  await page.getByText('Resumed.').waitFor()
  await button(page, 'Sync').click()
  await page.getByText(/The destination has round 1:\d+/).waitFor()

  await page.goto(url)
  await page.getByRole('article', { name: 'sol-usd-on-devnet-destination' }).getByText('Healthy').waitFor()
  const { version, mirrors } = JSON.parse(await download(page, button(page, 'Download the list')))
  expect([version, Object.values(mirrors)]).toMatchObject([1, [{ feedProxy, feedMirror }]])
})

test('a slider moves the chart, the code, the CSV and the URL, and the live values tick', async () => {
  const page = await open(`${(await start()).url}/playground`)
  const line = () => page.locator('.recharts-area-curve').getAttribute('d')
  const [before, slider] = [await line(), page.getByRole('slider', { name: 'Curvature' })]
  const { x, y, width, height } = await slider.boundingBox()
  await page.mouse.move(x + width * 0.6, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x - 20, y + height / 2, { steps: 30 })
  await page.mouse.up()
  for (let i = 0; i < 5; i++) await slider.press('ArrowRight')
  await expect.poll(() => page.url()).toMatch(/\?curvature=-19\.5$/)
  await expect.poll(line).not.toBe(before)

  await page.getByRole('link', { name: 'Curve' }).click()
  await expect.poll(() => page.url()).toMatch(/curve\?curvature=-19\.5$/)
  await page.reload()
  expect(await page.locator('pre').innerText()).toContain('360 days, -19.5e18)')
  const rows = await downloadCsv(page)
  expect(rows).toHaveLength(241)
  for (const { seconds, value } of rows) {
    expect(Number(value)).toBeCloseTo((1000 * Math.expm1((-19.5 * seconds) / (360 * 86_400))) / Math.expm1(-19.5), 9)
  }
  await page.getByRole('textbox', { name: 'Duration' }).fill('soon')
  expect(await page.getByRole('alert').innerText()).toMatch(/^Duration must be a number/)

  await page.getByRole('link', { name: 'VRGDA' }).click()
  const price = async () => number(await fact(page, 'Price now, in ETH'))
  const opening = await price()
  await expect.poll(price).toBeLessThan(opening)
  await button(page, 'Buy one').click()
  await expect.poll(price).toBeGreaterThan(opening)

  await page.getByRole('textbox', { name: 'Buyers take' }).fill('60')
  await page.getByText('logarithmic').waitFor()
  const prices = page.locator('figure', { hasText: 'Price of the next token' }).locator('.recharts-line-curve').first()
  expect((await prices.boundingBox()).height).toBeGreaterThan(50)

  await page.getByRole('link', { name: 'Bucket' }).click()
  await button(page, 'Mint 400').click()
  const available = async () => number(await fact(page, 'Available now, at 18 decimals'))
  await expect.poll(available).toBeLessThan(1000)
  const low = await available()
  await expect.poll(available).toBeGreaterThan(low)
})

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 340],
])('every page passes axe and fits, in the %s theme at %i pixels', async (colorScheme, width) => {
  const { url, mirror } = await start()
  const page = await open(url, { colorScheme, viewport: { width, height: 800 } })
  const pages = {
    '/': 'Healthy',
    [`/mirrors/31339/${mirror.feedProxy}`]: 'Arrived',
    '/new': 'is mirrored there already',
    '/activity': 'Round 1:',
    '/playground/curve': 'After half',
    '/playground/vrgda?schedule=logistic-to-linear': 'Price now',
    '/playground/bucket': 'Available now',
  }
  for (const [path, text] of Object.entries(pages)) {
    await page.goto(url + path)
    if (path === '/new') await page.getByLabel('Feed address').fill(mirror.feed)
    await page.getByText(text).first().waitFor()
    expect(await flaws(page), path).toEqual(FLAWLESS)
  }
})

test('the keyboard alone reaches a mirror, a dialog and the theme, which outlasts a reload', async () => {
  const page = await open((await start()).url, { colorScheme: 'light' })
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
  async function press(name) {
    for (let tabs = 0; tabs < 30 && (await focused()) !== name; tabs++) await page.keyboard.press('Tab')
    expect(await focused()).toBe(name)
    await page.keyboard.press('Enter')
  }
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  await page.getByText('BTC / USD').waitFor()
  await press('Devnet account')
  await page.getByRole('dialog').waitFor()
  await page.keyboard.press('Escape')
  await expect.poll(focused).toBe('Devnet account')

  const light = await background()
  await press('Use the dark theme')
  await press('BTC / USD')
  await page.getByRole('heading', { level: 1, name: 'BTC / USD' }).waitFor()
  expect(await page.evaluate(() => document.activeElement.id)).toBe('content')
  await page.reload()
  await button(page, 'Use the light theme').waitFor()
  expect(await background()).not.toBe(light)
})
