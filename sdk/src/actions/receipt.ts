import { type Client, createClient, custom, type TransactionReceipt } from 'viem'
import { type WaitForTransactionReceiptParameters, waitForTransactionReceipt } from 'viem/actions'
import { pollingInterval } from './poll.js'

/**
 * Waits for a receipt on a client of its own. Waits on one viem client share a block watcher, and one that joins just
 * after its block was announced does not look again until the next, which a chain that mines on demand never makes.
 */
export function waitForReceipt(
  client: Client,
  parameters: Pick<WaitForTransactionReceiptParameters, 'hash' | 'checkReplacement' | 'timeout'>,
): Promise<TransactionReceipt> {
  const own = createClient({
    chain: client.chain,
    transport: custom(client, { retryCount: 0 }),
    pollingInterval: pollingInterval(client),
  })
  return waitForTransactionReceipt(own, parameters)
}
