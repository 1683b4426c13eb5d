import manifest from '../../../../package.json' with { type: 'json' }
import { signerOr } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { checkOptions } from '../../values/options.js'
import { redactAll, urlsOf } from '../../values/redact.js'
import { readSpendAccount } from '../account/state.js'
import { withPeers } from '../peers.js'
import { type McpParameters, toolsOf } from './tools.js'

/** Serves an agent's tools for a SpendAccount over the Model Context Protocol, on standard input and output. */
export async function serveMcp(client: Signer, parameters: McpParameters): Promise<{ stop(): Promise<void> }> {
  checkOptions(parameters, 'account allowHosts topUp')
  const [agent, tools] = [signerOr(client, 'agent'), toolsOf(client, parameters)]
  const [{ McpServer }, { StdioServerTransport }] = await withPeers(
    Promise.all([
      import('@modelcontextprotocol/sdk/server/mcp.js'),
      import('@modelcontextprotocol/sdk/server/stdio.js'),
    ]),
    '@modelcontextprotocol/sdk',
  )
  const { owner } = await readSpendAccount(client, { address: parameters.account })
  // Whatever runs beside the model could read this key, and with it lift every limit.
  if (owner === agent) throw new InvalidInputError('key', agent, "an agent's, and not the account owner's")

  const server = new McpServer({ name: 'tidegate', version: manifest.version })
  for (const [name, { description, input: inputSchema, spends = false, run }] of Object.entries(tools)) {
    const annotations = { readOnlyHint: !spends, destructiveHint: spends, openWorldHint: name === 'pay_url' }
    server.registerTool(name, { description, inputSchema, annotations }, async (input, { signal }) => {
      try {
        const text = JSON.stringify(await run(input as never, signal))
        return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) }
      } catch (error) {
        const said = redactAll(
          briefly(error),
          urlsOf(client).map((url) => ['RPC_URL', url]),
        )
        return { isError: true, content: [{ type: 'text', text: `${(error as Error).name}: ${said}` }] }
      }
    })
  }
  await server.connect(new StdioServerTransport())
  return { stop: () => server.close() }
}
