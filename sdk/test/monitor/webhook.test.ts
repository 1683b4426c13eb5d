import { expect, onTestFinished, test, vi } from 'vitest'
import { Changes } from '../../src/cli/monitor/changes.js'
import { messageOf } from '../../src/cli/monitor/message.js'
import { WEBHOOK_TIMES, Webhook } from '../../src/cli/monitor/webhook.js'
import { deadUrl, postServer, SOON } from '../support/monitor.js'

const problem = (subject, fields) => ({ code: 'behind', subject, message: 'It is late.', warning: false, ...fields })
const change = (event, subject, fields) => ({ event, problem: problem(subject, fields), time: Date.now() })
const linesOf = ({ content }) =>
  content
    .split('\n')
    .slice(2, -1)
    .map((line) => line.replace(/^[\d:]{8}Z /, ''))

function webhookTo(url, times) {
  const errors = []
  const quick = { ...WEBHOOK_TIMES, gather: 1, gap: 1, firstRetry: 1, longestRetry: 20, ...times }
  const webhook = new Webhook(url, (_, { error }) => errors.push(error.message), quick)
  onTestFinished(() => webhook.stop())
  return { webhook, errors }
}

test('100 feeds that fail together are one message', async () => {
  const { url, posts } = await postServer()
  const { webhook } = webhookTo(url.replace('//', '//me:pass%20word@'))
  for (let i = 0; i < 100; i++) webhook.tell([change('problem', `0x${i}`, { mirror: `feed${i}` })])
  await webhook.stop()
  expect(posts.map(({ body }) => linesOf(body))).toEqual([
    ['PROBLEM behind: feed0, feed1, feed2 and 97 more. It is late.'],
  ])
  expect(posts[0].headers.authorization).toBe(`Basic ${btoa('me:pass word')}`)
})

test("foreign text mentions nobody, stays in its code block, and fits Discord's limit", () => {
  const message = `\`\`\`\n@everyone <!channel> <@U1> & ${'😀'.repeat(3000)}`
  const body = messageOf(Array.from({ length: 50 }, (_, i) => change('problem', 'eth', { code: `code${i}`, message })))
  expect(body.allowed_mentions).toEqual({ parse: [] })
  expect(body.content.length).toBeLessThanOrEqual(2000)
  expect(body.content.isWellFormed()).toBe(true)
  expect(body.content.match(/`+/g)).toEqual(['```', '```'])
  expect(linesOf(body).at(-1)).toBe('46 more lines are in the log.')
  expect(body.text).not.toMatch(/[<>]|@\w/)
  expect(body.text).toContain('&lt;!channel&gt;')
})

test("a message closes on each problem's present state", () => {
  const changes = [
    change('resolved', 'btc'),
    ...['problem', 'resolved', 'problem'].map((event) => change(event, 'eth')),
  ]
  expect(linesOf(messageOf(changes))).toEqual([
    'RESOLVED behind: btc',
    'PROBLEM behind: eth. It is late.',
    'RESOLVED behind: eth',
    'PROBLEM behind: eth. It is late.',
  ])
})

test('a change outlasts a 429 of an hour, a 500 and a redirect, and what happened meanwhile follows it', async () => {
  const elsewhere = await postServer()
  const answers = [[429, { 'retry-after': '3600' }], [500], [307, { location: elsewhere.url }], [204]]
  const { url, posts } = await postServer((response, i) => {
    if (i === 0) webhook.tell([change('resolved', 'eth')])
    response.writeHead(...answers[i]).end()
  })
  const { webhook, errors } = webhookTo(url)
  webhook.tell([change('problem', 'eth')])
  await vi.waitFor(() => expect(posts).toHaveLength(4), SOON)
  await webhook.stop()
  expect(linesOf(posts.at(-1).body)).toEqual(['PROBLEM behind: eth. It is late.', 'RESOLVED behind: eth'])
  expect(errors).toEqual([429, 500, 307].map((n) => `The webhook failed (status ${n}). It will be tried again.`))
  expect([posts.length, webhook.failures, elsewhere.posts]).toEqual([4, 3, []])
})

test('a webhook that hangs is tried again, and does not hold up a stop', async () => {
  const { url, posts } = await postServer(() => {})
  const impatient = webhookTo(url, { timeout: 50 })
  impatient.webhook.tell([change('problem', 'eth')])
  await vi.waitFor(() => expect(impatient.errors.length).toBeGreaterThan(1), SOON)
  expect(impatient.errors[0]).toBe('The webhook failed (no answer in time). It will be tried again.')

  const { webhook, errors } = webhookTo(url, { timeout: 2 ** 30, last: 10 })
  webhook.tell([change('problem', 'btc')])
  await vi.waitFor(() => expect(JSON.stringify(posts)).toContain('btc'), SOON)
  await webhook.stop()
  expect(errors).toEqual(['The webhook failed (no answer in time). Changes given up: 1.'])
})

test('a webhook that stays down is given up, and named without its URL', async () => {
  const { webhook, errors } = webhookTo(`${await deadUrl()}/HookSecret`, { giveUp: 100 })
  webhook.tell([change('problem', 'eth')])
  await vi.waitFor(() => expect(errors.at(-1)).toBe('The webhook failed (ECONNREFUSED). Changes given up: 1.'), SOON)
})

/** The events of a problem that is there whenever `at(second)` gives one. */
function eventsOf(seconds, at) {
  const changes = new Changes({ first: 5000, most: 1_800_000 })
  return Array.from({ length: seconds }, (_, second) =>
    changes.next([at(second)].filter(Boolean), second * 1000).map(({ event }) => `${event} ${second}`),
  ).flat()
}

test('a problem that flaps for an hour soon counts as lasting, and its end is still told', () => {
  expect(eventsOf(7200, (second) => second < 3600 && second % 60 < 30 && problem('eth'))).toEqual([
    ...['problem 0', 'resolved 34', 'problem 60', 'resolved 109'],
    ...['problem 120', 'resolved 3649'],
  ])
})

test('one that returns after hours starts afresh, and a changed message is no news', () => {
  const at = (second) => second % 7200 < 10 && problem('eth', { message: `${second}` })
  expect(eventsOf(8000, at)).toEqual(['problem 0', 'resolved 14', 'problem 7200', 'resolved 7214'])
})

test('a warning that turns into a failure is told once more', () => {
  const at = (second) => second < 10 && problem('eth', { warning: second % 2 === 0 })
  expect(eventsOf(20, at)).toEqual(['problem 0', 'problem 1', 'resolved 14'])
})
