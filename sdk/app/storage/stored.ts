// One entry of the browser's storage, kept current across components and tabs.
import { useSyncExternalStore } from 'react'

const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  addEventListener('storage', listener)
  return () => {
    listeners.delete(listener)
    removeEventListener('storage', listener)
  }
}

/** Null also where the browser allows no storage. */
export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}

/** Throws if the storage is full or forbidden. */
export function writeStored(key: string, value: object): void {
  localStorage.setItem(key, JSON.stringify(value))
  for (const listener of listeners) listener()
}

export function useStored(key: string): string | null {
  return useSyncExternalStore(subscribe, () => readStored(key))
}
