import { spawnSync } from 'node:child_process'
import type { Pulse } from '@shared/analyses/pulse/pulse'
import type { Scene } from '@shared/document/schema'
import { marchPass } from '@workers/analyses/pulse/k-space/pass'
import { planKSpace } from '@workers/analyses/pulse/k-space/plan'
import { posePulse } from '@workers/analyses/pulse/problem'
import { silenceOf } from '@workers/analyses/pulse/ringing'
import { incidentTerms } from '@workers/analyses/pulse/source'
import { cellCount } from '@workers/methods/k-space/grid'
import { POINT_RADIUS } from '@workers/methods/k-space/sampling'
import FFT from 'fft.js'
import { transformWork, unitRoots } from '@workers/linalg/fourier'
import { resident } from '@workers/linalg/kernels/resident'
import { solveAfresh } from './stages'
import { printTable } from './table'

const PULSE: Pulse = { waveform: { type: 'burst', cycles: 5 }, method: 'k-space' }
const GRIDS = [
  [512, 512],
  [1728, 1536],
]
/** The steps that are timed. The whole pulse on the larger grid would take many hours. */
const TIMED = { from: 8, to: 40 }

interface Cost {
  /** Steps or frequencies, and the processor seconds of one and of the whole pulse. */
  count: number
  each: number
  seconds: number
  megabytes: number
}

const processorSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6

const fatOf = (semiAxes: [number, number]): Scene => ({
  format: 1,
  wave: { wavenumber: 2 * Math.PI },
  source: { type: 'plane', direction: 20 },
  obstacles: [
    { shape: { type: 'ellipse', semiAxes }, surface: { type: 'penetrable', densityRatio: 0.957, speedRatio: 0.97 } },
  ],
})

/** An ellipse of fat in water that fills this grid in the second pass. Its lengths are in wavelengths. */
function sceneFilling([columns, rows]: number[]): Scene {
  const { grid, layer } = planKSpace(posePulse(fatOf([1, 1]), PULSE)).resolutions[1]
  const semiAxis = (count: number): number => 0.49 * (count - 2 * (layer + POINT_RADIUS) - 2) * grid.spacing
  return fatOf([semiAxis(columns), 0.98 * semiAxis(rows)])
}

async function inKSpace(scene: Scene): Promise<Omit<Cost, 'megabytes'>> {
  const posed = posePulse(scene, PULSE)
  const plan = planKSpace(posed)
  const [first, resolution] = plan.resolutions
  const stamps: number[] = []
  const enough = new Error('Enough steps have been timed.')
  async function progress(): Promise<void> {
    if (stamps.push(processorSeconds()) > TIMED.to) throw enough
  }
  await marchPass({ posed, plan, terms: incidentTerms(posed.model, posed.timeline), resolution, progress }).catch(
    (error: unknown) => {
      if (error !== enough) throw error
    },
  )
  const each = (stamps[TIMED.to] - stamps[TIMED.from]) / (TIMED.to - TIMED.from)
  const count = Math.ceil((plan.end - plan.start) / resolution.step)
  const ofFirst = (cellCount(first.grid) * resolution.step) / (cellCount(resolution.grid) * first.step)
  return { count, each, seconds: each * count * (1 + ofFirst) }
}

/** The first rule's frequencies only, each taken to cost what the middle one does. */
async function bySynthesis(scene: Scene): Promise<Omit<Cost, 'megabytes'>> {
  const posed = posePulse(scene, PULSE)
  const { band, timeline, tolerance } = posed
  const { low, high } = band.edges(tolerance / 20)
  const count = Math.ceil(((high - low) * (timeline.passed - timeline.contact + silenceOf(posed))) / (2 * Math.PI))
  const started = processorSeconds()
  await solveAfresh({ ...scene, solver: { tolerance: tolerance / 2 } })
  const each = processorSeconds() - started
  return { count, each, seconds: each * count }
}

/** Such as "0:synthesis". Each runs in a process of its own, so that the peak memory is its own. */
export async function printPulseCost(name: string): Promise<void> {
  const [size, method] = name.split(':')
  const cost = await (method === 'synthesis' ? bySynthesis : inKSpace)(sceneFilling(GRIDS[Number(size)]))
  console.log(JSON.stringify({ ...cost, megabytes: process.resourceUsage().maxRSS / 1024 }))
}

/** One complex transform of 512 × 512 points, by the kernel and by the library fft.js, in processor milliseconds. */
export function printTransforms(): void {
  const side = 512
  const points = side * side
  const { kernels, at } = resident({ re: points, im: points, roots: unitRoots(side), work: transformWork(side, side) })
  const library = new FFT(side)
  const plane = new Float64Array(2 * points)
  const line = new Float64Array(2 * side)
  const out = new Float64Array(2 * side)
  function byLibrary(): void {
    for (const [across, along] of [
      [side, 1],
      [1, side],
    ]) {
      for (let j = 0; j < side; j++) {
        for (let i = 0, from = 2 * j * across; i < 2 * side; i += 2, from += 2 * along) {
          line[i] = plane[from]
          line[i + 1] = plane[from + 1]
        }
        library.transform(out, line)
        for (let i = 0, to = 2 * j * across; i < 2 * side; i += 2, to += 2 * along) {
          plane[to] = out[i]
          plane[to + 1] = out[i + 1]
        }
      }
    }
  }
  const byKernel = (): unknown => kernels.transformPlane(at.re, at.im, side, side, at.roots, at.roots, at.work)
  const rows = Object.entries({ kernel: byKernel, 'fft.js': byLibrary }).map(([name, transform]) => {
    const batches = Array.from({ length: 6 }, () => {
      const started = processorSeconds()
      for (let i = 0; i < 10; i++) transform()
      return 100 * (processorSeconds() - started)
    })
    return [name, Math.min(...batches).toFixed(1)]
  })
  printTable('A transform of 512 × 512 points', ['by', 'milliseconds'], rows)
}

export function printKSpace(): void {
  const rows = GRIDS.flatMap((counts, size) => {
    const scene = sceneFilling(counts)
    const { grid } = planKSpace(posePulse(scene, PULSE)).resolutions[1]
    const { shape } = scene.obstacles[0]
    const across = shape.type === 'ellipse' ? (2 * shape.semiAxes[0]).toFixed(0) : ''
    return ['k-space', 'synthesis'].map((method) => {
      const { stdout, stderr, status } = spawnSync(
        process.execPath,
        [process.argv[1], '--pulse', `${size}:${method}`],
        {
          encoding: 'utf8',
        },
      )
      const name = method === 'k-space' ? `k-space, ${grid.columns} × ${grid.rows}` : method
      if (status !== 0) return [name, across, '', /^\w*Error: ([^,;\n]*)/m.exec(stderr)?.[1] ?? 'failed', '', '']
      const { count, each, seconds, megabytes } = JSON.parse(stdout) as Cost
      return [name, across, String(count), each.toPrecision(2), seconds.toFixed(0), megabytes.toFixed(0)]
    })
  })
  const headings = ['method', 'wavelengths across', 'steps or frequencies', 'seconds each', 'seconds in all', 'peak MB']
  printTable('A burst at an ellipse of fat; the totals are projected from a part of the work', headings, rows)
}
