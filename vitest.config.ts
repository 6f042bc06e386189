import { availableParallelism } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { alias } from './scripts/lib/aliases.mjs'
import { directImports } from './scripts/lib/direct-imports.mjs'

/** These mock no modules, so they share a process, and with it the numerics' compiled code and the browser. */
const SHARING = [
  'tests/{workers,shared,properties,validation,docs}/**/*.test.ts',
  'tests/main/!(shell-*|write-atomically).test.ts',
  'tests/e2e/!(desktop).test.ts',
]

/** Collecting garbage took a tenth of the solver's tests, and its threads compete with the other workers. */
const FEWER_COLLECTIONS = ['--min-semi-space-size=32', '--max-semi-space-size=32', '--single-threaded-gc']

export default defineConfig({
  plugins: [vue(), directImports()],
  resolve: { alias },
  test: {
    projects: [
      { extends: true, test: { name: 'alone', include: ['tests/**/*.test.ts'], exclude: SHARING } },
      { extends: true, test: { name: 'sharing', include: SHARING, isolate: false, execArgv: FEWER_COLLECTIONS } },
    ],
    setupFiles: ['tests/support/kernels.ts'],
    // Nothing here uses the network, and reading certificates would slow each start of the command by half.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, so that a busy machine fails nothing: these only stop a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
