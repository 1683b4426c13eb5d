import { expect, test } from 'vitest'
import { commandsOf, createProgram } from '../../src/cli/program.js'
import { commandCalledBy } from '../support/commands.js'
import { tidegate } from '../support/processes.js'

test.each(commandsOf(createProgram()))(
  '%s --help has an example of itself, which it accepts',
  async (path, command) => {
    const help = []
    command.configureOutput({ writeOut: (text) => help.push(text) }).outputHelp()
    const examples =
      help
        .join('')
        .split(/^Examples?:\n/m)[1]
        ?.match(/tidegate .*/g) ?? []
    expect(examples).not.toEqual([])
    for (const example of examples) expect(`${await commandCalledBy(example)} `).toContain(`${path} `)
  },
)

test.each([
  ['demmo', "unknown command 'demmo'. Did you mean demo?"],
  ['mirror stats', "unknown command 'stats'. Did you mean status?"],
  ['account frobnicate', "unknown command 'frobnicate'. See tidegate account --help."],
  ['help mirrr', "unknown command 'mirrr'. Did you mean mirror?"],
  ['mirror help nope', "unknown command 'nope'. See tidegate mirror --help."],
  ['mirror creat --help', "unknown command 'creat'. Did you mean create?"],
  ['two\nlines', "unknown command 'two\\u000alines'. See tidegate --help."],
  ['quote curve --duratoin 3d', "unknown option '--duratoin'. Did you mean --duration?"],
  ['mirror create', "required option '--feed <feed>' not specified. See tidegate mirror create --help."],
  ['demo now', "too many arguments for 'demo'. Expected 0 arguments but got 1. See tidegate demo --help."],
])('%j gets one line', async (line, message) => {
  expect(await tidegate(...line.split(' '))).toEqual({ status: 1, stdout: '', stderr: `error: ${message}\n` })
})

test.each([
  ['help', 'tidegate [options]'],
  ['help mirror create', 'tidegate mirror create'],
  ['mirror help create', 'tidegate mirror create'],
])('%j shows the help of the command that it names', async (line, usage) => {
  const { status, stdout } = await tidegate(...line.split(' '))
  expect(status).toBe(0)
  expect(stdout).toContain(`Usage: ${usage}`)
})
