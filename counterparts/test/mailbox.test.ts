// The Hyperlane lane's two contracts, and `dispatchHub`, through Hyperlane's own mailboxes, paymaster and multisig module.
import { concat, encodeAbiParameters, pad, parseAbiParameters, parseEther, slice, toHex, zeroAddress } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { describe, expect, onTestFinished, test } from 'vitest'
import * as sdk from '../../sdk/src/entries/index.js'
import { localFeedAbi } from '../../sdk/src/generated/testing.js'
import { toEntry } from '../../sdk/src/mirror/hub/entry.js'
import { DELAY } from '../../sdk/test/support/bareHub.js'
import { contract, contractAt, fileDevnet } from '../../sdk/test/support/devnet.js'
import { DOMAINS, deployHyperlane, hyperlaneHub, newClient, PRICES } from './hyperlane.js'

const { dispatchHub } = sdk
const net = await fileDevnet()
const hyperlane = await deployHyperlane(net)
const { deliver, validators } = hyperlane
const [FIRST, NEXT] = [2000_00000000n, 2100_00000000n]

const feeFor = (feeds, each = 125_000n) =>
  PRICES.protocolFee + (PRICES.overhead + 50_000n + BigInt(feeds) * each) * PRICES.gasPrice
const stranger = () => privateKeyToAccount(generatePrivateKey())
const balanceOf = (address) => net.origin.getBalance({ address })

/** A hub, and a message with its feeds' first rounds. */
async function dispatched(options) {
  const made = await hyperlaneHub(net, hyperlane, options)
  const result = await dispatchHub(net.origin, made.hub)
  return { ...made, result, message: (await made.sent())[0] }
}

describe('the module', () => {
  test.each([
    [0, 1],
    [0, 2],
    [1, 2],
  ])('lets validators %i and %i deliver the round that the origin has', async (a, b) => {
    const { hub, origins, message, result } = await dispatched()
    await deliver(message, { signers: [validators[a], validators[b]] })
    const shown = await sdk.read(net.destination, {
      ...{ address: hub.feeds[0].feedProxy, abi: sdk.hubFeedAbi, functionName: 'latestRoundData' },
    })
    const { roundId, updatedAt } = origins[0].first
    expect(shown.slice(0, 2)).toEqual([roundId, FIRST])
    expect(shown[3]).toBeLessThanOrEqual(updatedAt)
    expect(result.messages).toMatchObject([{ messageId: message.id, feeds: [origins[0].address] }])
  })

  test('refuses one validator: alone, twice, or with a stranger', async () => {
    const { message, answers } = await dispatched()
    const [one] = validators
    await expect(deliver(message, { signers: [one] })).rejects.toThrow(/reverted/)
    await expect(deliver(message, { signers: [one, one] })).rejects.toThrow('!threshold')
    await expect(deliver(message, { signers: [one, stranger()] })).rejects.toThrow('!threshold')
    expect(await answers()).toEqual([0n])
  })

  test("that the receiver names is heard, and the mailbox's default is not", async () => {
    const own = [stranger(), stranger(), stranger()]
    const { message, answers } = await dispatched({ module: await hyperlane.moduleOf(own) })
    await expect(deliver(message)).rejects.toThrow('!threshold')
    await deliver(message, { signers: own.slice(1) })
    expect(await answers()).toEqual([FIRST])
  })

  test("is the mailbox's default if the receiver names none", async () => {
    const { message, answers } = await dispatched({ module: zeroAddress })
    await expect(deliver(message, { signers: [stranger(), stranger()] })).rejects.toThrow('!threshold')
    await deliver(message)
    expect(await answers()).toEqual([FIRST])
  })
})

describe('the receiver refuses, though the validators have signed it, a message', () => {
  test('that a stranger dispatched', async () => {
    const { hub, origins, receiver, sent, answers } = await hyperlaneHub(net, hyperlane)
    const entry = toEntry(hub.feeds[0], { ...origins[0].first, answer: 1n }, 0n)
    const body = encodeAbiParameters(parseAbiParameters('(uint256 head, uint256 body)[]'), [[entry]])
    const { address, abi } = hyperlane.outbox
    const args = [DOMAINS.destination, pad(receiver), body]
    await sdk.write(net.origin, { address, abi, functionName: 'dispatch', args, value: feeFor(0) })
    await expect(deliver((await sent())[0])).rejects.toThrow('HubMessageForeign')
    expect(await answers()).toEqual([0n])
  })

  test("from the sender's address on another chain", async () => {
    const { message } = await dispatched()
    const moved = concat([slice(message.message, 0, 5), toHex(7, { size: 4 }), slice(message.message, 9)])
    await expect(deliver({ ...message, message: moved })).rejects.toThrow('HubMessageForeign')
  })

  test('through another mailbox', async () => {
    const { message } = await dispatched()
    await expect(deliver(message, { mailbox: await hyperlane.otherInbox() })).rejects.toThrow('HubCallerNotMailbox')
  })

  test('that comes with ether, and takes it without', async () => {
    const { message, answers } = await dispatched()
    await expect(deliver(message, { value: 1n })).rejects.toThrow(/reverted/)
    await deliver(message)
    expect(await answers()).toEqual([FIRST])
  })
})

