import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { type Address, type Hash, isHash } from 'viem'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { checksummed } from '../../values/address.js'
import { findChain } from '../../values/chains.js'
import { printable } from '../../values/text.js'
import { explorerLink } from '../explorer.js'
import { Connections } from '../rpc.js'
import { table, toJson } from '../style.js'
import { identify } from './identify.js'
import { writeFolder } from './output.js'
import { ARGUMENTS_FILE, INPUT_FILE, projectFiles } from './project.js'
import type { Evidence } from './proof.js'
import type { Release } from './release.js'

type Options = { chain?: string; tx?: string; out?: string; json?: boolean }

const EVIDENCE: Record<Evidence, string> = {
  signature: "proven by the sender's signature",
  create2: 'proven by the CREATE2 address',
  node: "on the node's word",
}

export async function verify(given: Address, options: Options): Promise<void> {
  const address = checksummed('address', given)
  const tx = options.tx === undefined ? undefined : toHash(options.tx)
  const { client, chainId } = await new Connections().on(
    options.chain === undefined ? undefined : toChainId(options.chain),
  )
  const found = await identify(client, await loadReleases(), { address, chainId, tx })
  const folder = options.out ?? join('verify', `${chainId}-${address}`)
  await writeFolder(folder, projectFiles(found))

  const { release, args, creation } = found
  const contract = `${found.contract.path}:${found.contract.name}`
  const compiler = `v${release.compiler}`
  const [inputFile, argumentsFile] = [join(folder, INPUT_FILE), join(folder, ARGUMENTS_FILE)]
  const explorer = explorerLink(chainId, 'address', address)
  const forge = [
    `forge verify-contract ${address} ${contract} --root ${quoted(folder)} --chain ${chainId}`,
    `--compiler-version ${compiler}`,
    ...(args === '0x' ? [] : [`--constructor-args "$(cat ${quoted(argumentsFile)})"`]),
    '--watch',
  ].join(' ')

  if (options.json) {
    const { version, commit } = release
    const facts = {
      address,
      chainId,
      contract,
      release: { version, commit },
      compiler,
      constructorArgs: args.slice(2),
      creation,
    }
    return console.log(toJson({ ...facts, folder, inputFile, argumentsFile, forge, explorer }))
  }
  const rows = [
    ['contract', contract],
    ['compiler', compiler],
    ['input', printable(inputFile)],
    ['arguments', args === '0x' ? 'none' : `${printable(argumentsFile)}, ${EVIDENCE[creation?.evidence ?? 'node']}`],
    ...(creation ? [['created in', explorerLink(chainId, 'tx', creation.hash) ?? creation.hash]] : []),
    ...(explorer ? [['explorer', explorer]] : []),
  ]
  const from = release.commit ? `${release.version} (${release.commit.slice(0, 7)})` : release.version
  console.log(`${address} on chain ${chainId} is the ${found.contract.name} of Tidegate ${from}.\n\n${table(rows)}\n`)
  console.log(`Nothing was submitted. Give these to an explorer's form, or run:\n\n${printable(forge)}`)
}

/** This release first. The build puts the file beside the command. */
async function loadReleases(): Promise<Release[]> {
  return JSON.parse(brotliDecompressSync(await readFile(new URL('../releases.json.br', import.meta.url))).toString())
}

function toHash(text: string): Hash {
  // The value is left out, in case it is a key.
  if (!isHash(text) || text.length !== 66)
    throw new TidegateError("--tx must be a transaction's hash: 0x and 64 hex digits.")
  return text.toLowerCase() as Hash
}

function toChainId(text: string): number {
  try {
    return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : findChain(text).id
  } catch {
    throw new InvalidInputError('--chain', text, 'a chain id, or a name from "tidegate mirror list --known"')
  }
}

/** A path as one word of a POSIX shell, which no program takes for an option. */
function quoted(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
