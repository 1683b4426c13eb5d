import { type Address, type Client, zeroAddress } from 'viem'
import { getCode } from 'viem/actions'
import { read } from '../../../actions/read.js'
import { feedHubAbi } from '../../../generated/contracts.js'
import { comesBack, readLanes } from '../changeLanes.js'
import { type Hub, kindOfLane } from '../record.js'
import type { HubLaneState, Rules } from './state.js'

export type Seated = Pick<HubLaneState, 'address' | 'kind' | 'suspended'>

/** An account that has delegated to a contract, by EIP-7702, still has a key and pays for itself. */
const DELEGATION = '0xef0100'

/** The hub's lanes, and who may change them. */
export async function readRules(client: Client, hub: Hub): Promise<Rules & { lanes: Seated[] }> {
  const { address } = hub
  const [owner, now] = await Promise.all([
    read(client, { address, abi: feedHubAbi, functionName: 'owner' }),
    readLanes(client, address),
  ])
  const { current, pending: next, suspended, delay } = now
  const lanes = await Promise.all(
    current.lanes.map(async (lane) => ({
      address: lane,
      kind: await readKind(client, hub, lane),
      suspended: suspended.has(lane),
    })),
  )
  const pending = next && {
    ...next,
    lanes: [...next.lanes],
    guardian: unlessZero(next.guardian),
    suspended: next.lanes.filter((lane) => suspended.has(lane) && !comesBack(now, lane)),
  }
  return {
    owner: unlessZero(owner),
    guardian: unlessZero(current.guardian),
    delay,
    quorum: current.quorum,
    pending,
    lanes,
  }
}

/** `kindOfLane`, except that a contract is never taken for a key: it pays no gas, and coin sent to it may be lost. */
export async function readKind(client: Client, hub: Hub, address: Address): Promise<Seated['kind']> {
  const kind = kindOfLane(hub, address)
  if (!isKey(kind)) {
    const present = kind === 'reactive' ? hub.reactiveReceiver : hub.hyperlane?.receiver
    return present?.toLowerCase() === address.toLowerCase() ? kind : 'contract'
  }
  const code = await getCode(client, { address })
  return code && !code.startsWith(DELEGATION) ? 'contract' : kind
}

export function isKey(kind: Seated['kind']): boolean {
  return kind === 'relay' || kind === 'standby'
}

function unlessZero(address: Address): Address | undefined {
  return address === zeroAddress ? undefined : address
}
