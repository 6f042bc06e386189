import type { Obstacle, Scene, SolverSettings } from '@shared/document/schema'
import { settingsIssues } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'

export type ObstacleGrid = NonNullable<Obstacle['grid']>
type Setting = keyof SolverSettings

const refusalsOf = (scene: Scene): string[] => settingsIssues(problemOf(scene)).map(({ message }) => message)

/** Why the table of capabilities refuses `after`, leaving out any reason for which it refuses `before` too. */
export function newRefusal(before: Scene, after: Scene): string | null {
  const known = new Set(refusalsOf(before))
  return refusalsOf(after).find((message) => !known.has(message)) ?? null
}

const withSettings = (scene: Scene, changes: SolverSettings): Scene => ({
  ...scene,
  solver: { ...scene.solver, ...changes },
})

const withDefaults = (scene: Scene): Scene => ({
  ...scene,
  solver: undefined,
  obstacles: scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined })),
})

/** Why these settings cannot join the scene's others, or null if they can. */
export function whyNotSettings(scene: Scene, changes: SolverSettings): string | null {
  const cleared = Object.fromEntries(Object.keys(changes).map((key) => [key, undefined]))
  return newRefusal(withSettings(scene, cleared), withSettings(scene, changes))
}

/** Why the scene cannot have this method or scheme, even with every other setting at its default. */
export function whyNotAtAll(scene: Scene, choice: Pick<SolverSettings, 'method' | 'scheme'>): string | null {
  return whyNotSettings(withDefaults(scene), choice)
}

/**
 * The settings that must go back to their defaults for the scene to be accepted. Starting from the defaults, each is
 * put back in turn and kept unless that is refused: first the one just `chosen`, then the method and the scheme, on
 * which the others depend, and last the obstacles' grids.
 */
export function unworkableSettings(
  scene: Scene,
  chosen?: Setting,
): { solver: Setting[]; grid: (keyof ObstacleGrid)[] } {
  if (refusalsOf(scene).length === 0) return { solver: [], grid: [] }
  const settings = scene.solver ?? {}
  let kept = withSettings(withDefaults(scene), chosen ? { [chosen]: settings[chosen] } : {})

  function isRefused(next: Scene): boolean {
    if (newRefusal(kept, next)) return true
    kept = next
    return false
  }

  const keys = new Set<Setting>(['method', 'scheme', ...(Object.keys(settings) as Setting[])])
  const solver = [...keys].filter((key) => isRefused(withSettings(kept, { [key]: settings[key] })))
  const gridKeys = new Set(scene.obstacles.flatMap(({ grid }) => Object.keys(grid ?? {}) as (keyof ObstacleGrid)[]))
  const grid = [...gridKeys].filter((key) => {
    const obstacles = kept.obstacles.map((obstacle, i) => ({
      ...obstacle,
      grid: { ...obstacle.grid, [key]: scene.obstacles[i].grid?.[key] },
    }))
    return isRefused({ ...kept, obstacles })
  })
  return { solver, grid }
}
