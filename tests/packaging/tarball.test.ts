import { execFileSync, execSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bin } from '../../package.json'
import { checkInstalled } from '../../scripts/lib/installed-command.mjs'
import { root } from '../../scripts/lib/run.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'farfield-'))
const unpacked = join(scratch, 'package')
const read = (path) => readFileSync(join(unpacked, path), 'utf8')
const contents = () => readdirSync(unpacked, { recursive: true }).sort()
let packed

beforeAll(() => {
  const output = execSync(`npm pack --json --ignore-scripts --pack-destination "${scratch}"`, { cwd: root })
  const [{ filename, files }] = JSON.parse(output)
  packed = files.map(({ path }) => path)
  execFileSync('tar', ['-xzf', filename], { cwd: scratch })
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test('it holds the product and no source, test or bytecode, and needs no other package', () => {
  const PRODUCT = [
    /^out\/(cli|main|renderer)\/THIRD-PARTY-NOTICES\.txt$/,
    /^out\/cli\/([\w-]+\.js|package\.json)$/,
    /^out\/renderer\/(index\.html|assets\/[\w.-]+\.(js|css|svg|woff2|icc|png|jpg))$/,
    /^resources\/examples\/[\w-]+\.scene\.json$/,
  ]
  expect(packed.filter((path) => !PRODUCT.some((kind) => kind.test(path))).sort()).toEqual([
    'LICENSE',
    'README.md',
    'out/cli/library.d.ts',
    'out/main/index.js',
    'out/preload/index.cjs',
    'package.json',
    'resources/scene.schema.json',
  ])
  expect(JSON.parse(read('package.json')).dependencies).toBeUndefined()
  expect(packed.filter((path) => read(path).includes(root))).toEqual([])
})

test('unpacked elsewhere it solves, starts helpers and serves, and writes nothing in its own folder', async () => {
  const before = contents()
  await checkInstalled(unpacked, [process.execPath, join(unpacked, bin.farfield)])
  expect(contents()).toEqual(before)
})

test('the notices cover the libraries of the page and its workers, and the fonts, but no tool', () => {
  const page = read('out/renderer/THIRD-PARTY-NOTICES.txt')
  const names = page.match(/(?<=^={80}\n)\S+/gm)
  const fonts = ['@expo-google-fonts/arimo', '@fontsource-variable/inter']
  expect(names).toEqual(expect.arrayContaining(['plotly.js-dist', '@vue/runtime-core', '@rgrove/parse-xml', ...fonts]))
  expect(names).not.toContain('vitest')
  expect(page).toContain('SIL OPEN FONT LICENSE')
  expect(page).toContain('@plotly/d3')
  expect(read('out/cli/THIRD-PARTY-NOTICES.txt')).toMatch(/^comlink \S+ \(Apache-2.0\)\s+Apache License/m)
})

test('an example with one parameter changed gives a report with the new numbers', () => {
  const example = JSON.parse(read('resources/examples/diffuser.scene.json'))
  const [bands] = example.analyses
  // One tone of one band, and no variants, keep it to a few solves.
  const scene = join(scratch, 'diffuser.scene.json')
  const analyses = [{ ...bands, from: 400, to: 400, tones: 1 }]
  writeFileSync(
    scene,
    JSON.stringify({ ...example, wave: { ...example.wave, frequency: 200 }, variants: [], analyses }),
  )
  const installed = (...args) =>
    execFileSync(process.execPath, [join(unpacked, bin.farfield), ...args], { stdio: 'pipe' })
  const diffusionWith = (...set) => {
    const { bands } = JSON.parse(
      installed('bands', scene, '--from=400', '--to=400', '--tones=1', '--diffusion', '--json', ...set),
    )
    return `>${bands[0].diffusion.toFixed(3)} ±`
  }

  installed('run', scene, '--set', 'period=0.35', '--out', join(scratch, 'study'))
  const report = readFileSync(join(scratch, 'study', 'report.html'), 'utf8')
  expect(report).toContain(diffusionWith('--set', 'period=0.35'))
  expect(report).not.toContain(diffusionWith())
  expect(report).toMatch(/<td>period<\/td><td><\/td><td class="numeric">0\.35</)
})
