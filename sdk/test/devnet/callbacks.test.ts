import { parseEther, size, toEventSelector, toFunctionSelector } from 'viem'
import { describe, expect, test } from 'vitest'
import { feedMirrorAbi, write } from '../../src/entries/index.js'
import { localSystemContractAbi } from '../../src/generated/testing.js'
import { fileDevnet } from '../support/devnet.js'
import { biller, reactiveProbe, recipientProbe } from '../support/probes.js'

const net = await fileDevnet()
const { destination, callbackProxy } = net
const requester = await reactiveProbe(net)
const proxy = biller(destination, callbackProxy)
const FUNDS = parseEther('1')

/** Requests a callback, and returns the relayer's transaction, if there was one. */
async function deliver(callback) {
  const before = await destination.getBlockNumber()
  await requester.write('request', callback)
  await net.settle()
  const { number, transactions } = await destination.getBlock({ includeTransactions: true })
  if (number === before) return undefined
  return { ...transactions[0], ...(await destination.getTransactionReceipt(transactions[0])) }
}

const deposit = ({ address }, value) =>
  write(destination, {
    address: callbackProxy,
    abi: localSystemContractAbi,
    functionName: 'depositTo',
    args: [address],
    value,
  })
const about = async (name, { address }) =>
  (await proxy.events(name)).filter((args) => Object.values(args).includes(address))

describe('delivery', () => {
  test.each([
    ['origin', callbackProxy],
    ['destination', callbackProxy],
  ])("on the %s chain, the proxy calls with the requester's address as first argument", async (side, caller) => {
    const recipient = await recipientProbe(net[side], caller)
    await deliver(recipient.callback({ sender: net.origin.account.address }))
    expect(await recipient.events('Received')).toMatchObject([{ caller, sender: requester.address }])
  })

  test("the gas limit is the whole transaction's, and the proxy keeps 200,000 of it", async () => {
    const recipient = await recipientProbe(destination, callbackProxy)
    expect((await deliver(recipient.callback({ gasLimit: 400_000n }))).gas).toBe(400_000n)
    // Reactive's published proxy leaves 143,139.
    const [{ gas }] = await recipient.events('Received')
    expect(gas).toBeGreaterThan(140_000n)
    expect(gas).toBeLessThan(143_139n)
  })

  test('under 100,000 gas a request is dropped; at 100,000 it is sent, and reverts unbilled', async () => {
    const recipient = await recipientProbe(destination, callbackProxy)
    expect(await deliver(recipient.callback({ gasLimit: 99_999n }))).toBeUndefined()
    expect((await deliver(recipient.callback({ gasLimit: 100_000n }))).status).toBe('reverted')
    expect(await destination.getBalance(recipient)).toBe(FUNDS)
  })

  test('a recipient that runs out of gas is logged as a failure and billed', async () => {
    const recipient = await recipientProbe(destination, callbackProxy)
    expect((await deliver(recipient.callback({ gasLimit: 290_000n, cost: 60_000n }))).status).toBe('success')
    expect(await recipient.events('Received')).toEqual([])
    expect(await about('CallbackFailure', recipient)).toHaveLength(1)
    expect(await destination.getBalance(recipient)).toBeLessThan(FUNDS)
  })

  test('requests that cannot be delivered hold up no others', async () => {
    const recipient = await recipientProbe(destination, callbackProxy)
    const good = recipient.callback()
    for (const change of [
      { chainId: 1n },
      { recipient: net.origin.account.address },
      { gasLimit: 2n ** 64n - 1n },
      { payload: '0x' },
      { payload: `0x${'ff'.repeat(5000)}`, gasLimit: 100_000n },
      {},
    ]) {
      await requester.write('request', { ...good, ...change })
    }
    await net.settle()
    expect(await recipient.events('Received')).toHaveLength(1)
  })
})

