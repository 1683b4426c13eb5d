import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * The native executable inside the platform package that npm installed.
 * @param {string} tool `forge`, `cast` or `anvil`
 * @returns {string}
 */
export function foundryBinary(tool) {
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const file = process.platform === 'win32' ? `${tool}.exe` : tool
  return createRequire(import.meta.url).resolve(`@foundry-rs/${tool}-${platform}/bin/${file}`)
}

/**
 * Every file below a folder of the project, sorted. None if the folder is missing.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesUnder(folder) {
  const path = join(root, folder)
  if (!existsSync(path)) return []
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
}
