// What a request must pass before a route sees it.

import { createHash, timingSafeEqual } from 'node:crypto'
import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { LOOPBACK } from '../values/loopback.js'
import { Refusal } from './errors.js'

/**
 * Another site can reach a loopback server in two ways: by pointing its own name at it, which shows in Host, and by a
 * request from its page, which shows in Origin. Any port may be named, so that a tunnel works.
 */
export function sameSite(allowHosts: readonly string[]): MiddlewareHandler {
  const names = new Set([...LOOPBACK, ...allowHosts.map((name) => name.toLowerCase())])
  return ({ req }, next) => {
    const [host = '', origin] = [req.header('host')?.toLowerCase(), req.header('origin')]
    if (!names.has(host.replace(/:\d+$/, ''))) {
      throw new Refusal('Forbidden', 'The Host header is not a name of this server. Add it with --allow-hosts.')
    }
    if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
      throw new Refusal('Forbidden', "The Origin header is another site's.")
    }
    return next()
  }
}

/** Hono's own answers 400 to a malformed header, and takes only some characters in a token. */
export function bearer(token: string): MiddlewareHandler {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return ({ req }, next) => {
    const [, given = ''] = /^Bearer +(\S+)$/i.exec(req.header('authorization') ?? '') ?? []
    if (timingSafeEqual(digest(given), digest(token))) return next()
    const headers = { 'WWW-Authenticate': 'Bearer' }
    throw new Refusal('Unauthorized', 'Send the API token as "Authorization: Bearer <token>".', { headers })
  }
}

export function atMost(kibibytes: number): MiddlewareHandler {
  const [maxSize, message] = [kibibytes * 1024, `The body must be at most ${kibibytes} KiB.`]
  const counted = bodyLimit({
    maxSize,
    onError: () => Promise.reject(new Refusal('TooLarge', message, { headers: { Connection: 'close' } })),
  })
  return (c, next) => {
    // A body that nothing has begun to read can be discarded, and its connection used again.
    if (Number(c.req.header('content-length')) > maxSize) throw new Refusal('TooLarge', message)
    return counted(c, next)
  }
}
