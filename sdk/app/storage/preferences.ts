// Format 1 of `tidegate.preferences`. Unknown fields are kept.

import { useMemo, useState } from 'react'
import { type Address, isAddress } from 'viem'
import * as z from 'zod'
import { useStored, writeStored } from './stored.js'

const KEY = 'tidegate.preferences'
const address = z.custom<Address>((value) => typeof value === 'string' && isAddress(value))
const schema = z.looseObject({
  version: z.literal(1),
  theme: z.enum(['light', 'dark']).optional(),
  watched: z.array(address).default(() => []),
})

export type Preferences = z.infer<typeof schema>

/** What cannot be read, such as a later format, is left as it is: changes then last until the page is left. */
export function usePreferences(): [Preferences, (change: Partial<Preferences>) => void] {
  const text = useStored(KEY)
  const stored = useMemo(() => parse(text ?? '{"version":1}'), [text])
  const [unsaved, setUnsaved] = useState<Preferences>({ version: 1, watched: [] })
  const [failed, setFailed] = useState(false)
  const preferences = stored && !failed ? stored : unsaved

  function change(fields: Partial<Preferences>): void {
    const next = { ...preferences, ...fields }
    setUnsaved(next)
    try {
      if (stored) writeStored(KEY, next)
    } catch {
      setFailed(true)
    }
  }
  return [preferences, change]
}

function parse(text: string): Preferences | undefined {
  try {
    return schema.parse(JSON.parse(text))
  } catch {
    return undefined
  }
}
