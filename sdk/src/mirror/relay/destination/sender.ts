import type { Context } from '../context.js'
import { type Fault, now } from '../fault.js'
import { Loop } from '../pacer.js'
import { Audit } from './audit.js'
import { Courier } from './courier.js'
import { FeeGauge, type Market } from './fees.js'
import { Funds } from './funds.js'
import { type Job, type Outcome, Slot, type Ticket } from './slot.js'
import type { Wallet } from './wallet.js'
import { Window } from './window.js'

/** History goes only while fewer than this are pending, so that there is always room for fresh prices. */
const HISTORY_WINDOW = 8

/** Milliseconds for which a nonce that needs repair waits for its job to be ready, and holds up those behind it. */
const WAIT_FOR_JOB = 3000

/** Milliseconds without a job, after which it forgets the refusals that it has met. */
const IDLE_AFTER = 2000

/** Milliseconds for which a count of mined transactions is trusted to be the present one. */
const SETTLED_FOR = 100

type Move = { slot: Slot; ticket: Ticket | undefined }

/**
 * One key's transactions on one chain. It gives them nonces without a gap, the urgent ones first.
 *
 * It goes by the account's mined nonce alone, since some chains have no receipt for a mined transaction. After a restart
 * it therefore starts at the nonces that the last run left pending, and its fresh prices replace their outdated ones.
 */
export class Sender {
  readonly wallet: Wallet
  readonly funds: Funds
  readonly courier: Courier
  /** How many feeds it serves. */
  feeds = 0
  /** The updates for each feed that history leaves in the balance. */
  reserve = 2
  mined = 0
  /** Called when a reorg has undone some of its transactions. */
  onReorg = (): void => {}

  readonly #context: Context
  readonly #gauge: FeeGauge
  readonly #audit: Audit
  readonly #window: Window
  readonly #loop: Loop
  readonly #waiting = new Set<Ticket>()
  /** Those that are out, in order. */
  readonly #slots: Slot[] = []
  /** The nonce after them. */
  #next: Slot | undefined
  /** Whether the last attempt met an obstacle, and when the last one ended. A price may have changed meanwhile. */
  #isHeld = false
  #resumedAt = 0
  #busyAt = 0
  #settledAt = 0
  #market: { value: Market; at: number } | undefined

