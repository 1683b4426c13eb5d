// The gas of reading prices: the checks, the adapters, the middleware and the volatility fee.
import { type Abi, type Address, encodeFunctionData, type Hex, maxUint256, pad, parseAbi, zeroHash } from 'viem'
import * as sdk from '../sdk/src/entries/index.js'
import type { Chain, Probe } from './chain.js'
import { wad } from './inputs.js'
import { streamsPayload, uniswapArtifact } from './peers.js'

const HOUR = 3600n
const PHASE = 1n << 64n
const probeAbi = parseAbi(['function call(address target, bytes data) payable returns (uint256)'])

type Mirror = { address: Address; publish(answer: bigint): Promise<void> }
type Rig = Chain & { eth: Mirror; btc: Mirror; measure(address: Address, data: Hex, value?: bigint): Promise<number> }

export async function oracles(chain: Chain) {
  const [eth, btc, uptime] = [await mirror(chain), await mirror(chain), await mirror(chain)]
  await uptime.publish(0n)
  await chain.wait(HOUR)
  await eth.publish(2000_00000000n)
  await btc.publish(50_000_00000000n)
  const reader = await chain.probe('ReaderProbes', 'ReaderProbe', eth.address, uptime.address)
  const gas = async (name: string, ...args: unknown[]): Promise<number> => (await reader.call(name, ...args)).gas
  const measure: Rig['measure'] = async (address, data, value = 0n) => {
    const call = { address: reader.address, abi: probeAbi, functionName: 'call', args: [address, data], value } as const
    return Number((await chain.client.simulateContract(call)).result)
  }
  const rig = { ...chain, eth, btc, measure }
  return {
    readRaw: await gas('raw'),
    readChecked: await gas('checked'),
    readBounded: await gas('bounded', wad('100'), wad('100000')),
    readStatus: await gas('status'),
    readUnprepared: await gas('unprepared', HOUR),
    readSequencer: await gas('guard'),
    ...(await adapters(rig)),
    ...(await middleware(rig)),
    ...(await volatility(rig)),
  }
}

/** A `FeedProxy` that the sender writes to. */
async function mirror({ probe, sender, wait }: Chain): Promise<Mirror> {
  const proxy = await probe('FeedProxy', 'FeedProxy', sender, sender, sender, 8, 'A / B', 4n)
  let id = PHASE
  async function publish(answer: bigint): Promise<void> {
    const time = await wait(0n)
    await proxy.send('updateFromBridge', sender, ++id, answer, time, time, id)
  }
  return { address: proxy.address, publish }
}

async function adapters({ client, probe, eth, btc, measure }: Rig) {
  const other = { feed: btc.address, maxAge: HOUR }
  const terms = { description: 'A / B', feed: eth.address, maxAge: HOUR }
  const rate = { address: (await probe('Oracles', 'Wrapper', wad('1.2'))).address, signature: 'stEthPerToken()' }
  const latest = async (address: Address): Promise<number> =>
    measure(address, encodeFunctionData({ abi: sdk.checkedFeedAbi, functionName: 'latestRoundData' }))
  const [base, quote] = [pad('0x01', { size: 20 }), pad('0x0348', { size: 20 })]
  const pair = await sdk.deployPairOracle(client, { ...terms, base, quote })
  const registry = await sdk.deployAssetRegistry(client, { assets: [{ ...terms, asset: base }] })
  const abi = [...sdk.pairOracleAbi, ...sdk.assetRegistryAbi]
  return {
    checkedFeed: await latest(await sdk.deployCheckedFeed(client, { ...terms, min: '100' })),
    inverseFeed: await latest(await sdk.deployInverseFeed(client, terms)),
    crossFeed: await latest(await sdk.deployCrossFeed(client, { ...terms, over: other })),
    exchangeRateFeed: await latest(await sdk.deployExchangeRateFeed(client, { ...terms, rate })),
    fallbackFeed: await latest(await sdk.deployFallbackFeed(client, { ...terms, backup: other })),
    getQuote: await measure(pair, encodeFunctionData({ abi, functionName: 'getQuote', args: [wad('1'), base, quote] })),
    morphoPrice: await measure(pair, encodeFunctionData({ abi, functionName: 'price' })),
    assetPrice: await measure(registry, encodeFunctionData({ abi, functionName: 'getAssetPrice', args: [base] })),
  }
}

