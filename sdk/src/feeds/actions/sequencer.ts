import { type Client, parseAbi } from 'viem'
import { requireContract } from '../../actions/checks.js'
import { read, unlessRefused } from '../../actions/read.js'
import { checkOptions } from '../../values/options.js'
import { SEQUENCER_OPTIONS, type SequencerState, type SequencerTerms, sequencerArgument } from '../sequencer.js'
import { readRawRound } from './rounds.js'

const ARBITRUM_OFFLINE = '0xa438451D6458044c3c8CD2f6f31c91ac882A6d91'
const flagsAbi = /*#__PURE__*/ parseAbi(['function getFlag(address subject) view returns (bool)'])

/** A sequencer's state, now or at `blockNumber`, ready for `SequencerGuard`. */
export async function readSequencer(
  client: Client,
  parameters: SequencerTerms & { blockNumber?: bigint | undefined },
): Promise<SequencerState> {
  checkOptions(parameters, SEQUENCER_OPTIONS, 'blockNumber')
  const { source, gracePeriod, isFlags } = sequencerArgument(parameters)
  const at = { address: await requireContract(client, 'sequencer', source), blockNumber: parameters.blockNumber }
  const upSince = isFlags
    ? read(client, { ...at, abi: flagsAbi, functionName: 'getFlag', args: [ARBITRUM_OFFLINE] }).then((raised) =>
        raised ? undefined : 0n,
      )
    : readRawRound(client, at).then(({ answer, startedAt }) =>
        answer === 0n && startedAt !== 0n ? startedAt : undefined,
      )
  return { source, gracePeriod: BigInt(gracePeriod), upSince: await unlessRefused(upSince) }
}
