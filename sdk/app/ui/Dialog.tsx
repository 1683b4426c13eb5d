import { type ReactNode, useEffect, useId, useRef } from 'react'
import { Icon } from './Icon.js'

type Props = { title: string; onClose(): void; children: ReactNode }

/** Open while it is rendered. The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()]
  useEffect(() => {
    const opener = document.activeElement
    dialog.current?.showModal()
    // Closing by unmounting skips the browser's own return of the focus.
    return () => void (opener instanceof HTMLElement && opener.focus())
  }, [])
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <div className="row apart">
          <h2 id={id}>{title}</h2>
          <button type="button" className="icon quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
            <Icon name="close" />
          </button>
        </div>
        {children}
      </div>
    </dialog>
  )
}
