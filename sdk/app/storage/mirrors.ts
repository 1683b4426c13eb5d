// The mirrors made in this browser, in the format of a deployments file.

import { errorSummary } from 'tidegate'
import {
  type Deployments,
  DeploymentsError,
  type DeploymentsStore,
  type ListedMirror,
  parseDeployments,
} from 'tidegate/records'
import type { Setting } from '../shell/setting.js'
import { readStored, writeStored } from './stored.js'

const LABEL = "This browser's list of mirrors"

/** Each run of a devnet has its own, since its mirrors end with it. */
export function mirrorsKey({ devnet }: Setting): string {
  return devnet ? `tidegate.mirrors.${devnet.genesis}` : 'tidegate.mirrors'
}

export function parseMirrors(text: string | null): Deployments {
  return parseDeployments(text, LABEL)
}

/** It reads with the server's tables, and never writes over what it cannot read. */
export function browserStore(setting: Setting): DeploymentsStore {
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
        throw new DeploymentsError(`${LABEL} cannot be written: ${errorSummary(cause)}`, { cause })
      }
    },
  }
}

/** These mirrors as a store to plan with. Of two with one name, it has the later. */
export function viewOf({ overrides, feeds }: Setting, listed: ListedMirror[]): DeploymentsStore {
  const deployments = { ...parseMirrors(null), chains: overrides, feeds }
  for (const { name, finished, mirror } of new Map(listed.map((entry) => [entry.name, entry])).values()) {
    Object.assign(finished ? deployments.mirrors : deployments.unfinished, { [name]: mirror })
  }
  return {
    label: 'this page',
    read: async () => deployments,
    update: () => Promise.reject(new DeploymentsError('A plan stores nothing.')),
  }
}
