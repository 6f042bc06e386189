import { isRevolved } from '@shared/document/quantities'
import type { BoundaryChoice, Obstacle, Scene, SolverSettings, Source } from '@shared/document/schema'
import { LIMITS } from '@shared/limits'
import { LEAST_RINGS_AT_ORDER_4 } from '@shared/model/requirements'
import { placeInside } from './enclosed'
import { unworkableSettings, whyNotSettings, type ObstacleGrid } from './workable-settings'

export type Scheme = NonNullable<SolverSettings['scheme']>
export type AdvancedSettings = Omit<SolverSettings, 'tolerance' | 'method'>

export const BOUNDARY_KINDS: Record<BoundaryChoice['type'], { label: string; initial: BoundaryChoice }> = {
  auto: { label: 'Automatic', initial: { type: 'auto' } },
  karp: { label: 'Karp, double expansion', initial: { type: 'karp', terms: 8 } },
  'karp-asymptotic': { label: 'Karp, single expansion', initial: { type: 'karp-asymptotic', terms: 3 } },
  wilcox: { label: 'Wilcox', initial: { type: 'wilcox', terms: 8 } },
  dtn: { label: 'Dirichlet-to-Neumann', initial: { type: 'dtn' } },
  'bayliss-turkel': { label: 'Bayliss-Turkel', initial: { type: 'bayliss-turkel', order: 2 } },
  'li-cendes': { label: 'Li-Cendes', initial: { type: 'li-cendes' } },
  feng: { label: 'Feng', initial: { type: 'feng', order: 2 } },
  sommerfeld: { label: 'Sommerfeld', initial: { type: 'sommerfeld' } },
  'johnsen-lynch': { label: 'Johnsen-Lynch', initial: { type: 'johnsen-lynch' } },
  pml: { label: 'Perfectly matched layer', initial: { type: 'pml' } },
}

export const isMarched = ({ solver }: Scene): boolean => solver?.method === 'time-domain'

/** A marched or revolved scene has one body, so there is nothing to couple. */
export const hasCoupling = (scene: Scene): boolean => !isRevolved(scene) && !isMarched(scene)

export const BOUNDARY_ORDERS = { 'bayliss-turkel': [1, 2], feng: [0, 1, 2, 3, 4, 5] }

/** A boundary as it starts when chosen: at its usual order, or else the highest below that which the scene takes. */
export function initialBoundary(type: BoundaryChoice['type'], scene: Scene): BoundaryChoice {
  const { initial } = BOUNDARY_KINDS[type]
  if (!('order' in initial)) return initial
  const order = BOUNDARY_ORDERS[initial.type].findLast(
    (order) => order <= initial.order && !whyNotSettings(scene, { boundary: { ...initial, order } }),
  )
  return { ...initial, order: order ?? initial.order }
}

export const leastRings = ({ scheme, order }: SolverSettings = {}): number =>
  scheme === 'central' && order === 4 ? LEAST_RINGS_AT_ORDER_4 : 3

/** The names of what is not at its default. */
export function advancedChanges({ solver = {}, source, obstacles }: Scene): string[] {
  const isCentral = solver.scheme === 'central'
  const changes = {
    scheme: isCentral,
    order: solver.order !== undefined && !(isCentral && solver.order === 2),
    generator: solver.grid !== undefined && solver.grid !== (isCentral ? 'winslow' : 'controlled'),
    boundary: (solver.boundary?.type ?? 'auto') !== 'auto',
    coupling: solver.coupling !== undefined,
    integrator: solver.integrator !== undefined,
    step: solver.stepsPerPeriod !== undefined,
    source: source.type === 'enclosed',
    grid: obstacles.some(({ grid }) => Object.keys(grid ?? {}).length > 0),
  }
  return Object.entries(changes).flatMap(([name, isChanged]) => (isChanged ? name : []))
}

/** An undefined field is left out, and so is a group with none, so a scene set back is saved as it was. */
function merged<Fields extends object>(old: Fields | undefined, changes: Fields): Fields | undefined {
  const next = { ...old, ...changes }
  for (const key in next) if (next[key] === undefined) Reflect.deleteProperty(next, key)
  return Object.keys(next).length > 0 ? next : undefined
}

export function setAdvanced(draft: Scene, changes: AdvancedSettings): void {
  draft.solver = merged<SolverSettings>(draft.solver, changes)
  if (!draft.solver) delete draft.solver
}

const UNMARCHED: AdvancedSettings = { integrator: undefined, stepsPerPeriod: undefined }

/**
 * For after a change of geometry, method or scheme. Settings that would now be refused go back to their defaults, and
 * so do those whose fields the window no longer shows.
 */
export function dropUnworkable(draft: Scene, chosen?: 'method' | 'scheme'): void {
  const { solver, grid } = unworkableSettings(draft, chosen)
  for (const key of solver) setAdvanced(draft, { [key]: undefined })
  for (const key of grid) for (const obstacle of draft.obstacles) setObstacleGrid(obstacle, { [key]: undefined })
  if (!isMarched(draft)) setAdvanced(draft, UNMARCHED)
  if (!hasCoupling(draft)) setAdvanced(draft, { coupling: undefined })
}

export function setMethod(draft: Scene, method: SolverSettings['method']): void {
  draft.solver = { ...draft.solver, method }
  dropUnworkable(draft, 'method')
}

/** The order always goes back to its default, since it means a degree in one scheme and a stencil in the other. */
export function setScheme(draft: Scene, scheme: Scheme): void {
  setAdvanced(draft, { scheme: scheme === 'patch' ? undefined : scheme, order: undefined })
  dropUnworkable(draft, 'scheme')
}

export function setObstacleGrid(draft: Obstacle, changes: ObstacleGrid): void {
  draft.grid = merged(draft.grid, changes)
  if (!draft.grid) delete draft.grid
}

export const PLANE_WAVE: Source = { type: 'plane', direction: 0 }

/** One in each obstacle; null if there is none to hold any. */
export function enclosedSources({ obstacles }: Scene): Source | null {
  const places = obstacles.slice(0, LIMITS.enclosedSources).map((obstacle) => placeInside(obstacle))
  const positions = places.filter((place) => place !== null)
  return positions.length > 0 ? { type: 'enclosed', positions } : null
}

/** `incident` takes the place of enclosed sources. */
export function resetAdvanced(draft: Scene, incident: Source = PLANE_WAVE): void {
  for (const key of Object.keys(draft.solver ?? {})) {
    if (key !== 'tolerance' && key !== 'method') setAdvanced(draft, { [key]: undefined })
  }
  for (const obstacle of draft.obstacles) delete obstacle.grid
  if (draft.source.type === 'enclosed') draft.source = incident
}
