import type { Address } from 'viem'

/** Reactive Network's system contract. */
export const systemContract: Address = '0x8888888888888888888888888888888888888888'

/** The devnet's chain ids. */
export const devnetChainIds = { origin: 31337, reactive: 31338, destination: 31339 } as const

/** Where the devnet puts its callback proxies. */
export const devnetCallbackProxy: Address = '0x9999999999999999999999999999999999999999'

/**
 * Reactive Network's callback proxy on each chain, by chain id. Copied from Reactive's documentation of November 2026
 * and not checked against the live chains, so confirm an entry before you rely on it.
 */
export const callbackProxies: Readonly<Record<number, Address>> = {
  1: '0xFCE1F192F489c988392aBC16E91e359d540d94Fe', // Ethereum
  56: '0xfc41eE9d3A836b41399BEcce83b06B3e5650f3BB', // BSC
  130: '0x754120EC7a6eF81E4c5c835AA603C63Da64693E6', // Unichain
  999: '0x754120EC7a6eF81E4c5c835AA603C63Da64693E6', // HyperEVM
  1301: '0x775c9B990ADe401060B78D0e98684eEf8d2466C1', // Unichain Sepolia
  4663: '0x476F44b11F5C942c58f4c8E3d0300E5710743585', // Robinhood
  8453: '0xCc780DdE33f56f55dE778D42c930959374a4a068', // Base
  31337: devnetCallbackProxy,
  31339: devnetCallbackProxy,
  42161: '0xaee8d2deBaB5bE353bfec167C58a549923892e11', // Arbitrum
  43114: '0x8bdfC7e564B90b31c49Cf1079d4c44400F4e14B4', // Avalanche
  84532: '0x476F44b11F5C942c58f4c8E3d0300E5710743585', // Base Sepolia
  11155111: '0xAa14d9Cd0f788Ca23d11805986C1d8bd035D23b4', // Sepolia
}
