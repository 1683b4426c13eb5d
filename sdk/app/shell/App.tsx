import { useQuery } from '@tanstack/react-query'
import { Component, type ReactNode, useEffect, useRef } from 'react'
import { WagmiProvider } from 'wagmi'
import { Link, Route, Switch, useLocation } from 'wouter'
import { ActivityPage } from '../activity/ActivityPage.js'
import { CreatePage } from '../create/CreatePage.js'
import { MirrorPage } from '../mirrors/MirrorPage.js'
import { MirrorsPage } from '../mirrors/MirrorsPage.js'
import { PlaygroundPage } from '../playground/PlaygroundPage.js'
import { Page } from '../ui/Page.js'
import { Empty, Failure, Loading } from '../ui/States.js'
import { Header } from './Header.js'
import { loadSetting, SettingContext } from './setting.js'

export function App(): ReactNode {
  const [path] = useLocation()
  const { data, error, refetch } = useQuery({
    queryKey: ['setting'],
    queryFn: loadSetting,
    staleTime: 'static',
    structuralSharing: false,
  })
  const [content, shown] = [useRef<HTMLElement>(null), useRef(path)]
  // As a browser does for a new document: the link that had the focus may be gone.
  useEffect(() => {
    if (shown.current === path) return
    shown.current = path
    content.current?.focus({ preventScroll: true })
    scrollTo(0, 0)
  }, [path])

  if (!data) {
    return (
      <main>
        <Page title="Tidegate">{error ? <Failure error={error} retry={refetch} /> : <Loading what="settings" />}</Page>
      </main>
    )
  }
  return (
    <SettingContext value={data}>
      <WagmiProvider config={data.wagmi}>
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <Header />
        <main ref={content} id="content" tabIndex={-1}>
          <Boundary key={path.split('/')[1]}>
            <Pages />
          </Boundary>
        </main>
      </WagmiProvider>
    </SettingContext>
  )
}

function Pages(): ReactNode {
  return (
    <Switch>
      <Route path="/" component={MirrorsPage} />
      <Route path="/new" component={CreatePage} />
      <Route path="/mirrors/:chainId/:feedProxy" component={MirrorPage} />
      <Route path="/activity" component={ActivityPage} />
      <Route path="/playground/:kind?" component={PlaygroundPage} />
      <Route>
        <Page title="Not found">
          <Empty title="There is no such page">
            <Link href="/">Go to the mirrors</Link>
          </Empty>
        </Page>
      </Route>
    </Switch>
  )
}

/** A page that throws leaves the others within reach. */
class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error }
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children
    return (
      <Page title="This page failed">
        <Failure error={this.state.error} retry={() => this.setState({ error: undefined })} />
      </Page>
    )
  }
}
