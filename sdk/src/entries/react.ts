export * from '../generated/hooks.js'
export { useLiveBuffer, useLiveFeed, useLivePrice } from '../react/live.js'
export type { Live, LiveParameters } from '../react/useChainState.js'
