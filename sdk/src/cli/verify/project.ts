// The files that a verifier takes: solc's standard JSON input, the arguments, and a Foundry project of the same input.
import type { Identified } from './identify.js'
import type { Release } from './release.js'

export const INPUT_FILE = 'standard-input.json'
export const ARGUMENTS_FILE = 'constructor-args.txt'

/** The content of each file, by its path. */
export function projectFiles({ release, contract, args }: Identified): Record<string, string> {
  const sources = contract.files.map((path) => [path, release.sources[path] ?? ''] as const)
  const input = {
    language: 'Solidity',
    sources: Object.fromEntries(sources.map(([path, content]) => [path, { content }])),
    settings: {
      ...release.settings,
      outputSelection: { '*': { '*': ['abi', 'evm.bytecode', 'evm.deployedBytecode', 'metadata'] } },
    },
  }
  return {
    [INPUT_FILE]: `${JSON.stringify(input, null, 2)}\n`,
    // With no line's end, so that it can be pasted or posted as it is.
    [ARGUMENTS_FILE]: args.slice(2),
    'foundry.toml': foundryToml(release),
    ...Object.fromEntries(sources),
  }
}

function foundryToml({ compiler, settings }: Release): string {
  const values = {
    src: 'contracts',
    libs: ['node_modules'],
    solc: compiler.replace(/\+.*/, ''),
    evm_version: settings.evmVersion,
    optimizer: settings.optimizer.enabled,
    optimizer_runs: settings.optimizer.runs,
    // Stated, or the user's own ~/.foundry/foundry.toml would decide them.
    via_ir: false,
    cbor_metadata: true,
    bytecode_hash: settings.metadata.bytecodeHash,
    auto_detect_remappings: false,
    remappings: settings.remappings,
  }
  // For these values, JSON is TOML.
  const lines = Object.entries(values).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
  return `[profile.default]\n${lines.join('')}`
}
