// What is kept of a release, so that its contracts can be recognised and rebuilt. script/tools/ writes it.

/** `size` is in bytes, and `sha256` in hex without 0x. */
export type Digest = { size: number; sha256: string }

export type Fingerprint = {
  name: string
  path: string
  takesArguments: boolean
  /** Without the constructor's arguments. */
  creation: Digest
  /** With zeros for the immutables. */
  runtime: Digest
  /** For each immutable, the offsets of the words in the runtime code that hold it. */
  immutables: number[][]
}

/** solc's own, as its standard JSON input takes them. */
export type Settings = {
  remappings: string[]
  optimizer: { enabled: boolean; runs: number }
  evmVersion: string
  metadata: { bytecodeHash: string }
}

export type Fingerprints = {
  /** In full, such as `0.8.30+commit.73712a01`. */
  compiler: string
  settings: Settings
  contracts: Fingerprint[]
}

export type Release = Omit<Fingerprints, 'contracts'> & {
  format: 1
  version: string
  /** The release that is running has none. */
  commit?: string
  /** `files` are the contract's own and all that it imports. */
  contracts: (Fingerprint & { files: string[] })[]
  sources: Record<string, string>
}
