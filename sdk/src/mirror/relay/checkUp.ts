// Reads a running relay's parts, and says how it is. It makes no request.
import { briefly } from '../../errors/briefly.js'
import { unixNow } from '../../values/time.js'
import { LOW_UPDATES } from '../problems.js'
import type { RelayedMirror } from '../record.js'
import { HEARTBEAT_SLACK } from '../settings.js'
import type { Sender } from './destination/sender.js'
import type { Engine } from './engine.js'
import { NoAnswerError, NotALaneError } from './errors.js'
import { type Fault, LASTING, now } from './fault.js'
import type { AccountHealth, FeedHealth, RelayHealth, RelayProblem } from './health.js'
import { Track } from './hub/track.js'
import type { Link } from './link.js'
import { placeOf } from './log.js'
import { ignoring, NoQuorumError } from './origin/witnesses.js'
import type { Chain } from './providers/chain.js'
import type { Provider } from './providers/provider.js'

/** Adds a problem if it has a cause, which is an error or a message. */
type Note = (code: RelayProblem['code'], cause: unknown, options?: { warning: boolean }) => void

const WARNING = { warning: true }

export function checkUp(engine: Engine): RelayHealth {
  const problems: RelayProblem[] = []
  const about =
    (subject: string, records?: Pick<RelayProblem, 'mirror' | 'hub' | 'feed'>): Note =>
    (code, cause, options) => {
      if (cause)
        problems.push({
          code,
          subject,
          message: briefly(cause),
          warning: !!options?.warning,
          ...records,
        })
    }
  const { network, origins, destinations, senders, links, hubs } = engine
  const chains = new Set([...origins.all, ...destinations.all].map(({ chain }) => chain))
  const ids = new Set([undefined, ...[...chains].map(({ id }) => id)])
  const providers = network.providers.filter(({ chainId }) => ids.has(chainId))

  for (const chain of chains) checkChain(engine, chain, about(`chain ${chain.id}`))
  for (const provider of providers) checkProvider(provider, about(provider.name))
  const accounts = senders.all.map((sender) => {
    return checkAccount(
      sender,
      engine.feedsOf(sender),
      about(`${sender.wallet.address} on chain ${sender.wallet.chain.id}`),
    )
  })
  const feeds = links.all.map((link) => {
    const { mirror } = link.route
    return { mirror, ...checkFeed(link, about(placeOf(mirror), { mirror })) }
  })
  const hubFeeds = hubs.all.flatMap(({ route: { hub, lane }, tracks }) => {
    const { obstacle } = lane
    about(placeOf({ hub }), { hub })(obstacle instanceof NotALaneError ? 'notALane' : 'hubFailing', obstacle)
    return tracks.map((track) => {
      const { subject } = track
      // A hub that cannot be served is one problem, and not one for each feed.
      return { ...subject, ...checkFeed(track, obstacle ? () => {} : about(placeOf(subject), subject)) }
    })
  })
  for (const { code, error, subject } of engine.dispatchers.all.flatMap((one) => one.problems)) {
    about(`the Hyperlane lane to ${placeOf(subject)}`, subject)(code, error)
  }
  return {
    healthy: problems.every(({ warning }) => warning),
    problems,
    feeds,
    ...(hubs.all.length > 0 && { hubFeeds }),
    providers: providers.map(({ name, chainId, fault, heads, requests, errors }) => {
      return { name, chainId, up: chainId !== undefined && fault.count === 0, headAge: heads.age, requests, errors }
    }),
    accounts,
  }
}

function lasting(fault: Fault | undefined): unknown {
  return fault?.lasted() ? fault.error : undefined
}

function checkChain({ origins, destinations, hubs, network, context }: Engine, chain: Chain, note: Note): void {
  const [origin, destination] = [origins, destinations].map(({ all }) => all.find((one) => one.chain === chain))
  const lanes = hubs.all.filter(({ route }) => route.destination === destination).map(({ route }) => route.lane)
  const failure = [origin, destination, ...lanes].map((part) => lasting(part?.fault)).find(Boolean)
  const { providers, id } = chain
  const strangers = network.providers.filter(({ chainId }) => chainId === undefined)
  const suspects = providers.length > 0 ? providers : strangers
  if (suspects.every(({ fault }) => fault.lasted())) {
    const last = suspects.map(({ fault }) => ` ${briefly(fault.error)}`).join('')
    note('chainDown', `No provider of chain ${id} answers.${last}`)
    return
  }
  if (failure && !(failure instanceof NoQuorumError)) {
    note('chainDown', failure)
    return
  }

  const { quorum } = context.settings
  const sound = providers.filter(({ fault, lag }) => !fault.lasted() && !lag.lasted()).length
  const isShort = origin && quorum > 1 && sound < quorum && strangers.every(({ fault }) => fault.lasted())
  note('noQuorum', failure ?? (isShort && `Chain ${id} has ${sound} sound providers, and the quorum is ${quorum}.`))
  // A destination may make blocks only on demand. If a round waits there, that is a problem of its own.
  note('oldHead', chain.oldHead, { warning: !origin })
}

