// Waiting for a transaction. viem's own wait looks again only at a new block, which an idle chain never makes, so one
// "not yet" from a node that is still storing the block would last until the timeout. These go by the clock instead.
import { type Client, type Hash, type TransactionReceipt, TransactionReceiptNotFoundError } from 'viem'
import { getTransactionReceipt } from 'viem/actions'
import { NoReceiptError, TransactionReplacedError } from '../errors/chain.js'
import { poll } from './poll.js'
import { isRadius } from './radius.js'
import { replacementFinder } from './replacement.js'

const PATIENCE = 180_000
/** Radius is final within a second, so a receipt that is not there by then may never be. */
const RADIUS_PATIENCE = 10_000

/**
 * The receipt of a transaction, or of the same call if a wallet has sped it up. Throws `TransactionReplacedError` if
 * another took its nonce, and `NoReceiptError` after `timeout` milliseconds.
 */
export async function waitForReceipt(
  client: Client,
  parameters: { hash: Hash; checkReplacement?: boolean; timeout?: number },
): Promise<TransactionReceipt> {
  const { hash, timeout, checkReplacement = client.chain?.supportsTransactionReplacementDetection ?? true } = parameters
  // Radius has no pool in which to replace a transaction.
  if (await isRadius(client)) return pollForReceipt(client, hash, timeout ?? RADIUS_PATIENCE)
  if (!checkReplacement) return pollForReceipt(client, hash, timeout ?? PATIENCE)

  const findReplacement = replacementFinder(client, hash)
  return untilFound(client, hash, timeout ?? PATIENCE, async () => {
    const receipt = await findReceipt(client, hash)
    const replacement = receipt ? undefined : await findReplacement()
    if (!replacement) return receipt
    if (!replacement.isSameCall) throw new TransactionReplacedError(hash, replacement.hash)
    return findReceipt(client, replacement.hash)
  })
}

/** Asks for nothing but the receipt, so it does not notice a replacement. */
export function pollForReceipt(client: Client, hash: Hash, timeout: number): Promise<TransactionReceipt> {
  return untilFound(client, hash, timeout, () => findReceipt(client, hash))
}

export function findReceipt(client: Client, hash: Hash): Promise<TransactionReceipt | undefined> {
  return getTransactionReceipt(client, { hash }).catch((error) =>
    error instanceof TransactionReceiptNotFoundError ? undefined : Promise.reject(error),
  )
}

/** The transaction is out, so a request that fails is only tried again: giving up would invite a second one. */
async function untilFound(
  client: Client,
  hash: Hash,
  timeout: number,
  look: () => Promise<TransactionReceipt | undefined>,
): Promise<TransactionReceipt> {
  let receipt: TransactionReceipt | undefined
  let cause: unknown
  const isFound = async (): Promise<boolean> => {
    receipt = await look().catch((error) => {
      if (error instanceof TransactionReplacedError) throw error
      cause = error
      return undefined
    })
    return receipt !== undefined
  }

  // A wallet's provider may never answer at all.
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.min(timeout, 2 ** 31 - 1))
  })
  await Promise.race([poll(client, isFound, timeout), expiry]).finally(() => clearTimeout(timer))
  if (receipt) return receipt
  throw new NoReceiptError(hash, cause === undefined ? undefined : { cause })
}
