#!/usr/bin/env node
// Stands in for the solc binary: answers the two calls that forge makes, using solc-js.
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'
import { compile } from './solc-threads.mjs'

const require = createRequire(import.meta.url)

if (process.argv.includes('--version')) {
  // Forge asks on every run, and loading the compiler takes a second, so the version comes from the manifest.
  /** @type {{ version: string }} */
  const { version } = require('solc/package.json')
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}+commit.73712a01`)
} else if (process.argv.includes('--standard-json')) {
  process.stdout.write(await compile(await text(process.stdin)))
} else {
  console.error('This solc answers only --version and --standard-json.')
  process.exitCode = 2
}
