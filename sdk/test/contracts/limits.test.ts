// The minter, the xERC20 and the faucet, deployed and used through the SDK.
import { parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { awkwardToken, DAY, expectRefused, sampleToken, stillChain, stranger } from '../support/contracts.js'
import { contractAt, wallet } from '../support/devnet.js'
import { Judge } from '../support/property.js'

const { client, me, wait } = await stillChain()
const other = wallet(client, 1)
const them = other.account.address

describe('a minter', () => {
  test('mints exactly what is predicted, whichever buffer is the shorter', async () => {
    const token = await awkwardToken(client, 0)
    const address = await sdk.deployMinter(client, { token: token.address, cap: '1000', refill: '180', per: 'minute' })
    for (const account of [me, them]) await sdk.setMinter(client, { address, account, cap: '600', refill: '2', per: 1 })
    const minted = []
    for (const [signer, pause] of [
      [client, 0n],
      [other, 0n],
      [client, 50n],
      [other, 10n],
    ]) {
      const account = signer.account.address
      const state = await sdk.readMinter(client, { address, accounts: [account] })
      const amount = sdk.RateLimitedMinter.mintableBy(state, account, await wait(pause))
      await expect(sdk.mint(signer, { address, amount: amount + 1n })).rejects.toThrow(/^RateLimit/)
      await sdk.mint(signer, { address, amount })
      minted.push(amount / 1_000_000n)
    }
    expect(minted).toEqual([600n, 400n, 100n, 80n])
    expect(await token.read('balanceOf', them)).toBe(480_000000n)
  })

  test('mints our xERC20, and obeys its guardian', async () => {
    const token = await sdk.deployXERC20(client, { name: 'Tide', symbol: 'TIDE' })
    const address = await sdk.deployMinter(client, { token, guardian: them, cap: '100', per: 'day', maxRefill: '200' })
    await sdk.setBridgeLimits(client, { address: token, bridge: address, minting: '100', burning: '0' })
    const terms = { address, account: me, cap: '10', per: 'day' }
    await sdk.setMinter(client, terms)
    await sdk.mint(client, { address, to: them, amount: '4' })
    await sdk.setMinter(client, { ...terms, cap: '50' })
    await expectRefused(client, () => sdk.setMinter(client, { ...terms, refill: '201' }), 'RateLimitPerSecondTooHigh')
    const mintable = async () => {
      const state = await sdk.readMinter(client, { address, accounts: [me] })
      return sdk.RateLimitedMinter.mintableBy(state, me, state.time)
    }

    await sdk.pauseMinter(other, { address })
    expect(await mintable()).toBe(0n)
    await expectRefused(client, () => sdk.mint(client, { address, amount: 1n }), 'EnforcedPause')
    await expectRefused(client, () => sdk.resumeMinter(other, { address }), 'AccessControlUnauthorizedAccount')
    await sdk.resumeMinter(client, { address })
    expect(await mintable()).toBe(parseEther('6'))
    await sdk.removeMinter(other, { address, account: me })
    await expectRefused(client, () => sdk.mint(client, { address, amount: 1n }), 'RateLimitAddressUnknown')
  })

  test('refuses a rate that rounding would change by over 1%', async () => {
    const { address: token } = await sampleToken(client, 6)
    await expectRefused(client, () => sdk.deployMinter(client, { token, cap: '1', per: 'day' }), 'cap')
    await expectRefused(client, () => sdk.deployMinter(client, { token, cap: '1', refill: 1n, per: 2 }), 'refill')
    const address = await sdk.deployMinter(client, { token, cap: '10', per: 'day' })
    expect((await sdk.readMinter(client, { address, accounts: [] })).global.rateLimitPerSecond).toBe(115n)
  })
})

describe('an xERC20', () => {
  test('lets a bridge mint and burn at the predicted second, and not before', async () => {
    const address = await sdk.deployXERC20(client, { name: 'Tide', symbol: 'TIDE', decimals: 2 })
    await sdk.setBridgeLimits(client, { address, bridge: them, minting: '10.01', burning: '7' })
    await contractAt(client, sdk.xerc20Abi, address).write('approve', them, 10_000n)
    for (const [side, act, whole] of [
      ['minting', (amount) => sdk.mintXERC20(other, { address, to: me, amount }), '10.01'],
      ['burning', (amount) => sdk.burnXERC20(other, { address, from: me, amount }), '7'],
    ]) {
      await act(whole)
      for (const amount of [3n, 100n]) {
        const { [side]: flow, time } = await sdk.readBridgeLimits(client, { address, bridge: them })
        await wait(sdk.BucketLib.waitFor(flow.bucket, flow.limit, amount, time) - 1n)
        await expect(act(amount)).rejects.toMatchObject({ errorName: 'IXERC20_NotHighEnoughLimits' })
        await wait(1n)
        await act(amount)
      }
    }
    expect(await contractAt(client, sdk.xerc20Abi, address).read('balanceOf', me)).toBe(301n)
  })

  test.each([
    ['StringTooLong', { name: 'é'.repeat(16) }],
    ['decimals', { decimals: 1.5 }],
  ])('refuses by the name %s', (name, bad) =>
    expectRefused(client, () => sdk.deployXERC20(client, { name: 'Tide', symbol: 'TIDE', ...bad }), name),
  )
})

describe('a faucet', () => {
  const terms = { amount: '0.5', perAddress: { drips: 2, per: 1001 }, global: { drips: 3, per: 2000 } }

  test('is predicted through both limits and a change of them', async () => {
    const address = await sdk.deployFaucet(client, terms)
    await sdk.fund(client, { address, amount: '100' })
    const faucet = contractAt(client, sdk.faucetAbi, address)
    const [people, judge] = [[stranger(), stranger()], new Judge()]
    let drips = 0n
    for (let i = 0; i < 24; i++) {
      if (i === 12) {
        await sdk.configureFaucet(client, {
          address,
          ...terms,
          perAddress: { drips: 1, per: 777 },
          global: { drips: 9, per: 999 },
        })
      }
      const to = people[Number(i % 3 === 2)]
      const state = await sdk.readFaucet(client, { address, to })
      const time = await wait(BigInt((i * i * 37) % 250))
      expect(sdk.Faucet.dripsLeft(state, time)).toBe(await faucet.read('dripsLeft', to))
      const { value } = await judge.agree(
        () => {
          const seconds = sdk.Faucet.waitFor(state, time)
          if (seconds > 0n) throw new sdk.RevertError('RateLimitHit', [1n, 0n, seconds], '')
          return state.amount
        },
        async () => (await sdk.drip(client, { address, to })).amount,
      )
      if (value) drips++
    }
    judge.expectSeen('value', 'RateLimitHit')
    expect((await sdk.withdraw(client, { address })).amount).toBe(parseEther('100') - drips * parseEther('0.5'))
  })

  test('gives a token, for its operator alone, until it is empty', async () => {
    const usdt = await awkwardToken(client, 0)
    await usdt.write('setBalance', me, 10n ** 6n)
    const [token, to] = [usdt.address, stranger()]
    const address = await sdk.deployFaucet(client, { ...terms, token, operator: them })
    await expectRefused(client, () => sdk.fund(client, { address, amount: '1' }), 'FaucetTakesNoEther')
    await sdk.fund(client, { address, token, amount: '0.75' })
    await expectRefused(client, () => sdk.drip(client, { address }), 'FaucetNotOperator')
    await sdk.drip(other, { address, to })
    await wait(DAY)
    expect(await sdk.readFaucet(client, { address, to })).toMatchObject({ token, amount: 500_000n, balance: 250_000n })
    await expect(sdk.drip(other, { address, to })).rejects.toMatchObject({ errorName: 'FaucetEmpty' })
  })

  test.each([
    ['global.drips', { global: undefined }],
    ['perAddress.per', { perAddress: { drips: 1, per: 0 } }],
    ['FaucetZeroDrip', { amount: '0' }],
  ])('refuses by the name %s', (name, bad) =>
    expectRefused(client, () => sdk.deployFaucet(client, { ...terms, ...bad }), name),
  )
})
