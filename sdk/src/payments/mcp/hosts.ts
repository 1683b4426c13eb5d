// A model can be talked into any URL, so only the hosts that a person has named are called.

import { InvalidInputError } from '../../errors/base.js'
import { LOOPBACK } from '../../values/loopback.js'

/** Gives a check that passes a URL on, or throws. Each of `hosts` is a name with an optional port, or `*`. */
export function onlyHosts(hosts: readonly string[]): (url: string) => URL {
  const misnamed = hosts.find((host) => !/^(\*|([\w.-]+|\[[\da-f:]+\])(:\d+)?)$/i.test(host))
  if (misnamed !== undefined) throw new InvalidInputError('allowHosts', misnamed, 'a name with an optional port, or *')
  const names = hosts.map((host) => host.toLowerCase().replace(/:443$/, ''))
  return (text) => {
    const url = URL.canParse(text) ? new URL(text) : undefined
    const named = url !== undefined && names.includes(url.host)
    const secure = url?.protocol === 'https:' && (named || names.includes('*'))
    const local = url?.protocol === 'http:' && named && LOOPBACK.includes(url.hostname)
    if (url && (secure || local) && !url.username && !url.password) return url
    const allowed = names.join(', ') || 'none, until the owner starts this server with --allow-hosts'
    throw new InvalidInputError('url', text, `an https URL without a login, on an allowed host (${allowed})`)
  }
}
