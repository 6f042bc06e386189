import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue()],
  test: {
    include: ['tests/**/*.test.ts'],
    // Generous, so that a busy machine fails nothing: these only stop a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
