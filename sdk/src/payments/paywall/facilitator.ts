// Who checks and sends buyers' signed transfers. There is no default: x402's own would be a public server.

import { x402Facilitator } from '@x402/core/facilitator'
import { type FacilitatorClient, HTTPFacilitatorClient } from '@x402/core/http'
import type { FacilitatorEvmSigner } from '@x402/evm'
import { ExactEvmScheme } from '@x402/evm/exact/facilitator'
import {
  type Address,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  type Hash,
  type Hex,
  type ReadContractParameters,
  type TransactionReceipt,
} from 'viem'
import {
  estimateGas,
  getChainId,
  getCode,
  readContract,
  type VerifyTypedDataParameters,
  verifyTypedData,
} from 'viem/actions'
import { broadcast } from '../../actions/broadcast.js'
import { requireSigner } from '../../actions/checks.js'
import { withoutLookups } from '../../actions/offchainLookups.js'
import { pollForReceipt } from '../../actions/receipt.js'
import type { Signer } from '../../actions/types.js'
import { queueOf } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { type Integer, min, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Duration, parseMilliseconds } from '../../values/parse.js'
import { PaywallError } from './errors.js'

/** x402's interface: `verify`, `settle` and `getSupported`. */
export type Facilitator = FacilitatorClient

export type LocalFacilitatorOptions = {
  /** The most gas for one payment, since a contract payer decides what its signature costs. 500,000 by default. */
  maxGas?: Integer | undefined
  /** How long to wait for a receipt before the payment is reported as pending. A minute by default. */
  timeout?: Duration | undefined
}

/** A balance that was empty at the dry run, or is by the block, costs this much more or less to write. */
const GAS_MARGIN = 50_000n

/**
 * x402's own facilitator in this process, for version 2's `exact` scheme. The client's key pays the gas. Its
 * transactions get their nonces in turn and are then mined side by side.
 *
 * @example
 * new x402ResourceServer(await localFacilitator(client))
 */
export async function localFacilitator(client: Signer, options: LocalFacilitatorOptions = {}): Promise<Facilitator> {
  checkOptions(options, 'maxGas timeout')
  requireSigner('client', client)
  if (client.account.type !== 'local')
    throw new InvalidInputError('client.account', client.account.address, 'a key in this process')
  const [maxGas, timeout] = [
    uint('maxGas', options.maxGas ?? 500_000),
    parseMilliseconds('timeout', options.timeout ?? 60),
  ]
  const own = withoutLookups(client)
  const receipts = new Map<Hash, TransactionReceipt>()

  async function send(call: { to: Address; data: Hex }): Promise<Hash> {
    const estimate = await estimateGas(own, { ...call, account: own.account.address, prepare: false })
    if (estimate > maxGas) throw new PaywallError(`The payment needs ${estimate} gas, and maxGas is ${maxGas}.`)
    const gas = min(estimate + GAS_MARGIN, maxGas)
    const { hash, receipt } = await queueOf(client)(() => broadcast(own, { ...call, gas }))
    if (receipt) receipts.set(hash, receipt)
    return hash
  }

  const signer: FacilitatorEvmSigner = {
    getAddresses: () => [own.account.address],
    getCode: (parameters) => getCode(own, parameters),
    readContract: (call) => readContract(own, call as ReadContractParameters),
    verifyTypedData: (typed) => verifyTypedData(own, typed as VerifyTypedDataParameters),
    writeContract: (call) => send({ to: call.address, data: encodeFunctionData(call as EncodeFunctionDataParameters) }),
    sendTransaction: send,
    async waitForTransactionReceipt({ hash }) {
      const receipt = receipts.get(hash)
      receipts.delete(hash)
      return receipt ?? pollForReceipt(own, hash, timeout)
    },
  }
  const inner = new x402Facilitator().register(`eip155:${await getChainId(own)}`, new ExactEvmScheme(signer))
  return {
    // Its messages quote viem's errors, RPC URL included, and servers pass them on to buyers.
    verify: (...payment) => inner.verify(...payment).then(({ invalidMessage: _, ...answer }) => answer),
    settle: (...payment) => inner.settle(...payment).then(({ errorMessage: _, ...answer }) => answer),
    getSupported: async () => inner.getSupported() as Awaited<ReturnType<Facilitator['getSupported']>>,
  }
}

/** The facilitator that was given, once it has said that it serves the chain. */
export async function connectFacilitator(given: Facilitator | string, chainId: number): Promise<Facilitator> {
  const isUrl = typeof given === 'string' && /^https?:\/\//.test(given) && URL.canParse(given)
  if (!isUrl && typeof (given as Facilitator | undefined)?.settle !== 'function')
    throw new InvalidInputError(
      'facilitator',
      typeof given,
      'an http or https URL, or what localFacilitator resolves to',
    )
  const facilitator = typeof given === 'string' ? new HTTPFacilitatorClient({ url: given }) : given
  const { kinds } = await facilitator.getSupported().catch((cause) => {
    throw new PaywallError(`The facilitator does not answer: ${briefly(cause)}`, { cause })
  })
  const networks = [`eip155:${chainId}`, 'eip155:*']
  if (kinds.some((kind) => kind.x402Version === 2 && kind.scheme === 'exact' && networks.includes(kind.network)))
    return facilitator
  throw new PaywallError(`The facilitator does not serve the exact scheme of x402 version 2 on chain ${chainId}.`)
}
