import { checkScene } from '@shared/document/check'
import { isRevolved, sourcePoints } from '@shared/document/quantities'
import type { Obstacle, Scene, Shape } from '@shared/document/schema'
import { boundsContain, boundsOf, cornersOf, diagonalOf, forMeetingPairs } from '@shared/geometry/bounds'
import { isGraded } from '@shared/geometry/sketch/stretch-parts'
import { fromPair, norm } from '@shared/geometry/vec'
import { InputError, type Issue } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { geometryIssues, physicsIssues } from '@shared/model/layout'
import { obstacleName } from '@shared/text/scene-names'
import { obstacleBounds } from './extents'
import { partItem, type Item } from './items'

/** The margin round a bounding box, as a share of its diagonal. It is well over the box's error. */
const BOX_MARGIN = 0.01

// What passed the checks in the last valid scene is remembered, so that a drag checks only what it moves.
const validShapes = new WeakSet<Shape>()
let clearOfOneAnother = new Set<Obstacle>()

/** The obstacles that could have a problem. The rest are as they were, or far from everything. */
function suspectsOf({ obstacles, source }: Scene): number[] {
  const boxes = obstacles.map(obstacleBounds).map((box) => boundsOf(cornersOf(box), BOX_MARGIN * diagonalOf(box)))
  const isSuspect = boxes.map(
    (box, i) =>
      !validShapes.has(obstacles[i].shape) ||
      !(norm(cornersOf(box)[0]) < 0.1 * LIMITS.sizesFromOrigin * diagonalOf(box)) ||
      sourcePoints(source).some((point) => boundsContain(box, fromPair(point))),
  )
  forMeetingPairs(boxes, (i, j) => {
    const a = obstacles[i]
    const b = obstacles[j]
    if (a === b || !clearOfOneAnother.has(a) || !clearOfOneAnother.has(b)) isSuspect[i] = isSuspect[j] = true
  })
  return obstacles.flatMap((_, i) => (isSuspect[i] ? [i] : []))
}

/** Whether all that can be wrong with its geometry is what is remembered: bad shapes, and obstacles that meet. */
const isSimple = (scene: Scene): boolean =>
  !isRevolved(scene) &&
  (scene.surroundings?.type ?? 'free') === 'free' &&
  scene.obstacles.every(({ parts, edges, cut, surface }) => !parts && !edges && !cut && !isGraded(surface))

function changedGeometryIssues(scene: Scene): Issue[] {
  const suspects = isSimple(scene) ? suspectsOf(scene) : [...scene.obstacles.keys()]
  const obstacles = suspects.map((i) => ({ ...scene.obstacles[i], name: obstacleName(scene.obstacles[i], i) }))
  const issues = geometryIssues({ ...scene, obstacles })
  if (issues.length === 0) {
    // Obstacles may touch or stand in one another only in a scene that is not simple.
    clearOfOneAnother = new Set(isSimple(scene) ? scene.obstacles : [])
    for (const { shape } of scene.obstacles) validShapes.add(shape)
  }
  return issues.map((issue) => {
    const [list, i] = issue.path
    if (list !== 'obstacles' || typeof i !== 'number') return issue
    return {
      ...issue,
      path: issue.path.with(1, suspects[i]),
      ...(issue.other !== undefined && { other: suspects[issue.other] }),
    }
  })
}

/** What can be seen to be wrong without asking the solver. */
export function issuesOf(scene: Scene): Issue[] {
  try {
    checkScene(scene)
    const issues = physicsIssues(scene)
    return issues.length > 0 ? issues : changedGeometryIssues(scene)
  } catch (error) {
    if (error instanceof InputError) return error.issues
    throw error
  }
}

/** The item that a problem is about, if it is about one. */
export function itemOfIssue({ path: [list, index, entry, part] }: Issue): Item | null {
  if (list === 'source') return { kind: 'source', index: typeof entry === 'number' ? entry : 0 }
  if (typeof index !== 'number') return null
  if (entry === 'parts' && typeof part === 'number') return partItem(index, part)
  return list === 'obstacles' ? { kind: 'obstacle', index } : list === 'probes' ? { kind: 'probe', index } : null
}
