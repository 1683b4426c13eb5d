// The gas of the ready-made contracts, used through the SDK.
import { type Address, keccak256, pad, type TransactionReceipt, toFunctionSelector, toHex } from 'viem'
import { waitForReceipt } from '../sdk/src/actions/receipt.js'
import { sampleStablecoinAbi, sampleStablecoinBytecode } from '../sdk/src/entries/devnet.js'
import * as sdk from '../sdk/src/entries/index.js'
import { type Chain, INTRINSIC } from './chain.js'

const DAY = 86_400n

export async function readyMade({ client, sender, wait }: Chain) {
  /** The second use, a day after the first, so that storage is cold and already non-zero. */
  async function again(use: () => Promise<TransactionReceipt | { receipt: TransactionReceipt }>): Promise<number> {
    await wait(DAY)
    await use()
    await wait(DAY)
    const result = await use()
    return Number(('receipt' in result ? result.receipt : result).gasUsed)
  }
  async function total(address: Address, steps: number): Promise<number> {
    for (let i = 1; i <= steps + 1; i++) {
      await wait(DAY)
      await sdk.contribute(client, { address, holder: pad(toHex(i), { size: 20 }), amount: '100' })
    }
    await wait(1n)
    const hash = await client.sendTransaction({ to: address, data: toFunctionSelector('totalSupply()') })
    return Number((await waitForReceipt(client, { hash })).gasUsed) - INTRINSIC
  }

  async function spending(): Promise<{ spendPay: number; spendReserve: number }> {
    const [abi, to] = [sampleStablecoinAbi, pad('0x01', { size: 20 })]
    const token = await sdk.deploy(client, { abi, bytecode: sampleStablecoinBytecode, args: [6] })
    const address = await sdk.deploySpendAccount(client)
    await sdk.write(client, { address: token, abi, functionName: 'mint', args: [address, 10n ** 9n] })
    await sdk.setSpendPolicy(client, { address, agent: sender, token, budget: '10', per: 'week', payees: [to] })
    async function reserve(): Promise<TransactionReceipt> {
      const validBefore = (await wait(1n)) + 300n
      const transfer = {
        token,
        to,
        amount: 10n ** 6n,
        validAfter: 0n,
        validBefore,
        nonce: keccak256(toHex(validBefore)),
      }
      const args = [transfer, 'Sample Dollar', '1', 0n] as const
      return sdk.write(client, { address, abi: sdk.spendAccountAbi, functionName: 'reserve', args })
    }
    const spendPay = await again(() => sdk.spend(client, { address, token, to, amount: '1' }))
    return { spendPay, spendReserve: await again(reserve) }
  }

  const named = { name: 'Tide', symbol: 'TIDE' }
  const onCurve = (days: number): Promise<Address> =>
    sdk.deployVotes(client, { ...named, duration: `${days}d`, step: '1d', curvature: 2 })
  const [halfLife, curve] = [await sdk.deployVotes(client, { ...named, halfLife: '90d' }), await onCurve(24)]
  const wallet = await sdk.deployVestingWallet(client, { beneficiary: sender, duration: '1y', curvature: 2 })
  const terms = { price: '0.1', floor: '0.01', tokens: 2, over: 'day', cheaperBy: '31%', per: 'day' }
  const sale = await sdk.deploySale(client, { ...named, ...terms, maxSupply: 100 })
  const daily = { drips: 10, per: 'week' }
  const faucet = await sdk.deployFaucet(client, { amount: '0.5', perAddress: daily, global: daily })
  for (const address of [wallet, faucet]) await sdk.fund(client, { address, amount: '10' })
  const token = await sdk.deployXERC20(client, named)
  const minter = await sdk.deployMinter(client, { token, cap: '1000', per: 'week' })
  await sdk.setMinter(client, { address: minter, account: sender, cap: '1000', per: 'week' })
  for (const bridge of [sender, minter]) {
    await sdk.setBridgeLimits(client, { address: token, bridge, minting: '1000', burning: '0' })
  }

  const buy = (count: number): ReturnType<typeof sdk.buy> =>
    sdk.buy(client, { address: sale, count, maxCost: '50', deadline: '2100-01-01' })
  return {
    release: await again(() => sdk.releaseVested(client, { address: wallet })),
    halfLifeContribute: await again(() => sdk.contribute(client, { address: halfLife, holder: sender, amount: '1' })),
    halfLifeTotal: await total(halfLife, 1),
    curveContribute: await again(() => sdk.contribute(client, { address: curve, holder: sender, amount: '1' })),
    curveTotal24: await total(curve, 24),
    curveTotal64: await total(await onCurve(64), 64),
    buyOne: await again(() => buy(1)),
    buyTen: await again(() => buy(10)),
    minterMint: await again(() => sdk.mint(client, { address: minter, amount: '400' })),
    bridgeMint: await again(() => sdk.mintXERC20(client, { address: token, amount: '400' })),
    drip: await again(() => sdk.drip(client, { address: faucet })),
    ...(await spending()),
  }
}
