import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Method } from '@shared/results/result'
import { SCENES } from './scenes'
import { printTable } from './table'

interface Run {
  label: string
  program: string
  args: string[]
}

const COMMAND = 'out/cli/farfield.js'
const QUIET_ENVIRONMENT = { ...process.env, OPENBLAS_NUM_THREADS: '1', NODE_EXTRA_CA_CERTS: undefined }

/** Wall time of a whole process; NaN if it fails. */
function seconds({ program, args }: Run): number {
  const started = performance.now()
  const { status } = spawnSync(program, args, { env: QUIET_ENVIRONMENT, stdio: 'ignore' })
  return status === 0 ? (performance.now() - started) / 1000 : NaN
}

/** Medians of two runs taken turn about, so that a change in the machine's load touches both. Slow ones are repeated less. */
function sideBySide(first: Run, second: Run): [number, number] {
  const times: [number, number][] = []
  const deadline = performance.now() + 10_000
  while (times.length < 3 || (times.length < 9 && performance.now() < deadline))
    times.push([seconds(first), seconds(second)])
  const median = (side: 0 | 1): number => times.map((pair) => pair[side]).sort((a, b) => a - b)[times.length >> 1]
  return [median(0), median(1)]
}

/** `baseline` is a FreeFEM script that takes -scene and -digits; without one, its rows are left out. */
export function printRatios(baseline?: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'farfield-bench-'))
  function ours(name: string, method: Method = 'finite-difference', command = ['solve']): Run {
    const file = join(folder, `${name} ${method}.json`)
    writeFileSync(file, JSON.stringify({ ...SCENES[name], solver: { ...SCENES[name].solver, method } }))
    return { label: name, program: process.execPath, args: [COMMAND, command[0], file, ...command.slice(1), '--json'] }
  }
  const freefem = (scene: string, digits: number): Run => ({
    label: `FreeFEM, ${digits} digits`,
    program: 'FreeFem++-nw',
    args: ['-v', '0', baseline ?? '', '-scene', scene, '-digits', String(digits)],
  })
  const byIntegrals = (name: string): [Run, Run] => [
    ours(name),
    { ...ours(name, 'boundary-integral'), label: 'boundary integrals' },
  ]
  const large = 'kite, 15 wavelengths'
  const sweep = {
    ...ours(large, 'finite-difference', ['sweep', '--direction', '0:359:1']),
    label: `${large}, 360 directions`,
  }
  const againstBaseline: [Run, Run][] = [
    [ours('kite'), freefem('kite', 6)],
    [ours(large), freefem('kite-high', 6)],
    [ours('square'), freefem('square', 4)],
  ]
  const pairs: [Run, Run][] = [
    ...(baseline ? againstBaseline : []),
    [sweep, { ...ours(large), label: 'one direction' }],
    [ours('400 rods'), ours('100 rods')],
    ...['kite', 'square', 'six cylinders', large].map(byIntegrals),
  ]
  try {
    const rows = pairs.map(([first, second]) => {
      const [a, b] = sideBySide(first, second)
      return [
        first.label,
        second.label,
        ...[a, b, a / b].map((value) => (Number.isNaN(value) ? 'failed' : value.toFixed(2))),
      ]
    })
    printTable(
      'Whole processes, side by side',
      ['finite differences', 'against', 'seconds', 'its seconds', 'ratio'],
      rows,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}
