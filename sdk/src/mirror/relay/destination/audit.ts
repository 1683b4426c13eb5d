import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { now } from '../fault.js'
import type { Courier } from './courier.js'
import type { Market } from './fees.js'
import type { Slot } from './slot.js'
import type { Wallet } from './wallet.js'

/** Marks for repair the pending transactions that will not be mined as they are, or must not be. */
export class Audit {
  readonly #slots: readonly Slot[]
  readonly #wallet: Wallet
  readonly #courier: Courier
  readonly #context: Context
  #dueAt = 0
  #turn = 0

  /** @param slots The sender's own list of those that are out. */
  constructor(slots: readonly Slot[], wallet: Wallet, courier: Courier, context: Context) {
    this.#slots = slots
    this.#wallet = wallet
    this.#courier = courier
    this.#context = context
  }

  get isDue(): boolean {
    return this.#slots.length > 0 && now() >= this.#dueAt
  }

  /** Four times a block is often enough. */
  postpone(): void {
    this.#dueAt = now() + Math.max(250 * this.#wallet.chain.blockTime, 250)
  }

  /** The checks that need no request. */
  glance(): void {
    for (const slot of this.#slots) {
      if (now() - slot.pricedAt >= this.#context.settings.stuckAfter) slot.needs('dearer')
      else if (slot.key && slot.out?.ticket?.isVoid?.()) {
        slot.needs('anew')
        // It gets one attempt, since the cap may leave no room for any.
        slot.key = undefined
      }
    }
  }

  /** Finds those that a base fee has passed, or that a node has lost, long before they count as stuck. */
  async run({ least, limit }: Market): Promise<void> {
    const [slots, wallet] = [this.#slots, this.#wallet]
    this.postpone()
    for (const slot of slots) {
      const price = slot.out?.signed.fees.price ?? 0n
      if (price < least && price < limit) slot.needs('dearer')
    }

    // Some nodes never count a pending transaction, so each loss doubles the wait.
    const first = 0.75 * Math.max(1000 * wallet.chain.blockTime, 750)
    const isOverdue = ({ sentAt, losses, repair }: Slot): boolean => !repair && now() - sentAt >= first * 2 ** losses
    if (!slots.some(isOverdue)) return
    const turn = ++this.#turn
    const counted = await wallet.count('pending', turn)
    const [lost, [provider]] = [slots.find(({ nonce }) => nonce === counted), wallet.providers(turn)]
    if (!lost?.out || !provider || !isOverdue(lost)) return
    lost.losses++
    // anvil strands a transaction that arrives while the one before is being mined, and then refuses the same bytes.
    if (await wallet.isKnown(provider, lost.out.signed.hash)) return lost.needs('anew')

    this.#context.log.error(new RelayError(`${provider.name} lacks transaction ${lost.nonce}, so it is sent again.`))
    this.#courier.turn = turn
    // Those behind it went the same way.
    for (const slot of slots) if (slot.nonce >= lost.nonce && !slot.repair) slot.needs('again')
  }
}
