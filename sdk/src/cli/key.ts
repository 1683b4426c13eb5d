import { readFile } from 'node:fs/promises'
import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import type { Address } from 'viem'
import { type LocalAccount, privateKeyToAccount } from 'viem/accounts'
import { KeyError } from '../node/errors.js'
import { openKeystore } from '../node/keystore.js'
import { remoteSigner } from '../node/remoteSigner.js'
import { checksummed } from '../values/address.js'
import { isHttpUrl } from '../values/url.js'
import type { KeyOptions } from './options.js'

export function hasKey({ account, keystore, from }: KeyOptions): boolean {
  return Boolean(account ?? keystore ?? from ?? (process.env.TIDEGATE_SIGNER_URL || process.env.PRIVATE_KEY))
}

/**
 * The signer: from a keystore if one is named, or else from the environment. `timeout` is how many milliseconds a remote
 * signer has for each answer.
 */
export async function loadKey(options: KeyOptions, timeout?: number): Promise<LocalAccount> {
  const from = options.from === undefined ? undefined : checksummed('--from', options.from as Address)
  const account = await openKey(options, from, timeout)
  if (from && from !== account.address)
    throw new KeyError(`--from is ${from}, but the key is that of ${account.address}.`)
  return account
}

async function openKey(options: KeyOptions, address?: Address, timeout?: number): Promise<LocalAccount> {
  const password = (): Promise<string> => loadPassword(options)
  if (options.account !== undefined) return openKeystore({ account: options.account, password })
  if (options.keystore !== undefined) return openKeystore({ path: options.keystore, password })

  const url = process.env.TIDEGATE_SIGNER_URL?.trim()
  if (url && !isHttpUrl(url)) throw new KeyError('TIDEGATE_SIGNER_URL is not one http or https URL.')
  if (url) return remoteSigner({ url, address, timeout })

  const key = process.env.PRIVATE_KEY?.trim()
  if (!key)
    throw new KeyError(
      'This needs a key. Name a Foundry keystore with --account, or set PRIVATE_KEY or TIDEGATE_SIGNER_URL.',
    )
  try {
    return privateKeyToAccount(`0x${key.replace(/^0x/, '')}`)
  } catch {
    // The library's own message may hold the value.
    throw new KeyError('PRIVATE_KEY is not a private key of 64 hex digits.')
  }
}

/** Asks on the terminal. The question goes to standard error, so that standard output stays the command's own. */
export async function ask(question: string, { hidden = false } = {}): Promise<string> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr
  const terminal = createInterface({ input: process.stdin, output, terminal: true })
  terminal.on('SIGINT', () => process.kill(process.pid, 'SIGINT'))
  if (hidden) process.stderr.write(question)
  // Ctrl-D answers with nothing.
  const closed = new Promise<string>((resolve) => terminal.once('close', () => resolve('')))
  const answer = await Promise.race([terminal.question(question).catch(() => ''), closed])
  terminal.close()
  if (hidden) process.stderr.write('\n')
  return answer
}

async function loadPassword({ passwordFile }: KeyOptions): Promise<string> {
  if (passwordFile !== undefined) {
    // The path is left out, in case it is the password itself.
    const text = await readFile(passwordFile, 'utf8').catch(({ code }) => {
      throw new KeyError(`The file of --password-file cannot be read (${code}).`)
    })
    return text.trimEnd()
  }
  if (process.env.TIDEGATE_PASSWORD !== undefined) return process.env.TIDEGATE_PASSWORD
  if (process.stdin.isTTY) return ask('Keystore password: ', { hidden: true })
  throw new KeyError('The keystore needs its password. Use --password-file, or set TIDEGATE_PASSWORD.')
}
