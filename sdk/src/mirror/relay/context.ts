import type { Log } from './log.js'
import type { Pacer } from './pacer.js'
import type { Settings } from './settings.js'

/** What every part of a relay is given. */
export type Context = { settings: Settings; pacer: Pacer; log: Log }
