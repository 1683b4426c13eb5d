// The two generated tables that are not TypeScript. Each has a line to an entry, so that a change shows as one.
import { readFileSync, writeFileSync } from 'node:fs'
import type { Plugin } from '@wagmi/cli'
import * as chains from 'viem/chains'
import { type Compiled, FINGERPRINTS, fingerprint, remappingsTo } from '../script/tools/releases.mjs'
import type { Settings } from './src/cli/verify/release.js'

type Artifact = Compiled & {
  metadata: {
    compiler: { version: string }
    settings: Settings & { compilationTarget: Record<string, string> }
    sources: Record<string, unknown>
  }
}

function writing(name: string, file: string, content: () => string): Plugin {
  return {
    name,
    run() {
      writeFileSync(file, content())
      return { content: '' }
    },
  }
}

/** What only the compiler can tell `tidegate verify`. The build adds the sources, so a comment changes nothing here. */
export function fingerprints(paths: string[]): Plugin {
  return writing('Fingerprints', FINGERPRINTS, () => {
    const artifacts = paths.map((path): Artifact => JSON.parse(readFileSync(`out/${path}`, 'utf8')))
    const files = artifacts.flatMap(({ metadata }) => Object.keys(metadata.sources))
    const [build, another] = new Set(
      artifacts.map(({ metadata: { compiler, settings } }) => {
        const { optimizer, evmVersion, metadata } = settings
        const kept = { remappings: remappingsTo(settings.remappings, files), optimizer, evmVersion, metadata }
        return `"compiler": "${compiler.version}",\n  "settings": ${JSON.stringify(kept)}`
      }),
    )
    if (another) throw new Error(`The contracts were compiled in two ways:\n  ${build}\n  ${another}`)
    const lines = artifacts.flatMap((artifact) =>
      Object.entries(artifact.metadata.settings.compilationTarget).map(([path, name]) =>
        JSON.stringify(fingerprint(name, path, artifact)),
      ),
    )
    return `{\n  ${build},\n  "contracts": [\n    ${lines.sort().join(',\n    ')}\n  ]\n}\n`
  })
}

/** Each chain's explorer, since loading viem's chains would take a command half a second. */
export function explorers(): Plugin {
  return writing('Explorers', 'sdk/src/generated/explorers.json', () => {
    const urls = new Map<number, Set<string>>()
    for (const chain of Object.values(chains)) {
      const url = 'id' in chain ? chain.blockExplorers?.default.url : undefined
      // Leaves out the local ones, and those with a query, which no path can follow.
      if (!url || !/^https:\/\/[\w./-]+$/.test(url)) continue
      urls.set(chain.id, (urls.get(chain.id) ?? new Set<string>()).add(url.replace(/\/$/, '')))
    }
    // Where chains share an id, a link could lead to another chain's contract.
    const certain = [...urls].flatMap(([id, [url, another]]) => (another ? [] : [[id, url]]))
    return `${JSON.stringify(Object.fromEntries(certain), null, 2)}\n`
  })
}
