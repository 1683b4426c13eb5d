import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { createTestClient, http, publicActions, walletActions } from 'viem'
import { afterAll } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { devnetAccount } from '../../src/devnet/clients.js'
import { scratchFolder } from './processes.js'

/** An empty local chain with Sepolia's id, which has an explorer, for one test file. It keeps its whole history. */
export async function localSepolia() {
  const options = { env: { HOME: scratchFolder() }, stdio: ['ignore', 'pipe', 'inherit'] }
  const anvil = spawn(foundryBinary('anvil'), ['--port', '0', '--chain-id', '11155111'], options)
  afterAll(() => void anvil.kill('SIGKILL'))
  const url = await new Promise((resolve) =>
    createInterface({ input: anvil.stdout }).on('line', (line) => {
      if (line.startsWith('Listening on ')) resolve(`http://${line.split(' ')[2]}`)
    }),
  )
  return createTestClient({
    mode: 'anvil',
    account: devnetAccount(0),
    transport: http(url),
    pollingInterval: 20,
    cacheTime: 0,
  })
    .extend(publicActions)
    .extend(walletActions)
}