describe('a message', () => {
  test('is delivered once, and undoes nothing if it was held back', async () => {
    const { hub, origins, sent, answers } = await dispatched()
    await origins[0].publish({ answer: NEXT })
    await dispatchHub(net.origin, hub)
    const [older, newer] = await sent()
    await deliver(newer)
    await expect(deliver(newer)).rejects.toThrow('already delivered')
    expect((await deliver(older)).events).toEqual([])
    expect(await answers()).toEqual([NEXT])
  })

  test('waits while its lane is suspended, and is delivered once the lane is back', async () => {
    const { hubContract, receiver, message, answers } = await dispatched()
    await hubContract.write('suspend', receiver)
    await expect(deliver(message)).rejects.toThrow('HubLaneNotLive')

    await net.destination.increaseTime({ seconds: 1 })
    await hubContract.write('scheduleLanes', { lanes: [receiver], quorum: 1, guardian: zeroAddress })
    await net.destination.increaseTime({ seconds: DELAY })
    await net.destination.mine({ blocks: 1 })
    await hubContract.write('applyLanes')
    await deliver(message)
    expect(await answers()).toEqual([FIRST])
  })

  test('with too little gas bought waits whole, until someone buys more', async () => {
    const { hub, sent, answers } = await hyperlaneHub(net, hyperlane, { feeds: 6, history: 4 })
    await dispatchHub(net.origin, hub, { gasPerFeed: 10_000 })
    const [message] = await sent()
    await expect(deliver(message)).rejects.toThrow(/reverted|out of gas/i)
    expect(await answers()).toEqual(Array(6).fill(0n))

    const { address, abi } = hyperlane.paymaster
    const args = [message.id, DOMAINS.destination, 300_000n, net.origin.account.address]
    await sdk.write(net.origin, { address, abi, functionName: 'payForGas', args, value: parseEther('1') })
    await deliver((await sent())[0])
    expect(await answers()).toEqual(Array(6).fill(FIRST))
  })
})

describe('the fee', () => {
  /** What the caller has lost beside the gas. */
  async function pay({ sender, receiver, origins }, value) {
    const caller = await newClient(net, 'origin')
    const before = await balanceOf(caller.account.address)
    const args = [DOMAINS.destination, receiver, origins.map(({ address }) => address)]
    const call = { address: sender.address, abi: sdk.hyperlaneSenderAbi, functionName: 'dispatch', args, value }
    const { gasUsed, effectiveGasPrice } = await sdk.write(caller, call)
    return before - (await balanceOf(caller.account.address)) - gasUsed * effectiveGasPrice
  }

  test('buys gas for each feed from the paymaster, and the rest comes back', async () => {
    const made = await hyperlaneHub(net, hyperlane, { feeds: 3 })
    const { sender, receiver, origins, sent } = made
    const feeds = origins.map(({ address }) => address)
    expect(await sender.read('quote', DOMAINS.destination, receiver, feeds)).toBe(feeFor(3))
    await expect(pay(made, feeFor(3) - 1n)).rejects.toMatchObject({ args: [feeFor(3) - 1n, feeFor(3)] })

    const before = await balanceOf(hyperlane.paymaster.address)
    expect(await pay(made, parseEther('5'))).toBe(feeFor(3))
    expect((await balanceOf(hyperlane.paymaster.address)) - before).toBe(feeFor(3) - PRICES.protocolFee)
    expect((await sent())[0].gas).toBe(150_000n + 50_000n + 375_000n)
    expect([await balanceOf(sender.address), await balanceOf(hyperlane.outbox.address)]).toEqual([0n, 0n])
  })

  test('comes back too where the default hook refuses ether', async () => {
    await hyperlane.outbox.write('setDefaultHook', hyperlane.tree.address)
    onTestFinished(() => hyperlane.outbox.write('setDefaultHook', hyperlane.hooks))
    expect(await pay(await hyperlaneHub(net, hyperlane), parseEther('5'))).toBe(PRICES.protocolFee)
  })
})

