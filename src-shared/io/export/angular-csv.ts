import type { SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import type { AngularFunction } from '@shared/solver-api'
import { csvOf } from './csv'

/** Why there are no angular functions to show, if there are none. */
export function angularAbsence({ scene, result }: { scene: Scene; result: SolveResult }): string | null {
  if (!scene.solver?.boundary?.type.startsWith('karp')) return 'The scene names neither of Karp’s expansions.'
  return result.grids.length > 0 ? null : 'The method that ran has no absorbing boundary.'
}

/** One row for each angle of each function of each obstacle, since their angles may differ. */
export function angularCsv(byObstacle: readonly AngularFunction[][]): string {
  const all = byObstacle.flatMap((functions, i) => functions.map((each) => ({ ...each, obstacle: i + 1 })))
  const repeated = (key: 'obstacle' | 'family' | 'term'): (string | number)[] =>
    all.flatMap((each) => each.angles.map(() => each[key]))
  return csvOf([
    { heading: 'obstacle', values: repeated('obstacle') },
    { heading: 'function', values: repeated('family') },
    { heading: 'term', values: repeated('term') },
    { heading: 'angle (deg)', values: all.flatMap(({ angles }) => angles) },
    { heading: 'Re (1)', values: all.flatMap(({ re }) => re) },
    { heading: 'Im (1)', values: all.flatMap(({ im }) => im) },
  ])
}
