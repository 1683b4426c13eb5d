import type { ReactNode } from 'react'
import type { MirrorPlan } from 'tidegate'
import { SIDES, type Side } from '../mirrors/sides.js'
import { useSetting } from '../shell/setting.js'
import { chainName, coins } from '../ui/names.js'
import { Table } from '../ui/Page.js'
import { Notice } from '../ui/States.js'

const HEADS = ['Fees, about', 'Funding', 'Each update', 'You have']

export function Costs({ plan }: { plan: MirrorPlan }): ReactNode {
  const { overrides } = useSetting()
  return (
    <>
      <Table label="The cost on each chain">
        <thead className="stacked">
          <tr>
            <th>Chain</th>
            {HEADS.map((head) => (
              <th key={head} className="number">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="stacked">
          {SIDES.map((side) => {
            const { chainId, fees, funding, perUpdate, account } = plan.costs[side]
            const amounts = [fees, funding || undefined, perUpdate, account?.balance]
            return (
              <tr key={side}>
                <th scope="row">{chainName(chainId, overrides)}</th>
                {amounts.map((wei, column) => (
                  <td key={HEADS[column]} className="number" data-head={HEADS[column]}>
                    {wei === undefined ? '–' : coins(wei, chainId, overrides)}
                  </td>
                ))}
              </tr>
            )
          })}
        </tbody>
      </Table>
      <small className="muted">
        Funding pays for updates, and the owner can withdraw what is left. A rollup adds its fee for data.
      </small>
      {shortfalls(plan).map(({ side, chainId, needed }) => (
        <Notice key={side} tone="bad">
          Your account needs {coins(needed, chainId, overrides)} on {chainName(chainId, overrides)}.
        </Notice>
      ))}
    </>
  )
}

/** The chains on which the account has less than the plan needs. */
export function shortfalls({ costs }: MirrorPlan): { side: Side; chainId: number; needed: bigint }[] {
  return SIDES.flatMap((side) => {
    const { chainId, fees, funding, account } = costs[side]
    return account && account.balance < fees + funding ? { side, chainId, needed: fees + funding } : []
  })
}
