import { requireContract } from '../../actions/checks.js'
import { addressOf, outcomeKnown, requireSame } from '../progress.js'
import { type HubClients, hubClient } from './clients.js'
import { isOurs } from './contracts.js'
import { contractsOf, type HubDraft, SIDE_OF_STEP, withContract } from './draft.js'
import { requireHubVersion } from './record.js'
import type { ChainParameters, TransportParameters } from './settings.js'

/** `wanted`, with the contracts that an earlier attempt deployed. Sends nothing. */
export async function resumedHub(
  clients: HubClients,
  wanted: HubDraft,
  { resume, timeout }: TransportParameters & ChainParameters,
): Promise<HubDraft> {
  if (!resume) return wanted
  requireHubVersion(resume)
  const [earlier, now] = [settingsOf(resume, wanted), settingsOf(wanted, wanted)]
  if (wanted.terms) requireSame('hub', Object.keys(now), earlier, now)
  else requireSame('lane', Object.keys(now), earlier, now, 'drop its draft')

  let draft = wanted
  for (const { step, address } of contractsOf(resume)) {
    const client = await hubClient(clients, wanted, SIDE_OF_STEP[step])
    if (address) draft = withContract(draft, step, await requireContract(client, step, address))
  }
  const { sending } = resume
  if (!sending) return draft

  const client = await hubClient(clients, wanted, SIDE_OF_STEP[sending.step])
  await outcomeKnown(client, sending, timeout)
  const step = contractsOf(draft).find(({ step }) => step === sending.step)?.step
  const address = addressOf(sending)
  return step && (await isOurs(client, step, address, draft, sending.from)) ? withContract(draft, step, address) : draft
}

/** What must not differ between two attempts. A hub that stands may get more feeds while its new lane waits. */
function settingsOf(draft: HubDraft, wanted: HubDraft): Record<string, unknown> {
  const { originChainId, destinationChainId, reactiveChainId, callbackProxy, watchdog, terms, standbys } = draft
  const hyperlane = draft.hyperlane && { ...draft.hyperlane, sender: undefined, receiver: undefined }
  const shared = { originChainId, destinationChainId, reactiveChainId, callbackProxy, watchdog, hyperlane }
  if (!wanted.terms) return { ...shared, address: draft.address }
  const feeds = draft.feeds.map(({ feed, decimals, history }) => ({ feed, decimals, history }))
  return { ...shared, ...terms, standbys, feeds }
}
