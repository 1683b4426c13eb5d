import { expect, test } from 'vitest'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { operator } from '../support/operator.js'
import { CLI, launch, scratchFolder } from '../support/processes.js'
import { call } from '../support/server.js'

const net = await fileDevnet()
const user = await operator(net, scratchFolder())

test('tidegate serve shares its file with tidegate mirror, and does not print a token that it was given', async () => {
  const token = 'a-token-of-my-own-choice'
  const args = [CLI, 'serve', '--port', '0', '--daily', '1000', '--json']
  const { line, child, ended } = await launch(args, { cwd: user.cwd, env: { ...user.env, TIDEGATE_API_TOKEN: token } })
  const { url, ...rest } = JSON.parse(line)
  expect(rest).toEqual({ account: user.address })

  const body = JSON.stringify({ originChainId: 31337, originFeed: (await newFeed(net)).address })
  const made = await call(`${url}/api/bridges`, { method: 'POST', headers: { authorization: `Bearer ${token}` }, body })
  const { healthy, mirrors } = await user.json('mirror status')
  expect([healthy, mirrors[0].mirror.feedProxy]).toEqual([true, made.body.destinationFeed])
  child.kill('SIGTERM')
  expect(await ended).toEqual({ status: 143, stderr: '' })
})

const NO_URLS = { ORIGIN_RPC_URL: undefined, REACTIVE_RPC_URL: undefined, DESTINATION_RPC_URL: undefined }

test.each([
  ['serve', NO_URLS, /^error: Set ORIGIN_RPC_URL/],
  ['serve', { RPC_URL_8453: net.rpcUrls.origin }, /^error: RPC_URL_8453 is on chain 31337/],
  ['serve --max-fund-reactive lots', {}, /^error: --max-fund-reactive must be a number/],
  ['serve --allow-hosts ops.example:80', {}, /^error: --allow-hosts must be a name alone/],
  ['serve --port 70000', {}, /^error: --port must be from 0 to 65535/],
])('tidegate %s refuses a bad setting in one line', async (line, variables, message) => {
  const { status, stderr } = await user.tidegate(line, variables)
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]])
})
