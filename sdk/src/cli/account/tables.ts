// An account's state as the command line shows it.
import type { Address, Client } from 'viem'
import { Words } from '../../payments/account/format.js'
import { type ReadSpendHistoryParameters, readSpendHistory } from '../../payments/account/history.js'
import { readSpendAccount } from '../../payments/account/state.js'
import { printable } from '../../values/text.js'
import { table } from '../style.js'
import type { Report } from './session.js'

export async function policyReport(client: Client, address: Address): Promise<Report> {
  const [words, state] = [new Words(client), await readSpendAccount(client, { address })]
  const { owner, paused, time } = state
  const policies = await Promise.all(state.policies.map((policy) => words.policy(policy, time)))
  const blocks = policies.map(
    ({ agent, token, balance, available, budget, refill, refillSeconds, maxPayment, payees }) =>
      table([
        ['Agent', agent],
        ['Token', `${token}, of which the account holds ${balance}`],
        ['Budget', `${available} left of ${budget}, refilling ${refill} in ${refillSeconds} s`],
        ['Each payment', `at most ${maxPayment}`],
        ['Payees', payees === 'any' ? payees : payees.join(' ') || 'none'],
      ]),
  )
  const heading = `${owner} owns the account${paused ? ', which is paused' : ''}.`
  return {
    json: { owner, paused, policies },
    text: [heading, ...(blocks.length ? blocks : ['It has no policies.'])].join('\n\n'),
  }
}

export async function queueReport(client: Client, address: Address): Promise<Report> {
  const [words, state] = [new Words(client), await readSpendAccount(client, { address })]
  const requests = await Promise.all(state.requests.map((request) => words.request(request)))
  const blocks = requests.map(({ id, approved, expires, amount, token, to, agent, memo }) =>
    table([
      [`Request ${id}`, `${approved ? 'approved' : 'waiting'}, until ${expires}`],
      ['Amount', `${amount} of ${token}`],
      ['To', to],
      ['Agent', agent],
      ['It says', quoted(memo)],
    ]),
  )
  return { json: { requests }, text: blocks.join('\n\n') || 'No payment is waiting.' }
}

export async function historyReport(client: Client, parameters: ReadSpendHistoryParameters): Promise<Report> {
  const [words, found] = [new Words(client), await readSpendHistory(client, parameters)]
  const events = await Promise.all(found.map((event) => words.event(event)))
  const rows = events.map(({ time, event, hash: _, nonce: __, ...rest }) => {
    const details = Object.entries(rest).map(
      ([name, value]) => `${name}=${name === 'memo' ? quoted(String(value)) : value}`,
    )
    return [time, event, details.join(' ')]
  })
  return { json: { events }, text: table(rows) || 'Nothing happened in that time.' }
}

/** The agent wrote it, and the owner decides by what is on the screen. */
function quoted(memo: string): string {
  return printable(JSON.stringify(memo))
}
