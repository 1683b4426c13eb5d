import type { ReactNode } from 'react'
import { printable } from 'tidegate'
import { Link } from 'wouter'
import { Icon } from './Icon.js'

type Props = { title: string; back?: boolean; lead?: ReactNode; actions?: ReactNode; children: ReactNode }

export function Page({ title, back, lead, actions, children }: Props): ReactNode {
  return (
    <div className="stack page">
      <title>{`${printable(title).slice(0, 80)} · Tidegate`}</title>
      <div className="row apart heading">
        <div>
          {back && (
            <Link href="/" className="back">
              <Icon name="back" />
              Mirrors
            </Link>
          )}
          <h1>
            <Foreign text={title} />
          </h1>
          {lead && <div className="muted">{lead}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  )
}

export function Panel({ title, actions, children }: Pick<Props, 'title' | 'actions' | 'children'>): ReactNode {
  return (
    <section className="panel stack" aria-label={title}>
      <div className="row apart">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  )
}

const LONGEST = 80

/** Someone else's text, such as a feed's description. It cannot turn round what is beside it, or fill the page. */
export function Foreign({ text }: { text: string }): ReactNode {
  const characters = [...printable(text.slice(0, 4 * LONGEST))]
  const shown = characters.length > LONGEST ? `${characters.slice(0, LONGEST).join('')}…` : characters.join('')
  return <bdi className="foreign">{shown.trim() ? shown : '(no description)'}</bdi>
}

export function Facts({ facts, large }: { facts: [name: string, value: ReactNode][]; large?: boolean }): ReactNode {
  return (
    <dl className={large ? 'facts large' : 'facts'}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value ?? <span className="muted">…</span>}</dd>
        </div>
      ))}
    </dl>
  )
}

/** A table that scrolls sideways, by keyboard too, where it does not fit. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus
    <section className="scroll" aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </section>
  )
}
