import { type Address, getContractAddress } from 'viem'
import { requireSigner } from '../../actions/checks.js'
import { approve } from '../../actions/funds.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { stopOrderAbi, stopOrderBytecode, stopWatcherAbi, stopWatcherBytecode } from '../../generated/contracts.js'
import { CHAINS_OPTIONS } from '../../values/chains.js'
import { checkOptions } from '../../values/options.js'
import { StopOrderIncompleteError } from '../errors.js'
import { type DeployStopOrderParameters, planStopOrder } from './planStopOrder.js'

/**
 * Places a stop order: deploys and funds a `StopWatcher` on Reactive Network and a `StopOrder` on the pair's chain,
 * approves the order for `amountIn`, and connects the two. The origin's account is the seller.
 *
 * Bad input is refused before anything is spent. A failure after the watcher is deployed is a
 * `StopOrderIncompleteError`, from which to resume.
 *
 * @example
 * const { order } = await deployStopOrder({ origin, reactive }, { pair, token,
 *   amountIn: '10', stopValue: '18000', minOut: '17000', funding: { origin: '0.01', reactive: '5' } })
 */
export async function deployStopOrder(
  clients: { origin: Signer; reactive: Signer },
  parameters: DeployStopOrderParameters,
): Promise<{ order: Address; watcher: Address }> {
  checkOptions(
    parameters,
    'pair token amountIn stopValue minOut funding.origin funding.reactive callbackProxy callbackGasLimit resume',
    CHAINS_OPTIONS,
  )
  for (const side of ['origin', 'reactive'] as const) requireSigner(`clients.${side}`, clients[side])
  const { origin, reactive } = clients
  const { stop, token, minOut, route, callbackProxy, funding, placed } = await planStopOrder(clients, parameters)

  const watcher =
    placed?.watcher ??
    (await deploy(reactive, { abi: stopWatcherAbi, bytecode: stopWatcherBytecode, args: [route, stop] }))
  // Known from the nonce before the transaction goes out, so that a lost receipt cannot hide the order's funds.
  let expected = placed?.order
  const attempt = <result>(step: string, work: Promise<result>): Promise<result> =>
    work.catch((cause) => Promise.reject(new StopOrderIncompleteError(step, watcher, expected, cause)))

  // Each is funded by the transaction that puts it to work, so resuming cannot fund it twice.
  const order =
    placed?.order ??
    (await attempt(
      'deploy the order',
      deploy(origin, {
        abi: stopOrderAbi,
        bytecode: stopOrderBytecode,
        args: [callbackProxy, watcher, stop, minOut],
        value: funding.origin,
        onNonce(nonce) {
          expected = getContractAddress({ from: origin.account.address, nonce: BigInt(nonce) })
        },
      }),
    ))
  // A wallet may have chosen another nonce.
  expected = order
  await attempt('approve the order', approve(origin, token, order, stop.amountIn))
  if (!placed?.connected) {
    const at = { address: watcher, abi: stopWatcherAbi }
    const connecting = write(reactive, { ...at, functionName: 'connect', args: [order], value: funding.reactive })
    await attempt('connect the watcher', connecting)
  }
  return { order, watcher }
}
