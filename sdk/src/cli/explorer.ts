// Links to a chain's block explorer, where viem knows one.
import explorers from '../generated/explorers.json' with { type: 'json' }
import { contractsOf, type HubDraft, SIDE_OF_STEP } from '../mirror/hub/draft.js'
import { chainIdOf, type MirrorDraft, type Part, SIDE_OF } from '../mirror/record.js'

const URLS: Readonly<Record<string, string>> = explorers

/** The page of a contract or a transaction. `value` is checked, since it may come from a node or a file. */
export function explorerLink(
  chainId: number | undefined,
  kind: 'address' | 'tx',
  value: string | undefined,
): string | undefined {
  const url = URLS[String(chainId)]
  return url && value && /^0x[0-9a-f]+$/i.test(value) ? `${url}/${kind}/${value}` : undefined
}

/** The pages of a mirror's contracts, as far as they are deployed. Nothing if there is none. */
export function mirrorLinks(mirror: MirrorDraft): Partial<Record<Part, string>> | undefined {
  const links = (Object.keys(SIDE_OF) as Part[]).flatMap((part) => {
    const link = explorerLink(chainIdOf(mirror, SIDE_OF[part]), 'address', mirror[part])
    return link ? [[part, link]] : []
  })
  return links.length > 0 ? Object.fromEntries(links) : undefined
}

/** The pages of a hub's contracts by their part, and of its feeds by their address. Nothing if there is none. */
export function hubLinks(hub: HubDraft): Record<string, string> | undefined {
  const links = [
    ...contractsOf(hub).map(({ step, address }) => [
      step,
      explorerLink(chainIdOf(hub, SIDE_OF_STEP[step]), 'address', address),
    ]),
    ...hub.feeds.map(({ feedProxy }) => [feedProxy, explorerLink(hub.destinationChainId, 'address', feedProxy)]),
  ].filter(([, link]) => link)
  return links.length > 0 ? Object.fromEntries(links) : undefined
}

/** `text`, with the link on a line of its own if there is one. */
export function withLink(text: string, link: string | undefined): string {
  return link ? `${text}\n${link}` : text
}