async function middleware({ client, probe, wait, eth, measure }: Rig) {
  const [feedId, streamId] = [pad('0x504e4155', { dir: 'right' }), pad('0x0003', { dir: 'right' })]
  const [pyth, verifier] = [await probe('MockPyth', 'MockPyth', 60n, 1n), await probe('Oracles', 'Verifier')]
  const on = async (source: Address): Promise<Address> =>
    sdk.deployMiddleware(client, { feed: eth.address, maxAge: HOUR, source })
  const onPyth = await on(await sdk.deployPythSource(client, { pyth: pyth.address, feedId }))
  const onStreams = await on(
    await sdk.deployStreamsSource(client, { verifier: verifier.address, streamId, decimals: 18 }),
  )
  for (const { address } of [pyth, verifier]) await client.setBalance({ address, value: 1n })

  const initiatedAt = await wait(0n)
  const update = async (time = initiatedAt): Promise<Hex> =>
    (await pyth.read('createPriceFeedUpdateData', feedId, 2000n, 20n, 0, 2000n, 20n, time, time - 1n)) as Hex
  const report = (time = initiatedAt): Hex => streamsPayload(streamId, time, wad('2000'), wad('1990'), wad('2005'))
  // The mock stores what it verifies. This makes that a rewrite, as the benchmark's method has it.
  const stored = { address: pyth.address, abi: parseAbi(['function updatePriceFeeds(bytes[]) payable']), value: 1n }
  await sdk.write(client, { ...stored, functionName: 'updatePriceFeeds', args: [[await update(initiatedAt - 1n)]] })

  async function gas(
    address: Address,
    action: sdk.ProtocolAction,
    getUpdate?: typeof update | typeof report,
  ): Promise<number> {
    const { data, cost } = await sdk.prepareValidation(client, { address, action, initiatedAt, getUpdate })
    const args = [zeroHash, initiatedAt, sdk.protocolActions.indexOf(action), data] as const
    const call = encodeFunctionData({ abi: sdk.oracleMiddlewareAbi, functionName: 'parseAndValidatePrice', args })
    return measure(address, call, cost)
  }
  await wait(60n)
  const early = {
    middlewareInitiate: await gas(onPyth, 'InitiateDeposit'),
    middlewarePyth: await gas(onPyth, 'ValidateDeposit', update),
    middlewareStreams: await gas(onStreams, 'ValidateDeposit', report),
  }
  await wait(HOUR)
  await eth.publish(2010_00000000n)
  return { ...early, middlewareHint: await gas(onPyth, 'ValidateDeposit') }
}

async function volatility({ client, sender, probe, wait, eth, measure }: Rig) {
  async function uniswap(name: string, argument: Address): Promise<{ address: Address; abi: Abi }> {
    const { abi, bytecode } = uniswapArtifact(name)
    return { abi, address: await sdk.deploy(client, { abi, bytecode, args: [argument] }) }
  }
  async function rounds(count: number): Promise<void> {
    for (let i = 0; i < count; i++) {
      await wait(HOUR)
      await eth.publish(2000_00000000n + BigInt(i % 2) * 1_00000000n)
    }
  }
  const manager = await uniswap('PoolManager', sender)
  const [swapper, provider] = [
    await uniswap('PoolSwapTest', manager.address),
    await uniswap('PoolModifyLiquidityTest', manager.address),
  ]
  const tokens: Probe[] = [await probe('Samples', 'SampleToken', 18), await probe('Samples', 'SampleToken', 18)]
  for (const token of tokens) {
    await token.send('mint', sender, wad('1000'))
    for (const { address } of [swapper, provider]) await token.send('approve', address, maxUint256)
  }
  const [currency0, currency1] = tokens.map(({ address }) => address.toLowerCase()).sort()

  /** A new pool that has seen one swap, and a function that gives the gas of another, without its calldata's. */
  async function pool(fee: number, hooks: Address): Promise<() => Promise<number>> {
    const key = { currency0, currency1, fee, tickSpacing: 60, hooks }
    await sdk.write(client, { ...manager, functionName: 'initialize', args: [key, 1n << 96n] })
    const range = [-60, 60, wad('1000'), zeroHash]
    await sdk.write(client, { ...provider, functionName: 'modifyLiquidity', args: [key, range, '0x'] })
    const call = { ...swapper, functionName: 'swap', args: [key, [true, -1_000_000n, 1n << 95n], [false, false], '0x'] }
    const bytes = encodeFunctionData(call).slice(2).match(/../g) ?? []
    const calldata = bytes.reduce((sum, byte) => sum + (byte === '00' ? 4 : 16), 0)
    await sdk.write(client, call)
    return async () => Number((await sdk.write(client, call)).gasUsed) - calldata
  }

  const oracle = await sdk.deployVolatilityOracle(client, { feed: eth.address, halfLife: HOUR })
  const call = (functionName: 'update' | 'realizedVolatility'): Promise<number> =>
    measure(oracle, encodeFunctionData({ abi: sdk.volatilityOracleAbi, functionName }))
  await rounds(2)
  const hook = await sdk.deployVolatilityHook(client, { poolManager: manager.address, oracle })
  const [plain, hooked] = [await pool(3000, pad('0x', { size: 20 })), await pool(0x800000, hook)]
  const base = await plain()
  const current = { volatilityRead: await call('realizedVolatility'), hookSwap: (await hooked()) - base }
  await rounds(1)
  const hourly = { volatilityUpdate: await call('update'), hookRefresh: (await hooked()) - base }
  await rounds(64)
  return { ...current, ...hourly, volatilityUpdate32: await call('update'), hookRefresh64: (await hooked()) - base }
}
