// Checked by `npm run typecheck`. Nothing here runs.
import { checkOptions, within } from '../../src/values/options.js'

type Fade = { halfLife: string } | { duration: string; step?: string }
declare const options: Fade & { dollars?: { feed: string; maxAge: string }; assets: readonly { token: string }[] }

checkOptions(options, 'halfLife duration step', 'assets.*.token', within('dollars', 'feed maxAge'))
// @ts-expect-error An option of one kind of fade is missing.
checkOptions(options, 'halfLife duration dollars assets')
// @ts-expect-error An option within another is missing.
checkOptions(options, 'halfLife duration step dollars.feed assets')
// @ts-expect-error There is no such option.
checkOptions(options, 'halfLife duration step dollars assets cliff')
