// Hyperlane between a devnet's origin and destination: its own compiled contracts, three validators, and a carrier.
import { readFileSync } from 'node:fs'
import {
  BaseError,
  concat,
  encodePacked,
  getContractAddress,
  keccak256,
  pad,
  parseAbi,
  parseEther,
  parseEventLogs,
  parseGwei,
  toHex,
} from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { onTestFinished } from 'vitest'
import { waitForReceipt } from '../../sdk/src/actions/receipt.js'
import { devnetClient } from '../../sdk/src/devnet/clients.js'
import * as sdk from '../../sdk/src/entries/index.js'
import { errorsAbi } from '../../sdk/src/generated/errors.js'
import { bareHub } from '../../sdk/test/support/bareHub.js'
import { contract, contractAt } from '../../sdk/test/support/devnet.js'

/** Neither is its chain's id, so that a mix-up fails. */
export const DOMAINS = { origin: 1001, destination: 2002 }

/** The paymaster adds `overhead` gas for the mailbox and the module, and charges `gasPrice` for each gas. */
export const PRICES = { protocolFee: 1_000_000n, overhead: 150_000n, gasPrice: parseGwei('1') }

const FACTORIES = 'counterparts/node_modules/@hyperlane-xyz/core/dist/typechain/factories/contracts'

const SIGNATURES = {
  Mailbox: [
    'constructor(uint32 domain)',
    'function initialize(address owner, address module, address defaultHook, address requiredHook)',
    'function setDefaultHook(address hook)',
    'function setDefaultIsm(address module)',
    'function dispatch(uint32 domain, bytes32 recipient, bytes body) payable returns (bytes32)',
    'function process(bytes metadata, bytes message) payable',
    'function delivered(bytes32 id) view returns (bool)',
    'event Dispatch(address indexed sender, uint32 indexed destination, bytes32 indexed recipient, bytes message)',
  ],
  'hooks/MerkleTreeHook': ['constructor(address mailbox)', 'function root() view returns (bytes32)'],
  'hooks/ProtocolFee': ['constructor(uint256 most, uint256 fee, address beneficiary, address owner)'],
  'hooks/aggregation/StaticAggregationHookFactory': [
    'function deploy(address[] hooks) returns (address)',
    'function getAddress(address[] hooks) view returns (address)',
  ],
  'hooks/igp/InterchainGasPaymaster': [
    'function initialize(address owner, address beneficiary)',
    'function setDestinationGasConfigs((uint32, (address, uint96))[] configs)',
    'function payForGas(bytes32 messageId, uint32 domain, uint256 gas, address refund) payable',
    'event GasPayment(bytes32 indexed messageId, uint32 indexed domain, uint256 gas, uint256 payment)',
  ],
  'hooks/igp/StorageGasOracle': ['function setRemoteGasData((uint32, uint128, uint128) config)'],
  'isms/multisig/StaticMultisigIsm.sol/StaticMessageIdMultisigIsmFactory': [
    'function deploy(address[] validators, uint8 threshold) returns (address)',
    'function getAddress(address[] validators, uint8 threshold) view returns (address)',
  ],
}

/** The bytecode is cut out of its factory, which would import ethers. */
async function real(client, name, ...args) {
  const path = Object.keys(SIGNATURES).find((one) => one.split('/').at(-1) === name)
  const [, bytecode] = /_bytecode = "(0x\w+)"/.exec(readFileSync(`${FACTORIES}/${path}__factory.js`, 'utf8'))
  const abi = parseAbi(SIGNATURES[path])
  return { abi, ...(await contract(client, { abi, bytecode }, ...args)) }
}

async function fromFactory(client, name, ...args) {
  const factory = await real(client, name)
  await factory.write('deploy', ...args)
  return factory.read('getAddress', ...args)
}

const newAccount = () => privateKeyToAccount(generatePrivateKey())

/** A client with a new key, so that it takes nobody's nonces. */
export async function newClient(net, side, value = parseEther('100')) {
  const client = devnetClient(side, net.rpcUrls[side], newAccount())
  await client.setBalance({ address: client.account.address, value })
  return client
}

/**
 * As on a live chain, a message pays a protocol fee, goes into the Merkle tree, and pays the gas paymaster. The
 * destination's default module wants 2 of the 3 validators.
 */
