import { type Hex, hexToBytes } from 'viem'

const [PUSH0, PUSH32] = [0x5f, 0x7f]

/** The code's opcodes in order, without the bytes that a `PUSH` carries. Data after the instructions is read as more. */
export function* opcodesOf(code: Hex): Generator<number> {
  const bytes = hexToBytes(code)
  for (let at = 0; at < bytes.length; at++) {
    const opcode = bytes[at] as number
    yield opcode
    if (opcode > PUSH0 && opcode <= PUSH32) at += opcode - PUSH0
  }
}
