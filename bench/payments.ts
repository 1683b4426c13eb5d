// `npm run bench:payments` prints the figures of docs/paywall.md. The server has a process of its own.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { type Address, createWalletClient, erc20Abi, http } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import {
  sampleStablecoinAbi as abi,
  sampleStablecoinBytecode as bytecode,
  devnetAccount,
  startDevnet,
} from '../sdk/src/entries/devnet.js'
import { deploy, read, write } from '../sdk/src/entries/index.js'
import { createPaywall, localFacilitator, payingFetch } from '../sdk/src/entries/payments.js'

const [SECONDS, CONNECTIONS, BUYERS] = [5, 32, 50]
const payTo = devnetAccount(1).address

async function sell(rpcUrl: string, token: Address, database: string): Promise<void> {
  const client = createWalletClient({ account: devnetAccount(2), transport: http(rpcUrl), pollingInterval: 50 })
  const paywall = await createPaywall(client, { token, payTo, facilitator: await localFacilitator(client), database })
  const vrgda = { price: '0.01', tokens: 1000, over: '1h', cheaperBy: '10%', per: '1m' }
  const app = new Hono()
    .get('/fixed', paywall.middleware({ price: '0.01' }), (c) => c.text('goods'))
    .get('/vrgda', paywall.middleware({ vrgda, name: 'vrgda' }), (c) => c.text('goods'))
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send?.(port))
  process.on('disconnect', () => process.exit())
}

async function quotesPerSecond(url: string, seconds: number): Promise<number> {
  const [agent, end] = [new Agent({ keepAlive: true }), performance.now() + 1000 * seconds]
  let quotes = 0
  const ask = async (): Promise<void> => {
    while (performance.now() < end) {
      const [response] = await once(get(url, { agent }), 'response')
      if (response.statusCode !== 402) throw new Error(`A quote came with status ${response.statusCode}.`)
      await once(response.resume(), 'end')
      quotes++
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, ask))
  agent.destroy()
  return Math.round(quotes / seconds)
}

async function measure(): Promise<boolean> {
  const [net, folder] = [await startDevnet({ strict: true }), mkdtempSync(join(tmpdir(), 'tidegate-bench-'))]
  const [chain, rpcUrl] = [net.destination, net.rpcUrls.destination]
  const token = await deploy(chain, { abi, bytecode, args: [6] })
  const seller = fork(process.argv[1] as string, [rpcUrl, token, join(folder, 'sales.db')])
  try {
    const origin = `http://127.0.0.1:${(await once(seller, 'message'))[0]}`
    let passed = true
    for (const route of ['fixed', 'vrgda']) {
      const url = `${origin}/${route}`
      await quotesPerSecond(url, 1)
      const quotes = await quotesPerSecond(url, SECONDS)

      const accounts = Array.from({ length: BUYERS }, () => privateKeyToAccount(generatePrivateKey()))
      for (const { address } of accounts)
        await write(chain, { address: token, abi, functionName: 'mint', args: [address, 10n ** 6n] })
      const takings = (): Promise<bigint> =>
        read(chain, { address: token, abi: erc20Abi, functionName: 'balanceOf', args: [payTo] })
      const [before, began, assets] = [await takings(), performance.now(), [{ token, maxPrice: '1' }]]
      const responses = await Promise.all(
        accounts.map((account) =>
          payingFetch(createWalletClient({ account, transport: http(rpcUrl) }), { assets })(url),
        ),
      )
      const milliseconds = Math.round(performance.now() - began)
      const paid = responses.flatMap(({ ok, payment }) => (ok && payment?.settled ? payment.amount : []))
      const onChain = (await takings()) - before === paid.reduce((sum, amount) => sum + amount, 0n)
      console.log(route, { quotesPerSecond: quotes, settled: paid.length, of: BUYERS, milliseconds, onChain })
      passed &&= quotes >= 2000 && paid.length === BUYERS && onChain
    }
    return passed
  } finally {
    seller.kill()
    await net.stop()
    rmSync(folder, { recursive: true, force: true })
  }
}

if (process.send) await sell(...(process.argv.slice(2) as [string, Address, string]))
else if (!(await measure())) process.exitCode = 1
