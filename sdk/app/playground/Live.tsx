// A deployed sale or buffer, ticking between blocks.
import { useMutation } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { buy, mint, type Signer } from 'tidegate'
import { type Live, useLiveBuffer, useLivePrice } from 'tidegate/react'
import { type Address, erc20Abi, formatEther, formatUnits, isAddress } from 'viem'
import { useReadContract } from 'wagmi'
import { useSetting } from '../shell/setting.js'
import { useSigners } from '../shell/signers.js'
import { NOT_AN_ADDRESS, Select, TextInput } from '../ui/Field.js'
import { count, rounded } from '../ui/format.js'
import { Facts, Panel } from '../ui/Page.js'
import { Failure, Loading } from '../ui/States.js'

type Target = { chainId: number; address: Address | undefined; isSample: boolean; picker: ReactNode }

export function LiveSale(): ReactNode {
  const [target, { overrides }] = [useTarget('sale', 'Address of a VRGDASale'), useSetting()]
  const live = useLivePrice(target)
  const { price, state } = live.data ?? {}
  const token = { address: state?.currency, chainId: target.chainId, abi: erc20Abi }
  const { data: decimals = state?.currency ? undefined : 18 } = useReadContract({ ...token, functionName: 'decimals' })
  const unit = state?.currency ? 'its token' : overrides[target.chainId]?.symbol
  return (
    <Watch title="A live sale" {...{ target, live }} trial={['Buy one', (client, address) => buy(client, { address })]}>
      {state && (
        <Facts
          large
          facts={[
            [
              `Price now, in ${unit}`,
              price !== undefined && decimals !== undefined ? rounded(formatUnits(price, decimals)) : undefined,
            ],
            ['Sold', `${count(state.sold)} of ${count(state.maxSupply)}`],
          ]}
        />
      )}
    </Watch>
  )
}

export function LiveBuffer(): ReactNode {
  const target = useTarget('buffer', 'Address of a RateLimited contract')
  const live = useLiveBuffer(target)
  const { buffer = 0n, state } = live.data ?? {}
  const whole = (units: bigint): string => rounded(formatEther(units))
  return (
    <Watch
      title="A live buffer"
      {...{ target, live }}
      trial={['Mint 400', (client, address) => mint(client, { address, amount: '400' })]}
    >
      {state && (
        <>
          <Facts
            large
            facts={[
              ['Available now, at 18 decimals', whole(buffer)],
              ['Cap', whole(state.bufferCap)],
              ['Refill each second', whole(state.rateLimitPerSecond)],
            ]}
          />
          <progress
            aria-label="Share of the cap that is available"
            value={Number(buffer)}
            max={Number(state.bufferCap)}
          />
        </>
      )}
    </Watch>
  )
}

/** On a devnet it starts at that kind's sample. */
function useTarget(kind: 'sale' | 'buffer', label: string): Target {
  const { chains, devnet } = useSetting()
  const samples = devnet?.samples
  const [chainId, setChainId] = useState(samples?.chainId ?? chains[0]?.id ?? 0)
  const [text, setText] = useState<string>(samples?.[kind] ?? '')
  const address = isAddress(text) ? text : undefined
  const picker = (
    <>
      <Select
        label="Chain"
        value={String(chainId)}
        options={chains.map(({ id, name }) => [String(id), name])}
        onChange={(id) => setChainId(Number(id))}
      />
      <TextInput
        label={label}
        kind="address"
        value={text}
        onChange={setText}
        error={text && !address ? NOT_AN_ADDRESS : undefined}
      />
    </>
  )
  return { chainId, address, picker, isSample: chainId === samples?.chainId && address === samples[kind] }
}

type Props = {
  title: string
  target: Target
  live: Live<unknown>
  /** What can be tried on the devnet's sample. */
  trial: [label: string, act: (client: Signer, address: Address) => Promise<unknown>]
  children: ReactNode
}

function Watch({
  title,
  target: { chainId, address, isSample, picker },
  live,
  trial: [label, act],
  children,
}: Props): ReactNode {
  const signers = useSigners()
  const trial = useMutation({ mutationFn: (at: Address) => act(signers.on(chainId), at), onSuccess: live.refetch })
  const error = live.error ?? trial.error
  return (
    <Panel title={title} actions={<span className="muted">Read at each block, and worked out in between</span>}>
      <div className="inline picker">
        {picker}
        {isSample && address && (
          <button
            type="button"
            aria-disabled={trial.isPending}
            onClick={() => trial.isPending || trial.mutate(address)}
          >
            {label}
          </button>
        )}
      </div>
      {error ? <Failure error={error} /> : address && !live.data && <Loading what="the contract" />}
      {children}
    </Panel>
  )
}
