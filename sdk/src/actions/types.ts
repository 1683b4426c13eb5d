import type { Account, Address, Chain, Client, Transport } from 'viem'

/** A viem client that has an account to sign with. */
export type Signer = Client<Transport, Chain | undefined, Account>

/** What every watch action takes. */
export type WatchOptions = {
  address: Address
  /** The first block to look at. By default, the watch begins once the node has been asked. */
  fromBlock?: bigint
  onError?: (error: Error) => void
}
