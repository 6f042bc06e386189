import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bin } from '../../package.json'
import { root } from '../../scripts/lib/run.mjs'

const project = mkdtempSync(join(tmpdir(), 'farfield-'))
const installed = join(project, 'node_modules', 'farfield')
const SCENE = {
  format: 1,
  wave: { frequency: 200, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'ellipse', semiAxes: ['height/10', 0.2] }, surface: { type: 'hard' } }],
  probes: [[2, 0]],
  parameters: { height: 3 },
}

beforeAll(() => {
  const [{ filename }] = JSON.parse(
    execSync(`npm pack --json --ignore-scripts --pack-destination "${project}"`, { cwd: root }),
  )
  mkdirSync(installed, { recursive: true })
  execFileSync('tar', ['-xzf', filename, '--strip-components=1', '-C', 'node_modules/farfield'], { cwd: project })
  writeFileSync(join(project, 'barrier.scene.json'), JSON.stringify(SCENE))
  writeFileSync(join(project, 'outline.csv'), '0,0\n40,0\n40,20\n0,20\n')
})
afterAll(() => rmSync(project, { recursive: true, force: true }))

/** A thread left running would keep the script from ending. */
function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: 'utf8',
    timeout: 200_000,
  })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

function script(name, text) {
  writeFileSync(join(project, name), text)
  return name
}

const untimed = (json) => JSON.parse(json, (key, value) => (key === 'seconds' || key === 'timings' ? undefined : value))

test('each function gives what the command prints, and the script ends by itself', () => {
  const calls = {
    'solve barrier.scene.json --set height=4 --angles 8': 'solve(scene, { set: { height: 4 }, angles: 8 })',
    'sweep barrier.scene.json --vary parameters.height=2,3 --frequency 50:400:log4':
      "sweep(scene, { vary: { 'parameters.height': [2, 3] }, frequency: '50:400:log4', threads: 2 })",
    'bands barrier.scene.json --from 100 --to 125 --tones 1': 'bands(scene, { from: 100, to: 125, tones: 1 })',
    'import outline.csv --unit mm': "importOutlines('outline.csv', { unit: 'mm' })",
    'grid barrier.scene.json --around 24 --outward 12':
      "grid(scene, { around: 24, outward: 12, out: 'mesh', formats: ['su2'] })",
  }
  const text = `import { bands, grid, importOutlines, readScene, solve, sweep } from 'farfield'
    const scene = readScene('barrier.scene.json')
    console.log(JSON.stringify([${Object.values(calls).map((call) => `await ${call}`)}]))`
  const printed = Object.keys(calls).map((line) => node(join(installed, bin.farfield), ...line.split(' '), '--json'))
  expect(untimed(node(script('all.mjs', text)))).toEqual(printed.map(untimed))
  expect(existsSync(join(project, 'mesh', 'grid.su2'))).toBe(true)
})

test('bad input is an InputError that names its place, also through require', () => {
  const text = `const { InputError, solve } = require('farfield')
    const scene = require('./barrier.scene.json')
    const options = [{ set: { height: -1 } }, { angels: 8 }, { angles: 0.5 }]
    Promise.all(options.map((given) => solve(scene, given).catch((error) => error instanceof InputError && error.message)))
      .then((messages) => console.log(JSON.stringify(messages)))`
  expect(JSON.parse(node(script('bad.cjs', text)))).toEqual([
    expect.stringMatching(/^obstacles\[0\].shape.semiAxes\[0\]: must be greater than 0/),
    'angels: unknown option; did you mean "angles"?',
    expect.stringMatching(/^angles: .*int/),
  ])
})

test("the manual's script runs, and compiles with the package's own types alone", () => {
  const [, text] = /```js\n(.*?)```/s.exec(readFileSync(join(root, 'docs/reference/scripting.md'), 'utf8'))
  expect(node(script('manual.mjs', text))).toMatch(/\d/)
  const misuse = '\n// @ts-expect-error A far field has no such part.\nresult.farField.phase\n'
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022']
  const typed = script('manual.mts', `${text}${misuse}declare const console: { log(...values: unknown[]): void }`)
  node(join(root, 'node_modules/typescript/bin/tsc'), ...flags, typed)
})
