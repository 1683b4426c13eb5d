// From an address to the release's contract that is there, and the arguments that it was created with.
import { type Address, type Client, getAddress, type Hash, type Hex } from 'viem'
import { getCode } from 'viem/actions'
import { type Creation, creationIn, findCreation } from './creation.js'
import { CreationNotFoundError, NoContractError, NodeMismatchError, UnknownContractError } from './errors.js'
import { type Match, matchCreation, matchRuntime } from './recognise.js'
import type { Release } from './release.js'

export type Identified = Match & { args: Hex; creation?: Omit<Creation, 'initCode'> }

const DELEGATION = /^0xef0100([0-9a-f]{40})$/i
const OWN_BUILD =
  'If you compiled it in a project of your own, run "forge verify-contract" there. If a later release deployed it, update tidegate.'

export async function identify(
  client: Client,
  releases: Release[],
  { address, chainId, tx }: { address: Address; chainId: number; tx?: Hash | undefined },
): Promise<Identified> {
  const code = await contractCode(client, address, chainId)
  const matches = matchRuntime(releases, code)
  const [first] = matches
  if (!first)
    throw new UnknownContractError(
      `The code at ${address} is not that of any contract of Tidegate's releases. ${OWN_BUILD}`,
    )

  const deployed = { address, chainId, code }
  let creation: Creation
  try {
    creation = await (tx ? creationIn(client, deployed, tx) : findCreation(client, deployed))
  } catch (error) {
    const hasNothingToAdd = matches.every(
      ({ contract }) => !contract.takesArguments && contract.creation.sha256 === first.contract.creation.sha256,
    )
    if (!tx && hasNothingToAdd && error instanceof CreationNotFoundError) return { ...first, args: '0x' }
    throw error
  }

  const { initCode, ...source } = creation
  const match = matchCreation(matches, initCode)
  if (!match) {
    throw new UnknownContractError(
      `${address} runs the code of Tidegate's ${first.contract.name}, but another constructor created it. ${OWN_BUILD}`,
    )
  }
  if (match.contract.takesArguments && match.args === '0x')
    throw new NodeMismatchError(
      `The node shows ${address} created without the arguments that it needs. Use another node.`,
    )
  return { ...match, creation: source }
}

async function contractCode(client: Client, address: Address, chainId: number): Promise<Hex> {
  const code = await getCode(client, { address })
  if (code === undefined) {
    throw new NoContractError(
      `${address} has no code on chain ${chainId}. It is a key's account, or on another chain, or the node is behind.`,
    )
  }
  if (typeof code !== 'string' || !/^0x[0-9a-f]+$/i.test(code))
    throw new NodeMismatchError(`What the node gives as the code of ${address} is not hex. Use another node.`)
  const [, delegate] = DELEGATION.exec(code) ?? []
  if (delegate) {
    throw new NoContractError(
      `${address} is a key's account, which delegates to ${getAddress(`0x${delegate}`)} by EIP-7702. Verify that address instead.`,
    )
  }
  return code
}
