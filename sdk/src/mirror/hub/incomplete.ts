import { TidegateError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { contractsOf, type HubDraft } from './draft.js'

/** The deployment of a hub, of more feeds or of a lane failed half way. `cause` says why. */
export class HubIncompleteError extends TidegateError {
  override name = 'HubIncompleteError'
  /** The record so far. Pass it as `resume` to go on. `addHubFeeds` needs none: call it again. */
  readonly hub: HubDraft

  constructor(step: string, hub: HubDraft, cause: unknown) {
    const deployed = JSON.stringify(Object.fromEntries(contractsOf(hub).map(({ step, address }) => [step, address])))
    super(`Could not ${step}. Deployed so far: ${deployed}. ${briefly(cause)}`, { cause })
    this.hub = hub
  }
}