  constructor(wallet: Wallet, context: Context) {
    this.wallet = wallet
    this.#context = context
    this.#gauge = new FeeGauge(wallet.chain, context.settings)
    this.funds = new Funds(wallet, this.wake, context)
    this.courier = new Courier(wallet, this.funds, this.#gauge, context)
    this.#window = new Window(wallet.chain)
    this.#audit = new Audit(this.#slots, wallet, this.courier, context)
    const step = (): Promise<number> =>
      this.#step().catch((error) => {
        this.#isHeld = true
        throw error
      })
    this.#loop = new Loop(context.pacer, step, context.log.error)
    context.pacer.onStop(() => {
      for (const slot of this.#slots.splice(0)) slot.close(false)
      for (const ticket of this.#waiting) ticket.done('unsent')
    })
  }

  get pending(): number {
    return this.#slots.length
  }

  /** Set while its transactions do not go out. */
  get fault(): Fault {
    return this.courier.fault.count > 0 ? this.courier.fault : this.#loop.fault
  }

  /** Whether the balance is too low to spend on history. */
  get isSaving(): boolean {
    const left = this.funds.updatesLeft
    return left !== undefined && this.reserve > 0 && left <= this.reserve * this.feeds + this.pending
  }

  /** Whether a job with this key is out, so that the next would replace it. */
  holds(key: object): boolean {
    return this.#slots.some((slot) => slot.key === key)
  }

  /** Resolves once the job's nonce is used up, it is no longer wanted, or it has to be made again. */
  send(job: Job): Promise<Outcome> {
    return new Promise((resolve) => {
      if (this.#context.pacer.stopped) return resolve('unsent')
      const done = (outcome: Outcome): void => {
        this.#waiting.delete(ticket)
        resolve(outcome === 'unsent' && ticket.isSigned ? 'unsure' : outcome)
      }
      const ticket: Ticket = { ...job, isSigned: false, done }
      this.#waiting.add(ticket)
      this.wake()
    })
  }

  readonly wake = (): void => this.#loop.wake()

  async #step(): Promise<number> {
    for (const ticket of this.#waiting) if (!ticket.isWanted()) ticket.done('unsent')
    if (this.pending + this.#waiting.size === 0) {
      // A job that was refused comes back in a moment.
      if (now() - this.#busyAt < IDLE_AFTER) return IDLE_AFTER
      this.courier.reset()
      this.#next = undefined
      return Number.POSITIVE_INFINITY
    }
    this.#busyAt = now()
    this.#audit.glance()
    const hasWork = !!this.#nextMove(this.#next ?? new Slot(0))
    if (!hasWork && this.pending === 0) return this.#retry

    const isAudit = this.#audit.isDue
    const [next, market] = await Promise.all([this.#settle(), hasWork || isAudit ? this.#readMarket() : undefined])
    if (!market) return this.#nextMove(next) ? 0 : this.#pause()
    if (isAudit) await this.#audit.run(market)
    if (!(await this.courier.isClear(market, this.#committed()))) {
      this.#isHeld = true
      return this.pending > 0 ? Math.min(this.#pause(), this.#retry) : this.#retry
    }
    if (this.#isHeld) [this.#isHeld, this.#resumedAt] = [false, now()]
    return this.#sendAll(next, market)
  }

  async #sendAll(first: Slot, market: Market): Promise<number> {
    let next = first
    for (let move = this.#nextMove(next); move && !this.#context.pacer.stopped; move = this.#nextMove(next)) {
      // What it is about to replace may be mined by now.
      if (move.slot.out && this.#settledAt < Math.max(move.slot.sentAt, now() - SETTLED_FOR)) {
        next = await this.#settle()
        continue
      }
      const { slot, ticket } = move
      const result = await this.courier.carry(slot, ticket, market, this.#committed() - slot.cost).finally(() => {
        if (ticket && slot.tickets.has(ticket)) this.#waiting.delete(ticket)
        if (slot !== next || !slot.out) return
        if (this.#slots.push(slot) === 1) this.#audit.postpone()
        next = this.#next = new Slot(slot.nonce + 1)
      })
      if (result === 'done') continue
      if (result === 'late') return 0
      // The node may keep no more of one account, which no fee would change.
      if (slot === next && this.#window.explainsRefusal(this.pending)) {
        slot.refused = undefined
        this.courier.fault.clear()
      }
      this.#market = undefined
      this.#isHeld = true
      return 0
    }
    return this.pending > 0 ? this.#pause() : this.#retry
  }

  /** Repairs come first, since they hold up all behind them. Then prices that replace outdated ones, other prices, and history. */
  #nextMove(next: Slot): Move | undefined {
    const isReady = (ticket: Ticket): boolean => ticket.isWanted() && ticket.isReady(this.#resumedAt, this.wake)
    const urgent = [...this.#waiting].filter((ticket) => ticket.key && isReady(ticket))
    urgent.sort((a, b) => (a.since ?? 0) - (b.since ?? 0))
    const homeless = urgent.find(({ key }) => !!key && !this.holds(key))
    for (const slot of this.#slots) {
      const [newer, own] = [urgent.find(({ key }) => key === slot.key), slot.out?.ticket]
      if (newer) return { slot, ticket: newer }
      if (!slot.repair) continue
      if (own && isReady(own)) return { slot, ticket: own }
      const hasWaited = !this.#isHeld && now() - Math.max(slot.repair.since, this.#resumedAt) > WAIT_FOR_JOB
      if (!own?.isWanted() || hasWaited) return { slot, ticket: slot.refused?.wasLast ? undefined : homeless }
    }
    if (!this.#window.admits(this.pending, this.feeds, urgent.length > 0)) return undefined
    if (urgent[0]) return { slot: next, ticket: urgent[0] }
    const isPriceComing = now() - this.#resumedAt < WAIT_FOR_JOB && [...this.#waiting].some(({ key }) => key)
    if (this.pending >= HISTORY_WINDOW || this.isSaving || isPriceComing) return undefined
    const ticket = [...this.#waiting].find((one) => !one.key && one.isWanted())
    return ticket && { slot: next, ticket }
  }

  /** Lets go of the nonces that are used up, and resolves to the next free one. */
  async #settle(): Promise<Slot> {
    const slots = this.#slots
    const lowest = this.wallet.lastMined ?? 0
    const mined = await this.wallet.mined(this.pending)
    while (slots[0] && slots[0].nonce < mined) {
      const slot = slots.shift() as Slot
      this.mined++
      const ticket = slot.out?.ticket
      this.funds.spent(slot.hashes, ticket?.key ? (ticket.updates ?? 1) : 0)
      this.courier.fault.clear()
      this.#window.mined()
      slot.close(true)
    }
    if (mined < lowest) {
      // A reorg has opened a gap that nothing here can fill, so these start over.
      for (const slot of slots.splice(0)) slot.close(false)
      this.onReorg()
    }
    this.#settledAt = now()
    const nonce = mined + slots.length
    if (this.#next?.nonce !== nonce) this.#next = new Slot(nonce)
    return this.#next
  }

  async #readMarket(): Promise<Market> {
    const known = this.#market
    if (known && now() - known.at < 200) return known.value
    const value = await this.#gauge.read()
    this.#market = { value, at: now() }
    return value
  }

  #committed(): bigint {
    return this.#slots.reduce((sum, { cost }) => sum + cost, 0n)
  }

  /** Until it tries again when nothing can be sent. */
  get #retry(): number {
    return Math.min(this.#context.settings.pollInterval, 500)
  }

  /** Until the nonce is read again. It grows while nothing is mined, unless something waits for room. */
  #pause(): number {
    const { pollInterval, stuckAfter } = this.#context.settings
    const waited = now() - Math.max(...this.#slots.map(({ sentAt }) => sentAt))
    const block = 1000 * this.wallet.chain.blockTime
    const most = this.#waiting.size > 0 ? block / 12 : block / 4
    return Math.min(Math.max(waited / 2, Math.min(pollInterval / 5, 50)), most, stuckAfter)
  }
}