test("the contracts refuse Hyperlane's other contracts in place of a mailbox or a module", async () => {
  const { hub } = await hyperlaneHub(net, hyperlane)
  const sender = { abi: sdk.hyperlaneSenderAbi, bytecode: sdk.hyperlaneSenderBytecode }
  await expect(contract(net.origin, sender, hyperlane.tree.address)).rejects.toMatchObject({ args: ['mailbox'] })
  const receiver = { abi: sdk.hyperlaneReceiverAbi, bytecode: sdk.hyperlaneReceiverBytecode }
  const { address: inbox } = hyperlane.inbox
  await expect(
    contract(net.destination, receiver, inbox, DOMAINS.origin, hub.hyperlane.sender, hub.address, inbox),
  ).rejects.toMatchObject({ args: ['module'] })
})

describe('dispatchHub', () => {
  test('splits 34 feeds over two messages, and names the one that gave no round', async () => {
    const { hub, origins, receiver, answers } = await hyperlaneHub(net, hyperlane, { feeds: 34 })
    const empty = origins[5].address
    await contractAt(net.origin, localFeedAbi, empty).write('startPhase', 2)
    const { messages, leftOut } = await dispatchHub(net.origin, hub)
    expect(messages.map(({ feeds, fee }) => [feeds.length, fee])).toEqual([
      [31, feeFor(31)],
      [2, feeFor(2)],
    ])
    expect(leftOut).toEqual([empty])
    await hyperlane.carry(receiver)
    expect(await answers()).toEqual(origins.map((_, i) => (i === 5 ? 0n : FIRST)))

    const alone = dispatchHub(net.origin, hub, { feeds: [empty] })
    await expect(alone).rejects.toMatchObject({ errorName: 'HubNothingToDispatch' })
    // The first message would have only addresses without code.
    const padded = { ...hub, feeds: [...Array(32).keys()].map((i) => ({ feed: pad(toHex(0x1000 + i), { size: 20 }) })) }
    padded.feeds.push(hub.feeds[0])
    const result = await dispatchHub(net.origin, padded)
    expect([result.messages.length, result.leftOut.length]).toEqual([1, 32])
  })

  test('pays up to maxFee and no more, for the feeds and the gas that it is given', async () => {
    const { hub, origins, sent } = await hyperlaneHub(net, hyperlane, { feeds: 2 })
    const [feed, fee] = [origins[1].address, feeFor(1, 40_000n)]
    const terms = { feeds: [feed, feed.toLowerCase()], gasPerFeed: 40_000 }
    const refused = dispatchHub(net.origin, hub, { ...terms, maxFee: fee - 1n })
    await expect(refused).rejects.toMatchObject({ name: 'DispatchFeeError', fee, maxFee: fee - 1n })
    expect(await sent()).toEqual([])
    const { messages } = await dispatchHub(net.origin, hub, { ...terms, maxFee: fee })
    expect(messages).toMatchObject([{ fee, feeds: [feed] }])
  })

  test('has a cap by default', async () => {
    const { hub } = await hyperlaneHub(net, hyperlane)
    await hyperlane.setGasPrice(100n * PRICES.gasPrice)
    onTestFinished(() => hyperlane.setGasPrice(PRICES.gasPrice))
    await expect(dispatchHub(net.origin, hub)).rejects.toThrow(/asks 0\.0325\d+ .* the cap is 0\.01\./)
  })

  test('refuses what cannot work', async () => {
    const { hub, sent } = await hyperlaneHub(net, hyperlane)
    const refusal = (options, record = hub, client = net.origin) => expect(dispatchHub(client, record, options)).rejects
    await refusal({}, { ...hub, hyperlane: undefined }).toThrow('no Hyperlane lane')
    await refusal({}, hub, net.destination).toThrow(/chain/)
    await refusal({ feeds: [] }).toThrow('feeds')
    await refusal({ feeds: [hub.feeds[0].feedProxy] }).toThrow("the origin's address")
    await refusal({ gasPerFeed: 9999 }).toThrow('at least 10000')
    await refusal({ maxFees: 1n }).toThrow('Did you mean maxFee?')
    expect(await sent()).toEqual([])
  })
})
