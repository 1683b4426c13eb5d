// Compiled both as an ES module and as CommonJS. Each expected error shows that a type is not `any`.
import { deployMirror, expcurve, feedProxyAbi, linearVRGDA, read, TidegateError } from 'tidegate'
import { startDevnet } from 'tidegate/devnet'
import { readDeployments } from 'tidegate/node'

async function main(): Promise<void> {
  const auction = linearVRGDA({ targetPrice: 1000n, priceDecayPercent: 5n * 10n ** 17n, perTimeUnit: 10n ** 18n })
  const figures: bigint[] = [expcurve(100, 0, 100, 500, true), auction.getVRGDAPrice(10n ** 18n, 0)]

  const net = await startDevnet({ strict: true })
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await feed.publish({ answer: 42n })
  const { feedProxy: address } = await deployMirror(net, { feed: feed.address })
  // @ts-expect-error The ABI says that it is a bigint.
  const answer: string = await read(net.destination, { address, abi: feedProxyAbi, functionName: 'latestAnswer' })
  // @ts-expect-error An answer is no text.
  const refusal: unknown = await feed.publish({ answer: 'high' }).catch((error: unknown) => error)
  await net.stop()

  // @ts-expect-error The version is a number.
  const version: string = (await readDeployments('tidegate.json')).version
  console.log([...figures, answer, refusal instanceof TidegateError, version].join(' '))
}

void main()