describe('billing', () => {
  test('the fee is 1.1 · gas price · (gas used + 150,000 + 40 a byte), whatever the limit', async () => {
    for (const gasLimit of [500_000n, 5_000_000n]) {
      const recipient = await recipientProbe(destination, callbackProxy)
      const { effectiveGasPrice, input } = await deliver(recipient.callback({ gasLimit, cost: 100_000n }))
      const fee = FUNDS - (await destination.getBalance(recipient))
      const used = fee / ((effectiveGasPrice * 11n) / 10n) - 150_000n - 40n * BigInt(size(input))
      // The real proxy meters about 15,000 of its own.
      expect(used).toBeGreaterThan(115_000n)
      expect(used).toBeLessThan(120_000n)
    }
  })

  test('reserves pay before the balance does', async () => {
    const recipient = await recipientProbe(destination, callbackProxy)
    await deposit(recipient, FUNDS)
    await deliver(recipient.callback())
    expect(await proxy.read('reserves', recipient.address)).toBeLessThan(FUNDS)
    expect(await destination.getBalance(recipient)).toBe(FUNDS)
  })

  test('an unpaid bill becomes debt, one wei of which blocks delivery; a deposit clears it first', async () => {
    const recipient = await recipientProbe(destination, callbackProxy, 0n)
    await deliver(recipient.callback())
    const debt = await proxy.read('debt', recipient.address)
    expect(await about('PaymentFailure', recipient)).toEqual([{ payer: recipient.address, amount: debt }])
    expect(await about('BlacklistContract', recipient)).toHaveLength(1)

    await deposit(recipient, debt - 1n)
    expect((await deliver(recipient.callback())).status).toBe('reverted')
    expect(await proxy.read('debts', recipient.address)).toBe(1n)

    await deposit(recipient, FUNDS + 1n)
    expect(await about('WhitelistContract', recipient)).toHaveLength(1)
    expect(await proxy.read('reserves', recipient.address)).toBe(FUNDS)
    await deliver(recipient.callback())
    expect(await recipient.events('Received')).toHaveLength(2)
  })
})

test.each(
  Object.entries({
    react: '0x0d152c2c',
    pay: '0xc290d691',
    coverDebt: '0x7a90b990',
    subscribe: '0x5a6aced0',
    unsubscribe: '0x2f807336',
    requestCallbackV_1_0: '0x6407b0c1',
    requestCallback: '0x734aae8c',
    trigger: '0xcebbda8d',
    debt: '0x9b6c56ec',
    debts: '0x2ecd4e7d',
    reserves: '0xd66bd524',
    depositTo: '0xb760faf9',
    deliverCallback: '0x8d1f0fa1',
    CallbackRequest: '0xef94dbc611c4b95bf4b8ba34b413972180c2faf26fbb480befacedd83e07b133',
    ReactiveContractReverted: '0xe2ec81387b5c5afbb48878517c28d6f4edf6cb496a562e787d18ea8fca1da316',
    Subscribe: '0xe9b38458922e1af481b2244c7c2bb32e465e90c352946042d2a09472fad6c246',
    CallbackFailure: '0xc8313f695443128e273f1edfcec40b94b7deea8dfbeafd0043290d6601d999db',
    PaymentFailure: '0xade428889ac75005bd70004e1b1e262be6bf4f97bad5827315a7d58261a6dac7',
    BlacklistContract: '0x930136576d6bd679046e0c2e6212ce4cacec0401db71e9a27f906d2bab5e08f3',
    WhitelistContract: '0xc91181be4112cf78026ec1c30b4f5ecac00faa44c8d5e9523e08325cf186d8a7',
  }),
)("%s has the selector that Reactive's contracts use", (name, selector) => {
  const item = [...localSystemContractAbi, ...feedMirrorAbi].find((item) => item.name === name)
  expect(item.type === 'event' ? toEventSelector(item) : toFunctionSelector(item)).toBe(selector)
})
