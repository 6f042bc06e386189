import { defineConfig } from 'vite'

const TARGETS = {
  command: { outDir: 'out/cli', entry: { farfield: 'src-main/cli/farfield.ts' } },
  bench: { outDir: 'out/bench', entry: { main: 'bench/main.ts' } },
}

/** Bundles the command, or with `--mode bench` the benchmark, with all that it imports. */
export default defineConfig(({ mode }) => {
  const { outDir, entry } = mode === 'bench' ? TARGETS.bench : TARGETS.command
  return {
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      rolldownOptions: {
        input: { ...entry, 'helper-thread': 'src-main/cli/helper-thread.ts' },
        // One flat folder, since chunks find the helper thread and the workbench relative to themselves.
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  }
})
