// Format 1 of the deployments file. Unknown fields are kept, except among the overrides, where one would be a typo.
import * as z from 'zod'
import type { FeedTable } from '../../feeds/knownFeeds.js'
import type { ChainOverrides } from '../../values/chains.js'
import type { HubDraft } from '../hub/draft.js'
import type { Hub } from '../hub/record.js'
import type { AnyMirror, MirrorDraft } from '../record.js'
import { address, chainId, chains, count, originFeed } from './fields.js'
import { hubDraftSchema, hubSchema } from './hubSchema.js'

export type Deployments = {
  version: 1
  /** Yours to edit: laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** Yours to edit: laid over `knownFeeds`. */
  feeds?: FeedTable | undefined
  /** By name. */
  mirrors: Record<string, AnyMirror>
  /** Those whose deployment was cut off, by name. */
  unfinished: Record<string, MirrorDraft>
  /** By name, which no mirror has. */
  hubs?: Record<string, Hub> | undefined
  /** Hubs whose deployment was cut off, or that of a new lane, by name. */
  unfinishedHubs?: Record<string, HubDraft> | undefined
}

export const NAME = /^[a-z0-9][a-z0-9._-]{0,63}$/i

const chainKey = z.string().regex(/^[1-9]\d*$/)

const ends = {
  ...chains,
  ...originFeed,
  filter: z.looseObject({ deviationBps: count, heartbeat: count }).optional(),
}
const reactive = z.looseObject({
  ...ends,
  transport: z.literal('reactive'),
  reactiveChainId: chainId,
  callbackProxy: address,
  watchdog: z.looseObject({ tick: count, maxSilence: count, interval: count, callbackProxy: address }).optional(),
})
const relay = z.looseObject({ ...ends, transport: z.literal('relay'), relayer: address })
const progress = {
  reporter: address.optional(),
  feedMirror: address.optional(),
  feedProxy: address.optional(),
  reportTrigger: address.optional(),
  sending: z
    .looseObject({
      step: z.enum(['reporter', 'feedMirror', 'feedProxy', 'reportTrigger', 'connect']),
      from: address,
      nonce: count,
    })
    .optional(),
}
const mirror = z.discriminatedUnion('transport', [
  reactive.extend({ reporter: address, feedMirror: address, feedProxy: address, reportTrigger: address.optional() }),
  relay.extend({ feedProxy: address }),
])
const draft = z.discriminatedUnion('transport', [reactive.extend(progress), relay.extend(progress)])

const chain = z.strictObject({
  name: z.string().regex(NAME).optional(),
  network: z.enum(['mainnet', 'testnet', 'devnet']).optional(),
  symbol: z.string().optional(),
  callbackProxy: address.optional(),
  confirmations: count.optional(),
})
const feed = z.strictObject({ address, heartbeat: z.int().positive().optional() })

export const deploymentsSchema: z.ZodType<Deployments> = z.looseObject({
  version: z.literal(1),
  chains: z.record(chainKey, chain).optional(),
  feeds: z.record(chainKey, z.record(z.string(), feed)).optional(),
  mirrors: z.record(z.string().regex(NAME), mirror).default(() => ({})),
  unfinished: z.record(z.string().regex(NAME), draft).default(() => ({})),
  hubs: z.record(z.string().regex(NAME), hubSchema).optional(),
  unfinishedHubs: z.record(z.string().regex(NAME), hubDraftSchema).optional(),
})
