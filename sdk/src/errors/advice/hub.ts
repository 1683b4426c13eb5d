import type { Advice, RevertName } from '../revert.js'

export const hubAdvice: Advice<Extract<RevertName, `Hub${string}`>> = {
  HubCallerNotGuardian: ([caller, guardian]) => `Only the guardian, ${guardian}, may suspend a lane, not ${caller}.`,
  HubCallerNotMailbox: ([caller, mailbox]) => `Only Hyperlane's mailbox, ${mailbox}, delivers here, not ${caller}.`,
  HubChangeTooEarly: ([readyAt]) => `The change of lanes can be applied from ${readyAt}, in Unix seconds.`,
  HubDelayOutOfRange: ([delay, min, max]) => `A change of lanes must wait from ${min} to ${max} s, not ${delay}.`,
  HubFeeTooLow: ([paid, fee]) => `Hyperlane asks ${fee} wei, and the call paid ${paid}. Pay more: the rest comes back.`,
  HubFeedCallerNotHub: () => "Only its hub writes a feed's rounds. Bring them to the hub, as one of its lanes.",
  HubFeedCountOutOfRange: ([count, max]) => `A message takes 1 to ${max} feeds, not ${count}. Send several messages.`,
  HubFeedExists: ([originFeed, feed]) => `The hub mirrors ${originFeed} already. Read it at ${feed}.`,
  HubInvalidTerm: ([field]) => `${field} is zero, too long, or not the kind of contract that it should be.`,
  HubLaneInvalid: ([lane]) => `${lane} is zero, or is listed twice. Each lane counts once.`,
  HubLaneNotLive: ([lane]) =>
    `${lane} is not a lane of this hub, or is suspended. The owner can add it, after the delay.`,
  HubLaneUnknown: ([lane]) => `${lane} is neither a lane of this hub nor in its pending change.`,
  HubMessageForeign: ([domain, from]) =>
    `This receiver hears one HyperlaneSender on one chain, and not ${from} on Hyperlane's domain ${domain}.`,
  HubNeedsLanes: () => 'Without lanes or an owner, the hub could never show a round. Set its lanes first.',
  HubNoChangePending: () => 'No change of lanes is pending. It may have been applied or cancelled.',
  HubNothingToDispatch: () =>
    'None of the feeds gave a round. Each must be a Chainlink proxy that a contract may read.',
  HubQuorumOutOfRange: ([quorum, lanes]) =>
    `A hub takes 1 to 8 lanes and a quorum from 1 to their number, not ${quorum} of ${lanes}.`,
}
