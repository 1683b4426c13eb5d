import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import * as Keystore from 'ox/Keystore'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { checkOptions } from '../values/options.js'
import { KeyError } from './errors.js'

export type OpenKeystoreParameters = (
  | { /** A name from `cast wallet import`, kept under ~/.foundry/keystores. */ account: string }
  | { path: string }
) & {
  /** A function is called only once the file has been read. */
  password: string | (() => Promise<string>)
}

/** The viem account in a Foundry keystore, or in any other of version 3. */
export async function openKeystore(parameters: OpenKeystoreParameters): Promise<PrivateKeyAccount> {
  checkOptions(parameters, 'account path password')
  const path = 'path' in parameters ? parameters.path : join(homedir(), '.foundry', 'keystores', parameters.account)
  const keystore = await readKeystore(path)
  const password = typeof parameters.password === 'string' ? parameters.password : await parameters.password()
  try {
    return privateKeyToAccount(Keystore.decrypt(keystore, await Keystore.toKeyAsync(keystore, { password })))
  } catch {
    throw new KeyError(`The password does not open ${path}, or the file is damaged.`)
  }
}

/** No cause is attached to these errors, since a parser's message would quote the file. */
async function readKeystore(path: string): Promise<Keystore.Keystore> {
  const text = await readFile(path, 'utf8').catch(({ code }) => {
    throw new KeyError(`The keystore ${path} cannot be read (${code}). Make one with "cast wallet import".`)
  })
  try {
    const { version, crypto, Crypto } = JSON.parse(text)
    if (version === 3 && (crypto ?? Crypto).kdf) return { version, id: '', crypto: crypto ?? Crypto }
  } catch {}
  throw new KeyError(`${path} is not a keystore of version 3. Make one with "cast wallet import".`)
}
