// A wallet speeds up or cancels a transaction by sending another with its nonce.
import { type Client, type Hash, isAddressEqual, type Transaction, TransactionNotFoundError } from 'viem'
import { getBlock, getBlockNumber, getTransaction, getTransactionCount } from 'viem/actions'

/** `isSameCall` says that only the fee differs. */
export type Replacement = { hash: Hash; isSameCall: boolean }

/**
 * Gives a function that looks for a mined replacement, and is to be called again and again. It finds none unless it
 * has seen the transaction itself, since only that tells the nonce.
 */
export function replacementFinder(client: Client, hash: Hash): () => Promise<Replacement | undefined> {
  const keyOf = (transaction: Transaction): string =>
    client.chain?.transactionReplacement?.getKey?.(transaction) ?? String(transaction.nonce)
  let sent: Transaction | undefined
  let mined: Transaction | undefined
  /** The first block that may hold it, and has not been searched. */
  let from: bigint | undefined

  async function search(own: Transaction, first: bigint): Promise<Transaction | undefined> {
    // One cheap request spares the reading of every block, where nonces count an account's transactions.
    const counts = !client.chain?.transactionReplacement?.getKey
    if (counts && (await getTransactionCount(client, { address: own.from })) <= own.nonce) return undefined
    const head = await getBlockNumber(client, { cacheTime: 0 })
    for (let blockNumber = head; blockNumber >= first; blockNumber--) {
      const { transactions } = await getBlock(client, { blockNumber, includeTransactions: true })
      const found = transactions.find((other) => isAddressEqual(other.from, own.from) && keyOf(other) === keyOf(own))
      if (found) return found
    }
    from = head + 1n
    return undefined
  }

  return async () => {
    from ??= await getBlockNumber(client, { cacheTime: 0 })
    sent ??= await getTransaction(client, { hash }).catch((error) =>
      error instanceof TransactionNotFoundError ? undefined : Promise.reject(error),
    )
    // If it was seen in a block, only its receipt is late.
    if (!sent || sent.blockNumber) return undefined
    mined ??= await search(sent, from)
    if (!mined || mined.hash === sent.hash) return undefined
    return {
      hash: mined.hash,
      isSameCall: mined.to === sent.to && mined.input === sent.input && mined.value === sent.value,
    }
  }
}
