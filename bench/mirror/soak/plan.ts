// Which faults strike, where and in what order.
import type { Draw } from '../../inputs.js'

/** The origin, and the two destinations. */
export type Place = 'origin' | 'first' | 'second'

export type Fault =
  /** No request is answered. If it `delivers`, transactions still reach the chain. */
  | { kind: 'hang'; delivers: boolean }
  | { kind: 'lag'; blocks: number }
  /** It keeps the transactions that it takes. If it `delivers`, it passes them on when it thaws. */
  | { kind: 'freeze'; delivers: boolean }
  /** HTTP 429, with a `Retry-After` in seconds or without. */
  | { kind: 'limit'; retryAfter?: number }
  /** Refuses a tip below `times` the one that it suggests. */
  | { kind: 'fees'; times: number; words: string }
  | { kind: 'noLogs' }
  | { kind: 'lie' }
  | { kind: 'dry' }

/** `preferred` is the provider that got the last transaction, or else the first. */
export type Episode = { place: Place; fault: Fault; provider: number | 'preferred' | 'all' }

/** Its episodes strike at once, each on another chain. With `kill`, the relay is killed before they end. */
export type Act = { episodes: Episode[]; kill: boolean }

export type Plan = {
  feeds: number
  /** The fewest that the origin publishes. */
  rounds: number
  roundsPerBlock: number
  quorum: number
  acts: Act[]
}

export const PROVIDERS: Record<Place, number> = { origin: 3, first: 2, second: 3 }

/** The relay never offers more than 8 times the market's price. */
export const UNPAYABLE = 1000

/** Three that nodes use, and one that no relay can know. */
const REFUSALS = [
  'INTERNAL_ERROR: could not replace existing tx',
  'transaction gas price below minimum',
  'max fee per gas less than block base fee',
  'policy 17: not accepted',
]

export function fullPlan(draw: Draw, seed: number): Plan {
  const between = (least: number, most: number): number => Number(draw(BigInt(least), BigInt(most)))
  const toss = (): boolean => between(0, 1) === 0
  const shuffled = <item>(items: item[]): item[] =>
    items
      .map((item) => ({ item, rank: between(0, 1e9) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  const fees = (times: number): Fault => ({ kind: 'fees', times, words: shuffled(REFUSALS)[0] ?? '' })
  const outages = (lag: number): Fault[] => [
    { kind: 'hang', delivers: toss() },
    { kind: 'freeze', delivers: toss() },
    { kind: 'lag', blocks: lag },
    { kind: 'limit', ...(toss() && { retryAfter: 2 }) },
  ]
  // With nothing to compare them to, providers are known to lag only by their head's age, of which 20 s are allowed.
  const ofAll = (): Fault[] => outages(between(24, 30))
  const ofOne = (): Fault[] => [...outages(between(5, 12)), { kind: 'limit', retryAfter: 3600 }, { kind: 'lie' }]
  const onOne = (place: Place, fault: Fault): Episode => {
    if (fault.kind === 'lie' || fault.kind === 'noLogs') return { place, fault, provider: 'all' }
    const isPreferred = between(0, 2) > 0 || fault.kind === 'fees'
    return { place, fault, provider: isPreferred ? 'preferred' : between(1, PROVIDERS[place] - 1) }
  }

  // While one destination is out, the other and the origin each lose a provider, and must not be held up.
  const ofOrigin = shuffled<Fault>([...ofOne(), { kind: 'noLogs' }])
  const ofOther = shuffled<Fault>([...ofOne(), fees(UNPAYABLE)])
  const together = shuffled<Fault>([...ofAll(), fees(between(2, 4)), fees(UNPAYABLE), { kind: 'dry' }]).map(
    (fault, i): Episode[] => {
      const [out, other] = toss() ? (['first', 'second'] as const) : (['second', 'first'] as const)
      const rest = [onOne(other, ofOther[i] as Fault), onOne('origin', ofOrigin[i] as Fault)]
      return [{ place: out, fault, provider: 'all' }, ...rest]
    },
  )
  const alone = ofAll().map((fault): Episode[] => [{ place: 'origin', fault, provider: 'all' }])
  const acts = shuffled([...together, ...alone, [], []]).map((episodes) => ({
    episodes,
    kill: episodes.length === 0 || between(0, 3) === 0,
  }))
  return { feeds: 20, rounds: 2000, roundsPerBlock: 8, quorum: seed % 2 === 0 ? 2 : 1, acts }
}
