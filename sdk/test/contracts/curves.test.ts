// The vesting wallet, the votes and the royalty, deployed and used through the SDK.
import { parseEther, zeroAddress } from 'viem'
import { describe, expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { awkwardToken, DAY, expectRefused, sampleToken, stillChain, stranger } from '../support/contracts.js'
import { contractAt, wallet } from '../support/devnet.js'
import { Judge } from '../support/property.js'

const { client, me, wait } = await stillChain()

describe('a vesting wallet', () => {
  test.each([
    ['ether, after a cliff', { curvature: '-2.5', cliff: '100d' }, false],
    ['a token like USDT', { curvature: 3 }, true],
  ])('releases %s as predicted, and in the end all of it', async (_, terms, inToken) => {
    const usdt = await awkwardToken(client, 0)
    await usdt.write('setBalance', me, 10n ** 12n)
    const [beneficiary, token] = [stranger(), inToken ? usdt.address : undefined]
    const start = (await wait(0n)) + 10n * DAY
    const address = await sdk.deployVestingWallet(client, { beneficiary, start, duration: '400d', ...terms })
    const amounts = []
    for (const days of [5n, 104n, 1n, 123n, 400n]) {
      await sdk.fund(client, { address, token, amount: '20.5' })
      const state = await sdk.readVestingWallet(client, { address, token })
      const predicted = sdk.VestingWallet.releasable(state, await wait(days * DAY))
      amounts.push((await sdk.releaseVested(client, { address, token })).amount)
      expect(amounts.at(-1)).toBe(predicted)
    }
    expect(amounts.map((amount) => amount > 0n)).toEqual([false, inToken, true, true, true])
    const received = inToken
      ? await usdt.read('balanceOf', beneficiary)
      : await client.getBalance({ address: beneficiary })
    expect(received).toBe(inToken ? 102_500000n : parseEther('102.5'))
  })

  test('is predicted for a huge deposit, and for a balance that shrinks', async () => {
    const rebasing = await awkwardToken(client, 0)
    const address = await sdk.deployVestingWallet(client, { beneficiary: stranger(), duration: 1000, curvature: 1 })
    const at = { address, token: rebasing.address }
    await wait(300n)
    for (const balance of [2n ** 200n + 12345n, 7n]) {
      await rebasing.write('setBalance', address, balance)
      const state = await sdk.readVestingWallet(client, at)
      expect((await sdk.releaseVested(client, at)).amount).toBe(sdk.VestingWallet.releasable(state, state.time))
    }
  })

  test.each([
    ['start', { start: Date.now() }],
    ['duration', { duration: undefined }],
    ['duration', { duration: '48M' }],
    ['curvature', { curvature: 2e18 }],
    ['beneficiary', { beneficiary: 'alice' }],
    ['OwnableInvalidOwner', { beneficiary: zeroAddress }],
    ['InvalidCliffDuration', { cliff: '2y' }],
  ])('refuses by the name %s: %o', (name, bad) =>
    expectRefused(client, () => sdk.deployVestingWallet(client, { beneficiary: me, duration: '1y', ...bad }), name),
  )

  test('is not funded in a way that would lose or fake the deposit', async () => {
    const address = await sdk.deployVestingWallet(client, { beneficiary: me, duration: 0 })
    const [liar, usd] = [await awkwardToken(client, 1), await sampleToken(client, 6)]
    for (const [name, parameters] of [
      ['NoContractError', { address: stranger(), amount: '1' }],
      ['amount', { address, amount: 5 }],
      ['amount', { address, token: usd.address, amount: '0.0000001' }],
      ['ERC20InsufficientBalance', { address, token: usd.address, amount: '1' }],
      ['SafeERC20FailedOperation', { address, token: liar.address, amount: '1' }],
      ['AssetDecimalsUnusable', { address, token: address, amount: '1' }],
    ]) {
      await expectRefused(client, () => sdk.fund(client, parameters), name)
    }
  })
})

describe('votes', () => {
  const named = { name: 'Merit', symbol: 'MERIT' }

  test.each([{ halfLife: '9d' }, { duration: '30d', step: '7d', curvature: -2 }, { duration: 100 * 86_400 + 1 }])(
    'with %o are predicted through contributions, pauses and refusals',
    async (fade) => {
      const [address, holder] = [await sdk.deployVotes(client, { ...named, ...fade }), stranger()]
      const votes = contractAt(client, sdk.decayingVotesAbi, address)
      const judge = new Judge()
      // Read once: from here on the twin goes by itself.
      let state = await sdk.readVotes(client, { address, holder })
      for (const [i, amount] of [10n ** 20n, 7n, 0n, 3n ** 40n, 2n ** 112n - 1n, 1n, 10n ** 18n].entries()) {
        const time = await wait(BigInt(i) ** 3n * 20_011n)
        expect(sdk.DecayingVotes.getVotes(state, time)).toBe(await votes.read('getVotes', holder))
        await judge.agree(
          () => {
            state = sdk.DecayingVotes.contribute(state, amount, time)
            return state.votes
          },
          async () => (await sdk.contribute(client, { address, holder, amount })).votes,
        )
      }
      judge.expectSeen('value', 'VotesAmountOutOfRange')
      const { total, since } = await sdk.readVotes(client, { address, holder })
      expect(since).toBe(state.since)
      expect(Number(total - state.votes)).toSatisfy((excess) => excess >= 0 && excess <= (fade.halfLife ? 10 : 0))
    },
  )

  test('are granted only by the granter', async () => {
    const granter = wallet(client, 1)
    const address = await sdk.deployVotes(client, { ...named, halfLife: 60, granter: granter.account.address })
    const grant = { address, holder: me, amount: '1.5' }
    await expectRefused(client, () => sdk.contribute(client, grant), 'AccessControlUnauthorizedAccount')
    expect((await sdk.contribute(granter, grant)).votes).toBe(parseEther('1.5'))
  })

  test.each([
    ['duration', {}],
    ['curvature', { halfLife: '1d', curvature: 2 }],
    ['name', { halfLife: '1d', name: undefined }],
    ['VotesStepOutOfRange', { duration: '1y', step: '1d' }],
  ])('refuse by the name %s: %o', (name, bad) =>
    expectRefused(client, () => sdk.deployVotes(client, { ...named, ...bad }), name),
  )
})

describe('a royalty', () => {
  test('is predicted for any holdings and price, also after a change', async () => {
    const [token, buyer] = [await sampleToken(client, 6), stranger()]
    const address = await sdk.deployRoyalty(client, {
      token: token.address,
      fee: '2.5%',
      discount: { max: '100%', scale: 7 },
    })
    const royalty = contractAt(client, sdk.holderRoyaltyAbi, address)
    const judge = new Judge()
    for (const more of [0n, 1_500_000n, 9_000_000n, 10n ** 40n]) {
      await token.write('mint', buyer, more)
      const state = await sdk.readRoyalty(client, { address, buyer })
      for (const price of [0n, 39n, 40n, 10n ** 18n + 1n, 2n ** 256n - 1n]) {
        await judge.agree(
          () => [state.receiver, sdk.HolderRoyalty.royaltyFor(state, price)],
          () => royalty.read('royaltyFor', 1n, price, buyer),
        )
      }
      await sdk.setRoyalty(client, { address, receiver: buyer, fee: '3.33%' })
    }
    judge.expectSeen('value', 'DecayAmountTooLarge')
    expect(await royalty.read('royaltyInfo', 1n, 10_000n)).toEqual([buyer, 333n])
  })

  test.each([
    ['fee', { fee: 5 }],
    ['fee', { fee: '0.001%' }],
    ['discount.max', { discount: { max: '101%', scale: 1 } }],
    ['discount.scale', { discount: { max: '50%', scale: 0 } }],
    ['AssetNotAToken', {}],
  ])('refuses by the name %s: %o', (name, bad) =>
    expectRefused(client, () => sdk.deployRoyalty(client, { token: me, fee: '5%', ...bad }), name),
  )
})
