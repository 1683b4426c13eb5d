// A hub whose lanes are keys that the test holds, so that it decides what each of them brings.
import { parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { checkHub, feedHubAbi } from '../../src/entries/index.js'
import { toEntry } from '../../src/mirror/hub/entry.js'
import { bareHub } from './bareHub.js'
import { contractAt, intercepted } from './devnet.js'

/** A new account with coin on the destination. */
export async function newKey(net) {
  const account = privateKeyToAccount(generatePrivateKey())
  await net.destination.setBalance({ address: account.address, value: parseEther('1') })
  return intercepted({ account, request: net.destination.request }, (_, next) => next())
}

/** The key brings one round for each of the hub's first feeds. */
export function bring(key, hub, ...rounds) {
  const entries = rounds.flatMap((round, i) => (round ? toEntry(hub.feeds[i], round, 0n) : []))
  return contractAt(key, feedHubAbi, hub.address).write('deliver', entries)
}

/** Each problem as `code: action`, in capitals unless it is a warning, and with the lane's index among `lanes`. */
export function summary({ problems }, lanes = []) {
  return problems.map(({ code, action, warning, side, lane }) => {
    const index = lanes.indexOf(lane)
    return [`${warning ? code : code.toUpperCase()}: ${action}`, index < 0 ? side : index].join(' ').trim()
  })
}

/** With `fed`, that many of the keys have brought each feed's first round. */
export async function laneHub(net, { keys: count = 3, quorum = 2, feeds = 1, fed = count } = {}) {
  const keys = await Promise.all(Array.from({ length: count }, () => newKey(net)))
  const lanes = keys.map(({ account }) => account.address)
  const { hub, origins, hubContract } = await bareHub(net, { feeds, lanes, quorum })
  const bringBy = async (indexes, ...rounds) => {
    for (const i of indexes) await bring(keys[i], hub, ...rounds)
  }
  await bringBy([...keys.keys()].slice(0, fed), ...origins.map(({ first }) => first))
  const problems = async (clients = net, record = hub, parameters = {}) =>
    summary(await checkHub(clients, record, parameters), lanes)
  return { hub, origins, hubContract, keys, lanes, bringBy, problems }
}
