// For tests of deploying and governing hubs.
import { toHex } from 'viem'
import { feedHubAbi } from '../../src/entries/index.js'
import { artifact, contract, contractAt, intercepted } from './devnet.js'

export const SIDES = ['origin', 'reactive', 'destination']

/** An address that has no code, and no letters to checksum for a digit below 10. */
export const keyed = (digit) => toHex(0x1000 + digit, { size: 20 })

export const hubAt = (net, { address }) => contractAt(net.destination, feedHubAbi, address)

/** Resolves to a function that says how many transactions the devnet's account has sent on each chain since. */
export async function counting(net) {
  const nonces = () =>
    Promise.all(SIDES.map((side) => net[side].getTransactionCount({ ...net[side].account, blockTag: 'pending' })))
  const before = await nonces()
  return async () => (await nonces()).map((nonce, i) => nonce - before[i])
}

/** Clients that lose their connection at the nth transaction: before it goes out, or just after. */
export function cutOff(net, nth, sent) {
  let count = 0
  const handle = async ({ method }, next) => {
    if (method !== 'eth_sendRawTransaction' || ++count < nth) return next()
    if (sent) await next()
    throw new Error('cut off')
  }
  return Object.fromEntries(SIDES.map((side) => [side, intercepted(net[side], handle)]))
}

/** A stand-in for Hyperlane's mailbox on each end, with the chain's id as its domain. */
export async function mailboxes(net) {
  const on = async (client) =>
    (await contract(client, artifact('Mailboxes.sol', 'KeepingMailbox'), client.chain.id)).address
  return { originMailbox: await on(net.origin), destinationMailbox: await on(net.destination) }
}
