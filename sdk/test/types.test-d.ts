// Checked by `npm run typecheck`. Nothing here runs.
import { type Address, createPublicClient, createWalletClient, http } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { sepolia } from 'viem/chains'
import { expectTypeOf } from 'vitest'
import { type Devnet, sampleRateLimitedAbi, sampleRateLimitedBytecode } from '../src/entries/devnet.js'
import {
  buy,
  deploy,
  deployMirror,
  deploySale,
  deployVotes,
  fund,
  isRevert,
  type Mirror,
  rateLimitedAbi,
  read,
  vrgdaAbi,
  write,
} from '../src/entries/index.js'

declare const net: Devnet
declare const address: Address
declare const error: unknown
const reader = createPublicClient({ chain: sepolia, transport: http() })
const signer = createWalletClient({ chain: sepolia, account: privateKeyToAccount('0x'), transport: http() })

expectTypeOf(deployMirror(net, { feed: address })).resolves.toEqualTypeOf<Mirror>()
deployMirror({ origin: signer, reactive: signer, destination: net.destination }, { feed: address })
// @ts-expect-error A client without an account cannot deploy.
deployMirror({ ...net, origin: reader }, { feed: address })

const price = read(reader, { address, abi: vrgdaAbi, functionName: 'getVRGDAPrice', args: [0n, 0n] })
expectTypeOf(price).resolves.toEqualTypeOf<bigint>()
// @ts-expect-error An argument is missing.
read(reader, { address, abi: vrgdaAbi, functionName: 'getVRGDAPrice', args: [0n] })

write(signer, { address, abi: rateLimitedAbi, functionName: 'setBufferCap', args: [1n] })
// @ts-expect-error A view is no write.
write(signer, { address, abi: rateLimitedAbi, functionName: 'buffer' })

const compiled = { abi: sampleRateLimitedAbi, bytecode: sampleRateLimitedBytecode }
deploy(signer, { ...compiled, args: [1n, 1n, 1n, true] })
// @ts-expect-error The constructor needs its arguments.
deploy(signer, compiled)

if (isRevert(error, 'RateLimitHit')) expectTypeOf(error.args).toEqualTypeOf<readonly [bigint, bigint, bigint]>()
// @ts-expect-error No contract has this error.
isRevert(error, 'RateLimitMissed')

const sale = { name: '', symbol: '', maxSupply: 1, price: '1', tokens: 1, over: '1d', cheaperBy: '1%', per: '1d' }
expectTypeOf(deploySale(signer, { ...sale, schedule: 'logistic', supply: 1 })).resolves.toEqualTypeOf<Address>()
// @ts-expect-error A logistic schedule needs its supply.
deploySale(signer, { ...sale, schedule: 'logistic' })
expectTypeOf((await buy(signer, { address })).cost).toEqualTypeOf<bigint>()
// @ts-expect-error Votes fade in one way.
deployVotes(signer, { name: '', symbol: '', halfLife: '1d', duration: '1d' })
// @ts-expect-error A plain number could be whole tokens or the smallest unit.
fund(signer, { address, amount: 1 })
