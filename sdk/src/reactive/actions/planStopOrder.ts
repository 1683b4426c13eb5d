// Everything that is checked before a stop order costs anything.
import { type Address, type Client, type Hex, parseAbi } from 'viem'
import { getBalance, getChainId, getCode, getGasPrice, getTransactionCount } from 'viem/actions'
import { amountsOf, balanceOf } from '../../actions/asset.js'
import { requireCancun } from '../../actions/cancun.js'
import { chainsOf } from '../../actions/chains.js'
import { requireContract } from '../../actions/checks.js'
import { deploymentGas } from '../../actions/gas.js'
import { read, unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { reactiveAdvice } from '../../errors/advice/reactive.js'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { BalanceTooLowError, NoContractError, WrongChainError } from '../../errors/chain.js'
import { revert } from '../../errors/revert.js'
import { stopOrderAbi, stopOrderBytecode, stopWatcherBytecode } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { type ChainOverrides, systemContract } from '../../values/chains.js'
import type { Integer } from '../../values/integers.js'
import { type Amount, parseAmount } from '../../values/parse.js'
import { type Route, readBiller, toRoute } from './biller.js'
import { type Placed, readPlaced } from './stopOrder.js'

export type DeployStopOrderParameters = {
  /** A Uniswap V2 pair on the origin chain. */
  pair: Address
  /** The one of its two tokens to sell. */
  token: Address
  /** How much of it. The seller must hold that much. */
  amountIn: Amount
  /** Sell once `amountIn` is worth this much or less of the other token. It must be worth more now. */
  stopValue: Amount
  /** The least to receive of the other token. It must be below `stopValue` less the pair's fee of 0.3%. */
  minOut: Amount
  /** Each chain's coin: for the order's callbacks, and for the watcher, which pays for every `Sync` of the pair. */
  funding: { origin: Amount; reactive: Amount }
  /** The origin's callback proxy. By default, its entry in the table of chains. */
  callbackProxy?: Address | undefined
  /** Gas for each callback. By default, twice the least that is safe. Unused gas is not billed. */
  callbackGasLimit?: Integer | undefined
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** The `order` of a `StopOrderIncompleteError` from the same terms. */
  resume?: Address | undefined
}

type Clients = { origin: Signer; reactive: Signer }

/** Solidity's `Stop`. */
type Stop = { pair: Address; sellsToken0: boolean; amountIn: bigint; stopValue: bigint }

type Terms = { stop: Stop; token: Address; minOut: bigint }

export type StopOrderPlan = Terms & {
  route: Route
  callbackProxy: Address
  funding: { origin: bigint; reactive: bigint }
  /** What an earlier attempt has deployed. */
  placed: Placed | undefined
}

/** `StopWatcher.SALE_GAS`. */
const SALE_GAS = 250_000n
/** Covers an approval, or `connect`. */
const CALL_GAS = 300_000n

const pairAbi = /*#__PURE__*/ parseAbi([
  'function token0() view returns (address)',
  'function token1() view returns (address)',
  'function getReserves() view returns (uint112, uint112, uint32)',
])

/** Sends nothing. */
export async function planStopOrder(clients: Clients, parameters: DeployStopOrderParameters): Promise<StopOrderPlan> {
  const { origin, reactive } = clients
  const coin = (side: keyof Clients): bigint => {
    const given = parameters.funding?.[side]
    return positive(`funding.${side}`, given, parseAmount(`funding.${side}`, given, 18))
  }
  const funding = { origin: coin('origin'), reactive: coin('reactive') }
  const path = await routeOf(clients, parameters)
  const terms = await termsOf(origin, parameters)
  const placed = await resumed(clients, terms, parameters.resume)
  // The price and the balance may have moved since an earlier attempt, which must still be finished.
  if (!placed) {
    await requireSellable(origin, terms, parameters)
    await requireCancun(reactive)
    await requireBalance(origin, funding.origin, stopOrderBytecode)
  }
  if (!placed?.connected) await requireBalance(reactive, funding.reactive, placed ? '0x' : stopWatcherBytecode)
  return { ...terms, ...path, funding, placed }
}

async function routeOf(
  clients: Clients,
  parameters: DeployStopOrderParameters,
): Promise<Pick<StopOrderPlan, 'route' | 'callbackProxy'>> {
  const { origin, reactive } = await chainsOf(clients, ['origin', 'reactive'], parameters.chains)
  if (!(await getCode(clients.reactive, { address: systemContract }))) {
    throw revert(reactiveAdvice, 'ReactiveWrongChain', [BigInt(reactive.id)])
  }
  if (origin.id === reactive.id) {
    throw new WrongChainError('origin', origin.id, 'That is Reactive Network, which delivers no callback to itself.')
  }
  const proxy = parameters.callbackProxy ?? origin.callbackProxy
  if (!proxy) {
    const advice = `Reactive Network does not serve ${origin.name}. If it does by now, name its callbackProxy.`
    throw new WrongChainError('origin', origin.id, advice)
  }
  const biller = await readBiller(clients.origin, proxy)
  return { route: toRoute(origin.id, biller, SALE_GAS, parameters.callbackGasLimit), callbackProxy: biller.address }
}

async function termsOf(client: Client, parameters: DeployStopOrderParameters): Promise<Terms> {
  const pair = await requireContract(client, 'pair', parameters.pair)
  const at = { address: pair, abi: pairAbi }
  const [token0, token1, reserves] = await Promise.all([
    unlessRefused(read(client, { ...at, functionName: 'token0' })),
    unlessRefused(read(client, { ...at, functionName: 'token1' })),
    unlessRefused(read(client, { ...at, functionName: 'getReserves' })),
  ])
  if (!token0 || !token1 || !reserves) throw new NoContractError('Uniswap V2 pair', pair, await getChainId(client))
  const token = checksummed('token', parameters.token)
  const sellsToken0 = token === token0
  if (!sellsToken0 && token !== token1) {
    throw new InvalidInputError('token', token, `one of the pair's, ${token0} or ${token1}`)
  }

  const [sold, bought] = [amountsOf(client, token), amountsOf(client, sellsToken0 ? token1 : token0)]
  const amount = async (field: 'amountIn' | 'stopValue' | 'minOut', parse: typeof sold): Promise<bigint> =>
    positive(field, parameters[field], await parse(field, parameters[field]))
  const amountIn = await amount('amountIn', sold)
  const [stopValue, minOut] = [await amount('stopValue', bought), await amount('minOut', bought)]
  if (minOut * 1000n >= stopValue * 997n) {
    const expected = "less than stopValue after the pair's fee of 0.3%, or the order would never sell"
    throw new InvalidInputError('minOut', parameters.minOut, expected)
  }
  return { stop: { pair, sellsToken0, amountIn, stopValue }, token, minOut }
}

/** A pair's reserves have 112 bits. */
function positive(field: string, given: Amount, amount: bigint): bigint {
  if (amount > 0n && amount >> 112n === 0n) return amount
  throw new InvalidInputError(field, given, 'more than 0, and below 2^112 of the smallest unit')
}

async function requireSellable(
  client: Signer,
  { stop, token }: Terms,
  given: DeployStopOrderParameters,
): Promise<void> {
  const [first, second] = await read(client, { address: stop.pair, abi: pairAbi, functionName: 'getReserves' })
  const [reserveIn, reserveOut] = stop.sellsToken0 ? [first, second] : [second, first]
  // As `StopLib.isReached`.
  if (reserveOut !== 0n && stop.amountIn * reserveOut <= stop.stopValue * reserveIn) {
    throw new InvalidInputError(
      'stopValue',
      given.stopValue,
      'less than amountIn is worth now, or it would sell at once',
    )
  }
  if ((await balanceOf(client, token, client.account.address)) < stop.amountIn) {
    throw new InvalidInputError('amountIn', given.amountIn, "at most the seller's balance")
  }
}

async function requireBalance(client: Signer, funding: bigint, bytecode: Hex): Promise<void> {
  const { address } = client.account
  const [balance, gasPrice] = await Promise.all([getBalance(client, { address }), getGasPrice(client)])
  const needed = funding + (deploymentGas(bytecode) + CALL_GAS) * gasPrice
  if (balance < needed) throw new BalanceTooLowError(address, await getChainId(client), balance, needed)
}

/** The earlier attempt's contracts, or undefined if its order was never mined. */
async function resumed(clients: Clients, terms: Terms, resume: Address | undefined): Promise<Placed | undefined> {
  if (resume === undefined) return undefined
  const { origin } = clients
  const { address: seller } = origin.account
  // Before the code is looked for, or an order that is mined in between would be missed.
  const pending = await getTransactionCount(origin, { address: seller, blockTag: 'pending' })
  const mined = await getTransactionCount(origin, { address: seller })
  if (!(await getCode(origin, { address: checksummed('resume', resume) }))) {
    if (pending <= mined) return undefined
    throw new TidegateError(`Transaction ${mined} of ${seller} is still pending. Speed it up or wait, then resume.`)
  }

  const placed = await readPlaced(clients, resume)
  const at = { address: placed.order, abi: stopOrderAbi }
  const [stop, minOut, owner] = await Promise.all([
    read(origin, { ...at, functionName: 'stop' }),
    read(origin, { ...at, functionName: 'minOut' }),
    read(origin, { ...at, functionName: 'seller' }),
  ])
  const { pair, sellsToken0, amountIn, stopValue } = terms.stop
  const wanted = [pair, sellsToken0, amountIn, stopValue, terms.minOut, checksummed('account', seller)]
  if (!placed.open || [...stop, minOut, owner].some((value, i) => value !== wanted[i])) {
    throw new InvalidInputError('resume', resume, 'an open order with this seller and these terms')
  }
  return placed
}
