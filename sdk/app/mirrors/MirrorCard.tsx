import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Sparkline } from '../ui/Chart.js'
import { inWords } from '../ui/format.js'
import { chainName } from '../ui/names.js'
import { Facts, Foreign } from '../ui/Page.js'
import { Badge } from '../ui/States.js'
import { Forget } from './Forget.js'
import { figuresOf, Health, Journey } from './parts.js'
import { useMirror } from './useMirror.js'
import { type Entry, pathOf, type Ready } from './useMirrors.js'

export function MirrorCard({ mirror, name }: Ready): ReactNode {
  const view = useMirror(mirror)
  const { price, age, lag } = figuresOf(view)
  const shortest = Math.min(...Object.values(view.runway ?? {}).flatMap((seconds) => seconds ?? []))
  return (
    <article className="panel card linked" aria-label={name}>
      <div className="row apart">
        <h2>
          <Link href={pathOf(mirror)} className="cover">
            <Foreign text={mirror.description} />
          </Link>
        </h2>
        <Health {...view} />
      </div>
      <Journey mirror={mirror} />
      <p className={view.feed.error ? 'figure muted' : 'figure'}>{price ?? <span className="skeleton" />}</p>
      <Sparkline rows={view.rows} of="trend" />
      <Facts
        facts={[
          ['Age', age],
          ['Lag', lag],
          ['Runway', view.runway && inWords(shortest)],
        ]}
      />
    </article>
  )
}

/** A mirror that is unfinished, or on a chain that the server cannot reach. */
export function WaitingCard({ entry }: { entry: Entry }): ReactNode {
  const { mirror, name, source, missing } = entry
  const reachable = missing.length === 0
  const advice = {
    browser: 'Its deployment has not ended. Going on deploys nothing twice.',
    server: 'Its deployment has not ended. Repeat the command or the request that began it.',
  }
  return (
    <article className="panel card" aria-label={name}>
      <div className="row apart">
        <h2>
          <Foreign text={mirror.description} />
        </h2>
        <Badge tone="warn">{reachable ? 'Unfinished' : 'No RPC URL'}</Badge>
      </div>
      <Journey mirror={mirror} />
      <p className="advice">
        {reachable
          ? advice[source]
          : `Start the server with ${missing.map((id) => `RPC_URL_${id} for ${chainName(id)}`).join(' and ')}.`}
      </p>
      {source === 'browser' && (
        <div className="row">
          {reachable && (
            <Link href={`/new?resume=${name}`} className="button primary">
              Go on
            </Link>
          )}
          <Forget name={name} />
        </div>
      )}
    </article>
  )
}