function checkProvider(provider: Provider, note: Note): void {
  note('providerDown', provider.trouble, WARNING)
  if (provider.fault.lasted()) return
  note('providerBehind', lasting(provider.lag), WARNING)
  note('ignoresBlock', provider.ignoresBlocks && ignoring(provider), WARNING)
}

function checkAccount(sender: Sender, links: (Link | Track)[], note: Note): AccountHealth {
  const { wallet, funds, courier, feeds, pending, mined } = sender
  const { balance, updatesLeft: left, gasUsed, feesPaid } = funds
  const state = `${wallet.address} can pay for ${left ?? 0} more updates on chain ${wallet.chain.id}, and has ${feeds} feeds.`
  if (courier.isDry)
    note('noFunds', `${wallet.address} cannot pay for its next transaction on chain ${wallet.chain.id}.`)
  else if (left !== undefined && left < feeds) note('noFunds', state)
  else if (left !== undefined && left < LOW_UPDATES * BigInt(feeds)) note('lowFunds', state, WARNING)
  if (!courier.isDry) note('cannotSend', lasting(sender.fault))

  const heartbeats = links.reduce((rate, link) => {
    const { heartbeat, filter } = termsOf(link)
    return heartbeat ? rate + 1 / (heartbeat + (filter?.heartbeat ?? 0)) : rate
  }, 0)
  return {
    ...{ address: wallet.address, chainId: wallet.chain.id, feeds, balance, updatesLeft: left },
    ...{ runway: funds.runway(heartbeats), pending, transactions: { ...courier.counts, mined }, gasUsed, feesPaid },
  }
}

function termsOf(link: Link | Track): Pick<RelayedMirror, 'heartbeat' | 'filter'> {
  return link instanceof Track ? link.record : link.route.mirror
}

function checkFeed(link: Link | Track, note: Note): Omit<FeedHealth, 'mirror'> {
  const { route, feed, history, dueSince, aheadSince } = link
  const [{ origin, destination, sender, settings }, { heartbeat }] = [route, termsOf(link)]
  const [published, shown] = [feed.confirmed?.round, link.shown?.round]
  const lag = dueSince === undefined ? 0 : (now() - dueSince) / 1000
  const maxLag = (settings.maxLag ?? destination.chain.slack) + (link instanceof Track ? (settings.standby ?? 0) : 0)

  const failure = lasting(link.fault)
  note('feedFailing', link.obstacle ?? (failure instanceof NoAnswerError ? undefined : failure))
  note('disagreement', lasting(feed.doubt))
  if (1000 * lag > maxLag) {
    const waiting = `A round has been waiting for over ${Math.round(maxLag / 1000)} s`
    const hasVoted = link instanceof Track && link.backlog.awaitsOthers(maxLag)
    if (hasVoted) note('awaitsQuorum', `${waiting}, with this lane's vote but no quorum.`)
    else note('behind', `${waiting}.`)
  }
  if (aheadSince !== undefined && now() - aheadSince > origin.chain.slack) {
    const causes = "a reorg removed it, the origin's providers lag, or it is false"
    note('ahead', `The destination has round ${shown?.roundId}, which the origin lacks: ${causes}.`)
  }
  const silence = published && Number(unixNow() - published.updatedAt)
  // A round is seen only after its confirmations.
  const allowed = HEARTBEAT_SLACK + Number(origin.witnesses.confirmations) * origin.chain.blockTime
  if (feed.confirmed && !published && !link.obstacle) note('originStale', 'The origin feed has no confirmed round.')
  else if (silence && heartbeat && silence > heartbeat + allowed) {
    note('originStale', `The origin feed has been silent past its heartbeat of ${heartbeat} s.`)
  }
  const isSaving = history.missing > 0 && sender.isSaving
  note(
    'historyFailing',
    history.fault.lasted(3 * LASTING) ? history.fault.error : isSaving && 'History waits for funds.',
    WARNING,
  )

  const age = shown && Math.max(Number(unixNow() - shown.updatedAt), 0)
  return { origin: published, destination: shown, lag, age, missing: history.missing }
}
