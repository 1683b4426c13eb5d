import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import axe from 'axe-core'
import { parse } from 'csv-parse/sync'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'

function executablePath() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const found = process.env.TIDEGATE_CHROMIUM ?? onPath.find(existsSync)
  if (!found) throw new Error('Install Chromium, or set TIDEGATE_CHROMIUM to its path.')
  return found
}

/**
 * Chromium for one test file, as a function that opens a URL in a new profile. A test fails if its page throws, breaks
 * the content security policy, or asks any other origin for anything.
 */
export async function fileBrowser() {
  const browser = await chromium.launch({ executablePath: executablePath() })
  afterAll(() => browser.close())
  return async (url, { prepare, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options })
    const faults = []
    onTestFinished(async () => {
      await context.close()
      expect(faults).toEqual([])
    })
    const page = await context.newPage()
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('dialog', (dialog) => faults.push(dialog.message()))
    page.on('console', (line) => /Content.Security.Policy|default-src/i.test(line.text()) && faults.push(line.text()))
    page.on('request', (request) => new URL(request.url()).origin !== new URL(url).origin && faults.push(request.url()))
    await prepare?.(page)
    await page.goto(url)
    return page
  }
}

export const button = (within, name) => within.getByRole('button', { name, exact: true })
export const region = (page, name) => page.getByRole('region', { name, exact: true })

/** The value under a heading such as "Price". */
export const fact = (within, name) => within.locator(`dt:text-is("${name}") + dd`).innerText()

export async function download(page, trigger) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()])
  return readFileSync(await file.path(), 'utf8')
}

export const downloadCsv = async (page) => parse(await download(page, button(page, 'CSV')), { columns: true })

/** What axe finds against WCAG and its own practices, and by how much the page is wider than the window. */
export async function flaws(page) {
  await page.evaluate(axe.source)
  return page.evaluate(async () => ({
    violations: (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  }))
}

export const FLAWLESS = { violations: [], overflow: 0 }

/**
 * A wallet extension's stand-in, announced by EIP-6963, that sends from one of anvil's unlocked accounts. Like a real
 * one it is on one chain at a time, must be told of the others, and answers no read.
 */
export function standInWallet(net, address) {
  const clients = new Map([net.origin, net.reactive, net.destination].map((client) => [client.chain.id, client]))
  const wallet = { sent: [], refuse: () => false }
  const known = new Set([net.origin.chain.id])
  let [chainId, connected] = [net.origin.chain.id, false]

  const methods = {
    eth_chainId: () => ({ result: `0x${chainId.toString(16)}` }),
    eth_accounts: () => ({ result: connected ? [address] : [] }),
    eth_requestAccounts() {
      connected = true
      return { result: [address] }
    },
    wallet_addEthereumChain(chain) {
      if (chain.rpcUrls[0] !== clients.get(Number(chain.chainId)).transport.url) return { code: -32602 }
      known.add(Number(chain.chainId))
      return methods.wallet_switchEthereumChain(chain)
    },
    wallet_switchEthereumChain(chain) {
      if (!known.has(Number(chain.chainId))) return { code: 4902 }
      chainId = Number(chain.chainId)
      return { result: null, changed: chain.chainId }
    },
    async eth_sendTransaction(transaction) {
      if (wallet.refuse(chainId)) return { code: 4001 }
      wallet.sent.push(chainId)
      return { result: await clients.get(chainId).request({ method: 'eth_sendTransaction', params: [transaction] }) }
    },
  }

  wallet.install = async (page) => {
    await page.exposeFunction('askWallet', (method, first) => methods[method]?.(first) ?? { code: 4200 })
    await page.addInitScript(() => {
      const listeners = new Set()
      const provider = {
        on: (name, listener) => name === 'chainChanged' && listeners.add(listener),
        removeListener: (_, listener) => listeners.delete(listener),
        async request({ method, params }) {
          const { result, code, changed } = await window.askWallet(method, params?.[0])
          if (code) throw Object.assign(new Error('The wallet refused.'), { code })
          if (changed) for (const listener of [...listeners]) listener(changed)
          return result
        },
      }
      const icon = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'
      const detail = { info: { uuid: '1', name: 'Stand-in', rdns: 'test.stand-in', icon }, provider }
      addEventListener('eip6963:requestProvider', () =>
        dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail })),
      )
    })
  }
  return wallet
}
