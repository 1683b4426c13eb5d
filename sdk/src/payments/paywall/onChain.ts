// What the chain itself shows of a payment.
import {
  type Address,
  type Client,
  encodeEventTopics,
  erc20Abi,
  formatLog,
  type Hash,
  isAddressEqual,
  type Log,
  parseEventLogs,
  sliceHex,
  toFunctionSelector,
} from 'viem'
import { pastLogs } from '../../actions/pastLogs.js'
import { isRadius } from '../../actions/radius.js'
import { findReceipt } from '../../actions/receipt.js'
import { isNonceUsed, signedTransferAbi, X402_PERMIT2_PROXY } from '../token.js'
import type { Entry } from './ledger.js'
import type { Seller } from './responses.js'

export type Transfer = { payer: Address; amount: bigint; hash: Hash; blockNumber: bigint }

/** In seconds: how far the chain's clock may be behind this machine's. */
const CLOCK_SKEW = 600n
const SETTLE = toFunctionSelector('settle(((address,uint256),uint256,uint256),address,(address,uint256),bytes)')

/** A transaction's transfers to the seller, or undefined if it is not mined. */
export async function transfersIn(client: Client, seller: Seller, hash: Hash): Promise<Transfer[] | undefined> {
  const receipt = await findReceipt(client, hash)
  if (receipt) return toTransfers(seller, receipt.logs)
  // There, a mined transaction may have no receipt.
  if (!(await isRadius(client))) return undefined
  const mined = await client.request({ method: 'eth_getTransactionByHash', params: [hash] })
  if (!mined?.blockNumber) return undefined
  const filter = { address: seller.token, fromBlock: mined.blockNumber, toBlock: mined.blockNumber }
  const logs = await client.request({ method: 'eth_getLogs', params: [filter] })
  const own = logs.filter((log) => log.transactionHash === hash).map((log) => formatLog(log))
  return toTransfers(seller, own)
}

/**
 * The transaction that made an entry's signed transfer, with how many like transfers it holds. A used nonce proves
 * nothing alone: the payer can cancel it, or spend it on another transfer.
 */
export async function findSettlement(
  client: Client,
  seller: Seller,
  { payer, payTo, amount, nonce, time }: Entry,
): Promise<{ hash: Hash; transfers: number } | undefined> {
  const [{ token }, permit2] = [seller, !seller.domain]
  if (!nonce || !(await isNonceUsed(client, { token, from: payer, nonce, permit2 }))) return undefined
  const logsOf = async (topics: (Hash | Hash[] | null)[]): Promise<Log[]> => {
    const logs = []
    for await (const log of pastLogs(client, { address: token, topics }, time - CLOCK_SKEW)) logs.push(log)
    return logs
  }
  const paid = await logsOf(
    encodeEventTopics({ abi: erc20Abi, eventName: 'Transfer', args: { from: payer, to: payTo } }),
  )
  const hashes = toTransfers({ token, payTo }, paid).flatMap((found) => (found.amount === amount ? found.hash : []))
  const uses = permit2
    ? []
    : await logsOf(
        encodeEventTopics({
          abi: signedTransferAbi,
          eventName: 'AuthorizationUsed',
          args: { authorizer: payer, nonce },
        }),
      )

  for (const hash of new Set(hashes)) {
    const itsOwn = permit2 ? await settlesNonce(client, hash, nonce) : uses.some((log) => log.transactionHash === hash)
    if (itsOwn) return { hash, transfers: hashes.filter((other) => other === hash).length }
  }
  return undefined
}

/** Permit2 logs no nonce. In a call of the proxy's `settle` it is the third word, after the token and the amount. */
async function settlesNonce(client: Client, hash: Hash, nonce: Hash): Promise<boolean> {
  const sent = await client.request({ method: 'eth_getTransactionByHash', params: [hash] })
  if (!sent?.to || !isAddressEqual(sent.to, X402_PERMIT2_PROXY)) return false
  return sent.input.startsWith(SETTLE) && sliceHex(sent.input, 68, 100) === nonce
}

function toTransfers({ token, payTo }: Pick<Seller, 'token' | 'payTo'>, logs: Log[]): Transfer[] {
  return parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', logs, args: { to: payTo } })
    .filter((log) => isAddressEqual(log.address, token))
    .map(({ args, transactionHash: hash, blockNumber }) => ({
      payer: args.from,
      amount: args.value,
      hash,
      blockNumber,
    }))
}
