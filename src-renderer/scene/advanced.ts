import { LIMITS } from '@shared/limits'
import { canMarchWith } from '@shared/model/marching'
import { isRevolved } from '@shared/document/quantities'
import type { BoundaryChoice, Obstacle, Scene, SolverSettings, Source } from '@shared/document/schema'
import { placeInside } from './enclosed'

export type Scheme = NonNullable<SolverSettings['scheme']>
export type AdvancedSettings = Omit<SolverSettings, 'tolerance' | 'method'>
export type ObstacleGrid = NonNullable<Obstacle['grid']>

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
}

export const isMarched = ({ solver }: Scene): boolean => solver?.method === 'time-domain'

export function boundaryOrders(type: 'bayliss-turkel' | 'feng', scene: Scene): number[] {
  const orders = type === 'feng' ? [0, 1, 2, 3, 4, 5] : [1, 2]
  return isMarched(scene) ? orders.filter((order) => canMarchWith({ type, order })) : orders
}

/** A boundary as it starts when chosen for this scene. */
export function initialBoundary(type: BoundaryChoice['type'], scene: Scene): BoundaryChoice {
  const { initial } = BOUNDARY_KINDS[type]
  return 'order' in initial && isMarched(scene) ? { ...initial, order: 1 } : initial
}

export function boundariesFor(scene: Scene): BoundaryChoice['type'][] {
  if (isRevolved(scene)) return ['auto', 'wilcox', 'dtn']
  return Object.values(BOUNDARY_KINDS)
    .map(({ initial }) => initial.type)
    .filter((type) => (isMarched(scene) ? canMarchWith(initialBoundary(type, scene)) : type !== 'wilcox'))
}

/** The widest central difference of order 4 spans six rings. */
export const leastRings = ({ scheme, order }: SolverSettings = {}): number =>
  scheme === 'central' && order === 4 ? 6 : 3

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

/** What the new method cannot take goes back to its default, or it would be refused for a field that is out of sight. */
export function setMethod(draft: Scene, method: SolverSettings['method']): void {
  draft.solver = { ...draft.solver, method }
  if (!isMarched(draft)) return setAdvanced(draft, UNMARCHED)
  const { boundary, grid } = draft.solver
  if (grid === 'controlled') setAdvanced(draft, { grid: undefined })
  setAdvanced(draft, { coupling: undefined, boundary: boundary && canMarchWith(boundary) ? boundary : undefined })
}

/** The two schemes share neither their orders nor their generators. */
export function setScheme(draft: Scene, scheme: Scheme): void {
  setAdvanced(draft, { scheme: scheme === 'patch' ? undefined : scheme, order: undefined, grid: undefined })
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
  setScheme(draft, 'patch')
  setAdvanced(draft, { boundary: undefined, coupling: undefined, ...UNMARCHED })
  for (const obstacle of draft.obstacles) delete obstacle.grid
  if (draft.source.type === 'enclosed') draft.source = incident
}
