// What the tests of the ready-made contracts share.
import { expect } from 'vitest'
import { sampleTokenAbi, sampleTokenBytecode } from '../../src/entries/devnet.js'
import { artifact, contract, fileChain, fileDevnet } from './devnet.js'

export const DAY = 86_400n

/** A devnet whose clocks move only when told to, so that a prediction can name the second of a transaction. */
export async function stillDevnet() {
  const net = await fileDevnet({ blockTime: 0 })
  return { net, ...(await stilled(net.destination, net.origin, net.reactive)) }
}

/** The same with one chain. */
export const stillChain = async () => stilled(await fileChain())

async function stilled(...clients) {
  let now = (await clients[0].getBlock()).timestamp + 60n
  for (const client of clients) await client.setBlockTimestampInterval({ interval: 0 })
  async function wait(seconds) {
    now += seconds
    for (const client of clients) {
      await client.setNextBlockTimestamp({ timestamp: now })
      await client.mine({ blocks: 1 })
    }
    return now
  }
  await wait(0n)
  return { client: clients[0], me: clients[0].account.address, wait }
}

let accounts = 1000
/** An address that has never been used. */
export const stranger = () => `0x${String(accounts++).padStart(40, '0')}`

export const sampleToken = (client, decimals) =>
  contract(client, { abi: sampleTokenAbi, bytecode: sampleTokenBytecode }, decimals)

/** Six decimals. `quirk` is 0 to return nothing, as USDT does, or 1 to return false. */
export const awkwardToken = (client, quirk) => contract(client, artifact('Awkward.sol', 'AwkwardToken'), quirk)

/** The action fails with this input's or this revert's name, and no transaction has gone out. */
export async function expectRefused(client, action, name) {
  const nonce = () => client.getTransactionCount({ address: client.account.address })
  const before = await nonce()
  const error = await action().catch((error) => error)
  expect(error.field ?? error.errorName ?? error.name, error.message).toBe(name)
  expect(await nonce()).toBe(before)
}
