import type { FieldPath, Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { hasIncidentWave } from './excitation'
import { concentricLayers } from './layers'
import { isRing } from './revolved'
import { canMarchWith, noFormInTime } from './marching'
import { hasFixedCounts, type Problem } from './problem'
import { isPlain, isSoftOrHard } from './surfaces'
import { isGuide } from './surroundings'

/** Something that a method or an analysis needs of a problem. It gives the reasons why it is not met. */
export type Requirement = (problem: Problem) => Issue[]

/** The widest central difference of order 4 spans this many rings. */
export const LEAST_RINGS_AT_ORDER_4 = 6

const unless = (isMet: boolean, message: string, ...path: FieldPath): Issue[] => (isMet ? [] : [{ path, message }])

export const planeScene =
  (message: string, ...path: FieldPath): Requirement =>
  ({ symmetry }) =>
    unless(symmetry === 'plane', message, ...path)

export const someIncidentWave =
  (message: string, ...path: FieldPath): Requirement =>
  ({ excitation }) =>
    unless(hasIncidentWave(excitation), message, ...path)

export const someObstacle =
  (message: string): Requirement =>
  ({ bodies }) =>
    unless(bodies.length > 0, message, 'obstacles')

export const probesIfRevolved: Requirement = ({ symmetry, surroundings, probes }) =>
  unless(
    symmetry === 'plane' || isGuide(surroundings) || probes.length > 0,
    'the bands of a body of revolution give insertion loss, which needs a probe',
    'probes',
  )

export const outsideGuides =
  (message: string): Requirement =>
  ({ surroundings }) =>
    unless(!isGuide(surroundings), message, 'surroundings')

export const freeDirection: Requirement = ({ surroundings }) =>
  unless(
    surroundings.type !== 'duct',
    'in a duct the wave travels along it, so its direction cannot be swept',
    'surroundings',
  )

export const enclosedSourcesOnly: Requirement = ({ excitation }) =>
  unless(excitation.enclosedSources.length > 0, 'only the field of enclosed sources is known exactly', 'source')

export const onlyLayeredCircles: Requirement = ({ bodies }) =>
  bodies
    .map(({ parts }) => concentricLayers(parts))
    .filter((body) => typeof body === 'string')
    .slice(0, 1)
    .map((reason) => ({
      path: ['solver', 'method'],
      message: `the multipole method takes only circles of still, uniform, concentric layers, and ${reason}`,
    }))

export const notEnclosed: Requirement = ({ excitation }) =>
  unless(
    excitation.enclosedSources.length === 0,
    'enclosed sources test the grids; the other methods do not take them',
    'solver',
    'method',
  )

/** Boundary integrals need the field of a point source in each region, and of its image in the ground. */
export const knownGreenFunctions: Requirement = ({ surroundings, attenuation, bodies }) => [
  ...unless(
    surroundings.type === 'free' || (surroundings.type === 'ground' && isSoftOrHard({ wall: surroundings.ground })),
    'boundary integrals take only free space, or a ground that is hard or soft',
    'surroundings',
  ),
  ...unless(attenuation === 0, "boundary integrals do not take the air's absorption", 'wave', 'air'),
  ...bodies
    .flatMap(({ parts }) => parts)
    .flatMap(({ matter, isCut, label, path }) => [
      ...unless(isCut || matter.type !== 'solid', `boundary integrals take no solids, and ${label} is one`, ...path),
      ...unless(
        isCut || matter.type !== 'fluid' || !matter.grading,
        `boundary integrals take only uniform fluids, and ${label} is graded`,
        ...path,
      ),
    ]),
  ...bodies.flatMap(({ parts: [{ isCut, label, path }] }) =>
    unless(!isCut, `boundary integrals take no cut in the ground, and ${label} is one`, ...path),
  ),
]

export const fewEnoughForGaussSeidel: Requirement = ({ settings, bodies }) =>
  unless(
    settings.coupling !== 'gauss-seidel' || bodies.length <= LIMITS.gaussSeidelObstacles,
    `Gauss-Seidel is limited to ${LIMITS.gaussSeidelObstacles} obstacles; use gmres`,
    'solver',
    'coupling',
  )

export const boundaryOfItsSymmetry: Requirement = ({ symmetry, settings }) => {
  const type = settings.boundary?.type ?? 'auto'
  const path = ['solver', 'boundary']
  if (symmetry === 'plane')
    return unless(type !== 'wilcox', "Wilcox's expansion is for axisymmetric scenes; in the plane use karp", ...path)
  const message = `an axisymmetric scene takes the boundary auto, wilcox, dtn or pml, not ${type}`
  return unless(['auto', 'wilcox', 'dtn', 'pml'].includes(type), message, ...path)
}

export const oneSoftOrHardBody: Requirement = ({ bodies }) => {
  if (bodies.length !== 1) return unless(false, `marching takes one obstacle, not ${bodies.length}`, 'obstacles')
  const message = `marching takes a soft or a hard surface, not ${bodies[0].surfaceName}`
  return unless(isSoftOrHard(bodies[0]), message, 'obstacles', 0, 'surface')
}

export const boundaryWithFormInTime: Requirement = ({ settings: { boundary } }) =>
  !boundary || boundary.type === 'auto'
    ? []
    : unless(canMarchWith(boundary), noFormInTime(boundary), 'solver', 'boundary')

export const patchGridSettings: Requirement = ({ symmetry, bodies, settings: { grid = 'controlled' } }) => [
  ...unless(
    symmetry === 'plane' || !bodies.some((body) => hasFixedCounts(body.grid)),
    'the patches of a body of revolution have no rays or rings to count',
    'obstacles',
    0,
    'grid',
  ),
  ...unless(
    grid === 'controlled',
    `the ${grid} grid needs "scheme": "central"; the patch scheme's grid is controlled`,
    'solver',
    'grid',
  ),
]

export const sphereIfRevolved =
  (message: string, ...path: FieldPath): Requirement =>
  ({ symmetry, bodies }) =>
    unless(symmetry === 'plane' || bodies.every(({ shape }) => shape.type === 'circle'), message, ...path)

export const impenetrableBodies: Requirement = ({ bodies }) =>
  bodies.flatMap(({ material }, i) =>
    unless(!material, 'a penetrable obstacle needs the patch scheme', 'obstacles', i, 'surface'),
  )

/** Marching has only the pointwise differences, which do not converge on the controlled grid. */
export const marchableGrid: Requirement = ({ settings: { scheme, grid } }) =>
  unless(
    scheme !== 'central' || grid !== 'controlled',
    "marching does not take the central scheme's controlled grid; use the patch scheme",
    'solver',
    'grid',
  )

export const centralGridSettings: Requirement = ({ symmetry, bodies, settings: { grid, order = 2 } }) => [
  ...unless(
    grid !== 'controlled' || symmetry === 'plane',
    'a sphere needs evenly spaced rays; use the winslow or the elliptic-polar grid',
    'solver',
    'grid',
  ),
  ...unless(
    grid !== 'controlled' || order !== 4,
    'the controlled grid is not smooth enough for order 4; use order 2, or the patch scheme',
    'solver',
    'grid',
  ),
  ...unless(order === 2 || order === 4, `the central scheme has order 2 or 4, not ${order}`, 'solver', 'order'),
  ...bodies.flatMap((body, i) =>
    unless(
      order !== 4 || (body.grid?.rings ?? Infinity) >= LEAST_RINGS_AT_ORDER_4,
      `differences of order 4 need at least ${LEAST_RINGS_AT_ORDER_4} rings`,
      'obstacles',
      i,
      'grid',
      'rings',
    ),
  ),
]

/** For what takes only an endless fluid that absorbs nothing, and no more than one body of revolution. */
export const freeScene =
  (subject: string): Requirement =>
  ({ surroundings, attenuation, symmetry, bodies }) => [
    ...unless(surroundings.type === 'free', `${subject} takes free space only`, 'surroundings'),
    ...unless(attenuation === 0, `${subject} does not take the air's absorption`, 'wave', 'air'),
    ...unless(
      symmetry === 'plane' || (bodies.length === 1 && !isRing(bodies[0])),
      `${subject} takes one body of revolution, which lies on the axis`,
      'obstacles',
    ),
  ]

/** For what besides takes only bodies of one still wall or one uniform fluid. */
export const plainScene =
  (subject: string): Requirement =>
  (problem) => [
    ...freeScene(subject)(problem),
    ...problem.bodies.flatMap((body, i) =>
      unless(
        isPlain(body),
        `${subject} takes bodies of one still wall or one uniform fluid, and ${body.label} is not one`,
        'obstacles',
        i,
      ),
    ),
  ]

/** Whether no ring can take a problem, or it asks for the matched layer. It is then solved on one grid in a close box. */
export const needsOneGrid = (problem: Problem): boolean =>
  problem.settings.boundary?.type === 'pml' || plainScene('a ring')(problem).length > 0

/** The settings of a ring and its circle mean nothing in a box, so they are refused and not passed over. */
export const oneGridSettings: Requirement = (problem) => {
  if (!needsOneGrid(problem)) return []
  const { settings, bodies, surroundings, excitation } = problem
  const boxed = 'this scene is solved on one grid in a close box'
  const boundaries = ['auto', isGuide(surroundings) ? 'dtn' : 'pml']
  return [
    ...unless(
      boundaries.includes(settings.boundary?.type ?? 'auto'),
      `${boxed}, whose boundary is ${boundaries.join(' or ')}`,
      'solver',
      'boundary',
    ),
    ...unless(excitation.enclosedSources.length === 0, `${boxed}, which does not take enclosed sources`, 'source'),
    ...bodies.flatMap(({ grid = {} }, i) =>
      unless(
        Object.keys(grid).length === 0,
        `${boxed}, which has no radius, rays or rings; leave them out`,
        'obstacles',
        i,
        'grid',
      ),
    ),
  ]
}

export const noMatchedLayer =
  (subject: string): Requirement =>
  ({ settings }) =>
    unless(settings.boundary?.type !== 'pml', `${subject} does not take the matched layer`, 'solver', 'boundary')
