import { readFile } from 'node:fs/promises'
import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { KeyError } from '../node/errors.js'
import { openKeystore } from '../node/keystore.js'
import type { KeyOptions } from './options.js'

export function hasKey({ account, keystore }: KeyOptions): boolean {
  return Boolean(account ?? keystore ?? process.env.PRIVATE_KEY)
}

/** The signer: from a keystore if one is named, or else from the environment. */
export async function loadKey(options: KeyOptions): Promise<PrivateKeyAccount> {
  const password = (): Promise<string> => loadPassword(options)
  if (options.account !== undefined) return openKeystore({ account: options.account, password })
  if (options.keystore !== undefined) return openKeystore({ path: options.keystore, password })

  const key = process.env.PRIVATE_KEY?.trim()
  if (!key) throw new KeyError('This needs a key. Name a Foundry keystore with --account, or set PRIVATE_KEY.')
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
