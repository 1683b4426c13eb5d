// What was paid and what was delivered. Each method is atomic, also among processes that share the file.
import type { Address, Hash, Hex } from 'viem'
import { unixNow } from '../../values/time.js'
import type { Database } from './database.js'

export type Protocol = 'x402' | 'mpp' | 'transfer'

/** A payment that is proven, and not yet a sale. `amount` is in the token's smallest unit. */
export type Order = {
  id: number
  /** The price's, or empty. */
  name: string
  method: string
  url: string
  protocol: Protocol
  payer: Address
  amount: bigint
}

/** `time` is when the payment was shown, in seconds since the Unix epoch. */
export type PaywallSale = Order & { hash: Hash; time: bigint }

/**
 * A payment is `running` while its handler is, then `settling`, then `sold`. One that the facilitator has `refused`
 * stays until its `expiry`, since whoever holds the signature can still send it.
 */
export type Entry = Order & {
  state: 'running' | 'settling' | 'refused' | 'sold'
  quote: string
  payTo: Address
  /** Null for a plain transfer. */
  nonce: Hex | null
  hash: Hash | null
  time: bigint
  expiry: bigint
}

export type Claim = Omit<Entry, 'id' | 'state' | 'time'>
export type Goods = { status: number; headers: [string, string][]; body: Uint8Array<ArrayBuffer> }

type Value = string | number | null | Buffer

export class Ledger {
  readonly #database: Database
  readonly #statements = new Map<string, ReturnType<Database['prepare']>>()

  constructor(database: Database) {
    this.#database = database
  }

  /** The value that was first given for `key`. */
  setting(key: string, first: string): string {
    this.#run('INSERT OR IGNORE INTO settings VALUES (?, ?)', key, first)
    return this.#all<{ value: string }>('SELECT value FROM settings WHERE key = ?', key)[0]?.value as string
  }

  atomically<result>(task: () => result): result {
    return this.#database.transaction(task).immediate()
  }

  byQuote(quote: string): Entry | undefined {
    return this.#entries('quote = ?', quote)[0]
  }

  hasNonce(payer: Address, nonce: Hex): boolean {
    return this.#entries('payer = ? AND nonce = ?', payer, nonce).length > 0
  }

  /** All that are not sold. */
  open(): Entry[] {
    return this.#entries("state != 'sold'")
  }

  /** How many of a transaction's transfers of this amount from this payer are spoken for. */
  usesOf({ hash, payer, amount }: Pick<PaywallSale, 'hash' | 'payer' | 'amount'>): number {
    const claimed = "hash = ? AND payer = ? AND amount = ? AND (state = 'sold' OR nonce IS NULL)"
    return this.#entries(claimed, hash, payer, String(amount)).length
  }

  sold(name: string): number {
    return this.#all<{ sold: number }>('SELECT sold FROM counts WHERE name = ?', name)[0]?.sold ?? 0
  }

  /** Those sold, and those that are about to be. */
  taken(name: string): number {
    return this.sold(name) + this.#entries("state != 'sold' AND state != 'refused' AND name = ?", name).length
  }

  add(claim: Claim): Entry {
    const { quote, name, method, url, protocol, payer, payTo, amount, nonce, hash, expiry } = claim
    const values = [quote, name, method, url, protocol, payer, payTo, String(amount), nonce, hash]
    const sql = "INSERT INTO payments VALUES (NULL, 'running', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
    this.#run(sql, ...values, Number(unixNow()), Number(expiry))
    return this.byQuote(quote) as Entry
  }

  /** Keeps a handler's response. False if the entry was given up meanwhile. */
  stock({ id }: Entry, { status, headers, body }: Goods): boolean {
    return this.atomically(() => {
      if (!this.#run("UPDATE payments SET state = 'settling' WHERE id = ? AND state = 'running'", id)) return false
      const values = [id, Number(unixNow()), status, JSON.stringify(headers), Buffer.from(body)]
      return this.#run('INSERT INTO responses VALUES (?, ?, ?, ?, ?)', ...values)
    })
  }

  goodsOf({ id }: Entry): Goods | undefined {
    type Row = { status: number; headers: string; body: ArrayBuffer }
    const [row] = this.#all<Row>('SELECT status, headers, body FROM responses WHERE id = ?', id)
    return row && { status: row.status, headers: JSON.parse(row.headers), body: new Uint8Array(row.body) }
  }

  note({ id }: Entry, state: 'settling' | 'refused', hash: Hash | null): void {
    this.#run("UPDATE payments SET state = ?, hash = ? WHERE id = ? AND state = 'settling'", state, hash, id)
  }

  /** Counts the sale, unless it is counted already or `allowed` says no. */
  sell({ id, name }: Entry, hash: Hash, allowed = (): boolean => true): boolean {
    return this.atomically(() => {
      const sql = "UPDATE payments SET state = 'sold', hash = ? WHERE id = ? AND state != 'sold'"
      if (!allowed() || !this.#run(sql, hash, id)) return false
      return this.#run('INSERT INTO counts VALUES (?, 1) ON CONFLICT DO UPDATE SET sold = sold + 1', name)
    })
  }

  /** Forgets an entry that was not paid for, if it is still in the same state. */
  release({ id, state }: Entry): void {
    this.atomically(() => {
      if (this.#run('DELETE FROM payments WHERE id = ? AND state = ?', id, state))
        this.#run('DELETE FROM responses WHERE id = ?', id)
    })
  }

  dropResponsesBefore(time: bigint): void {
    const sold = "(SELECT state FROM payments WHERE payments.id = responses.id) = 'sold'"
    this.#run(`DELETE FROM responses WHERE time < ? AND ${sold}`, Number(time))
  }

  sales(name: string | null, before: number, limit: number): PaywallSale[] {
    const where = "state = 'sold' AND id < ? AND name = coalesce(?, name) ORDER BY id DESC LIMIT ?"
    return this.#entries(where, before, name, limit).map(toSale)
  }

  close(): void {
    this.#statements.clear()
    this.#database.close()
  }

  #entries(where: string, ...values: Value[]): Entry[] {
    return this.#all<Entry>(`SELECT * FROM payments WHERE ${where}`, ...values).map((row) => ({
      ...row,
      amount: BigInt(row.amount),
      time: BigInt(row.time),
      expiry: BigInt(row.expiry),
    }))
  }

  #all<row>(sql: string, ...values: Value[]): row[] {
    return this.#statement(sql).all(values) as row[]
  }

  /** Whether it changed anything. */
  #run(sql: string, ...values: Value[]): boolean {
    return this.#statement(sql).run(values).changes > 0
  }

  #statement(sql: string): ReturnType<Database['prepare']> {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql)
    this.#statements.set(sql, statement)
    return statement
  }
}

export function toOrder({ id, name, method, url, protocol, payer, amount }: Entry): Order {
  return { id, name, method, url, protocol, payer, amount }
}

export function toSale(entry: Entry): PaywallSale {
  return { ...toOrder(entry), hash: entry.hash as Hash, time: entry.time }
}
