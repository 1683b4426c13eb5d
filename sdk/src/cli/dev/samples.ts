import { deploy } from '../../actions/write.js'
import { deploySale } from '../../auctions/actions/deploySale.js'
import type { DevnetClient } from '../../devnet/clients.js'
import { sampleTokenAbi, sampleTokenBytecode } from '../../generated/testing.js'
import { deployMinter, setMinter } from '../../limits/actions/minter.js'
import type { DevnetExtras } from '../../server/config.js'

/** A sale and a minter on the destination, quick enough to watch. The client's account may mint. */
export async function deploySamples(client: DevnetClient): Promise<DevnetExtras['samples']> {
  const owner = client.account.address
  const pricing = { price: '0.1', floor: '0.001', tokens: 6, over: '1h', cheaperBy: '50%', per: '1h' }
  const sale = await deploySale(client, { name: 'Tides', symbol: 'TIDE', maxSupply: 10_000, ...pricing })
  const token = await deploy(client, { abi: sampleTokenAbi, bytecode: sampleTokenBytecode, args: [18] })
  const terms = { cap: '1000', per: '200s' }
  const buffer = await deployMinter(client, { token, ...terms })
  await setMinter(client, { address: buffer, account: owner, ...terms })
  return { chainId: client.chain.id, sale, buffer }
}
