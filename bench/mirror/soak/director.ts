// Plays the acts of a plan, and records when each path was cut and what each fault did.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Address } from 'viem'
import { FUNDS, until, within } from '../relayRig.js'
import { type Alarm, problemOf, SHOW_WITHIN } from './alarms.js'
import type { Chain } from './chain.js'
import type { Lie } from './liar.js'
import type { Market } from './market.js'
import type { Operator } from './operator.js'
import { type Act, type Episode, type Place, UNPAYABLE } from './plan.js'
import type { Span } from './prices.js'
import type { Provider, Strike } from './provider.js'

export type Stage = {
  chains: Record<Place, Chain>
  providers: Record<Place, Provider[]>
  market: Market
  operator: Operator
  relayer: Address
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number
}

type Shown = { code: string; after: number } | null

export type Outcome = Omit<Episode, 'provider'> &
  Span & {
    provider: number | 'all'
    /** Requests that it spoilt, or that found the key dry. */
    hits: number
    /** For a fault that /healthz must show: its problem's code and how long that took, or null if it never came. */
    shown?: Shown
    /** The same from a restart. */
    shownAgain?: Shown
    /** For a fee that the relay may pay: whether it did. */
    outbid?: boolean
  }

/** Milliseconds that each act lasts at least, and of calm after it, in which the relay's recovery is judged. */
const [SHORTEST_ACT, SHORTEST_CALM] = [6000, 5000]

const LIES: Lie[] = [
  ...[1, 2, 3].flatMap((look) => (['round', 'price'] as const).map((about) => ({ about, look }))),
  ...[1, 2].map((look) => ({ about: 'history', look }) as const),
]

export class Director {
  readonly outcomes: Outcome[] = []
  /** When the relay did not run, a chain had no sound provider, or the key had no coin. */
  readonly cuts: (Span & { of: Place | 'relay' })[] = []
  /** Prices that came and went while the key was dry on that destination. */
  readonly dips: { place: Place; price: bigint }[] = []
  /** Problems that /healthz still showed 30 s after every fault had ended. */
  readonly lingering: string[] = []
  kills = 0
  killsInFlight = 0
  readonly #stage: Stage
  #askedAt = 0
  readonly #lastSentTo = new Map<Place, number>()
  /** For each chain whose key is dry, the requests that could have told the relay so. */
  readonly #dry = new Map<Place, number[]>()

  constructor(stage: Stage) {
    this.#stage = stage
    for (const [place, providers] of Object.entries(stage.providers) as [Place, Provider[]][]) {
      for (const [index, provider] of providers.entries()) {
        provider.onCall = ({ method }) => {
          this.#askedAt = performance.now()
          if (method === 'eth_sendRawTransaction') this.#lastSentTo.set(place, index)
          if (/sendRaw|getBalance/.test(method)) this.#dry.get(place)?.push(this.#askedAt)
        }
      }
    }
  }

