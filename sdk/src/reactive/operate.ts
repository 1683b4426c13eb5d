import { type Address, type Hash, parseEventLogs, type TransactionReceipt } from 'viem'
import { NoContractError } from '../actions/errors.js'
import type { Signer } from '../actions/types.js'
import { write } from '../actions/write.js'
import { InvalidInputError } from '../errors/base.js'
import type { Round } from '../feeds/rounds.js'
import { feedMirrorAbi, feedReporterAbi, payerAbi } from '../generated/contracts.js'
import { type Integer, uint } from '../math/integers.js'
import { clientFor, type Mirror, type MirrorClients } from './mirror.js'

/** Something for each of the two payers: the `FeedMirror` on Reactive and the `FeedProxy` on the destination. */
export type ByPayer<value> = { reactive?: value; destination?: value }

/**
 * Has the reporter report the feed's current round, and resolves to that round once the report is mined. It fills a
 * gap, and moves the mirror to a new aggregator. Any account may do this. Use `waitForRound` to see the round arrive.
 */
export async function syncMirror(clients: Pick<MirrorClients, 'origin'>, mirror: Mirror): Promise<Round> {
  const { logs } = await write(await clientFor(clients, mirror, 'origin'), {
    address: mirror.reporter,
    abi: feedReporterAbi,
    functionName: 'report',
    args: [mirror.feed],
  })
  const [report] = parseEventLogs({ abi: feedReporterAbi, eventName: 'FeedReported', logs })
  if (!report) throw new NoContractError('FeedReporter', mirror.reporter, mirror.originChainId)
  const { feed: _feed, aggregator: _aggregator, ...round } = report.args
  return round
}

/** Ends the mirror's subscriptions, and with them its bills. Only for the owner. */
export function pauseMirror(clients: Pick<MirrorClients, 'reactive'>, mirror: Mirror): Promise<Hash> {
  return switchMirror(clients, mirror, 'pause')
}

/** Subscribes again. Missed rounds are not replayed: `syncMirror` brings the current one. Only for the owner. */
export function resumeMirror(clients: Pick<MirrorClients, 'reactive'>, mirror: Mirror): Promise<Hash> {
  return switchMirror(clients, mirror, 'resume')
}

/** Sends wei to either payer or both, and pays off their debts from it. Any account may do this. */
export function fundMirror(
  clients: Omit<MirrorClients, 'origin'>,
  mirror: Mirror,
  amounts: ByPayer<Integer>,
): Promise<ByPayer<Hash>> {
  return forPayers(clients, mirror, amounts, (client, address, value) =>
    write(client, { address, abi: payerAbi, functionName: 'coverDebt', value }),
  )
}

/** Takes unspent wei back from either payer or both, to the signer. Only for the owner. */
export function withdrawMirror(
  clients: Omit<MirrorClients, 'origin'>,
  mirror: Mirror,
  amounts: ByPayer<Integer>,
): Promise<ByPayer<Hash>> {
  return forPayers(clients, mirror, amounts, (client, address, amount) =>
    write(client, { address, abi: payerAbi, functionName: 'withdraw', args: [client.account.address, amount] }),
  )
}

async function switchMirror(
  clients: Pick<MirrorClients, 'reactive'>,
  mirror: Mirror,
  functionName: 'pause' | 'resume',
): Promise<Hash> {
  const client = await clientFor(clients, mirror, 'reactive')
  return (await write(client, { address: mirror.feedMirror, abi: feedMirrorAbi, functionName })).transactionHash
}

/** Checks both sides before acting on either. */
async function forPayers(
  clients: Omit<MirrorClients, 'origin'>,
  mirror: Mirror,
  amounts: ByPayer<Integer>,
  act: (client: Signer, payer: Address, amount: bigint) => Promise<TransactionReceipt>,
): Promise<ByPayer<Hash>> {
  const jobs = []
  for (const side of ['reactive', 'destination'] as const) {
    const amount = amounts[side]
    if (amount === undefined) continue
    jobs.push({ side, amount: uint(side, amount), client: await clientFor(clients, mirror, side) })
  }
  if (jobs.length === 0) throw new InvalidInputError('reactive or destination', undefined, 'an amount of wei')

  const hashes: ByPayer<Hash> = {}
  for (const { side, amount, client } of jobs) {
    const payer = side === 'reactive' ? mirror.feedMirror : mirror.feedProxy
    hashes[side] = (await act(client, payer, amount)).transactionHash
  }
  return hashes
}
