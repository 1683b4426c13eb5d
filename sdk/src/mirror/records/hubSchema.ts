// A hub in the deployments file.
import * as z from 'zod'
import { type HubDraft, type HubStep, SIDE_OF_STEP } from '../hub/draft.js'
import type { Hub } from '../hub/record.js'
import { address, chainId, chains, count, originFeed } from './fields.js'

const feed = z.looseObject({ ...originFeed, feedProxy: address, history: count.max(65_535) })
const reactive = z.looseObject({
  reactiveChainId: chainId,
  callbackProxy: address,
  watchdog: z.looseObject({ tick: count, interval: count, callbackProxy: address }),
  reporter: address,
  reportTrigger: address,
  feedMirror: address,
  reactiveReceiver: address,
})
const hyperlane = z.looseObject({
  originMailbox: address,
  originDomain: count,
  destinationMailbox: address,
  destinationDomain: count,
  module: address.optional(),
  sender: address,
  receiver: address,
})
const step = z.enum(Object.keys(SIDE_OF_STEP) as HubStep[])
const replaced = z.array(z.union([reactive, z.looseObject({ hyperlane })])).optional()
const standbys = z.array(address).optional()

export const hubSchema = reactive
  .partial()
  .extend({ ...chains, address, feeds: z.array(feed), standbys, hyperlane: hyperlane.optional(), replaced })
  .superRefine((hub, context) => {
    const fields = Object.keys(reactive.shape)
    const missing = fields.filter((field) => hub[field] === undefined)
    if (missing.length === 0 || missing.length === fields.length) return
    context.addIssue({ code: 'custom', path: missing.slice(0, 1), message: 'A Reactive lane needs this too' })
  }) as z.ZodType<Hub>

export const hubDraftSchema: z.ZodType<HubDraft> = reactive.partial().extend({
  hyperlane: hyperlane.partial({ sender: true, receiver: true }).optional(),
  sending: z.looseObject({ step, from: address, nonce: count }).optional(),
  ...chains,
  address: address.optional(),
  feeds: z.array(feed.partial({ feedProxy: true })),
  standbys,
  terms: z
    .looseObject({
      relays: z.array(address),
      quorum: count,
      delay: count,
      guardian: address,
      ownerless: z.boolean(),
    })
    .optional(),
})
