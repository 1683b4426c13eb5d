// How loading, nothing, a warning and a failure look.

import type { ReactNode } from 'react'
import { errorSummary, printable } from 'tidegate'
import { BaseError, HttpRequestError, ResourceUnavailableRpcError, RpcRequestError } from 'viem'
import { NO_SERVER } from '../shell/setting.js'
import { clock } from './format.js'
import { Icon } from './Icon.js'

export type Tone = 'good' | 'warn' | 'bad' | 'info' | 'accent' | 'plain'

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>
}

type NoticeProps = { tone?: Tone; action?: ReactNode; children: ReactNode }

export function Notice({ tone = 'info', action, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={tone === 'good' ? 'check' : tone === 'info' ? 'info' : 'alert'} />
      <div>{children}</div>
      {action}
    </div>
  )
}

export function Failure({ error, retry }: { error: unknown; retry?: () => unknown }): ReactNode {
  const action = retry && (
    <button type="button" onClick={() => retry()}>
      Try again
    </button>
  )
  return (
    <Notice tone="bad" action={action}>
      {reason(error)}
    </Notice>
  )
}

/** A read that failed. `since` is when one last worked, in milliseconds, or 0 if none has. */
export function Outdated({ error, since, what }: { error: unknown; since: number; what: string }): ReactNode {
  return (
    <Notice tone="warn">
      <strong>
        {since ? `Stale: this is the last data for ${what}, from ${clock(since / 1000)}.` : `No data for ${what}.`}
      </strong>{' '}
      {reason(error)}
    </Notice>
  )
}

export function Loading({ what }: { what: string }): ReactNode {
  return (
    <div className="empty" role="status">
      <span className="spinner" />
      <p className="muted">Loading {what}…</p>
    </div>
  )
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children}
    </div>
  )
}

/** viem takes a node that does not answer for a fault of the call, which would only mislead. */
function reason(error: unknown): string {
  const root =
    error instanceof BaseError &&
    error.walk((cause) => cause instanceof RpcRequestError || cause instanceof HttpRequestError)
  if (root instanceof HttpRequestError && !root.status) return NO_SERVER
  const isDown = root instanceof RpcRequestError && root.code === ResourceUnavailableRpcError.code
  return printable(isDown ? root.details : errorSummary(error)).slice(0, 600)
}
