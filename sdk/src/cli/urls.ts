// The URLs in the environment.
import { TidegateError } from '../errors/base.js'
import type { Side } from '../mirror/record.js'
import { isHttpUrl } from '../values/url.js'

/** An RPC URL is missing, does not answer, or is on another chain. */
export class RpcError extends TidegateError {
  override name = 'RpcError'
}

/** `name` is what messages and metrics call it: its variable, with `[n]` from 1 if that holds several. */
export type NamedUrl = { name: string; url: string }

/** The URLs in a variable, which has spaces between them. They are not checked. */
export function urlsIn(variable: string): NamedUrl[] {
  const urls = process.env[variable]?.match(/\S+/g) ?? []
  return urls.map((url, i) => ({ name: urls.length > 1 ? `${variable}[${i + 1}]` : variable, url }))
}

/** The URLs in a variable that is set, each known to be one. */
export function rpcUrlsIn(variable: string): NamedUrl[] {
  const urls = urlsIn(variable)
  const bad = urls.length === 0 ? variable : urls.find(({ url }) => !isHttpUrl(url))?.name
  if (bad) throw new RpcError(`${bad} is not an http or https URL.`)
  return urls
}

export function variableFor(side: Side): string {
  return `${side.toUpperCase()}_RPC_URL`
}

/** The variable that serves one side of a mirror. */
export function chosenVariable(side: Side, chainId: number | undefined): string {
  const names = [...(chainId ? [`RPC_URL_${chainId}`] : []), variableFor(side)]
  const name = names.find((variable) => process.env[variable])
  if (!name) throw new RpcError(`Set ${names.join(' or ')} to an RPC URL of the ${side} chain.`)
  return name
}

export function wrongChain(name: string, found: number, side: Side, wanted: number): RpcError {
  return new RpcError(
    `${name} is on chain ${found}, but the ${side} chain is ${wanted}. Set RPC_URL_${wanted} to a URL there.`,
  )
}
