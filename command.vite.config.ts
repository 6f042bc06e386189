import { defineConfig, type Plugin } from 'vite'
import { alias } from './scripts/lib/aliases.mjs'
import { thirdPartyNotices } from './scripts/lib/third-party-notices.mjs'

const HELPER = 'src-main/cli/helper-thread.ts'

/** Node starts CommonJS sooner than ES modules, in each thread, and a whole solve takes a tenth of a second. */
const COMMAND = {
  outDir: 'out/cli',
  entry: {
    farfield: 'src-main/cli/farfield.ts',
    main: 'src-main/cli/main.ts',
    helper: HELPER,
    library: 'src-main/library/index.ts',
  },
  format: 'commonjs',
} as const
const BENCH = {
  outDir: 'out/bench',
  entry: { main: 'bench/main.ts', 'helper-thread': HELPER },
  format: 'module',
} as const
const VALIDATION = {
  outDir: 'out/validation',
  entry: { main: 'validation/main.ts', 'helper-thread': HELPER },
  format: 'module',
} as const

/** Tells Node how to read the folder's .js files, wherever the folder is copied. */
function declareFormat(type: string): Plugin {
  return {
    name: 'declare-format',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'package.json', source: JSON.stringify({ type }) })
    },
  }
}

/** The command's threads start through its own loader, which has the saved bytecode. */
const helperThroughLoader: Plugin = {
  name: 'helper-through-loader',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'helper-thread.js', source: "require('./farfield.js')\n" })
  },
}

/** Bundles the command, or with `--mode bench` or `--mode validation` one of those, with all that it imports. */
export default defineConfig(({ mode }) => {
  const { outDir, entry, format } = mode === 'bench' ? BENCH : mode === 'validation' ? VALIDATION : COMMAND
  return {
    plugins: [declareFormat(format), format === 'commonjs' && helperThroughLoader, thirdPartyNotices().write],
    resolve: { alias },
    // The builds for Node of fontkit and PDFKit read data from their own folders, which a bundle does not have.
    ssr: { noExternal: true, resolve: { conditions: ['module', 'browser', 'production'] } },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      rolldownOptions: {
        input: entry,
        // One flat folder, since chunks find the helper thread and the workbench relative to themselves.
        output: { format, strict: true, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  }
})
