import { createRequire } from 'node:module'
import * as viem from 'viem'
import { expect, test } from 'vitest'
import { errorSummary, parseAmount, printable } from '../../src/entries/index.js'

test.each([
  ['our', viem],
  ['another', createRequire(import.meta.url)('viem')],
])('the summary of an error from %s copy of viem has no URL', (_, { HttpRequestError }) => {
  const error = new HttpRequestError({ url: 'https://rpc.invalid/key-123456', details: 'Too many\n  requests' })
  expect(error.message).toContain('key-123456')
  expect(errorSummary(error)).toBe('HTTP request failed. (Too many requests)')
})

test('any other error is its message', () => {
  expect([errorSummary(new Error('Plain.')), errorSummary('text')]).toEqual(['Plain.', 'text'])
})

test('printable keeps letters and escapes what could steer a terminal', () => {
  expect(printable('é/€\x1b[2J\n\u202e')).toBe('é/€\\u001b[2J\\u000a\\u202e')
})

test.each([-1, 1.5, 37, undefined])('parseAmount refuses %s decimals', (decimals) => {
  expect(() => parseAmount('amount', '1', decimals)).toThrow(expect.objectContaining({ field: 'decimals' }))
})
