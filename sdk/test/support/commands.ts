import { commandsOf, createProgram } from '../../src/cli/program.js'

/** Parses a line that begins with `tidegate`, runs nothing, and names its command. Throws where the parser objects. */
export async function commandCalledBy(line) {
  const program = createProgram()
  const called = []
  for (const [path, command] of commandsOf(program)) {
    command.exitOverride()
    // Examples take these from the environment.
    for (const option of command.options) if (option.envVar) option.makeOptionMandatory(false)
    if (command.commands.length === 0) command.action(() => void called.push(path))
  }
  await program.parseAsync(line.split(/ +/).slice(1), { from: 'user' })
  return called[0]
}
