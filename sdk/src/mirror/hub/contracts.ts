// How each of a hub's contracts is created, and how one is known again.
import { type Abi, type Address, type Client, type Hex, zeroAddress } from 'viem'
import { getCode } from 'viem/actions'
import { read } from '../../actions/read.js'
import {
  feedHubAbi,
  feedHubBytecode,
  feedReporterAbi,
  feedReporterBytecode,
  hubMirrorAbi,
  hubMirrorBytecode,
  hubTriggerAbi,
  hubTriggerBytecode,
  hyperlaneReceiverAbi,
  hyperlaneReceiverBytecode,
  hyperlaneSenderAbi,
  hyperlaneSenderBytecode,
  reactiveReceiverAbi,
  reactiveReceiverBytecode,
} from '../../generated/contracts.js'
import { isReporter } from '../draft.js'
import { answersAre } from '../progress.js'
import type { ContractStep, HubDraft } from './draft.js'
import type { Billing } from './transports.js'

export type Recipe = {
  abi: Abi
  bytecode: Hex
  /** The constructor's. They are whole once the contracts before this one are deployed. */
  args: unknown[]
  /** What its getters answer until the deployment's next step. */
  answers: Record<string, unknown>
}

/** @param owner The account that deploys it. */
export function recipeOf(step: ContractStep, draft: HubDraft, owner?: Address, routes?: Billing['routes']): Recipe {
  const { address: hub, reporter, feedMirror, watchdog, hyperlane } = draft
  const [originChainId, destinationChainId] = [BigInt(draft.originChainId), BigInt(draft.destinationChainId)]
  const delay = BigInt(draft.terms?.delay ?? 0)
  switch (step) {
    case 'hub':
      return {
        abi: feedHubAbi,
        bytecode: feedHubBytecode,
        args: [originChainId, delay, owner],
        answers: { originChainId, delay, owner },
      }
    case 'reporter':
      return { abi: feedReporterAbi, bytecode: feedReporterBytecode, args: [], answers: {} }
    case 'feedMirror':
      return {
        abi: hubMirrorAbi,
        bytecode: hubMirrorBytecode,
        args: [routes?.origin, reporter, routes?.destination, watchdog?.tick, watchdog?.interval, owner],
        answers: {
          originChainId,
          destinationChainId,
          reporter,
          reportInterval: watchdog?.interval,
          receiver: zeroAddress,
        },
      }
    case 'reactiveReceiver':
      return {
        abi: reactiveReceiverAbi,
        bytecode: reactiveReceiverBytecode,
        args: [draft.callbackProxy, feedMirror, owner, hub],
        answers: { reactiveSender: feedMirror, hub },
      }
    case 'reportTrigger':
      return {
        abi: hubTriggerAbi,
        bytecode: hubTriggerBytecode,
        args: [watchdog?.callbackProxy, feedMirror, owner, reporter],
        answers: { reactiveSender: feedMirror, reporter },
      }
    case 'hyperlaneSender':
      return {
        abi: [...hyperlaneSenderAbi, ...hyperlaneReceiverAbi.filter(({ type }) => type === 'function')],
        bytecode: hyperlaneSenderBytecode,
        args: [hyperlane?.originMailbox],
        answers: { mailbox: hyperlane?.originMailbox, hub: undefined },
      }
    case 'hyperlaneReceiver': {
      const { destinationMailbox: mailbox, originDomain, sender, module = zeroAddress } = hyperlane ?? {}
      return {
        abi: hyperlaneReceiverAbi,
        bytecode: hyperlaneReceiverBytecode,
        args: [mailbox, originDomain, sender, hub, module],
        answers: { mailbox, originDomain, sender, hub, interchainSecurityModule: module },
      }
    }
  }
}

/** `owner` may have spent the nonce on another contract, even on another hub's. */
export async function isOurs(
  client: Client,
  step: ContractStep,
  address: Address,
  draft: HubDraft,
  owner: Address,
): Promise<boolean> {
  if (!(await getCode(client, { address }))) return false
  if (step === 'reporter') return isReporter(client, address)
  const { abi, answers } = recipeOf(step, draft, owner)
  if (!(await answersAre(client, { address, abi }, answers))) return false
  return step !== 'hub' || !(await hasLanes(client, address))
}

export async function hasLanes(destination: Client, address: Address): Promise<boolean> {
  return (await read(destination, { address, abi: feedHubAbi, functionName: 'lanes' })).quorum !== 0
}
