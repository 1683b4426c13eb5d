// Other projects' artifacts and formats, for the benchmark and the SDK's tests.
import { readFileSync } from 'node:fs'
import { type Abi, concat, encodeAbiParameters, type Hex, parseAbiParameters, toHex, zeroHash } from 'viem'

/** One of Uniswap v4's own compiled contracts. */
export function uniswapArtifact(name: string): { abi: Abi; bytecode: Hex } {
  const path = `node_modules/@uniswap/v4-core/out/${name}.sol/${name}.json`
  const { abi, bytecode } = JSON.parse(readFileSync(path, 'utf8'))
  return { abi, bytecode: bytecode.object }
}

/** An unsigned Data Streams payload for one second. Its native fee is 10 wei, and it expires after a day. */
export function streamsPayload(streamId: Hex, time: bigint, price: bigint, bid: bigint, ask: bigint): Hex {
  const words = [time, time, 10n, 0n, time + 86_400n, price, bid, ask].map((word) => toHex(word, { size: 32 }))
  const report = concat([streamId, ...words])
  return encodeAbiParameters(parseAbiParameters('bytes32[3], bytes'), [[zeroHash, zeroHash, zeroHash], report])
}
