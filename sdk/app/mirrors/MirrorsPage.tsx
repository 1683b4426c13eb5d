import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Download } from '../ui/Download.js'
import { Icon } from '../ui/Icon.js'
import { Page } from '../ui/Page.js'
import { Empty, Failure, Loading, Outdated } from '../ui/States.js'
import { MirrorCard, WaitingCard } from './MirrorCard.js'
import { isReady, useMirrors } from './useMirrors.js'

export function MirrorsPage(): ReactNode {
  const { entries, isPending, outage, stored } = useMirrors()
  const hasOwn = Boolean(stored.error) || entries.some(({ source }) => source === 'browser')
  return (
    <Page
      title="Mirrors"
      lead="Chainlink feeds, carried to another chain round by round."
      actions={
        <Link href="/new" className="button primary">
          <Icon name="plus" />
          New mirror
        </Link>
      }
    >
      {outage && <Outdated {...outage} what="the server's list" />}
      {Boolean(stored.error) && <Failure error={stored.error} />}
      {isPending && <Loading what="mirrors" />}
      {!isPending && !outage && entries.length === 0 && (
        <Empty title="No mirrors yet">
          <p className="muted">Pick a feed and a destination. You see the cost before anything is sent.</p>
          <Link href="/new">Create the first</Link>
        </Empty>
      )}
      <div className="cards">
        {!isPending &&
          entries.map((entry) => {
            const key = `${entry.source} ${entry.name}`
            return isReady(entry) ? <MirrorCard key={key} {...entry} /> : <WaitingCard key={key} entry={entry} />
          })}
      </div>
      {hasOwn && (
        <div className="row apart">
          <p className="muted">
            Mirrors made here are recorded in this browser only. The command line and the API can use a copy.
          </p>
          <Download file="tidegate.json" content={() => stored.text ?? ''}>
            Download the list
          </Download>
        </div>
      )}
    </Page>
  )
}
