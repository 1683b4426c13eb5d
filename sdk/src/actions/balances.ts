import { type Address, type Client, type Hex, numberToHex } from 'viem'

/** The balances of up to 500 accounts in one `eth_call`, or undefined if the node did not run it. */
export async function readBalances(client: Client, addresses: readonly Address[]): Promise<Hex[] | undefined> {
  const push = (value: number): string => `61${value.toString(16).padStart(4, '0')}`
  // Creation code: mstore(32 * i, balance(address)) for each, and then return(0, 32 * count).
  const stores = addresses.map((address, i) => `73${address.slice(2)}31${push(32 * i)}52`)
  const data = `0x${stores.join('')}${push(32 * addresses.length)}6000f3` as const
  const answer = await client.request({ method: 'eth_call', params: [{ data }, 'latest'] })
  const words = /^0x[0-9a-f]*$/i.test(answer) ? answer.slice(2).match(/.{64}/g) : undefined
  return words?.length === addresses.length ? words.map((word) => numberToHex(BigInt(`0x${word}`))) : undefined
}
