// The docs' shell examples, in bash, against `tidegate dev`. Those of the ready-made contracts' scripts are run by
// scripts/contracts.slow.test.ts, and the runbook's hub by runbook.slow.test.ts.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { createTestClient, http, parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { sampleStablecoinAbi as abi } from '../../src/entries/devnet.js'
import { commandCalledBy } from '../support/commands.js'
import { contractAt, wallet } from '../support/devnet.js'
import { blocks, examples } from '../support/docs.js'
import { CLI, run, scratchFolder, tidegate } from '../support/processes.js'

const home = scratchFolder()
const dev = spawn(process.execPath, [CLI, 'dev'], { env: { ...process.env, NO_COLOR: '1' } })
afterAll(() => dev.kill() && once(dev, 'exit'))
let welcome = ''
for await (const line of createInterface({ input: dev.stdout })) {
  if (line.includes('Ctrl-C')) break
  welcome += `${line}\n`
}
const printed = Object.fromEntries([...welcome.matchAll(/^export (\w+)=(.*)/gm)].map((match) => match.slice(1)))
const env = {
  ...printed,
  URL: /dashboard is at (\S+)/.exec(welcome)[1],
  PATH: `${dirname(foundryBinary('cast'))}:${process.env.PATH}`,
  HOME: home,
  TIDEGATE_FILE: join(home, 'tidegate.json'),
  FOUNDRY_BROADCAST: join(home, 'broadcast'),
  TIDEGATE_PASSWORD: 'secret',
  ETH_PASSWORD: join(home, 'password'),
}
writeFileSync(env.ETH_PASSWORD, 'secret')

/** A funded keystore, in place of `cast wallet import --interactive`. */
async function keystore(name) {
  const key = generatePrivateKey()
  await run('cast', ['wallet', 'import', name, '--private-key', key, '--unsafe-password', 'secret'], { env })
  const address = privateKeyToAddress(key)
  for (const side of ['ORIGIN', 'REACTIVE', 'DESTINATION']) {
    const client = createTestClient({ mode: 'anvil', transport: http(env[`${side}_RPC_URL`]) })
    await client.setBalance({ address, value: parseEther('10000') })
  }
  return address
}
const [owner] = await Promise.all(['owner', 'operator'].map(keystore))

const linesOf = (code) => code.replaceAll('\\\n', '').trim().split('\n')

/** Runs lines until one fails, and gives their output. One with "…" stands for the reader's own values. */
async function shell(lines, variables = {}) {
  const kept = lines.filter((line) => !/…|--interactive/.test(line))
  const script = [`tidegate() { "${process.execPath}" "${CLI}" "$@"; }`, ...kept].join('\n')
  const { status, stdout, stderr } = await run('bash', ['-euc', script], { env: { ...env, ...variables } })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

test("the README's cast commands read a mirrored price", async () => {
  // cast takes ETH_PASSWORD to mean that there is a keystore.
  const output = await shell(linesOf(blocks('README', 'sh')[1]), { ETH_PASSWORD: undefined })
  expect(output).toMatch(/^"ETH \/ USD"\n\d{20} .*\n\d{12} /)
})

test('the runbook takes a mirror from its creation to its retirement', async () => {
  const output = await shell(blocks('runbook', 'sh', /^## A single mirror.*/ms).flatMap(linesOf))
  expect(output).toMatch(/"healthy": ?true/)
  const { stdout } = await run(process.execPath, [CLI, 'mirror', 'status', '--json'], { env })
  expect(stdout).toMatch(/"code": ?"paused"/)
  expect(stdout.match(/"balance": ?"\d+"/g).map((field) => field.match(/\d+/)[0])).toEqual(['0', '0', '0'])
})

test("mirror-sdk.md's scripts deploy a mirror that cast can read", async () => {
  const [, deploy, ...rest] = linesOf(blocks('mirror-sdk', 'sh')[0])
  const output = await shell([deploy], { REPORTER: undefined })
  const deployed = Object.fromEntries([...output.matchAll(/(\w+)=(0x\w{40})/g)].map((match) => match.slice(1)))
  expect(deployed.FEED_PROXY).not.toBe(env.FEED_PROXY)
  await shell(rest.slice(0, -1), deployed)
  const read = () => shell(rest.slice(-1), { ...deployed, ETH_PASSWORD: undefined })
  await expect.poll(read, { timeout: 60_000 }).toMatch(/^\d{12} /m)
})

test("accounts.md's commands give an agent a budget", async () => {
  await contractAt(wallet({ transport: { url: env.RPC_URL } }, 3), abi, env.STABLECOIN).write('mint', owner, 50_000000n)
  const lines = [...linesOf(blocks('accounts', 'sh')[0]), 'tidegate account policy']
  expect(await shell(lines, { TOKEN: env.STABLECOIN, AGENT: env.REPORTER })).toContain('5 left of 5')
})

test("verifying.md's command recognises a mirror's feed", async () => {
  const output = await shell(['cd', ...linesOf(blocks('verifying', 'sh')[0])], { RPC_URL: env.DESTINATION_RPC_URL })
  expect(output).toContain(/^contract .*/m.exec(blocks('verifying', 'text')[0])[0])
})

test.skipIf(spawnSync('curl', ['--version']).error)("api.md's request creates a mirror", async () => {
  expect(JSON.parse(await shell(linesOf(blocks('api', 'sh')[0])))).toMatchObject({ feedDescription: 'SOL / USD' })
})

test('the commands of quote.md print what it shows', async () => {
  const sessions = blocks('quote', 'console')[0].split('$ tidegate ').slice(1)
  expect(sessions).toHaveLength(3)
  for (const session of sessions) {
    const [command, ...output] = session.trim().split('\n')
    expect(await tidegate(...command.split(' '))).toEqual({ status: 0, stdout: `${output.join('\n')}\n`, stderr: '' })
  }
})

test('every tidegate command in an example is one that it accepts', async () => {
  const lines = examples('sh').flatMap(({ code }) => linesOf(code).filter((line) => line.startsWith('tidegate ')))
  const { args } = JSON.parse(blocks('mcp', 'json')[0]).mcpServers.tidegate
  const called = []
  for (const line of [...lines, `tidegate ${args.join(' ')}`])
    called.push(await commandCalledBy(line.replace(/ +#.*/, '')))
  expect(called).toEqual(expect.arrayContaining(['tidegate relay', 'tidegate serve', 'tidegate mcp']))
})
