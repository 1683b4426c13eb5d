// The printed `forge verify-contract` line, run in a shell against a loopback stand-in for each service.
import { once } from 'node:events'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { pad } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { loadSolc } from '../../../script/tools/solc-js.mjs'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { CLI, run, scratchFolder } from '../support/processes.js'
import { localSepolia } from '../support/sepolia.js'

const chain = await localSepolia()
const cwd = scratchFolder()
// Where forge keeps the compiler that it would download.
mkdirSync(join(cwd, '.svm/0.8.30'), { recursive: true })
symlinkSync(resolve('script/tools/solc.mjs'), join(cwd, '.svm/0.8.30/solc-0.8.30'))
// The first release's, whose sources are nowhere but in the archive.
const bytecode = readFileSync('sdk/test/payments/fixtures/spend-account-1.hex', 'utf8').trim()
const args = pad(chain.account.address).slice(2).toLowerCase()
const hash = await chain.sendTransaction({ data: bytecode + args })
const { contractAddress } = await waitForReceipt(chain, { hash })
const verify = [CLI, 'verify', contractAddress, '--json', '--out', "it's $here"]
const { forge } = JSON.parse(
  (await run(process.execPath, verify, { cwd, env: { RPC_URL: chain.transport.url } })).stdout,
)

/** Runs the line, and gives the body that forge posted. `answer(url, body)` is the service's status and JSON. */
async function submitted(verifier, answer) {
  const posted = []
  const server = createServer(async (request, response) => {
    const body = await text(request)
    posted.push(body)
    const [status, json] = answer(request.url, body)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/`
  const env = {
    // Keeps forge from the real services, whatever it makes of the chain's id.
    HTTPS_PROXY: url,
    PATH: `${dirname(foundryBinary('forge'))}:${process.env.PATH}`,
    HOME: cwd,
    ...(verifier === 'etherscan' && { ETHERSCAN_API_KEY: 'none' }),
  }
  const line = `${forge} --verifier ${verifier} --verifier-url ${url}`
  const { status, stdout, stderr } = await run('sh', ['-c', line], { cwd, env })
  expect(status, stdout + stderr).toBe(0)
  return posted.find((body) => body.includes('pragma'))
}

function expectToCompile(input, identifier) {
  expect(identifier).toBe('contracts/payments/SpendAccount.sol:SpendAccount')
  const [path, name] = identifier.split(':')
  input.settings.outputSelection = { [path]: { [name]: ['evm.bytecode.object'] } }
  expect(`0x${JSON.parse(loadSolc().compile(JSON.stringify(input))).contracts[path][name].evm.bytecode.object}`).toBe(
    bytecode,
  )
}

test.each(['etherscan', 'blockscout'])(
  '%s gets an input that compiles to the contract, and its arguments',
  async (verifier) => {
    const body = await submitted(verifier, (url, body) => {
      if (url.includes('getabi'))
        return [200, { status: '0', message: 'NOTOK', result: 'Contract source code not verified' }]
      return [
        200,
        { status: '1', message: 'OK', result: body.includes('checkverifystatus') ? 'Pass - Verified' : 'job' },
      ]
    })
    const form = Object.fromEntries(new URLSearchParams(body))
    expect(form).toMatchObject({ compilerversion: 'v0.8.30+commit.73712a01', constructorArguements: args })
    expectToCompile(JSON.parse(form.sourceCode), form.contractname)
  },
)

test('sourcify gets one too', async () => {
  const body = await submitted('sourcify', (url, body) => {
    if (body) return [202, { verificationId: 'job' }]
    return url.includes('job') ? [200, { isJobCompleted: true, contract: { match: 'match' } }] : [404, { match: null }]
  })
  const { stdJsonInput, compilerVersion, contractIdentifier } = JSON.parse(body)
  expect(compilerVersion).toBe('0.8.30+commit.73712a01')
  expectToCompile(stdJsonInput, contractIdentifier)
})
