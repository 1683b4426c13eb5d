// The dashboard cannot import the server, so it has its own type for the server's answer.
import { expectTypeOf } from 'vitest'
import type { DashboardConfig as Read } from '../../app/shell/config.js'
import type { DashboardConfig as Sent } from '../../src/server/config.js'

expectTypeOf<Sent>().toExtend<Read>()
expectTypeOf<keyof Sent>().toEqualTypeOf<keyof Read>()
