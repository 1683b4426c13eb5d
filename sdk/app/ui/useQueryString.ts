import { useEffect, useState } from 'react'
import { useSearch } from 'wouter'

/** State that lives in the URL. Values at their default are left out, and what the URL has beside them is dropped. */
export function useQueryString<values extends Record<string, string>>(
  defaults: values,
): [values, (change: Partial<values>) => void] {
  const [values, setValues] = useState(() => {
    const given = new URLSearchParams(location.search)
    return Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, given.get(key) ?? value])) as values
  })
  const search = String(new URLSearchParams(Object.entries(values).filter(([key, value]) => value !== defaults[key])))

  // A link to this same page also changes the URL.
  const inUrl = String(new URLSearchParams(useSearch()))

  useEffect(() => {
    if (inUrl === search) return undefined
    try {
      history.replaceState(null, '', search ? `?${search}` : location.pathname)
    } catch {
      // Safari limits how often this may be done, which a dragged slider exceeds.
      const timer = setTimeout(() => history.replaceState(null, '', `?${search}`), 10_000)
      return () => clearTimeout(timer)
    }
    return undefined
  }, [search, inUrl])
  return [values, (change) => setValues((before) => ({ ...before, ...change }))]
}
