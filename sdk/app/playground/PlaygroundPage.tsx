import { type ReactNode, useDeferredValue, useMemo, useState } from 'react'
import { InvalidInputError } from 'tidegate'
import { Link, useParams } from 'wouter'
import { CopyButton } from '../ui/Copy.js'
import { toCsv } from '../ui/csv.js'
import { Download } from '../ui/Download.js'
import { Facts, Page, Panel } from '../ui/Page.js'
import { Empty, Failure } from '../ui/States.js'
import { useQueryString } from '../ui/useQueryString.js'
import { auction } from './auction.js'
import { bucket } from './bucket.js'
import { Controls } from './Controls.js'
import { curve } from './curve.js'
import { LiveBuffer, LiveSale } from './Live.js'
import { type Design, initialValues, type Model } from './model.js'
import { Plots } from './Plots.js'

const MODELS = new Map(Object.entries({ curve, vrgda: auction, bucket }))

export function PlaygroundPage(): ReactNode {
  const { kind = 'curve' } = useParams()
  const model = MODELS.get(kind)
  return (
    <Page
      title="Playground"
      lead="Every point comes from the SDK's exact twins, so the picture is what the chain will do."
      actions={
        <nav className="switch" aria-label="What to design">
          {[...MODELS].map(([name, { title }]) => (
            <Link key={name} href={`/playground/${name}`} aria-current={name === kind ? 'page' : undefined}>
              {title}
            </Link>
          ))}
        </nav>
      }
    >
      {model ? <Bench key={kind} kind={kind} model={model} /> : <Empty title="Choose a curve, a VRGDA or a bucket" />}
      {model === auction && <LiveSale />}
      {model === bucket && <LiveBuffer />}
    </Page>
  )
}

function Bench({ kind, model }: { kind: string; model: Model }): ReactNode {
  const initial = initialValues(model)
  const [values, change] = useQueryString(initial)
  // So that a slider keeps up with the hand, even if the chart does not.
  const drawn = useDeferredValue(values)
  const { design, error } = useMemo((): { design?: Design; error?: unknown } => {
    try {
      return { design: model.design(drawn) }
    } catch (error) {
      return { error }
    }
  }, [model, drawn])
  const wrong = error instanceof InvalidInputError && Object.hasOwn(model.controls, error.field) ? error : undefined

  return (
    <div className="columns sided playground">
      <div className="stack bench">
        <Panel
          title={model.title}
          actions={
            <button type="button" className="quiet" onClick={() => change(initial)}>
              Reset
            </button>
          }
        >
          <p className="muted">{model.lead}</p>
          <Controls model={model} values={values} wrong={wrong} onChange={change} />
        </Panel>
        <section className="panel result" aria-label="Chart">
          {design && <Plots design={design} />}
          {wrong ? <Empty title="Mend the marked setting to see the chart" /> : !design && <Failure error={error} />}
        </section>
      </div>
      {design && (
        <section className="panel" aria-label="Figures">
          <Facts large facts={design.facts} />
        </section>
      )}
      {design && <Snippets kind={kind} design={design} />}
    </div>
  )
}

function Snippets({ kind, design }: { kind: string; design: Design }): ReactNode {
  const [language, setLanguage] = useState<'Solidity' | 'TypeScript'>('Solidity')
  const code = language === 'Solidity' ? design.solidity : design.typescript
  const csv = (): string =>
    toCsv(
      ['seconds', ...Object.keys(design.samples[0]?.values ?? {})],
      design.samples.map(({ seconds, values }) => [seconds, ...Object.values(values)]),
    )
  const actions = (
    <div className="row">
      <div className="switch">
        {(['Solidity', 'TypeScript'] as const).map((name) => (
          <button key={name} type="button" aria-pressed={name === language} onClick={() => setLanguage(name)}>
            {name}
          </button>
        ))}
      </div>
      <Download file={`${kind}.csv`} content={csv}>
        CSV
      </Download>
    </div>
  )
  return (
    <Panel title="Take it with you" actions={actions}>
      <div className="code">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus */}
        <pre tabIndex={0}>{code}</pre>
        <CopyButton label={`the ${language}`} value={code} />
      </div>
    </Panel>
  )
}
