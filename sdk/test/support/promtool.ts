import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

/** `.ci/run` unpacks it there if it is not installed. */
const env = { ...process.env, PATH: `${process.env.PATH}:${resolve('cache/promtool/usr/bin')}` }

export const hasPromtool = !spawnSync('promtool', ['--version'], { env }).error

export function promtool(args, input) {
  const { status, stdout, stderr } = spawnSync('promtool', args, { env, input, encoding: 'utf8' })
  return { status, output: stdout + stderr }
}
