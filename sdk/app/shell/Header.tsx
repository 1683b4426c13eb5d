import { type ReactNode, useLayoutEffect } from 'react'
import { Link, useLocation } from 'wouter'
import logo from '../logo.svg'
import { usePreferences } from '../storage/preferences.js'
import { Icon } from '../ui/Icon.js'
import { useSetting } from './setting.js'
import { WalletButton } from './WalletButton.js'

const SECTIONS = [
  ['Mirrors', '/', /^\/(new|mirrors|$)/],
  ['Activity', '/activity', /^\/activity/],
  ['Playground', '/playground', /^\/playground/],
] as const

export function Header(): ReactNode {
  const [path] = useLocation()
  const networks = [...new Set(useSetting().chains.map(({ network }) => network))]
  return (
    <header className="top">
      <Link href="/" className="brand">
        <img src={logo} alt="" width={28} height={28} />
        Tidegate
      </Link>
      <nav aria-label="Sections">
        {SECTIONS.map(([name, href, pattern]) => (
          <Link key={href} href={href} aria-current={pattern.test(path) ? 'page' : undefined}>
            {name}
          </Link>
        ))}
      </nav>
      <div className="row tools">
        <span className="tag wide-only">{networks.join(' and ')}</span>
        <WalletButton />
        <ThemeButton />
      </div>
    </header>
  )
}

function ThemeButton(): ReactNode {
  const [{ theme }, change] = usePreferences()
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme
  }, [theme])
  const other = (theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches) ? 'light' : 'dark'
  return (
    <button
      type="button"
      className="icon"
      aria-label={`Use the ${other} theme`}
      onClick={() => change({ theme: other })}
    >
      <Icon name={other === 'dark' ? 'moon' : 'sun'} />
    </button>
  )
}
