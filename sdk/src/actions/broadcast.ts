// Sending from a key in this process, where it matters whether the node took the transaction.
import {
  type Address,
  BaseError,
  type Hash,
  type Hex,
  keccak256,
  type LocalAccount,
  type TransactionReceipt,
  type TransactionSerializable,
} from 'viem'
import {
  getTransactionCount,
  prepareTransactionRequest,
  sendRawTransaction,
  sendRawTransactionSync,
} from 'viem/actions'
import { briefly } from '../errors/briefly.js'
import { sleep } from './poll.js'
import { isRadius } from './radius.js'
import type { Signer } from './types.js'

export type Transaction = { to?: Address | undefined; data?: Hex | undefined; value?: bigint | undefined; gas: bigint }

const RETRIES = 3
const RETRY_AFTER = 500

/**
 * Signs and sends, and takes a new nonce if another sender took this one. It rejects only if the node refused: when the
 * answer is lost, it resolves to the hash, since the transaction may yet be mined. On Radius the receipt comes with the
 * answer, and may be had in no other way.
 */
export async function broadcast(
  client: Signer,
  transaction: Transaction,
  onNonce?: (nonce: number) => void | Promise<void>,
): Promise<{ hash: Hash; receipt?: TransactionReceipt }> {
  const [account, radius] = [client.account as LocalAccount, await isRadius(client)]
  for (let retries = 0; ; retries++) {
    const nonce = await getTransactionCount(client, { address: account.address, blockTag: 'pending' })
    await onNonce?.(nonce)
    const request = await prepareTransactionRequest(client, { ...transaction, nonce, chain: client.chain ?? null })
    const serializer = client.chain?.serializers?.transaction
    const serializedTransaction = await account.signTransaction(request as TransactionSerializable, { serializer })
    const hash = keccak256(serializedTransaction)
    try {
      if (!radius) return { hash: await sendRawTransaction(client, { serializedTransaction }) }
      const receipt = await sendRawTransactionSync(client, { serializedTransaction, throwOnReceiptRevert: false })
      return { hash, receipt }
    } catch (error) {
      const said = briefly(error)
      if (!isAnswer(error) || /already known|timed? ?out/i.test(said)) return { hash }
      if (!/nonce|replacement/i.test(said)) throw error
      await sleep(RETRY_AFTER)
      // A provider that forwards twice calls the nonce used, by this very transaction.
      if (await client.request({ method: 'eth_getTransactionByHash', params: [hash] })) return { hash }
      if (retries === RETRIES) throw error
    }
  }
}

/** A JSON-RPC error, or an HTTP one that says the request was not passed on. */
function isAnswer(error: unknown): boolean {
  const answered = (cause: unknown): boolean => {
    const { code, status } = cause as { code?: unknown; status?: unknown }
    return (typeof code === 'number' && code !== -1) || (typeof status === 'number' && status < 500 && status !== 408)
  }
  return error instanceof BaseError && error.walk(answered) !== null
}
