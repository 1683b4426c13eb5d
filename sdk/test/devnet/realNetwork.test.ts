// Where the real network serves less than a contract may expect, and what it keeps on record.
import { stringToHex, toHex, zeroAddress } from 'viem'
import { beforeEach, expect, test, vi } from 'vitest'
import { artifact, contract, fileDevnet } from '../support/devnet.js'
import { ANY, biller, emitter, reactiveProbe, recipientProbe, SYSTEM } from '../support/probes.js'

const CLASSIC_SYSTEM = '0x0000000000000000000000000000000000fffFfF'
const net = await fileDevnet({ blockTime: 0 })
const lenient = await fileDevnet({ blockTime: 0, strict: undefined })
const MODES = [
  ['by default, it works', lenient, true],
  ['if strict, it is dropped', net, false],
]

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
beforeEach(() => void warn.mockClear())
const expectWarning = ({ address }, fault) =>
  expect(warn.mock.calls).toEqual([[expect.stringMatching(new RegExp(`${address} .*${fault}`))]])

test.each(MODES)('a callback to Reactive itself gets one warning; %s', async (_, net, works) => {
  const [requester, recipient] = [await reactiveProbe(net), await recipientProbe(net.reactive, SYSTEM)]
  await requester.write('request', recipient.callback())
  await requester.write('request', recipient.callback())
  await net.settle()
  const call = { caller: SYSTEM, sender: requester.address }
  expect(await recipient.events('Received')).toMatchObject(works ? [call, call] : [])
  expectWarning(requester, 'callback to Reactive itself')
})

test.each(MODES)('a subscription to a whole chain gets a warning; %s', async (_, net, works) => {
  const [probe, source] = [await reactiveProbe(net), await emitter(net.origin)]
  await probe.write('subscribe', 31337n, zeroAddress, [ANY, ANY, ANY, ANY])
  await probe.write('subscribe', 31337n, zeroAddress, [ANY, 5n, ANY, ANY])
  await source.write('ping', 1n, 0n, 0n)
  await source.write('ping', 5n, 0n, 0n)
  expect((await probe.logs()).map(({ topic1 }) => topic1)).toEqual(works ? [1n, 5n] : [5n])
  expectWarning(probe, 'every event of a chain')
})

test.each([
  ['the classic system contract', CLASSIC_SYSTEM, (source) => source.write('ping', 1n, 1n, 1n), 'classic system'],
  ['vmOnly', SYSTEM, (source) => source.write('ping', 1n, 1n, 1n), 'vmOnly'],
  ['the Callback event', SYSTEM, (_, classic) => classic.write('request'), 'emits Callback'],
])('a contract that uses %s gets a warning', async (_, service, act, fault) => {
  const source = await emitter(net.origin)
  const classic = await contract(net.reactive, artifact('Probes.sol', 'ClassicProbe'), service, source.address)
  await act(source, classic)
  await net.settle()
  expectWarning(classic, `${fault}.*older generation`)
})

test('getCallbacks names the transaction that carried each request, and says whether it reverted', async () => {
  const [requester, recipient] = [await reactiveProbe(net), await recipientProbe(net.destination, net.callbackProxy)]
  const outcome = async (change) => {
    const { transactionHash, blockNumber } = await requester.write('request', { ...recipient.callback(), ...change })
    await net.settle()
    const [hash] = (await net.destination.getBlock()).transactions
    const sent = { blockNumber, requester: requester.address, index: 0n, chainId: 31339n, txHash: BigInt(hash) }
    return { sent, found: await biller(net.reactive, SYSTEM).read('getCallbacks', BigInt(transactionHash)) }
  }
  const delivered = await outcome({})
  expect(delivered.found).toEqual([{ ...delivered.sent, err: '0x' }])
  const refused = await outcome({ recipient: toHex(0xdead, { size: 20 }) })
  expect(refused.found).toEqual([{ ...refused.sent, err: stringToHex('execution reverted') }])
  expect((await outcome({ gasLimit: 99_999n })).found).toEqual([])
})
