import { createRequire } from 'node:module'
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