export async function deployHyperlane(net) {
  const [origin, destination] = [await newClient(net, 'origin'), await newClient(net, 'destination')]
  const validators = [newAccount(), newAccount(), newAccount()]
  const multisig = (client, accounts) =>
    fromFactory(
      client,
      'StaticMessageIdMultisigIsmFactory',
      accounts.map(({ address }) => address),
      2,
    )

  const owner = origin.account.address
  const outbox = await real(origin, 'Mailbox', DOMAINS.origin)
  const tree = await real(origin, 'MerkleTreeHook', outbox.address)
  const paymaster = await real(origin, 'InterchainGasPaymaster')
  const oracle = await real(origin, 'StorageGasOracle')
  const protocol = await real(origin, 'ProtocolFee', PRICES.protocolFee, PRICES.protocolFee, owner, owner)
  const setGasPrice = (price) => oracle.write('setRemoteGasData', [DOMAINS.destination, 10n ** 10n, price])
  await setGasPrice(PRICES.gasPrice)
  await paymaster.write('initialize', owner, owner)
  await paymaster.write('setDestinationGasConfigs', [[DOMAINS.destination, [oracle.address, PRICES.overhead]]])
  const hooks = await fromFactory(origin, 'StaticAggregationHookFactory', [tree.address, paymaster.address])
  await outbox.write('initialize', owner, await multisig(origin, validators), hooks, protocol.address)

  const inbox = await real(destination, 'Mailbox', DOMAINS.destination)
  const module = await multisig(destination, validators)
  const unused = (await real(destination, 'MerkleTreeHook', inbox.address)).address
  await inbox.write('initialize', destination.account.address, module, unused, unused)

  /** What was dispatched, oldest first, with the gas that has been bought for each. */
  async function messages() {
    const [sent, payments] = [await outbox.events('Dispatch'), await paymaster.events('GasPayment')]
    return sent.map(({ message, recipient }, index) => {
      const id = keccak256(message)
      const gas = payments.reduce((sum, one) => (one.messageId === id ? sum + one.gas : sum), 0n)
      return { id, index, message, recipient, gas }
    })
  }

  /** Has `signers` sign a message, and processes it with no more gas than was bought. Rejects with the revert. */
  async function deliver({ message, index, gas }, { signers = validators.slice(0, 2), mailbox = inbox, value } = {}) {
    const [hook, root, domain] = [pad(tree.address), await tree.read('root'), `0x${message.slice(12, 20)}`]
    const checkpoint = encodePacked(['bytes32', 'uint32'], [root, index])
    const raw = keccak256(
      concat([keccak256(concat([domain, hook, toHex('HYPERLANE')])), checkpoint, keccak256(message)]),
    )
    const signatures = await Promise.all(signers.map((signer) => signer.signMessage({ message: { raw } })))
    const args = [concat([hook, checkpoint, ...signatures]), message]
    const call = { address: mailbox.address, abi: [...inbox.abi, ...errorsAbi], functionName: 'process', args }
    const { request } = await destination.simulateContract({ ...call, gas, value })
    const receipt = await waitForReceipt(destination, { hash: await destination.writeContract(request) })
    return { ...receipt, events: parseEventLogs({ abi: sdk.feedHubAbi, logs: receipt.logs }) }
  }

  const done = new Set()

  /** Delivers what waits, for one receiver or for all, and resolves to the receipts. A message that reverts stays. */
  async function carry(receiver) {
    const receipts = []
    for (const one of await messages()) {
      if (done.has(one.id) || (receiver && BigInt(one.recipient) !== BigInt(receiver))) continue
      if (!(await inbox.read('delivered', one.id))) {
        const receipt = await deliver(one).catch((error) =>
          error instanceof BaseError ? undefined : Promise.reject(error),
        )
        if (!receipt) continue
        receipts.push(receipt)
      }
      done.add(one.id)
    }
    return receipts
  }

  /** Calls `carry` again and again, until the test ends or the returned function is awaited. */
  function keepCarrying(receiver) {
    let isOn = true
    const running = (async () => {
      for (; isOn; await new Promise((resolve) => setTimeout(resolve, 25))) await carry(receiver)
    })()
    const stop = () => {
      isOn = false
      return running
    }
    onTestFinished(stop)
    return stop
  }

  /** A second mailbox on the destination, with the same domain and module. */
  async function otherInbox() {
    const other = await real(destination, 'Mailbox', DOMAINS.destination)
    await other.write('initialize', destination.account.address, module, unused, unused)
    return other
  }

  return {
    /** `deployHub`'s option. */
    terms: { originMailbox: outbox.address, destinationMailbox: inbox.address, module },
    ...{ outbox, inbox, tree, paymaster, hooks, validators, setGasPrice, otherInbox },
    moduleOf: (accounts) => multisig(destination, accounts),
    ...{ messages, deliver, carry, keepCarrying },
  }
}

/** A `bareHub` whose first lane is Hyperlane's. `others` are its further lanes. */
export async function hyperlaneHub(net, hyperlane, { others = [], module = hyperlane.terms.module, ...rest } = {}) {
  const { originMailbox, destinationMailbox } = hyperlane.terms
  const senderBuild = { abi: sdk.hyperlaneSenderAbi, bytecode: sdk.hyperlaneSenderBytecode }
  const sender = await contract(net.origin, senderBuild, originMailbox)
  const deployer = await newClient(net, 'destination')
  const receiver = getContractAddress({ from: deployer.account.address, nonce: 0n })
  const made = await bareHub(net, { lanes: [receiver, ...others], ...rest })
  const receiverBuild = { abi: sdk.hyperlaneReceiverAbi, bytecode: sdk.hyperlaneReceiverBytecode }
  await contract(deployer, receiverBuild, destinationMailbox, DOMAINS.origin, sender.address, made.hub.address, module)

  made.hub.hyperlane = {
    ...{ originMailbox, originDomain: DOMAINS.origin, destinationMailbox, destinationDomain: DOMAINS.destination },
    ...{ module, sender: sender.address, receiver },
  }
  return {
    ...{ ...made, sender, receiver },
    /** The messages for this hub. */
    sent: async () => (await hyperlane.messages()).filter(({ recipient }) => BigInt(recipient) === BigInt(receiver)),
    /** Each feed's latest answer, or 0 before its first. */
    answers: () =>
      Promise.all(
        made.hub.feeds.map(({ feedProxy }) =>
          contractAt(net.destination, sdk.hubFeedAbi, feedProxy).read('latestAnswer'),
        ),
      ),
  }
}

/** Mines a block on the origin that is later than any on the destination, and resolves to its time. */
export async function originOvertakes(net) {
  const [a, b] = await Promise.all([net.origin.getBlock(), net.destination.getBlock()])
  const timestamp = (a.timestamp > b.timestamp ? a.timestamp : b.timestamp) + 2n
  await net.origin.setNextBlockTimestamp({ timestamp })
  await net.origin.mine({ blocks: 1 })
  return timestamp
}
