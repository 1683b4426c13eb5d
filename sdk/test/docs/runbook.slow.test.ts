// The runbook's hub, command by command, with real relays and a watcher beside it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, onTestFinished, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { checkHub, readHub } from '../../src/entries/index.js'
import { SIDES } from '../../src/mirror/record.js'
import { fileDevnet } from '../support/devnet.js'
import { blocks } from '../support/docs.js'
import { newFeed } from '../support/feeds.js'
import { SOON } from '../support/monitor.js'
import { CLI, run, scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const [home, feed] = [scratchFolder(), await newFeed(net)]
const env = { PATH: process.env.PATH, HOME: home, TIDEGATE_PASSWORD: 'secret', FEED: feed.address }
for (const side of SIDES) env[`${side.toUpperCase()}_RPC_URL`] = net.rpcUrls[side]

// In place of `cast wallet import --interactive`. The relays have no coin until the runbook sends them some.
for (const name of ['operator', 'guardian', 'relay-a', 'relay-b', 'relay-c', 'relay-d']) {
  const key = generatePrivateKey()
  const args = ['wallet', 'import', name, '--private-key', key, '--unsafe-password', 'secret']
  await run(foundryBinary('cast'), args, { env })
  const address = privateKeyToAddress(key)
  env[name.toUpperCase().replace('-', '_')] = address
  if (!name.startsWith('relay'))
    for (const side of SIDES) await net[side].setBalance({ address, value: parseEther('1000') })
}

const hub = () => JSON.parse(readFileSync(join(home, 'tidegate.json'), 'utf8')).hubs.prices
const bash = (line) => ['-euc', line.replace(/^tidegate/, `exec "${process.execPath}" "${CLI}"`)]

/** Each has a machine of its own in the runbook, and so the same port. */
async function startService(line) {
  const child = spawn('bash', bash(line.replace('9464', '0')), { cwd: home, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  await Promise.race([once(createInterface({ input: child.stdout }), 'line'), once(child, 'exit')])
  expect(child.exitCode, line).toBe(null)
  return child
}

/** A new round shows, and every lane that is not suspended has brought it. */
async function expectPricesToArrive() {
  const { roundId } = await feed.publish({ answer: Date.now() })
  const arrived = async () => {
    const { feeds, lanes } = await readHub(net, hub())
    return [feeds[0].destination.round?.roundId, lanes.filter(({ lag }) => lag && lag.rounds !== 0n)]
  }
  await expect.poll(arrived, { ...SOON, interval: 200 }).toEqual([roundId, []])
}

test('the runbook creates a hub, rotates two keys and replaces its Reactive lane', async () => {
  const lines = blocks('runbook', 'sh', /^.*?^## A single mirror/ms).flatMap((code) =>
    code.replaceAll('\\\n', '').trim().split('\n'),
  )
  const services = new Map()
  for (const line of lines.filter((one) => !/…|--interactive/.test(one))) {
    if (/--listen/.test(line)) services.set(/--account (\S+)/.exec(line)?.[1], await startService(line))
    else {
      if (/--apply/.test(line)) await net.increaseTime(2 * 86_400)
      if (/hub status/.test(line)) await expectPricesToArrive()
      if (/\$RECEIVER/.test(line)) env.RECEIVER ??= hub().reactiveReceiver
      // The runbook says in words to stop a relay whose key has gone.
      if (/--remove \$RELAY_/.test(line))
        services.get(`relay-${/--remove \$RELAY_(\w)/.exec(line)[1].toLowerCase()}`).kill()
      const { status, stdout, stderr } = await run('bash', bash(line), { cwd: home, env })
      expect(status, `${line}\n${stdout}${stderr}`).toBe(0)
    }
  }

  const { problems, lanes } = await checkHub(net, hub())
  expect(problems).toEqual([])
  expect(lanes.map(({ address }) => address)).toEqual([env.RELAY_C, env.RELAY_D, hub().reactiveReceiver])
  const [{ feedMirror, reactiveReceiver }] = hub().replaced
  expect([reactiveReceiver, await net.reactive.getBalance({ address: feedMirror })]).toEqual([env.RECEIVER, 0n])
})
