import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'

/** The package says that it has no side effects, which holds for the library but not for this import. */
const keepEffects: Plugin = {
  name: 'keep-effects',
  transform: (_, id) => (id.endsWith('/noEval.ts') ? { moduleSideEffects: true } : undefined),
}

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [react(), keepEffects],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: '../dist/app',
    emptyOutDir: true,
    // The server's policy allows no data URL for a font.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    // It loads from the same machine.
    chunkSizeWarningLimit: 2000,
  },
})
