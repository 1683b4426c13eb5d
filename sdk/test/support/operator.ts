import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { CLI, run } from './processes.js'

/** Someone with a funded key and a folder of their own, who runs the built command line. */
export async function operator(net, parent) {
  const key = generatePrivateKey()
  const address = privateKeyToAddress(key)
  const chains = [net.origin, net.reactive, net.destination]
  for (const client of chains) await client.setBalance({ address, value: parseEther('1000') })
  const cwd = join(parent, address)
  mkdirSync(cwd)
  const { origin, reactive, destination } = net.rpcUrls
  const env = {
    HOME: cwd,
    PRIVATE_KEY: key,
    ORIGIN_RPC_URL: origin,
    REACTIVE_RPC_URL: reactive,
    DESTINATION_RPC_URL: destination,
  }

  /** The words of `line` are the arguments. A variable that is undefined is left out. */
  const tidegate = (line, variables = {}) =>
    run(process.execPath, [CLI, ...line.split(' ')], { cwd, env: { ...env, ...variables } })
  return {
    ...{ key, address, cwd, env, tidegate },
    async json(line, variables) {
      const { status, stdout } = await tidegate(`${line} --json`, variables)
      return { status, ...JSON.parse(stdout) }
    },
    nonces: () => Promise.all(chains.map((client) => client.getTransactionCount({ address, blockTag: 'pending' }))),
  }
}
