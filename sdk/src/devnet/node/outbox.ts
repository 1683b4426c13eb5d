import { type Address, type Hash, type Hex, hexToBytes, numberToHex, type WalletClient } from 'viem'
import { pollForReceipt } from '../../actions/receipt.js'
import { BLOCK_GAS_LIMIT } from '../anvil.js'
import { batchingClient, type DevnetClient } from '../clients.js'

/** The account from which Reactive's node calls the system contract. On the devnet it also relays callbacks. */
export const NODE: Address = '0x038E06667e42782E571EaB20432b9237F9bD6B82'

/** Where on Reactive a callback was requested. `index` counts that transaction's requests. */
export type CallbackSource = { blockNumber: bigint; transactionHash: Hash; index: number; requester: Address }

/** Only a callback has a `source`. */
export type Call = { to: Address; data: Hex; gas: bigint; source?: CallbackSource }

/** A callback, and the relayer's transaction that carried it. */
export type SentCallback = { source: CallbackSource; hash: Hash; reverted: boolean }

/** The node's unsent transactions for one chain. */
export class Outbox {
  readonly #client: DevnetClient
  readonly #batched: WalletClient
  readonly #calls: Call[] = []

  constructor(client: DevnetClient) {
    this.#client = client
    this.#batched = batchingClient(client)
  }

  /** Drops a call that the chain would refuse to mine, since its nonce would hold up all later ones. */
  push(call: Call): void {
    if (call.gas <= BLOCK_GAS_LIMIT && call.gas >= floorGas(call.data)) this.#calls.push(call)
  }

  /** Sends as many calls as fit one block, and resolves once that is mined. */
  async flush(): Promise<{ blockNumber: bigint; callbacks: SentCallback[] } | undefined> {
    let room = BLOCK_GAS_LIMIT
    const count = this.#calls.findIndex(({ gas }) => {
      room -= gas
      return room < 0n
    })
    const [first, ...rest] = this.#calls.splice(0, count === -1 ? this.#calls.length : count)
    if (!first) return undefined

    const [nonce, gasPrice] = await Promise.all([
      this.#client.getTransactionCount({ address: NODE, blockTag: 'pending' }),
      this.#client.getGasPrice(),
    ])
    const send = ({ to, data, gas }: Call, index: number): Promise<Hash> =>
      this.#batched.request({
        method: 'eth_sendTransaction',
        params: [
          {
            from: NODE,
            to,
            data,
            gas: numberToHex(gas),
            gasPrice: numberToHex(gasPrice),
            nonce: numberToHex(nonce + index),
          },
        ],
      })

    // The first nonce goes last: until then the others wait in the pool, and so anvil mines them all in one block.
    const hashes = await Promise.all(rest.map((call, index) => send(call, index + 1)))
    const firstHash = await send(first, 0)
    const hash = hashes.at(-1) ?? firstHash
    const { blockNumber } = await pollForReceipt(this.#client, hash, 60_000)

    const sent = [firstHash, ...hashes].flatMap((hash, index) => {
      const source = (index === 0 ? first : rest[index - 1])?.source
      return source ? { source, hash } : []
    })
    // The read fails if a test has reverted the block meanwhile.
    const reverted: Hash[] = sent.length > 0 ? await this.#revertedIn(blockNumber, sent).catch(() => []) : []
    return { blockNumber, callbacks: sent.map((one) => ({ ...one, reverted: reverted.includes(one.hash) })) }
  }

  async #revertedIn(blockNumber: bigint, sent: { hash: Hash }[]): Promise<Hash[]> {
    // For each receipt anvil hashes every transaction of the block. One that left a log did not revert, and needs none.
    const logs = await this.#client.getLogs({ fromBlock: blockNumber, toBlock: blockNumber })
    const logged = new Set(logs.map(({ transactionHash }) => transactionHash))
    if (sent.every(({ hash }) => logged.has(hash))) return []
    const receipts = await this.#client.getBlockReceipts({ blockNumber })
    return receipts.flatMap(({ status, transactionHash }) => (status === 'reverted' ? transactionHash : []))
  }
}

/** The least gas that a transaction with this calldata may offer (EIP-7623). */
function floorGas(data: Hex): bigint {
  return BigInt(hexToBytes(data).reduce((gas, byte) => gas + (byte === 0 ? 10 : 40), 21_000))
}
