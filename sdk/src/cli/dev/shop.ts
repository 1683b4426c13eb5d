import { Hono } from 'hono'
import { type Address, formatUnits, type HDAccount, type Hex, parseUnits, toHex } from 'viem'
import { deploy, write } from '../../actions/write.js'
import { devnetAccount, devnetClient } from '../../devnet/clients.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { readFeed } from '../../feeds/actions/readPrice.js'
import { sampleStablecoinAbi as abi, sampleStablecoinBytecode as bytecode } from '../../generated/testing.js'
import { deployFaucet } from '../../limits/actions/faucet.js'
import { MissingPeerError, PROTOCOL_PEERS, withPeers } from '../../payments/peers.js'
import { findDomain, type TokenDomain } from '../../payments/token.js'
import { faucetApi } from '../../server/faucetApi.js'

export type Coin = { token: Address; domain: TokenDomain; faucet: Address; buyerKey: Hex }

/** `missing` says what to install, if there is no paid route for lack of it. */
export type Shop = { routes: Hono; missing?: string }

/** Among anvil's accounts. */
const [SELLER, BUYER, CLERK] = [6, 7, 8]
const DECIMALS = 6

const clerkOf = (net: Devnet): Devnet['destination'] =>
  devnetClient('destination', net.rpcUrls.destination, devnetAccount(CLERK))

/** A stablecoin on the destination, with a faucet and a funded buyer. */
export async function deployCoin(net: Devnet): Promise<Coin> {
  const [clerk, buyer] = [clerkOf(net), devnetAccount(BUYER) as HDAccount]
  const token = await deploy(clerk, { abi, bytecode, args: [DECIMALS] })
  const limits = { perAddress: { drips: 5, per: '1m' }, global: { drips: 100, per: '1m' } }
  const faucet = await deployFaucet(clerk, { token, amount: '10', ...limits })
  for (const [to, amount] of [
    [faucet, '1000000'],
    [buyer.address, '1000'],
  ] as const)
    await write(clerk, { address: token, abi, functionName: 'mint', args: [to, parseUnits(amount, DECIMALS)] })
  return {
    token,
    domain: await findDomain(clerk, token),
    faucet,
    buyerKey: toHex(buyer.getHdKey().privateKey as Uint8Array),
  }
}

/** The faucet's API, and two routes that sell a mirror's price: one at a fixed price, and one by a VRGDA. */
export async function openShop(net: Devnet, { token, faucet }: Coin, feedProxy: Address): Promise<Shop> {
  const clerk = clerkOf(net)
  const drips = await faucetApi(clerk, { address: faucet })
  const routes = new Hono().all('/api/v1/faucet/*', (c) => drips(c.req.raw))

  async function price(): Promise<Response> {
    const { round, decimals, refusal } = await readFeed(clerk, { address: feedProxy })
    if (!round) throw refusal
    const [roundId, updatedAt] = [String(round.roundId), Number(round.updatedAt)]
    return Response.json({
      price: formatUnits(round.answer, decimals),
      answer: String(round.answer),
      decimals,
      roundId,
      updatedAt,
    })
  }
  try {
    const { createPaywall, localFacilitator } = await withPeers(
      import('../../entries/payments.js'),
      ...PROTOCOL_PEERS,
      'libsql',
    )
    const [payTo, facilitator] = [devnetAccount(SELLER).address, await localFacilitator(clerk)]
    const paywall = await createPaywall(clerk, { token, payTo, facilitator, database: ':memory:', transfers: 'signed' })
    const vrgda = { price: '0.01', floor: '0.001', tokens: 60, over: '1h', cheaperBy: '5%', per: '1m' }
    routes.get('/paid/price', paywall.middleware({ price: '0.01', description: 'The mirrored price' }), price)
    routes.get(
      '/paid/auction',
      paywall.middleware({ vrgda, name: 'auction', description: 'The mirrored price' }),
      price,
    )
    return { routes }
  } catch (error) {
    if (error instanceof MissingPeerError) return { routes, missing: error.message }
    throw error
  }
}
