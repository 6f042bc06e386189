import { availableParallelism } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

/** These mock no modules, so they share a process, and with it the numerics' compiled code. */
const SHARING = ['tests/{workers,shared,validation,docs}/**/*.test.ts', 'tests/main/*-command.test.ts']

export default defineConfig({
  plugins: [vue()],
  test: {
    projects: [
      { extends: true, test: { name: 'alone', include: ['tests/**/*.test.ts'], exclude: SHARING } },
      { extends: true, test: { name: 'sharing', include: SHARING, isolate: false } },
    ],
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, so that a busy machine fails nothing: these only stop a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
