// What is asked of a remote signer, and the check of what it gives back.
import {
  type Address,
  getTransactionType,
  type Hex,
  isAddressEqual,
  numberToHex,
  parseTransaction,
  recoverTransactionAddress,
  serializeTransaction,
  stringify,
  type TransactionSerializable,
  type TransactionSerialized,
} from 'viem'
import { SignerError } from './errors.js'

const TYPES = ['legacy', 'eip2930', 'eip1559']
const NUMBERS = ['chainId', 'nonce', 'value', 'gas', 'gasPrice', 'maxFeePerGas', 'maxPriorityFeePerGas'] as const
const FIELDS = ['type', 'to', 'data', 'accessList', ...NUMBERS] as const

/** The argument of `eth_signTransaction`. Every field is given, so that the signer fills in none. */
export function toRequest(from: Address, transaction: TransactionSerializable): object {
  const type = getTransactionType(transaction)
  if (!TYPES.includes(type)) throw new SignerError(`A remote signer cannot sign a transaction of type ${type}.`)
  const { to, data = '0x', accessList, nonce = 0, value = 0n, gas = 0n } = transaction
  const tip = type === 'eip1559' ? (transaction.maxPriorityFeePerGas ?? 0n) : undefined
  const given = { ...transaction, nonce, value, gas, maxPriorityFeePerGas: tip }
  const numbers = NUMBERS.flatMap((field) => (given[field] === undefined ? [] : [[field, numberToHex(given[field])]]))
  return { from, to: to ?? undefined, data, accessList, ...Object.fromEntries(numbers) }
}

/** The signed bytes in `answer`, if they are `transaction` and `from` signed them. */
export async function checkSigned(answer: unknown, from: Address, transaction: TransactionSerializable): Promise<Hex> {
  // Web3Signer gives the bytes, and geth and Clef give them as `raw`.
  const raw = (typeof answer === 'string' ? answer : (answer as { raw?: unknown } | null)?.raw) as TransactionSerialized
  const [signed, signer] = await open(raw).catch(() => {
    throw new SignerError("The signer's answer is not a signed transaction.")
  })
  const asked: TransactionSerializable = parseTransaction(serializeTransaction(transaction))
  const changed = FIELDS.filter(
    (field) => stringify(asked[field])?.toLowerCase() !== stringify(signed[field])?.toLowerCase(),
  )
  if (changed.includes('chainId')) {
    throw new SignerError(
      `The signer signed for chain ${signed.chainId ?? 'none'}, not ${asked.chainId}. Check its chain id.`,
    )
  }
  if (changed.length > 0) throw new SignerError(`The signer changed the transaction's ${changed.join(', ')}.`)
  if (!isAddressEqual(signer, from)) throw new SignerError(`The signer signed as ${signer}, not as ${from}.`)
  return raw
}

async function open(raw: TransactionSerialized): Promise<[TransactionSerializable, Address]> {
  return [parseTransaction(raw), await recoverTransactionAddress({ serializedTransaction: raw })]
}
