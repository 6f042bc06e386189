import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Method } from '@shared/results/result'
import { SCENES, SPECTRAL_SCENES } from './scenes'
import { printTable } from './table'

interface Run {
  label: string
  program: string
  args: string[]
}

const COMMAND = 'out/cli/farfield.js'
const QUIET_ENVIRONMENT = { ...process.env, OPENBLAS_NUM_THREADS: '1', NODE_EXTRA_CA_CERTS: undefined }

interface Measure {
  /** Wall time of the whole process; NaN if it fails. */
  seconds: number
  /** Its peak memory; NaN where the system does not tell. */
  megabytes: number
}

/** In milliseconds. Linux keeps a process's peak, so a reading misses only what it gains in its last moments. */
const READING_INTERVAL = 20

function peakMegabytes(pid?: number): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024
  } catch {
    return NaN
  }
}

async function measure({ program, args }: Run): Promise<Measure> {
  const started = performance.now()
  const child = spawn(program, args, { env: QUIET_ENVIRONMENT, stdio: 'ignore' })
  let megabytes = NaN
  const reading = setInterval(() => (megabytes = peakMegabytes(child.pid) || megabytes), READING_INTERVAL)
  const status = await new Promise((resolve) => child.on('exit', resolve).on('error', resolve))
  clearInterval(reading)
  return { seconds: status === 0 ? (performance.now() - started) / 1000 : NaN, megabytes }
}

/** Medians of two runs taken turn about, so that a change in the machine's load touches both. Slow ones are repeated less. */
async function sideBySide(first: Run, second: Run): Promise<Measure[]> {
  const pairs: Measure[][] = []
  const deadline = performance.now() + 10_000
  while (pairs.length < 3 || (pairs.length < 9 && performance.now() < deadline))
    pairs.push([await measure(first), await measure(second)])
  return [0, 1].map((side) => pairs.map((pair) => pair[side]).sort((a, b) => a.seconds - b.seconds)[pairs.length >> 1])
}

/**
 * The baselines are FreeFEM scripts: one that takes -scene and -digits, and one for boxes that takes -scene alone. The
 * rows of one that is not given are left out.
 */
export async function printRatios(baseline?: string, boxesBaseline?: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'farfield-bench-'))
  function ours(name: string, method: Method = 'finite-difference', command = ['solve']): Run {
    const file = join(folder, `${name} ${method}.json`)
    const scene = SCENES[name] ?? SPECTRAL_SCENES[name]
    writeFileSync(file, JSON.stringify({ ...scene, solver: { ...scene.solver, method } }))
    return { label: name, program: process.execPath, args: [COMMAND, command[0], file, ...command.slice(1), '--json'] }
  }
  const freefem = (scene: string, digits: number): Run => ({
    label: `FreeFEM, ${digits} digits`,
    program: 'FreeFem++-nw',
    args: ['-v', '0', baseline ?? '', '-scene', scene, '-digits', String(digits)],
  })
  const boxes = (scene: string): Run => ({
    label: 'FreeFEM, one mesh',
    program: 'FreeFem++-nw',
    args: ['-v', '0', boxesBaseline ?? '', '-scene', scene],
  })
  const againstBoxes: [Run, Run][] = [
    [ours('100 square rods'), boxes('rods')],
    [ours('plate, 40 m'), boxes('plate')],
  ]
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
    ...(boxesBaseline ? againstBoxes : []),
    [sweep, { ...ours(large), label: 'one direction' }],
    [
      {
        ...ours('bottle', 'finite-difference', ['sweep', '--frequency', '100:5095:5']),
        label: 'bottle, 1,000 frequencies',
      },
      { ...ours('bottle'), label: '5,095 Hz' },
    ],
    [
      {
        ...ours('barrier', 'finite-difference', ['bands', '--from', '100', '--to', '5000']),
        label: 'barrier, 18 bands',
      },
      { ...ours('barrier'), label: '5 kHz' },
    ],
    [ours('400 rods'), ours('100 rods')],
    ...['kite', 'square', 'six cylinders', large].map(byIntegrals),
  ]
  try {
    const rows: string[][] = []
    for (const [first, second] of pairs) {
      const [a, b] = await sideBySide(first, second)
      rows.push([
        first.label,
        second.label,
        ...[a.seconds, b.seconds, a.seconds / b.seconds].map((value) =>
          Number.isNaN(value) ? 'failed' : value.toFixed(2),
        ),
        ...[a, b].map(({ megabytes }) => (Number.isNaN(megabytes) ? '' : megabytes.toFixed(0))),
      ])
    }
    printTable(
      'Whole processes, side by side',
      ['finite differences', 'against', 'seconds', 'its seconds', 'ratio', 'peak MB', 'its peak MB'],
      rows,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}
