import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'
import { alias } from './scripts/lib/aliases.mjs'
import { slimPlotly } from './scripts/lib/slim-plotly.mjs'
import { thirdPartyNotices } from './scripts/lib/third-party-notices.mjs'

/** Bundling the workers is most of the work, which the bundler would warn of on every slow machine. */
const checks = { bundlerTimings: false }
const pageNotices = thirdPartyNotices()

export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [thirdPartyNotices().write],
    build: { rolldownOptions: { input: { index: resolve('src-main/shell/index.ts') } } },
  },
  preload: {
    resolve: { alias },
    build: {
      // A sandboxed preload can be neither an ES module nor split into chunks.
      rolldownOptions: { input: { index: resolve('src-main/shell/preload.ts') }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue(), slimPlotly(), pageNotices.write],
    worker: { format: 'es', plugins: () => [pageNotices.collect], rolldownOptions: { checks } },
    build: {
      minify: true,
      // The content security policy admits fonts as files only.
      assetsInlineLimit: 0,
      // Plotly is one large chunk, and is read from disk.
      chunkSizeWarningLimit: 6000,
      reportCompressedSize: false,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks },
    },
  },
})
