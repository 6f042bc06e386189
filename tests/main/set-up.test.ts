import { ESLint } from 'eslint'
import { readdirSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { dependenciesAreCurrent } from '../../scripts/lib/dependencies.mjs'
import { scratchFolder } from './support/scratch'

test('packages are installed again exactly when the lock file differs from what is there', () => {
  const project = scratchFolder()
  const write = (file, packages) => writeFileSync(join(project, file), JSON.stringify({ packages }))
  const vue = { 'node_modules/vue': { version: '3.5.0' } }
  write('package-lock.json', { '': {}, ...vue, 'node_modules/fsevents': { version: '2.0.0', optional: true } })
  expect(dependenciesAreCurrent(project)).toBe(false)
  mkdirSync(join(project, 'node_modules'))
  write('node_modules/.package-lock.json', vue)
  expect(dependenciesAreCurrent(project)).toBe(true)
  write('package-lock.json', { 'node_modules/vue': { version: '3.6.0' } })
  expect(dependenciesAreCurrent(project)).toBe(false)
})

describe('the linter holds the layers', () => {
  const eslint = new ESLint()

  test.each([
    ['src-shared/document/a.ts', '@workers/math/complex', false],
    ['src-shared/a.ts', 'node:fs', false],
    ['src-shared/document/a.ts', '../limits', false],
    ['src-workers/math/a.ts', '@workers/linalg/matrix', false],
    ['src-workers/linalg/kernels/a.ts', '@workers/math/complex', true],
    ['src-workers/linalg/kernels/a.ts', '@workers/solve/solver', false],
    ['src-workers/linalg/multifrontal/a.ts', '@workers/linalg/solve', true],
    ['src-workers/solve/a.ts', '@workers/solver.worker', false],
    ['src-workers/solver.worker.ts', './solve/solver', true],
    ['src-workers/grid/a.ts', 'vue', false],
    ['src-workers/grid/a.ts', 'fs', false],
    ['src-renderer/solver/a.ts', '@workers/solve/solver', false],
    ['src-renderer/solver/a.ts', '@workers/solver.worker?worker', true],
    ['src-renderer/a.ts', 'electron', false],
    ['src-renderer/ui/a.ts', '@renderer/scene/scene-store', false],
    ['src-renderer/scene/a.ts', '@renderer/ui/notices-store', true],
    ['src-renderer/canvas/a.ts', '@renderer/features/drawing/tool-store', false],
    ['src-renderer/features/export/a.ts', '@renderer/features/sweep', false],
    ['src-renderer/features/sweep/a.ts', '@renderer/features/export/export-store', true],
    ['src-renderer/features/pulse/a.ts', '@renderer/app/commands', false],
    ['src-renderer/app/a.ts', '@renderer/features/pulse', true],
    ['src-main/cli/a.ts', 'electron', false],
    ['src-main/cli/a.ts', '@workers/solve/solver', true],
    ['src-main/shell/a.ts', '@workers/solve/solver', false],
    ['src-main/shell/a.ts', '@main/cli/terminal', false],
    ['src-main/files/a.ts', '@main/cli/terminal', false],
  ])('%s importing %s: %s', async (filePath, source, allowed) => {
    const [{ messages }] = await eslint.lintText(`import '${source}'\nawait import('${source}')\n`, { filePath })
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(
      allowed ? [] : ['no-restricted-imports', 'no-restricted-syntax'],
    )
  })

  test('every folder of the page has its place in the order', async () => {
    const foldersIn = (path) =>
      readdirSync(path, { withFileTypes: true }).flatMap((entry) =>
        entry.isDirectory() ? `${path}/${entry.name}` : [],
      )
    for (const folder of [...foldersIn('src-renderer'), ...foldersIn('src-renderer/features')]) {
      if (folder === 'src-renderer/features') continue
      const [{ messages }] = await eslint.lintText("import '@renderer/main'\n", { filePath: `${folder}/a.ts` })
      expect(
        messages.map(({ ruleId }) => ruleId),
        folder,
      ).toContain('no-restricted-imports')
    }
  })

  test.each([
    ["import './command-table'", 1],
    ["await import('@main/cli/dispatch')", 1],
    ["export * from './arguments'", 1],
    ["export type { COMMANDS } from './command-table'", 0],
    ["import './terminal'", 0],
  ])('%s in the command’s help closes %i cycles', async (code, count) => {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'src-main/cli/help.ts' })
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('farfield/no-import-cycles'))
  })
})
