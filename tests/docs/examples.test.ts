import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { readProfile } from '@shared/io/import/media/profile'
import { scripts } from '../../package.json'
import { COMMAND, farfield, sceneFile } from '../main/support/command'
import { scratchFolder } from '../main/support/scratch'
import { BLOCKS, PAGES, ROOT } from './manual'

const ROD = join(ROOT, 'docs/examples/rod.scene.json')
const rod = JSON.parse(readFileSync(ROD, 'utf8'))
const written = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language))

/** Runs a job array's tasks one after another, or a wrapped command. */
const SBATCH = `
for word; do
  case $word in --array=*) tasks=\${word#*=} ;; --wrap) wrapped=1 ;; --*) ;; *) job=$word ;; esac
done
[ -z "$wrapped" ] || exec sh -c "$job"
tasks=\${tasks:-$(sed -n 's/^#SBATCH --array=//p' "$job")}
for task in $(seq \${tasks%-*} \${tasks#*-}); do SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_ID=$task sh "$job" || exit; done
`

/** Runs a block in a folder with the example files, and with `farfield` on the path. */
function inShell(code) {
  const folder = scratchFolder()
  cpSync(join(ROOT, 'docs/examples'), folder, { recursive: true })
  cpSync(join(ROOT, 'resources/examples'), join(folder, 'resources/examples'), { recursive: true })
  writeFileSync(join(folder, 'band.sh'), written('sh').find((block) => block.code.includes('#SBATCH')).code)
  mkdirSync(join(folder, 'bin'))
  for (const [name, body] of [
    ['farfield', `exec "${process.execPath}" "${COMMAND}" "$@"`],
    ['sbatch', SBATCH],
  ])
    writeFileSync(join(folder, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  const env = { ...process.env, PATH: join(folder, 'bin') + delimiter + process.env.PATH, PARALLEL_HOME: folder }
  const script = code.replace(/^\$ /gm, '').replaceAll('node out/cli/farfield.js', 'farfield')
  return spawnSync('sh', ['-ec', script], { cwd: folder, env, encoding: 'utf8' })
}

it.each(written('json'))('solves the scene or surface in $page', ({ code }) => {
  const given = JSON.parse(code)
  const scene = given.type
    ? { ...rod, obstacles: [{ ...rod.obstacles[0], surface: given }] }
    : given.format
      ? given
      : { ...rod, ...given }
  const { status, stdout } = farfield('solve', sceneFile(scene), '--json')
  expect(status).toBe(0)
  for (const field of Object.keys(JSON.parse(stdout)))
    expect(PAGES.get('docs/reference/command.md')).toContain(`\`${field}\``)
})

/** Figures that a page quotes, which its command must print. */
const QUOTED = {
  'docs/guide/ducts-and-gratings.md': ['11.2', '19.7'],
  'docs/guide/radar-section.md': ['−20.7'],
  'docs/guide/sonar-target.md': ['−36.0'],
}

const toOneDecimal = (text) => (text.match(/-?\d+\.\d+/g) ?? []).map((n) => Number(n).toFixed(1).replace('-', '−'))

describe.skipIf(process.platform === 'win32')('commands', () => {
  const hasParallel = spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('GNU parallel')
  // The job script runs through sbatch. Installing is tested in tests/packaging.
  const runnable = written('sh', 'console').filter(({ code }) => !/#SBATCH|^(\$ )?(npm|npx|git) /m.test(code))

  it.for(runnable)('runs those in $page', ({ page, code }, { skip }) => {
    skip(code.startsWith('parallel') && !hasParallel)
    const { status, stdout, stderr } = inShell(code)
    expect(status, stderr).toBe(0)
    if (!code.includes('sbatch')) expect(stdout).toMatch(/\d/)
    for (const figure of QUOTED[page] ?? []) {
      expect(PAGES.get(page)).toContain(figure)
      expect(toOneDecimal(stdout)).toContain(figure)
    }
  })

  it('names only npm scripts that exist', () => {
    const named = [...[...PAGES.values()].join().matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name)
    expect(named.filter((name) => !(name in scripts))).toEqual([])
  })
})

function imported(text, ...options) {
  const path = join(scratchFolder(), 'drawing')
  writeFileSync(path, text)
  return farfield('import', path, ...options)
}

const TEXTS = {
  // A diagram.
  'docs/development/architecture.md': (code) =>
    ['src-main', 'src-renderer', 'src-workers'].forEach((f) => expect(code).toContain(f)),
  'docs/reference/command.md': (code) => {
    for (const usage of code.split(/^farfield /m).filter((line) => /^[a-z]/.test(line))) {
      const { stdout } = farfield(usage.split(' ')[0], '--help')
      for (const [flag] of usage.matchAll(/--[a-z-]+/g)) expect(stdout).toContain(flag)
    }
  },
  'docs/reference/importing.md': (code) => {
    const bowTie = [0, 'LWPOLYLINE', 90, 4, 70, 1, 10, 0, 20, 0, 10, 20, 20, 20, 10, 20, 20, 0, 10, 0, 20, 20]
    const { stderr } = imported([0, 'SECTION', 2, 'ENTITIES', ...bowTie, 0, 'ENDSEC', 0, 'EOF'].join('\n'))
    expect(stderr.replace(/line \d+/, '')).toBe(code.replace(/line \d+/, ''))
  },
  'docs/reference/parameters.md': (code) => {
    const barrier = JSON.parse(readFileSync(join(ROOT, 'docs/examples/barrier.scene.json'), 'utf8'))
    const faults = [{ probes: [['widht + 5', 1.5]] }, { parameters: { height: '12*width', width: 'height/12' } }]
    const printed = faults.map((fault) => farfield('solve', sceneFile({ ...barrier, ...fault })).stderr).join()
    for (const line of code.trim().split('\n')) expect(printed).toContain(line)
  },

  'docs/reference/scene-format.md': (code) => {
    const misspelt = { shape: { type: 'circle', raduis: 1 }, surface: { type: 'soft' } }
    const scenes = ['{\n\n\n\n\n  "obstacles": [1,\n  ]}', { ...rod, obstacles: [rod.obstacles[0], misspelt] }]
    const printed = scenes.map((scene) => farfield('solve', sceneFile(scene)).stderr).join()
    for (const line of code.trim().split('\n')) expect(printed).toContain(line)
  },
  'docs/reference/sweeps.md': (code) => {
    const folder = scratchFolder()
    for (const part of ['1/4', '4/4']) farfield('sweep', ROD, '--direction', '0:70:10', '--part', part, '--out', folder)
    const last = join(folder, 'share-4-of-4.jsonl')
    writeFileSync(last, `${readFileSync(last, 'utf8').split('\n')[0]}\n`)
    expect(farfield('merge', folder).stderr).toContain(code)
  },
}

it.each(written('csv'))('reads the table in $page', ({ code }) => {
  if (code.startsWith('height')) expect(readProfile(Buffer.from(code)).profile.heights).toEqual([0, 50])
  else expect(JSON.parse(imported(code, '--json').stdout).outlines[0].area).toBeCloseTo(0.75)
})

it.each(written('text'))('gives what $page shows', ({ page, code }) => TEXTS[page](code))

it('has no example of a kind that is not tested', () => {
  // The library's example runs in tests/packaging. The other two need programs that the tests do not install.
  const scripting = written('js', 'python', 'matlab').filter(({ page }) => page === 'docs/reference/scripting.md')
  expect(BLOCKS.filter((block) => !scripting.includes(block))).toEqual(written('json', 'sh', 'console', 'text', 'csv'))
  expect(scripting).toHaveLength(3)
})
