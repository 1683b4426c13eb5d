// A provider may give a receipt before its state shows the transaction, and behind a load balancer each request may
// reach another node. So a client's last transaction is remembered for a while, and what contradicts it is asked again.
import { type Address, BaseError, type Client, type TransactionReceipt } from 'viem'
import { getBlockNumber, getCode, getTransactionCount } from 'viem/actions'
import { pollingInterval, sleep } from './poll.js'
import { findReceipt } from './receipt.js'

/** `nonce` is undefined if a wallet chose it. `until` is when to stop waiting for it. */
type Mined = { receipt: TransactionReceipt; nonce: number | undefined; until: number }

const PATIENCE = 20_000
/** How many looks in a row must agree once one has lagged, since each may reach another node. */
const LOOKS = 8
/** How often a block that one node named is asked of the others, if no transaction of ours says to wait longer. */
const BLOCK_TRIES = 4

const lastMined = /*#__PURE__*/ new WeakMap<Client, Mined>()

/** Resolves once the provider's state shows the transaction, or has had its time. It never rejects: that is mined. */
export async function waitForState(client: Client, receipt: TransactionReceipt, nonce?: number): Promise<void> {
  lastMined.set(client, { receipt, nonce, until: Date.now() + PATIENCE })
  await catchUp(client)
}

/** `attempt`, made again if it fails in a way that `isSuspect`, and that a node which lags may explain. */
export async function despiteLag<result>(
  client: Client,
  attempt: () => Promise<result>,
  isSuspect: (error: unknown) => boolean = () => false,
): Promise<result> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt()
    } catch (error) {
      const lacksBlock = isMissingBlock(error)
      if (!lacksBlock && !(recent(client) && isSuspect(error))) throw error
      const lagged = await catchUp(client)
      if (!lagged && tries >= (lacksBlock ? BLOCK_TRIES : 2)) throw error
      if (!lagged && lacksBlock) await sleep(pollingInterval(client))
    }
  }
}

/** The account's next nonce, which is never one that this client has just had mined. */
export async function nextNonce(client: Client, address: Address): Promise<number> {
  const count = await getTransactionCount(client, { address, blockTag: 'pending' })
  const used = recent(client)?.nonce
  if (used === undefined || count > used) return count
  await catchUp(client)
  return lastMined.has(client) ? used + 1 : count
}

/** Whether this client has had a transaction mined so lately that some node may not show it. */
export function mayLag(client: Client): boolean {
  return recent(client) !== undefined
}

function recent(client: Client): Mined | undefined {
  const mined = lastMined.get(client)
  return mined && Date.now() < mined.until ? mined : undefined
}

function isMissingBlock(error: unknown): boolean {
  const words =
    /(header|block).{0,80}not found|unknown block|block ?out ?of ?range|unfinalized data|beyond current head/i
  return error instanceof BaseError && words.test(error.details ?? '')
}

/** Waits until the provider shows the last transaction, and resolves to whether it had to. */
async function catchUp(client: Client): Promise<boolean> {
  const mined = recent(client)
  if (!mined) return false
  let lagged = false
  const wait = async (): Promise<void> => {
    while (Date.now() < mined.until && !(await isShown(client, mined, lagged ? LOOKS : 2))) {
      lagged = true
      if (!(await stands(client, mined.receipt))) return void lastMined.delete(client)
      await sleep(pollingInterval(client))
    }
  }
  // A provider that fails, or never answers, is for the next request to report.
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise((resolve) => {
    timer = setTimeout(resolve, mined.until - Date.now())
  })
  await Promise.race([wait().catch(() => {}), expiry]).finally(() => clearTimeout(timer))
  return lagged
}

async function isShown(client: Client, { receipt, nonce }: Mined, looks: number): Promise<boolean> {
  const { blockNumber, contractAddress, from } = receipt
  const hasBlock = async (): Promise<boolean> => (await getBlockNumber(client, { cacheTime: 0 })) >= blockNumber
  const hasState = async (): Promise<boolean> => {
    if (contractAddress) return !!(await getCode(client, { address: contractAddress }))
    return nonce === undefined ? hasBlock() : (await getTransactionCount(client, { address: from })) > nonce
  }
  // One after another, since viem merges equal requests that are under way together.
  for (let look = 0; look < looks; look++) if (!(await hasState())) return false
  return hasBlock()
}

/** False after a reorg, or a test's return to a snapshot: there is then nothing to wait for. */
async function stands(client: Client, { transactionHash }: TransactionReceipt): Promise<boolean> {
  for (let look = 0; look < LOOKS; look++) if (await findReceipt(client, transactionHash)) return true
  return false
}
