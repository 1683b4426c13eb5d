// Puts the sources of this release and of each earlier one in the package, for `tidegate verify`. It needs no compiler.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, constants, gunzipSync } from 'node:zlib'
import { filesUnder, root } from './paths.mjs'
import { ARCHIVES, FINGERPRINTS, FORMAT, withSources } from './releases.mjs'

/** @type {(path: string) => string} */
const read = (path) => readFileSync(join(root, path), 'utf8')

const { version } = JSON.parse(read('package.json'))
const current = withSources({ version, ...JSON.parse(read(FINGERPRINTS)) }, read)
const earlier = filesUnder(ARCHIVES)
  .filter((file) => file.endsWith('.json.gz'))
  .map((file) => {
    const release = JSON.parse(gunzipSync(readFileSync(file)).toString())
    if (release.format !== FORMAT) throw new Error(`${file} has format ${release.format}. Migrate it here.`)
    return release
  })

// With a window that spans the releases, a file that they share costs next to nothing.
const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 }
mkdirSync(join(root, 'sdk/dist'), { recursive: true })
writeFileSync(
  join(root, 'sdk/dist/releases.json.br'),
  brotliCompressSync(JSON.stringify([current, ...earlier]), { params }),
)
