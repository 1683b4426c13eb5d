// Deploys an oracle middleware, and the sources that it takes.
import { type Address, type Hex, isHex, zeroAddress } from 'viem'
import { signerOr } from '../../../actions/checks.js'
import type { Signer } from '../../../actions/types.js'
import { deploy } from '../../../actions/write.js'
import { InvalidInputError } from '../../../errors/base.js'
import {
  inverseMiddlewareAbi,
  inverseMiddlewareBytecode,
  oracleMiddlewareAbi,
  oracleMiddlewareBytecode,
  pythSourceAbi,
  pythSourceBytecode,
  streamsSourceAbi,
  streamsSourceBytecode,
  wrappedMiddlewareAbi,
  wrappedMiddlewareBytecode,
} from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { checkOptions, within } from '../../../values/options.js'
import { type Amount, parseAmount, parseDecimals, parseFlag } from '../../../values/parse.js'
import { SEQUENCER_OPTIONS, type SequencerTerms, sequencerArgument } from '../../sequencer.js'
import { type Bounds, boundsArgument, type FeedTerms, feedArgument } from '../../terms.js'
import { RATE_OPTIONS, type RateTerms, rateArgument } from '../rate.js'

/** The highest fee for one update, in the chain's coin. `'0.01'` by default. */
type FeeCap = { maxFee?: Amount | undefined }

/** A source for one Pyth feed. `pyth` is Pyth's contract. */
export async function deployPythSource(
  client: Signer,
  parameters: { pyth: Address; feedId: Hex } & FeeCap,
): Promise<Address> {
  checkOptions(parameters, 'pyth feedId maxFee')
  const args = [checksummed('pyth', parameters.pyth), word('feedId', parameters.feedId), feeCap(parameters)] as const
  return deploy(client, { abi: pythSourceAbi, bytecode: pythSourceBytecode, args })
}

/** A source for one Chainlink Data Stream. `decimals` are the stream's, 8 or 18, which its reports do not tell. */
export async function deployStreamsSource(
  client: Signer,
  parameters: { verifier: Address; streamId: Hex; decimals: 8 | 18 } & FeeCap,
): Promise<Address> {
  checkOptions(parameters, 'verifier streamId decimals maxFee')
  const [verifier, streamId] = [checksummed('verifier', parameters.verifier), word('streamId', parameters.streamId)]
  const args = [verifier, streamId, parseDecimals(parameters.decimals), feeCap(parameters)] as const
  return deploy(client, { abi: streamsSourceAbi, bytecode: streamsSourceBytecode, args })
}

export type DeployMiddlewareParameters = FeedTerms &
  Bounds & {
    /** A `PriceSource`. */
    source: Address
    /** A second one, for liquidations and for its stored price. */
    backup?: Address | undefined
    sequencer?: SequencerTerms | undefined
    /** Can change the settings. By default, the signer. */
    owner?: Address | undefined
    /** Prices a token that wraps the feed's asset. With `sourceIsWrapped`, `source` prices that token already. */
    wrapped?: { rate: RateTerms; sourceIsWrapped?: boolean } | undefined
    /** Gives 1 / price, or 1 / (price · rate). */
    inverse?: boolean | { rate: RateTerms } | undefined
  }

const NO_RATE = { source: zeroAddress, selector: '0x00000000', argument: 0n, decimals: 0 } as const

/** Deploys an `OracleMiddleware`, a `WrappedMiddleware` or an `InverseMiddleware`. */
export async function deployMiddleware(client: Signer, parameters: DeployMiddlewareParameters): Promise<Address> {
  checkOptions(
    parameters,
    'feed maxAge min max source backup owner wrapped.sourceIsWrapped',
    within('sequencer', SEQUENCER_OPTIONS),
    within('wrapped.rate', RATE_OPTIONS),
    within('inverse.rate', RATE_OPTIONS),
  )
  const { wrapped, inverse } = parameters
  if (wrapped && inverse) throw new InvalidInputError('inverse', true, 'left out with wrapped: it takes a rate itself')
  const owner = signerOr(client, 'owner', parameters.owner)
  const terms = {
    ...feedArgument(parameters),
    ...boundsArgument(parameters),
    source: checksummed('source', parameters.source),
    backup: checksummed('backup', parameters.backup ?? zeroAddress),
    sequencer: sequencerArgument(parameters.sequencer),
  }

  if (wrapped) {
    const direct = parseFlag('wrapped.sourceIsWrapped', wrapped.sourceIsWrapped)
    const args = [terms, owner, await rateArgument(client, wrapped.rate), direct] as const
    return deploy(client, { abi: wrappedMiddlewareAbi, bytecode: wrappedMiddlewareBytecode, args })
  }
  if (inverse) {
    const args = [terms, owner, inverse === true ? NO_RATE : await rateArgument(client, inverse.rate)] as const
    return deploy(client, { abi: inverseMiddlewareAbi, bytecode: inverseMiddlewareBytecode, args })
  }
  return deploy(client, { abi: oracleMiddlewareAbi, bytecode: oracleMiddlewareBytecode, args: [terms, owner] })
}

const feeCap = ({ maxFee = '0.01' }: FeeCap): bigint => parseAmount('maxFee', maxFee, 18)

function word(field: string, value: Hex): Hex {
  if (isHex(value) && value.length === 66) return value
  throw new InvalidInputError(field, value, '0x and 64 hex digits')
}
