import { type Client, createClient, custom, formatTransactionReceipt, type Hash, type TransactionReceipt } from 'viem'
import { type WaitForTransactionReceiptParameters, waitForTransactionReceipt } from 'viem/actions'
import { NoReceiptError } from './errors.js'
import { poll, pollingInterval } from './poll.js'
import { isRadius } from './radius.js'

/** Radius is final within a second, so a receipt that is not there by then may never be. */
const RADIUS_PATIENCE = 10_000

/**
 * Waits for a receipt on a client of its own. Waits on one viem client share a block watcher, and one that joins just
 * after its block was announced does not look again until the next, which a chain that mines on demand never makes.
 */
export async function waitForReceipt(
  client: Client,
  parameters: Pick<WaitForTransactionReceiptParameters, 'hash' | 'checkReplacement' | 'timeout'>,
): Promise<TransactionReceipt> {
  // viem's watcher visits every block number that has passed: a thousand a second there.
  if (await isRadius(client)) return pollForReceipt(client, parameters.hash, parameters.timeout ?? RADIUS_PATIENCE)
  const own = createClient({
    chain: client.chain,
    transport: custom(client, { retryCount: 0 }),
    pollingInterval: pollingInterval(client),
  })
  return waitForTransactionReceipt(own, parameters)
}

/** Asks for nothing but the receipt, so it does not notice a replacement. */
export async function pollForReceipt(client: Client, hash: Hash, timeout: number): Promise<TransactionReceipt> {
  let receipt: TransactionReceipt | undefined
  const look = async (): Promise<boolean> => {
    receipt = await findReceipt(client, hash)
    return receipt !== undefined
  }
  await poll(client, look, timeout)
  if (receipt) return receipt
  throw new NoReceiptError(hash)
}

export async function findReceipt(client: Client, hash: Hash): Promise<TransactionReceipt | undefined> {
  const found = await client.request({ method: 'eth_getTransactionReceipt', params: [hash] })
  return found ? formatTransactionReceipt(found) : undefined
}
