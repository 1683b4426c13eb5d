// Finds the code that created a contract, by asking its node and no explorer.
import { type Address, type Client, type Hash, type Hex, isHash, type Transaction } from 'viem'
import { getBlock, getBlockNumber, getCode, getTransaction } from 'viem/actions'
import { z } from 'zod'
import { CreationNotFoundError, WrongTransactionError } from './errors.js'
import { ask, unlessRefused } from './optional.js'
import { type Evidence, initCodeIn } from './proof.js'
import { createdInBlock, createdInTransaction, type Traced } from './traces.js'

export type Deployed = { address: Address; chainId: number; code: Hex }
export type Creation = { hash: Hash; initCode: Hex; evidence: Evidence }

const ADD_TX = 'Add --tx with the hash of the transaction that created it, or use an archive node.'
const USE_TRACES = 'Use a node that answers debug_traceTransaction or trace_transaction.'

const creator = z.object({ hash: z.custom<Hash>((value) => typeof value === 'string' && isHash(value)) })
const failedReceipt = z.object({ status: z.literal('0x0') })

/** The creation in the transaction that the user named. No error repeats `hash`, in case it is a key. */
export async function creationIn(client: Client, deployed: Deployed, hash: Hash): Promise<Creation> {
  const { address, chainId } = deployed
  const transaction = await unlessRefused(getTransaction(client, { hash }))
  if (!transaction?.blockHash)
    throw new WrongTransactionError(
      `The node has no such --tx in a block of chain ${chainId}. Check it, or use another node.`,
    )
  if (await hasFailed(client, hash))
    throw new WrongTransactionError('The transaction of --tx reverted, so it created nothing.')

  const own = await initCodeIn(transaction, deployed)
  if (own) return { hash, ...own }
  const traced = await createdInTransaction(client, hash)
  const found = traced && among(traced, address)
  if (found) return found
  if (traced) throw new WrongTransactionError(`The transaction of --tx did not create ${address}.`)
  throw new CreationNotFoundError(
    `The transaction of --tx did not itself create ${address}. If a contract did so within it, only a trace has the arguments. ${USE_TRACES}`,
  )
}

/** Asks Otterscan's index, and else searches the history. */
export async function findCreation(client: Client, deployed: Deployed): Promise<Creation> {
  const { address } = deployed
  const hint = creator.safeParse(await ask(client, 'ots_getContractCreator', address)).data
  const hinted = hint && (await creationIn(client, deployed, hint.hash).catch(unlessMisled))
  if (hinted) return hinted

  const { blockNumber, isCertain } = await firstBlockWith(client, deployed)
  const block = await unlessRefused(getBlock(client, { blockNumber, includeTransactions: true }))
  for (const transaction of (block?.transactions ?? []) as Transaction[]) {
    const own = await initCodeIn(transaction, deployed)
    if (own && !(await hasFailed(client, transaction.hash))) return { hash: transaction.hash, ...own }
  }
  const traced = block && (await createdInBlock(client, blockNumber))
  const found = traced && among(traced, address)
  if (found) return found
  throw new CreationNotFoundError(
    isCertain && block?.transactions.length && !traced
      ? `It seems that another contract created ${address} in block ${blockNumber}, and the node does not trace that block. ${USE_TRACES} With one, add --tx.`
      : `The node's history does not show the creation of ${address}. ${ADD_TX}`,
  )
}

/** A node that has dropped a block's state refuses, or answers as for the latest. Neither answer is certain. */
async function firstBlockWith(
  client: Client,
  { address, code }: Deployed,
): Promise<{ blockNumber: bigint; isCertain: boolean }> {
  let [without, within] = [-1n, await getBlockNumber(client)]
  let isCertain = false
  while (within - without > 1n) {
    const blockNumber = (without + within) / 2n
    const then = await unlessRefused(getCode(client, { address, blockNumber }).then((found) => found ?? '0x'))
    if (then === code) within = blockNumber
    else [without, isCertain] = [blockNumber, then !== undefined]
  }
  return { blockNumber: within, isCertain }
}

function among(traced: Traced[], address: Address): Creation | undefined {
  const found = traced.findLast((created) => created.address.toLowerCase() === address.toLowerCase())
  return found && { hash: found.hash, initCode: found.initCode, evidence: 'node' }
}

/** A node may have dropped the receipt, and the proof does not rest on it. */
async function hasFailed(client: Client, hash: Hash): Promise<boolean> {
  return failedReceipt.safeParse(await ask(client, 'eth_getTransactionReceipt', hash)).success
}

function unlessMisled(error: unknown): undefined {
  if (!(error instanceof WrongTransactionError || error instanceof CreationNotFoundError)) throw error
}
