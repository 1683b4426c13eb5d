// Checked by `npm run typecheck`. Nothing here runs.
import { expectTypeOf } from 'vitest'
import { useLiveFeed, useLivePrice, useReadVrgdaSale, useWriteFeedMirror } from '../../src/entries/react.js'

export function useEach(address: `0x${string}`): void {
  expectTypeOf(useReadVrgdaSale({ address, functionName: 'quote', args: [1n] }).data).toEqualTypeOf<
    bigint | undefined
  >()
  // @ts-expect-error No such function.
  useReadVrgdaSale({ address, functionName: 'quotes' })
  // @ts-expect-error `connect` takes two addresses.
  useWriteFeedMirror().mutate({ address, functionName: 'connect', args: [1n] })
  expectTypeOf(useLivePrice({ address }).data?.price).toEqualTypeOf<bigint | undefined>()
  expectTypeOf(useLiveFeed({ address, maxAge: '1h' }).data?.age).toEqualTypeOf<bigint | undefined>()
}
