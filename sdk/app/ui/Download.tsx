import type { ReactNode } from 'react'
import { Icon } from './Icon.js'

type Props = { file: string; content(): string; children: ReactNode }

export function Download({ file, content, children }: Props): ReactNode {
  function save(): void {
    const type = file.endsWith('.csv') ? 'text/csv' : 'application/json'
    const href = URL.createObjectURL(new Blob([content()], { type: `${type};charset=utf-8` }))
    Object.assign(document.createElement('a'), { href, download: file }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  }
  return (
    <button type="button" onClick={save}>
      <Icon name="download" />
      {children}
    </button>
  )
}
