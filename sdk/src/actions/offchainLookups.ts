import { type Client, createClient, custom } from 'viem'

/**
 * The same connection and account, for calling contracts that strangers name. viem follows off-chain lookups by default,
 * which would let such a contract name a host for us to call.
 */
export function withoutLookups<client extends Client>(client: client): client {
  const { account, chain, pollingInterval } = client
  const transport = custom(client, { retryCount: 0 })
  return createClient({ account, chain, transport, pollingInterval, cacheTime: 0, ccipRead: false }) as client
}
