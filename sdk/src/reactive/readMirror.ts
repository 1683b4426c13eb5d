import type { Address, Client } from 'viem'
import { getBalance } from 'viem/actions'
import { read } from '../actions/read.js'
import { findRound, type Round } from '../feeds/rounds.js'
import { billerAbi, feedMirrorAbi } from '../generated/contracts.js'
import { systemContract } from './chains.js'
import { clientFor, type Mirror, type MirrorClients } from './mirror.js'

/** A payer's money, in wei. Any debt stops that side until `fundMirror` clears it. */
export type Funds = { balance: bigint; reserves: bigint; debt: bigint }

/** `round` is the latest, or undefined before the first. */
export type MirrorState = {
  origin: { round: Round | undefined }
  reactive: Funds & { paused: boolean }
  destination: Funds & { round: Round | undefined }
}

/** Both ends' latest round, both payers' money, and whether the mirror is paused. Needs no account. */
export async function readMirror(clients: MirrorClients<Client>, mirror: Mirror): Promise<MirrorState> {
  const [origin, reactive, destination] = await Promise.all([
    clientFor(clients, mirror, 'origin'),
    clientFor(clients, mirror, 'reactive'),
    clientFor(clients, mirror, 'destination'),
  ])
  const [published, mirrored, paused, reactiveFunds, destinationFunds] = await Promise.all([
    findRound(origin, { address: mirror.feed }),
    findRound(destination, { address: mirror.feedProxy }),
    read(reactive, { address: mirror.feedMirror, abi: feedMirrorAbi, functionName: 'paused' }),
    funds(reactive, systemContract, mirror.feedMirror),
    funds(destination, mirror.callbackProxy, mirror.feedProxy),
  ])
  return {
    origin: { round: published },
    reactive: { ...reactiveFunds, paused },
    destination: { ...destinationFunds, round: mirrored },
  }
}

async function funds(client: Client, biller: Address, payer: Address): Promise<Funds> {
  const [balance, reserves, debt] = await Promise.all([
    getBalance(client, { address: payer }),
    read(client, { address: biller, abi: billerAbi, functionName: 'reserves', args: [payer] }),
    read(client, { address: biller, abi: billerAbi, functionName: 'debt', args: [payer] }),
  ])
  return { balance, reserves, debt }
}
