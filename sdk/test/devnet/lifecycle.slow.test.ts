import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DevnetError, devnetAccount, startDevnet } from '../../src/entries/devnet.js'
import { ANY, reactiveProbe } from '../support/probes.js'
import { childrenOf, launch, stillRunning } from '../support/processes.js'

/** Three chains and the watchdog. */
const PROCESSES = 4

// An earlier file of this worker may have left esbuild's service running.
const earlier = childrenOf(process.pid)
const ownChildren = () => childrenOf(process.pid).filter((pid) => !earlier.includes(pid))

test('two devnets run side by side on loopback, and stop leaves no process', async () => {
  const nets = await Promise.all([startDevnet(), startDevnet()])
  const urls = nets.flatMap(({ rpcUrls }) => Object.values(rpcUrls))
  expect(new Set(urls).size).toBe(6)
  for (const url of urls) expect(new URL(url).hostname).toBe('127.0.0.1')
  expect(ownChildren()).toHaveLength(2 * PROCESSES)

  await Promise.all([nets[0].stop(), nets[0].stop(), nets[1].stop()])
  expect(ownChildren()).toEqual([])
  await expect(nets[0].settle()).rejects.toThrow(/has stopped/)
})

test('a port in use is named, and the chains that did start are stopped', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const { port } = server.address()

  const error = await startDevnet({ port }).catch((error) => error)
  expect(error).toBeInstanceOf(DevnetError)
  expect(error.message).toMatch(/in use.*\(port \d+\)/s)
  expect(ownChildren()).toEqual([])
})

test('a missing anvil says how to get one', async () => {
  vi.stubEnv('TIDEGATE_ANVIL', './no-such-anvil')
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(startDevnet()).rejects.toThrow(/Install @foundry-rs\/anvil/)
  expect(ownChildren()).toEqual([])
})

test('aborting a devnet that is starting leaves no process', async () => {
  const controller = new AbortController()
  const starting = startDevnet({ signal: controller.signal })
  controller.abort(new Error('enough'))
  await expect(starting).rejects.toThrow('enough')
  expect(ownChildren()).toEqual([])
})

test('cron ticks by itself while someone subscribes', async () => {
  const net = await startDevnet({ blockTime: 10 })
  onTestFinished(() => net.stop())
  const probe = await reactiveProbe(net)
  await probe.write('subscribe', 0n, '0x0000000000000000000000000000000000fffFfF', [ANY, ANY, ANY, ANY])
  await expect.poll(async () => (await probe.events('Reacted')).length, { timeout: 30_000 }).toBeGreaterThan(5)
})

const program = (body) => [
  '--input-type=module',
  '-e',
  `import { startDevnet } from 'tidegate/devnet'; const net = await startDevnet(); console.log('up'); ${body}`,
]

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])("%s to a user's program leaves no process", async (signal) => {
  const { child, ended } = await launch(program(''))
  const started = childrenOf(child.pid)
  expect(started).toHaveLength(PROCESSES)
  child.kill(signal)
  await ended
  await expect.poll(() => stillRunning(started), { timeout: 10_000 }).toEqual([])
})

test('a program ends by itself after stop', async () => {
  const { ended } = await launch(program('await net.stop()'))
  expect(await ended).toEqual({ status: 0, stderr: '' })
})

test('state older than `history` is gone, but a snapshot of it still reverts', async () => {
  const { origin, stop } = await startDevnet({ history: 16 })
  onTestFinished(stop)
  const pay = () => origin.sendTransactionSync({ to: devnetAccount(1).address, value: 1n })
  const nonceAt = (blockNumber) => origin.getTransactionCount({ address: origin.account.address, blockNumber })
  const id = await origin.snapshot()
  for (let i = 0; i < 30; i++) await pay()

  expect(await nonceAt(20n)).toBe(20)
  await expect(nonceAt(5n)).rejects.toThrow()
  await origin.revert({ id })
  expect(await nonceAt()).toBe(0)
})

test.each([{ port: -1 }, { blockTime: 0.5 }, { history: 15 }, { strict: 'yes' }, { proxySettings: 'toString' }])(
  '%j is refused by name',
  (options) => expect(startDevnet(options)).rejects.toMatchObject({ field: Object.keys(options)[0] }),
)
