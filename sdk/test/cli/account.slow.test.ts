// The owner's commands and the agent's MCP server, as the built command line runs them.
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { describe, expect, onTestFinished, test } from 'vitest'
import { approveSpend, deployFaucet, readSpendAccount, setSpendPolicy, spend } from '../../src/entries/index.js'
import { listen, market, stranger } from '../support/payments.js'
import { CLI, run } from '../support/processes.js'

const m = await market()
const token = m.coin.address
const command = (line, env) => run(process.execPath, [CLI, ...line.split(' ')], { env: { RPC_URL: m.url, ...env } })

describe('tidegate account', () => {
  test("takes an account from its creation to an agent's approved payment, and empties it", async () => {
    const [owner, agent, to] = [await m.person(10n ** 7n), await m.person(), stranger()]
    const created = await command('account create', { PRIVATE_KEY: owner.key })
    const [, address] = /^export SPEND_ACCOUNT=(0x\w{40})\n$/.exec(created.stdout)
    const account = async (line, key = owner.key) => {
      const { stdout, stderr } = await command(`account ${line}`, { PRIVATE_KEY: key, SPEND_ACCOUNT: address })
      return stdout + stderr
    }
    await account(`fund 10 --token ${token}`)
    await account(`policy ${agent.address} --token ${token} --budget 2 --per day --max-payment 0.5 --payees ${to}`)
    const pay = (amount, memo) => spend(agent, { address, token, to, amount, memo, askOwner: true })
    for (const amount of ['3', '4'])
      await expect(pay(amount, 'ok\n\u001b[2JAmount 0.01')).rejects.toThrow(/waits for the owner/)

    const [policies, queue, refused] = await Promise.all([
      account('policy', ''),
      account('queue', ''),
      account('approve 1', agent.key),
    ])
    expect(policies).toContain('Budget        2 left of 2, refilling 2 in 86400 s\nEach payment  at most 0.5\n')
    expect(queue).toMatch(/^Request 1 +waiting, until .*\nAmount +3 of 0x/)
    expect(queue).toContain('It says    "ok\\n\\u001b[2JAmount 0.01"\n')
    expect(refused).toMatch(/^error: OwnableUnauthorizedAccount/)
    expect(await account('approve 1')).toContain(`Approved 3 of ${token} to ${to}, in 0x`)
    await account('cancel 2')
    await account('pause')
    await expect(pay('0.1')).rejects.toMatchObject({ errorName: 'EnforcedPause' })
    await account('resume')
    await pay('3', 'ok\n\u001b[2JAmount 0.01')
    await account(`policy ${agent.address} --token ${token} --remove`)
    expect(JSON.parse(await account(`withdraw --token ${token} --json`)).amount).toBe('7')

    const [json, text] = await Promise.all([account('history --json', ''), account('history', '')])
    const { events } = JSON.parse(json)
    expect(events.map(({ event }) => event).join(' ')).toBe(
      'Withdrawn PolicyRemoved Paid Unpaused Paused Cancelled Approved Requested Requested PolicySet OwnershipTransferred',
    )
    expect(events[2]).toMatchObject({ agent: agent.address, token, to, amount: '3', requestId: '1' })
    expect(events[9]).toMatchObject({ budget: '2', maxPayment: '0.5', payees: [to] })
    expect(text.trimEnd().split('\n')).toHaveLength(11)
    expect(text).not.toContain('\u001b')
  })

  test('says what is wrong, and sends nothing', async () => {
    const [{ agent, address }, limit] = [await m.account(), { drips: 1, per: 'day' }]
    const faucet = await deployFaucet(m.owner, { amount: '1', owner: agent.address, perAddress: limit, global: limit })
    const policy = `policy ${agent.address} --budget 1 --per day`
    for (const [line, message, env] of [
      ['queue', /required option '--address/, { SPEND_ACCOUNT: undefined }],
      ['queue', /Set RPC_URL/, { RPC_URL: '' }],
      ['approve 1.5', /requestId must be a number/],
      ['approve 9', /SpendRequestNotOpen/],
      [`${policy} --payees any`, /--token must be an address, or "ether"/],
      [`${policy} --token ${token}`, /--payees must be/],
      [`${policy} --token ${token} --payees any --max-payment 0.0000001`, /--max-payment must be .* 6 decimals/],
      [`withdraw --token ether --address ${faucet}`, /There is no SpendAccount at/],
    ]) {
      const { status, stderr } = await command(`account ${line}`, {
        PRIVATE_KEY: agent.key,
        SPEND_ACCOUNT: address,
        ...env,
      })
      expect([status, stderr]).toEqual([1, expect.stringMatching(message)])
    }
    expect(await m.owner.getTransactionCount(agent)).toBe(0)
  })
})

describe('tidegate mcp', () => {
  async function connect({ agent, address }, ...args) {
    const client = new Client({ name: 'test', version: '1' })
    const env = { RPC_URL: m.url, PRIVATE_KEY: agent.key, SPEND_ACCOUNT: address }
    await client.connect(new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp', ...args], env }))
    onTestFinished(() => client.close())
    async function call(name, input = {}) {
      const { isError, content, structuredContent } = await client.callTool({ name, arguments: input })
      if (!isError) expect(JSON.parse(content[0].text)).toEqual(structuredContent)
      return isError ? `error ${content[0].text}` : structuredContent
    }
    return { client, call }
  }

  test('an agent checks, pays and asks, and has no tool to approve with', async () => {
    const [account, to] = [await m.account({ budget: '1', per: '1000000s', maxPayment: '0.75' }), stranger()]
    const [{ client, call }, { agent, address }] = [await connect(account), account]
    expect((await client.listTools()).tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
      ['get_wallet_info', true],
      ['check_spend', true],
      ['send_payment', false],
      ['pay_url', false],
      ['list_queue', true],
      ['get_history', true],
    ])
    expect(await call('get_wallet_info')).toMatchObject({
      ...{ account: address, agent: agent.address, chainId: m.chainId, paused: false, gasBalance: '1' },
      budgets: [{ token, balance: '1000', available: '1', maxPayment: '0.75', payees: 'any' }],
    })
    const payment = { to, amount: '0.75', memo: 'rent' }
    expect(await call('check_spend', payment)).toEqual({ verdict: 'allowed' })
    expect(await call('send_payment', payment)).toEqual({
      status: 'paid',
      hash: (await m.owner.getBlock()).transactions[0],
    })
    expect(await call('check_spend', payment)).toMatchObject({
      verdict: 'overLimit',
      waitSeconds: expect.closeTo(500_000, -2),
    })

    for (const _ of [1, 2])
      expect(await call('send_payment', payment)).toMatchObject({ status: 'awaiting_approval', requestId: '1' })
    await approveSpend(m.owner, { address, requestId: 1 })
    expect(await call('list_queue')).toMatchObject({
      requests: [{ id: '1', amount: '0.75', memo: 'rent', approved: true }],
    })
    expect((await call('send_payment', payment)).status).toBe('paid')
    expect(await m.coin.read('balanceOf', to)).toBe(1_500_000n)
    expect(await call('get_history', { limit: 2 })).toMatchObject({
      events: [{ event: 'Paid', amount: '0.75' }, { event: 'Approved' }],
    })

    expect(await call('send_payment', { to, amount: 0.1 })).toMatch(/^error .*amount/s)
    expect(await call('send_payment', { to: 'bob', amount: '0.1' })).toMatch(
      /^error InvalidInputError: to must be an address/,
    )
    expect(await call('pay_url', { url: await listen(), max_price: '1' })).toMatch(
      /until the owner starts this server with --allow-hosts/,
    )
    await setSpendPolicy(m.owner, { address, agent: agent.address, budget: '1', per: 'day', payees: 'any' })
    expect(await call('send_payment', { to, amount: '0.1' })).toMatch(/^error .*token must be one of your budgets/)
  })

  test('pay_url pays allowed hosts within a maximum, and follows no redirect', async () => {
    const [shop, account, seen] = [await m.shop(), await m.account(), []]
    const forbidden = await listen((request) => seen.push(request) && new Response())
    shop.sell('/x', { price: '0.01' }, async (c) => c.text((await c.req.text()).repeat(40_000)))
    shop.app.get('/away', (c) => c.redirect(forbidden))
    const origin = await listen(shop.app.fetch)
    const { call } = await connect(account, '--allow-hosts', new URL(origin).host, '*')
    const order = { url: `${origin}/x`, max_price: '0.01' }

    expect(await call('pay_url', { ...order, max_price: '0.009' })).toMatch(/^error PriceTooHighError/)
    expect(await call('pay_url', { ...order, dryRun: true })).toMatch(/^error .*dryRun/s)
    expect(await call('pay_url', { ...order, dry_run: true })).toMatchObject({
      status: 'dry_run',
      payment: { amount: '0.01' },
    })
    expect(await shop.takings()).toBe(0n)
    expect(await call('pay_url', { ...order, method: 'POST', body: 'ab' })).toMatchObject({
      ...{ status: 'paid', httpStatus: 200, body: 'ab'.repeat(32_768), truncated: true },
      payment: { amount: '0.01', payTo: shop.payTo, payer: account.address },
    })
    expect(await call('pay_url', { ...order, url: `${origin}/away` })).toMatchObject({
      status: 'not_paid',
      location: forbidden,
    })
    for (const url of [forbidden, `http://${new URL(origin).host}@${new URL(forbidden).host}`, 'data:,a', 'x'])
      expect(await call('pay_url', { ...order, url })).toMatch(/^error InvalidInputError: url must be/)
    expect([seen, await shop.takings()]).toEqual([[], 10_000n])
  })

  test("it refuses the owner's key, and ends with its input", async () => {
    const owner = await m.person()
    const { address } = JSON.parse((await command('account create --json', { PRIVATE_KEY: owner.key })).stdout)
    expect((await readSpendAccount(m.owner, { address })).owner).toBe(owner.address)
    const start = (key) => command(`mcp --address ${address}`, { PRIVATE_KEY: key })
    expect(await start(owner.key)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining("not the account owner's"),
    })
    expect(await start(m.clerk.key)).toEqual({ status: 0, stdout: '', stderr: '' })
  })
})
