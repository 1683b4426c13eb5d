// The command line, with its libraries inside. Node spends longer finding viem's and zod's hundreds of files than most
// commands take to run.
import { defineConfig } from 'vite'
import manifest from '../package.json' with { type: 'json' }

export default defineConfig({
  publicDir: false,
  ssr: {
    noExternal: true,
    external: [
      ...Object.keys(manifest.peerDependencies),
      '@hono/node-server',
      'hono',
      'proper-lockfile',
      'write-file-atomic',
    ],
  },
  build: {
    ssr: 'sdk/src/cli/main.ts',
    target: 'node20',
    outDir: 'sdk/dist',
    emptyOutDir: false,
    license: { fileName: 'cli/licenses.txt' },
    rolldownOptions: { output: { entryFileNames: 'cli.js', chunkFileNames: 'cli/[name]-[hash].js' } },
  },
})
