// Many reads in one `eth_call`, with nothing deployed. viem's deployless multicall fits only 84 rounds into the 24,576
// bytes that such a call may return, and cannot say which block it ran in.
import { type Address, type Client, type Hex, numberToHex } from 'viem'
import { TidegateError } from '../errors/base.js'

/** A view call whose data has at most 36 bytes: a selector and one word. */
export type Query = { to: Address; data: Hex }

/** What a call returned, or reverted with. Only the first 160 bytes are kept. */
export type Reply = { success: boolean; data: Hex }

/** `number` is what contracts see, which on Arbitrum is a block of the chain below. */
export type Batch = { number: bigint; time: bigint; replies: Reply[] }

export const MAX_BATCH = 120

/**
 * Creation code that makes the calls appended to it, of 68 bytes each: an address as a word, and the data. It returns
 * the block's number and time, and then 192 bytes for each call. It needs no opcode newer than Byzantium's. `out` is
 * where the next reply goes in memory, and `in` where the next call is in the code.
 */
const PROGRAM = /*#__PURE__*/ [
  '4360005242602052', // mstore(0, number()); mstore(32, timestamp())
  '6040603f', // let out := 64; let in := the length of this program
  '5b80381115603a57', // while codesize() > in:
  '6044818339', //   codecopy(out, in, 68)
  '60a0826020016024818551620493e0fa', //   let success := staticcall(300000, mload(out), out + 32, 36, out + 32, 160)
  '3d8001018252', //   mstore(out, 2 * returndatasize() + success)
  '6044019060c00190600c56', //   in += 68; out += 192
  '5b506000f3', // return(0, out)
].join('')

const [WORD, REPLY] = [64, 384]

/** The node took the call, but did not run it as creation code. */
class BatchError extends TidegateError {
  override name = 'BatchError'
}

/** Makes up to `MAX_BATCH` calls in one block. Their caller is a contract, which some of Chainlink's refuse. */
export async function callAll(client: Client, queries: readonly Query[], blockNumber?: bigint): Promise<Batch> {
  const calls = queries.map(({ to, data }) => to.slice(2).padStart(WORD, '0') + data.slice(2).padEnd(72, '0'))
  const answer = await client.request({
    method: 'eth_call',
    params: [
      { data: `0x${PROGRAM}${calls.join('')}` },
      blockNumber === undefined ? 'latest' : numberToHex(blockNumber),
    ],
  })
  const digits = /^0x[0-9a-f]*$/i.test(answer) ? answer.slice(2).toLowerCase() : ''
  if (digits.length !== 2 * WORD + queries.length * REPLY) {
    throw new BatchError("The node's answer to a batch of reads has the wrong length.")
  }
  const word = (at: number): bigint => BigInt(`0x${digits.slice(at, at + WORD)}`)
  const replies = queries.map((_, i): Reply => {
    const at = 2 * WORD + i * REPLY
    const [success, length] = [word(at) % 2n === 1n, 2 * Number(word(at) / 2n)]
    return { success, data: `0x${digits.slice(at + WORD, at + Math.min(WORD + length, REPLY))}` }
  })
  return { number: word(0), time: word(WORD), replies }
}
