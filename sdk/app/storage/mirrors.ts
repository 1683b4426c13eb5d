// The mirrors made in this browser, in the format of a deployments file.
import { briefly } from '../../src/errors/briefly.js'
import { DeploymentsError } from '../../src/mirror/records/errors.js'
import type { Deployments } from '../../src/mirror/records/schema.js'
import { noDeployments, parseDeployments, type Store } from '../../src/mirror/records/store.js'
import type { Setting } from '../shell/setting.js'
import { readStored, writeStored } from './stored.js'

const LABEL = "This browser's list of mirrors"

/** Each run of a devnet has its own, since its mirrors end with it. */
export function mirrorsKey({ devnet }: Setting): string {
  return devnet ? `tidegate.mirrors.${devnet.genesis}` : 'tidegate.mirrors'
}

export function parseMirrors(text: string | null): Deployments {
  return text === null ? noDeployments() : parseDeployments(LABEL, () => text)
}

/** It reads with the server's tables, and never writes over what it cannot read. */
export function browserStore(setting: Setting): Store {
  const key = mirrorsKey(setting)
  return {
    label: 'this browser',
    read: async () => ({ ...parseMirrors(readStored(key)), chains: setting.overrides, feeds: setting.feeds }),
    async update(change) {
      const deployments = parseMirrors(readStored(key))
      change(deployments)
      try {
        writeStored(key, deployments)
      } catch (cause) {
        throw new DeploymentsError(`${LABEL} cannot be written: ${briefly(cause)}`, { cause })
      }
    },
  }
}