  /** The relay counts as running from its first request, since how long Node takes to load it is the machine's doing. */
  async startRelay(deadSince = Number.NEGATIVE_INFINITY): Promise<void> {
    const began = performance.now()
    this.#stage.operator.start()
    await until("the relay's first request", () => this.#askedAt > began)
    this.cuts.push({ of: 'relay', from: deadSince, to: this.#askedAt })
  }

  async play({ episodes, kill }: Act): Promise<void> {
    const strikes = await Promise.all(episodes.map((episode) => this.#strike(episode)))
    if (kill) {
      await this.#kill()
      await Promise.all(strikes.map(({ afterRestart }) => afterRestart()))
    }
    // At any moment between two blocks.
    await sleep(this.#stage.between(0, 999))
    await Promise.all(strikes.map(({ end }) => end()))

    await sleep(SHORTEST_CALM)
    const problems = (): string[] =>
      this.#stage.operator.looks.at(-1)?.problems.map(({ code, subject }) => `${code} ${subject}`) ?? []
    // Also keeps one fault's problem from being taken for the next one's.
    await within(SHOW_WITHIN - SHORTEST_CALM, () => problems().length === 0)
    this.lingering.push(...problems())
  }

  /** Waits for the origin to mine that many. */
  async blocks(count: number): Promise<void> {
    const { origin } = this.#stage.chains
    const target = origin.head + count
    await until('the origin', () => origin.head >= target)
  }

  /** Resolves once the fault has had its effect. It lasts until `end`. */
  async #strike(planned: Episode): Promise<Record<'afterRestart' | 'end', () => Promise<void>>> {
    const { place, fault } = planned
    const { chains, providers, market, relayer } = this.#stage
    const chain = chains[place]
    if (fault.kind === 'lag') await until('blocks to lag by', () => chain.blocks.length > fault.blocks)
    if (fault.kind === 'dry') {
      // The dip must be the first round that this feed cannot pay for, which is the one that a relay would queue.
      market.holdsFirst = true
      await this.blocks(4)
    }
    const provider = planned.provider === 'preferred' ? (this.#lastSentTo.get(place) ?? 0) : planned.provider
    const episode = { place, fault, provider }
    const struck = providers[place].filter((_, i) => provider === 'all' || provider === i)
    const leastTip =
      fault.kind === 'fees' ? BigInt(fault.times) * (await chain.client.estimateMaxPriorityFeePerGas()) : 0n
    const strike: Strike = { fault, hits: [], head: chain.head, leastTip, outbid: false }
    const from = performance.now()
    for (const one of struck) one.strike = strike

    const alarm = {
      kind: fault.kind,
      chainId: chain.id,
      provider: provider === 'all' ? undefined : struck[0]?.name,
      relayer,
    }
    const [effect] = await Promise.all([this.#effect(episode, strike, alarm, from), sleep(SHORTEST_ACT)])

    const afterRestart = async (): Promise<void> => {
      // A relay that starts in the midst of a fault has never seen things otherwise.
      const [shown] = await Promise.all([effect.shown && this.#shown(alarm, performance.now()), sleep(3000)])
      if (effect.shown) effect.shownAgain = shown ?? null
    }
    const end = async (): Promise<void> => {
      if (this.#dry.delete(place)) await chain.client.setBalance({ address: relayer, value: FUNDS })
      await Promise.all(struck.map((one) => one.heal()))
      const to = performance.now()
      this.outcomes.push({ ...episode, from, to, hits: strike.hits.length, ...effect })
      if (provider !== 'all' || fault.kind === 'lie' || fault.kind === 'noLogs') return
      // A relay is right to wait for as long as it was asked to.
      const asked = fault.kind === 'limit' ? (strike.hits.at(-1) ?? 0) + 1000 * (fault.retryAfter ?? 0) : 0
      this.cuts.push({ of: place, from, to: Math.max(to, asked) })
    }
    return { afterRestart, end }
  }

  async #effect({ place, fault }: Episode, strike: Strike, alarm: Alarm, from: number): Promise<Partial<Outcome>> {
    if (fault.kind === 'noLogs') return {}
    if (fault.kind === 'lie') return { hits: await this.#lie(place) }
    if (fault.kind === 'fees' && fault.times !== UNPAYABLE) {
      return { outbid: await within(SHOW_WITHIN, () => strike.outbid) }
    }
    const [shown] = await Promise.all([this.#shown(alarm, from), fault.kind === 'dry' && this.#drain(place, strike)])
    // Only a transaction meets a refusal, so it does not last for a relay that has taken to another provider.
    const isAvoided = fault.kind === 'fees' && alarm.provider && (strike.hits.at(-1) ?? 0) < from + SHOW_WITHIN / 2
    return !shown && isAvoided ? {} : { shown }
  }

  async #shown(alarm: Alarm, from: number): Promise<Shown> {
    const { looks } = this.#stage.operator
    const find = () => looks.find((look) => look.at > from && look.at <= from + SHOW_WITHIN && problemOf(alarm, look))
    await within(SHOW_WITHIN, () => find() !== undefined, 250)
    const look = find()
    return look ? { code: problemOf(alarm, look)?.code ?? '', after: look.at - from } : null
  }

  /** Resolves to how many lies were told. A relay that looks only twice never hears the one about a third look. */
  async #lie(place: Place): Promise<number> {
    const { liar } = this.#stage.chains[place]
    const before = liar.told.length
    for (const lie of place === 'origin' ? LIES : LIES.slice(0, 2)) {
      liar.next = lie
      await within(lie.look === 1 ? 15_000 : 2000, () => !liar.next)
      liar.next = undefined
      await sleep(700)
    }
    return liar.told.length - before
  }

  /** Leaves coin for an update or two. Once that is spent, the first feed dips to 1500 and returns to 2000. */
  async #drain(place: Place, { hits }: Strike): Promise<void> {
    const { chains, market, relayer } = this.#stage
    const { client } = chains[place]
    await client.setBalance({ address: relayer, value: 250_000n * (await client.getGasPrice()) })
    await this.blocks(2)
    // What is left might pay for a cheaper transaction.
    await client.setBalance({ address: relayer, value: 1000n })
    this.#dry.set(place, hits)
    this.dips.push({ place, price: market.dictate(1500n) })
    await this.blocks(4)
    market.dictate(2000n)
    await this.blocks(5)
    market.holdsFirst = false
  }

  async #kill(): Promise<void> {
    const { chains, operator, relayer, between } = this.#stage
    const inFlight = async (): Promise<boolean> =>
      (await chains.first.hasPending(relayer)) || chains.second.hasPending(relayer)
    const wasBusy = await within(2000, inFlight, 50)
    const from = performance.now()
    await operator.kill()
    this.kills++
    if (wasBusy) this.killsInFlight++
    await sleep(between(1000, 5000))
    await this.startRelay(from)
  }
}
