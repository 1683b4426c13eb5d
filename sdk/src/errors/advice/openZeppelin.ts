import type { Advice, RevertName } from '../revert.js'

type Prefix = 'AccessControl' | 'ECDSA' | 'ERC' | 'Ownable' | 'Safe'
type Name =
  | Extract<RevertName, `${Prefix}${string}`>
  | 'AddressEmptyCode'
  | 'CheckpointUnorderedInsertion'
  | 'EnforcedPause'
  | 'ExpectedPause'
  | 'FailedCall'
  | 'InsufficientBalance'
  | 'InvalidAccountNonce'
  | 'InvalidCliffDuration'
  | 'InvalidShortString'
  | 'ReentrancyGuardReentrantCall'
  | 'StringTooLong'

const unusable =
  (role: string) =>
  ([address]: readonly [string]): string =>
    `${address} cannot be ${role}. Pass another address.`
const badSignature = (): string => 'The signature is malformed. Sign again.'

/** The errors of the OpenZeppelin contracts that ours build on. */
export const openZeppelinAdvice: Advice<Name> = {
  AccessControlBadConfirmation: () => 'An account can renounce only its own role. Pass the signer as the account.',
  AccessControlUnauthorizedAccount: ([account, role]) =>
    `${account} lacks ${BigInt(role) === 0n ? 'the admin role' : `the role ${role}`}. Sign with an account that has it.`,
  AddressEmptyCode: ([target]) => `There is no contract at ${target}.`,
  CheckpointUnorderedInsertion: () => "The chain's clock went back. Wait until it is past the last change.",
  ECDSAInvalidSignature: badSignature,
  ECDSAInvalidSignatureLength: badSignature,
  ECDSAInvalidSignatureS: badSignature,
  EnforcedPause: () => 'The contract is paused. Resume it first.',
  ERC20InsufficientAllowance: ([spender, allowance, needed]) =>
    `${spender} may spend ${allowance} and needs ${needed}. Approve more.`,
  ERC20InsufficientBalance: ([holder, balance, needed]) => `${holder} has ${balance} of the token and needs ${needed}.`,
  ERC20InvalidApprover: unusable('an approver'),
  ERC20InvalidReceiver: unusable('a receiver'),
  ERC20InvalidSender: unusable('a sender'),
  ERC20InvalidSpender: unusable('a spender'),
  ERC2612ExpiredSignature: ([deadline]) => `The permit expired at ${deadline}. Sign another.`,
  ERC2612InvalidSigner: ([signer, owner]) => `The permit is signed by ${signer}, not by ${owner}. Check its nonce too.`,
  ERC2981InvalidDefaultRoyalty: ([bps, max]) => `A royalty of ${bps} basis points is too much. Use at most ${max}.`,
  ERC2981InvalidDefaultRoyaltyReceiver: unusable("a royalty's receiver"),
  ERC2981InvalidTokenRoyalty: ([, bps, max]) => `A royalty of ${bps} basis points is too much. Use at most ${max}.`,
  ERC2981InvalidTokenRoyaltyReceiver: ([, receiver]) => unusable("a royalty's receiver")([receiver]),
  ERC5805FutureLookup: ([time, now]) => `Votes at ${time} are not final yet. Ask for a time before ${now}.`,
  ERC721IncorrectOwner: ([sender, id, owner]) => `Token ${id} belongs to ${owner}, not to ${sender}.`,
  ERC721InsufficientApproval: ([operator, id]) => `${operator} may not move token ${id}. Have its owner approve that.`,
  ERC721InvalidApprover: unusable('an approver'),
  ERC721InvalidOperator: unusable('an operator'),
  ERC721InvalidOwner: unusable('a holder'),
  ERC721InvalidReceiver: ([receiver]) => `${receiver} does not accept ERC-721 tokens. Pass another address.`,
  ERC721InvalidSender: unusable('a sender'),
  ERC721NonexistentToken: ([id]) => `There is no token ${id}.`,
  ExpectedPause: () => 'The contract is not paused, so there is nothing to resume.',
  FailedCall: () => 'A call failed without a reason: a receiver refused ether, or a token lacks the function.',
  InsufficientBalance: ([balance, needed]) => `The contract has ${balance} wei and needs ${needed}.`,
  InvalidAccountNonce: ([account, nonce]) => `The next nonce of ${account} is ${nonce}. Sign with that.`,
  InvalidCliffDuration: ([cliff, duration]) => `The cliff, ${cliff} s, is longer than the duration, ${duration} s.`,
  InvalidShortString: () => "The token's stored name is malformed.",
  OwnableInvalidOwner: unusable('an owner'),
  OwnableUnauthorizedAccount: ([account]) => `${account} is not the owner. Sign with the owner's account.`,
  ReentrancyGuardReentrantCall: () =>
    'This call cannot begin inside another of its kind. Make them one after the other.',
  SafeCastOverflowedUintDowncast: ([bits, value]) => `${value} does not fit ${bits} bits.`,
  SafeERC20FailedOperation: ([token]) => `${token} refused the transfer. Check the balance and the allowance.`,
  StringTooLong: ([text]) => `${JSON.stringify(text)} is too long for a name. Use at most 31 bytes.`,
}
