import { readFileSync } from 'node:fs'
import { defineConfig, type Plugin } from '@wagmi/cli'
import { react } from '@wagmi/cli/plugins'
import { type Abi, formatAbiItem } from 'abitype'
import { explorers, fingerprints } from './wagmi.tables.js'

/** Paths under `out/`, by the name that the SDK gives each contract. */
type Artifacts = Record<string, string>

const own = (...names: string[]): Artifacts =>
  Object.fromEntries(names.map((name) => [name, `${name}.sol/${name}.json`]))
const within =
  (file: string) =>
  (...names: string[]): Artifacts =>
    Object.fromEntries(names.map((name) => [name, `${file}/${name}.json`]))
const [samples, pricers] = [within('Samples.sol'), within('Pricers.sol')]

const deployable = {
  ...own('ContinuousVRGDA', 'FeedMirror', 'FeedProxy', 'FeedReporter', 'ReportTrigger'),
  ...own('FeedHub', 'HubFeed'),
  ...own('HubMirror', 'HubTrigger', 'ReactiveReceiver'),
  ...own('HyperlaneReceiver', 'HyperlaneSender'),
  ...own('StopOrder', 'StopWatcher'),
  ...own('CurveVestingWallet', 'CurveVestingWalletCliff', 'CurveVotes', 'HalfLifeVotes', 'TokenHolderRoyalty'),
  ...own('Faucet', 'RateLimitedMinter', 'SpendAccount', 'VRGDASale', 'XERC20'),
  ...own('CheckedFeed', 'CrossFeed', 'ExchangeRateFeed', 'FallbackFeed', 'InverseFeed'),
  ...own('AssetRegistry', 'PairOracle', 'SequencerSentinel'),
  ...own('InverseMiddleware', 'OracleMiddleware', 'PythSource', 'StreamsSource', 'WrappedMiddleware'),
  ...own('VolatilityFeeHook', 'VolatilityOracle'),
  ...pricers('LinearPricer', 'LogisticPricer', 'LogisticToLinearPricer', 'SqrtPricer'),
}
const bases = {
  ...own('EXPCurves', 'GDA', 'MultiRateLimited', 'RateLimited', 'RateLimitedMidpoint', 'VRGDA'),
  ...own('DecayingVotes', 'HolderRoyalty'),
  AggregatorProxy: 'IAggregator.sol/IAggregatorProxy.json',
}
// The SDK runs it inside a call, and exports nothing of it.
const probes = own('PayerProbe')
const inherited = { ...bases, ...own('Payer', 'Withdrawable'), Biller: 'ISystemContract.sol/IBiller.json' }
// An ABI lists only the errors that its own code can reach, so these are read for theirs.
const internal = {
  ...own('Decay', 'ExpLn', 'Interest'),
  ...own('DiscreteGDA', 'LinearVRGDALib', 'LogisticToLinearVRGDA', 'PriceDecay', 'SqrtVRGDA'),
  ...samples('SampleRateLimited'),
  // The providers' own, which the middleware passes on.
  ...own('IPythOracle'),
  ...within('IStreamsVerifier.sol')('IStreamsFeeManager', 'IStreamsVerifier'),
  // Free functions declare their errors outside any contract, so only a caller's ABI has them.
  ClaimRamp: 'Harnesses.sol/ClaimRampHarness.json',
  Curve: 'Harnesses.sol/CurveHarness.json',
}
const local = {
  ...own('LocalAggregator', 'LocalCallbackProxy', 'LocalFeed', 'LocalSystemContract', 'SampleStablecoin'),
  ...own('LocalL1FeeOracle'),
  ...samples('SampleConsumer', 'SampleCurve', 'SampleLinearVRGDA', 'SampleRateLimited', 'SampleToken'),
}

function load(path: string): { abi: Abi; bytecode: { object: string } } {
  return JSON.parse(readFileSync(`out/${path}`, 'utf8'))
}

/** Stands in for wagmi's `foundry` plugin, which runs the first `forge` on PATH: npm's wrapper, that never fails. */
function abis(artifacts: Artifacts): Plugin {
  return {
    name: 'ABIs',
    contracts: () => Object.entries(artifacts).map(([name, path]) => ({ name, abi: load(path).abi })),
  }
}

/** wagmi emits no bytecode. */
function bytecode(artifacts: Artifacts): Plugin {
  return {
    name: 'Bytecode',
    run: ({ contracts }) => ({
      content: contracts
        .flatMap(({ name, meta }) => {
          const path = artifacts[name]
          const constant = meta.abiName.replace(/Abi$/, 'Bytecode')
          return path ? `export const ${constant}: \`0x\${string}\` = '${load(path).bytecode.object}'` : []
        })
        .join('\n\n'),
    }),
  }
}

/** One ABI with every error, which types the SDK's errors and decodes reverts. */
function errors(artifacts: Artifacts): Plugin {
  return {
    name: 'Errors',
    contracts: () => {
      const all = Object.values(artifacts).flatMap((path) => load(path).abi.filter((item) => item.type === 'error'))
      return [{ name: 'Errors', abi: [...new Map(all.map((item) => [formatAbiItem(item), item])).values()] }]
    },
  }
}

/**
 * wagmi's hooks, four to a contract: one for each function would be thousands of names to keep for good. They import
 * their ABIs and name their types, or each would have a copy of its ABI in the declarations.
 */
function hooks(): Plugin {
  return {
    name: 'React',
    async run(context) {
      const { imports = '', content = '' } = (await react({ abiItemHooks: false }).run?.(context)) ?? {}
      for (const contract of context.contracts) contract.content = ''
      const types = new Set<string>()
      const typed = content.replace(/ = (\S+ create(\w+))(\(\{ abi: (\w+))/g, (_, callee, kind, call, abi) => {
        types.add(`Create${kind}ReturnType`)
        return `: Create${kind}ReturnType<typeof ${abi}, undefined, undefined> = ${callee}<typeof ${abi}>${call}`
      })
      const abiNames = context.contracts.map(({ meta }) => meta.abiName)
      return {
        imports: `${imports}import type { ${[...types]} } from 'wagmi/codegen'\nimport { ${abiNames} } from './contracts.js'`,
        content: typed,
      }
    },
  }
}

export default defineConfig([
  { out: 'sdk/src/generated/hooks.ts', plugins: [abis({ ...deployable, ...bases }), hooks()] },
  {
    out: 'sdk/src/generated/contracts.ts',
    plugins: [abis({ ...deployable, ...inherited, ...probes }), bytecode({ ...deployable, ...probes })],
  },
  { out: 'sdk/src/generated/errors.ts', plugins: [errors({ ...deployable, ...inherited, ...internal })] },
  {
    out: 'sdk/src/generated/testing.ts',
    plugins: [abis(local), bytecode(local), fingerprints(Object.values({ ...deployable, ...local })), explorers()],
  },
])
