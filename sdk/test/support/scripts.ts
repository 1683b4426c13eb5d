import { readFileSync } from 'node:fs'
import { decodeErrorResult, encodeFunctionData, keccak256, parseAbi, slice, toHex } from 'viem'
import { expect } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { errorsAbi } from '../../src/generated/errors.js'
import { run } from './processes.js'

const runnerAbi = parseAbi(['function run((address, bytes, (string, string)[])[] jobs)'])

/** What forge compiled of a script, and an address to run it at. */
function load(script) {
  const { abi, deployedBytecode } = JSON.parse(readFileSync(`out/${script}.s.sol/${script}Script.json`, 'utf8'))
  return { abi, bytecode: deployedBytecode.object, address: slice(keccak256(toHex(script)), 12) }
}

/**
 * Runs jobs such as `['Adapter.crossFeed', variables, ...args]` in one forge process, as `client`'s account on its
 * chain. Resolves to each one's outcome: `'ok'`, or its error's name and first argument. `flags` are forge's.
 */
export async function runScripts(client, home, jobs, ...flags) {
  const scripts = new Map([...new Set(jobs.map(([target]) => target.split('.')[0]))].map((name) => [name, load(name)]))
  for (const { address, bytecode } of scripts.values())
    await client.request({ method: 'anvil_setCode', params: [address, bytecode] })
  const encoded = jobs.map(([target, variables, ...args]) => {
    const [script, functionName = 'run'] = target.split('.')
    const { abi, address } = scripts.get(script)
    const call = encodeFunctionData({ abi, functionName, args })
    const set = Object.entries(variables).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]))
    return [address, call, set]
  })
  const { status, stdout, stderr } = await run(
    foundryBinary('forge'),
    [
      ...['script', 'test/support/ScriptRunner.sol', '--sig', encodeFunctionData({ abi: runnerAbi, args: [encoded] })],
      ...[
        '--rpc-url',
        client.transport.url,
        '--no-storage-caching',
        '--unlocked',
        '--sender',
        client.account.address,
        ...flags,
      ],
    ],
    { env: { PATH: process.env.PATH, HOME: home, FOUNDRY_BROADCAST: home } },
  )
  expect(status, stdout + stderr).toBe(0)
  return [...stdout.matchAll(/^ {2}RESULT=(\w+)$/gm)].map(([, data], i) => {
    if (data === 'ok' || data === '0x') return data
    const abi = [...scripts.get(jobs[i][0].split('.')[0]).abi, ...errorsAbi]
    const { errorName, args: [first] = [] } = decodeErrorResult({ abi, data })
    return typeof first === 'string' && !first.startsWith('0x') ? `${errorName} ${first}` : errorName
  })
}
