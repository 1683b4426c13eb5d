// Deploys the probes of test/bench, and calls them at times that are the same in every run.
import { readFileSync } from 'node:fs'
import type { Abi, Hex } from 'viem'
import type { DevnetClient } from '../sdk/src/entries/devnet.js'
import { deploy, write } from '../sdk/src/entries/index.js'

export type Probe = {
  address: Hex
  /** One call in a fresh context, so storage is cold. Nothing is kept. */
  call(name: string, ...args: unknown[]): Promise<{ gas: number; result: bigint }>
  /** One transaction, which resolves to its whole gas. */
  send(name: string, ...args: unknown[]): Promise<number>
  read(name: string, ...args: unknown[]): Promise<unknown>
}

export type Chain = {
  client: DevnetClient
  sender: Hex
  probe(file: string, contract: string, ...args: unknown[]): Promise<Probe>
  /** Moves the clock, which otherwise stands still, and resolves to the new time. */
  wait(seconds: bigint): Promise<bigint>
}

/** A transaction's base cost, and that of a selector without arguments. */
export const INTRINSIC = 21_000 + 4 * 16

/** Later than any clock that anvil starts from. A time is calldata, whose zero bytes are cheaper, so it is fixed. */
const START = 4_000_000_000n

export async function benchChain(client: DevnetClient): Promise<Chain> {
  let now = START
  await client.setBlockTimestampInterval({ interval: 0 })

  async function wait(seconds: bigint): Promise<bigint> {
    now += seconds
    await client.setNextBlockTimestamp({ timestamp: now })
    await client.mine({ blocks: 1 })
    return now
  }

  async function probe(file: string, contract: string, ...args: unknown[]): Promise<Probe> {
    const path = `out/${file}.sol/${contract}.json`
    const { abi, bytecode }: { abi: Abi; bytecode: { object: Hex } } = JSON.parse(readFileSync(path, 'utf8'))
    const address = await deploy(client, { abi, bytecode: bytecode.object, args })
    const read: Probe['read'] = (functionName, ...args) => client.readContract({ address, abi, functionName, args })
    return {
      address,
      read,
      async call(name, ...args) {
        const [gas = 0n, result = 0n] = [await read(name, ...args)].flat() as bigint[]
        return { gas: Number(gas), result }
      },
      send: async (functionName, ...args) =>
        Number((await write(client, { address, abi, functionName, args })).gasUsed),
    }
  }

  await wait(0n)
  return { client, sender: client.account.address, probe, wait }
}
