import { type ReactNode, useState } from 'react'
import { useConnect, useConnection, useConnectors, useDisconnect } from 'wagmi'
import { Copyable } from '../ui/Copy.js'
import { Dialog } from '../ui/Dialog.js'
import { shortened } from '../ui/format.js'
import { Icon } from '../ui/Icon.js'
import { Failure, Notice } from '../ui/States.js'
import { useSigners } from './signers.js'

export function WalletButton(): ReactNode {
  const { account, builtIn } = useSigners()
  const [open, setOpen] = useState(false)
  return (
    <>
      <button type="button" className={account ? undefined : 'primary'} onClick={() => setOpen(true)}>
        <Icon name="wallet" />
        {builtIn ? 'Devnet account' : account ? shortened(account) : 'Connect a wallet'}
      </button>
      {open && (
        <Dialog title="Who signs" onClose={() => setOpen(false)}>
          <Wallets onDone={() => setOpen(false)} />
        </Dialog>
      )}
    </>
  )
}

function Wallets({ onDone }: { onDone(): void }): ReactNode {
  const [{ account, builtIn }, { connector: current }] = [useSigners(), useConnection()]
  const [all, connect, disconnect] = [useConnectors(), useConnect(), useDisconnect()]
  // The plain connector is whichever wallet holds `window.ethereum`, which would be listed twice if it announced itself.
  const announced = all.filter(({ id }) => id !== 'injected')
  const connectors = announced.length > 0 || !('ethereum' in window) ? announced : all

  return (
    <>
      {account && (
        <div>
          <p className="muted">{builtIn ? "The devnet's first account, which has free coin" : current?.name}</p>
          <Copyable label="your address" value={account} />
        </div>
      )}
      {current ? (
        <button type="button" onClick={() => disconnect.mutate({}, { onSuccess: onDone })}>
          Disconnect
        </button>
      ) : (
        connectors.map((connector) => (
          <button
            key={connector.uid}
            type="button"
            disabled={connect.isPending}
            onClick={() => connect.mutate({ connector }, { onSuccess: onDone })}
          >
            {connector.icon && <img src={connector.icon} alt="" width={18} height={18} />}
            Connect {connector.id === 'injected' ? "this browser's wallet" : connector.name}
          </button>
        ))
      )}
      {!current && connectors.length === 0 && <Notice>This browser has no wallet extension.</Notice>}
      {connect.error && <Failure error={connect.error} />}
    </>
  )
}

/** Shown beside whatever needs a signature while nobody can give one. */
export function NeedsWallet({ to }: { to: string }): ReactNode {
  return !useSigners().account && <Notice>Connect a wallet to {to}.</Notice>
}
