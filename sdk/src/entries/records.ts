export {
  type CreatedMirror,
  type CreateStoredMirrorParameters,
  createStoredMirror,
  type NamedPlan,
} from '../mirror/records/createStoredMirror.js'
export { DeploymentsError } from '../mirror/records/errors.js'
export type { Deployments } from '../mirror/records/schema.js'
export {
  type DeploymentsStore,
  hubsIn,
  type ListedHub,
  type ListedMirror,
  mirrorsIn,
  parseDeployments,
} from '../mirror/records/store.js'
