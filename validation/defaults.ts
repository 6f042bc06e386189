import { cpus } from 'node:os'
import type { Scene } from '@shared/document/schema'
import { HALE_TABLES } from './hale'
import { inTurn, measure, withDefaults } from './measure'
import { errorText, table } from './page'
import { CLOSE_GRID, EPICYCLOID, haleScene, softCircle, STAR, twoSources, UNIT_CIRCLE } from './scenes'

/** The fastest is shown, so that the time is not that of compiling the code. */
const RUNS = 5

/** Their grids and boundaries are dropped, so any will do. */
const SCENES: [string, Scene][] = [
  ['Soft circle, k = 2π', softCircle({}, { type: 'auto' })],
  ['Soft circle, k = π/2.1', softCircle({}, { type: 'auto' }, { wavenumber: Math.PI / 2 / CLOSE_GRID.radius })],
  ['Two sources in the circle', twoSources(UNIT_CIRCLE, 60)],
  ['Two sources in the star', twoSources(STAR, 60)],
  ['Two sources in the epicycloid', twoSources(EPICYCLOID, 60)],
  ...HALE_TABLES.map(({ name, cylinders, hardness }): [string, Scene] => [name, haleScene(cylinders, hardness, 100)]),
]

export async function defaultSettings(): Promise<string> {
  const rows = await inTurn(SCENES, async ([name, scene]) => {
    const runs = await inTurn(Array.from({ length: RUNS }), () => measure(withDefaults(scene)))
    const [{ magnitude, complex, result }] = runs.sort((a, b) => a.result.seconds - b.result.seconds)
    const errors = [magnitude, complex, result.errorEstimate ?? NaN]
    return [name, ...errors.map(errorText), String(result.unknowns), result.seconds.toFixed(3)]
  })
  return [
    table(['Scene', 'Error of |F|', 'Error of F', 'Estimate', 'Unknowns', 'Seconds'], rows),
    `Times are for one thread of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}, with Node ${process.versions.node}.`,
  ].join('\n\n')
}
