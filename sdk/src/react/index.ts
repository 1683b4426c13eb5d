export * from '../generated/hooks.js'
export { useLiveBuffer, useLiveFeed, useLivePrice } from './live.js'
export type { Live, LiveParameters } from './useChainState.js'
