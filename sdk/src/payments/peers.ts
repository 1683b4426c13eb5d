import { TidegateError } from '../errors/base.js'

/** An optional peer that this feature needs is not installed. */
export class MissingPeerError extends TidegateError {
  override name = 'MissingPeerError'
}

/** Awaits an import, and says what to install if it finds no package. */
export function withPeers<module>(importing: Promise<module>, ...packages: string[]): Promise<module> {
  return importing.catch((cause) => {
    if (!/^(ERR_)?MODULE_NOT_FOUND$/.test(cause?.code)) throw cause
    throw new MissingPeerError(`This needs more packages. Run: npm install ${packages.join(' ')}`, { cause })
  })
}

/** What importing `tidegate/payments` needs. */
export const PROTOCOL_PEERS = ['@x402/core', '@x402/evm', 'mppx']
