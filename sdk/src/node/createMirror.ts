import { REACTIVE_OPTIONS } from '../mirror/planMirror.js'
import {
  CREATE_OPTIONS,
  type CreatedMirror,
  type CreateOptions,
  createStoredMirror,
  type Ends,
} from '../mirror/records/createStoredMirror.js'
import { COMMON_OPTIONS } from '../mirror/settings.js'
import { checkOptions } from '../values/options.js'
import { fileStore } from './deployments.js'

export type CreateMirrorParameters = CreateOptions & {
  /** The deployments file. */
  file: string
}

/**
 * `deployMirror` or `deployRelayedMirror`, recorded in a deployments file at every step. Called again with the same
 * options it goes on where it was cut off, and deploys nothing twice. It uses the file's tables, and a reporter that
 * another of its mirrors has.
 */
export async function createMirror(clients: Ends, parameters: CreateMirrorParameters): Promise<CreatedMirror> {
  checkOptions(parameters, COMMON_OPTIONS, ...REACTIVE_OPTIONS, CREATE_OPTIONS, 'file')
  return createStoredMirror(clients, { ...parameters, store: fileStore(parameters.file) })
}
