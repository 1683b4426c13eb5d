import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { operator } from '../support/operator.js'
import { run, scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet()
const { tidegate, json, key, address, cwd } = await operator(net, scratchFolder())
const feed = await newFeed(net)
const PASSWORD = 'correct-horse-☃'
const NO_KEY = { PRIVATE_KEY: undefined }
const create = (name) => `mirror create ${name} --relay --feed ${feed.address}`

await run(
  foundryBinary('cast'),
  ['wallet', 'import', 'operator', '--private-key', key, '--unsafe-password', PASSWORD],
  { env: { HOME: cwd } },
)
writeFileSync(join(cwd, 'password'), `${PASSWORD}\n`)
writeFileSync(join(cwd, 'bare-key'), key)

test.each([
  ['first', '--account operator --password-file password', {}],
  ['second', '--keystore .foundry/keystores/operator', { TIDEGATE_PASSWORD: PASSWORD }],
])('a keystore that cast made signs the %s mirror, with %s', async (name, flags, variables) => {
  expect(await json(`${create(name)} ${flags}`, { ...NO_KEY, ...variables })).toMatchObject({
    mirror: { relayer: address },
  })
})

test.each([
  ['an option', `--private-key ${key}`, {}, /no key or password goes there/],
  ['an option with =', `--pk=${key}`, {}, /no key or password goes there/],
  ['a keystore name', `--account ${key.slice(2)}`, {}, /no key or password goes there/],
  ['a password option', `--password=${PASSWORD}`, {}, /no key or password goes there/],
  ['a password for a path', `--account operator --password-file ${PASSWORD}`, {}, /cannot be read/],
  ['a URL', `--rpc-url=http://127.0.0.1/${PASSWORD}`, {}, /RPC URL may hold/],
  ['a damaged key', '--yes', { PRIVATE_KEY: `${key}f` }, /not a private key/],
  ['a key for a URL', '--yes', { ORIGIN_RPC_URL: key }, /not an http/],
  ['a bare key for a keystore', '--keystore bare-key', NO_KEY, /not a keystore/],
  ['a bare key for the file', '--file bare-key', NO_KEY, /not valid JSON/],
  ['a wrong password', '--account operator', { TIDEGATE_PASSWORD: `${PASSWORD}!` }, /does not open/],
  ['no password', '--account operator', {}, /needs its password/],
  ['no such keystore', '--account nobody', {}, /cast wallet import/],
])('%s is refused, and not repeated', async (_, flags, variables, cause) => {
  const { status, stdout, stderr } = await tidegate(`${create('refused')} ${flags}`, variables)
  expect([status, stderr]).toEqual([1, expect.stringMatching(cause)])
  for (const secret of [key.slice(2, 10), PASSWORD]) expect(stdout + stderr).not.toContain(secret)
})

test.each([
  ['an HTTP error', (message) => ({ status: 401, error: message })],
  ['an RPC error', (message) => ({ error: { code: -32000, message } })],
])('no part of an RPC URL is printed or stored, though the provider quotes it in %s', async (_, refuse) => {
  let broken = false
  const base = await rpcProxy(net.rpcUrls.destination, (call, next, { url, headers }) =>
    broken && call.method !== 'eth_chainId'
      ? refuse(
          `key PathSecret1 of ${url} (${decodeURIComponent(url)}) for UserSecret3 is over quota; ${headers.authorization}`,
        )
      : next(),
  )
  const url = `${base.replace('//', '//me:UserSecret3@')}/v2/PathSecret1?apikey=Query%2BSecret2`
  const variables = { DESTINATION_RPC_URL: url }
  const name = `leak${new URL(base).port}`
  const results = [await tidegate(create(name), variables)]
  broken = true
  const lines = [
    create('other'),
    `mirror status ${name}`,
    `mirror status ${name} --json`,
    `mirror fund ${name} --destination 1 --json`,
    `relay ${name} --once`,
  ]
  results.push(...(await Promise.all(lines.map((line) => tidegate(line, variables)))))

  expect(results.map(({ status }) => status)).toEqual([0, 1, 2, 2, 1, 1])
  for (const { stdout, stderr } of results.slice(1))
    expect(stdout + stderr).toMatch(/over quota.* From DESTINATION_RPC_URL/)
  const everything = JSON.stringify(results) + readFileSync(join(cwd, 'tidegate.json'), 'utf8')
  for (const secret of ['Secret', btoa('me:UserSecret3'), key.slice(2)]) expect(everything).not.toContain(secret)
})
