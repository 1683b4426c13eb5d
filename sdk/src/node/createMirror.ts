import { REACTIVE_OPTIONS } from '../mirror/planMirror.js'
import { type CreatedMirror, type CreateOptions, createMirrorIn, type Ends } from '../mirror/records/createMirrorIn.js'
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
  checkOptions(parameters, COMMON_OPTIONS, ...REACTIVE_OPTIONS, 'file name confirm transport relayer')
  return createMirrorIn(fileStore(parameters.file), clients, parameters)
}
