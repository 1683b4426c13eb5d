// Reads and ends a stop order that is deployed.
import { type Address, type Client, type TransactionReceipt, zeroAddress } from 'viem'
import { getBalance, getChainId } from 'viem/actions'
import { requireContract, requireSigner } from '../../actions/checks.js'
import { read, unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { NoContractError, TransactionRevertedError } from '../../errors/chain.js'
import { isRevert } from '../../errors/revert.js'
import { payerAbi, stopOrderAbi, stopWatcherAbi } from '../../generated/contracts.js'
import { checkOptions } from '../../values/options.js'

/** `StopOrder.Status.Open`. */
const OPEN = 0
const WITHDRAWAL_TRIES = 3

/** Seller: ends an order for good. `client` is on the pair's chain, and the watcher stops by itself. */
export async function cancelStopOrder(client: Signer, parameters: { order: Address }): Promise<TransactionReceipt> {
  checkOptions(parameters, 'order')
  const address = await requireOrder(client, parameters.order)
  return write(client, { address, abi: stopOrderAbi, functionName: 'cancel' })
}

/**
 * Owner: takes back the unspent funds of a sold or cancelled order and of its watcher, each to its client's account.
 * Resolves to the wei from each chain. If it fails half way, call it again.
 */
export async function withdrawStopOrder(
  clients: { origin: Signer; reactive: Signer },
  parameters: { order: Address },
): Promise<{ origin: bigint; reactive: bigint }> {
  checkOptions(parameters, 'order')
  for (const side of ['origin', 'reactive'] as const) requireSigner(`clients.${side}`, clients[side])
  const { order, watcher, open } = await readPlaced(clients, parameters.order)
  if (open) throw new InvalidInputError('order', order, 'sold or cancelled: without its funds it would never sell')
  return { origin: await empty(clients.origin, order), reactive: await empty(clients.reactive, watcher) }
}

/** An order and its watcher, as far as they have been set up. */
export type Placed = { order: Address; watcher: Address; open: boolean; connected: boolean }

/** Throws unless the order's watcher is on `clients.reactive`, and serves no other order. */
export async function readPlaced(clients: { origin: Client; reactive: Client }, given: Address): Promise<Placed> {
  const { origin, reactive } = clients
  const order = await requireOrder(origin, given)
  const [watcher, status, chainId] = await Promise.all([
    read(origin, { address: order, abi: stopOrderAbi, functionName: 'reactiveSender' }),
    read(origin, { address: order, abi: stopOrderAbi, functionName: 'status' }),
    getChainId(origin),
  ])
  const at = { address: await requireContract(reactive, 'StopWatcher', watcher), abi: stopWatcherAbi }
  const [served, watchedChain] = await Promise.all([
    unlessRefused(read(reactive, { ...at, functionName: 'order' })),
    unlessRefused(read(reactive, { ...at, functionName: 'chainId' })),
  ])
  if (watchedChain !== BigInt(chainId) || (served !== order && served !== zeroAddress)) {
    throw new NoContractError('StopWatcher of this order', watcher, await getChainId(reactive))
  }
  return { order, watcher, open: status === OPEN, connected: served === order }
}

async function requireOrder(client: Client, given: Address): Promise<Address> {
  const address = await requireContract(client, 'order', given)
  if (await unlessRefused(read(client, { address, abi: stopOrderAbi, functionName: 'minOut' }))) return address
  throw new NoContractError('StopOrder', address, await getChainId(client))
}

/** A watcher is billed for hearing that its order has closed, which can lower the balance that was just read. */
async function empty(client: Signer, address: Address): Promise<bigint> {
  for (let attempt = 1; ; attempt++) {
    const amount = await getBalance(client, { address })
    if (amount === 0n) return amount
    try {
      await write(client, { address, abi: payerAbi, functionName: 'withdraw', args: [client.account.address, amount] })
      return amount
    } catch (error) {
      const billed = isRevert(error, 'PayerBalanceTooLow') || error instanceof TransactionRevertedError
      if (!billed || attempt === WITHDRAWAL_TRIES) throw error
    }
  }
}
