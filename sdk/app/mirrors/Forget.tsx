import { useMutation } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { useLocation } from 'wouter'
import { useSetting } from '../shell/setting.js'
import { browserStore } from '../storage/mirrors.js'
import { Dialog } from '../ui/Dialog.js'
import { Failure } from '../ui/States.js'

/** Takes a mirror off this browser's list. */
export function Forget({ name }: { name: string }): ReactNode {
  const [setting, [, navigate], [asking, setAsking]] = [useSetting(), useLocation(), useState(false)]
  const forget = useMutation({
    mutationFn: () =>
      browserStore(setting).update(({ mirrors, unfinished }) => {
        delete mirrors[name]
        delete unfinished[name]
      }),
    onSuccess: () => navigate('/'),
  })
  return (
    <>
      <button type="button" onClick={() => setAsking(true)}>
        Forget
      </button>
      {asking && (
        <Dialog title={`Forget ${name}?`} onClose={() => setAsking(false)}>
          <p>
            Its contracts stay on their chains, keep their funds and go on paying. This browser holds the only record of
            them, unless you have downloaded the list.
          </p>
          {forget.error && <Failure error={forget.error} />}
          <button type="button" className="danger" onClick={() => forget.mutate()}>
            Forget it
          </button>
        </Dialog>
      )}
    </>
  )
}
