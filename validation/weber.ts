import type { ProbeReading } from '@shared/results/result'
import type { Pair, Scene, SolverSettings } from '@shared/document/schema'
import { Solver } from '@workers/api'
import { accepted, inTurn } from './measure'
import { errorText, table } from './page'

/** Weber counts the seam twice. */
const GRID = { radius: 9, rays: 150, rings: 121 }
const WEBERS: SolverSettings = {
  tolerance: 1e-3,
  scheme: 'central',
  grid: 'winslow',
  boundary: { type: 'bayliss-turkel', order: 1 },
}

export const WEBER_ROWS = [
  { name: '3-point', printed: '0.029', solver: { ...WEBERS, order: 2 } },
  { name: '5-point', printed: '0.024', solver: { ...WEBERS, order: 4 } },
  { name: '5-point, exact boundary', printed: '', solver: { ...WEBERS, order: 4, boundary: { type: 'dtn' } } },
  { name: 'Default settings', printed: '', solver: {} },
] satisfies { name: string; printed: string; solver: SolverSettings }[]

export interface PointErrors {
  /** Means over the nodes: of the difference in the total field's magnitude, and of the complex difference. */
  magnitude: number
  complex: number
  largest: number
  stepsPerPeriod: number
  seconds: number
}

const softCircle = (wavenumber: number, solver: SolverSettings, grid?: typeof GRID, probes?: Pair[]): Scene => ({
  format: 1,
  wave: { wavenumber },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' }, grid }],
  probes,
  solver,
})

/** Against the multipole series, at the nodes of Weber's grid on one side of the axis of symmetry. */
export async function weberErrors(wavenumber: number, settings: SolverSettings): Promise<PointErrors> {
  const solver = new Solver()
  const [{ view }] = accepted(await solver.previewGrids(softCircle(wavenumber, WEBERS, GRID))).previews
  const { x, y } = view.block ?? view
  const probes = Array.from(x, (_, node): Pair => [x[node], y[node]]).filter(([, height]) => height > -1e-9)
  const grid = settings.scheme === 'central' ? GRID : undefined
  const [marched, exact] = await inTurn(
    [
      softCircle(wavenumber, { ...settings, method: 'time-domain' }, grid, probes),
      softCircle(wavenumber, { method: 'multipole', tolerance: 1e-10 }, undefined, probes),
    ],
    async (scene) => accepted(await solver.solve(scene)).result,
  )
  const totalOf = ({ total }: ProbeReading): Pair => total ?? [NaN, NaN]
  const pairs = marched.probes.map((probe, i) => [totalOf(probe), totalOf(exact.probes[i])])
  const ofMagnitude = pairs.map(([ours, truth]) => Math.abs(Math.hypot(...ours) - Math.hypot(...truth)))
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length
  return {
    magnitude: mean(ofMagnitude),
    complex: mean(pairs.map(([ours, truth]) => Math.hypot(ours[0] - truth[0], ours[1] - truth[1]))),
    largest: Math.max(...ofMagnitude),
    stepsPerPeriod: marched.marching?.stepsPerPeriod ?? NaN,
    seconds: marched.seconds,
  }
}

/** The thesis gives none. At the first, the 3-point scheme's errors are nearest the printed ones. */
const WAVENUMBERS = { '5': 5, π: Math.PI }

export async function weberCircle(): Promise<string> {
  const trials = Object.entries(WAVENUMBERS).flatMap(([label, k]) => WEBER_ROWS.map((row) => ({ ...row, label, k })))
  return table(
    ['Scheme', 'k', 'Printed mean', 'Mean, |p|', 'Largest, |p|', 'Mean, p', 'Steps in a period', 'Seconds'],
    await inTurn(trials, async ({ name, printed, solver, label, k }) => {
      const { magnitude, largest, complex, stepsPerPeriod, seconds } = await weberErrors(k, solver)
      const errors = [magnitude, largest, complex].map(errorText)
      return [name, label, printed, ...errors, String(stepsPerPeriod), seconds.toFixed(1)]
    }),
  )
}
