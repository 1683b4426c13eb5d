// Tells which release's contract some code is. Every byte must match, so nothing is recognised by likeness.
import { createHash } from 'node:crypto'
import { type Hex, hexToBytes } from 'viem'
import type { Digest, Fingerprint, Release } from './release.js'

export type Match = { release: Release; contract: Release['contracts'][number] }

const WORD = 32

/** Several may match: a release can leave a contract as it was, or change its constructor alone. */
export function matchRuntime(releases: Release[], code: Hex): Match[] {
  const bytes = hexToBytes(code)
  return releases.flatMap((release) =>
    release.contracts.filter((contract) => isRuntimeOf(contract, bytes)).map((contract) => ({ release, contract })),
  )
}

/** The first of `matches` whose creation code `initCode` begins with, and all that follows it. */
export function matchCreation(matches: Match[], initCode: Hex): (Match & { args: Hex }) | undefined {
  const bytes = hexToBytes(initCode)
  const match = matches.find(({ contract: { creation } }) => has(creation, bytes.subarray(0, creation.size)))
  return match && { ...match, args: `0x${initCode.slice(2 + 2 * match.contract.creation.size).toLowerCase()}` }
}

function isRuntimeOf({ runtime, immutables }: Fingerprint, code: Uint8Array): boolean {
  if (code.length !== runtime.size) return false
  const blanked = Uint8Array.from(code)
  for (const offsets of immutables) {
    // A constructor writes one value in all of an immutable's places.
    if (new Set(offsets.map((at) => code.subarray(at, at + WORD).join())).size > 1) return false
    for (const at of offsets) blanked.fill(0, at, at + WORD)
  }
  return has(runtime, blanked)
}

function has({ sha256 }: Digest, bytes: Uint8Array): boolean {
  return createHash('sha256').update(bytes).digest('hex') === sha256
}
