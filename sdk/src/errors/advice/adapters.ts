import type { Advice } from '../revert.js'

export const adapterAdvice: Advice<
  | 'AdapterAnswerOutOfRange'
  | 'AdapterDecimalsTooMany'
  | 'AdapterHasNoHistory'
  | 'FeedsDisagree'
  | 'OracleUnsupportedPair'
  | 'OracleUntrustedData'
  | 'OracleQuoteOutOfRange'
  | 'RateUnusable'
  | 'RegistryAssetRepeated'
  | 'RegistryAssetUnknown'
  | 'RegistryPriceTooSmall'
  | 'RegistryUnitOutOfRange'
> = {
  AdapterAnswerOutOfRange: ([answer]) =>
    `The answer is too ${answer === 0n ? 'small' : 'large'} for this feed. Deploy it with other decimals.`,
  AdapterDecimalsTooMany: ([decimals]) => `A derived feed has at most 18 decimals, not ${decimals}.`,
  AdapterHasNoHistory: () => 'A derived feed keeps no rounds. Read its latest, or ask its sources.',
  FeedsDisagree: ([primary, backup, bps]) =>
    `The primary's wad is ${primary} and the backup's ${backup}, more than ${bps} basis points apart. Wait for a new round.`,
  OracleUnsupportedPair: ([base, quote]) => `This oracle cannot price ${base} in ${quote}. Pass its two assets.`,
  OracleUntrustedData: ([base, quote]) => `There is no fresh price for ${base} in ${quote}. Wait for a new round.`,
  OracleQuoteOutOfRange: ([amount]) =>
    `The value of ${amount} units is out of range. Check the amount and the pair's order.`,
  RateUnusable: ([source]) => `${source} gives no positive rate. Check the function's signature and its decimals.`,
  RegistryAssetRepeated: ([asset]) => `${asset} is listed twice, or is the base currency. List it once.`,
  RegistryAssetUnknown: ([asset]) => `${asset} is not in this registry. Deploy one that lists it.`,
  RegistryPriceTooSmall: ([asset, wad]) =>
    `The wad of ${asset}, ${wad}, rounds to 0. Use a registry with more decimals.`,
  RegistryUnitOutOfRange: ([unit]) => `The base currency's unit must be from 1 to 1e18, not ${unit}.`,
}
