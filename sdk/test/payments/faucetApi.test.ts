// The faucet's HTTP API. The shapes are those that Radius documents.
import { describe, expect, test, vi } from 'vitest'
import { deployFaucet, requestDrip } from '../../src/entries/index.js'
import { faucetApi } from '../../src/entries/node.js'
import { intercepted } from '../support/devnet.js'
import { listen, market, stranger } from '../support/payments.js'

const m = await market()
const token = m.coin.address

async function open({ funds = 10n ** 9n, per = '1h', client = m.clerk, ...options } = {}) {
  const limits = { perAddress: { drips: 2, per }, global: { drips: 100, per: 'day' } }
  const address = await deployFaucet(m.owner, { token, amount: '0.5', operator: m.clerk.address, ...limits })
  await m.coin.write('mint', address, funds)
  const url = `${await listen(await faucetApi(client, { address, ...options }))}/api/v1/faucet`
  const call = async (path, body) => {
    const response = await fetch(
      `${url}/${path}`,
      body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) },
    )
    return [response.status, await response.json()]
  }
  return { url, call }
}

describe('the server', () => {
  test('drips, counts down and names the wait', async () => {
    const [{ call }, address] = [await open(), stranger()]
    const status = { address: address.toLowerCase(), token: 'TEST', drip_amount: '0.5' }
    expect(await call(`status/${address}?token=TEST`)).toEqual([
      200,
      { ...status, rate_limited: false, retry_after_ms: null, remaining_requests: 2 },
    ])

    const answers = await Promise.all([1, 2, 3].map(() => call('drip', { address, token: 'TEST' })))
    const halfAnHour = expect.toSatisfy((wait) => wait > 1_790_000 && wait <= 1_800_000)
    const dripped = [
      200,
      { success: true, address, token: 'TEST', amount: '0.5', tx_hash: expect.stringMatching(/^0x\w{64}$/) },
    ]
    const limited = [429, { error: 'rate_limited', message: expect.any(String), retry_after_ms: halfAnHour }]
    expect(answers.sort()).toEqual([dripped, dripped, limited])
    expect(await m.coin.read('balanceOf', address)).toBe(1_000_000n)
    expect(await call(`status/${address.toLowerCase()}`)).toEqual([
      200,
      { ...status, rate_limited: true, retry_after_ms: halfAnHour, remaining_requests: 0 },
    ])
  })

  test("can ask for the receiver's signature, of Radius's own message", async () => {
    const [{ call }, user] = [
      await open({ requireSignature: true, name: 'Radius Faucet', symbol: 'SBC' }),
      await m.person(),
    ]
    const [{ address }, message] = [user, `Radius Faucet: drip SBC to ${user.address}`]
    expect(await call(`challenge/${address.toLowerCase()}?token=SBC`)).toEqual([
      200,
      { message, address, token: 'SBC', instructions: expect.any(String) },
    ])
    const outcomes = []
    for (const signature of [
      undefined,
      '0x12',
      7,
      await m.clerk.signMessage({ message }),
      await user.signMessage({ message }),
    ])
      outcomes.push((await call('drip', { address, token: 'SBC', signature }))[1].error)
    expect(outcomes).toEqual(['signature_required', ...Array(3).fill('invalid_signature'), undefined])
  })

  test('names what is wrong', async () => {
    const [{ call }, address] = [await open({ funds: 499_999n }), stranger()]
    for (const [path, body, status, error] of [
      ['status/0x12', undefined, 400, 'invalid_address'],
      [`challenge/${address}?token=SBC`, undefined, 400, 'invalid_token'],
      ['drip', '{', 400, 'invalid_address'],
      ['drip', 'null', 400, 'invalid_address'],
      ['drip', { address, padding: 'a'.repeat(5000) }, 400, 'invalid_address'],
      ['drip', { address }, 503, 'faucet_empty'],
      ['other', undefined, 404, 'not_found'],
    ])
      expect(await call(path, body)).toMatchObject([status, { error }])
    expect(await (await open()).call('drip', { address: `0x${'00'.repeat(20)}` })).toMatchObject([
      400,
      { error: 'invalid_address' },
    ])
    await expect(open({ client: m.owner })).rejects.toMatchObject({ errorName: 'FaucetNotOperator' })
  })

  test("keeps a node's words to itself", async () => {
    const client = intercepted(m.clerk, ({ method }, next) =>
      method === 'eth_estimateGas' ? Promise.reject(new Error('key 123')) : next(),
    )
    const onError = vi.fn()
    expect(await (await open({ client, onError })).call('drip', { address: stranger() })).toEqual([
      500,
      { error: 'internal_error', message: 'The drip could not be sent.' },
    ])
    expect(onError).toHaveBeenCalledOnce()
  })
})

describe('the client', () => {
  test('signs when told to, waits out a short limit, and reports a long one', async () => {
    const [quick, slow, user] = [await open({ requireSignature: true, per: '4s' }), await open(), await m.person()]
    for (const { url } of [quick, quick, quick, slow, slow])
      expect(await requestDrip(user, { url, token })).toEqual({
        received: 500_000n,
        hash: (await m.owner.getBlock()).transactions[0],
      })
    await expect(requestDrip(user, { url: slow.url, token })).rejects.toMatchObject({
      code: 'rate_limited',
      retryAfter: expect.any(Number),
    })
  })

  test.each([
    ['stops at a 503', 503, { error: 'faucet_empty', message: 'Dry\u001b[2J' }, 1, /faucet_empty\). Dry\\u001b/],
    ['tries a 500 once more', 500, { error: 'internal_error' }, 2, /internal_error/],
    ['waits out two 429s at most', 429, { error: 'rate_limited', retry_after_ms: 1 }, 3, /rate_limited/],
    ['believes only the chain', 200, { success: true }, 1, /not_received/],
    [
      'signs nothing but a request for the drip',
      400,
      { error: 'signature_required', message: 'Log in to the bank' },
      2,
      /not signed/,
    ],
    ['survives a page of HTML', 404, '<html>', 1, /bad_answer\). HTTP 404/],
  ])('%s', async (_, status, body, requests, message) => {
    const serve = vi.fn(() => new Response(typeof body === 'string' ? body : JSON.stringify(body), { status }))
    await expect(requestDrip(m.clerk, { url: await listen(serve), token, timeout: '1s' })).rejects.toThrow(message)
    expect(serve).toHaveBeenCalledTimes(requests)
  })

  test('has no URL of its own', () => expect(requestDrip(m.clerk, { token })).rejects.toThrow(/^url must be/))
})
