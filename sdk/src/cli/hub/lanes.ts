import { type Address, encodeFunctionData, type Hash, zeroAddress } from 'viem'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { feedHubAbi } from '../../generated/contracts.js'
import {
  applyLanes,
  cancelLanes,
  planLanes,
  readLanes,
  type ScheduleLanesParameters,
  scheduleLanes,
  suspendLane,
} from '../../mirror/hub/changeLanes.js'
import { receiverOf } from '../../mirror/hub/deployHubLane.js'
import type { Hub } from '../../mirror/hub/record.js'
import { ownerOf } from '../../mirror/hub/survey.js'
import { readDeployments } from '../../node/deployments.js'
import { checksummed } from '../../values/address.js'
import { agreed } from '../confirm.js'
import { connectionsFor, type SpendOptions } from '../ends.js'
import { explorerLink, withLink } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { toJson } from '../style.js'
import { changeHub, finishedHub, selectHub } from './select.js'
import { describeLanes, showLanes, showTerms, termsOf } from './showLanes.js'

type Options = FileOptions &
  SpendOptions &
  Partial<Record<'add' | 'addStandby' | 'remove', string[]>> & {
    quorum?: number
    guardian?: Address | 'none'
    apply?: boolean
    cancel?: boolean
    suspend?: string
  }

type Clients = { destination: Signer }

export async function lanes(givenName: string | undefined, options: Options): Promise<void> {
  const { file, json, apply, cancel, suspend } = options
  const listed = selectHub(await readDeployments(file), file, givenName)
  const { name } = listed
  let hub = finishedHub(listed)
  const change = changeIn(options, hub)
  const connections = change || apply || cancel || suspend ? await connectionsFor(options) : new Connections()
  const clients = await connections.of(hub, ['destination'])

  let hash: Hash | undefined
  if (change && options.dryRun) return showDryRun(name, clients, hub, change, json)
  if (change) {
    if (!(await onlyMarks(clients, hub, change))) ({ hash } = await scheduleLanes(clients, hub, change))
    hub = await changeHub(file, name, hub, (stored) => withMarks(stored, options))
  }
  if (apply) hash = await applyLanes(clients, hub)
  if (cancel) hash = await cancelLanes(clients, hub)
  if (suspend !== undefined) {
    const lane = toLane('--suspend', suspend, hub)
    if (options.yes || (await maySuspend(clients, hub, lane))) hash = await suspendLane(clients, hub, { lane })
    else process.exitCode = 1
  }

  const state = await describeLanes(clients.destination, hub)
  const explorer = explorerLink(hub.destinationChainId, 'tx', hash)
  const next = state.pending && `tidegate hub lanes ${name} --apply`
  if (json) return console.log(toJson({ name, ...state, hash, explorer, next }))
  if (hash) console.log(`${withLink(`Sent ${hash}.`, explorer)}\n`)
  console.log(showLanes(name, state))
  if (next) console.log(`\nNext${state.pending?.isReady ? '' : ', once it is ready'}: ${next}`)
}

function changeIn(options: Options, hub: Hub): ScheduleLanesParameters | undefined {
  const { add = [], addStandby = [], remove = [], quorum, guardian } = options
  if ([...add, ...addStandby, ...remove].length === 0 && quorum === undefined && guardian === undefined)
    return undefined
  return {
    add: [
      ...add.map((lane) => toLane('--add', lane, hub)),
      ...addStandby.map((lane) => checksummed('--add-standby', lane as Address)),
    ],
    remove: remove.map((lane) => toLane('--remove', lane, hub)),
    quorum,
    guardian: guardian === 'none' ? false : guardian,
  }
}

function toLane(flag: string, text: string, hub: Hub): Address {
  if (text !== 'reactive' && text !== 'hyperlane') return checksummed(flag, text as Address)
  const receiver = receiverOf(hub, text)
  if (receiver) return receiver
  throw new InvalidInputError(flag, text, 'a lane that the hub has. "tidegate hub add" deploys one')
}

/** Whether the change names only lanes that are live. Which of them are standbys is the file's to say, not the chain's. */
async function onlyMarks(clients: Clients, hub: Hub, change: ScheduleLanesParameters): Promise<boolean> {
  const { add = [], remove = [], quorum, guardian } = change
  if (remove.length > 0 || quorum !== undefined || guardian !== undefined) return false
  const { current, suspended } = await readLanes(clients.destination, hub.address)
  return add.every((lane) => current.lanes.includes(lane) && !suspended.has(lane))
}

function withMarks({ standbys: before = [], ...hub }: Hub, { add = [], addStandby = [] }: Options): Hub {
  const relays = add.map((lane) => toLane('--add', lane, hub))
  const marked = addStandby.map((lane) => toLane('--add-standby', lane, hub))
  const standbys = [...new Set([...before.filter((lane) => !relays.includes(lane)), ...marked])]
  return standbys.length > 0 ? { ...hub, standbys } : hub
}

/** A guardian in a hurry is asked nothing, unless the suspension stops the prices or can never be undone. */
async function maySuspend({ destination }: Clients, hub: Hub, lane: Address): Promise<boolean> {
  const { current, suspended } = await readLanes(destination, hub.address)
  const live = current.lanes.filter((other) => !suspended.has(other))
  if (!live.includes(lane)) return true
  const isForGood = (await ownerOf(destination, hub.address)) === zeroAddress
  const stake =
    live.length === current.quorum
      ? `This leaves too few lanes for the quorum, which stops every price${isForGood ? ' for good' : ''}`
      : isForGood && 'This hub has no owner, so the lane can never come back'
  if (stake && process.stdin.isTTY) console.error(`${stake}.`)
  return !stake || agreed(stake)
}

/** With the call's data, for an owner that is a contract, such as a Safe. */
async function showDryRun(
  name: string,
  { destination }: Clients,
  hub: Hub,
  change: ScheduleLanesParameters,
  json: boolean | undefined,
): Promise<void> {
  const { terms } = await planLanes({ destination: { ...destination, account: undefined } }, hub, change)
  const data = encodeFunctionData({ abi: feedHubAbi, functionName: 'scheduleLanes', args: [terms] })
  const planned = termsOf(hub, terms, () => false)
  if (json) return console.log(toJson({ name, planned, call: { to: hub.address, data } }))
  console.log(
    `${showTerms(planned)}\n\nNothing was sent. The owner announces this by calling ${hub.address} with:\n${data}`,
  )
}
